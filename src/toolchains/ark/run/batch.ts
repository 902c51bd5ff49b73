import { withoutForeignComments } from '../../../spec/index.js';
import { withTemporaryFolder } from '../../../support/index.js';
import type { Compilation, TestSource } from '../../toolchain.js';
import { signatureOf } from '../read/ir/dump.js';
import { TestReader } from '../read/reader.js';
import { byKey, keyOf } from '../read/source/signatures.js';
import { runsPastItsEnd } from '../read/source/sites.js';
import { parseSource, type Source } from '../read/source/source.js';
import { type Output, type PassDump, readCompilation, rejection } from '../read/units.js';
import { explainOptimiser, optimisedBytecode } from './bytecode.js';
import { NamelessDump } from './dump-folder.js';
import { type Merged, merge, taggedIn, withoutTags } from './merge.js';
import { firstDumps, lastOutputs, traceCrash, unfinishedMethod } from './runs.js';
import { causeIn, ToolFailure, type Tools, Workspace, withoutDebugLog } from './tools.js';

interface Job {
  readonly test: TestSource;
  readonly source: Source;
}

type Results = Map<TestSource, Compilation>;

const SANITIZER_REPORT = /Sanitizer|runtime error:/;

export const assemblyOf = ({ text }: TestSource) =>
  `${withoutForeignComments(text, 'panda').replace(/\r\n?/g, '\n')}\n`;

function read(
  tools: Tools,
  { source }: Job,
  firsts: readonly PassDump[],
  outputs: ReadonlyMap<string, Output>,
): Compilation {
  const found = byKey(outputs);
  try {
    return readCompilation(
      new TestReader(source, firsts),
      tools,
      (declared) =>
        found.get(keyOf(declared)) ?? {
          skipped: 'ARK did not try to compile it: its record does not load, or a flag leaves it out',
        },
    );
  } catch (error) {
    return rejection(error);
  }
}

const outputsFrom = ({ settings }: Tools, workspace: Workspace, firsts: readonly PassDump[]) =>
  settings.mode === 'bytecode' ? optimisedBytecode(workspace) : lastOutputs(workspace, firsts);

function assemblyError({ tool, result }: ToolFailure): { message: string; line: number | undefined } | undefined {
  if (tool !== 'ark_asm' || result.signal !== null || result.timedOut || SANITIZER_REPORT.test(result.stderr))
    return undefined;
  const output = result.stderr + result.stdout;
  const at = Math.max(0, output.indexOf('ERROR'));
  const [cause = '', place = ''] = output.slice(at).trim().split('\n', 2);
  const line = Number(/^\s*Line (\d+)/.exec(place)?.[1]) || undefined;
  return {
    message: `it does not assemble: ${cause.replace(/^ERROR: /, '') || `ark_asm exited with code ${result.code}`}`,
    line,
  };
}

async function explain(failure: ToolFailure, workspace: Workspace, source: Source): Promise<Compilation> {
  if (workspace.isOptimised) return explainOptimiser(failure, workspace);
  const log = workspace.log + withoutDebugLog(failure.result.stderr);
  const invalid = assemblyError(failure);
  if (invalid) return { status: 'rejected', ...invalid, log };
  // The assembler does not verify a test, and the compiler takes that for granted.
  if (/^IN .*inst_builder.*: GetDefinition/m.test(log)) {
    return {
      status: 'rejected',
      message: 'it is not valid bytecode: it reads a register or the accumulator before writing it',
      log,
    };
  }
  const open = source.functions.find(runsPastItsEnd);
  if (open)
    return {
      status: 'rejected',
      message: `it is not valid bytecode: the function ${open.name} can run past its end`,
      line: open.lastLine,
      log,
    };
  const hung = failure.result.timedOut;
  const trace = hung || failure.tool === 'ark_asm' ? undefined : await traceCrash(workspace);
  if (trace?.pass === 'IrBuilder' && trace.log.includes('GraphChecker')) {
    const message = `it is not valid bytecode: ARK's own check refuses it before any optimisation (${causeIn(trace.log)})`;
    return { status: 'rejected', message, log };
  }
  return { status: 'crashed', message: failure.message, hung, pass: trace?.pass, log };
}

