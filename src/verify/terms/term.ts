import type { BinaryOp } from '../../program/index.js';

/**
 * `sum` is `value` plus each argument times its factor. `read` is the content of memory: its arguments are the
 * memory's version, the object and the address, and its name is the space.
 */
export type TermOp =
  | Exclude<BinaryOp, 'add' | 'sub'>
  | 'const'
  | 'var'
  | 'symbol'
  | 'sum'
  | 'eq'
  | 'slt'
  | 'zext'
  | 'sext'
  | 'trunc'
  | 'opaque'
  | 'read';

/** A symbolic value in normal form. Within one table, equal forms are the same object. */
export interface Term {
  readonly id: number;
  readonly op: TermOp;
  readonly width: number;
  readonly value: bigint;
  readonly name: string;
  readonly args: readonly Term[];
  readonly factors: readonly bigint[];
}

const NONE: readonly never[] = [];

/** Small enough to stay an unboxed integer. */
const mix = (hash: number, part: number) => (Math.imul(hash ^ (hash >> 15), 0x2c1b3c6d) + part) & 0x3fffffff;

/** Addresses often differ only in their upper half. */
const hashOf = (value: bigint) =>
  value < 0x4000_0000n ? Number(value) : Number(BigInt.asIntN(30, value ^ (value >> 29n) ^ (value >> 53n)));

function areSame<T>(left: readonly T[], right: readonly T[]): boolean {
  if (left.length !== right.length) return false;
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return true;
}

/** Hash-conses terms, and keeps sums in linear normal form. */
export class TermTable {
  private readonly known = new Map<number, Term[]>();
  private size = 0;
  /** Grows with the time spent on terms, and is the same on every machine. */
  work = 0;
  private readonly bases = new Map<Term, Term>();
  /** Variables and reads that hold a reference: zero or the address of an object below `POINTER_LIMIT`. */
  readonly pointers = new Set<Term>();
  /** Variables that count the turns of a loop. */
  readonly counts = new Set<Term>();

  node(
    op: TermOp,
    width: number,
    args: readonly Term[],
    name = '',
    value = 0n,
    factors: readonly bigint[] = NONE,
  ): Term {
    this.work += 1 + args.length;
    // A key spelt out as text would cost more than all else that is done with a term.
    let hash = mix(width + 256 * op.length, hashOf(value));
    for (let at = 0; at < name.length; at++) hash = mix(hash, name.charCodeAt(at));
    for (const arg of args) hash = mix(hash, arg.id);
    for (const factor of op === 'sum' ? factors : NONE) hash = mix(hash, hashOf(factor));
    const alike = this.known.get(hash);
    for (const term of alike ?? NONE) {
      if (term.op !== op || term.width !== width || term.value !== value || term.name !== name) continue;
      if (areSame(term.args, args) && (op !== 'sum' || areSame(term.factors, factors))) return term;
    }
    const term = { id: this.size++, op, width, value, name, args, factors };
    if (alike) alike.push(term);
    else this.known.set(hash, [term]);
    return term;
  }

  constant(value: bigint, width: number): Term {
    return this.node('const', width, NONE, '', BigInt.asUintN(width, value));
  }

  variable(name: string, width: number): Term {
    return this.node('var', width, NONE, name);
  }

  /** `a + factor * b`. */
  combine(a: Term, factor: bigint, b: Term): Term {
    const [left, right] = [linear(a), linear(b)];
    const args: Term[] = [];
    const factors: bigint[] = [];
    for (let i = 0, j = 0; ; ) {
      const [x, y] = [left.args[i], right.args[j]];
      const next = x !== undefined && (y === undefined || x.id <= y.id) ? x : y;
      if (next === undefined) break;
      let total = next === x ? (left.factors[i++] ?? 0n) : 0n;
      if (next === y) total = BigInt.asUintN(a.width, total + factor * (right.factors[j++] ?? 0n));
      if (total === 0n) continue;
      args.push(next);
      factors.push(total);
    }
    return this.sum(a.width, left.value + factor * right.value, args, factors);
  }

  offset(a: Term, by: bigint): Term {
    const { value, args, factors } = linear(a);
    return by === 0n ? a : this.sum(a.width, value + by, args, factors);
  }

  scale(a: Term, factor: bigint): Term {
    return this.combine(this.constant(0n, a.width), factor, a);
  }

  minus(a: Term, b: Term): Term {
    return this.combine(a, -1n, b);
  }

  /** The term without its constant part. */
  base(a: Term): Term {
    if (a.value === 0n) return a;
    const base = this.bases.get(a) ?? this.offset(a, -a.value);
    this.bases.set(a, base);
    return base;
  }

  not(a: Term): Term {
    return a.width === 1 ? this.offset(a, 1n) : this.minus(this.constant(-1n, a.width), a);
  }

  private sum(width: number, raw: bigint, args: readonly Term[], factors: readonly bigint[]): Term {
    const value = BigInt.asUintN(width, raw);
    const [first] = args;
    if (first === undefined) return this.constant(value, width);
    return value === 0n && args.length === 1 && factors[0] === 1n
      ? first
      : this.node('sum', width, args, '', value, factors);
  }
}

export const POINTER_LIMIT = 1n << 32n;

const ONE = [1n];

/** Any term as a constant plus multiples of terms that are not sums. */
export function linear(term: Term): Pick<Term, 'value' | 'args' | 'factors'> {
  return term.op === 'sum' || term.op === 'const' ? term : { value: 0n, args: [term], factors: ONE };
}

/** Visits each distinct subterm once. */
export function subterms(roots: Iterable<Term>): Set<Term> {
  const found = new Set(roots);
  for (const term of found) for (const arg of term.args) found.add(arg);
  return found;
}
