import type { Domain, Place } from './domain.js';

// Sets of a place's bytes, as masks in which bit `n` is the byte at offset `n`.

export const allBytes = ({ width }: Place<unknown>): number => 2 ** (width / 8) - 1;

/** The bytes of `place` that `other` covers. Unless `exact`, only those that it is known to. */
export function sharedBytes<V>(domain: Domain<V>, place: Place<V>, other: Place<V>, exact = false): number {
  if (place.space !== other.space) return 0;
  const at = exact ? domain.overlap(other, place) : domain.knownOverlap(other, place);
  if (at === undefined) return 0;
  return (at < 0 ? allBytes(other) >> -at : allBytes(other) << at) & allBytes(place);
}

/** Cuts a place into runs of bytes that are all inside the mask, or all outside. */
export function runsOf(place: Place<unknown>, mask: number): { from: number; to: number; inside: boolean }[] {
  const runs: { from: number; to: number; inside: boolean }[] = [];
  for (let byte = 0; byte < place.width / 8; byte++) {
    const [inside, last] = [((mask >> byte) & 1) === 1, runs.at(-1)];
    if (last?.inside === inside) last.to++;
    else runs.push({ from: byte, to: byte + 1, inside });
  }
  return runs;
}
