import {
  type BinaryOp,
  binary,
  compare,
  concat,
  constant,
  type Expr,
  extract,
  ite,
  not,
  resize,
} from '../../program/index.js';
import type { Builder } from './builder.js';
import { checkedWidth, MAX_WIDTH, Unsupported } from './limits.js';

export type Overflowing = 'add' | 'sub' | 'mul';

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** `op` with a constant on the right. */
export const withConstant = (op: BinaryOp, a: Expr, value: number | bigint): Expr =>
  binary(op, a, constant(value, a.width));

export const equals = (a: Expr, value: number | bigint): Expr => compare('eq', a, constant(value, a.width));

export const isNegative = (a: Expr): Expr => compare('slt', a, constant(0, a.width));

export const negate = (a: Expr): Expr => binary('sub', constant(0, a.width), a);

export const absolute = (a: Expr): Expr => ite(isNegative(a), negate(a), a);

export const minimum = (a: Expr, b: Expr, signed: boolean): Expr => ite(compare(signed ? 'slt' : 'ult', a, b), a, b);

export const maximum = (a: Expr, b: Expr, signed: boolean): Expr => ite(compare(signed ? 'slt' : 'ult', a, b), b, a);

export const smallest = (width: number): bigint => 1n << BigInt(width - 1);

export function offsetBy(address: Expr, bytes: number | bigint): Expr {
  return BigInt(bytes) === 0n ? address : withConstant('add', address, bytes);
}

/** Cuts `size` bytes into the fewest pieces of 8, 4, 2 and 1. Widths are in bits. */
export function piecesOf(size: number): { readonly offset: number; readonly width: number }[] {
  const pieces = [];
  let offset = 0;
  for (const bytes of [8, 4, 2, 1])
    for (; offset + bytes <= size; offset += bytes) pieces.push({ offset, width: 8 * bytes });
  return pieces;
}

/** The address of element `index`, which is 64 bits wide. */
export function elementAt(address: Expr, index: Expr, bytes: number): Expr {
  if (index.op === 'const') return offsetBy(address, index.value * BigInt(bytes));
  return binary('add', address, bytes === 1 ? index : withConstant('mul', index, bytes));
}

export function overflows(op: Overflowing, a: Expr, b: Expr, signed: boolean): Expr {
  const result = binary(op, a, b);
  if (op === 'mul') {
    const wide = (value: Expr) => resize(value, checkedWidth(2 * a.width), signed);
    return compare('ne', binary('mul', wide(a), wide(b)), wide(result));
  }
  if (!signed) return op === 'add' ? compare('ult', result, a) : compare('ult', a, b);
  if (b.op === 'const') {
    // A comparison with a constant is a fact that the provers can use without a solver.
    const step = BigInt.asIntN(b.width, b.value) * (op === 'add' ? 1n : -1n);
    const limit = smallest(a.width);
    return step < 0n
      ? compare('slt', a, constant(-limit - step, a.width))
      : compare('sgt', a, constant(limit - 1n - step, a.width));
  }
  return binary('xor', compare(op === 'add' ? 'slt' : 'sgt', result, a), isNegative(b));
}

/** An operator of C. A reference assumes that it is defined; `noWrap` says that a signed overflow is not. */
export function operate(builder: Builder, op: BinaryOp, a: Expr, b: Expr, noWrap: boolean): Expr {
  if (!builder.isReference) return binary(op, a, b);
  if (op === 'add' || op === 'sub' || op === 'mul') {
    if (noWrap) builder.assume(not(overflows(op, a, b, true)));
  } else if (op === 'shl' || op === 'lshr' || op === 'ashr') {
    if (b.op !== 'const' || b.value >= a.width) builder.assume(compare('ult', b, constant(a.width, b.width)));
  } else if (op.endsWith('div') || op.endsWith('rem')) {
    builder.assume(not(equals(b, 0)));
    if (op.startsWith('s')) builder.assume(not(binary('and', equals(a, smallest(a.width)), equals(b, -1))));
  }
  return binary(op, a, b);
}

