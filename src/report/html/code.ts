import { alignDumps, type DiffRow, type DumpLine, dumpLines, type SourceLine } from '../excerpt.js';
import { type Content, element, type Markup } from '../markup.js';
import type { Finding, Listing } from '../report.js';
import { counted } from '../words.js';

const MARKER = /(#|\/\/|\/\*)\s*model\s*:/i;
const MAX_FOLDED_LINES = 1500;
const SHORTEST_FOLD = 3;
const WHOLE_SOURCE = 45;
const FEW_CHANGES = 12;

const classes = (...names: (string | false | undefined)[]) => names.filter(Boolean).join(' ') || undefined;

/** Shows the rows near a wanted one, and folds the others away. */
function folding<T>(
  rows: readonly T[],
  wanted: (row: T) => boolean,
  context: number,
  draw: (row: T) => Markup,
): Content {
  const marks = rows.map(wanted);
  if (!marks.includes(true)) marks[0] = true;
  const near = rows.map((_, index) => marks.slice(Math.max(0, index - context), index + context + 1).includes(true));
  const starts = near.flatMap((shown, index) => (shown === near[index - 1] ? [] : [index]));
  return starts.map((start, index) => {
    const run = rows.slice(start, starts[index + 1]);
    if (near[start] || run.length < SHORTEST_FOLD) return run.map(draw);
    if (run.length > MAX_FOLDED_LINES) return element('p', { class: 'fold' }, `${run.length} lines left out`);
    return element('details', {}, element('summary', { class: 'fold' }, counted(run.length, 'line')), run.map(draw));
  });
}

export const panel = (title: Content, body: Content, name?: string): Markup =>
  element('section', { class: classes('panel', name) }, element('h3', {}, title), body);

function sourceRow({ number, text, note, wrong }: SourceLine): Markup {
  const at = text.search(MARKER);
  const code = at < 0 ? text : [text.slice(0, at), element('b', { class: 'marker' }, text.slice(at))];
  return element(
    'div',
    { class: classes('line', wrong ? 'wrong' : note && 'noted') },
    element('i', {}, number),
    element('span', {}, code, note && element('em', {}, note)),
  );
}

export function sourcePanel(title: string, lines: readonly SourceLine[]): Content {
  const wanted = (line: SourceLine) => lines.length <= WHOLE_SOURCE || line.wrong || line.note !== '';
  return lines.length > 0 && panel(title, element('div', { class: 'code' }, folding(lines, wanted, 10, sourceRow)));
}

function cell(line: DumpLine | undefined, side: 'old' | 'new'): Markup {
  const state = line === undefined ? 'gap' : classes(line.changed && 'changed', line.wrong && 'wrong');
  return element('span', { class: classes(side, state) }, line?.wrong ? element('mark', {}, line.text) : line?.text);
}

/** Puts each added line beside the removed one that it replaces. */
function sideBySide(rows: readonly DiffRow[]): DiffRow[] {
  const paired: DiffRow[] = [];
  let vacant = 0;
  for (const row of rows) {
    if (row.before === undefined && vacant < paired.length) paired[vacant] = { ...paired[vacant], after: row.after };
    else paired.push(row);
    if (row.after !== undefined) vacant = row.before === undefined ? vacant + 1 : paired.length;
  }
  return paired;
}

function alignedPanel(pass: string, rows: readonly DiffRow[]): Markup {
  const changed = (row: DiffRow) => Boolean(row.before?.changed || row.after?.changed);
  const wrong = (row: DiffRow) => Boolean(row.before?.wrong || row.after?.wrong);
  const everyChange = rows.filter(changed).length <= FEW_CHANGES || !rows.some(wrong);
  const draw = ({ before, after }: DiffRow) =>
    element('div', { class: 'pair', tabindex: -1 }, cell(before, 'old'), cell(after, 'new'));
  const body = folding(rows, (row) => wrong(row) || (everyChange && changed(row)), 6, draw);
  const titles = [element('span', {}, `Before ${pass}`), element('span', {}, `After ${pass}`)];
  return panel(titles, element('div', { class: 'code' }, body), 'aligned');
}

function listingPanel(title: string, listing: Listing): Markup {
  const lines = dumpLines(listing);
  const draw = (line: DumpLine) => element('div', { class: 'single' }, cell(line, 'new'));
  const wanted = (line: DumpLine) => line.wrong || lines.length <= WHOLE_SOURCE;
  return panel(title, element('div', { class: 'code' }, folding(lines, wanted, 12, draw)));
}

export function dumpPanels({ before, after }: Finding): Content {
  if (after === undefined) return undefined;
  const rows = before && alignDumps(before, after);
  if (rows) return alignedPanel(after.pass, sideBySide(rows));
  return [before && listingPanel(`Before ${after.pass}`, before), listingPanel(`After ${after.pass}`, after)];
}
