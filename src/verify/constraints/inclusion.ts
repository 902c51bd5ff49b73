import type { Assurance, Checker, Scenario } from '../../program/index.js';
import type { Scope, Trace } from '../../spec/index.js';
import { type Play, playAlone, playFairly, SAMPLE_BUDGET, sampleScenario } from '../concrete/index.js';
import { makePair, type Pair } from '../model/index.js';
import { type Doubt, prove, Trials } from '../prove/index.js';
import { match } from './match.js';
import { Names } from './naming.js';
import { withOptional } from './patterns.js';
import { BROKEN, MAX_PRODUCT_BLOCKS, productOf } from './product.js';
import { type NamedRun, namedRun } from './runs.js';

const SAMPLES = 32;
const MAX_RELAXATIONS = 8;

export interface Counterexample {
  readonly run: NamedRun;
  /** The index of the event that does not fit, or the number of events if the run ends too early. */
  readonly broken: number;
}

export type Inclusion = { readonly checker: Checker } & (
  | { readonly holds: Omit<Assurance, 'detail'>; readonly optional: readonly string[] }
  | { readonly counterexample: Counterexample }
  | { readonly doubt: Doubt }
);

/** Whether the named events of a pair's subject stay within a trace. */
export interface Question {
  readonly pair: Pair;
  readonly scope: Scope;
  readonly trace: Trace;
}

export function replay({ pair, scope, trace }: Question, scenario: Scenario, budget: number) {
  const run = namedRun(pair, scope, scenario, budget);
  const matched = run && match(run, trace);
  const counterexample = run && typeof matched === 'object' ? { run, ...matched } : undefined;
  return { run, counterexample };
}

/**
 * The runs of a proof about the product. To the prover, entering `BROKEN` is one more way to differ from the
 * reference. Whether it is believed is decided on the subject itself.
 */
class ProductTrials extends Trials {
  counterexample: Counterexample | undefined;
  /** Whether a run showed the naming to be too strict, so that the proof has to start again. */
  relaxed = false;
  /** The product has many copies of each event, and no run need reach them all. */
  override readonly mustReach = ['reference'] as const;

  constructor(
    product: Pair,
    private readonly question: Question,
    private readonly names: Names,
  ) {
    super(product);
  }

  override play(scenario: Scenario, budget: number): Play {
    const played = playFairly(this.pair, scenario, budget);
    // The product stops once the constraint is safe, but the source goes on.
    const source = played.stops.subject === 'deoptimize' ? playAlone(this.pair, 'reference', scenario, budget) : played;
    for (const position of source.paths.reference) this.entered.reference.add(position);
    for (const position of played.paths.subject) this.entered.subject.add(position);
    if (played.end !== 'differed' || this.isSettled) return played;
    const { run, counterexample } = replay(this.question, scenario, budget);
    const flagged = this.pair.subject.labelAt(played.state.subject.position) === BROKEN;
    this.counterexample = counterexample;
    this.relaxed = !counterexample && flagged && run !== undefined && this.names.relax(run);
    if (counterexample || this.relaxed || !flagged) {
      const { mismatch } = played;
      this.doubt =
        mismatch?.kind === 'unknown' ? mismatch : { reason: 'the compiled code differs in another way first' };
    }
    return played;
  }
}

/** Seeded runs first, then the product with the control-flow graph, then the provers on what is left of it. */
export async function decideInclusion(question: Question): Promise<Inclusion> {
  const { pair, scope, trace } = question;
  const runs: NamedRun[] = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const { run, counterexample } = replay(question, sampleScenario(pair.reference, sample), SAMPLE_BUDGET);
    if (counterexample) return { checker: 'concrete', counterexample };
    if (run) runs.push(run);
  }
  const [reference, names] = [pair.reference.program, new Names(pair, scope, runs)];
  for (let round = 0; round < MAX_RELAXATIONS; round++) {
    const optional = [...names.optional];
    const product = productOf(pair.subject.program, names.naming, withOptional(trace, optional), reference.parameters);
    if (product === 'included') return { checker: 'cpa', holds: { level: 'proved' }, optional };
    if (product === 'too-large') {
      return { checker: 'cpa', doubt: { reason: `it needs more than the limit of ${MAX_PRODUCT_BLOCKS} states` } };
    }
    const trials = new ProductTrials(makePair(reference, product, pair.model), question, names);
    trials.sample(SAMPLES);
    const proof = trials.isSettled ? undefined : await prove(trials);
    const { counterexample } = trials;
    if (counterexample)
      return { checker: counterexample.run.played.scenario.chosen ? 'z3' : 'concrete', counterexample };
    if (trials.relaxed) continue;
    if (proof && 'assurance' in proof) return { checker: proof.checker, holds: proof.assurance, optional };
    const doubt = proof?.doubt ?? trials.doubt;
    if (doubt) return { checker: proof?.checker ?? 'concrete', doubt };
  }
  return { checker: 'cpa', doubt: { reason: "the compiled code's accesses could not be matched with the named ones" } };
}
