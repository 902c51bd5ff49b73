// What the programs may do at a meeting besides running the same sync. Runs search these options, and hints keep them.
import { isEvent, ordersAcquire } from '../../program/index.js';
import { feedsLoopExit, reachableUpTo, type Step, spinsAround } from '../code/index.js';
import { runPlain } from './advance.js';
import { readCells } from './cells.js';
import { bytesIn, isClosed } from './closed.js';
import { outOfStep, type Place } from './domain.js';
import { evaluate, locate } from './evaluate.js';
import { isAtomic } from './orders.js';
import { kindAt } from './pair.js';
import { plainWrite } from './plain.js';
import {
  joinSections,
  mayPostpone,
  merge,
  neighbourOf,
  overtake,
  postpone,
  runAlone,
  unlockBefore,
} from './postponed.js';
import type { Run } from './state.js';
import { acquire, hearAnswer } from './synchronise.js';
import {
  type Access,
  attempt,
  attemptOf,
  isJustFenced,
  pass,
  passSync,
  requireNoChange,
  synchronise,
} from './syncs.js';

/** Where the programs stand. Each is undefined unless it is a sync. */
export interface Meeting {
  readonly wanted: Step | undefined;
  readonly given: Step | undefined;
}

interface Departure {
  applies<V>(run: Run<V>, meeting: Meeting): boolean;
  take<V>(run: Run<V>, meeting: Meeting): void;
}

export const isAccess = (step: Step | undefined): step is Access => step !== undefined && 'location' in step;

const mayChange = <V>({ pair }: Run<V>) => !pair.model.strict;

const isKnown = <V>(run: Run<V>, place: Place<V>) => isClosed(run, place) || bytesIn(run, place, () => true) !== 0;

/** Whether a plain store that may be to the same place can come before the next sync. It only spares the search. */
function isOverwrittenAhead<V>({ pair, state }: Run<V>, { label, location }: Access): boolean {
  const isSync = (at: number) => kindAt(pair, 'reference', at) !== undefined;
  return reachableUpTo(pair.reference, state.reference.position + 1, isSync).some((at) => {
    const step = pair.reference.step(at);
    return step.op === 'store' && !isSync(at) && step.location.width === location.width && step.label === label;
  });
}

function accessOf(step: Step | undefined): Access {
  if (!isAccess(step)) throw outOfStep();
  return step;
}

