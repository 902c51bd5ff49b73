import type { Op, Order, Sharing } from '../../program/index.js';
import type { Change } from './changes.js';

export type Role = 'reference' | 'subject';

/** A location whose object and address have been evaluated. */
export interface Place<V> {
  readonly space: string;
  readonly object: V | undefined;
  readonly address: V;
  readonly width: number;
  readonly sharing: Sharing | undefined;
  readonly pointer: boolean;
  readonly pointee?: string | undefined;
}

/** Which sync of the reference let other threads choose a value: its position, and its number in the run if known. */
export interface Source {
  readonly position: number;
  readonly count: number | undefined;
}

/** A plain read that another thread may race with. */
export interface Race<V> {
  readonly position: number;
  readonly place: Place<V>;
  /** What it gives if no other thread interferes. */
  readonly view: V;
  /** How many syncs came before it, if that is known. */
  readonly epoch: number | undefined;
  /** How many reads of the place it follows since the last acquire. */
  readonly repeat: number;
  /** Races with it are defined, so its value is arbitrary whether or not its place is open. */
  readonly free: boolean;
}

/** Order that the sync of the reference at `at` asks for. `instruction` is the subject's access, if that stands for it. */
export interface Debt {
  readonly at: number;
  readonly instruction?: number;
  readonly given?: Order;
}

/** Memory that is not what the reference has there. */
export interface Difference<V> {
  readonly kind: 'memory';
  readonly place: Place<V>;
  readonly expected: V;
  readonly actual: V;
  /** The reference's last write to the place, and the sync or exit by which it was due. */
  readonly store: number | undefined;
  readonly due: number;
}

/** A way in which the subject departs from the reference. Both programs stand where it showed. */
export type Mismatch<V> =
  /** They are at different syncs, or only one has left. */
  | { readonly kind: 'sequence' }
  | { readonly kind: 'value'; readonly expected: V; readonly actual: V; readonly width: number }
  | ({ readonly kind: 'order' } & Debt)
  /** No barrier of the subject orders the read of the earlier update at `at`. */
  | ({ readonly kind: 'unordered-read' } & Debt)
  | Difference<V>
  | { readonly kind: 'invented'; readonly place: Place<V>; readonly store: number }
  /** The subject reads through a null pointer, and the reference does not. */
  | { readonly kind: 'fault'; readonly place: Place<V>; readonly load: number }
  /** The subject stands at a `require` that does not hold. */
  | { readonly kind: 'requirement'; readonly reason: string }
  /** The subject loops while the reference goes on. */
  | { readonly kind: 'hang' }
  | { readonly kind: 'unknown'; readonly reason: string; readonly line: number | undefined };

/** Thrown to end a run or a path. Without a mismatch, the source is undefined there or the path cannot run. */
export class Halt<V> {
  constructor(readonly mismatch?: Mismatch<V>) {}
}

/** The place under which the value of a racing read is kept apart from memory's own. */
export const racingPlace = <V>({ place, repeat }: Race<V>): Place<V> => ({
  ...place,
  space: `race ${repeat} in ${place.space}`,
});

export const outOfStep = <V>(): Halt<V> => new Halt<V>({ kind: 'sequence' });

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
  /** `role` is that of the program that uses a function which is merely not modelled. */
  opaque(name: string, width: number, args: readonly V[], role: Role | undefined): V;
  /** Which way this run goes. It holds from then on. */
  decide(condition: V): boolean;
  /** Halts if the condition cannot hold. */
  assume(condition: V): void;
  /** As `assume`, for two values being equal. The result rewrites other values in the light of that. */
  identify(guess: V, value: V): (other: V) => V;
  /** True only if the two are certainly equal. */
  same(a: V, b: V): boolean;
  /** The run is wrong in the given way unless the two are equal. */
  require(a: V, b: V, otherwise: Mismatch<V>): void;
  /** The result of a sync. */
  fresh(source: Source, width: number, pointer: boolean, pointee?: string): V;
  /** A version of memory, as other threads leave it at an acquire. */
  version(source: Source): V;
  content(version: V, place: Place<V>): V;
  /** What a read gives while other threads may be writing its place. */
  race(version: V, read: Race<V>): V;
  /** How many bytes after the start of `b` place `a` starts, or undefined if they share no byte. */
  overlap(a: Place<V>, b: Place<V>): number | undefined;
  /** The same, but also undefined where it would have to be decided. */
  knownOverlap(a: Place<V>, b: Place<V>): number | undefined;
  /** The condition that the place is reached through a null pointer. */
  isNull(place: Place<V>): V;
  /** Branches and loops that cannot matter are skipped. A run that may become a witness has to do them. */
  readonly takesShortcuts?: boolean;
  /** A select stays one value, and does not decide its condition. */
  readonly keepsSelects?: boolean;
  /** Other threads leave this place alone, although they need not. */
  isUndisturbed?(place: Place<V>): boolean;
  observe?(action: Action<V>): void;
  /** No access of the reference protects the read, apart from the bytes in the mask `closed`. */
  observeOpen?(read: Race<V>, closed: number): void;
  /** A change of the table was made to the sync at this position. */
  observeChange?(change: Change, role: Role, position: number): void;
}
