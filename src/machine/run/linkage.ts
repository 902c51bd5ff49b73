import type { Convention } from '../architecture.js';
import { bits, FRAME, insert, isLiteral, plus, relate, type Value } from '../values/index.js';
import { slotOf } from './frame.js';
import type { SymbolicProcessor } from './processor.js';
import { callers } from './registers.js';

/** The function that is read has no call site. */
const returnAddress = (site?: number) => callers(site === undefined ? 'return address' : `return address ${site}`);

const stackTop = (cpu: SymbolicProcessor, { stackPointer }: Convention) => cpu.get(stackPointer, 64);

/** The vector registers whose upper halves a call may change. */
export const halfSaved = ({ calleeSaved }: Convention): string[] =>
  calleeSaved.flatMap(({ names, size }) => (size > 64 ? names : []));

function requireEqual(cpu: SymbolicProcessor, found: Value, wanted: Value, what: string): void {
  const condition = relate('eq', found, wanted);
  if (!isLiteral(condition, 1)) cpu.take({ kind: 'require', condition, reason: `${what} is not restored` });
}

/** Below an array of variable length, the place of a pushed return address is not followed. */
function requireReturnAddress(cpu: SymbolicProcessor, convention: Convention, site?: number): void {
  const { linkRegister } = convention;
  const top = stackTop(cpu, convention);
  if (linkRegister === undefined && slotOf(top) === undefined) return;
  const found = linkRegister === undefined ? cpu.load(top, 64, 'single') : cpu.get(linkRegister, 64);
  requireEqual(cpu, found, returnAddress(site), 'the return address');
}

/** What a call instruction does, for a callee whose body is followed. */
export function callInside(cpu: SymbolicProcessor, convention: Convention, site?: number): void {
  const top = plus(stackTop(cpu, convention), -convention.returnAddressSize);
  cpu.set(convention.stackPointer, top);
  if (convention.linkRegister !== undefined) cpu.set(convention.linkRegister, returnAddress(site));
  else if (slotOf(top) !== undefined) cpu.store(top, returnAddress(site), 'single');
}

/** The return of such a callee. Its caller may know which registers it changes, so those are not checked. */
export function resume(cpu: SymbolicProcessor, convention: Convention, site: number): void {
  requireReturnAddress(cpu, convention, site);
  cpu.set(convention.stackPointer, plus(stackTop(cpu, convention), convention.returnAddressSize));
  cpu.releaseStack(stackTop(cpu, convention));
}

export function enterFunction(cpu: SymbolicProcessor, convention: Convention): void {
  for (const { names, size } of convention.calleeSaved)
    for (const name of names) cpu.set(name, insert(cpu.get(name, size), 0, callers(name)));
  cpu.set(convention.stackPointer, FRAME);
  callInside(cpu, convention);
}

/** What the function owes its caller. A tail call keeps all of it, so it is checked when that has returned. */
export function checkReturn(cpu: SymbolicProcessor, convention: Convention): void {
  const { stackPointer, returnAddressSize, calleeSaved } = convention;
  const top = plus(FRAME, -returnAddressSize);
  requireEqual(cpu, stackTop(cpu, convention), top, stackPointer);
  cpu.set(stackPointer, top);
  requireReturnAddress(cpu, convention);
  for (const { names, size } of calleeSaved)
    for (const name of names) requireEqual(cpu, bits(cpu.get(name, size), 0, 64), callers(name), name);
}

/** Leaves anything in all that a callee may change. After a tail call, control is where the link register pointed. */
export function afterCall(cpu: SymbolicProcessor, convention: Convention, tail: boolean): void {
  const { linkRegister, callerSaved } = convention;
  const link = tail && linkRegister !== undefined ? cpu.get(linkRegister, 64) : undefined;
  cpu.clobber(callerSaved);
  if (link && linkRegister !== undefined) cpu.set(linkRegister, link);
  for (const name of halfSaved(convention)) cpu.set(name, insert(cpu.get(name, 128), 64, cpu.garbage(name, 64)));
  cpu.releaseStack(stackTop(cpu, convention));
}
