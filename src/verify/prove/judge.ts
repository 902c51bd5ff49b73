import type { Scenario } from '../../program/index.js';
import { REPLAY_BUDGET, SAMPLE_BUDGET } from '../concrete/index.js';
import { type Suspicion, scenarioFrom, type Unknowns } from '../cpa/index.js';
import type { Mismatch } from '../model/index.js';
import { subterms, type Term } from '../terms/index.js';
import { definedArguments } from './defined.js';
import { findInputs } from './inputs.js';
import type { Doubt, Trials } from './trials.js';

const REPLAY_SEEDS = 2;
const MAX_REPLAYS = 2;
const LONGEST_REPLAY = 1 << 17;

export type Judgement =
  /** None of the suspicions can happen. */
  | { readonly result: 'cleared' }
  /** A replay showed a violation or a doubt, or taught a hint: `trials` holds it. */
  | { readonly result: 'overtaken' }
  /** No replay showed it. `open` if it need not be a lost invariant: it looks like a stale read, or was too long. */
  | { readonly result: 'spurious' | 'open'; readonly doubt: Doubt };

/** Enough for as many turns as the largest argument that the solver could keep small. */
function budgetFor({ inputs }: Scenario): number {
  const sizes = inputs
    .map((input) => Math.abs(Number(BigInt.asIntN(32, BigInt(input)))))
    .filter((size) => size <= LONGEST_REPLAY);
  return Math.min(4 * REPLAY_BUDGET, 20 * SAMPLE_BUDGET + 200 * Math.max(0, ...sizes));
}

const spaceOf = ({ name }: Term) => name.replace(/^race \d+ in /, '');

/** Whether the two values differ by reads of one place from different versions of memory. */
function looksStale(mismatch: Mismatch<Term> | undefined): boolean {
  if (mismatch?.kind !== 'value' && mismatch?.kind !== 'memory') return false;
  const [wanted, given] = [subterms([mismatch.expected]), subterms([mismatch.actual])];
  const sameAddress = (a: Term, b: Term) =>
    spaceOf(a) === spaceOf(b) && a.args[1] === b.args[1] && a.args[2] === b.args[2];
  const missing = [...wanted].filter((term) => term.op === 'read' && !given.has(term));
  return missing.some((read) =>
    [...given].some(
      (other) => other.op === 'read' && other.width === read.width && sameAddress(read, other) && other.id < read.id,
    ),
  );
}

/** Runs the solver's values, with several seeds for all that it left open. */
export function replay(
  trials: Trials,
  unknowns: Unknowns,
  values: ReadonlyMap<Term, bigint>,
): 'overtaken' | 'agreed' | 'cut' | 'undefined' {
  const { hints } = trials;
  let defined = false;
  for (let seed = 0; seed < REPLAY_SEEDS; seed++) {
    const scenario = scenarioFrom(trials.pair, unknowns, values, seed);
    const { end } = trials.play(scenario, budgetFor(scenario));
    if (trials.isSettled || trials.hints !== hints) return 'overtaken';
    if (end === 'cut') return end;
    defined ||= end !== 'undefined';
  }
  return defined ? 'agreed' : 'undefined';
}

/** Asks Z3 whether any suspicion can happen, and replays what it finds. */
export async function judge(trials: Trials, unknowns: Unknowns, suspicions: readonly Suspicion[]): Promise<Judgement> {
  let rest = suspicions;
  let verdict: Judgement = { result: 'cleared' };
  for (let round = 0; round < MAX_REPLAYS && rest.length > 0; round++) {
    const answer = await findInputs(
      unknowns,
      rest.map(({ conditions }) => [...conditions, ...(unknowns.defined ?? [])]),
    );
    if (answer.status === 'unsat') break;
    if (answer.status === 'unknown') return { result: 'spurious', doubt: { reason: answer.reason } };
    const replayed = replay(trials, unknowns, answer.values);
    if (replayed === 'overtaken') return { result: replayed };
    if (replayed === 'undefined' && !unknowns.defined) {
      unknowns.defined = definedArguments(trials.pair, unknowns);
      if (unknowns.defined.length > 0) return judge(trials, unknowns, suspicions);
    }
    const mismatch = rest[answer.met]?.mismatch;
    const doubt =
      mismatch?.kind === 'unknown'
        ? mismatch
        : { reason: 'a possible difference could be neither ruled out nor replayed' };
    const counted = !suspicions.some((one) => one.mismatch.kind === 'sequence' || one.mismatch.kind === 'hang');
    if (replayed === 'cut' || (counted && looksStale(mismatch))) verdict = { result: 'open', doubt };
    else if (verdict.result === 'cleared') verdict = { result: 'spurious', doubt };
    rest = rest.filter((_, index) => index !== answer.met);
  }
  return verdict;
}
