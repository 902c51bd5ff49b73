// One sync of the reference, and the instruction of the subject that stands for it.
import {
  type Call,
  type Expr,
  kindOfOrder,
  type Load,
  type Order,
  ordersAcquire,
  ordersRelease,
  resize,
  type Store,
  type Update,
} from '../../program/index.js';
import {
  areReadsOrdered,
  hasImplicitFences,
  leaveSight,
  noteOrderAfter,
  orderCall,
  requireOrderBefore,
  runBarrier,
} from './barriers.js';
import { allBytes } from './bytes.js';
import { isSamePlace, readCells } from './cells.js';
import { orderOfCall } from './changes.js';
import { closedBytes } from './closed.js';
import { outOfStep, type Place, type Role, type Source } from './domain.js';
import { evaluate, locate } from './evaluate.js';
import { leansOnNeighbour } from './neighbours.js';
import { withClosedBytes } from './open.js';
import { isAtomic, isStrongEnough, joinOrders } from './orders.js';
import { acquires, kindAt, releases } from './pair.js';
import { afterSyncAccess, assumeValid, beforeSyncRead } from './plain.js';
import type { Run, Sync } from './state.js';
import {
  acquire,
  acquireThenRelease,
  handOverThreadMemory,
  hearAnswer,
  order,
  publish,
  release,
  releaseThenAcquire,
  sourceOf,
  withdrawRelease,
} from './synchronise.js';

export type Access = Load | Store | Update;

/** Takes a program past the sync at which it stands. */
export function pass<V>({ domain, state }: Run<V>, role: Role, place?: Place<V>, value?: V): void {
  domain.observe?.({ role, position: state[role].position, sync: true, place, value });
  state[role].position++;
  if (role === 'subject') return;
  if (state.syncs !== undefined) state.syncs++;
  state.attempts = 0;
  if (state.postponed.length > 0) state.postponed = state.postponed.map((sync) => ({ ...sync, latest: false }));
}

export const passSync = <V>(run: Run<V>, role: Role, { place, read, operands, op }: Sync<V>): void =>
  pass(run, role, place, op === 'store' ? operands[0] : read);

const ATTEMPTED = ['value', 'failure', 'extra'] as const;

/** Names a value that an attempt of the subject is given. Each attempt at one sync gets its own. */
export function attemptOf<V>(run: Run<V>, what: (typeof ATTEMPTED)[number]): Source {
  const { position, count } = sourceOf(run);
  const kind = ATTEMPTED.indexOf(what);
  const number = ATTEMPTED.length * (run.state.attempts % 40) + kind;
  if (number === 0) return { position, count };
  return { position: kind === 0 ? position : -2 - position, count: count && -(128 * count + number) };
}

/** What a sync finds in its place. An exchange that stands for a store finds nothing that `matters`. */
export function valueFound<V>(run: Run<V>, place: Place<V>, matters: boolean): V {
  if (matters && run.pair.plainSpaces.has(place.space)) beforeSyncRead(run, place);
  const closed = matters ? closedBytes(run, place) : 0;
  if (closed === allBytes(place)) return readCells(run, 'reference', place);
  const value = run.domain.fresh(attemptOf(run, 'value'), place.width, place.pointer, place.pointee);
  return closed === 0
    ? value
    : withClosedBytes(run, { place, view: readCells(run, 'reference', place), value, closed });
}

const orderOf = (access: Access, wrote: boolean): Order =>
  access.op === 'update' && !wrote ? (access.failureOrder ?? access.order) : access.order;

/** Gives an access the value that it reads, and tells whether it writes. `fails` is asked if it may not. */
export function attempt<V>(
  run: Run<V>,
  role: Role,
  access: Access,
  read: V | undefined,
  fails: () => boolean,
): boolean {
  const { domain, state } = run;
  if (access.op === 'store') return true;
  if (read !== undefined) state[role].variables.set(access.target.name, read);
  if (access.op === 'load') return false;
  const holds = !access.when || domain.decide(evaluate(run, role, access.when));
  const failed = holds && access.spurious !== undefined && fails();
  if (access.spurious) state[role].variables.set(access.spurious.name, domain.constant(failed ? 1n : 0n, 1));
  return holds && !failed;
}

