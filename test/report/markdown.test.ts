import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import {
  COMMENT_BUDGET,
  findingMarkdown,
  groupFindings,
  JOB_SUMMARY_BUDGET,
  markdownCode,
  markdownText,
  oneLine,
  printable,
  render,
  summaryMarkdown,
} from '../../src/report/index.js';
import { distinct, failing, finding, hostileText, reportFullOf, reportOf, SEEDED, unanswered } from './samples.js';

const parser = new MarkdownIt({ html: true });
const tokensOf = (markdown: string) => parser.parse(markdown, {}).flatMap((token) => token.children ?? [token]);
const shapeOf = (markdown: string) =>
  tokensOf(markdown).flatMap(({ type, content }) =>
    type === 'text' || type === 'code_inline' ? [] : type.startsWith('html') ? content : type,
  );
const proseOf = (markdown: string) =>
  tokensOf(markdown)
    .map(({ type, content }) => (type === 'text' ? content : ' '))
    .join('');
const groupOf = (test = failing()) => groupFindings({ tests: [test] })[0];

describe('escaping', () => {
  it('keeps the words of any text, in one plain paragraph', () => {
    const keeps = (text: string) => {
      const words = printable(text).trim().split(/\s+/).join(' ');
      fc.pre(words !== '');
      expect(shapeOf(markdownText(text))).toEqual(['paragraph_open', 'paragraph_close']);
      expect(
        tokensOf(markdownText(text))
          .map(({ content }) => content)
          .join(''),
      ).toBe(words);
    };
    fc.assert(fc.property(fc.oneof(hostileText, fc.string()), keeps), { ...SEEDED, numRuns: 2000 });
  });

  it('keeps any text in one code span', () => {
    const keeps = (text: string) =>
      void expect(tokensOf(`a ${markdownCode(text)}`)[2]).toMatchObject({
        type: 'code_inline',
        content: oneLine(text),
      });
    fc.assert(
      fc.property(
        hostileText.filter((text) => text.trim() !== ''),
        keeps,
      ),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  it("lets no user's text change a report's structure, mention anyone or link anything", () => {
    const plain = shapeOf(render(reportFullOf('word'), 'markdown'));
    const inert = (text: string) => {
      const markdown = render(reportFullOf(`${text}x`), 'markdown');
      expect(shapeOf(markdown)).toEqual(plain);
      expect(proseOf(markdown)).not.toMatch(/@|#\d|GH-\d|:\/\/|www\.|:smile:|\$/);
    };
    fc.assert(fc.property(hostileText, inert), SEEDED);
  });
});

describe('a finding', () => {
  it('shows the source, the pass, two threads and the command', () => {
    const markdown = findingMarkdown(groupOf(), { lead: 'The likely cause.' });
    expect(markdown).toMatch(/^> 20 \| +ldobj a0, Shared\.x +<- moved in front of the loop$/m);
    expect(markdown).toMatch(/BB 7[^`]*\n\+ +19\.i32 +LoadObject[^`]*ObjectWait[^`]*\n- +19\.i32 +LoadObject/);
    expect(markdown).toContain('| 2 | calls Wait (line 18) |  |\n| 3 |  | writes 7 to Shared.x |');
    expect(markdown).toContain("```sh\nfenceline check licm-0042.pa --ark-build 'my build'\n```");
    expect(markdown).toContain('\n\nThe likely cause.\n\n');
  });

  it('shows IR and machine code one after the other, as a diff of them says nothing', () => {
    const after = { pass: 'Codegen', text: 'ldr w0, [x1, #8]\nret', highlight: [1] };
    expect(findingMarkdown(groupOf(failing({ after })))).toMatch(/\*\*Before\*\*[\s\S]*\*\*After\*\*[\s\S]*> ldr w0/);
  });

  it('gives up the dumps before the command, and says so', () => {
    const markdown = findingMarkdown(groupOf(), { budget: 1100 });
    expect(markdown).toContain('Left out for room: the dumps before and after the pass');
    expect(markdown).toContain('fenceline check');
  });

  it('keeps the wrong step of a long witness', () => {
    const steps = Array.from({ length: 500 }, (_, n) => ({ thread: 'this', text: `step ${n}`, wrong: n === 400 }));
    expect(findingMarkdown(groupOf(failing({ witness: { steps } })))).toMatch(
      /\*\*Wrong:\*\* step 400[\s\S]*420 steps left out/,
    );
  });
});

describe('the summary', () => {
  const many = reportOf(distinct(500));
  const listed = (markdown: string) => new Set(markdown.match(/case-\d+\.pa/g)).size;

  it('lists new, known, suppressed and fixed findings, and tests without an answer', () => {
    const tests = [
      failing(),
      failing({ fingerprint: 'k', status: 'known' }),
      failing({ fingerprint: 's', status: 'suppressed', suppressionReason: 'tracked upstream' }),
      unanswered('inconclusive', 'inline assembly'),
    ];
    expect(summaryMarkdown(reportOf(tests, { fixed: [finding()], notices: ['no baseline'] }))).toMatch(
      /no baseline[\s\S]*### New[\s\S]*### Inconclusive[\s\S]*inline assembly[\s\S]*### Known[\s\S]*tracked upstream[\s\S]*### Fixed/,
    );
  });

  it.each([COMMENT_BUDGET, 30_000, JOB_SUMMARY_BUDGET / 2])(
    'gives each of 500 findings a line in %i bytes',
    (budget) => {
      const markdown = summaryMarkdown(many, { budget });
      expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(budget);
      expect(listed(markdown)).toBe(500);
      expect(markdown).toContain('Left out for room: the details');
    },
  );

  it('counts the entries that it has no room for', () => {
    const markdown = summaryMarkdown(many, { budget: 5000 });
    expect(markdown).toContain(`${500 - listed(markdown)} of 500 entries`);
  });

  it('keeps within any budget, and never cuts a fence open', () => {
    const fits = (text: string, budget: number) => {
      const report = reportFullOf(text.repeat(30));
      for (const markdown of [
        summaryMarkdown(report, { budget }),
        findingMarkdown(groupFindings(report)[0], { budget }),
      ]) {
        expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(budget);
        expect(parser.render(`${markdown}\n\nend`)).toMatch(/<p>end<\/p>\n$/);
      }
    };
    fc.assert(fc.property(hostileText, fc.oneof(fc.nat(400), fc.nat(30_000)), fits), { ...SEEDED, numRuns: 60 });
  });
});
