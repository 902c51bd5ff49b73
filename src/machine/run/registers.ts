import { garbage, type Value } from '../values/index.js';

/** The registers, flags and stack slots at one point, by name. One that is missing was never set. */
export type Registers = Map<string, Value>;

export const valueIn = (registers: Registers, name: string, width: number): Value =>
  registers.get(name) ?? garbage(`the unset ${name}`, width);

const CALLERS = "the caller's ";

/** A value that a function has to hand back: a callee-saved register, or its return address. */
export const callers = (name: string): Value => garbage(CALLERS + name, 64);

/** Whether this is such a value, or a part of one. */
export function isCallers({ op, name, args: [whole] }: Value): boolean {
  return op === 'extract' && whole ? isCallers(whole) : op === 'arbitrary' && name.startsWith(CALLERS);
}
