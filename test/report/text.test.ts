import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { render, shellCommand } from '../../src/report/index.js';
import { runProcess } from '../../src/support/index.js';
import { failing, hostileText, passing, reportFullOf, reportOf, SEEDED, unanswered } from './samples.js';

describe('the text report', () => {
  it('prints a finding as a compiler prints an error', () => {
    expect(render(reportOf([failing()]), 'text')).toContain(
      [
        'error[stale-read]: Shared.x is read before Wait, but the source reads it after',
        '  --> licm-0042.pa:20',
        '18 |     call.short Object.Wait, a0    another thread may write Shared.x here',
        '20 |     ldobj a0, Shared.x            moved in front of the loop',
        '   = first wrong after LSE (pass 44), with a1 = 1',
      ].join('\n'),
    );
  });

  it('prints one entry per cause, with a count', () => {
    const text = render(reportOf(['a', 'b', 'c', 'd', 'e'].map((file) => failing({ file }))), 'text');
    expect(text.match(/error\[/g)).toHaveLength(1);
    expect(text).toContain('in 5 tests, of which this is the smallest; also b:20, c:20, d:20 and 1 more');
  });

  it('gives each reason for an inconclusive or broken test once, with its places', () => {
    const tests = [
      unanswered('inconclusive', 'inline assembly', 'a.c'),
      unanswered('inconclusive', 'inline assembly', 'b.c'),
      unanswered('error', 'no such marker'),
    ];
    expect(render(reportOf(tests), 'text')).toContain(
      'error: no such marker\n  --> odd.pa:3\n\ninconclusive: inline assembly\n  --> a.c:3\n  --> b.c:3\n',
    );
  });

  it('sums up assurance, checkers, coverage and provoked shares, never rounding up to 100%', () => {
    const bounded = passing({ checker: 'z3', assurance: { level: 'bounded', bound: 4, detail: '' } });
    const coverage = {
      model: [{ name: 'pairs', covered: 999, total: 1000 }],
      targets: [{ target: 'licm', tests: 10, provoked: 9 }],
    };
    expect(render(reportOf([passing(), bounded], { coverage }), 'text').split('\n')).toEqual([
      'Compiler    ark, arm64, model jmm',
      'Tests       2 passed',
      'Assurance   1 proved for any trip count, 1 bounded (4 turns of each loop)',
      'Decided by  1 cpa, 1 z3',
      'Coverage    pairs 999/1000 (99%)',
      'Provoked    licm 9/10 (90%)',
      'No violation in 2 tests.',
      '',
    ]);
  });

  it('prints what passes have assumed, and how many', () => {
    const assuming = (...assumptions) => passing({ assurance: { level: 'proved', detail: '', assumptions } });
    const report = reportOf([passing(), assuming('No race.'), assuming('No race.', 'No overlap.')]);
    expect(render(report, 'text')).toMatch(/^Assumed +No race\. \(2 tests\) No overlap\. \(1 test\)$/m);
  });

  it('has colour only on request, and the same words with it', () => {
    const report = reportOf([failing(), unanswered('error')]);
    const coloured = render(report, 'text', { colour: true });
    expect(coloured).toContain('\u001b[1;31merror[stale-read]');
    expect(stripVTControlCharacters(coloured)).toBe(render(report, 'text'));
  });

  it("lets no user's text control a terminal or a CI runner", () => {
    const harmless = (text: string) => {
      const printed = render(reportFullOf(text), 'text');
      expect(printed).not.toMatch(/(?![\n\t])[\p{Cc}\p{Bidi_Control}]/u);
      expect(printed).not.toMatch(/^\s*::|##\[/m);
    };
    fc.assert(fc.property(hostileText, harmless), SEEDED);
  });
});

describe('a printed command', () => {
  it('leaves ordinary flags bare', () => {
    expect(shellCommand(['fenceline', '--targets', 'a,b', '-march=armv8.1-a'])).toBe(
      'fenceline --targets a,b -march=armv8.1-a',
    );
  });

  it('gives a real shell its words back', async () => {
    const words = ['a b', "it's", '$HOME', '`x`', '*', '', 'é"\\', 'a\nb', '~', '#x', 'a;b', "!'", '{a,b}', '=x'];
    const { stdout } = await runProcess('sh', ['-c', shellCommand(['printf', '%s\\0', ...words])], {
      timeoutMs: 10_000,
    });
    expect(stdout.split('\0').slice(0, -1)).toEqual(words);
  });
});
