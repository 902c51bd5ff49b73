import {
  binary,
  type Comparison,
  compare,
  constant,
  type Expr,
  ite,
  opaque,
  resize,
  symbol,
  variable,
} from '../../program/index.js';
import {
  assumeMovable,
  type Builder,
  elementAt,
  indeterminate,
  lookUp,
  offsetBy,
  operate,
  range,
  repack,
  required,
  type Tokens,
  truthValue,
  Unsupported,
} from '../c/index.js';
import { startsType, type Type, type Types } from './types.js';

/** A value of any type, as its scalars in order. */
export interface Value {
  readonly type: Type;
  readonly lanes: readonly Expr[];
}

/** Where an instruction or a constant is read. */
export interface Scope {
  readonly tokens: Tokens;
  readonly types: Types;
  readonly builder: Builder;
  /** Whether the address that this instruction computes is only used to access memory. */
  readonly isAccessed: boolean;
}

export const FLAGS: ReadonlySet<string> = new Set(
  'nsw nuw nusw exact disjoint nneg samesign inbounds fast nnan ninf nsz arcp contract afn reassoc'.split(' '),
);
const PREDICATES: readonly Comparison[] = ['eq', 'ne', 'ult', 'ule', 'ugt', 'uge', 'slt', 'sle', 'sgt', 'sge'];
const KEYWORD_VALUES = /^(true|false|null|undef|poison|zeroinitializer|splat|asm|blockaddress)$/;
const BOOLEAN: Type = { kind: 'int', bits: 1 };

export const laneOf = (value: Value, index = 0): Expr =>
  required(value.lanes[value.lanes.length === 1 ? 0 : index], 'a value that has too few parts');

export const laneVariable = (name: string, width: number, index: number, count: number) =>
  variable(count > 1 ? `${name}:${index}` : name, width);

export const variablesOf = (name: string, type: Type, types: Types) =>
  types.leaves(type).map(({ width }, index, all) => laneVariable(name, width, index, all.length));

export const unquote = (name: string): string =>
  name.startsWith('"') ? Buffer.from(unescapeBytes(name.slice(1, -1))).toString('utf8') : name;

export const unescapeBytes = (text: string): Uint8Array =>
  Buffer.from(
    text.replace(/\\(\\|[\dA-F]{2})/g, (_all, code: string) =>
      code === '\\' ? code : String.fromCharCode(Number.parseInt(code, 16)),
    ),
    'latin1',
  );

/** Skips words such as `noundef`, `align 4` and `range(i32 0, 8)`, and gives them. */
export function skipAttributes(tokens: Tokens, isEnd: (token: string) => boolean): string[] {
  const words: string[] = [];
  while (/^[a-z]/.test(tokens.peek()) && !isEnd(tokens.peek())) {
    const word = tokens.next();
    words.push(word);
    if (tokens.peek() === '(' || word === 'align' || word === 'cc') tokens.skip();
  }
  return words;
}

export const saysNonnull = (attributes: readonly string[]): boolean =>
  attributes.includes('nonnull') || attributes.includes('dereferenceable');

export const startsValue = (token: string): boolean =>
  KEYWORD_VALUES.test(token) || /^c"/.test(token) || Object.hasOwn(OPERATIONS, token);

/** A float is printed as the double of the same value. */
function floatBits(token: string, width: number): bigint {
  const view = new DataView(new ArrayBuffer(8));
  if (/^0x[HR][\dA-F]{4}$/.test(token)) return BigInt(`0x${token.slice(3)}`);
  if (/^0x[\dA-F]{1,16}$/.test(token)) view.setBigUint64(0, BigInt(token));
  else if (width <= 64 && /^-?\d+\.\d+e[-+]\d+$/.test(token)) view.setFloat64(0, Number(token));
  else throw new Unsupported(`the constant ${token}`);
  if (width === 64) return view.getBigUint64(0);
  view.setFloat32(0, view.getFloat64(0));
  return BigInt(view.getUint32(0));
}

