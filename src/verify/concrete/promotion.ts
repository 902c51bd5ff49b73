// Machine code does not say which of its accesses are syncs, and nor does IR whose syncs only markers name.
import { type Access, canStandFor, choose, evaluate, locate, type Pair, type Place, type Run } from '../model/index.js';
import type { Search, World } from './world.js';

export const placeKey = ({ place }: { readonly place?: Place<bigint> | undefined }): string =>
  place ? `${place.object} ${place.address} ${place.space}` : '';

const hidden = new WeakMap<object, ReadonlySet<string>>();

const spaceOf = ({ space, sharing }: Pick<Place<bigint>, 'space'> & { sharing?: string | undefined }) =>
  sharing === 'private' ? 'private memory' : space;

/** Whether the reference has a sync in the space of this place that the subject would not show. */
export function mayStandForSync({ reference, subject, kinds }: Pair, place: Place<bigint>): boolean {
  let spaces = hidden.get(kinds);
  if (spaces === undefined) {
    const syncs = reference === subject ? [] : reference.steps.filter((_, at) => kinds.reference[at]);
    const unseen = syncs.flatMap((step) =>
      'location' in step && (subject.program.machine || step.order === 'plain') ? [spaceOf(step.location)] : [],
    );
    spaces = new Set(unseen);
    hidden.set(kinds, spaces);
  }
  return spaces.has(spaceOf(place));
}

function looksLikeSync(run: Run<bigint>, world: World, given: Access, place: Place<bigint>): boolean {
  const { pair, state } = run;
  const isTarget = (other: Place<bigint> | undefined) =>
    other?.space === place.space && other.width === place.width && world.overlap(other, place) === 0;
  if (state.postponed.some((sync) => sync.op === given.op && isTarget(sync.place))) return true;
  const wanted = pair.reference.step(state.reference.position);
  if (state.debts.acquire || !('location' in wanted) || !pair.kinds.reference[state.reference.position]) return false;
  if (!canStandFor(run, wanted, given) || (!pair.subject.program.machine && wanted.order !== 'plain')) return false;
  // A failed attempt is a barrier too, but the load after it only fetches the next guess.
  if (wanted.op !== given.op && state.attempts > 0) return false;
  if (place.sharing === 'private')
    return wanted.location.sharing === 'private' && wanted.location.width === place.width;
  if (!isTarget(locate(run, 'reference', wanted.location))) return false;
  // Where the source also has a plain access of this kind to the place, the value or else the line tells them apart.
  const rivals = world.log.filter(
    (action) =>
      action.epoch === state.syncs &&
      action.role === 'reference' &&
      pair.reference.step(action.position).op === wanted.op &&
      isTarget(action.place),
  );
  const rival = rivals.at(-1);
  if (rival === undefined) return true;
  if (wanted.op === 'store' && given.op === 'store') {
    const value = evaluate(run, 'reference', wanted.value);
    if (value !== rival.value) return value === evaluate(run, 'subject', given.value);
  }
  return (
    given.line === wanted.line || rivals.every(({ position }) => given.line !== pair.reference.step(position).line)
  );
}

/** Whether a plain-looking access of the subject is the sync that the reference waits at, or one that a search tries. */
export function standsForSync(
  run: Run<bigint>,
  world: World,
  position: number,
  place: Place<bigint>,
  search: Search | undefined,
): boolean {
  const given = run.pair.subject.step(position);
  if (given.op !== 'load' && given.op !== 'store') return false;
  if (looksLikeSync(run, world, given, place)) return true;
  const others = () => (search?.syncs.has(`${given.op} ${placeKey({ place })}`) ? ['sync'] : []);
  return choose(run, `promote ${position}`, others) !== undefined;
}
