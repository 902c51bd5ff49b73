import { Unreadable } from '../limits.js';
import {
  additionFlags,
  andNot,
  bits,
  countLeadingZeros,
  countOnes,
  countTrailingZeros,
  eachFlag,
  extend,
  type Flags,
  highProduct,
  invert,
  isLiteral,
  isZero,
  join,
  literal,
  logicFlags,
  negate,
  operate,
  plus,
  relate,
  resultFlags,
  reverseLanes,
  rotateRight,
  same,
  select,
  subtractionFlags,
  type Value,
  widenedProduct,
  withCarry,
  withCarryIn,
  withNumber,
} from '../values/index.js';
import { RAX, RDX } from './moves.js';
import { at, type Decoded, modify, named, read, type Semantics, write } from './operands.js';

interface Computed {
  readonly result: Value;
  readonly flags?: Flags;
}

/** `a` is the destination's old value. */
type Operation = (a: Value, b: Value, decoded: Decoded) => Computed;

const NO = () => literal(0, 1);
const logic = (result: Value): Computed => ({ result, flags: logicFlags(result, true) });
const add: Operation = (a, b) => ({ result: operate('add', a, b), flags: additionFlags(a, b, true) });
const subtract: Operation = (a, b) => ({ result: operate('sub', a, b), flags: subtractionFlags(a, b) });
const and: Operation = (a, b) => logic(operate('and', a, b));

const carrying =
  (op: 'add' | 'sub'): Operation =>
  (a, b, { cpu }) => {
    const { result, carried, overflow } = withCarryIn(op, a, b, cpu.holds(['ult', false]));
    return { result, flags: resultFlags(result, carried, overflow) };
  };

const stepping =
  (step: number): Operation =>
  (a, _b, { cpu }) => {
    const carry = cpu.holds(['ult', false]);
    return { result: plus(a, step), flags: withCarry(additionFlags(a, literal(step, a.width), true), () => carry) };
  };

/** `op source, destination`. With one operand, `b` is the old value too. */
const inPlace =
  (operation: Operation, source = (decoded: Decoded) => read(decoded.cpu, at(decoded, 0), decoded.width)): Semantics =>
  (decoded) => {
    const b = decoded.operands.length > 1 ? source(decoded) : undefined;
    let flags: Flags | undefined;
    modify(decoded, at(decoded, -1), (old) => {
      const computed = operation(old, b ?? old, decoded);
      flags = computed.flags;
      return computed.result;
    });
    if (flags) decoded.cpu.setFlags(flags);
  };

/** The operation on the two operands before the last, or with `writes` false on the only two. */
const separate =
  (operation: Operation, writes: boolean): Semantics =>
  (decoded) => {
    const { cpu, width } = decoded;
    const b = read(cpu, at(decoded, 0), width);
    const { result, flags } = operation(
      decoded.operands.length > 2 || !writes ? read(cpu, at(decoded, 1), width) : b,
      b,
      decoded,
    );
    if (writes) write(cpu, at(decoded, -1), result);
    if (flags) cpu.setFlags(flags);
  };

const maskCount = (count: Value) => withNumber('and', count, count.width === 64 ? 63 : 31);

/** A shift by zero leaves the flags as they were. */
function shiftFlags({ cpu }: Decoded, count: Value, shifted: (before: Flags) => Flags): Flags {
  const before = cpu.flags();
  const after = shifted(before);
  return eachFlag((condition) => select(isZero(count), before[condition](), after[condition]()));
}

function shifting(operation: (a: Value, count: Value, decoded: Decoded) => Computed): Semantics {
  return (decoded) => {
    const { cpu, width, operands } = decoded;
    const count = maskCount(operands.length > 1 ? extend(read(cpu, at(decoded, 0), 8), width) : literal(1, width));
    inPlace(
      (a) => operation(a, count, decoded),
      () => count,
    )(decoded);
  };
}

const shift = (op: 'shl' | 'lshr' | 'ashr'): Semantics =>
  shifting((a, count, decoded) => {
    const result = operate(op, a, count);
    const top = (value: Value) => bits(value, a.width - 1, 1);
    const carry = () => bits(operate(op, a, plus(count, -1)), op === 'shl' ? a.width - 1 : 0, 1);
    const overflow = { shl: () => operate('xor', top(result), carry()), lshr: () => top(a), ashr: NO }[op];
    const flags = resultFlags(result, carry, overflow);
    return {
      result,
      flags: count.op === 'const' && !isLiteral(count, 0) ? flags : shiftFlags(decoded, count, () => flags),
    };
  });

