import { clip } from '../words.js';

/** What GitHub allows in a comment or a check's summary. */
export const COMMENT_BUDGET = 65_535;

/** Budgets are in UTF-8 bytes, which also satisfies a limit in characters. */
export const sizeOf = (text: string): number => Buffer.byteLength(text);

export const paragraphs = (parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');

/** The largest number from 0 to `most` that fits, given that smaller ones fit too. 0 if none does. */
export function largestFitting(most: number, fits: (amount: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The last resort, for the project's own words. Escaped text must not be cut: half a code span is live again. */
export const cutTo = (words: string, budget: number): string =>
  budget < sizeOf('…') ? '' : sizeOf(words) <= budget ? words : clip(words, budget - 2);
