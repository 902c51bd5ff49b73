// The reference makes the changes of the table to itself, so that it comes to run the subject's syncs in their order.
// It postpones a sync that the subject runs later or merges into the next, and answers a load from a recent access.
import { type Call, kindOfOrder, ordersAcquire } from '../../program/index.js';
import { spinsAround } from '../code/index.js';
import { type Change, type Mover, swapOf } from './changes.js';
import { outOfStep, type Place } from './domain.js';
import { evaluate, locate } from './evaluate.js';
import { isAtomic, isStrongEnough, joinOrders } from './orders.js';
import { acquires, kindAt, releases } from './pair.js';
import { afterSyncAccess } from './plain.js';
import type { Run, Sync } from './state.js';
import { acquire, hearAnswer, release, withdrawRelease } from './synchronise.js';
import { type Access, attempt, callOf, isAt, passSync, syncOf, valueFound } from './syncs.js';

const MAX_POSTPONED = 4;

/** A loop that may never end must not put a sync off for ever, nor go on with one old value. */
function isSameTurn<V>({ pair, state }: Run<V>, earlier: Sync<V>): boolean {
  const { position } = state.reference;
  return spinsAround(pair.reference, position).every(
    ({ start }) => start <= earlier.position && earlier.position < position,
  );
}

/** Whether a sync is put off for good, should the reference stay in the loop where it stands. */
export const putsOffForEver = <V>(run: Run<V>): boolean => !run.state.postponed.every((sync) => isSameTurn(run, sync));

/** A marker that overrides the kind of a sync says that the language's rules are not the ones that count. */
function isOrdinary<V>({ pair, state }: Run<V>, step: Access | Call): boolean {
  const kind = kindAt(pair, 'reference', state.reference.position);
  if (step.op === 'call') return kind === 'release';
  if (step.location.sharing === 'private') return false;
  return step.order !== 'plain' && kind === kindOfOrder(step.op, step.order);
}

export const mayPostpone = <V>(run: Run<V>, step: Access | Call): boolean =>
  isOrdinary(run, step) &&
  run.state.postponed.length < MAX_POSTPONED &&
  (step.op === 'update' || !acquires(kindAt(run.pair, 'reference', run.state.reference.position)));

/** The row that lets a postponed sync stay behind a later one, or `none` if that changes no order. */
function changeFor<V>(
  { pair }: Run<V>,
  first: Sync<V>,
  second: Mover & { position: number },
): Change | 'none' | undefined {
  const [a, b] = [pair.reference.step(first.position), pair.reference.step(second.position)];
  const pieces = 'piece' in a && 'piece' in b && a.piece && b.piece && a.op === b.op && a.line === b.line;
  if (pieces) return 'none';
  // The subject then owes a barrier after the postponed sync, before any write.
  if (second.op === 'fence' && second.kind === 'release' && first.op !== 'call' && !acquires(first.kind)) return 'none';
  if (first.beforeFence !== undefined && second.op !== 'load') return undefined;
  return (
    swapOf(first, second) ??
    (first.op === 'call' && second.op !== 'call' && second.op !== 'fence' ? 'sections-joined' : undefined)
  );
}

export const mayOvertake = <V>(run: Run<V>, later: Mover & { position: number }): boolean =>
  !putsOffForEver(run) && run.state.postponed.every((first) => changeFor(run, first, later));

/** Lets a later sync go before these postponed ones. */
export function overtake<V>(
  run: Run<V>,
  later: Mover & { position: number; place?: Place<V> | undefined },
  earlier: readonly Sync<V>[] = run.state.postponed,
): void {
  const { domain } = run;
  for (const first of earlier) {
    const change = changeFor(run, first, later);
    const shares =
      first.place && first.place.space === later.place?.space && domain.overlap(first.place, later.place) !== undefined;
    const stalls = later.position === run.state.reference.position && !isSameTurn(run, first);
    if (!change || shares || stalls) throw outOfStep<V>();
    if (change === 'sections-joined')
      run.state.postponed = run.state.postponed.map((sync) => (sync === first ? { ...sync, joinsOnly: true } : sync));
    else if (change !== 'none') domain.observeChange?.(change, 'reference', first.position);
  }
}

/** Runs the reference's access with no instruction of the subject. */
export function runAlone<V>(run: Run<V>, step: Access, found?: V): Sync<V> & { place: Place<V> } {
  const place = locate(run, 'reference', step.location);
  const read = step.op === 'store' ? undefined : (found ?? valueFound(run, place, true));
  return {
    ...syncOf(
      run,
      step,
      place,
      read,
      attempt(run, 'reference', step, read, () => false),
    ),
    place,
  };
}

const valueAfter = <V>({ operands, read }: Sync<V>) => operands[0] ?? read;

function putOff<V>(run: Run<V>, sync: Sync<V>): void {
  if (releases(sync.kind)) release(run, 'released');
  const value = valueAfter(sync);
  // The reference's plain accesses go on meanwhile, and have to see it.
  if (sync.place && value !== undefined) afterSyncAccess(run, sync.place, value, sync.op !== 'load');
  run.state.served = false;
  passSync(run, 'reference', sync);
}

