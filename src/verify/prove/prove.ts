import { type Assurance, assuming, type Checker } from '../../program/index.js';
import { type Aliasing, type Exploration, explore, type Precision, Unknowns } from '../cpa/index.js';
import { assumptionsOf } from './assumptions.js';
import { checkBounded } from './bounded.js';
import { judge } from './judge.js';
import type { Doubt, Trials } from './trials.js';

export type Proof = { readonly checker: Checker } & ({ readonly assurance: Assurance } | { readonly doubt: Doubt });

/** One of these proves nearly all code, and each fails early. */
const QUICK: readonly Precision[] = [
  { merge: 'joins', forgetful: true, effort: 4, hasty: true },
  { merge: 'joins', separateEntries: true, forgetful: true, effort: 4, hasty: true },
  { merge: 'syncs', separateEntries: true, forgetful: true, effort: 3, hasty: true },
  { merge: 'never', separateEntries: true, effort: 1, hasty: true },
];
/** Loops with constant trip counts need no invariant. */
const UNROLLED: Precision = { merge: 'joins', bound: 0, effort: 4, hasty: true };
const COARSEST: Precision = { merge: 'joins', effort: 8, hasty: true };
/** Each is tried when the one before leaves a suspicion. Z3 gets those of `REFINED`. */
const REFINED: Precision = { merge: 'joins', separateEntries: true, effort: 8 };
const FINEST: readonly Precision[] = [
  { merge: 'syncs', separateEntries: true, effort: 4, hasty: true },
  { merge: 'never', separateEntries: true, effort: 2, hasty: true },
];
/** For code that has too many paths because it computes with selects. */
const WITH_SELECTS: Precision = { merge: 'syncs', keepSelects: true, effort: 4 };
/** For code that has too many paths because they touch different places. */
const ANY_PLACES: Precision = { merge: 'joins', mergePlaces: true, effort: 4, hasty: true };
export const PRECISIONS = [...QUICK, UNROLLED, COARSEST, REFINED, ...FINEST, ANY_PLACES, WITH_SELECTS];
/** More runs come before the solver, which costs as much as hundreds of them. */
const SAMPLES_BEFORE_SOLVER = 64;
const MAX_RESTARTS = 40;

function proved(checker: Checker): Proof {
  const detail =
    'The number and order of syncs, and all reads, writes and results, are proved on all paths, for any trip count.';
  return { checker, assurance: { level: 'proved', detail } };
}

const isClean = ({ reach, suspicions }: Exploration) => reach === 'complete' && suspicions.length === 0;

const hasTooManyPaths = ({ reach, suspicions }: Exploration) => reach === 'abandoned' && suspicions.length === 0;

const losesCount = ({ suspicions: [first] }: Exploration) =>
  first?.mismatch.kind === 'sequence' || first?.mismatch.kind === 'hang';

/** One attempt with the hints as they stand. Undefined if a run has shown or taught something. */
async function attempt(trials: Trials, aliasing: Aliasing): Promise<Proof | undefined> {
  const { pair, hints } = trials;
  const unknowns = new Unknowns(pair.reference.program, aliasing);
  const quick: Exploration[] = [];
  for (const precision of QUICK) {
    const tried = explore(pair, unknowns, precision);
    if (isClean(tried)) return proved('cpa');
    quick.push(tried);
    if (hasTooManyPaths(tried)) break;
  }
  if (isClean(explore(pair, unknowns, UNROLLED))) return proved('cpa');
  // Remembering more of memory does not help to count turns.
  const miscount = unknowns.isFlat && quick.length > 1 && quick.slice(0, -1).every(losesCount) ? quick[0] : undefined;
  let best = miscount ?? explore(pair, unknowns, COARSEST);
  if (isClean(best)) return proved('cpa');
  trials.sample(SAMPLES_BEFORE_SOLVER);
  if (trials.isSettled || trials.hints !== hints) return undefined;
  // Keeping more apart only makes more paths.
  if (!hasTooManyPaths(best)) best = explore(pair, unknowns, REFINED);
  if (isClean(best)) return proved('cpa');
  const finest = hasTooManyPaths(best) || miscount ? [] : FINEST;
  if (finest.some((precision) => isClean(explore(pair, unknowns, precision)))) return proved('cpa');
  if (hasTooManyPaths(best) && isClean(explore(pair, unknowns, ANY_PLACES))) return proved('cpa');
  if (hasTooManyPaths(best)) best = explore(pair, unknowns, WITH_SELECTS);
  if (isClean(best)) return proved('cpa');
  const judgement = await judge(trials, unknowns, best.suspicions);
  if (judgement.result === 'cleared' && best.reach === 'complete') return proved('z3');
  if (judgement.result === 'overtaken') return undefined;

  const bounded = await checkBounded(trials, unknowns);
  if (bounded.result === 'overtaken') return undefined;
  // The bounded check may have found a witness, but it cannot clear this.
  if (judgement.result === 'open') return { checker: 'z3', doubt: judgement.doubt };
  if (bounded.result === 'doubt') return { checker: 'z3', doubt: bounded.doubt };
  const checker = bounded.solved ? 'z3' : 'cpa';
  if (bounded.turns === undefined) return proved(checker);
  // Beyond the bound, nothing shows that an instruction that is not understood cannot run.
  const unknown = [...pair.reference.steps, ...pair.subject.steps].find((step) => step.op === 'unknown');
  if (unknown) return { checker, doubt: { reason: unknown.reason, line: unknown.line } };
  const detail = `No loop invariant was found. All paths are checked up to ${bounded.turns} turns of each compiled loop; longer runs are sampled.`;
  return { checker, assurance: { level: 'bounded', bound: bounded.turns, detail } };
}

async function proveUnder(trials: Trials, aliasing: Aliasing): Promise<Proof | undefined> {
  // Hints that come back would only lead to the same runs again.
  for (const tried = new Set<string>(); tried.size < MAX_RESTARTS && !tried.has(trials.hints); ) {
    tried.add(trials.hints);
    const proof = await attempt(trials, aliasing);
    if (proof && 'assurance' in proof)
      return { ...proof, assurance: assuming(proof.assurance, assumptionsOf(trials.pair, aliasing)) };
    if (proof || trials.isSettled) return proof;
  }
  return {
    checker: 'cpa',
    doubt: { reason: "the compiled code's accesses could not be matched with the source's syncs" },
  };
}

/** Proves as much as it can. Undefined if a run on the way showed a violation or a doubt, which `trials` then holds. */
export async function prove(trials: Trials): Promise<Proof | undefined> {
  const wide = await proveUnder(trials, 'wide');
  const hasOverlaps = trials.pair.reference.program.overlaps?.some(({ idle }) => !idle);
  if (!wide || !hasOverlaps || 'assurance' in wide) return wide;
  const narrow = await proveUnder(trials, 'narrow');
  return narrow && 'doubt' in narrow ? wide : narrow;
}
