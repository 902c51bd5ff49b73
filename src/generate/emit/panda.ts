// Writes a tree as Panda assembly.
import type { Body, Statement, StatementOf } from '../statements.js';
import { parseValue } from '../syntax.js';
import { distinctConstants } from './constants.js';
import { limitOf, sumsAny } from './meaning.js';
import { addToSum, emitRead, emitWrite, objectIn } from './pandaAccess.js';
import { CALLS, declarePanda, MONITOR } from './pandaFile.js';
import { Frame, MAX_REGISTERS } from './pandaFrame.js';
import { FIRST_USES, KEEPERS, MAKERS } from './pandaObjects.js';

/** Where `leave` goes. A label is made only when something jumps to it. */
type Exits = Partial<Record<StatementOf<'leave'>['what'], { label?: string }>>;

interface Context {
  readonly frame: Frame;
  readonly exits: Exits;
  /** Directives that must follow the function's last instruction. */
  readonly catches: string[];
  /** Adds a function to the file and gives its name. */
  define(body: Body, how: StatementOf<'inline'>['how']): string;
}

const isWide = (body: Body) => sumsAny(body, ['i64', 'u64']);

function emitSync(frame: Frame, callee: string, times = 0, object = 'a0'): void {
  const timeouts = Array.from({ length: times }, () => frame.register('scratch'));
  if (times > 0) frame.emit(`movi.64 ${frame.register('scratch')}, 1`);
  frame.emit('# MODEL: sync', `${times > 1 ? 'call' : 'call.short'} ${[callee, object, ...timeouts].join(', ')}`);
}

function emitCall(
  frame: Frame,
  { callee, with: given = 'a' }: Omit<StatementOf<'call'>, 'with'> & { with?: string | undefined },
): void {
  const object = objectIn(frame, given);
  const [external, keeper] = [CALLS[callee], KEEPERS[callee]?.name];
  const firstUse = FIRST_USES[callee];
  if (firstUse) frame.emit(firstUse.code(() => frame.register('scratch')));
  else if (external) emitSync(frame, external.name, external.times, object);
  else if (callee === 'keeper') frame.emit(`call.short ${keeper}, ${object}`);
  else if (keeper) frame.emit(`call.virt.short ${keeper}, a0, ${object}`);
  else
    frame.emit('# MODEL: sync', `call.virt.short ${frame.file.foreign}.run, ${frame.register('foreign')}, ${object}`);
}

/** Emits a loop whose top, if any, and bottom are given. `done` is where it is left. */
function emitTurns(context: Context, body: Body, top: (done: () => string) => void, bottom: (head: string) => void) {
  const { frame } = context;
  const [loop, turn]: [{ label?: string }, { label?: string }] = [{}, {}];
  const head = frame.newLabel('loop');
  frame.place(head);
  top(() => (loop.label ??= frame.newLabel('done')));
  emitBody({ ...context, exits: { ...context.exits, loop, turn } }, body);
  if (turn.label !== undefined) frame.place(turn.label);
  bottom(head);
  if (loop.label !== undefined) frame.place(loop.label);
}

function emitLoop(context: Context, loop: StatementOf<'loop'>): void {
  const { frame } = context;
  const { form, step, body } = loop;
  const counter = frame.register(`counter ${frame.counters.length}`);
  const limit = limitOf(loop);
  if (form === 'down') frame.load(limit);
  frame.emit(form === 'down' ? `sta ${counter}` : `movi ${counter}, 0`);
  const top = (done: () => string) => {
    if (form === 'while') frame.load(limit);
    if (form === 'while') frame.emit(`jle ${counter}, ${done()}`);
    if (form === 'down') frame.emit(`lda ${counter}`, `jlez ${done()}`);
    frame.counters.push(counter);
  };
  emitTurns(context, body, top, (head) => {
    frame.counters.pop();
    frame.emit(`inci ${counter}, ${form === 'down' ? -step : step}`);
    if (form === 'do-while') frame.load(limit);
    frame.emit(form === 'do-while' ? `jgt ${counter}, ${head}` : `jmp ${head}`);
  });
}

function emitIf(context: Context, statement: StatementOf<'if'>): void {
  const { frame } = context;
  const end = frame.newLabel('endif');
  const otherwise = statement.else.length > 0 ? frame.newLabel('else') : end;
  frame.jumpIf(statement.condition, false, otherwise);
  emitBody(context, statement.body);
  if (otherwise !== end) {
    frame.emit(`jmp ${end}`);
    frame.place(otherwise);
    emitBody(context, statement.else);
  }
  frame.place(end);
}

