import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_DRAWN_BLOCKS } from '../../src/report/html/flow.js';
import { render } from '../../src/report/index.js';
import { distinct, failing, hostileText, reportFullOf, reportOf, SEEDED, unanswered } from './samples.js';

const page = render(reportOf([failing(), unanswered('inconclusive', 'inline assembly')]), 'html');
const count = (html: string, part: string) => html.split(part).length - 1;
const namesIn = (html: string) =>
  new Set((html.match(/<[^>]*>/g) ?? []).flatMap((tag) => tag.replace(/"[^"]*"/g, '').match(/[\w-]+/g) ?? []));

describe('the HTML report', () => {
  it('shows the markers, and the moved event on both sides of the pass', () => {
    expect(page).toContain('<b class="marker"># MODEL: sync</b>');
    expect(page).toMatch(
      /Before LSE.*After LSE.*class="new changed wrong"><mark>[^<]*LoadObject.*class="old changed wrong"><mark>[^<]*LoadObject/,
    );
    expect(page).toContain('inline assembly');
  });

  it('puts a replaced line beside its replacement', () => {
    const dump = (text: string) => ({ pass: 'P', text, highlight: [] });
    const html = render(reportOf([failing({ before: dump('a\nb\nc\nd'), after: dump('a\nB\nC\nE\nd\nF') })]), 'html');
    const pairs = [...html.matchAll(/class="old[^"]*">(\w?)<\/span><span[^>]*>(\w?)</g)].map(
      ([, old, now]) => old + now,
    );
    expect(pairs).toEqual(['aa', 'bB', 'cC', 'E', 'dd', 'F']);
  });

  it('draws every edge, and marks those of the witness', () => {
    expect([count(page, 'class="edge taken"'), count(page, 'class="edge"')]).toEqual([3, 1]);
    expect(page).not.toMatch(/NaN|undefined|d=""/);
  });

  it('loads nothing, and allows only its own script', () => {
    expect(page).not.toMatch(/https?:|\s(src|href)=|@import/);
    const script = /<script>([^<]*)<\/script>/.exec(page)?.[1] ?? '';
    expect(page).toContain(`script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  });

  it('holds 500 findings, with only the first open', () => {
    const html = render(reportOf(distinct(500)), 'html');
    expect([count(html, '<details class="finding"'), count(html, 'class="flow"'), count(html, ' open=""')]).toEqual([
      500, 500, 1,
    ]);
  });

  it('says so when a graph is too large to draw', () => {
    const flow = Array.from({ length: MAX_DRAWN_BLOCKS + 1 }, (_, n) => ({
      label: `${n}`,
      events: [],
      successors: [],
    }));
    expect(render(reportOf([failing({ flow })]), 'html')).toContain('too large to draw');
  });

  it('draws any graph', () => {
    const graphs = fc.array(fc.array(fc.nat(12).map(String), { maxLength: 3 }), { minLength: 1, maxLength: 12 });
    const draws = (edges: string[][]) => {
      const flow = edges.map((successors, n) => ({ label: `${n}`, events: [], successors }));
      const html = render(reportOf([failing({ flow, before: undefined, after: undefined })]), 'html');
      expect(count(html, '<rect')).toBe(flow.length);
      expect(html).not.toMatch(/NaN|Infinity/);
    };
    fc.assert(fc.property(graphs, draws), SEEDED);
  });

  it("lets no user's text add an element or an attribute", () => {
    const plain = namesIn(render(reportFullOf('word\n'.repeat(20)), 'html'));
    const inert = (text: string) => {
      const html = render(reportFullOf(text), 'html');
      expect([...namesIn(html)].filter((name) => !plain.has(name))).toEqual([]);
      expect(count(html, '<script')).toBe(1);
      expect(count(html, '</details>')).toBe(count(html, '<details'));
    };
    fc.assert(fc.property(hostileText, inert), SEEDED);
  });
});
