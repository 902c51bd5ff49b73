// What acquires and releases do to plain memory, and point 4: in which order.
import type { SyncKind } from '../../program/index.js';
import { leaveClosedAlone, movePhases } from './closed.js';
import { Halt, type Place, type Source } from './domain.js';
import { changeWhatWasRead, endLateReads, keepingViews } from './late-reads.js';
import { abandonReads, orderReads, settleReads, suspectRead } from './open.js';
import { acquires, releases } from './pair.js';
import { compareWrites, endLateWrites } from './racing-writes.js';
import type { Phase, Run } from './state.js';
import { differenceIn, endStretches, isOpenForWriting, orderWrites, settleWrites } from './writes.js';

export const sourceOf = <V>({ state }: Run<V>): Source => ({
  position: state.reference.position,
  count: state.syncs === undefined ? undefined : state.syncs + 1,
});

/** The reference releases. No other thread knows until a sync writes. */
export function release<V>(run: Run<V>, how: 'waiting' | 'fenced' | 'released'): void {
  compareWrites(run);
  endLateWrites(run);
  endLateReads(run);
  movePhases(run, how === 'fenced' ? { closed: how, waiting: how } : { closed: how });
}

/** The subject orders its accesses so far before the stretches of these phases end. */
export function order<V>(run: Run<V>, phases: readonly Phase[], flushes: boolean): void {
  const ending = (phase: Phase) => phases.includes(phase);
  orderReads(run, ending);
  orderWrites(run, ending, flushes);
}

/** The release has not come about: a compare-exchange has failed, or an unlock is undone by a lock. */
export function withdrawRelease<V>(run: Run<V>): void {
  if (run.state.postponed.some(({ kind }) => releases(kind))) return;
  order(run, ['released'], false);
  movePhases(run, { released: 'closed' });
}

/** A sync writes, which publishes what earlier fences have released, and what it releases itself. */
export function publish<V>(run: Run<V>, itself: boolean): void {
  const phases: Phase[] = itself ? ['waiting', 'fenced', 'released'] : ['waiting', 'fenced'];
  endStretches(run, (phase) => phases.includes(phase));
  movePhases(run, Object.fromEntries(phases.map((phase) => [phase, 'published'])));
}

/** A sync reads, perhaps another thread's answer to what was published. */
export const hearAnswer = <V>(run: Run<V>): void => movePhases(run, { published: 'gone' });

/** Where races are defined, a value that the reference has not written by now was seen too early. */
function settleRacingWrites<V>(run: Run<V>, lost: (place: Place<V>) => boolean): void {
  compareWrites(run);
  settleWrites(run, lost);
  for (const { role, place, position } of run.state.writes)
    if (role === 'subject' && lost(place)) throw new Halt<V>({ kind: 'invented', place, store: position });
}

/** Other threads may have changed every location that is open. */
export function acquire<V>(run: Run<V>, source: Source = sourceOf(run)): void {
  const { pair, domain, state } = run;
  if (pair.model.base === 'jmm') {
    settleRacingWrites(run, () => true);
    changeWhatWasRead(run);
  } else {
    settleWrites(run, (place) => isOpenForWriting(run, place));
    settleReads(run);
  }
  keepingViews(run, () => {
    leaveClosedAlone(run);
    state.version = domain.version(source);
    state.versions = new Map([...state.versions].filter(([space]) => pair.threadSpaces.has(space)));
  });
  state.recent = [];
}

/** Point 4: a wait or an unknown call releases first, and so opens everything. */
export function releaseThenAcquire<V>(run: Run<V>, kind: SyncKind): void {
  if (releases(kind)) {
    release(run, 'released');
    order(run, ['released'], false);
    publish(run, true);
  }
  if (!acquires(kind)) return;
  hearAnswer(run);
  acquire(run);
}

/** Point 4: one update or fence that does both acquires first, as nobody can answer it in between. */
export function acquireThenRelease(kind: SyncKind, steps: { acquire(): void; release(): void }): void {
  if (acquires(kind)) steps.acquire();
  if (releases(kind)) steps.release();
}

/** The caller or an unknown callee sees this thread's own memory, and may change it. */
export function handOverThreadMemory<V>(run: Run<V>): void {
  const { pair, domain, state } = run;
  if (pair.threadSpaces.size === 0) return;
  const own = state.cells.filter(({ place }) => place.sharing === 'thread');
  for (const found of own.flatMap((cell) => differenceIn(run, cell)))
    domain.require(found.expected, found.actual, found);
  state.cells = state.cells.filter((cell) => !own.includes(cell));
  state.versions = new Map([...state.versions].map(([space]) => [space, state.version]));
}

/** The function returns, so the caller may release and acquire. */
export function finish<V>(run: Run<V>): void {
  release(run, 'waiting');
  publish(run, true);
  settleRacingWrites(run, () => true);
  abandonReads(run, () => true);
  handOverThreadMemory(run);
}

/**
 * Neither an acquire nor the end need come, and a run owes the same all the same. `mayTouch` says where the reference
 * could still write, or else read.
 */
export function neverReturn<V>(run: Run<V>, mayTouch: (place: Place<V>, writes: boolean) => boolean): void {
  const { cells, reads } = run.state;
  // No other thread can learn of a stretch whose release is never published.
  const isUnpublished = (place: Place<V>) =>
    cells.some((cell) => cell.place === place && cell.phase !== undefined && cell.phase !== 'published');
  settleWrites(run, (place) => !isUnpublished(place) && !mayTouch(place, true));
  for (const read of reads) if (read.status === 'offered' && !mayTouch(read.place, false)) suspectRead(run, read);
}
