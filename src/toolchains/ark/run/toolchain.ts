import type { Arch } from '../../../program/index.js';
import { runProcess, UserError, withTemporaryFolder } from '../../../support/index.js';
import type { Stage, TestSource, Toolchain, ToolchainSettings, Unit } from '../../toolchain.js';
import { passSources } from '../pass-sources.js';
import { layoutOfBuild, PROBE } from '../read/code/offsets.js';
import { TestReader } from '../read/reader.js';
import { byKey, keyOf } from '../read/source/signatures.js';
import { parseSource } from '../read/source/source.js';
import { readStages } from '../read/units.js';
import { assemblyOf, compileTests } from './batch.js';
import { bySignature, isFirstPass } from './dump-folder.js';
import { allDumps, plainRun } from './runs.js';
import { findTool, plainCommands, ToolFailure, type Tools, Workspace } from './tools.js';

const BATCH_SIZE = 125;
/** Weak encodings show only on arm64. */
const PREFERRED_ARCHS: readonly Arch[] = ['arm64', 'x86_64'];
/** The passes that can leave a new object without its barrier, likeliest first. No dump shows barriers. */
const SWITCHES: Readonly<Record<string, string>> = {
  OptimizeMemoryBarriers: '--compiler-optimize-memory-barriers=false',
  EscapeAnalysis: '--compiler-scalar-replacement=false',
  Scheduler: '--compiler-scheduling=false',
  MemoryCoalescing: '--compiler-memory-coalescing=false',
  Inline: '--compiler-inlining=false',
};
const CPU_FEATURES = [[], ['--compiler-cpu-features=none'], ['--compiler-cpu-features=crc32,jscvt,atomics']];

/** The tools with what a first run shows of them, or why they cannot be used. */
function probe(tools: Tools): Promise<Tools | string> {
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder);
    try {
      await workspace.assemble(PROBE);
      const { dumped, disassembly } = await plainRun(workspace);
      const filtered = tools.settings.flags.some((flag) => /^--(?:compiler-regex|paoc-methods-from-file)/.test(flag));
      return dumped || filtered ? { ...tools, layout: layoutOfBuild(disassembly) } : 'ark_aot writes no IR dumps';
    } catch (error) {
      if (error instanceof ToolFailure) return error.message;
      throw error;
    }
  });
}

async function findTools(buildFolder: string, settings: ToolchainSettings): Promise<Tools> {
  if (settings.mode === 'osr' && settings.arch === 'x86_64')
    throw new UserError('ARK has on-stack replacement only for arm64, so --mode osr cannot go with --arch x86_64');
  const [assembler, compiler] = [findTool(buildFolder, 'ark_asm'), findTool(buildFolder, 'ark_aot')];
  const archs = PREFERRED_ARCHS.filter((arch) => arch === 'arm64' || settings.mode !== 'osr');
  let problem = '';
  for (const arch of settings.arch ? [settings.arch] : archs) {
    const probed = await probe({ assembler, compiler, arch, settings });
    if (typeof probed !== 'string') return probed;
    problem = probed;
    if (!/arch|backend/i.test(problem)) break;
  }
  throw new UserError(`this build of ARK cannot compile the simplest function: ${problem}`, buildFolder);
}

async function unitsOf(tools: Tools, test: TestSource): Promise<readonly Unit[]> {
  const [compilation] = await compileTests(tools, [test]);
  return compilation?.status === 'compiled' ? compilation.units : [];
}

async function stagesOf(tools: Tools, test: TestSource): Promise<Map<string, Stage[]>> {
  if (tools.settings.mode === 'bytecode')
    return new Map(
      (await unitsOf(tools, test)).map(({ name, reference, subjects }) => [name, [reference, ...subjects]]),
    );
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder);
    try {
      await workspace.assemble(assemblyOf(test));
      const all = await allDumps(workspace);
      const dumps = byKey(bySignature(all));
      const reader = new TestReader(parseSource(test.text, test.path), all.filter(isFirstPass));
      return readStages(reader, (declared) => dumps.get(keyOf(declared)) ?? []);
    } catch (error) {
      if (error instanceof ToolFailure) return new Map();
      throw error;
    }
  });
}

/** Runs the `ark_asm` and `ark_aot` of a build. Throws a `UserError` if they are missing or do not work. */
export async function createArkToolchain(buildFolder: string, settings: ToolchainSettings): Promise<Toolchain> {
  const tools = await findTools(buildFolder, settings);
  const { stdout, stderr } = await runProcess(tools.assembler, ['--version'], settings);
  return {
    name: 'ark',
    language: 'panda',
    arch: tools.arch,
    version: `ark ${/Ark version (\S+)/.exec(stdout + stderr)?.[1] ?? '(unknown version)'}`,
    batchSize: BATCH_SIZE,
    passSources,
    variants: tools.arch === 'arm64' ? { features: CPU_FEATURES } : {},
    plainCommands: (flags, mode) => plainCommands(tools.arch, [...settings.flags, ...flags], mode),
    compile: (tests) => compileTests(tools, tests),
    stages: (test) => stagesOf(tools, test),
    switches: Object.keys(SWITCHES),
    without(test, passes) {
      const flags = [...settings.flags, ...passes.flatMap((pass) => SWITCHES[pass] ?? [])];
      return unitsOf({ ...tools, settings: { ...settings, flags } }, test);
    },
  };
}
