import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exitCode, FORMATS, MAX_REPORT_NESTING, parseReport, render } from '../../src/report/index.js';
import { UserError } from '../../src/support/index.js';
import { failing, passing, reportFullOf, reportOf, SEEDED } from './samples.js';

const report = reportOf([failing(), passing()]);
const stored = render(report, 'json');
const edited = (changes: object) => JSON.stringify({ ...report, ...changes });

describe('reading a stored report', () => {
  it('gives back what was written', () => {
    for (const each of [report, reportFullOf('é\n')]) expect(parseReport(render(each, 'json'), 'r.json')).toEqual(each);
  });

  it('keeps unknown fields and the version that wrote it', () => {
    const changes = {
      extra: 1,
      tool: { name: 'fenceline', version: '9.9.9' },
      tests: [failing({ later: [1] }, { also: true })],
    };
    expect(parseReport(edited(changes), 'r.json')).toMatchObject(changes);
  });

  it('reads a report that has only the documented fields', () => {
    const text = '{"schemaVersion":1,"tests":[{"file":"a","verdict":"pass","findings":[]}]}';
    expect(exitCode(parseReport(text, 'r.json'))).toBe(0);
  });

  it('does not trust the stored summary', () => {
    expect(parseReport(edited({ summary: {} }), 'r.json').summary).toEqual(report.summary);
  });

  it.each([
    ['a newer schema', edited({ schemaVersion: 2 }), /^r\.json: the report has schema version 2.*upgrade/],
    ['other JSON', '{"version":"2.1.0"}', /not a Fenceline JSON report/],
    ['null', 'null', /not a Fenceline JSON report/],
    ['an empty file', '\n', /is empty/],
    ['a text report', render(report, 'text'), /--format json/],
    ['a cut-off file', stored.slice(0, 900), /cut off/],
    ['bad syntax', '{\n"a": 1,\n"b" 2}', /^r\.json:3: /],
    ['a bad field', edited({ tests: [failing({ line: 'x' })] }), /tests\[0\]\.findings\[0\]\.line/],
    [
      'deep nesting',
      edited({ extra: JSON.parse('['.repeat(MAX_REPORT_NESTING) + ']'.repeat(MAX_REPORT_NESTING)) }),
      /nests deeper/,
    ],
  ])('refuses %s, saying why', (_, text, message) => {
    expect(() => parseReport(text, 'r.json')).toThrow(message);
  });

  it('refuses a damaged report or gives one that every format can render', () => {
    const values = [...stored.matchAll(/(?<=": )("(?:[^"\\]|\\.)*"|\d+|true)/g)];
    const others = fc.constantFrom('0', '99999', '-1', '""', '"__proto__"', 'null', '[]', '{}', '"', '');
    const survives = (value: RegExpExecArray, other: string) => {
      const text = stored.slice(0, value.index) + other + stored.slice(value.index + value[0].length);
      try {
        const read = parseReport(text, 'r.json');
        for (const format of FORMATS) expect(render(read, format)).not.toBe('');
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    };
    fc.assert(fc.property(fc.constantFrom(...values), others, survives), { ...SEEDED, numRuns: 300 });
  });
});
