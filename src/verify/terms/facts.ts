import { BitView } from './bits.js';
import { Counters, countersIn } from './counters.js';
import { type Literal, mayHold } from './differences.js';
import { apply, substitution } from './normal-form.js';
import { operandOf } from './operands.js';
import { sampleOf } from './sample.js';
import { subterms, type Term, type TermTable } from './term.js';
import { widerForms } from './wider.js';

const isComparison = (term: Term) => term.op === 'eq' || term.op === 'slt';

const movers = new WeakMap<Term, boolean>();

/** Whether a term takes a word apart. */
export function movesBits(term: Term): boolean {
  const moves =
    movers.get(term) ??
    (/^(?:and|or|xor|[al]shr|trunc|zext)$/.test(term.op) || (term.op !== 'read' && term.args.some(movesBits)));
  movers.set(term, moves);
  return moves;
}

const SMALL_COUNT = 48;
const MAX_REMEMBERED_BITS = 200_000;

const soleUnknowns = new WeakMap<Term, Term | undefined>();

function soleUnknown(condition: Term): Term | undefined {
  if (!soleUnknowns.has(condition)) {
    const [first, second] = [...subterms([condition])].filter(
      ({ op }) => op === 'var' || op === 'read' || op === 'opaque',
    );
    soleUnknowns.set(condition, second ? undefined : first);
  }
  return soleUnknowns.get(condition);
}

const compared = new WeakMap<Term, readonly Term[]>();

function comparedIn(table: TermTable, atom: Term): readonly Term[] {
  let found = compared.get(atom);
  if (found) return found;
  found = isComparison(atom)
    ? atom.args.filter(({ op }) => op !== 'const').map((arg) => operandOf(table, arg).unknown)
    : [];
  compared.set(atom, found);
  return found;
}

const solutions = new WeakMap<Term, bigint>();

/** Bit `n` is clear if the condition is false when its sole unknown is `n`. */
function smallSolutions(table: TermTable, condition: Term, unknown: Term): bigint {
  let found = solutions.get(condition);
  if (found !== undefined) return found;
  found = 0n;
  for (let value = 0n; value < SMALL_COUNT; value++) {
    const given = substitution(table, [[unknown, table.constant(value, unknown.width)]])(condition);
    if (given.op !== 'const' || given.value === 1n) found |= 1n << value;
  }
  solutions.set(condition, found);
  return found;
}

/** A condition as a term without a leading not, and whether that term holds. */
export function literalOf(table: TermTable, condition: Term): Literal {
  return { atom: table.base(condition), holds: condition.value === 0n };
}

/** What all paths have worked out, by the literals that it rests on. */
interface Shared {
  readonly answers: Map<string, boolean>;
  readonly bits?: BitView;
  readonly counters?: Map<string, { readonly known: Counters; readonly answers: Map<Term, boolean | undefined> }>;
}

const keyOf = (literals: readonly Literal[]) => literals.map(({ atom, holds }) => (holds ? atom.id : -atom.id)).join();

/** What is known on a path: an immutable set of conditions that answers cheap questions without a solver. */
export class Facts {
  private readonly answers = new Map<Term, boolean | undefined>();
  private readonly children = new Map<Term, Facts>();

  private literals: readonly Literal[] | undefined;
  private view: BitView | undefined;
  private pinned: ((term: Term) => Term) | undefined;

  private constructor(
    private readonly table: TermTable,
    readonly conditions: readonly Term[],
    private readonly shared: Shared,
  ) {}

  /** `thorough` also tries what differences do not settle bit by bit, and as sums of several unknowns. */
  static empty(table: TermTable, thorough = false): Facts {
    return new Facts(table, [], { answers: new Map(), ...(thorough && { bits: new BitView(), counters: new Map() }) });
  }

  /** No facts, with what has been worked out so far unless that takes much memory. */
  anew(): Facts {
    return (this.shared.bits?.remembered.bits ?? 0) > MAX_REMEMBERED_BITS ? Facts.empty(this.table, true) : this;
  }

  only(conditions: readonly Term[]): Facts {
    return new Facts(this.table, conditions, this.shared);
  }

