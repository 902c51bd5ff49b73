import type { Passed } from '../../../../machine/index.js';
import { labelOfCallee, MONITORS, memsetType } from '../ir/calls.js';
import { BOOKKEEPING, type Graph, type Instruction } from '../ir/dump.js';
import { floatLiteral } from '../ir/floats.js';
import type { Context } from '../ir/translate.js';
import { bitsInHeap, definition, isFloat, isSigned, widthOf } from '../ir/values.js';
import { kindOf } from '../source/sites.js';

export interface Argument extends Passed {
  /** Among the instruction's inputs. */
  readonly index: number;
}

/** How an instruction of the last IR and its machine code are compared. */
export type Treatment =
  /** Both are read for what they compute. */
  | { readonly kind: 'exact' | 'access' }
  /** The runtime's own business. Only an `exit` has an effect: it leaves the function. */
  | { readonly kind: 'silent' | 'exit' }
  /** Something that the runtime looks up. Both get one made-up address for it. */
  | { readonly kind: 'constant'; readonly value: bigint }
  /** Only the registers of its operands and result are checked. */
  | { readonly kind: 'function'; readonly name: string; readonly args: readonly Argument[] }
  | {
      readonly kind: 'call';
      readonly callee: string;
      readonly args: readonly Argument[];
      /** How many arguments of the runtime's own come first. */
      readonly hidden: number;
    };

const SILENT = /^(?:SafePoint|InitClass|CheckCast|RefTypeCheck)$/;
const LOOKED_UP = /^(?:(?:Unresolved)?Load(?:AndInit|Runtime)?(?:Class|Type)|LoadString|LoadImmediate.*|Resolve\w+)$/;
const TESTED = /^(?:IsInstance|IsMustDeoptimize|GetInstanceClass)$/;
/** These hand a floating-point value on, or branch on it. */
const NO_ARITHMETIC = /^(?:Parameter|Phi|Return|If|Load|Deoptimize)/;

const FIRST_MADE_UP = 0x4000_0000n;
const MADE_UP_BYTES = 0x1_0000n;

/** The argument types of the runtime's entries, with how many arguments it adds in front. */
const ENTRIES: Readonly<Record<string, { types: readonly string[]; hidden: number }>> = {
  NewObject: { types: ['ref'], hidden: 0 },
  NewArray: { types: ['ref', 'i32'], hidden: 0 },
  // The lengths are on the stack, behind a pointer.
  MultiArray: { types: ['ref'], hidden: 0 },
  'Monitor.Entry': { types: ['ref'], hidden: 0 },
  'Monitor.Exit': { types: ['ref'], hidden: 0 },
  UnresolvedStoreStatic: { types: ['ref'], hidden: 2 },
};

export const passedAs = (type: string): Passed => ({
  width: type === 'b' || type === 'u1' ? 1 : bitsInHeap(type),
  float: isFloat(type),
  signed: isSigned(type),
});

const argumentsOf = (types: readonly string[], first = 0) =>
  types.map((type, index) => ({ ...passedAs(type), index: first + index }));

function callOf(instruction: Instruction, context: Context): Treatment | undefined {
  const { opcode, id } = instruction;
  const entry = ENTRIES[opcode];
  if (entry) {
    const callee = labelOfCallee(MONITORS[opcode] ?? opcode);
    return { kind: 'call', callee, args: argumentsOf(entry.types), hidden: entry.hidden };
  }
  const filled = memsetType(opcode);
  if (filled) return { kind: 'call', callee: 'memset', args: argumentsOf(['ref', filled, 'i32', 'i32']), hidden: 0 };
  const site = kindOf(instruction) === 'call' ? context.located.get(id)?.[0] : undefined;
  const types = site && context.targetOf(site).parameters;
  if (!site || !types) return undefined;
  const args = argumentsOf(types, opcode.includes('Resolved') ? 1 : 0);
  return { kind: 'call', callee: labelOfCallee(site.name), args, hidden: opcode.startsWith('Call') ? 1 : 0 };
}

function functionOf(graph: Graph, instruction: Instruction): Treatment | undefined {
  const { opcode, type, words, inputs, operands } = instruction;
  if (opcode === 'Constant') {
    const literal = isFloat(type) ? floatLiteral(operands.split(' ')[0] ?? '', widthOf(type)) : undefined;
    return literal?.op === 'opaque' ? { kind: 'function', name: literal.name, args: [] } : undefined;
  }
  const onFloats = !NO_ARITHMETIC.test(opcode) && [type, ...words].some(isFloat);
  if (!onFloats && !TESTED.test(opcode) && !opcode.startsWith('Intrinsic')) return undefined;
  const args = inputs.flatMap((_, index) => {
    const found = definition(graph, instruction, index);
    if (BOOKKEEPING.test(found.opcode)) return [];
    // An integer constant is printed as 64 bits wide, whatever its register holds.
    const width = found.opcode === 'Constant' && !isFloat(found.type) ? 32 : Math.max(32, bitsInHeap(found.type));
    return [{ index, width }];
  });
  return { kind: 'function', name: [opcode, type, ...words].join(' '), args };
}

/** The treatment of each instruction of one dump. */
export function treatmentsIn(graph: Graph, context: Context): (instruction: Instruction) => Treatment {
  const names: string[] = [];
  const madeUp = ({ opcode, words }: Instruction) => {
    const name = words.join(' ').replace(/^'|'$|\).*/g, '') || opcode;
    if (!names.includes(name)) names.push(name);
    return FIRST_MADE_UP + MADE_UP_BYTES * BigInt(names.indexOf(name));
  };
  return (instruction) => {
    const { opcode } = instruction;
    if (SILENT.test(opcode)) return { kind: 'silent' };
    if (opcode === 'Throw' || opcode === 'Deoptimize') return { kind: 'exit' };
    if (LOOKED_UP.test(opcode)) return { kind: 'constant', value: madeUp(instruction) };
    if (opcode.endsWith('.Inlined')) return { kind: 'exact' };
    const kind = kindOf(instruction);
    const call = callOf(instruction, context);
    if (call) return call;
    if (kind?.includes('-') || opcode === 'LenArray') return { kind: 'access' };
    return (kind === 'call' ? undefined : functionOf(graph, instruction)) ?? { kind: 'exact' };
  };
}
