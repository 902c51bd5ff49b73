// One folder per compiler: each runs it and reads its dumps into programs.
// This file chooses among them.
import { extname, relative } from 'node:path';
import type { Language } from '../spec/index.js';
import { findProgram, packagePath, UserError } from '../support/index.js';
import type { Toolchain, ToolchainSettings } from './toolchain.js';

export type * from './toolchain.js';

/** Plain data, so that a worker thread can make the same toolchain. */
export type ToolchainChoice =
  | { readonly kind: 'ark'; readonly build: string }
  | { readonly kind: 'recorded'; readonly dumps: string }
  | { readonly kind: 'c'; readonly command: readonly string[] };

export interface ToolchainRequest {
  readonly arkBuild?: string | undefined;
  readonly cc?: readonly string[] | undefined;
  readonly dumps?: string | undefined;
}

export interface Chosen {
  readonly choice: ToolchainChoice;
  /** Why this one, when the user named none. */
  readonly why?: string;
}

const EXTENSIONS: Readonly<Record<string, Language>> = { '.pa': 'panda', '.c': 'c' };
const C_COMPILERS = ['cc', 'gcc', 'clang'];
/** Debian's versioned packages install no plain `gcc` or `clang`. */
const VERSIONED_C_COMPILERS = ['gcc-12', 'gcc-11', ...Array.from({ length: 10 }, (_, older) => `clang-${22 - older}`)];

export const languageOfFile = (file: string): Language | undefined => EXTENSIONS[extname(file).toLowerCase()];

export const languageOfChoice = (choice: ToolchainChoice): Language => (choice.kind === 'c' ? 'c' : 'panda');

/** The toolchain that the flags name, if they name one. */
export function namedToolchain({ arkBuild, cc, dumps }: ToolchainRequest): ToolchainChoice | undefined {
  const named: (ToolchainChoice | undefined)[] = [
    arkBuild === undefined ? undefined : { kind: 'ark', build: arkBuild },
    cc && { kind: 'c', command: cc },
    dumps === undefined ? undefined : { kind: 'recorded', dumps },
  ];
  const [first, second] = named.filter((choice) => choice !== undefined);
  if (second) throw new UserError('give only one of --ark-build, --cc and --dumps');
  return first;
}

function machineCompiler(env: NodeJS.ProcessEnv): Chosen | undefined {
  const command = env.CC?.split(/\s+/).filter(Boolean) ?? [];
  if (command.length > 0) return { choice: { kind: 'c', command }, why: `the C compiler in CC (${command.join(' ')})` };
  const found = [...C_COMPILERS, ...VERSIONED_C_COMPILERS].find((name) => findProgram(name, env));
  return found ? { choice: { kind: 'c', command: [found] }, why: `this machine's C compiler (${found})` } : undefined;
}

function noCompiler(language: Language | undefined): UserError {
  if (language === 'c') return new UserError('found no C compiler: install gcc or clang, or name one with --cc');
  const nearby = relative('.', packagePath('examples', 'ark'));
  const examples = nearby.startsWith('..') ? packagePath('examples', 'ark') : nearby;
  const missing =
    language === 'panda'
      ? 'Panda assembly needs ARK: give --ark-build DIR or set ARK_BUILD'
      : 'found no compiler: install gcc or clang, or give --cc COMMAND or --ark-build DIR';
  return new UserError(
    `${missing}. Recorded dumps need no compiler: try "fenceline check TEST --dumps DIR" on the example in ${examples}`,
  );
}

/** The named toolchain; else ARK if `ARK_BUILD` is set; else the machine's C compiler. */
export function chooseToolchain(request: ToolchainRequest, language?: Language, env = process.env): Chosen {
  const named = namedToolchain(request);
  if (named) return { choice: named };
  if (language !== 'c' && env.ARK_BUILD) {
    return { choice: { kind: 'ark', build: env.ARK_BUILD }, why: 'the ARK build in ARK_BUILD' };
  }
  const found = language === 'panda' ? undefined : machineCompiler(env);
  if (!found) throw noCompiler(language);
  return found;
}

/** Every worker thread pays for what it loads, so each loads only the one toolchain. */
export async function createToolchain(choice: ToolchainChoice, settings: ToolchainSettings): Promise<Toolchain> {
  switch (choice.kind) {
    case 'ark':
      return (await import('./ark/index.js')).createArkToolchain(choice.build, settings);
    case 'recorded':
      return (await import('./ark/index.js')).createRecordedArk(choice.dumps);
    case 'c':
      return (await import('./c-compiler.js')).createCToolchain([...choice.command], settings);
  }
}
