import type { Processor } from '../architecture.js';
import type { Form } from '../encodings.js';
import { Unreadable } from '../limits.js';
import { splitOperands } from '../operands.js';
import {
  andNot,
  bits,
  type Combine,
  combining,
  EXTREMES,
  extend,
  fromLanes,
  lanesOf,
  operate,
  plus,
  repeat,
  type Value,
} from '../values/index.js';
import { type MemoryMnemonic, updateForm, withoutAcquire } from './mnemonics.js';
import { type Decoded, flexible, gotEntry, immediate, read, register, write } from './operands.js';
import { readVector, registerList, vector, writeVector } from './vector-operands.js';

const FETCH_OPS: ReadonlyMap<string, Combine> = new Map([
  ['add', combining('add')],
  ['clr', andNot],
  ['eor', combining('xor')],
  ['set', combining('or')],
  ['swp', (_old, value) => value],
  ...Object.entries(EXTREMES),
]);

/** The address that an instruction uses, after which its base register is written back if it asks for that. */
function addressOf({ cpu, operands }: Decoded, index: number): Value {
  const text = operands[index] ?? '';
  if (!text.startsWith('[')) return immediate(cpu, text);
  const [base, offset = '0', modifier] = splitOperands(text.replace(/^\[|\]!?$/g, ''));
  const address = operate('add', read(cpu, base), flexible(cpu, 64, offset, modifier));
  const step = operands[index + 1];
  if (step !== undefined) write(cpu, base, operate('add', address, flexible(cpu, 64, step, undefined)));
  else if (text.endsWith('!')) write(cpu, base, address);
  return address;
}

function transfer(
  decoded: Decoded,
  { kind, form, width, signed, pair, exclusive }: MemoryMnemonic & { kind: 'load' | 'store' },
): void {
  const { cpu, operands } = decoded;
  const first = exclusive && kind === 'store' ? 1 : 0;
  const count = pair ? 2 : 1;
  const names = operands.slice(first, first + count);
  const size = width ?? register(names[0]).width;
  const offset = splitOperands(operands[1]?.slice(1, -1) ?? '')[1];
  const entry = kind === 'load' && gotEntry(cpu, offset);
  if (entry) {
    write(cpu, names[0], entry);
    return;
  }
  const values = kind === 'store' ? names.map((name) => bits(read(cpu, name), 0, size)) : [];
  const address = addressOf(decoded, first + count);
  for (const [index, name] of names.entries()) {
    const [at, value] = [plus(address, (index * size) / 8), values[index]];
    if (!value)
      write(
        cpu,
        name,
        extend(
          exclusive ? cpu.loadExclusive(at, size, form) : cpu.load(at, size, form, pair),
          register(name).width,
          signed,
        ),
      );
    else if (exclusive) write(cpu, operands[0], cpu.storeExclusive(at, value, form));
    else cpu.store(at, value, form, pair);
  }
}

interface Atomic {
  readonly operation: string;
  readonly address: Value;
  readonly width: number;
  readonly form: Form;
  /** The operand, or for `cas` the expected value and the new one. */
  readonly sources: readonly (string | undefined)[];
  readonly result: string | undefined;
}

function atomic(cpu: Processor, { operation, address, width, form, sources, result }: Atomic): void {
  const source = (index: number) => bits(read(cpu, sources[index]), 0, width);
  const unorderedRead = register(result).whole === undefined;
  const [first, combine] = [source(0), FETCH_OPS.get(operation)];
  const change = combine ? { next: (old: Value) => combine(old, first) } : { next: () => source(1), expected: first };
  write(
    cpu,
    result,
    cpu.update({ address, width, form: unorderedRead ? withoutAcquire(form) : form, unorderedRead, ...change }),
  );
}

export function accessMemory(decoded: Decoded, mnemonic: MemoryMnemonic): void {
  if (mnemonic.kind !== 'update') {
    transfer(decoded, mnemonic);
    return;
  }
  const { cpu, operands } = decoded;
  const { operation, form, discards, width = register(operands[0]).width } = mnemonic;
  const result = discards ? 'xzr' : operands[operation === 'cas' ? 0 : 1];
  atomic(cpu, { operation, address: addressOf(decoded, discards ? 1 : 2), width, form, sources: operands, result });
}

const OUTLINE = /^__aarch64_(?:ld(add|clr|eor|set)|(swp|cas))([1248])_(relax|acq|rel|acq_rel|sync)$/;

/** An outline atomic picks an LSE instruction or an exclusive loop when it runs. It is called like any function. */
export function callOutlineAtomic(cpu: Processor, callee: string): Value | undefined {
  if (!callee.startsWith('__aarch64_')) return undefined;
  const [found, fetchOp, other = '', bytes, order = ''] = OUTLINE.exec(callee) ?? [];
  if (found === undefined) throw new Unreadable();
  const operation = fetchOp ?? other;
  // `__sync_lock_test_and_set` only acquires. The other `__sync` operations are full barriers.
  const full = order === 'sync' && operation !== 'swp';
  const form = updateForm(order.startsWith('acq') || order === 'sync', /(^|_)rel$/.test(order) || full);
  const address = read(cpu, operation === 'cas' ? 'x2' : 'x1');
  atomic(cpu, { operation, address, width: 8 * Number(bytes), form, sources: ['x0', 'x1'], result: 'x0' });
  if (full) cpu.barrier('full');
  return read(cpu, 'x0');
}

export const STRUCTURE = /^(ld|st)([1-4])(r?)$/;

/** `ld1` to `st4`, in which consecutive elements in memory go to or come from different registers. */
export function accessStructures(decoded: Decoded): void {
  const { cpu, mnemonic, operands } = decoded;
  const [, direction, members, replicates] = STRUCTURE.exec(mnemonic) ?? [];
  const names = registerList(operands[0]);
  const { lane, width } = vector(names[0]);
  const piece = members === '1' && !replicates ? width : lane;
  const pieces = replicates ? 1 : width / piece;
  const stored = names.map((name) => lanesOf(readVector(cpu, name), piece));
  const address = addressOf(decoded, 1);
  const form = names.length * pieces === 1 ? 'single' : 'torn';
  for (const [member, name] of names.entries()) {
    const at = (index: number) => plus(address, ((index * names.length + member) * piece) / 8);
    if (direction === 'st') {
      for (const [index, value] of stored[member]?.entries() ?? []) cpu.store(at(index), value, form);
    } else {
      const value = fromLanes(Array.from({ length: pieces }, (_, index) => cpu.load(at(index), piece, form)));
      writeVector(cpu, name, replicates ? repeat(value, width) : value);
    }
  }
}
