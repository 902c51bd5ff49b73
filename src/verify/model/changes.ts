// The changes to syncs that the languages allow. Anything else must run in the source's order.
import type { Order, SyncKind } from '../../program/index.js';
import type { Model } from '../../spec/index.js';

const RC11 = 'Lahav, Vafeiadis, Kang, Hur and Dreyer, Repairing Sequential Consistency in C/C++11 (PLDI 2017)';

interface Row {
  /** What was done to the sync. */
  readonly text: string;
  readonly source: string;
  /** The change is not known to be allowed, so it gives neither a pass nor a violation. */
  readonly doubt?: string;
}

export const CHANGES = {
  swapped: { text: 'changes places with an independent access', source: `${RC11}: deordering` },
  'into-section': {
    text: 'changes places with an acquire after it or a release before it',
    source: `${RC11}: deordering, the roach motel`,
  },
  'volatile-and-atomic': {
    text: 'changes places with an access of which one is volatile and one is not',
    source: 'The LLVM Language Reference, Volatile Memory Accesses',
  },
  merged: { text: 'is merged with a neighbour', source: `${RC11}: merging` },
  strengthened: { text: 'has a stronger order than in the source', source: `${RC11}: strengthening` },
  'fence-added': { text: 'is added', source: `${RC11}: strengthening` },
  'load-added': { text: 'is added, or stands for a plain access', source: `${RC11}: strengthening` },
  'no-change': {
    text: 'changes nothing, and is done as a full barrier and a load',
    source: 'Boehm, Can Seqlocks Get Along With Programming Language Memory Models? (MSPC 2012)',
  },
  'unused-load': {
    text: 'is dropped because its value is unused',
    source: 'none: it is tolerated where the model says so',
  },
  'load-buffering': {
    text: 'changes places with a later relaxed write',
    source: `${RC11}: out-of-thin-air`,
    doubt: 'C11 allows that and RC11 does not',
  },
  'sections-joined': {
    text: 'is dropped with the unlock before it',
    source: 'none',
    doubt: 'that is right for a plain lock, but the two calls are not known to undo each other',
  },
  unlisted: {
    text: 'is changed',
    source: 'none',
    doubt: 'no run shows a difference, but no known rule allows it',
  },
} as const satisfies Record<string, Row>;

export type Change = keyof typeof CHANGES;

/** As much of a sync as decides whether it may move. A lock operation is a call that updates or stores. */
export interface Mover {
  readonly op: 'load' | 'store' | 'update' | 'fence' | 'call';
  readonly order: Order;
  readonly kind: SyncKind;
}

const acquires = ({ kind }: Mover) => kind === 'acquire' || kind === 'both';
const releases = ({ kind }: Mover) => kind === 'release' || kind === 'both';
const reads = ({ op }: Mover) => op === 'load' || op === 'update';
const writes = ({ op }: Mover) => op === 'store' || op === 'update' || op === 'call';

/** Java puts its locks in one order with its volatile accesses. Other calls stay where they are. */
export function orderOfCall(kind: SyncKind, { base }: Model): Order {
  if (kind !== 'acquire' && kind !== 'release') return 'plain';
  return base === 'jmm' ? 'seq_cst' : 'relaxed';
}

/** The row that lets `first; second` become `second; first`, for syncs that share no location. */
export function swapOf(first: Mover, second: Mover): Change | undefined {
  const both = [first, second];
  const count = (test: (sync: Mover) => boolean) => both.filter(test).length;
  const [volatiles, calls] = [count(({ order }) => order === 'volatile'), count(({ op }) => op === 'call')];
  if (acquires(first) || releases(second) || count(({ order }) => order === 'plain') > 0) return undefined;
  // A callee may have volatile accesses of its own.
  if (volatiles + calls === 2 || count(({ order }) => order === 'seq_cst') === 2) return undefined;
  if (volatiles > 0) return 'volatile-and-atomic';
  // A fence works through the atomic reads before it and the atomic writes after it.
  if ((reads(first) && second.op === 'fence') || (first.op === 'fence' && writes(second))) return undefined;
  if (reads(first) && writes(second)) return 'load-buffering';
  return releases(first) || acquires(second) ? 'into-section' : 'swapped';
}
