// Fenceline as a library: the commands `generate`, `check` and `audit`, with the flags as options in camel case.
import { generate as generateTests, run, saveReproducers } from './audit/index.js';
// Not through the folder's index, whose types need packages that users do not have.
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
export function generate(options: GenerateOptions = {}): GeneratedTest[] {
  return generateTests(options).map(({ name, text, target }) => ({ name, text, target }));
}

async function runAndSave(options: Options & Hooks): Promise<Report> {
  const report = await run(options, options);
  await saveReproducers(report, options);
  return report;
}

/** Compiles and verifies files, or folders of them. It rejects with a `UserError` if nothing can be checked. */
export function check(paths: readonly string[], options: CheckOptions = {}): Promise<Report> {
  return runAndSave({ ...options, command: 'check', paths });
}

/** Generates, compiles and verifies tests. Those with a finding are written to the folder `out`. */
export function audit(options: AuditOptions = {}): Promise<Report> {
  return runAndSave({ ...options, command: 'audit' });
}
