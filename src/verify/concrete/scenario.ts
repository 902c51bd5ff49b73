import { type Expr, FLAT_SPACE, type Program, type Scenario } from '../../program/index.js';
import { type Code, operandsOf } from '../code/index.js';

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

/** Further apart than any 32-bit index reaches. */
export const symbolAddress = (name: string): bigint => (BigInt((hashText(name) >>> 9) + 256) << 39n) + (1n << 38n);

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

function sampleNumber(sample: number, index: number, constants: readonly bigint[]): bigint {
  const dice = mix(sample, index);
  if (sample < 3) return BigInt(TRIP_COUNTS[sample] ?? 0);
  const kind = dice % 16;
  const choice = dice >>> 4;
  if (kind < 3) return 0n;
  if (kind < 12) return BigInt(TRIP_COUNTS[choice % TRIP_COUNTS.length] ?? 0);
  if (kind === 12) return BigInt(-1 - (choice % 4));
  return kind === 13 ? BigInt(mix(dice)) : (constants[choice % constants.length] ?? 0n) + BigInt((choice >>> 12) % 2);
}

function samplePointers(sample: number, { parameters }: Program, index: number): bigint {
  const { pointer } = parameters[index] ?? {};
  const dice = mix(sample, index, 1);
  if (pointer?.nullable && sample > 5 && dice % 16 === 0) return 0n;
  const twin = parameters.findIndex((other) => other.pointer?.type === pointer?.type);
  return objectAddress(sample % 3 === 2 ? twin : index);
}

/** A pointer that another thread left. In flat memory those of different types must not meet, so each is its own object. */
export function loadedPointer(source: Code, { seed }: Scenario, dice: number): bigint {
  if (dice % 8 === 0 && seed > 1) return 0n;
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
