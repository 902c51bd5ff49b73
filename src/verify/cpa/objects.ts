import { FLAT_SPACE, type Overlap, type Program } from '../../program/index.js';
import { allows } from '../concrete/index.js';
import type { Domain, Place } from '../model/index.js';
import { linear, type Term, type TermTable } from '../terms/index.js';

/** `narrow` leaves out `Program.overlaps`, so that only parameters of one type meet, and only by being equal. */
export type Aliasing = 'wide' | 'narrow';

/** Every distance at which two accesses of these sizes share a byte. */
function touchingOffsets(sizeA: number, sizeB: number): number[] {
  const offsets: number[] = [];
  for (let offset = 1 - sizeA; offset < sizeB; offset++) offsets.push(offset);
  return offsets;
}

/** The largest power of two that the variable part of a term is a multiple of. */
function strideOf(term: Term): bigint {
  const bits = linear(term).factors.reduce((all, factor) => all | factor, 0n);
  return bits & -bits;
}

/** The overlapping distances that the term's own alignment and that of the accesses allow. */
function possibleOffsets(distance: Term, sizeA: number, sizeB: number): number[] {
  if (distance.op === 'const') {
    const offset = Number(BigInt.asIntN(64, distance.value));
    return -sizeA < offset && offset < sizeB ? [offset] : [];
  }
  const all = touchingOffsets(sizeA, sizeB);
  const [{ value }, stride] = [linear(distance), strideOf(distance)];
  const aligned = Math.min(sizeA, sizeB);
  return all.filter((offset) => (stride > 1n ? (BigInt(offset) - value) % stride === 0n : offset % aligned === 0));
}

/** Whether some value of the term may be a distance that the overlap allows. */
function mayAllow(overlap: Overlap, distance: Term): boolean {
  if (distance.op === 'const') return allows(overlap, BigInt.asIntN(64, distance.value));
  const bits = strideOf(distance) | BigInt(overlap.period) | BigInt(overlap.count > 1 ? overlap.step : 0);
  return (linear(distance).value - BigInt(overlap.first)) % (bits & -bits) === 0n;
}

/** The number of the choice that stands for equal parameters. Those of overlaps count from zero. */
const EQUAL_PARAMETERS = -1;

/**
 * Which symbolic places may be the same bytes. A path takes at most one of the program's overlaps: that is enough to
 * show any two accesses that may not be swapped, and it keeps the number of paths linear.
 */
export class Objects {
  private readonly pointerTypes = new Map<Term, string>();
  /** Undefined for a pointer that has been given two names. */
  private readonly pointees = new Map<Term, string | undefined>();
  private readonly overlaps: readonly Overlap[];
  private readonly byPair = new Map<string, Overlap[]>();
  /** The number of the overlap that a path has taken. As a symbol it outlives merges, and solvers give its value. */
  private readonly choice: Term;

  constructor(
    private readonly table: TermTable,
    program: Program,
    inputs: readonly Term[],
    aliasing: Aliasing = 'wide',
  ) {
    this.overlaps = aliasing === 'wide' ? (program.overlaps ?? []) : [];
    this.choice = table.node('symbol', 64, [], 'the overlap that is taken');
    for (const overlap of this.overlaps) {
      const key = `${overlap.inner}\n${overlap.outer}`;
      this.byPair.set(key, [...(this.byPair.get(key) ?? []), overlap]);
    }
    for (const [index, input] of inputs.entries()) {
      const { pointer } = program.parameters[index] ?? {};
      if (!pointer) continue;
      this.notePointer(input, pointer.pointee);
      this.pointerTypes.set(input, pointer.type);
    }
  }

  notePointer(pointer: Term, pointee: string | undefined): void {
    this.table.pointers.add(pointer);
    if (pointee === undefined) return;
    this.pointees.set(
      pointer,
      !this.pointees.has(pointer) || this.pointees.get(pointer) === pointee ? pointee : undefined,
    );
  }

  /** `merged` stands for `a` on some paths and for `b` on others. */
  noteMerged(merged: Term, a: Term, b: Term): void {
    if (!this.table.pointers.has(a) || !this.table.pointers.has(b)) return;
    // A walk along a list starts at a parameter, and goes on with the pointers that it loads.
    this.notePointer(merged, this.pointerTypes.has(b) ? this.pointees.get(a) : this.pointees.get(b));
  }

  /** The object that a flat address points into, if that can be told. */
  objectOf(address: Term): Term | undefined {
    const { args, factors } = linear(address);
    const objects = args.filter(
      (arg, index) => factors[index] === 1n && (arg.op === 'symbol' || this.table.pointers.has(arg)),
    );
    return objects.length === 1 ? objects[0] : undefined;
  }

  /** The ways in which one base may lie within another. */
  between(inner: Term, outer: Term): readonly Overlap[] {
    if (this.byPair.size === 0) return [];
    const [from, to] = [this.pointees.get(inner), outer.op === 'symbol' ? outer.name : this.pointees.get(outer)];
    return from === undefined || to === undefined ? [] : (this.byPair.get(`${from}\n${to}`) ?? []);
  }

