// x86-64 in AT&T syntax, under the System V calling convention.
// Its instructions are tables of functions over a processor that works on terms.
import type { Architecture, Flow, Processor } from '../architecture.js';
import { Unreadable } from '../limits.js';
import { type Instruction, targetName } from '../source/index.js';
import type { Value } from '../values/index.js';
import { ARITHMETIC } from './arithmetic.js';
import { CONDITION_CODES } from './conditions.js';
import { respell } from './disassembly.js';
import { X86_64_ENCODINGS } from './encodings.js';
import { MOVES } from './moves.js';
import { isVector, parseOperand, read, type Semantics } from './operands.js';
import { SUFFIX_WIDTHS } from './registers.js';
import { unmodelledVector, VECTORS } from './vectors.js';

const INTEGER: ReadonlyMap<string, Semantics> = new Map(Object.entries({ ...MOVES, ...ARITHMETIC }));
const VECTOR: ReadonlyMap<string, Semantics> = new Map(Object.entries(VECTORS));

/** `lfence` adds nothing to the order of accesses. */
const NO_EFFECT = /^(nop[wlq]?|endbr64|pause|vzeroupper|lfence|prefetch\w*|cld)$/;
const TRAPS = /^(ud[012][wlq]?|int3|hlt)$/;
const REPEATABLE = /^(stos|movs[bwlq]?$|bsf|ret|nop)/;

const conditionOf = (mnemonic: string) =>
  mnemonic.startsWith('j') ? CONDITION_CODES.get(mnemonic.slice(1)) : undefined;

function flow({ mnemonic, operands: [operand] }: Instruction): Flow {
  const kind = conditionOf(mnemonic)
    ? 'branch'
    : /^jmpq?$/.test(mnemonic)
      ? 'jump'
      : /^callq?$/.test(mnemonic) && 'call';
  const direct = operand?.replace(/^\*(.*)@GOTPCREL\(%rip\)$/, '$1');
  if (kind) return { kind, target: kind !== 'branch' && direct?.startsWith('*') ? undefined : targetName(direct) };
  if (/^retq?$/.test(mnemonic) && operand === undefined) return { kind: 'return' };
  return { kind: TRAPS.test(mnemonic) ? 'trap' : 'next' };
}

function lookUp(table: ReadonlyMap<string, Semantics>, name: string): [Semantics | undefined, number | undefined] {
  const [exact, width] = [table.get(name), SUFFIX_WIDTHS[name.slice(-1)]];
  return exact || width === undefined ? [exact, undefined] : [table.get(name.slice(0, -1)), width];
}

function execute(cpu: Processor, instruction: Instruction): Value | undefined {
  const { mnemonic, prefix } = instruction;
  if (NO_EFFECT.test(mnemonic)) return undefined;
  if (flow(instruction).kind !== 'next') {
    const [code, operand = ''] = [conditionOf(mnemonic), instruction.operands[0]];
    if (code) return cpu.holds(code);
    return operand.startsWith('*') ? read(cpu, parseOperand(cpu, operand.slice(1)), 64) : undefined;
  }
  if (prefix?.startsWith('rep') && !REPEATABLE.test(mnemonic)) throw new Unreadable();
  const isString = /^(stos|movs)[bwlq]$/.test(mnemonic);
  const operands = isString ? [] : instruction.operands.map((text) => parseOperand(cpu, text));
  const registers = operands.filter((operand) => operand.kind === 'register');
  const vector = operands.some(isVector);
  const [found, suffix] = vector ? lookUp(VECTOR, mnemonic.replace(/^v/, '')) : lookUp(INTEGER, mnemonic);
  const semantics = registers.some(({ width }) => width > 128) ? undefined : found;
  const width = suffix ?? registers.findLast((operand) => !isVector(operand))?.width ?? 32;
  (semantics ?? unmodelledVector)({ cpu, instruction, operands, width });
  return undefined;
}

const vectors = (count: number) => Array.from({ length: count }, (_, index) => `xmm${index}`);
const ARGUMENTS = ['rdi', 'rsi', 'rdx', 'rcx', 'r8', 'r9'];

export const X86_64: Architecture = {
  encodings: X86_64_ENCODINGS,
  convention: {
    stackPointer: 'rsp',
    returnAddressSize: 8,
    integerArguments: ARGUMENTS,
    floatArguments: vectors(8),
    integerResult: 'rax',
    floatResult: 'xmm0',
    extendsTo: 32,
    callerSaved: [
      { names: [...ARGUMENTS, 'rax', 'r10', 'r11'], size: 64 },
      { names: vectors(32), size: 128 },
    ],
    calleeSaved: [{ names: ['rbx', 'rbp', 'r12', 'r13', 'r14', 'r15'], size: 64 }],
  },
  respell,
  flow,
  execute,
};
