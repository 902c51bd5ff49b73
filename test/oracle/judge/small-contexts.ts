// The contexts that every pair is tried in, cheapest first.
import { type Context, join } from './context.js';
import type { Footprint } from './footprint.js';
import { entries, exits, NO_PORT, ordersOf, type Port, probe } from './ports.js';
import type { Trial } from './trial.js';

/** What another thread may do to one of the function's locations. */
export function visits(footprint: Footprint): string[] {
  const { rlx } = ordersOf(footprint);
  const plain = footprint.plain.flatMap((name) => {
    const stores = footprint.values(name).map((value) => `${name}=${value}`);
    // In Java, what a thread reads next to its own write shows a write that was added or moved.
    // A second write hides the first from a read that comes after both.
    const twice = (it: string) => [`${it}; p=${name}`, `p=${name}; ${it}`, `${it}; ${name}=93`];
    const both = footprint.model === 'jmm' ? stores.flatMap(twice) : [];
    return [`p=${name}`, ...stores, ...both];
  });
  const atomic = footprint.atomic.flatMap((name) => [
    `p=load(${name},${rlx})`,
    ...footprint.values(name).map((value) => `store(${name},${value && value + 1},${rlx})`),
  ]);
  return [...plain, ...atomic];
}

/** One thread comes after a release, visits a location, and comes before an acquire. Either end may be missing. */
export function* visitors(footprint: Footprint, alone: Context, outs: Port[], ins: Port[]): Generator<Context> {
  const bodies = visits(footprint);
  for (const exit of [NO_PORT, ...outs]) {
    for (const entry of [NO_PORT, ...ins]) {
      // A section is an exit and an entry already. A thread that the caller waits for cannot wait for the function.
      if (exit.lock && exit.lock === entry.lock) continue;
      if (exit !== NO_PORT && entry.before && !entry.lock) continue;
      const [before, after] = [join(exit.before, entry.before), exit.after];
      const around = (body: string) => [join(entry.open, exit.open, body, exit.close, entry.close)];
      for (const body of bodies) yield { ...alone, before, after, threads: around(body) };
      if (exit !== NO_PORT && entry.lock) {
        yield { ...alone, before, after, threads: around('') };
        for (const body of bodies) {
          if (!entry.before)
            yield { ...alone, before, after, threads: [join(exit.open, exit.close, entry.open, body, entry.close)] };
        }
      }
    }
  }
}

/** Does the function still publish what its caller wrote, and receive what its caller will read? */
function* messages(footprint: Footprint, alone: Context, outs: Port[], ins: Port[]): Generator<Context> {
  for (const exit of outs) {
    yield {
      ...alone,
      before: join(exit.before, 'z=1'),
      after: exit.after,
      threads: [join(exit.open, 'p=z', exit.close)],
    };
  }
  for (const entry of ins) {
    const threads = [join(entry.open, 'z=1', entry.close)];
    yield { ...alone, before: entry.before, after: 'p=z', threads };
    if (footprint.model === 'c11') yield { ...alone, before: entry.before, after: 'fence(acq); p=z', threads };
  }
}

/** Does it still hand a message on from one thread to another? */
function* relays(footprint: Footprint, trial: Trial, alone: Context, ins: Port[]): Generator<Context> {
  for (const entry of ins) {
    const sender = join(entry.open, 'z=1', entry.close);
    for (const exit of exits(footprint, trial, { ...alone, before: entry.before, threads: [sender] })) {
      const threads = [sender, join(exit.open, 'p=z', exit.close)];
      yield { ...alone, before: join(entry.before, exit.before), after: exit.after, threads };
    }
  }
}

/** A trylock shows on which side of a lock or an unlock an atomic access fell, be it the function's or the caller's. */
function* probes(footprint: Footprint, alone: Context, accesses: string[]): Generator<Context> {
  const { rlx } = ordersOf(footprint);
  const between = footprint.model === 'c11' ? 'fence(sc)' : '';
  const callers = [
    [`store(h,1,${rlx})`, 'p=load(h,sc)'],
    [`p=load(h,${rlx})`, 'store(h,1,sc)'],
  ];
  for (const look of footprint.locks.map(probe)) {
    const eitherWay = (access: string) => [[join(look, between, access)], [join(access, between, look)]];
    for (const threads of accesses.flatMap(eitherWay)) yield { ...alone, threads };
    for (const [own, access] of callers) {
      for (const threads of eitherWay(access)) {
        yield { ...alone, before: own, threads };
        yield { ...alone, after: own, threads };
      }
    }
  }
}

