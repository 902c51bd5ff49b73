// Most questions that have an answer have one in small numbers, and a local search finds that before Z3 has loaded.
import { evaluateOp } from '../../program/index.js';
import { subterms, type Term, type TermTable } from '../terms/index.js';

const MOVES = 200;
const SMALL_VALUES = 24;
const OBJECT_SPACING = 1n << 20n;

type Values = Map<Term, bigint>;

const isUnknown = ({ op }: Term) => op === 'var' || op === 'read' || op === 'symbol' || op === 'opaque';

/** The value of every part. An unknown gets its wish, unless it has to agree with an earlier one. */
function evaluateAll(parts: readonly Term[], wishes: Values): Values {
  const values: Values = new Map();
  const settled = new Map<string, bigint>();
  const settle = (key: string, wish: bigint) => {
    if (!settled.has(key)) settled.set(key, wish);
    return settled.get(key) ?? wish;
  };
  const evaluate = (term: Term): bigint => {
    const { op, width, name } = term;
    const args = term.args.map((arg) => values.get(arg) ?? 0n);
    const wish = wishes.get(term) ?? 0n;
    switch (op) {
      case 'const':
        return term.value;
      case 'var':
      case 'symbol':
        return wish;
      case 'opaque':
        return settle(`${name} ${width} ${args}`, wish);
      case 'read': {
        const [version, object, address = 0n] = args;
        let value = 0n;
        for (let byte = 0n; byte < width / 8; byte++) {
          const key = `${name} ${version} ${object} ${BigInt.asUintN(64, address + byte)}`;
          value |= settle(key, (wish >> (8n * byte)) & 0xffn) << (8n * byte);
        }
        return value;
      }
      case 'sum':
        return args.reduce((total, arg, index) => total + arg * (term.factors[index] ?? 0n), term.value);
      case 'and':
      case 'or':
      case 'xor':
      case 'mul':
        return args.reduce((left, right) => evaluateOp(op, width, [left, right], width));
      default:
        return evaluateOp(op, width, args, term.args[0]?.width ?? width);
    }
  };
  for (const part of parts) values.set(part, BigInt.asUintN(part.width, evaluate(part)));
  return values;
}

/** Values of the unknowns for which the one-bit conditions all hold, if a few tries find some. They are repeatable. */
export function guess(table: TermTable, conditions: readonly Term[]): ReadonlyMap<Term, bigint> | undefined {
  const parts = [...subterms(conditions)].sort((a, b) => a.id - b.id);
  const unknowns = parts.filter(isUnknown);
  const versions = new Set(parts.flatMap(({ op, args }) => (op === 'read' ? args.slice(0, 1) : [])));
  const isAddress = (term: Term) => term.op === 'symbol' || table.pointers.has(term);
  const home = (term: Term) => BigInt(unknowns.indexOf(term) + 1) * (versions.has(term) ? 1n : OBJECT_SPACING);
  const wishes: Values = new Map(
    unknowns.map((term) => [term, isAddress(term) || versions.has(term) ? home(term) : 1n]),
  );
  const movable = conditions.map((one) =>
    [...subterms([one])].filter((part) => isUnknown(part) && !versions.has(part)),
  );
  let seed = 1;
  const dice = (sides: number) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return (seed >>> 8) % sides;
  };
  const failingIn = (values: Values) => movable.filter((_, index) => values.get(conditions[index] as Term) !== 1n);
  let values = evaluateAll(parts, wishes);
  let failing = failingIn(values);
  for (let move = 0; move < MOVES && failing.length > 0; move++) {
    const own = failing[dice(failing.length)] ?? [];
    const [term, other] = [own[dice(own.length)], own[dice(own.length)]];
    if (!term || !other) return undefined;
    const old = wishes.get(term) ?? 0n;
    const near = isAddress(other) ? 0n : (wishes.get(other) ?? 0n) + BigInt(dice(7));
    const options = isAddress(term)
      ? [0n, home(term), isAddress(other) ? (wishes.get(other) ?? 0n) : home(term)]
      : [0n, BigInt(dice(Math.min(4 + (move >> 2), SMALL_VALUES))), near % BigInt(2 * SMALL_VALUES)];
    wishes.set(term, options[dice(options.length)] ?? 0n);
    const next = evaluateAll(parts, wishes);
    if (failingIn(next).length <= failing.length) [values, failing] = [next, failingIn(next)];
    else wishes.set(term, old);
  }
  const found = unknowns.filter(({ op }) => op !== 'opaque').map((term) => [term, values.get(term) ?? 0n] as const);
  return failing.length === 0 ? new Map(found) : undefined;
}
