import { isExit, reachableFrom, reachableUpTo, spinsAround } from '../code/index.js';
import {
  acquires,
  advance,
  awaitsReference,
  Halt,
  kindAt,
  meet,
  neverReturn,
  outOfStep,
  type Pair,
  passServedFence,
  putsOffForEver,
  type Run,
  type State,
  syncsAhead,
} from '../model/index.js';
import type { Term } from '../terms/index.js';
import { alignReference, catchUpReference, isInMergedLoop, takeServedFences } from './align.js';
import type { Path } from './path.js';

/** How much the analysis keeps apart. */
export interface Precision {
  /** Say which paths there were, which holds on to all their facts. */
  readonly keepsPaths?: boolean;
  /** Where paths are merged, besides loop heads: past syncs and where branches join, past syncs only, or nowhere. */
  readonly merge: 'joins' | 'syncs' | 'never';
  /** Give each way into a loop an invariant of its own. */
  readonly separateEntries?: boolean;
  /** Also merge paths that have touched different places. */
  readonly mergePlaces?: boolean;
  /** Wherever paths are merged, forget what is forgotten at a loop head, so that more of them look alike. */
  readonly forgetful?: boolean;
  /** Unroll each loop this many times, and look for no invariants. */
  readonly bound?: number;
  /** How many paths to walk for each step of the programs, before giving up. */
  readonly effort: number;
  /** Leave selects to the solver, and do not fork on them. */
  readonly keepSelects?: boolean;
  /** Count the turns of the subject's loops, and know nothing of a count but that it has not passed the last turn. */
  readonly countsLaps?: boolean;
  /** Give up at the first suspicion. */
  readonly hasty?: boolean;
}

/** What the analysis knows of a path besides its state. */
export interface Progress {
  /** Heads of the subject's loops that it has passed since the reference last moved. */
  readonly idle: readonly number[];
  /** Heads of the subject's loops in which an exit test was settled by constants. */
  readonly counted: readonly number[];
  /** In a bounded analysis, the turns taken so far by loop. */
  readonly turns: Readonly<Record<string, number>>;
  /** The reference is going round a loop that the subject does not have. */
  readonly alone: boolean;
}

export interface Arrival {
  /** `join`: just past a sync, or where branches meet. `loop`: at a head. `bound`: at a head, with its turns used up. */
  readonly at: 'join' | 'loop' | 'bound';
  readonly state: State<Term>;
  readonly progress: Progress;
}

/** Turns that nothing but constants decide are walked one by one, up to this many in a stretch. */
const MAX_FREE_TURNS = 300;
/** A merge costs more than a few extra paths. */
const FORKS_BEFORE_JOIN = 1;
const MAX_FORKS = 6;

/** Whether the reference is in a loop that has no sync and no way out. */
const isStuck = (pair: Pair, position: number) =>
  syncsAhead(pair, position).length === 0 &&
  !reachableFrom(pair.reference, position).some((at) => isExit(pair.reference.step(at)));

/** Whether other threads can keep the reference coming back to this sync, with no acquire on the way. */
function mayStall(pair: Pair, position: number): boolean {
  const { reference } = pair;
  if (spinsAround(reference, position).length === 0) return false;
  const surelyAcquires = (at: number) => {
    const step = reference.step(at);
    return step.op !== 'fence' && !('when' in step) && acquires(kindAt(pair, 'reference', at));
  };
  return !surelyAcquires(position) && reachableUpTo(reference, position + 1, surelyAcquires).includes(position);
}

/** The smallest step that one of the subject's counters has taken in a turn. In an unrolled loop it counts the copies. */
function strideOf({ pair, state }: Run<Term>, path: Path, before: ReadonlyMap<string, Term>): number {
  const steps = [...(pair.subject.loops.get(state.subject.position)?.carried ?? [])].flatMap((name) => {
    const [was, is] = [before.get(name), state.subject.variables.get(name)];
    const step = was && is && path.apply('sub', is.width, [is, was]);
    return step?.op === 'const' && step.value !== 0n ? [Math.abs(Number(BigInt.asIntN(step.width, step.value)))] : [];
  });
  return Math.min(...steps);
}

/**
 * The transfer relation: walks one path from a state to the next sync or loop head, with the subject leading.
 * Without a `bound` it stops at loop heads, to find invariants; with one it goes round each loop at most so often.
 * Undefined if the run ends on the way.
 */
