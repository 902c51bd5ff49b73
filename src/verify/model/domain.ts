import type { Op, Order, Sharing } from '../../program/index.js';

export type Role = 'reference' | 'subject';

/** A location whose object and address have been evaluated. */
export interface Place<V> {
  readonly space: string;
  readonly object: V | undefined;
  readonly address: V;
  readonly width: number;
  readonly sharing: Sharing | undefined;
  readonly pointer: boolean;
}

/** Which sync of the reference let other threads choose a value: its position, and its number in the run if known. */
export interface Source {
  readonly position: number;
  readonly count: number | undefined;
}

/** A way in which the subject departs from the reference. Both programs stand where it showed. */
export type Mismatch<V> =
  /** They are at different syncs, or only one has left. */
  | { readonly kind: 'sequence' }
  | { readonly kind: 'value'; readonly expected: V; readonly actual: V; readonly width: number }
  | { readonly kind: 'order'; readonly needed: Order; readonly given: Order }
  /** The barrier that the subject stands at does not order the read of the earlier update at `update`. */
  | { readonly kind: 'unordered-read'; readonly update: number; readonly instruction: number }
  | {
      readonly kind: 'memory';
      readonly place: Place<V>;
      readonly expected: V;
      readonly actual: V;
      /** The reference's last write to the place, and the sync or exit by which it was due. */
      readonly store: number | undefined;
      readonly due: number;
    }
  | { readonly kind: 'invented'; readonly place: Place<V>; readonly store: number }
  /** The subject loops while the reference goes on. */
  | { readonly kind: 'hang' }
  | { readonly kind: 'unknown'; readonly reason: string; readonly line: number | undefined };

/** Thrown to end a run or a path. Without a mismatch, the source is undefined there or the path cannot run. */
export class Halt<V> {
  constructor(readonly mismatch?: Mismatch<V>) {}
}

/** Something that one of the programs did. */
export interface Action<V> {
  readonly role: Role;
  readonly position: number;
  readonly sync: boolean;
  readonly place?: Place<V> | undefined;
  readonly value?: V | undefined;
}

/**
 * The values that the memory model runs on: numbers for one run, terms for all runs along a path. The model is written
 * once against this, so that what is proved is what is replayed.
 */
export interface Domain<V> {
  constant(value: bigint, width: number): V;
  symbol(name: string): V;
  apply(op: Op, width: number, args: readonly V[], argWidth: number): V;
  opaque(name: string, width: number, args: readonly V[], role: Role): V;
  /** Which way this run goes. It holds from then on. */
  decide(condition: V): boolean;
  /** Halts if the condition cannot hold. */
  assume(condition: V): void;
  /** True only if the two are certainly equal. */
  same(a: V, b: V): boolean;
  /** The run is wrong in the given way unless the two are equal. */
  require(a: V, b: V, otherwise: Mismatch<V>): void;
  /** The result of a sync. */
  fresh(source: Source, width: number, pointer: boolean): V;
  /** A version of memory, as other threads leave it at an acquire. */
  version(source: Source): V;
  content(version: V, place: Place<V>): V;
  /** How many bytes after the start of `b` place `a` starts, or undefined if they share no byte. */
  overlap(a: Place<V>, b: Place<V>): number | undefined;
  /** Branches and loops that cannot matter are skipped. A run that may become a witness has to do them. */
  readonly takesShortcuts?: boolean;
  /** A select stays one value, and does not decide its condition. */
  readonly keepsSelects?: boolean;
  /** Other threads leave this place alone, although they need not. */
  isUndisturbed?(place: Place<V>): boolean;
  observe?(action: Action<V>): void;
}
