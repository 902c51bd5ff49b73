import type { Processor } from '../architecture.js';
import { Unreadable } from '../limits.js';
import { parseSum } from '../source/index.js';
import {
  bits,
  conditionCodes,
  extend,
  literal,
  rotateRight,
  startOf,
  type Value,
  withNumber,
} from '../values/index.js';
import { REGISTER_WIDTHS } from './mnemonics.js';

/** An instruction's operands, with the destination first. */
export interface Decoded {
  readonly cpu: Processor;
  readonly mnemonic: string;
  readonly operands: readonly string[];
}

export type Semantics = (decoded: Decoded) => void;

/** A general register, or the low part of a vector register. `whole` is undefined for the zero register. */
export interface Register {
  readonly whole: string | undefined;
  readonly width: number;
  readonly size: 64 | 128;
}

function* listRegisters(): Generator<[string, Register]> {
  for (const [letter, width] of Object.entries(REGISTER_WIDTHS)) {
    const general = letter === 'w' || letter === 'x';
    for (let n = 0; n < (general ? 31 : 32); n++)
      yield [`${letter}${n}`, { whole: `${general ? 'x' : 'v'}${n}`, width, size: general ? 64 : 128 }];
    if (general) yield [`${letter}zr`, { whole: undefined, width, size: 64 }];
  }
  for (const [name, whole] of Object.entries({ sp: 'sp', fp: 'x29', lr: 'x30' }))
    yield [name, { whole, width: 64, size: 64 }];
}

export const REGISTERS: ReadonlyMap<string, Register> = new Map(listRegisters());

export function register(text: string | undefined): Register {
  const found = REGISTERS.get(text ?? '');
  if (!found) throw new Unreadable();
  return found;
}

export function read(cpu: Processor, text: string | undefined): Value {
  const { whole, width, size } = register(text);
  return whole === undefined ? literal(0, width) : bits(cpu.get(whole, size), 0, width);
}

/** Every write clears the rest of the register. */
export function write(cpu: Processor, text: string | undefined, value: Value): void {
  const { whole, width, size } = register(text);
  if (whole !== undefined) cpu.set(whole, extend(extend(value, Math.min(width, value.width)), size));
}

/**
 * An address is built from a page and an offset within it. Here the page counts as zero and the offset as the whole
 * address, and so does the thread pointer.
 */
const RELOCATIONS: ReadonlyMap<string, 'page' | 'address' | 'entry' | 'descriptor'> = new Map([
  ['lo12', 'address'],
  ['tprel_hi12', 'page'],
  ['tprel_lo12', 'address'],
  ['tprel_lo12_nc', 'address'],
  ['got_lo12', 'entry'],
  ['gotpage_lo15', 'entry'],
  ['gottprel_lo12', 'entry'],
  ['tlsdesc_lo12', 'descriptor'],
]);

const RELOCATED = /^#?:(\w+):(.*)$/;

/** The function that a TLS descriptor holds. The descriptor's address counts as that of the object. */
export const TLS_RESOLVER = 'the TLS resolver';

/** What a load at this offset gives, if it reads an entry of the GOT. */
export function gotEntry(cpu: Processor, text: string | undefined): Value | undefined {
  const part = RELOCATIONS.get(RELOCATED.exec(text ?? '')?.[1] ?? '');
  if (part === 'descriptor') return startOf('symbol', TLS_RESOLVER);
  return part === 'entry' ? immediate(cpu, text) : undefined;
}

export function immediate(cpu: Processor, text = ''): Value {
  const [, relocation, rest = text.replace(/^#/, '')] = RELOCATED.exec(text) ?? [];
  const [sum, part] = [parseSum(rest), relocation === undefined ? 'address' : RELOCATIONS.get(relocation)];
  if (!sum || !part) throw new Unreadable();
  return part === 'page' ? literal(0, 64) : cpu.resolve(sum);
}

export function number({ cpu, operands }: Decoded, index: number): number {
  const value = immediate(cpu, operands[index]);
  if (value.op !== 'const') throw new Unreadable();
  return Number(BigInt.asIntN(64, value.number));
}

const MODIFIER = /^(?:(lsl|lsr|asr|ror|msl)|([us])xt([bhwx]))(?: #?(\d{1,2}))?$/;
const SHIFTS = { lsl: 'shl', lsr: 'lshr', asr: 'ashr' } as const;

/** A register or an immediate, after the shift or extension that may follow it. */
export function flexible(cpu: Processor, width: number, text: string | undefined, modifier: string | undefined): Value {
  let value = REGISTERS.has(text ?? '') ? read(cpu, text) : immediate(cpu, text);
  if (modifier === undefined) return extend(value, width);
  const [found, shift = 'lsl', sign, letter = '', amount = '0'] = MODIFIER.exec(modifier) ?? [];
  if (found === undefined) throw new Unreadable();
  if (sign !== undefined) value = extend(value, Math.min(value.width, REGISTER_WIDTHS[letter] ?? 64));
  value = extend(value, width, sign === 's');
  const count = Number(amount);
  if (shift === 'ror') return rotateRight(value, literal(count, width));
  if (shift === 'msl') return withNumber('or', withNumber('shl', value, count), 2 ** count - 1);
  return withNumber(SHIFTS[shift as keyof typeof SHIFTS], value, count);
}

export const CONDITION_CODES = conditionCodes([
  ['eq', 'eq', 'ne'],
  ['ult', 'lo cc', 'hs cs'],
  ['ule', 'ls', 'hi'],
  ['slt', 'lt', 'ge'],
  ['sle', 'le', 'gt'],
  ['negative', 'mi', 'pl'],
  ['overflow', 'vs', 'vc'],
]);

export function holds(cpu: Processor, text: string | undefined): Value {
  const code = CONDITION_CODES.get(text ?? '');
  if (!code) throw new Unreadable();
  return cpu.holds(code);
}
