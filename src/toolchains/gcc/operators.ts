import {
  type BinaryOp,
  binary,
  type Comparison,
  compare,
  constant,
  type Expr,
  extract,
  ite,
  not,
  opaque,
  resize,
} from '../../program/index.js';
import {
  absolute,
  assumeMovable,
  type CType,
  equals,
  funnelShift,
  insertBits,
  isSigned,
  joinBits,
  lookUp,
  maximum,
  minimum,
  operate,
  pickLane,
  range,
  required,
  smallest,
  Unsupported,
  withConstant,
} from '../c/index.js';
import { elementOf, laneAs, laneOf, scalar, type Value, widthOf, widthsOf } from './places.js';
import { constantOf, loaded, readOperand, readTerm, type Scope } from './terms.js';
import { BOOLEAN, readType } from './type-names.js';

export interface OperatorScope extends Scope {
  /** Signed arithmetic wraps, as with `-fwrapv`. */
  readonly wraps: boolean;
}

/** An operation on its operands, for a result of this type. */
export type Operation = (args: readonly Value[], type: CType, scope: OperatorScope) => readonly Expr[];

export const argument = (args: readonly Value[], position: number): Value =>
  required(args[position], 'too few operands');

/** Applies `apply` to each lane, with every operand as wide as the result. */
export const lanewise =
  (apply: (arg: (position: number) => Expr, element: CType, scope: OperatorScope) => Expr): Operation =>
  (args, type, scope) =>
    widthsOf(type).map((_, lane) =>
      apply((at) => laneAs(argument(args, at), elementOf(type), lane), elementOf(type), scope),
    );

export const isTrue = (lane: Expr): Expr => (lane.width === 1 ? lane : not(equals(lane, 0)));

const FLOAT_NAMES: Partial<Record<BinaryOp, string>> = { add: 'fadd', sub: 'fsub', mul: 'fmul', udiv: 'fdiv' };

const arithmetic =
  (unsigned: BinaryOp, signed = unsigned): Operation =>
  (args, type, scope) =>
    lanewise((arg, element) => {
      if (element.kind === 'float') return opaque(FLOAT_NAMES[unsigned] ?? unsigned, element.bits, [arg(0), arg(1)]);
      const noWrap = isSigned(element) && !scope.wraps && args[0]?.type.kind !== 'pointer';
      return operate(scope.builder, isSigned(element) ? signed : unsigned, arg(0), arg(1), noWrap);
    })(args, type, scope);

const addition: Operation = (args, type, scope) => {
  const lanes = arithmetic('add')(args, type, scope);
  if (type.kind === 'pointer') for (const lane of lanes) assumeMovable(scope.builder, lane);
  return lanes;
};

const COMPARISONS: Readonly<Record<string, readonly [unsigned: Comparison, signed: Comparison]>> = {
  '==': ['eq', 'eq'],
  '!=': ['ne', 'ne'],
  '<': ['ult', 'slt'],
  '<=': ['ule', 'sle'],
  '>': ['ugt', 'sgt'],
  '>=': ['uge', 'sge'],
};

/** One bit for each lane. */
export function compareLanes(operator: string, a: Value, b: Value): Expr[] {
  const [unsigned, signed] = required(lookUp(COMPARISONS, operator), `the comparison ${operator}`);
  const { type } = a.real === undefined && a.lanes[0]?.op !== 'const' ? a : b;
  const element = elementOf(type);
  return widthsOf(type).map((_, lane) => {
    const [left, right] = [laneAs(a, element, lane), laneAs(b, element, lane)];
    if (element.kind === 'float') return opaque(`fcmp ${operator}`, 1, [left, right]);
    return compare(isSigned(element) ? signed : unsigned, left, right);
  });
}

/** Whole vectors are equal if all their lanes are. */
export const condition = (operator: string, a: Value, b: Value): Expr =>
  compareLanes(operator, a, b).reduce((all, lane) => binary(operator === '==' ? 'and' : 'or', all, lane));

export const select = (conditions: readonly Expr[], then: Value, otherwise: Value, type: CType): Expr[] =>
  widthsOf(type).map((_, lane) => {
    const chosen = required(conditions[conditions.length === 1 ? 0 : lane], 'a missing lane');
    return ite(isTrue(chosen), laneAs(then, elementOf(type), lane), laneAs(otherwise, elementOf(type), lane));
  });

export const blend: Operation = (args, type) =>
  select(argument(args, 0).lanes, argument(args, 1), argument(args, 2), type);

