import { mentionsAny } from '../code/index.js';
import { changeCells, readCells, sliceValue, type Tile, tile, valueIn } from './cells.js';
import { Halt, type Mismatch, type Place, type Role, type Source } from './domain.js';
import type { Cell, Run } from './state.js';

function isFixed<V>({ pair, state }: Run<V>): boolean {
  const step = pair.reference.step(state.reference.position);
  if (!('location' in step)) return false;
  return ![step.location.object, step.location.address].some((part) => mentionsAny(part, pair.reference.varying));
}

const pieceOf = <V>({ domain }: Run<V>, place: Place<V>, value: V, { cell, at }: Tile<V>) =>
  sliceValue(domain, value, place.width, at, at + cell.place.width / 8);

function samePlace<V>({ domain }: Run<V>, a: Place<V>, b: Place<V>): boolean {
  return a.space === b.space && a.width === b.width && domain.overlap(a, b) === 0;
}

/** A read that was moved down across an acquire is checked as if it still gave the value that the source got. */
function lateValue<V>(run: Run<V>, place: Place<V>): V | undefined {
  const { pair, domain, state } = run;
  const source = pair.hints.lateReads.get(state.subject.position) ?? -1;
  const read = state.owed.get(source);
  if (read === undefined || !samePlace(run, read.place, place)) return undefined;
  state.owed = new Map([...state.owed].filter(([position]) => position !== source));
  const written = state.cells.filter((cell) => cell.subject !== undefined);
  return tile(domain, written, place).tiles.every(({ cell }) => cell.subject === undefined) ? read.value : undefined;
}

export function plainRead<V>(run: Run<V>, role: Role, place: Place<V>): V {
  const { pair, state } = run;
  if (role === 'subject') return lateValue(run, place) ?? readCells(run, role, place);
  const value = readCells(run, role, place);
  if (place.sharing !== undefined) return value;
  const { position } = state.reference;
  if (pair.model.base === 'c11') {
    changeCells(run, place, ({ cell }) => ({ ...cell, held: true, fixed: cell.fixed || isFixed(run) }));
  } else if ([...pair.hints.lateReads.values()].includes(position)) {
    state.reading = new Map([...state.reading, [position, { place, value }]]);
  }
  return value;
}

export function plainWrite<V>(run: Run<V>, role: Role, place: Place<V>, value: V): void {
  const { domain, state } = run;
  const { position } = state[role];
  const shared = place.sharing === undefined;
  changeCells(run, place, (piece) => {
    const { cell } = piece;
    const part = pieceOf(run, place, value, piece);
    if (!shared) return { ...cell, [role]: part };
    if (role === 'subject')
      return { ...cell, subject: part, unexcused: cell.written === undefined ? position : undefined };
    return {
      ...cell,
      reference: part,
      held: true,
      written: position,
      unexcused: undefined,
      fixed: cell.fixed || isFixed(run),
    };
  });
  if (role === 'subject' || state.early.length === 0) return;
  state.early = state.early.flatMap((early) => {
    const at = early.place.space === place.space ? domain.overlap(early.place, place) : undefined;
    const end = (at ?? 0) + early.place.width / 8;
    if (at === undefined || at < 0 || end > place.width / 8) return [early];
    const written = sliceValue(domain, value, place.width, at, end);
    if (domain.same(early.actual, written)) return [];
    // Either value would do. If the reference had written nothing, this is the one that a solver may find equal.
    return [early.store === undefined ? { ...early, expected: written } : early];
  });
}

function difference<V>(run: Run<V>, cell: Cell<V>): Extract<Mismatch<V>, { kind: 'memory' }>[] {
  if (cell.place.sharing !== undefined || cell.reference === cell.subject) return [];
  const [expected, actual] = [valueIn(run, cell, 'reference'), valueIn(run, cell, 'subject')];
  if (run.domain.same(expected, actual)) return [];
  return [
    { kind: 'memory', place: cell.place, expected, actual, store: cell.written, due: run.state.reference.position },
  ];
}

export const memoryDiffers = <V>(run: Run<V>): boolean =>
  run.state.cells.some((cell) => difference(run, cell).length > 0);

/** A sync that reads a place sees this thread's plain writes to it, so the subject must have done them. */
export function beforeSyncRead<V>(run: Run<V>, place: Place<V>): void {
  if (!run.pair.plainSpaces.has(place.space)) return;
  const written = run.state.cells.filter((cell) => cell.written !== undefined);
  for (const { cell } of tile(run.domain, written, place).tiles) {
    for (const found of difference(run, cell)) run.domain.require(found.expected, found.actual, found);
  }
}

/** Plain reads of a place see what a sync stored there, or found there while this thread had not written it. */
export function afterSyncAccess<V>(run: Run<V>, place: Place<V>, value: V, stores: boolean): void {
  if (!run.pair.plainSpaces.has(place.space)) return;
  changeCells(run, place, (piece) => {
    const { cell } = piece;
    if (!stores && (cell.held || cell.unexcused !== undefined)) return cell;
    const part = pieceOf(run, place, value, piece);
    return { ...cell, reference: part, subject: part, fixed: cell.fixed || isFixed(run) };
  });
}

/** Other threads may look at memory. What differs now must be a write that the subject did early. */
export function release<V>(run: Run<V>): void {
  const { state } = run;
  state.early = [...state.early, ...state.cells.flatMap((cell) => difference(run, cell))];
  state.cells = state.cells
    .filter((cell) => cell.reference !== undefined || cell.subject !== undefined)
    .map((cell) => ({ ...cell, held: false, written: undefined }));
  state.reading = new Map();
  state.owed = new Map();
}

export function settleEarlyWrites<V>({ domain, state }: Run<V>): void {
  for (const found of state.early) domain.require(found.expected, found.actual, found);
  state.early = [];
}

/** At an acquire or the end, no later write of the reference can excuse what the subject has done. */
export function settleWrites<V>(run: Run<V>): void {
  for (const { place, unexcused } of run.state.cells) {
    if (unexcused === undefined) continue;
    // A write of the reference that was only done too late is not invented.
    const late = run.state.early.find((found) => found.store !== undefined && samePlace(run, found.place, place));
    if (late) run.domain.require(late.expected, late.actual, late);
    throw new Halt<V>({ kind: 'invented', place, store: unexcused });
  }
  settleEarlyWrites(run);
}

/** Other threads may have changed every shared location that the reference does not hold. */
export function acquire<V>(run: Run<V>, source: Source): void {
  const { domain, state } = run;
  settleWrites(run);
  state.cells = state.cells.flatMap((cell) => {
    if (cell.place.sharing !== undefined || domain.isUndisturbed?.(cell.place)) return [cell];
    return cell.held
      ? [{ ...cell, reference: valueIn(run, cell, 'reference'), subject: valueIn(run, cell, 'subject') }]
      : [];
  });
  state.version = domain.version(source);
  state.versions = new Map();
}
