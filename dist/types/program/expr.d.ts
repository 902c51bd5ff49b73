/**
 * Bit-vector operations with SMT-LIB meaning: a shift by the width or more gives 0 (or the sign), and a division by
 * zero is defined. A reader masks shift counts and guards divisions as its language or machine does.
 */
export type BinaryOp = 'add' | 'sub' | 'mul' | 'udiv' | 'sdiv' | 'urem' | 'srem' | 'and' | 'or' | 'xor' | 'shl' | 'lshr' | 'ashr';
export type CompareOp = 'eq' | 'ult' | 'slt';
export type ResizeOp = 'zext' | 'sext' | 'trunc';
export type Op = BinaryOp | CompareOp | ResizeOp | 'ite';
export interface Variable {
    readonly op: 'var';
    readonly width: number;
    readonly name: string;
}
/** A pure value of 1 to 128 bits. Conditions are one bit wide. */
export type Expr = Variable | {
    readonly op: 'const';
    readonly width: number;
    readonly value: bigint;
}
/** The address of a global object. Different names are different objects. */
 | {
    readonly op: 'symbol';
    readonly width: number;
    readonly name: string;
}
/**
 * A pure function that is not modelled. A difference that depends on one is inconclusive, unless it is `arbitrary`:
 * then the compiler cannot know it either, and the difference is a violation.
 */
 | {
    readonly op: 'opaque';
    readonly width: number;
    readonly name: string;
    readonly args: readonly Expr[];
    readonly arbitrary?: boolean;
} | {
    readonly op: Op;
    readonly width: number;
    readonly args: readonly Expr[];
};
export type Comparison = 'eq' | 'ne' | 'ult' | 'ule' | 'ugt' | 'uge' | 'slt' | 'sle' | 'sgt' | 'sge';
export declare const variable: (name: string, width: number) => Variable;
export declare const constant: (value: bigint | number, width: number) => Expr;
export declare const symbol: (name: string) => Expr;
export declare const opaque: (name: string, width: number, args: readonly Expr[]) => Expr;
export declare const arbitrary: (name: string, width: number, args?: readonly Expr[]) => Expr;
export declare function binary(op: BinaryOp, a: Expr, b: Expr): Expr;
export declare const not: (a: Expr) => Expr;
export declare function compare(how: Comparison, a: Expr, b: Expr): Expr;
export declare function ite(condition: Expr, then: Expr, otherwise: Expr): Expr;
/** Truncates or extends to `width`. */
export declare function resize(a: Expr, width: number, signed?: boolean): Expr;
/** The `width` bits of `a` that start at bit `low`. */
export declare const extract: (a: Expr, low: number, width: number) => Expr;
export declare function concat(high: Expr, low: Expr): Expr;
export declare function forEachVariable(expr: Expr, visit: (found: Variable) => void): void;
export declare function mapVariables(expr: Expr, replace: (found: Variable) => Expr): Expr;