/** The reference's access, once it is known what it reads and whether it writes. */
export function syncOf<V>(run: Run<V>, access: Access, place: Place<V>, read: V | undefined, wrote: boolean): Sync<V> {
  const { position } = run.state.reference;
  const op = access.op === 'update' && !wrote ? 'load' : access.op;
  const lax = leansOnNeighbour(run, access, place);
  const order = lax ? 'relaxed' : orderOf(access, wrote);
  const whole = kindAt(run.pair, 'reference', position);
  // A compare-exchange that fails has the kind of its other order, unless a marker has overridden its own.
  const isOverridden = access.marked && whole !== kindOfOrder(access.op, access.order);
  const kind = lax || (op !== access.op && !isOverridden) ? kindOfOrder(op, order) : whole;
  const operands = wrote && access.op !== 'load' ? [evaluate(run, 'reference', access.value)] : [];
  assumeValid(run, place);
  return { position, op, order, kind: kind ?? 'order', place, read: op === 'store' ? undefined : read, operands };
}

export function callOf<V>(run: Run<V>, call: Call): Sync<V> {
  const { pair, domain, state } = run;
  const { position, variables } = state.reference;
  const operands = call.args.map((arg) => evaluate(run, 'reference', arg));
  const read = call.target && domain.fresh(sourceOf(run), call.target.width, call.pointer ?? false, call.pointee);
  if (call.target && read !== undefined) variables.set(call.target.name, read);
  const kind = kindAt(pair, 'reference', position) ?? 'order';
  const order = orderOfCall(kind, pair.model);
  return { position, op: 'call', order, kind, place: undefined, read, operands };
}

export function requireValue<V>(run: Run<V>, expected: V | undefined, width: number, given: Expr | undefined): void {
  if (expected === undefined || given === undefined) throw outOfStep<V>();
  const actual = evaluate(run, 'subject', resize(given, width));
  run.domain.require(expected, actual, { kind: 'value', expected, actual, width });
}

/** The subject makes the call that the reference has made. */
export function matchCall<V>(run: Run<V>, sync: Sync<V>, given: Call): void {
  const { pair, domain, state } = run;
  const wanted = pair.reference.step(sync.position);
  if (wanted.op !== 'call' || wanted.callee !== given.callee) throw outOfStep<V>();
  for (const [index, { width }] of wanted.args.entries())
    requireValue(run, sync.operands[index], width, given.args[index]);
  if (sync.kind === 'both') leaveSight(run);
  else orderCall(run);
  if (state.postponed.includes(sync)) publishOwn(run);
  else releaseThenAcquire(run, pair.model.strict ? 'both' : sync.kind);
  if (sync.kind === 'both') handOverThreadMemory(run);
  if (!isAtomic(sync.order)) state.recent = [];
  const { target } = given;
  if (!target) return;
  const width = wanted.target?.width ?? target.width;
  const value = sync.read ?? domain.fresh(sourceOf(run), width, false);
  const op = target.width < width ? 'trunc' : 'zext';
  state.subject.variables.set(
    target.name,
    target.width === width ? value : domain.apply(op, target.width, [value], width),
  );
}

function publishOwn<V>(run: Run<V>): void {
  order(run, ['released'], false);
  publish(run, true);
}

/** Whether the subject's access is of a form that can stand for the reference's. */
export function canStandFor<V>(
  run: Run<V>,
  wanted: Pick<Access, 'op' | 'order'> & { piece?: boolean },
  given: Access,
): boolean {
  const { machine } = run.pair.subject.program;
  if (given.op !== 'update' && given.piece && wanted.order === 'volatile' && !wanted.piece) return false;
  if (wanted.op === given.op || (machine && wanted.op === 'store' && given.op === 'update')) return true;
  return wanted.op === 'update' && given.op === 'load' && isJustFenced(run);
}

/** On a machine that keeps all but stores before loads in order, a load is then as good as an update. */
export const isJustFenced = <V>(run: Run<V>): boolean =>
  hasImplicitFences(run) && !run.state.unordered.sync && !run.state.unordered.access;

