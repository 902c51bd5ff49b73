import { type Assurance, assuming, type Checker } from '../../program/index.js';
import { type Aliasing, Unknowns } from '../cpa/index.js';
import { assumptionsOf } from './assumptions.js';
import { checkBounded } from './bounded.js';
import { judge } from './judge.js';
import { hasFreeLoops, isClean, ladderFor } from './precisions.js';
import type { Doubt, Trials } from './trials.js';

export type Proof = { readonly checker: Checker } & ({ readonly assurance: Assurance } | { readonly doubt: Doubt });

/** More runs come before the solver, which costs as much as hundreds of them. */
const SAMPLES_BEFORE_SOLVER = 64;
const MAX_RESTARTS = 40;

function proved(checker: Checker): Proof {
  const detail =
    'The number and order of syncs, and all reads, writes and results, are proved on all paths, for any trip count.';
  return { checker, assurance: { level: 'proved', detail } };
}

/** One attempt with the hints as they stand. Undefined if a run has shown or taught something. */
async function attempt(trials: Trials, aliasing: Aliasing): Promise<Proof | undefined> {
  const { pair, hints } = trials;
  const unknowns = new Unknowns(pair.reference.program, aliasing);
  const ladder = ladderFor(pair, unknowns);
  const first = ladder.first();
  if (isClean(first)) return proved('cpa');
  // Only a run shows which accesses of machine code are syncs, and every proof without them fails.
  if (hasFreeLoops(pair, unknowns) && pair.subject.program.machine) trials.sampleAllAccesses(SAMPLES_BEFORE_SOLVER);
  if (trials.isSettled || trials.hints !== hints) return undefined;
  const quick = ladder.quick(first);
  if (isClean(quick)) return proved('cpa');
  trials.sample(SAMPLES_BEFORE_SOLVER);
  if (trials.isSettled || trials.hints !== hints) return undefined;
  const best = ladder.thorough(quick);
  if (isClean(best)) return proved('cpa');
  const judgement = await judge(trials, unknowns, best.suspicions);
  if (judgement.result === 'cleared' && best.reach === 'complete') return proved('z3');
  if (judgement.result === 'overtaken') return undefined;

  const bounded = await checkBounded(trials, unknowns);
  if (bounded.result === 'overtaken') return undefined;
  const checker = bounded.result === 'checked' && !bounded.solved ? 'cpa' : 'z3';
  if (bounded.result === 'checked' && bounded.turns === undefined) return proved(checker);
  const isOpen = judgement.result === 'open' || bounded.result === 'doubt';
  if (isOpen && ladder.lastResort && isClean(ladder.lastResort())) return proved('cpa');
  // A check that stops at a bound may find a witness, but it cannot clear this.
  if (judgement.result === 'open') return { checker: 'z3', doubt: judgement.doubt };
  if (bounded.result === 'doubt') return { checker: 'z3', doubt: bounded.doubt };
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
