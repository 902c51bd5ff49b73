import { apply, type Facts, substitution, subterms, type Term } from '../terms/index.js';
import type { Unknowns } from './path.js';

/**
 * The abstract domain: every state whose slots are these terms, for some values of the unknowns that meet the facts.
 * Slots that share an unknown keep their relation, such as "the subject's sum equals the reference's".
 */
export interface Abstraction {
  readonly slots: readonly Term[];
  readonly facts: Facts;
  /** The slots that hold an unknown made by `merge`. Another state gives values to those unknowns through them. */
  readonly pivots: readonly number[];
}

/** The values that a state gives to the unknowns of a more general one. */
export function pairs(general: Abstraction, slots: readonly Term[]): [Term, Term][] {
  return general.pivots.flatMap((index) => {
    const [unknown, value] = [general.slots[index], slots[index]];
    return unknown && value ? [[unknown, value] as [Term, Term]] : [];
  });
}

/** Whether a term is made of arguments and counts of turns alone. */
export const isCounter = ({ inputs, table }: Unknowns, term: Term): boolean =>
  [...subterms([term])].every((part) =>
    part.op === 'var' ? inputs.includes(part) || table.counts.has(part) : part.op !== 'read' && part.op !== 'symbol',
  );

/** Equal as terms, once the facts have been used on counters. */
export function isSame(unknowns: Unknowns, facts: Facts, a: Term, b: Term): boolean {
  if (a === b) return true;
  const widen = facts.widening([a, b]);
  if (widen(a) === widen(b)) return true;
  const { table } = unknowns;
  return (
    unknowns.isFlat && isCounter(unknowns, table.minus(a, b)) && facts.settle(apply(table, 'eq', 1, [a, b])) === true
  );
}

/** The stop operator. Law: if it holds, every state of `special` is a state of `general`. */
export function covers(unknowns: Unknowns, general: Abstraction, special: Abstraction): boolean {
  const { table } = unknowns;
  const instance = substitution(table, pairs(general, special.slots));
  return (
    general.slots.every((slot, index) =>
      isSame(unknowns, special.facts, instance(slot), special.slots[index] ?? slot),
    ) && general.facts.conditions.every((fact) => special.facts.settle(instance(fact)) === true)
  );
}
