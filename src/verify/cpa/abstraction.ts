import {
  apply,
  type Facts,
  linear,
  literalOf,
  substitution,
  subterms,
  type Term,
  type TermTable,
} from '../terms/index.js';
import { isOnItsWay, type Lap } from './laps.js';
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

const WIDE = 64;
const COUNTER_WIDTHS = [8, 16, 32, WIDE];
const resized = (table: TermTable, term: Term, width: number) => apply(table, term.width < width ? 'zext' : 'trunc', width, [term]);
const MAX_STRIDE_BITS = 6;
const EXTENSIONS = ['zext', 'sext'] as const;

type Instance = (term: Term) => Term;

function pairs(general: Abstraction, slots: readonly Term[]): [Term, Term][] {
  return general.pivots.flatMap((index) => {
    const [unknown, value] = [general.slots[index], slots[index]];
    return unknown && value ? [[unknown, value] as [Term, Term]] : [];
  });
}

export const isCounter = ({ inputs, table }: Unknowns, term: Term): boolean =>
  [...subterms([term])].every((part) => part.op === 'var' ? inputs.includes(part) || table.counts.has(part) : part.op !== 'read' && part.op !== 'symbol');

/** Equal as terms, once the facts have been used on counters. */
function isSame(unknowns: Unknowns, facts: Facts, a: Term, b: Term): boolean {
  if (a === b) return true;
  const widen = facts.widening([a, b]);
  if (widen(a) === widen(b)) return true;
  const { table } = unknowns;
  return unknowns.isFlat && isCounter(unknowns, table.minus(a, b)) && facts.settle(apply(table, 'eq', 1, [a, b])) === true;
}

/** Other spellings of a value that an equation gives, as the end of a loop does for its counter. */
function equalTo(table: TermTable, facts: Facts, value: Term): Term[] {
  return facts.conditions.flatMap(({ op, args: [a, b] }) => {
    if (op !== 'eq' || !a || !b) return [];
    const wide = (term: Term) => resized(table, term, value.width);
    const zero = table.minus(wide(a), wide(b));
    const isCounted = (term: Term) => [...subterms([term])].some((part) => table.counts.has(part));
    const factorIn = (term: Term) => BigInt.asIntN(term.width, linear(term).factors[linear(term).args.findIndex(isCounted)] ?? 0n);
    const factors = factorIn(zero) === 0n ? [1n, -1n] : [-factorIn(value) / factorIn(zero)];
    return factors.map((factor) => table.combine(value, factor, zero)).filter((term) => !isCounted(term));
  });
}

/** The stop operator. Law: if it holds, every state of `special` is a state of `general`. */
export function covers(unknowns: Unknowns, general: Abstraction, special: Abstraction): boolean {
  const { table } = unknowns;
  const instance = substitution(table, pairs(general, special.slots));
  return (
    general.slots.every((slot, index) => isSame(unknowns, special.facts, instance(slot), special.slots[index] ?? slot)) &&
    general.facts.conditions.every((fact) => special.facts.settle(instance(fact)) === true)
  );
}

/** A difference between the two states, and an expression over new unknowns that is 0 in the old and this in the new. */
interface Row {
  readonly difference: Term;
  readonly expression: Term;
}

function leading(term: Term, like: Term): bigint {
  const [{ value, args, factors }, row] = [linear(term), linear(like)];
  // Any multiple of a part that the row has once can be eliminated.
  const lead = row.args.at(row.factors.findLastIndex((factor) => BigInt.asUintN(like.width, factor + 1n) <= 2n));
  return BigInt.asIntN(Math.max(term.width, 2), lead ? (factors[args.indexOf(lead)] ?? 0n) : value);
}

/** Gaussian elimination, as in Karr's analysis: it keeps the linear relations that both states have. */
function eliminate(table: TermTable, rows: readonly Row[], start: Term): Row {
  const zero = table.constant(0n, start.width);
  let [difference, expression] = [start, zero];
  for (const row of rows) {
    if (row.difference.width !== start.width || row.difference === zero) continue;
    const [mine, theirs] = [leading(difference, row.difference), leading(row.difference, row.difference)];
    if (mine === 0n || mine % theirs !== 0n) continue;
    difference = table.combine(difference, -mine / theirs, row.difference);
    expression = table.combine(expression, mine / theirs, row.expression);
  }
  return { difference, expression };
}