  with(condition: Term): Facts {
    if (condition.op === 'and') return condition.args.reduce<Facts>((facts, arg) => facts.with(arg), this);
    if (this.conditions.includes(condition)) return this;
    const child = this.children.get(condition) ?? this.only([...this.conditions, condition]);
    this.children.set(condition, child);
    return child;
  }

  /** True or false where the facts settle the condition. */
  settle(condition: Term): boolean | undefined {
    if (condition.op === 'const') return condition.value === 1n;
    const { atom, holds } = literalOf(this.table, condition);
    if (!this.answers.has(atom))
      this.answers.set(atom, this.settleAtom(atom) ?? this.settleByCounters(atom) ?? this.settleByBits(atom));
    const answer = this.answers.get(atom);
    return answer === undefined ? undefined : answer === holds;
  }

  /** Whether the two are certainly equal. */
  equal(a: Term, b: Term): boolean {
    if (a === b) return true;
    const same = apply(this.table, 'eq', 1, [a, b]);
    if (this.settle(same) !== undefined) return this.settle(same) === true;
    const known = this.conditions.flatMap((condition): [Term, Term][] => {
      const [left, right] = condition.op === 'eq' ? condition.args : [];
      if (left && right) return [[left, right]];
      const { atom, holds } = literalOf(this.table, condition);
      return [[atom, this.table.constant(holds ? 1n : 0n, 1)]];
    });
    return this.settle(substitution(this.table, known)(this.widening([same])(same))) === true;
  }

  /** Replaces each of the terms by the first that has the same bits. */
  unifying(terms: readonly Term[]): (term: Term) => Term {
    const { bits } = this.shared;
    if (!bits || !terms.some(movesBits)) return (same) => same;
    const distinct = [...new Set(terms)];
    const areEqual = (a: Term, b: Term) =>
      a === b || (a.width === b.width && sampleOf(a) === sampleOf(b) && bits.keyOf(a) === bits.keyOf(b));
    return (term) => distinct.find((other) => areEqual(other, term)) ?? term;
  }

  /** Rewrites `extend(x + c)` within the terms as `extend(x) + c` where the sum cannot wrap, as compilers do. */
  widening(terms: readonly Term[]): (term: Term) => Term {
    const { table } = this;
    const replacements = [...subterms(terms)].flatMap((term): [Term, Term][] => {
      const [inner] = term.args;
      const { op, width } = term;
      if ((op !== 'zext' && op !== 'sext') || !inner) return [];
      const wide = widerForms(table, op, width, inner).find(
        (form) => form !== term && this.settle(apply(table, 'eq', 1, [term, form])) === true,
      );
      return wide ? [[term, wide]] : [];
    });
    return replacements.length > 0 ? substitution(table, replacements) : (same) => same;
  }

  /**
   * The facts with one more. If that leaves an unknown a single value, as the end of a loop does for its trip count,
   * the value is noted too. Undefined if it contradicts an earlier fact.
   */
  learn(condition: Term): Facts | undefined {
    const { table } = this;
    const { atom, holds } = literalOf(table, condition);
    let facts = this.with(condition).sifted(condition);
    if (facts === undefined) return undefined;
    const [a, b] = atom.args;
    if (!a || !b || !isComparison(atom) || (a.op !== 'const' && b.op !== 'const')) return facts;
    if (atom.op === 'slt') {
      const [unknown, edge] =
        a.op === 'const' ? [b, table.offset(a, holds ? 1n : 0n)] : [a, table.offset(b, holds ? -1n : 0n)];
      const single = apply(table, 'eq', 1, [unknown, edge]);
      if (facts.settle(single) !== true) return facts;
      facts = facts.with(single);
    } else if (!holds) return facts;
    const pinned = facts;
    return this.conditions.some((fact) => pinned.withPins(fact) === table.constant(0n, 1)) ? undefined : facts;
  }

