// Facts that may hold of a merged state. All are checked against both states, so a wrong guess does no harm.
import { apply, type Facts, literalOf, substitution, type Term, type TermTable } from '../terms/index.js';
import type { Unknowns } from './path.js';

const MAX_STRIDE_BITS = 6;

/** Unknowns of the merged state, with their values in one of the two. */
type Values = readonly (readonly [unknown: Term, value: Term])[];

/** A slot of the merged state, with its terms in the old and in the next. */
export interface Change {
  readonly slot: Term;
  readonly was: Term;
  readonly is: Term;
  readonly step: () => Term;
}

/** Rewrites terms of one state over the unknowns of the merged one. */
export function generaliser(table: TermTable, values: Values): (term: Term) => Term {
  const replacements = values.toReversed().flatMap(([slot, value]): [Term, Term][] => {
    if (value.op === 'const') return [];
    return table.base(value).op === 'sum' ? [[value, slot]] : [[table.base(value), table.offset(slot, -value.value)]];
  });
  return substitution(table, replacements);
}

/** Versions of a comparison in which an operand is written over a changed slot. */
function rephrase(table: TermTable, fact: Term, value: Term, slot: Term): Term[] {
  const { atom, holds } = literalOf(table, fact);
  const [a, b] = atom.args;
  if (!a || !b || (atom.op !== 'slt' && atom.op !== 'eq') || a.width !== value.width) return [];
  const half = 1n << BigInt(value.width - 1);
  const over = (operand: Term) => {
    const distance = table.minus(operand, value);
    const near = value.op !== 'const' || distance.value === 0n || distance.value === half;
    return distance.op === 'const' && near ? table.offset(slot, distance.value) : undefined;
  };
  const [left, right] = [over(a), over(b)];
  return [left && [left, b], right && [a, right]].flatMap((operands) => {
    if (!operands) return [];
    const strict = apply(table, atom.op === 'eq' ? 'eq' : 'slt', 1, operands);
    const weak = holds && atom.op === 'slt' ? [table.not(apply(table, 'slt', 1, operands.toReversed()))] : [];
    return [holds ? strict : table.not(strict), ...weak];
  });
}

/** A loop that runs until `i == n` is entered with `i < n`, in some sense of less. */
function orderings(table: TermTable, fact: Term, slots: readonly Term[]): Term[] {
  const { atom, holds } = literalOf(table, fact);
  if (holds || atom.op !== 'eq' || !atom.args.some((arg) => slots.includes(arg) && arg.op !== 'const')) return [];
  if (atom.args.some((arg) => table.pointers.has(arg) || arg.op === 'const')) return [];
  return (['slt', 'ult'] as const).flatMap((op) => [
    apply(table, op, 1, atom.args),
    apply(table, op, 1, atom.args.toReversed()),
  ]);
}

/** A counter of an unrolled loop keeps its low bits, and has not yet reached zero or the bound that it runs to. */
function strides(table: TermTable, counter: Term, start: Term, step: Term, steady: readonly Term[]): Term[] {
  const stride = step.op === 'const' ? BigInt.asIntN(step.width, step.value) : 1n;
  const bits = (stride & -stride).toString(2).length - 1;
  const kept = bits > 0 && bits <= MAX_STRIDE_BITS ? [counter, table.minus(counter, start)] : [];
  const bounds = steady.filter(
    (term) => term.width === counter.width && term.op !== 'const' && !table.pointers.has(term),
  );
  const below = (a: Term, b: Term) => apply(table, 'ult', 1, [a, b]);
  return [
    ...kept.map((term) => apply(table, 'eq', 1, [apply(table, 'trunc', bits, [term]), table.constant(0n, bits)])),
    below(table.constant(0n, counter.width), counter),
    ...bounds.map((bound) => below(counter, bound)),
  ];
}

/** A counter that one way still has at its start has no fact of its own to say on which side of that it is. */
function fromStart({ table, inputs }: Unknowns, { slot, was, is }: Change): Term[] {
  if (slot.width < 32) return [];
  const zero = [was, is].find((term) => term.op === 'const' && term.value === 0n);
  const top = [was, is].find((term) => inputs.includes(term) && !table.pointers.has(term));
  return [zero && [slot, zero], top && [top, slot]].flatMap((operands) =>
    operands ? [table.not(apply(table, 'slt', 1, operands))] : [],
  );
}

/** A counter does not turn back. */
function onwards(table: TermTable, change: Change): Term[] {
  const { slot, was } = change;
  const step = change.step();
  if (slot.width === 1 || step.op !== 'const' || was === slot) return [];
  const back = BigInt.asIntN(step.width, step.value) > 0n ? [slot, was] : [was, slot];
  const orders = was.op === 'const' && was.value === 0n ? (['slt'] as const) : (['slt', 'ult'] as const);
  return orders.map((op) => table.not(apply(table, op, 1, back)));
}

function isCounting(table: TermTable, { slot, was, is, step }: Change): boolean {
  if (slot.width < 32 || was === slot) return false;
  const { op, value } = step();
  return op === 'const' ? value !== 0n : [was, is].every((term) => /^(?:var|const)$/.test(table.base(term).op));
}

export function guessFacts(
  unknowns: Unknowns,
  old: Facts,
  next: Facts,
  changes: readonly Change[],
  { slots, inNext, loop }: { slots: readonly Term[]; inNext: Values; loop: boolean },
): Term[] {
  const { table } = unknowns;
  const changed = changes.filter(({ slot, was, is }) => slot !== is || slot !== was);
  const steady = changes.filter(({ slot, is }) => slot === is).map(({ slot }) => slot);
  const general = generaliser(table, inNext);
  const counters = unknowns.isFlat ? changed.filter((change) => isCounting(table, change)) : [];
  const facts = new Set([
    ...old.conditions,
    ...next.conditions,
    ...(changes.length > 0 ? next.conditions : []).flatMap((fact) => [
      general(fact),
      ...changed.flatMap(({ is, slot }) => rephrase(table, fact, is, slot)),
    ]),
    ...changed.flatMap((change) => fromStart(unknowns, change)),
    ...(loop ? changed : []).flatMap((change) => onwards(table, change)),
    ...counters.flatMap(({ slot, was, step }) => strides(table, slot, was, step(), steady)),
  ]);
  return [...new Set([...facts, ...(loop ? [...facts] : []).flatMap((fact) => orderings(table, fact, slots))])];
}
