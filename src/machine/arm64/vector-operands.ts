import type { Processor } from '../architecture.js';
import { Unreadable } from '../limits.js';
import { bits, extend, insert, literal, type Value } from '../values/index.js';
import { REGISTER_WIDTHS } from './mnemonics.js';
import { register } from './operands.js';

/** `v0.4s` is four lanes of 32 bits, `v0.s[1]` is one lane that starts at bit 32, and `s0` is the lowest lane. */
export interface Vector {
  readonly whole: string | undefined;
  readonly size: 64 | 128;
  readonly lane: number;
  readonly width: number;
  /** Set for one lane by its index. */
  readonly low?: number;
}

const VECTOR = /^(v\d{1,2})\.(16|[1248])?([bhsd])(?:\[(\d{1,2})\])?$/;

export const isVector = (text: string): boolean => VECTOR.test(text);

export function vector(text = ''): Vector {
  const [found, whole, count = 1, letter = '', index] = VECTOR.exec(text) ?? [];
  if (found === undefined) return { ...register(text), lane: register(text).width };
  const lane = REGISTER_WIDTHS[letter] ?? 8;
  if (index !== undefined) return { whole, size: 128, lane, width: lane, low: lane * Number(index) };
  if (lane * Number(count) > 128) throw new Unreadable();
  return { whole, size: 128, lane, width: lane * Number(count) };
}

export function readVector(cpu: Processor, text: string | undefined): Value {
  const { whole, size, width, low = 0 } = vector(text);
  return whole === undefined ? literal(0, width) : bits(cpu.get(whole, size), low, width);
}

/** A write to one lane leaves the others. Any other write clears the rest of the register. */
export function writeVector(cpu: Processor, text: string | undefined, value: Value): void {
  const { whole, size, width, low } = vector(text);
  const sized = extend(value, width);
  if (whole !== undefined)
    cpu.set(whole, low === undefined ? extend(sized, size) : insert(cpu.get(whole, size), low, sized));
}

/** The registers of `{v0.4s, v1.4s}`, `{v0.4s - v3.4s}` or `{v0.s}[1]`. */
export function registerList(text = ''): string[] {
  const [, inner, index = ''] = /^\{([^}]*)\}(\[\d+\])?$/.exec(text.replaceAll(' ', '')) ?? [];
  if (inner === undefined) throw new Unreadable();
  const [, first, shape, last] = /^v(\d{1,2})(\.\w+)-v(\d{1,2})\./.exec(inner) ?? [];
  const range = () =>
    Array.from({ length: (Number(last) - Number(first) + 33) % 32 }, (_, n) => `v${(Number(first) + n) % 32}${shape}`);
  return (first === undefined ? inner.split(',') : range()).map((name) => name + index);
}
