import { Unreadable } from '../limits.js';
import {
  absolute,
  andNot,
  bits,
  type Combine,
  combining,
  countOnes,
  EXTREMES,
  extend,
  fromLanes,
  interleave,
  invert,
  isNegative,
  isZero,
  join,
  lanesOf,
  literal,
  maskOf,
  negate,
  operate,
  relate,
  repeat,
  reverseLanes,
  select,
  type Value,
  withNumber,
  zipLanes,
} from '../values/index.js';
import { type Decoded, flexible, number, REGISTERS, type Semantics } from './operands.js';
import { isVector, readVector, registerList, type Vector, vector, writeVector } from './vector-operands.js';

const produce =
  (compute: (decoded: Decoded, to: Vector) => Value): Semantics =>
  (decoded) =>
    writeVector(decoded.cpu, decoded.operands[0], compute(decoded, vector(decoded.operands[0])));

const whole = ({ cpu, operands }: Decoded, index: number) => readVector(cpu, operands[index]);
const isRegister = (text = '') => isVector(text) || REGISTERS.has(text);

/**
 * An operand in the destination's shape. An immediate or a single lane is repeated, and narrower lanes are widened:
 * those of the upper half, if the mnemonic ends in 2.
 */
function shaped(decoded: Decoded, index: number, to: Vector): Value {
  const { cpu, mnemonic, operands } = decoded;
  if (!isRegister(operands[index]))
    return repeat(flexible(cpu, to.lane, operands[index], operands[index + 1]), to.width);
  const [from, value] = [vector(operands[index]), whole(decoded, index)];
  const resize = (lane: Value) => extend(lane, to.lane, mnemonic.startsWith('s'));
  if (from.width === from.lane) return repeat(resize(value), to.width);
  if (from.lane === to.lane) return value;
  const lanes = lanesOf(value, from.lane);
  return fromLanes((mnemonic.endsWith('2') ? lanes.slice(lanes.length / 2) : lanes).map(resize));
}

const unary = (change: (lane: Value) => Value) =>
  produce((decoded, to) => fromLanes(lanesOf(shaped(decoded, 1, to), to.lane).map(change)));

/** With `accumulate`, each result is combined into the destination's lane. */
const binary = (combine: Combine, accumulate?: Combine) =>
  produce((decoded, to) => {
    const result = zipLanes(shaped(decoded, 1, to), shaped(decoded, 2, to), to.lane, combine);
    return accumulate ? zipLanes(whole(decoded, 0), result, to.lane, accumulate) : result;
  });

/** Bitwise operations name bytes, but most work on words. With an immediate they change the destination. */
const bitwise = (combine: Combine) =>
  produce((decoded, to) => {
    const [a, b] = isRegister(decoded.operands[1]) ? [1, 2] : [0, 1];
    return zipLanes(whole(decoded, a), shaped(decoded, b, to), 32, combine);
  });

/** Takes the bits of one operand where another is set, and else those of the third. */
const bitSelect = (mask: number, set: number, clear: number) =>
  produce((decoded) => {
    const chosen = zipLanes(whole(decoded, set), whole(decoded, mask), 32, combining('and'));
    return zipLanes(chosen, zipLanes(whole(decoded, clear), whole(decoded, mask), 32, andNot), 32, combining('or'));
  });

const comparison = (test: Combine) => binary((a, b) => maskOf(test(a, b), a.width));

/** The forms that end in 2 fill the upper half and keep the lower. */
const narrowing = (compute: (decoded: Decoded, from: Vector) => Value, upper = false) =>
  produce((decoded, to) => {
    const from = vector(decoded.operands[1]);
    const half = fromLanes(
      lanesOf(compute(decoded, from), from.lane).map((lane) => bits(lane, upper ? to.lane : 0, to.lane)),
    );
    return decoded.mnemonic.endsWith('2') ? join(half, bits(whole(decoded, 0), 0, 64)) : half;
  });

const lanesIn = (decoded: Decoded, ...indices: number[]) =>
  indices.flatMap((index) => lanesOf(whole(decoded, index), vector(decoded.operands[index]).lane));

const widened = (decoded: Decoded, to: Vector, ...indices: number[]) =>
  lanesIn(decoded, ...indices).map((lane) => extend(lane, to.lane, decoded.mnemonic.startsWith('s')));

const across = (combine: Combine) => produce((decoded, to) => widened(decoded, to, 1).reduce(combine));

const pairwise = (combine: Combine, accumulates = false) =>
  produce((decoded, to) => {
    const lanes = widened(decoded, to, ...(decoded.operands.length > 2 ? [1, 2] : [1]));
    const result = fromLanes(
      lanes.flatMap((lane, index) => (index % 2 ? [] : [combine(lane, lanes[index + 1] ?? lane)])),
    );
    return accumulates ? zipLanes(whole(decoded, 0), result, to.lane, combining('add')) : result;
  });

/** A negative count shifts to the right. */
const shiftBy =
  (right: 'lshr' | 'ashr'): Combine =>
  (a, b) => {
    const count = extend(bits(b, 0, 8), a.width, true);
    return select(isNegative(count), operate(right, a, negate(count)), operate('shl', a, count));
  };

const shiftInsert = (op: 'shl' | 'lshr') =>
  produce((decoded, to) => {
    const moved = (lane: Value) => withNumber(op, lane, number(decoded, 2));
    const kept = (old: Value) => andNot(old, moved(literal(-1, to.lane)));
    return zipLanes(whole(decoded, 0), whole(decoded, 1), to.lane, (old, lane) =>
      operate('or', kept(old), moved(lane)),
    );
  });

