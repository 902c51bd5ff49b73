import type { Report, TestResult } from './report.js';
export type ExitCode = 0 | 1 | 2 | 3;
/** A test, or a function of one, that got no answer. */
export interface Problem {
    readonly verdict: 'inconclusive' | 'error';
    readonly reason: string;
    readonly file: string;
    readonly line?: number | undefined;
}
export declare function problemsOf(test: TestResult): Problem[];
/** Problems with the same reason together: errors first, then the most frequent. */
export declare const groupProblems: (report: Report) => [Problem, ...Problem[]][];
/** 1 for a new violation; else 2 for an error, an empty run or an incomplete one; else 3 if inconclusive; else 0. */
export declare const exitCode: (report: Report) => ExitCode;
/** The result in one short line. It holds no user's text. */
export declare const headline: (report: Report) => string;
