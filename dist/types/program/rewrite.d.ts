import type { Expr, Variable } from './expr.js';
import type { Statement, Terminator } from './program.js';
/** How to change the parts of a statement: what it reads, what it assigns and where it goes. */
export interface Rewrite {
    readonly read: (expr: Expr) => Expr;
    readonly write: (target: Variable) => Variable;
    readonly block?: (index: number) => number;
}
export declare function rewriteStatement(statement: Statement, rewrite: Rewrite): Statement;
export declare function rewriteTerminator(end: Terminator, rewrite: Rewrite): Terminator;
