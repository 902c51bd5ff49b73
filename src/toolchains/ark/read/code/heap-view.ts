// The last IR in the terms of its machine code: references are 32-bit numbers, every access has an address,
// and no call is followed.
import {
  type Block,
  binary,
  constant,
  type Expr,
  type Location,
  type Order,
  opaque,
  type Program,
  resize,
  type Statement,
  variable,
} from '../../../../program/index.js';
import { elementsOf, fieldNamesOf, LENGTH_SPACE, partOf, spaceOfElements } from '../ir/accesses.js';
import { syncKindOfCall } from '../ir/calls.js';
import type { Graph, Instruction } from '../ir/dump.js';
import type { Context, Hook } from '../ir/translate.js';
import { bitsInHeap, bytesInHeap, input, isSigned, NotUnderstood, originOf, targetOf } from '../ir/values.js';
import { ARRAY_HEADER_BYTES, type Layout, LENGTH_OFFSET } from '../source/layout.js';
import { kindOf } from '../source/sites.js';
import { passedAs, type Treatment } from './treatments.js';

export const ADDRESS_WIDTH = 32;

/** Aligned accesses of one field or element type meet only where their addresses are equal. */
export const heapCell = (space: string, address: Expr, width: number): Location => ({
  space,
  object: resize(address, 64),
  address: constant(0, 64),
  width,
  ...(space === LENGTH_SPACE && { sharing: 'constant' }),
});

const plus = (base: Expr, offset: number) => binary('add', base, constant(offset, ADDRESS_WIDTH));

interface Cell {
  readonly space: string;
  readonly address: Expr;
  readonly variant?: string | undefined;
}

/** From here on an offset fits no instruction, and the encoder takes another way. */
const FAR = 4096;

function cellsOf(graph: Graph, instruction: Instruction, context: Context, layout: Layout): Cell[] {
  const { opcode, type, id } = instruction;
  const at = (index: number) => input(graph, instruction, index, ADDRESS_WIDTH);
  if (opcode === 'LenArray') return [{ space: LENGTH_SPACE, address: plus(at(0), LENGTH_OFFSET) }];
  if (kindOf(instruction)?.endsWith('element')) {
    const { array, indices } = elementsOf(graph, instruction);
    const start = plus(resize(array, ADDRESS_WIDTH), ARRAY_HEADER_BYTES);
    const size = constant(bytesInHeap(type), ADDRESS_WIDTH);
    return indices.map((index) => ({
      space: spaceOfElements(type),
      address: binary('add', start, binary('mul', index, size)),
    }));
  }
  return fieldNamesOf(instruction, context.located.get(id)?.[0]).map((space) => {
    if (opcode.endsWith('ResolvedObjectFieldStatic')) return { space, address: at(0) };
    if (opcode.endsWith('ResolvedObjectField'))
      return { space, address: binary('add', at(0), at(opcode.startsWith('Load') ? 1 : 2)) };
    const offset = layout.offsetOf(space);
    if (offset === undefined) throw new NotUnderstood(`the offset of ${space}`);
    return { space, address: plus(at(0), offset), variant: offset >= FAR ? 'far' : undefined };
  });
}

function accessesOf(graph: Graph, instruction: Instruction, context: Context, layout: Layout): Statement[] {
  const { type, id } = instruction;
  const kind = kindOf(instruction);
  const cells = cellsOf(graph, instruction, context, layout);
  const width = bitsInHeap(type);
  return cells.flatMap(({ space, address, variant }, part): Statement[] => {
    const order: Order = context.source.fields.get(space)?.isVolatile ? 'seq_cst' : 'plain';
    const origin = originOf(instruction, context.located.get(id)?.[part]?.line);
    const event = { ...origin, variant, label: space, location: heapCell(space, address, width), order };
    if (kind?.startsWith('store')) {
      const first = kind.endsWith('element') ? elementsOf(graph, instruction).firstValue : 1;
      return [{ ...event, op: 'store', value: input(graph, instruction, first + part, width) }];
    }
    const target = cells.length > 1 ? partOf(instruction, part) : targetOf(instruction);
    const loaded = variable(`${target.name}.cell`, width);
    return [
      { ...event, op: 'load', target: loaded },
      { op: 'assign', target, value: resize(loaded, target.width, isSigned(type)) },
    ];
  });
}

export const hasResult = ({ type }: Instruction) => type !== '' && type !== 'void';

function summarised(graph: Graph, instruction: Instruction, treatment: Treatment, line?: number): Statement[] {
  const { type, opcode } = instruction;
  const target = targetOf(instruction);
  const assign = (value: Expr): Statement => ({
    op: 'assign',
    target,
    value: resize(value, target.width, isSigned(type)),
  });
  if (treatment.kind === 'constant') return [assign(constant(treatment.value, ADDRESS_WIDTH))];
  if (!('args' in treatment)) return [];
  const args = treatment.args.map(({ index, width }) => input(graph, instruction, index, width));
  if (treatment.kind === 'function') return [assign(opaque(treatment.name, Math.max(32, bitsInHeap(type)), args))];
  const { callee } = treatment;
  const kind = syncKindOfCall(opcode, `Object.${callee}`);
  const call = { ...originOf(instruction, line), op: 'call', callee, label: callee, kind, args } as const;
  if (!hasResult(instruction) || kindOf(instruction) === 'store-static') return [call];
  const result = variable(`${target.name}.result`, passedAs(type).width);
  return [{ ...call, target: result }, assign(result)];
}

export function heapHook(graph: Graph, layout: Layout, treatmentOf: (instruction: Instruction) => Treatment): Hook {
  return (instruction, context, out, readAsUsual) => {
    const treatment = treatmentOf(instruction);
    const line = context.located.get(instruction.id)?.[0]?.line;
    if (treatment.kind === 'exact' || instruction.opcode === 'Constant') readAsUsual();
    else if (treatment.kind === 'access') out.add(...accessesOf(graph, instruction, context, layout));
    else out.add(...summarised(graph, instruction, treatment, line));
  };
}

/** The verifier lets code deoptimise anywhere, but machine code has to leave just where its IR does. */
export function withExactExits(program: Program, returnWidth: number | undefined): Program {
  const blocks = program.blocks.map(({ label, statements, end }): Block => {
    const value = end.op === 'return' && end.value && returnWidth && resize(end.value, returnWidth);
    return {
      label,
      statements: statements.map((each) => (each.op === 'check' ? { ...each, otherwise: 'throw' } : each)),
      end: end.op === 'deoptimize' ? { ...end, op: 'throw' } : { ...end, ...(value && { value }) },
    };
  });
  return { ...program, blocks };
}
