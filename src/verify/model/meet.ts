import {
  type Call,
  type Expr,
  type Fence,
  isEvent,
  kindOfOrder,
  type Load,
  type Order,
  ordersAcquire,
  ordersRelease,
  resize,
  type Store,
  type SyncKind,
  type Update,
} from '../../program/index.js';
import type { Step } from '../code/index.js';
import { evaluate, locate, type Stop } from './advance.js';
import { Halt, type Place, type Role, type Source } from './domain.js';
import { acquire, afterSyncAccess, beforeSyncRead, memoryDiffers, release, settleWrites } from './memory.js';
import { isStrongEnough } from './orders.js';
import { kindAt } from './pair.js';
import type { Run } from './state.js';

type Access = Load | Store | Update;

const differ = <V>() => new Halt<V>({ kind: 'sequence' });

const sourceOf = <V>({ state }: Run<V>): Source => ({
  position: state.reference.position,
  count: state.syncs === undefined ? undefined : state.syncs + 1,
});

function requireValue<V>(run: Run<V>, wanted: Expr, given: Expr | undefined): V {
  if (given === undefined) throw differ<V>();
  const [expected, actual] = [
    evaluate(run, 'reference', wanted),
    evaluate(run, 'subject', resize(given, wanted.width)),
  ];
  run.domain.require(expected, actual, { kind: 'value', expected, actual, width: wanted.width });
  return expected;
}

/** Lets other threads act as the kind allows. */
function synchronise<V>(run: Run<V>, kind: SyncKind | undefined): void {
  const { pair, state } = run;
  const effective = pair.model.strict ? 'both' : kind;
  if (state.reading.size > 0) state.owed = new Map([...state.owed, ...state.reading]);
  state.reading = new Map();
  const releases = effective === 'release' || effective === 'both';
  // A fence acquires for the atomic reads before it and releases for the writes after it, so no thread can answer its
  // release in time for its acquire.
  const acquiresFirst = !pair.model.strict && pair.reference.step(state.reference.position).op === 'fence';
  if (releases && !acquiresFirst) release(run);
  if (effective === 'acquire' || effective === 'both') acquire(run, sourceOf(run));
  if (releases && acquiresFirst) release(run);
}

function pass<V>(
  { domain, state }: Run<V>,
  role: Role,
  action: { place?: Place<V>; value?: V | undefined } = {},
): void {
  domain.observe?.({ role, position: state[role].position, sync: true, ...action });
  state[role].position++;
  if (role === 'reference' && state.syncs !== undefined) state.syncs++;
}

function meetCalls<V>(run: Run<V>, wanted: Call, given: Call): void {
  const { pair, domain, state } = run;
  if (wanted.callee !== given.callee) throw differ<V>();
  for (const [index, arg] of wanted.args.entries()) requireValue(run, arg, given.args[index]);
  synchronise(run, kindAt(pair, 'reference', state.reference.position));
  const width = wanted.target?.width ?? given.target?.width;
  const value = width === undefined ? undefined : domain.fresh(sourceOf(run), width, wanted.pointer ?? false);
  for (const [role, { target }] of [
    ['reference', wanted],
    ['subject', given],
  ] as const) {
    if (target && value !== undefined && width !== undefined) {
      const op = target.width < width ? 'trunc' : 'zext';
      state[role].variables.set(
        target.name,
        target.width === width ? value : domain.apply(op, target.width, [value], width),
      );
    }
    pass(run, role, { value: wanted.target && value });
  }
}

const writes = <V>(run: Run<V>, role: Role, access: Access) =>
  access.op === 'store' ||
  (access.op === 'update' && (!access.when || run.domain.decide(evaluate(run, role, access.when))));

const orderOf = (access: Access, wrote: boolean): Order =>
  access.op === 'update' && !wrote ? (access.failureOrder ?? access.order) : access.order;

function meetAccesses<V>(run: Run<V>, wanted: Access, given: Access): void {
  const { pair, domain, state } = run;
  const { machine } = pair.subject.program;
  const [place, other] = [locate(run, 'reference', wanted.location), locate(run, 'subject', given.location)];
  const sameOperation = wanted.op === given.op || (machine && wanted.op === 'store' && given.op === 'update');
  if (!sameOperation || place.space !== other.space || place.width !== other.width) throw differ<V>();
  domain.require(place.address, other.address, { kind: 'sequence' });
  if (place.object !== undefined)
    domain.require(place.object, other.object ?? domain.constant(0n, 64), { kind: 'sequence' });

  let value: V | undefined;
  if (wanted.op !== 'store') beforeSyncRead(run, place);
  if (given.op !== 'store') {
    value = domain.fresh(sourceOf(run), place.width, place.pointer);
    state.subject.variables.set(given.target.name, value);
    if (wanted.op !== 'store') state.reference.variables.set(wanted.target.name, value);
  }
  const wrote = writes(run, 'reference', wanted);
  if (wrote !== writes(run, 'subject', given)) throw differ<V>();
  const op = wanted.op === 'update' && !wrote ? 'load' : wanted.op;
  const [needed, has] = [orderOf(wanted, wrote), orderOf(given, wrote)];
  // Hardware has no notion of volatile: the access only has to be there.
  if (!isStrongEnough(has, machine && needed === 'volatile' ? 'plain' : needed, op)) {
    throw new Halt<V>({ kind: 'order', needed, given: has });
  }
  if (wrote && wanted.op !== 'load' && given.op !== 'load') {
    const stored = requireValue(run, wanted.value, given.value);
    afterSyncAccess(run, place, stored, true);
    if (wanted.op === 'store') value = stored;
  }
  const failed = op !== wanted.op && wanted.marked === undefined;
  synchronise(run, failed ? kindOfOrder(op, needed) : kindAt(pair, 'reference', state.reference.position));
  if (!wrote && value !== undefined) afterSyncAccess(run, place, value, false);
  if (given.op === 'update' && machine?.implicitFences) state.barrier = 'seq_cst';
  if (given.op === 'update' && given.unorderedRead && wanted.op === 'update') {
    state.unordered = { update: state.reference.position, instruction: state.subject.position };
  }
  pass(run, 'reference', { place, value });
  pass(run, 'subject', { place, value });
}

