import type { Overlap } from '../../program/index.js';
import { allows, objectAddress, symbolAddress } from '../concrete/index.js';
import type { Term } from '../terms/index.js';
import type { Objects } from './objects.js';

interface Placed {
  readonly term: Term;
  /** What the solver chose. */
  readonly value: bigint;
  readonly address: bigint;
  /** Shared by all that point into one object. */
  readonly object: Term;
}

type Chosen = Pick<Placed, 'term' | 'value'>;

/** Leaves room for the seeded objects of parameters. */
const FIRST_OBJECT = 8;

const distance = (a: Chosen, b: Chosen) => BigInt.asIntN(64, a.value - b.value);
const magnitude = (value: bigint) => Number(value < 0n ? -value : value);

/**
 * Addresses for the symbols and pointers of a solver's model. Its own would put objects on top of each other, so only
 * equal pointers and the overlap that the path chose are kept, and those only where the source allows them.
 */
export function placePointers(objects: Objects, pointers: readonly Term[], values: ReadonlyMap<Term, bigint>) {
  const chosen = objects.chosenIn(values);
  const holds = (overlap: Overlap, inner: Chosen, outer: Chosen) =>
    objects.between(inner.term, outer.term).includes(overlap) && allows(overlap, distance(inner, outer));
  const isChosen = (a: Chosen, b: Chosen) => chosen !== undefined && (holds(chosen, a, b) || holds(chosen, b, a));
  const mayShare = (a: Chosen, b: Chosen) =>
    objects.between(a.term, b.term).some((overlap) => holds(overlap, a, b)) ||
    objects.between(b.term, a.term).some((overlap) => holds(overlap, b, a)) ||
    (a.value === b.value && objects.mayBeEqual(a.term, b.term));

  const placed = [...values]
    .filter(([{ op }]) => op === 'symbol')
    .map(([term, value]): Placed => ({ term, value, address: symbolAddress(term.name), object: term }));
  let made = 0;
  for (const term of pointers) {
    const own = { term, value: values.get(term) ?? 0n };
    if (own.value === 0n) continue;
    const nearest = placed.toSorted((a, b) => magnitude(distance(own, a)) - magnitude(distance(own, b)));
    const host = [
      ...nearest.filter((other) => isChosen(own, other)),
      ...nearest.filter((other) => other.value === own.value),
    ].find(({ object }) => placed.every((other) => other.object !== object || mayShare(own, other)));
    const address = host ? host.address + distance(own, host) : objectAddress(FIRST_OBJECT + made++);
    placed.push({ ...own, address, object: host?.object ?? term });
  }
  return new Map(placed.map(({ term, address }) => [term, address]));
}
