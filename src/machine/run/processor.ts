import type { Bank, Processor, UpdateRequest } from '../architecture.js';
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
  garbage,
  invert,
  isLiteral,
  join,
  literal,
  plus,
  relate,
  repeat,
  same,
  select,
  type Value,
} from '../values/index.js';
import type { Frame } from './frame.js';
import type { Access, Action, Pointer, Step } from './graph.js';
import type { Objects } from './objects.js';
import { type Registers, valueIn } from './registers.js';

/** A deeper term gets a name, which keeps recursion over terms shallow. */
const MAX_DEPTH = 48;
/** A longer `memset` or `memcpy` becomes a loop. */
const MAX_UNROLLED_BYTES = 512;

/** State that no instruction names, kept as one-bit registers so that it merges where control does. */
const HIDDEN = {
  /** An exclusive store would fail now. */
  fails: 'monitor',
  /** Shared memory has been read. */
  loaded: 'loaded',
  /** A branch or an address may have depended on that. */
  dependent: 'dependent',
} as const;

const upperHalf = (register: string) => `upper half of ${register}`;

const [NO, YES] = [literal(0, 1), literal(1, 1)];

/** Runs the instructions of one stretch on terms, and notes the steps that they take. */
export class SymbolicProcessor implements Processor {
  readonly steps: Step[] = [];
  instruction: Instruction | undefined;
  private pendingFlags: Flags | undefined;
  private atoms = 0;
  private calls = 0;

  constructor(
    private readonly registers: Registers,
    private readonly stretch: number,
    private readonly objects: Objects,
    private readonly frame: Frame,
    /** Vector registers of which a call keeps one half. Kept apart, that half needs no phi. */
    private readonly halved: ReadonlySet<string>,
  ) {
    if (stretch !== 0) return;
    registers.set(HIDDEN.fails, YES).set(HIDDEN.loaded, NO).set(HIDDEN.dependent, NO);
  }

  /** The registers at the end, for the stretches that follow. */
  finish(): Registers {
    const flags = this.pendingFlags;
    if (flags) for (const condition of CONDITIONS) this.set(condition, flags[condition]());
    return this.registers;
  }

  take(action: Action): void {
    const harmless = ['assign', 'require', 'unknown'].includes(action.kind) || ('private' in action && action.private);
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
    if (!this.halved.has(register)) return valueIn(this.registers, register, width);
    return join(valueIn(this.registers, upperHalf(register), 64), valueIn(this.registers, register, 64));
  }

  set(register: string, value: Value): void {
    const whole = this.shallow(value);
    if (!this.halved.has(register)) this.registers.set(register, whole);
    else this.registers.set(register, bits(whole, 0, 64)).set(upperHalf(register), bits(whole, 64, 64));
  }

  /** A value that nobody can know, and that differs from every other. */
  garbage(what: string, width: number): Value {
    return garbage(`${what} after call ${this.stretch}.${this.calls}`, width);
  }

  /** Leaves anything in these registers and in the flags, as a call may. */
  clobber(banks: readonly Bank[]): void {
    this.calls++;
    this.pendingFlags = undefined;
    for (const { names, size } of banks) for (const name of names) this.set(name, this.garbage(name, size));
    for (const name of CONDITIONS) this.set(name, this.garbage(`the flag ${name}`, 1));
  }

  releaseStack(top: Value): void {
    this.frame.release(this.registers, top);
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
    return this.objects.resolve(sum);
  }

  private pointer(address: Value, width: number): Pointer {
    if (address.region?.kind === 'frame') return { address, private: true };
    if (address.local) throw new Unreadable('uses an address that may or may not be that of a local');
    return { address: this.objects.withoutAnchor(address, width / 8), private: false };
  }

  private inSlots(address: Value, width: number, stored?: Value): boolean {
    if (address.region?.kind === 'frame') return this.frame.holds(this.registers, address, width, stored);
    if (stored?.local) throw new Unreadable('lets the address of a local escape');
    return false;
  }

  /** The width of the first piece of an access that is wider than a register or runs into the next object. */
  private firstPiece(address: Value, width: number): number {
    const room = 8 * (this.objects.roomAt(address) ?? 8);
    return 2 ** Math.floor(Math.log2(Math.min(width, 64, room)));
  }

