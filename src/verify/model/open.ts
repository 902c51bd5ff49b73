// Point 2. Whether a read of the subject finds its location open depends on what the reference does later, so the
// read waits in the state. Most are taken to find it closed. One that has been seen not to is `speculative`: it gets
// an arbitrary value, which becomes the real one if the reference closes the location after all.
import { allBytes, runsOf, sharedBytes } from './bytes.js';
import { isFixed, isSamePlace, joinValues, readCells, sliceValue } from './cells.js';
import { bytesIn, isUsable } from './closed.js';
import type { Place, Role } from './domain.js';
import { mapMemory, type Phase, type Read, type Run } from './state.js';

/** A read that starts to wait, with the value that it has if no other thread interferes. */
export function newRead<V>(run: Run<V>, role: Role, place: Place<V>, view: V): Read<V> {
  const { domain, state } = run;
  return {
    position: state[role].position,
    place,
    view,
    value: view,
    epoch: state.syncs,
    repeat: state.reads.filter((read) => isSamePlace(domain, read.place, place)).length,
    status: role === 'subject' ? 'offered' : 'owed',
    closed: 0,
    lost: 0,
    aged: false,
    free: false,
    fixed: isFixed(run, role),
  };
}

/** The read's value, with its view in the bytes that are closed. */
export function withClosedBytes<V>(
  { domain }: Run<V>,
  { place, view, value, closed }: Pick<Read<V>, 'place' | 'view' | 'value' | 'closed'>,
): V {
  if (value === view) return view;
  const parts = runsOf(place, closed).map(({ from, to, inside }) => ({
    from,
    to,
    value: sliceValue(domain, inside ? view : value, place.width, from, to),
  }));
  return joinValues(domain, place.width, parts);
}

/** Point 2: a read of an open location gives an arbitrary value, a new one each time. */
export function readOpen<V>(run: Run<V>, place: Place<V>): V {
  const { pair, domain, state } = run;
  const view = readCells(run, 'subject', place);
  const speculative = pair.hints.speculative.has(state.subject.position);
  const closed = bytesIn(run, place, isUsable, speculative);
  if (closed === allBytes(place)) return view;
  const calm = { ...newRead(run, 'subject', place, view), closed };
  const read = speculative ? { ...calm, value: domain.race(state.version, calm) } : calm;
  if (speculative || calm.repeat === 0 || !isWaiting(run, calm)) state.reads = [...state.reads, read];
  return withClosedBytes(run, read);
}

const isWaiting = <V>({ domain, state }: Run<V>, { position, place }: Read<V>) =>
  state.reads.some((read) => read.position === position && isSamePlace(domain, read.place, place));

/** Lets each waiting read know of more bytes that are closed. */
function closeBytes<V>(run: Run<V>, bytesOf: (read: Read<V>) => number): void {
  const { domain, state } = run;
  for (let index = state.reads.length - 1; index >= 0; index--) {
    const old = state.reads[index];
    const closed = old?.free === false ? old.closed | (bytesOf(old) & ~old.lost) : undefined;
    if (old === undefined || closed === undefined || closed === old.closed) continue;
    const read = { ...old, closed };
    if (read.value !== read.view) {
      const replace = domain.identify(read.value, withClosedBytes(run, read));
      Object.assign(state, mapMemory(state, replace));
      const { variables } = state.subject;
      for (const [name, value] of variables) variables.set(name, replace(value));
    }
    state.reads = state.reads.toSpliced(index, 1, ...(closed === allBytes(read.place) ? [] : [read]));
  }
}

/** An access of the reference closes its place back to the last acquire. */
export function closeBackwards<V>(run: Run<V>, place: Place<V>): void {
  closeBytes(run, (read) => sharedBytes(run.domain, read.place, place, read.value !== read.view));
}

/** The subject has ordered its reads so far before the release that ends these stretches. */
export function orderReads<V>(run: Run<V>, ending: (phase: Phase) => boolean): void {
  closeBytes(run, (read) => bytesIn(run, read.place, ending));
}

/** Gives up waiting for these reads. Nothing has shown that the place even exists. */
export function abandonReads<V>(run: Run<V>, wanted: (read: Read<V>) => boolean): void {
  const { domain, state } = run;
  const gone = state.reads.filter(wanted);
  state.reads = state.reads.filter((read) => !gone.includes(read));
  for (const read of gone.filter(({ status }) => status === 'offered')) {
    const { place, position } = read;
    domain.require(domain.isNull(place), domain.constant(0n, 1), { kind: 'fault', place, load: position });
    suspectRead(run, read);
  }
}

/** The read may have found its place open, so it has to be checked again with an arbitrary value. */
export function suspectRead<V>({ pair, domain }: Run<V>, read: Read<V>): void {
  if (!read.free) pair.hints.speculative.add(read.position);
  domain.observeOpen?.(read, read.closed);
}

/** At an acquire, no later access closes a place for an earlier read, unless its stretch is not over yet. */
export function settleReads<V>(run: Run<V>): void {
  const { state } = run;
  state.reads = state.reads.map((read) => {
    const lost = read.lost | (allBytes(read.place) & ~(read.closed | bytesIn(run, read.place, () => true)));
    return lost === read.lost ? read : { ...read, lost };
  });
  abandonReads(run, ({ place, closed, lost }) => (closed | lost) === allBytes(place));
}
