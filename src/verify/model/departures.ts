// What the programs may do at a meeting besides running the same sync. Runs search these options, and hints keep them.
import { isEvent } from '../../program/index.js';
import { feedsLoopExit, type Step } from '../code/index.js';
import { runPlain } from './advance.js';
import { outOfStep } from './domain.js';
import { kindAt } from './pair.js';
import { mayPostpone, merge, neighbourOf, overtake, postpone, runAlone } from './postponed.js';
import type { Run } from './state.js';
import { type Access, isJustFenced, passSync, requireNoChange, synchronise } from './syncs.js';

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
      // An added load must not keep the subject waiting.
      const waits = feedsLoopExit(pair.subject, state.subject.position);
      return !pair.model.strict && !pair.subject.program.machine && given.order !== 'volatile' && !waits;
    },
    take(run, { given }) {
      const { pair, domain, state } = run;
      if (pair.kinds.subject[state.subject.position])
        domain.observeChange?.('load-added', 'subject', state.subject.position);
      runPlain(run, 'subject', accessOf(given));
      state.subject.position++;
    },
  },
  merge: {
    applies: (run, { wanted }) => mayChange(run) && isAccess(wanted) && neighbourOf(run, wanted) !== undefined,
    take: (run, { wanted }) => merge(run, accessOf(wanted)),
  },
  postpone: {
    applies: (run, { wanted, given }) =>
      mayChange(run) &&
      given !== undefined &&
      wanted !== undefined &&
      isEvent(wanted) &&
      wanted.op !== 'fence' &&
      mayPostpone(run, wanted),
    take: (run, { wanted }) => postpone(run, wanted?.op === 'call' ? wanted : accessOf(wanted)),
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