export function requireSamePlace<V>(run: Run<V>, place: Place<V>, given: Access): void {
  const { domain } = run;
  const other = locate(run, 'subject', given.location);
  if (place.space !== other.space || place.width !== other.width) throw outOfStep<V>();
  domain.require(place.address, other.address, { kind: 'sequence' });
  if (place.object !== undefined)
    domain.require(place.object, other.object ?? domain.constant(0n, 64), { kind: 'sequence' });
}

/** Lets other threads act on an access, which the subject has ordered by itself if it `releasesItself`. */
export function synchronise<V>(run: Run<V>, sync: Sync<V>, releasesItself: boolean, waits: boolean): void {
  const { pair, state } = run;
  const { op, kind } = sync;
  const current = !state.postponed.includes(sync);
  // A marker may ask of an access what no access does.
  const unusual = op === 'load' ? releases(kind) : op === 'store' && acquires(kind);
  if (pair.model.strict || unusual) releaseThenAcquire(run, pair.model.strict ? 'both' : kind);
  if (op !== 'store') hearAnswer(run);
  if (op !== 'store' && !acquires(kind)) state.unacquired = true;
  if (pair.model.strict || unusual) return;
  acquireThenRelease(kind, {
    acquire: () => waits || acquire(run),
    release() {
      if (current) release(run, 'released');
      if (releasesItself) order(run, ['released'], false);
    },
  });
  if (op !== 'load') publish(run, releases(kind));
}

/** The subject has done the access that stands for `sync`, and `wrote` or not. */
export function matchAccess<V>(run: Run<V>, sync: Sync<V>, place: Place<V>, given: Access, wrote: boolean): void {
  const { pair, domain, state } = run;
  const { position } = state.subject;
  const [written] = sync.operands;
  const idle = sync.op === 'update' && given.op === 'load';
  if (!idle && wrote !== (written !== undefined)) throw outOfStep<V>();
  const instruction = {
    position,
    order: orderOf(given, wrote),
    unorderedRead: given.op === 'update' && !!given.unorderedRead,
  };
  requireOrderBefore(run, sync, instruction);
  if (given.op !== 'load' && wrote) requireValue(run, written, place.width, given.value);
  if (idle) requireNoChange(run, sync);
  else if (isStronger(run, sync, instruction.order)) domain.observeChange?.('strengthened', 'reference', sync.position);
  const current = !state.postponed.includes(sync);
  if (current && written !== undefined) afterSyncAccess(run, place, written, true);
  if (state.served && !releases(sync.kind)) withdrawRelease(run);
  const settled = areReadsOrdered(run) && { settled: 'yes' as const };
  const waits = noteOrderAfter(run, sync, instruction);
  synchronise(run, sync, !isAtomic(sync.order) || ordersRelease(instruction.order), waits);
  if (current && written === undefined && sync.read !== undefined) afterSyncAccess(run, place, sync.read, false);
  if (given.op === 'update' && given.barrier) runBarrier(run, 'seq_cst');
  const others = state.recent.filter(
    (old) => old.place?.space !== place.space || domain.overlap(old.place, place) === undefined,
  );
  if (run.offer || pair.hints.choices.size > 0)
    state.recent = isAtomic(sync.order)
      ? [...others, { ...sync, ...settled, order: joinOrders(sync.order, instruction.order) }]
      : others;
}

export function requireNoChange<V>({ domain }: Run<V>, { read, operands: [written], position }: Sync<V>): void {
  if (read === undefined || written === undefined) throw outOfStep<V>();
  domain.require(read, written, { kind: 'sequence' });
  domain.observeChange?.('no-change', 'reference', position);
}

/** Hardware gives most accesses more order than they ask for, so this is a change only in IR. */
function isStronger<V>({ pair }: Run<V>, { op, order: needed }: Sync<V>, given: Order): boolean {
  if (pair.subject.program.machine || !isAtomic(needed) || isStrongEnough(needed, given)) return false;
  return given === 'seq_cst' || op !== 'load' || (ordersAcquire(given) && !ordersAcquire(needed));
}

export const isAt = <V>(run: Run<V>, place: Place<V> | undefined, role: Role, access: Access): boolean =>
  place !== undefined && isSamePlace(run.domain, place, locate(run, role, access.location));