export const DEPARTURES: Readonly<Record<string, Departure>> = {
  /** The subject's access is a plain one of the reference, or a read that it has added. */
  demote: {
    applies({ pair, state }, { given }) {
      if (given?.op !== 'load' && given?.op !== 'store') return false;
      if (pair.kinds.subject[state.subject.position] === undefined) return true;
      if (pair.model.strict || pair.subject.program.machine || given.order === 'volatile') return false;
      // To drop a load in one place and add it in another would let anything cross it.
      if ([...pair.hints.choices.values()].includes('drop')) return false;
      const isPlainTwin = (step: Step) =>
        step.op === 'store' &&
        step.order === 'plain' &&
        step.location.space === given.location.space &&
        (step.label ?? given.label) === (given.label ?? step.label);
      return given.op === 'load' || pair.reference.steps.some(isPlainTwin);
    },
    take(run, { given }) {
      const { pair, domain, state } = run;
      const { position } = state.subject;
      // An added load that the subject waits on could keep it from going on.
      if (pair.kinds.subject[position])
        domain.observeChange?.(feedsLoopExit(pair.subject, position) ? 'unlisted' : 'load-added', 'subject', position);
      runPlain(run, 'subject', accessOf(given));
      state.subject.position++;
    },
  },
  /** The subject runs a load ahead of a whole spin. The reference's load is merged into it later. */
  early: {
    applies: ({ pair, state }, { wanted, given }) =>
      pair.model.base === 'c11' &&
      !pair.model.strict &&
      wanted?.op === 'load' &&
      given?.op === 'load' &&
      !pair.subject.program.machine &&
      isAtomic(given.order) &&
      spinsAround(pair.reference, state.reference.position).length > 0,
    take(run, { given }) {
      const { domain, state } = run;
      const access = accessOf(given);
      const place = locate(run, 'subject', access.location);
      const read = domain.fresh(attemptOf(run, 'extra'), place.width, place.pointer, place.pointee);
      attempt(run, 'subject', access, read, () => false);
      if (ordersAcquire(access.order)) {
        hearAnswer(run);
        acquire(run);
      }
      const { position } = state.reference;
      state.recent = [
        ...state.recent,
        { position, op: 'load', order: access.order, kind: 'order', place, read, operands: [] },
      ];
      domain.observeChange?.('unlisted', 'subject', state.subject.position);
      state.subject.position++;
    },
  },
  /** The subject has added an update that changes nothing. */
  idle: {
    applies: (run, { given }) =>
      mayChange(run) && given?.op === 'update' && given.order !== 'volatile' && !run.pair.subject.program.machine,
    take(run, { given }) {
      const { domain, state } = run;
      const access = accessOf(given);
      const read = domain.fresh(attemptOf(run, 'extra'), access.location.width, false);
      if (attempt(run, 'subject', access, read, () => false) && access.op !== 'load')
        domain.require(read, evaluate(run, 'subject', access.value), { kind: 'sequence' });
      domain.observeChange?.('unlisted', 'subject', state.subject.position);
      state.subject.position++;
    },
  },
  /** An atomic load is given the value of a plain access next to it. */
  forward: {
    applies: (run, { wanted }) =>
      mayChange(run) &&
      run.pair.model.base === 'c11' &&
      wanted?.op === 'load' &&
      isAtomic(wanted.order) &&
      isKnown(run, locate(run, 'reference', wanted.location)),
    take(run, { wanted }) {
      const access = accessOf(wanted);
      const sync = runAlone(run, access, readCells(run, 'reference', locate(run, 'reference', access.location)));
      run.domain.observeChange?.('unlisted', 'reference', sync.position);
      passSync(run, 'reference', sync);
    },
  },
  /** An acquire fence changes places with the lock after it. */
  lockFirst: {
    applies: (run, { wanted, given }) =>
      mayChange(run) &&
      wanted?.op === 'fence' &&
      wanted.order === 'acquire' &&
      !wanted.signal &&
      given?.op === 'call' &&
      given.kind !== 'release',
    take(run) {
      const { domain, state } = run;
      const at = state.reference.position;
      domain.observeChange?.('unlisted', 'reference', at);
      state.debts = { ...state.debts, afterLock: { at } };
      pass(run, 'reference');
    },
  },
  join: {
    applies: (run, { wanted }) => wanted?.op === 'call' && unlockBefore(run, wanted) !== undefined,
    take: (run, { wanted }) => wanted?.op === 'call' && joinSections(run, wanted),
  },
  merge: {
    applies: (run, { wanted }) => mayChange(run) && isAccess(wanted) && neighbourOf(run, wanted) !== undefined,
    take: (run, { wanted }) => merge(run, accessOf(wanted)),
  },
  postpone: {
    applies: (run, { wanted, given }) =>
      mayChange(run) &&
      wanted !== undefined &&
      (given !== undefined || wanted.op === 'call') &&
      isEvent(wanted) &&
      wanted.op !== 'fence' &&
      mayPostpone(run, wanted) &&
      // A later turn of a loop meets the same choice, and is merged into the first.
      !(
        isAccess(wanted) &&
        run.state.postponed.some(
          (sync) => sync.position === run.state.reference.position && sync === neighbourOf(run, wanted),
        )
      ),
    take: (run, { wanted }) => postpone(run, wanted?.op === 'call' ? wanted : accessOf(wanted)),
  },
  /** A relaxed store is taken as plain. It stays postponed, and so fails the run, unless a plain one overwrites it. */
  overwrite: {
    applies: (run, { wanted }) =>
      mayChange(run) &&
      run.pair.model.base === 'c11' &&
      wanted?.op === 'store' &&
      wanted.order === 'relaxed' &&
      mayPostpone(run, wanted) &&
      isOverwrittenAhead(run, wanted),
    take(run, { wanted }) {
      const sync = runAlone(run, accessOf(wanted));
      overtake(run, sync);
      for (const value of sync.operands) plainWrite(run, 'reference', sync.place, value);
      passSync(run, 'reference', sync);
      run.state.postponed = [...run.state.postponed, { ...sync, latest: true, joinsOnly: true }];
    },
  },
  /** An update that changes nothing, and whose result is unused, has left only its barrier. */
  barrier: {
    applies: (run, { wanted }) => wanted?.op === 'update' && !wanted.when && isJustFenced(run),
    take(run, { wanted }) {
      const sync = runAlone(run, accessOf(wanted));
      overtake(run, sync);
      requireNoChange(run, sync);
      synchronise(run, sync, true, false);
      passSync(run, 'reference', sync);
    },
  },
  /** An unused load is dropped on this path, although the subject has it on others. */
  drop: {
    applies: ({ pair, state }, { wanted }) =>
      pair.model.toleratesUnusedLoads &&
      wanted?.op === 'load' &&
      wanted.order !== 'plain' &&
      kindAt(pair, 'reference', state.reference.position) !== undefined &&
      !feedsLoopExit(pair.reference, state.reference.position),
    take(run, { wanted }) {
      const sync = runAlone(run, accessOf(wanted));
      run.domain.observeChange?.('unused-load', 'reference', sync.position);
      passSync(run, 'reference', sync);
    },
  },
};
