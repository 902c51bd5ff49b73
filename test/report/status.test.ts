import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildReport, exitCode, fingerprint, groupFindings, headline } from '../../src/report/index.js';
import { failing, finding, passing, reportOf, SEEDED, SOURCE, unanswered } from './samples.js';

const known = failing({ status: 'known' });

describe('the exit code', () => {
  it.each([
    ['passes', 0, [passing()]],
    ['a new violation', 1, [passing(), failing()]],
    ['a new violation beside an error', 1, [unanswered('error'), failing({ status: 'new' })]],
    ['a cause that is suppressed in one file only', 1, [failing({ status: 'suppressed' }), failing()]],
    ['known and suppressed violations', 0, [known, failing({ status: 'suppressed', fingerprint: 'b' })]],
    ['a warning', 0, [passing({ findings: [finding({ level: 'warning' })] })]],
    ['an error', 2, [passing(), unanswered('error'), unanswered('inconclusive')]],
    ['no tests', 2, []],
    ['a violation without a finding', 2, [failing({}, { findings: [] })]],
    ['an inconclusive test', 3, [passing(), unanswered('inconclusive')]],
    ['a known violation with a reason', 3, [{ ...known, reason: 'g is not understood' }]],
    [
      'a known violation beside an open function',
      3,
      [{ ...known, functions: [{ name: 'g', verdict: 'inconclusive' }] }],
    ],
  ])('for %s is %i', (_, code, tests) => {
    expect(exitCode(reportOf(tests))).toBe(code);
  });

  it('is never green for an incomplete run, which still fails on a violation', () => {
    expect(exitCode(reportOf([passing()], { incomplete: 'shard 2 is missing' }))).toBe(2);
    expect(exitCode(reportOf([failing()], { incomplete: 'interrupted' }))).toBe(1);
  });

  it('goes with a headline that counts causes, not tests', () => {
    expect(headline(reportOf([failing(), failing({ file: 'b.pa' }), passing()]))).toBe('1 new violation in 3 tests');
    expect(headline(reportOf([known]))).toBe('No new violation in 1 test');
    expect(headline(reportOf([]))).toBe('Nothing was checked');
  });
});

describe('the summary', () => {
  it('counts verdicts, assurance, checkers and distinct findings', () => {
    const bounded = passing({ checker: 'z3', reused: 'cache', assurance: { level: 'bounded', bound: 4, detail: '' } });
    const warned = passing({ findings: [finding({ level: 'warning', fingerprint: 'w' })] });
    const tests = [
      bounded,
      warned,
      failing(),
      failing(),
      failing({ status: 'known', fingerprint: 'k' }),
      unanswered('error'),
    ];
    expect(reportOf(tests, { fixed: [finding(), finding()] }).summary).toEqual({
      tests: 6,
      verdicts: { pass: 2, violation: 3, inconclusive: 0, error: 1 },
      proved: 1,
      bounded: 1,
      checkers: { concrete: 3, cpa: 1, z3: 1 },
      reused: 1,
      findings: { new: 1, known: 1, suppressed: 0, fixed: 1, warnings: 1 },
    });
  });

  it('is counted afresh when a report is built again', () => {
    expect(buildReport({ ...reportOf([failing()]), tests: [] }).summary.tests).toBe(0);
  });
});

describe('grouping', () => {
  const longer = (n: number) => failing({ file: `t${n}.pa` }, { source: SOURCE + '\n'.repeat(Math.abs(n - 30)) });
  const fifty = Array.from({ length: 50 }, (_, n) => longer(n));

  it('makes fifty tests with one cause one finding, with the shortest as its example', () => {
    expect(groupFindings({ tests: fifty })).toMatchObject([{ count: 50, test: { file: 't30.pa' }, standing: 'new' }]);
  });

  it('prefers a reduced example, but never a suppressed one to a new one', () => {
    const reduced = { source: 'x', instructions: 1 };
    const tests = [
      ...fifty,
      failing({ file: 'r.pa', reduced }),
      failing({ file: 'a.pa', reduced, status: 'suppressed' }),
    ];
    expect(groupFindings({ tests })[0].test.file).toBe('r.pa');
  });

  it('gives the same groups for any order of the tests', () => {
    const tests = [
      ...fifty.slice(27, 34),
      failing({ fingerprint: 'b' }),
      failing({ fingerprint: 'a' }),
      { ...known, file: 'k' },
    ];
    const view = (some) => groupFindings({ tests: some }).map((group) => [group.fingerprint, group.test.file]);
    const orders = fc.shuffledSubarray(tests, { minLength: tests.length });
    fc.assert(
      fc.property(orders, (shuffled) => void expect(view(shuffled)).toEqual(view(tests))),
      SEEDED,
    );
  });

  it('keeps the parts of a fingerprint apart', () => {
    expect(fingerprint(['ab', 'c'])).not.toBe(fingerprint(['a', 'bc']));
    expect(fingerprint(['ab', 'c'])).toMatch(/^[0-9a-f]{16}$/);
  });
});
