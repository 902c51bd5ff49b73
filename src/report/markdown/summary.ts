import { statisticsOf } from '../describe.js';
import { type FindingGroup, fixedFindings, groupFindings, type Standing } from '../groups.js';
import type { Finding, Report } from '../report.js';
import { groupProblems, headline, type Problem } from '../status.js';
import { clip, counted, placeOf } from '../words.js';
import { COMMENT_BUDGET, cutTo, largestFitting, paragraphs, sizeOf } from './budget.js';
import { markdownCode, markdownTable, markdownText } from './escape.js';
import { findingMarkdown } from './finding.js';

export interface SummaryMarkdownOptions {
  /** In UTF-8 bytes. The default suits a comment. */
  readonly budget?: number | undefined;
  /** Markdown of the caller's own, to follow a finding's title: where its inline comment is, say. */
  readonly leadOf?: ((group: FindingGroup) => string | undefined) | undefined;
}

/** One line of a list, with its message cut to a length. */
interface Entry {
  readonly list: string;
  readonly line: (messageLength: number) => string;
}

const LISTS: Readonly<Record<Standing, string>> = {
  new: 'New',
  warning: 'Warnings',
  known: 'Known from the baseline',
  suppressed: 'Suppressed',
};
const MESSAGE_LENGTHS = [300, 100, 40];
const MAX_NOTICES = 20;
const MAX_TEXT = 1000;
const MAX_PLACE = 200;
const DETAIL_BUDGETS = [20_000, 5000];

const place = (at: Finding | Problem) => markdownCode(clip(placeOf(at), MAX_PLACE));

function findingEntry(list: string, finding: Finding, count: number): Entry {
  const pass = finding.pass === undefined ? '' : ` after ${markdownText(clip(finding.pass, MAX_PLACE))}`;
  const start = `${markdownCode(finding.rule)} at ${place(finding)}${pass}${count > 1 ? ` (${count} tests)` : ''}`;
  const why = (length: number) =>
    finding.status === 'suppressed' && finding.suppressionReason
      ? ` **Reason:** ${markdownText(clip(finding.suppressionReason, length))}`
      : '';
  const line = (length: number) =>
    length === 0 ? start : `${start}: ${markdownText(clip(finding.message, length))}${why(length)}`;
  return { list, line };
}

function problemEntry([first, ...rest]: readonly [Problem, ...Problem[]]): Entry {
  const start = `${place(first)}${rest.length > 0 ? ` and ${rest.length} more` : ''}`;
  return {
    list: first.verdict === 'error' ? 'Could not be checked' : 'Inconclusive',
    line: (length) => (length === 0 ? start : `${start}: ${markdownText(clip(first.reason, length))}`),
  };
}

function entriesOf(report: Report, groups: readonly FindingGroup[]): Entry[] {
  const entry = ({ standing, finding, count }: FindingGroup) => findingEntry(LISTS[standing], finding, count);
  return [
    ...groups.filter((group) => group.standing === 'new').map(entry),
    ...groupProblems(report).map(problemEntry),
    ...groups.filter((group) => group.standing !== 'new').map(entry),
    ...fixedFindings(report).map((finding) => findingEntry('Fixed', finding, 1)),
  ];
}

function lists(entries: readonly Entry[], messageLength: number): string {
  return entries
    .map(({ list, line }, index) => {
      const heading = list === entries[index - 1]?.list ? '' : `${index === 0 ? '' : '\n'}### ${list}\n\n`;
      return `${heading}- ${line(messageLength)}`;
    })
    .join('\n');
}

function opening(report: Report): string[] {
  const notices = report.notices ?? [];
  const rows = statisticsOf(report).map(({ label, value }) => [label, markdownText(clip(value, MAX_TEXT))]);
  return [
    `## Fenceline: ${headline(report)}`,
    report.incomplete === undefined ? '' : `> **Incomplete:** ${markdownText(clip(report.incomplete, MAX_TEXT))}`,
    ...notices.slice(0, MAX_NOTICES).map((notice) => `> **Note:** ${markdownText(clip(notice, MAX_TEXT))}`),
    notices.length > MAX_NOTICES ? `> ${counted(notices.length - MAX_NOTICES, 'more note')} left out.` : '',
    rows.length === 0 ? '' : markdownTable(['Run', 'Result'], rows),
  ];
}

const leftOut = (what: string) => `_Left out for room: ${what}. The report files have everything._`;

function* listsOnly(head: readonly string[], entries: readonly Entry[], budget: number): Generator<string> {
  for (const length of MESSAGE_LENGTHS) {
    yield paragraphs([...head, lists(entries, length), leftOut('the details, and the ends of long messages')]);
  }
  yield paragraphs([...head, lists(entries, 0), leftOut('the details and the messages')]);
  for (const start of [head, head.slice(0, 1)]) {
    const first = (count: number) =>
      paragraphs([
        ...start,
        lists(entries.slice(0, count), 0),
        leftOut(`the details, the messages and ${entries.length - count} of ${entries.length} entries`),
      ]);
    yield first(largestFitting(entries.length, (count) => sizeOf(first(count)) <= budget));
  }
}

/** The list with the evidence for as many new findings and warnings as fit. */
function withDetails(
  overview: string,
  groups: readonly FindingGroup[],
  budget: number,
  options: SummaryMarkdownOptions,
) {
  const detailed = groups.filter(({ standing }) => standing === 'new' || standing === 'warning');
  const note = (shown: number) => leftOut(`the details of ${shown} of ${counted(detailed.length, 'finding')}`);
  let text = overview;
  for (const each of DETAIL_BUDGETS) {
    const parts = [overview];
    let room = budget - sizeOf(overview) - sizeOf(note(detailed.length)) - 2;
    for (const group of detailed) {
      const part = `---\n\n${findingMarkdown(group, { budget: each, lead: options.leadOf?.(group) })}`;
      room -= sizeOf(part) + 2;
      if (room < 0) break;
      parts.push(part);
    }
    const missing = detailed.length + 1 - parts.length;
    text = paragraphs([...parts, missing > 0 && note(missing)]);
    if (missing === 0) break;
  }
  return text;
}

/** The whole run. Over budget, details go first, then messages, then entries, and the text says what went. */
export function summaryMarkdown(report: Report, options: SummaryMarkdownOptions = {}): string {
  const { budget = COMMENT_BUDGET } = options;
  const groups = groupFindings(report);
  const [head, entries] = [opening(report), entriesOf(report, groups)];
  const whole = withDetails(paragraphs([...head, lists(entries, MAX_TEXT)]), groups, budget, options);
  if (sizeOf(whole) <= budget) return whole;
  for (const text of listsOnly(head, entries, budget)) if (sizeOf(text) <= budget) return text;
  return cutTo(headline(report), budget);
}
