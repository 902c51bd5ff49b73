// Whether the order that the reference asks for holds in the subject. Fences are not matched one for one. Those of the
// subject order what it has done so far; those of the reference wait for that, or leave a debt.
import { type Fence, type Order, ordersAcquire, ordersRelease } from '../../program/index.js';
import { type Debt, Halt } from './domain.js';
import { leansOnBarrier, leansOnSections } from './neighbours.js';
import { isAtomic, joinOrders } from './orders.js';
import { acquires, kindAt, releases } from './pair.js';
import { type Debts, nothingOrdered, type Run, type Sync } from './state.js';
import { acquire, acquireThenRelease, order, release } from './synchronise.js';

/** What the subject's instruction for a sync does by itself. */
export interface Instruction {
  readonly position: number;
  readonly order: Order;
  readonly unorderedRead: boolean;
}

export const hasImplicitFences = <V>({ pair }: Run<V>): boolean =>
  pair.subject.program.machine?.implicitFences ?? false;

export const unpaid = <V>(debt: Debt): Halt<V> => new Halt<V>({ kind: 'order', ...debt });

/** The subject runs a barrier. */
export function runBarrier<V>(run: Run<V>, strength: Order): void {
  const { state } = run;
  if (ordersAcquire(strength) && state.unordered.read) {
    // What is acquired here has to be released again, as if it had just been read.
    state.unordered = { ...state.unordered, read: false, access: true };
  }
  if (ordersRelease(strength)) {
    order(run, ['fenced', 'released'], true);
    state.unordered = { ...state.unordered, access: false };
    state.debts = { ...state.debts, release: undefined };
  }
  if (strength === 'seq_cst') {
    state.unordered = { ...state.unordered, update: undefined, sync: false, store: false };
    state.debts = { acquire: state.debts.acquire, afterLock: state.debts.afterLock };
  }
  const { acquire: owed } = state.debts;
  if (owed === undefined || !areReadsOrdered(run)) return;
  state.debts = { ...state.debts, acquire: undefined };
  acquire(run, { position: owed.at, count: state.syncs });
}

export const areReadsOrdered = <V>({ state }: Run<V>): boolean =>
  !state.unordered.read && state.unordered.update === undefined;

const needsNoInstruction = <V>(run: Run<V>, fence: Fence) =>
  fence.signal === true || (hasImplicitFences(run) && fence.order !== 'seq_cst');

/** Whether the subject's barriers so far let the reference go past its fence at this position. */
export function isFenceServed<V>(run: Run<V>, position: number, fence: Fence): boolean {
  if (needsNoInstruction(run, fence)) return true;
  if (fence.order === 'seq_cst' && run.state.unordered.sync) return false;
  return !acquires(kindAt(run.pair, 'reference', position)) || areReadsOrdered(run);
}

/** Why the reference cannot go on from a fence or an acquire. */
export function missingBarrier<V>({ state }: Run<V>): Halt<V> {
  const { update, read } = state.unordered;
  if (update && !read) return new Halt<V>({ kind: 'unordered-read', ...update });
  return unpaid(state.debts.acquire ?? { at: state.reference.position });
}

/** The release fence at this position needs a barrier that the subject has yet to run. */
export function oweRelease<V>(run: Run<V>, at: number): void {
  const { debts } = run.state;
  const fence = run.pair.reference.step(at);
  if (fence.op === 'fence' && !needsNoInstruction(run, fence))
    run.state.debts = { ...debts, release: debts.release ?? { at } };
}

/**
 * The reference runs a fence. If it is not served, its full barrier is owed before the next sync that could pass it.
 */
export function runFence<V>(run: Run<V>, fence: Fence): void {
  const { pair, state } = run;
  const at = state.reference.position;
  const served = isFenceServed(run, at, fence);
  if (!served) state.debts = { ...state.debts, full: state.debts.full ?? { at } };
  acquireThenRelease(kindAt(pair, 'reference', at) ?? 'order', {
    acquire() {
      // A fence acquires through the reads before it.
      const settled = state.recent.slice(-1).filter((sync) => sync.settled);
      if (state.unacquired) acquire(run);
      state.unacquired = false;
      state.recent = settled.map((sync) => ({ ...sync, order: joinOrders(sync.order, 'acquire'), settled: 'passed' }));
    },
    release() {
      const implicit = (!served && hasImplicitFences(run)) || needsNoInstruction(run, fence);
      release(run, implicit ? 'waiting' : 'fenced');
      if (!implicit && state.unordered.access && !leansOnSections(run)) oweRelease(run, at);
    },
  });
}

