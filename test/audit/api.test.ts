import { expect, it } from 'vitest';
import { audit, check, exitCode, generate, UserError } from '../../src/index.js';
import { packagePath } from '../../src/support/index.js';

it('audit checks the tests that generate gives, and reports its progress', async () => {
  const progress = [];
  const report = await audit({
    cc: ['gcc-12'],
    count: 2,
    noCache: true,
    onProgress: ({ done }) => progress.push(done),
  });
  expect(report.tests.map(({ file }) => file)).toEqual(generate({ compiler: 'gcc', count: 2 }).map(({ name }) => name));
  expect([exitCode(report), progress]).toEqual([0, [0, 1, 2]]);
});

it('check rejects bad usage, and an aborted run is not green', async () => {
  await expect(check([])).rejects.toBeInstanceOf(UserError);
  const folder = packagePath('test/fixtures/ark/wait-loop');
  const report = await check([`${folder}/test.pa`], {
    dumps: `${folder}/dump`,
    noCache: true,
    signal: AbortSignal.abort(),
  });
  expect([exitCode(report), report.incomplete]).toEqual([2, 'the run was interrupted']);
});
