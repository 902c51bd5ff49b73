import type { Processor } from '../architecture.js';
import { Unreadable } from '../limits.js';
import { type Instruction, parseSum, type Sum } from '../source/index.js';
import { bits, extend, insert, literal, operate, type Value, withNumber } from '../values/index.js';
import { REGISTERS, type Register } from './registers.js';

export type Operand =
  | ({ readonly kind: 'register' } & Register)
  /** `pure` is a memory operand whose content is known: an entry of the GOT, or a word of the thread's header. */
  | { readonly kind: 'immediate' | 'pure'; readonly value: Value }
  | { readonly kind: 'memory'; readonly address: Value };

/** An instruction with its operands in AT&T order, so the destination is last. */
export interface Decoded {
  readonly cpu: Processor;
  readonly instruction: Instruction;
  readonly operands: readonly Operand[];
  /** From the suffix, or else from the last register. */
  readonly width: number;
}

export type Semantics = (decoded: Decoded) => void;

const THROUGH_GOT = /^(gotpcrel|gottpoff)/;
const DIRECT = /^(tpoff|dtpoff|tlsgd|tlsld|plt)$/;
const SCALES: Readonly<Record<string, number>> = { '': 0, 1: 0, 2: 1, 4: 2, 8: 3 };

function sumOf(text: string): Sum {
  const sum = text === '' ? { offset: 0n } : parseSum(text);
  const modifier = sum?.modifier;
  if (!sum || (modifier !== undefined && !THROUGH_GOT.test(modifier) && !DIRECT.test(modifier))) throw new Unreadable();
  return sum;
}

export function named(name: string): Operand {
  const register = REGISTERS.get(name);
  if (!register) throw new Unreadable();
  return { kind: 'register', ...register };
}

/** The thread pointer and a module's block count as zero, so a thread-local object has the address of its symbol. */
function parseMemory(cpu: Processor, text: string): Operand {
  const inThread = text.startsWith('%fs:');
  const rest = inThread ? text.slice(4) : text;
  const open = rest.search(/\([%,]/);
  const sum = sumOf(open < 0 ? rest : rest.slice(0, open));
  if (inThread && open < 0 && sum.symbol === undefined) return { kind: 'pure', value: literal(0, 64) };
  let address = sum.modifier === 'tlsld' ? literal(0, 64) : cpu.resolve(sum);
  if (THROUGH_GOT.test(sum.modifier ?? '')) return { kind: 'pure', value: address };
  const [base = '', index = '', scale = ''] =
    open < 0
      ? []
      : rest
          .slice(open + 1, -1)
          .replaceAll(' ', '')
          .split(',');
  const shift = SCALES[scale];
  if (typeof shift !== 'number') throw new Unreadable();
  const width = [base, index].some((name) => REGISTERS.get(name)?.width === 32) ? 32 : 64;
  const register = (name: string) => read(cpu, named(name), width);
  address = extend(address, width);
  if (index !== '') address = operate('add', withNumber('shl', register(index), shift), address);
  if (base !== '' && base !== '%rip') address = operate('add', register(base), address);
  return { kind: 'memory', address: extend(address, 64) };
}

export function parseOperand(cpu: Processor, text: string): Operand {
  if (text.startsWith('$')) return { kind: 'immediate', value: cpu.resolve(sumOf(text.slice(1))) };
  return text.startsWith('%') && !text.includes(':') ? named(text) : parseMemory(cpu, text);
}

export function at({ operands }: Decoded, index: number): Operand {
  const operand = operands.at(index);
  if (!operand) throw new Unreadable();
  return operand;
}

export const isVector = (operand: Operand): boolean => operand.kind === 'register' && operand.width > 64;

export function read(cpu: Processor, operand: Operand, width: number): Value {
  if (operand.kind === 'memory') return cpu.load(operand.address, width, 'single');
  if (operand.kind !== 'register') return extend(operand.value, width);
  if (width > operand.width) throw new Unreadable();
  return bits(cpu.get(operand.whole, isVector(operand) ? 128 : 64), operand.low, width);
}

/** A write of 32 bits or more clears the rest of the register. A smaller one leaves it. */
export function write(cpu: Processor, operand: Operand, value: Value): void {
  if (operand.kind === 'memory') cpu.store(operand.address, value, 'single');
  else if (operand.kind !== 'register') throw new Unreadable();
  else if (isVector(operand)) cpu.set(operand.whole, extend(value, 128));
  else if (value.width >= 32) cpu.set(operand.whole, extend(value, 64));
  else cpu.set(operand.whole, insert(cpu.get(operand.whole, 64), operand.low, value));
}

/** A non-temporal store of the first operand's low bits. */
export function stream(decoded: Decoded, width: number): void {
  const to = at(decoded, 1);
  if (to.kind !== 'memory') throw new Unreadable();
  decoded.cpu.store(to.address, read(decoded.cpu, at(decoded, 0), width), 'streaming');
}

/** Replaces the destination by `next` of it, atomically under a `lock` prefix. Gives the old value. */
export function modify({ cpu, instruction, width }: Decoded, destination: Operand, next: (old: Value) => Value): Value {
  if (instruction.prefix === 'lock' && destination.kind === 'memory')
    return cpu.update({ address: destination.address, width, form: 'locked', next });
  const old = read(cpu, destination, width);
  write(cpu, destination, next(old));
  return old;
}

export function immediate(decoded: Decoded): number {
  const operand = at(decoded, 0);
  if (operand.kind !== 'immediate' || operand.value.op !== 'const') throw new Unreadable();
  return Number(operand.value.number & 255n);
}
