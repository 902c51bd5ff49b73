import {
  andNot,
  bits,
  type Combine,
  combining,
  EXTREMES,
  extend,
  fromLanes,
  highProduct,
  insert,
  interleave,
  lanesOf,
  literal,
  maskOf,
  operate,
  relate,
  select,
  type Value,
  widenedProduct,
  zipLanes,
} from '../values/index.js';

/** `a` is the destination's old value, or the first source of an AVX form. `control` is the immediate. */
export type LaneOperation = (a: Value, b: Value, control: number) => Value;

export const LANE_WIDTHS: Readonly<Record<string, number>> = { b: 8, w: 16, d: 32, q: 64 };

const each =
  (width: number, combine: Combine): LaneOperation =>
  (a, b) =>
    zipLanes(a, b, width, combine);

const unpack =
  (half: number, width: number): LaneOperation =>
  (a, b) =>
    interleave(bits(a, half, 64), bits(b, half, 64), width);

const pack =
  (width: number, signed: boolean): LaneOperation =>
  (a, b) => {
    const [least, most] = signed ? [-(2 ** (width - 1)), 2 ** (width - 1) - 1] : [0, 2 ** width - 1];
    const clamp = (lane: Value) => {
      if (lane.op === 'zext' && lane.args[0]?.width === width && !signed) return lane;
      return EXTREMES.smin(EXTREMES.smax(lane, literal(least, lane.width)), literal(most, lane.width));
    };
    return fromLanes([...lanesOf(a, 2 * width), ...lanesOf(b, 2 * width)].map((lane) => bits(clamp(lane), 0, width)));
  };

/** Lane `i` of the result is the lane of `sources[i]` that the `i`th field of `control` names. */
function shuffle(sources: readonly Value[], control: number): Value {
  const fieldBits = Math.log2(sources.length);
  return fromLanes(
    sources.map((source, index) => {
      const width = source.width / sources.length;
      return bits(source, width * ((control >> (fieldBits * index)) & (sources.length - 1)), width);
    }),
  );
}

const shuffleFour = (source: Value, control: number) => shuffle([source, source, source, source], control);

const blend =
  (width: number): LaneOperation =>
  (a, b, control) =>
    fromLanes(lanesOf(a, width).map((lane, index) => ((control >> index) & 1 ? bits(b, index * width, width) : lane)));

/** A count of the lane's width or more gives zero, or the sign. */
function shiftLanes(op: 'shl' | 'lshr' | 'ashr', width: number): LaneOperation {
  return (a, b) => {
    const count = bits(EXTREMES.umin(bits(b, 0, 64), literal(width, 64)), 0, width);
    return fromLanes(lanesOf(a, width).map((lane) => operate(op, lane, count)));
  };
}

const slideBytes = (bytes: readonly Value[], from: number) =>
  fromLanes(Array.from({ length: 16 }, (_, index) => bytes[from + index] ?? literal(0, 8)));

const sumOf = (values: readonly Value[]) => values.reduce(combining('add'));
const distance: Combine = (x, y) => operate('sub', EXTREMES.umax(x, y), EXTREMES.umin(x, y));

function pickByte(table: Value, index: Value): Value {
  if (index.op === 'const') return index.number > 127n ? literal(0, 8) : bits(table, 8 * Number(index.number & 15n), 8);
  const position = operate('shl', extend(bits(index, 0, 4), 128), literal(3, 128));
  return select(bits(index, 7, 1), literal(0, 8), bits(operate('lshr', table, position), 0, 8));
}

