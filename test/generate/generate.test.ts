import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countInstructions, DEFAULT_COUNT, generateTests, listTargets } from '../../src/generate/index.js';
import { parseSpec } from '../../src/spec/index.js';

const texts = (options) => generateTests(options).tests.map(({ name, text }) => name + text);
const feature = (test, kind) => test.features.find((name) => name.startsWith(`${kind}:`));

describe.each(['panda', 'c'])('generating %s', (language) => {
  const { tests, coverage } = generateTests({ language, count: DEFAULT_COUNT[language], seed: 1 });
  const dimension = (name, from = coverage) => from.find((entry) => entry.name === name);

  it('gives the same tests for the same seed, and a larger count only adds tests', () => {
    fc.assert(
      fc.property(fc.maxSafeNat(), fc.nat(40), (seed, count) => {
        expect(texts({ language, seed, count })).toEqual(texts({ language, seed, count: 40 }).slice(0, count));
      }),
      { seed: 1, numRuns: 10 },
    );
  });

  it('gives other tests for another seed, also when the seeds agree in their low 32 bits', () => {
    const runs = [1, 2, 2 ** 32 + 1].map((seed) => texts({ language, seed, count: 15 }).join());
    expect(new Set(runs).size).toBe(3);
  });

  it('takes the targets in turn, whatever order they are named in', () => {
    const options = { language, seed: 1, count: 4 };
    const named = generateTests({ ...options, targets: ['loop-unroll', 'licm', 'licm'] }).tests;
    expect(named.map(({ target }) => target)).toEqual(['licm', 'loop-unroll', 'licm', 'loop-unroll']);
    expect(named).toEqual(generateTests({ ...options, targets: ['licm', 'loop-unroll'] }).tests);
  });

  it('names passes for each target', () => {
    const targets = listTargets(language);
    expect(targets).toHaveLength({ panda: 17, c: 20 }[language]);
    expect(targets.filter(({ passes }) => passes.length === 0)).toEqual([]);
  });

  it('gives every test a name of its own and a marked sync', () => {
    expect(new Set(tests.map(({ name }) => name)).size).toBe(tests.length);
    for (const { name, text } of tests) {
      expect(parseSpec(text, language, name).markers.map(({ role }) => role)).toContain('sync');
    }
  });

  it('keeps tests small', () => {
    const sizes = tests.map(({ text }) => countInstructions(text, language)).sort((a, b) => a - b);
    expect(sizes[Math.floor(sizes.length * 0.95)]).toBeLessThanOrEqual({ panda: 50, c: 45 }[language]);
    expect(sizes.at(-1)).toBeLessThanOrEqual({ panda: 72, c: 64 }[language]);
  });

  it('reaches every template in a default audit', () => {
    for (const name of ['situations', 'syncs', 'accesses', 'triples']) {
      expect(dimension(name).covered, name).toBe(dimension(name).total);
    }
  });

  it('repeats no pair of situation and sync before all are covered', () => {
    const options = { language, seed: 3, targets: ['loop-peeling'] };
    const { total } = dimension('situation × sync', generateTests({ ...options, count: 0 }).coverage);
    const run = generateTests({ ...options, count: total });
    expect(new Set(run.tests.map((test) => feature(test, 'pair'))).size).toBe(total);
    expect(dimension('situation × sync', run.coverage).covered).toBe(total);
  });

  it('covers the whole model in a long run, and counts nothing twice', () => {
    const long = generateTests({ language, count: 8000, seed: 2 }).coverage;
    expect(long.filter(({ covered, total }) => covered !== total)).toEqual([]);
  });
});

describe('targets', () => {
  it('suggests the nearest name for a mistyped one', () => {
    const options = { language: 'panda', count: 1, seed: 1, targets: ['loop-unrol'] };
    expect(() => generateTests(options)).toThrow('unknown target "loop-unrol"; did you mean "loop-unroll"?');
  });
});
