import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runBatch, splitIntoBatches } from '../../src/audit/batches.js';

it('a test that takes its thread down loses only its own result', async () => {
  const pool = {
    async run({ tests }, onResult) {
      for (const [index, { path }] of tests.entries()) {
        if (path === 'fatal') return { verdict: 'inconclusive', reason: 'out of memory' };
        onResult(index, { result: { file: path, verdict: 'pass' } });
      }
    },
  };
  const results = [];
  const tests = ['before', 'fatal', 'after'].map((path) => ({ path, text: 'text' }));
  await runBatch({ pool }, tests, {}, (_test, { result }) => results.push(`${result.file} ${result.verdict}`));
  expect(results.sort()).toEqual(['after pass', 'before pass', 'fatal inconclusive']);
});

it('deals every test once and in order, in batches that never grow or pass the limit', () => {
  const size = (max) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(size(700), size(150), size(9), (count, largest, jobs) => {
      const items = [...Array(count).keys()];
      const batches = splitIntoBatches(items, largest, jobs);
      expect(batches.flat()).toEqual(items);
      expect(batches.filter(({ length }, at) => length > (batches[at - 1]?.length ?? largest))).toEqual([]);
    }),
    { seed: 1 },
  );
});
