import type { Arch, Program } from '../../../program/index.js';
import { UserError } from '../../../support/index.js';
import type { Compilation, Stage, Unit } from '../../toolchain.js';
import { readMachineCode } from './code/check.js';
import { hasMergedBarriers } from './code/construction.js';
import { piecesOf } from './code/disassembly.js';
import type { BuildLayout } from './code/offsets.js';
import { parseDump } from './ir/dump.js';
import type { Dump, TestReader } from './reader.js';
import type { SourceFunction } from './source/source.js';

export interface PassDump extends Dump {
  readonly pass: string;
  readonly index?: number | undefined;
}

/** What ARK left for one function. The bytecode optimiser leaves no machine code. */
export type Output =
  | {
      readonly last: PassDump;
      readonly machineCode?: string | undefined;
      readonly changedBy?: readonly string[] | undefined;
    }
  | { readonly skipped: string };

/** The address in a dump's first line changes from run to run. */
const steady = (text: string) => text.replace(/^(Method: .*) 0x[\da-f]+$/m, '$1');

function lazyStage({ pass, index, text }: PassDump, read: () => Program): Stage {
  let program: Program | undefined;
  return {
    pass,
    index,
    text: steady(text),
    get program() {
      program ??= read();
      return program;
    },
  };
}

/** A dump in between may catch a pass half done. Then it shows nothing, and the search goes on to the next. */
function readBetween(reader: TestReader, declared: SourceFunction, dump: Dump): Program {
  try {
    return reader.link(declared, reader.readAlone(declared, parseDump(dump.text, dump.file)));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const statements = [{ op: 'unknown', reason: error.message } as const];
    return { ...reader.reference(declared), blocks: [{ label: 'unread', statements, end: { op: 'unreachable' } }] };
  }
}

export function readStages(
  reader: TestReader,
  dumpsOf: (declared: SourceFunction) => readonly PassDump[],
): Map<string, Stage[]> {
  return new Map(
    reader.calls.functions.map((declared) => [
      reader.calls.nameOf(declared),
      dumpsOf(declared).map((dump, position) =>
        lazyStage(dump, () => (position === 0 ? reader.reference(declared) : readBetween(reader, declared, dump))),
      ),
    ]),
  );
}

/** The code that a compiler makes, and how it lays objects out if that is known. */
export interface Target {
  readonly arch: Arch;
  readonly layout?: BuildLayout | undefined;
}

function readUnit(
  reader: TestReader,
  declared: SourceFunction,
  { arch, layout }: Target,
  output: Exclude<Output, { skipped: string }>,
): Unit {
  const { last, machineCode, changedBy } = output;
  const graph = parseDump(last.text, last.file);
  const alone = reader.readAlone(declared, graph, { rewritten: machineCode === undefined });
  const reference = reader.reference(declared, alone);
  const method = { reader, declared, arch, graph, pieces: piecesOf(machineCode ?? '') };
  return {
    name: reader.calls.nameOf(declared),
    reference: { pass: 'IrBuilder', text: steady(reader.referenceDump(declared)?.text ?? ''), program: reference },
    subjects: [{ pass: last.pass, index: last.index, text: steady(last.text), program: reader.link(declared, alone) }],
    encoding: machineCode === undefined ? undefined : readMachineCode(method, alone, machineCode, layout),
    changedBy: changedBy && hasMergedBarriers(method) ? [...changedBy, 'OptimizeMemoryBarriers'] : changedBy,
  };
}

export function rejection(error: unknown): Compilation {
  if (!(error instanceof UserError)) throw error;
  return {
    status: 'rejected',
    message: error.reason,
    ...(error.file !== undefined && { file: error.file }),
    line: error.line,
  };
}

/** Throws a `UserError` if a dump is damaged. */
export function readCompilation(
  reader: TestReader,
  target: Target,
  outputOf: (declared: SourceFunction) => Output | undefined,
): Compilation {
  const units: Unit[] = [];
  const skipped: { name: string; line: number; reason: string }[] = [];
  for (const declared of reader.calls.functions) {
    const output = outputOf(declared);
    if (output === undefined) continue;
    if ('skipped' in output)
      skipped.push({ name: reader.calls.nameOf(declared), line: declared.line, reason: output.skipped });
    else units.push(readUnit(reader, declared, target, output));
  }
  if (units.length + skipped.length === 0) throw new UserError('the test has no function with a body');
  return { status: 'compiled', arch: target.arch, units, skipped };
}
