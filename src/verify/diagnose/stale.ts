import { isUseful, type Logged, type Play, placeKey, plainReads, play } from '../concrete/index.js';
import type { Place } from '../model/index.js';
import { type Cause, noteAt } from './witness.js';
import { placeName, shapeOf, showNumber, stepName } from './words.js';

const QUIET_SEEDS = 4;
const MAX_SUSPECTS = 12;

/** Whether the same mismatch shows while other threads leave these places alone. */
function persists(failed: Play, frozen: (place: Place<bigint>) => boolean, seed = failed.scenario.seed): boolean {
  const again = play(failed.pair, { ...failed.scenario, seed }, failed.budget, { frozen });
  return (
    again.mismatch?.kind === failed.mismatch?.kind && again.state.reference.position === failed.state.reference.position
  );
}

/** The reference's useful reads after an acquire: first those that the subject does not repeat there. */
function suspects(failed: Play): { skipped: Logged[]; all: Logged[] } {
  const { reference } = failed.pair;
  const done = new Set(plainReads(failed, 'subject').map((read) => `${read.version} ${placeKey(read)}`));
  const all = plainReads(failed, 'reference').filter((read) => read.version > 0 && isUseful(failed.pair, read));
  const own = new Set(
    failed.world.log.map(
      (action) =>
        action.role === 'reference' &&
        reference.step(action.position).op === 'store' &&
        `${action.version} ${placeKey(action)} ${action.value}`,
    ),
  );
  const skipped = all.filter((read) => !done.has(`${read.version} ${placeKey(read)}`));
  // A read that only gives back this thread's own write cannot be stale.
  return { skipped: skipped.filter((read) => !own.has(`${read.version} ${placeKey(read)} ${read.value}`)), all };
}

/** A mismatch is a stale read if it needs other threads to write. The place is the one whose change alone brings it back. */
export function staleRead(failed: Play): Cause | undefined {
  const { pair, world, scenario, mismatch } = failed;
  const { skipped, all } = suspects(failed);
  const candidates = mismatch?.kind === 'value' || mismatch?.kind === 'memory' ? [...skipped, ...all] : skipped;
  if (candidates.length === 0) return undefined;
  for (let index = 0; index < QUIET_SEEDS; index++)
    if (persists(failed, () => true, scenario.seed + index)) return undefined;
  const places = [...new Set(candidates.map(placeKey))].slice(0, MAX_SUSPECTS);
  const guilty = places.find((key) => persists(failed, (place) => placeKey({ place }) !== key));
  const read = guilty === undefined ? skipped[0] : candidates.find((candidate) => placeKey(candidate) === guilty);
  const acquire = world.log.find(
    ({ role, sync, epoch }) => role === 'reference' && sync && epoch + 1 === read?.version,
  );
  if (read?.place === undefined || acquire === undefined) return undefined;
  const [load, sync] = [pair.reference.step(read.position), pair.reference.step(acquire.position)];
  const name = placeName(failed, read.place, load);
  const earlier = world.log.findLast(
    (action) =>
      action.role === 'subject' && !action.sync && action.version < read.version && placeKey(action) === placeKey(read),
  );
  const show = (value: bigint | undefined) => showNumber(value ?? 0n, read.place?.width ?? 64);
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
    culprits: earlier ? [earlier.position] : [],
    expected: `reads ${name} = ${show(read.value)}`,
    actual: earlier ? `uses the older ${name} = ${show(earlier.value)}` : `does not read ${name} again`,
    other: { text: `write ${name} = ${show(read.value)}`, after: acquire.epoch + Number(waits), promptly: waits },
  };
}
