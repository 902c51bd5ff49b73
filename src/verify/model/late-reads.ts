// Point 5. Where races are defined, a read of the reference may take a value that the subject reads only after an
// acquire. Until then the value is arbitrary, and the subject owes the read.
import { reachableFrom } from '../code/index.js';
import { isSamePlace, readCells, type Tile, tilesOf } from './cells.js';
import { choose } from './choose.js';
import { bytesIn, closeByRead } from './closed.js';
import type { Place, Role } from './domain.js';
import { abandonReads, closeBackwards, newRead, readOpen } from './open.js';
import type { Read, Run } from './state.js';

/** The options of a read that takes no other read's value: what memory holds, or one that is still to be read. */
export const [VIEW, ANY] = ['view', 'any'];

export const lineOf = <V>({ pair }: Run<V>, role: Role, { position }: Read<V>): number | undefined =>
  pair[role].step(position).line;

const isAged = <V>(tiles: readonly Tile<V>[], role: Role) => tiles.some(({ cell }) => cell.aged.includes(role));

export interface Look<V> {
  readonly read: Read<V>;
  /** The waiting reads that saw the same write of this thread. With another, the one could see what the other cannot. */
  readonly alike: readonly Read<V>[];
  /** The program has a value of its own there. */
  readonly written: boolean;
}

export function look<V>(run: Run<V>, role: Role, place: Place<V>): Look<V> {
  const { domain, state } = run;
  const tiles = tilesOf(run, role, place);
  const read = {
    ...newRead(run, role, place, readCells(run, role, place, tiles)),
    aged: isAged(tiles, role),
    free: true,
  };
  const alike = state.reads.filter(
    (other) =>
      other.free &&
      (role === 'subject' ? other.aged || !read.aged : read.aged || !other.aged) &&
      isSamePlace(domain, other.place, place) &&
      domain.same(other.view, read.view),
  );
  return { read, alike, written: tiles.every(({ cell }) => cell[role] !== undefined) };
}

export function keepRead<V>({ state }: Run<V>, read: Read<V>, old?: Read<V>): V {
  state.reads = [...state.reads.filter((other) => other !== old), read];
  return read.value;
}

export const readAnyValue = <V>(run: Run<V>, read: Read<V>): V =>
  keepRead(run, { ...read, value: run.domain.race(run.state.version, read) });

/** The value that the reference was given ahead of time, if this read of the subject is the one that it owes. */
export function payOwedRead<V>(run: Run<V>, { read, alike }: Look<V>): V | undefined {
  const owed = alike.filter(({ status }) => status === 'owed');
  if (owed.length === 0) return undefined;
  const usual = owed.find((one) => lineOf(run, 'reference', one) === lineOf(run, 'subject', read)) ?? owed[0];
  const name = (one: Read<V> | undefined) => (one ? `${one.position}.${owed.indexOf(one)}` : ANY);
  const others = () => [...owed, undefined].filter((one) => one !== usual).map(name);
  const chosen = choose(run, `late ${read.position} ${name(usual)}`, others);
  const late = chosen === ANY ? undefined : (owed.find((one) => name(one) === chosen) ?? usual);
  return late && keepRead(run, { ...read, value: late.value, status: 'taken' }, late);
}

/** Whether the subject can still get to a plain read in the space of this place. */
export function mayReadLater<V>({ pair, state }: Run<V>, { space }: Place<V>): boolean {
  return reachableFrom(pair.subject, state.subject.position).some((at) => {
    const step = pair.subject.step(at);
    return step.op === 'load' && step.location.space === space && !pair.kinds.subject[at];
  });
}

export function readPerhapsLate<V>(run: Run<V>, place: Place<V>): V {
  const owes = run.state.reads.some((read) => read.status === 'owed' && read.place.space === place.space);
  return (owes ? payOwedRead(run, look(run, 'subject', place)) : undefined) ?? readOpen(run, place);
}

/** Point 5: a read of the reference takes any value that the location has until its next release. */
export function takeAnyValue<V>(run: Run<V>, place: Place<V>): V {
  const { domain, state } = run;
  const { read, alike, written } = look(run, 'reference', place);
  const offered = state.reads.filter((one) => one.status === 'offered' && isSamePlace(domain, one.place, place));
  const closed = bytesIn(run, place, () => true) !== 0;
  const late = alike.at(-1);
  const isOnTime = closed || offered.some((one) => lineOf(run, 'subject', one) === lineOf(run, 'reference', read));
  const isSeen = closed || written || offered.length > 0;
  // A late read from this very line was that of the loop's last turn, and this turn is likely to get its own.
  const isSpent =
    late?.status === 'taken' &&
    run.pair.subject.steps[late.position]?.line === lineOf(run, 'reference', read) &&
    mayReadLater(run, place);
  const usual = late && !isOnTime ? (isSpent ? ANY : 'late') : isSeen ? VIEW : ANY;
  const others = () => [VIEW, ...(late ? ['late'] : []), ...(mayReadLater(run, place) ? [ANY] : [])];
  const key = `read ${read.position} ${usual} ${offered[0]?.position ?? late?.position ?? ''}`;
  const option =
    ((usual !== ANY || late) && choose(run, key, () => others().filter((other) => other !== usual))) || usual;
  if (option === ANY) return readAnyValue(run, read);
  if (option === 'late' && late) return late.value;
  closeBackwards(run, place);
  closeByRead(run, place);
  return read.view;
}

/** Whether the reference has read this value from the place, and has not written it since. */
export function wasJustRead<V>(run: Run<V>, place: Place<V>, value: V): boolean {
  const { domain, state } = run;
  const gave = (read: Read<V>) =>
    read.status !== 'offered' && read.place.width === place.width && domain.same(read.value, value);
  if (state.stretches.some((stretch) => isSamePlace(domain, stretch.place, place)))
    if (domain.same(readCells(run, 'reference', place), value)) return true;
  return state.reads.some(gave) && look(run, 'reference', place).alike.some(gave);
}

/** At a release, the time is up for the subject to do the reads that it owes. */
export function endLateReads<V>({ state }: Run<V>): void {
  state.reads = state.reads.map((read) => (read.status === 'owed' ? { ...read, status: 'taken' } : read));
}

/** Point 5: at an acquire, other threads may also change what the reference has read. Owed reads can still be done. */
export function changeWhatWasRead<V>(run: Run<V>): void {
  abandonReads(run, ({ status }) => status !== 'owed');
  run.state.stretches = [];
}

/** Makes a change to memory that is no write of this thread, so the waiting reads go on seeing what they saw. */
export function keepingViews<V>(run: Run<V>, change: () => void): void {
  const { domain, state } = run;
  const roles = state.reads.map(
    ({ place, view, free }) =>
      free && (['reference', 'subject'] as const).find((role) => domain.same(view, readCells(run, role, place))),
  );
  change();
  state.reads = state.reads.map((read, index) => {
    const role = roles[index];
    if (!role) return read;
    const tiles = tilesOf(run, role, read.place);
    const aged = read.status === 'owed' ? isAged(tiles, role) : read.aged;
    return { ...read, view: readCells(run, role, read.place, tiles), aged };
  });
}
