import type { Call, Expr, Origin, Statement, Variable } from '../../../../program/index.js';

const PREFIX = 'new ';

/** Stands for an allocation until the whole program is known. An array's length is its argument. */
export function allocation(origin: Origin, target: Variable, type: string, length?: Expr): Call {
  return { ...origin, op: 'call', kind: 'order', callee: PREFIX + type, target, args: length ? [length] : [] };
}

/** The type that the statement allocates, if it is an allocation. */
export const allocatedType = (statement: Statement): string | undefined =>
  statement.op === 'call' && statement.callee.startsWith(PREFIX) ? statement.callee.slice(PREFIX.length) : undefined;
