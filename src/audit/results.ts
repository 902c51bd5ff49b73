import type { Finding, TestResult } from '../report/index.js';
import { UserError } from '../support/index.js';
import type { Test } from './tasks.js';

/** What is said of a test, without what is known of it beforehand. */
export type Judgement = Omit<TestResult, 'file' | 'generated' | 'target' | 'flags' | 'source'>;

export function resultFor(test: Test, judgement: Judgement): TestResult {
  const clean = judgement.verdict === 'pass' && judgement.findings.length === 0;
  return {
    file: test.path,
    ...judgement,
    generated: test.generated && true,
    target: test.generated?.target,
    flags: test.flags,
    source: clean || test.text === '' ? undefined : test.text,
  };
}

/** The test behind a result that kept its source. */
export function testOf({ file, source = '', generated, target, flags }: TestResult): Test {
  return { path: file, text: source, generated: generated ? { target } : undefined, flags };
}

/** A fault of the test or its dumps is told as it is; any other is Fenceline's own. */
export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return `Fenceline failed on this test (${error instanceof Error ? error.message : error}); please report it`;
}

export function failure(test: Test, error: unknown): TestResult {
  const cause =
    error instanceof UserError && (error.file ?? test.path) === test.path
      ? { reason: error.reason, reasonLine: error.line }
      : { reason: describeFailure(error) };
  return resultFor(test, { verdict: 'error', findings: [], ...cause });
}

export function mapFindings(tests: readonly TestResult[], change: (finding: Finding, test: TestResult) => Finding) {
  return tests.map((test): TestResult => ({ ...test, findings: test.findings.map((found) => change(found, test)) }));
}

export const fingerprintsOf = (tests: readonly TestResult[]): Set<string> =>
  new Set(tests.flatMap((test) => test.findings.map((finding) => finding.fingerprint)));

/** Whether all of the test was checked, so that a finding it lacks is really absent. */
export const isConclusive = (test: TestResult): boolean =>
  test.reason === undefined && (test.verdict === 'pass' || test.verdict === 'violation');
