import { type BinaryOp, type CompareOp, evaluateOp } from '../../program/index.js';
import { Unreadable } from '../limits.js';
import { cancelsRegion, FRAME, isLiteral, literal, same, splitOffset, term, type Value } from './value.js';

const WIDTHS = [8, 16, 32, 64, 128];
const COMMUTATIVE: ReadonlySet<string> = new Set(['add', 'mul', 'and', 'or', 'xor']);
/** Their low bits depend on the low bits of the operands alone. */
const NARROWABLE: ReadonlySet<string> = new Set([...COMMUTATIVE, 'sub']);
const isNarrowable = (op: string): op is 'add' | 'sub' | 'mul' | 'and' | 'or' | 'xor' => NARROWABLE.has(op);

/** The smallest register width that holds this many bits. */
export const roundWidth = (bits: number): number => WIDTHS.find((width) => width >= bits) ?? bits;

/** Bits above this many are certainly zero. */
export function significantBits(value: Value): number {
  if (value.op === 'const') return value.number.toString(2).length;
  return (value.op === 'zext' ? value.args[0]?.width : undefined) ?? value.width;
}

function requireOneWidth(a: Value, b: Value): void {
  if (a.width !== b.width) throw new Unreadable('has operands of different widths');
}

/** Terms share their parts, so a part is narrowed once. */
const narrowed = new WeakMap<Value, Map<number, Value>>();

function narrow(value: Value, width: number): Value | undefined {
  const [a, b, c] = value.args;
  if (!a || !b || value.region) return undefined;
  const known = narrowed.get(value)?.get(width);
  if (known) return known;
  let result: Value | undefined;
  if (isNarrowable(value.op)) result = operate(value.op, bits(a, 0, width), bits(b, 0, width));
  else if (value.op === 'ite' && c) result = select(a, bits(b, 0, width), bits(c, 0, width));
  else if (value.op === 'shl' && b.op === 'const')
    result = b.number < width ? operate('shl', bits(a, 0, width), literal(b.number, width)) : literal(0, width);
  if (result) narrowed.set(value, (narrowed.get(value) ?? new Map()).set(width, result));
  return result;
}

/** The `width` bits that start at bit `low`. */
export function bits(value: Value, low: number, width: number): Value {
  const top = low + width;
  if (!(low >= 0 && width > 0 && top <= value.width)) throw new Unreadable('names bits that its operand lacks');
  if (width === value.width) return value;
  if (value.op === 'const') return literal(value.number >> BigInt(low), width);
  const [a, b] = value.args;
  if (a && value.op === 'extract') return bits(a, low + Number(value.number), width);
  if (a && b && value.op === 'concat') {
    if (top <= b.width) return bits(b, low, width);
    if (low >= b.width) return bits(a, low - b.width, width);
    return join(bits(a, 0, top - b.width), bits(b, low, b.width - low));
  }
  if (a && (value.op === 'zext' || value.op === 'sext')) {
    const signed = value.op === 'sext';
    if (low >= a.width && !signed) return literal(0, width);
    const from = Math.min(low, a.width - 1);
    return extend(bits(a, from, Math.min(top, a.width) - from), width, signed);
  }
  if (a && b?.op === 'const' && b.number < value.width) {
    const shift = Number(b.number);
    if ((value.op === 'lshr' || value.op === 'ashr') && top + shift <= value.width) return bits(a, low + shift, width);
    if (value.op === 'shl' && low >= shift) return bits(a, low - shift, width);
  }
  const smaller = roundWidth(top) < value.width ? narrow(value, roundWidth(top)) : undefined;
  return smaller ? bits(smaller, low, width) : term('extract', width, [value], BigInt(low));
}

/** Truncates or extends to `width`. */
export function extend(value: Value, width: number, signed = false): Value {
  if (width <= value.width) return bits(value, 0, width);
  if (value.op === 'const') return literal(signed ? BigInt.asIntN(value.width, value.number) : value.number, width);
  const [inner] = value.args;
  if (inner && (value.op === 'zext' || (value.op === 'sext' && signed))) return term(value.op, width, [inner]);
  return term(signed ? 'sext' : 'zext', width, [value]);
}

export function join(high: Value, low: Value): Value {
  const width = high.width + low.width;
  if (high.op === 'const' && low.op === 'const') return literal((high.number << BigInt(low.width)) | low.number, width);
  if (isLiteral(high, 0)) return extend(low, width);
  const [whole] = high.args;
  const from = Number(high.number) - low.width;
  if (high.op === 'extract' && whole && from >= 0 && same(low, bits(whole, from, low.width)))
    return bits(whole, from, width);
  return term('concat', width, [high, low]);
}

