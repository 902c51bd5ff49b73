import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withTemporaryFolder } from '../../../src/support/index.js';
import { ifUnderstood } from '../../../src/toolchains/c/index.js';
import { link } from '../../../src/toolchains/c/link.js';
import { readDefinitions } from '../../../src/toolchains/gcc/data.js';
import { readDebugInfo } from '../../../src/toolchains/gcc/debug-info.js';
import { listingsOf } from '../../../src/toolchains/gcc/listing.js';
import { readModule } from '../../../src/toolchains/gcc/module.js';
import { damaged, fixture, unitsOf } from '../c/support.js';

const dumpsOf = (name) =>
  withTemporaryFolder(async (cwd) => {
    const dumps = ['-fdump-tree-optimized-gimple-lineno-uid-asmname-vops=code', '-fdump-earlydebug=types'];
    execFileSync('gcc-12', ['-O3', '-g', '-S', '-o', 'assembly', ...dumps, fixture(`c-programs/${name}`).path], {
      cwd,
    });
    return ['code', 'types', 'assembly'].map((file) => readFileSync(join(cwd, file), 'utf8'));
  });

it.each(['atomics.c', 'objects.c', 'values.c'])('answers or refuses on damaged dumps of %s', async (name) => {
  const [code, types, assembly] = await dumpsOf(name);
  const definitions = readDefinitions('x86_64', assembly);
  let read = 0;
  const property = fc.property(damaged(code), damaged(types), (text, described) => {
    const debug = readDebugInfo(described, false);
    const source = {
      debug,
      globals: debug.variables,
      definitions,
      initial: definitions.objects,
      attributes: new Map(),
      merged: new Map(),
      signedChar: true,
      wraps: false,
      major: 12,
    };
    const dump = ifUnderstood(() => readModule(listingsOf(text), source, true));
    for (const [each, found] of dump?.functions ?? []) read += Math.sign(link(each, found, dump, dump).blocks.length);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
  expect(read).toBeGreaterThan(100);
});

it('refuses a dump that ends within a function', async () => {
  const [code] = await dumpsOf('values.c');
  expect(() => listingsOf(code.slice(0, code.indexOf('  return ')))).toThrow('ends within the function grows');
});

it.runIf(process.arch === 'x64')('meets each atomic internal function in the programs that are checked', async () => {
  const units = await unitsOf('gcc-12 -O3', fixture('c-programs/atomics.c'));
  const used = new Set(units.flatMap(({ subjects }) => subjects[0].text.match(/\.ATOMIC_\w+/g) ?? []));
  const names = [
    'COMPARE_EXCHANGE',
    'BIT_TEST_AND_SET',
    'BIT_TEST_AND_COMPLEMENT',
    'SUB_FETCH_CMP_0',
    'ADD_FETCH_CMP_0',
  ];
  expect([...used]).toEqual(expect.arrayContaining(names.map((name) => `.ATOMIC_${name}`)));
});
