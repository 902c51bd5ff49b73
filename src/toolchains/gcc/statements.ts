import { binary, compare, constant, type Edge, type Expr, type Variable } from '../../program/index.js';
import {
  assumeNotNull,
  type Callee,
  type CType,
  copyBytes,
  fillBytes,
  integer,
  joinBits,
  offsetBy,
  range,
  repack,
  required,
  Unsupported,
  VOID,
} from '../c/index.js';
import { type Attributes, UNKNOWN_ATTRIBUTES } from './attributes.js';
import { internalFunction } from './internal-functions.js';
import { condition, type OperatorScope, readExpression } from './operators.js';
import {
  convertLanes,
  isAggregate,
  laneAs,
  laneOf,
  type Place,
  readPlace,
  type Value,
  widthsOf,
  writePlace,
} from './places.js';
import { isPlace, readOperand, readTerm, readValue, stringBytes, type Term } from './terms.js';

export interface StatementScope extends OperatorScope {
  readonly major: number;
  /** What the statement may do to memory, from its virtual operands. */
  readonly effect: Callee['effect'];
  /** The name of the function that a token calls, and whether this dump has its body. */
  readonly calleeOf: (token: string) => { readonly name: string; readonly isDefined: boolean };
  readonly noteCall: (name: string, callee: Callee) => void;
  readonly attributes: ReadonlyMap<string, Attributes>;
  readonly blockOfLabel: (label: string) => string;
}

const isCall = ({ tokens }: StatementScope) => {
  const at = Number(tokens.peek() === '*');
  return tokens.peek(at + 1) === '(' && /^\.[A-Z]|\d$/.test(tokens.peek(at));
};

const bytesOf = ({ type }: Place) => constant(required(type?.bits || undefined, 'an object of unknown size') / 8, 64);

/** AArch64 loads and stores arrays of vectors with their lanes interleaved in memory. */
function moveLanes(scope: StatementScope, target: Term | undefined, loads: boolean): void {
  const source = readTerm(scope);
  if (!target || !isPlace(target) || !isPlace(source)) throw new Unsupported('lanes outside memory');
  const [vectors, interleaved] = loads ? [target, source] : [source, target];
  const vector = vectors.type?.kind === 'array' ? vectors.type.element : VOID;
  if (vectors.type?.kind !== 'array' || vector.kind !== 'vector')
    throw new Unsupported('lanes outside an array of vectors');
  const [count, type] = [vectors.type.count, vector.element];
  const cell = ({ address }: Place, index: number): Place => ({
    address: offsetBy(address, (index * type.bits) / 8),
    type,
  });
  for (const index of range(widthsOf(vectors.type).length && count * vector.count)) {
    const [apart, together] = [
      cell(vectors, (index % count) * vector.count + Math.floor(index / count)),
      cell(interleaved, index),
    ];
    writePlace(
      scope.builder,
      loads ? apart : together,
      readPlace(scope.builder, loads ? together : apart, type, 'plain'),
      'plain',
    );
  }
}

/** The type of a callee's result, where the statement does not give it. */
function resultType(scope: StatementScope, name: string): CType {
  const bytes = /^__(?:atomic|sync)_(?!compare|bool)\w+_(\d+)$/.exec(name)?.[1];
  return bytes ? integer(8 * Number(bytes), false) : (scope.debug.functions.get(name)?.type() ?? VOID);
}

function readCall(scope: StatementScope, expected: CType | undefined): Value {
  const { tokens, builder } = scope;
  tokens.accept('*');
  const token = tokens.next();
  tokens.expect('(');
  const values = tokens.list(')', () => (tokens.peek().startsWith('"') ? readOperand(scope) : readValue(scope)));
  if (token.startsWith('.')) {
    // A result that is dropped has no type.
    const type = expected ?? integer(64, false);
    return { type, lanes: internalFunction(token.slice(1), scope.major)(values, type, scope) };
  }
  const { name: callee, isDefined } = scope.calleeOf(token);
  const type = expected ?? resultType(scope, callee);
  if (
    !isDefined &&
    [type, ...values.map((value) => value.type)].some(({ kind }) => !['int', 'pointer', 'void'].includes(kind))
  )
    throw new Unsupported('a call with floating-point or aggregate values');
  if (values.some((value) => value.real !== undefined))
    throw new Unsupported('a floating-point constant as an argument');
  const args = values.flatMap((value) => value.lanes);
  const widths = expected ? widthsOf(type) : [];
  const target = expected && builder.fresh(widths.reduce((sum, width) => sum + width));
  const { nonnull, returnsNonnull, allocates } = scope.attributes.get(callee) ?? UNKNOWN_ATTRIBUTES;
  scope.noteCall(callee.replace(/^__builtin_/, ''), {
    effect: scope.effect,
    argumentWidths: args.map((arg) => arg.width),
    resultWidth: target?.width,
    allocates,
  });
  if (!isDefined && !callee.startsWith('__builtin_'))
    for (const [position, value] of values.entries())
      if (nonnull[position] && value.type.kind === 'pointer' && laneOf(value).op === 'var')
        assumeNotNull(builder, laneOf(value));
  builder.emit({
    op: 'call',
    callee,
    args,
    kind: 'both',
    ...(target && { target }),
    ...(type.kind === 'pointer' && { pointer: true }),
  });
  if (target && returnsNonnull) assumeNotNull(builder, target);
  return { type, lanes: target ? repack([target], widths) : [] };
}

