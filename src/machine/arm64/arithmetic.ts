import { Unreadable } from '../limits.js';
import {
  additionFlags,
  andNot,
  bits,
  type Combine,
  combining,
  countLeadingZeros,
  eachFlag,
  extend,
  type Flags,
  flagsFromBits,
  fromLanes,
  highProduct,
  insert,
  invert,
  isZero,
  lanesOf,
  literal,
  logicFlags,
  negate,
  operate,
  plus,
  resultFlags,
  reverseLanes,
  rotateRight,
  select,
  subtractionFlags,
  type Value,
  widenedProduct,
  withCarryIn,
  withNumber,
} from '../values/index.js';
import { type Decoded, flexible, holds, immediate, number, read, register, type Semantics, write } from './operands.js';

type FlagsOf = (a: Value, b: Value) => Flags;

const widthOf = ({ operands }: Decoded) => register(operands[0]).width;
const source = ({ cpu, operands }: Decoded, index: number) => read(cpu, operands[index]);

/** The last source, which may be an immediate and may be shifted or extended. */
const last = (decoded: Decoded, index: number) =>
  flexible(decoded.cpu, widthOf(decoded), decoded.operands[index], decoded.operands[index + 1]);

const produce =
  (compute: (decoded: Decoded) => Value): Semantics =>
  (decoded) =>
    write(decoded.cpu, decoded.operands[0], compute(decoded));

const unary = (compute: (value: Value) => Value) => produce((decoded) => compute(last(decoded, 1)));

const binary = (combine: Combine, flagsOf?: FlagsOf) =>
  produce((decoded) => {
    const [a, b] = [source(decoded, 1), last(decoded, 2)];
    if (flagsOf) decoded.cpu.setFlags(flagsOf(a, b));
    return combine(a, b);
  });

const comparing =
  (flagsOf: FlagsOf): Semantics =>
  (decoded) =>
    decoded.cpu.setFlags(flagsOf(source(decoded, 0), last(decoded, 1)));

const addFlags: FlagsOf = (a, b) => additionFlags(a, b, false);
const andFlags: FlagsOf = (a, b) => logicFlags(operate('and', a, b), false);

/** Sets the flags of a comparison if the condition holds, and else those that the immediate gives. */
export const comparingIf =
  (flagsOf: FlagsOf): Semantics =>
  (decoded) => {
    const { cpu, operands } = decoded;
    const condition = holds(cpu, operands[3]);
    const nzcv = number(decoded, 2);
    const bit = (position: number) => () => literal(nzcv >> position, 1);
    const given = flagsFromBits({
      negative: bit(3),
      eq: bit(2),
      ult: () => invert(bit(1)()),
      overflow: bit(0),
      parity: bit(4),
    });
    const compared = flagsOf(source(decoded, 0), flexible(cpu, widthOf(decoded), operands[1], undefined));
    cpu.setFlags(eachFlag((name) => select(condition, compared[name](), given[name]())));
  };

const carrying = (op: 'add' | 'sub', setsFlags: boolean) =>
  produce((decoded) => {
    const { cpu, operands } = decoded;
    const a = operands.length > 2 ? source(decoded, 1) : literal(0, widthOf(decoded));
    const { result, carried, overflow } = withCarryIn(
      op,
      a,
      source(decoded, operands.length - 1),
      cpu.holds(['ult', op === 'add']),
    );
    if (setsFlags) cpu.setFlags(resultFlags(result, op === 'add' ? () => invert(carried()) : carried, overflow));
    return result;
  });

const shift = (op: 'shl' | 'lshr' | 'ashr') =>
  binary((a, count) => operate(op, a, withNumber('and', count, a.width - 1)));

/** A division by zero gives zero. */
const divide = (op: 'sdiv' | 'udiv') => binary((a, b) => select(isZero(b), literal(0, a.width), operate(op, a, b)));

/** `madd` and its kin. Without a fourth operand the product is added to zero. */
const multiplyAdd = (op: 'add' | 'sub', multiply: Combine) =>
  produce((decoded) => {
    const product = multiply(source(decoded, 1), source(decoded, 2));
    return operate(op, decoded.operands.length > 3 ? source(decoded, 3) : literal(0, product.width), product);
  });

/** `csel` and the forms that change the second value. */
const choose = (change: (value: Value) => Value) =>
  produce((decoded) => select(holds(decoded.cpu, decoded.operands[3]), source(decoded, 1), change(source(decoded, 2))));

/** `cinc` and its kin. */
const changeIf = (change: (value: Value) => Value) =>
  produce((decoded) => select(holds(decoded.cpu, decoded.operands[2]), change(source(decoded, 1)), source(decoded, 1)));

const setIf = (signed: boolean) =>
  produce((decoded) => extend(holds(decoded.cpu, decoded.operands[1]), widthOf(decoded), signed));

const fieldAt = (decoded: Decoded) => bits(source(decoded, 1), number(decoded, 2), number(decoded, 3));
const lowField = (decoded: Decoded) => bits(source(decoded, 1), 0, number(decoded, 3));

/** As C does it, with a shift and a mask. */
const unsignedField = (value: Value, width: number) =>
  andNot(value, withNumber('shl', literal(-1, value.width), width));

