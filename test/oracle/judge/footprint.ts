// What a pair touches. Contexts are made from this, so that none is wasted on anything else.
import {
  acquires,
  flatten,
  LOCATIONS,
  locationOf,
  type Model,
  orderOf,
  type Pair,
  reads,
  releases,
  type Statement,
  writes,
} from '../language/syntax.js';

export interface Footprint {
  readonly model: Model;
  /** A location with both kinds of access in the source is in both lists. */
  readonly plain: readonly string[];
  readonly atomic: readonly string[];
  readonly atomicRead: readonly string[];
  readonly atomicWritten: readonly string[];
  readonly locks: readonly string[];
  readonly acquireFence: boolean;
  readonly releaseFence: boolean;
  readonly sc: boolean;
  /** Initial states that between them take every branch. */
  readonly initials: readonly string[];
  /** What is worth writing to a location: a value that nothing else writes, and those that it is tested for. */
  values(location: string): number[];
}

const unique = <T>(items: T[]) => [...new Set(items)];

/** The locations and registers whose value can reach a test. */
function testedNames(all: Statement[]): Set<string> {
  const tested = new Set<string>();
  for (let size = -1; size < tested.size; ) {
    size = tested.size;
    for (const it of all) {
      if (it.op === 'if') tested.add(it.register);
      if (it.op === 'await' || it.op === 'cas') tested.add(it.location);
      if (reads(it) && 'target' in it && tested.has(it.target)) tested.add(locationOf(it));
      if ('value' in it && tested.has(it.op === 'set' ? it.target : locationOf(it))) {
        for (const { register } of it.value.terms) tested.add(register);
      }
    }
  }
  return tested;
}

export function footprintOf(pair: Pair, model: Model): Footprint {
  const source = flatten(pair.source);
  const all = [...source, ...flatten(pair.target)];
  const where = (list: Statement[], test: (it: Statement) => boolean) => unique(list.filter(test).map(locationOf));
  const isAccess = (it: Statement) => reads(it) || writes(it);
  const isAtomic = (it: Statement) => isAccess(it) && orderOf(it) !== 'plain';
  // The source decides what a location is; the target only for those that it brings in.
  const declaring = all.filter(
    (it, at) => at < source.length || !source.some((own) => locationOf(own) === locationOf(it)),
  );
  const atomic = where(declaring, isAtomic);
  const fences = all.filter(({ op }) => op === 'fence').map(orderOf);

  const tested = testedNames(all);
  const constants = unique(all.flatMap((it) => ('test' in it ? it.test.constant : it.op === 'cas' ? it.expected : [])));
  const choices = (name: string, fresh: number) => (tested.has(name) ? [...constants, fresh] : [fresh]);
  const initials = [...where(all, isAccess), 'n'].reduce(
    (states, name) =>
      states.flatMap((state) =>
        choices(name, 20 + 3 * LOCATIONS.indexOf(name)).map((value) => [...state, `${name}=${value}`]),
      ),
    [[]] as string[][],
  );
  return {
    model,
    plain: where(declaring, (it) => isAccess(it) && !isAtomic(it)),
    atomic,
    atomicRead: where(all, reads).filter((name) => atomic.includes(name)),
    atomicWritten: where(all, writes).filter((name) => atomic.includes(name)),
    locks: where(all, ({ op }) => op === 'lock' || op === 'unlock'),
    acquireFence: fences.some(acquires),
    releaseFence: fences.some(releases),
    sc: all.some((it) => orderOf(it) === 'sc'),
    initials: initials.map((state) => state.join('; ')),
    values: (location) => choices(location, 50 + 3 * LOCATIONS.indexOf(location)).reverse(),
  };
}
