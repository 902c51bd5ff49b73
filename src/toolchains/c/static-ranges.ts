// Other threads can put into a static only what the file stores there, and clang works that out.

import { binary, compare, constant, eventsOf, type Program, type Statement, symbol } from '../../program/index.js';
import { onlyBase, transform } from './addresses.js';
import type { DataObject } from './dump.js';
import { contains, everything, hull, type Interval, storedValues } from './intervals.js';
import { cellAt } from './objects.js';

/** A range that still grows after so many rounds is given up. */
const MAX_ROUNDS = 12;

function initialValue({ size = 0, content }: DataObject): Interval | undefined {
  const given = size > 0 && size <= 8 ? content() : undefined;
  const cell = given?.bytes.length ? cellAt(given, 0, 8 * size) : undefined;
  if (cell?.op !== 'const') return undefined;
  const value = BigInt.asIntN(8 * size, cell.value);
  return [value, value];
}

const nameIn = (step: Statement) =>
  'location' in step && step.location.address.op === 'symbol' ? step.location.address.name : undefined;

/**
 * The values of the scalar statics that are only ever loaded and stored whole. `closed` gives the objects whose every
 * access is in these programs.
 */
export function staticRanges(
  programs: readonly Program[],
  closed: (name: string) => DataObject | undefined,
): Map<string, Interval> {
  const written = new Map<string, DataObject>();
  const irregular = new Set<string>();
  const isClosed = (step: Statement) => step.op === 'store' && closed(nameIn(step) ?? '') !== undefined;
  if (!programs.some((program) => eventsOf(program).some(isClosed))) return new Map();
  const direct = programs.map((program) =>
    transform(program, {
      name: 'range',
      isReference: false,
      statement(statement, builder, factOf) {
        const fact = 'location' in statement ? factOf(statement.location.address) : undefined;
        const name = onlyBase(fact);
        const object = name === undefined ? undefined : closed(name);
        if (!('location' in statement) || name === undefined || !object) return builder.emit(statement);
        if (statement.op === 'update' || fact?.offset !== 0n || statement.location.width !== 8 * (object.size ?? 0))
          irregular.add(name);
        if (statement.op === 'store') written.set(name, object);
        builder.emit({ ...statement, location: { ...statement.location, address: symbol(name) } });
      },
    }),
  );
  const ranges = new Map(
    [...written].flatMap(([name, object]) => {
      const initial = irregular.has(name) ? undefined : initialValue(object);
      return initial ? [[name, initial] as const] : [];
    }),
  );
  for (let [round, grown] = [0, true]; grown && ranges.size > 0; round++) {
    grown = false;
    const stores = direct.flatMap((program) => [...storedValues(program, (load) => ranges.get(nameIn(load) ?? ''))]);
    for (const [store, values] of stores) {
      const name = nameIn(store) ?? '';
      const old = ranges.get(name);
      if (!old || contains(old, values)) continue;
      const next = hull(old, values);
      if (round >= MAX_ROUNDS || contains(next, everything(8 * (written.get(name)?.size ?? 1)))) ranges.delete(name);
      else ranges.set(name, next);
      grown = true;
    }
  }
  return ranges;
}

/** Leaves out the runs on which a static has a value that nothing stores. */
export function withinRanges(program: Program, ranges: ReadonlyMap<string, Interval>): Program {
  if (ranges.size === 0) return program;
  return transform(program, {
    name: 'range',
    isReference: true,
    statement(statement, builder, factOf) {
      builder.emit(statement);
      const range = statement.op === 'load' && ranges.get(onlyBase(factOf(statement.location.address)) ?? '');
      if (!range) return;
      const { target } = statement;
      const above = binary('sub', target, constant(range[0], target.width));
      builder.assume(compare('ule', above, constant(range[1] - range[0], target.width)));
    },
  });
}
