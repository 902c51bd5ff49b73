import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generateTests, mutate, parsePlan, testFromPlan } from '../../src/generate/index.js';
import { MAX_MUTANT_STATEMENTS } from '../../src/generate/mutate.js';
import { MUTATIONS } from '../../src/generate/mutations.js';
import { createRandom } from '../../src/generate/random.js';
import { flatten } from '../../src/generate/statements.js';
import { UserError } from '../../src/support/index.js';

describe.each(['panda', 'c'])('%s plans', (language) => {
  const { tests } = generateTests({ language, count: 45, seed: 5 });

  it('give the same test after being stored', () => {
    for (const test of tests) {
      const stem = test.name.replace(/\.\w+$/, '');
      expect(testFromPlan(parsePlan(JSON.stringify(test.plan), 'plan.json'), stem)).toEqual(test);
    }
  });

  it('mutate the same way for the same seed, and leave the parent alone', () => {
    const { plan } = tests[0];
    const before = JSON.stringify(plan);
    const mutants = Array.from({ length: 20 }, (_, seed) => mutate(plan, { seed }));
    expect(mutate(plan, { seed: 7 })).toEqual(mutants[7]);
    expect(new Set(mutants.map(({ text }) => text)).size).toBeGreaterThan(15);
    expect(JSON.stringify(plan)).toBe(before);
  });

  it('stay valid, small and synchronised over many generations', () => {
    let [test] = tests;
    for (let seed = 0; seed < 300; seed++) {
      const mutant = mutate(parsePlan(JSON.stringify(test.plan), 'plan.json'), { seed });
      expect(mutant.text).not.toBe(test.text);
      expect(mutant.text).toContain('MODEL: sync');
      expect(flatten(mutant.plan.body).length).toBeLessThanOrEqual(MAX_MUTANT_STATEMENTS);
      test = mutant;
    }
  });

  it('are read or refused, however they are damaged', () => {
    const noise = fc.constantFrom('', '"', '0', '-1', 'x', '[]', 'null', 'ref', '"op":"do",');
    fc.assert(
      fc.property(fc.constantFrom(...tests), fc.nat(), fc.nat(4), noise, ({ plan }, position, length, text) => {
        const json = JSON.stringify(plan);
        const at = position % json.length;
        try {
          const damaged = parsePlan(json.slice(0, at) + text + json.slice(at + length), 'plan.json');
          expect(testFromPlan(damaged, 'test').text).toContain('test(');
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
        }
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe('a stored plan', () => {
  const plan = { version: 1, language: 'panda', target: 'licm', passes: [], features: [], body: [] };
  const nest = (depth) => (depth === 0 ? [] : [{ op: 'loop', trips: 'n', body: nest(depth - 1) }]);

  it.each([
    ['of another version', { ...plan, version: 2 }, 'only version 1'],
    ['that is cut off', '{"version":', 'not valid JSON'],
    ['with a hole', { ...plan, body: [{ op: 'do', holes: ['sync'] }] }, 'unfilled'],
    ['for the wrong language', { ...plan, body: [{ op: 'fence', order: 'acquire' }] }, 'Panda has no fence'],
    ['whose target is a path', { ...plan, target: '../x' }, 'target: expected a name'],
    ['that needs too many registers', { ...plan, body: nest(13) }, 'more than 16 registers'],
    ['nested too deeply', { ...plan, body: nest(500) }, 'nested deeper'],
  ])('is refused: %s', (_, stored, cause) => {
    expect(() => parsePlan(stored, 'corpus/a.json')).toThrow(new RegExp(`^corpus/a.json: .*${cause}`));
  });
});

it('changes a type as a whole, although the name of another begins like it', () => {
  const body = [{ op: 'read', place: 'u16 a.x' }];
  const tools = (seed) => ({ random: createRandom(seed), borrow: () => [], types: ['u1', 'obj'] });
  const mutants = MUTATIONS.flatMap((mutation) => [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => mutation(body, tools(seed))));
  const types = mutants.flatMap((mutant) => flatten(mutant).flatMap(({ place }) => place?.split(' ')[0] ?? []));
  expect(types).toContain('u16');
  expect(types).not.toContain('obj6');
});
