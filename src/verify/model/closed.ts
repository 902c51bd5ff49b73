// Stretches in which the reference has closed a location, and point 1: what that keeps other threads from doing.
import { allBytes, sharedBytes } from './bytes.js';
import { changeCells, isFixed, isSamePlace, valueIn } from './cells.js';
import type { Place } from './domain.js';
import type { Cell, Phase, Run } from './state.js';

/** The subject may still touch the place, with no barrier to follow. */
export const isUsable = (phase: Phase | undefined): boolean => phase === 'closed' || phase === 'waiting';

export function closeByRead<V>(run: Run<V>, place: Place<V>): void {
  const { domain, state } = run;
  const old = state.stretches.find((stretch) => isSamePlace(domain, stretch.place, place));
  const fixed = isFixed(run, 'reference');
  if (old?.phase === 'closed' && (old.fixed || !fixed)) return;
  const renewed = { ...(old?.fixed ? old : { place, fixed }), phase: 'closed' as const };
  state.stretches = [...state.stretches.filter((stretch) => stretch !== old), renewed];
}

/** The bytes of a place that lie in a stretch of a wanted phase. Unless `exact`, only those that are known to. */
export function bytesIn<V>(run: Run<V>, place: Place<V>, wanted: (phase: Phase) => boolean, exact = false): number {
  let mask = 0;
  for (const { place: other, phase } of [...run.state.cells, ...run.state.stretches]) {
    if (phase !== undefined && wanted(phase)) mask |= sharedBytes(run.domain, place, other, exact);
    if (mask === allBytes(place)) break;
  }
  return mask;
}

/** Takes stretches to their next phase. */
export function movePhases<V>({ state }: Run<V>, next: Partial<Record<Phase, Phase | 'gone'>>): void {
  state.cells = state.cells.map((cell) => {
    const phase = cell.phase && next[cell.phase];
    if (phase === undefined) return cell;
    return phase === 'gone' ? { ...cell, phase: undefined, written: undefined } : { ...cell, phase };
  });
  state.stretches = state.stretches.flatMap((stretch) => {
    const phase = next[stretch.phase] ?? stretch.phase;
    return phase === 'gone' ? [] : [{ ...stretch, phase }];
  });
}

/** Gives the wanted stretches, and reads that wait for one, cells of their own, so that no cell lies partly inside one. */
export function cutAtStretches<V>(run: Run<V>, wanted: (place: Place<V>) => boolean): void {
  const waiting = run.state.reads.filter(({ free, fixed }) => !free && fixed);
  for (const { place, fixed } of [...run.state.stretches, ...waiting].filter((one) => wanted(one.place)))
    changeCells(run, place, ({ cell }) => ({ ...cell, fixed: cell.fixed || fixed }));
}

/** Point 1, at an acquire: closed locations keep their values, and the rest are forgotten. */
export function leaveClosedAlone<V>(run: Run<V>): void {
  const { pair, domain, state } = run;
  const pinned = (cell: Cell<V>) => ({
    ...cell,
    reference: valueIn(run, cell, 'reference'),
    subject: valueIn(run, cell, 'subject'),
  });
  cutAtStretches(run, () => true);
  state.cells = state.cells.flatMap((cell): Cell<V>[] => {
    if (cell.place.sharing !== undefined || domain.isUndisturbed?.(cell.place)) return [cell];
    if (cell.phase !== undefined)
      return [{ ...pinned(cell), aged: pair.model.base === 'jmm' ? ['reference', 'subject'] : [] }];
    return state.stretches.some(({ place }) => sharedBytes(domain, cell.place, place) !== 0) ? [pinned(cell)] : [];
  });
}

/** Point 1, for a sync that reads: the bytes of its place that no other thread can have written. */
export function closedBytes<V>(run: Run<V>, place: Place<V>): number {
  const { pair, domain, state } = run;
  if (pair.model.base !== 'c11' || !pair.plainSpaces.has(place.space)) return 0;
  let mask = bytesIn(run, place, (phase) => phase !== 'published', true);
  // A read of the subject that counts on a later access to close the place answers for that itself.
  for (const read of state.reads) if (read.value === read.view) mask |= sharedBytes(domain, place, read.place, true);
  return mask;
}

export const isClosed = <V>(run: Run<V>, place: Place<V>): boolean => closedBytes(run, place) === allBytes(place);
