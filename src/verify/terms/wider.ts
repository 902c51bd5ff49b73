import { apply } from './normal-form.js';
import { linear, type Term, type TermTable } from './term.js';

/** What the extension of a sum is if the sum does not wrap round. Facts have to show that. */
export function widerForms(table: TermTable, op: 'zext' | 'sext', width: number, narrow: Term): Term[] {
  const signed = (value: bigint) => BigInt.asIntN(narrow.width, value);
  const { value, args, factors } = linear(narrow);
  const shifted = value === 0n ? [] : [table.offset(apply(table, op, width, [table.base(narrow)]), signed(value))];
  const isCounter = (arg: Term) => table.counts.has(arg.op === 'trunc' ? (arg.args[0] ?? arg) : arg);
  if (narrow.width < 32 || !args.some(isCounter)) return shifted;
  const widened = (arg: Term) =>
    arg.op === 'trunc' && arg.args[0]?.width === width && isCounter(arg)
      ? arg.args[0]
      : apply(table, isCounter(arg) ? 'zext' : op, width, [arg]);
  const start = table.constant(signed(value), width);
  return [
    args.reduce((sum, arg, at) => table.combine(sum, signed(factors[at] ?? 0n), widened(arg)), start),
    ...shifted,
  ];
}
