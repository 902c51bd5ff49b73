import { explore, type Precision, type Unknowns } from '../cpa/index.js';
import type { Pair } from '../model/index.js';
import { reachEveryEvent } from './coverage.js';
import { judge } from './judge.js';
import { hasFreeLoops } from './precisions.js';
import type { Doubt, Trials } from './trials.js';

type Attempt = Precision & { readonly bound: number };

const EFFORT = 12;

/** Without merging a suspicion is exact, so merging is only for when that has too many paths. */
const upTo = (bound: number): Attempt[] => [
  { merge: 'never', bound, effort: EFFORT / 2 },
  { merge: 'joins', bound, effort: EFFORT },
];

/** An unrolled body with a branch in each copy has thousands of paths in one turn. */
const LAST_RESORT: Attempt = { merge: 'never', bound: 0, effort: 8 * EFFORT };

/** Where one turn may be eight of the source's, further ones are walked only if that is cheap. */
const FOR_FREE_LOOPS: readonly Attempt[] = [
  { merge: 'never', bound: 3, effort: 0.75 },
  { merge: 'never', bound: 1, effort: 0.75 },
  { merge: 'joins', bound: 1, effort: 1 },
  { merge: 'never', bound: 0, effort: 1 },
  { merge: 'joins', bound: 0, effort: EFFORT },
  { merge: 'syncs', bound: 0, effort: EFFORT / 2 },
  { ...LAST_RESORT, effort: 2 * EFFORT },
];

/** The largest bound that can be finished is used. */
function attemptsFor(pair: Pair, unknowns: Unknowns): readonly Attempt[] {
  if (hasFreeLoops(pair, unknowns)) return FOR_FREE_LOOPS;
  const isUnrolled = pair.subject.steps.length > 2 * pair.reference.steps.length;
  return [...(isUnrolled ? [] : upTo(3)), ...upTo(1), ...upTo(0), LAST_RESORT];
}

export type Bounded =
  | { readonly result: 'overtaken' }
  | { readonly result: 'doubt'; readonly doubt: Doubt }
  /** `turns` is undefined if no path had to be cut. */
  | { readonly result: 'checked'; readonly turns: number | undefined; readonly solved: boolean };

async function checkUpToBound(trials: Trials, unknowns: Unknowns): Promise<Bounded> {
  const { pair } = trials;
  let doubt: Doubt = { reason: 'the function has too many paths to check' };
  for (const precision of attemptsFor(pair, unknowns)) {
    const { bound, merge } = precision;
    const { reach, suspicions } = explore(pair, unknowns, precision);
    if (reach === 'abandoned' && bound > 0) continue;
    const judgement = await judge(trials, unknowns, suspicions);
    if (judgement.result === 'overtaken') return judgement;
    if (judgement.result !== 'cleared') doubt = judgement.doubt;
    // A smaller bound would only hide the suspicion.
    if (judgement.result !== 'cleared' && merge === 'never') return { result: 'doubt', doubt };
    if (judgement.result === 'cleared' && reach !== 'abandoned')
      return { result: 'checked', turns: reach === 'complete' ? undefined : bound + 1, solved: suspicions.length > 0 };
  }
  return { result: 'doubt', doubt };
}

/** Checks all paths up to a number of turns, for when no invariant was found. */
export async function checkBounded(trials: Trials, unknowns: Unknowns): Promise<Bounded> {
  const checked = await checkUpToBound(trials, unknowns);
  if (checked.result !== 'checked' || checked.turns === undefined) return checked;
  const reached = await reachEveryEvent(trials, unknowns);
  if (reached.result === 'cleared') return checked;
  return reached.result === 'overtaken' ? reached : { result: 'doubt', doubt: reached.doubt };
}
