import { type Expr, opaque } from '../../program/index.js';

/** Dumps print six digits of a floating-point constant. */
export const floatLiteral = (printed: string, width: number): Expr => opaque(`float ${printed}`, width, []);
