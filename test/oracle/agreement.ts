// Holds a verifier against the oracle on random pairs.
import { type Answer, type Verifier, verifierOf } from './adapter.js';
import { randomPair } from './generate/pairs.js';
import { type Judgement, judge } from './judge/index.js';
import { printPair } from './language/print.js';
import type { Model, Pair } from './language/syntax.js';

export interface Comparison {
  readonly index: number;
  readonly pair: Pair;
  readonly judgement: Judgement;
  /** The small contexts showed no difference, and the wide ones did. */
  readonly tooSmall: boolean;
  readonly answer: Answer;
}

export interface Options {
  readonly model: Model;
  readonly seed: number;
  readonly verifier?: Verifier;
  /** In place of `judge`, to put a cache before it. */
  readonly oracle?: typeof judge;
}

export async function comparePair(index: number, options: Options): Promise<Comparison> {
  const { model, seed, verifier = verifierOf(), oracle = judge } = options;
  const pair = randomPair(model, seed, index);
  const answer = await verifier(pair, model);
  const small = oracle(pair, model, 'small');
  const judgement = small.kind === 'right' && answer.verdict === 'violation' ? oracle(pair, model, 'wide') : small;
  return { index, pair, judgement, tooSmall: judgement.kind !== small.kind, answer };
}

/** ISO C allows load buffering, and makes no firm promise against a lock wait, so a warning is enough for those. */
export function disagreement({ judgement: { kind }, answer: { verdict } }: Comparison) {
  if (kind === 'right') return verdict === 'violation' ? 'false alarm' : undefined;
  const warningIsEnough = kind === 'load-buffering' || kind === 'lock-wait';
  return verdict === 'pass' || (verdict === 'warning' && !warningIsEnough) ? 'false pass' : undefined;
}

export function describeComparison(comparison: Comparison): string {
  const { index, pair, judgement, answer } = comparison;
  const oracle =
    judgement.kind === 'right' ? 'right' : `${judgement.kind}: ${judgement.context} gives ${judgement.outcome}`;
  const verifier = `${answer.verdict} ${answer.detail}`.trim();
  return `#${index} ${disagreement(comparison) ?? 'no disagreement'}: ${printPair(pair)}  // ${verifier} // ${oracle}`;
}

export const QUICK_COUNT = 800;

/** The share that the tests run. Give it a broken verifier, and `disagreements` should not be empty. */
export async function quickShare(model: Model, verifier?: Verifier) {
  const comparisons: Comparison[] = [];
  for (let index = 0; index < QUICK_COUNT; index++)
    comparisons.push(await comparePair(index, { model, seed: 1, verifier }));
  return { comparisons, disagreements: comparisons.filter(disagreement).map(describeComparison) };
}
