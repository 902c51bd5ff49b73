// Starting a process costs half as much as compiling a small test, so the driver is given many at once.
import { readdirSync, realpathSync, renameSync } from 'node:fs';
import { basename, join, parse, resolve } from 'node:path';
import { findProgram, runProcess } from '../../support/index.js';
import type { Assembled, Job } from '../c/index.js';

export const DUMP_BASE = 'dump';
export const DEBUG_FILE = 'types';

/** The driver writes into its working folder, so no flag may name a path. */
const PATHLESS = /^-(?:[OgDUWm]|std=|f(?!profile|auto-profile|plugin|dump|opt-info))[^/]*$/;
const DRIVER = /(?:^|-)x?gcc(?:-[\d.]+)?$/;

/** Gives a job's outputs the names that a run of its own would have given them. */
function collect(job: Job, stem: string, folder: string, files: readonly string[]): Assembled | undefined {
  if (!files.includes(`${stem}.s`)) return undefined;
  for (const file of files.filter((name) => name.startsWith(`${stem}.`))) {
    const own = file.endsWith('.earlydebug') ? DEBUG_FILE : file.replace(`${stem}.c`, DUMP_BASE).replace(stem, 'test');
    renameSync(join(folder, file), join(job.folder, own));
  }
  return { assembly: job.read('test.s'), stderr: '' };
}

/** One run for jobs with the same flags. Messages could not be told apart, so any of them sends all on alone. */
export async function assembleTogether(jobs: readonly Job[], flags: readonly string[]) {
  const [first] = jobs;
  const [named = '', ...given] = first?.launcher.command ?? [];
  const program = findProgram(named);
  if (!first || !program || !DRIVER.test(basename(realpathSync(program)))) return [];
  if (!given.every((flag) => PATHLESS.test(flag))) return [];
  const inputs = jobs.map((job, index) => job.copyAs(index));
  const { folder, headers, timeoutMs, launcher } = first;
  const args = [...given, '-iquote', headers, '-fno-lto', ...flags, '-fdump-earlydebug', '-S', ...inputs];
  const { code, stderr } = await runProcess(resolve(program), args, {
    cwd: folder,
    timeoutMs,
    signal: launcher.settings.signal,
  });
  if (code !== 0 || stderr !== '') return [];
  const files = readdirSync(folder).filter((file) => !file.endsWith('.c'));
  return jobs.map((job, index) => collect(job, parse(inputs[index] ?? '').name, folder, files));
}
