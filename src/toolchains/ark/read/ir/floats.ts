import { binary, compare, constant, type Expr, ite, not, opaque } from '../../../../program/index.js';
import type { Source } from '../source/source.js';

const LITERAL = 'float ';
const bytes = new DataView(new ArrayBuffer(8));

/** Every NaN becomes the same one, as no test may rely on its bits. */
function toBits(value: number, width: number): bigint {
  if (Number.isNaN(value)) return width === 32 ? 0x7fc0_0000n : 0x7ff8n << 48n;
  if (width === 32) bytes.setFloat32(0, value);
  else bytes.setFloat64(0, value);
  return bytes.getBigUint64(0) >> BigInt(64 - width);
}

function fromBits(bits: bigint, width: number): number {
  bytes.setBigUint64(0, bits << BigInt(64 - width));
  return width === 32 ? bytes.getFloat32(0) : bytes.getFloat64(0);
}

/** Dumps print only six digits of a constant. `KnownFloats` finds the rest. */
export const floatLiteral = (printed: string, width: number): Expr => opaque(LITERAL + printed, width, []);

/** The value of an opaque function of constants, if it is floating-point arithmetic. */
export type FloatEvaluator = (name: string, width: number, args: readonly bigint[]) => bigint | undefined;

type Values = Readonly<Record<number, Set<bigint>>>;

/** The one of `values` that prints like this. */
function exact(printed: string, width: number, values: Values): bigint | undefined {
  const shown = Number(printed.replace('inf', 'Infinity'));
  if (!Number.isFinite(shown) || shown === 0) return toBits(shown, width);
  const lastDigit = 10 ** (Number(shown.toExponential().split('e')[1]) - 5);
  const near = [...(values[width] ?? [])].filter(
    (bits) => Math.abs(fromBits(bits, width) - shown) <= lastDigit * 0.500001,
  );
  return near.length === 1 ? near[0] : undefined;
}

/** The exact values that a test's floating-point constants can have: its literals, and what folding them gives. */
export class KnownFloats {
  private readonly literals: Values = { 32: new Set(), 64: new Set() };
  private readonly all: Values = { 32: new Set(), 64: new Set() };

  constructor(source: Source) {
    for (const { mnemonic, operands } of source.functions.flatMap(({ instructions }) => instructions)) {
      if (!/^f(?:ldai|movi)(?:\.64)?$/.test(mnemonic)) continue;
      this.addLiteral(operands.at(-1) ?? '', mnemonic.endsWith('64') ? 64 : 32);
    }
    for (const { type, values } of source.arrays) {
      if (type === 'f32' || type === 'f64') for (const text of values) this.addLiteral(text, Number(type.slice(1)));
    }
  }

  private addLiteral(text: string, width: number): void {
    const value = /^0x[\da-f]+$/i.test(text) ? fromBits(BigInt.asUintN(width, BigInt(text)), width) : Number(text);
    for (const values of [this.literals, this.all]) values[width]?.add(toBits(value, width));
  }

  readonly inSource: FloatEvaluator = (name, width, args) => {
    const bits = evaluate(name, width, args, this.literals);
    if (bits !== undefined && /\.f\d+$/.test(name)) this.all[width]?.add(bits);
    return bits;
  };

  readonly inOptimisedCode: FloatEvaluator = (name, width, args) => evaluate(name, width, args, this.all);
}

function evaluate(name: string, width: number, args: readonly bigint[], values: Values): bigint | undefined {
  if (name.startsWith(LITERAL)) return exact(name.slice(LITERAL.length), width, values);
  const [operation = '', from = '', to = from] = name.split('.');
  const numbers = args.map((bits) => toNumber(bits, from));
  const result = Object.hasOwn(OPERATIONS, operation)
    ? OPERATIONS[operation]?.(numbers[0] ?? 0, numbers[1] ?? 0)
    : undefined;
  if (result === undefined) return undefined;
  if (!to.startsWith('f')) return saturate(result, to);
  return toBits(result, width);
}

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  Add: (a, b) => a + b,
  Sub: (a, b) => a - b,
  Mul: (a, b) => a * b,
  Div: (a, b) => a / b,
  Mod: (a, b) => a % b,
  Min: Math.min,
  Max: Math.max,
  Neg: (a) => -a,
  Abs: Math.abs,
  Sqrt: Math.sqrt,
  Cast: (a) => a,
};

function toNumber(bits: bigint, type: string): number {
  const width = Math.max(32, Number(type.slice(1)) || 0);
  if (type.startsWith('f')) return fromBits(bits, width);
  return Number(type.startsWith('i') ? BigInt.asIntN(width, bits) : bits);
}

function saturate(value: number, type: string): bigint | undefined {
  const width = Number(type.slice(1));
  if (width !== 32 && width !== 64) return undefined;
  const least = type.startsWith('i') ? -(2n ** BigInt(width - 1)) : 0n;
  const most = least + 2n ** BigInt(width) - 1n;
  const whole = Number.isNaN(value) ? 0n : value <= least ? least : value >= most ? most : BigInt(Math.trunc(value));
  return BigInt.asUintN(width, whole);
}

const magnitude = (a: Expr) => binary('and', a, constant(2n ** BigInt(a.width - 1) - 1n, a.width));
const infinity = (a: Expr) => constant(toBits(Number.POSITIVE_INFINITY, a.width), a.width);

export const isInfinite = (a: Expr) => compare('eq', magnitude(a), infinity(a));

/** A signed integer that sorts as the number does. */
function rank(a: Expr): Expr {
  const zero = constant(0, a.width);
  return ite(compare('slt', a, zero), binary('sub', zero, magnitude(a)), a);
}

/** Each of ARK's condition codes: how it compares numbers, and whether it holds when one is NaN. */
const CONDITIONS = {
  EQ: ['eq', false],
  NE: ['ne', true],
  LT: ['slt', true],
  LE: ['sle', true],
  GT: ['sgt', false],
  GE: ['sge', false],
  B: ['slt', false],
  BE: ['sle', false],
  A: ['sgt', true],
  AE: ['sge', true],
} as const;

export type FloatCondition = keyof typeof CONDITIONS;
export const isFloatCondition = (code: string): code is FloatCondition => Object.hasOwn(CONDITIONS, code);

/** Comparisons are exact, since ARK rewrites them freely. */
export function compareFloats(code: FloatCondition, a: Expr, b: Expr): Expr {
  const [comparison, whenUnordered] = CONDITIONS[code];
  const unordered = binary('or', compare('ugt', magnitude(a), infinity(a)), compare('ugt', magnitude(b), infinity(b)));
  const ordered = compare(comparison, rank(a), rank(b));
  return whenUnordered ? binary('or', unordered, ordered) : binary('and', not(unordered), ordered);
}
