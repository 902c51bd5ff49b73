import type { Architecture, Convention } from '../architecture.js';
import { Unreadable } from '../limits.js';
import type { Passed, Prototype, Signature } from '../signature.js';
import { atom, bits, countOnes, extend, FRAME, garbage, join, plus, type Value } from '../values/index.js';
import { afterCall } from './linkage.js';
import type { SymbolicProcessor } from './processor.js';

/** Arithmetic that the compiler's runtime does for it, such as `__udivti3`. The source has no such call. */
const ARITHMETIC_HELPER = /^__[a-z]+[sdtxh][ifc]\d?$/;

/** Pairs each parameter with its register, or else with its offset among the arguments on the stack. */
function place<T extends Passed>(convention: Convention, parameters: readonly T[]) {
  const [integers, floats] = [[...convention.integerArguments], [...convention.floatArguments]];
  let offset = -8;
  return parameters.map((parameter) => {
    if (parameter.width > 64) throw new Unreadable('passes a value that is wider than a register');
    const register = (parameter.float ? floats : integers).shift();
    if (register === undefined) offset += 8;
    return { parameter, register, offset, width: parameter.float && register ? 128 : 64 } as const;
  });
}

/** A register that holds `value`, with anything in the bits that the convention leaves open. */
function padded(value: Value, width: number, { signed, float }: Omit<Passed, 'width'>, extendsTo: number): Value {
  const defined = extend(value, Math.max(value.width, float ? 0 : extendsTo), signed && value.width > 1);
  return defined.width === width
    ? defined
    : join(garbage(`the bits above ${value.name}`, width - defined.width), defined);
}

export function passParameters(cpu: SymbolicProcessor, convention: Convention, { parameters }: Signature): void {
  for (const { parameter, register, offset, width } of place(convention, parameters)) {
    const value = atom(parameterName(parameter.name), parameter.width);
    if (register) cpu.set(register, padded(value, width, parameter, convention.extendsTo));
    else
      cpu.store(
        plus(FRAME, offset),
        extend(value, Math.max(value.width, convention.extendsTo), parameter.signed),
        'single',
      );
  }
}

/** Kept apart from the names that the reader makes up. */
export const parameterName = (name: string): string => `in.${name}`;

export function resultOf(cpu: SymbolicProcessor, convention: Convention, prototype: Prototype): Value | undefined {
  const { returnWidth, returnsFloat } = prototype;
  if (returnWidth === undefined) return undefined;
  const register = returnsFloat ? cpu.get(convention.floatResult, 128) : cpu.get(convention.integerResult, 64);
  if (register.local) throw new Unreadable('returns the address of a local');
  if (returnWidth > 64) throw new Unreadable('returns a value that is wider than a register');
  return bits(register, 0, returnWidth);
}

type Builtin = (cpu: SymbolicProcessor, a: Value, b: Value, c: Value) => Value;

const copy: Builtin = (cpu, to, from, size) => {
  cpu.copy(to, from, 8, size);
  return to;
};

const fill: Builtin = (cpu, to, byte, size) => {
  cpu.fill(to, bits(byte, 0, 8), size);
  return to;
};

/** Calls that a compiler makes in place of loops, assignments and operators. */
const BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ['memcpy', copy],
  ['memmove', copy],
  ['memset', fill],
  // Its argument is read as the address that it stands for.
  ['__tls_get_addr', (_cpu, address) => address],
  ['__popcountdi2', (_cpu, value) => countOnes(value)],
]);

/** Runs a call to a function whose body is not followed. A tail call finds its return address on the stack. */
export function callOutside(
  cpu: SymbolicProcessor,
  architecture: Architecture,
  callee: string,
  known: Prototype | undefined,
  tail: boolean,
): void {
  const { convention } = architecture;
  const argument = (index: number) => cpu.get(convention.integerArguments[index] ?? '', 64);
  const helper = architecture.callHelper?.(cpu, callee);
  const result = helper?.result ?? BUILTINS.get(callee)?.(cpu, argument(0), argument(1), argument(2));
  if (result) {
    if (helper?.changes) cpu.clobber(helper.changes);
    else afterCall(cpu, convention, tail);
    cpu.set(convention.integerResult, result);
    return;
  }
  if (/^[\d.]|[+-]/.test(callee)) throw new Unreadable('goes to a label that is not there');
  if (!known && ARITHMETIC_HELPER.test(callee)) throw new Unreadable('calls arithmetic that is not modelled');
  const everyRegister: Passed[] = convention.integerArguments.map(() => ({ width: 64 }));
  callByPrototype(cpu, convention, callee, known ?? { parameters: everyRegister }, { tail, extendsTo: 8 });
}

interface CallStyle {
  readonly tail?: boolean;
  /** The callee extends its result to this many bits. */
  readonly extendsTo: number;
  readonly signed?: boolean;
  readonly keepsRegisters?: boolean;
}

/** A call as a step of its own, with the arguments that the convention puts in place. */
export function callByPrototype(
  cpu: SymbolicProcessor,
  convention: Convention,
  callee: string,
  { parameters, returnWidth, returnsFloat: float }: Prototype,
  { tail = false, extendsTo, signed, keepsRegisters }: CallStyle,
): void {
  const stack = plus(cpu.get(convention.stackPointer, 64), tail ? convention.returnAddressSize : 0);
  const args = place(convention, parameters).map(({ parameter, register, offset, width }) => {
    const stacked = () => cpu.load(plus(stack, offset), Math.max(parameter.width, 8), 'single');
    return bits(register ? cpu.get(register, width) : stacked(), 0, parameter.width);
  });
  if (args.some((arg) => arg.local)) throw new Unreadable('may be given the address of a local');
  const target = cpu.fresh(returnWidth ?? 64);
  cpu.take({ kind: 'call', callee, args, target });
  if (!keepsRegisters) afterCall(cpu, convention, tail);
  else if (returnWidth === undefined) return;
  const result = padded(target, float ? 128 : 64, { float, signed }, extendsTo);
  cpu.set(float ? convention.floatResult : convention.integerResult, result);
}
