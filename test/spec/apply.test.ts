import { expect, it } from 'vitest';
import { constant, eventsOf, variable } from '../../src/program/index.js';
import { applyMarkers, constraintsOn, parseSpec, unmappedMarkers } from '../../src/spec/index.js';

const location = { space: 'x', address: constant(0, 64), width: 32 };
const load = (line, order = 'plain') => ({ op: 'load', target: variable('v', 32), location, order, line });
const store = (line, order = 'plain') => ({ op: 'store', value: constant(1, 32), location, order, line });
const local = (line) => ({ ...store(line), location: { ...location, space: 'stack', sharing: 'private' } });
const call = (line, kind) => ({ op: 'call', callee: 'g', args: [], kind, line });
const program = (...statements) => ({
  name: 'f',
  parameters: [],
  blocks: [{ label: 'entry', statements, end: { op: 'return' } }],
});
const spec = (marker) => ({ markers: [{ at: 1, line: 2, ...marker }], constraints: [] });
const marks = (marker, ...events) => eventsOf(applyMarkers(program(...events), spec(marker))).map((e) => e.marked);

it('keeps the inferred kind, and else takes it from the operation', () => {
  expect(marks({ role: 'sync' }, call(2, 'order'), load(2, 'relaxed'))).toEqual(['order', 'order']);
  expect(marks({ role: 'sync' }, load(2), store(2), store(3))).toEqual(['acquire', 'release', undefined]);
});

it('lets a marker win over the inference', () => {
  expect(marks({ role: 'sync', kind: 'both' }, load(2, 'acquire'))).toEqual(['both']);
  expect(marks({ role: 'unsync' }, load(2, 'acquire'))).toEqual(['unsync']);
});

it('means the events of a line that already agree with the marker', () => {
  expect(marks({ role: 'sync' }, load(2), store(2, 'release'))).toEqual([undefined, 'release']);
  expect(marks({ role: 'unsync' }, load(2), store(2, 'release'))).toEqual(['unsync', undefined]);
});

it('names the events of every line of a statement, but no local', () => {
  const marked = applyMarkers(program(load(2), local(2), store(3)), spec({ role: 'unsync', name: 'A', lastLine: 3 }));
  expect(eventsOf(marked).map((event) => event.name)).toEqual(['A', undefined, 'A']);
});

it('does not pass the marker of a deleted sync to its neighbour', () => {
  const subject = program(store(2));
  expect(applyMarkers(subject, spec({ role: 'sync' }), program(load(2, 'acquire'), store(2)))).toEqual(subject);
});

it('lists a marker that maps to no shared event in any function', () => {
  const marked = spec({ role: 'sync' });
  expect(unmappedMarkers(marked, [program(load(3), local(2))])).toEqual(marked.markers);
  expect(unmappedMarkers(marked, [program(load(3)), program(load(2))])).toEqual([]);
});

it('does not bind a caller by the constraints of an inlined callee', () => {
  const parsed = parseSpec('void f() {\ng(); // MODEL: sync A\n// MODEL: trace A\n}\nvoid h() { f(); }', 'c', 't.c');
  const named = (name) => constraintsOn({ ...program(call(2, 'both')), name }, parsed);
  expect(named('f')).toHaveLength(1);
  expect(named('renamed_by_a_macro')).toHaveLength(1);
  expect(named('h')).toEqual([]);
});
