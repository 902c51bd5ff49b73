import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { printable, render } from '../../src/report/index.js';
import { failing, hostileText, passing, reportFullOf, reportOf, SEEDED, unanswered } from './samples.js';

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  htmlEntities: true,
  trimValues: false,
  isArray: (name) => name === 'testsuite' || name === 'testcase',
});
const read = (report) => parser.parse(render(report, 'junit')).testsuites;

describe('JUnit', () => {
  it('fails new violations, and skips known ones and inconclusive tests', () => {
    const tests = [
      passing({ target: 'licm' }),
      failing(),
      failing({ status: 'known' }),
      unanswered('inconclusive', 'asm'),
      unanswered('error', 'cut off'),
    ];
    const root = read(reportOf(tests));
    expect(root).toMatchObject({ tests: '5', failures: '1', errors: '1', skipped: '2' });
    expect(root.testsuite.map((suite) => suite.name)).toEqual(['fenceline.licm', 'fenceline.audit']);
    expect(root.testsuite[1].testcase).toMatchObject([
      {
        name: 'licm-0042.pa',
        failure: { type: 'stale-read', '#text': expect.stringContaining('--> licm-0042.pa:20') },
      },
      { skipped: { message: expect.stringMatching(/^known: /) } },
      { skipped: { message: 'inconclusive: asm' } },
      { error: { message: 'cut off' } },
    ]);
  });

  it('has an error for an empty or incomplete run', () => {
    expect(read(reportOf([])).errors).toBe('1');
    expect(read(reportOf([passing()], { incomplete: 'interrupted' })).errors).toBe('1');
  });

  it('is well-formed whatever the text, and keeps it', () => {
    const wellFormed = (text: string) => {
      const xml = render(reportFullOf(text), 'junit');
      expect(XMLValidator.validate(xml)).toBe(true);
      expect(xml).not.toMatch(/[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|\]\]>/u);
      expect(parser.parse(xml).testsuites.testsuite[0].testcase[0].failure.message).toBe(printable(text));
    };
    fc.assert(fc.property(hostileText, wellFormed), SEEDED);
  });
});
