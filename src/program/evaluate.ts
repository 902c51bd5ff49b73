import type { Op } from './expr.js';

type Evaluator = (a: bigint, b: bigint, width: number, c: bigint) => bigint;

const signed = (value: bigint, width: number) => BigInt.asIntN(width, value);

const EVALUATORS: Readonly<Record<Op, Evaluator>> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  udiv: (a, b) => (b === 0n ? -1n : a / b),
  urem: (a, b) => (b === 0n ? a : a % b),
  sdiv: (a, b, w) => (b === 0n ? (signed(a, w) < 0n ? 1n : -1n) : signed(a, w) / signed(b, w)),
  srem: (a, b, w) => (b === 0n ? a : signed(a, w) % signed(b, w)),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b, w) => (b >= w ? 0n : a << b),
  lshr: (a, b, w) => (b >= w ? 0n : a >> b),
  ashr: (a, b, w) => signed(a, w) >> (b >= w ? BigInt(w) : b),
  eq: (a, b) => (a === b ? 1n : 0n),
  ult: (a, b) => (a < b ? 1n : 0n),
  slt: (a, b, w) => (signed(a, w) < signed(b, w) ? 1n : 0n),
  zext: (a) => a,
  trunc: (a) => a,
  sext: (a, _b, w) => signed(a, w),
  ite: (a, b, _w, c) => (a === 0n ? c : b),
};

/** Applies `op` to unsigned values. `width` is that of the result, `argWidth` that of the first argument. */
export function evaluateOp(op: Op, width: number, args: readonly bigint[], argWidth: number): bigint {
  return BigInt.asUintN(width, EVALUATORS[op](args[0] ?? 0n, args[1] ?? 0n, argWidth, args[2] ?? 0n));
}
