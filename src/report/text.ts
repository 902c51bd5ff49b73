import { causeOf, describeFrame, factsOf, statisticsOf, THREAD_TITLES } from './describe.js';
import { codeLines, sourceExcerpt } from './excerpt.js';
import { type FindingGroup, fixedFindings, groupFindings } from './groups.js';
import type { Finding, Report } from './report.js';
import { exitCode, groupProblems, headline, type Problem } from './status.js';
import { clip, counted, expandTabs, linesOf, oneLine, placeOf, printable, shellCommand, squeeze } from './words.js';

const STYLES = { red: '1;31', green: '1;32', yellow: '1;33', blue: '1;34', cyan: '36', bold: '1' } as const;
type Style = keyof typeof STYLES;
type Paint = (style: Style, text: string) => string;

const MAX_ROWS = 40;
const MAX_FRAMES = 16;
const MAX_STEP_WIDTH = 40;
const MAX_PLACES = 3;
const MAX_REASONS = 50;
const WIDTH = 110;
const EXIT_STYLES = ['green', 'red', 'red', 'yellow'] as const;

const painter = (colour: boolean): Paint =>
  colour ? (style, text) => `\u001b[${STYLES[style]}m${text}\u001b[0m` : (_, text) => text;

/** Later lines get a gutter, so a user's text never starts a line, where a CI runner would take it for a command. */
const continued = (text: string) => linesOf(printable(text)).join('\n   | ');

const capped = (lines: readonly string[], limit: number): string[] =>
  lines.length <= limit + 1 ? [...lines] : [...lines.slice(0, limit), `... and ${lines.length - limit} more`];

function excerpt(group: FindingGroup, paint: Paint): string[] {
  const rows = sourceExcerpt(group, 0).flat();
  const width = Math.max(2, String(rows.at(-1)?.number ?? '').length);
  return rows.map(({ number, text, note, wrong }) => {
    const remark = note && `    ${paint(wrong ? 'red' : 'cyan', oneLine(note))}`;
    return `${paint('blue', `${String(number).padStart(width)} |`)} ${wrong ? paint('bold', text) : text}${remark}`;
  });
}

function interleaving({ witness: { steps = [] } }: Finding): string[] {
  const cells = steps.map(({ thread, text, line, wrong }) => ({
    thread,
    text: `${expandTabs(oneLine(text))}${line === undefined ? '' : ` (line ${line})`}${wrong ? '  <- wrong' : ''}`,
  }));
  if (!cells.some(({ thread }) => thread === 'other')) return cells.map(({ text }) => text);
  const widest = cells.reduce((most, { thread, text }) => (thread === 'this' ? Math.max(most, text.length) : most), 12);
  const row = (left: string, right: string) => `${left.padEnd(Math.min(widest, MAX_STEP_WIDTH))}    ${right}`.trimEnd();
  return [
    row(THREAD_TITLES.this, THREAD_TITLES.other),
    ...cells.map(({ thread, text }) => (thread === 'this' ? row(text, '') : row('', text))),
  ];
}

function findingLines(group: FindingGroup, paint: Paint): string[] {
  const { finding, standing } = group;
  const { witness, reduced, reproduce, stacks = [] } = finding;
  const remark = (text: string) => `   ${paint('blue', '=')} ${continued(text)}`;
  const block = (title: string, lines: readonly string[], limit = MAX_ROWS) =>
    lines.length === 0
      ? []
      : [remark(`${title}:`), ...capped(lines, limit).map((line) => `   ${paint('blue', '|')}   ${line}`.trimEnd())];
  const label = `${standing === 'new' ? 'error' : standing}[${finding.rule}]`;
  const head = [
    `${paint(standing === 'new' ? 'red' : 'yellow', label)}: ${paint('bold', continued(finding.message))}`,
    `  ${paint('blue', '-->')} ${oneLine(placeOf(finding))}${finding.function ? ` in ${oneLine(finding.function)}` : ''}`,
  ];
  const cause = [causeOf(finding)].filter(Boolean).map(remark);
  const facts = factsOf(group).map(({ label, value }) => remark(`${label}: ${value}`));
  const name = remark(`fingerprint: ${group.fingerprint}`);
  if (standing === 'known' || standing === 'suppressed') return [...head, ...cause, ...facts, name];
  return [
    ...head,
    ...excerpt(group, paint),
    ...cause,
    ...block(witness.replayed ? 'witness, replayed' : 'witness', interleaving(finding)),
    ...block('instructions', (witness.instructions ?? []).flatMap(codeLines).map(squeeze)),
    ...stacks.flatMap(({ title, frames }) =>
      block(
        title,
        frames.map((frame, index) => `#${index} ${oneLine(clip(describeFrame(frame), 300))}`),
        MAX_FRAMES,
      ),
    ),
    ...facts,
    ...(reduced
      ? block(`reduced to ${counted(reduced.instructions, 'instruction')}`, codeLines(reduced.source).filter(Boolean))
      : []),
    name,
    ...(reproduce ? [remark(`reproduce: ${oneLine(shellCommand(reproduce))}`)] : []),
  ];
}

function problemLines(problems: readonly [Problem, ...Problem[]], paint: Paint): string[] {
  const [{ verdict, reason }] = problems;
  return [
    `${paint(verdict === 'error' ? 'red' : 'yellow', verdict)}: ${continued(reason)}`,
    ...capped(problems.map(placeOf), MAX_PLACES).map((place) => `  ${paint('blue', '-->')} ${oneLine(place)}`),
  ];
}

/** Breaks a list after its commas. */
function wrapList(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const item of text.split(/(?<=,) (?=\w)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < width) lines[lines.length - 1] = `${last} ${item}`;
    else lines.push(item);
  }
  return lines;
}

function summaryLines(report: Report, paint: Paint): string[] {
  const indent = ' '.repeat(12);
  return [
    ...(report.notices ?? []).map((notice) => `${paint('cyan', 'note')}: ${continued(notice)}`),
    ...(report.incomplete === undefined ? [] : [`${paint('red', 'incomplete')}: ${continued(report.incomplete)}`]),
    ...statisticsOf(report).map(
      ({ label, value }) =>
        label.padEnd(indent.length) + wrapList(oneLine(value), WIDTH - indent.length).join(`\n${indent}`),
    ),
    paint(EXIT_STYLES[exitCode(report)], `${headline(report)}.`),
  ];
}

/** The runner of GitHub Actions finds its older commands anywhere in a line. */
const joined = (lines: readonly string[]) => lines.join('\n').replaceAll('##[', '##\\[');

/** One cause as a compiler would print it. */
export const findingText = (group: FindingGroup, colour = false): string =>
  joined(findingLines(group, painter(colour)));

export function renderText(report: Report, colour: boolean): string {
  const paint = painter(colour);
  const problems = groupProblems(report);
  const unlisted = problems.length - MAX_REASONS;
  const blocks = [
    ...groupFindings(report).map((group) => findingLines(group, paint)),
    ...problems.slice(0, MAX_REASONS).map((group) => problemLines(group, paint)),
    unlisted > 0 ? [`... and ${counted(unlisted, 'more reason')}; --format json lists them all`] : [],
    fixedFindings(report).map(({ rule, message }) => `${paint('green', `fixed[${rule}]`)}: ${continued(message)}`),
    summaryLines(report, paint),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map(joined)
    .join('\n\n')}\n`;
}
