import { isEvent } from '../../program/index.js';
import { type Exploration, explore, type Unknowns } from '../cpa/index.js';
import { mirror, type Role } from '../model/index.js';
import { findInputs } from './inputs.js';
import { type Judgement, judge, replay } from './judge.js';
import type { Doubt, Trials } from './trials.js';

/** Times round each compiled loop. The largest that can be finished is used. */
const BOUNDS = [3, 1, 0];
const EFFORT = 12;
const MAX_LEADS = 6;

export type Bounded =
  | { readonly result: 'overtaken' }
  | { readonly result: 'doubt'; readonly doubt: Doubt }
  /** `turns` is undefined if no path had to be cut. */
  | { readonly result: 'checked'; readonly turns: number | undefined; readonly solved: boolean };

/**
 * A bound says nothing of code that only a late turn reaches. So each block that no run has entered is aimed at with
 * the solver, and one with an event that stays out of reach forbids a pass.
 */
async function visitRareBlocks(
  trials: Trials,
  unknowns: Unknowns,
  role: Role,
  { entered, reach }: Exploration,
): Promise<Judgement> {
  const code = trials.pair[role];
  let leads = 0;
  for (const [position, ways] of entered) {
    if (trials.entered[role].has(position)) continue;
    const answer =
      leads++ < MAX_LEADS
        ? await findInputs(
            unknowns,
            ways.map(({ conditions }) => conditions),
          )
        : undefined;
    if (answer?.status === 'unsat') continue;
    const replayed = answer?.status === 'sat' ? replay(trials, unknowns, answer.values) : undefined;
    if (replayed?.result === 'overtaken') return replayed;
    const event = code.blockFrom(position).find(isEvent);
    if (role === 'subject' || event === undefined || trials.entered[role].has(position)) continue;
    return {
      result: 'spurious',
      doubt: { reason: 'no loop invariant was found, and no run reached this event', line: event.line },
    };
  }
  if (role === 'reference' && reach !== 'complete')
    return { result: 'spurious', doubt: { reason: 'the function has too many paths to check' } };
  return { result: 'cleared' };
}

/** Checks all paths up to a number of turns, for when `failed` found no invariant. */
export async function checkBounded(trials: Trials, unknowns: Unknowns, failed: Exploration): Promise<Bounded> {
  const { pair } = trials;
  let doubt: Doubt = { reason: 'the function has too many paths to check' };
  const unrolled = pair.subject.steps.length > 2 * pair.reference.steps.length;
  for (const bound of BOUNDS.slice(unrolled ? 1 : 0)) {
    // Without merging a suspicion is exact, so merging is only for when that has too many paths.
    for (const merge of ['never', 'joins'] as const) {
      const { reach, suspicions } = explore(pair, unknowns, {
        merge,
        bound,
        effort: merge === 'never' ? EFFORT / 2 : EFFORT,
      });
      if (reach === 'abandoned' && bound > 0) continue;
      const judgement = await judge(trials, unknowns, suspicions);
      if (judgement.result === 'overtaken') return judgement;
      if (judgement.result !== 'cleared') doubt = judgement.doubt;
      // A smaller bound would only hide the suspicion.
      if (judgement.result !== 'cleared' && merge === 'never') return { result: 'doubt', doubt };
      if (judgement.result !== 'cleared' || reach === 'abandoned') continue;
      const solved = suspicions.length > 0;
      if (reach === 'complete') return { result: 'checked', turns: undefined, solved };
      const source = explore(mirror(pair, 'reference'), unknowns, {
        merge: 'joins',
        effort: EFFORT,
      });
      for (const [role, exploration] of [
        ['subject', failed],
        ['reference', source],
      ] as const) {
        const rare = await visitRareBlocks(trials, unknowns, role, exploration);
        if (rare.result !== 'cleared')
          return rare.result === 'overtaken' ? rare : { result: 'doubt', doubt: rare.doubt };
      }
      return { result: 'checked', turns: bound + 1, solved };
    }
  }
  return { result: 'doubt', doubt };
}
