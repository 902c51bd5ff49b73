// What a Panda test declares: its records, the functions it calls and its parameters.
import { accessesOf, type Body, flatten, type StatementOf } from '../statements.js';
import { nameOf, type Place, parsePlace, type Type } from '../syntax.js';

type Member = Exclude<Place, { holder: 'array' }>;

export const CALLS: Readonly<Record<StatementOf<'call'>['callee'], { name: string; times: number }>> = {
  wait: { name: 'Object.Wait', times: 0 },
  'timed-wait': { name: 'Object.TimedWait', times: 1 },
  'timed-wait-nanos': { name: 'Object.TimedWaitNanos', times: 2 },
  notify: { name: 'Object.Notify', times: 0 },
  'notify-all': { name: 'Object.NotifyAll', times: 0 },
  unknown: { name: 'Elsewhere.run', times: 0 },
};
export const MONITOR = { enter: 'Object.monitorEnter', exit: 'Object.monitorExit' } as const;
/** What is read through a loaded reference, so that the reference reaches the result. */
export const IDENTITY: Member = { type: 'i32', holder: 'a', member: 'id' };

export interface PandaFile {
  readonly declarations: readonly string[];
  /** The type of each parameter by its name in a plan, in order. Every function of the test has them all. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly volatileFields: ReadonlySet<string>;
}

const typeName = (type: Type) => (type === 'ref' ? 'Shared' : type);
const recordOf = (place: Member) => (place.holder === 'static' ? 'Statics' : 'Shared');
export const fieldOf = (place: Member): string => `${recordOf(place)}.${nameOf(place)}`;

function externals(body: Body): string[] {
  const called = flatten(body).flatMap((statement) => {
    if (statement.op === 'locked') return Object.values(MONITOR).map((name) => ({ name, times: 0 }));
    return statement.op === 'call' ? [CALLS[statement.callee]] : [];
  });
  const records = called.flatMap(({ name }) => ['panda.Object', name.slice(0, name.indexOf('.'))]);
  const functions = called.map(({ name, times }) => {
    const parameters = ['panda.Object a0', 'u64 a1', 'u64 a2'].slice(0, times + 1);
    return `.function void ${name}(${parameters.join(', ')}) <external>`;
  });
  return [...new Set([...records.map((name) => `.record ${name} <external>`), ...functions])];
}

function record(name: string, members: readonly Member[], volatileFields: ReadonlySet<string>): string[] {
  const own = members.filter((member) => recordOf(member) === name);
  // Sorted by name, x and y of one type are neighbours in the object.
  const fields = own
    .toSorted((left, right) => (fieldOf(left) < fieldOf(right) ? -1 : 1))
    .map((member) => {
      const flags = [member.holder === 'static' && 'static', volatileFields.has(fieldOf(member)) && 'volatile'];
      const shown = flags.filter(Boolean).join(', ');
      return `    ${typeName(member.type)} ${nameOf(member)}${shown && ` <${shown}>`}`;
    });
  return name === 'Shared' || own.length > 0 ? [`.record ${name} {`, ...new Set(fields), '}'] : [];
}

export function declarePanda(body: Body): PandaFile {
  const parameters = new Map(Object.entries({ a: 'Shared', n: 'i32', p: 'i32', q: 'i32' }));
  const members = [IDENTITY];
  const volatileFields = new Set<string>();
  for (const access of accessesOf(body)) {
    const place = parsePlace(access.place);
    if (place.holder === 'b' || (access.op === 'write' && place.type === 'ref')) parameters.set('b', 'Shared');
    if (place.holder === 'array') parameters.set(nameOf(place), `${typeName(place.type)}[]`);
    else members.push(place);
    if (place.holder !== 'array' && access.order !== undefined) volatileFields.add(fieldOf(place));
  }
  const records = ['Shared', 'Statics'].flatMap((name) => record(name, members, volatileFields));
  return { declarations: [...externals(body), '', ...records], parameters, volatileFields };
}
