import { REPLAY_BUDGET } from '../concrete/index.js';
import { type Suspicion, scenarioFrom, type Unknowns } from '../cpa/index.js';
import type { Term } from '../terms/index.js';
import { findInputs } from './inputs.js';
import type { Doubt, Trials } from './trials.js';

const REPLAY_SEEDS = 3;
const MAX_REPLAYS = 4;

export type Judgement =
  /** None of the suspicions can happen. */
  | { readonly result: 'cleared' }
  /** A replay showed a violation or a doubt, or taught a hint: `trials` holds it. */
  | { readonly result: 'overtaken' }
  /** `spurious` if the replays agreed, `unfinished` if one was too long. */
  | { readonly result: 'spurious' | 'unfinished'; readonly doubt: Doubt };

/** Runs the solver's values, with several seeds for all that it left open. Undefined if the runs agree. */
export function replay(trials: Trials, unknowns: Unknowns, values: ReadonlyMap<Term, bigint>): Judgement | undefined {
  const { hints } = trials;
  for (let seed = 0; seed < REPLAY_SEEDS; seed++) {
    const { end } = trials.play(scenarioFrom(trials.pair, unknowns, values, seed), REPLAY_BUDGET);
    if (trials.isSettled || trials.hints !== hints) return { result: 'overtaken' };
    if (end === 'cut')
      return {
        result: 'unfinished',
        doubt: { reason: 'a possible difference needs a run that is too long to replay' },
      };
  }
  return undefined;
}

/** Asks Z3 whether any suspicion can happen, and replays what it finds. */
export async function judge(trials: Trials, unknowns: Unknowns, suspicions: readonly Suspicion[]): Promise<Judgement> {
  let rest = suspicions;
  let verdict: Judgement = { result: 'cleared' };
  for (let round = 0; round < MAX_REPLAYS && rest.length > 0; round++) {
    const answer = await findInputs(
      unknowns,
      rest.map(({ conditions }) => conditions),
    );
    if (answer.status === 'unsat') break;
    if (answer.status === 'unknown') return { result: 'spurious', doubt: { reason: answer.reason } };
    const replayed = replay(trials, unknowns, answer.values);
    if (replayed) return replayed;
    const mismatch = rest[answer.met]?.mismatch;
    const doubt =
      mismatch?.kind === 'unknown'
        ? mismatch
        : { reason: 'a possible difference could be neither ruled out nor replayed' };
    if (verdict.result === 'cleared') verdict = { result: 'spurious', doubt };
    rest = rest.filter((_, index) => index !== answer.met);
  }
  return verdict;
}
