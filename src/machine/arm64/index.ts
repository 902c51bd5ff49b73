// AArch64 in GNU syntax, under the AAPCS64 calling convention.
// Its instructions are tables of functions over a processor that works on terms.
import type { Architecture, Flow, HelperCall, Processor } from '../architecture.js';
import { Unreadable } from '../limits.js';
import { type Instruction, targetName } from '../source/index.js';
import { invert, isNegative, isZero, literal, operate, type Value, withNumber } from '../values/index.js';
import { ARITHMETIC } from './arithmetic.js';
import { respell } from './disassembly.js';
import { ARM64_ENCODINGS } from './encodings.js';
import { FLOATS, unmodelledVector } from './floats.js';
import { accessMemory, accessStructures, callOutlineAtomic, STRUCTURE } from './memory.js';
import { BARRIER_OPTIONS, decodeMemoryMnemonic } from './mnemonics.js';
import { CONDITION_CODES, type Decoded, number, read, type Semantics, TLS_RESOLVER } from './operands.js';
import { isVector } from './vector-operands.js';
import { VECTORS } from './vectors.js';

const SCALAR: ReadonlyMap<string, Semantics> = new Map(Object.entries({ ...VECTORS, ...FLOATS, ...ARITHMETIC }));
const VECTOR: ReadonlyMap<string, Semantics> = new Map(Object.entries({ ...VECTORS, ...FLOATS }));

/** `hint` and the others here mark branch targets and sign return addresses. */
const NO_EFFECT = /^(nop|yield|prfu?m|hint|bti|(pac|aut)i[ab]sp)$/;
/** These barriers do not reach other cores. */
const NOT_SHARED = /^nsh(ld|st)?$/;
const TESTS = /^[ct]bn?z$/;

const FLOWS: ReadonlyMap<string, Flow> = new Map<string, Flow>([
  ['br', { kind: 'jump', target: undefined }],
  ['blr', { kind: 'call', target: undefined }],
  ...['ret', 'retaa', 'retab'].map((name) => [name, { kind: 'return' }] as const),
  ...['brk', 'udf', 'hlt'].map((name) => [name, { kind: 'trap' }] as const),
]);

const conditionOf = (mnemonic: string) =>
  mnemonic.startsWith('b') ? CONDITION_CODES.get(mnemonic.replace(/^b\.?/, '')) : undefined;

function flow({ mnemonic, operands }: Instruction): Flow {
  const kind =
    conditionOf(mnemonic) || TESTS.test(mnemonic) ? 'branch' : mnemonic === 'b' ? 'jump' : mnemonic === 'bl' && 'call';
  return kind ? { kind, target: targetName(operands.at(-1)) } : (FLOWS.get(mnemonic) ?? { kind: 'next' });
}

function test(decoded: Decoded): Value {
  const { cpu, mnemonic, operands } = decoded;
  const value = read(cpu, operands[0]);
  const bit = mnemonic.startsWith('t') ? number(decoded, 1) : undefined;
  const masked = bit === undefined ? value : operate('and', value, withNumber('shl', literal(1, value.width), bit));
  const zero = bit === value.width - 1 ? invert(isNegative(value)) : isZero(masked);
  return mnemonic.endsWith('nz') ? invert(zero) : zero;
}

function barrier(cpu: Processor, option: string): void {
  const kind = BARRIER_OPTIONS.get(option);
  if (kind) cpu.barrier(kind);
  else if (!NOT_SHARED.test(option)) throw new Unreadable();
}

function callHelper(cpu: Processor, callee: string): HelperCall | undefined {
  if (callee === TLS_RESOLVER) return { result: read(cpu, 'x0'), changes: [{ names: ['x30'], size: 64 }] };
  const result = callOutlineAtomic(cpu, callee);
  return result && { result };
}

function execute(cpu: Processor, { mnemonic, operands }: Instruction): Value | undefined {
  const decoded = { cpu, mnemonic, operands };
  const code = conditionOf(mnemonic);
  if (code) return cpu.holds(code);
  if (TESTS.test(mnemonic)) return test(decoded);
  if (mnemonic === 'br' || mnemonic === 'blr') return read(cpu, operands[0]);
  if (mnemonic === 'ret' && operands.length > 0) cpu.set('x30', read(cpu, operands[0]));
  if (mnemonic === 'b' || mnemonic === 'bl' || FLOWS.has(mnemonic) || NO_EFFECT.test(mnemonic)) return undefined;
  const memory = decodeMemoryMnemonic(mnemonic);
  if (memory) accessMemory(decoded, memory);
  else if (mnemonic === 'dmb' || mnemonic === 'dsb') barrier(cpu, operands[0] ?? '');
  else if (mnemonic === 'isb') cpu.flushPipeline();
  else if (mnemonic === 'clrex') cpu.clearExclusive();
  else if (STRUCTURE.test(mnemonic)) accessStructures(decoded);
  else ((operands.some(isVector) ? VECTOR : SCALAR).get(mnemonic) ?? unmodelledVector)(decoded);
  return undefined;
}

const range = (letter: string, from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, n) => `${letter}${from + n}`);

export const ARM64: Architecture = {
  encodings: ARM64_ENCODINGS,
  convention: {
    stackPointer: 'sp',
    returnAddressSize: 0,
    linkRegister: 'x30',
    integerArguments: range('x', 0, 7),
    floatArguments: range('v', 0, 7),
    integerResult: 'x0',
    floatResult: 'v0',
    extendsTo: 8,
    callerSaved: [
      { names: [...range('x', 0, 18), 'x30'], size: 64 },
      { names: [...range('v', 0, 7), ...range('v', 16, 31)], size: 128 },
    ],
    calleeSaved: [
      { names: range('x', 19, 29), size: 64 },
      { names: range('v', 8, 15), size: 128 },
    ],
  },
  respell,
  flow,
  execute,
  callHelper,
};
