import { evaluateOp, type Op } from '../../program/index.js';
import { rangeOf } from './operands.js';
import { linear, type Term, type TermTable } from './term.js';

type Bitwise = 'and' | 'or' | 'xor';

const ones = (width: number) => (1n << BigInt(width)) - 1n;
const lowest = (width: number) => 1n << BigInt(width - 1);
const byId = (a: Term, b: Term) => a.id - b.id;
const flatten = (op: string, terms: readonly Term[]) => terms.flatMap((term) => (term.op === op ? term.args : [term]));

/** The operand of a bitwise not, which the linear form writes as `-1 - x`. */
function negated(term: Term): Term | undefined {
  const all = ones(term.width);
  return term.op === 'sum' && term.value === all && term.args.length === 1 && term.factors[0] === all
    ? term.args[0]
    : undefined;
}

const trailingZeros = (value: bigint) => (value & 1n ? 0 : (value & -value).toString(2).length - 1);

/** How many low bits of a term its constant part alone decides. */
function fixedBits({ op, width, args, factors }: Term): number {
  const [inner] = args;
  if (inner && (op === 'zext' || op === 'sext')) return inner.value === 0n ? fixedBits(inner) : 0;
  if (op !== 'sum') return 0;
  return args.reduce(
    (least, arg, at) => least && Math.min(least, trailingZeros(factors[at] ?? 1n) + fixedBits(arg)),
    width - 1,
  );
}

/** A mask that acts on such bits only changes the constant. This is how an unrolled loop adds to its counter. */
function maskedSum(table: TermTable, op: Bitwise, sum: Term, mask: bigint): Term | undefined {
  const { width } = sum;
  const fixed = ones(fixedBits(sum));
  if (fixed === 0n) return undefined;
  const low = sum.value & fixed;
  const changed = evaluateOp(op, width, [low, mask], width) & fixed;
  if (op !== 'and') return mask <= fixed ? table.offset(sum, changed - low) : undefined;
  const filled = mask | fixed;
  if (filled === mask || (filled & (filled + 1n)) !== 0n) return undefined;
  return table.offset(bitwise(table, op, width, [table.offset(sum, -low), table.constant(filled, width)]), changed);
}

function bitwise(table: TermTable, op: Bitwise, width: number, operands: readonly Term[]): Term {
  const all = ones(width);
  if (width === 1 && op === 'xor') return operands.reduce((a, b) => table.combine(a, 1n, b));
  if (width === 1 && op === 'or')
    return table.not(
      bitwise(
        table,
        'and',
        1,
        operands.map((term) => table.not(term)),
      ),
    );
  const identity = op === 'and' ? all : 0n;
  let mask = identity;
  const rest = new Set<Term>();
  const pending = flatten(op, operands);
  for (const term of pending) {
    const inner = op === 'xor' ? negated(term) : undefined;
    if (term.op === 'const' || inner) mask = evaluateOp(op, width, [mask, inner ? all : term.value], width);
    if (inner) pending.push(...flatten(op, [inner]));
    else if (term.op !== 'const' && !(op === 'xor' && rest.delete(term))) rest.add(term);
  }
  const args = [...rest].sort(byId);
  const [first] = args;
  if (first === undefined || (op !== 'xor' && mask === all - identity)) return table.constant(mask, width);
  if (args.length === 1 && mask === identity) return first;
  if (op === 'xor' && mask === all) return table.not(bitwise(table, op, width, args));
  const masked = args.length === 1 && maskedSum(table, op, first, mask);
  if (masked) return masked;
  const narrow = first.op === 'zext' ? first.args[0]?.width : undefined;
  if (
    narrow &&
    args.every((arg) => arg.op === 'zext' && arg.args[0]?.width === narrow) &&
    (op === 'and' || mask <= ones(narrow))
  ) {
    const inner = [...args.flatMap((arg) => arg.args), table.constant(mask, narrow)];
    return extend(table, 'zext', width, bitwise(table, op, narrow, inner));
  }
  if (op === 'and' && args.length === 1 && first.op === 'or') {
    return bitwise(
      table,
      'or',
      width,
      first.args.map((arg) => bitwise(table, op, width, [arg, table.constant(mask, width)])),
    );
  }
  const low = op === 'and' && mask !== all && (mask & (mask + 1n)) === 0n ? mask.toString(2).length : undefined;
  if (low) return extend(table, 'zext', width, truncate(table, low, bitwise(table, op, width, args)));
  return table.node(op, width, mask === identity ? args : [...args, table.constant(mask, width)]);
}