/** Rewrites terms of one state over the slots of the merged one. A guess: whatever it gives is checked. */
function generaliser(table: TermTable, changed: readonly (readonly [value: Term, slot: Term])[]): Instance {
  const replacements = changed.toReversed().flatMap(([value, slot]): [Term, Term][] => {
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

/**
 * The merge operator. Law: the result covers both. Each merge adds a pivot or weakens the facts.
 * With `loop` it also guesses bounds on counters.
 */
export function merge(unknowns: Unknowns, old: Abstraction, next: Abstraction, loop: boolean, laps: readonly Lap[] = []): Abstraction {
  const { table } = unknowns;
  const known = pairs(old, next.slots);
  const instance = substitution(table, known);
  const slots = [...old.slots];
  const pivots = [...old.pivots];
  const rows: Row[] = [];
  const inOld: [Term, Term][] = [];
  const inNext = [...known];
  const wrong = old.slots.flatMap((was, index) => {
    const is = next.slots[index] ?? was;
    return isSame(unknowns, next.facts, instance(was), is) ? [] : [{ index, was, is }];
  });
  // Parts before the terms that are built from them, and narrow values before their extensions.
  const size = ({ index, was, is }: { index: number; was: Term; is: Term }) =>
    index < 2 * laps.length && index % 2 === 0 ? -1 : Math.max(...[was, is].map((term) => (term.op === 'const' ? term.width / 1000 : table.base(term).id)));
  for (const { index, was, is } of wrong.sort((a, b) => size(a) - size(b))) {
    const { difference, expression } = eliminate(table, rows, table.minus(is, instance(was)));
    if (difference.op === 'const' && difference.value === 0n) {
      slots[index] = table.combine(was, 1n, expression);
      continue;
    }
    const [toOld, toNext] = [substitution(table, inOld), substitution(table, inNext)];
    const extensions = inNext.flatMap(([unknown]) =>
      unknown.width < is.width ? EXTENSIONS.map((op) => apply(table, op, is.width, [unknown])) : [],
    );
    const guesses = [
      generaliser(
        table,
        inNext.map(([unknown, value]) => [value, unknown]),
      )(is),
      generaliser(
        table,
        inOld.map(([unknown, value]) => [value, unknown]),
      )(was),
      ...(!loop && unknowns.isFlat && isCounter(unknowns, was) && isCounter(unknowns, is) ? [...equalTo(table, next.facts, is), ...equalTo(table, old.facts, was)] : []),
      ...extensions,
      ...(is.op === 'const' ? extensions.map((term) => table.offset(term, is.value - toNext(term).value)) : []),
    ];
    const guess = guesses.find((term) => isSame(unknowns, next.facts, toNext(term), is) && isSame(unknowns, old.facts, toOld(term), was));
    const unknown = guess ?? unknowns.fresh(is.width);
    slots[index] = unknown;
    rows.push({ difference, expression: table.minus(table.minus(unknown, was), expression) });
    if (guess) continue;
    unknowns.objects.noteMerged(unknown, was, is);
    if (unknowns.results.has(was) || unknowns.results.has(is)) unknowns.results.add(unknown);
    pivots.push(index);
    inOld.push([unknown, was]);
    inNext.push([unknown, is]);
    if (index < 2 * laps.length && index % 2 === 0) {
      table.counts.add(unknown);
      for (const width of COUNTER_WIDTHS.filter((one) => one !== is.width)) {
        const other = (term: Term) => resized(table, term, width);
        const widen = next.facts.widening([other(is)]);
        const rest = eliminate(table, rows, table.minus(widen(other(is)), other(instance(was))));
        rows.push({ ...rest, expression: table.minus(table.minus(other(unknown), other(was)), rest.expression) });
      }
      continue;
    }
    // One program may have added a narrow value to a wide sum, while the other has yet to.
    for (const op of difference.op !== 'const' && is.width < WIDE ? EXTENSIONS : []) {
      const wide = (term: Term) => apply(table, op, WIDE, [term]);
      const rest = eliminate(table, rows, table.minus(wide(is), wide(instance(was))));
      rows.push({ ...rest, expression: table.minus(table.minus(wide(unknown), wide(was)), rest.expression) });
    }
  }

  const candidates = new Set([...old.facts.conditions, ...next.facts.conditions]);
  if (wrong.length > 0) {
    const changed = slots.flatMap((slot, index) =>
      slot !== next.slots[index] || slot !== old.slots[index]
        ? [{ slot, was: old.slots[index] ?? slot, is: next.slots[index] ?? slot }]
        : [],
    );
    const general = generaliser(
      table,
      inNext.map(([unknown, value]) => [value, unknown]),
    );
    for (const fact of next.facts.conditions) {
      candidates.add(general(fact));
      for (const { is, slot } of changed) for (const guess of rephrase(table, fact, is, slot)) candidates.add(guess);
    }
    // A counter that one way still has at its start has no fact of its own to say on which side of that it is.
    for (const { was, is, slot } of changed.filter(({ slot }) => slot.width >= 32)) {
      const zero = [was, is].find((term) => term.op === 'const' && term.value === 0n);
      if (zero) candidates.add(table.not(apply(table, 'slt', 1, [slot, zero])));
      const top = [was, is].find((term) => unknowns.inputs.includes(term) && !table.pointers.has(term));
      if (top) candidates.add(table.not(apply(table, 'slt', 1, [top, slot])));
    }
    for (const { was, is, slot } of loop ? changed : []) {
      const step = table.minus(is, instance(was));
      if (slot.width === 1 || step.op !== 'const' || was === slot) continue;
      const rising = BigInt.asIntN(step.width, step.value) > 0n;
      const back = rising ? [slot, was] : [was, slot];
      candidates.add(table.not(apply(table, 'slt', 1, back)));
      if (was.op !== 'const' || was.value !== 0n) candidates.add(table.not(apply(table, 'ult', 1, back)));
    }
    const steady = slots.filter((slot, index) => slot === next.slots[index]);
    for (const { was, is, slot } of unknowns.isFlat ? changed : []) {
      const step = table.minus(is, instance(was));
      const isCounting =
        step.op === 'const'
          ? step.value !== 0n
          : [was, is].every((term) => /^(?:var|const)$/.test(table.base(term).op));
      if (slot.width < 32 || !isCounting || was === slot) continue;
      for (const guess of strides(table, slot, was, step, steady)) candidates.add(guess);
    }
  }
  if (loop)
    for (const fact of [...candidates]) for (const guess of orderings(table, fact, slots)) candidates.add(guess);
  const lap = laps.at(-1);
  const [count, way] = slots.slice(2 * laps.length - 2);
  if (loop && lap && count && way && pivots.includes(2 * laps.length - 2)) {
    for (const fact of candidates) if (subterms([fact]).has(count)) candidates.delete(fact);
    for (const fact of isOnItsWay(table, { ...lap, count, way })) candidates.add(fact);
  }
  const [toOld, toNext] = [substitution(table, inOld), substitution(table, inNext)];
  const holdsInBoth = (fact: Term) =>
    next.facts.settle(toNext(fact)) === true && old.facts.settle(toOld(fact)) === true;
  return { slots, pivots, facts: old.facts.only(relevant(unknowns, slots, [...candidates]).filter(holdsInBoth)) };
}

/** The facts that speak only of unknowns that the slots or the parameters can still bring up. */
function relevant({ inputs }: Unknowns, slots: readonly Term[], facts: readonly Term[]): Term[] {
  if (facts.length === 0) return [];
  const alive = subterms([...inputs, ...slots]);
  return facts.filter(
    (fact) => fact.op !== 'const' && [...subterms([fact])].every((part) => part.op !== 'var' || alive.has(part)),
  );
}
