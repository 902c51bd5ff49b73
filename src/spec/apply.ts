import { eventsOf, isEvent, type MemoryEvent, type Program, type Statement, syncKind } from '../program/index.js';
import type { Marker, Spec } from './spec.js';

const DEFAULT_KIND = { load: 'acquire', store: 'release', update: 'both', fence: 'both', call: 'both' } as const;

const inferredKind = (event: MemoryEvent) => syncKind({ ...event, marked: undefined });

/** Locals and array lengths are the compiler's own business, so no marker means them. */
const isShared = (event: MemoryEvent) => !('location' in event) || event.location.sharing === undefined;

const agrees = (event: MemoryEvent, { role }: Marker) => (inferredKind(event) !== undefined) === (role === 'sync');

/** Finds the marker that covers an event. */
function markerFinder(spec: Spec): (event: MemoryEvent) => Marker | undefined {
  const byLine = new Map<number | undefined, Marker>();
  for (const marker of spec.markers) {
    for (let line = marker.line; line <= (marker.lastLine ?? marker.line); line++) byLine.set(line, marker);
  }
  return (event) => (isShared(event) ? byLine.get(event.line) : undefined);
}

/**
 * Sets `marked` and `name` on the events of marked lines. Where some of a line's events already are what the marker
 * says, it means only those. Give `reference` with an optimised program, so that a marker whose own event was deleted
 * does not pass to a neighbour on its line.
 */
export function applyMarkers(program: Program, spec: Spec, reference: Program = program): Program {
  if (spec.markers.length === 0) return program;
  const markerOf = markerFinder(spec);
  const selective = new Set<Marker>();
  for (const event of eventsOf(reference)) {
    const marker = markerOf(event);
    if (marker && agrees(event, marker)) selective.add(marker);
  }
  const mark = (statement: Statement): Statement => {
    if (!isEvent(statement)) return statement;
    const marker = markerOf(statement);
    if (!marker || (selective.has(marker) && !agrees(statement, marker))) return statement;
    const marked =
      marker.role === 'unsync' ? 'unsync' : (marker.kind ?? inferredKind(statement) ?? DEFAULT_KIND[statement.op]);
    return { ...statement, marked, ...(marker.name !== undefined && { name: marker.name }) };
  };
  return { ...program, blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.map(mark) })) };
}

/** The markers that mark no event in any of a test's reference programs. Each is an error in the test. */
export function unmappedMarkers(spec: Spec, references: readonly Program[]): Marker[] {
  const markerOf = markerFinder(spec);
  const mapped = new Set(references.flatMap((program) => eventsOf(program).map(markerOf)));
  return spec.markers.filter((marker) => !mapped.has(marker));
}

/** Compilers qualify names: `_GLOBAL::test`, `Shared::get` for `Shared.get`. */
const plainName = (name: string) => name.replace(/^_GLOBAL::/, '').replaceAll('::', '.');

/** The constraints on this function. One that merely has the constrained function inlined is not bound by them. */
export function constraintsOn(reference: Program, spec: Spec): Spec['constraints'] {
  if (spec.constraints.length === 0) return [];
  const name = plainName(reference.name);
  if (spec.functions?.includes(name) && spec.functions.indexOf(name) === spec.functions.lastIndexOf(name)) {
    return spec.constraints.filter(({ scope }) => scope.name === name);
  }
  const lines = eventsOf(reference).flatMap((event) => event.line ?? []);
  return spec.constraints.filter(({ scope }) =>
    lines.some((line) => line >= scope.firstLine && line <= scope.lastLine),
  );
}
