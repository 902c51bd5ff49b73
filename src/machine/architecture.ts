import type { Barrier, EncodingTable, Form } from './encodings.js';
import type { Instruction, Sum } from './source/index.js';
import type { ConditionCode, Flags, Value } from './values/index.js';

export interface UpdateRequest {
  readonly address: Value;
  readonly width: number;
  readonly form: Form;
  /** The value to write, given the old one. */
  readonly next: (old: Value) => Value;
  /** For a compare-exchange. */
  readonly expected?: Value | undefined;
  readonly unorderedRead?: boolean | undefined;
}

/** Whole registers of one size. */
export interface Bank {
  readonly names: readonly string[];
  readonly size: 64 | 128;
}

/** What an instruction can do. A method throws `Unreadable` if that cannot be modelled. */
export interface Processor {
  /** A whole register, by its widest name. */
  get(register: string, width: 64 | 128): Value;
  set(register: string, value: Value): void;
  /** The flags as they are now. */
  flags(): Flags;
  setFlags(flags: Flags): void;
  holds(code: ConditionCode): Value;
  /** The value of an operand such as `table+8`. */
  resolve(sum: Sum): Value;
  /** `piece` says that the instruction makes other accesses like this one. */
  load(address: Value, width: number, form: Form, piece?: boolean): Value;
  store(address: Value, value: Value, form: Form, piece?: boolean): void;
  /** Gives the old value. */
  update(request: UpdateRequest): Value;
  loadExclusive(address: Value, width: number, form: Form): Value;
  /** Gives one bit, which is set if the store failed. */
  storeExclusive(address: Value, value: Value, form: Form): Value;
  /** Makes the next exclusive store fail, unless an exclusive load comes first. */
  clearExclusive(): void;
  barrier(barrier: Barrier): void;
  /** Keeps later instructions from starting before earlier branches and addresses are settled. */
  flushPipeline(): void;
  /** Writes `count` elements from `to` upwards. */
  fill(to: Value, element: Value, count: Value): void;
  copy(to: Value, from: Value, width: number, count: Value): void;
}

/** Where an instruction sends control. A jump or call with no `target` takes it from a register or from memory. */
export type Flow =
  | { readonly kind: 'next' | 'return' | 'trap' | 'throw' }
  | { readonly kind: 'jump' | 'branch' | 'call'; readonly target: string | undefined };

export interface Convention {
  readonly stackPointer: string;
  /** The bytes that a call pushes. */
  readonly returnAddressSize: number;
  /** Where a call puts the return address, if it pushes none. */
  readonly linkRegister?: string;
  readonly integerArguments: readonly string[];
  readonly floatArguments: readonly string[];
  readonly integerResult: string;
  readonly floatResult: string;
  /** The caller extends arguments to this many bits. What lies above is arbitrary. */
  readonly extendsTo: number;
  readonly callerSaved: readonly Bank[];
  /** A call keeps the low 64 bits of these. */
  readonly calleeSaved: readonly Bank[];
}

export interface HelperCall {
  readonly result: Value;
  /** All that it may change besides the flags, if it has a convention of its own. */
  readonly changes?: readonly Bank[];
}

export interface Architecture {
  readonly encodings: EncodingTable;
  readonly convention: Convention;
  /** A disassembler's line in the assembler's syntax. A jump names the `addressLabel` of its target. */
  respell(text: string, address: number): string;
  flow(instruction: Instruction): Flow;
  /** Gives the condition of a branch, or the target of an indirect jump or call. */
  execute(cpu: Processor, instruction: Instruction): Value | undefined;
  /** Runs a function of the compiler's runtime that stands for an instruction. Undefined if `callee` is none. */
  callHelper?(cpu: Processor, callee: string): HelperCall | undefined;
}
