import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Counters } from '../../src/verify/terms/counters.js';
import { apply, BitView, substitution, TermTable } from '../../src/verify/terms/index.js';

/** Small enough to try every input. */
const WIDTH = 4;
const constants = fc.bigInt(0n, 15n);

function trees(operators, depth) {
  const leaf = fc.oneof(fc.constantFrom('x', 'y'), constants);
  if (depth === 0) return leaf;
  const below = trees(operators, depth - 1);
  return fc.oneof(leaf, fc.tuple(fc.constantFrom(...operators), below, fc.oneof(constants, below)));
}

const comparisons = (tree) => fc.tuple(fc.constantFrom('eq', 'ult', 'slt'), tree, tree);

function world() {
  const table = new TermTable();
  const termOf = (tree) => {
    if (typeof tree === 'string') return table.variable(tree, WIDTH);
    if (typeof tree === 'bigint') return table.constant(tree, WIDTH);
    const [op, ...args] = tree;
    return apply(table, op, ['eq', 'ult', 'slt'].includes(op) ? 1 : WIDTH, args.map(termOf));
  };
  const inputs = Array.from({ length: 256 }, (_, n) => {
    const at = substitution(table, [
      [termOf('x'), termOf(BigInt(n & 15))],
      [termOf('y'), termOf(BigInt(n >> 4))],
    ]);
    return (term) => at(term).value;
  });
  return { table, termOf, inputs };
}

describe('the view of bits', () => {
  const tree = trees(['and', 'or', 'xor', 'shl', 'lshr', 'ashr', 'add', 'sub', 'mul'], 2);

  it('gives one key only to terms that are equal wherever its conditions hold', () => {
    let joined = 0;
    fc.assert(
      fc.property(fc.array(comparisons(tree), { maxLength: 1 }), fc.array(tree, { minLength: 30 }), (known, some) => {
        const { termOf, inputs } = world();
        const conditions = known.map(termOf);
        const view = new BitView().given(conditions);
        const allowed = inputs.filter((at) => conditions.every((condition) => at(condition) === 1n));
        const first = new Map();
        for (const term of new Set(some.map(termOf))) {
          const twin = first.get(view.keyOf(term));
          if (!twin) first.set(view.keyOf(term), term);
          else expect(allowed.map((at) => at(term))).toEqual(allowed.map((at) => at(twin)));
          if (twin) joined++;
        }
      }),
      { seed: 1, numRuns: 400 },
    );
    expect(joined).toBeGreaterThan(20);
  });

  it('sees a word in its halves, and not in halves that overlap', () => {
    const { termOf } = world();
    const view = new BitView();
    const rebuilt = (mask) => view.keyOf(termOf(['add', ['shl', ['lshr', 'x', 2n], 2n], ['and', 'x', mask]]));
    expect(rebuilt(3n)).toBe(view.keyOf(termOf('x')));
    expect(rebuilt(7n)).not.toBe(view.keyOf(termOf('x')));
  });
});

describe('counters', () => {
  it('never settle a condition against enumeration, with wrap-around and remainders', () => {
    const comparison = comparisons(trees(['add', 'sub', 'mul', 'and', 'lshr', 'urem', 'udiv'], 2));
    const literal = fc.tuple(comparison, fc.boolean());
    let settled = 0;
    fc.assert(
      fc.property(fc.array(literal, { maxLength: 3 }), fc.array(comparison, { minLength: 5 }), (known, asked) => {
        const { table, termOf, inputs } = world();
        const literals = known.map(([tree, holds]) => ({ atom: termOf(tree), holds }));
        const allowed = inputs.filter((at) => literals.every(({ atom, holds }) => at(atom) === BigInt(holds)));
        const counters = new Counters(table, literals);
        for (const atom of asked.map(termOf).filter(({ op }) => op !== 'const')) {
          const answer = counters.settle(atom);
          if (answer === undefined || allowed.length === 0) continue;
          settled++;
          expect(allowed.every((at) => at(atom) === BigInt(answer))).toBe(true);
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
    expect(settled).toBeGreaterThan(100);
  });
});
