import {
  type BinaryOp,
  binary,
  type Comparison,
  compare,
  constant,
  type Expr,
  extract,
  type Order,
  opaque,
  resize,
} from '../../program/index.js';
import {
  ATOMIC_OPERATIONS,
  BIT_FUNCTIONS,
  type Builder,
  compareExchange,
  isSigned,
  lookUp,
  maximum,
  memory,
  minimum,
  type Overflowing,
  offsetBy,
  orderOf,
  overflows,
  required,
  Unsupported,
  update,
  withConstant,
} from '../c/index.js';
import { argument, blend, compareLanes, isTrue, lanewise, type Operation, select } from './operators.js';
import { elementOf, laneOf, type Value, widthOf, widthsOf } from './places.js';
import { constantOf } from './terms.js';

const scalarAt = (args: readonly Value[], position: number) => laneOf(argument(args, position));

/** The order is missing where the source used a `__sync` builtin. GCC 12 adds that builtin's address at the end. */
function orderAt(args: readonly Value[], position: number): Order {
  const order = args[position];
  return order && order.type.kind !== 'pointer' ? orderOf(laneOf(order)) : 'seq_cst';
}

/** The size of the object, from the name of the builtin that an internal function replaces. */
function widthFromBuiltin(args: readonly Value[]): number | undefined {
  const last = scalarAt(args, args.length - 1);
  const bytes = last.op === 'symbol' ? /_(\d+)$/.exec(last.name)?.[1] : undefined;
  return bytes === undefined ? undefined : 8 * Number(bytes);
}

/** Arguments: address, bit, whether the result is 0 or 1 rather than the masked word, order. */
const bitTest =
  (change: (old: Expr, mask: Expr) => Expr): Operation =>
  (args, type, { builder }) => {
    const width = widthFromBuiltin(args) ?? widthOf(argument(args, 2).type);
    const mask = builder.hold(binary('shl', constant(1, width), resize(scalarAt(args, 1), width)));
    const bit = binary('and', update(builder, scalarAt(args, 0), mask, change, orderAt(args, 3)), mask);
    return [resize(constantOf(args[2]) ? isTrue(bit) : bit, widthOf(type))];
  };

const ZERO_TESTS: readonly Comparison[] = ['eq', 'ne', 'slt', 'sle', 'sgt', 'sge'];

/** Arguments: comparison of the new value with zero, address, operand, order. */
const fetchAndCompare =
  (name: string): Operation =>
  (args, type, { builder }) => {
    const combine = required(lookUp(ATOMIC_OPERATIONS, name), `the atomic operation ${name}`);
    const operand = resize(scalarAt(args, 2), widthFromBuiltin(args) ?? scalarAt(args, 2).width);
    const old = update(builder, scalarAt(args, 1), operand, combine, orderAt(args, 3));
    const how = required(ZERO_TESTS[constantOf(args[0])], 'this comparison');
    return [resize(compare(how, combine(old, operand), constant(0, old.width)), widthOf(type))];
  };

/** Arguments: address, expected, desired, size with a flag for weak above it, both orders. */
const exchange: Operation = (args, _type, { builder }) => {
  const width = 8 * (constantOf(args[3]) % 256);
  const [expected, value] = [resize(scalarAt(args, 1), width), resize(scalarAt(args, 2), width)];
  const orders = { order: orderOf(scalarAt(args, 4)), failureOrder: orderOf(scalarAt(args, 5)) };
  const weak = constantOf(args[3]) >= 256;
  return compareExchange(builder, { address: scalarAt(args, 0), expected, value, weak, ...orders }).map((part) =>
    resize(part, width),
  );
};

/** Operands and result may each have a type of their own, so the exact result decides. */
const checked =
  (op: Overflowing): Operation =>
  (args, type) => {
    const element = elementOf(type);
    const [a, b, width] = [argument(args, 0), argument(args, 1), widthOf(element)];
    if ([a, b].every((each) => laneOf(each).width === width && isSigned(each.type) === isSigned(element)))
      return [binary(op, laneOf(a), laneOf(b)), resize(overflows(op, laneOf(a), laneOf(b), isSigned(element)), width)];
    if (Math.max(laneOf(a).width, laneOf(b).width, width) > 64) throw new Unsupported('an overflow check of 128 bits');
    const exact = binary(op, resize(laneOf(a), 128, isSigned(a.type)), resize(laneOf(b), 128, isSigned(b.type)));
    const result = resize(exact, width);
    return [result, resize(compare('ne', resize(result, 128, isSigned(element)), exact), width)];
  };

const reduction =
  (combine: (a: Expr, b: Expr, signed: boolean) => Expr): Operation =>
  (args, type, { builder }) => {
    if (type.kind === 'float') return [opaque('reduction', type.bits, argument(args, 0).lanes)];
    return [argument(args, 0).lanes.reduce((a, b) => builder.hold(combine(a, b, isSigned(type))))];
  };
const reductionBy = (op: BinaryOp) => reduction((a, b) => binary(op, a, b));

