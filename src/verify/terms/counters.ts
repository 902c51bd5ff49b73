// The counters of an unrolled or reversed loop are tied by sums of several unknowns and by remainders.
import type { Literal } from './differences.js';
import { floorOf, mixed, Polyhedron, type Row } from './polyhedron.js';
import { linear, type Term, type TermTable } from './term.js';

const sizeOf = (bits: number) => 1n << BigInt(bits);

/** How many low bits a term clears from its first argument, or shifts out of it. */
function bitsDropped({ op, width, args }: Term): number | undefined {
  const [, constant, third] = args;
  if (constant?.op !== 'const' || third) return undefined;
  if (op === 'lshr') return constant.value < width ? Number(constant.value) : undefined;
  const cleared = sizeOf(width) - constant.value;
  return op === 'and' && (cleared & (cleared - 1n)) === 0n ? cleared.toString(2).length - 1 : undefined;
}

const partsOf = (term: Term): readonly Term[] =>
  /^(?:sum|trunc|[sz]ext)$/.test(term.op) ? term.args : bitsDropped(term) === undefined ? [] : term.args.slice(0, 1);

const leaves = new WeakMap<Term, readonly Term[]>();

/** The terms in a value that are not arithmetic. */
export function leavesOf(term: Term): readonly Term[] {
  const parts = partsOf(term);
  const found =
    leaves.get(term) ?? (parts.length > 0 ? [...new Set(parts.flatMap(leavesOf))] : term.op === 'const' ? [] : [term]);
  leaves.set(term, found);
  return found;
}

/** What some conditions say of terms as unsigned whole numbers. Each sum that may wrap round has a variable for that. */
export class Counters {
  private values = new Map<Term, Row>();
  /** By the term and the number of low bits. */
  private quotients = new Map<string, Row>();
  /** How often sums wrap round, where that is not known yet. */
  private wraps: readonly Row[] = [];
  private space: Polyhedron;

  constructor(
    private readonly table: TermTable,
    literals: readonly Literal[],
  ) {
    this.space = new Polyhedron(table);
    // An inequation only tells something at the edge of what the rest allows.
    const isInequation = ({ atom, holds }: Literal) => atom.op === 'eq' && !holds;
    for (const literal of literals.filter((one) => !isInequation(one))) this.assume(literal);
    this.pinWraps();
    let open = literals.filter(isInequation);
    for (let before = Number.POSITIVE_INFINITY; open.length < before; this.pinWraps()) {
      before = open.length;
      open = open.filter(({ atom }) => !this.exclude(atom));
    }
  }

  /** True or false where the conditions settle a one-bit term. */
  settle(atom: Term): boolean | undefined {
    const own: Counters = Object.assign(Object.create(Counters.prototype), this, {
      values: new Map(this.values),
      quotients: new Map(this.quotients),
      space: this.space.copy(),
      wraps: [],
    });
    const row = atom.op === 'eq' ? own.difference(atom) : own.margin(atom);
    own.pinWraps();
    const { low, high, step = 1n } = own.space.extentOf(row) ?? {};
    if (low === undefined || high === undefined) return undefined;
    if (atom.op !== 'eq') return low > 0n ? true : high <= 0n ? false : undefined;
    const size = sizeOf(atom.args[0]?.width ?? 0);
    if (low === high) return low % size === 0n;
    const isOffStep = size % step === 0n && low % step !== 0n;
    return isOffStep || floorOf(high, size) * size < low ? false : undefined;
  }

  private assume({ atom, holds }: Literal): void {
    const { space } = this;
    if (atom.op === 'eq') space.isZero(this.wrapped(this.difference(atom), atom.args[0]?.width ?? 0));
    else if (atom.op !== 'slt') space.isZero(mixed(this.margin(atom), 1n, [BigInt(holds)], -1n));
    else space.atLeastZero(holds ? mixed(this.margin(atom), 1n, [1n], -1n) : mixed(this.margin(atom), -1n));
  }

