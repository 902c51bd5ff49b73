import type { Arch } from '../../../program/index.js';
import { runProcess, UserError, withTemporaryFolder } from '../../../support/index.js';
import type { Toolchain, ToolchainSettings } from '../../toolchain.js';
import { passSources } from '../pass-sources.js';
import { TestReader } from '../read/reader.js';
import { byKey, keyOf } from '../read/source/signatures.js';
import { parseSource } from '../read/source/source.js';
import { readStages } from '../read/units.js';
import { assemblyOf, compileTests } from './batch.js';
import { bySignature, isFirstPass } from './dump-folder.js';
import { allDumps, firstDumps } from './runs.js';
import { findTool, ToolFailure, type Tools, Workspace } from './tools.js';

const BATCH_SIZE = 50;
/** Weak encodings show only on arm64. */
const PREFERRED_ARCHS: readonly Arch[] = ['arm64', 'x86_64'];
const PROBE = '.function void probe() {\n  return.void\n}\n';

/** Why these tools cannot be used, if they cannot. */
function probe(tools: Tools): Promise<string | undefined> {
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder);
    try {
      await workspace.assemble(PROBE);
      const filtered = tools.settings.flags.some((flag) => /^--(?:compiler-regex|paoc-methods-from-file)/.test(flag));
      return (await firstDumps(workspace)).length > 0 || filtered ? undefined : 'ark_aot writes no IR dumps';
    } catch (error) {
      if (error instanceof ToolFailure) return error.message;
      throw error;
    }
  });
}

async function findTools(buildFolder: string, settings: ToolchainSettings): Promise<Tools> {
  const [assembler, compiler] = [findTool(buildFolder, 'ark_asm'), findTool(buildFolder, 'ark_aot')];
  let problem: string | undefined;
  for (const arch of settings.arch ? [settings.arch] : PREFERRED_ARCHS) {
    const tools = { assembler, compiler, arch, settings };
    problem = await probe(tools);
    if (problem === undefined) return tools;
    if (!/arch|backend/i.test(problem)) break;
  }
  throw new UserError(`this build of ARK cannot compile an empty function: ${problem}`, buildFolder);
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
    compile: (tests) => compileTests(tools, tests),
    stages: (test) =>
      withTemporaryFolder(async (folder) => {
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
      }),
  };
}