/** A byte that holds a `_Bool`, as one bit. */
export function truthValue(builder: Builder, byte: Expr): Expr {
  builder.assume(compare('ult', byte, constant(2, byte.width)));
  return resize(byte, 1);
}

export function saturating(op: 'add' | 'sub', a: Expr, b: Expr, signed: boolean): Expr {
  const limit = signed
    ? ite(isNegative(a), constant(smallest(a.width), a.width), constant(smallest(a.width) - 1n, a.width))
    : constant(op === 'add' ? -1 : 0, a.width);
  return ite(overflows(op, a, b, signed), limit, binary(op, a, b));
}

/** Shifts `high:low` by `count` modulo the width, and keeps the half that the bits move into. */
export function funnelShift(direction: 'left' | 'right', high: Expr, low: Expr, count: Expr): Expr {
  const size = high.width;
  const by = count.op === 'const' ? constant(count.value % BigInt(size), size) : withConstant('urem', count, size);
  const rest = binary('sub', constant(size, size), by);
  const [up, down] = direction === 'left' ? [by, rest] : [rest, by];
  return binary('or', binary('shl', high, up), binary('lshr', low, down));
}

/** Lowest first. */
export const joinBits = (parts: readonly Expr[]): Expr => {
  checkedWidth(parts.reduce((sum, part) => sum + part.width, 0));
  return parts.reduce((low, high) => concat(high, low));
};

const bitsOf = (a: Expr) => range(a.width).map((bit) => extract(a, bit, 1));

const firstSet = (bits: readonly Expr[]): Expr =>
  bits.reduceRight(
    (rest, bit, index) => ite(bit, constant(index, bits.length), rest),
    constant(bits.length, bits.length),
  );

const popcount = (a: Expr) =>
  bitsOf(a)
    .map((bit) => resize(bit, a.width))
    .reduce((sum, bit) => binary('add', sum, bit));

/** Each gives a value as wide as its argument. */
export const BIT_FUNCTIONS = {
  popcount,
  parity: (a: Expr) => withConstant('and', popcount(a), 1),
  clz: (a: Expr) => firstSet(bitsOf(a).reverse()),
  ctz: (a: Expr) => firstSet(bitsOf(a)),
  ffs: (a: Expr) => ite(equals(a, 0), a, withConstant('add', firstSet(bitsOf(a)), 1)),
  bswap: (a: Expr) => joinBits(range(a.width / 8).map((byte) => extract(a, a.width - 8 - 8 * byte, 8))),
  bitreverse: (a: Expr) => joinBits(bitsOf(a).reverse()),
} as const;

/** The `width` bits from bit `low` of lanes that lie side by side, lowest first. */
export function sliceLanes(lanes: readonly Expr[], low: number, width: number): Expr {
  const parts: Expr[] = [];
  let start = 0;
  for (const lane of lanes) {
    const [from, to] = [Math.max(low, start), Math.min(low + width, start + lane.width)];
    if (from < to) parts.push(extract(lane, from - start, to - from));
    start += lane.width;
  }
  if (low + width > start || width > MAX_WIDTH) throw new Unsupported('bits outside their value');
  return joinBits(parts);
}

/** The same bits, cut into lanes of other widths. */
export function repack(lanes: readonly Expr[], widths: readonly number[]): Expr[] {
  let end = 0;
  return widths.map((width) => {
    end += width;
    return sliceLanes(lanes, end - width, width);
  });
}

/** `whole` with `part` in place of its bits from `low`. */
export function insertBits(whole: Expr, part: Expr, low: number): Expr {
  const mask = ((1n << BigInt(part.width)) - 1n) << BigInt(low);
  return binary('or', withConstant('and', whole, ~mask), withConstant('shl', resize(part, whole.width), low));
}

export function pickLane(lanes: readonly Expr[], index: Expr): Expr {
  const chosen = index.op === 'const' ? lanes[Number(index.value)] : undefined;
  return chosen ?? lanes.reduce((rest, lane, position) => ite(equals(index, position), lane, rest));
}
