// Writes a tree as C that has no undefined behaviour for any input.
import type { Body, Statement, StatementOf } from '../statements.js';
import { parseValue } from '../syntax.js';
import { fence } from './cAtomics.js';
import { declareC, stdatomicPreamble } from './cFile.js';
import { block, CFrame, grouped, SYNC } from './cFrame.js';
import { distinctConstants } from './constants.js';
import { limitOf, sumsAny } from './meaning.js';

const LEAVES = { loop: 'break;', turn: 'continue;', function: 'return sum;' } as const;

interface Context {
  readonly frame: CFrame;
  /** Adds a function to the file and gives its name. */
  define(body: Body): string;
}

function loopLines(context: Context, loop: StatementOf<'loop'>): string[] {
  const { frame } = context;
  const { form, step, body } = loop;
  const counter = `i${frame.counters.length + 1}`;
  const limit = frame.value(limitOf(loop));
  const below = `< ${grouped(limit)}`;
  frame.counters.push(counter);
  const inner = bodyLines(context, body);
  frame.counters.pop();
  if (form === 'while')
    return block(`for (unsigned ${counter} = 0; ${counter} ${below}; ${counter} += ${step})`, inner);
  if (form === 'down') {
    const running = step > 1 ? `(int)${counter} > 0` : `${counter} > 0`;
    return block(`for (unsigned ${counter} = ${limit}; ${running}; ${counter} -= ${step})`, inner);
  }
  return block('', [`unsigned ${counter} = 0;`, ...block('do', inner, `while ((${counter} += ${step}) ${below});`)]);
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
      return loopLines(context, statement);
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
      return [`sum += ${context.define(statement.body)}(n, p, q);`];
    case 'try':
      return bodyLines(context, statement.body);
    case 'new':
    case 'do':
      throw new RangeError('a hole was left unfilled');
  }
}

const bodyLines = (context: Context, body: Body): string[] => body.flatMap((one) => statementLines(context, one));

export function emitC(body: Body): string[] {
  const file = declareC(body);
  const nextConstant = distinctConstants();
  const functions: string[] = [];
  let helpers = 0;

  function emitFunction(prefix: string, name: string, statements: Body): string {
    const wide = sumsAny(statements, ['i64', 'ref']);
    const frame = new CFrame(file, nextConstant, wide);
    const define = (inner: Body) => emitFunction('static ', `helper${++helpers}`, inner);
    const code = bodyLines({ frame, define }, statements);
    const type = wide ? 'unsigned long long' : 'unsigned';
    const head = `${prefix}${type} ${name}(unsigned n, unsigned p, unsigned q)`;
    functions.push('', ...block(head, [`${type} sum = 0;`, ...frame.locals, ...code, 'return sum;']));
    return name;
  }

  emitFunction('', 'test', body);
  return [...stdatomicPreamble(functions), ...file.declarations, ...functions];
}
