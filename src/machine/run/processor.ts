import type { Processor, UpdateRequest } from '../architecture.js';
import type { Barrier, Form } from '../encodings.js';
import { Unreadable } from '../limits.js';
import type { Instruction, Sum } from '../source/index.js';
import {
  atom,
  bits,
  CONDITIONS,
  type ConditionCode,
  eachFlag,
  type Flags,
  invert,
  join,
  literal,
  plus,
  relate,
  repeat,
  select,
  type Value,
} from '../values/index.js';
import type { Frame, Registers } from './frame.js';
import type { Access, Action, Pointer, Step } from './graph.js';
import type { Objects } from './objects.js';

/** A deeper term gets a name, which keeps recursion over terms shallow. */
const MAX_DEPTH = 48;
/** A longer `memset` or `memcpy` becomes a loop. */
const MAX_UNROLLED_BYTES = 512;

export interface Surroundings {
  readonly objects: Objects;
  readonly frame: Frame;
  /** Exclusive stores never fail. Their retry loops have been checked. */
  readonly reliable: boolean;
}

/** Runs the instructions of one stretch on terms, and notes the steps that they take. */
export class SymbolicProcessor implements Processor {
  readonly steps: Step[] = [];
  instruction: Instruction | undefined;
  private pendingFlags: Flags | undefined;
  private atoms = 0;

  constructor(
    private readonly registers: Registers,
    private readonly stretch: number,
    private readonly surroundings: Surroundings,
  ) {}

  /** The registers at the end, for the stretches that follow. */
  finish(): Registers {
    const flags = this.pendingFlags;
    if (flags) for (const condition of CONDITIONS) this.set(condition, flags[condition]());
    return this.registers;
  }

  take(action: Action): void {
    const harmless = action.kind === 'assign' || action.kind === 'unknown' || ('private' in action && action.private);
    if (this.instruction?.inline && !harmless) throw new Unreadable('is inline assembly');
    this.steps.push({ ...action, instruction: this.instruction });
  }

  fresh(width: number, like?: Value): Value {
    return atom(`t${this.stretch}.${this.atoms++}`, width, like);
  }

  private shallow(value: Value): Value {
    if (value.depth <= MAX_DEPTH) return value;
    const target = this.fresh(value.width, value);
    this.take({ kind: 'assign', target, value });
    return target;
  }

  get(register: string, width: number): Value {
    return this.registers.get(register) ?? literal(0, width);
  }

  set(register: string, value: Value): void {
    this.registers.set(register, this.shallow(value));
  }

  forget(registers: readonly string[]): void {
    this.pendingFlags = undefined;
    for (const register of [...registers, ...CONDITIONS]) this.registers.delete(register);
  }

  flags(): Flags {
    const pending = this.pendingFlags;
    const now = new Map(CONDITIONS.map((name) => [name, this.shallow(pending?.[name]() ?? this.get(name, 1))]));
    return eachFlag((condition) => now.get(condition) ?? literal(0, 1));
  }

  setFlags(flags: Flags): void {
    this.pendingFlags = flags;
  }

  holds([condition, negated]: ConditionCode): Value {
    const value = this.pendingFlags?.[condition]() ?? this.get(condition, 1);
    return negated ? invert(value) : value;
  }

  resolve(sum: Sum): Value {
    return this.surroundings.objects.resolve(sum);
  }

  private pointer(address: Value, width: number): Pointer {
    if (address.region?.kind === 'frame') return { address, private: true };
    if (address.local) throw new Unreadable('uses an address that may or may not be that of a local');
    return { address: this.surroundings.objects.withoutAnchor(address, width / 8), private: false };
  }

  private inSlots(address: Value, width: number, stored?: Value): boolean {
    if (address.region?.kind === 'frame') return this.surroundings.frame.holds(address, width, stored);
    if (stored?.local) throw new Unreadable('lets the address of a local escape');
    return false;
  }

  /** The width of the first piece of an access that is wider than a register or runs into the next object. */
  private firstPiece(address: Value, width: number): number {
    const room = 8 * (this.surroundings.objects.roomAt(address) ?? 8);
    return 2 ** Math.floor(Math.log2(Math.min(width, 64, room)));
  }

