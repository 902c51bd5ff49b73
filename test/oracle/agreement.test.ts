import { afterAll, expect, it } from 'vitest';
import { stopSolver } from './adapter.js';
import { QUICK_COUNT, quickShare } from './agreement.js';

afterAll(stopSolver);

it.each(['c11', 'jmm'])('the verifier agrees with the oracle on random pairs under %s', async (model) => {
  const { comparisons, disagreements } = await quickShare(model);
  const share = (test) => comparisons.filter(test).length / QUICK_COUNT;
  expect(share(({ judgement }) => judgement.kind === 'right')).toBeGreaterThan(0.2);
  expect(share(({ judgement }) => judgement.kind === 'wrong')).toBeGreaterThan(0.2);
  expect(disagreements).toEqual([]);
  // A verifier that never decides would never disagree.
  expect(share(({ answer }) => answer.verdict === 'inconclusive')).toBeLessThan(0.03);
});
