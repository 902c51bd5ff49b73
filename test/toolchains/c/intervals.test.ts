// Too narrow an interval would hide the runs outside it, so random programs are run against theirs.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { binary, compare, constant, edgesOf, evaluateOp } from '../../../src/program/index.js';
import { storedValues } from '../../../src/toolchains/c/intervals.js';
import { loop, program, set, store, v, when } from '../../verify/build.js';

const NAMES = ['a', 'b', 'c'];
const MAX_BLOCKS = 200;
const OPS = ['add', 'sub', 'mul', 'and', 'or', 'xor', 'urem', 'srem', 'udiv', 'sdiv', 'shl', 'lshr', 'ashr'];

const name = fc.constantFrom(...NAMES);
const number = fc
  .oneof(fc.integer({ min: -9, max: 33 }), fc.constantFrom(255, 2 ** 31 - 1, -(2 ** 31)), fc.integer())
  .map((given) => BigInt.asUintN(32, BigInt(given)));
const atom = fc.oneof(
  name.map(v),
  number.map((given) => constant(given, 32)),
);
const { body } = fc.letrec((tie) => ({
  expr: fc.oneof(
    { maxDepth: 2 },
    atom,
    fc.tuple(fc.constantFrom(...OPS), tie('expr'), atom).map((parts) => binary(...parts)),
    fc
      .tuple(fc.constantFrom('sext', 'zext'), tie('expr'))
      .map(([op, inner]) => ({ op, width: 32, args: [{ op: 'trunc', width: 8, args: [inner] }] })),
  ),
  test: fc.oneof(
    { maxDepth: 1 },
    fc.tuple(fc.constantFrom('eq', 'ne', 'slt', 'sle', 'ult', 'ule'), atom, atom).map((parts) => compare(...parts)),
    fc.tuple(fc.constantFrom('and', 'or', 'xor'), tie('test'), tie('test')).map((parts) => binary(...parts)),
  ),
  item: fc.oneof(
    { maxDepth: 2 },
    tie('expr').map((value) => store('s', value)),
    fc.tuple(name, tie('expr')).map((parts) => set(...parts)),
    fc.tuple(tie('test'), tie('body'), tie('body')).map((parts) => when(...parts)),
    fc.tuple(tie('test'), tie('body')).map((parts) => loop(...parts)),
  ),
  body: fc.array(tie('item'), { maxLength: 3 }).map((items) => [...items, ...NAMES.map((each) => store('s', each))]),
}));

/** Each store of one run, with its value. */
function* storesOf({ blocks }, inputs) {
  const values = new Map(NAMES.map((each, at) => [each, inputs[at]]));
  const evaluate = (expr) => {
    if (expr.op === 'const') return expr.value;
    if (expr.op === 'var') return values.get(expr.name);
    return evaluateOp(expr.op, expr.width, expr.args.map(evaluate), expr.args[0].width);
  };
  for (let [block, left] = [blocks[0], MAX_BLOCKS]; block && left > 0; left--) {
    for (const statement of block.statements)
      if (statement.op === 'store') yield [statement, BigInt.asIntN(32, evaluate(statement.value))];
      else values.set(statement.target.name, evaluate(statement.value));
    const { end } = block;
    block = blocks[edgesOf(end)[end.op === 'branch' && !evaluate(end.condition) ? 1 : 0]?.to];
  }
}

it('gives each store an interval that holds what it stores', () => {
  const runs = fc.array(fc.tuple(number, number, number), { minLength: 8, maxLength: 8 });
  const property = fc.property(body, runs, (items, inputs) => {
    const code = program(items);
    const intervals = storedValues(code, () => undefined);
    const outside = inputs
      .flatMap((each) => [...storesOf(code, each)])
      .filter(([statement, value]) => value < intervals.get(statement)[0] || value > intervals.get(statement)[1]);
    expect(outside).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