const rotate = (left: boolean): Semantics =>
  shifting((a, count, decoded) => {
    const result = rotateRight(a, left ? negate(count) : count);
    const carry = () => bits(result, left ? 0 : a.width - 1, 1);
    return { result, flags: shiftFlags(decoded, count, (before) => withCarry(before, carry)) };
  });

const doubleShift =
  (left: boolean): Semantics =>
  (decoded) => {
    const operands = decoded.operands.length === 2 ? [named('%cl'), ...decoded.operands] : decoded.operands;
    const [inner, outer] = left ? (['shl', 'lshr'] as const) : (['lshr', 'shl'] as const);
    shifting((a, count, { cpu, width }) => {
      const incoming = operate(outer, read(cpu, at(decoded, -2), width), operate('sub', literal(width, width), count));
      const result = operate('or', operate(inner, a, count), incoming);
      const carry = () => bits(operate(inner, a, plus(count, -1)), left ? width - 1 : 0, 1);
      return { result, flags: shiftFlags(decoded, count, () => resultFlags(result, carry, NO)) };
    })({ ...decoded, operands });
  };

/** `bt` and the forms that also change the bit. In memory, an index in a register reaches past the operand. */
const bitTest =
  (change?: (old: Value, bit: Value) => Value): Semantics =>
  (decoded) => {
    const { cpu, width } = decoded;
    const index = read(cpu, at(decoded, 0), width);
    let place = at(decoded, 1);
    if (place.kind === 'memory' && at(decoded, 0).kind === 'register') {
      const words = withNumber('ashr', extend(index, 64, true), Math.log2(width));
      place = { kind: 'memory', address: operate('add', place.address, withNumber('mul', words, width / 8)) };
    }
    const position = withNumber('and', index, width - 1);
    const before = cpu.flags();
    const old = change
      ? modify(decoded, place, (value) => change(value, operate('shl', literal(1, width), position)))
      : read(cpu, place, width);
    cpu.setFlags(withCarry(before, () => bits(operate('lshr', old, position), 0, 1)));
  };

function productFlags(a: Value, b: Value, signed: boolean): Flags {
  const low = operate('mul', a, b);
  const exceeds = () => invert(relate('eq', widenedProduct(a, b, signed), extend(low, 2 * a.width, signed)));
  return resultFlags(low, exceeds, exceeds);
}

const multiply: Operation = (a, b) => ({ result: operate('mul', a, b), flags: productFlags(a, b, true) });

const highHalf = (width: number) => (width === 8 ? named('%ah') : RDX);

const multiplyWide =
  (signed: boolean): Semantics =>
  (decoded) => {
    const { cpu, width } = decoded;
    const [a, b] = [read(cpu, RAX, width), read(cpu, at(decoded, 0), width)];
    write(cpu, RAX, operate('mul', a, b));
    write(cpu, highHalf(width), highProduct(a, b, signed));
    cpu.setFlags(productFlags(a, b, signed));
  };

const divide =
  (signed: boolean): Semantics =>
  (decoded) => {
    const { cpu, width } = decoded;
    const [low, high, divisor] = [RAX, highHalf(width), at(decoded, 0)].map((operand) => read(cpu, operand, width));
    if (!low || !high || !divisor) throw new Unreadable();
    const extended = same(high, signed ? withNumber('ashr', low, width - 1) : literal(0, width));
    const dividend = extended ? low : join(high, low);
    const by = (op: 'sdiv' | 'udiv' | 'srem' | 'urem') =>
      bits(operate(op, dividend, extend(divisor, dividend.width, signed)), 0, width);
    write(cpu, RAX, by(signed ? 'sdiv' : 'udiv'));
    write(cpu, highHalf(width), by(signed ? 'srem' : 'urem'));
  };

/** `bsf` and `bsr` leave the destination alone if the source is zero. */
const scan = (position: (value: Value) => Value): Semantics =>
  inPlace((old, value) => ({ result: select(isZero(value), old, position(value)), flags: logicFlags(value, true) }));