const lookUp = produce((decoded) => {
  const table = registerList(decoded.operands[1]).flatMap((name) => lanesOf(readVector(decoded.cpu, name), 8));
  const indices = lanesIn(decoded, 2);
  if (indices.some(({ op }) => op !== 'const')) throw new Unreadable();
  return fromLanes(indices.map((index) => table[Number(index.number)] ?? literal(0, 8)));
});

const [add, subtract, multiply] = [combining('add'), combining('sub'), combining('mul')];

function* generated(): Generator<[string, Semantics]> {
  for (const [sign, right] of [
    ['s', 'ashr'],
    ['u', 'lshr'],
  ] as const) {
    const long = {
      addl: binary(add),
      addw: binary(add),
      subl: binary(subtract),
      subw: binary(subtract),
      mull: binary(multiply),
      mlal: binary(multiply, add),
      mlsl: binary(multiply, subtract),
      shll: binary(combining('shl')),
      xtl: unary((lane) => lane),
    };
    for (const [name, semantics] of Object.entries(long))
      for (const half of ['', '2']) yield [sign + name + half, semantics];
    yield [`${sign}shr`, binary(combining(right))];
    yield [`${sign}sra`, binary(combining(right), add)];
    yield [`${sign}shl`, binary(shiftBy(right))];
    yield [`${sign}addlv`, across(add)];
    yield [`${sign}addlp`, pairwise(add)];
    yield [`${sign}adalp`, pairwise(add, true)];
    yield [`${sign}mov`, produce((decoded, to) => extend(whole(decoded, 1), to.width, sign === 's'))];
  }
  for (const [name, combine] of Object.entries(EXTREMES)) {
    yield [name, binary(combine)];
    yield [`${name}v`, across(combine)];
    yield [`${name}p`, pairwise(combine)];
  }
  for (const half of ['', '2']) {
    const wide = (combine: Combine) => (d: Decoded, from: Vector) =>
      zipLanes(whole(d, 1), shaped(d, 2, from), from.lane, combine);
    yield [`xtn${half}`, narrowing((decoded) => whole(decoded, 1))];
    yield [`shrn${half}`, narrowing(wide(combining('lshr')))];
    yield [`addhn${half}`, narrowing(wide(add), true)];
    yield [`shll${half}`, binary(combining('shl'))];
  }
  for (const part of [0, 1]) {
    const half = (decoded: Decoded, index: number, to: Vector) =>
      bits(whole(decoded, index), (part * to.width) / 2, to.width / 2);
    const alternate = (decoded: Decoded, ...indices: number[]) =>
      fromLanes(lanesIn(decoded, ...indices).filter((_, n) => n % 2 === part));
    yield [`zip${part + 1}`, produce((decoded, to) => interleave(half(decoded, 1, to), half(decoded, 2, to), to.lane))];
    yield [`uzp${part + 1}`, produce((decoded) => alternate(decoded, 1, 2))];
    yield [
      `trn${part + 1}`,
      produce((decoded, to) => interleave(alternate(decoded, 1), alternate(decoded, 2), to.lane)),
    ];
  }
  for (const width of [16, 32, 64])
    yield [
      `rev${width}`,
      produce((decoded, to) =>
        fromLanes(lanesOf(whole(decoded, 1), width).map((group) => reverseLanes(group, to.lane))),
      ),
    ];
}

const copy = produce((decoded) => whole(decoded, 1));
const broadcast = produce((decoded, to) => shaped(decoded, 1, to));
const complement = produce((decoded, to) => fromLanes(lanesOf(shaped(decoded, 1, to), 32).map(invert)));

/** Integer NEON instructions. */
export const VECTORS: Readonly<Record<string, Semantics>> = {
  ...Object.fromEntries(generated()),
  mov: copy,
  ins: copy,
  dup: broadcast,
  movi: broadcast,
  mvni: complement,
  mvn: complement,
  not: complement,
  neg: unary(negate),
  abs: unary(absolute),
  cnt: unary(countOnes),
  add: binary(add),
  sub: binary(subtract),
  mul: binary(multiply),
  mla: binary(multiply, add),
  mls: binary(multiply, subtract),
  shl: binary(combining('shl')),
  sli: shiftInsert('shl'),
  sri: shiftInsert('lshr'),
  and: bitwise(combining('and')),
  orr: bitwise(combining('or')),
  eor: bitwise(combining('xor')),
  bic: bitwise(andNot),
  orn: bitwise((a, b) => operate('or', a, invert(b))),
  bsl: bitSelect(0, 1, 2),
  bit: bitSelect(2, 1, 0),
  bif: bitSelect(2, 0, 1),
  cmeq: comparison((a, b) => relate('eq', a, b)),
  cmgt: comparison((a, b) => relate('slt', b, a)),
  cmlt: comparison((a, b) => relate('slt', a, b)),
  cmge: comparison((a, b) => invert(relate('slt', a, b))),
  cmle: comparison((a, b) => invert(relate('slt', b, a))),
  cmhi: comparison((a, b) => relate('ult', b, a)),
  cmhs: comparison((a, b) => invert(relate('ult', a, b))),
  cmtst: comparison((a, b) => invert(isZero(operate('and', a, b)))),
  addv: across(add),
  addp: pairwise(add),
  tbl: lookUp,
  ext: produce((decoded, to) =>
    fromLanes(lanesIn(decoded, 1, 2).slice(number(decoded, 3), number(decoded, 3) + to.width / 8)),
  ),
};