/** Clang puts an index into the low bits of an aligned local's address, which has to stay an address. */
function insertField(value: Value, low: number, field: Value): Value {
  if (value.region?.kind !== 'frame' || low + field.width >= value.width) return insert(value, low, field);
  const cleared = withNumber('and', value, ~(((1n << BigInt(field.width)) - 1n) << BigInt(low)));
  return operate('add', cleared, withNumber('shl', extend(field, value.width), low));
}

const reverseWithin = (width: number) =>
  unary((value) => fromLanes(lanesOf(value, width).map((lane) => reverseLanes(lane, 8))));

function* generated(): Generator<[string, Semantics]> {
  for (const [letter, signed] of Object.entries({ s: true, u: false })) {
    const long: Combine = (a, b) => widenedProduct(a, b, signed);
    for (const name of ['mull', 'maddl']) yield [letter + name, multiplyAdd('add', long)];
    for (const name of ['mnegl', 'msubl']) yield [letter + name, multiplyAdd('sub', long)];
    yield [`${letter}mulh`, binary((a, b) => highProduct(a, b, signed))];
    for (const [size, width] of Object.entries({ b: 8, h: 16, w: 32 }))
      yield [
        `${letter}xt${size}`,
        produce((decoded) => extend(bits(source(decoded, 1), 0, width), widthOf(decoded), signed)),
      ];
  }
}

const increment = (value: Value) => plus(value, 1);

/** Instructions on whole general registers, and on the low parts of vector registers. */
export const ARITHMETIC: Readonly<Record<string, Semantics>> = {
  ...Object.fromEntries(generated()),
  mov: unary((value) => value),
  movz: unary((value) => value),
  movn: unary(invert),
  mvn: unary(invert),
  neg: unary(negate),
  negs: produce((decoded) => {
    const value = last(decoded, 1);
    decoded.cpu.setFlags(subtractionFlags(literal(0, value.width), value));
    return negate(value);
  }),
  movk: produce((decoded) => {
    const position = Number(decoded.operands[2]?.replace(/^lsl #?/, '') ?? 0);
    return insert(source(decoded, 0), position, literal(number(decoded, 1), 16));
  }),
  adr: produce(({ cpu, operands }) => immediate(cpu, operands[1])),
  adrp: produce(() => literal(0, 64)),
  mrs: produce(({ operands }) => {
    if (operands[1]?.toLowerCase() !== 'tpidr_el0') throw new Unreadable();
    return literal(0, 64);
  }),
  add: binary(combining('add')),
  adds: binary(combining('add'), addFlags),
  sub: binary(combining('sub')),
  subs: binary(combining('sub'), subtractionFlags),
  and: binary(combining('and')),
  ands: binary(combining('and'), andFlags),
  bic: binary(andNot),
  bics: binary(andNot, (a, b) => andFlags(a, invert(b))),
  orr: binary(combining('or')),
  orn: binary((a, b) => operate('or', a, invert(b))),
  eor: binary(combining('xor')),
  eon: binary((a, b) => operate('xor', a, invert(b))),
  cmp: comparing(subtractionFlags),
  cmn: comparing(addFlags),
  tst: comparing(andFlags),
  ccmp: comparingIf(subtractionFlags),
  ccmn: comparingIf(addFlags),
  adc: carrying('add', false),
  adcs: carrying('add', true),
  sbc: carrying('sub', false),
  sbcs: carrying('sub', true),
  ngc: carrying('sub', false),
  ngcs: carrying('sub', true),
  lsl: shift('shl'),
  lsr: shift('lshr'),
  asr: shift('ashr'),
  ror: binary(rotateRight),
  sdiv: divide('sdiv'),
  udiv: divide('udiv'),
  mul: multiplyAdd('add', combining('mul')),
  madd: multiplyAdd('add', combining('mul')),
  mneg: multiplyAdd('sub', combining('mul')),
  msub: multiplyAdd('sub', combining('mul')),
  csel: choose((value) => value),
  fcsel: choose((value) => value),
  csinc: choose(increment),
  csinv: choose(invert),
  csneg: choose(negate),
  cinc: changeIf(increment),
  cinv: changeIf(invert),
  cneg: changeIf(negate),
  cset: setIf(false),
  csetm: setIf(true),
  ubfx: produce((d) => unsignedField(withNumber('lshr', source(d, 1), number(d, 2)), number(d, 3))),
  ubfiz: produce((d) => withNumber('shl', unsignedField(source(d, 1), number(d, 3)), number(d, 2))),
  sbfx: produce((d) => extend(fieldAt(d), widthOf(d), true)),
  sbfiz: produce((d) => withNumber('shl', extend(lowField(d), widthOf(d), true), number(d, 2))),
  bfi: produce((d) => insertField(source(d, 0), number(d, 2), lowField(d))),
  bfxil: produce((d) => insertField(source(d, 0), 0, fieldAt(d))),
  bfc: produce((d) => insert(source(d, 0), number(d, 1), bits(literal(0, 64), 0, number(d, 2)))),
  extr: produce((d) =>
    operate(
      'or',
      withNumber('shl', source(d, 1), widthOf(d) - number(d, 3)),
      withNumber('lshr', source(d, 2), number(d, 3)),
    ),
  ),
  clz: unary(countLeadingZeros),
  rbit: unary((value) => reverseLanes(value, 1)),
  rev: unary((value) => reverseLanes(value, 8)),
  rev16: reverseWithin(16),
  rev32: reverseWithin(32),
};
