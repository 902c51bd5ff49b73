import { availableParallelism } from 'node:os';
import type { RunSettings, TestResult } from '../report/index.js';
import { resolveModel } from '../spec/index.js';
import { UserError, withTemporaryFolder } from '../support/index.js';
import { createToolchain, type Toolchain, type ToolchainChoice } from '../toolchains/index.js';
import { openCache } from './cache.js';
import { type Command, DEFAULTS, type Hooks, type Options } from './options.js';
import { createPool, type Pool } from './pool.js';
import type { Setup } from './tasks.js';

/** A toolchain that was found to work, and what a report says of it. */
export interface Compiler {
  readonly toolchain: Toolchain;
  readonly setup: Setup;
  readonly settings: Omit<RunSettings, 'command'>;
}

/** A compiler with threads to run it on. */
export interface Session extends Compiler {
  readonly pool: Pool;
  readonly hooks: Hooks;
}

/** Flags count the same inside `--cc` as after `--`. */
function flagsOf(choice: ToolchainChoice, flags: readonly string[]): string[] {
  const words = choice.kind === 'c' ? choice.command : [];
  const first = words.findIndex((word) => word.startsWith('-'));
  return [...(first < 0 ? [] : words.slice(first)), ...flags];
}

/** Naming the default changes nothing, so that such a run can be compared with any other. */
const modesOf = ({ mode }: Options<Command>) => (mode?.some((each) => each !== 'aot') ? mode : undefined);

export async function openCompiler(
  choice: ToolchainChoice,
  options: Options<Command>,
  hooks: Hooks,
): Promise<Compiler> {
  const { arch, flags = [], timeout = DEFAULTS.timeout, sourceRoot } = options;
  if (choice.kind === 'recorded' && flags.length > 0)
    throw new UserError('--dumps runs no compiler, so it takes no flags');
  const modes = modesOf(options);
  if (modes && choice.kind !== 'ark')
    throw new UserError(`--mode says how to run ARK, so it cannot go with ${choice.kind === 'c' ? 'C' : '--dumps'}`);
  // On-stack replacement asks most of a build.
  const mode = modes?.includes('osr') ? 'osr' : modes?.[0];
  const settings = { arch, flags, timeoutMs: timeout };
  const toolchain = await createToolchain(choice, { ...settings, mode, signal: hooks.signal });
  if (arch && arch !== toolchain.arch) {
    throw new UserError(`--arch is ${arch}, but the code of ${toolchain.version} is for ${toolchain.arch}`);
  }
  const model = resolveModel(options.model, toolchain.language);
  return {
    toolchain,
    setup: { choice, settings, modes, model, sourceRoot },
    settings: {
      compiler: toolchain.name,
      compilerVersion: toolchain.version,
      arch: toolchain.arch,
      model: model.strict ? 'strict' : model.base,
      flags: flagsOf(choice, flags),
      ...(modes && { modes }),
    },
  };
}

/** A cache folder that the user named must work. The default one may be in a read-only checkout. */
function cacheFor({ command, noCache, cacheDir }: Options<Command>, hooks: Hooks) {
  if (noCache || (command !== 'audit' && command !== 'check')) return undefined;
  try {
    return openCache(cacheDir ?? DEFAULTS.cacheDir);
  } catch (error) {
    if (cacheDir !== undefined || !(error instanceof UserError)) throw error;
    hooks.log?.(`Running without the verdict cache: ${error.message}`);
    return undefined;
  }
}

/** Runs `work` with a pool of threads. However it ends, no process and no temporary file is left. */
export function withSession<T>(
  compiler: Compiler,
  given: { options: Options<Command>; hooks: Hooks; reusable?: ReadonlyMap<string, TestResult> | undefined },
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const { options, hooks, reusable } = given;
  return withTemporaryFolder(async (scratch) => {
    const setup = { ...compiler.setup, cache: cacheFor(options, hooks), reusable };
    const pool = createPool(setup, options.jobs ?? availableParallelism(), scratch);
    hooks.signal?.addEventListener('abort', pool.close);
    if (hooks.signal?.aborted) await pool.close();
    try {
      return await work({ ...compiler, pool, hooks });
    } finally {
      hooks.signal?.removeEventListener('abort', pool.close);
      await pool.close();
    }
  });
}
