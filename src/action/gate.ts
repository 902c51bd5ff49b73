import { isBroken } from '../github/index.js';
import { type ExitCode, exitCode, type Report } from '../report/index.js';

/** The mildest result that fails the step. */
export const FAIL_ON = ['inconclusive', 'violation', 'error'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export const VERDICTS = ['pass', 'violation', 'error', 'inconclusive'] as const;

/** The step's exit code: that of the command line, or 0 for a result that `failOn` lets through. */
export function gate(report: Report, failOn: FailOn): ExitCode {
  const code = exitCode(report);
  if (code === 1 && failOn === 'error') return isBroken(report) ? 2 : 0;
  // A run that checked nothing is never green.
  const decided = report.tests.some(({ verdict }) => verdict !== 'inconclusive');
  return code === 3 && failOn !== 'inconclusive' && decided ? 0 : code;
}