function requirePaid<V>({ state }: Run<V>, ...kinds: (keyof Debts)[]): void {
  for (const kind of kinds) if (state.debts[kind]) throw unpaid(state.debts[kind]);
}

/** Code that is not seen comes next, and may do anything. */
export function leaveSight<V>(run: Run<V>): void {
  requirePaid(run, 'afterLock', 'release', 'full', 'trailing');
  run.state.unordered = nothingOrdered(run.pair);
  run.state.unacquired = true;
}

/** The subject calls a lock operation or an intrinsic, which orders what its kind says and no more. */
export function orderCall<V>(run: Run<V>): void {
  const { state } = run;
  requirePaid(run, 'full');
  state.unordered = { ...state.unordered, access: true, sync: true };
  state.debts = { ...state.debts, acquire: state.debts.afterLock, afterLock: undefined };
}

/** Checks what has to come before an access of the subject that stands for `sync`. */
export function requireOrderBefore<V>(run: Run<V>, sync: Sync<V>, given: Instruction): void {
  const { pair, state } = run;
  const { op, order: needed } = sync;
  const debt = { at: sync.position, instruction: given.position, given: given.order };
  const machine = pair.subject.program.machine !== undefined;
  // Hardware has no notion of volatile: the access only has to be there.
  const degraded = isAtomic(needed)
    ? !isAtomic(given.order)
    : needed === 'volatile' && given.order === 'plain' && !machine;
  const lessThanTotal = needed === 'seq_cst' && given.order !== 'seq_cst';
  if (degraded || (lessThanTotal && (machine ? op === 'load' && state.unordered.store : !leansOnBarrier(run, sync))))
    throw unpaid(debt);
  requirePaid(run, 'afterLock');
  if (op !== 'store' || !hasImplicitFences(run)) requirePaid(run, 'full');
  if (op === 'load' && needed === 'seq_cst') requirePaid(run, 'trailing');
  if (op === 'load' || !isAtomic(needed) || ordersRelease(given.order)) return;
  if (ordersRelease(needed) && !state.served && state.unordered.access) throw unpaid(debt);
  requirePaid(run, 'release');
}

/** Notes what later barriers have to order. True if the access acquires only once one has run. */
export function noteOrderAfter<V>(run: Run<V>, sync: Sync<V>, given: Instruction): boolean {
  const { pair, state } = run;
  const { op, order: needed } = sync;
  const debt = { at: sync.position, instruction: given.position, given: given.order };
  const machine = pair.subject.program.machine !== undefined;
  const reads = op !== 'store' && isAtomic(needed);
  const acquired = op !== 'store' && ordersAcquire(given.order);
  const { unordered, debts } = state;
  state.served = false;
  state.unordered = {
    read: unordered.read || (reads && !acquired),
    update: reads && given.unorderedRead && pair.subject !== pair.reference ? debt : unordered.update,
    // On hardware, an acquiring load is ordered before all that follows with no barrier.
    access: unordered.access || !(machine && op === 'load' && acquired),
    sync: unordered.sync || op !== 'load' || !hasImplicitFences(run),
    store: unordered.store || (op !== 'load' && needed === 'seq_cst'),
  };
  if (op !== 'load' && needed === 'seq_cst')
    state.debts = { ...debts, trailing: given.order === 'seq_cst' ? undefined : (debts.trailing ?? debt) };
  const waits = reads && ordersAcquire(needed) && !acquired;
  if (waits) state.debts = { ...state.debts, acquire: debt };
  return waits;
}

/** Whether the reference should be taken to the sync at this position before the subject goes on. */
export function isServedAhead<V>(run: Run<V>, position: number): boolean {
  const { pair, state } = run;
  const [step, kind] = [pair.reference.step(position), kindAt(pair, 'reference', position)];
  if (step.op === 'fence')
    return (
      isFenceServed(run, position, step) && (acquires(kind) || needsNoInstruction(run, step) || !state.unordered.access)
    );
  return step.op !== 'call' && releases(kind) && !state.unordered.access && !state.served && !hasImplicitFences(run);
}
