import type { Order } from '../../program/index.js';
import type { Domain, Mismatch, Place, Role } from './domain.js';
import type { Pair } from './pair.js';

export interface Thread<V> {
  position: number;
  readonly variables: Map<string, V>;
}

/** Bytes that a program has touched. An undefined value means that memory's version still gives it. */
export interface Cell<V> extends Readonly<Record<Role, V | undefined>> {
  readonly place: Place<V>;
  /** Other threads leave it alone at an acquire. */
  readonly held: boolean;
  /** The reference's last write to it since its last release. */
  readonly written: number | undefined;
  /** A write of the subject for which the reference has not yet done one. */
  readonly unexcused: number | undefined;
  /** The reference reaches it through an address that no loop changes. */
  readonly fixed: boolean;
}

export interface Read<V> {
  readonly place: Place<V>;
  readonly value: V;
}

/** Reference and subject, side by side. They wait for each other at every sync. */
export interface State<V> extends Readonly<Record<Role, Thread<V>>> {
  /** The content of all memory that no cell covers, with exceptions by space. */
  version: V;
  versions: ReadonlyMap<string, V>;
  /** No two overlap. */
  cells: readonly Cell<V>[];
  /** Differences at a release that are excused if the reference writes the subject's value before its next acquire. */
  early: readonly Extract<Mismatch<V>, { kind: 'memory' }>[];
  /** Reads of the reference that the subject does late: those since the last sync, and those before it. */
  reading: ReadonlyMap<number, Read<V>>;
  owed: ReadonlyMap<number, Read<V>>;
  /** How many syncs have run, if that is known. */
  syncs: number | undefined;
  /** The reference's fence, if the last sync was one. */
  fence: Order | undefined;
  /** The reference has touched no memory since that fence. */
  quiet: boolean;
  /** The subject's last barrier, if it has touched no memory since. */
  barrier: Order | undefined;
  /** An update whose read only a full barrier orders. */
  unordered: { readonly update: number; readonly instruction: number } | undefined;
}

/** A state in motion. */
export interface Run<V> {
  readonly pair: Pair;
  readonly domain: Domain<V>;
  readonly state: State<V>;
  /** Asked before each plain access of the subject: true makes it a sync. */
  readonly promote?: (position: number, place: Place<V>) => boolean;
}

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
  return {
    reference: thread('reference'),
    subject: thread('subject'),
    version: domain.version({ position: -1, count: 0 }),
    versions: new Map(),
    cells: [],
    early: [],
    reading: new Map(),
    owed: new Map(),
    syncs: 0,
    fence: undefined,
    quiet: false,
    barrier: undefined,
    unordered: undefined,
  };
}

export function copyState<V>(state: State<V>): State<V> {
  const copy = ({ position, variables }: Thread<V>) => ({ position, variables: new Map(variables) });
  return { ...state, reference: copy(state.reference), subject: copy(state.subject) };
}