/** The right side of an assignment. */
export const readRightSide = (scope: StatementScope, expected: CType | undefined): Value =>
  isCall(scope) ? readCall(scope, expected) : readExpression(scope, expected);

function assignAggregate(scope: StatementScope, target: Place): void {
  const { tokens, builder } = scope;
  if (scope.order !== 'plain') throw new Unsupported('a volatile aggregate, whose accesses C leaves open');
  const size = bytesOf(target);
  if (tokens.accept('_Literal')) {
    tokens.skip();
    if (!tokens.peek().startsWith('"')) tokens.expect('{', '}');
  } else if (!tokens.peek().startsWith('"')) {
    const source = readTerm(scope);
    if (isPlace(source)) copyBytes(builder, target.address, source.address, size, false);
    else writePlace(builder, target, source, 'plain');
    return;
  }
  const text = tokens.peek().startsWith('"')
    ? stringBytes(tokens.next()).subarray(0, (target.type?.bits ?? 0) / 8)
    : [];
  fillBytes(builder, target.address, constant(0, 8), size);
  for (const [offset, byte] of text.entries())
    fillBytes(builder, offsetBy(target.address, offset), constant(byte, 8), constant(1, 64));
}

/** Each variable of an SSA name with the lane that it gets. */
function paired(target: Value, source: Value): [Variable, Expr][] {
  const lanes = convertLanes(source, target.type);
  return target.lanes.map((lane, index) => {
    if (lane.op !== 'var') throw new Unsupported('an assignment to a part of a value');
    return [lane, required(lanes[index], 'a missing lane')];
  });
}

function readAssignment(scope: StatementScope): void {
  const { tokens, builder } = scope;
  const target = readTerm(scope);
  if (!tokens.accept('={v}')) tokens.expect('=');
  if (/^\.(LOAD|STORE)_LANES$/.test(tokens.peek())) {
    const loads = tokens.next() === '.LOAD_LANES';
    tokens.expect('(');
    moveLanes(scope, target, loads);
    tokens.expect(')');
  } else if (!isPlace(target)) {
    for (const [lane, value] of paired(target, readRightSide(scope, target.type))) builder.assign(lane, value);
  } else if (target.type && isAggregate(target.type) && !isCall(scope)) assignAggregate(scope, target);
  else writePlace(builder, target, readRightSide(scope, target.type), scope.order);
}

function readPhi(scope: StatementScope): void {
  const { tokens, builder } = scope;
  const target = readOperand(scope);
  tokens.expect('=', '__PHI', '(');
  tokens.list(')', () => {
    const from = tokens.next();
    tokens.expect(':');
    for (const [lane, value] of paired(target, readOperand(scope))) builder.phi(from, lane, value);
  });
}

function readGoto({ tokens, builder }: StatementScope): Edge {
  tokens.expect('goto');
  if (!tokens.peek().startsWith('__BB')) throw new Unsupported('a computed jump');
  return builder.edge(tokens.next());
}

function readIf(scope: StatementScope): void {
  const { tokens, builder } = scope;
  tokens.expect('if', '(');
  const [left, operator, right] = [readOperand(scope), tokens.next(), readOperand(scope)];
  tokens.expect(')');
  const taken = readGoto(scope);
  tokens.expect(';', 'else');
  builder.end({ op: 'branch', condition: condition(operator, left, right), taken, otherwise: readGoto(scope) });
}

function readSwitch(scope: StatementScope): void {
  const { tokens, builder } = scope;
  const target = () => {
    tokens.expect(':');
    const edge = builder.edge(scope.blockOfLabel(tokens.next()));
    tokens.expect(';');
    return edge;
  };
  tokens.expect('switch', '(');
  const {
    type,
    lanes: [value = constant(0, 1)],
  } = readOperand(scope);
  tokens.expect(')', '{', 'default');
  const otherwise = target();
  while (tokens.accept('case')) {
    const low = laneAs(readOperand(scope), type);
    const high = tokens.accept('...') ? laneAs(readOperand(scope), type) : undefined;
    builder.leaveIf(
      high ? compare('ule', binary('sub', value, low), binary('sub', high, low)) : compare('eq', value, low),
      target(),
    );
  }
  builder.end({ op: 'jump', edge: otherwise });
}

function readReturn(scope: StatementScope, returnType: CType): void {
  scope.tokens.expect('return');
  const value =
    scope.tokens.peek() === ';' ? undefined : joinBits(convertLanes(readExpression(scope, returnType), returnType));
  scope.builder.end({ op: 'return', ...(value && { value }) });
}

/** Writes the statement at the cursor. */
export function readStatement(scope: StatementScope, returnType: CType): void {
  const { tokens, builder } = scope;
  const keyword = tokens.peek();
  if (keyword === '__asm__') throw new Unsupported('inline assembly');
  if (keyword === 'if') readIf(scope);
  else if (keyword === 'switch') readSwitch(scope);
  else if (keyword === 'goto') builder.end({ op: 'jump', edge: readGoto(scope) });
  else if (keyword === 'return') readReturn(scope, returnType);
  else if (tokens.peek(2) === '__PHI') readPhi(scope);
  else if (isCall(scope)) readCall(scope, undefined);
  else readAssignment(scope);
  tokens.expect(keyword === 'switch' ? '}' : ';');
}
