import type { Flags, Hooks, Options } from './audit/options.js';
import type { Report } from './report/index.js';
export type { Hooks, Progress } from './audit/options.js';
export type { Finding, Format, Report, TestResult, Verdict } from './report/index.js';
export { exitCode, render } from './report/index.js';
export { UserError } from './support/index.js';
type Selection = 'targets' | 'count' | 'seed';
type Common = Omit<Options, 'command' | 'paths' | 'compiler' | 'time' | 'corpus' | 'format' | 'report'>;
export type GenerateOptions = Pick<Flags, 'compiler' | 'config' | 'mode' | Selection>;
export type CheckOptions = Omit<Common, Selection | 'noReduce' | 'reduceTime'> & Hooks;
export type AuditOptions = Omit<Common, 'dumps'> & Hooks;
export interface GeneratedTest {
    /** A file name. */
    readonly name: string;
    readonly text: string;
    readonly target: string;
}
/** The tests that an audit with the same options would check. It writes no file. */
export declare function generate(options?: GenerateOptions): GeneratedTest[];
/** Compiles and verifies files, or folders of them. It rejects with a `UserError` if nothing can be checked. */
export declare function check(paths: readonly string[], options?: CheckOptions): Promise<Report>;
/** Generates, compiles and verifies tests. Those with a finding are written to the folder `out`. */
export declare function audit(options?: AuditOptions): Promise<Report>;
