import { binary, compare, constant, type Expr, ite, not, opaque, resize } from '../../program/index.js';
import {
  absolute,
  BIT_FUNCTIONS,
  type Builder,
  equals,
  funnelShift,
  lookUp,
  maximum,
  memory,
  minimum,
  offsetBy,
  overflows,
  required,
  saturating,
  smallest,
  Unsupported,
  withConstant,
} from '../c/index.js';
import { laneOf, type Value } from './values.js';

/** Hints and debug information. */
export const WITHOUT_EFFECT =
  /@llvm\.(dbg\.|lifetime\.|experimental\.noalias\.|invariant\.|prefetch|donothing|sideeffect|fake\.use|x86\.sse2\.pause|aarch64\.hint)/;

const FLOAT_FUNCTIONS =
  /^(fmuladd|fma|sqrt|floor|ceil|trunc|rint|nearbyint|round|copysign|minnum|maxnum|sin|cos|pow|exp2?|log(2|10)?)$/;

/** `width` is that of the result. */
type Lanewise = (args: (position: number) => Expr, width: number, builder: Builder) => Expr;
type Pairwise = (a: Expr, b: Expr) => Expr;

const ASSOCIATIVE: Readonly<Record<string, Pairwise>> = {
  ...Object.fromEntries(
    (['add', 'mul', 'and', 'or', 'xor'] as const).map((op) => [op, (a: Expr, b: Expr) => binary(op, a, b)]),
  ),
  smin: (a, b) => minimum(a, b, true),
  smax: (a, b) => maximum(a, b, true),
  umin: (a, b) => minimum(a, b, false),
  umax: (a, b) => maximum(a, b, false),
};

const first: Lanewise = (arg) => arg(0);

const countZeros =
  (name: 'clz' | 'ctz'): Lanewise =>
  (arg, _width, builder) => {
    builder.assume(not(binary('and', arg(1), equals(arg(0), 0))));
    return BIT_FUNCTIONS[name](arg(0));
  };

const threeWay =
  (less: 'slt' | 'ult'): Lanewise =>
  (arg, width) =>
    ite(compare(less, arg(0), arg(1)), constant(-1, width), resize(compare('ne', arg(0), arg(1)), width));

const LANEWISE: Readonly<Record<string, Lanewise>> = {
  expect: first,
  'expect.with.probability': first,
  'threadlocal.address': first,
  'ssa.copy': first,
  ptrmask: (arg) => binary('and', arg(0), arg(1)),
  abs(arg, width, builder) {
    builder.assume(not(binary('and', arg(1), equals(arg(0), smallest(width)))));
    return absolute(arg(0));
  },
  fabs: (arg, width) => withConstant('and', arg(0), smallest(width) - 1n),
  ctpop: (arg) => BIT_FUNCTIONS.popcount(arg(0)),
  bswap: (arg) => BIT_FUNCTIONS.bswap(arg(0)),
  bitreverse: (arg) => BIT_FUNCTIONS.bitreverse(arg(0)),
  ctlz: countZeros('clz'),
  cttz: countZeros('ctz'),
  fshl: (arg) => funnelShift('left', arg(0), arg(1), arg(2)),
  fshr: (arg) => funnelShift('right', arg(0), arg(1), arg(2)),
  scmp: threeWay('slt'),
  ucmp: threeWay('ult'),
};

function maskedAccess(name: string, args: readonly Value[], builder: Builder): Expr[] {
  const writes = /store|scatter/.test(name);
  // Before LLVM 22, an alignment stood between the address and the mask.
  const [data, pointer, mask] = writes ? [args[0], args[1], args.at(-1)] : [args.at(-1), args[0], args.at(-2)];
  if (!data || !pointer || !mask) throw new Unsupported('too few arguments');
  const lanes = data.lanes.map((lane, index) => {
    const step = pointer.lanes.length > 1 ? 0 : lane.width / 8;
    const cell = memory(offsetBy(laneOf(pointer, index), index * step), lane.width);
    const result = builder.fresh(lane.width);
    builder.assign(result, lane);
    builder.when(laneOf(mask, index), () =>
      writes ? builder.store(cell, lane) : builder.assign(result, builder.load(cell)),
    );
    return result;
  });
  return writes ? [] : lanes;
}

/** The lanes of an intrinsic's result. `widths` are theirs, and `fullName` ends in the types that it is used at. */
export function intrinsic(
  builder: Builder,
  fullName: string,
  args: readonly Value[],
  widths: readonly number[],
): readonly Expr[] {
  const name = fullName.replace(/^llvm\./, '').replace(/\.(v\d+)?[ifp]\d.*/, '');
  const operand = (position: number) => required(args[position], 'too few arguments');
  const scalar = (position: number) => laneOf(operand(position));
  const each = (apply: Lanewise) =>
    widths.map((width, lane) => apply((at) => laneOf(operand(at), lane), width, builder));
  if (name === 'trap' || name === 'ubsantrap') {
    builder.trap();
    return [];
  }
  if (name === 'assume') {
    builder.assume(scalar(0));
    return [];
  }
  if (/^mem(cpy|move|set)(\.inline)?$/.test(name)) {
    const isVolatile = scalar(3);
    if (isVolatile.op !== 'const' || isVolatile.value)
      throw new Unsupported('a volatile copy, whose accesses C leaves open');
    builder.emit({ op: 'call', callee: name.replace('.inline', ''), args: [0, 1, 2].map(scalar), kind: 'both' });
    return [];
  }
  if (/^masked\.(load|store|gather|scatter)$/.test(name)) return maskedAccess(name, args, builder);
  if (FLOAT_FUNCTIONS.test(name))
    return each((arg, width) =>
      opaque(
        name,
        width,
        args.map((_, at) => arg(at)),
      ),
    );
  const reduce = name.startsWith('vector.reduce.')
    ? lookUp(ASSOCIATIVE, name.slice('vector.reduce.'.length))
    : undefined;
  if (reduce) return [operand(0).lanes.reduce((a, b) => builder.hold(reduce(a, b)))];
  const pairwise = lookUp(ASSOCIATIVE, name);
  if (pairwise) return each((arg) => pairwise(arg(0), arg(1)));
  const [, sign, op, form] = /^([su])(add|sub|mul)\.(sat|with\.overflow)$/.exec(name) ?? [];
  if (form === 'sat' && (op === 'add' || op === 'sub'))
    return each((arg) => saturating(op, arg(0), arg(1), sign === 's'));
  if (widths.length === 2 && (op === 'add' || op === 'sub' || op === 'mul'))
    return [binary(op, scalar(0), scalar(1)), overflows(op, scalar(0), scalar(1), sign === 's')];
  return each(required(lookUp(LANEWISE, name), `the intrinsic ${fullName}`));
}
