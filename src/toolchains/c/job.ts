// One test in a folder of its own, and the runs of a compiler on it.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { withoutForeignComments } from '../../spec/index.js';
import { describeError, type ProcessResult, runProcess, UserError } from '../../support/index.js';
import type { TestSource, ToolchainSettings } from '../toolchain.js';
import { TEST_FILE } from './dump.js';
import { CompileFailure, failureOf } from './failure.js';
import { MAX_DUMP_SIZE, Unsupported } from './limits.js';

/** Printing every pass takes longer than compiling. */
const STAGES_TIME_FACTOR = 4;
const COPY_NAME = /fenceline-test-\d+\.c/g;

export interface Assembled {
  readonly assembly: string;
  readonly stderr: string;
}

export interface Launcher {
  /** The program and all of the user's flags. */
  readonly command: readonly string[];
  /** Standard error without the dumps in it. */
  readonly messagesIn: (stderr: string) => string;
  readonly settings: ToolchainSettings;
}

/**
 * `ends` is the first and last dump. `changes` adds which of the watched passes did something, `late` the dumps of the
 * back end, and `stages` every dump.
 */
export type Detail = 'ends' | 'changes' | 'late' | 'stages';

export class Job {
  readonly source: string;
  readonly file: string;
  readonly timeoutMs: number;

  constructor(
    readonly launcher: Launcher,
    readonly test: TestSource,
    readonly detail: Detail,
    readonly folder: string,
  ) {
    this.source = withoutForeignComments(test.text, 'c');
    this.file = this.write(TEST_FILE, this.source);
    this.timeoutMs = launcher.settings.timeoutMs * (detail === 'stages' ? STAGES_TIME_FACTOR : 1);
  }

  get hasStages(): boolean {
    return this.detail === 'stages' || this.detail === 'late';
  }

  /** The test is compiled from a copy, but its headers stand beside the original. */
  get headers(): string {
    return dirname(resolve(this.test.path));
  }

  private write(name: string, text: string): string {
    const file = join(this.folder, name);
    try {
      writeFileSync(file, text);
    } catch (error) {
      throw new UserError(`cannot write it: ${describeError(error)}`, file);
    }
    return file;
  }

  /** Dumps then name the test the same wherever it was compiled. */
  local = (text: string): string => text.replaceAll(this.folder + sep, '').replace(COPY_NAME, TEST_FILE);

  /** The test under a name of its own, for a run that names its outputs after its inputs. */
  copyAs(number: number): string {
    return this.write(`fenceline-test-${number}.c`, this.source);
  }

  /** A file that the compiler wrote into the folder. Throws `Unsupported`. */
  read(name: string): string {
    const file = join(this.folder, name);
    const size = statSync(file, { throwIfNoEntry: false })?.size;
    if (size === undefined) throw new Unsupported(`the compiler wrote no ${name}`);
    if (size > MAX_DUMP_SIZE) throw new Unsupported(`${name} is larger than the limit of ${MAX_DUMP_SIZE} bytes`);
    return this.local(readFileSync(file, 'utf8'));
  }

  run = (args: readonly string[]): Promise<ProcessResult> => {
    const { command, settings } = this.launcher;
    const [program = '', ...flags] = command;
    return runProcess(program, [...flags, '-iquote', this.headers, '-fno-lto', ...args], {
      timeoutMs: this.timeoutMs,
      signal: settings.signal,
      errorFile: this.hasStages ? join(this.folder, 'stderr') : undefined,
    });
  };

  /** Compiles to assembly with these further flags, and with `appendix` after the test. Throws `CompileFailure`. */
  async assemble(flags: readonly string[], appendix?: string): Promise<Assembled> {
    const input = appendix === undefined ? this.file : this.write('extended.c', `${this.source}\n\n${appendix}\n`);
    const result = await this.run([...flags, '-S', '-o', join(this.folder, 'test.s'), input]);
    const stderr = this.local(result.stderr);
    if (result.code !== 0)
      throw new CompileFailure(failureOf(result, this.launcher.messagesIn(stderr), this.test, this.timeoutMs));
    return { assembly: this.read('test.s'), stderr };
  }
}
