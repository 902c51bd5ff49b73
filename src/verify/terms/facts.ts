import { type Literal, mayHold } from './differences.js';
import { apply, substitution } from './normal-form.js';
import type { Term, TermTable } from './term.js';

const isComparison = (term: Term) => term.op === 'eq' || term.op === 'slt';

/** A condition as a term without a leading not, and whether that term holds. */
export function literalOf(table: TermTable, condition: Term): Literal {
  return { atom: table.base(condition), holds: condition.value === 0n };
}

/** What is known on a path: an immutable set of conditions that answers cheap questions without a solver. */
export class Facts {
  private readonly answers = new Map<Term, boolean | undefined>();
  private readonly children = new Map<Term, Facts>();

  private constructor(
    private readonly table: TermTable,
    readonly conditions: readonly Term[],
    /** Answers by the literals that they rest on, shared by all paths. */
    private readonly shared: Map<string, boolean>,
  ) {}

  static empty(table: TermTable): Facts {
    return new Facts(table, [], new Map());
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
    if (!this.answers.has(atom)) this.answers.set(atom, this.settleAtom(atom));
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
    return this.settle(substitution(this.table, known)(same)) === true;
  }

  private settleAtom(atom: Term): boolean | undefined {
    if (this.conditions.includes(atom)) return true;
    if (this.conditions.includes(this.table.not(atom))) return false;
    if (atom.op === 'and') {
      const parts = atom.args.map((arg) => this.settle(arg));
      return parts.includes(false) ? false : parts.includes(undefined) ? undefined : true;
    }
    if (!isComparison(atom)) return undefined;
    const related = this.related(atom);
    const context = related.map((literal) => (literal.holds ? literal.atom.id : -literal.atom.id)).join();
    const possible = (holds: boolean) => {
      const key = `${holds ? '' : '-'}${atom.id}:${context}`;
      const answer = this.shared.get(key) ?? mayHold(this.table, [{ atom, holds }, ...related]);
      this.shared.set(key, answer);
      return answer;
    };
    if (!possible(false)) return true;
    return possible(true) ? undefined : false;
  }

  /** The comparisons that share an unknown with `atom`, directly or through others. */
  private related(atom: Term): Literal[] {
    const unknowns = (comparison: Term) =>
      comparison.args.filter((arg) => arg.op !== 'const').map((arg) => this.table.base(arg));
    const rest = new Map(
      this.conditions
        .map((condition) => literalOf(this.table, condition))
        .filter((literal) => isComparison(literal.atom))
        .map((literal) => [literal, unknowns(literal.atom)]),
    );
    const reached = new Set(unknowns(atom));
    const found: Literal[] = [];
    for (const unknown of reached) {
      for (const [literal, own] of rest) {
        if (!own.includes(unknown)) continue;
        rest.delete(literal);
        found.push(literal);
        for (const other of own) reached.add(other);
      }
    }
    return found;
  }
}
