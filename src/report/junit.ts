import { collectBy } from '../support/index.js';
import { statisticsOf } from './describe.js';
import { groupFindings } from './groups.js';
import { element, type Markup } from './markup.js';
import type { Report, TestResult } from './report.js';
import { headline, problemsOf } from './status.js';
import { findingText } from './text.js';
import { placeOf } from './words.js';

interface Case {
  readonly suite: string;
  readonly name: string;
  readonly file?: string;
  readonly result?: { readonly tag: 'failure' | 'error' | 'skipped'; readonly type: string; readonly message: string };
  readonly detail: string;
}

function caseOf(test: TestResult, suite: string): Case {
  const groups = groupFindings({ tests: [test] });
  const problems = problemsOf(test);
  const detail = [
    ...groups.map((group) => findingText(group)),
    ...problems.map((problem) => `${problem.verdict}: ${placeOf(problem)}: ${problem.reason}`),
    ...(test.verdict === 'pass' && test.assurance
      ? [
          `${test.assurance.level}: ${test.assurance.detail}`,
          ...(test.assurance.assumptions ?? []).map((one) => `assumed: ${one}`),
        ]
      : []),
  ].join('\n\n');
  const base = { suite: `fenceline.${test.target ?? suite}`, name: test.file, file: test.file, detail };
  const failed = groups.find((group) => group.standing === 'new')?.finding;
  if (failed) return { ...base, result: { tag: 'failure', type: failed.rule, message: failed.message } };
  const broken = problems.find((problem) => problem.verdict === 'error');
  if (broken) return { ...base, result: { tag: 'error', type: 'error', message: broken.reason } };
  const excused = groups.find((group) => group.finding.level === 'error');
  const [type, reason] = problems[0]
    ? ['inconclusive', problems[0].reason]
    : [excused?.standing, excused?.finding.message];
  return type === undefined ? base : { ...base, result: { tag: 'skipped', type, message: `${type}: ${reason}` } };
}

/** A reader of JUnit sees only cases, so a run that is not whole needs one to be red. */
function runCases(report: Report): Case[] {
  const message = report.incomplete ?? (report.tests.length === 0 ? headline(report) : undefined);
  if (message === undefined) return [];
  return [
    {
      suite: 'fenceline.run',
      name: 'whole run',
      result: { tag: 'error', type: 'incomplete', message },
      detail: message,
    },
  ];
}

function caseElement({ suite, name, file, result, detail }: Case): Markup {
  const output = detail && element('system-out', {}, detail);
  const content =
    result === undefined
      ? [output]
      : result.tag === 'skipped'
        ? [element('skipped', { message: result.message }), output]
        : [element(result.tag, { type: result.type, message: result.message }, detail)];
  return element('testcase', { classname: suite, name, file, time: 0 }, content);
}

function counts(cases: readonly Case[]) {
  const tagged = (tag: string) => cases.filter(({ result }) => result?.tag === tag).length;
  return {
    tests: cases.length,
    failures: tagged('failure'),
    errors: tagged('error'),
    skipped: tagged('skipped'),
    time: 0,
  };
}

const onLines = (items: readonly Markup[]) => ['\n', ...items.flatMap((item) => [item, '\n'])];

export function renderJunit(report: Report): string {
  const cases = [...report.tests.map((test) => caseOf(test, report.settings.command)), ...runCases(report)];
  const properties = element(
    'properties',
    {},
    statisticsOf(report).map(({ label, value }) => element('property', { name: label, value })),
  );
  const suites = collectBy(cases, ({ suite }) => suite).map((members, index) =>
    element(
      'testsuite',
      { name: members[0].suite, ...counts(members) },
      onLines([...(index === 0 ? [properties] : []), ...members.map(caseElement)]),
    ),
  );
  const root = element('testsuites', { name: 'fenceline', ...counts(cases) }, onLines(suites));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}\n`;
}
