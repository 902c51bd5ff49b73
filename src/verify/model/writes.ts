// Point 3: where the subject may write, and what it must have written when a stretch ends.
import { allBytes, runsOf, sharedBytes } from './bytes.js';
import { changeCells, contentOf, isFixed, pieceOf, slicePlace, sliceValue, valueIn } from './cells.js';
import { isUsable } from './closed.js';
import { type Difference, Halt, type Place } from './domain.js';
import type { Cell, Phase, Run } from './state.js';

/** Point 3: the subject writes a location only where it is closed for writing. The reference may yet close it. */
export function writeWhereClosed<V>(run: Run<V>, place: Place<V>, value: V, streamed: boolean): void {
  const { position } = run.state.subject;
  changeCells(run, place, (piece) => ({
    ...piece.cell,
    subject: pieceOf(run.domain, place, value, piece),
    unexcused: isUsable(piece.cell.phase) ? undefined : position,
    streamed,
    aged: piece.cell.aged.filter((role) => role !== 'subject'),
  }));
}

/** A write of the reference joins the last stretch to a new one, so the difference at its end no longer counts. */
function excuseEarly<V>(run: Run<V>, place: Place<V>, value: V): void {
  const { pair, domain, state } = run;
  state.early = state.early.flatMap((found) => {
    const at = found.place.space === place.space ? domain.overlap(found.place, place) : undefined;
    if (at === undefined) return [found];
    return runsOf(found.place, sharedBytes(domain, found.place, place)).flatMap(({ from, to, inside }) => {
      const part = (whole: V) => sliceValue(domain, whole, found.place.width, from, to);
      const [expected, actual] = [part(found.expected), part(found.actual)];
      // Point 6: where races are defined, other threads may have seen the value, so it has to be this one.
      const excused =
        inside &&
        (pair.model.base === 'c11' || domain.same(actual, sliceValue(domain, value, place.width, at + from, at + to)));
      return excused ? [] : [{ ...found, place: slicePlace(domain, found.place, from, to), expected, actual }];
    });
  });
}

export function closeByWrite<V>(run: Run<V>, place: Place<V>, value: V): void {
  const { pair, state } = run;
  const { position } = state.reference;
  changeCells(run, place, (piece) => {
    const { cell } = piece;
    // Point 6: the value that was released counts, although the release is not published yet.
    if (pair.model.base === 'jmm' && cell.phase && cell.phase !== 'closed' && cell.phase !== 'published')
      state.early = [...state.early, ...differenceIn(run, { ...cell, unexcused: undefined })];
    return {
      ...cell,
      reference: pieceOf(run.domain, place, value, piece),
      // This write hides what the last acquire made visible, and an older one of the subject does not.
      subject: cell.aged.includes('subject') ? undefined : cell.subject,
      phase: 'closed',
      written: position,
      unexcused: undefined,
      aged: [],
      fixed: cell.fixed || isFixed(run, 'reference'),
    };
  });
  excuseEarly(run, place, value);
}

/** The subject has ordered its writes so far before the release that ends these stretches. */
export function orderWrites<V>({ state }: Run<V>, ending: (phase: Phase) => boolean, flushes: boolean): void {
  state.cells = state.cells.map((cell) => ({
    ...cell,
    unexcused: cell.phase && ending(cell.phase) ? undefined : cell.unexcused,
    streamed: cell.streamed && !flushes,
  }));
}

/** How a cell differs for a thread that looks at it. That thread need not see a write that nothing orders. */
export function differenceIn<V>(run: Run<V>, cell: Cell<V>): Difference<V>[] {
  const { place, written } = cell;
  const unordered = cell.streamed || (cell.unexcused !== undefined && cell.phase !== undefined);
  if (!unordered && cell.reference === cell.subject) return [];
  const expected = valueIn(run, cell, 'reference');
  const actual = unordered ? contentOf(run, place) : valueIn(run, cell, 'subject');
  if (run.domain.same(expected, actual)) return [];
  return [{ kind: 'memory', place, expected, actual, store: written, due: run.state.reference.position }];
}

/** Point 3: the subject has the reference's value when a stretch ends, unless a later write joins it to another. */
export function endStretches<V>(run: Run<V>, ending: (phase: Phase) => boolean): void {
  const { state } = run;
  const found = state.cells.flatMap((cell) => (cell.phase && ending(cell.phase) ? differenceIn(run, cell) : []));
  if (found.length > 0) state.early = [...state.early, ...found];
}

export function settleEarly<V>({ domain, state }: Run<V>, lost: (place: Place<V>) => boolean = () => true): void {
  const settled = state.early.filter(({ place }) => lost(place));
  state.early = state.early.filter((found) => !settled.includes(found));
  for (const found of settled) domain.require(found.expected, found.actual, found);
}

/** No later write of the reference can excuse what the subject has done to the places that are `lost`. */
export function settleWrites<V>(run: Run<V>, lost: (place: Place<V>) => boolean): void {
  settleEarly(run, lost);
  for (const { place, unexcused } of run.state.cells)
    if (unexcused !== undefined && lost(place)) throw new Halt<V>({ kind: 'invented', place, store: unexcused });
}

/** Whether other threads may have had their turn with a place since the reference last wrote it. */
export function isOpenForWriting<V>({ domain, state }: Run<V>, place: Place<V>): boolean {
  const held = state.cells.reduce(
    (mask, cell) => (cell.phase ? mask | sharedBytes(domain, place, cell.place) : mask),
    0,
  );
  return held !== allBytes(place);
}
