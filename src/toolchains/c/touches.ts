import { FLAT_SPACE, type Program } from '../../program/index.js';
import type { Access } from './locals.js';
import { type Grid, gcd, modulo, type Origins, originsIn } from './origins.js';

/** The bytes that one access may touch, counted from a base. */
export interface Touch extends Grid {
  readonly base: string;
  readonly bytes: number;
  readonly access: Access;
}

export const accessesOf = (program: Program): Access[] =>
  program.blocks.flatMap(({ statements }) =>
    statements.filter((step): step is Access => 'location' in step && step.location.space === FLAT_SPACE),
  );

export const touchesOf = (access: Access, origins: Origins): Touch[] =>
  [...origins].map(([base, grid]) => ({ ...grid, base, bytes: access.location.width / 8, access }));

export function touchesIn(program: Program, originsOf = originsIn(program)): Map<string, Touch[]> {
  const byBase = new Map<string, Touch[]>();
  for (const access of accessesOf(program))
    for (const touch of touchesOf(access, originsOf(access.location.address))) {
      const known = byBase.get(touch.base) ?? [];
      byBase.set(touch.base, known);
      known.push(touch);
    }
  return byBase;
}

/** Whether two touches of one base may share a byte. */
export function mayMeet(a: Touch, b: Touch): boolean {
  const [distance, step] = [a.phase - b.phase, gcd(a.step, b.step)];
  if (step === 0) return distance > -a.bytes && distance < b.bytes;
  return modulo(distance, step) < b.bytes || modulo(-distance, step) < a.bytes;
}

/** Past this many, the places that an indexed access may start at are not looked at. */
const MAX_STARTS = 256;

/** The offsets that the touch may start at within one element of an array, or none if they are too many. */
export function startsWithin({ phase, step }: Touch, size: number): number[] {
  const stride = gcd(step, size);
  const count = size / stride > MAX_STARTS ? 0 : size / stride;
  return Array.from({ length: count }, (_, index) => modulo(phase, stride) + index * stride);
}