const bitFunction =
  (name: keyof typeof BIT_FUNCTIONS): Operation =>
  (args, type) =>
    argument(args, 0).lanes.map((lane) => resize(BIT_FUNCTIONS[name](lane), widthOf(elementOf(type))));

const average = (roundsUp: number) =>
  lanewise((arg, element) => {
    const wide = (position: number) => resize(arg(position), element.bits + 1, isSigned(element));
    return extract(withConstant('add', binary('add', wide(0), wide(1)), roundsUp), 1, element.bits);
  });

/** From `LT_EXPR` on, in the order of GCC's tree codes. */
const TREE_COMPARISONS = ['<', '<=', '>', '>=', undefined, '==', '!='];

/** Arguments: two vectors to compare, two to choose from, and the comparison's tree code. */
const compareAndBlend =
  (firstCode: number | undefined): Operation =>
  (args, type) => {
    const operator = required(
      TREE_COMPARISONS[constantOf(args[4]) - (firstCode ?? Number.NaN)],
      'this vector comparison',
    );
    return select(
      compareLanes(operator, argument(args, 0), argument(args, 1)),
      argument(args, 2),
      argument(args, 3),
      type,
    );
  };

/** Arguments: address, alignment, mask. */
function forEachMasked(
  args: readonly Value[],
  width: number,
  builder: Builder,
  access: (cell: ReturnType<typeof memory>, lane: number) => void,
): void {
  for (const [lane, enabled] of argument(args, 2).lanes.entries())
    builder.when(isTrue(enabled), () => access(memory(offsetBy(scalarAt(args, 0), (lane * width) / 8), width), lane));
}

const FUNCTIONS: Readonly<Record<string, Operation>> = {
  ATOMIC_COMPARE_EXCHANGE: exchange,
  ATOMIC_BIT_TEST_AND_SET: bitTest((old, mask) => binary('or', old, mask)),
  ATOMIC_BIT_TEST_AND_COMPLEMENT: bitTest((old, mask) => binary('xor', old, mask)),
  ATOMIC_BIT_TEST_AND_RESET: bitTest((old, mask) => binary('and', old, withConstant('xor', mask, -1))),
  ...Object.fromEntries(
    ['add', 'sub', 'and', 'or', 'xor'].map((op) => [`ATOMIC_${op.toUpperCase()}_FETCH_CMP_0`, fetchAndCompare(op)]),
  ),
  ADD_OVERFLOW: checked('add'),
  SUB_OVERFLOW: checked('sub'),
  MUL_OVERFLOW: checked('mul'),
  BUILTIN_EXPECT: lanewise((arg) => arg(0)),
  // Until the vectoriser decides, the loop as it was stands beside its if-converted copy.
  LOOP_VECTORIZED: (_args, type) => [constant(0, widthOf(type))],
  POPCOUNT: bitFunction('popcount'),
  PARITY: bitFunction('parity'),
  CLZ: bitFunction('clz'),
  CTZ: bitFunction('ctz'),
  FFS: bitFunction('ffs'),
  AVG_FLOOR: average(0),
  AVG_CEIL: average(1),
  REDUC_PLUS: reductionBy('add'),
  REDUC_AND: reductionBy('and'),
  REDUC_IOR: reductionBy('or'),
  REDUC_XOR: reductionBy('xor'),
  REDUC_MIN: reduction(minimum),
  REDUC_MAX: reduction(maximum),
  VCOND_MASK: blend,
  DIVMOD: (args, type) =>
    (isSigned(elementOf(type)) ? (['sdiv', 'srem'] as const) : (['udiv', 'urem'] as const)).map((op) =>
      binary(op, scalarAt(args, 0), scalarAt(args, 1)),
    ),
  MASK_LOAD(args, type, { builder }) {
    const lanes = widthsOf(type).map((width) => builder.fresh(width));
    for (const lane of lanes) builder.assign(lane, constant(0, lane.width));
    forEachMasked(args, elementOf(type).bits, builder, (cell, lane) =>
      builder.assign(required(lanes[lane], 'a missing lane'), builder.load(cell)),
    );
    return lanes;
  },
  MASK_STORE(args, _type, { builder }) {
    const data = argument(args, 3);
    forEachMasked(args, laneOf(data).width, builder, (cell, lane) => builder.store(cell, laneOf(data, lane)));
    return [];
  },
};

/** The tree code of `LT_EXPR`, which `.VCOND` prints as a number, by major version. */
const FIRST_COMPARISON_CODE: Readonly<Record<number, number>> = { 11: 108, 12: 108 };

/** `name` is without its dot. */
export function internalFunction(name: string, major: number): Operation {
  if (/^VCOND(U|EQ)?$/.test(name)) return compareAndBlend(FIRST_COMPARISON_CODE[major]);
  if (/^(FN?M[AS]|SQRT|COPYSIGN|FLOOR|CEIL)$/.test(name))
    return (args, type, scope) =>
      lanewise((arg, element) =>
        opaque(
          name,
          element.bits,
          args.map((_, at) => arg(at)),
        ),
      )(args, type, scope);
  return required(lookUp(FUNCTIONS, name), `the internal function .${name}`);
}
