import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { evaluateOp } from '../../src/program/index.js';
import { Unknowns } from '../../src/verify/cpa/index.js';
import { findInputs } from '../../src/verify/prove/index.js';
import { guess, solve, solverVersion, stopSolver } from '../../src/verify/solver/index.js';
import { apply, Facts, substitution, TermTable } from '../../src/verify/terms/index.js';

const WIDTHS = [1, 8, 32, 64];
const BINARY = ['add', 'sub', 'mul', 'udiv', 'sdiv', 'urem', 'srem', 'and', 'or', 'xor', 'shl', 'lshr', 'ashr'];
const numbers = fc.oneof(
  fc.constantFrom(0n, 1n, -1n, 2n, 4n, 255n, 0xffffffffn, 1n << 31n, 1n << 63n),
  fc.bigInt(-(2n ** 64n), 2n ** 64n),
);

function trees(width, depth) {
  const leaf = fc.oneof(
    numbers.map((value) => ({ width, value: BigInt.asUintN(width, value) })),
    fc.constantFrom('x', 'y').map((name) => ({ width, name })),
  );
  if (depth === 0) return leaf;
  const below = (bits) => fc.constant(bits).chain(() => trees(bits, depth - 1));
  const node = (op, ...widths) => fc.tuple(...widths.map(below)).map((args) => ({ op, width, args }));
  const other = fc.constantFrom(...WIDTHS.filter((bits) => bits !== width));
  return fc.oneof(
    leaf,
    {
      weight: 3,
      arbitrary: fc.constantFrom(...BINARY, 'add', 'and', 'xor', 'or').chain((op) => node(op, width, width)),
    },
    {
      weight: 2,
      arbitrary: fc
        .tuple(other, fc.constantFrom('zext', 'sext'))
        .chain(([bits, op]) => node(bits > width ? 'trunc' : op, bits)),
    },
    node('ite', 1, width, width),
    {
      weight: width === 1 ? 6 : 0,
      arbitrary: fc
        .tuple(fc.constantFrom(...WIDTHS), fc.constantFrom('eq', 'ult', 'slt'))
        .chain(([bits, op]) => node(op, bits, bits)),
    },
  );
}

const anyTree = fc.constantFrom(...WIDTHS).chain((width) => trees(width, 4));

function valueOfTree(tree, values) {
  if (!tree.op) return tree.name ? BigInt.asUintN(tree.width, values[tree.name]) : tree.value;
  return evaluateOp(
    tree.op,
    tree.width,
    tree.args.map((arg) => valueOfTree(arg, values)),
    tree.args[0].width,
  );
}

function termOf(table, tree) {
  if (!tree.op) return tree.name ? table.variable(tree.name, tree.width) : table.constant(tree.value, tree.width);
  return apply(
    table,
    tree.op,
    tree.width,
    tree.args.map((arg) => termOf(table, arg)),
  );
}

const bindings = (table, values) =>
  WIDTHS.flatMap((width) =>
    Object.entries(values).map(([name, value]) => [table.variable(name, width), table.constant(value, width)]),
  );

describe('the normal form', () => {
  it('keeps the value of every expression', () => {
    fc.assert(
      fc.property(anyTree, fc.record({ x: numbers, y: numbers }), (tree, values) => {
        const table = new TermTable();
        expect(substitution(table, bindings(table, values))(termOf(table, tree))).toBe(
          table.constant(valueOfTree(tree, values), tree.width),
        );
      }),
      { seed: 1, numRuns: 4000 },
    );
  });

  it('gives one term for sums and shifts written in different ways', () => {
    const table = new TermTable();
    const [x, y] = ['x', 'y'].map((name) => table.variable(name, 32));
    const op = (name, a, b) => apply(table, name, 32, [a, b]);
    expect(op('add', op('add', x, y), op('mul', x, table.constant(7n, 32)))).toBe(
      op('add', y, op('shl', x, table.constant(3n, 32))),
    );
    expect(op('xor', op('xor', x, y), x)).toBe(y);
  });
});

