import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ifUnderstood, MAX_NESTING } from '../../../src/toolchains/c/index.js';
import { link } from '../../../src/toolchains/c/link.js';
import { readModule } from '../../../src/toolchains/clang/module.js';
import { damaged, fixture, unitsOf, unknownsIn } from '../c/support.js';

const emit = (clang, name, ...flags) =>
  execFileSync(clang, ['-O2', '-g', '-S', '-emit-llvm', '-o', '-', ...flags, fixture(`c-programs/${name}`).path], {
    encoding: 'utf8',
  });

describe.each(['clang-14', 'clang-22'])('%s', (clang) => {
  it("takes the front end's own output as the reference, and the optimiser's as the first subject", async () => {
    const units = await unitsOf(clang, fixture('c-programs/atomics.c'));
    const [first, last] = [emit(clang, 'atomics.c', '-Xclang', '-disable-llvm-passes'), emit(clang, 'atomics.c')].map(
      (text) => readModule(text, false),
    );
    expect(units.map(({ reference }) => reference.text)).toEqual([...first.functions.values()].map(({ text }) => text));
    expect(units.map(({ subjects }) => subjects[0].text)).toEqual([...last.functions.values()].map(({ text }) => text));
  });

  it.each(['objects.c', 'values.c'])('answers or refuses on damaged IR of %s', (name) => {
    let read = 0;
    const property = fc.property(damaged(emit(clang, name)), (text) => {
      const dump = ifUnderstood(() => readModule(text, true));
      for (const [each, source] of dump?.functions ?? [])
        read += Math.sign(link(each, source, dump, dump).blocks.length);
      for (const symbol of ['squares', 'steps', 'figure']) dump?.objectOf(symbol)?.content();
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
    expect(read).toBeGreaterThan(100);
  });
});

it('refuses a module that ends within a function', () => {
  const text = emit('clang-22', 'values.c');
  expect(() => readModule(text.slice(0, text.indexOf('  ret ')), false)).toThrow('ends within the function grows');
});

it('refuses a type past the limit of nesting', () => {
  const deep = `${'[1 x '.repeat(MAX_NESTING + 1)}i32${']'.repeat(MAX_NESTING + 1)}`;
  const { functions } = readModule(emit('clang-22', 'values.c').replaceAll('load i32,', `load ${deep},`), false);
  expect(unknownsIn({ program: functions.get('locked').read() })[0]).toContain('nesting deeper');
});