function withConstant(op: BinaryOp, a: Value, b: Value): Value | undefined {
  const { width } = a;
  if (op === 'sub') return operate('add', a, literal(-b.number, width));
  if (b.number === 0n && (op === 'and' || op === 'mul')) return b;
  if (b.number === 0n && !op.endsWith('div') && !op.endsWith('rem')) return a;
  if (isLiteral(b, -1) && (op === 'and' || op === 'or')) return op === 'and' ? a : b;
  if (b.number === 1n && op === 'mul') return a;
  const [inner, last] = a.args;
  if (a.op === op && COMMUTATIVE.has(op) && inner && last?.op === 'const')
    return operate(op, inner, operate(op, last, b));
  const { rest, offset } = splitOffset(a);
  const aligns = op === 'and' ? b.number >> 63n === 1n : op === 'or' && b.number < 4096n;
  if (rest === FRAME && aligns) return operate('add', FRAME, operate(op, literal(offset, width), b));
  // A mask or a shift that drops the upper bits shows that they are not used.
  const kept = roundWidth(op === 'and' ? significantBits(b) : op === 'shl' ? width - Number(b.number) : width);
  if (kept >= width || a.region) return undefined;
  if (op === 'and') return extend(operate(op, bits(a, 0, kept), bits(b, 0, kept)), width);
  return term(op, width, [extend(bits(a, 0, kept), width), b]);
}

/** Constants move to the outside of a sum, where an address's offset is looked for. */
function sum(op: 'add' | 'sub', a: Value, b: Value): Value | undefined {
  const [left, right] = [splitOffset(a), splitOffset(b)];
  if (left.offset === 0n && right.offset === 0n) return undefined;
  // An offset from an anchor says which object is meant, so it stays put if the result is no longer an address.
  const anchored = a.region?.kind === 'anchor' || b.region?.kind === 'anchor';
  if (anchored && b.region && (op === 'add' ? a.region : !cancelsRegion(op, [a, b]))) return undefined;
  const offset = op === 'add' ? left.offset + right.offset : left.offset - right.offset;
  return operate('add', operate(op, left.rest, right.rest), literal(offset, a.width));
}

/** A number that the value, read as unsigned, certainly does not exceed. */
export function upperBound(value: Value, levels = 6): bigint {
  const most = (1n << BigInt(value.width)) - 1n;
  const [a, b] = levels > 0 ? value.args.map((arg) => upperBound(arg, levels - 1)) : [];
  if (value.op === 'const') return value.number;
  if (a === undefined || b === undefined) return a !== undefined && value.op === 'zext' ? a : most;
  const bounds: Partial<Record<Value['op'], bigint>> = {
    and: b,
    add: a + b,
    mul: a * b,
    shl: b < 128n ? a << b : most,
  };
  const bound = bounds[value.op] ?? most;
  return bound > most ? most : bound;
}

/** Whether `b` is `a` shifted clear of itself. Compilers multiply a small number by joining the two with `or`. */
function isClearMultiple(a: Value, b: Value): boolean {
  const [shifted, count] = b.args;
  if (b.op !== 'shl' || !shifted || count?.op !== 'const' || count.number >= a.width || !same(shifted, a)) return false;
  return upperBound(a) >> count.number === 0n;
}

export function operate(op: BinaryOp, a: Value, b: Value): Value {
  requireOneWidth(a, b);
  const { width } = a;
  if (a.op === 'const' && b.op === 'const') return literal(evaluateOp(op, width, [a.number, b.number], width), width);
  if (a.op === 'const' && COMMUTATIVE.has(op)) return operate(op, b, a);
  if (b.op === 'const') return withConstant(op, a, b) ?? term(op, width, [a, b]);
  if ((op === 'sub' || op === 'xor') && same(a, b)) return literal(0, width);
  if ((op === 'and' || op === 'or') && same(a, b)) return a;
  if (op === 'or' && (isClearMultiple(a, b) || isClearMultiple(b, a))) return operate('add', a, b);
  return (op === 'add' || op === 'sub' ? sum(op, a, b) : undefined) ?? term(op, width, [a, b]);
}

export const invert = (value: Value): Value => operate('xor', value, literal(-1, value.width));

function equal(a: Value, b: Value): Value {
  if (a.op === 'const') return equal(b, a);
  const [left, right] = [splitOffset(a), splitOffset(b)];
  if (same(left.rest, right.rest)) return literal(Number(left.offset === right.offset), 1);
  const [x, y] = a.args;
  if (x && a.op === 'zext' && significantBits(b) <= x.width) return relate('eq', x, bits(b, 0, x.width));
  if (a.width === 1 && b.op === 'const') return b.number === 1n ? a : invert(a);
  if (x && y && (a.op === 'sub' || a.op === 'xor') && isLiteral(b, 0)) return relate('eq', x, y);
  return term('eq', 1, [a, b]);
}

export function relate(op: CompareOp, a: Value, b: Value): Value {
  requireOneWidth(a, b);
  if (a.op === 'const' && b.op === 'const') return literal(evaluateOp(op, 1, [a.number, b.number], a.width), 1);
  if (op === 'eq') return equal(a, b);
  return same(a, b) || (op === 'ult' && isLiteral(b, 0)) ? literal(0, 1) : term(op, 1, [a, b]);
}

export function select(condition: Value, then: Value, otherwise: Value): Value {
  requireOneWidth(then, otherwise);
  if (condition.op === 'const') return condition.number === 1n ? then : otherwise;
  if (same(then, otherwise)) return then;
  if (isLiteral(otherwise, 0) && (isLiteral(then, 1) || isLiteral(then, -1)))
    return extend(condition, then.width, then.number !== 1n);
  if (then.width === 1 && otherwise.op === 'const')
    return otherwise.number === 0n ? operate('and', condition, then) : operate('or', invert(condition), then);
  if (then.width === 1 && then.op === 'const') return select(invert(condition), otherwise, then);
  return term('ite', then.width, [condition, then, otherwise]);
}
