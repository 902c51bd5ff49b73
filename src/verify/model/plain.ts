// Plain accesses: which points of the model each one answers to.
import { FLAT_SPACE } from '../../program/index.js';
import type { Step } from '../code/index.js';
import { changeCells, isFixed, isSamePlace, pieceOf, readCells, tile } from './cells.js';
import { choose } from './choose.js';
import { closeByRead } from './closed.js';
import type { Place, Role } from './domain.js';
import { readPerhapsLate, takeAnyValue, wasJustRead } from './late-reads.js';
import { closeBackwards, readOpen } from './open.js';
import { offerRacingRead, takeRacingRead } from './racing-reads.js';
import { showWrite, subjectHasWritten } from './racing-writes.js';
import type { Run } from './state.js';
import { closeByWrite, differenceIn, writeWhereClosed } from './writes.js';

/** Following a null pointer is undefined, and compilers count on that. */
export function assumeValid<V>({ domain }: Run<V>, place: Place<V>): void {
  if (place.space === FLAT_SPACE)
    domain.assume(domain.apply('xor', 1, [domain.isNull(place), domain.constant(1n, 1)], 1));
}

function noteAccess<V>(run: Run<V>, role: Role, place: Place<V>): void {
  const { state } = run;
  if (role === 'subject') {
    if (!state.unordered.access) state.unordered = { ...state.unordered, access: true };
    return;
  }
  assumeValid(run, place);
}

/** A read whose value is not `used` needs no counterpart where races are defined. */
export function plainRead<V>(run: Run<V>, role: Role, place: Place<V>, used: boolean): V {
  const { pair, domain } = run;
  if (place.sharing !== undefined) return readCells(run, role, place);
  noteAccess(run, role, place);
  if (pair.model.base === 'jmm') {
    if (!used) return domain.constant(0n, place.width);
    if (pair.racySpaces.has(place.space))
      return role === 'subject' ? offerRacingRead(run, place) : takeRacingRead(run, place);
    return role === 'subject' ? readPerhapsLate(run, place) : takeAnyValue(run, place);
  }
  if (role === 'subject') return readOpen(run, place);
  closeBackwards(run, place);
  closeByRead(run, place);
  return readCells(run, role, place);
}

/** Whether the reference is checked without this write, which only puts back the value that it has just read. */
function isToleratedWriteBack<V>(run: Run<V>, place: Place<V>, value: V): boolean {
  const { pair, state } = run;
  if (!pair.model.toleratesWriteBacks || pair.subject === pair.reference) return false;
  if (subjectHasWritten(run, place, value) || !wasJustRead(run, place, value)) return false;
  const { position } = state.reference;
  const { line } = pair.reference.step(position);
  const isKept = pair.subject.steps.some((step) => step.op === 'store' && step.line === line);
  return isKept === (choose(run, `write ${position}`, () => ['other']) !== undefined);
}

/** Whoever saw a relaxed store would race with a plain one that follows it with no sync between, so it may go. */
function overwritePostponed<V>({ domain, state }: Run<V>, place: Place<V>): void {
  const last = state.postponed.at(-1);
  if (!last?.latest || !last.joinsOnly || last.op !== 'store') return;
  if (!last.place || !isSamePlace(domain, last.place, place)) return;
  state.postponed = state.postponed.slice(0, -1);
  domain.observeChange?.('merged', 'reference', last.position);
}

export function plainWrite<V>(run: Run<V>, role: Role, place: Place<V>, value: V, streaming = false): void {
  const { pair, domain, state } = run;
  if (place.sharing !== undefined) {
    const written = role === 'reference' && place.sharing === 'thread' ? { written: state.reference.position } : {};
    changeCells(run, place, (piece) => ({ ...piece.cell, ...written, [role]: pieceOf(domain, place, value, piece) }));
    return;
  }
  noteAccess(run, role, place);
  if (pair.model.base === 'jmm') {
    if (role === 'reference' && isToleratedWriteBack(run, place, value)) return;
    showWrite(run, role, place, value);
  }
  if (role === 'reference') {
    overwritePostponed(run, place);
    closeBackwards(run, place);
    closeByWrite(run, place, value);
    return;
  }
  // A source that asks for streaming stores takes their order upon itself.
  const isAskedFor = (step: Step) => step.op === 'store' && step.streaming;
  writeWhereClosed(run, place, value, streaming && !pair.reference.steps.some(isAskedFor));
}

/** A sync that reads a place sees this thread's plain writes to it, so the subject must have done them. */
export function beforeSyncRead<V>(run: Run<V>, place: Place<V>): void {
  const { domain, state } = run;
  const written = state.cells.filter((cell) => cell.reference !== cell.subject);
  for (const { cell } of tile(domain, written, place).tiles)
    for (const found of differenceIn(run, { ...cell, unexcused: undefined, streamed: false }))
      domain.require(found.expected, found.actual, found);
}

/** Plain reads of a place see what a sync stored there, or found there while this thread had not written it. */
export function afterSyncAccess<V>(run: Run<V>, place: Place<V>, value: V, stores: boolean): void {
  if (!run.pair.plainSpaces.has(place.space)) return;
  changeCells(run, place, (piece) => {
    const { cell } = piece;
    if (!stores && (cell.phase !== undefined || cell.unexcused !== undefined)) return cell;
    const part = pieceOf(run.domain, place, value, piece);
    return { ...cell, reference: part, subject: part, fixed: cell.fixed || isFixed(run, 'reference') };
  });
}
