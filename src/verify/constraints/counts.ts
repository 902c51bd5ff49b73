import { binary, compare, constant, type Expr, ite, type Parameter, resize } from '../../program/index.js';
import type { Count, CountOp, Trace } from '../../spec/index.js';
import type { HasMore } from './derivatives.js';

type ParameterCount = Extract<Count, { op: 'parameter' }>;
type Range = readonly [low: bigint, high: bigint];

const ascending = (values: readonly bigint[]) => values.toSorted((a, b) => Number(a - b));
const least = (values: readonly bigint[]) => ascending(values)[0] ?? 0n;
const greatest = (values: readonly bigint[]) => ascending(values).at(-1) ?? 0n;

const ARITHMETIC: Readonly<Record<CountOp, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? 0n : a / b),
  '%': (a, b) => (b === 0n ? a : a % b),
  min: (a, b) => least([a, b]),
  max: (a, b) => greatest([a, b]),
};

const partsOf = (count: Count): Count[] =>
  'left' in count ? [count, ...partsOf(count.left), ...partsOf(count.right)] : [count];

/** The names of the parameters that the repetitions of a trace depend on. */
export function parametersIn(trace: Trace): string[] {
  if ('parts' in trace) return trace.parts.flatMap(parametersIn);
  if (!('body' in trace)) return [];
  const own = trace.op === 'repeat' ? partsOf(trace.count) : [];
  return [...own.flatMap((part) => (part.op === 'parameter' ? [part.name] : [])), ...parametersIn(trace.body)];
}

function lookUp({ name, unsigned }: ParameterCount, parameters: readonly Parameter[]) {
  const index = parameters.findIndex(({ label }) => label === name);
  const width = parameters[index]?.width ?? 1;
  return { index, width, signed: !unsigned && width > 1 };
}

export function countValue(count: Count, parameters: readonly Parameter[], inputs: readonly bigint[]): bigint {
  if (count.op === 'number') return BigInt(count.value);
  if (count.op !== 'parameter') {
    return ARITHMETIC[count.op](
      countValue(count.left, parameters, inputs),
      countValue(count.right, parameters, inputs),
    );
  }
  const { index, width, signed } = lookUp(count, parameters);
  return (signed ? BigInt.asIntN : BigInt.asUintN)(width, inputs[index] ?? 0n);
}

/** The repetitions of one run. */
export const roundsFor =
  (parameters: readonly Parameter[], inputs: readonly bigint[]): HasMore =>
  ({ count }, { offset }) =>
    offset < countValue(count, parameters, inputs);

/** Bounds on a count, whatever the inputs. */
export function rangeOf(count: Count, parameters: readonly Parameter[]): Range {
  if (count.op === 'number') return [BigInt(count.value), BigInt(count.value)];
  if (count.op === 'parameter') {
    const { width, signed } = lookUp(count, parameters);
    const size = 1n << BigInt(width);
    return signed ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
  }
  const [left, right] = [rangeOf(count.left, parameters), rangeOf(count.right, parameters)];
  const exact = left[0] === left[1] && right[0] === right[1];
  const extremes =
    !exact && (count.op === '/' || count.op === '%')
      ? [0n, ...left, ...(right[0] < 0n ? left.map((end) => -end) : [])]
      : left.flatMap((a) => right.map((b) => ARITHMETIC[count.op](a, b)));
  return [least(extremes), greatest(extremes)];
}

/** A repetition as a machine loop: a register goes from `start` up to `limit`, and nothing overflows. */
export interface Register {
  readonly start: bigint;
  readonly limit: Expr;
  readonly signed: boolean;
}

/** `n + 1` rounds go from -1 to `n`, which needs no wider register than `n` itself. */
function withoutConstant(count: Count): [start: bigint, limit: Count] {
  if (count.op === '+' && count.left.op === 'number') return [-BigInt(count.left.value), count.right];
  if ((count.op !== '+' && count.op !== '-') || count.right.op !== 'number') return [0n, count];
  return [ARITHMETIC[count.op](0n, -BigInt(count.right.value)), count.left];
}

function operate(op: CountOp, a: Expr, b: Expr, signed: boolean): Expr {
  const zero = constant(0, a.width);
  switch (op) {
    case '+':
    case '-':
    case '*':
      return binary(({ '+': 'add', '-': 'sub', '*': 'mul' } as const)[op], a, b);
    case '/':
      return ite(compare('eq', b, zero), zero, binary(signed ? 'sdiv' : 'udiv', a, b));
    case '%':
      return binary(signed ? 'srem' : 'urem', a, b);
    case 'min':
    case 'max':
      return ite(compare(signed ? 'slt' : 'ult', a, b), op === 'min' ? a : b, op === 'min' ? b : a);
  }
}

/**
 * The register is as narrow as is exact, because the prover relates it best to a loop counter of the same width.
 * `inputs` are the variables that hold the source's `parameters` in the program at hand.
 */
export function registerFor(count: Count, parameters: readonly Parameter[], inputs: readonly Expr[]): Register {
  const [start, limit] = withoutConstant(count);
  const ends = [start, ...partsOf(limit).flatMap((part) => rangeOf(part, parameters))];
  const signed = least(ends) < 0n || greatest(ends) < 1n << 31n;
  let width = 32;
  while (ends.some((end) => (signed ? BigInt.asIntN : BigInt.asUintN)(width, end) !== end)) width += 32;
  const build = (part: Count): Expr => {
    if (part.op === 'number') return constant(part.value, width);
    if (part.op !== 'parameter') return operate(part.op, build(part.left), build(part.right), signed);
    const found = lookUp(part, parameters);
    return resize(resize(inputs[found.index] ?? constant(0, found.width), found.width), width, found.signed);
  };
  return { start, limit: build(limit), signed };
}