  /**
   * An unrolled loop tests the low bits of its trip count, which comparisons cannot relate to the count itself.
   * Once the count is known to be small, each value is tried.
   */
  private sifted(latest: Term): Facts | undefined {
    const { table } = this;
    const unknown = soleUnknown(latest);
    if (unknown === undefined || unknown.width < 16) return this;
    const own = this.conditions.filter((fact) => soleUnknown(fact) === unknown);
    const isPlain = (fact: Term) =>
      table.base(fact).args.every((arg) => arg.op === 'const' || operandOf(table, arg).unknown === unknown);
    if (own.every((fact) => isComparison(table.base(fact)) && isPlain(fact))) return this;
    if (this.settle(apply(table, 'ult', 1, [unknown, table.constant(BigInt(SMALL_COUNT), unknown.width)])) !== true)
      return this;
    const left = own.reduce((values, fact) => values & smallSolutions(table, fact, unknown), -1n);
    if (left === 0n) return undefined;
    if ((left & (left - 1n)) !== 0n) return this;
    return this.with(
      apply(table, 'eq', 1, [unknown, table.constant(BigInt(left.toString(2).length - 1), unknown.width)]),
    );
  }

  /** The term with each unknown that has a single value replaced by it. */
  private withPins(term: Term): Term {
    if (this.pinned === undefined) {
      const pins = this.conditions.flatMap(({ op, args: [left, right] }) =>
        op === 'eq' && left && right?.op === 'const' ? [[left, right] as const] : [],
      );
      this.pinned = pins.length > 0 ? substitution(this.table, pins) : (same) => same;
    }
    return this.pinned(term);
  }

  private settleByBits(atom: Term): boolean | undefined {
    const { bits } = this.shared;
    if (!bits || !movesBits(atom)) return undefined;
    if (atom.op === 'slt' && atom.args[1]?.value !== 0n && countersIn(this.table, atom).length > 0) return undefined;
    // What is known of a counter's low bits may change how the other conditions are spelt.
    const isOfLowBits = (condition: Term) => countersIn(this.table, this.table.base(condition)).length > 0;
    const moving = this.view ? [] : this.conditions.filter(movesBits);
    this.view ??= bits.given(moving.filter(isOfLowBits)).given(moving.filter((one) => !isOfLowBits(one)));
    return this.view.settle(atom);
  }

  private settleByCounters(atom: Term): boolean | undefined {
    const { table, shared } = this;
    if (!shared.counters) return undefined;
    const related = this.related(atom, (one) => countersIn(table, one));
    const isBeyondDifferences = (one: Term) =>
      !isComparison(one) || one.args.some((arg) => !/^(?:var|const)$/.test(operandOf(table, arg).unknown.op));
    if (related.length === 0 || ![atom, ...related.map((literal) => literal.atom)].some(isBeyondDifferences))
      return undefined;
    const key = keyOf(related.sort((a, b) => a.atom.id - b.atom.id));
    const context = shared.counters.get(key) ?? { known: new Counters(table, related), answers: new Map() };
    shared.counters.set(key, context);
    if (!context.answers.has(atom)) context.answers.set(atom, context.known.settle(atom));
    return context.answers.get(atom);
  }

  private settleAtom(atom: Term): boolean | undefined {
    if (this.conditions.includes(atom)) return true;
    if (this.conditions.includes(this.table.not(atom))) return false;
    if (atom.op === 'and') {
      const parts = atom.args.map((arg) => this.settle(arg));
      return parts.includes(false) ? false : parts.includes(undefined) ? undefined : true;
    }
    const value = this.withPins(atom);
    if (value.op === 'const') return value.value === 1n;
    if (!isComparison(atom)) return undefined;
    const related = this.related(atom, (one) => comparedIn(this.table, one));
    const context = keyOf(related);
    const possible = (holds: boolean) => {
      const key = `${holds ? '' : '-'}${atom.id}:${context}`;
      const answer = this.shared.answers.get(key) ?? mayHold(this.table, [{ atom, holds }, ...related]);
      this.shared.answers.set(key, answer);
      return answer;
    };
    if (!possible(false)) return true;
    return possible(true) ? undefined : false;
  }

  /** The conditions that share an unknown with `atom`, directly or through others. */
  private related(atom: Term, unknowns: (atom: Term) => readonly Term[]): Literal[] {
    if (unknowns(atom).length === 0) return [];
    this.literals ??= this.conditions.map((condition) => literalOf(this.table, condition));
    const reached = new Set(unknowns(atom));
    const found = new Set<Literal>();
    for (const unknown of reached) {
      for (const literal of this.literals) {
        const own = unknowns(literal.atom);
        if (!own.includes(unknown)) continue;
        found.add(literal);
        for (const other of own) reached.add(other);
      }
    }
    return [...found];
  }
}
