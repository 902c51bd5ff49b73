// The three kinds of text inside a statement: values, conditions and places.

export const MAX_TEXT_LENGTH = 200;
const MAX_LITERAL = 2 ** 31 - 1;
const MAX_SHIFT = 31;

/** Parameters, loop counters, locals, the result so far, a constant that differs at each use, and the bits of a float. */
const NAMES = ['n', 'p', 'q', 'i', 'j', 't', 'u', 'sum', 'k', 'r'] as const;
const OPERATORS = ['+', '-', '*', '&', '|', '^', '<<', '>>'] as const;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='] as const;
export const COMMON_TYPES = ['i8', 'i16', 'i32', 'i64', 'ref'] as const;
/** An `obj` holds any object, and a `ref` one that can be read through. */
export const PANDA_TYPES = [...COMMON_TYPES, 'u1', 'u8', 'u16', 'u32', 'u64', 'f32', 'f64', 'obj'] as const;
/** A `v64` is a vector of two lanes. */
export const C_TYPES = [...COMMON_TYPES, 'f32', 'f64', 'v64'] as const;
const TYPES = [...PANDA_TYPES, 'v64'] as const;
/** Panda's: a field far into its object, and a field and a static of a record of another file. */
export const PANDA_HOLDERS = ['far', 'foreign', 'remote'] as const;
/** C's: a `static`, a thread-local, a member through a parameter, and a member of a packed struct. */
export const C_HOLDERS = ['internal', 'thread', 'given', 'tight'] as const;
const HOLDERS = ['a', 'b', 'static', 'fresh', 'bits', ...PANDA_HOLDERS, ...C_HOLDERS] as const;
/** C's: one that is long enough for vector code, and one whose types all share their bytes. */
export const C_ARRAYS = ['row', 'word'] as const;
/** Panda's `made` is an array of objects that the function makes and shares first, so its exact type is known. */
const ARRAYS = ['cells', 'spare', 'made', ...C_ARRAYS] as const;
/** Stand-ins for the places of a test's access. */
export const ROLES = ['x', 'y', 'twin'] as const;

export type Term = (typeof NAMES)[number] | number;
export type Operator = (typeof OPERATORS)[number];
export type Comparison = (typeof COMPARISONS)[number];
export type Type = (typeof TYPES)[number];
export type Role = (typeof ROLES)[number];

/** Worked out from left to right, with no precedence, as an accumulator machine does. */
export interface Value {
  readonly first: Term;
  readonly rest: readonly { readonly operator: Operator; readonly term: Term }[];
}

export interface Test {
  readonly left: Value;
  readonly comparison: Comparison;
  readonly right: Term;
}

export interface Condition {
  readonly needs: 'all' | 'any';
  readonly tests: readonly Test[];
}

export type Place = { readonly type: Type } & (
  | { readonly holder: (typeof HOLDERS)[number]; readonly member: string }
  | { readonly holder: 'array'; readonly array: (typeof ARRAYS)[number]; readonly index: Value }
);

export class TextError extends Error {}

function oneOf<T extends string>(options: readonly T[], word: string | undefined, what: string): T {
  const found = options.find((option) => option === word);
  if (found !== undefined) return found;
  throw new TextError(`expected ${what} (${options.join(' ')}), found ${word === undefined ? 'nothing' : `"${word}"`}`);
}

const tokensOf = (text: string): string[] => text.match(/\w+|<<|>>|[=!<>]=|\S/g) ?? [];

function parseTerm(word: string | undefined): Term {
  if (word === undefined || !/^\d+$/.test(word)) return oneOf(NAMES, word, 'a number or a name');
  if (Number(word) > MAX_LITERAL) throw new TextError(`${word} is larger than ${MAX_LITERAL}`);
  return Number(word);
}

function chainOf(tokens: readonly string[]): Value {
  const first = parseTerm(tokens[0]);
  const rest = [];
  for (let at = 1; at < tokens.length; at += 2) {
    const operator = oneOf(OPERATORS, tokens[at], 'an operator');
    const term = parseTerm(tokens[at + 1]);
    if ((operator === '<<' || operator === '>>') && (typeof term !== 'number' || term > MAX_SHIFT)) {
      throw new TextError(`a shift needs a number from 0 to ${MAX_SHIFT}`);
    }
    rest.push({ operator, term });
  }
  return { first, rest };
}

export const parseValue = (text: string): Value => chainOf(tokensOf(text));

export function parseCondition(text: string): Condition {
  if (text.includes('&&') && text.includes('||')) throw new TextError('a condition cannot mix && and ||');
  const tests = text.split(/&&|\|\|/).map((part) => {
    const tokens = tokensOf(part);
    const comparison = oneOf(COMPARISONS, tokens.at(-2), 'a comparison before the last term');
    return { left: chainOf(tokens.slice(0, -2)), comparison, right: parseTerm(tokens.at(-1)) };
  });
  return { needs: text.includes('||') ? 'any' : 'all', tests };
}

export const isRole = (text: string): text is Role => ROLES.some((role) => role === text);

export function parsePlace(text: string): Place {
  const [typeName, owner, mark, ...tail] = tokensOf(text);
  const type = oneOf(TYPES, typeName, 'a place that starts with a type');
  if (mark === '[' && tail.at(-1) === ']') {
    return { type, holder: 'array', array: oneOf(ARRAYS, owner, 'an array'), index: chainOf(tail.slice(0, -1)) };
  }
  const [member = ''] = tail;
  if (mark !== '.' || tail.length !== 1 || !/^[a-z]+$/.test(member)) {
    throw new TextError(`expected a place such as "i32 a.x" or "i64 cells[i]", found "${text}"`);
  }
  return { type, holder: oneOf(HOLDERS, owner, 'a holder'), member };
}

export const isMadeArray = (place: Place): boolean => place.holder === 'array' && place.array === 'made';

export const termsOf = (value: Value): Term[] => [value.first, ...value.rest.map(({ term }) => term)];

export const suffixOf = (type: Type): string =>
  type.startsWith('i') ? type.slice(1) : type.charAt(0).toUpperCase() + type.slice(1);

/** The name of a place's field, variable or array in a test. It shows the type, so one member can have several. */
export function nameOf(place: Place): string {
  return (place.holder === 'array' ? place.array : place.member) + suffixOf(place.type);
}
