import { apply, resized, substitution, subterms, type Term, type TermTable } from '../terms/index.js';

/** The variables of both programs. */
export type Values = ReadonlyMap<string, Term>;

/** What holds on every arrival at a pair of places. Each unknown stands for the low bits of one variable. */
export interface Invariant {
  readonly values: Values;
  readonly unknowns: ReadonlyMap<Term, string>;
}

const MAX_SPLITS = 6;
const NARROW_WIDTHS = [32, 16, 8];

const isComparison = ({ op }: Term) => op === 'eq' || op === 'slt';

/** Selects and flags have several spellings, so they are tried for each outcome of the comparisons in them. */
export function areEqual(table: TermTable, a: Term, b: Term, splits = MAX_SPLITS): boolean {
  if (a === b || splits === 0) return a === b;
  const [innermost] = [...subterms([a, b])].filter(isComparison).sort((x, y) => x.id - y.id);
  return [0n, 1n].every((value) => {
    const given = innermost && substitution(table, [[innermost, table.constant(value, 1)]]);
    return given && areEqual(table, given(a), given(b), splits - 1);
  });
}

/** Keeps what all arrivals agree on, and which variables are equal on each of them, at any width. */
export function generalise(table: TermTable, arrivals: readonly Values[], fresh: (width: number) => Term): Invariant {
  const [first = new Map<string, Term>(), ...others] = arrivals;
  const values = new Map<string, Term>();
  const unknowns = new Map<Term, string>();
  const classes = new Map<string, Term>();
  const keyOf = (terms: readonly Term[]) => terms.map(({ id }) => id).join();
  const low = (terms: readonly Term[], width: number) => terms.map((term) => resized(table, term, width));

  function termFor(name: string, terms: readonly Term[], width: number): Term {
    const known = classes.get(keyOf(terms));
    if (known) return known;
    const extension = (['zext', 'sext'] as const).find(
      (op) => width > 32 && low(terms, 32).every((term, at) => apply(table, op, width, [term]) === terms[at]),
    );
    if (extension) return apply(table, extension, width, [termFor(name, low(terms, 32), 32)]);
    const unknown = fresh(width);
    unknowns.set(unknown, name);
    for (const each of [width, ...NARROW_WIDTHS.filter((narrow) => narrow < width)]) {
      const key = keyOf(low(terms, each));
      if (!classes.has(key)) classes.set(key, resized(table, unknown, each));
    }
    return unknown;
  }

  const differing: [string, Term[], number][] = [];
  for (const [name, term] of first) {
    const rest = others.flatMap((other) => other.get(name) ?? []);
    if (rest.length < others.length) continue;
    if (rest.every((other) => other === term)) values.set(name, term);
    else differing.push([name, [term, ...rest], term.width]);
  }
  for (const [name, terms, width] of differing.sort((a, b) => b[2] - a[2]))
    values.set(name, termFor(name, terms, width));
  return { values, unknowns };
}

/** Whether the arrival is the invariant with some values for its unknowns. */
export function covers(table: TermTable, { values, unknowns }: Invariant, arrival: Values): boolean {
  const fill = substitution(
    table,
    [...unknowns].map(([unknown, name]) => [unknown, resized(table, arrival.get(name) ?? unknown, unknown.width)]),
  );
  return [...values].every(([name, term]) => fill(term) === arrival.get(name));
}
