// Where each place lies in a C test, and how it is declared there.
import type { Access } from '../statements.js';
import { nameOf, type Place, parsePlace, type Type } from '../syntax.js';
import { bitsOf } from './cTypes.js';

export type Scope = 'shared' | 'bits' | 'tight' | 'word' | 'global' | 'internal' | 'thread';

export interface Home {
  readonly scope: Scope;
  readonly member: string;
  /** What stands before the member in an expression. */
  readonly owner: string;
  /** Of an array. A power of two. */
  readonly length?: number | undefined;
  /** Of a bit-field. */
  readonly width?: number | undefined;
}

const WORD_BITS = 128;
const LENGTHS = { cells: 8, spare: 8, made: 8, row: 32 } as const;

/** Each leaves part of its storage unit to the members after it. A packed run ends after an odd number of bytes. */
const BIT_WIDTHS: Readonly<Partial<Record<Scope, Partial<Record<Type, number>>>>> = {
  bits: { i8: 3, i16: 7, i32: 11, i64: 19 },
  tight: { i16: 12, i32: 20, i64: 36 },
};

const HOLDERS: Readonly<Partial<Record<Place['holder'], readonly [scope: Scope, owner: string, prefix?: string]>>> = {
  a: ['shared', 'objects[0].'],
  b: ['shared', 'objects[q & 1].'],
  given: ['shared', 'given->'],
  fresh: ['shared', 'fresh.'],
  bits: ['bits', 'packed.'],
  tight: ['tight', 'tight.'],
  internal: ['internal', '', 'own_'],
  thread: ['thread', '', 'local_'],
};

/** A sync among bit-fields is a whole member right behind them: a location of its own in the same word. */
export function homeOf({ place: text, order }: Pick<Access, 'place' | 'order'>): Home {
  const place = parsePlace(text);
  if (place.holder === 'array') {
    return place.array === 'word'
      ? { scope: 'word', member: nameOf(place), owner: 'word.', length: WORD_BITS / bitsOf(place.type) }
      : { scope: 'global', member: nameOf(place), owner: '', length: LENGTHS[place.array] };
  }
  const [scope, owner, prefix = ''] = HOLDERS[place.holder] ?? ['global', ''];
  const widths = BIT_WIDTHS[scope];
  if (widths && order !== undefined) return { scope, owner, member: `${nameOf(place)}Whole` };
  return { scope, owner, member: prefix + nameOf(place), width: widths?.[place.type] };
}