function compileAlone(tools: Tools, job: Job): Promise<Compilation> {
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder);
    try {
      await workspace.assemble(assemblyOf(job.test));
      const firsts = await firstDumps(workspace);
      const compilation = read(tools, job, firsts, await outputsFrom(tools, workspace, firsts));
      return workspace.log === '' ? compilation : { ...compilation, log: workspace.log };
    } catch (error) {
      if (error instanceof ToolFailure) return explain(error, workspace, job.source);
      if (error instanceof NamelessDump) return rejection(error);
      throw error;
    }
  });
}

const untagged = (dump: PassDump): PassDump => ({ ...dump, text: withoutTags(dump.text) });

function outputsOf(position: number, outputs: ReadonlyMap<string, Output>): Map<string, Output> {
  const own = [...outputs].filter(([signature]) => taggedIn(signature) === position);
  return new Map(
    own.map(([signature, output]) => [
      withoutTags(signature),
      'skipped' in output
        ? { skipped: withoutTags(output.skipped) }
        : {
            ...output,
            last: untagged(output.last),
            machineCode: output.machineCode && withoutTags(output.machineCode),
          },
    ]),
  );
}

/** Fills in the results of a whole batch, or else of none. Then it names the likely cause, if it can. */
function tryBatch(
  tools: Tools,
  batch: Merged<Job>,
  results: Results,
): Promise<{ suspect: Job | undefined } | undefined> {
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder, batch.members.length);
    let firsts: PassDump[] = [];
    try {
      await workspace.assemble(batch.text);
      firsts = await firstDumps(workspace);
      const outputs = await outputsFrom(tools, workspace, firsts);
      if (SANITIZER_REPORT.test(workspace.log)) return { suspect: undefined };
      const positions = firsts.map(({ text }) => taggedIn(signatureOf(text) ?? ''));
      for (const [position, job] of batch.members.entries()) {
        const own = firsts.filter((_, index) => positions[index] === position).map(untagged);
        results.set(job.test, read(tools, job, own, outputsOf(position, outputs)));
      }
      return undefined;
    } catch (error) {
      if (error instanceof NamelessDump) return { suspect: undefined };
      if (!(error instanceof ToolFailure)) throw error;
      if (workspace.isOptimised) return { suspect: undefined };
      const line = assemblyError(error)?.line;
      const position =
        line === undefined ? taggedIn(unfinishedMethod(workspace, firsts) ?? '') : batch.owners[line - 1];
      return { suspect: batch.members[position ?? -1] };
    }
  });
}

/** A test is blamed only for what it does alone. After a failure the others go on in halves, in case there are more. */
async function compileJobs(tools: Tools, jobs: readonly Job[], results: Results): Promise<void> {
  const { merged, alone } = merge(jobs);
  for (const job of alone) results.set(job.test, await compileAlone(tools, job));
  for (const batch of merged) {
    const failed = await tryBatch(tools, batch, results);
    if (failed === undefined) continue;
    const rest = batch.members.filter((job) => job !== failed.suspect);
    const half = rest.length >> 1;
    for (const part of [failed.suspect ? [failed.suspect] : [], rest.slice(0, half), rest.slice(half)])
      await compileJobs(tools, part, results);
  }
}

export async function compileTests(tools: Tools, tests: readonly TestSource[]): Promise<Compilation[]> {
  const results: Results = new Map();
  const jobs = tests.flatMap((test) => {
    try {
      return [{ test, source: parseSource(test.text, test.path) }];
    } catch (error) {
      results.set(test, rejection(error));
      return [];
    }
  });
  await compileJobs(tools, jobs, results);
  return tests.flatMap((test) => results.get(test) ?? []);
}