export function postpone<V>(run: Run<V>, step: Access | Call): void {
  if (putsOffForEver(run)) throw outOfStep<V>();
  const sync = step.op === 'call' ? callOf(run, step) : runAlone(run, step);
  // Only a merge can follow. The acquire has to come now, before the plain accesses in between.
  if (acquires(sync.kind)) {
    hearAnswer(run);
    acquire(run);
  }
  putOff(run, sync);
  run.state.postponed = [...run.state.postponed, { ...sync, latest: true }];
}

/** The postponed or recent access that the reference's access could be merged into. */
export function neighbourOf<V>(run: Run<V>, step: Access): Sync<V> | undefined {
  const { postponed, recent } = run.state;
  if (!isOrdinary(run, step) || !isAtomic(step.order)) return undefined;
  const fits = (sync: Sync<V>) => isAtomic(sync.order) && isAt(run, sync.place, 'reference', step);
  return postponed.findLast(fits) ?? (step.op === 'store' ? undefined : recent.findLast(fits));
}

/** A Java load acquires from every earlier write of its place, and not just from the one that it reads. */
const mayForward = <V>({ pair }: Run<V>, first: Sync<V>, second: Sync<V>) =>
  first.op !== 'store' || !acquires(second.kind) || pair.model.base === 'c11';

/** A load gets the value of an access that has run, if that access gave all the order that the load would. */
function mergeBackwards<V>(run: Run<V>, first: Sync<V>, second: Sync<V>): void {
  const { state } = run;
  const since = state.recent.slice(state.recent.indexOf(first) + 1);
  const ordered =
    second.order === 'seq_cst'
      ? first.order === 'seq_cst' && since.every(({ order }) => order !== 'seq_cst')
      : first.op === 'store' || isStrongEnough(first.order, second.order);
  if (second.op !== 'load' || !ordered) throw outOfStep<V>();
  overtake(run, { ...second, kind: 'order' });
  if (!isSameTurn(run, first)) state.recent = state.recent.filter((sync) => sync !== first);
  passSync(run, 'reference', second);
}

/** Two accesses become one, with the read of the first, the write of the last, and the order of both. */
function mergeForwards<V>(run: Run<V>, first: Sync<V>, second: Sync<V>): void {
  const { postponed } = run.state;
  if (!isSameTurn(run, first)) throw outOfStep<V>();
  const operands = second.op === 'load' ? first.operands : second.operands;
  const op = first.op === 'store' ? 'store' : operands.length === 0 ? 'load' : 'update';
  const joined = joinOrders(first.order, second.order);
  // A store has no read for an acquire to work through.
  const order =
    op === 'store' && joined !== 'seq_cst' && ordersAcquire(joined)
      ? joined === 'acq_rel'
        ? 'release'
        : 'relaxed'
      : joined;
  for (const between of postponed.slice(postponed.indexOf(first) + 1)) overtake(run, second, [between]);
  const merged = {
    ...first,
    beforeFence: undefined,
    op,
    order,
    kind: kindOfOrder(op, order) ?? 'order',
    operands,
    latest: false,
  } as const;
  putOff(run, second);
  run.state.postponed = postponed.with(postponed.indexOf(first), merged);
}

/** The unlock that the reference has postponed, if this call takes the same lock again. */
export function unlockBefore<V>(run: Run<V>, lock: Call): Sync<V> | undefined {
  const { pair, domain, state } = run;
  const [unlock, [object]] = [state.postponed.at(-1), lock.args];
  if (unlock?.op !== 'call' || !object || kindAt(pair, 'reference', state.reference.position) !== 'acquire')
    return undefined;
  return unlock.operands.some((operand) => domain.same(operand, evaluate(run, 'reference', object)))
    ? unlock
    : undefined;
}

/** Two sections under one lock become one. */
export function joinSections<V>(run: Run<V>, lock: Call): void {
  const { domain, state } = run;
  const [unlock, sync] = [unlockBefore(run, lock), callOf(run, lock)];
  state.postponed = state.postponed.filter((other) => other !== unlock);
  overtake(run, sync);
  withdrawRelease(run);
  domain.observeChange?.('sections-joined', 'reference', sync.position);
  passSync(run, 'reference', sync);
}

/** Whether the subject stands at a read of the place, which may make up for an acquire that it lacks. */
function readsNext<V>(run: Run<V>, place: Place<V>): boolean {
  const next = run.pair.subject.step(run.state.subject.position);
  return (next.op === 'load' || next.op === 'update') && isAt(run, place, 'subject', next);
}

export function merge<V>(run: Run<V>, step: Access): void {
  const first = neighbourOf(run, step);
  if (first === undefined || (first.beforeFence !== undefined && step.op !== 'store')) throw outOfStep<V>();
  const isAcrossFence = first.beforeFence !== undefined || first.settled === 'passed';
  const second = runAlone(run, step, valueAfter(first));
  const losesAcquire = second.op !== 'store' && !mayForward(run, first, second);
  if (losesAcquire && !readsNext(run, second.place)) throw outOfStep<V>();
  run.domain.observeChange?.(isAcrossFence || losesAcquire ? 'unlisted' : 'merged', 'reference', second.position);
  if (run.state.postponed.includes(first)) mergeForwards(run, first, second);
  else mergeBackwards(run, first, second);
}
