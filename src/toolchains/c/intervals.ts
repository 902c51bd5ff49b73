// The signed values that a function's variables can have, as far as constants, masks and branches tell.
import { type Block, type Expr, edgesOf, type Program, type Statement, targetsOf } from '../../program/index.js';

export type Interval = readonly [low: bigint, high: bigint];

/** Copies share one, so that a test of any of them narrows all. */
interface Value {
  readonly interval: Interval;
  /** For a condition: what it is made of. */
  readonly test?: { readonly op: string; readonly operands: readonly Value[] };
}

type State = Map<string, Value>;
type Load = Extract<Statement, { op: 'load' }>;

/** A block that is entered more often than this is in a loop, and forgets what still changes. */
const MAX_VISITS = 8;

const least = (a: bigint, b: bigint) => (a < b ? a : b);
const most = (a: bigint, b: bigint) => (a > b ? a : b);

export const everything = (width: number): Interval => [-(1n << BigInt(width - 1)), (1n << BigInt(width - 1)) - 1n];
export const hull = (a: Interval, b: Interval): Interval => [least(a[0], b[0]), most(a[1], b[1])];
export const contains = (a: Interval, b: Interval): boolean => a[0] <= b[0] && b[1] <= a[1];

function computed(op: string, [a, b = a, c = b]: readonly Interval[], from: number): Interval | undefined {
  if (!a || !b || !c) return undefined;
  const isPositive = a[0] >= 0n;
  const by = b[0] === b[1] && b[0] > 0n ? b[0] : undefined;
  if (op === 'sext' || op === 'trunc') return a;
  if (op === 'zext') return isPositive ? a : [0n, (1n << BigInt(from)) - 1n];
  if (op === 'ite') return hull(b, c);
  if (op === 'add') return [a[0] + b[0], a[1] + b[1]];
  if (op === 'sub') return [a[0] - b[1], a[1] - b[0]];
  if (op === 'and')
    return b[0] >= 0n ? [0n, isPositive ? least(a[1], b[1]) : b[1]] : isPositive ? [0n, a[1]] : undefined;
  if ((op === 'or' || op === 'xor') && isPositive && b[0] >= 0n)
    return [0n, (1n << BigInt(most(a[1], b[1]).toString(2).length)) - 1n];
  if (by === undefined) return undefined;
  if (op === 'mul') return [a[0] * by, a[1] * by];
  if (op === 'urem' || op === 'srem') return [op === 'urem' || isPositive ? 0n : 1n - by, by - 1n];
  if (op === 'udiv') return [0n, (isPositive ? a[1] : (1n << BigInt(from)) - 1n) / by];
  if (op === 'sdiv') return [a[0] / by, a[1] / by];
  if (by >= from) return undefined;
  if (op === 'lshr') return [0n, (isPositive ? a[1] : (1n << BigInt(from)) - 1n) >> by];
  if (op === 'ashr') return [a[0] >> by, a[1] >> by];
  return op === 'shl' ? [a[0] << by, a[1] << by] : undefined;
}

function evaluate(expr: Expr, state: State): Value {
  const all = everything(expr.width);
  if (expr.op === 'const')
    return { interval: [BigInt.asIntN(expr.width, expr.value), BigInt.asIntN(expr.width, expr.value)] };
  if (expr.op === 'var') {
    if (!state.has(expr.name)) state.set(expr.name, { interval: all });
    return state.get(expr.name) as Value;
  }
  if (expr.op === 'symbol' || expr.op === 'opaque') return { interval: all };
  const operands = expr.args.map((arg) => evaluate(arg, state));
  if (expr.width === 1) return { interval: all, test: { op: expr.op, operands } };
  const found = computed(
    expr.op,
    operands.map(({ interval }) => interval),
    expr.args[0]?.width ?? 0,
  );
  return { interval: found && contains(all, found) ? found : all };
}

function narrow(state: State, value: Value, [low, high]: Interval): void {
  const interval: Interval = [most(value.interval[0], low), least(value.interval[1], high)];
  const narrowed = { interval };
  if (interval[0] <= interval[1]) for (const [name, held] of state) if (held === value) state.set(name, narrowed);
}

function learn(state: State, { test }: Value, holds: boolean): void {
  const [a, b] = test?.operands ?? [];
  if (!test || !a || !b) return;
  const [[aLow, aHigh], [bLow, bHigh]] = [a.interval, b.interval];
  if (test.op === 'xor' && bLow === -1n && bHigh === -1n) learn(state, a, !holds);
  else if (test.op === (holds ? 'and' : 'or')) for (const part of [a, b]) learn(state, part, holds);
  else if (test.op === 'eq' && holds) {
    narrow(state, a, b.interval);
    narrow(state, b, a.interval);
  } else if (test.op === 'slt' || test.op === 'ult') {
    const [smaller, larger, gap] = holds ? [a, b, 1n] : [b, a, 0n];
    const isSigned = test.op === 'slt';
    const [low, high] = holds ? [aLow, bHigh] : [bLow, aHigh];
    if (isSigned || larger.interval[0] >= 0n) narrow(state, smaller, [isSigned ? low : 0n, high - gap]);
    if (isSigned) narrow(state, larger, [low + gap, high]);
  }
}

/** What both states know, or undefined if that is the old one. A variable that is missing may be anything. */
function joined(old: State, next: State, forgets: boolean): State | undefined {
  const state: State = new Map();
  let changed = false;
  for (const [name, value] of old) {
    const other = next.get(name);
    // Two copies need not be equal on the other way, so only the very same value stays shared.
    const isCovered = other && contains(value.interval, other.interval);
    if (other === value && !value.test) state.set(name, value);
    else if (other && (isCovered || !forgets)) state.set(name, { interval: hull(value.interval, other.interval) });
    changed ||= !isCovered || value.test !== undefined || (other !== value && isShared(old, value));
  }
  return changed ? state : undefined;
}

const isShared = (state: State, value: Value) => [...state.values()].filter((held) => held === value).length > 1;

/** The values of each store that can be reached. `loaded` tells what is known of a load. */
export function storedValues(program: Program, loaded: (load: Load) => Interval | undefined): Map<Statement, Interval> {
  const stored = new Map<Statement, Interval>();
  const states = new Map<number, State>([[0, new Map()]]);
  const visits = new Map<number, number>();
  const waiting = new Set([0]);
  for (const index of waiting) {
    waiting.delete(index);
    const { statements, end } = program.blocks[index] as Block;
    const state = new Map(states.get(index));
    for (const statement of statements) {
      if (statement.op === 'store') {
        const { interval } = evaluate(statement.value, state);
        stored.set(statement, hull(stored.get(statement) ?? interval, interval));
      }
      const value = statement.op === 'assign' ? evaluate(statement.value, state) : undefined;
      const interval = statement.op === 'load' ? loaded(statement) : undefined;
      for (const { name, width } of targetsOf(statement))
        state.set(name, value ?? { interval: interval ?? everything(width) });
    }
    const condition = end.op === 'branch' ? evaluate(end.condition, state) : undefined;
    for (const [way, { to, moves = [] }] of edgesOf(end).entries()) {
      const own = new Map(state);
      if (condition) learn(own, condition, way === 0);
      for (const [name, value] of moves.map(({ target, value }) => [target.name, evaluate(value, own)] as const))
        own.set(name, value);
      visits.set(to, (visits.get(to) ?? 0) + 1);
      const old = states.get(to);
      const next = old ? joined(old, own, (visits.get(to) ?? 0) > MAX_VISITS) : own;
      if (next) states.set(to, next);
      if (next) waiting.add(to);
    }
  }
  return stored;
}
