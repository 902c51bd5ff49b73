import type { Arch } from '../program/index.js';
import { runProcess, UserError } from '../support/index.js';
import { type Compiler, createToolchain } from './c/index.js';
import { clang } from './clang/index.js';
import { gcc } from './gcc/index.js';
import type { Toolchain, ToolchainSettings } from './toolchain.js';

const TRIPLES: Readonly<Record<Arch, string>> = { arm64: 'aarch64-linux-gnu', x86_64: 'x86_64-linux-gnu' };
const OLDEST = { clang: 13, gcc: 11 } as const;
const GCC_NAME = /(?<=^|\/)(?:\w+-linux-gnu-)?g?cc(-[\d.]+)?$/;
const PROBE_TIMEOUT_MS = 30_000;

type Macros = ReadonlyMap<string, string>;

/** The predefined macros tell the compiler, its version and its target under these very flags. */
async function probe([program = '', ...flags]: readonly string[], settings: ToolchainSettings): Promise<Macros> {
  const timeoutMs = Math.max(settings.timeoutMs, PROBE_TIMEOUT_MS);
  const result = await runProcess(program, [...flags, '-dM', '-E', '-x', 'c', '-'], {
    timeoutMs,
    signal: settings.signal,
  });
  if (result.timedOut) throw new UserError(`${program} does not answer within ${timeoutMs / 1000} s`);
  if (result.code !== 0) {
    const lines = result.stderr.trim().split('\n');
    const cause =
      lines.find((line) => line.includes('error')) || lines[0] || (result.signal ?? `exit code ${result.code}`);
    throw new UserError(`${program} fails on an empty file: ${cause}`);
  }
  return new Map(
    [...result.stdout.matchAll(/^#define (\w+) (.*)$/gm)].map(([, name = '', value = '']) => [name, value]),
  );
}

function archOf(macros: Macros): Arch | undefined {
  if (!macros.has('__LP64__') || !macros.has('__ELF__')) return undefined;
  if (macros.has('__x86_64__')) return 'x86_64';
  return macros.has('__AARCH64EL__') ? 'arm64' : undefined;
}

/** The command that compiles for `arch`: clang takes a flag, and GCC has a sibling named after the target. */
function retarget(command: readonly string[], isClang: boolean, arch: Arch): string[] {
  if (isClang) {
    const named = command.find((flag) => flag === '-target' || flag.startsWith('--target='));
    if (named) throw new UserError(`the compiler flag ${named} contradicts the architecture ${arch}`);
    return [...command, `--target=${TRIPLES[arch]}`];
  }
  // A launcher such as ccache may stand before the compiler.
  const position = command.findIndex((word) => GCC_NAME.test(word));
  return command.map((word, index) => (index === position ? word.replace(GCC_NAME, `${TRIPLES[arch]}-gcc$1`) : word));
}

async function identify(given: readonly string[], settings: ToolchainSettings): Promise<Compiler> {
  let command = given;
  const wanted = settings.arch;
  // Flags for the wanted target, such as -march, may be refused until the compiler has been switched to it.
  const firstFlag = given.findIndex((word) => word.startsWith('-'));
  let macros = await probe(command, settings).catch(async (error: unknown) => {
    if (!wanted || !(error instanceof UserError)) throw error;
    const bare = await probe(given.slice(0, firstFlag), settings);
    if (archOf(bare) === wanted) throw error;
    return bare;
  });
  const name = macros.has('__clang__') ? 'clang' : 'gcc';
  if (!macros.has('__clang__') && !macros.has('__GNUC__')) throw new UserError(`${given[0]} is neither clang nor GCC`);
  if (wanted && archOf(macros) !== wanted) {
    command = retarget(command, name === 'clang', wanted);
    macros = await probe(command, settings).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${given[0]} does not compile for ${wanted}, and ${error.message}`);
    });
  }
  const arch = archOf(macros);
  if (!arch || (wanted && arch !== wanted))
    throw new UserError(`${command[0]} does not compile for 64-bit ELF on ${wanted ?? 'x86_64 or arm64'}`);
  const parts =
    name === 'clang' ? ['clang_major', 'clang_minor', 'clang_patchlevel'] : ['GNUC', 'GNUC_MINOR', 'GNUC_PATCHLEVEL'];
  const numbers = parts.map((part) => Number(macros.get(`__${part}__`)));
  const [major = 0] = numbers;
  const version = `${name} ${numbers.join('.')}`;
  if (!(major >= OLDEST[name])) throw new UserError(`${version} is too old: ${name} ${OLDEST[name]} is needed`);
  const dialect =
    name === 'clang' ? clang() : gcc({ command, arch, major, signedChar: !macros.has('__CHAR_UNSIGNED__') });
  return { ...dialect, name, version, arch, command };
}

/** `command` is clang or GCC with any flags. It optimises with `-O2` unless a flag says otherwise. */
export async function createCToolchain(command: readonly string[], settings: ToolchainSettings): Promise<Toolchain> {
  if (!command[0]) throw new UserError('the compiler command is empty');
  const words = [...command, ...settings.flags];
  const optimising = words.some((word) => /^-O(\d*|s|z|g|fast)$/.test(word)) ? words : [...words, '-O2'];
  return createToolchain(await identify(optimising, settings), settings);
}
