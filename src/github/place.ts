import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { type Finding, type FindingGroup, groupFindings, type Occurrence, type Report } from '../report/index.js';
import type { ChangedFile, DiffLine, Hunk } from './changes.js';

export interface Checkout {
  /** The folder that the paths of tests start from. */
  readonly workspace: string;
  /** The folder that the paths of sanitizer frames start from. */
  readonly sourceRoot?: string | undefined;
}

export interface Place {
  /** `source` is the finding's own line. `suspect` is a change in the source of its first wrong pass. */
  readonly basis: 'source' | 'suspect';
  readonly path: string;
  readonly line: number;
  /** Present if a review comment can go here. */
  readonly diff?: { readonly line: number; readonly side: 'LEFT' | 'RIGHT' } | undefined;
}

export interface Placed {
  readonly group: FindingGroup;
  /** The place where the author is likeliest to look comes first. */
  readonly places: readonly Place[];
}

/** The repository may be checked out in a folder of the workspace. Submodules lie deeper, so the outermost counts. */
function repositoryPath(file: string, workspace: string): string | undefined {
  const inside = relative(workspace, file);
  const parts = inside.split(sep);
  if (inside === '' || parts[0] === '..' || isAbsolute(inside)) return undefined;
  const depth = parts.findIndex((_, index) => existsSync(join(workspace, ...parts.slice(0, index), '.git')));
  return parts.slice(Math.max(0, depth)).join('/');
}

function ownPlace({ test, finding }: Occurrence, checkout: Checkout, files: Map<string, ChangedFile>): Place[] {
  const isFrame = finding.file !== test.file;
  if (test.generated && !isFrame) return [];
  const file = resolve(checkout.workspace, (isFrame && checkout.sourceRoot) || '.', finding.file);
  const path = repositoryPath(file, checkout.workspace);
  if (path === undefined) return [];
  const lines = files.get(path)?.hunks.flatMap((hunk) => hunk.lines.filter(({ change }) => change !== 'del')) ?? [];
  // A crash has no line of its own, so any changed line of its test will do.
  const hit = lines.find(({ line, change }) => (finding.line === undefined ? change === 'add' : line === finding.line));
  const line = Math.max(1, hit?.line ?? finding.line ?? 1);
  return [{ basis: 'source', path, line, diff: hit && { line, side: 'RIGHT' } }];
}

const NO_CODE = /^\s*(?:$|\/\/|\/\*|\*(?:\s|\/|$)|#(?:\s|include|$)|[{}]\W*$)/;
const MEMORY_WORDS = /volatile|atomic|acquire|release|barrier|fence|monitor|heap|hoist|alias|order|dce/i;

const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[a-z]{4,}/g));

/** A guess at the line to blame: code before comments, then hunks that speak of the finding's events or of memory. */
function likeliestLine(hunks: readonly Hunk[], finding: Finding): DiffLine | undefined {
  // Names such as Wait or Shared.x are the words of a message that are not plain English.
  const names = wordsOf((finding.message.match(/(?<!^)\b[A-Z]\w+/g) ?? []).join(' '));
  const named = (text: string) => names.size > 0 && [...wordsOf(text)].some((word) => names.has(word));
  let best: { line: DiffLine; score: number } | undefined;
  for (const { header, lines } of hunks) {
    const context = named(header) || lines.some(({ text }) => named(text)) ? 4 : 0;
    for (const line of lines.filter(({ change }) => change !== 'normal')) {
      const code = NO_CODE.test(line.text) ? 0 : 8;
      const score = code + context + (line.change === 'add' ? 2 : 0) + (MEMORY_WORDS.test(line.text) ? 1 : 0);
      if (best === undefined || score > best.score) best = { line, score };
    }
  }
  return best?.line;
}

/** The compiler may lie in any folder of the repository. */
function matching(glob: string, files: readonly ChangedFile[]): ChangedFile[] {
  if (glob === '') return [];
  const matches = picomatch([glob, `**/${glob}`], { dot: true, nonegate: true, flags: 's' });
  return files.filter(({ path }) => matches(path));
}

function suspectPlace(finding: Finding, suspects: readonly ChangedFile[]): Place[] {
  const file = suspects.find(({ hunks }) => hunks.length > 0) ?? suspects[0];
  if (file === undefined) return [];
  const hit = likeliestLine(file.hunks, finding);
  const diff = hit && ({ line: hit.line, side: hit.change === 'del' ? 'LEFT' : 'RIGHT' } as const);
  return [{ basis: 'suspect', path: file.path, line: hit?.newLine ?? 1, diff }];
}

/** The places in the repository of each new finding and warning. A generated test may have none. */
export function placeFindings(report: Report, checkout: Checkout, files: readonly ChangedFile[] = []): Placed[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const byGlob = new Map<string, ChangedFile[]>();
  const changed = (glob: string) => {
    const found = byGlob.get(glob) ?? matching(glob, files);
    byGlob.set(glob, found);
    return found;
  };
  const fresh = groupFindings(report).filter(({ standing }) => standing === 'new' || standing === 'warning');
  return fresh.map((group) => {
    const own = group.occurrences.flatMap((occurrence) => ownPlace(occurrence, checkout, byPath));
    const inDiff = own.find((place) => place.diff !== undefined);
    const suspect = suspectPlace(group.finding, (group.finding.suspects ?? []).flatMap(changed));
    return { group, places: inDiff === undefined ? [...suspect, ...own.slice(0, 1)] : [inDiff, ...suspect] };
  });
}
