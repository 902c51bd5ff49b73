import { isEvent } from '../../program/index.js';
import type { Code } from '../code/index.js';
import { advance, catchUpOnFence, copyState, isBehind, type Run, type State, valueIn } from '../model/index.js';
import type { Term } from '../terms/index.js';
import { type Path, Undecided } from './path.js';

/** Enough for the widest unrolling, after peeling. */
const MAX_TURNS = 40;
/** Empty loops may come before one of fences. */
const MAX_HEADS_BEFORE_FENCE = 3;

/** How well the reference's changing values line up with the subject's. */
function agreement(run: Run<Term>): { score: number; perfect: boolean } {
  const { pair, state } = run;
  const values = (role: 'reference' | 'subject') =>
    [...pair[role].liveAt(state[role].position).keys()].flatMap((name) => {
      const value = state[role].variables.get(name);
      return value ? [{ name, value }] : [];
    });
  // Machine code keeps narrow values in wide registers.
  const core = (term: Term): Term | bigint =>
    term.op === 'const' ? BigInt.asUintN(32, term.value) : (/^[sz]ext$/.test(term.op) && term.args[0]) || term;
  const carried = pair.subject.loops.get(state.subject.position)?.carried;
  const given = values('subject');
  const wanted = values('reference')
    .filter(({ name }) => pair.reference.varying.has(name))
    .map(({ value }) => core(value));
  const available = new Set(given.map(({ value }) => core(value)));
  const stored = state.cells.map((cell) => core(valueIn(run, cell, 'reference')));
  const changing = given.filter(({ name }) => carried?.has(name)).map(({ value }) => core(value));
  const matched = changing.filter((value) => wanted.includes(value) || stored.includes(value)).length;
  const differing = state.cells.filter(
    (cell) => cell.place.sharing === undefined && valueIn(run, cell, 'reference') !== valueIn(run, cell, 'subject'),
  );
  const missing = wanted.filter((value) => !available.has(value)).length + differing.length;
  return { score: 2 * matched - missing, perfect: missing === 0 && matched === changing.length };
}

/** Runs a copy of the reference on until `pause` says so, or a condition is open and the path may not fork. */
function lookAhead(ahead: Run<Term>, path: Path, mayFork: () => boolean, pause: (from: number) => boolean): void {
  whileDecided(path, mayFork, () => advance(ahead, 'reference', pause));
}

function whileDecided(path: Path, mayFork: () => boolean, walk: () => void): void {
  path.mayFork = mayFork;
  try {
    walk();
  } catch (thrown) {
    if (!(thrown instanceof Undecided)) throw thrown;
  } finally {
    path.mayFork = () => true;
  }
}

/** Whether the loop around a position has fences, and no other event that another thread could see. */
function hasOnlyFences(code: Code, position: number): boolean {
  const loop = code.loopAt(position);
  const shared = code.steps
    .slice(loop?.start ?? 0, loop?.end ?? 0)
    .filter((step) => isEvent(step) && !('location' in step && step.location.sharing));
  return shared.length > 0 && shared.every(({ op }) => op === 'fence');
}

/** Takes the reference past the fences that are served already, unless it is in a loop that the subject has yet to run. */
export function takeServedFences(run: Run<Term>, path: Path): boolean {
  if (!isBehind(run)) return false;
  const ahead = { ...run, state: copyState(run.state) };
  let heads = 0;
  let passed = false;
  const pause = () => {
    heads += Number(run.pair.reference.loops.has(ahead.state.reference.position));
    return heads > MAX_TURNS;
  };
  whileDecided(
    path,
    () =>
      heads === 0 ||
      (!passed && heads <= MAX_HEADS_BEFORE_FENCE && hasOnlyFences(run.pair.reference, ahead.state.reference.position)),
    () => {
      for (let turns = 0; turns < MAX_TURNS && catchUpOnFence(ahead, pause); turns++) {
        Object.assign(run.state, copyState(ahead.state));
        passed = true;
      }
    },
  );
  return passed;
}

/** Whether the reference is in a loop of nothing but fences, for which the subject has just run a single barrier. */
export function isInMergedLoop(run: Run<Term>): boolean {
  const { reference, subject } = run.pair;
  if (!isBehind(run) || !hasOnlyFences(reference, run.state.reference.position)) return false;
  return !subject.steps.some(({ op }, at) => op === 'fence' && subject.loopAt(at));
}

