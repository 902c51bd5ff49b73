import { type Expr, edgesOf, type Program, type Statement, targetsOf } from '../../program/index.js';
import { parameterBase } from './addresses.js';

/** The numbers `phase + k * step` for every integer `k`. A step of zero leaves one number. */
export interface Grid {
  readonly phase: number;
  readonly step: number;
}

/** What a value may be anywhere in a function: for each base that it may be made from, its offsets from that base. */
export type Origins = ReadonlyMap<string, Grid>;

/** The base of a value that is made from no address that is known. */
export const NUMBER = '';

const ANY: Grid = { phase: 0, step: 1 };
const ANY_NUMBER: Origins = new Map([[NUMBER, ANY]]);
const NOTHING: Origins = new Map();
/** Larger numbers are no offsets, and their products would not be exact. */
const LIMIT = 2 ** 40;

export const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));
export const modulo = (a: number, b: number): number => ((a % b) + b) % b;

function grid(phase: number, step: number): Grid {
  if (Math.abs(phase) > LIMIT || Math.abs(step) > LIMIT) return ANY;
  return step === 0 ? { phase, step } : { phase: modulo(phase, Math.abs(step)), step: Math.abs(step) };
}

function joined(entries: Iterable<readonly [string, Grid]>): Origins {
  const all = new Map<string, Grid>();
  for (const [base, next] of entries) {
    const old = all.get(base) ?? next;
    all.set(base, grid(old.phase, gcd(gcd(old.step, next.step), old.phase - next.phase)));
  }
  return all;
}

const number = (phase: number, step: number): Origins => new Map([[NUMBER, grid(phase, step)]]);

const asNumber = (value: Origins | undefined) => (value?.size === 1 ? value.get(NUMBER) : undefined);

const lowestBit = (value: bigint) => Number(BigInt.asUintN(32, value & -value));

function sum(a: Origins, b: Origins, sign: number): Origins {
  const pairs = [...a].flatMap(([left, x]) =>
    [...b].flatMap(([right, y]): [string, Grid][] => {
      const both = grid(x.phase + sign * y.phase, gcd(x.step, y.step));
      if (right === NUMBER || (left === NUMBER && sign > 0)) return [[left || right, both]];
      if (left === right && sign < 0) return [[NUMBER, both]];
      return [left, right, NUMBER].map((base) => [base, ANY]);
    }),
  );
  return joined(pairs);
}

function evaluate(expr: Expr, variables: ReadonlyMap<string, Origins>): Origins {
  if (expr.op === 'var') return variables.get(expr.name) ?? NOTHING;
  if (expr.op === 'const') return number(Number(BigInt.asIntN(expr.width, expr.value)), 0);
  if (expr.op === 'symbol') return new Map([[expr.name, grid(0, 0)]]);
  // An uninitialised value is not used on any run that counts.
  if (expr.op === 'opaque' && expr.args.length === 0 && !expr.arbitrary) return NOTHING;
  if (expr.width === 1) return ANY_NUMBER;
  const args = expr.args.map((arg) => evaluate(arg, variables));
  const [a = NOTHING, b = NOTHING, c = NOTHING] = args;
  if (expr.op === 'ite') return joined([...b, ...c]);
  if (args.some(({ size }) => size === 0)) return NOTHING;
  if (expr.op === 'add' || expr.op === 'sub') return sum(a, b, expr.op === 'add' ? 1 : -1);
  const [x, y] = [asNumber(a), asNumber(b)];
  const factor = y?.step === 0 ? { mul: y.phase, shl: 2 ** y.phase }[expr.op as string] : undefined;
  if (x && factor !== undefined && Number.isInteger(factor)) return number(x.phase * factor, x.step * factor);
  if (x && y?.step === 0 && expr.op === 'and') return number(0, lowestBit(BigInt(y.phase)) || 1);
  // Only powers of two survive a sum that has wrapped.
  if (x && (expr.op === 'sext' || expr.op === 'zext'))
    return number(x.phase, x.step === 0 && (x.phase >= 0 || expr.op === 'sext') ? 0 : lowestBit(BigInt(x.step)) || 1);
  return joined([...ANY_NUMBER, ...args.flatMap((arg) => [...arg.keys()].map((base) => [base, ANY] as const))]);
}

const differ = (old: Origins, next: Origins) =>
  old.size !== next.size || [...next].some(([base, { step }]) => old.get(base)?.step !== step);

/**
 * Finds the origins of all values, without regard to the order of statements. Symbols and pointer parameters are
 * bases, and so is the result of each statement that `baseOf` names.
 */
export function originsIn(
  program: Program,
  baseOf: (statement: Statement) => string | undefined = () => undefined,
): (expr: Expr) => Origins {
  const variables = new Map<string, Origins>();
  const start = (base: string | undefined): Origins => (base ? new Map([[base, grid(0, 0)]]) : ANY_NUMBER);
  const widen = (name: string, by: Origins) => {
    const old = variables.get(name) ?? NOTHING;
    const next = old.size === 0 ? by : joined([...old, ...by]);
    variables.set(name, next);
    return differ(old, next);
  };
  for (const [index, { name, pointer }] of program.parameters.entries())
    widen(name, start(pointer && parameterBase(index)));
  const assignments = program.blocks.flatMap(({ statements, end }) => {
    for (const statement of statements)
      if (statement.op !== 'assign')
        for (const [index, { name }] of targetsOf(statement).entries())
          widen(name, start(index === 0 ? baseOf(statement) : undefined));
    return [...statements.filter((step) => step.op === 'assign'), ...edgesOf(end).flatMap(({ moves }) => moves ?? [])];
  });
  for (let changed = true; changed; ) {
    changed = false;
    for (const { target, value } of assignments) changed = widen(target.name, evaluate(value, variables)) || changed;
  }
  return (expr) => evaluate(expr, variables);
}
