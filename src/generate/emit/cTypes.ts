// C's types, and how a value of each is made from numbers and turned into one. No floating-point arithmetic is done.
import type { Type } from '../syntax.js';

const NAMES: Readonly<Partial<Record<Type, string>>> = {
  i8: 'unsigned char',
  i16: 'unsigned short',
  i32: 'unsigned',
  i64: 'unsigned long long',
  ref: 'char *',
  f32: 'float',
  f64: 'double',
  v64: 'lanes',
};

/** By the name that code uses. */
const DEFINITIONS: Readonly<Record<string, string>> = {
  lanes: 'typedef unsigned lanes __attribute__((vector_size(8)));',
  pun32: 'typedef union { float f; unsigned u; } pun32;',
  pun64: 'typedef union { double f; unsigned long long u; } pun64;',
};

export const cType = (type: Type): string => NAMES[type] ?? type;
export const bitsOf = (type: Type): number => (type === 'ref' ? 64 : Number(type.slice(1)));
/** Most atomic builtins take no other. */
export const isScalar = (type: Type): boolean => type === 'ref' || type.startsWith('i');
export const zeroOf = (type: Type): string => (type === 'v64' ? '(lanes){0}' : '0');

export const declare = (type: string, name: string): string => (type.endsWith('*') ? type + name : `${type} ${name}`);
export const grouped = (code: string): string => (code.includes(' ') ? `(${code})` : code);

export const definitionsFor = (code: readonly string[]): string[] =>
  Object.entries(DEFINITIONS).flatMap(([name, line]) => (code.some((one) => one.includes(name)) ? [line] : []));

/** The bits of a value from `shift` up. Of a vector, that is one lane. */
export function asNumber(code: string, type: Type, shift?: number): string {
  const bits = bitsOf(type);
  if (type === 'v64') return shift === undefined ? `(unsigned long long)${code}` : `(${code})[${shift < 32 ? 0 : 1}]`;
  const whole = type === 'ref' ? `(unsigned long)${code}` : isScalar(type) ? code : `(pun${bits}){.f = ${code}}.u`;
  return shift ? `${whole} >> ${shift % bits || bits / 2}` : whole;
}

/** A value with these bits or, given `high`, with these halves. */
export function fromNumbers(type: Type, low: string, high?: string): string {
  const bits = bitsOf(type);
  if (type === 'v64') return high === undefined ? `(lanes)(0ull + ${grouped(low)})` : `((lanes){${low}, ${high}})`;
  const lower = bits === 64 ? grouped(low) : `(${grouped(low)} & ${2 ** (bits / 2) - 1})`;
  const upper = `${bits === 64 ? '(unsigned long long)' : ''}${grouped(high ?? '')} << ${bits / 2}`;
  const whole = high === undefined ? low : `${upper} | ${lower}`;
  if (isScalar(type)) return high !== undefined && bits < 32 ? `(${cType(type)})(${whole})` : whole;
  return `(pun${bits}){.u = ${whole}}.f`;
}
