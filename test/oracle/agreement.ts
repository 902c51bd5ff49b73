// Holds a verifier against the oracle on random pairs.
import { type Answer, type Verifier, verifierOf } from './adapter.js';
import { type Judgement, judge, stronger } from './judge/index.js';
import { printPair } from './language/print.js';
import type { Model, Pair } from './language/syntax.js';

export interface Comparison {
  /** How to ask for it again: its index, or that it is an example. */
  readonly name: string;
  readonly pair: Pair;
  readonly judgement: Judgement;
  /** The small contexts showed no difference, and others did. */
  readonly tooSmall: boolean;
  readonly answer: Answer;
}

export interface Options {
  readonly model: Model;
  readonly verifier?: Verifier;
  /** In place of `judge`, to put a cache before it. */
  readonly oracle?: typeof judge;
}

/**
 * These show too little to call a pair wrong, and too much to call it right. `plain-sc-edge` is a real execution of
 * RC11, but to forbid it would forbid moving any plain access down across an acquire.
 */
const EITHER_ANSWER: readonly Judgement['kind'][] = ['plain-sc-edge', 'loosely-pinned', 'lock-wait'];

/** The drawn contexts are slow, so they are spent only on what would be a false alarm. */
export async function comparePair(name: string, pair: Pair, options: Options): Promise<Comparison> {
  const { model, verifier = verifierOf(), oracle = judge } = options;
  const answer = await verifier(pair, model);
  const small = oracle(pair, model, 'small');
  const open = small.kind === 'right' || EITHER_ANSWER.includes(small.kind);
  let judgement = open ? stronger(small, oracle(pair, model, 'wide')) : small;
  if (judgement.kind === 'right' && answer.verdict === 'violation') judgement = oracle(pair, model, 'drawn');
  return { name, pair, judgement, tooSmall: small.kind === 'right' && judgement.kind !== 'right', answer };
}

export function disagreement({ judgement: { kind }, answer: { verdict } }: Comparison) {
  if (kind === 'right') return verdict === 'violation' ? 'false alarm' : undefined;
  const passes = verdict === 'pass' || verdict === 'warning';
  return passes && !EITHER_ANSWER.includes(kind) ? 'false pass' : undefined;
}

export function describeComparison(comparison: Comparison): string {
  const { name, pair, judgement, answer } = comparison;
  const oracle =
    judgement.kind === 'right' ? 'right' : `${judgement.kind}: ${judgement.context} gives ${judgement.outcome}`;
  const verifier = `${answer.verdict} ${answer.detail}`.trim();
  return `${name} ${disagreement(comparison) ?? 'no disagreement'}: ${printPair(pair)}  // ${verifier} // ${oracle}`;
}
