import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Arch, Mode } from '../../../program/index.js';
import { describeError, type ProcessResult, readText, runProcess, UserError } from '../../../support/index.js';
import type { ToolchainSettings } from '../../toolchain.js';
import type { BuildLayout } from '../read/code/offsets.js';

export interface Tools {
  readonly assembler: string;
  readonly compiler: string;
  readonly arch: Arch;
  readonly layout?: BuildLayout | undefined;
  readonly settings: ToolchainSettings;
}

/** A run that did not end well. */
export class ToolFailure extends Error {
  constructor(
    readonly tool: 'ark_asm' | 'ark_aot',
    readonly result: ProcessResult,
    readonly seconds: number,
  ) {
    super(describeFailure(tool, result, seconds));
  }
}

export const withoutDebugLog = (output: string) => output.replace(/^(?:\[TID \w+\] )?[DI]\/\w+: .*\n?/gm, '');

const MAX_CAUSE_LENGTH = 300;

/** The compiler's own words for what went wrong, without thread ids and the folder that it was built in. */
export function causeIn(output: string): string | undefined {
  const lines = output.split('\n').map((line) =>
    line
      .slice(0, 1000)
      .replace(/^\[TID \w+\] /, '')
      .trim(),
  );
  const at = lines.findIndex((line) =>
    /^(?:ASSERTION FAILED|CHECK FAILED|UNREACHABLE|[FEW]\/|Error|ERROR|SUMMARY)/.test(line),
  );
  const cause = lines[at] ?? lines.find((line) => line !== '');
  const place = /^IN (?:\S*\/)?([^\s/]+): (\S+)/.exec(lines[at + 1] ?? '');
  return cause
    ?.replace(/^[FEW]\/\w+: (?:PAOC: )?/, '')
    .concat(place ? ` in ${place[2]} (${place[1]})` : '')
    .slice(0, MAX_CAUSE_LENGTH);
}

function describeFailure(tool: string, { timedOut, signal, code, stderr }: ProcessResult, seconds: number): string {
  if (timedOut) return `${tool} hung: it did not finish in ${seconds} s`;
  const cause = causeIn(withoutDebugLog(stderr));
  return `${tool} ${signal ? `died of ${signal}` : `exited with code ${code}`}${cause ? `: ${cause}` : ''}`;
}

export function findTool(buildFolder: string, name: string): string {
  if (!existsSync(buildFolder)) throw new UserError('the ARK build folder does not exist', buildFolder);
  const found = [resolve(buildFolder, 'bin', name), resolve(buildFolder, name)].find(existsSync);
  if (found === undefined) throw new UserError(`this is not a build of ARK: it has no bin/${name}`, buildFolder);
  return found;
}

const basicFlags = (arch: Arch, mode: Mode | undefined) => [
  '--paoc-panda-files=test.abc',
  '--paoc-output=test.an',
  `--compiler-cross-arch=${arch}`,
  ...(mode === 'jit' || mode === 'osr' ? [`--paoc-mode=${mode}`] : []),
];

export const plainCommands = (arch: Arch, flags: readonly string[], mode: Mode | undefined): string[][] => [
  ['ark_asm', ...(mode === 'bytecode' ? ['--optimize'] : []), 'test.pa', 'test.abc'],
  ['ark_aot', ...basicFlags(arch, mode), ...flags, '--compiler-dump:folder=dump', '--compiler-disasm-dump:single-file'],
];

/** How many tests of a batch get the time limit of one. A test takes a small share of that limit. */
const TESTS_PER_TIME_LIMIT = 25;

/** One file of Panda assembly in a folder of its own, and the runs of ARK on it. Each throws a `ToolFailure`. */
export class Workspace {
  /** What the tools wrote to standard error. */
  log = '';
  /** The bytecode optimiser has run. */
  isOptimised = false;
  private readonly timeoutMs: number;

  constructor(
    private readonly tools: Tools,
    readonly folder: string,
    tests = 1,
  ) {
    this.timeoutMs = tools.settings.timeoutMs * (1 + Math.floor(tests / TESTS_PER_TIME_LIMIT));
  }

  private async run(tool: ToolFailure['tool'], args: readonly string[]): Promise<string> {
    const { assembler, compiler, settings } = this.tools;
    const options = { cwd: this.folder, timeoutMs: this.timeoutMs, signal: settings.signal };
    const result = await runProcess(tool === 'ark_asm' ? assembler : compiler, args, options);
    if (result.code !== 0 || result.timedOut) throw new ToolFailure(tool, result, this.timeoutMs / 1000);
    return result.stderr;
  }

  async assemble(text: string): Promise<void> {
    await writeFile(join(this.folder, 'test.pa'), text).catch((error: unknown) => {
      throw new UserError(`cannot write a test: ${describeError(error)}`, this.folder);
    });
    this.log += await this.run('ark_asm', ['test.pa', 'test.abc']);
  }

  /** Replaces the bytecode by the optimiser's. */
  optimise(flags: readonly string[] = []): Promise<string> {
    this.isOptimised = true;
    return this.run('ark_asm', ['--optimize', ...flags, 'test.pa', 'test.abc']);
  }

  /** Returns standard error. The user's flags win over the defaults, and `flags` over both. */
  compile(flags: readonly string[]): Promise<string> {
    return this.run('ark_aot', [
      ...basicFlags(this.tools.arch, this.tools.settings.mode),
      // A debug build checks its graph after every pass, which takes twice as long as the passes do.
      '--compiler-check-final=true',
      ...this.tools.settings.flags,
      ...flags,
    ]);
  }

  /** A file that ARK may not have written. */
  read(name: string): string {
    const file = join(this.folder, name);
    return existsSync(file) ? readText(file) : '';
  }
}
