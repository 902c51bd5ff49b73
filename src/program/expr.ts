/**
 * Bit-vector operations with SMT-LIB meaning: a shift by the width or more gives 0 (or the sign), and a division by
 * zero is defined. A reader masks shift counts and guards divisions as its language or machine does.
 */
export type BinaryOp =
  'add' | 'sub' | 'mul' | 'udiv' | 'sdiv' | 'urem' | 'srem' | 'and' | 'or' | 'xor' | 'shl' | 'lshr' | 'ashr';
export type CompareOp = 'eq' | 'ult' | 'slt';
export type ResizeOp = 'zext' | 'sext' | 'trunc';
export type Op = BinaryOp | CompareOp | ResizeOp | 'ite';

export interface Variable {
  readonly op: 'var';
  readonly width: number;
  readonly name: string;
}

/** A pure value of 1 to 128 bits. Conditions are one bit wide. */
export type Expr =
  | Variable
  | { readonly op: 'const'; readonly width: number; readonly value: bigint }
  /** The address of a global object. Different names are different objects. */
  | { readonly op: 'symbol'; readonly width: number; readonly name: string }
  /**
   * A pure function that is not modelled. A difference that depends on one is inconclusive, unless it is `arbitrary`:
   * then the compiler cannot know it either, and the difference is a violation.
   */
  | {
      readonly op: 'opaque';
      readonly width: number;
      readonly name: string;
      readonly args: readonly Expr[];
      readonly arbitrary?: boolean;
    }
  | { readonly op: Op; readonly width: number; readonly args: readonly Expr[] };

export type Comparison = 'eq' | 'ne' | 'ult' | 'ule' | 'ugt' | 'uge' | 'slt' | 'sle' | 'sgt' | 'sge';

export const variable = (name: string, width: number): Variable => ({ op: 'var', width, name });

export const constant = (value: bigint | number, width: number): Expr => ({
  op: 'const',
  width,
  value: BigInt.asUintN(width, BigInt(value)),
});

export const symbol = (name: string): Expr => ({ op: 'symbol', width: 64, name });

export const opaque = (name: string, width: number, args: readonly Expr[]): Expr => ({
  op: 'opaque',
  width,
  name,
  args,
});

export const arbitrary = (name: string, width: number, args: readonly Expr[] = []): Expr => ({
  op: 'opaque',
  width,
  name,
  args,
  arbitrary: true,
});

function requireSameWidth(op: string, a: Expr, b: Expr): void {
  if (a.width !== b.width) throw new RangeError(`${op} of ${a.width} and ${b.width} bits`);
}

export function binary(op: BinaryOp, a: Expr, b: Expr): Expr {
  requireSameWidth(op, a, b);
  return { op, width: a.width, args: [a, b] };
}

export const not = (a: Expr): Expr => binary('xor', a, constant(-1, a.width));

export function compare(how: Comparison, a: Expr, b: Expr): Expr {
  requireSameWidth(how, a, b);
  if (how === 'eq' || how === 'ult' || how === 'slt') return { op: how, width: 1, args: [a, b] };
  if (how === 'ne') return not(compare('eq', a, b));
  const less = how.startsWith('u') ? 'ult' : 'slt';
  if (how.endsWith('gt')) return compare(less, b, a);
  return not(how.endsWith('ge') ? compare(less, a, b) : compare(less, b, a));
}

export function ite(condition: Expr, then: Expr, otherwise: Expr): Expr {
  if (condition.width !== 1) throw new RangeError(`a condition of ${condition.width} bits`);
  requireSameWidth('ite', then, otherwise);
  return { op: 'ite', width: then.width, args: [condition, then, otherwise] };
}

/** Truncates or extends to `width`. */
export function resize(a: Expr, width: number, signed = false): Expr {
  if (a.width === width) return a;
  if (a.op === 'const') return constant(signed ? BigInt.asIntN(a.width, a.value) : a.value, width);
  return { op: width < a.width ? 'trunc' : signed ? 'sext' : 'zext', width, args: [a] };
}

/** The `width` bits of `a` that start at bit `low`. */
export const extract = (a: Expr, low: number, width: number): Expr =>
  resize(low === 0 ? a : binary('lshr', a, constant(low, a.width)), width);

export function concat(high: Expr, low: Expr): Expr {
  const width = high.width + low.width;
  return binary('or', binary('shl', resize(high, width), constant(low.width, width)), resize(low, width));
}

export function forEachVariable(expr: Expr, visit: (found: Variable) => void): void {
  if (expr.op === 'var') visit(expr);
  else if ('args' in expr) for (const arg of expr.args) forEachVariable(arg, visit);
}

export function mapVariables(expr: Expr, replace: (found: Variable) => Expr): Expr {
  if (expr.op === 'var') return replace(expr);
  return 'args' in expr ? { ...expr, args: expr.args.map((arg) => mapVariables(arg, replace)) } : expr;
}
