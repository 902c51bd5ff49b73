import parseDiff from 'parse-diff';
import type { Client } from './client.js';
import type { Trigger } from './event.js';

/** A line of a diff, which is where GitHub takes a review comment. */
export interface DiffLine {
  readonly change: 'add' | 'del' | 'normal';
  /** In the old file for a deleted line, else in the new one. */
  readonly line: number;
  /** The nearest line of the new file. */
  readonly newLine: number;
  readonly text: string;
}

export interface Hunk {
  /** The `@@` line, which names the enclosing function. */
  readonly header: string;
  readonly lines: readonly DiffLine[];
}

export interface ChangedFile {
  readonly path: string;
  /** None for a binary, renamed or very large file. */
  readonly hunks: readonly Hunk[];
}

export interface Changes {
  readonly files: readonly ChangedFile[];
  /** Whether GitHub's list is full, so that more files may have changed. */
  readonly cutOff: boolean;
}

const MAX_PULL_FILES = 3000;
const MAX_COMPARED_FILES = 300;

export function hunksOf(patch: string | undefined): Hunk[] {
  const chunks = parseDiff(patch).flatMap((file) => file.chunks);
  return chunks.map(({ content, changes, newStart }) => {
    let newLine = Math.max(1, newStart);
    // "\ No newline at end of file" comes as a copy of the line before it.
    const real = changes.filter((change) => !change.content.startsWith('\\'));
    const lines = real.map((change) => {
      const line = change.type === 'normal' ? change.ln2 : change.ln;
      if (change.type !== 'del') newLine = line;
      return { change: change.type, line, newLine, text: change.content.slice(1) };
    });
    return { header: content, lines };
  });
}

function changesFrom(files: readonly { filename: string; patch?: string }[], limit: number): Changes {
  return {
    files: files.map(({ filename, patch }) => ({ path: filename, hunks: hunksOf(patch) })),
    cutOff: files.length >= limit,
  };
}

export async function fetchChanges({ api, repository }: Client, trigger: Trigger): Promise<Changes> {
  if (trigger.kind === 'pull') {
    const query = { ...repository, pull_number: trigger.number, per_page: 100 };
    return changesFrom(await api.paginate(api.rest.pulls.listFiles, query), MAX_PULL_FILES);
  }
  if (trigger.kind !== 'range') return { files: [], cutOff: false };
  // The page size counts commits. All files come with the first page.
  const query = { ...repository, basehead: `${trigger.base}...${trigger.sha}`, per_page: 1 };
  const { data } = await api.rest.repos.compareCommitsWithBasehead(query);
  return changesFrom(data.files ?? [], MAX_COMPARED_FILES);
}
