import { type Expr, FLAT_SPACE, type Program, type Scenario } from '../../program/index.js';
import { type Code, operandsOf } from '../code/index.js';
import { sampleDistance } from './overlaps.js';

export { allows } from './overlaps.js';

/** A key of `Scenario.chosen`: the result of the sync with this number in the run. */
export const syncKey = (count: number) => `sync ${count}`;
/** The result of every run of the sync at this position of the reference. */
export const siteKey = (position: number) => `site ${position}`;
/** One byte in one version of memory, or in all. */
export const byteKey = (version: bigint | 'any', space: string, object: bigint, address: bigint) =>
  `byte ${version} ${object} ${address} ${space}`;

/** A 32-bit hash. What other threads do has to depend on where and when, not on the order of the questions. */
export function mix(...parts: readonly number[]): number {
  let hash = 0x9e3779b9;
  for (const part of parts) {
    hash = Math.imul(hash ^ part, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    hash ^= hash >>> 16;
  }
  return hash >>> 0;
}

export const hashText = (text: string): number => mix(...Array.from(text, (letter) => letter.charCodeAt(0)));
export const hashNumber = (value: bigint): number =>
  mix(Number(BigInt.asUintN(32, value)), Number(BigInt.asUintN(32, value >> 32n)));

/** Far apart and unevenly spaced, so that no likely index leads from one object into another. */
export const objectAddress = (index: number): bigint =>
  BigInt(index + 1) * 0x0953_7c00n + BigInt(index * index) * 0x1_0400n;

/** Symbols are further apart than any 32-bit index reaches. */
const SYMBOL_BITS = 39n;

export const symbolAddress = (name: string): bigint =>
  (BigInt((hashText(name) >>> 9) + 256) << SYMBOL_BITS) + (1n << (SYMBOL_BITS - 1n));

const dictionaries = new WeakMap<Code, bigint[]>();

/** The constants of a program, which its branches are likely to ask for. */
export function constantsOf(code: Code): readonly bigint[] {
  const known = dictionaries.get(code);
  if (known) return known;
  const found = new Set([0n, 1n]);
  const visit = (expr: Expr): void => {
    if (expr.op === 'const') found.add(BigInt.asIntN(Math.max(expr.width, 2), expr.value));
    else if ('args' in expr) expr.args.forEach(visit);
  };
  for (const step of code.steps) operandsOf(step).forEach(visit);
  dictionaries.set(code, [...found]);
  return [...found];
}

/** Trip counts on both sides of common unroll factors. */
const TRIP_COUNTS = [1, 2, 7, 0, 3, 13, 6, 5, 4, 9, 12, 8, 19, 33];

/** Later samples try every small number, to get into each copy of an unrolled loop. */
export const FIRST_SWEEP = 64;

function sampleNumber(sample: number, index: number, constants: readonly bigint[]): bigint {
  const dice = mix(sample, index);
  if (sample < 3) return BigInt(TRIP_COUNTS[sample] ?? 0);
  const kind = dice % 16;
  const choice = dice >>> 4;
  if (sample >= FIRST_SWEEP && kind > 2) return BigInt(choice % (kind < 6 ? 4 : kind < 14 ? 24 : 140));
  if (kind < 3) return 0n;
  if (kind < 12) return BigInt(TRIP_COUNTS[choice % TRIP_COUNTS.length] ?? 0);
  if (kind === 12) return BigInt(-1 - (choice % 4));
  return kind === 13 ? BigInt(mix(dice)) : (constants[choice % constants.length] ?? 0n) + BigInt((choice >>> 12) % 2);
}

/** The object that loaded pointers share in a sample where they take part in an overlap. */
const SHARED_OBJECT = 64;

/** Every third sample takes one of the program's overlaps, each in turn. This gives where its two sides then point. */
function overlapping({ overlaps = [], parameters }: Program, sample: number, pointee: string | undefined): bigint[] {
  if (sample % 3 !== 1 || sample < 3 || overlaps.length === 0) return [];
  const telling = overlaps.filter(({ idle }) => !idle);
  const overlap = telling[Math.floor(sample / 3) % telling.length];
  if (!overlap) return [];
  const { inner, outer, size } = overlap;
  const parameter = parameters.findIndex(({ pointer }) => pointer?.pointee === outer);
  const start = size === undefined ? objectAddress(parameter < 0 ? SHARED_OBJECT : parameter) : symbolAddress(outer);
  return [
    ...(pointee === inner ? [start + sampleDistance(overlap, mix(sample, 3))] : []),
    ...(pointee === outer ? [start] : []),
  ];
}

/** Whether an access has left the global that its pointer was placed in, which is undefined. */
export function leavesGlobal({ overlaps = [] }: Program, address: bigint, bytes: number): boolean {
  return overlaps.some(({ outer, size }) => {
    if (size === undefined || address >> SYMBOL_BITS === 0n) return false;
    const start = symbolAddress(outer);
    return address >> SYMBOL_BITS === start >> SYMBOL_BITS && (address < start || address - start > size - bytes);
  });
}

function samplePointers(sample: number, program: Program, index: number): bigint {
  const { parameters } = program;
  const { pointer } = parameters[index] ?? {};
  const [shared] = overlapping(program, sample, pointer?.pointee);
  if (shared !== undefined) return shared;
  const dice = mix(sample, index, 1);
  if (pointer?.nullable && sample > 5 && dice % 16 === 0) return 0n;
  const twin = parameters.findIndex((other) => other.pointer?.type === pointer?.type);
  return objectAddress(sample % 3 === 2 ? twin : index);
}

/** A pointer that another thread left. In flat memory each is its own object, unless the sample overlaps it. */
export function loadedPointer(source: Code, { seed }: Scenario, dice: number, pointee?: string): bigint {
  if (dice % 8 === 0 && seed > 1) return 0n;
  const places = overlapping(source.program, seed, pointee);
  const shared = dice % 4 === 1 ? undefined : places[(dice >>> 3) % places.length];
  if (shared !== undefined) return shared;
  const flat = source.steps.some((step) => 'location' in step && step.location.space === FLAT_SPACE);
  return flat ? 0x8000_0000n + BigInt((dice >>> 3) % 2039) * 0x10_0000n : objectAddress((dice >>> 3) % 5);
}

/** The seeded scenario with this number. The first few have short loops, so that witnesses are short. */
export function sampleScenario(code: Code, sample: number): Scenario {
  const inputs = code.program.parameters.map(({ pointer, width }, index) =>
    pointer
      ? samplePointers(sample, code.program, index)
      : BigInt.asUintN(width, sampleNumber(sample, index, constantsOf(code))),
  );
  return { seed: sample, inputs: inputs.map(String) };
}
