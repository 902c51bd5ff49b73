import type { Call, Fence } from '../../program/index.js';
import { runPlain, type Stop } from './advance.js';
import { areReadsOrdered, hasImplicitFences, leaveSight, missingBarrier, oweRelease, runBarrier } from './barriers.js';
import { choose } from './choose.js';
import { DEPARTURES, isAccess, type Meeting } from './departures.js';
import { Halt, outOfStep, type Role } from './domain.js';
import { evaluate, locate } from './evaluate.js';
import { passFence, passServedFence } from './fences.js';
import { acquires } from './pair.js';
import { merge, neighbourOf, overtake } from './postponed.js';
import type { Run, Sync } from './state.js';
import { finish, neverReturn, releaseThenAcquire } from './synchronise.js';
import {
  type Access,
  attempt,
  attemptOf,
  callOf,
  canStandFor,
  isAt,
  matchAccess,
  matchCall,
  pass,
  passSync,
  requireSamePlace,
  requireValue,
  syncOf,
  valueFound,
} from './syncs.js';

/** The option that matches a postponed sync where the usual thing is to merge the next into it. */
const TAKE = 'take';

/** The subject tries its access. An attempt that fails for no reason in the source is a load that nobody sees. */
function tryAccess<V>(run: Run<V>, given: Access, read: V | undefined): { wrote: boolean; spurious: boolean } {
  const { domain } = run;
  let spurious = false;
  const wrote = attempt(run, 'subject', given, read, () => {
    spurious = domain.decide(domain.fresh(attemptOf(run, 'failure'), 1, false));
    return spurious;
  });
  return { wrote, spurious };
}

function passFailedAttempt<V>({ domain, state }: Run<V>): void {
  domain.observe?.({ role: 'subject', position: state.subject.position, sync: false });
  state.subject.position++;
  state.attempts++;
}

/** Each program has its own frame, so the accesses of a volatile local agree in kind and width alone. */
function meetLocals<V>(run: Run<V>, wanted: Access, given: Access): void {
  const [{ width }, other] = [wanted.location, given.location];
  if (wanted.op !== given.op || other.sharing !== 'private' || other.width !== width) throw outOfStep<V>();
  const { position } = run.state.reference;
  overtake(run, { position, op: wanted.op, order: wanted.order, kind: 'order' });
  for (const [role, access] of [
    ['reference', wanted],
    ['subject', given],
  ] as const) {
    runPlain(run, role, access);
    pass(run, role);
  }
}

function meetAccesses<V>(run: Run<V>, wanted: Access, given: Access): void {
  const { state } = run;
  if (!canStandFor(run, wanted, given)) throw outOfStep<V>();
  const place = locate(run, 'reference', wanted.location);
  requireSamePlace(run, place, given);
  const read = given.op === 'store' ? undefined : valueFound(run, place, wanted.op !== 'store');
  const { wrote, spurious } = tryAccess(run, given, read);
  const failed = given.op === 'update' && !wrote;
  if (failed) {
    const key = `retry ${state.reference.position} ${state.subject.position}`;
    const compares = wanted.op === 'update' && wanted.when !== undefined;
    const mayFail = compares && (!spurious || (wanted.spurious && !choose(run, key, () => ['again'])));
    if (!mayFail && run.pair.subject !== run.pair.reference) {
      passFailedAttempt(run);
      return;
    }
  }
  const sync = syncOf(
    run,
    wanted,
    place,
    read,
    attempt(run, 'reference', wanted, read, () => failed),
  );
  overtake(run, sync);
  matchAccess(run, sync, place, given, wrote);
  passSync(run, 'reference', sync);
  passSync(run, 'subject', sync);
}

function meetCalls<V>(run: Run<V>, wanted: Call, given: Call): void {
  const sync = callOf(run, wanted);
  overtake(run, sync);
  matchCall(run, sync, given);
  passSync(run, 'reference', sync);
  passSync(run, 'subject', sync);
}

/** The subject runs a sync that the reference has postponed. */
function takePostponed<V>(run: Run<V>, sync: Sync<V>, given: Access | Call): void {
  const { pair, domain, state } = run;
  const { place } = sync;
  // Putting it off has changed nothing, and a search need not go that way twice.
  if (sync.latest || sync.joinsOnly) throw outOfStep<V>();
  overtake(run, sync, state.postponed.slice(0, state.postponed.indexOf(sync)));
  if (given.op === 'call') matchCall(run, sync, given);
  else {
    const wanted = pair.reference.step(sync.position);
    // A compare-exchange that failed is a load, and is done as either.
    const op = sync.op === 'load' && wanted.op === 'update' ? given.op : sync.op;
    const piece = 'piece' in wanted && wanted.piece === true;
    if (!place || op === 'call' || !canStandFor(run, { op, order: sync.order, piece }, given)) throw outOfStep<V>();
    const read = sync.read ?? domain.fresh(attemptOf(run, 'value'), place.width, place.pointer, place.pointee);
    const { wrote, spurious } = tryAccess(run, given, read);
    if (spurious) {
      passFailedAttempt(run);
      return;
    }
    matchAccess(run, sync, place, given, wrote);
  }
  if (sync.beforeFence !== undefined) oweRelease(run, sync.beforeFence);
  state.postponed = state.postponed.filter((other) => other !== sync);
  passSync(run, 'subject', sync);
}

