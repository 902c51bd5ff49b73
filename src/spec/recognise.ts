import { isName } from './marker-parser.js';
import { closest, quote, resembles } from './spelling.js';

export const ROLES = ['sync', 'unsync'] as const;
export const PATTERN_WORDS = ['precedes', 'responds', 'never', 'between', 'within'] as const;

/** Near `model`, but at home in prose: `mode: sync`. */
const ORDINARY_WORDS = new Set(['mode', 'modes', 'modem', 'models', 'motel', 'yodel']);
const HEAD = /^([a-z]+)\s*([^\p{L}\p{N}\s(!~_]*)/iu;

/** Whether text has the shape of a marker or a constraint, even a mistyped one, and not that of a sentence. */
function hasMarkerShape(body: string): boolean {
  const words = body.slice(0, 200).match(/[\p{L}\p{N}_]+/gu) ?? [];
  const first = words[0] ?? '';
  if (closest(first, ROLES)) return words.length <= 3 || /^(?:acquire|release|both|order)$/i.test(words[1] ?? '');
  if (resembles(first, 'trace')) return words.length <= 2 || /[|*^(]|\.\s*\S/.test(body);
  const links = body.split(/[<>]=?/);
  if (links.length > 1 && links.every((link) => isName(link.trim()))) return true;
  const [second, isShort] = [words[1] ?? '', words.length <= 7];
  if (words.some((word) => resembles(word, 'never'))) return isShort && words.some((w) => resembles(w, 'between'));
  if (resembles(second, 'within')) return isShort && /^\d+$/.test(words[2] ?? '');
  return closest(second, ['precedes', 'responds']) !== undefined && (words.length <= 4 || /\bwithin\b/i.test(body));
}

export type Recognised =
  | { readonly is: 'prose' }
  | { readonly is: 'mistyped'; readonly reason: string }
  | { readonly is: 'directive'; readonly body: string };

/** Tells a `MODEL:` comment, and a failed attempt at one, from other comments. */
export function recognise(comment: string): Recognised {
  const text = comment.replace(/^[\s#/*!]+/, '');
  const [matched, head, punctuation] = HEAD.exec(text) ?? [];
  if (!matched || !head || !resembles(head, 'model')) return { is: 'prose' };
  // Code in a comment: `model->sync`.
  if (/^(?:[._(]|->|::\S)/.test(text.slice(head.length)) && !text.startsWith('MODEL:')) return { is: 'prose' };
  const hasColon = punctuation?.startsWith(':') === true;
  const rest = text.slice(hasColon ? text.indexOf(':') + 1 : matched.length);
  const body = (rest.split(/#|\/\//, 1)[0] ?? '').trim();
  const [isModel, shaped] = [head.toLowerCase() === 'model', hasMarkerShape(body)];
  // `Model: the second revision` is prose, but in capitals it can only be meant for us.
  if (isModel && hasColon && (shaped || head === 'MODEL')) return { is: 'directive', body };
  const isOrdinary = ORDINARY_WORDS.has(head.toLowerCase()) && head !== head.toUpperCase();
  if (!shaped || isOrdinary) return { is: 'prose' };
  const fault = isModel ? `a colon is missing after '${head}'` : `'${head}' looks like a mistyped 'MODEL'`;
  return { is: 'mistyped', reason: `${fault}; write ${quote(`MODEL: ${body}`)}` };
}
