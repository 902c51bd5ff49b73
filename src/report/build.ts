import type { Checker } from '../program/index.js';
import { packagePath, readText } from '../support/index.js';
import { fixedFindings, groupFindings, type Standing } from './groups.js';
import { type Report, SCHEMA_VERSION, type Summary, type TestResult } from './report.js';

export type ReportParts = Omit<Report, 'schemaVersion' | 'tool' | 'summary'>;

export const CHECKERS: readonly Checker[] = ['equal-graphs', 'concrete', 'cpa', 'z3', 'machine'];

export const toolVersion = (): string =>
  (JSON.parse(readText(packagePath('package.json'))) as { version: string }).version;

function summarise(parts: Pick<Report, 'tests' | 'fixed'>): Summary {
  const groups = groupFindings(parts);
  const tests = (holds: (test: TestResult) => boolean) => parts.tests.filter(holds).length;
  const causes = (standing: Standing) => groups.filter((group) => group.standing === standing).length;
  const decided = CHECKERS.map((checker) => [checker, tests((test) => test.checker === checker)] as const);
  return {
    tests: parts.tests.length,
    verdicts: {
      pass: tests((test) => test.verdict === 'pass'),
      violation: tests((test) => test.verdict === 'violation'),
      inconclusive: tests((test) => test.verdict === 'inconclusive'),
      error: tests((test) => test.verdict === 'error'),
    },
    proved: tests((test) => test.verdict === 'pass' && test.assurance?.level === 'proved'),
    bounded: tests((test) => test.verdict === 'pass' && test.assurance?.level === 'bounded'),
    checkers: Object.fromEntries(decided.filter(([, count]) => count > 0)),
    reused: tests((test) => test.reused !== undefined),
    findings: {
      new: causes('new'),
      known: causes('known'),
      suppressed: causes('suppressed'),
      fixed: fixedFindings(parts).length,
      warnings: causes('warning'),
    },
  };
}

/** Adds the versions and the summary. Those of a report that is passed in again are replaced. */
export function buildReport(parts: ReportParts): Report {
  const head = {
    schemaVersion: SCHEMA_VERSION,
    tool: { name: 'fenceline', version: toolVersion() },
    settings: parts.settings,
    summary: summarise(parts),
  } as const;
  return { ...head, ...parts, ...head };
}
