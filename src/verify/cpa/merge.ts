// The merge operator: the slots that cover two states, and the facts that hold in both.
import {
  apply,
  type Facts,
  linear,
  resized,
  substitution,
  subterms,
  type Term,
  type TermTable,
} from '../terms/index.js';
import { type Abstraction, isCounter, isSame, pairs } from './abstraction.js';
import { type Change, generaliser, guessFacts } from './guesses.js';
import { isCountAt, isOnItsWay, type Lap, mapLaps } from './laps.js';
import type { Unknowns } from './path.js';

const WIDE = 64;
const COUNTER_WIDTHS = [8, 16, 32, WIDE];
const EXTENSIONS = ['zext', 'sext'] as const;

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

/** Other spellings of a value that an equation gives, as the end of a loop does for its counter. */
function equalTo(table: TermTable, facts: Facts, value: Term): Term[] {
  return facts.conditions.flatMap(({ op, args: [a, b] }) => {
    if (op !== 'eq' || !a || !b) return [];
    const wide = (term: Term) => resized(table, term, value.width);
    const zero = table.minus(wide(a), wide(b));
    const isCounted = (term: Term) => [...subterms([term])].some((part) => table.counts.has(part));
    const factorIn = (term: Term) =>
      BigInt.asIntN(term.width, linear(term).factors[linear(term).args.findIndex(isCounted)] ?? 0n);
    const factors = factorIn(zero) === 0n ? [1n, -1n] : [-factorIn(value) / factorIn(zero)];
    return factors.map((factor) => table.combine(value, factor, zero)).filter((term) => !isCounted(term));
  });
}

/** Widens the slots of the old state, one at a time, until they cover the next. */
class Widening {
  readonly slots: Term[];
  readonly pivots: number[];
  /** The values of the new unknowns in the old state, and of all unknowns in the next. */
  readonly inOld: [Term, Term][] = [];
  readonly inNext: [Term, Term][];
  readonly instance: (term: Term) => Term;
  private readonly rows: Row[] = [];
  private readonly table: TermTable;

  constructor(
    private readonly unknowns: Unknowns,
    private readonly old: Abstraction,
    private readonly next: Abstraction,
    private readonly loop: boolean,
  ) {
    this.table = unknowns.table;
    this.slots = [...old.slots];
    this.pivots = [...old.pivots];
    this.inNext = pairs(old, next.slots);
    this.instance = substitution(this.table, this.inNext);
  }

  cover(index: number, was: Term, is: Term, isCount: boolean): void {
    const { table, unknowns } = this;
    const { difference, expression } = eliminate(table, this.rows, table.minus(is, this.instance(was)));
    if (difference.op === 'const' && difference.value === 0n) {
      this.slots[index] = table.combine(was, 1n, expression);
      return;
    }
    const guess = isCount ? undefined : this.guess(was, is);
    const unknown = guess ?? unknowns.fresh(is.width);
    this.slots[index] = unknown;
    this.rows.push({ difference, expression: table.minus(table.minus(unknown, was), expression) });
    if (guess) return;
    unknowns.objects.noteMerged(unknown, was, is);
    if (unknowns.results.has(was) || unknowns.results.has(is)) unknowns.results.add(unknown);
    this.pivots.push(index);
    this.inOld.push([unknown, was]);
    this.inNext.push([unknown, is]);
    if (isCount) {
      table.counts.add(unknown);
      for (const width of COUNTER_WIDTHS.filter((other) => other !== is.width)) {
        const resize = (term: Term) => resized(table, term, width);
        this.addRow(resize, unknown, was, this.next.facts.widening([resize(is)])(resize(is)));
      }
    } else if (difference.op !== 'const' && is.width < WIDE) {
      // One program may have added a narrow value to a wide sum, while the other has yet to.
      for (const op of EXTENSIONS) {
        const resize = (term: Term) => apply(table, op, WIDE, [term]);
        this.addRow(resize, unknown, was, resize(is));
      }
    }
  }

  /** Lets slots of another width follow a new unknown. */
  private addRow(resize: (term: Term) => Term, unknown: Term, was: Term, resizedNext: Term): void {
    const { table } = this;
    const rest = eliminate(table, this.rows, table.minus(resizedNext, resize(this.instance(was))));
    this.rows.push({ ...rest, expression: table.minus(table.minus(resize(unknown), resize(was)), rest.expression) });
  }