function multiply(table: TermTable, width: number, operands: readonly Term[]): Term {
  let factor = 1n;
  const rest: Term[] = [];
  for (const term of operands) {
    if (term.op === 'const') factor *= term.value;
    else if (term.op === 'sum' && term.value === 0n && term.args.length === 1) {
      factor *= term.factors[0] ?? 1n;
      rest.push(...flatten('mul', term.args));
    } else rest.push(...flatten('mul', [term]));
  }
  const product = rest.length > 1 ? table.node('mul', width, rest.sort(byId)) : (rest[0] ?? table.constant(1n, width));
  return table.scale(product, factor);
}

function extend(table: TermTable, op: 'zext' | 'sext', width: number, a: Term): Term {
  if (a.width === width) return a;
  if (a.op === 'const') return table.constant(evaluateOp(op, width, [a.value], a.width), width);
  const low = a.value & ones(fixedBits(a));
  if (low !== 0n) return table.offset(extend(table, op, width, table.offset(a, -low)), low);
  if (a.op === 'sum' && a.args.every((arg) => arg.op === 'zext')) {
    // A sum of narrow values that cannot wrap is the same at any width.
    const [low, high] = rangeOf(table, a);
    if (low >= 0n && high < lowest(a.width)) {
      const wide = (value: bigint) => BigInt.asUintN(width, BigInt.asIntN(a.width, value));
      const args = a.args.map((arg) => extend(table, 'zext', width, arg));
      return rebuild(table, { ...a, width, value: wide(a.value), factors: a.factors.map(wide) }, args);
    }
  }
  return a.op === 'zext' || a.op === op ? table.node(a.op, width, a.args) : table.node(op, width, [a]);
}

const truncations = new WeakMap<Term, Map<number, Term>>();

function truncate(table: TermTable, width: number, a: Term): Term {
  if (a.width === width) return a;
  if (a.op === 'const') return table.constant(a.value, width);
  const known = truncations.get(a) ?? new Map<number, Term>();
  truncations.set(a, known);
  const result = known.get(width) ?? truncateInside(table, width, a);
  known.set(width, result);
  return result;
}

function truncateInside(table: TermTable, width: number, a: Term): Term {
  const [inner] = a.args;
  if (inner && (a.op === 'zext' || a.op === 'sext')) {
    return inner.width < width ? extend(table, a.op, width, inner) : truncate(table, width, inner);
  }
  if (inner && a.op === 'trunc') return truncate(table, width, inner);
  if (!['sum', 'mul', 'and', 'or', 'xor'].includes(a.op)) return table.node('trunc', width, [a]);
  return rebuild(
    table,
    { ...a, width },
    a.args.map((arg) => truncate(table, width, arg)),
  );
}

/** Both operands at the width that they were extended from, if the comparison can be made there. */
function narrowed(table: TermTable, a: Term, b: Term): { how: string; operands: [Term, Term] } | undefined {
  const wide = a.op === 'const' ? b : a;
  const width = wide.args[0]?.width;
  const how = wide.op;
  if ((how !== 'zext' && how !== 'sext') || width === undefined) return undefined;
  const operands: [Term, Term] = [truncate(table, width, a), truncate(table, width, b)];
  const fits = extend(table, how, a.width, operands[0]) === a && extend(table, how, a.width, operands[1]) === b;
  return fits ? { how, operands } : undefined;
}

function less(table: TermTable, op: 'ult' | 'slt', a: Term, b: Term): Term {
  if (a === b) return table.constant(0n, 1);
  const narrow = narrowed(table, a, b);
  if (narrow) return less(table, narrow.how === 'zext' ? 'ult' : op, ...narrow.operands);
  if (a.width === 1) return bitwise(table, 'and', 1, op === 'ult' ? [table.not(a), b] : [a, table.not(b)]);
  // One kind of order atom is enough: flipping the sign bits turns an unsigned comparison into a signed one.
  const bias = op === 'ult' ? lowest(a.width) : 0n;
  return table.node('slt', 1, [table.offset(a, bias), table.offset(b, bias)]);
}

/** The two sides of `difference = 0`, with only positive factors. The constant goes to the right. */
function sides(table: TermTable, difference: Term): [Term, Term] {
  const { width } = difference;
  const first = linear(difference).factors[0] ?? 0n;
  const { value, args, factors } = linear(first > lowest(width) ? table.scale(difference, -1n) : difference);
  let left = table.constant(0n, width);
  let right = table.constant(-value, width);
  for (const [index, arg] of args.entries()) {
    const factor = factors[index] ?? 0n;
    if (factor <= lowest(width)) left = table.combine(left, factor, arg);
    else right = table.combine(right, -factor, arg);
  }
  return [left, right];
}

