import { spawnSync } from 'node:child_process';
import { afterAll, describe, expect, it } from 'vitest';
import { parseSpec, resolveModel } from '../../../src/spec/index.js';
import { showsViolation, stopSolver } from '../../../src/verify/index.js';
import { fixture, outcomesOf, summaryOf, toolchain } from './support.js';

afterAll(stopSolver);

/** The suite needs only clang 14 and 22. The commands of other versions run where those are installed. */
const isMissing = (program) => /^clang-(13|16)$/.test(program) && spawnSync(program, ['--version']).status !== 0;

describe.each(JSON.parse(fixture('c/expected.json').text))('$file', ({ file, rules, line, bad, good }) => {
  const test = fixture(`c/${file}`);

  for (const words of bad)
    it.skipIf(isMissing(words[0]))(`gives its rule on its line with ${words.join(' ')}`, async () => {
      const findings = (await outcomesOf(words.join(' '), test)).flatMap((outcome) => outcome.findings);
      const errors = findings.filter((finding) => finding.level === 'error' && (line ?? finding.line) === finding.line);
      expect(rules).toContain(errors[0]?.rule);
    });

  for (const words of good)
    it.skipIf(isMissing(words[0]))(`passes with ${words.join(' ')}`, async () => {
      expect(new Set((await outcomesOf(words.join(' '), test)).map(summaryOf))).toEqual(new Set(['pass']));
    });
});

it.each([
  ['xchg-to-store.c', 'clang-14 --target=aarch64-linux-gnu -march=armv8.2-a', 'InstCombinePass'],
  ['dse-merges-atomic-store.c', 'clang-22', 'DSEPass'],
  ['atomic-store-split.c', 'clang-22', 'codegenprepare'],
  ['atomic-store-split.c', 'clang-14', 'codegenprepare'],
  ['volatile-load-made-conditional.c', 'clang-22', 'backend'],
  ['gcc-loop-store-invented.c', 'gcc-12 -fallow-store-data-races', 'lim'],
  ['gcc-volatile-selfcopy.c', 'gcc-12', 'backend'],
])('the stages of %s with %s first go wrong after %s', async (file, command, pass) => {
  const test = fixture(`c/${file}`);
  const { unit, findings } = (await outcomesOf(command, test)).find(({ verdict }) => verdict === 'violation');
  const [reference, ...later] = (await (await toolchain(command)).stages(test)).get(unit.name);
  const [spec, model] = [parseSpec(test.text, 'c', file), resolveModel(undefined, 'c')];
  const wrong = later.find(({ program }) => showsViolation(reference.program, program, spec, model, findings[0]));
  expect(wrong?.pass).toBe(pass);
});

it.each([
  ['read-above-acquire.c', 'stale-read', 7],
  ['write-below-release.c', 'late-write', 5],
])("finds clang's pair across a sync in %s, unless pairing is off", async (file, rule, line) => {
  const [test, command] = [fixture(`../../examples/c/${file}`), 'clang-22 --target=aarch64-linux-gnu'];
  expect(await outcomesOf(command, test)).toMatchObject([{ pass: 'backend', findings: [{ rule, line }] }]);
  expect(await outcomesOf(`${command} -mllvm -aarch64-enable-ldst-opt=false`, test)).toMatchObject([
    { verdict: 'pass' },
  ]);
});
