import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Arch } from '../../program/index.js';
import { collectBy, isScript, withTemporaryFolder } from '../../support/index.js';
import type { Compilation, TestSource, Toolchain, ToolchainSettings } from '../toolchain.js';
import { bisect, type Switches } from './back-end.js';
import { confirmFinding, whyNotRun } from './confirm.js';
import { CompileFailure } from './failure.js';
import { type Assembled, type Detail, Job, type Launcher } from './job.js';
import { Unsupported } from './limits.js';
import { BACK_END, type Output, unitsOf } from './units.js';
import { variantsFor } from './variants.js';

/** Beyond this many characters of source, a test neither shares a run nor is asked which passes changed it. */
const MAX_SMALL_SIZE = 16 * 1024;
/** Results wait for their whole batch, so it is large only where it shares one process. */
const BATCH_SIZES = { together: 40, apart: 8 };
/** It has a loop, since some passes are only set up for one. */
const PROBE = { path: 'probe.c', text: 'void probe(int *p, int n) { while (n--) p[n] = n; }\n' };

/** What clang and GCC do differently. */
export interface Dialect extends Pick<Launcher, 'messagesIn'> {
  /** `assembled` is the job's share of `assembleAll`. */
  readonly dump: (job: Job, assembled?: Assembled) => Promise<Output>;
  /** The first run of each of several jobs with the same headers, from few processes. A job that gets none is then run alone. */
  readonly assembleAll: (jobs: readonly Job[]) => Promise<readonly (Assembled | undefined)[]>;
  /** The optimiser's passes that the flags leave on. Empty if the compiler does not tell. */
  readonly passesOn: (job: Job) => Promise<readonly string[]>;
  /** Whether a pass of this name would be one of this compiler's. */
  readonly owns: (pass: string) => boolean;
  readonly switches: (job: Job) => Promise<Switches>;
  readonly passSources: (pass: string) => readonly string[];
}

export interface Compiler extends Dialect, Pick<Launcher, 'command'> {
  readonly name: 'clang' | 'gcc';
  readonly version: string;
  readonly arch: Arch;
}

const isSmall = ({ text }: TestSource) => text.length <= MAX_SMALL_SIZE;

/** For a run on the side: a finding stands without the name of its pass. */
const orElse =
  <T>(fallback: T) =>
  (error: unknown): T => {
    if (error instanceof CompileFailure || error instanceof Unsupported) return fallback;
    throw error;
  };

export function createToolchain(compiler: Compiler, settings: ToolchainSettings): Toolchain {
  const withJob = <T>(
    test: TestSource,
    detail: Detail,
    work: (job: Job) => Promise<T>,
    flags: readonly string[] = [],
  ) =>
    withTemporaryFolder((folder) =>
      work(new Job({ ...compiler, command: [...compiler.command, ...flags], settings }, test, detail, folder)),
    );
  const unitsFor = async (job: Job, assembled?: Assembled) =>
    unitsOf(await compiler.dump(job, assembled), compiler.arch);

  const stagesOf = (test: TestSource, detail: Detail) =>
    withJob(test, detail, async (job) => (await unitsFor(job)).stages()).catch(orElse(new Map()));

  // A wrapper must see every run.
  const shares = !isScript(compiler.command[0] ?? '');
  let passesOn: Promise<readonly string[]> | undefined;

  async function compileOne(job: Job, assembled: Assembled | undefined): Promise<Compilation> {
    try {
      return (await unitsFor(job, assembled)).compilation();
    } catch (error) {
      if (error instanceof CompileFailure) return error.compilation;
      if (error instanceof Unsupported)
        return { status: 'rejected', message: `cannot read the dumps: ${error.message}` };
      throw error;
    }
  }

  return {
    name: compiler.name,
    language: 'c',
    arch: compiler.arch,
    version: compiler.version,
    batchSize: BATCH_SIZES[shares ? 'together' : 'apart'],
    variants: variantsFor(compiler.arch),
    passSources: compiler.passSources,
    plainCommands: (flags) => [[...compiler.command, ...flags, '-S', '-o', '-', 'test.c']],
    compile: (tests) =>
      withTemporaryFolder(async (root) => {
        const jobs = tests.map((test, index) => {
          const folder = join(root, `${index}`);
          mkdirSync(folder);
          const detail = isSmall(test) && test.watched?.length !== 0 ? 'changes' : 'ends';
          return new Job({ ...compiler, settings }, test, detail, folder);
        });
        const small = jobs.filter(({ test }) => isSmall(test));
        const assembled = new Map<Job | undefined, Assembled | undefined>();
        for (const group of collectBy(small, ({ headers }) => headers).filter(({ length }) => shares && length > 2))
          for (const [index, result] of (await compiler.assembleAll(group)).entries())
            assembled.set(group[index], result);
        const results: Compilation[] = [];
        for (const job of jobs) results.push(await compileOne(job, assembled.get(job)));
        return results;
      }),
    stages: (test) => stagesOf(test, 'stages'),
    async passesOff(passes) {
      passesOn ??= withJob(PROBE, 'ends', compiler.passesOn).catch(orElse([]));
      const on = await passesOn;
      const own = passes.filter(compiler.owns);
      return on.length > 0 && !own.some((pass) => on.includes(pass)) ? own : [];
    },
    backEnd: {
      name: BACK_END,
      stages: (test) => stagesOf(test, 'late'),
      async blame(test, shows) {
        const showsUnder = async (flags: readonly string[]) => {
          const compilation = await withJob(test, 'ends', (job) => compileOne(job, undefined), flags);
          return compilation.status === 'compiled' && shows(compilation.units);
        };
        const switches = await withJob(test, 'ends', compiler.switches).catch(orElse(undefined));
        return switches && bisect(switches, showsUnder);
      },
    },
    confirm: async (test, unit, violation) =>
      whyNotRun(compiler.arch, violation) ??
      withJob(test, 'ends', async (job) =>
        confirmFinding({
          folder: job.folder,
          output: await compiler.dump(job),
          unit,
          violation,
          build: job.run,
          signal: settings.signal,
        }),
      ),
  };
}
