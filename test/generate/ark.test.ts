import { describe, expect, it } from 'vitest';
import { countInstructions, generateTests, listTargets, mutate, reduceTest } from '../../src/generate/index.js';
import { parseSpec, unmappedMarkers } from '../../src/spec/index.js';
import { createArkToolchain } from '../../src/toolchains/ark/index.js';

const { ARK_BUILD } = process.env;

describe.skipIf(!ARK_BUILD)('generated Panda assembly (needs ARK_BUILD)', () => {
  const { tests } = generateTests({ language: 'panda', count: 150, seed: 11 });

  /** Compiles the texts, and expects every function to be compiled and every marker to have an instruction. */
  async function compileAll(texts) {
    const ark = await createArkToolchain(ARK_BUILD, { flags: [], timeoutMs: 100_000 });
    const results = await ark.compile(texts.map((text, at) => ({ path: `${at}.pa`, text })));
    for (const [at, { status, skipped = [], units }] of results.entries()) {
      expect({ status, skipped }, texts[at]).toEqual({ status: 'compiled', skipped: [] });
      const references = units.map(({ reference }) => reference.program);
      expect(unmappedMarkers(parseSpec(texts[at], 'panda', 'test.pa'), references), texts[at]).toEqual([]);
    }
    return results;
  }

  it("compiles, and makes each target's pass change the IR in at least 80% of its tests", async () => {
    const results = await compileAll(tests.map(({ text }) => text));
    for (const { name, passes } of listTargets('panda')) {
      const own = results.filter((_, at) => tests[at].target === name);
      const provoked = own.filter(({ units }) =>
        units.some((unit) => unit.changedBy.some((pass) => passes.includes(pass))),
      );
      expect(provoked.length / own.length, name).toBeGreaterThanOrEqual(0.8);
    }
  });

  it('compiles after mutation', async () => {
    const mutants = tests
      .slice(0, 45)
      .map(({ plan }, seed) => mutate(mutate(plan, { seed }).plan, { seed: seed + 99 }));
    expect(await compileAll(mutants.map(({ text }) => text))).toHaveLength(45);
  });

  it('compiles at every step of a reduction', async () => {
    const offered = [];
    for (const { text } of [tests[0], tests[13]]) {
      const reduced = await reduceTest(text, 'panda', async (candidates) => {
        offered.push(...candidates);
        return candidates.map((candidate) => candidate.includes('MODEL: sync'));
      });
      expect(countInstructions(reduced, 'panda')).toBeLessThanOrEqual(6);
    }
    await compileAll(offered);
  });
});