const hasLeftLoop = (code: Code, from: number, to: number) =>
  to >= (code.loopAt(from)?.end ?? Number.POSITIVE_INFINITY);

/** The subject is where branches join. The reference makes the same choices now, as merging would forget them. */
export function catchUpReference(run: Run<Term>, path: Path): boolean {
  const { pair, state } = run;
  const ahead = { ...run, state: copyState(state) };
  let last: State<Term> | undefined;
  let turns = 0;
  lookAhead(
    ahead,
    path,
    () => false,
    (from) => {
      const { position } = ahead.state.reference;
      if (position <= from) turns++;
      else if (pair.reference.joins.has(position) || hasLeftLoop(pair.reference, from, position))
        last = copyState(ahead.state);
      return turns > MAX_TURNS;
    },
  );
  if (last) Object.assign(state, last);
  return last !== undefined;
}

/** Whether a loop begins with its exit test, as in the source, and not with its body, as after rotation. */
function testsExitFirst(code: Code, head: number): boolean {
  const statements = code.blockFrom(head);
  return (
    statements.every(({ op }) => op === 'assign') &&
    code.leavesLoop(head + statements.length) &&
    (code.loops.get(head)?.end ?? 0) > head + statements.length + 1
  );
}

/**
 * The subject is at a loop head, having done any number of the source's turns since the last sync. This moves the
 * reference on to the block where it agrees best. Any choice is sound; a good one makes the invariant simple.
 * Where no values agree, as when one counts up and the other down, it goes to the first head or on by `stride` turns.
 * It may fork the path `forks` times. True if the reference moved.
 */
export function alignReference(run: Run<Term>, path: Path, stride: number | undefined, forks: number): boolean {
  const { pair, state } = run;
  const ahead = { ...run, state: copyState(state) };
  let best: { state: State<Term> | undefined; turns: number; settled: boolean } & ReturnType<typeof agreement> = {
    state: undefined,
    turns: 0,
    settled: false,
    ...agreement(run),
  };
  const testsFirst = testsExitFirst(pair.subject, state.subject.position);
  const start = state.reference.position;
  const isOutside = pair.reference.loopAt(start) === undefined;
  let counted: { state: State<Term>; score: number } | undefined;
  let last = start;
  let turns = 0;
  const limit = path.forks + forks;
  const mayFork = () => !best.perfect && turns <= 1 && path.forks < limit;
  lookAhead(ahead, path, mayFork, (from) => {
    if (ahead.state.reference.position <= from) turns++;
    const { position } = ahead.state.reference;
    const previous = last;
    last = position;
    if (isOutside ? pair.reference.loops.has(position) : position === start && turns === stride)
      counted ??= { state: copyState(ahead.state), score: agreement(ahead).score };
    if (!pair.reference.loops.has(position) && !pair.reference.loops.has(previous)) return false;
    const here = agreement(ahead);
    // On a tie, go to a head of the reference, and past its test if the subject has already made that.
    const toHead = pair.reference.loops.has(position) && !best.settled;
    const pastTest =
      !testsFirst && best.settled && best.state?.reference.position === previous && pair.reference.loops.has(previous);
    const stays = pair.reference.loopAt(position) === pair.reference.loopAt(previous);
    if (
      here.score > best.score ||
      (here.score === best.score && (toHead || (pastTest && stays && pair.reference.leavesLoop(from))))
    ) {
      best = {
        ...here,
        turns,
        settled: pair.reference.loopAt(position) !== undefined,
        state: copyState(ahead.state),
      };
    }
    return turns > MAX_TURNS || (best.perfect && best.score > 0 && turns > best.turns);
  });
  const isInLoop = best.state && pair.reference.loopAt(best.state.reference.position) !== undefined;
  const isNoBetter = counted && (!isInLoop || best.score <= (isOutside ? 0 : Math.max(0, counted.score)));
  const chosen = path.isFlat && isNoBetter ? counted?.state : best.state;
  if (chosen) Object.assign(state, chosen);
  return chosen !== undefined;
}
