import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { resolveModel } from '../../src/spec/index.js';
import { stopSolver } from '../../src/verify/index.js';
import { DAMAGES, damage, judgeDamage } from './damage.js';
import { unmodifiedCases } from './recorded.js';

afterAll(stopSolver);

it.each(Object.keys(DAMAGES))('no prover passes a real program that runs show to be wrong after a %s', async (how) => {
  const cases = await unmodifiedCases();
  let caught = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.nat(cases.length - 1),
      fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
      async (index, choices) => {
        const damaged = damage(cases[index].subject, how, choices);
        const result = damaged && (await judgeDamage(cases[index].reference, damaged, resolveModel('jmm', 'panda')));
        if (result === 'caught') caught++;
        expect(result).not.toBe('missed');
      },
    ),
    { seed: 7, numRuns: 30 },
  );
  expect(caught).toBeGreaterThan(4);
});
