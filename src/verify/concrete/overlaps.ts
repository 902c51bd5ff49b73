import type { Overlap } from '../../program/index.js';

/** Whether the overlap lets the inner pointer lie this many bytes after the outer. */
export function allows({ first, step, count, period, size }: Overlap, distance: bigint): boolean {
  if (size !== undefined && (distance < 0n || distance >= size)) return false;
  const rest = Number((((distance - BigInt(first)) % BigInt(period)) + BigInt(period)) % BigInt(period));
  return rest % step === 0 && rest / step < count;
}

/** Small indices are the likely ones. */
const NEAR = [0, 1, -1, 2, 3, -2];

/** One of the distances that the overlap allows. */
export function sampleDistance(overlap: Overlap, dice: number): bigint {
  const { first, step, count, period } = overlap;
  const start = first + step * (dice % Math.min(count, NEAR.length));
  const shifted = BigInt(start + period * (NEAR[(dice >>> 8) % NEAR.length] ?? 0));
  return allows(overlap, shifted) ? shifted : BigInt(start);
}