/** Two atomic accesses in order, as in the litmus tests of coherence, store buffering and 2+2W. */
function* cycles(footprint: Footprint, alone: Context): Generator<Context> {
  const { atomic, model, sc } = footprint;
  const between = model === 'c11' ? 'fence(sc)' : '';
  const accesses = (register: string, offset: number) =>
    atomic.flatMap((name) => [
      `${register}=load(${name},sc)`,
      ...footprint.values(name).map((value) => `store(${name},${value && value + offset},sc)`),
    ]);
  const [firsts, seconds] = [accesses('p', 0), accesses('q', 1)];
  for (const name of atomic) {
    // Updates show whether an update is still atomic, and count the writes that fall between them.
    const updates = [...'pqo'].map((register) => `${register}=add(${name},40,sc)`);
    for (const count of [1, 3]) yield { ...alone, threads: [join(...updates.slice(0, count))] };
  }
  for (const first of firsts) for (const second of seconds) yield { ...alone, threads: [join(first, between, second)] };
  yield* probes(footprint, alone, firsts);
  if (!sc && footprint.locks.length === 0) return;
  // The caller supplies one end of the cycle, or both.
  const [ownFirst, ownSecond] = ['store(k,1,sc)', 'q=load(h,sc)'];
  const sections = footprint.locks.map((lock) => `lock(${lock}); unlock(${lock})`);
  for (const order of model === 'c11' ? ['sc', 'rlx'] : ['sc']) {
    const [before, after] = [`store(h,1,${order})`, `p=load(k,${order})`];
    for (const middle of [between, ...sections]) {
      for (const first of firsts) yield { ...alone, before, threads: [join(first, middle, ownSecond)] };
      for (const second of seconds) yield { ...alone, after, threads: [join(ownFirst, middle, second)] };
      yield { ...alone, before, after, threads: [join(ownFirst, middle, ownSecond)] };
    }
    for (const access of firsts) {
      yield { ...alone, before, after, threads: [join(ownFirst, between, access, between, ownSecond)] };
    }
  }
}

/** Java only: two writes that race both happen before the call, so each read may see either. */
function* unsettled({ model, plain, values }: Footprint, alone: Context): Generator<Context> {
  for (const name of model === 'jmm' ? plain : []) {
    for (const value of values(name)) {
      yield { ...alone, before: `${name}=90; await(k==1,sc)`, threads: [`${name}=${value}; store(k,1,sc)`] };
    }
  }
}

/** Threads that write a location at any time. They let two reads differ, and show where a write fell. */
function bystanders(footprint: Footprint): string[] {
  // A value that the function tests for lets it past a spin or a compare-exchange that its own store would stop.
  const values = (name: string) => footprint.values(name).with(0, 95);
  const { rlx } = ordersOf(footprint);
  const atomic = footprint.atomic.flatMap((name) => values(name).map((value) => `store(${name},${value},${rlx})`));
  return [...atomic, ...(footprint.model === 'jmm' ? footprint.plain.map((name) => `${name}=95`) : [])];
}

export function* smallContexts(footprint: Footprint, trial: Trial): Generator<Context> {
  const solos = footprint.initials.map((initial): Context => ({ initial, before: '', after: '', threads: [] }));
  yield* solos;
  const ins = entries(footprint);
  for (const alone of solos) {
    const outs = exits(footprint, trial, alone);
    yield* messages(footprint, alone, outs, ins);
    yield* visitors(footprint, alone, outs, ins);
    yield* cycles(footprint, alone);
    yield* relays(footprint, trial, alone, ins);
    yield* unsettled(footprint, alone);
  }
  for (const alone of solos) {
    for (const bystander of bystanders(footprint)) {
      const outs = exits(footprint, trial, { ...alone, threads: [bystander] });
      const halves = [
        messages(footprint, alone, outs, ins),
        visitors(footprint, alone, outs, []),
        visitors(footprint, alone, [], ins),
      ];
      for (const half of halves)
        for (const context of half) yield { ...context, threads: [...context.threads, bystander] };
    }
  }
}
