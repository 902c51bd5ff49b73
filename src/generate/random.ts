import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** A whole number from 0 to `bound - 1`. */
  below(bound: number): number;
  chance(percent: number): boolean;
  pick<T>(items: readonly T[]): T;
}

/** The seed is hashed, so that neighbouring and very large seeds all give unrelated streams. */
export function createRandom(seed: number): Random {
  const digest = createHash('sha256').update(String(seed)).digest();
  const source = xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => digest.readInt32LE(offset)));
  const below = (bound: number) => uniformInt(source, 0, bound - 1);
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick<T>(items: readonly T[]) {
      if (items.length === 0) throw new RangeError('nothing to pick from');
      return items[below(items.length)] as T;
    },
  };
}