const counting = (count: (value: Value) => Value): Semantics =>
  separate((value) => {
    const result = count(value);
    return { result, flags: resultFlags(result, () => isZero(value), NO) };
  }, true);

const lowestBit = (compute: (value: Value) => Value, carriesOnZero: boolean): Semantics =>
  separate((value) => {
    const result = compute(value);
    return { result, flags: resultFlags(result, () => (carriesOnZero ? isZero(value) : invert(isZero(value))), NO) };
  }, true);

const withoutFlags = (compute: (a: Value, b: Value) => Value) => separate((a, b) => ({ result: compute(a, b) }), true);
const lowBits = (value: Value, count: Value) =>
  andNot(value, operate('shl', literal(-1, value.width), withNumber('and', count, 255)));

/** Integer instructions that compute, by their names without a size suffix. */
export const ARITHMETIC: Readonly<Record<string, Semantics>> = {
  add: inPlace(add),
  sub: inPlace(subtract),
  adc: inPlace(carrying('add')),
  sbb: inPlace(carrying('sub')),
  and: inPlace(and),
  or: inPlace((a, b) => logic(operate('or', a, b))),
  xor: inPlace((a, b) => logic(operate('xor', a, b))),
  inc: inPlace(stepping(1)),
  dec: inPlace(stepping(-1)),
  not: inPlace((a) => ({ result: invert(a) })),
  neg: inPlace((a, _b, decoded) => subtract(literal(0, a.width), a, decoded)),
  bswap: inPlace((a) => ({ result: reverseLanes(a, 8) })),
  cmp: separate(subtract, false),
  test: separate(and, false),
  xadd: (decoded) => {
    const b = read(decoded.cpu, at(decoded, 0), decoded.width);
    const old = modify(decoded, at(decoded, 1), (a) => operate('add', a, b));
    write(decoded.cpu, at(decoded, 0), old);
    decoded.cpu.setFlags(additionFlags(old, b, true));
  },
  shl: shift('shl'),
  sal: shift('shl'),
  shr: shift('lshr'),
  sar: shift('ashr'),
  rol: rotate(true),
  ror: rotate(false),
  shld: doubleShift(true),
  shrd: doubleShift(false),
  bt: bitTest(),
  bts: bitTest((old, bit) => operate('or', old, bit)),
  btr: bitTest(andNot),
  btc: bitTest((old, bit) => operate('xor', old, bit)),
  mul: multiplyWide(false),
  imul: (decoded) =>
    ([multiplyWide(true), inPlace(multiply)][decoded.operands.length - 1] ?? separate(multiply, true))(decoded),
  mulx: (decoded) => {
    const { cpu, width } = decoded;
    const [a, b] = [read(cpu, RDX, width), read(cpu, at(decoded, 0), width)];
    write(cpu, at(decoded, 1), operate('mul', a, b));
    write(cpu, at(decoded, 2), highProduct(a, b, false));
  },
  div: divide(false),
  idiv: divide(true),
  bsf: scan(countTrailingZeros),
  bsr: scan((value) => operate('sub', literal(value.width - 1, value.width), countLeadingZeros(value))),
  tzcnt: counting(countTrailingZeros),
  lzcnt: counting(countLeadingZeros),
  popcnt: separate((value) => logic(countOnes(value)), true),
  andn: separate((a, b) => logic(andNot(b, a)), true),
  blsr: lowestBit((value) => operate('and', value, plus(value, -1)), true),
  blsmsk: lowestBit((value) => operate('xor', value, plus(value, -1)), true),
  blsi: lowestBit((value) => operate('and', value, negate(value)), false),
  bzhi: separate((a, count) => logic(lowBits(a, count)), true),
  bextr: separate(
    (a, field) => logic(lowBits(operate('lshr', a, withNumber('and', field, 255)), withNumber('lshr', field, 8))),
    true,
  ),
  shlx: withoutFlags((a, count) => operate('shl', a, maskCount(count))),
  shrx: withoutFlags((a, count) => operate('lshr', a, maskCount(count))),
  sarx: withoutFlags((a, count) => operate('ashr', a, maskCount(count))),
  rorx: withoutFlags(rotateRight),
};
