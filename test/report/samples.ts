import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { buildReport, type Finding, fingerprint, type ReportParts, type TestResult } from '../../src/report/index.js';

const recorded = (path: string) =>
  readFileSync(new URL(`../fixtures/ark/wait-loop-hoisted/${path}`, import.meta.url), 'utf8');

function listing(dump: string) {
  const text = recorded(`dump/001_pass_${dump}.ir`);
  return { pass: 'LSE', text, highlight: [text.split('\n').findIndex((line) => line.includes('LoadObject')) + 1] };
}

export const SOURCE = recorded('test.pa');
const [before, after] = [listing('0039__GLOBAL_test_LoopPeeling'), listing('0044__GLOBAL_test_LSE')];

/** A finding with every kind of evidence, around ARK's recorded dumps. */
export const finding = (changes: Partial<Finding> = {}): Finding => ({
  rule: 'stale-read',
  level: 'error',
  file: 'licm-0042.pa',
  line: 20,
  pass: 'LSE',
  passIndex: 44,
  message: 'Shared.x is read before Wait, but the source reads it after',
  fingerprint: 'f1',
  notes: [
    { line: 18, text: 'another thread may write Shared.x here' },
    { line: 20, text: 'moved in front of the loop' },
  ],
  witness: {
    inputs: { a1: '1' },
    replayed: true,
    steps: [
      { thread: 'this', text: 'reads 0 from Shared.x', line: 20 },
      { thread: 'this', text: 'calls Wait', line: 18 },
      { thread: 'other', text: 'writes 7 to Shared.x' },
      { thread: 'this', text: 'returns 0', line: 27, wrong: true },
    ],
    path: ['entry', 'loop', 'loop', 'exit'],
  },
  flow: [
    { label: 'entry', events: ['load Shared.x'], successors: ['loop', 'exit'] },
    { label: 'loop', events: ['call Wait'], successors: ['loop', 'exit'] },
    { label: 'exit', events: [], successors: [] },
  ],
  before,
  after,
  reproduce: ['fenceline', 'check', 'licm-0042.pa', '--ark-build', 'my build'],
  ...changes,
});

export const failing = (changes: Partial<Finding> = {}, test: Partial<TestResult> = {}): TestResult => ({
  file: changes.file ?? 'licm-0042.pa',
  verdict: 'violation',
  checker: 'concrete',
  source: SOURCE,
  findings: [finding(changes)],
  ...test,
});

export const passing = (changes: Partial<TestResult> = {}): TestResult => ({
  file: 'fine.pa',
  verdict: 'pass',
  checker: 'cpa',
  assurance: { level: 'proved', detail: 'all paths' },
  findings: [],
  ...changes,
});

export const unanswered = (verdict: 'inconclusive' | 'error', reason = 'no answer', file = 'odd.pa'): TestResult => ({
  file,
  verdict,
  reason,
  reasonLine: 3,
  findings: [],
});

export const reportOf = (tests: TestResult[], parts: Partial<ReportParts> = {}) =>
  buildReport({ settings: { command: 'audit', compiler: 'ark', arch: 'arm64', model: 'jmm' }, tests, ...parts });

export const distinct = (count: number, changes: Partial<Finding> = {}) =>
  Array.from({ length: count }, (_, n) =>
    failing({ file: `case-${n}.pa`, fingerprint: fingerprint([`${n}`]), ...changes }),
  );

const HOSTILE = [
  ...[
    '<script>alert(1)</script>',
    '<img src=x onerror=y>',
    '</details>',
    '</pre>',
    '<!-- x -->',
    ']]>',
    '&amp;',
    '"',
    "'",
  ],
  ...['@octocat', '@org/team', '#12', 'GH-3', 'a/b#4', 'https://example.com', 'www.example.com', ':smile:', '$x$'],
  ...[
    '[a](b)',
    '![a](b)',
    '**b**',
    '_i_',
    '~~s~~',
    '`',
    '``',
    '```',
    '~~~',
    '\\',
    '|',
    '# ',
    '- ',
    '1. ',
    '---',
    '===',
  ],
  ...['\n', '\n\n', '\r', '\t', ' ', '    ', '::error::x', '\n::stop-commands::x', '##[error]x', '%0A', '?', '../'],
  ...['\u001b[2J', '\u009b', '\0', '\u0007', '\u202e', '\u2028', '\ud800', '\uffff', 'é', '日本', '😀', 'word'],
];

export const hostileText = fc
  .array(fc.constantFrom(...HOSTILE), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.join(''));

/** A report with `text` in every field that a user, a compiler or a log can fill. */
export function reportFullOf(text: string) {
  const dump = (last: string) => ({ pass: text, text: `${text}\nsame\nsame\n${last}`, highlight: [1] });
  const frames = [{ function: text, file: text, line: 1 }, { module: text }];
  const full: Partial<Finding> = {
    file: text,
    line: 1,
    function: text,
    pass: text,
    message: text,
    fingerprint: text,
    notes: [{ line: 1, text }],
    witness: {
      inputs: { [text]: text },
      steps: [
        { thread: 'this', text, wrong: true },
        { thread: 'other', text },
      ],
      expected: text,
      actual: text,
      path: [text],
      instructions: [text],
    },
    suspects: [text],
    reproduce: ['fenceline', text],
    before: dump('old'),
    after: dump(text),
    flow: [{ label: text, events: [text], successors: [text] }],
    reduced: { source: text, instructions: 1 },
    stacks: [
      { title: text, frames },
      { title: text, frames },
    ],
    confirmation: { status: 'unconfirmed', detail: text },
  };
  return reportOf(
    [
      failing(full, { source: text, target: text }),
      failing({ ...full, fingerprint: 'other', status: 'suppressed', suppressionReason: text }),
      unanswered('error', text, text),
      unanswered('inconclusive', text, text),
    ],
    {
      settings: { command: 'audit', compiler: text, flags: [text], model: text },
      coverage: { model: [{ name: text, covered: 1, total: 2 }], targets: [{ target: text, tests: 2, provoked: 1 }] },
      fixed: [finding(full)],
      notices: [text],
      incomplete: text,
    },
  );
}

export const SEEDED = { seed: 20, numRuns: 150 };
