import type { Unknowns } from '../cpa/index.js';
import { type Answer, guess, solve } from '../solver/index.js';
import { apply, subterms, type Term } from '../terms/index.js';

type Range = readonly [low: bigint, high: bigint];

/** Small arguments are asked for first, because they may be trip counts that the replay has to go through. */
const SMALL: Range = [0n, 64n];
const INPUT_RANGES: readonly Range[] = [SMALL, [0n, 1n << 12n], [-64n, 0n], [0n, (1n << 16n) + 64n]];
const GUESSED_ALTERNATIVES = 3;

export type Inputs =
  Exclude<Answer, { status: 'sat' }> | (Extract<Answer, { status: 'sat' }> & { readonly met: number });

async function shrink({ table, inputs }: Unknowns, conditions: readonly Term[], found: ReadonlyMap<Term, bigint>) {
  const mentioned = subterms(conditions);
  // Unknowns of the other alternatives would only pin values that are better left seeded.
  let values: ReadonlyMap<Term, bigint> = new Map([...found].filter(([term]) => mentioned.has(term)));
  const numbers = inputs.filter((one) => one.width >= 32 && !table.pointers.has(one) && mentioned.has(one));
  const within = (input: Term, [low, high]: Range) =>
    apply(table, 'ult', 1, [table.offset(input, -low), table.constant(high - low, input.width)]);
  const fits = (input: Term, [low, high]: Range) =>
    BigInt.asUintN(input.width, (values.get(input) ?? 0n) - low) < high - low;
  if (numbers.length > 1 && !numbers.every((input) => fits(input, SMALL))) {
    const allSmall = await solve(table, [...conditions, ...numbers.map((input) => within(input, SMALL))]);
    if (allSmall.status === 'sat') return allSmall.values;
  }
  const kept: Term[] = [];
  for (const input of numbers) {
    for (const range of INPUT_RANGES) {
      const small = within(input, range);
      if (!fits(input, range)) {
        const smaller = await solve(table, [...conditions, ...kept, small]);
        if (smaller.status !== 'sat') continue;
        values = smaller.values;
      }
      kept.push(small);
      break;
    }
  }
  return values;
}

/** Values that meet all the conditions of one alternative, and its index. One query decides them all. */
export async function findInputs(
  unknowns: Unknowns,
  alternatives: readonly (readonly Term[])[],
  small = true,
): Promise<Inputs> {
  const { table } = unknowns;
  for (const [met, conditions] of alternatives.slice(0, GUESSED_ALTERNATIVES).entries()) {
    const values = guess(table, conditions);
    if (values) return { status: 'sat', met, values };
  }
  const yes = table.constant(1n, 1);
  const each = alternatives.map((conditions) => apply(table, 'and', 1, [yes, ...conditions]));
  // A flag for each tells which one the model meets, also where terms are uninterpreted.
  const flags = each.map((_, index) => table.variable(`alternative ${index}`, 1));
  const implied = each.map((all, index) => apply(table, 'or', 1, [table.not(flags[index] ?? yes), all]));
  const answer = await solve(table, [...implied, apply(table, 'or', 1, [table.not(yes), ...flags])]);
  if (answer.status !== 'sat') return answer;
  const met = flags.findIndex((flag) => answer.values.get(flag) === 1n);
  return {
    status: 'sat',
    met,
    values: small ? await shrink(unknowns, alternatives[met] ?? [], answer.values) : answer.values,
  };
}
