import { Unreadable } from '../limits.js';
import {
  bits,
  extend,
  fromLanes,
  insert,
  lanesOf,
  repeat,
  select,
  unmodelled,
  unmodelledFlags,
  type Value,
} from '../values/index.js';
import { LANE_OPERATIONS, LANE_WIDTHS, type LaneOperation } from './lanes.js';
import { at, type Decoded, immediate, isVector, named, read, type Semantics, stream, write } from './operands.js';

const FLOAT_WIDTHS: Readonly<Record<string, number>> = { ss: 32, sd: 64 };

const isAvx = ({ instruction }: Decoded) => instruction.mnemonic.startsWith('v');

/** The source that may be in memory, which follows any immediate. */
const sourceOf = (decoded: Decoded) =>
  at(decoded, decoded.operands.length > 2 && at(decoded, 0).kind === 'immediate' ? 1 : 0);

/** The other source. SSE uses the destination; AVX names it just before the destination. */
const baseOf = (decoded: Decoded) => {
  const operand = at(decoded, isAvx(decoded) ? -2 : -1);
  return read(decoded.cpu, operand === sourceOf(decoded) && operand.kind === 'memory' ? at(decoded, -1) : operand, 128);
};

const produce =
  (compute: (decoded: Decoded) => Value): Semantics =>
  (decoded) =>
    write(decoded.cpu, at(decoded, -1), compute(decoded));

const transform = (width: number, change = (value: Value) => value) =>
  produce((decoded) => change(read(decoded.cpu, at(decoded, 0), width)));

const lanewise = (name: string, operation: LaneOperation) =>
  produce((decoded) => {
    const isShift = /^ps[lr][la]/.test(name);
    const control = !isShift && at(decoded, 0).kind === 'immediate' ? immediate(decoded) : 0;
    if (name === 'permilps' && at(decoded, 0).kind !== 'immediate') throw new Unreadable();
    const a = isShift ? read(decoded.cpu, at(decoded, isAvx(decoded) ? -2 : -1), 128) : baseOf(decoded);
    return operation(a, read(decoded.cpu, isShift ? at(decoded, 0) : sourceOf(decoded), 128), control);
  });

/** Moves one part of a register to or from memory. */
const movePart = (low: number, width: number, loadClears: boolean) =>
  produce((decoded) => {
    const { cpu } = decoded;
    const from = at(decoded, 0);
    if (at(decoded, -1).kind === 'memory') return bits(read(cpu, from, 128), low, width);
    const part = read(cpu, from, width);
    return loadClears && from.kind === 'memory' ? part : insert(baseOf(decoded), low, part);
  });

const lanePosition = (decoded: Decoded, width: number) => (immediate(decoded) * width) % 128;

const extractLane = (width: number) =>
  produce((decoded) => {
    const lane = bits(read(decoded.cpu, at(decoded, 1), 128), lanePosition(decoded, width), width);
    return at(decoded, -1).kind === 'memory' ? lane : extend(lane, 64);
  });

const signBits = (width: number) =>
  transform(128, (value) => extend(fromLanes(lanesOf(value, width).map((lane) => bits(lane, width - 1, 1))), 32));

/** Takes each lane from the source if the mask's lane is negative. SSE has the mask in `xmm0`. */
const blendByMask = (width: number) =>
  produce((decoded) => {
    const mask = read(decoded.cpu, decoded.operands.length > 2 ? at(decoded, 0) : named('%xmm0'), 128);
    const [base, source] = [baseOf(decoded), read(decoded.cpu, at(decoded, isAvx(decoded) ? -3 : -2), 128)];
    const pick = (lane: Value, low: number) => select(bits(mask, low + width - 1, 1), bits(source, low, width), lane);
    return fromLanes(lanesOf(base, width).map((lane, index) => pick(lane, index * width)));
  });

