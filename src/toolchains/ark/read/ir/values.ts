import { constant, type Expr, type Origin, resize, type Variable, variable } from '../../../../program/index.js';
import { type Graph, type Instruction, immediatesOf } from './dump.js';
import { floatLiteral } from './floats.js';

/** Thrown for an instruction that cannot be read. It becomes an `unknown` statement. */
export class NotUnderstood extends Error {}

const BITS: Readonly<Record<string, number>> = {
  b: 8,
  u1: 8,
  i8: 8,
  u8: 8,
  i16: 16,
  u16: 16,
  i32: 32,
  u32: 32,
  f32: 32,
  i64: 64,
  u64: 64,
  f64: 64,
};

export const isPrimitive = (type: string) => Object.hasOwn(BITS, type);
/** The width in memory, of a type of the IR or of the source. A reference counts as 64 bits. */
export const bitsOf = (type: string) => (isPrimitive(type) ? (BITS[type] ?? 64) : 64);
/** ARK's heap compresses references to 32 bits. */
export const bitsInHeap = (type: string) => (isPrimitive(type) ? bitsOf(type) : 32);
export const bytesInHeap = (type: string) => bitsInHeap(type) / 8;
/** Registers hold narrow types extended to 32 bits. */
export const widthOf = (type: string) => Math.max(32, bitsOf(type));
export const isSigned = (type: string) => type.startsWith('i') && isPrimitive(type);
export const isFloat = (type: string) => type === 'f32' || type === 'f64';

export const targetOf = ({ id, type }: Instruction): Variable => variable(`v${id}`, widthOf(type));
export const originOf = ({ dumpLine, text }: Instruction, line?: number): Origin => ({ line, dumpLine, text });

/** Cuts a register down to a narrow type and extends it again. */
export const narrow = (value: Expr, type: string) => resize(resize(value, bitsOf(type)), widthOf(type), isSigned(type));

/** The input that a check hands on as its result. */
const HANDED_ON: Readonly<Record<string, number>> = {
  NullCheck: 0,
  ZeroCheck: 0,
  NegativeCheck: 0,
  NotPositiveCheck: 0,
  BoundsCheck: 1,
  RefTypeCheck: 1,
};
const MAX_CHECK_CHAIN = 1000;

/** The instruction that computes an input, looking through checks. */
export function definition(graph: Graph, user: Instruction, index: number): Instruction {
  let found = graph.instructions.get(user.inputs[index] ?? -1);
  for (let steps = 0; found !== undefined && steps < MAX_CHECK_CHAIN; steps++) {
    const handedOn = HANDED_ON[found.opcode];
    if (handedOn === undefined) return found;
    found = graph.instructions.get(found.inputs[handedOn] ?? -1);
  }
  throw new NotUnderstood();
}

export function immediate(instruction: Instruction, width: number): Expr {
  const [value] = immediatesOf(instruction);
  if (value === undefined) throw new NotUnderstood();
  return constant(value, width);
}

export const parameterOf = (index: number | string, type: string) => variable(`a${index}`, widthOf(type));

function resultOf(found: Instruction): Expr {
  if (found.opcode === 'NullPtr') return constant(0, 64);
  if (found.opcode === 'Parameter') return parameterOf(found.operands.split(' ')[1] ?? '', found.type);
  if (found.opcode === 'BoundsCheckI') return immediate(found, 32);
  if (found.opcode !== 'Constant') return targetOf(found);
  return isFloat(found.type)
    ? floatLiteral(found.operands.split(' ')[0] ?? '', bitsOf(found.type))
    : immediate(found, 64);
}

/** An input, at the width at which its user takes it, or else at its own. */
export function input(graph: Graph, user: Instruction, index: number, width?: number): Expr {
  const found = definition(graph, user, index);
  const value = resultOf(found);
  return resize(value, width ?? value.width, isSigned(found.type));
}
