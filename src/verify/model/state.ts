import type { Order, SyncKind } from '../../program/index.js';
import type { Debt, Difference, Domain, Place, Race, Role } from './domain.js';
import type { Pair } from './pair.js';

export interface Thread<V> {
  position: number;
  readonly variables: Map<string, V>;
}

/**
 * How far a stretch has come since the reference's last access. It stays `closed` until the reference releases: by a
 * fence that needs no instruction (`waiting`), by one that does (`fenced`), or by an access or call (`released`). The
 * next sync that writes tells other threads (`published`). Once a sync has read their answer, the stretch is gone.
 */
export type Phase = 'closed' | 'waiting' | 'fenced' | 'released' | 'published';

interface Placed<V> {
  readonly place: Place<V>;
  /** It was reached through an address that no loop changes. */
  readonly fixed: boolean;
}

/** Bytes that a program has written. An undefined value means that memory's version still gives it. */
export interface Cell<V> extends Placed<V>, Readonly<Record<Role, V | undefined>> {
  /** The stretch that the reference's last write has closed, and the position of that write. */
  readonly phase: Phase | undefined;
  readonly written: number | undefined;
  /** A write of the subject that no stretch covers yet. */
  readonly unexcused: number | undefined;
  /** The subject's last write is a streaming one that no barrier has followed. */
  readonly streamed: boolean;
  /** Under `jmm`, the programs that have not written it since the last acquire. */
  readonly aged: readonly Role[];
}

/** A place that a read of the reference has closed. These may overlap. */
export interface Stretch<V> extends Placed<V> {
  readonly phase: Phase;
}

/** A read that waits for its counterpart. The subject's are `offered`, the reference's `owed`. */
export interface Read<V> extends Placed<V>, Race<V> {
  readonly value: V;
  readonly status: 'offered' | 'owed' | 'taken';
  /** A mask of the bytes that are known to be closed. */
  readonly closed: number;
  /** And of those that an acquire has left open for good. */
  readonly lost: number;
  /** Its view is a write from before the last acquire. */
  readonly aged: boolean;
}

/** Under `jmm`, a write for which the other program has done none of the same value. */
export interface Write<V> {
  readonly role: Role;
  readonly position: number;
  readonly place: Place<V>;
  readonly value: V;
}

/** A sync of the reference that has got its operands and its result. */
export interface Sync<V> {
  readonly position: number;
  readonly op: 'load' | 'store' | 'update' | 'call';
  readonly order: Order;
  readonly kind: SyncKind;
  readonly place: Place<V> | undefined;
  readonly read: V | undefined;
  /** What it writes, or the arguments of a call. */
  readonly operands: readonly V[];
  /** It is postponed, and no later sync has run yet. */
  readonly latest?: boolean;
  /** It is postponed, and the release fence at this position has to order it. */
  readonly beforeFence?: number | undefined;
  /** It can no longer be run, only undone: an unlock by the next lock, and a relaxed store by a plain one. */
  readonly joinsOnly?: boolean;
  /** Before it, the subject had acquired all that it had read. A fence may have been `passed` since. */
  readonly settled?: 'yes' | 'passed';
}

/** What the subject has done since its last barrier of each kind. Its caller may have done anything. */
export interface Unordered {
  /** An atomic read, since an acquire barrier. */
  readonly read: boolean;
  /** An update whose read only a full barrier orders. */
  readonly update: Debt | undefined;
  /** Any access, since a release barrier. */
  readonly access: boolean;
  /** A sync that the machine may delay, since a full barrier. */
  readonly sync: boolean;
  /** A `seq_cst` write, since a full barrier. */
  readonly store: boolean;
}

/** Barriers that the subject still has to run, by what must not come before them. */
export interface Debts {
  /** Anything that the reference does next. */
  readonly acquire?: Debt | undefined;
  /** An acquire fence that the reference runs after the lock that follows it, which then becomes `acquire`. */
  readonly afterLock?: Debt | undefined;
  /** An atomic write. */
  readonly release?: Debt | undefined;
  /** A sync, or where the machine keeps stores in order, one that reads. */
  readonly full?: Debt | undefined;
  /** A `seq_cst` read. */
  readonly trailing?: Debt | undefined;
}

