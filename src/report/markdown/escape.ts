import { oneLine, printable } from '../words.js';

/** What GitHub turns into a mention, a link, an emoji or a formula after parsing, where an escape does not help. */
const LINKED = /[@$]|#\w|gh-\d|:\/\/|www\.|:[\w+-]+:(?!:)|\b[0-9a-f]{7,40}\b|^::|##\[/i;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };

const longestTicks = (text: string) => (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);

/** Any text as one code span. */
export function markdownCode(text: string): string {
  const content = oneLine(text) || ' ';
  const ticks = '`'.repeat(longestTicks(content) + 1);
  const pad = /^[` ]|[` ]$/.test(content) && /[^ ]/.test(content) ? ' ' : '';
  return `${ticks}${pad}${content}${pad}${ticks}`;
}

const escapeWord = (word: string) =>
  word.replace(/[\\`*[\]~#&<>|]|(?<![a-z\d])_|_(?![a-z\d])/gi, (found) => ENTITIES[found] ?? `\\${found}`);

/** Any text as one line of plain words. A word that GitHub would link becomes a code span. */
export function markdownText(text: string): string {
  const words = printable(text).split(/\s+/).filter(Boolean);
  const line = words.map((word) => (LINKED.test(word) ? markdownCode(word) : escapeWord(word))).join(' ');
  return line.replace(/^[-+=]/, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2');
}

/** Any text as a fenced block. It must start a line. */
export function markdownBlock(text: string, language = 'text'): string {
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1));
  return `${fence}${language}\n${printable(text)}\n${fence}`;
}

/** The cells are Markdown already. A bar ends a cell even inside a code span. */
export const markdownRow = (cells: readonly string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

export const markdownTable = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => '---'), ...rows].map(markdownRow).join('\n');

/** A folded section. The title is the project's own words, never a user's. */
export const folded = (title: string, body: string): string =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
