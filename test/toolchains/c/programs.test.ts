import { afterAll, describe, expect, it } from 'vitest';
import { stopSolver } from '../../../src/verify/index.js';
import { fixture, outcomesOf } from './support.js';

afterAll(stopSolver);

// A misread instruction makes source, optimised code and assembly disagree, as each spells it differently.
describe.each([
  'gcc-12 -O3',
  'aarch64-linux-gnu-gcc-12 -O2',
  'clang-14 -O2',
  'clang-22 -O3 --target=aarch64-linux-gnu',
])('%s', (command) => {
  it.each(['atomics.c', 'objects.c', 'values.c'])(
    'passes every function of %s',
    async (file) => {
      const outcomes = await outcomesOf(command, fixture(`c-programs/${file}`));
      expect(outcomes.length).toBeGreaterThan(9);
      const others = outcomes.filter(({ verdict }) => verdict !== 'pass');
      expect(
        others.map(({ unit, pass, reason, findings }) => `${unit.name}, ${pass}: ${reason ?? findings[0].message}`),
      ).toEqual([]);
    },
    120_000,
  );
});
