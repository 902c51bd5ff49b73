import {
  binary,
  type Comparison,
  compare,
  constant,
  type Expr,
  extract,
  ite,
  not,
  opaque,
  resize,
} from '../../../../program/index.js';
import type { Graph, Instruction } from './dump.js';
import { compareFloats, isFloatCondition } from './floats.js';
import { bitsOf, definition, immediate, input, isFloat, isSigned, NotUnderstood, narrow, widthOf } from './values.js';

const CONDITIONS: Readonly<Record<string, Comparison>> = {
  EQ: 'eq',
  NE: 'ne',
  LT: 'slt',
  LE: 'sle',
  GT: 'sgt',
  GE: 'sge',
  B: 'ult',
  BE: 'ule',
  A: 'ugt',
  AE: 'uge',
};

export const zero = (like: Expr) => constant(0, like.width);
const negate = (a: Expr) => binary('sub', zero(a), a);
const shift = (op: 'shl' | 'lshr' | 'ashr') => (a: Expr, count: Expr) =>
  binary(
    op,
    a,
    count.op === 'const'
      ? constant(count.value % BigInt(a.width), a.width)
      : binary('and', count, constant(a.width - 1, a.width)),
  );

/** The condition of a branch, a select or a deoptimisation, whose operands start at input `first`. */
export function conditionOf(graph: Graph, instruction: Instruction, first: number): Expr {
  const [code = ''] = instruction.words;
  const type = instruction.words.find((word) => /^[a-z]/.test(word)) ?? '';
  const width = widthOf(type);
  const a = input(graph, instruction, first, width);
  const b = instruction.opcode.includes('Imm')
    ? immediate(instruction, width)
    : input(graph, instruction, first + 1, width);
  if (isFloat(type) && isFloatCondition(code)) return compareFloats(code, a, b);
  const isTest = code.startsWith('TST_');
  const comparison = CONDITIONS[isTest ? code.slice(4) : code];
  if (comparison === undefined) throw new NotUnderstood();
  return isTest ? compare(comparison, binary('and', a, b), zero(a)) : compare(comparison, a, b);
}

type Operation = (a: Expr, b: Expr, signed: boolean) => Expr;

/** Each also has a form with an immediate (`AddI`) or a shifted register (`AddSR`). */
const BINARY: Readonly<Record<string, Operation>> = {
  Add: (a, b) => binary('add', a, b),
  Sub: (a, b) => binary('sub', a, b),
  Mul: (a, b) => binary('mul', a, b),
  MNeg: (a, b) => negate(binary('mul', a, b)),
  Div: (a, b, signed) => binary(signed ? 'sdiv' : 'udiv', a, b),
  Mod: (a, b, signed) => binary(signed ? 'srem' : 'urem', a, b),
  Min: (a, b, signed) => ite(compare(signed ? 'slt' : 'ult', a, b), a, b),
  Max: (a, b, signed) => ite(compare(signed ? 'slt' : 'ult', a, b), b, a),
  And: (a, b) => binary('and', a, b),
  Or: (a, b) => binary('or', a, b),
  Xor: (a, b) => binary('xor', a, b),
  AndNot: (a, b) => binary('and', a, not(b)),
  OrNot: (a, b) => binary('or', a, not(b)),
  XorNot: (a, b) => binary('xor', a, not(b)),
  Shl: shift('shl'),
  Shr: shift('lshr'),
  AShr: shift('ashr'),
};

const SHIFTS: Readonly<Record<string, (a: Expr, count: Expr) => Expr>> = {
  LSL: shift('shl'),
  LSR: shift('lshr'),
  ASR: shift('ashr'),
  ROR: (a, count) => binary('or', shift('lshr')(a, count), shift('shl')(a, negate(count))),
};

const TRANSFORMS: Readonly<Record<string, (a: Expr) => Expr>> = {
  INC: (a) => binary('add', a, constant(1, a.width)),
  INV: not,
  NEG: negate,
};

interface Operands {
  readonly graph: Graph;
  readonly instruction: Instruction;
  readonly width: number;
  readonly at: (index: number) => Expr;
}

function shifted({ instruction, width, at }: Operands, index: number): Expr {
  const apply = SHIFTS[/\b(?:LSL|LSR|ASR|ROR)\b/.exec(instruction.operands)?.[0] ?? ''];
  if (apply === undefined) throw new NotUnderstood();
  return apply(at(index), immediate(instruction, width));
}

function select({ graph, instruction, at }: Operands): Expr {
  const transform = instruction.opcode.endsWith('Transform') ? TRANSFORMS[instruction.words[2] ?? ''] : (a: Expr) => a;
  if (transform === undefined) throw new NotUnderstood();
  return ite(conditionOf(graph, instruction, 2), at(0), transform(at(1)));
}

