import { diffArrays } from 'diff';
import type { Occurrence } from './groups.js';
import type { Listing } from './report.js';
import { clip, expandTabs, linesOf, printable, squeeze } from './words.js';

export interface SourceLine {
  readonly number: number;
  /** Printable, with no tab. */
  readonly text: string;
  readonly note: string;
  /** The line of the finding. */
  readonly wrong: boolean;
}

export interface DumpLine {
  readonly text: string;
  /** It holds the moved event. */
  readonly wrong: boolean;
  /** The other dump lacks it. */
  readonly changed: boolean;
}

const MAX_LINE_LENGTH = 240;
const MAX_EDITS = 1000;
const MAX_NOTE_COLUMN = 56;

const tidy = (line: string) => expandTabs(printable(clip(line.trimEnd(), MAX_LINE_LENGTH)));

export const codeLines = (text: string): string[] => linesOf(text).map(tidy);

/** The whole test with the finding's notes. Empty if the finding is in another file, as a sanitizer's is. */
export function sourceLines({ test, finding }: Occurrence): SourceLine[] {
  if (test.source === undefined || finding.file !== test.file) return [];
  const noteAt = (number: number) =>
    (finding.notes ?? []).flatMap((note) => (note.line === number ? note.text : [])).join('; ');
  return codeLines(test.source).map((text, index) => ({
    number: index + 1,
    text,
    note: noteAt(index + 1),
    wrong: index + 1 === finding.line,
  }));
}

/** The runs of items that are within `context` of a wanted one. */
export function windows<T>(items: readonly T[], wanted: (item: T) => boolean, context: number): T[][] {
  const marks = items.map(wanted);
  const near = (index: number) => marks.slice(Math.max(0, index - context), index + context + 1).includes(true);
  const runs: T[][] = [];
  for (const [index, item] of items.entries()) {
    if (!near(index)) continue;
    if (index === 0 || !near(index - 1)) runs.push([]);
    runs.at(-1)?.push(item);
  }
  return runs;
}

/** The runs of source around the finding and its notes, padded so that the notes line up. */
export function sourceExcerpt(example: Occurrence, context: number): SourceLine[][] {
  const runs = windows(sourceLines(example), (line) => line.wrong || line.note !== '', context);
  const widest = runs.flat().reduce((width, line) => (line.note ? Math.max(width, line.text.length) : width), 0);
  const column = Math.min(widest, MAX_NOTE_COLUMN);
  return runs.map((run) => run.map((line) => (line.note ? { ...line, text: line.text.padEnd(column) } : line)));
}

export function dumpLines(listing: Listing): DumpLine[] {
  const wrong = new Set(listing.highlight);
  return linesOf(listing.text).map((line, index) => ({
    text: tidy(squeeze(line)),
    wrong: wrong.has(index + 1),
    changed: false,
  }));
}

/** One line of either dump, or of both where they agree. */
export interface DiffRow {
  readonly before?: DumpLine | undefined;
  readonly after?: DumpLine | undefined;
}

/** Lines the dumps up. Undefined where they have too little in common, as IR and machine code have. */
export function alignDumps(before: Listing, after: Listing): DiffRow[] | undefined {
  const [left, right] = [dumpLines(before), dumpLines(after)];
  // Host addresses differ from run to run.
  const keys = (lines: DumpLine[]) => lines.map(({ text }) => text.replace(/\b0x[0-9a-f]{12}\b/g, ''));
  const changes = diffArrays(keys(left), keys(right), { maxEditLength: MAX_EDITS });
  const [olds, news] = [left.values(), right.values()];
  const take = (lines: Iterator<DumpLine, undefined>, changed: boolean) => {
    const line = lines.next().value;
    return line && { ...line, changed };
  };
  const rows = changes?.flatMap(({ value, added, removed }) =>
    value.map(() => ({
      before: added ? undefined : take(olds, removed),
      after: removed ? undefined : take(news, added),
    })),
  );
  const shared = rows?.filter((row) => row.before?.text && row.after).length ?? 0;
  return shared * 4 >= Math.min(left.length, right.length) ? rows : undefined;
}
