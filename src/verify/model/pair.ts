import {
  isEvent,
  type Location,
  type MemoryEvent,
  type Program,
  type SyncKind,
  syncKind,
} from '../../program/index.js';
import type { Model } from '../../spec/index.js';
import { Code, reachableUpTo, type Step, shortcutFrom } from '../code/index.js';
import type { Role } from './domain.js';

/**
 * What runs have shown about how the subject stands for the reference. Any hint is sound: a wrong one can only make
 * a check fail.
 */
export interface Hints {
  /** Accesses of the subject that are syncs, although the code does not say so. */
  readonly promoted: Set<number>;
  /** Reads of the subject that have been seen to find their place open. */
  readonly speculative: Set<number>;
  /** Where the model leaves the reference a choice, the options to take in place of the usual ones. */
  readonly choices: Map<string, string>;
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
  /** Under `jmm`, the spaces that the reference reads in no loop, where races between syncs are checked too. */
  readonly racySpaces: ReadonlySet<string>;
  /** The spaces that only this thread and its callees see. */
  readonly threadSpaces: ReadonlySet<string>;
}

export const noHints = (): Hints => ({
  promoted: new Set(),
  speculative: new Set(),
  choices: new Map(),
  dropped: new Set(),
});

/** What is known of speculative reads holds whatever the choices, so the copy shares it. */
export const copyHints = ({ promoted, speculative, choices, dropped }: Hints): Hints => ({
  promoted: new Set(promoted),
  speculative,
  choices: new Map(choices),
  dropped: new Set(dropped),
});

const kindsOf = (code: Code, kindOf: (event: MemoryEvent) => SyncKind | undefined) =>
  code.steps.map((step) => (isEvent(step) ? kindOf(step) : undefined));

/** The subject's lines may have drifted, so a `sync` marker is not believed there: runs find the access. */
function subjectKind(event: MemoryEvent, machine: boolean): SyncKind | undefined {
  if (event.op === 'fence' && event.signal) return undefined;
  if (machine && (event.op === 'load' || event.op === 'store'))
    return event.declaredVolatile && event.marked !== 'unsync' ? 'order' : undefined;
  return syncKind(event.marked === 'unsync' ? event : { ...event, marked: undefined });
}

const spacesOf = (steps: readonly Step[], wanted: (location: Location, at: number) => boolean) =>
  new Set(steps.flatMap((step, at) => ('location' in step && wanted(step.location, at) ? [step.location.space] : [])));

export function makePair(referenceProgram: Program, subjectProgram: Program, model: Model): Pair {
  const [reference, subject] = [new Code(referenceProgram), new Code(subjectProgram)];
  const kinds = {
    reference: kindsOf(reference, syncKind),
    subject: kindsOf(subject, (event) => subjectKind(event, subjectProgram.machine !== undefined)),
  };
  const plainSpaces = spacesOf(reference.steps, (_, at) => !kinds.reference[at]);
  const looping = spacesOf(
    reference.steps,
    (_, at) => !kinds.reference[at] && reference.step(at).op === 'load' && reference.loopAt(at) !== undefined,
  );
  const racy =
    model.base === 'jmm'
      ? spacesOf([...reference.steps, ...subject.steps], ({ space, sharing }) => !sharing && !looping.has(space))
      : new Set<string>();
  return {
    reference,
    subject,
    model,
    hints: noHints(),
    kinds,
    plainSpaces,
    racySpaces: racy,
    threadSpaces: spacesOf([...reference.steps, ...subject.steps], ({ sharing }) => sharing === 'thread'),
  };
}

export function kindAt(pair: Pair, role: Role, position: number): SyncKind | undefined {
  if (role === 'reference' && pair.hints.dropped.has(position)) return undefined;
  return pair.kinds[role][position] ?? (role === 'subject' && pair.hints.promoted.has(position) ? 'order' : undefined);
}

export const acquires = (kind: SyncKind | undefined): boolean => kind === 'acquire' || kind === 'both';
export const releases = (kind: SyncKind | undefined): boolean => kind === 'release' || kind === 'both';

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

const nextSyncs = new WeakMap<object, Map<number, readonly number[]>>();

/** The syncs at which the reference may stop next, going on from a position. */
export function syncsAhead({ reference, kinds }: Pair, position: number): readonly number[] {
  const known = nextSyncs.get(kinds.reference) ?? new Map<number, readonly number[]>();
  const isSync = (at: number) => kinds.reference[at] !== undefined;
  const found = known.get(position) ?? reachableUpTo(reference, position, isSync).filter(isSync);
  nextSyncs.set(kinds.reference, known.set(position, found));
  return found;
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