function threeWay({ graph, instruction, width }: Operands): Expr {
  const [type = ''] = instruction.words;
  const [a, b] = [input(graph, instruction, 0, widthOf(type)), input(graph, instruction, 1, widthOf(type))];
  const { opcode } = instruction;
  const [less, differs] = isFloat(type)
    ? [compareFloats(opcode === 'Fcmpl' ? 'LT' : 'B', a, b), compareFloats('NE', a, b)]
    : [compare(opcode === 'Cmp' ? 'slt' : 'ult', a, b), compare('ne', a, b)];
  return ite(less, constant(-1, width), resize(differs, width));
}

function cast({ graph, instruction, width }: Operands): Expr {
  const [from = '', to] = [instruction.words[0], instruction.type];
  const value = input(graph, instruction, 0, widthOf(from));
  if (from === to && isFloat(to)) return value;
  if (isFloat(from) || isFloat(to)) return opaque(`Cast.${from}.${to}`, width, [value]);
  if (to === 'b') return resize(compare('ne', value, zero(value)), width);
  return narrow(resize(resize(value, bitsOf(from)), bitsOf(to), isSigned(from)), to);
}

function extractBits({ instruction, width, at }: Operands): Expr {
  const [, low, bits, extension] = /, (\d+), (\d+) \[(\w+)/.exec(instruction.operands) ?? [];
  if (!(Number(bits) > 0 && Number(low) + Number(bits) <= width)) throw new NotUnderstood();
  return resize(extract(at(0), Number(low), Number(bits)), width, extension === 'SignExt');
}

/** These work on every type. */
const GENERIC: Readonly<Record<string, (operands: Operands) => Expr>> = {
  Compare: ({ graph, instruction, width }) => resize(conditionOf(graph, instruction, 0), width),
  Cmp: threeWay,
  Ucmp: threeWay,
  Fcmpl: threeWay,
  Fcmpg: threeWay,
  Cast: cast,
  Bitcast: ({ at }) => at(0),
  Select: select,
  SelectImm: select,
  SelectTransform: select,
  SelectImmTransform: select,
};

const INTEGER: Readonly<Record<string, (operands: Operands) => Expr>> = {
  Neg: ({ at }) => negate(at(0)),
  NegSR: (operands) => negate(shifted(operands, 0)),
  Not: ({ at }) => not(at(0)),
  Abs: ({ at }) => ite(compare('slt', at(0), zero(at(0))), negate(at(0)), at(0)),
  MAdd: ({ at }) => binary('add', binary('mul', at(0), at(1)), at(2)),
  MSub: ({ at }) => binary('sub', at(2), binary('mul', at(0), at(1))),
  ExtractBitfield: extractBits,
};

function floating({ graph, instruction, width, at }: Operands): Expr | undefined {
  const { opcode, type, inputs } = instruction;
  const apply = (name: string, ...args: Expr[]) => opaque(`${name}.${type}`, width, args);
  if (opcode === 'MNeg') return apply('Neg', apply('Mul', at(0), at(1)));
  // Lowering makes `MNeg` of a product with a negated factor too.
  const negated =
    opcode === 'Mul' ? [0, 1].find((index) => definition(graph, instruction, index).opcode === 'Neg') : undefined;
  if (negated !== undefined) {
    const factor = input(graph, definition(graph, instruction, negated), 0, width);
    return apply('Neg', apply('Mul', factor, at(1 - negated)));
  }
  if (!/^(?:Add|Sub|Mul|Div|Mod|Min|Max|Neg|Abs|Sqrt|MAdd|MSub|Intrinsic\.Math(?!Calc)\w+)$/.test(opcode))
    return undefined;
  const used = inputs.flatMap((_, index) =>
    definition(graph, instruction, index).opcode === 'SaveState' ? [] : [at(index)],
  );
  return apply(opcode, ...used);
}

/** The value of an instruction that has no effect, or undefined if it is not one. */
export function pureValue(graph: Graph, instruction: Instruction): Expr | undefined {
  const { opcode, type } = instruction;
  const width = widthOf(type);
  const at = (index: number) => input(graph, instruction, index, width);
  const operands = { graph, instruction, width, at };
  const generic = GENERIC[opcode];
  if (generic) return generic(operands);
  if (isFloat(type)) return floating(operands);
  const plain = INTEGER[opcode]?.(operands) ?? BINARY[opcode]?.(at(0), at(1), isSigned(type));
  if (plain) return plain;
  if (opcode.endsWith('SR')) return BINARY[opcode.slice(0, -2)]?.(at(0), shifted(operands, 1), isSigned(type));
  return opcode.endsWith('I')
    ? BINARY[opcode.slice(0, -1)]?.(at(0), immediate(instruction, width), isSigned(type))
    : undefined;
}
