import { FLAT_SPACE, type Program } from '../../program/index.js';
import type { Domain, Place } from '../model/index.js';
import { linear, type Term, type TermTable } from '../terms/index.js';

/** The overlapping distances that the term's own alignment and that of the accesses allow. */
function possibleOffsets(distance: Term, sizeA: number, sizeB: number): number[] {
  const all = Array.from({ length: sizeA + sizeB - 1 }, (_, index) => index - sizeA + 1);
  if (distance.op === 'const') return all.filter((offset) => BigInt.asUintN(64, BigInt(offset)) === distance.value);
  const { value, factors } = linear(distance);
  const bits = factors.reduce((all, factor) => all | factor);
  const stride = bits & -bits;
  const aligned = Math.min(sizeA, sizeB);
  return all.filter((offset) => (stride > 1n ? (BigInt(offset) - value) % stride === 0n : offset % aligned === 0));
}

/** Which symbolic places may be the same bytes. */
export class Objects {
  private readonly pointerTypes = new Map<Term, string>();

  constructor(
    private readonly table: TermTable,
    program: Program,
    inputs: readonly Term[],
  ) {
    for (const [index, input] of inputs.entries()) {
      const { pointer } = program.parameters[index] ?? {};
      if (!pointer) continue;
      table.pointers.add(input);
      this.pointerTypes.set(input, pointer.type);
    }
  }

  /** The object that a flat address points into, if that can be told. */
  objectOf(address: Term): Term | undefined {
    const { args, factors } = linear(address);
    const objects = args.filter(
      (arg, index) => factors[index] === 1n && (arg.op === 'symbol' || this.table.pointers.has(arg)),
    );
    return objects.length === 1 ? objects[0] : undefined;
  }

  /** As `Domain.overlap`. It forks the path where the facts leave that open. */
  overlap(a: Place<Term>, b: Place<Term>, path: Domain<Term>): number | undefined {
    const { table } = this;
    const equal = (x: Term, y: Term) => path.decide(path.apply('eq', 1, [x, y], x.width));
    let distance = table.minus(a.address, b.address);
    let objects = [a.object, b.object];
    if (a.space === FLAT_SPACE && distance.op !== 'const') {
      const [first, second] = [this.objectOf(a.address), this.objectOf(b.address)];
      if (first && second && first !== second) {
        if (!this.mayAlias(first, second)) return undefined;
        distance = table.minus(distance, table.minus(first, second));
        objects = [first, second];
      }
    }
    const offsets = possibleOffsets(distance, a.width / 8, b.width / 8);
    const [first, second] = objects;
    if (offsets.length === 0 || (first && second && !equal(first, second))) return undefined;
    return offsets.find((offset) => equal(distance, table.constant(BigInt(offset), 64)));
  }

  /** Different objects in flat memory never meet, except two pointer parameters of one type. */
  private mayAlias(a: Term, b: Term): boolean {
    return this.pointerTypes.has(a) && this.pointerTypes.get(a) === this.pointerTypes.get(b);
  }
}