function* sized(): Generator<[string, LaneOperation]> {
  for (const [letter, width] of Object.entries(LANE_WIDTHS)) {
    yield [`padd${letter}`, each(width, combining('add'))];
    yield [`psub${letter}`, each(width, combining('sub'))];
    yield [`pcmpeq${letter}`, each(width, (x, y) => maskOf(relate('eq', x, y), width))];
    yield [`pcmpgt${letter}`, each(width, (x, y) => maskOf(relate('slt', y, x), width))];
    yield [`psubus${letter}`, each(width, (x, y) => operate('sub', EXTREMES.umax(x, y), y))];
    yield [`pmaxs${letter}`, each(width, EXTREMES.smax)];
    yield [`pmins${letter}`, each(width, EXTREMES.smin)];
    yield [`pmaxu${letter}`, each(width, EXTREMES.umax)];
    yield [`pminu${letter}`, each(width, EXTREMES.umin)];
    yield [`pmull${letter}`, each(width, combining('mul'))];
    yield [`psll${letter}`, shiftLanes('shl', width)];
    yield [`psrl${letter}`, shiftLanes('lshr', width)];
    yield [`psra${letter}`, shiftLanes('ashr', width)];
    yield [`psllv${letter}`, each(width, combining('shl'))];
    yield [`psrlv${letter}`, each(width, combining('lshr'))];
    yield [`psrav${letter}`, each(width, combining('ashr'))];
  }
  for (const [side, half] of Object.entries({ l: 0, h: 64 })) {
    for (const [letters, width] of Object.entries({ bw: 8, wd: 16, dq: 32, qdq: 64 }))
      yield [`punpck${side}${letters}`, unpack(half, width)];
    yield [`unpck${side}ps`, unpack(half, 32)];
    yield [`unpck${side}pd`, unpack(half, 64)];
  }
  const bitwise = {
    and: combining('and'),
    or: combining('or'),
    xor: combining('xor'),
    andn: ((x, y) => andNot(y, x)) as Combine,
  };
  for (const [name, combine] of Object.entries(bitwise)) {
    for (const mnemonic of [`p${name}`, `${name}ps`, `${name}pd`]) yield [mnemonic, each(32, combine)];
  }
}

/** SSE instructions that combine two whole vectors. */
export const LANE_OPERATIONS: Readonly<Record<string, LaneOperation>> = {
  ...Object.fromEntries(sized()),
  pmuludq: each(64, (x, y) => widenedProduct(bits(x, 0, 32), bits(y, 0, 32), false)),
  pmuldq: each(64, (x, y) => widenedProduct(bits(x, 0, 32), bits(y, 0, 32), true)),
  pmulhw: each(16, (x, y) => highProduct(x, y, true)),
  pmulhuw: each(16, (x, y) => highProduct(x, y, false)),
  pmaddwd: each(32, (x, y) => sumOf([0, 16].map((low) => widenedProduct(bits(x, low, 16), bits(y, low, 16), true)))),
  psadbw: each(64, (x, y) => sumOf(lanesOf(zipLanes(x, y, 8, distance), 8).map((lane) => extend(lane, 64)))),
  packuswb: pack(8, false),
  packusdw: pack(16, false),
  packsswb: pack(8, true),
  packssdw: pack(16, true),
  pslldq: (a, b) => slideBytes(lanesOf(a, 8), -Number(b.number)),
  psrldq: (a, b) => slideBytes(lanesOf(a, 8), Number(b.number)),
  palignr: (a, b, control) => slideBytes([...lanesOf(b, 8), ...lanesOf(a, 8)], control),
  pshufb: (a, b) => fromLanes(lanesOf(b, 8).map((index) => pickByte(a, index))),
  pshufd: (_a, b, control) => shuffleFour(b, control),
  permilps: (_a, b, control) => shuffleFour(b, control),
  pshuflw: (_a, b, control) => insert(b, 0, shuffleFour(bits(b, 0, 64), control)),
  pshufhw: (_a, b, control) => insert(b, 64, shuffleFour(bits(b, 64, 64), control)),
  shufps: (a, b, control) => shuffle([a, a, b, b], control),
  shufpd: (a, b, control) => shuffle([a, b], control),
  movlhps: unpack(0, 64),
  movhlps: (a, b) => insert(a, 0, bits(b, 64, 64)),
  movshdup: (_a, b) => shuffleFour(b, 0xf5),
  movsldup: (_a, b) => shuffleFour(b, 0xa0),
  pblendw: blend(16),
  pblendd: blend(32),
  blendps: blend(32),
  blendpd: blend(64),
};
