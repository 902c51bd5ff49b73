import { basename, extname, join } from 'node:path';
import { bugReport, type Report, shellCommand, type TestResult } from '../report/index.js';
import { type Example, examplesOf } from './examples.js';
import { writeOutput } from './files.js';
import type { Job } from './job.js';
import { DEFAULTS, type Flags } from './options.js';
import { mapFindings } from './results.js';

export const reproducerFolder = ({ out = DEFAULTS.out }: Flags): string => join(out, 'reproducers');

/** A report may come from elsewhere, so no name in it leads out of the folder. */
function placeIn(folder: string, { file, generated }: TestResult): string {
  const parts = file.split(/[\\/]/).filter((part) => !/^\.*$/.test(part));
  return generated ? join(folder, parts.at(-1) ?? 'test') : join(folder, 'checked-in', ...parts);
}

function pathToCheck(test: TestResult, options: Flags): string {
  const path = test.generated ? placeIn(reproducerFolder(options), test) : test.file;
  return path.startsWith('-') ? `./${path}` : path;
}

function toolchainWords(
  { compiler: { setup, toolchain }, options }: Job,
  mode: string | undefined,
  added: readonly string[] = [],
): string[] {
  const { choice, settings } = setup;
  const { model, timeout, sourceRoot, arch = choice.kind === 'ark' ? toolchain.arch : undefined } = options;
  const values = {
    '--ark-build': choice.kind === 'ark' ? choice.build : undefined,
    '--dumps': choice.kind === 'recorded' ? choice.dumps : undefined,
    '--cc': choice.kind === 'c' ? shellCommand(choice.command) : undefined,
    '--arch': arch,
    '--mode': mode,
    '--model': model,
    '--timeout': timeout && `${timeout}ms`,
    '--source-root': sourceRoot,
  };
  const words = Object.entries(values).flatMap(([flag, value]) => (value ? [flag, value] : []));
  const flags = [...settings.flags, ...added];
  return flags.length > 0 ? [...words, '--', ...flags] : words;
}

/** Gives each finding the command that shows it again, and the compiler's files behind its pass. */
export function annotate(tests: readonly TestResult[], job: Job): TestResult[] {
  const added = new Map(Object.entries(job.config.passSources ?? {}));
  const suspectsOf = (pass: string) => [
    ...new Set([...(added.get(pass) ?? []), ...job.compiler.toolchain.passSources(pass)]),
  ];
  return mapFindings(tests, (finding, test) => ({
    ...finding,
    suspects: finding.pass === undefined ? undefined : suspectsOf(finding.pass),
    reproduce: ['fenceline', 'check', pathToCheck(test, job.options), ...toolchainWords(job, finding.mode, test.flags)],
    commands: job.compiler.toolchain.plainCommands?.(test.flags ?? [], finding.mode),
  }));
}

/** Points the commands of another run's findings to this run's folder. */
export function redirect(tests: readonly TestResult[], options: Flags): TestResult[] {
  return mapFindings(tests, (finding, test) => ({
    ...finding,
    reproduce: finding.reproduce?.map((word, index) => (index === 2 ? pathToCheck(test, options) : word)),
  }));
}

/** One for each error that is the compiler's own, from its best example. */
function bugReports({ tests, settings }: Report, folder: string) {
  const isError = ({ test, finding }: Example) =>
    finding.level === 'error' && test.source !== undefined && /^\w+$/.test(finding.fingerprint);
  const reduced = examplesOf(tests, (example) => isError(example) && example.finding.reduced !== undefined);
  const best = new Map(
    [...examplesOf(tests, isError), ...reduced].map((example) => [example.finding.fingerprint, example]),
  );
  return [...best].map(([name, example]) => ({
    file: join(folder, 'reports', `${name}.md`),
    text: bugReport(example, settings),
  }));
}

/** Writes each test that has a finding or did not pass, each reduced example and each bug report. Gives the files. */
export async function writeReproducers(report: Report, folder: string): Promise<string[]> {
  const files = report.tests.flatMap((test) => {
    if (test.source === undefined) return [];
    const file = placeIn(folder, test);
    const extension = extname(file);
    const reduced = test.findings.flatMap((finding) => finding.reduced?.source ?? []);
    const nameOf = (index: number) => `${basename(file, extension)}.reduced${index > 0 ? index + 1 : ''}${extension}`;
    return [
      { file, text: test.source },
      ...reduced.map((text, index) => ({ file: join(file, '..', nameOf(index)), text })),
    ];
  });
  if (report.settings.compiler !== undefined) files.push(...bugReports(report, folder));
  for (const { file, text } of files) writeOutput(file, text);
  return files.map(({ file }) => file);
}

/** Writes the reproducers, unless all of them are files that the user has and no folder was asked for. */
export async function saveReproducers(report: Report, options: Flags): Promise<string[]> {
  const wanted = options.out !== undefined || report.settings.command !== 'check';
  return wanted ? writeReproducers(report, reproducerFolder(options)) : [];
}
