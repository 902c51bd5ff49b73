// The wide contexts of C alone: they need a relaxed access, which orders two threads and hands nothing over.
import { type Context, join } from './context.js';
import type { Footprint } from './footprint.js';
import { entries, exits, NO_PORT, probe } from './ports.js';
import type { Trial } from './trial.js';

/** Coherence makes a read see a message even if its value is not used. A fence of the caller acquires it at the latest. */
function* forcedReads(footprint: Footprint, trial: Trial, alone: Context): Generator<Context> {
  const { atomicRead, plain, values } = footprint;
  const caller = { ...NO_PORT, before: 'q=load(k,acq)', close: 'store(k,1,rel)' };
  const ins = [caller, ...entries(footprint).filter(({ before }) => !before)];
  for (const name of atomicRead) {
    // A location that the function also uses plainly must be handed over first.
    const outs = plain.includes(name) ? exits(footprint, trial, alone).filter(({ after }) => !after) : [];
    for (const value of values(name)) {
      for (const exit of [NO_PORT, ...outs]) {
        const sender = join(exit.open, `store(z,1,rlx); store(${name},${value},rel)`, exit.close);
        if (exit !== NO_PORT) yield { ...alone, after: 'p=load(z,rlx)', threads: [sender] };
        for (const { before, open, close } of ins) {
          const threads = [sender, join(open, `o=load(${name},rlx)`, close)];
          yield { ...alone, before, after: 'fence(acq); p=load(z,rlx)', threads };
        }
      }
    }
  }
}

/** Cycles of sequentially consistent accesses that enter a read of the function through the write that it sees. */
function* longCycles(footprint: Footprint, alone: Context): Generator<Context> {
  const { atomicRead, plain, sc, values } = footprint;
  for (const name of sc ? atomicRead : []) {
    const [value] = values(name);
    const store = (offset: number, order: string) => `store(${name},${value + offset},${order})`;
    yield { ...alone, after: 'p=load(k,sc)', threads: [store(0, 'sc'), `store(k,1,sc); q=load(${name},sc)`] };
    yield { ...alone, threads: [join('store(h,1,sc)', store(0, 'rel')), join(store(1, 'sc'), 'q=load(h,sc)')] };
    for (const { before, open, close } of plain.includes(name) ? entries(footprint) : []) {
      const threads = [join(open, store(0, 'sc'), 'q=load(h,sc)', close)];
      yield { ...alone, before: join('store(h,1,sc)', before), threads };
    }
  }
}

/** Where a store fell in the order of its location, even one that changes nothing or is overwritten. */
function* placedStores(footprint: Footprint, alone: Context): Generator<Context> {
  for (const name of footprint.atomicWritten) {
    const threads = [`o=load(h,rlx); q=add(${name},40,acq); p=load(z,rlx)`];
    yield { ...alone, before: 'store(z,1,rlx); fence(rel)', after: 'store(h,1,rlx)', threads };
    const reader = `p=load(${name},rlx); q=load(${name},rlx)`;
    for (const { before, open, close } of entries(footprint)) {
      yield { ...alone, before, threads: [join(open, `store(${name},95,rlx)`, close), reader] };
    }
  }
}

/** A trylock that fails before a third thread's section, and so before the function takes the lock again. */
function* relayedProbes({ locks }: Footprint, alone: Context): Generator<Context> {
  for (const lock of locks) {
    const threads = [
      join('store(k,1,sc); fence(sc)', probe(lock), 'store(h,1,rlx)'),
      `q=load(h,rlx); lock(${lock}); v=load(w,rlx); unlock(${lock})`,
    ];
    yield { ...alone, after: 'p=load(k,rlx); store(w,1,rlx)', threads };
  }
}

export function* weakContexts(footprint: Footprint, trial: Trial, alone: Context): Generator<Context> {
  yield* longCycles(footprint, alone);
  yield* placedStores(footprint, alone);
  yield* relayedProbes(footprint, alone);
  yield* forcedReads(footprint, trial, alone);
}