  /** A term over the unknowns so far that has both values. */
  private guess(was: Term, is: Term): Term | undefined {
    const { table, unknowns, old, next, inOld, inNext } = this;
    const [toOld, toNext] = [substitution(table, inOld), substitution(table, inNext)];
    const extensions = inNext.flatMap(([unknown]) =>
      unknown.width < is.width ? EXTENSIONS.map((op) => apply(table, op, is.width, [unknown])) : [],
    );
    const areCounters = !this.loop && unknowns.isFlat && isCounter(unknowns, was) && isCounter(unknowns, is);
    return [
      generaliser(table, inNext)(is),
      generaliser(table, inOld)(was),
      ...(areCounters ? [...equalTo(table, next.facts, is), ...equalTo(table, old.facts, was)] : []),
      ...extensions,
      ...(is.op === 'const' ? extensions.map((term) => table.offset(term, is.value - toNext(term).value)) : []),
    ].find((term) => isSame(unknowns, next.facts, toNext(term), is) && isSame(unknowns, old.facts, toOld(term), was));
  }
}

/** The facts that speak only of unknowns that the slots or the parameters can still bring up. */
function relevant({ inputs }: Unknowns, slots: readonly Term[], facts: readonly Term[]): Term[] {
  if (facts.length === 0) return [];
  const alive = subterms([...inputs, ...slots]);
  return facts.filter(
    (fact) => fact.op !== 'const' && [...subterms([fact])].every((part) => part.op !== 'var' || alive.has(part)),
  );
}

/** Any other fact about the count of the innermost loop would only be given up a walk later. */
function withLapFacts(table: TermTable, facts: readonly Term[], laps: readonly Lap[], slots: readonly Term[]) {
  let index = 0;
  const lap = mapLaps(laps, (term) => slots[index++] ?? term).at(-1);
  if (!lap || !table.counts.has(lap.count)) return facts;
  return [...facts.filter((fact) => !subterms([fact]).has(lap.count)), ...isOnItsWay(table, lap)];
}

/**
 * Law: the result covers both. Each merge adds a pivot or weakens the facts. With `loop` it also guesses bounds on
 * counters. The first slots are those of `laps`.
 */
export function merge(
  unknowns: Unknowns,
  old: Abstraction,
  next: Abstraction,
  loop: boolean,
  laps: readonly Lap[] = [],
): Abstraction {
  const { table } = unknowns;
  const widening = new Widening(unknowns, old, next, loop);
  const { slots, pivots, inOld, inNext, instance } = widening;
  const both = old.slots.map((was, index) => ({ index, was, is: next.slots[index] ?? was }));
  const wrong = both.filter(({ was, is }) => !isSame(unknowns, next.facts, instance(was), is));
  // Counts first, parts before the terms that are built from them, and narrow values before their extensions.
  const size = ({ index, was, is }: (typeof both)[number]) =>
    isCountAt(laps, index)
      ? -1
      : Math.max(...[was, is].map((term) => (term.op === 'const' ? term.width / 1000 : table.base(term).id)));
  for (const { index, was, is } of wrong.sort((a, b) => size(a) - size(b)))
    widening.cover(index, was, is, isCountAt(laps, index));

  const changes = both.map(
    ({ index, was, is }): Change => ({
      slot: slots[index] ?? was,
      was,
      is,
      step: () => table.minus(is, instance(was)),
    }),
  );
  const guessed = guessFacts(unknowns, old.facts, next.facts, wrong.length > 0 ? changes : [], { slots, inNext, loop });
  const candidates = loop ? withLapFacts(table, guessed, laps, slots) : guessed;
  const [toOld, toNext] = [substitution(table, inOld), substitution(table, inNext)];
  const holdsInBoth = (fact: Term) =>
    next.facts.settle(toNext(fact)) === true && old.facts.settle(toOld(fact)) === true;
  return { slots, pivots, facts: old.facts.only(relevant(unknowns, slots, candidates).filter(holdsInBoth)) };
}
