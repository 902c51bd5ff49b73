import type { SyncKind } from '../program/index.js';
import type { Marker } from './spec.js';
import { closest, quote, type Refuse } from './spelling.js';

const KINDS: readonly SyncKind[] = ['acquire', 'release', 'both', 'order'];
const KIND_LIST = 'acquire, release, both or order';

/** Words that users know from elsewhere, and the kind that each would be here. */
const OTHER_WORDS = new Map<string, SyncKind>([
  ['acq', 'acquire'],
  ['consume', 'acquire'],
  ['rel', 'release'],
  ['acq_rel', 'both'],
  ['seq_cst', 'both'],
  ['relaxed', 'order'],
]);
const RESERVED = new Set(['sync', 'unsync', 'trace', 'empty', 'never', '_']);

export const isName = (word: string) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(word);

const kindOf = (word: string | undefined) => KINDS.find((kind) => kind === word?.toLowerCase());

/** The kind that a word may be a failed attempt at. `release2` is plainly a name. */
export const intendedKind = (word: string): string | undefined =>
  OTHER_WORDS.get(word.toLowerCase()) ?? (/[\d_]/.test(word) ? undefined : closest(word, KINDS));

/** Reads the words after `sync` or `unsync`. */
export function parseMarker(
  role: Marker['role'],
  words: readonly string[],
  refuse: Refuse,
): Pick<Marker, 'role' | 'kind' | 'name'> {
  const stated = words.flatMap((word) => kindOf(word) ?? []);
  const kind = kindOf(words[0]);
  const [name, extra] = words.slice(kind ? 1 : 0);
  if (role === 'unsync' && stated.length > 0) {
    refuse(`'unsync' contradicts the kind '${stated[0]}'; write 'sync ${stated[0]}', or drop the kind`);
  }
  if (stated.length > 1) refuse(`a marker has one kind, not ${stated.length}; for acquire and release write 'both'`);
  if (!kind && stated.length > 0) refuse(`the kind comes before the name; write ${quote(`sync ${stated[0]} ${name}`)}`);
  if (name === undefined) return { role, ...(kind && { kind }) };
  if (!isName(name)) refuse(`${quote(name)} is no name; use letters, digits and '_', and start with a letter`);
  if (RESERVED.has(name.toLowerCase())) refuse(`'${name}' is a word of the marker language; choose another name`);
  if (extra !== undefined) {
    const meant = role === 'sync' && !kind ? intendedKind(name) : undefined;
    if (meant) refuse(`unknown kind ${quote(name)}; did you mean '${meant}'?`);
    const form = role === 'sync' ? `'sync [KIND] [NAME]', where KIND is ${KIND_LIST}` : `'unsync [NAME]'`;
    refuse(`unexpected ${quote(extra)} after ${quote(name)}; write ${form}, and put '#' before a remark`);
  }
  return { role, ...(kind && { kind }), name };
}