function readScalar(token: string, type: Type): Expr {
  if (!('bits' in type)) throw new Unsupported(`unexpected '${token}'`);
  if (token.startsWith('@')) return symbol(unquote(token.slice(1)));
  if (type.kind === 'float') return constant(floatBits(token, type.bits), type.bits);
  const number = lookUp({ true: '1', false: '0', null: '0' }, token) ?? token;
  if (!/^-?\d{1,40}$/.test(number)) throw new Unsupported(`the constant ${token}`);
  return constant(BigInt(number), type.bits);
}

function readLanes(scope: Scope, type: Type): readonly Expr[] {
  const { tokens, types, builder } = scope;
  const token = tokens.next();
  const leaves = types.leaves(type);
  const parts = (close: string) => tokens.list(close, () => readTyped(scope)).flatMap((part) => part.lanes);
  if (token.startsWith('%')) return variablesOf(token, type, types);
  if (token === 'zeroinitializer') return leaves.map(({ width }) => constant(0, width));
  if (token === 'undef' || token === 'poison')
    return leaves.map(({ width }) => (builder.isReference ? indeterminate(width) : constant(0, width)));
  if (token === '[' || token === '{') return parts(token === '[' ? ']' : '}');
  if (token === '<') return parts('>');
  if (token === 'splat') {
    tokens.expect('(');
    const lanes = parts(')');
    return leaves.flatMap(() => lanes);
  }
  const operation = lookUp(OPERATIONS, token);
  if (!operation) return [readScalar(token, type)];
  const flags = tokens.acceptAll(FLAGS);
  const predicate = token === 'icmp' ? tokens.next() : undefined;
  tokens.expect('(');
  const { lanes } = tokens.nested(() =>
    operation({ ...scope, isAccessed: false }, { flags, predicate, isConstant: true }),
  );
  tokens.expect(')');
  return lanes;
}

export function readValue(scope: Scope, type: Type): Value {
  const lanes = readLanes(scope, type);
  const widths = scope.types.leaves(type).map((leaf) => leaf.width);
  if (lanes.map((lane) => lane.width).join() !== widths.join())
    throw new Unsupported('a value that does not fit its type');
  return { type, lanes };
}

export const readTyped = (scope: Scope): Value => readValue(scope, scope.types.read(scope.tokens));

/** A comma and a typed value. */
export function readNext(scope: Scope): Value {
  scope.tokens.expect(',');
  return readTyped(scope);
}

export interface Form {
  readonly flags: readonly string[];
  readonly predicate?: string | undefined;
  /** In a constant expression, every operand has its type before it. */
  readonly isConstant?: boolean;
}

type Operation = (scope: Scope, form: Form) => Value;

function lanewise(scope: Scope, { isConstant }: Form, apply: (a: Expr, b: Expr) => Expr): Value {
  const left = readTyped(scope);
  scope.tokens.expect(',');
  const right = isConstant ? readTyped(scope) : readValue(scope, left.type);
  return { type: left.type, lanes: left.lanes.map((lane, index) => apply(lane, laneOf(right, index))) };
}

const asCondition = ({ type, lanes }: Value): Value => ({
  type: type.kind === 'vector' ? { ...type, element: BOOLEAN } : BOOLEAN,
  lanes,
});

function conversion(convert: (lanes: readonly Expr[], widths: number[], builder: Builder) => Expr[]): Operation {
  return (scope) => {
    const { lanes } = readTyped(scope);
    scope.tokens.expect('to');
    const type = scope.types.read(scope.tokens);
    const widths = scope.types.leaves(type).map((leaf) => leaf.width);
    return { type, lanes: convert(lanes, widths, scope.builder) };
  };
}

const eachLane = (convert: (lane: Expr, width: number, builder: Builder) => Expr) =>
  conversion((lanes, [width = 0], builder) => lanes.map((lane) => convert(lane, width, builder)));