const highPart = lanewise((arg, element) => {
  const wide = (position: number) => resize(arg(position), 2 * element.bits, isSigned(element));
  if (element.bits > 64) throw new Unsupported('a product of more than 128 bits');
  return extract(binary('mul', wide(0), wide(1)), element.bits, element.bits);
});

/** Adds the terms of many narrow lanes to fewer wide ones. Only their sum is ever used, so their order is free. */
const accumulate =
  (term: (a: Expr, b: Expr) => Expr): Operation =>
  (args, type) => {
    const sums = [...argument(args, args.length - 1).lanes];
    for (const lane of argument(args, 0).lanes.keys()) {
      const [a, b] = [0, args.length - 2].map((at) => laneAs(argument(args, at), elementOf(type), lane));
      const sum = sums[lane % sums.length];
      if (a && b && sum) sums[lane % sums.length] = binary('add', sum, term(a, b));
    }
    return sums;
  };

const INFIX: Readonly<Record<string, Operation>> = {
  '+': addition,
  '-': arithmetic('sub'),
  '*': arithmetic('mul'),
  'w*': arithmetic('mul'),
  'w+': accumulate((a) => a),
  'h*': highPart,
  '/': arithmetic('udiv', 'sdiv'),
  '/[ex]': arithmetic('udiv', 'sdiv'),
  '%': arithmetic('urem', 'srem'),
  '&': arithmetic('and'),
  '|': arithmetic('or'),
  '^': arithmetic('xor'),
  '<<': arithmetic('shl'),
  '>>': arithmetic('lshr', 'ashr'),
  'r<<': lanewise((arg) => funnelShift('left', arg(0), arg(0), arg(1))),
  'r>>': lanewise((arg) => funnelShift('right', arg(0), arg(0), arg(1))),
};

const magnitude = lanewise((arg, element, { builder, wraps }) => {
  if (element.kind === 'float') return withConstant('and', arg(0), smallest(element.bits) - 1n);
  if (isSigned(element) && !wraps) builder.assume(not(equals(arg(0), smallest(arg(0).width))));
  return absolute(arg(0));
});

const extremum = (pick: typeof minimum) =>
  lanewise((arg, element) =>
    element.kind === 'float'
      ? opaque(pick.name, element.bits, [arg(0), arg(1)])
      : pick(arg(0), arg(1), isSigned(element)),
  );

/** Which narrow lane each wide one comes from. */
const HALVES: Readonly<Record<string, (lane: number, count: number) => number>> = {
  LO: (lane) => lane,
  HI: (lane, count) => count + lane,
  EVEN: (lane) => 2 * lane,
  ODD: (lane) => 2 * lane + 1,
};

function widening(name: string): Operation | undefined {
  const [, stem = '', half = ''] =
    /^(?:VEC_)?(UNPACK|WIDEN_(?:MULT|LSHIFT|PLUS|MINUS))_(LO|HI|EVEN|ODD)_EXPR$/.exec(name) ?? [];
  const source = lookUp(HALVES, half);
  const op = lookUp<BinaryOp>({ WIDEN_MULT: 'mul', WIDEN_LSHIFT: 'shl', WIDEN_PLUS: 'add', WIDEN_MINUS: 'sub' }, stem);
  if (!source) return undefined;
  return (args, type) =>
    widthsOf(type).map((_, lane, { length }) => {
      const wide = (position: number) => convert(argument(args, position), elementOf(type), source(lane, length));
      return op ? binary(op, wide(0), wide(1)) : wide(0);
    });
}