describe('branch facts', () => {
  const operand = fc.record({ name: fc.constantFrom('x', 'y', 'z', undefined), offset: fc.bigInt(0n, 7n) });
  const comparison = fc.record({
    op: fc.constantFrom('eq', 'slt', 'ult'),
    holds: fc.boolean(),
    left: operand,
    right: operand,
  });
  const all = Array.from({ length: 512 }, (_, n) => ({ x: BigInt(n & 7), y: BigInt((n >> 3) & 7), z: BigInt(n >> 6) }));
  const holdsFor = ({ op, holds, left, right }, values) =>
    (evaluateOp(
      op,
      1,
      [left, right].map(({ name, offset }) => ((values[name] ?? 0n) + offset) % 8n),
      3,
    ) ===
      1n) ===
    holds;

  it('never settle a condition against enumeration, with wrap-around', () => {
    let settled = 0;
    fc.assert(
      fc.property(fc.array(comparison, { maxLength: 4 }), comparison, (known, asked) => {
        const table = new TermTable();
        const condition = ({ op, holds, left, right }) => {
          const args = [left, right].map(({ name, offset }) =>
            table.offset(name ? table.variable(name, 3) : table.constant(0n, 3), offset),
          );
          return holds ? apply(table, op, 1, args) : table.not(apply(table, op, 1, args));
        };
        const answer = known
          .reduce((facts, one) => facts.with(condition(one)), Facts.empty(table))
          .settle(condition(asked));
        if (answer === undefined) return;
        settled++;
        expect(
          all.filter((values) => known.every((one) => holdsFor(one, values)) && holdsFor(asked, values) !== answer),
        ).toEqual([]);
      }),
      { seed: 2, numRuns: 1500 },
    );
    expect(settled).toBeGreaterThan(300);
  });

  it('need the overflow guard of an unrolled loop', () => {
    const table = new TermTable();
    const [i, n] = ['i', 'n'].map((name) => table.variable(name, 32));
    const less = (a, b) => apply(table, 'slt', 1, [a, b]);
    const inLoop = Facts.empty(table).with(less(i, table.offset(n, -5n)));
    expect(inLoop.settle(less(table.offset(i, 5n), n))).toBeUndefined();
    expect(inLoop.with(less(table.offset(n, -5n), n)).settle(less(table.offset(i, 5n), n))).toBe(true);
  });
});

describe('a guess', () => {
  it('meets what is easy to meet, and gives overlapping reads the same bytes', () => {
    const table = new TermTable();
    const [x, version] = [table.variable('x', 32), table.variable('memory', 64)];
    const read = (width) =>
      table.node('read', width, [version, table.constant(0n, 64), table.constant(8n, 64)], 'heap');
    const less = (a, b) => apply(table, 'slt', 1, [a, b]);
    const values = guess(table, [less(table.constant(5n, 32), x), less(x, read(32))]);
    expect(values.get(x) > 5n && values.get(x) < values.get(read(32))).toBe(true);
    const differ = table.not(apply(table, 'eq', 1, [read(8), apply(table, 'trunc', 8, [read(32)])]));
    expect([guess(table, [differ]), guess(table, [less(x, read(32)), less(read(32), x)])]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

describe('Z3', () => {
  afterAll(stopSolver);

  it('gives every operation the meaning that concrete runs give it', async () => {
    const table = new TermTable();
    for (const values of fc.sample(fc.record({ x: numbers, y: numbers }), { seed: 3, numRuns: 4 })) {
      const differs = fc
        .sample(anyTree, { seed: Number(values.x & 255n), numRuns: 100 })
        .map((tree) =>
          table.not(
            apply(table, 'eq', 1, [termOf(table, tree), table.constant(valueOfTree(tree, values), tree.width)]),
          ),
        );
      const given = bindings(table, values).map((pair) => apply(table, 'eq', 1, pair));
      expect(await solve(table, [...given, apply(table, 'or', 1, differs)])).toEqual({ status: 'unsat' });
    }
  });

  it('finds a suspicion with no conditions feasible', async () => {
    const unknowns = new Unknowns({ parameters: [], blocks: [] });
    const never = unknowns.table.constant(0n, 1);
    expect(await findInputs(unknowns, [[never], [never], []])).toMatchObject({ status: 'sat', met: 2 });
  });

  it('finds the one input in 2^32, and loads again after a stop', async () => {
    await stopSolver();
    const table = new TermTable();
    const x = table.variable('x', 32);
    const answer = await solve(table, [apply(table, 'eq', 1, [table.scale(x, 7n), table.constant(0x12345678n, 32)])]);
    expect(BigInt.asUintN(32, answer.values.get(x) * 7n)).toBe(0x12345678n);
    expect(await solverVersion()).toMatch(/^Z3 \d/);
  });
});
