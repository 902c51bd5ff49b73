import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseSpec, SPEC_LIMITS } from '../../src/spec/index.js';
import { UserError } from '../../src/support/index.js';

const source = (text) => `void f(int n, unsigned char size) {
  // MODEL: ${text}
  a(); // MODEL: sync A
  b(); // MODEL: sync B
  c(); // MODEL: sync Commit
}`;
const properties = (text) => parseSpec(source(text), 'c', 't.c').constraints.map(({ property }) => property);
const trace = (text) => properties(`trace ${text}`)[0].trace;
const [A, B] = ['A', 'B'].map((name) => ({ op: 'event', name }));
const n = { op: 'parameter', name: 'n', unsigned: false };
const number = (value) => ({ op: 'number', value });

describe('constraint syntax', () => {
  it.each(['B > A', 'b>a', 'A < B', 'A precedes B', 'A PRECEDES B'])('reads %j as precedence', (text) => {
    expect(properties(text)).toEqual([{ kind: 'precedes', first: 'A', second: 'B' }]);
  });

  it('reads chains and the named patterns', () => {
    expect(properties('Commit > B > A')).toEqual([...properties('Commit > B'), ...properties('B > A')]);
    expect(properties('B responds to A')).toEqual([{ kind: 'responds', trigger: 'A', response: 'B' }]);
    for (const text of ['B within 2 events of A', 'B responds A within 2']) {
      expect(properties(text)).toEqual([{ kind: 'responds', trigger: 'A', response: 'B', within: 2 }]);
    }
    for (const text of ['never Commit between A and B', 'Commit never between A and B']) {
      expect(properties(text)).toEqual([{ kind: 'never-between', event: 'Commit', open: 'A', close: 'B' }]);
    }
  });

  it('binds repetition tighter than sequence, and sequence tighter than choice', () => {
    expect(trace('A . B* | _ . !(A | B)')).toEqual({
      op: 'choice',
      parts: [
        { op: 'sequence', parts: [A, { op: 'star', body: B }] },
        {
          op: 'sequence',
          parts: [
            { op: 'except', names: [] },
            { op: 'except', names: ['A', 'B'] },
          ],
        },
      ],
    });
    expect(trace('(A.B)^n')).toEqual({ op: 'repeat', body: { op: 'sequence', parts: [A, B] }, count: n });
    expect(trace('A?')).toEqual(trace('A | empty'));
  });

  it('reads arithmetic, and takes signedness from the declaration', () => {
    expect(trace('A^(N - 1 - 2 * min(size, 3))').count).toEqual({
      op: '-',
      left: { op: '-', left: n, right: number(1) },
      right: {
        op: '*',
        left: number(2),
        right: { op: 'min', left: { op: 'parameter', name: 'size', unsigned: true }, right: number(3) },
      },
    });
  });

  it('ties a constraint to the function around it, or to the one that names its events', () => {
    const method = (name, event) => `.function void ${name}(u32 a0) <static> {\ncall x # MODEL: sync ${event}\n}\n`;
    const text = `# MODEL: trace B^a0\n${method('f', 'A')}${method('S.g', 'B')}# MODEL: trace A\n${method('h', 'A')}`;
    const spec = parseSpec(text, 'panda', 't.pa');
    expect(spec.constraints.map(({ scope }) => scope)).toEqual([
      { name: 'S.g', firstLine: 5, lastLine: 7 },
      { name: 'h', firstLine: 9, lastLine: 11 },
    ]);
    expect(JSON.parse(JSON.stringify(spec))).toEqual(spec);
  });

  it('says so when an event belongs to another function', () => {
    const text = `${source('Z > A')}\nvoid g(void) { z(); /* MODEL: sync Z */ }`;
    expect(() => parseSpec(text, 'c', 't.c')).toThrow(/t\.c:2: 'Z' is named in g, but a constraint on f/);
  });

  it.each([
    ['Comit > A', /unknown event 'Comit' in f; did you mean 'Commit'/],
    ['trace A . Z', /unknown event 'Z' in f; it has A, B, Commit/],
    ['trace A^sise', /unknown parameter 'sise' in f; did you mean 'size'/],
    ['A > A', /cannot come after itself/],
    ['B >', /expected an event's name after '>', but the constraint ends/],
    ['A preceeds B', /did you mean 'precedes'/],
    ['never A betwen B and Commit', /did you mean 'between'/],
    ['B within 0 events of A', /at least 1/],
    ['trace A B', /join events with '\.'/],
    ['trace (A . B', /expected '\.', '\|' or '\)'/],
    ['trace A^', /a number or a parameter/],
    ['trace A^99999999999', /above the limit/],
    [`trace ${'('.repeat(900)}A`, /nests deeper than the limit/],
    [`trace A${'*'.repeat(900)}`, /nests deeper than the limit/],
    [`trace A${'.A'.repeat(SPEC_LIMITS.length)}`, /longer than the limit/],
  ])('refuses mistake %#', (text, message) => {
    expect(() => properties(text)).toThrow(/^t\.c:2: /);
    expect(() => properties(text)).toThrow(message);
  });
});

describe('damaged input', () => {
  const answersOrRefuses = (text, language) => {
    try {
      return Array.isArray(parseSpec(text, language, 't').markers);
    } catch (error) {
      return error instanceof UserError && error.line >= 1;
    }
  };

  it('is answered or refused', () => {
    const piece = fc.constantFrom(...'(){}"\'\\#/*^.|!:;,\n\r\t é0', '/*', '*/', '//', 'MODEL:', 'sync', 'trace', '');
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { minLength: 1, maxLength: 5 });
    const originals = [source('trace (A . !B)^(n / 2) . Commit*'), source('never A between B and Commit')];
    const property = fc.property(fc.constantFrom(...originals), fc.boolean(), edits, (original, isC, changes) => {
      const text = changes.reduce(
        (so, [at, cut, put]) => so.slice(0, at % so.length) + put + so.slice((at % so.length) + cut),
        isC ? original : `.function ${original}`,
      );
      expect(answersOrRefuses(text, isC ? 'c' : 'panda')).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it.each(['"', "'", '/*', '#', '{', '(', ' ', '// model', "1'", '\\\n'])('copes with a long run of %j', (piece) => {
    for (const language of ['c', 'panda']) {
      expect(answersOrRefuses(`a; // MODEL: sync\n${piece.repeat(50_000)}`, language)).toBe(true);
    }
  });

  it('refuses a text above the size limit', () => {
    expect(() => parseSpec(' '.repeat(SPEC_LIMITS.text + 1), 'c', 't.c')).toThrow(/t\.c: it is longer than the limit/);
  });
});
