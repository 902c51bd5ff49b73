import {
  binary,
  compare,
  constant,
  type Expr,
  type Location,
  resize,
  type Statement,
  type Variable,
  variable,
} from '../../../../program/index.js';
import { ARRAY_HEADER_BYTES } from '../source/layout.js';
import { fieldsOf, kindOf, type Site } from '../source/sites.js';
import type { Source } from '../source/source.js';
import { type Graph, type Instruction, immediatesOf } from './dump.js';
import {
  bitsOf,
  bytesInHeap,
  definition,
  input,
  isFloat,
  isPrimitive,
  isSigned,
  NotUnderstood,
  originOf,
  targetOf,
  widthOf,
} from './values.js';

export const LENGTH_SPACE = 'array length';

export function cell(space: string, type: string, object?: Expr, address = constant(0, 64)): Location {
  return {
    space,
    address,
    width: bitsOf(type),
    ...(object && { object }),
    ...(!isPrimitive(type) && { pointer: true }),
  };
}

/** Signed and unsigned elements share a space, since one bytecode stores both. */
export const spaceOfElements = (type: string) =>
  `${!isPrimitive(type) ? 'ref' : isFloat(type) ? type : `i${bitsOf(type)}`}[]`;

export function element(type: string, array: Expr, index: Expr): Location {
  const size = bitsOf(type) / 8;
  const wide = resize(index, 64, true);
  return cell(
    spaceOfElements(type),
    type,
    array,
    wide.op === 'const' ? constant(wide.value * BigInt(size), 64) : binary('mul', wide, constant(size, 64)),
  );
}

function plus(index: Expr, more: bigint): Expr {
  if (more === 0n) return index;
  return index.op === 'const' ? constant(index.value + more, 32) : binary('add', index, constant(more, 32));
}

/** AdjustRefs turns `array[i + n]` into `(array + header + n * size)[i]`. */
function adjusted(graph: Graph, instruction: Instruction): { array: Expr; first: Expr } {
  const base = definition(graph, instruction, 0);
  const isMoved = base.type === 'ptr' && (base.opcode === 'AddI' || base.opcode === 'SubI');
  const user = isMoved ? base : instruction;
  const moved = isMoved ? (immediatesOf(base)[0] ?? 0n) : 0n;
  const bytes = BigInt.asIntN(64, base.opcode === 'SubI' ? -moved : moved) - BigInt(ARRAY_HEADER_BYTES);
  const size = BigInt(bytesInHeap(instruction.type));
  const scale = Number(/Scale (\d)\b/.exec(instruction.operands)?.[1] ?? 0);
  if (definition(graph, user, 0).type !== 'ref' || bytes % size !== 0n || BigInt(2 ** scale) !== size)
    throw new NotUnderstood();
  return { array: input(graph, user, 0, 64), first: plus(input(graph, instruction, 1, 32), bytes / size) };
}

/** The elements of an array access, and the input that holds the first value to store. */
export function elementsOf(graph: Graph, instruction: Instruction) {
  const { opcode } = instruction;
  const fixed = opcode.endsWith('I');
  const { array, first } = opcode.includes('Array')
    ? {
        array: input(graph, instruction, 0, 64),
        first: plus(fixed ? constant(0, 32) : input(graph, instruction, 1, 32), immediatesOf(instruction)[0] ?? 0n),
      }
    : adjusted(graph, instruction);
  const indices = opcode.includes('Pair') ? [first, plus(first, 1n)] : [first];
  return { array, indices, firstValue: fixed ? 1 : 2 };
}

function elementCells(graph: Graph, instruction: Instruction) {
  const { array, indices, firstValue } = elementsOf(graph, instruction);
  return { cells: indices.map((index) => element(instruction.type, array, index)), firstValue };
}

/** A dump does not name a field that ARK resolves at run time. */
export function fieldNamesOf(instruction: Instruction, site: Site | undefined): string[] {
  const printed = fieldsOf(instruction);
  if (printed.length > 0) return printed;
  if (site === undefined) throw new NotUnderstood();
  return [site.name];
}

function fieldCells(graph: Graph, instruction: Instruction, site: Site | undefined) {
  const names = fieldNamesOf(instruction, site);
  const object = kindOf(instruction)?.endsWith('field') ? input(graph, instruction, 0, 64) : undefined;
  const cells = names.map((name) => cell(name, instruction.type, object));
  return { cells, firstValue: instruction.opcode === 'UnresolvedStoreStatic' ? 0 : 1 };
}

/** Between a register and a cell. ARK takes a boolean for 0 or 1, whatever was stored. */
const convert = (value: Expr, width: number, type: string) =>
  resize(type === 'b' ? compare('ne', value, constant(0, value.width)) : value, width, isSigned(type));

/** What one half of a paired load gives its `LoadPairPart`. */
export const partOf = (pair: Instruction, part: number): Variable =>
  variable(`v${pair.id}.${part}`, widthOf(pair.type));

/** The loads or stores of a field, static or array access. */
export function readAccess(
  graph: Graph,
  instruction: Instruction,
  sites: readonly (Site | undefined)[],
  source: Source,
): Statement[] {
  const { type } = instruction;
  const kind = kindOf(instruction) ?? '';
  const { cells, firstValue } = kind.endsWith('element')
    ? elementCells(graph, instruction)
    : fieldCells(graph, instruction, sites[0]);
  const unresolved = instruction.opcode.endsWith('Static') ? 'unresolved-static' : 'unresolved';
  const variant = /esolved/.test(instruction.opcode) ? unresolved : undefined;
  return cells.flatMap((location, part): Statement[] => {
    const order = source.fields.get(location.space)?.isVolatile ? 'seq_cst' : 'plain';
    const event = {
      ...originOf(instruction, sites[part]?.line),
      label: location.space,
      variant,
      location,
      order,
    } as const;
    if (kind.startsWith('store')) {
      const value = convert(input(graph, instruction, firstValue + part, widthOf(type)), location.width, type);
      return [{ ...event, op: 'store', value }];
    }
    const target = cells.length > 1 ? partOf(instruction, part) : targetOf(instruction);
    if (target.width === location.width) return [{ ...event, op: 'load', target }];
    const loaded = variable(`${target.name}.cell`, location.width);
    const value = convert(loaded, target.width, type);
    return [
      { ...event, op: 'load', target: loaded },
      { op: 'assign', target, value },
    ];
  });
}

export function readLength(graph: Graph, instruction: Instruction): Statement[] {
  const location = { ...cell(LENGTH_SPACE, 'i32', input(graph, instruction, 0, 64)), sharing: 'constant' } as const;
  const loaded = variable(`v${instruction.id}.cell`, 32);
  const target = targetOf(instruction);
  return [
    { ...originOf(instruction), op: 'load', target: loaded, location, order: 'plain', label: LENGTH_SPACE },
    { op: 'assign', target, value: resize(binary('and', loaded, constant(0x7fffffff, 32)), target.width) },
  ];
}
