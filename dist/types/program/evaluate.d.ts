import type { Op } from './expr.js';
/** Applies `op` to unsigned values. `width` is that of the result, `argWidth` that of the first argument. */
export declare function evaluateOp(op: Op, width: number, args: readonly bigint[], argWidth: number): bigint;
