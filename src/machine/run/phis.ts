import {
  atom,
  bits,
  eitherProvenance,
  extend,
  type Provenance,
  roundWidth,
  same,
  sameRegion,
  significantBits,
  type Value,
} from '../values/index.js';
import type { Objects } from './objects.js';
import { type Registers, valueIn } from './registers.js';

/** What all the values of a phi have in common. */
interface Shape extends Provenance {
  readonly width: number;
  /** The bits above these are zero, as after a 32-bit operation. */
  readonly used: number;
}

const shapeOf = (value: Value): Shape => ({
  width: value.width,
  used: Math.min(value.width, Math.max(32, roundWidth(significantBits(value)))),
  region: value.region,
  local: value.local,
});

const eitherShape = (a: Shape, b: Shape): Shape => ({
  ...a,
  used: Math.max(a.used, b.used),
  ...eitherProvenance(a, b),
});

const sameShape = (a: Shape, b: Shape) => a.used === b.used && a.local === b.local && sameRegion(a.region, b.region);

const phiName = (stretch: number, register: string): string => `${register}@${stretch}`;

/** The registers at the start of a stretch, and those among them that depend on the way there. */
export interface Arrival {
  readonly registers: Registers;
  readonly phis: ReadonlyMap<string, Shape>;
}

/**
 * Merges the registers where control meets. A register is taken to be the same on every turn of a loop until a back
 * edge shows otherwise, so stack pointers and addresses stay known within loops.
 */
export class Phis {
  private readonly inLoops = new Map<number, Map<string, Shape>>();

  constructor(private readonly objects: Objects) {}

  arrive(stretch: number, incoming: readonly Registers[]): Arrival {
    const looping = this.inLoops.get(stretch);
    const registers: Registers = new Map(incoming[0]);
    const phis = new Map<string, Shape>();
    if (incoming.length === 1 && !looping) return { registers, phis };
    const widths = new Map(
      [...incoming, looping ?? []].flatMap((all) => [...all].map(([name, { width }]) => [name, width])),
    );
    for (const [name, width] of widths) {
      const values = incoming.map((from) => valueIn(from, name, width));
      const first = values[0] ?? valueIn(registers, name, width);
      const known = looping?.get(name);
      if (!known && values.every((value) => same(value, first))) continue;
      let shape = values.map(shapeOf).reduce(eitherShape, known ?? shapeOf(first));
      // A choice between objects is made on their own addresses, which leaves an anchor's phis to walk arrays.
      const members = new Set(values.map((value) => this.objects.homeOf(value)));
      if (!known && members.size > 1 && !members.has(undefined)) shape = { ...shape, region: undefined };
      if (!known && values.every(({ op }) => op === 'const')) this.objects.choices.add(phiName(stretch, name));
      else this.objects.choices.delete(phiName(stretch, name));
      if (shape.region) this.objects.homes.set(phiName(stretch, name), this.objects.homeOf(...values));
      phis.set(name, shape);
      registers.set(name, extend(atom(phiName(stretch, name), shape.used, shape), width));
    }
    return { registers, phis };
  }

  /** Whether the loop's head allows for these registers. If not, it will when it is arrived at again. */
  allows(stretch: number, head: Arrival, registers: Registers): boolean {
    const looping = this.inLoops.get(stretch) ?? new Map<string, Shape>();
    let allowed = true;
    for (const [name, { width }] of new Map([...head.registers, ...registers])) {
      const [before, after] = [valueIn(head.registers, name, width), valueIn(registers, name, width)];
      const phi = head.phis.get(name);
      if (!phi && same(before, after)) continue;
      const shape = eitherShape(phi ?? shapeOf(before), shapeOf(after));
      if (phi && sameShape(phi, shape)) continue;
      this.inLoops.set(stretch, looping.set(name, shape));
      allowed = false;
    }
    return allowed;
  }

  movesInto(stretch: number, { phis }: Arrival, registers: Registers): [string, Value][] {
    return [...phis].map(([name, { width, used, region }]) => {
      const value = bits(valueIn(registers, name, width), 0, used);
      return [phiName(stretch, name), region ? value : this.objects.withoutAnchor(value)];
    });
  }
}
