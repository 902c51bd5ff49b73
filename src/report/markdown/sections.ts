import { describeFrame, THREAD_TITLES } from '../describe.js';
import { alignDumps, codeLines, type DiffRow, dumpLines, sourceExcerpt, windows } from '../excerpt.js';
import type { Occurrence } from '../groups.js';
import type { Finding, Listing } from '../report.js';
import { clip, counted, oneLine, shellCommand } from '../words.js';
import { paragraphs } from './budget.js';
import { folded, markdownBlock, markdownCode, markdownTable, markdownText } from './escape.js';

/** A part of a finding that can be shortened to a number of lines, or left out. */
export interface Section {
  /** How the note on what was left out names it. */
  readonly name: string;
  readonly render: (maxLines: number) => string;
}

const GAP = '  ...';
const MAX_CELL = 300;

const joinRuns = (runs: readonly (readonly string[])[]) =>
  runs.flatMap((run, index) => (index === 0 ? run : [GAP, ...run]));

function block(lines: readonly string[], maxLines: number, language?: string): string {
  const rest = lines.length - maxLines;
  const shown = rest > 1 ? [...lines.slice(0, maxLines), `${GAP} ${counted(rest, 'more line')} left out`] : lines;
  return markdownBlock(shown.join('\n'), language);
}

function source(example: Occurrence): Section | undefined {
  const runs = sourceExcerpt(example, 3);
  const width = String(runs.at(-1)?.at(-1)?.number).length;
  const rows = runs.map((run) =>
    run.map(({ number, text, note, wrong }) =>
      `${wrong ? '>' : ' '} ${String(number).padStart(width)} | ${text}${note && `   <- ${oneLine(note)}`}`.trimEnd(),
    ),
  );
  return runs.length === 0 ? undefined : { name: 'the source', render: (max) => block(joinRuns(rows), max) };
}

function witness({ witness: { steps = [], replayed } }: Finding): Section | undefined {
  const rows = steps.map(({ thread, text, line, wrong }, index) => {
    const step = `${markdownText(clip(text, MAX_CELL))}${line === undefined ? '' : ` (line ${line})`}`;
    const cell = wrong ? `**Wrong:** ${step}` : step;
    return [String(index + 1), ...(thread === 'this' ? [cell, ''] : ['', cell])];
  });
  const render = (max: number) => {
    // The steps that lead up to the wrong one matter most.
    const start = Math.max(0, steps.findIndex((step) => step.wrong) + 1 - max);
    const shown = rows.slice(start, start + max);
    return paragraphs([
      `**Witness**${replayed ? ' (replayed)' : ''}`,
      markdownTable(['Step', THREAD_TITLES.this, THREAD_TITLES.other], shown),
      shown.length < rows.length && `${counted(rows.length - shown.length, 'step')} left out.`,
    ]);
  };
  return rows.length === 0 ? undefined : { name: 'the witness', render };
}

function instructions({ witness: { instructions = [] } }: Finding): Section | undefined {
  const lines = instructions.flatMap(codeLines);
  const render = (max: number) => paragraphs(['**Instructions**', block(lines, max)]);
  return lines.length === 0 ? undefined : { name: 'the instructions', render };
}

function stacks({ stacks = [] }: Finding): Section | undefined {
  const render = (max: number) =>
    paragraphs(
      stacks.flatMap(({ title, frames }) => [
        markdownText(clip(title, MAX_CELL)),
        block(
          frames.flatMap((frame, index) => codeLines(`#${index} ${oneLine(describeFrame(frame))}`)),
          max,
        ),
      ]),
    );
  return stacks.length === 0 ? undefined : { name: 'the stacks', render };
}

function diffOf(rows: readonly DiffRow[], maxLines: number): string {
  const changed = (row: DiffRow) => !(row.before && row.after);
  const wrong = (row: DiffRow) => Boolean(row.before?.wrong || row.after?.wrong);
  const print = (wanted: (row: DiffRow) => boolean) =>
    joinRuns(
      windows(rows, wanted, 4).map((run) =>
        run.map(({ before, after }) => `${before && after ? ' ' : before ? '-' : '+'} ${(after ?? before)?.text}`),
      ),
    );
  const whole = print((row) => changed(row) || wrong(row));
  if (whole.length <= maxLines || !rows.some(wrong)) return block(whole, maxLines, 'diff');
  return paragraphs([block(print(wrong), maxLines, 'diff'), 'Changes away from the event are left out.']);
}

function listingOf(title: string, listing: Listing, maxLines: number): string {
  const lines = dumpLines(listing);
  const runs = lines.some((line) => line.wrong) ? windows(lines, (line) => line.wrong, 4) : [lines];
  const rows = runs.map((run) => run.map(({ text, wrong }) => `${wrong ? '>' : ' '} ${text}`));
  return paragraphs([title, block(joinRuns(rows), maxLines)]);
}

function dumps({ before, after }: Finding): Section | undefined {
  if (after === undefined) return undefined;
  const pass = markdownCode(clip(after.pass, MAX_CELL));
  const rows = before && alignDumps(before, after);
  const render = (max: number) =>
    rows
      ? paragraphs([`**Before (-) and after (+)** ${pass}`, diffOf(rows, max)])
      : paragraphs([
          before && listingOf(`**Before** ${pass}`, before, max),
          listingOf(`**After** ${pass}`, after, max),
        ]);
  return { name: 'the dumps before and after the pass', render };
}

function reduced({ reduced }: Finding): Section | undefined {
  if (reduced === undefined) return undefined;
  const title = `Reduced to ${counted(reduced.instructions, 'instruction')}`;
  return { name: 'the reduced test', render: (max) => folded(title, block(codeLines(reduced.source), max)) };
}

function command({ reproduce }: Finding): Section | undefined {
  const render = () => paragraphs(['**Reproduce**', markdownBlock(shellCommand(reproduce ?? []), 'sh')]);
  return reproduce && { name: 'the command that reproduces it', render };
}

/** The sections in reading order, and in the order in which they are given up for room. */
export function sectionsOf(example: Occurrence): { shown: Section[]; expendable: Section[] } {
  const { finding } = example;
  const [code, steps, machine, frames] = [source(example), witness(finding), instructions(finding), stacks(finding)];
  const [pass, small, again] = [dumps(finding), reduced(finding), command(finding)];
  return {
    shown: [code, frames, machine, pass, steps, small, again].filter((section) => section !== undefined),
    expendable: [small, pass, steps, machine, frames, code, again].filter((section) => section !== undefined),
  };
}
