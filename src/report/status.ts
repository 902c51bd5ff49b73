import { collectBy } from '../support/index.js';
import { standingOf } from './groups.js';
import type { Report, TestResult } from './report.js';
import { counted } from './words.js';

export type ExitCode = 0 | 1 | 2 | 3;

/** A test, or a function of one, that got no answer. */
export interface Problem {
  readonly verdict: 'inconclusive' | 'error';
  readonly reason: string;
  readonly file: string;
  readonly line?: number | undefined;
}

const NO_REASON = 'no reason was recorded';

export function problemsOf(test: TestResult): Problem[] {
  const { file, verdict } = test;
  if (verdict === 'inconclusive' || verdict === 'error') {
    return [{ verdict, reason: test.reason ?? NO_REASON, file, line: test.reasonLine }];
  }
  if (verdict === 'pass') return [];
  if (!test.findings.some((finding) => finding.level === 'error')) {
    return [{ verdict: 'error', reason: 'a violation was recorded without its finding', file }];
  }
  // A known violation in one function must not hide that another got no answer.
  const open = (test.functions ?? []).flatMap(({ name, verdict, reason }): Problem[] =>
    verdict === 'inconclusive' || verdict === 'error'
      ? [{ verdict, reason: `${name}: ${reason ?? NO_REASON}`, file }]
      : [],
  );
  if (open.length > 0 || test.reason === undefined) return open;
  return [{ verdict: 'inconclusive', reason: test.reason, file, line: test.reasonLine }];
}

/** Problems with the same reason together: errors first, then the most frequent. */
export const groupProblems = (report: Report): [Problem, ...Problem[]][] =>
  collectBy(report.tests.flatMap(problemsOf), ({ verdict, reason }) => `${verdict} ${reason}`).sort(
    (a, b) => Number(b[0].verdict === 'error') - Number(a[0].verdict === 'error') || b.length - a.length,
  );

/** Worked out from the tests, so a stored report's summary cannot turn a run green. */
function conclude(report: Report): readonly [ExitCode, string] {
  const { tests, settings } = report;
  const [unit, fault] = settings.command === 'sanitizers' ? ['log', 'sanitizer finding'] : ['test', 'violation'];
  const total = counted(tests.length, unit);
  const errors = tests.flatMap((test) => test.findings).filter((finding) => finding.level === 'error');
  const fresh = new Set(errors.filter((found) => standingOf(found) === 'new').map((found) => found.fingerprint));
  const having = (verdict: Problem['verdict']) =>
    tests.filter((test) => problemsOf(test).some((problem) => problem.verdict === verdict)).length;
  const [broken, open] = [having('error'), having('inconclusive')];
  const none = errors.length > 0 ? `No new ${fault}` : `No ${fault}`;
  if (fresh.size > 0) return [1, `${counted(fresh.size, `new ${fault}`)} in ${total}`];
  if (report.incomplete !== undefined) return [2, `The run is incomplete after ${total}`];
  if (tests.length === 0) return [2, 'Nothing was checked'];
  if (broken > 0) return [2, `${broken} of ${total} could not be checked`];
  if (open > 0) return [3, `${none}, but ${open} of ${total} ${open === 1 ? 'is' : 'are'} inconclusive`];
  return [0, `${none} in ${total}`];
}

/** 1 for a new violation; else 2 for an error, an empty run or an incomplete one; else 3 if inconclusive; else 0. */
export const exitCode = (report: Report): ExitCode => conclude(report)[0];

/** The result in one short line. It holds no user's text. */
export const headline = (report: Report): string => conclude(report)[1];
