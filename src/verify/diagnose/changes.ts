import type { Violation } from '../../program/index.js';
import { type Logged, type Play, placeKey } from '../concrete/index.js';
import {
  CHANGES,
  type Change,
  isStrongEnough,
  kindAt,
  type Mover,
  orderOfCall,
  type Role,
  swapOf,
} from '../model/index.js';
import { type Diagnosis, noteAt, toViolation } from './witness.js';
import { shapeOf, stepName } from './words.js';

export interface Changed {
  readonly change: Change;
  readonly role: Role;
  readonly position: number;
}

interface Entry extends Mover {
  readonly role: Role;
  readonly position: number;
  /** What it is, and how many such came before. Its twin in the other program has the same. */
  readonly id: string;
}

/** The syncs that one program ran, apart from signal fences. */
function syncsOf({ pair, world }: Play, role: Role): Entry[] {
  const counts = new Map<string, number>();
  const entry = (action: Logged): Entry[] => {
    const { position } = action;
    const [step, kind = 'order'] = [pair[role].step(position), kindAt(pair, role, position)];
    if (step.op !== 'call' && !('order' in step)) return [];
    if (step.op === 'fence' && step.signal) return [];
    const what = step.op === 'call' ? step.callee : step.op === 'fence' ? step.order : placeKey(action);
    counts.set(what, (counts.get(what) ?? 0) + 1);
    const order = step.op === 'call' ? orderOfCall(kind, pair.model) : step.order;
    return [{ role, position, op: step.op, order, kind, id: `${what} ${counts.get(what)}` }];
  };
  return world.log.filter((action) => action.role === role && action.sync).flatMap(entry);
}

/** Fences are not matched one for one, so what was done to them shows only in the two sequences. */
function fenceChanges(played: Play): Changed[] {
  const [wanted, given] = [syncsOf(played, 'reference'), syncsOf(played, 'subject')];
  const lacking = (entries: Entry[], others: Entry[]) =>
    entries.filter(({ op, id }) => op === 'fence' && !others.some((other) => other.id === id));
  const [[lost], [added]] = [lacking(wanted, given), lacking(given, wanted)];
  if (lost) return [{ ...lost, change: added && isStrongEnough(added.order, lost.order) ? 'strengthened' : 'merged' }];
  if (added) return [{ ...added, change: 'fence-added' }];
  const places = new Map(given.map(({ id }, index) => [id, index]));
  return wanted.flatMap((first, index) =>
    wanted.slice(index + 1).flatMap((second) => {
      const moved = (places.get(second.id) ?? Number.POSITIVE_INFINITY) < (places.get(first.id) ?? -1);
      return moved && (first.op === 'fence' || second.op === 'fence')
        ? [{ ...first, change: swapOf(first, second) ?? 'unlisted' }]
        : [];
    }),
  );
}

/** The changes to syncs that a run rests on. A back end is free to choose its barriers. */
export function changesIn(played: Play): Changed[] {
  const { pair, world, end } = played;
  const dropped = [...pair.hints.dropped].map(
    (position): Changed => ({ change: 'unused-load', role: 'reference', position }),
  );
  if (end !== 'agreed' && end !== 'cut') return dropped;
  const hasFences = [pair.reference, pair.subject].some(({ steps }) => steps.some(({ op }) => op === 'fence'));
  const compared = hasFences && !pair.subject.program.machine && end === 'agreed' && played.stops.subject === 'return';
  // A load that is merged in one place and added in another has been moved, which the table does not allow as such.
  const merges = world.changes.some(({ change }) => change === 'merged');
  const made = world.changes.map(
    (one): Changed =>
      merges && one.change === 'load-added' && pair.subject.step(one.position).op === 'load'
        ? { ...one, change: 'unlisted' }
        : one,
  );
  return [...dropped, ...made, ...(compared ? fenceChanges(played) : [])];
}

/** The warning for a change, or the doubt about it. */
export function describeChange(
  played: Play,
  { change, role, position }: Changed,
): Violation | Exclude<Diagnosis, { rule: string }> {
  const step = played.pair[role].step(position);
  const row = CHANGES[change];
  const what = `${stepName(step, played)} ${row.text}`;
  if ('doubt' in row) return { doubt: `${what}: ${row.doubt}`, line: step.line };
  const found =
    change === 'unused-load'
      ? ({
          rule: 'unused-sync-removed',
          message: `${what}, and with it the order that it gives`,
          shape: shapeOf(step, played),
          notes: noteAt(step.line, 'missing from the compiled code'),
        } as const)
      : ({
          rule: 'sync-changed',
          message: `${what}, which the language allows`,
          shape: `${shapeOf(step, played)} ${change}`,
          notes: noteAt(step.line, 'changed here'),
        } as const);
  const { witness, ...warning } = toViolation(played, { ...found, line: step.line, culprits: [] }, 'warning');
  // No other thread is needed to show the change.
  return { ...warning, witness: { ...witness, steps: [] } };
}
