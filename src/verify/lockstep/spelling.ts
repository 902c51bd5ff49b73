import type { Op } from '../../program/index.js';
import { apply, type Term, type TermTable } from '../terms/index.js';

const isConstant = (term: Term | undefined, value: bigint) => term?.op === 'const' && term.value === value;

/** The value whose sign bit alone a term keeps. */
function signed(term: Term): Term | undefined {
  const [value, mask, more] = term.op === 'and' ? term.args : [];
  return !more && isConstant(mask, 1n << BigInt(term.width - 1)) ? value : undefined;
}

/** The normal form of an operation, with one more for each that code generators like to spell in their own way. */
export function respelt(table: TermTable, op: Op, width: number, args: readonly Term[]): Term {
  const [a, b, c] = args;
  if (!a || !b) return apply(table, op, width, args);
  const sign = op === 'eq' && isConstant(b, 0n) && signed(a);
  if (sign) return table.not(apply(table, 'slt', 1, [sign, b]));
  if (op === 'ult' && isConstant(a, 0n)) return table.not(apply(table, 'eq', 1, args));
  if (op === 'ite' && c && a.op === 'sum' && a.value === 1n) return apply(table, op, width, [table.not(a), c, b]);
  if (op !== 'srem' && op !== 'urem') return apply(table, op, width, args);
  const quotient = apply(table, op === 'srem' ? 'sdiv' : 'udiv', width, args);
  return table.minus(a, apply(table, 'mul', width, [quotient, b]));
}
