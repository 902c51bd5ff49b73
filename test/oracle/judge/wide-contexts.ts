// Contexts that first make sure when they act. They are tried where the small ones show too little.
import { type Context, join } from './context.js';
import type { Footprint } from './footprint.js';
import { entries, NO_PORT, ordersOf, probe } from './ports.js';
import { racyContexts } from './racy-contexts.js';
import { visitors, visits } from './small-contexts.js';
import type { Trial } from './trial.js';
import { weakContexts } from './weak-contexts.js';

/** Data of the context's own that cannot race, so no read of it needs a guard. It is relaxed in C and plain in Java. */
const dataOf = ({ model }: Footprint) => ({
  write: (name: string) => (model === 'c11' ? `store(${name},1,rlx)` : `${name}=1`),
  read: (register: string, name: string) => `${register}=${model === 'c11' ? `load(${name},rlx)` : name}`,
});

/** A section that finds out whether it came before the function's last lock, if the caller goes on to write `w`. */
const section = (footprint: Footprint, lock: string, ...body: string[]) =>
  join(`lock(${lock})`, dataOf(footprint).read('v', 'w'), ...body, `unlock(${lock})`);

/** What shows how far the function has come, and hands nothing to it. */
const looks = ({ atomicWritten, locks }: Footprint) => [
  '',
  ...atomicWritten.map((name) => `o=load(${name},sc)`),
  ...locks.map(probe),
];

/** A message that is known to be sent before an acquire, even one whose value is not used. */
function* timedSends(footprint: Footprint, alone: Context): Generator<Context> {
  const { write, read } = dataOf(footprint);
  const after = join(read('p', 'z'), write('w'));
  const stores = (name: string, offset: number) =>
    footprint.values(name).map((value) => `store(${name},${value && value + offset},sc)`);
  const gates = [
    ...footprint.atomicRead.flatMap((name) => stores(name, 1)),
    ...footprint.locks.map((lock) => section(footprint, lock)),
  ];
  for (const name of footprint.atomicRead) {
    // An exchange shows which of the function's writes it came after.
    for (const send of [...stores(name, 0), `q=xchg(${name},${footprint.values(name)[0]},sc)`]) {
      const sender = join(write('z'), send);
      for (const look of looks(footprint)) yield { ...alone, after, threads: [join(sender, look)] };
      yield { ...alone, before: 'store(k,1,sc)', after, threads: [join(sender, 'o=load(k,sc)')] };
      // Store buffering puts the sender before a third thread, and nothing happens before anything by it.
      for (const gate of gates) {
        yield { ...alone, after, threads: [join(sender, 'o=load(k,sc)'), join('store(k,1,sc)', gate)] };
      }
    }
  }
}

/** A message that is known to be asked for after a release, even one that changes no value. */
function* timedReceives(footprint: Footprint, alone: Context): Generator<Context> {
  const { write, read } = dataOf(footprint);
  const before = write('z');
  for (const name of footprint.atomicWritten) {
    for (const receive of [`q=load(${name},sc)`, `q=add(${name},40,sc)`]) {
      const receiver = join(receive, read('p', 'z'));
      for (const look of looks(footprint)) {
        yield { ...alone, before, threads: [join(look, receiver)] };
        if (look) yield { ...alone, before, threads: [join(look, 'v=load(k,sc)'), join('store(k,1,sc)', receiver)] };
      }
      const after = 'o=load(k,sc)';
      yield { ...alone, before, after, threads: [join('store(k,1,sc)', receiver)] };
    }
  }
}

/** If the function holds a lock twice, a section of the other thread shows which time a trylock failed. */
function* timedProbes(footprint: Footprint, alone: Context): Generator<Context> {
  const after = dataOf(footprint).write('w');
  const accesses = footprint.atomic.flatMap((name) => [
    `p=load(${name},sc)`,
    ...footprint.values(name).map((value) => `store(${name},${value},sc)`),
  ]);
  for (const lock of footprint.locks) {
    for (const access of accesses) {
      yield { ...alone, after, threads: [join(access, probe(lock), section(footprint, lock))] };
      yield { ...alone, after, threads: [join(section(footprint, lock), probe(lock), access)] };
    }
  }
}

/** A visit in a section that is known to come after the function's first, since a trylock has failed. */
function* afterFailure(footprint: Footprint, alone: Context): Generator<Context> {
  const after = dataOf(footprint).write('w');
  for (const lock of footprint.locks) {
    for (const body of visits(footprint)) {
      const guarded = body.split('; ').map((it) => `if(o==0) {${it}}`);
      yield { ...alone, after, threads: [join(probe(lock), section(footprint, lock, ...guarded))] };
    }
  }
}

/** A visit after the second of two releases that store the same value. */
function* afterRepeat(footprint: Footprint, trial: Trial, alone: Context): Generator<Context> {
  const { rlx, acq } = ordersOf(footprint);
  const bodies = visits(footprint);
  for (const name of footprint.atomicWritten) {
    for (const value of trial.written(name, alone)) {
      const wait = `await(${name}==${value},${acq})`;
      // The value between may have to let a compare-exchange succeed.
      for (const between of footprint.values(name)) {
        const twice = join(wait, `store(${name},${between},${rlx})`, wait);
        for (const body of bodies) yield { ...alone, threads: [join(twice, body)] };
      }
    }
  }
}

/** No real thread can wait for a release that writes the value that was there, so the wait is pinned. */
function* afterSilentRelease(footprint: Footprint, trial: Trial, alone: Context): Generator<Context> {
  const firstValues = alone.initial.split('; ');
  const outs = footprint.atomicWritten.flatMap((name) =>
    trial
      .written(name, alone)
      .filter((value) => firstValues.includes(`${name}=${value}`))
      .map((value) => ({ ...NO_PORT, open: `await(${name}==${value},${ordersOf(footprint).acq})` })),
  );
  if (outs.length === 0) return;
  for (const context of visitors(footprint, alone, outs, entries(footprint))) yield { ...context, pinnedSpins: true };
}

/** A first value that meets a test only once the function has added to it. */
function* nearMisses({ plain, atomic, values }: Footprint, alone: Context): Generator<Context> {
  for (const name of new Set([...plain, ...atomic])) {
    for (const tested of values(name).slice(1)) {
      for (const short of [1, 2]) yield { ...alone, initial: join(alone.initial, `${name}=${(tested - short) >>> 0}`) };
    }
  }
}

export function* wideContexts(footprint: Footprint, trial: Trial): Generator<Context> {
  for (const initial of footprint.initials) {
    const alone: Context = { initial, before: '', after: '', threads: [] };
    yield* nearMisses(footprint, alone);
    yield* timedProbes(footprint, alone);
    yield* timedReceives(footprint, alone);
    yield* timedSends(footprint, alone);
    yield* afterFailure(footprint, alone);
    yield* afterRepeat(footprint, trial, alone);
    yield* afterSilentRelease(footprint, trial, alone);
    yield* (footprint.model === 'c11' ? weakContexts : racyContexts)(footprint, trial, alone);
  }
}
