import type { Finding, Report, TestResult } from './report.js';
/** What a finding means for the run, gravest first. Only `new` fails it. */
export declare const STANDINGS: readonly ["new", "warning", "known", "suppressed"];
export type Standing = (typeof STANDINGS)[number];
export interface Occurrence {
    readonly test: TestResult;
    readonly finding: Finding;
}
/** All findings with one fingerprint. `test` and `finding` are its smallest example. */
export interface FindingGroup extends Occurrence {
    readonly fingerprint: string;
    /** That of the gravest occurrence. */
    readonly standing: Standing;
    /** How many tests show it. */
    readonly count: number;
    /** The example comes first. */
    readonly occurrences: readonly Occurrence[];
}
export declare function standingOf(finding: Finding): Standing;
/** One group per cause: the gravest first, then the most frequent. */
export declare function groupFindings(report: Pick<Report, 'tests'>): FindingGroup[];
/** One finding per cause that the baseline had and this run has not. */
export declare const fixedFindings: (report: Pick<Report, "fixed">) => Finding[];
