// Loading clang takes longer than compiling a small test. Its front end, unlike its driver, takes many files at once.
import { existsSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { findProgram, runProcess } from '../../support/index.js';
import { type Assembled, type Job, TEST_FILE } from '../c/index.js';

const OUTPUT = TEST_FILE.replace(/c$/, 's');

const wordsOf = (line: string) =>
  (line.match(/"(?:[^"\\]|\\.)*"/g) ?? []).map((word) => word.slice(1, -1).replace(/\\(.)/g, '$1'));

/** What the driver would start, without input and output. Undefined behind a wrapper, which must see every run. */
async function frontEndFor(job: Job, flags: readonly string[]): Promise<string[] | undefined> {
  const { code, stderr } = await job.run(['-###', ...flags, '-S', '-o', '-', job.file]);
  const [words = [], second] = stderr
    .split('\n')
    .filter((line) => line.startsWith(' "'))
    .map(wordsOf);
  const [own, named] = [words[0], job.launcher.command[0]].map((program) => program && findProgram(program));
  if (code !== 0 || second || words[1] !== '-cc1' || words.at(-1) !== job.file) return undefined;
  if (!own || !named || realpathSync(own) !== realpathSync(named) || /^\S+: warning/m.test(stderr)) return undefined;
  return words.slice(0, -1).toSpliced(words.lastIndexOf('-o'), 2);
}

/** Where a file's part of standard error begins: at its first message, or at the banner above its first dump. */
function startOf(stderr: string, { folder }: Job, from: number): number {
  const named = stderr.indexOf(folder + sep, from);
  if (named < 0) return named;
  const line = stderr.lastIndexOf('\n', named) + 1;
  return stderr.startsWith('; ModuleID', line) ? stderr.lastIndexOf('\n', line - 2) + 1 : line;
}

async function assembleTogether(jobs: readonly Job[], [program, ...args]: readonly string[]): Promise<Assembled[]> {
  const [first] = jobs;
  if (!first || !program) return [];
  const { code, stderr } = await runProcess(program, [...args, ...jobs.map(({ file }) => file)], {
    timeoutMs: first.timeoutMs,
    signal: first.launcher.settings.signal,
    errorFile: join(first.folder, 'stderr'),
  });
  // A sanitizer reports each fault once, so the tests after the first would look clean.
  if (code !== 0 || /Sanitizer: |: runtime error: /.test(stderr)) return [];
  const starts: number[] = [];
  for (const job of jobs) starts.push(startOf(stderr, job, starts.at(-1) ?? 0));
  if (starts.includes(-1) || !jobs.every(({ folder }) => existsSync(join(folder, OUTPUT)))) return [];
  return jobs.map((job, index) => ({
    assembly: job.read(OUTPUT),
    stderr: job.local(stderr.slice(starts[index], starts[index + 1])),
  }));
}

/** Runs batches with these flags for the driver, which is asked only once, and further options for the front end. */
export function batchRunner(flags: readonly string[]) {
  const frontEnds = new Map<string, string[] | undefined>();
  return async (jobs: readonly Job[], options: readonly string[]): Promise<Assembled[]> => {
    const [first] = jobs;
    if (!first) return [];
    if (!frontEnds.has(first.headers)) frontEnds.set(first.headers, await frontEndFor(first, flags));
    const frontEnd = frontEnds.get(first.headers);
    return frontEnd ? assembleTogether(jobs, [...frontEnd, ...options]) : [];
  };
}
