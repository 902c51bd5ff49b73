import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DISASSEMBLY_FILE, splitMethods } from '../read/code/disassembly.js';
import { signatureOf } from '../read/ir/dump.js';
import type { Output, PassDump } from '../read/units.js';
import { CHANGE_FLAGS, EVENTS_FILE, readChanges, STATISTICS_FILE } from './changes.js';
import { bySignature, type DumpFile, isFirstPass, isLastPass, listDumps, readDump } from './dump-folder.js';
import { causeIn, ToolFailure, type Workspace, withoutDebugLog } from './tools.js';

/** With no room for code, ARK stops right after it has built a graph. */
const FIRST_DUMP_ONLY = [
  '--compiler-non-optimizing=true',
  '--compiler-max-gen-code-size=0',
  '--compiler-allow-backend-failures=true',
  '--compiler-ignore-failures=true',
];
const MAX_PATTERN_LENGTH = 30_000;
/** Each explanation costs a run. */
const MAX_EXPLAINED_REFUSALS = 20;

const nameIn = (signature: string) => signature.slice(signature.indexOf(' ') + 1, signature.indexOf('('));

function onlyMethods(signatures: readonly string[]): string[] {
  const pattern = signatures.map((signature) => nameIn(signature).replace(/[^\w:]/g, '.')).join('|');
  return pattern.length <= MAX_PATTERN_LENGTH ? [`--compiler-regex=${pattern}`] : [];
}

function dumpsIn(workspace: Workspace, name: string, wanted: (file: DumpFile) => boolean): PassDump[] {
  const folder = join(workspace.folder, name);
  const files = existsSync(folder) ? listDumps(folder).filter((file) => !file.inlined && wanted(file)) : [];
  return files.map((file) => ({ ...readDump(file), file: `ARK's ${file.pass} dump` }));
}

/** The `IrBuilder` dump of each method, in the order in which ARK compiles them. */
export async function firstDumps(workspace: Workspace, folder = 'first'): Promise<PassDump[]> {
  workspace.log += await workspace.compile([...FIRST_DUMP_ONLY, `--compiler-dump:folder=${folder}`]);
  return dumpsIn(workspace, folder, isFirstPass);
}

/** Compiles without optimising. Gives whether ARK wrote any dump, and its disassembly. */
export async function plainRun(workspace: Workspace): Promise<{ dumped: boolean; disassembly: string }> {
  await workspace.compile([
    '--compiler-non-optimizing=true',
    '--compiler-dump:folder=plain',
    `--compiler-disasm-dump:single-file,file-name=${DISASSEMBLY_FILE}`,
  ]);
  return { dumped: dumpsIn(workspace, 'plain', isFirstPass).length > 0, disassembly: workspace.read(DISASSEMBLY_FILE) };
}

export async function allDumps(workspace: Workspace): Promise<PassDump[]> {
  await workspace.compile(['--compiler-ignore-failures=true', '--compiler-dump:folder=all']);
  return dumpsIn(workspace, 'all', () => true);
}

/** ARK skips a method in silence, unless it is told to warn and to stop. */
async function explainRefusal(workspace: Workspace, signature: string): Promise<string | undefined> {
  const flags = [...onlyMethods([signature]), '--compiler-ignore-failures=false', '--log-level=warning'];
  const log = await workspace.compile(flags).catch((error: unknown) => {
    if (error instanceof ToolFailure) return error.result.stderr;
    throw error;
  });
  return causeIn(
    log
      .split('\n')
      .filter((line) => /[FEW]\/compiler: (?!PAOC: Class)/.test(line))
      .join('\n'),
  );
}

/** Optimises every method, and returns what ARK left of each of `firsts`, by signature. */
export async function lastOutputs(workspace: Workspace, firsts: readonly PassDump[]): Promise<Map<string, Output>> {
  const log = await workspace.compile([
    '--compiler-ignore-failures=true',
    '--compiler-dump:folder=last,final',
    `--compiler-disasm-dump:single-file,file-name=${DISASSEMBLY_FILE}`,
    ...CHANGE_FLAGS,
  ]);
  workspace.log += withoutDebugLog(log);
  const machineCode = splitMethods(workspace.read(DISASSEMBLY_FILE));
  const changes = readChanges(workspace.read(EVENTS_FILE), workspace.read(STATISTICS_FILE), log);
  const lasts = bySignature(dumpsIn(workspace, 'last', isLastPass));
  // `final` dumps nothing for a method that needs no frame.
  const frameless = [...machineCode.keys()].filter((signature) => !lasts.has(signature));
  if (frameless.length > 0) {
    await workspace.compile([
      ...onlyMethods(frameless),
      '--compiler-ignore-failures=true',
      '--compiler-dump:folder=frameless',
    ]);
    for (const [signature, dumps] of bySignature(dumpsIn(workspace, 'frameless', isLastPass)))
      lasts.set(signature, dumps);
  }
  const outputs = new Map<string, Output>();
  let explained = 0;
  for (const signature of bySignature(firsts).keys()) {
    const [last, code] = [lasts.get(signature)?.at(-1), machineCode.get(signature)];
    if (last && code) {
      outputs.set(signature, {
        last,
        machineCode: code,
        changedBy: [...(changes.get(nameIn(signature)) ?? [])].sort(),
      });
    } else if (last || code) {
      outputs.set(signature, { skipped: `ARK wrote no ${last ? 'disassembly' : 'last dump'} of it` });
    } else {
      const cause = explained++ < MAX_EXPLAINED_REFUSALS ? await explainRefusal(workspace, signature) : undefined;
      outputs.set(signature, { skipped: `ARK refused to compile it${cause ? `: ${cause}` : ''}` });
    }
  }
  return outputs;
}

/** The method that an optimising run was at when it ended: the first that it wrote no statistics for. */
export function unfinishedMethod(workspace: Workspace, firsts: readonly PassDump[]): string | undefined {
  const statistics = workspace.read(STATISTICS_FILE);
  return firsts.map(({ text }) => signatureOf(text)).find((signature) => !statistics.includes(`"${signature}"`));
}

/** Runs a crashing test again, with its graph checked after each pass, to learn the pass. Only debug builds tell. */
export async function traceCrash(workspace: Workspace): Promise<{ pass: string | undefined; log: string } | undefined> {
  const flags = ['--compiler-check-final=false', '--log-level=debug', '--log-components=compiler', '--compiler-log=pm'];
  try {
    await workspace.compile(flags);
    return undefined;
  } catch (error) {
    if (!(error instanceof ToolFailure)) throw error;
    // Analyses that a pass starts are indented with dots.
    const started = error.result.stderr.match(/(?<=Run pass: )[A-Z]\w*$/gm) ?? [];
    const pass = started.findLast(
      (pass) => !/^(?:RPO|DominatorTree|LinearOrder|Liveness\w*|(?!Escape)\w*Analysis)$/.test(pass),
    );
    return { pass, log: withoutDebugLog(error.result.stderr) };
  }
}