function elementPointer(scope: Scope, { flags }: Form): Value {
  const { tokens, types, builder } = scope;
  let type: Type = { kind: 'array', count: 0, element: types.read(tokens) };
  let value = readNext(scope);
  while (tokens.peek() === ',' && startsType(tokens.peek(1))) {
    const [base, index, within]: [Value, Value, Type] = [value, readNext(scope), type];
    const first = laneOf(index);
    const part = types.part(within, within.kind === 'struct' && first.op === 'const' ? Number(first.value) : 0);
    const lanes = range(Math.max(base.lanes.length, index.lanes.length)).map((lane) => {
      if (within.kind === 'struct') return offsetBy(laneOf(base, lane), part.offset);
      const position = resize(laneOf(index, lane), 64, true);
      if (within.kind === 'array' && within.count > 0 && position.op !== 'const')
        builder.assume(compare(scope.isAccessed ? 'ult' : 'ule', position, constant(within.count, 64)));
      return elementAt(laneOf(base, lane), position, types.layout(part.type).size);
    });
    value = {
      type: index.type.kind === 'vector' ? { ...index.type, element: { kind: 'pointer', bits: 64 } } : base.type,
      lanes,
    };
    type = part.type;
  }
  if (flags.includes('inbounds')) for (const lane of value.lanes) assumeMovable(builder, lane);
  return value;
}

const INTEGER_OPERATIONS = [
  'add',
  'sub',
  'mul',
  'udiv',
  'sdiv',
  'urem',
  'srem',
  'and',
  'or',
  'xor',
  'shl',
  'lshr',
  'ashr',
] as const;
const entries = <N extends string>(names: readonly N[], make: (name: N) => Operation) =>
  Object.fromEntries(names.map((name) => [name, make(name)]));

/** What may be both an instruction and a constant expression. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  ...entries(
    INTEGER_OPERATIONS,
    (op) => (scope, form) =>
      lanewise(scope, form, (a, b) =>
        form.isConstant ? binary(op, a, b) : operate(scope.builder, op, a, b, form.flags.includes('nsw')),
      ),
  ),
  ...entries(
    ['fadd', 'fsub', 'fmul', 'fdiv', 'frem'],
    (op) => (scope, form) => lanewise(scope, form, (a, b) => opaque(op, a.width, [a, b])),
  ),
  ...entries(['fptrunc', 'fpext', 'fptoui', 'fptosi', 'uitofp', 'sitofp'], (op) =>
    eachLane((lane, width) => opaque(op, width, [lane])),
  ),
  ...entries(['zext', 'sext', 'ptrtoint', 'ptrtoaddr', 'inttoptr'], (op) =>
    eachLane((lane, width) => resize(lane, width, op === 'sext')),
  ),
  // The front end reads a `_Bool` by truncating its byte.
  trunc: eachLane((lane, width, builder) =>
    width === 1 && lane.width === 8 ? truthValue(builder, lane) : resize(lane, width),
  ),
  bitcast: conversion(repack),
  getelementptr: elementPointer,
  icmp(scope, form) {
    const predicate = form.predicate ?? scope.tokens.next();
    const how = required(
      PREDICATES.find((known) => known === predicate),
      `the comparison ${predicate}`,
    );
    return asCondition(lanewise(scope, form, (a, b) => compare(how, a, b)));
  },
  fcmp(scope, form) {
    const predicate = scope.tokens.next();
    return asCondition(lanewise(scope, form, (a, b) => opaque(`fcmp ${predicate}`, 1, [a, b])));
  },
  select(scope) {
    const [condition, then, otherwise] = [readTyped(scope), readNext(scope), readNext(scope)];
    return {
      ...then,
      lanes: then.lanes.map((lane, index) => ite(laneOf(condition, index), lane, laneOf(otherwise, index))),
    };
  },
};
