import { quote } from 'shell-quote';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** `file:line`, or the file alone. */
export const placeOf = ({ file, line }: { readonly file: string; readonly line?: number | undefined }): string =>
  line === undefined ? file : `${file}:${line}`;

/** The library also escapes `=` and `,`, which are harmless and in most compiler flags. */
export const shellCommand = (words: readonly string[]): string =>
  words.map((word) => (/^[\w%+,./:@-][\w%+,./:=@-]*$/.test(word) ? word : quote([word]))).join(' ');

/** At most `limit` UTF-16 units, ending in an ellipsis if it was cut. */
export const clip = (text: string, limit: number): string =>
  text.length <= limit ? text : `${text.slice(0, Math.max(0, limit - 1)).replace(/\p{Surrogate}$/u, '')}…`;

/** Controls other than tab and newline, reordering marks, and what XML or UTF-8 cannot carry. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Surrogate}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu;

function spell(character: string): string {
  const code = character.charCodeAt(0);
  return code < 256 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16).padStart(4, '0')}`;
}

/** Spells out the characters that a terminal or a parser would act on. */
export const printable = (text: string): string => text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, spell);

export const oneLine = (text: string): string => printable(text).replaceAll('\n', '\\n');

export const linesOf = (text: string): string[] => text.replace(/\r?\n$/, '').split(/\r?\n/);

/** Dumps pad their columns with long runs of spaces. */
export const squeeze = (line: string): string => line.trimEnd().replace(/(?<=\S) {3,}/g, '  ');

export function expandTabs(line: string): string {
  return line.split('\t').reduce((done, part) => done + ' '.repeat(4 - (done.length % 4)) + part);
}
