import { closest, distance } from 'fastest-levenshtein';

/** The end of an error message that names the likeliest meant word, or nothing if none is near. */
export function didYouMean(word: string, known: readonly string[]): string {
  if (known.length === 0 || word.length > 100) return '';
  const best = closest(word, known);
  const near = distance(word.toLowerCase(), best.toLowerCase()) <= Math.max(2, best.length / 3);
  return near || (word.length > 2 && best.startsWith(word)) ? `; did you mean "${best}"?` : '';
}