export function transfer(
  run: Run<Term>,
  path: Path,
  from: Progress,
  { bound, merge, countsLaps }: Precision,
): Arrival | undefined {
  const { pair, state } = run;
  const counted = new Set(from.counted);
  const turns = { ...from.turns };
  const visits = new Map<number, number>();
  const entry = {
    ...state.subject,
    variables: new Map(path.isFlat ? state.subject.variables : []),
    reference: state.reference.position,
  };
  let free = 0;
  const arrive = (at: Arrival['at'], more: Partial<Progress> = {}): Arrival => ({
    at,
    state,
    progress: { idle: [], counted: [...counted], turns, alone: false, ...more },
  });
  /** Whether a head of the reference is reached again after the path forked, or so often that it must be taken as such. */
  const turned = () => {
    const head = state.reference.position;
    const last = visits.get(head);
    visits.set(head, path.forks);
    return ++free > MAX_FREE_TURNS || (last !== undefined && last !== path.forks);
  };
  const useTurn = (loop: string, limit: number) => {
    turns[loop] = (turns[loop] ?? 0) + 1;
    return (turns[loop] ?? 0) > limit;
  };

  const pauseAlone = () => {
    if (!pair.reference.loops.has(state.reference.position)) return false;
    if (bound === undefined) return from.alone || turned();
    return turned() && useTurn(`reference ${state.reference.position}`, bound);
  };

  let idle = takeServedFences(run, path) ? [] : from.idle;
  // The barrier has to serve every turn before the subject's next accesses call for another.
  while (isInMergedLoop(run)) {
    const stop = advance(run, 'reference', () => !isInMergedLoop(run) || pauseAlone());
    if (stop === 'paused' && isInMergedLoop(run))
      return arrive(bound === undefined ? 'loop' : 'bound', { alone: true });
    if (stop !== 'sync' || !passServedFence(run)) break;
  }
  const subject = advance(run, 'subject', (origin, condition) => {
    const { position } = state.subject;
    path.entered.set(position, path.facts);
    if (takeServedFences(run, path)) idle = [];
    if (condition?.op === 'const' && pair.subject.leavesLoop(origin))
      counted.add(pair.subject.loopAt(origin)?.start ?? -1);
    if (!pair.subject.loops.has(position))
      return merge === 'joins' && path.forks >= FORKS_BEFORE_JOIN && pair.subject.joins.has(position);
    if (bound === undefined) return true;
    if (position > origin) delete turns[`subject ${position}`];
    const constant = counted.delete(position);
    if (position > origin) return false;
    return constant ? useTurn('free', MAX_FREE_TURNS) : useTurn(`subject ${position}`, bound);
  });
  if (subject === 'paused') {
    const { position } = state.subject;
    if (!pair.subject.loops.has(position)) return arrive('join', { idle: catchUpReference(run, path) ? [] : idle });
    if (bound !== undefined) return arrive('bound');
    const isWholeTurn = position === entry.position && state.reference.position === entry.reference;
    const stride = isWholeTurn && path.isFlat ? strideOf(run, path, entry.variables) : undefined;
    const align = (forks: number) => alignReference(run, path, stride, forks);
    // A fork would take the reference into turns that the subject has yet to run, so it is only for avoiding a hang.
    if (countsLaps ? align(0) || (idle.includes(position) && align(MAX_FORKS)) : align(MAX_FORKS)) idle = [];
    if (isStuck(pair, state.reference.position)) {
      if (state.postponed.length > 0) throw outOfStep<Term>();
      neverReturn(run, () => false);
    }
    if (idle.includes(position)) throw new Halt<Term>({ kind: 'hang' });
    return arrive('loop', { idle: [...idle, position] });
  }
  // The interpreter takes over, so nothing more is asked of the compiled code.
  if (subject === 'deoptimize') return undefined;

  const { position } = state.subject;
  const start = state.reference.position;
  // Fences and syncs that the subject has merged take the reference on alone, perhaps round a loop.
  while (state.subject.position === position) {
    const waits = awaitsReference(run);
    const reference = waits ? advance(run, 'reference', pauseAlone) : 'paused';
    if (waits && reference === 'paused') return arrive(bound === undefined ? 'loop' : 'bound', { alone: true });
    const at = state.reference.position;
    if (!meet(run, { reference, subject })) return undefined;
    // Trying an update again is no hang, as it does not fail for ever.
    if (state.reference.position !== at || at !== start || state.attempts > 0) idle = [];
    if (state.reference.position !== at && mayStall(pair, at)) {
      if (putsOffForEver(run)) throw outOfStep<Term>();
      neverReturn(run, () => false);
    }
  }
  return arrive('join', { idle });
}
