import type { BinaryOp } from '../../program/index.js';
import { Unreadable } from '../limits.js';
import { bits, extend, invert, join, operate, relate, select } from './simplify.js';
import { literal, type Value } from './value.js';

export const withNumber = (op: BinaryOp, value: Value, number: bigint | number): Value =>
  operate(op, value, literal(number, value.width));

export const plus = (value: Value, number: bigint | number): Value => withNumber('add', value, number);
export const negate = (value: Value): Value => operate('sub', literal(0, value.width), value);
export const isZero = (value: Value): Value => relate('eq', value, literal(0, value.width));
export const isNegative = (value: Value): Value => relate('slt', value, literal(0, value.width));
export const andNot = (a: Value, b: Value): Value => operate('and', a, invert(b));
export const absolute = (value: Value): Value => select(isNegative(value), negate(value), value);

/** `value` with `part` in place of its bits from `low` up. */
export function insert(value: Value, low: number, part: Value): Value {
  const top = low + part.width;
  const lower = low === 0 ? part : join(part, bits(value, 0, low));
  return top === value.width ? lower : join(bits(value, top, value.width - top), lower);
}

/** The lowest lane comes first. */
export const lanesOf = (value: Value, width: number): Value[] =>
  Array.from({ length: Math.floor(value.width / width) }, (_, index) => bits(value, index * width, width));

export function fromLanes(lanes: readonly Value[]): Value {
  const [first] = lanes;
  if (first === undefined) throw new Unreadable();
  const half = lanes.length >> 1;
  return half === 0 ? first : join(fromLanes(lanes.slice(half)), fromLanes(lanes.slice(0, half)));
}

export const repeat = (lane: Value, width: number): Value =>
  fromLanes(Array.from({ length: width / lane.width }, () => lane));

export const zipLanes = (a: Value, b: Value, width: number, combine: (x: Value, y: Value) => Value): Value =>
  fromLanes(lanesOf(a, width).map((lane, index) => combine(lane, bits(b, index * width, width))));

export const interleave = (a: Value, b: Value, width: number): Value => zipLanes(a, b, width, (x, y) => join(y, x));

export const reverseLanes = (value: Value, width: number): Value => fromLanes(lanesOf(value, width).reverse());

export function rotateRight(value: Value, count: Value): Value {
  const masked = (amount: Value) => withNumber('and', amount, value.width - 1);
  return operate('or', operate('lshr', value, masked(count)), operate('shl', value, masked(negate(count))));
}

export const widenedProduct = (a: Value, b: Value, signed: boolean): Value =>
  operate('mul', extend(a, 2 * a.width, signed), extend(b, 2 * b.width, signed));

export const highProduct = (a: Value, b: Value, signed: boolean): Value =>
  bits(widenedProduct(a, b, signed), a.width, a.width);

export function countOnes(value: Value): Value {
  let counts = value;
  for (let span = 1; span < value.width; span *= 2) {
    const mask = repeat(literal((1n << BigInt(span)) - 1n, 2 * span), value.width);
    counts = operate('add', operate('and', counts, mask), operate('and', withNumber('lshr', counts, span), mask));
  }
  return counts;
}

export const countTrailingZeros = (value: Value): Value => countOnes(andNot(plus(value, -1), value));

export function countLeadingZeros(value: Value): Value {
  let smeared = value;
  for (let span = 1; span < value.width; span *= 2) smeared = operate('or', smeared, withNumber('lshr', smeared, span));
  return countOnes(invert(smeared));
}

export type Combine = (a: Value, b: Value) => Value;

export const combining =
  (op: BinaryOp): Combine =>
  (a, b) =>
    operate(op, a, b);

export const EXTREMES = {
  smin: (a, b) => select(relate('slt', a, b), a, b),
  smax: (a, b) => select(relate('slt', b, a), a, b),
  umin: (a, b) => select(relate('ult', a, b), a, b),
  umax: (a, b) => select(relate('ult', b, a), a, b),
} as const satisfies Record<string, Combine>;

/** A lane of all ones where the condition holds. */
export const maskOf = (condition: Value, width: number): Value => extend(condition, width, true);
