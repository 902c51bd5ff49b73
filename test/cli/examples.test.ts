import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../src/support/index.js';
import { useCli } from './harness.js';

const workspace = useCli();
const bugs = JSON.parse(readFileSync(packagePath('examples', 'bugs.json'), 'utf8'));

describe.each([...new Set(bugs.map((bug) => bug.with))])('the bugs that are listed for %s', (flags) => {
  const needsArk = !flags.includes('--cc');
  it.skipIf(needsArk && !process.env.ARK_BUILD)(
    `show where listed${needsArk ? ' (needs ARK_BUILD)' : ''}`,
    async () => {
      const own = bugs
        .filter((bug) => bug.with === flags)
        .map((bug) => ({ ...bug, file: packagePath('examples', bug.file) }));
      const { report } = await workspace().json(
        ['check', ...new Set(own.map(({ file }) => file)), ...flags.split(' ')],
        {
          env: { ARK_BUILD: process.env.ARK_BUILD },
        },
      );
      const shown = report.tests.flatMap(({ findings }) =>
        findings.map(({ fingerprint, file, line }) => `${fingerprint} ${file}:${line}`),
      );
      expect(shown).toEqual(
        expect.arrayContaining(own.map(({ fingerprint, file, line }) => `${fingerprint} ${file}:${line}`)),
      );
    },
  );
});
