import { expect, it } from 'vitest';
import { runBatch } from '../../src/audit/batches.js';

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