/** A barrier in machine code that is part of the encoding of an access, going by the line that it shares with one. */
function belongsToAccess<V>({ pair }: Run<V>, { line }: Fence): boolean {
  if (!pair.subject.program.machine || pair.subject === pair.reference || line === undefined) return false;
  const syncs = pair.reference.steps.filter((step, at) => step.line === line && pair.kinds.reference[at]);
  return syncs.length > 0 && syncs.every((step) => step.op !== 'fence');
}

function passBarrier<V>(run: Run<V>, { order }: Fence): void {
  run.state.barrier = order;
  if (order === 'seq_cst') run.state.unordered = undefined;
  pass(run, 'subject');
}

function meetFence<V>(run: Run<V>, wanted: Fence, given: Fence | undefined): void {
  const { pair, state } = run;
  const { order } = wanted;
  // Compilers merge some of the fences in a row and keep others, so one that repeats the last is matched with no new one.
  const repeats = state.quiet && isStrongEnough(state.fence, order, 'fence');
  const givenRepeats = given !== undefined && isStrongEnough(state.barrier, given.order, 'fence');
  if (repeats !== givenRepeats && (repeats || memoryDiffers(run))) {
    pass(run, repeats ? 'reference' : 'subject');
    return;
  }
  const covered = isStrongEnough(state.barrier, order, 'fence');
  const matches = given !== undefined && isStrongEnough(given.order, order, 'fence');
  const standsForLater = (step: Step) => step.op === 'fence' && step.line !== wanted.line && step.line === given?.line;
  if (matches && isStrongEnough(state.fence, order, 'fence') && pair.reference.steps.some(standsForLater)) {
    // The subject's barrier serves this fence too, and stays for its own. Only the first fence in a row acquires.
    if (ordersRelease(order)) release(run);
  } else if (!matches && !covered) {
    // A second fence adds nothing unless an atomic access, or a write to publish, came after the first.
    const publishes = ordersRelease(order) && state.cells.some((cell) => cell.written !== undefined);
    if (publishes || !isStrongEnough(state.fence, order, 'fence')) {
      throw given ? new Halt<V>({ kind: 'order', needed: order, given: given.order }) : differ<V>();
    }
  } else {
    if (state.unordered && ordersAcquire(order) && given?.order !== 'seq_cst')
      throw new Halt<V>({ kind: 'unordered-read', ...state.unordered });
    synchronise(run, kindAt(pair, 'reference', state.reference.position));
    if (matches) passBarrier(run, given);
    if (!repeats) state.fence = order;
    state.quiet = true;
  }
  pass(run, 'reference');
}

function meetExits<V>(run: Run<V>, stops: Readonly<Record<Role, Stop>>): void {
  const [wanted, given] = [
    run.pair.reference.step(run.state.reference.position),
    run.pair.subject.step(run.state.subject.position),
  ];
  const throwing = [stops.reference, stops.subject].every((stop) => stop === 'throw' || stop === 'failed');
  // A check may fail earlier than in the source, so what ran until then only has to be a prefix.
  if (throwing && [stops.reference, stops.subject].includes('failed')) return;
  if (stops.reference !== stops.subject) throw differ<V>();
  release(run);
  settleWrites(run);
  if (wanted.op === 'return' && given.op === 'return' && wanted.value) requireValue(run, wanted.value, given.value);
}

/** Compares what the two programs have stopped at, and takes them past it. False when the run is over. */
export function meet<V>(run: Run<V>, stops: Readonly<Record<Role, Stop>>): boolean {
  const { pair, state } = run;
  const [wanted, given] = [pair.reference.step(state.reference.position), pair.subject.step(state.subject.position)];
  if (stops.reference === 'unreachable') return false;
  for (const step of [wanted, given]) {
    if (step.op === 'unknown') throw new Halt<V>({ kind: 'unknown', reason: step.reason, line: step.line });
  }
  if (stops.reference === 'deoptimize' || stops.subject === 'deoptimize') return false;
  if (given.op === 'fence' && (wanted.op !== 'fence' || belongsToAccess(run, given))) {
    if (
      !pair.subject.program.machine &&
      ![state.barrier, state.fence].some((last) => isStrongEnough(last, given.order, 'fence'))
    )
      throw differ<V>();
    passBarrier(run, given);
  } else if (wanted.op === 'fence') {
    meetFence(run, wanted, given.op === 'fence' ? given : undefined);
  } else if (isEvent(wanted) && isEvent(given) && given.op !== 'fence') {
    state.fence = undefined;
    state.barrier = undefined;
    if (wanted.op === 'call' && given.op === 'call') meetCalls(run, wanted, given);
    else if (wanted.op !== 'call' && given.op !== 'call') meetAccesses(run, wanted, given);
    else throw differ<V>();
  } else {
    meetExits(run, stops);
    return false;
  }
  return true;
}