  /** Whether two pointers may be equal without an overlap: they are twins, or one is never followed. */
  mayBeEqual(a: Term, b: Term): boolean {
    if (a.op === 'symbol' || b.op === 'symbol') return false;
    return this.areTwins(a, b) || !this.pointees.has(a) || !this.pointees.has(b);
  }

  /** The overlap that a solver's model has taken. */
  chosenIn(values: ReadonlyMap<Term, bigint>): Overlap | undefined {
    return this.overlaps[Number(values.get(this.choice) ?? EQUAL_PARAMETERS)];
  }

  /** As `Domain.overlap`. It forks the path where the facts leave that open. */
  overlap(a: Place<Term>, b: Place<Term>, path: Domain<Term>): number | undefined {
    if (a.space === FLAT_SPACE && a.address !== b.address) {
      const [first, second] = [this.objectOf(a.address), this.objectOf(b.address)];
      if (first && second && first !== second)
        return first.op === 'symbol' && second.op === 'symbol'
          ? undefined
          : this.acrossBases(a, b, first, second, path);
    }
    const distance = this.table.minus(a.address, b.address);
    const offsets = possibleOffsets(distance, a.width / 8, b.width / 8);
    if (offsets.length === 0 || (a.object && b.object && !path.decide(this.equal(a.object, b.object, path))))
      return undefined;
    return this.pick(offsets, distance, path);
  }

  private acrossBases(a: Place<Term>, b: Place<Term>, first: Term, second: Term, path: Domain<Term>) {
    const { table } = this;
    const distance = table.minus(a.address, b.address);
    /** The distance if both bases were equal. */
    const within = table.minus(distance, table.minus(first, second));
    if (this.areTwins(first, second)) {
      const offsets = possibleOffsets(within, a.width / 8, b.width / 8);
      if (offsets.length > 0 && this.takes(EQUAL_PARAMETERS, this.equal(first, second, path), path))
        return this.pick(offsets, within, path);
    }
    const ways = [
      ...this.between(first, second).map((overlap) => ({ overlap, sign: 1n })),
      ...this.between(second, first).map((overlap) => ({ overlap, sign: -1n })),
    ];
    for (const { overlap, sign } of ways.filter(({ overlap }) => !overlap.idle)) {
      for (const offset of touchingOffsets(a.width / 8, b.width / 8)) {
        const at = table.constant(BigInt(offset), 64);
        const apart = table.scale(table.minus(at, within), sign);
        if (!mayAllow(overlap, apart)) continue;
        const allowed = apart.op === 'const' ? [] : this.conditionsOf(overlap, apart, path);
        if (this.takes(this.overlaps.indexOf(overlap), this.equal(distance, at, path), path, allowed)) return offset;
      }
    }
    return undefined;
  }

  /** Decides a condition that can only hold under this choice, and only together with `implied`. */
  private takes(choice: number, condition: Term, path: Domain<Term>, implied: readonly Term[] = []): boolean {
    if (this.overlaps.length === 0) return path.decide(condition);
    const is = (term: Term, value: bigint) => path.same(term, this.table.constant(value, 1));
    const needed = [this.equal(this.choice, this.table.constant(BigInt(choice), 64), path), ...implied];
    if (needed.some((term) => is(term, 0n))) return is(condition, 1n);
    if (!path.decide(condition)) return false;
    for (const term of needed) path.assume(term);
    return true;
  }

  /** `allows`, on a term. */
  private conditionsOf({ first, step, count, period, size }: Overlap, distance: Term, path: Domain<Term>): Term[] {
    const { table } = this;
    const number = (value: number) => table.constant(BigInt(value), 64);
    const below = (term: Term, limit: number) => path.apply('ult', 1, [term, number(limit)], 64);
    const remainder = (term: Term, by: number) => path.apply('urem', 64, [term, number(by)], 64);
    // Pointers are less than 2^32 apart, so this many periods make the distance positive.
    const start = table.offset(distance, (size === undefined ? BigInt(period) << 32n : 0n) - BigInt(first));
    const rest = size === period ? start : remainder(start, period);
    return [
      below(rest, step * (count - 1) + 1),
      this.equal(remainder(rest, step), number(0), path),
      ...(size === undefined || size === period ? [] : [below(distance, size)]),
    ];
  }

  private pick(offsets: readonly number[], distance: Term, path: Domain<Term>): number | undefined {
    return offsets.find((offset) => path.decide(this.equal(distance, this.table.constant(BigInt(offset), 64), path)));
  }

  private equal(a: Term, b: Term, path: Domain<Term>): Term {
    return path.apply('eq', 1, [a, b], a.width);
  }

  private areTwins(a: Term, b: Term): boolean {
    return this.pointerTypes.has(a) && this.pointerTypes.get(a) === this.pointerTypes.get(b);
  }
}
