import {
  blockAt,
  findLoops,
  isEvent,
  type MemoryEvent,
  type Program,
  reversePostorder,
  syncKind,
} from '../program/index.js';
import type { Stage, Unit } from '../toolchains/index.js';
import { programOf } from './locate.js';

interface Sighting {
  readonly inLoop: boolean;
  /** The kind of the sync before it in the same block. */
  readonly after: string;
}

function kindOf(event: MemoryEvent): string {
  if (event.op === 'call') return `${event.kind} call`;
  return event.op === 'fence' ? `${event.order} fence` : `${event.order} ${event.op}${event.location.width}`;
}

function sightings(program: Program): Map<string, Sighting[]> {
  const byKind = new Map<string, Sighting[]>();
  const loops = [...findLoops(program).values()];
  for (const index of reversePostorder(program)) {
    const events = blockAt(program, index).statements.filter(isEvent);
    const inLoop = loops.some((body) => body.has(index));
    let after = '';
    for (const event of events) {
      byKind.set(kindOf(event), [...(byKind.get(kindOf(event)) ?? []), { inLoop, after }]);
      if (syncKind(event)) after = kindOf(event);
    }
  }
  return byKind;
}

/** What happened to each kind of event, such as `plain load32 left a loop`. */
export function eventChanges(before: Program, after: Program): string[] {
  const [old, now] = [sightings(before), sightings(after)];
  const looping = (all: readonly Sighting[]) => all.filter((one) => one.inLoop).length;
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((kind) => {
    const [was, is] = [old.get(kind) ?? [], now.get(kind) ?? []];
    if (is.length !== was.length) {
      const place = looping(is) === looping(was) ? '' : ' in a loop';
      return [`${kind} ${is.length < was.length ? 'removed' : 'copied'}${place}`];
    }
    if (looping(is) !== looping(was)) return [`${kind} ${looping(is) < looping(was) ? 'left' : 'entered'} a loop`];
    const followed = new Set(was.map((one) => one.after));
    return is.filter((one) => !followed.has(one.after)).map((one) => `${kind} now follows ${one.after || 'no sync'}`);
  });
}

/** Every pairing of a pass that ran with a change from first to last dump. It needs no dump in between. */
export function possibleBehaviour(units: readonly Unit[]): string[] {
  return units.flatMap(({ reference, subjects: [subject], changedBy = [''] }) =>
    (subject ? eventChanges(reference.program, subject.program) : []).flatMap((change) =>
      changedBy.map((pass) => `${pass}: ${change}`),
    ),
  );
}

/** Which pass changed which events, from every dump of one function. */
export function behaviourOf(stages: readonly Stage[]): string[] {
  const changed = stages.filter((stage, index) => stage.text !== stages[index - 1]?.text);
  const programs = changed.map(programOf);
  return changed.flatMap(({ pass }, index) => {
    const [before, after] = [programs[index - 1], programs[index]];
    // In machine code every event has the hardware's order, which is no change by a pass.
    return before && after && !after.machine ? eventChanges(before, after).map((change) => `${pass}: ${change}`) : [];
  });
}
