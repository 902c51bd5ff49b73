/** Replaces the characters from `start` up to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text?: string;
}

/** One way to make a test smaller. */
export type Edit = readonly Splice[];

/** How the reducer sees a language. */
export interface Reducible {
  /** The edits of a text in tiers, those that remove the most first. */
  tiers(text: string): readonly (readonly Edit[])[];
  countInstructions(text: string): number;
}

/** Splices may overlap: a replacement inside what another one removes is dropped. */
export function applyEdit(text: string, edit: Edit): string {
  const pieces = [];
  let done = 0;
  for (const splice of edit.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (splice.start >= done) pieces.push(text.slice(done, splice.start), splice.text ?? '');
    done = Math.max(done, splice.end);
  }
  return pieces.join('') + text.slice(done);
}

export const isModelComment = (comment: string): boolean => /\bmodel\s*:/i.test(comment);

/** A marker belongs to a statement. A constraint, the other kind of model comment, stands by itself. */
export const isMarker = (comment: string): boolean => /\bmodel\s*:\s*(un)?sync\b/i.test(comment);

export function countOccurrences(words: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}
