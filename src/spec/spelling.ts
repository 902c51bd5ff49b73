import { distance } from 'fastest-levenshtein';

const letters = (word: string) => [...word].sort().join('');

/** Whether `word` is `known` or a slip of the hand away from it, in any letter case. */
export function resembles(word: string, known: string): boolean {
  if (Math.abs(word.length - known.length) > 2) return false;
  const [a, b] = [word.toLowerCase(), known.toLowerCase()];
  const edits = distance(a, b);
  return edits <= 1 || (edits === 2 && (b.length > 5 || letters(a) === letters(b)));
}

/** The known word that `word` most likely stands for. */
export function closest(word: string, known: readonly string[]): string | undefined {
  const edits = (other: string) => distance(word.toLowerCase(), other.toLowerCase());
  return known.filter((other) => resembles(word, other)).sort((a, b) => edits(a) - edits(b))[0];
}

/** The exact spelling, or else the only one that differs in letter case alone. */
export function lookUp(word: string, known: readonly string[]): string | undefined {
  if (known.includes(word)) return word;
  const alike = known.filter((other) => other.toLowerCase() === word.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

/** Users' text for a message. */
export const quote = (text: string) => `'${text.length > 60 ? `${text.slice(0, 57)}...` : text}'`;

/** Ends the parse with an error at the comment in hand. */
export type Refuse = (reason: string) => never;