  /** Whether the inequation has moved an edge. */
  private exclude(atom: Term): boolean {
    const [row, size] = [this.difference(atom), sizeOf(atom.args[0]?.width ?? 0)];
    const { low, high } = this.space.extentOf(row) ?? {};
    const [isLow, isHigh] = [low, high].map((end) => end !== undefined && end % size === 0n);
    if (isLow) this.space.atLeastZero(mixed(row, 1n, [(low ?? 0n) + 1n], -1n));
    if (isHigh) this.space.atLeastZero(mixed(row, -1n, [(high ?? 0n) - 1n], 1n));
    return Boolean(isLow || isHigh);
  }

  /** Positive just where a one-bit term holds. */
  private margin(atom: Term): Row {
    const [a, b] = atom.args;
    if (atom.op !== 'slt' || !a || !b) return this.valueOf(atom);
    const biased = (term: Term) => this.valueOf(this.table.offset(term, sizeOf(term.width - 1)));
    return mixed(biased(b), 1n, biased(a), -1n);
  }

  /** A multiple of the operands' range just where they are equal. */
  private difference({ args: [a, b] }: Term): Row {
    return a && b ? this.unwrapped(this.table.minus(a, b)) : [0n];
  }

  private unwrapped(term: Term): Row {
    const { value, args, factors } = linear(term);
    const signed = (number = 0n) => BigInt.asIntN(Math.max(term.width, 2), number);
    return args.reduce((row: Row, arg, at) => mixed(row, 1n, this.valueOf(arg), signed(factors[at])), [signed(value)]);
  }

  /** Splits a number above its low bits. */
  private quotientOf(row: Row, bits: number): Row {
    const size = sizeOf(bits);
    const { low, high } = this.space.extentOf(row) ?? {};
    if (low !== undefined && high !== undefined && floorOf(low, size) === floorOf(high, size))
      return [floorOf(low, size)];
    const quotient = this.space.variable();
    this.space.within(mixed(row, 1n, quotient, -size), 0n, size - 1n);
    if (low !== undefined && high !== undefined) this.space.within(quotient, floorOf(low, size), floorOf(high, size));
    if (bits >= 16) this.wraps = [...this.wraps, quotient];
    return quotient;
  }

  private wrapped(row: Row, bits: number): Row {
    return mixed(row, 1n, this.quotientOf(row, bits), -sizeOf(bits));
  }

  private above(term: Term, bits: number): Row {
    const key = `${term.id} ${bits}`;
    const quotient = this.quotients.get(key) ?? this.quotientOf(this.valueOf(term), bits);
    this.quotients.set(key, quotient);
    return quotient;
  }

  private pinWraps(): void {
    this.wraps = this.wraps.filter((wrap) => {
      const { low, high } = this.space.extentOf(wrap) ?? {};
      if (low === undefined || low !== high) return true;
      this.space.isZero(mixed(wrap, 1n, [low], -1n));
      return false;
    });
  }

  private valueOf(term: Term): Row {
    const row = this.values.get(term) ?? this.build(term);
    this.values.set(term, row);
    return row;
  }

  private build(term: Term): Row {
    const { op, width } = term;
    const [inner] = partsOf(term);
    if (op === 'const') return [term.value];
    if (op === 'sum') return this.wrapped(this.unwrapped(term), width);
    if (!inner) {
      const variable = this.space.variable();
      this.space.within(variable, 0n, sizeOf(width) - 1n);
      return variable;
    }
    if (op === 'zext') return this.valueOf(inner);
    if (op === 'trunc') return mixed(this.valueOf(inner), 1n, this.above(inner, width), -sizeOf(width));
    if (op === 'sext')
      return mixed(this.valueOf(inner), 1n, this.above(inner, inner.width - 1), sizeOf(width) - sizeOf(inner.width));
    const bits = bitsDropped(term) ?? 0;
    return mixed(this.above(inner, bits), op === 'and' ? sizeOf(bits) : 1n);
  }
}
