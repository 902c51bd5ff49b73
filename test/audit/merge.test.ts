import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createCollection } from '../../src/audit/examples.js';
import { run, writeReproducers } from '../../src/audit/index.js';
import { shardOf } from '../../src/audit/shards.js';
import { exitCode, render } from '../../src/report/index.js';
import { finding, report, result, temporaryFolder } from './samples.js';

const shard = (index, tests, settings = {}, more = {}) =>
  report(tests, { shard: { index, total: 2 }, ...settings }, more);
const generated = (file, findings, source = 'text') => result(file, findings, { generated: true, source });
const [ONE, TWO] = [shard(1, [result('a.pa')]), shard(2, [result('b.pa')])];

function merge(reports) {
  const folder = temporaryFolder();
  for (const [index, one] of reports.entries()) {
    writeFileSync(join(folder, `${index}.json`), typeof one === 'string' ? one : render(one, 'json'));
  }
  return run({ command: 'merge', paths: [folder] });
}

describe('merging', () => {
  it('gives the whole report for any number of shards, in any order', async () => {
    const after = { pass: 'LSE', text: 'dump', highlight: [] };
    const collected = (tests) => {
      const collection = createCollection();
      for (const test of tests.toReversed()) collection.add(test);
      return tests.map(({ file }) => collection.get(file));
    };
    const causes = fc.array(fc.tuple(fc.subarray(['x', 'y', 'z']), fc.nat(3)), { minLength: 1 });
    const property = fc.asyncProperty(causes, fc.integer({ min: 1, max: 5 }), async (rows, total) => {
      const tests = rows.map(([names, size], at) =>
        generated(
          `${at}.pa`,
          names.map((name) => finding(name, { after })),
          '#'.repeat(size),
        ),
      );
      const places = Array.from({ length: total }, (_, at) => ({ index: total - at, total }));
      const merged = await merge(places.map((place) => report(collected(shardOf(tests, place)), { shard: place })));
      expect(merged).toEqual(report(collected(tests)));
      const detailed = merged.tests.flatMap((test) => test.findings).filter((found) => found.after);
      expect(detailed).toHaveLength(merged.summary.findings.new);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it.each([
    ['missing', [ONE], /^shard 2\/2 is missing$/],
    ['repeated', [ONE, TWO, ONE], /2\.json is left out: it repeats shard 1\/2/],
    ['of another seed', [ONE, shard(2, [], { seed: 2 })], /does not match .* in seed; shard 2\/2 is missing/],
    ['of another split', [ONE, TWO, report([], { shard: { index: 3, total: 3 } })], /does not match .* in shard/],
    ['cut off', [ONE, '{"schemaVersion": 1, "te'], /1\.json.*cut off.*shard 2\/2 is missing/],
    ['interrupted', [ONE, shard(2, [], {}, { incomplete: 'the run was interrupted' })], /shard 2\/2: .*interrupted/],
  ])('notices a shard that is %s, keeps the others and is not green', async (_name, reports, problem) => {
    const merged = await merge(reports);
    expect([exitCode(merged), merged.incomplete, merged.tests[0].file]).toEqual([
      2,
      expect.stringMatching(problem),
      'a.pa',
    ]);
  });

  it("calls nothing fixed that another shard still has, and knows what another shard's base had", async () => {
    const first = shard(1, [result('a.pa')], {}, { fixed: [finding('moved'), finding('gone')] });
    const merged = await merge([first, shard(2, [generated('b.pa', [finding('moved', { status: 'new' })])])]);
    expect(merged.summary.findings).toMatchObject({ new: 0, known: 1, fixed: 1 });
    expect((await merge([first])).fixed).toBeUndefined();
  });
});

it('reproducers stay inside their folder, whatever a report calls its tests', async () => {
  const folder = temporaryFolder();
  const reduced = finding('f', { reduced: { source: 'small', instructions: 1 } });
  const tests = [
    generated('../../a.pa', [reduced]),
    result('/x/../b.pa', [finding('g')], { source: 'b' }),
    result('ok.pa'),
    result('c.pa', [finding('../../h')]),
  ];
  const files = await writeReproducers(report(tests), folder);
  expect(files.map((file) => [relative(folder, file), readFileSync(file, 'utf8')])).toEqual([
    ['a.pa', 'text'],
    ['a.reduced.pa', 'small'],
    ['checked-in/x/b.pa', 'b'],
    ['reports/g.md', expect.stringContaining('\nb\n')],
    ['reports/f.md', expect.stringContaining('# ')],
  ]);
});
