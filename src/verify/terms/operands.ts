import { POINTER_LIMIT, type Term, type TermTable } from './term.js';

export type Range = readonly [low: bigint, high: bigint];

/** One side of a comparison, as a function of one unknown that rises by one with it, except at a few jumps. */
export interface Operand {
  /** The constant zero if the operand is a constant. */
  readonly unknown: Term;
  /** The operand's signed value, for a signed value of the unknown. */
  readonly valueAt: (value: bigint) => bigint;
  /** The values of the unknown at which something wraps round. */
  readonly jumps: readonly bigint[];
}

const halfOf = (width: number) => 1n << BigInt(width - 1);

const operands = new WeakMap<Term, Operand>();

/** Reads `x + c` and `extend(x + c) + d`, so that a counter and its widened copy are one unknown. */
export function operandOf(table: TermTable, term: Term): Operand {
  const known = operands.get(term);
  if (known) return known;
  const base = table.base(term);
  const wrapsAt = BigInt.asIntN(term.width, halfOf(term.width) - term.value);
  const outer = (value: bigint) => BigInt.asIntN(term.width, value + term.value);
  const [inner] = base.op === 'zext' || base.op === 'sext' ? base.args : [];
  let operand: Operand = { unknown: base, valueAt: outer, jumps: [wrapsAt] };
  if (inner) {
    const { width, value: offset } = inner;
    const extend = base.op === 'zext' ? BigInt.asUintN : BigInt.asIntN;
    const reached = [base.op === 'zext' ? 0n : halfOf(width), ...(extend(width, wrapsAt) === wrapsAt ? [wrapsAt] : [])];
    const jumps = reached.map((value) => BigInt.asIntN(width, value - offset));
    operand = { unknown: table.base(inner), valueAt: (value) => outer(extend(width, value + offset)), jumps };
  }
  operands.set(term, operand);
  return operand;
}

function rangeOfSum(table: TermTable, { value, args, factors, width }: Term): Range {
  let [low, high] = [BigInt.asIntN(width, value), BigInt.asIntN(width, value)];
  for (const [index, arg] of args.entries()) {
    const factor = BigInt.asIntN(width, factors[index] ?? 0n);
    const [from, to] = rangeOf(table, arg);
    low += factor * (factor < 0n ? to : from);
    high += factor * (factor < 0n ? from : to);
  }
  return [low, high];
}

/** The signed values that a term can have, going by its form alone. */
export function rangeOf(table: TermTable, term: Term): Range {
  const half = halfOf(term.width);
  const [inner, last] = [term.args[0], term.args.at(-1)];
  if (term.op === 'const') return [BigInt.asIntN(term.width, term.value), BigInt.asIntN(term.width, term.value)];
  if (table.pointers.has(term)) return [0n, POINTER_LIMIT - 1n];
  if (inner && term.op === 'zext') return [0n, 2n * halfOf(inner.width) - 1n];
  if (inner && term.op === 'sext') return [-halfOf(inner.width), halfOf(inner.width) - 1n];
  if (term.op === 'sum') {
    const [low, high] = rangeOfSum(table, term);
    if (low >= -half && high < half) return [low, high];
  } else if (last?.op === 'const' && last.value > 0n && last.value < half) {
    if (term.op === 'and') return [0n, last.value];
    if (term.op === 'urem') return [0n, last.value - 1n];
    if (term.op === 'srem') return [1n - last.value, last.value - 1n];
    if (inner && term.op === 'lshr' && last.value < term.width) {
      const [low, high] = rangeOf(table, inner);
      return low >= 0n ? [low >> last.value, high >> last.value] : [0n, (2n * half - 1n) >> last.value];
    }
  }
  return [-half, half - 1n];
}
