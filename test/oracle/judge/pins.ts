// A context may pin what an atomic read of the function sees, which stands in for a caller that spins until it does.
// For a lock, that is which thread had it last. For a spin, it is the value that ends it or keeps it going.
import { type Code, flatten, isSync, isSyncRead, locationOf, type Pair } from '../language/syntax.js';
import type { PinsOf } from '../models/compile.js';
import { MAX_PINS } from '../models/machine.js';

export interface Pinning {
  readonly source: PinsOf;
  readonly target: PinsOf;
  /** The slots of reads whose location has the same atomic accesses, in the same order, in both programs. */
  readonly firm: number;
  /** The ways to pin all the reads: a duplicated one by its first copy, or by its last. */
  readonly loose: readonly number[];
}

const accessesOf = (code: Code, location: string) =>
  flatten(code)
    .filter((it) => isSync(it) && locationOf(it) === location)
    .map(({ line, op }) => `${line}:${op}`)
    .join();

export function pinningOf({ source, target }: Pair): Pinning {
  const compiled = flatten(target).filter(isSyncRead);
  const slots = flatten(source)
    .filter(isSyncRead)
    .flatMap((read) => {
      const [line, location] = [read.line, locationOf(read)];
      const firm = accessesOf(source, location) === accessesOf(target, location);
      const copies = compiled
        .filter((it) => it.line === line)
        .flatMap((it, copy) => (locationOf(it) === location ? copy : []));
      return copies.map((copy) => ({ line, copy, firm, first: copy === copies[0], last: copy === copies.at(-1) }));
    })
    .filter(({ first, last }) => first || last)
    .sort((a, b) => Number(b.firm) - Number(a.firm))
    .slice(0, MAX_PINS);
  const bytes = (byte: number, test: (slot: (typeof slots)[number]) => boolean) =>
    slots.reduce((all, slot, at) => (test(slot) ? all | (byte << (8 * at)) : all), 0);
  return {
    source: (line) => bytes(1, (slot) => slot.line === line),
    target: (line, copy) => bytes(1, (slot) => slot.line === line && slot.copy === copy),
    firm: bytes(255, ({ firm }) => firm),
    loose: [...new Set([bytes(255, ({ first }) => first), bytes(255, ({ last }) => last)])],
  };
}