/** Indices scaled to byte offsets cannot overflow, so they are equal when the indices are. */
function unscaled(table: TermTable, difference: Term): Term {
  const { value, args, factors } = linear(difference);
  const signed = [value, ...factors].map((factor) => BigInt.asIntN(difference.width, factor));
  const unit = signed[1] ?? 1n;
  const roomy = args.every((arg) => /^[sz]ext$/.test(arg.op) && (arg.args[0]?.width ?? 128) + 16 < difference.width);
  const small = signed.every((factor) => factor % unit === 0n && factor < 4096n && factor > -4096n);
  if (!roomy || !small || args.length > 2) return difference;
  const start = table.constant((signed[0] ?? 0n) / unit, difference.width);
  return args.reduce((total, arg, index) => table.combine(total, (signed[index + 1] ?? 0n) / unit, arg), start);
}

function equal(table: TermTable, a: Term, b: Term): Term {
  const difference = table.minus(a, b);
  if (difference.op === 'const') return table.constant(difference.value === 0n ? 1n : 0n, 1);
  if (a.width === 1) return table.not(difference);
  const [left, right] = sides(table, unscaled(table, difference));
  const narrow = narrowed(table, left, right);
  return narrow ? equal(table, ...narrow.operands) : table.node('eq', 1, [left, right]);
}

/** The normal form of an operation. Bit-vector identities that optimisers use give the same term. */
export function apply(table: TermTable, op: Op, width: number, args: readonly Term[]): Term {
  const [a, b = a, c] = args;
  if (a === undefined || b === undefined) throw new RangeError(`${op} has no operand`);
  // These three take any number of operands.
  if (op === 'and' || op === 'or' || op === 'xor') return bitwise(table, op, width, args);
  if (args.every((arg) => arg.op === 'const')) {
    return table.constant(
      evaluateOp(
        op,
        width,
        args.map((arg) => arg.value),
        a.width,
      ),
      width,
    );
  }
  switch (op) {
    case 'add':
      return table.combine(a, 1n, b);
    case 'sub':
      return table.minus(a, b);
    case 'mul':
      return multiply(table, width, args);
    case 'eq':
      return equal(table, a, b);
    case 'ult':
    case 'slt':
      return less(table, op, a, b);
    case 'zext':
    case 'sext':
      return extend(table, op, width, a);
    case 'trunc':
      return truncate(table, width, a);
    case 'ite': {
      const otherwise = c ?? b;
      if (a.op === 'const') return a.value === 1n ? b : otherwise;
      return table.combine(
        otherwise,
        1n,
        multiply(table, width, [extend(table, 'zext', width, a), table.minus(b, otherwise)]),
      );
    }
    case 'shl':
      if (b.op === 'const') return table.scale(a, b.value >= width ? 0n : 1n << b.value);
      break;
    case 'lshr':
    case 'ashr':
      if (b.op === 'const' && b.value === 0n) return a;
      break;
    case 'udiv':
    case 'urem':
    case 'sdiv':
    case 'srem':
      break;
  }
  return table.node(op, width, args);
}

function rebuild(table: TermTable, term: Term, args: readonly Term[]): Term {
  const { op, width } = term;
  if (op === 'sum') {
    return args.reduce(
      (total, arg, index) => table.combine(total, term.factors[index] ?? 0n, arg),
      table.constant(term.value, width),
    );
  }
  if (op === 'mul') return multiply(table, width, args);
  if (op === 'and' || op === 'or' || op === 'xor') return bitwise(table, op, width, args);
  if (op === 'const' || op === 'var' || op === 'symbol') return term;
  return op === 'opaque' || op === 'read' ? table.node(op, width, args, term.name) : apply(table, op, width, args);
}

/** A function that replaces the given subterms all at once, and renormalises. */
export function substitution(table: TermTable, replacements: Iterable<readonly [Term, Term]>): (term: Term) => Term {
  const done = new Map(replacements);
  const visit = (term: Term): Term => {
    let result = done.get(term);
    if (result === undefined) {
      const args = term.args.map(visit);
      result = args.every((arg, index) => arg === term.args[index]) ? term : rebuild(table, term, args);
      done.set(term, result);
    }
    return result;
  };
  return visit;
}

/** The low bits of a term, or the term with zeros above it. */
export const resized = (table: TermTable, term: Term, width: number): Term =>
  apply(table, term.width < width ? 'zext' : 'trunc', width, [term]);
