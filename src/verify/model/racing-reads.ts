// Point 5. Where races are defined, every read of the subject may give any value. The reference has to find each of
// its values among them: in a read that the subject does after the reference's last acquire and before its next release.
import { reachableFrom } from '../code/index.js';
import { isSamePlace, readCells, type Tile, tilesOf } from './cells.js';
import { choose } from './choose.js';
import type { Place, Role } from './domain.js';
import { abandonReads, newRead } from './open.js';
import type { Read, Run } from './state.js';

/** The options of a read that takes no other read's value. */
const [OWN, ANY] = ['own', 'any'];

const lineOf = <V>({ pair }: Run<V>, role: Role, position: number) => pair[role].step(position).line;

const isAged = <V>(tiles: readonly Tile<V>[], role: Role) => tiles.some(({ cell }) => cell.aged.includes(role));

function look<V>(run: Run<V>, role: Role, place: Place<V>) {
  const { domain, state } = run;
  const tiles = tilesOf(run, role, place);
  const read = {
    ...newRead(run, role, place, readCells(run, role, place, tiles)),
    aged: isAged(tiles, role),
  };
  // Both reads must see the same write of this thread, or the one could see what the other cannot.
  const alike = state.reads.filter(
    (other) => isSamePlace(domain, other.place, place) && domain.same(other.view, read.view),
  );
  return { read, alike, written: tiles.every(({ cell }) => cell[role] !== undefined) };
}

function replaceRead<V>({ state }: Run<V>, old: Read<V> | undefined, read: Read<V>): V {
  state.reads = [...state.reads.filter((other) => other !== old), read];
  return read.value;
}

/** A read of the subject gives any value. It may be the one that the reference was given ahead of time. */
export function readAnyValue<V>(run: Run<V>, place: Place<V>): V {
  const { pair, domain, state } = run;
  const { read, alike } = look(run, 'subject', place);
  const owed = alike.filter(({ status, aged }) => status === 'owed' && (aged || !read.aged));
  let late: Read<V> | undefined;
  if (owed.length > 0) {
    const line = (one: Read<V>) => lineOf(run, 'reference', one.position);
    const isKept = (one: Read<V>) => pair.subject.steps.some((step) => step.op === 'load' && step.line === line(one));
    const usual =
      owed.find((one) => line(one) === lineOf(run, 'subject', read.position)) ?? owed.find((one) => !isKept(one));
    const name = (one: Read<V> | undefined) => (one ? `${one.position}` : ANY);
    const options = [...owed, undefined];
    const chosen = choose(run, `late ${read.position} ${name(usual)}`, () =>
      options.filter((one) => one !== usual).map(name),
    );
    late = chosen === ANY ? undefined : (owed.find((one) => name(one) === chosen) ?? usual);
  }
  if (late) return replaceRead(run, late, { ...read, value: late.value, status: 'taken' });
  return replaceRead(run, undefined, { ...read, value: domain.race(state.version, read) });
}

/** Whether the subject can still get to a plain read in the space of this place. */
function mayReadLater<V>({ pair, state }: Run<V>, { space }: Place<V>): boolean {
  return reachableFrom(pair.subject, state.subject.position).some((at) => {
    const step = pair.subject.step(at);
    return step.op === 'load' && step.location.space === space && !pair.kinds.subject[at];
  });
}

/** Whether the line of a read of the subject is that of a useful read to which the reference has yet to come. */
function isMeantForLater<V>(run: Run<V>, { position, place }: Read<V>): boolean {
  const { reference } = run.pair;
  const line = lineOf(run, 'subject', position);
  return reachableFrom(reference, run.state.reference.position + 1).some((at) => {
    const step = reference.step(at);
    return (
      step.op === 'load' &&
      step.line === line &&
      step.location.space === place.space &&
      reference.liveAt(at + 1).has(step.target.name)
    );
  });
}

/** Point 5: a read of the reference takes any value that the location has until its next release. */
export function takeAnyValue<V>(run: Run<V>, place: Place<V>): V {
  const { domain, state } = run;
  const { read, alike, written } = look(run, 'reference', place);
  const usable = alike.filter(({ aged }) => read.aged || !aged);
  const offered = usable.filter(({ status }) => status === 'offered');
  const name = (one: Read<V>) => `${one.status === 'owed' ? 'owed ' : ''}${one.position}`;
  const onLine = offered.find(
    ({ position }) => lineOf(run, 'subject', position) === lineOf(run, 'reference', read.position),
  );
  // A compiler that drops a read uses the latest value that it knows.
  const known = usable.findLast(({ status }) => status !== 'offered');
  const usual =
    onLine ?? offered.find((one) => !isMeantForLater(run, one)) ?? known ?? (written ? undefined : offered[0]);
  const fallback = usual ? name(usual) : written ? OWN : ANY;
  const others = () => {
    const value = usual?.value ?? read.view;
    // An option that gives the same value changes nothing, unless a later read of the subject can give another.
    const options = [...usable.filter((one) => !domain.same(one.value, value)).map(name)];
    if (written && !domain.same(read.view, value)) options.push(OWN);
    if (!domain.same(read.view, value) || mayReadLater(run, place)) options.push(ANY);
    return options.filter((option) => option !== fallback);
  };
  const chosen =
    usable.length > 0 || written
      ? choose(run, `read ${read.position} ${fallback} ${offered[0]?.position}`, others)
      : ANY;
  const picked = [...offered, ...usable.toReversed()].find((one) => name(one) === chosen);
  const option = picked || chosen === ANY || (chosen === OWN && written) ? chosen : fallback;
  if (option === OWN) return read.view;
  if (option === ANY) return replaceRead(run, undefined, { ...read, value: domain.race(state.version, read) });
  const source = picked ?? usual ?? read;
  if (source.status === 'owed') return source.value;
  const { fixed } = read;
  return replaceRead(run, source, { ...source, status: 'taken', ...(fixed && { place, fixed }) });
}

/** Whether the reference has read this value from the place, and has not written it since. */
export function wasJustRead<V>(run: Run<V>, place: Place<V>, value: V): boolean {
  const { domain, state } = run;
  if (
    !state.reads.some(
      (read) => read.status !== 'offered' && domain.same(read.value, value) && read.place.width === place.width,
    )
  )
    return false;
  return look(run, 'reference', place).alike.some(
    (read) => read.status !== 'offered' && domain.same(read.value, value),
  );
}

/** At a release, the time is up for the subject to do the reads that it owes. */
export function endLateReads<V>({ state }: Run<V>): void {
  state.reads = state.reads.map((read) => (read.status === 'owed' ? { ...read, status: 'taken' } : read));
}

/** At an acquire, the subject's reads grow stale. Those that it owes can still be done. */
export function endEarlyReads<V>(run: Run<V>): void {
  abandonReads(run, ({ status }) => status !== 'owed');
}

/** Makes a change to memory that is no write of this thread, so the waiting reads go on seeing what they saw. */
export function keepingViews<V>(run: Run<V>, change: () => void): void {
  const { pair, domain, state } = run;
  const roles = (pair.model.base === 'jmm' ? state.reads : []).map(({ place, view }) =>
    (['reference', 'subject'] as const).find((role) => domain.same(view, readCells(run, role, place))),
  );
  change();
  state.reads = state.reads.map((read, index) => {
    const role = roles[index];
    if (role === undefined) return read;
    const tiles = tilesOf(run, role, read.place);
    return {
      ...read,
      view: readCells(run, role, read.place, tiles),
      aged: read.status === 'owed' ? isAged(tiles, role) : read.aged,
    };
  });
}
