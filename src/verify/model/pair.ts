import { isEvent, type MemoryEvent, type Program, type SyncKind, syncKind } from '../../program/index.js';
import type { Model } from '../../spec/index.js';
import { Code, mergeAdjacentFences, shortcutFrom, withImplicitFences } from '../code/index.js';
import type { Role } from './domain.js';

/**
 * What runs have shown about how the subject stands for the reference. Any choice is sound: a wrong one can only make
 * a check fail.
 */
export interface Hints {
  /** Accesses of the subject that are syncs, although the code does not say so. */
  readonly promoted: Set<number>;
  /** For a read of the subject that was moved down across an acquire, the read of the reference. */
  readonly lateReads: Map<number, number>;
  /** Sync loads of the reference that the subject lacks. Each is checked as an arbitrary value that orders nothing. */
  readonly dropped: Set<number>;
}

/** The two programs to compare, and the model to compare them under. */
export interface Pair extends Readonly<Record<Role, Code>> {
  readonly model: Model;
  readonly hints: Hints;
  /** The kind of each step that is a sync whatever the hints. */
  readonly kinds: Readonly<Record<Role, readonly (SyncKind | undefined)[]>>;
  /** The spaces in which the reference has plain accesses. */
  readonly plainSpaces: ReadonlySet<string>;
}

export const noHints = (): Hints => ({ promoted: new Set(), lateReads: new Map(), dropped: new Set() });

const kindsOf = (code: Code, kindOf: (event: MemoryEvent) => SyncKind | undefined) =>
  code.steps.map((step) => (isEvent(step) ? kindOf(step) : undefined));

/** The subject's lines may have drifted, so a `sync` marker is not believed there: runs find the access. */
function subjectKind(event: MemoryEvent, machine: boolean): SyncKind | undefined {
  if (machine && (event.op === 'load' || event.op === 'store')) return undefined;
  return syncKind(event.marked === 'unsync' ? event : { ...event, marked: undefined });
}

export function makePair(referenceProgram: Program, subjectProgram: Program, model: Model): Pair {
  const { machine } = subjectProgram;
  const merged = mergeAdjacentFences(referenceProgram);
  const reference = new Code(machine?.implicitFences ? withImplicitFences(merged) : merged);
  const subject = new Code(mergeAdjacentFences(subjectProgram));
  const kinds = {
    reference: kindsOf(reference, syncKind),
    subject: kindsOf(subject, (event) => subjectKind(event, machine !== undefined)),
  };
  const plain = reference.steps.flatMap((step, at) =>
    'location' in step && !kinds.reference[at] ? [step.location.space] : [],
  );
  return { reference, subject, model, hints: noHints(), kinds, plainSpaces: new Set(plain) };
}

export function kindAt(pair: Pair, role: Role, position: number): SyncKind | undefined {
  if (role === 'reference' && pair.hints.dropped.has(position)) return undefined;
  return pair.kinds[role][position] ?? (role === 'subject' && pair.hints.promoted.has(position) ? 'order' : undefined);
}

const shortcuts = new WeakMap<Code, Map<string, number | undefined>>();

/** Where to go on from a branch that cannot matter. */
export function shortcutAt(pair: Pair, role: Role, position: number): number | undefined {
  const code = pair[role];
  const ignored = code === pair.reference ? pair.hints.dropped : new Set<number>();
  const known = shortcuts.get(code) ?? new Map<string, number | undefined>();
  const key = ignored.size > 0 ? `${position} ${[...ignored]}` : `${position}`;
  if (!known.has(key)) shortcuts.set(code, known.set(key, shortcutFrom(code, position, ignored)));
  return known.get(key);
}

/** One of the programs against itself, which runs it alone among the same other threads. */
export function mirror(pair: Pair, role: Role): Pair {
  const code = pair[role];
  const kinds = code.steps.map((step, at) => {
    const kind = kindAt(pair, role, at);
    return kind && isEvent(step) ? (syncKind(step) ?? kind) : kind;
  });
  const hints = { ...noHints(), dropped: role === 'reference' ? pair.hints.dropped : new Set<number>() };
  return { ...pair, reference: code, subject: code, hints, kinds: { reference: kinds, subject: kinds } };
}
