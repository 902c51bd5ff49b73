import { Unreadable } from '../limits.js';
import { bits, FRAME, fromLanes, insert, splitOffset, type Value } from '../values/index.js';
import { isCallers, type Registers, valueIn } from './registers.js';

const SLOT = /^stack\[(-?\d+):/;

/** The offset of an address from the start of the frame, if it is constant. */
export function slotOf(address: Value): number | undefined {
  const { rest, offset } = splitOffset(address);
  return rest === FRAME ? Number(BigInt.asIntN(40, offset)) : undefined;
}

/**
 * How the stack is cut into slots that are kept like registers. It is learnt while the code is read; when something
 * new is learnt that changes earlier steps, `stale` is set and the reading starts again.
 */
export class Frame {
  stale = false;
  /** Some access has a variable offset, so the frame is private memory and not slots. */
  private indexed = false;
  /** Slots that stay out of that memory, because an address in memory would not be known for a local's. */
  private readonly pointers = new Set<number>();
  private readonly cuts = new Set<number>();
  /** Offsets that lie inside a slot that was used. */
  private readonly inside = new Set<number>();

  /**
   * With `visible`, what is done to slots is done to private memory as well, as volatile locals need. With `inWords`,
   * each eight bytes hold one value, so a narrower access does not cut them apart.
   */
  constructor(
    private readonly visible: boolean,
    private readonly inWords = false,
  ) {}

  /** Whether the access to a slot that holds this value is a step too. */
  shows(value: Value): boolean {
    return this.visible && !isCallers(value);
  }

  /** Whether this access goes to slots. If not, it goes to private memory. */
  holds(registers: Registers, address: Value, width: number, stored?: Value): boolean {
    const offset = slotOf(address);
    if (offset === undefined) {
      this.index(width);
      if (stored?.local) throw new Unreadable('puts the address of a local into an array');
      return false;
    }
    if (stored?.local && !this.pointers.has(offset)) {
      this.pointers.add(offset);
      this.stale ||= this.indexed;
    }
    if (!this.indexed || this.pointers.has(offset)) return true;
    // Saved registers stay out of memory too, or each return would need a proof that no index reaches them.
    if (isCallers(stored ?? this.read(registers, address, width))) return true;
    if (stored) for (const { name } of this.slots(address, width)) registers.delete(name);
    return false;
  }

  /** Notes an access at a variable offset. */
  index(width: number): void {
    this.stale ||= !this.indexed;
    this.indexed = true;
    if (width === 64 && this.pointers.size > 0) throw new Unreadable('may read the address of a local from an array');
  }

  private startsWord = (address: Value, width: number) =>
    this.inWords && width < 64 && (slotOf(address) ?? 1) % 8 === 0;

  private slots(address: Value, width: number): { name: string; low: number; width: number }[] {
    const first = slotOf(address) ?? 0;
    const end = first + width / 8;
    for (const cut of [first, end]) {
      this.stale ||= this.inside.delete(cut);
      this.cuts.add(cut);
    }
    const slots = [];
    for (let [start, at] = [first, first + 1]; at <= end; at++) {
      if (this.cuts.has(at)) {
        slots.push({ name: `stack[${start}:${at}]`, low: 8 * (start - first), width: 8 * (at - start) });
        start = at;
      } else this.inside.add(at);
    }
    return slots;
  }

  read(registers: Registers, address: Value, width: number): Value {
    if (this.startsWord(address, width)) return bits(this.read(registers, address, 64), 0, width);
    return fromLanes(this.slots(address, width).map((slot) => valueIn(registers, slot.name, slot.width)));
  }

  write(registers: Registers, address: Value, value: Value): void {
    if (this.startsWord(address, value.width)) {
      this.write(registers, address, insert(this.read(registers, address, 64), 0, value));
      return;
    }
    for (const slot of this.slots(address, value.width)) registers.set(slot.name, bits(value, slot.low, slot.width));
  }

  /** Forgets the slots below an address, which are a callee's to use. */
  release(registers: Registers, top: Value): void {
    const limit = slotOf(top) ?? Number.NEGATIVE_INFINITY;
    for (const name of registers.keys()) if (Number(SLOT.exec(name)?.[1]) < limit) registers.delete(name);
  }
}
