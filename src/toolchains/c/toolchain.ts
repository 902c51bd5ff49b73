import { readFile, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import type { Arch } from '../../program/index.js';
import { withoutForeignComments } from '../../spec/index.js';
import { describeError, runProcess, UserError, withTemporaryFolder } from '../../support/index.js';
import type { Compilation, TestSource, Toolchain, ToolchainSettings } from '../toolchain.js';
import { confirmFinding, whyNotRun } from './confirm.js';
import { TEST_FILE } from './dump.js';
import { CompileFailure, failureOf } from './failure.js';
import { MAX_DUMP_SIZE, Unsupported } from './limits.js';
import { type Output, unitsOf } from './units.js';

/** Beyond this many characters of source, learning which passes changed a function is no longer cheap. */
const MAX_SIZE_FOR_CHANGES = 16 * 1024;
const BATCH_SIZE = 8;
/** Printing every pass takes longer than compiling. */
const STAGES_TIME_FACTOR = 4;

/** One test, written to a folder of its own. */
export interface Job {
  readonly folder: string;
  readonly source: string;
  /** `ends` is the first and last dump; `changes` adds which passes did something; `stages` every dump. */
  readonly detail: 'ends' | 'changes' | 'stages';
  /** Compiles to assembly with these further flags, and with `appendix` after the test. Throws `CompileFailure`. */
  readonly assemble: (
    flags: readonly string[],
    appendix?: string,
  ) => Promise<{ readonly assembly: string; readonly stderr: string }>;
  /** A file that the compiler wrote into the folder. Throws `Unsupported`. */
  readonly read: (name: string) => Promise<string>;
}

/** What clang and GCC do differently. */
export interface Compiler {
  readonly name: 'clang' | 'gcc';
  readonly version: string;
  readonly arch: Arch;
  /** The program and all of the user's flags. */
  readonly command: readonly string[];
  readonly dump: (job: Job) => Promise<Output>;
  /** Standard error without the dumps in it. */
  readonly messagesIn: (stderr: string) => string;
  readonly passSources: (pass: string) => readonly string[];
}

/** The part of a compiler that its own folder provides. */
export type Dialect = Pick<Compiler, 'dump' | 'messagesIn' | 'passSources'>;

async function readOutput(folder: string, name: string): Promise<string> {
  const file = join(folder, name);
  const size = await stat(file).then(
    (found) => found.size,
    () => undefined,
  );
  if (size === undefined) throw new Unsupported(`the compiler wrote no ${name}`);
  if (size > MAX_DUMP_SIZE) throw new Unsupported(`${name} is larger than the limit of ${MAX_DUMP_SIZE} bytes`);
  return readFile(file, 'utf8');
}

export function createToolchain(compiler: Compiler, settings: ToolchainSettings): Toolchain {
  const [program = '', ...flags] = compiler.command;

  // The test is compiled from a copy, but its headers stand beside the original.
  const run = (test: TestSource, args: readonly string[], timeoutMs: number) =>
    runProcess(program, [...flags, '-iquote', dirname(resolve(test.path)), '-fno-lto', ...args], {
      timeoutMs,
      signal: settings.signal,
    });

  const withJob = <T>(test: TestSource, detail: Job['detail'], work: (job: Job) => Promise<T>) =>
    withTemporaryFolder(async (folder) => {
      const [file, source] = [join(folder, TEST_FILE), withoutForeignComments(test.text, 'c')];
      await writeFile(file, source).catch((error: unknown) => {
        throw new UserError(`cannot write it: ${describeError(error)}`, file);
      });
      const timeoutMs = settings.timeoutMs * (detail === 'stages' ? STAGES_TIME_FACTOR : 1);
      // Dumps then name the test the same wherever it was compiled.
      const local = (text: string) => text.replaceAll(folder + sep, '');
      const read = async (name: string) => local(await readOutput(folder, name));
      const assemble: Job['assemble'] = async (more, appendix) => {
        const input = appendix === undefined ? file : join(folder, 'extended.c');
        if (appendix !== undefined) await writeFile(input, `${source}\n\n${appendix}\n`);
        const result = await run(test, [...more, '-S', '-o', join(folder, 'test.s'), input], timeoutMs);
        const stderr = local(result.stderr);
        if (result.code !== 0)
          throw new CompileFailure(failureOf(result, compiler.messagesIn(stderr), test, timeoutMs));
        return { assembly: await read('test.s'), stderr };
      };
      return work({ folder, source, detail, assemble, read });
    });

  const unitsFor = (test: TestSource, detail: Job['detail']) =>
    withJob(test, detail, async (job) => unitsOf(await compiler.dump(job), compiler.arch));

  async function compileOne(test: TestSource): Promise<Compilation> {
    try {
      return (await unitsFor(test, test.text.length <= MAX_SIZE_FOR_CHANGES ? 'changes' : 'ends')).compilation();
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
    batchSize: BATCH_SIZE,
    passSources: compiler.passSources,
    async compile(tests) {
      const results: Compilation[] = [];
      for (const test of tests) results.push(await compileOne(test));
      return results;
    },
    async stages(test) {
      try {
        return (await unitsFor(test, 'stages')).stages();
      } catch (error) {
        // The finding stands without the name of its pass.
        if (error instanceof CompileFailure || error instanceof Unsupported) return new Map();
        throw error;
      }
    },
    async confirm(test, unit, violation) {
      const build = (args: readonly string[]) => run(test, args, settings.timeoutMs);
      return (
        whyNotRun(compiler.arch, violation) ??
        withJob(test, 'ends', async (job) =>
          confirmFinding({
            folder: job.folder,
            output: await compiler.dump(job),
            unit,
            violation,
            build,
            signal: settings.signal,
          }),
        )
      );
    },
  };
}
