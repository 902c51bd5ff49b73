// The counters of an unrolled or reversed loop are tied by sums of several unknowns and by remainders.
import type { Literal } from './differences.js';
import { floorOf, mixed, Polyhedron, type Row } from './polyhedron.js';
import { linear, subterms, type Term, type TermTable } from './term.js';

const sizeOf = (bits: number) => 1n << BigInt(bits);

/** The constant that a term divides its first argument by, or rounds it down to a multiple of. */
function divisorIn({ op, width, args }: Term): bigint | undefined {
  const [, constant, third] = args;
  if (constant?.op !== 'const' || constant.value === 0n || third) return undefined;
  if (op === 'udiv') return constant.value;
  if (op === 'lshr') return constant.value < width ? 1n << constant.value : undefined;
  const cleared = sizeOf(width) - constant.value;
  return op === 'and' && (cleared & (cleared - 1n)) === 0n ? cleared : undefined;
}

const partsOf = (term: Term): readonly Term[] =>
  /^(?:sum|trunc|[sz]ext)$/.test(term.op) ? term.args : divisorIn(term) === undefined ? [] : term.args.slice(0, 1);

/** From this size on, a remainder is taken because a sum may wrap round. */
const WORD = sizeOf(16);

const modulo = (value: bigint, size: bigint) => value - floorOf(value, size) * size;

/** The remainder by `size` of a row with these factors and this constant. */
interface Remainder {
  readonly key: string;
  readonly constant: bigint;
  readonly row: Row;
}

const keyOf = ([, ...factors]: Row, size: bigint) => `${size} ${factors}`;

const counters = new WeakMap<Term, readonly Term[]>();

/** The variables of a condition, if it is nothing but arithmetic on them. */
export function countersIn({ pointers }: TermTable, atom: Term): readonly Term[] {
  let found = counters.get(atom);
  if (found) return found;
  const isComparison = atom.op === 'eq' || atom.op === 'slt';
  found = [...subterms(isComparison ? atom.args : [atom])].filter(
    (part) => part.op !== 'const' && partsOf(part).length === 0,
  );
  if (found.some((leaf) => leaf.op !== 'var' || pointers.has(leaf))) found = [];
  counters.set(atom, found);
  return found;
}

/** What some conditions say of terms as unsigned whole numbers. Each sum that may wrap round has a variable for that. */
export class Counters {
  private values = new Map<Term, Row>();
  private remainders: readonly Remainder[] = [];
  /** Inequations that have not moved an edge. */
  private open: readonly Term[];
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
    this.open = literals.filter(isInequation).map(({ atom }) => atom);
    this.excludeAll();
  }

  /** True or false where the conditions settle a one-bit term. */
  settle(atom: Term): boolean | undefined {
    const own: Counters = Object.assign(Object.create(Counters.prototype), this, {
      values: new Map(this.values),
      space: this.space.copy(),
      wraps: [],
    });
    const row = atom.op === 'eq' ? own.difference(atom) : own.margin(atom);
    own.pinWraps();
    const added = own.remainders.slice(this.remainders.length);
    if (added.some(({ key }) => Number.parseInt(key, 10) < WORD)) {
      own.open = this.open.filter(({ args: [a] }) => sizeOf(a?.width ?? 0) < WORD);
      own.excludeAll();
    }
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
    if (atom.op === 'eq') space.isZero(this.remainderOf(this.difference(atom), sizeOf(atom.args[0]?.width ?? 0)));
    else if (atom.op !== 'slt') space.isZero(mixed(this.margin(atom), 1n, [BigInt(holds)], -1n));
    else space.atLeastZero(holds ? mixed(this.margin(atom), 1n, [1n], -1n) : mixed(this.margin(atom), -1n));
  }

  private excludeAll(): void {
    for (let before = Number.POSITIVE_INFINITY; this.open.length < before && this.open.length > 0; this.pinWraps()) {
      before = this.open.length;
      this.open = this.open.filter((atom) => !this.exclude(atom));
    }
  }

  /** Whether the inequation has moved an edge of all that it speaks of. */
  private exclude(atom: Term): boolean {
    const [row, size] = [this.difference(atom), sizeOf(atom.args[0]?.width ?? 0)];
    const [a, b] = atom.args;
    const lifted = a && b && size < WORD ? this.unwrapped(this.table.minus(a, b), true) : undefined;
    const key = lifted && keyOf(lifted, size);
    const congruent = this.remainders
      .filter((remainder) => remainder.key === key)
      .map(({ constant, row }) => mixed(row, 1n, [(lifted?.[0] ?? 0n) - constant], 1n));
    return (congruent.length > 0 ? congruent : [row]).map((each) => this.offMultiples(each, size)).includes(true);
  }

  /** Moves the ends of a row's extent off the multiples of `size`. */
  private offMultiples(row: Row, size: bigint): boolean {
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

  /** A row with the term's low bits. With `lifted`, truncations are undone, so that all spellings give one row. */
  private unwrapped(term: Term, lifted = false): Row {
    const { value, args, factors } = linear(term);
    const signed = (number = 0n) => BigInt.asIntN(Math.max(term.width, 2), number);
    const rowOf = (arg: Term) => this.valueOf((lifted && arg.op === 'trunc' && arg.args[0]) || arg);
    return args.reduce((row: Row, arg, at) => mixed(row, 1n, rowOf(arg), signed(factors[at])), [signed(value)]);
  }

  private quotientOf(row: Row, size: bigint): Row {
    const { low, high } = this.space.extentOf(row) ?? {};
    const range =
      low !== undefined && high !== undefined ? ([floorOf(low, size), floorOf(high, size)] as const) : undefined;
    if (range && range[0] === range[1]) return [range[0]];
    const quotient = this.space.variable();
    this.space.within(mixed(row, 1n, quotient, -size), 0n, size - 1n);
    if (range) this.space.within(quotient, ...range);
    if (size >= WORD) this.wraps = [...this.wraps, quotient];
    return quotient;
  }

  private remainderOf(row: Row, size: bigint): Row {
    const [key, constant] = [keyOf(row, size), modulo(row[0] ?? 0n, size)];
    const known = this.remainders.find((other) => other.key === key && other.constant === constant);
    if (known) return known.row;
    const remainder = mixed(row, 1n, this.quotientOf(row, size), -size);
    this.remainders = [...this.remainders, { key, constant, row: remainder }];
    return remainder;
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
    if (op === 'sum') return this.remainderOf(this.unwrapped(term, true), sizeOf(width));
    if (!inner) {
      const variable = this.space.variable();
      this.space.within(variable, 0n, sizeOf(width) - 1n);
      return variable;
    }
    if (op === 'zext') return this.valueOf(inner);
    if (op === 'trunc') return this.remainderOf(this.unwrapped(inner), sizeOf(width));
    const value = this.valueOf(inner);
    if (op === 'sext')
      return mixed(value, 1n, this.quotientOf(value, sizeOf(inner.width - 1)), sizeOf(width) - sizeOf(inner.width));
    const divisor = divisorIn(term) ?? 1n;
    if (op === 'and') return mixed(value, 1n, this.remainderOf(this.unwrapped(inner), divisor), -1n);
    return this.quotientOf(value, divisor);
  }
}