function emitTry(context: Context, body: Body): void {
  const { frame } = context;
  const [begin, end, handler] = [frame.newLabel('try'), frame.newLabel('tried'), frame.newLabel('catch')];
  const after = frame.newLabel('caught');
  frame.place(begin);
  emitBody(context, body);
  // The range must hold an instruction even when the body is empty.
  frame.emit(`jmp ${after}`);
  frame.place(end);
  frame.place(handler);
  frame.emit(`inci ${frame.register('sum')}, 1`);
  frame.place(after);
  context.catches.push(`.catchall ${begin}, ${end}, ${handler}`);
}

function emitStatement(context: Context, statement: Statement): void {
  const { frame } = context;
  switch (statement.op) {
    case 'read':
      emitRead(frame, statement);
      break;
    case 'write':
      emitWrite(frame, statement);
      break;
    case 'call':
      emitCall(frame, statement);
      break;
    case 'new': {
      const named = (name: string) => frame.register(name);
      frame.emit(...MAKERS[statement.what].code({ into: named(statement.into), named }));
      break;
    }
    case 'use':
      frame.load(parseValue(statement.value));
      addToSum(frame);
      break;
    case 'set':
      frame.load(parseValue(statement.value));
      frame.emit(`sta ${frame.register(statement.local)}`);
      break;
    case 'loop':
      emitLoop(context, statement);
      break;
    case 'repeat':
      emitTurns(
        context,
        statement.body,
        () => {},
        (head) => frame.jumpIf(statement.until, false, head),
      );
      break;
    case 'if':
      emitIf(context, statement);
      break;
    case 'leave': {
      const exit = context.exits[statement.what] ?? {};
      exit.label ??= frame.newLabel(`leave_${statement.what}`);
      frame.jumpIf(statement.when, true, exit.label);
      break;
    }
    case 'locked':
      emitSync(frame, MONITOR.enter);
      emitBody(context, statement.body);
      emitSync(frame, MONITOR.exit);
      break;
    case 'inline':
      frame.emit(
        `call${statement.how === 'virtual' ? '.virt' : ''}.range ${context.define(statement.body, statement.how)}, a0`,
      );
      addToSum(frame, isWide(statement.body) ? '.64' : '');
      break;
    case 'try':
      emitTry(context, statement.body);
      break;
    case 'update':
    case 'fence':
    case 'do':
      throw new RangeError(`Panda has no ${statement.op}`);
  }
}

function emitBody(context: Context, body: Body): void {
  for (const statement of body) emitStatement(context, statement);
}

function emitReturn(frame: Frame, wide: boolean): void {
  if (!wide) frame.emit(`lda ${frame.register('sum')}`, 'return');
  else if (!frame.uses('sum')) frame.emit(`lda.64 ${frame.register('sum.64')}`, 'return.64');
  else frame.emit(`lda ${frame.register('sum')}`, 'i32toi64', `add2.64 ${frame.register('sum.64')}`, 'return.64');
}

/** The lines of the test, or why it cannot be written. */
export function emitPanda(body: Body): string[] | string {
  const file = declarePanda(body);
  const nextConstant = distinctConstants();
  const parameters = [...file.parameters.values()].map((type, at) => `${type} a${at}`).join(', ');
  const lines = [...file.declarations];
  let [helpers, registers] = [0, 0];

  function emitFunction(name: string, statements: Body): string {
    const frame = new Frame(file, nextConstant);
    const exit: { label?: string } = {};
    const catches: string[] = [];
    const define: Context['define'] = (inner, how) =>
      emitFunction(`${how === 'virtual' ? 'Shared.' : ''}helper${++helpers}${how ? '__noinline__' : ''}`, inner);
    emitBody({ frame, exits: { function: exit }, catches, define }, statements);
    if (exit.label !== undefined) frame.place(exit.label);
    const wide = isWide(statements);
    emitReturn(frame, wide);
    lines.push('', `.function ${wide ? 'i64' : 'i32'} ${name}(${parameters}) {`, ...frame.lines(), ...catches, '}');
    registers = Math.max(registers, frame.registerCount);
    return name;
  }

  emitFunction('test', body);
  return registers > MAX_REGISTERS ? `it needs more than ${MAX_REGISTERS} registers` : lines;
}
