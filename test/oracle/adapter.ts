// The only file here that knows the product: it hands a pair to the verifier.
import {
  type Block,
  binary,
  compare,
  constant,
  type Expr,
  FLAT_SPACE,
  type Program,
  type Statement as ProgramStatement,
  symbol,
  variable,
} from '../../src/program/index.js';
import { resolveModel } from '../../src/spec/index.js';
import { verify } from '../../src/verify/index.js';
import {
  type Code,
  failureOrder,
  type Model,
  type Pair,
  type Statement,
  type Test,
  type Value,
} from './language/syntax.js';

export { stopSolver } from '../../src/verify/index.js';

export const VERDICTS = ['pass', 'warning', 'violation', 'inconclusive'] as const;

/** A `warning` is a pass with a warning. */
export interface Answer {
  readonly verdict: (typeof VERDICTS)[number];
  readonly detail: string;
}

export type Verifier = (pair: Pair, model: Model) => Promise<Answer>;

const ORDERS = {
  plain: 'plain',
  rlx: 'relaxed',
  acq: 'acquire',
  rel: 'release',
  ar: 'acq_rel',
  sc: 'seq_cst',
} as const;

const int = (value: number) => constant(value, 32);
const local = (name: string) => variable(name, 32);
const tested = (name: string, test: Test) => compare(test.equal ? 'eq' : 'ne', local(name), int(test.constant));

function expression({ constant: offset, terms }: Value): Expr {
  const parts = terms.map(({ register, times }) =>
    times === 1 ? local(register) : binary('mul', local(register), int(times)),
  );
  return (offset !== 0 || parts.length === 0 ? [...parts, int(offset)] : parts).reduce((a, b) => binary('add', a, b));
}

function translate(it: Statement): ProgramStatement[] {
  const { line } = it;
  if (it.op === 'set') return [{ op: 'assign', line, target: local(it.target), value: expression(it.value) }];
  if (it.op === 'fence') return [{ op: 'fence', line, order: ORDERS[it.order] }];
  if (it.op === 'lock' || it.op === 'unlock') {
    const kind = it.op === 'lock' ? 'acquire' : 'release';
    return [{ op: 'call', line, callee: it.op, label: it.op, kind, args: [symbol(it.location)] }];
  }
  if (!('order' in it)) throw new RangeError(`${it.op} is not a simple statement`);
  const location = { space: FLAT_SPACE, address: symbol(it.location), width: 32 };
  const access = { line, location, label: it.location, order: ORDERS[it.order] };
  if (it.op === 'await') return [{ ...access, op: 'load', target: local('spin') }];
  if (it.op === 'load') return [{ ...access, op: 'load', target: local(it.target) }];
  if (it.op === 'store') return [{ ...access, op: 'store', value: expression(it.value) }];
  // The old value has a variable of its own, since the operand may mention the register that it goes to.
  const old = local('old');
  const value = it.op === 'add' ? binary('add', old, expression(it.value)) : expression(it.value);
  const condition = it.op === 'cas' && {
    when: compare('eq', old, int(it.expected)),
    failureOrder: ORDERS[failureOrder(it.order)],
  };
  return [
    { ...access, op: 'update', target: old, value, ...condition },
    { op: 'assign', line, target: local(it.target), value: old },
  ];
}

export function toProgram(code: Code): Program {
  const blocks: { label: string; statements: ProgramStatement[]; end: Block['end'] }[] = [];
  const open = () =>
    blocks.push({ label: `b${blocks.length}`, statements: [], end: { op: 'return', value: int(0) } }) - 1;
  const jump = (from: number | undefined, to: number) => {
    if (from !== undefined) blocks[from].end = { op: 'jump', edge: { to } };
  };
  const branch = (from: number, line: number, condition: Expr, taken: number, otherwise: number) => {
    blocks[from].end = { op: 'branch', line, condition, taken: { to: taken }, otherwise: { to: otherwise } };
  };
  /** Gives the block in which control goes on, unless it has returned. */
  const emit = (statements: Code, start: number): number | undefined => {
    let current = start;
    for (const it of statements) {
      if (it.op === 'return') {
        blocks[current].end = { op: 'return', line: it.line, value: expression(it.value) };
        return undefined;
      }
      if (it.op === 'if') {
        const [body, otherwise] = [open(), open()];
        branch(current, it.line, tested(it.register, it.test), body, otherwise);
        const ends = [emit(it.body, body), emit(it.otherwise, otherwise)];
        if (ends.every((end) => end === undefined)) return undefined;
        current = open();
        for (const end of ends) jump(end, current);
      } else if (it.op === 'await') {
        const [loop, after] = [open(), open()];
        jump(current, loop);
        blocks[loop].statements.push(...translate(it));
        branch(loop, it.line, tested('spin', it.test), after, loop);
        current = after;
      } else blocks[current].statements.push(...translate(it));
    }
    return current;
  };
  emit(code, open());
  return { name: 'f', parameters: [{ ...local('n'), label: 'n' }], blocks };
}

/** Asks `check`, which may be a verifier that was broken on purpose. The language is C, so ARK's tolerances are off. */
export const verifierOf =
  (check: typeof verify = verify): Verifier =>
  async ({ source, target }, model) => {
    const outcome = await check(
      toProgram(source),
      toProgram(target),
      { markers: [], constraints: [] },
      resolveModel(model, 'c'),
    );
    if (outcome.verdict === 'inconclusive' || outcome.verdict === 'error') {
      return { verdict: 'inconclusive', detail: outcome.reason };
    }
    const detail = outcome.findings.map(({ rule, line }) => `${rule}@${line}`).join(' ');
    return { verdict: outcome.verdict === 'pass' && detail ? 'warning' : outcome.verdict, detail };
  };
