// What a Panda test declares: its records, the functions it calls and its parameters.
import { accessesOf, type Body, flatten, type StatementOf } from '../statements.js';
import { isMadeArray, nameOf, type Place, parsePlace, type Type } from '../syntax.js';
import { declarationsForNew, FIRST_USES, KEEPERS } from './pandaObjects.js';

type Member = Exclude<Place, { holder: 'array' }>;
type Callee = StatementOf<'call'>['callee'];

/** Static functions of other files, with how many time-outs each takes. */
export const CALLS: Readonly<Partial<Record<Callee, { name: string; times: number }>>> = {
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
const KEPT: Member = { type: 'obj', holder: 'static', member: 'kept' };

/** A value that cannot be added up exactly is copied here instead. */
export const sinkFor = (type: Type): Member | undefined =>
  type === 'f32' || type === 'f64' || type === 'obj' ? { type, holder: 'a', member: 'sink' } : undefined;

/** So many 64-bit fields put those behind them out of reach of an instruction's immediate offset. */
const PADDING_FIELDS = 512;

export interface PandaFile {
  readonly declarations: readonly string[];
  /** The type of each parameter by its name in a plan, in order. Every function of the test has them all. */
  readonly parameters: ReadonlyMap<string, string>;
  /** The record of another file that holds the `foreign` and `remote` places. */
  readonly foreign: string;
  fieldOf(place: Member): string;
  isVolatile(place: Member): boolean;
}

const typeName = (type: Type) => (type === 'ref' ? 'Shared' : type === 'obj' ? 'panda.Object' : type);
export const isStatic = ({ holder }: Place) => holder === 'static' || holder === 'remote';

const RECORDS: Readonly<Partial<Record<Member['holder'], string>>> = {
  static: 'Statics',
  far: 'Far',
  foreign: 'Foreign',
  remote: 'Foreign',
};
const recordOf = ({ holder }: Member) => RECORDS[holder] ?? 'Shared';
const memberName = (place: Member) => nameOf(place) + (place.holder === 'remote' ? 'Static' : '');
const keyOf = (place: Member) => `${recordOf(place)}.${memberName(place)}`;

function externals(body: Body): string[] {
  const called = flatten(body).flatMap((statement) => {
    if (statement.op === 'locked') return Object.values(MONITOR).map((name) => ({ name, times: 0 }));
    return (statement.op === 'call' && CALLS[statement.callee]) || [];
  });
  const records = called.map(({ name }) => name.slice(0, name.indexOf('.')));
  const functions = called.map(({ name, times }) => {
    const parameters = ['panda.Object a0', 'u64 a1', 'u64 a2'].slice(0, times + 1);
    return `.function void ${name}(${parameters.join(', ')}) <external>`;
  });
  return [...new Set([...records.map((name) => `.record ${name} <external>`), ...functions])];
}

/** Sorted by name, x and y of one type are neighbours in the object. */
function fieldsOf(record: string, members: readonly Member[], volatileFields: ReadonlySet<string>): string[] {
  const fields = members
    .filter((member) => recordOf(member) === record)
    .toSorted((left, right) => (keyOf(left) < keyOf(right) ? -1 : 1))
    .map((member) => {
      const flags = [
        record === 'Foreign' && 'external',
        isStatic(member) && 'static',
        volatileFields.has(keyOf(member)) && 'volatile',
      ];
      const shown = flags.filter(Boolean).join(', ');
      return `    ${typeName(member.type)} ${memberName(member)}${shown && ` <${shown}>`}`;
    });
  return [...new Set(fields)];
}

const record = (head: string, fields: readonly string[]) =>
  fields.length > 0 ? [`.record ${head} {`, ...fields, '}'] : [];

export function declarePanda(body: Body): PandaFile {
  const parameters = new Map(Object.entries({ a: 'Shared', n: 'i32', p: 'i32', q: 'i32' }));
  const members = [IDENTITY];
  const volatileFields = new Set<string>();
  for (const access of accessesOf(body)) {
    const place = parsePlace(access.place);
    const storesParameter = access.op === 'write' && access.value === 'k' && /^(?:ref|obj)$/.test(place.type);
    if (place.holder === 'b' || storesParameter || (access.op === 'write' && place.type === 'ref'))
      parameters.set('b', 'Shared');
    if (place.holder === 'far') parameters.set('far', 'Far');
    if (isMadeArray(place)) members.push(KEPT);
    else if (place.holder === 'array') parameters.set(nameOf(place), `${typeName(place.type)}[]`);
    else members.push(place);
    if (place.holder !== 'array' && access.order !== undefined) volatileFields.add(keyOf(place));
    if (access.op === 'read' && access.into === 'sum') members.push(...[sinkFor(place.type) ?? []].flat());
  }
  const callees = flatten(body).flatMap((statement) => (statement.op === 'call' ? [statement.callee] : []));
  const keepers = [...new Set(callees)].flatMap((callee) => KEEPERS[callee]?.lines ?? []);
  if (keepers.length > 0) members.push(KEPT);
  const fields = (name: string) => fieldsOf(name, members, volatileFields);
  // Tests share a compiler run only if they agree on each external name, so the name tells the fields.
  const told = members
    .filter((member) => recordOf(member) === 'Foreign')
    .map((member) => memberName(member) + (volatileFields.has(keyOf(member)) ? 'V' : ''));
  const foreign = ['Foreign', ...new Set(told.sort())].join('_');
  const hasMethod = callees.includes('unknown-method');
  if (hasMethod || members.some(({ holder }) => holder === 'foreign')) parameters.set('foreign', foreign);
  const padding = Array.from({ length: parameters.has('far') ? PADDING_FIELDS : 0 }, (_, at) => `    i64 pad${at}`);
  const others = [
    ...externals(body),
    ...(told.length > 0
      ? record(`${foreign} <external>`, fields('Foreign'))
      : hasMethod
        ? [`.record ${foreign} <external>`]
        : []),
    ...(hasMethod ? [`.function void ${foreign}.run(${foreign} a0, panda.Object a1) <external>`] : []),
  ];
  const own = [
    ...['Shared', 'Statics'].flatMap((name) => record(name, fields(name))),
    ...record('Far', [...padding, ...fields('Far')]),
    ...declarationsForNew(body),
    ...keepers,
    ...[...new Set(callees)].flatMap((callee) => FIRST_USES[callee]?.declares ?? []),
  ];
  const usesObject = [...others, ...own, ...parameters.values()].some((line) => line.includes('panda.Object'));
  return {
    declarations: [...(usesObject ? ['.record panda.Object <external>'] : []), ...others, '', ...own],
    parameters,
    foreign,
    fieldOf: (place) => keyOf(place).replace(/^Foreign/, foreign),
    isVolatile: (place) => volatileFields.has(keyOf(place)),
  };
}
