import type { Origin } from '../../program/index.js';
import type { Prototype, Signature } from '../signature.js';

/** The low bits of a register, named as a whole: `x3`, `v0`, `rax`, `xmm0`. `xzr` holds zero. */
export interface Held {
  readonly register: string;
  readonly width: number;
}

/** What a piece of code does, where that is said and not read. */
export type Summary =
  | { readonly kind: 'constant'; readonly into: Held; readonly value: bigint }
  /** A pure function that is not modelled. */
  | { readonly kind: 'function'; readonly into: Held; readonly name: string; readonly args: readonly Held[] }
  | {
      readonly kind: 'call';
      readonly callee: string;
      readonly prototype: Prototype;
      /** The result is narrower than 32 bits, and the callee extends its sign. */
      readonly signed: boolean;
      /** How many integer arguments of the runtime's own come first. */
      readonly hidden: number;
      /** Only the result's register changes. */
      readonly keepsRegisters: boolean;
    }
  /** An access that follows faults if this reference is null, and the runtime then throws. */
  | { readonly kind: 'null-check'; readonly reference: Held }
  | { readonly kind: 'throw' | 'nothing' }
  | { readonly kind: 'unknown'; readonly reason: string };

export interface ManagedInstruction {
  /** Jumps go to the first instruction with their address. */
  readonly address: number;
  /** As the disassembler printed it. With a summary it is not read. */
  readonly text: string;
  readonly origin: Origin;
  readonly summary?: Summary | undefined;
  /** It reads only the runtime's own tables. */
  readonly inRuntime?: boolean | undefined;
}

/** It gets itself as a first, hidden argument. */
export interface ManagedMethod extends Signature {
  readonly code: readonly ManagedInstruction[];
  /** It returns through a frame that the runtime built, so what it restores is not checked. */
  readonly borrowsFrame: boolean;
  /** Points at the runtime's record of the thread. */
  readonly threadRegister: string;
  /** The heap lies below this power of two, so addresses are compared in that many bits. */
  readonly addressWidth: number;
}