/** Reference and subject, side by side. They wait for each other at every sync. */
export interface State<V> extends Readonly<Record<Role, Thread<V>>> {
  /** The content of all memory that no cell covers, with exceptions by space. */
  version: V;
  versions: ReadonlyMap<string, V>;
  /** No two overlap. */
  cells: readonly Cell<V>[];
  stretches: readonly Stretch<V>[];
  reads: readonly Read<V>[];
  writes: readonly Write<V>[];
  /** Differences at a release that a later write of the reference may excuse. */
  early: readonly Difference<V>[];
  /** Syncs that the reference has run and the subject runs later. */
  postponed: readonly Sync<V>[];
  /** The latest atomic access of each place since the last acquire, whose value a load may be given. */
  recent: readonly Sync<V>[];
  /** How many syncs the reference has run, if that is known, and how many more the subject has tried since. */
  syncs: number | undefined;
  attempts: number;
  /** The reference has read from other threads since its last acquire fence. */
  unacquired: boolean;
  /** The reference stands at a release access, for which the subject has run a barrier. */
  served: boolean;
  unordered: Unordered;
  debts: Debts;
}

/** A state in motion. */
export interface Run<V> {
  readonly pair: Pair;
  readonly domain: Domain<V>;
  readonly state: State<V>;
  /** Asked before each plain access of the subject: true makes it a sync. */
  readonly promote?: (position: number, place: Place<V>) => boolean;
  /** Told of each choice and its other options. It gives the key under which the hints have it. */
  readonly offer?: ((key: string, others: readonly string[]) => string) | undefined;
}

export const nothingOrdered = ({ subject }: Pair): Unordered => ({
  read: !subject.program.machine?.implicitFences,
  update: undefined,
  access: true,
  sync: true,
  store: true,
});

export function initialState<V>(pair: Pair, domain: Domain<V>, inputs: readonly V[]): State<V> {
  const thread = (role: Role): Thread<V> => {
    const variables = new Map<string, V>();
    for (const [index, { name, width }] of pair[role].program.parameters.entries()) {
      const [input, from] = [inputs[index], pair.reference.program.parameters[index]?.width ?? width];
      if (input === undefined) continue;
      variables.set(name, from === width ? input : domain.apply(from < width ? 'zext' : 'trunc', width, [input], from));
    }
    return { position: 0, variables };
  };
  const version = domain.version({ position: -1, count: 0 });
  return {
    reference: thread('reference'),
    subject: thread('subject'),
    version,
    versions: new Map([...pair.threadSpaces].map((space) => [space, version])),
    cells: [],
    stretches: [],
    reads: [],
    writes: [],
    early: [],
    postponed: [],
    recent: [],
    syncs: 0,
    attempts: 0,
    unacquired: true,
    served: false,
    unordered: nothingOrdered(pair),
    debts: {},
  };
}

export function copyState<V>(state: State<V>): State<V> {
  const copy = ({ position, variables }: Thread<V>) => ({ position, variables: new Map(variables) });
  return { ...state, reference: copy(state.reference), subject: copy(state.subject) };
}

/** The state with each value outside the variables replaced, in an order that its shape fixes. */
export function mapMemory<V>(state: State<V>, replace: (value: V) => V): State<V> {
  const optional = (value: V | undefined) => (value === undefined ? undefined : replace(value));
  const place = (old: Place<V>) => ({ ...old, object: optional(old.object), address: replace(old.address) });
  const sync = (old: Sync<V>) => ({
    ...old,
    place: old.place && place(old.place),
    read: optional(old.read),
    operands: old.operands.map((operand) => replace(operand)),
  });
  return {
    ...state,
    version: replace(state.version),
    versions: new Map([...state.versions].map(([space, version]) => [space, replace(version)])),
    cells: state.cells.map((cell) => ({
      ...cell,
      place: place(cell.place),
      reference: optional(cell.reference),
      subject: optional(cell.subject),
    })),
    stretches: state.stretches.map((stretch) => ({ ...stretch, place: place(stretch.place) })),
    reads: state.reads.map((read) => ({
      ...read,
      place: place(read.place),
      view: replace(read.view),
      value: replace(read.value),
    })),
    writes: state.writes.map((write) => ({ ...write, place: place(write.place), value: replace(write.value) })),
    early: state.early.map((found) => ({
      ...found,
      place: place(found.place),
      expected: replace(found.expected),
      actual: replace(found.actual),
    })),
    postponed: state.postponed.map(sync),
    recent: state.recent.map(sync),
  };
}