function* sized(): Generator<[string, Semantics]> {
  for (const [name, operation] of Object.entries(LANE_OPERATIONS)) yield [name, lanewise(name, operation)];
  for (const name of ['movaps', 'movups', 'movapd', 'movupd', 'movdqa', 'movdqu', 'movntdqa'])
    yield [name, transform(128)];
  for (const name of ['movntdq', 'movntps', 'movntpd']) yield [name, (decoded) => stream(decoded, 128)];
  for (const [letter, width] of Object.entries(LANE_WIDTHS)) {
    yield [`pextr${letter}`, extractLane(width)];
    yield [`pinsr${letter}`, produce((d) => insert(baseOf(d), lanePosition(d, width), read(d.cpu, at(d, 1), width)))];
    yield [`pbroadcast${letter}`, transform(width, (lane) => repeat(lane, 128))];
    for (const [wideLetter, wide] of Object.entries(LANE_WIDTHS).filter(([, other]) => other > width)) {
      for (const sign of 'sz') {
        const widen = (value: Value) =>
          fromLanes(lanesOf(value, width).map((lane) => extend(lane, wide, sign === 's')));
        yield [`pmov${sign}x${letter}${wideLetter}`, transform((128 / wide) * width, widen)];
      }
    }
  }
}

function* floats(): Generator<[string, Semantics]> {
  for (const [type, width] of Object.entries(FLOAT_WIDTHS)) {
    const scalar = (name: string, from: number, binary: boolean) =>
      produce((decoded) => {
        const [base, source] = [baseOf(decoded), read(decoded.cpu, at(decoded, 0), from)];
        return insert(base, 0, unmodelled(name, width, binary ? [bits(base, 0, width), source] : [source]));
      });
    for (const name of ['add', 'sub', 'mul', 'div', 'min', 'max']) yield [name + type, scalar(`f${name}`, width, true)];
    yield [`sqrt${type}`, scalar('fsqrt', width, false)];
    yield [`mov${type}`, movePart(0, width, true)];
    yield [`movnt${type}`, (decoded) => stream(decoded, width)];
    yield width === 64 ? ['cvtss2sd', scalar('fpext', 32, false)] : ['cvtsd2ss', scalar('fptrunc', 64, false)];
    yield [`cvtsi2${type}`, (decoded) => scalar('sitofp', decoded.width, false)(decoded)];
    yield [
      `cvtt${type}2si`,
      (decoded) => transform(width, (value) => unmodelled('fptosi', decoded.width, [value]))(decoded),
    ];
    const compare: Semantics = (decoded) =>
      decoded.cpu.setFlags(
        unmodelledFlags(
          'fcmp',
          [1, 0].map((index) => read(decoded.cpu, at(decoded, index), width)),
        ),
      );
    yield [`comi${type}`, compare];
    yield [`ucomi${type}`, compare];
  }
}

/** SSE instructions, by their names without AVX's `v`. */
export const VECTORS: Readonly<Record<string, Semantics>> = {
  ...Object.fromEntries([...sized(), ...floats()]),
  movq: transform(64),
  movd: (decoded) => transform(decoded.width === 64 ? 64 : 32)(decoded),
  movlps: movePart(0, 64, false),
  movlpd: movePart(0, 64, false),
  movhps: movePart(64, 64, false),
  movhpd: movePart(64, 64, false),
  movddup: transform(64, (lane) => repeat(lane, 128)),
  broadcastss: transform(32, (lane) => repeat(lane, 128)),
  extractps: extractLane(32),
  pblendvb: blendByMask(8),
  blendvps: blendByMask(32),
  blendvpd: blendByMask(64),
  pmovmskb: signBits(8),
  movmskps: signBits(32),
  movmskpd: signBits(64),
};

/** These use memory or registers that they do not name. */
const IMPLICIT = /maskmov|pcmp[ei]str|gather|scatter|sha|enc|dec/;

/** A vector instruction that is not modelled. With only registers as operands it cannot touch shared memory. */
export function unmodelledVector(decoded: Decoded): void {
  const { cpu, instruction, operands } = decoded;
  const name = instruction.mnemonic;
  if (!operands.some(isVector) || operands.some(({ kind }) => kind === 'memory') || IMPLICIT.test(name))
    throw new Unreadable();
  const widthOf = (operand: (typeof operands)[number]) =>
    operand.kind === 'register' ? Math.min(operand.width, 128) : 8;
  const args = operands.map((operand) => read(cpu, operand, widthOf(operand)));
  if (/test|comi/.test(name)) cpu.setFlags(unmodelledFlags(name, args));
  else write(cpu, at(decoded, -1), unmodelled(name, widthOf(at(decoded, -1)), args));
}
