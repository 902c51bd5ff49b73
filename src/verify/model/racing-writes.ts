// Point 6. Where races are defined, other threads may see every value that the subject writes. So the reference has
// to write it too, after the subject's last release and before its next acquire.
import { isSamePlace, readCells, tile } from './cells.js';
import { isUsable } from './closed.js';
import type { Difference, Place, Role } from './domain.js';
import type { Run, Write } from './state.js';

const counterpartOf = <V>({ domain, state }: Run<V>, role: Role, place: Place<V>, value: V) =>
  state.writes.find(
    (write) => write.role !== role && isSamePlace(domain, write.place, place) && domain.same(write.value, value),
  );

export const subjectHasWritten = <V>(run: Run<V>, place: Place<V>, value: V): boolean =>
  counterpartOf(run, 'reference', place, value) !== undefined;

/** Whether the reference has written all of a place in a stretch that is not over. */
const isWritten = <V>({ domain, state }: Run<V>, place: Place<V>) =>
  tile(domain, state.cells, place).tiles.every(({ cell }) => isUsable(cell.phase));

/** Until the next release, other threads may still see a value that the reference overwrites. */
function keepOverwritten<V>(run: Run<V>, place: Place<V>, next: V): void {
  const { domain, state } = run;
  const cell = state.cells.find((one) => isUsable(one.phase) && isSamePlace(domain, one.place, place));
  const value = cell?.reference;
  if (
    cell?.written === undefined ||
    value === undefined ||
    domain.same(value, next) ||
    counterpartOf(run, 'subject', place, value)
  )
    return;
  state.writes = [...state.writes, { role: 'reference', position: cell.written, place, value }];
}

/** A new object's fields are zero before any store, so a compiler may share it first and fill it afterwards. */
function isFirstValue<V>({ pair, domain, state }: Run<V>, { width }: Place<V>, value: V): boolean {
  const step = pair.subject.step(state.subject.position);
  return step.op === 'store' && step.initial === true && domain.same(value, domain.constant(0n, width));
}

/** Point 6: other threads may look at a write. It waits until the other program has done one of the same value. */
export function showWrite<V>(run: Run<V>, role: Role, place: Place<V>, value: V): void {
  const { domain, state } = run;
  if (role === 'subject' && isFirstValue(run, place, value)) return;
  const done = counterpartOf(run, role, place, value);
  const repeats = (write: Write<V>) => isSamePlace(domain, write.place, place) && domain.same(write.value, value);
  if (role === 'reference') keepOverwritten(run, place, value);
  if (done) state.writes = state.writes.filter((write) => write.role === 'reference' || !repeats(write));
  else if (state.writes.some(repeats)) return;
  else if (role === 'reference' || !isWritten(run, place) || !domain.same(value, readCells(run, 'reference', place)))
    state.writes = [...state.writes, { role, position: state[role].position, place, value }];
}

/**
 * Ends the wait for the writes that the reference has answered with another value, as the two may still be equal.
 * A write to a place that the reference has not written at all is left to point 3.
 */
export function compareWrites<V>(run: Run<V>): void {
  const { pair, domain, state } = run;
  if (state.writes.length === 0) return;
  const wanted = state.writes.filter(({ role }) => role === 'reference');
  const given = state.writes.filter(({ role }) => role === 'subject');
  const answered = given.filter(({ place }) => isWritten(run, place));
  const found = answered.map(({ place, value, position }): Difference<V> => {
    const { line } = pair.subject.step(position);
    const index = wanted.findIndex(
      (write) => pair.reference.step(write.position).line === line && isSamePlace(domain, write.place, place),
    );
    const [twin] = index < 0 ? [] : wanted.splice(index, 1);
    const expected = twin?.value ?? readCells(run, 'reference', place);
    return { kind: 'memory', place, expected, actual: value, store: twin?.position, due: state.reference.position };
  });
  state.early = [...state.early, ...found.filter(({ expected, actual }) => !domain.same(expected, actual))];
  state.writes = state.writes.filter((write) => !answered.includes(write));
}

/** At a release, the time is up for the subject to do the reference's writes. */
export function endLateWrites<V>({ state }: Run<V>): void {
  state.writes = state.writes.filter(({ role }) => role === 'subject');
}
