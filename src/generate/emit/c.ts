// Writes a tree as C that has no undefined behaviour for any input.
import { accessesOf, type Body, type Linkage, type Statement, type StatementOf } from '../statements.js';
import { parsePlace, parseValue } from '../syntax.js';
import { fence } from './cAtomics.js';
import { declareC, stdatomicPreamble } from './cFile.js';
import { block, CFrame, type Pointers, SYNC } from './cFrame.js';
import { distinctConstants } from './constants.js';
import { declare, definitionsFor, grouped } from './cTypes.js';
import { limitOf, sumsAny } from './meaning.js';

const LEAVES = { loop: 'break;', turn: 'continue;', function: 'return sum;' } as const;

const PREFIXES: Readonly<Partial<Record<Linkage, string>>> = {
  outlined: '__attribute__((noinline)) static ',
  cold: '__attribute__((noinline, cold)) static ',
  exported: '__attribute__((noinline)) ',
  'by-pointer': '__attribute__((noinline)) ',
};

interface Context {
  readonly frame: CFrame;
  /** Adds a function to the file and gives a call of it. */
  define(body: Body, how: Linkage | undefined): string;
}

function loopLines(context: Context, loop: StatementOf<'loop'>, pragma: readonly string[]): string[] {
  const { frame } = context;
  const { form, step, body } = loop;
  const counter = `i${frame.counters.length + 1}`;
  const limit = frame.value(limitOf(loop));
  const below = `< ${grouped(limit)}`;
  frame.counters.push(counter);
  const inner = bodyLines(context, body);
  frame.counters.pop();
  if (form === 'while')
    return [...pragma, ...block(`for (unsigned ${counter} = 0; ${counter} ${below}; ${counter} += ${step})`, inner)];
  if (form === 'down') {
    const running = step > 1 ? `(int)${counter} > 0` : `${counter} > 0`;
    return [...pragma, ...block(`for (unsigned ${counter} = ${limit}; ${running}; ${counter} -= ${step})`, inner)];
  }
  return block('', [
    `unsigned ${counter} = 0;`,
    ...pragma,
    ...block('do', inner, `while ((${counter} += ${step}) ${below});`),
  ]);
}

function statementLines(context: Context, statement: Statement): string[] {
  const { frame } = context;
  switch (statement.op) {
    case 'read':
    case 'write':
    case 'update':
      return frame.access(statement);
    case 'fence':
      return [SYNC, `${fence(statement)};`];
    case 'call':
      return [SYNC, 'elsewhere();'];
    case 'use':
      return [`sum += ${frame.value(parseValue(statement.value))};`];
    case 'set':
      return [`${frame.term(statement.local)} = ${frame.value(parseValue(statement.value))};`];
    case 'loop':
      return loopLines(context, statement, statement.unroll ? [`#pragma GCC unroll ${statement.unroll}`] : []);
    case 'repeat':
      return block('do', bodyLines(context, statement.body), `while (!(${frame.condition(statement.until)}));`);
    case 'if': {
      const taken = block(`if (${frame.condition(statement.condition)})`, bodyLines(context, statement.body));
      if (statement.else.length === 0) return taken;
      return [...taken.slice(0, -1), ...block('} else', bodyLines(context, statement.else))];
    }
    case 'leave':
      return [`if (${frame.condition(statement.when)}) ${LEAVES[statement.what]}`];
    case 'locked': {
      const inner = bodyLines(context, statement.body);
      return [SYNC, 'pthread_mutex_lock(&mutex);', ...inner, SYNC, 'pthread_mutex_unlock(&mutex);'];
    }
    case 'inline':
      return [frame.deliver(context.define(statement.body, statement.how), 'i64', statement)];
    case 'try':
      return bodyLines(context, statement.body);
    case 'new':
    case 'do':
      throw new RangeError('a hole was left unfilled');
  }
}

const bodyLines = (context: Context, body: Body): string[] => body.flatMap((one) => statementLines(context, one));

/** What another thread can do with the statics: look at the flags, and then touch the data and set the flags. */
function usesOfStatics(body: Body): Body {
  const statics = accessesOf(body).filter(({ place }) => parsePlace(place).holder === 'internal');
  const places = [...new Map(statics.map((access) => [access.place, access])).values()].map(
    ({ place, order, spelling }) => ({
      place,
      spelling,
      order: order && (order === 'volatile' ? order : ('seq_cst' as const)),
    }),
  );
  const [flags, data] = [places.filter(({ order }) => order), places.filter(({ order }) => !order)];
  const reads = (some: typeof places): Body => some.map((how) => ({ op: 'read', ...how, into: 'sum' }));
  // Every bit is set from a parameter, so that the compiler finds no range for a static.
  const writes: Body = [...data, ...flags].map((how) => ({ op: 'write', ...how, value: 'p', high: 'q' }));
  const turn: Statement = { op: 'if', condition: 'sum == n', body: [...reads(data), ...writes], else: [] };
  return places.length > 0 ? [...reads(flags), turn] : [];
}

export function emitC(body: Body): string[] {
  const file = declareC(body);
  const nextConstant = distinctConstants();
  const functions: string[] = [];
  let helpers = 0;

  /** Gives a call of it. */
  function emitFunction(prefix: string, name: string, statements: Body, pointers?: Pointers): string {
    const wide = sumsAny(statements, ['i64', 'ref', 'f64', 'v64']);
    const frame = new CFrame(file, nextConstant, wide, pointers);
    const define: Context['define'] = (inner, how) =>
      emitFunction(
        (how && PREFIXES[how]) ?? 'static ',
        `helper${++helpers}`,
        inner,
        how === 'by-pointer' ? new Map() : undefined,
      );
    const code = bodyLines({ frame, define }, statements);
    const type = wide ? 'unsigned long long' : 'unsigned';
    const parameters = [
      ...[...file.parameters].map(([name, type]) => ({ name, type, argument: name })),
      ...[...(pointers ?? [])].map(([object, pointer]) => ({ ...pointer, argument: `&${object}` })),
    ];
    const head = `${prefix}${type} ${name}(${parameters.map((each) => declare(each.type, each.name)).join(', ')})`;
    functions.push('', ...block(head, [`${type} sum = 0;`, ...frame.locals, ...code, 'return sum;']));
    return `${name}(${parameters.map(({ argument }) => argument).join(', ')})`;
  }

  emitFunction('', 'test', body);
  const uses = usesOfStatics(body);
  if (uses.length > 0) emitFunction('', 'other', uses);
  const code = [...file.declarations, ...functions].map((line) => line.replaceAll('&*', ''));
  return [...stdatomicPreamble(code), ...definitionsFor(code), ...code];
}
