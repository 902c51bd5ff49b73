import { afterAll, describe, expect, it } from 'vitest';
import { stopSolver } from './adapter.js';
import { describeComparison, disagreement } from './agreement.js';
import { pointsOf, pointsOfModel } from './points.js';
import { compareExamples, compareQuickShare, LEAST_PER_POINT } from './quick-share.js';

afterAll(stopSolver);

const undecided = ({ answer }) => answer.verdict === 'inconclusive';

describe.each(['c11', 'jmm'])('under %s, the verifier agrees with the oracle', (model) => {
  it('on the examples of each point of the model, and passes those that are right', async () => {
    const comparisons = await compareExamples(model);
    const failures = comparisons.filter(
      (each) => disagreement(each) || (undecided(each) && each.judgement.kind === 'right'),
    );
    expect(failures.map(describeComparison)).toEqual([]);
  });

  it('on random pairs', async () => {
    const comparisons = await compareQuickShare(model);
    const count = (test) => comparisons.filter(test).length;
    for (const kind of ['right', 'wrong']) {
      expect(count(({ judgement }) => judgement.kind === kind) / comparisons.length, kind).toBeGreaterThan(0.2);
    }
    for (const point of pointsOfModel(model)) {
      const pairs = count(({ pair }) => pointsOf(pair, model).includes(point));
      expect(pairs, point).toBeGreaterThanOrEqual(LEAST_PER_POINT);
    }
    expect(comparisons.filter(disagreement).map(describeComparison)).toEqual([]);
    // A verifier that never decides would never disagree.
    expect(count(undecided) / comparisons.length).toBeLessThan(0.05);
  });
});
