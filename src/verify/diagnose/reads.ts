import { type Logged, type Play, placeKey, play } from '../concrete/index.js';
import { kindAt, type Pair, type Place, releases } from '../model/index.js';
import { type Cause, noteAt } from './witness.js';
import { placeName, shapeOf, showNumber, stepName } from './words.js';

const QUIET_SEEDS = 4;
const MAX_SUSPECTS = 12;

/** A read of the reference, and the subject's access of that place in another version of memory. */
interface Suspect {
  readonly read: Logged;
  readonly place: Place<bigint>;
  readonly other: Logged;
}

export const plainReads = ({ pair, world }: Play, role: Logged['role']): Logged[] =>
  world.log.filter(
    (action) => action.role === role && !action.sync && action.place && pair[role].step(action.position).op === 'load',
  );

/** Whether anything uses the value of a read of the reference. */
function isUseful({ reference }: Pair, { position }: Logged): boolean {
  const step = reference.step(position);
  return step.op === 'load' && reference.liveAt(position + 1).has(step.target.name);
}

/** Whether the same mismatch shows while other threads leave these places alone. */
function persists(failed: Play, frozen: (place: Place<bigint>) => boolean, seed = failed.scenario.seed): boolean {
  const again = play(failed.pair, { ...failed.scenario, seed }, failed.budget, { ...failed.experiment, frozen });
  return (
    again.mismatch?.kind === failed.mismatch?.kind && again.state.reference.position === failed.state.reference.position
  );
}

/** The likeliest first: reads that the subject does not repeat after the acquire, then ones that it does only later. */
function suspects(failed: Play): Suspect[] {
  const { pair, world, mismatch } = failed;
  const at = (action: Logged) => `${action.version} ${placeKey(action)}`;
  const done = new Set(plainReads(failed, 'subject').map(at));
  const stores = world.log.filter(
    ({ role, position }) => role === 'reference' && pair.reference.step(position).op === 'store',
  );
  // A read that only gives back this thread's own write cannot be stale.
  const own = new Set(stores.map((store) => `${at(store)} ${store.value}`));
  const useful = plainReads(failed, 'reference').filter(
    (read) => isUseful(pair, read) && !own.has(`${at(read)} ${read.value}`),
  );
  const skipped = useful.filter((read) => !done.has(at(read)));
  const given = world.log.filter(({ role }) => role === 'subject');
  const paired = (reads: readonly Logged[], older: boolean) =>
    reads.slice(-200).flatMap((read): Suspect[] => {
      const { place } = read;
      const touches = (action: Logged) =>
        place && action.place?.space === place.space && world.overlap(action.place, place) !== undefined;
      const other = older
        ? given.findLast((action) => action.version < read.version && touches(action))
        : given.find(
            (action) =>
              action.version > read.version && touches(action) && pair.subject.step(action.position).op === 'load',
          );
      return place && other ? [{ read, place, other }] : [];
    });
  const [early, late] = [paired(skipped, true), paired(skipped, false)];
  // A moved instruction often keeps its line, which tells the direction.
  const sunk = late.filter(({ read, other }) => {
    const { line } = pair.reference.step(read.position);
    const isSame = (action: Logged) => pair.subject.step(action.position).line === line;
    return isSame(other) && !given.some((action) => action.version < read.version && isSame(action));
  });
  const repeated = mismatch?.kind === 'value' || mismatch?.kind === 'memory' ? paired(useful, true) : [];
  return [...sunk, ...early, ...late, ...repeated];
}

function readEarly(failed: Play, { read, place, other }: Suspect, acquire: Logged): Cause {
  const [load, sync] = [failed.pair.reference.step(read.position), failed.pair.reference.step(acquire.position)];
  const name = placeName(failed, place, load);
  const value = showNumber(read.value ?? 0n, place.width);
  const waits = sync.op === 'call';
  return {
    rule: 'stale-read',
    line: load.line,
    message: `${name} is read before ${stepName(sync, failed)}, but the source reads it after`,
    shape: `${shapeOf(load, failed)} after ${shapeOf(sync, failed)}`,
    notes: [
      ...noteAt(sync.line, `another thread may write ${name} here`),
      ...noteAt(load.line, 'this read gets the older value'),
    ],
    culprits: [other.position],
    expected: `reads ${name} = ${value}`,
    actual: `uses the older ${name} = ${showNumber(other.value ?? 0n, other.place?.width ?? place.width)}`,
    other: { text: `write ${name} = ${value}`, after: acquire.epoch + Number(waits), promptly: waits },
  };
}

/** A read that sinks below a release sees writes that the release allowed. */
export function readLate(failed: Play, { read, place, other }: Suspect, release: Logged): Cause {
  const [load, sync] = [failed.pair.reference.step(read.position), failed.pair.reference.step(release.position)];
  const name = placeName(failed, place, load);
  const value = showNumber(other.value ?? 0n, other.place?.width ?? place.width);
  return {
    rule: 'late-read',
    line: load.line,
    message: `${name} is read after ${stepName(sync, failed)}, but the source reads it before`,
    shape: `${shapeOf(load, failed)} before ${shapeOf(sync, failed)}`,
    notes: [
      ...noteAt(load.line, 'this read is done too late'),
      ...noteAt(sync.line, `another thread may write ${name} after this`),
    ],
    culprits: [other.position],
    expected: `reads ${name} = ${showNumber(read.value ?? 0n, place.width)}`,
    actual: `uses the newer ${name} = ${value}`,
    other: { text: `write ${name} = ${value}`, after: release.epoch + 1, promptly: true },
  };
}

/** A read is at fault if the mismatch needs other threads to write. It is the one whose place alone brings it back. */
export function movedRead(failed: Play): Cause | undefined {
  const { pair, world, scenario } = failed;
  const candidates = suspects(failed);
  if (candidates.length === 0) return undefined;
  for (let index = 0; index < QUIET_SEEDS; index++)
    if (persists(failed, () => true, scenario.seed + index)) return undefined;
  const places = [...new Map(candidates.map(({ place }) => [placeKey({ place }), place])).values()].slice(
    0,
    MAX_SUSPECTS,
  );
  const guilty = places.find((one) =>
    persists(failed, (place) => place.space !== one.space || world.overlap(place, one) === undefined),
  );
  const suspect = candidates.find(
    ({ place }) => guilty === undefined || placeKey({ place }) === placeKey({ place: guilty }),
  );
  if (suspect === undefined) return undefined;
  const { read, other } = suspect;
  const syncs = world.log.filter(({ role, sync }) => role === 'reference' && sync);
  if (other.version < read.version) {
    const acquire = syncs.find(({ epoch }) => epoch + 1 === read.version);
    return acquire && readEarly(failed, suspect, acquire);
  }
  const crossed = syncs.filter(({ epoch }) => read.epoch <= epoch && epoch < other.epoch);
  const release = crossed.find(({ position }) => pair.model.strict || releases(kindAt(pair, 'reference', position)));
  return release && readLate(failed, suspect, release);
}
