import { z } from 'zod';
import {
  exitCode,
  type FindingGroup,
  fingerprint,
  groupProblems,
  type Report,
  type TestResult,
} from '../report/index.js';

/** What is remembered of a published finding. */
export const sighting = z.object({
  /** Stands for its fingerprint. */
  finding: z.string(),
  /** Stands for the test that showed it. */
  test: z.string(),
  fixed: z.boolean(),
});
export type Sighting = z.infer<typeof sighting>;

/** A merged report may hold any text as a fingerprint. */
export const findingKey = (of: { readonly fingerprint: string }): string => fingerprint([of.fingerprint]);

const testKey = (test: TestResult, { settings }: Report) =>
  fingerprint([test.file, test.generated ? String(settings.seed) : '']);

export const sightingOf = (group: FindingGroup, report: Report): Sighting => ({
  finding: findingKey(group),
  test: testKey(group.test, report),
  fixed: false,
});

/** Whether a run is cut short, empty or has a test that could not be checked, whatever else it found. */
export function isBroken(report: Report): boolean {
  const failed = groupProblems(report).some(([{ verdict }]) => verdict === 'error');
  return failed || report.incomplete !== undefined || exitCode(report) === 2;
}

/**
 * Tells whether a finding of an earlier run is gone. That it is not in the report is too little: it may hide in a
 * test that was not run, that got no answer or that crashed the compiler.
 */
export function fixedBy(report: Report): (earlier: Sighting) => boolean {
  if (isBroken(report)) return () => false;
  const present = new Set(report.tests.flatMap((test) => test.findings.map(findingKey)));
  const open = new Set(groupProblems(report).flatMap((problems) => problems.map(({ file }) => file)));
  const decided = report.tests.filter(
    (test) => !open.has(test.file) && test.findings.every(({ rule }) => rule !== 'compiler-crash'),
  );
  const conclusive = decided.length === report.tests.length && report.settings.command !== 'fuzz';
  const rechecked = new Set(decided.map((test) => testKey(test, report)));
  return ({ finding, test }) => !present.has(finding) && (conclusive || rechecked.has(test));
}