function postponedFor<V>(run: Run<V>, { given }: Meeting): Sync<V> | undefined {
  return run.state.postponed.find(({ place, position }) => {
    const wanted = run.pair.reference.step(position);
    if (isAccess(given)) return isAt(run, place, 'subject', given);
    return wanted.op === 'call' && given?.op === 'call' && wanted.callee === given.callee;
  });
}

/** The subject is at a barrier. The reference goes with it if it stands at a fence that is served now. */
function meetBarrier<V>(run: Run<V>, { wanted }: Meeting): void {
  if (wanted?.op === 'fence') {
    if (run.pair.model.strict) releaseThenAcquire(run, 'both');
    // A barrier that only acquires lets plain accesses go on. The rest of the fence is owed before the next sync.
    if (!passServedFence(run) && areReadsOrdered(run) && run.state.postponed.length === 0) passFence(run, wanted);
  }
  pass(run, 'subject');
}

/** The subject has gone on with no barrier. */
function meetFence<V>(run: Run<V>, wanted: Fence, { given }: Meeting): void {
  if (passServedFence(run)) return;
  if (!hasImplicitFences(run) || given?.op !== 'store') throw missingBarrier(run);
  passFence(run, wanted);
}

function meetExits<V>(run: Run<V>, stops: Readonly<Record<Role, Stop>>): void {
  const { pair, state } = run;
  const [wanted, given] = [pair.reference.step(state.reference.position), pair.subject.step(state.subject.position)];
  if (state.postponed.length > 0 || stops.reference !== stops.subject) throw outOfStep<V>();
  if (stops.reference === 'trap') {
    neverReturn(run, () => false);
    return;
  }
  leaveSight(run);
  finish(run);
  if (wanted.op === 'return' && given.op === 'return' && wanted.value)
    requireValue(run, evaluate(run, 'reference', wanted.value), wanted.value.width, given.value);
}

function optionsAt<V>(run: Run<V>, meeting: Meeting): string[] {
  const departures = Object.entries(DEPARTURES).flatMap(([name, { applies }]) => (applies(run, meeting) ? [name] : []));
  return mergesNext(run, meeting) ? [TAKE, ...departures.filter((name) => name !== 'merge')] : departures;
}

/** Whether the reference's access belongs to a postponed one. */
function mergesNext<V>(run: Run<V>, { wanted }: Meeting): boolean {
  const neighbour = run.state.postponed.length > 0 && isAccess(wanted) && neighbourOf(run, wanted);
  return run.state.postponed.some((sync) => sync === neighbour);
}

/** At least one of the programs stands at a sync. */
function meetSyncs<V>(run: Run<V>, meeting: Meeting): void {
  const { pair, state } = run;
  const { wanted, given } = meeting;
  const key = `sync ${state.reference.position} ${state.subject.position}`;
  const option = pair.subject === pair.reference ? undefined : choose(run, key, () => optionsAt(run, meeting));
  const departure = option === undefined ? undefined : DEPARTURES[option];
  const postponed = postponedFor(run, meeting);
  if (departure?.applies(run, meeting)) departure.take(run, meeting);
  else if (option !== TAKE && isAccess(wanted) && mergesNext(run, meeting)) merge(run, wanted);
  else if (given?.op === 'fence') meetBarrier(run, meeting);
  else if (postponed && (isAccess(given) || given?.op === 'call')) takePostponed(run, postponed, given);
  else if (wanted?.op === 'fence') meetFence(run, wanted, meeting);
  else if (wanted?.op === 'call' && given?.op === 'call') meetCalls(run, wanted, given);
  else if (!isAccess(wanted) || !isAccess(given)) throw outOfStep<V>();
  else if (wanted.location.sharing === 'private') meetLocals(run, wanted, given);
  else meetAccesses(run, wanted, given);
}

/**
 * Compares what the two programs have stopped at, and takes at least one past it. The reference may be `paused` if the
 * subject is at a barrier, or a sync is postponed. False when the run is over.
 */
export function meet<V>(run: Run<V>, stops: Readonly<Record<Role, Stop>>): boolean {
  const { pair, state } = run;
  const stepOf = (role: Role) => pair[role].step(state[role].position);
  if (stops.reference === 'unreachable') return false;
  for (const role of ['reference', 'subject'] as const) {
    const step = stepOf(role);
    if (step.op === 'unknown' && stops[role] === 'unknown')
      throw new Halt<V>({ kind: 'unknown', reason: step.reason, line: step.line });
  }
  if (stops.reference === 'deoptimize' || stops.subject === 'deoptimize') return false;
  if (stops.reference !== 'sync' && stops.subject !== 'sync') {
    meetExits(run, stops);
    return false;
  }
  const waited = state.debts.acquire !== undefined;
  const given = stops.subject === 'sync' ? stepOf('subject') : undefined;
  if (given?.op === 'fence' && !given.signal) runBarrier(run, given.order);
  if (given?.op === 'update' && given.barrier) runBarrier(run, 'seq_cst');
  if (waited && given?.op === 'update' && !state.debts.acquire) return true;
  if (waited && given?.op !== 'fence') throw missingBarrier(run);
  const { position } = state.subject;
  meetSyncs(run, { wanted: stops.reference === 'sync' && !waited ? stepOf('reference') : undefined, given });
  // The subject has to do a postponed acquire before anything else.
  if (state.subject.position !== position && state.postponed.some(({ kind }) => acquires(kind))) throw outOfStep<V>();
  return true;
}
