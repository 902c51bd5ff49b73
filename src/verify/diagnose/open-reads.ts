import { type Logged, type Play, placeKey, play, raceKey } from '../concrete/index.js';
import { kindAt, type Place, type Race, releases } from '../model/index.js';
import { plainReads, readLate } from './reads.js';
import { type Cause, noteAt } from './witness.js';
import { placeName, shapeOf, showNumber, stepName } from './words.js';

const MAX_SUSPECTS = 12;

/** A read of the subject that nothing in the reference protects, and the reference's last access of its place. */
interface Suspect {
  readonly other: Logged;
  readonly read: Logged;
  readonly place: Place<bigint>;
}

function suspects(failed: Play): Suspect[] {
  const { world, state, experiment } = failed;
  const open = new Set([
    ...world.opened.keys(),
    ...state.reads.filter(({ status }) => status === 'offered').map(raceKey),
  ]);
  const raced = experiment.racing === 'all';
  const earlier = world.log.filter(({ role, place }) => role === 'reference' && place);
  return plainReads(failed, 'subject')
    .slice(-200)
    .flatMap((other) => {
      const { place } = other;
      if (!place || !(raced || open.has(raceKey({ ...other, place })))) return [];
      const read = earlier.findLast(
        (action) =>
          action.epoch <= other.epoch && placeKey(action) === placeKey(other) && action.place?.width === place.width,
      );
      const wasRead = read && (read.sync || failed.pair.reference.step(read.position).op === 'load');
      return wasRead && read.value !== other.value ? [{ other, read, place }] : [];
    });
}

/** Whether the run gets past its mismatch once these reads give what the reference got. */
function isCuredBy(failed: Play, cured: readonly Suspect[]): boolean {
  const { pair, scenario, budget, experiment } = failed;
  const values = new Map(cured.map(({ other, place, read }) => [raceKey({ ...other, place }), read.value]));
  const speculative = new Set([...pair.hints.speculative, ...cured.map(({ other }) => other.position)]);
  const pinned = (read: Race<bigint>) => (read.place.sharing === undefined ? values.get(raceKey(read)) : undefined);
  const again = play({ ...pair, hints: { ...pair.hints, speculative } }, scenario, budget, { ...experiment, pinned });
  if (again.end === 'undefined') return false;
  return again.end !== 'differed' || (again.state.syncs ?? 0) > (failed.state.syncs ?? 0);
}

function readAgain(failed: Play, { other, read, place }: Suspect): Cause {
  const step = failed.pair.reference.step(read.position);
  const name = placeName(failed, place, step);
  const value = showNumber(other.value ?? 0n, place.width);
  return {
    rule: 'repeated-read',
    line: step.line,
    message: `${name} is read again, but the source uses the value of ${stepName(step, failed)}`,
    shape: shapeOf(step, failed),
    notes: noteAt(step.line, `another thread may write ${name} after this`),
    culprits: [other.position],
    expected: `keeps ${name} = ${showNumber(read.value ?? 0n, place.width)}`,
    actual: `uses the newer ${name} = ${value}`,
    other: { text: `write ${name} = ${value}`, after: other.epoch, promptly: true },
  };
}

/** A read is at fault if it found its place open, and the mismatch goes once it gives the value that the source has. */
export function openRead(failed: Play): Cause | undefined {
  const { pair, world } = failed;
  const all = suspects(failed);
  const positions = [...new Set(all.map(({ other }) => other.position))].slice(-MAX_SUSPECTS);
  const groups = positions.map((position) => all.filter(({ other }) => other.position === position));
  const [suspect] = [...groups, ...(groups.length > 1 ? [all] : [])].find((group) => isCuredBy(failed, group)) ?? [];
  if (suspect === undefined) return undefined;
  const { read, other } = suspect;
  const release = world.log.find(
    ({ role, sync, epoch, position }) =>
      role === 'reference' &&
      sync &&
      read.epoch <= epoch &&
      epoch < other.epoch &&
      (pair.model.strict || releases(kindAt(pair, role, position))),
  );
  return release && !read.sync ? readLate(failed, suspect, release) : readAgain(failed, suspect);
}
