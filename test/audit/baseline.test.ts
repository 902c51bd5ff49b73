import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { baselineFrom, clears, compareWith, loadBaseline, reusableResults } from '../../src/audit/baseline.js';
import { suppress } from '../../src/audit/config.js';
import { run } from '../../src/audit/index.js';
import { exitCode, fingerprintsFor, render } from '../../src/report/index.js';
import { packagePath } from '../../src/support/index.js';
import { finding, report, result, SETTINGS, temporaryFolder } from './samples.js';

const BASE = report([result('a.pa', [finding('old')], { digest: 'a' }), result('b.pa', [], { digest: 'b' })]);
const statuses = (tests, baseline) =>
  compareWith(tests, baseline).flatMap((test) => test.findings.map((f) => f.status));

describe('a baseline', () => {
  it('knows a finding by its fingerprint under another seed, count and compiler version', () => {
    const baseline = baselineFrom(BASE, { ...SETTINGS, seed: 2, count: 9, compilerVersion: 'newer' });
    expect(statuses([result('z.pa', [finding('old'), finding('other')])], baseline)).toEqual(['known', 'new']);
  });

  it('knows a finding on an unresolved field by the name that was stored for it, but hides no other behind it', () => {
    const [plain, unresolved] = ['', 'unresolved '].map((variant) => ({
      ...finding(''),
      ...fingerprintsFor('stale-read', 'LSE', `plain load after ${variant}volatile load`),
    }));
    const against = (base, now) =>
      statuses([result('z.pa', [now])], baselineFrom(report([result('a.pa', [base])]), SETTINGS));
    expect([against(plain, unresolved), against(unresolved, plain)]).toEqual([['known'], ['new']]);
    const suppressions = [{ fingerprint: plain.fingerprint, reason: 'reported' }];
    expect(suppress([result('z.pa', [unresolved])], { suppressions })[0].findings[0].status).toBe('suppressed');
  });

  it('does not excuse a checked-in test that it passed', () => {
    const baseline = baselineFrom(BASE, SETTINGS);
    expect(statuses([result('./b.pa', [finding('old')])], baseline)).toEqual(['new']);
    expect(statuses([result('b.pa', [finding('old')], { generated: true })], baseline)).toEqual(['known']);
  });

  it.each([
    ['missing', undefined, /no such file/],
    ['cut off', render(BASE, 'json').slice(0, 300), /damaged or cut off/],
    ['of another model', render(report(BASE.tests, { model: 'strict' }), 'json'), /model strict, not jmm/],
    ['of another architecture', render(report(BASE.tests, { arch: 'x86_64' }), 'json'), /arch x86_64, not arm64/],
    ['of other flags', render(report(BASE.tests, { flags: ['-O3'] }), 'json'), /flags -O3, not none/],
  ])('that is %s says so and hides nothing', (_name, text, why) => {
    const file = join(temporaryFolder(), 'base.json');
    if (text) writeFileSync(file, text);
    const baseline = loadBaseline(file, SETTINGS);
    expect(baseline.notices).toEqual([expect.stringMatching(why)]);
    expect(statuses([result('a.pa', [finding('old')])], baseline)).toEqual([undefined]);
    expect(reusableResults(baseline).size).toBe(0);
  });

  it('lends no result that was left open', () => {
    const open = result('c.pa', [], { digest: 'c', verdict: 'inconclusive', reason: 'time-out' });
    expect([...reusableResults(baselineFrom(report([...BASE.tests, open]), SETTINGS)).keys()]).toEqual(['a', 'b']);
  });

  it.each([
    ['passes', result('a.pa'), true],
    ['fails for another cause', result('a.pa', [finding('other')]), true],
    ['was not run', undefined, false],
    ['is inconclusive', result('a.pa', [], { verdict: 'inconclusive', reason: 'why' }), false],
    [
      'crashes the compiler',
      result('a.pa', [finding('c', { rule: 'compiler-crash' })], { functions: undefined }),
      false,
    ],
    ['breaks the rule in an unknown pass', result('a.pa', [finding('other', { pass: undefined })]), false],
  ])('when its test %s, a finding is fixed: %j', (_name, again, fixed) => {
    expect(clears(again, { test: BASE.tests[0], finding: finding('old') })).toBe(fixed);
  });
});

describe('sanitizer logs', () => {
  const logs = packagePath('test/fixtures/sanitizers/logs');
  const log = join(
    logs,
    readdirSync(logs, { recursive: true }).find((name) => /race.*\.(log|txt)$/.test(name)),
  );
  const summarise = (paths, more = {}) => run({ command: 'sanitizers', paths, ...more });

  it('get one entry each, and pass through the baseline and the suppressions', async () => {
    const [baseline, config, clean] = ['base.json', 'config.yml', 'clean.log'].map((name) =>
      join(temporaryFolder(), name),
    );
    const first = await summarise([log]);
    writeFileSync(baseline, render(first, 'json'));
    writeFileSync(config, 'suppressions:\n  - {rule: sanitizer, reason: tracked}');
    writeFileSync(clean, 'all tests passed\n');
    expect([first, await summarise([log], { baseline }), await summarise([log], { config })].map(exitCode)).toEqual([
      1, 0, 0,
    ]);
    expect((await summarise([clean], { baseline })).summary.findings.fixed).toBe(first.summary.findings.new);

    const partial = await summarise([clean, 'gone.log'], { baseline });
    expect([partial.tests.map((test) => test.verdict), partial.fixed]).toEqual([['pass', 'error'], undefined]);
  });
});
