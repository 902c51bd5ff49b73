import type { Call, Expr, Origin, Statement, Variable } from '../../../../program/index.js';

const PREFIX = 'new ';

/** Stands for an allocation until the whole program is known. An array's length is its argument. */
export function allocation(origin: Origin, target: Variable, type: string, length?: Expr): Call {
  const args = length ? [length] : [];
  return { ...origin, op: 'call', kind: 'order', role: 'allocates', callee: PREFIX + type, target, args };
}

/** ARK neither moves nor removes an array of several dimensions, so it stays a call, and its content is unknown. */
export function nestedArrays(origin: Origin, target: Variable, type: string, lengths: readonly Expr[]): Call {
  const callee = `the allocation of ${type}`;
  return { ...allocation(origin, target, type), callee, label: callee, args: lengths, pointer: true };
}

/** The type that the statement allocates, if it is an allocation. */
export const allocatedType = (statement: Statement): string | undefined =>
  statement.op === 'call' && statement.callee.startsWith(PREFIX) ? statement.callee.slice(PREFIX.length) : undefined;
