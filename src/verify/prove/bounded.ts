import { explore, type Precision, type Unknowns } from '../cpa/index.js';
import { reachEveryEvent } from './coverage.js';
import { judge } from './judge.js';
import { hasFreeLoops } from './precisions.js';
import type { Doubt, Trials } from './trials.js';

/** Times round each compiled loop. The largest that can be finished is used. */
const BOUNDS = [3, 1, 0];
const EFFORT = 12;
/** Where one turn may be eight of the source's, further ones are walked only if that is cheap. */
const EFFORT_FOR_MORE_TURNS = 1.5;

type Attempt = Precision & { readonly bound: number };

/** An unrolled body with a branch in each copy has thousands of paths in one turn. */
const LAST_RESORT: Attempt = { merge: 'never', bound: 0, effort: 8 * EFFORT };
const LAST_OF_FREE_LOOPS: readonly Attempt[] = [
  { merge: 'syncs', bound: 0, effort: EFFORT / 2 },
  { ...LAST_RESORT, effort: 2 * EFFORT },
];

export type Bounded =
  | { readonly result: 'overtaken' }
  | { readonly result: 'doubt'; readonly doubt: Doubt }
  /** `turns` is undefined if no path had to be cut. */
  | { readonly result: 'checked'; readonly turns: number | undefined; readonly solved: boolean };

async function checkUpToBound(trials: Trials, unknowns: Unknowns): Promise<Bounded> {
  const { pair } = trials;
  let doubt: Doubt = { reason: 'the function has too many paths to check' };
  const unrolled = pair.subject.steps.length > 2 * pair.reference.steps.length;
  // Without merging a suspicion is exact, so merging is only for when that has too many paths.
  const precisions = BOUNDS.slice(unrolled ? 1 : 0).flatMap((bound): Attempt[] => {
    const effort = bound > 0 && hasFreeLoops(pair, unknowns) ? EFFORT_FOR_MORE_TURNS : EFFORT;
    return [
      { merge: 'never', bound, effort: effort / 2 },
      { merge: 'joins', bound, effort },
    ];
  });
  for (const precision of [...precisions, ...(hasFreeLoops(pair, unknowns) ? LAST_OF_FREE_LOOPS : [LAST_RESORT])]) {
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