/** Those that are written before their operands. */
const PREFIX: Readonly<Record<string, Operation>> = {
  '~': lanewise((arg) => not(arg(0))),
  '-': lanewise((arg, element, { builder, wraps }) =>
    element.kind === 'float'
      ? withConstant('xor', arg(0), smallest(element.bits))
      : operate(builder, 'sub', constant(0, widthOf(element)), arg(0), isSigned(element) && !wraps),
  ),
  __ABS: magnitude,
  __ABSU: magnitude,
  __MIN: extremum(minimum),
  __MAX: extremum(maximum),
  __MULT_HIGHPART: highPart,
  COMPLEX_EXPR: (args, type) => args.map((part) => laneAs(part, elementOf(type))),
  VEC_COND_EXPR: blend,
  WIDEN_MULT_PLUS_EXPR: lanewise((arg) => binary('add', arg(2), binary('mul', arg(0), arg(1)))),
  WIDEN_MULT_MINUS_EXPR: lanewise((arg) => binary('sub', arg(2), binary('mul', arg(0), arg(1)))),
  DOT_PROD_EXPR: accumulate((a, b) => binary('mul', a, b)),
  SAD_EXPR: accumulate((a, b) => absolute(binary('sub', a, b))),
  VEC_PACK_TRUNC_EXPR: (args, type) =>
    args.flatMap((half) => half.lanes.map((_, lane) => convert(half, elementOf(type), lane))),
  __VEC_PERM(args) {
    const both = [...argument(args, 0).lanes, ...argument(args, 1).lanes];
    const mask = BigInt(both.length - 1);
    return argument(args, 2).lanes.map((index) =>
      pickLane(both, index.op === 'const' ? constant(index.value & mask, 64) : withConstant('and', index, mask)),
    );
  },
  __BIT_INSERT(args) {
    const [{ lanes }, part, low] = [argument(args, 0), joinBits(argument(args, 1).lanes), constantOf(args[2])];
    const size = lanes[0]?.width ?? 1;
    if ((low % size) + part.width > size) throw new Unsupported('an insertion across lanes');
    return lanes.map((lane, index) => (index === Math.floor(low / size) ? insertBits(lane, part, low % size) : lane));
  },
};

/** One lane of a cast. */
function convert(value: Value, to: CType, lane: number): Expr {
  const from = elementOf(value.type);
  if ((from.kind !== 'float' && to.kind !== 'float') || value.real !== undefined) return laneAs(value, to, lane);
  const toFloat =
    from.kind === 'float' ? (to.bits > from.bits ? 'fpext' : 'fptrunc') : isSigned(from) ? 'sitofp' : 'uitofp';
  const name = to.kind === 'float' ? toFloat : isSigned(to) ? 'fptosi' : 'fptoui';
  return opaque(name, widthOf(to), [laneOf(value, lane)]);
}

function readPrefixed(scope: OperatorScope, operation: Operation, expected: CType | undefined): Value {
  const { tokens } = scope;
  tokens.next();
  const close = lookUp({ '(': ')', '<': '>' }, tokens.peek());
  if (close) tokens.next();
  const operand = () => {
    const value = readOperand(scope);
    // A size in words, as in `32 (32 bits)`.
    if (tokens.peek() === '(') tokens.skip();
    return value;
  };
  const args = close ? tokens.list(close, operand) : [readOperand(scope)];
  const type = expected ?? argument(args, 0).type;
  return { type, lanes: operation(args, type, scope) };
}

function readSelection(scope: OperatorScope, conditions: readonly Expr[], expected: CType | undefined): Value {
  const then = readOperand(scope);
  scope.tokens.expect(':');
  const type = expected ?? then.type;
  return { type, lanes: select(conditions, then, readOperand(scope), type) };
}

/** The right side of an assignment that is no call. Without `expected`, its type is the one that its operands suggest. */
export function readExpression(scope: OperatorScope, expected: CType | undefined): Value {
  const { tokens } = scope;
  if (tokens.accept('(')) {
    const cast = readType(tokens, scope);
    tokens.expect(')');
    const value = readOperand(scope);
    return { type: cast, lanes: range(widthsOf(cast).length).map((lane) => convert(value, elementOf(cast), lane)) };
  }
  const name = tokens.peek().replace(/^\[(.*)\]$/, (_all, inner: string) => inner.toUpperCase());
  const prefixed = lookUp(PREFIX, name) ?? widening(name);
  if (prefixed) return readPrefixed(scope, prefixed, expected);
  const left =
    tokens.peek().startsWith('"') && tokens.peek(1) !== '['
      ? readOperand(scope)
      : loaded(scope, readTerm(scope, true, expected), expected);
  if (tokens.peek() === ';') return left;
  if (tokens.accept('?')) return readSelection(scope, left.lanes, expected);
  const operator = tokens.next();
  const right = readOperand(scope);
  if (lookUp(COMPARISONS, operator)) {
    if (tokens.accept('?')) return readSelection(scope, compareLanes(operator, left, right), expected);
    if (expected?.kind !== 'vector') return scalar(BOOLEAN, condition(operator, left, right));
    return {
      type: expected,
      lanes: compareLanes(operator, left, right).map((bit) => resize(bit, widthOf(expected.element), true)),
    };
  }
  const type = expected ?? left.type;
  return { type, lanes: required(lookUp(INFIX, operator), `the operator ${operator}`)([left, right], type, scope) };
}
