// When the reference goes past its fences: as soon as the subject's barriers serve them.
import type { Fence } from '../../program/index.js';
import { advance } from './advance.js';
import { isFenceServed, isServedAhead, runFence } from './barriers.js';
import { kindAt, releases, syncsAhead } from './pair.js';
import { mayOvertake, overtake } from './postponed.js';
import type { Run } from './state.js';
import { release } from './synchronise.js';
import { pass } from './syncs.js';

function moverOf<V>({ pair, state }: Run<V>, { order }: Fence) {
  const { position } = state.reference;
  return { position, op: 'fence', order, kind: kindAt(pair, 'reference', position) ?? 'order' } as const;
}

export function passFence<V>(run: Run<V>, fence: Fence): void {
  overtake(run, moverOf(run, fence));
  const { state } = run;
  if (releases(moverOf(run, fence).kind))
    state.postponed = state.postponed.map((sync) => ({
      ...sync,
      beforeFence: sync.beforeFence ?? state.reference.position,
    }));
  runFence(run, fence);
  pass(run, 'reference');
}

/** Takes the reference past the fence at which it stands, if that needs nothing more of the subject first. */
export function passServedFence<V>(run: Run<V>): boolean {
  const { position } = run.state.reference;
  const step = run.pair.reference.step(position);
  if (run.state.debts.acquire || step.op !== 'fence') return false;
  if (!isFenceServed(run, position, step) || !mayOvertake(run, moverOf(run, step))) return false;
  passFence(run, step);
  return true;
}

/** Whether a barrier that the subject has run, or needs not run, serves a sync that the reference has yet to reach. */
export const isBehind = <V>(run: Run<V>): boolean =>
  !run.state.debts.acquire && syncsAhead(run.pair, run.state.reference.position).some((at) => isServedAhead(run, at));

/** Takes the reference to the next such sync, so that what the subject does next comes after it. False if there is none. */
export function catchUpOnFence<V>(run: Run<V>, pause: () => boolean): boolean {
  const { pair, state } = run;
  if (!isBehind(run) || advance(run, 'reference', pause) !== 'sync') return false;
  if (!isServedAhead(run, state.reference.position)) return false;
  if (pair.reference.step(state.reference.position).op === 'fence') return passServedFence(run);
  release(run, 'released');
  state.served = true;
  return true;
}

/** Whether the barrier at which the subject stands may be meant for the reference's next sync. */
export function awaitsReference<V>({ pair, state }: Run<V>): boolean {
  if (pair.subject.step(state.subject.position).op !== 'fence' || pair.hints.choices.size > 0) return true;
  if (state.debts.acquire || state.debts.trailing) return false;
  return syncsAhead(pair, state.reference.position).some(
    (at) => pair.reference.step(at).op === 'fence' || releases(kindAt(pair, 'reference', at)),
  );
}
