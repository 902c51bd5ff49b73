import { readManaged } from '../../../../machine/index.js';
import { type Arch, eventsOf, type MemoryEvent, type Program, type Statement } from '../../../../program/index.js';
import type { Graph } from '../ir/dump.js';
import { withNarrowParameters } from '../ir/parameters.js';
import { bitsInHeap } from '../ir/values.js';
import type { TestReader } from '../reader.js';
import type { Layout } from '../source/layout.js';
import type { SourceFunction } from '../source/source.js';
import type { Piece } from './disassembly.js';
import { ADDRESS_WIDTH, heapCell, heapHook, withExactExits } from './heap-view.js';
import { summarise } from './summaries.js';
import { passedAs, treatmentsIn } from './treatments.js';

const THREAD_REGISTERS: Readonly<Record<Arch, string>> = { arm64: 'x28', x86_64: 'r15' };

export interface Method {
  readonly reader: TestReader;
  readonly declared: SourceFunction;
  readonly arch: Arch;
  /** The last IR. */
  readonly graph: Graph;
  readonly pieces: readonly Piece[];
  /** It is compiled for on-stack replacement. */
  readonly isOsr: boolean;
}

/**
 * Gives each access and call of the machine code the field, line and kind of the IR's event that it was emitted for.
 * Its address, value and order stay its own, so a wrong guess here can only make the comparison fail.
 */
function named(code: Program, view: Program, { graph, pieces }: Method): Program {
  const events = new Map<number | undefined, MemoryEvent[]>();
  for (const event of eventsOf(view)) events.set(event.dumpLine, [...(events.get(event.dumpLine) ?? []), event]);
  const meant = new Map<number | undefined, MemoryEvent[]>();
  for (const { id, lines } of pieces) {
    const instruction = graph.instructions.get(id ?? -1);
    const own = [...((instruction && events.get(instruction.dumpLine)) ?? [])];
    for (const { dumpLine } of lines) meant.set(dumpLine, own);
  }
  const name = (statement: Statement): Statement => {
    if (statement.op !== 'load' && statement.op !== 'store' && statement.op !== 'update' && statement.op !== 'call')
      return statement;
    const own = meant.get(statement.dumpLine) ?? [];
    // The halves of a pair come in order.
    const event = own.length > 1 ? own.shift() : own[0];
    if (statement.op === 'call' && event?.op === 'call') return { ...statement, line: event.line, kind: event.kind };
    if (statement.op === 'call' || !event || !('location' in event))
      return { op: 'unknown', reason: `\`${statement.text}\` stands for nothing in the IR` };
    const { address, width } = statement.location;
    const location = heapCell(event.location.space, address, width);
    const declared = event.order !== 'plain' && statement.op !== 'update' && { declaredVolatile: true };
    return { ...statement, ...declared, location, line: event.line, label: event.label };
  };
  return { ...code, blocks: code.blocks.map((block) => ({ ...block, statements: block.statements.map(name) })) };
}

/** A method's machine code as a program, and its last IR in the same terms. */
export function readWhole(method: Method, layout: Layout): { reference: Program; subject: Program } {
  const { reader, declared, arch, graph, pieces } = method;
  const returned = graph.signature.slice(0, graph.signature.indexOf(' '));
  const result = returned === 'void' ? undefined : passedAs(returned);
  const treatmentOf = treatmentsIn(graph, reader.contextOf(declared, graph));
  const alone = reader.readAlone(declared, graph, { hook: heapHook(graph, layout, treatmentOf) });
  const reference = withExactExits(withNarrowParameters(alone, declared, bitsInHeap), result?.width);
  const code = readManaged(arch, {
    name: reference.name,
    parameters: reference.parameters.map((parameter, index) => ({
      ...parameter,
      ...passedAs(declared.parameters[index] ?? ''),
    })),
    returnWidth: result?.width,
    returnsFloat: result?.float,
    code: summarise(arch, graph, pieces, treatmentOf),
    borrowsFrame: method.isOsr,
    threadRegister: THREAD_REGISTERS[arch],
    addressWidth: ADDRESS_WIDTH,
  });
  return { reference, subject: named(code, reference, method) };
}