  private access(details: Omit<Access, 'kind' | 'private'>): void {
    this.take({ kind: 'access', ...details, ...this.pointer(details.address, details.width) });
  }

  /** GCC may read past the end of a small object and drop the extra bytes. Those pieces are `incidental`. */
  load(address: Value, width: number, form: Form, incidental = false): Value {
    const piece = this.firstPiece(address, width);
    if (piece < width) {
      const rest = plus(address, piece / 8);
      const first = this.load(address, piece, 'torn', incidental);
      return join(this.load(rest, width - piece, 'torn', incidental || width <= 64), first);
    }
    if (this.inSlots(address, width)) return this.surroundings.frame.read(this.registers, address, width);
    const known = this.surroundings.objects.constantAt(this.pointer(address, width).address, width);
    if (known) return known;
    const target = this.fresh(width);
    this.access({ op: 'load', form, address, width, target, incidental });
    return target;
  }

  store(address: Value, value: Value, form: Form): void {
    const { width } = value;
    const piece = this.firstPiece(address, width);
    if (piece < width) {
      this.store(address, bits(value, 0, piece), 'torn');
      this.store(plus(address, piece / 8), bits(value, piece, width - piece), 'torn');
    } else if (this.inSlots(address, width, value))
      this.surroundings.frame.write(this.registers, address, this.shallow(value));
    else this.access({ op: 'store', form, address, width, value });
  }

  update({ address, width, form, next, expected, unorderedRead }: UpdateRequest): Value {
    const isLocal = address.region?.kind === 'frame';
    const old = isLocal ? this.load(address, width, form) : this.fresh(width);
    const [value, when] = [next(old), expected && relate('eq', old, expected)];
    if (isLocal) {
      this.store(address, when ? select(when, value, old) : value, form);
      if (form === 'locked') this.barrier('full');
    } else if (!this.inSlots(address, width, value))
      this.access({ op: 'update', form, address, width, target: old, value, when, unorderedRead });
    return old;
  }

  loadExclusive(address: Value, width: number, form: Form): Value {
    if (address.region?.kind === 'frame') return this.load(address, width, form);
    const target = this.fresh(width);
    this.access({ op: 'load', form, address, width, target, exclusive: true });
    return target;
  }

  storeExclusive(address: Value, value: Value, form: Form): Value {
    if (address.region?.kind === 'frame' || value.local) {
      this.store(address, value, form);
      return literal(0, 1);
    }
    const target = this.fresh(1);
    this.access({ op: 'store', form, address, width: value.width, target, value, exclusive: true });
    return this.surroundings.reliable ? literal(0, 1) : target;
  }

  barrier(barrier: Barrier): void {
    this.take({ kind: 'barrier', barrier });
  }

  private bulkPointer(address: Value, width: number): Pointer {
    if (address.region?.kind === 'frame') this.surroundings.frame.index(width);
    return this.pointer(address, width);
  }

  fill(to: Value, element: Value, count: Value): void {
    const { width } = element;
    const pieces = smallPieces(width, count);
    for (const piece of pieces ?? []) this.store(plus(to, piece.offset), repeat(element, piece.width), 'torn');
    if (!pieces) this.take({ kind: 'bulk', to: this.bulkPointer(to, width), source: { element }, width, count });
  }

  copy(to: Value, from: Value, width: number, count: Value): void {
    const pieces = smallPieces(width, count);
    const values = pieces?.map(({ offset, width }) => ({
      offset,
      value: this.load(plus(from, offset), width, 'torn'),
    }));
    for (const { offset, value } of values ?? []) this.store(plus(to, offset), value, 'torn');
    if (!pieces)
      this.take({ kind: 'bulk', to: this.bulkPointer(to, width), source: this.bulkPointer(from, width), width, count });
  }
}

/** The words that make up `count` elements, if that is a small constant. */
function smallPieces(elementWidth: number, count: Value): { offset: number; width: number }[] | undefined {
  const size = Number(count.number) * (elementWidth / 8);
  if (count.op !== 'const' || size > MAX_UNROLLED_BYTES) return undefined;
  const pieces = [];
  for (let offset = 0, width = 64; offset < size; offset += width / 8) {
    while (offset + width / 8 > size) width /= 2;
    pieces.push({ offset, width });
  }
  return pieces;
}
