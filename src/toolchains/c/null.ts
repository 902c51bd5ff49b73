import { binary, type Expr, not } from '../../program/index.js';
import { equals } from './arithmetic.js';
import type { Builder } from './builder.js';

export function assumeNotNull(builder: Builder, pointer: Expr): void {
  if (pointer.op !== 'symbol') builder.assume(not(equals(pointer, 0)));
}

/** `address` is a pointer plus offsets. C lets none but zero be added to null, and compilers conclude from that. */
export function assumeMovable(builder: Builder, address: Expr): void {
  let [pointer, offset]: [Expr, bigint | undefined] = [address, 0n];
  while (pointer.op === 'add' && pointer.args[0]) {
    const by: Expr | undefined = pointer.args[1];
    offset = offset !== undefined && by?.op === 'const' ? offset + by.value : undefined;
    pointer = pointer.args[0];
  }
  if (pointer.op !== 'var' || offset === 0n) return;
  if (offset === undefined) builder.assume(binary('or', not(equals(pointer, 0)), equals(address, 0)));
  else assumeNotNull(builder, pointer);
}

/** The pointer that one of these assumptions is about. */
export function assumedPointer(condition: Expr): Expr | undefined {
  const [first] = condition.op === 'or' || condition.op === 'xor' ? condition.args : [];
  if (condition.op === 'or') return first && assumedPointer(first);
  const [pointer, zero] = first?.op === 'eq' ? first.args : [];
  return zero?.op === 'const' && zero.value === 0n ? pointer : undefined;
}
