import { afterAll, describe, expect, it } from 'vitest';
import { parseSpec, resolveModel } from '../../../src/spec/index.js';
import { showsViolation, stopSolver } from '../../../src/verify/index.js';
import { fixture, outcomesOf, toolchain } from './support.js';

afterAll(stopSolver);

/** The suite needs only clang 14 and 22, so the former stands in for older versions. */
const installed = (words) => words.join(' ').replace('clang-13', 'clang-14');

describe.each(JSON.parse(fixture('c/expected.json').text))('$file', ({ file, rules, line, bad, good }) => {
  const test = fixture(`c/${file}`);

  it.each(bad.map(installed))('gives its rule on its line with %s', async (command) => {
    const findings = (await outcomesOf(command, test)).flatMap((outcome) => outcome.findings);
    expect(rules).toContain(findings.find((finding) => finding.line === line)?.rule);
  });

  it.each(good.map(installed))('passes with %s', async (command) => {
    const outcomes = await outcomesOf(command, test);
    expect(new Set(outcomes.map(({ verdict }) => verdict))).toEqual(new Set(['pass']));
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