  private access(details: Omit<Access, 'kind' | 'private'>): void {
    const pointer = this.pointer(details.address, details.width);
    this.take({ kind: 'access', ...details, ...pointer });
    this.mayDependOnLoads();
    if (details.target && !pointer.private) this.set(HIDDEN.loaded, YES);
  }

  /** GCC may read past the end of a small object and drop the extra bytes. Those pieces are `incidental`. */
  load(address: Value, width: number, form: Form, piece = form === 'torn', incidental = false): Value {
    const low = this.firstPiece(address, width);
    if (low < width) {
      const first = this.load(address, low, 'torn', true, incidental);
      return join(this.load(plus(address, low / 8), width - low, 'torn', true, incidental || width <= 64), first);
    }
    const slot = this.inSlots(address, width) ? this.frame.read(this.registers, address, width) : undefined;
    if (slot && !this.frame.shows(slot)) return slot;
    const known = this.objects.constantAt(this.pointer(address, width).address, width);
    if (known) return known;
    const target = this.fresh(width);
    this.access({ op: 'load', form, address, width, target, piece, incidental });
    // Private memory starts as zero, and does not know an address for a local's.
    return slot && (slot.local || slot.op === 'arbitrary') ? slot : target;
  }

  store(address: Value, value: Value, form: Form, piece = form === 'torn'): void {
    const { width } = value;
    const low = this.firstPiece(address, width);
    if (low < width) {
      const partForm = form === 'streaming' ? form : 'torn';
      this.store(address, bits(value, 0, low), partForm, true);
      this.store(plus(address, low / 8), bits(value, low, width - low), partForm, true);
      return;
    }
    const inSlots = this.inSlots(address, width, value);
    if (inSlots) this.frame.write(this.registers, address, this.shallow(value));
    if (!inSlots || this.frame.shows(value)) this.access({ op: 'store', form, address, width, value, piece });
  }

  update({ address, width, form, next, expected, unorderedRead }: UpdateRequest): Value {
    const isLocal = address.region?.kind === 'frame';
    const old = isLocal ? this.load(address, width, form) : this.fresh(width);
    const [value, when] = [next(old), expected && relate('eq', old, expected)];
    if (isLocal) {
      if (!same(value, old)) this.store(address, when ? select(when, value, old) : value, form);
      if (form === 'locked') this.barrier('full');
    } else if (!this.inSlots(address, width, value))
      this.access({ op: 'update', form, address, width, target: old, value, when, unorderedRead });
    return old;
  }

  loadExclusive(address: Value, width: number, form: Form): Value {
    if (address.region?.kind === 'frame') return this.load(address, width, form);
    const [target, spurious] = [this.fresh(width), this.fresh(1)];
    this.access({ op: 'load', form, address, width, target, spurious, exclusive: true });
    this.set(HIDDEN.fails, spurious);
    return target;
  }

  storeExclusive(address: Value, value: Value, form: Form): Value {
    if (address.region?.kind === 'frame' || value.local) {
      this.store(address, value, form);
      return NO;
    }
    const spurious = this.get(HIDDEN.fails, 1);
    this.access({ op: 'store', form, address, width: value.width, value, spurious, exclusive: true });
    this.clearExclusive();
    return spurious;
  }

  clearExclusive(): void {
    this.set(HIDDEN.fails, YES);
  }

  barrier(barrier: Barrier): void {
    this.take({ kind: 'barrier', barrier });
  }

  /** Notes a branch or an address. Terms cannot tell what it depends on, as `x ^ x` is a dependency too. */
  mayDependOnLoads(): void {
    this.set(HIDDEN.dependent, this.get(HIDDEN.loaded, 1));
  }

  /** A compiler does not rest an order on the text of an `asm` statement, where `isb` is a pause in a spin loop. */
  flushPipeline(): void {
    if (!this.instruction?.inline && !isLiteral(this.get(HIDDEN.dependent, 1), 0))
      throw new Unreadable('may order a load through a dependency, which is not modelled');
  }

  private bulkPointer(address: Value, width: number): Pointer {
    if (address.region?.kind === 'frame') this.frame.index(width);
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
