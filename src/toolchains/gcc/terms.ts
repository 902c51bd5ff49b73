import { binary, compare, constant, type Order, symbol } from '../../program/index.js';
import {
  assumeMovable,
  type Builder,
  CHARACTER,
  type CType,
  elementAt,
  integer,
  lookUp,
  memberOf,
  pointerTo,
  repack,
  required,
  sliceLanes,
  type Tokens,
  truthValue,
  Unsupported,
  VOID,
} from '../c/index.js';
import {
  convertLanes,
  elementOf,
  laneAs,
  laneOf,
  type Place,
  placeWithin,
  readPlace,
  scalar,
  type Value,
  widthsOf,
} from './places.js';
import { ADDRESS, plainName, readType, type TypeContext } from './type-names.js';

export type Term = Value | Place;

/** Where one statement is read. */
export interface Scope extends TypeContext {
  readonly tokens: Tokens;
  readonly builder: Builder;
  readonly order: Order;
  /** An SSA name or a declaration. `isDefault` marks the value that a name has on entry. */
  readonly resolve: (token: string, isDefault: boolean) => Term;
  /** The symbol of a string literal. */
  readonly literal: (bytes: Uint8Array) => string;
}

const INDEX = integer(64, true);

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v', a: '\x07' };

export function stringBytes(quoted: string): Uint8Array {
  const decode = (_all: string, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (lookUp(ESCAPES, code) ?? code);
  return Buffer.from(quoted.slice(1, -1).replace(/\\(x[\da-f]{2}|.)/g, decode), 'latin1');
}

export const isPlace = (term: Term): term is Place => 'address' in term;

/** The value of a term, loaded if it is in memory. */
export function loaded({ builder, order }: Scope, term: Term, expected?: CType): Value {
  return isPlace(term)
    ? readPlace(builder, term, required(term.type ?? expected, 'an object of unknown type'), order)
    : term;
}

export const readValue = (scope: Scope, expected?: CType): Value => loaded(scope, readTerm(scope), expected);

function readTypeIn(scope: Scope, open: string, close: string): CType {
  const { tokens } = scope;
  tokens.expect(open);
  const type = readType(tokens, scope);
  // An alignment may follow.
  if (tokens.accept(',')) tokens.next();
  tokens.expect(close);
  return type;
}

function readNumber(token: string): Value {
  if (/^-?\d+\.\d+(e[-+]\d+)?$/.test(token))
    return { type: { kind: 'float', bits: 64 }, lanes: [], real: Number(token) };
  const [, digits, unsigned, long] = /^(-?\d{1,40}|0x[\da-f]{1,32})(u)?(l{1,2}|B)?$/.exec(token) ?? [];
  const value = BigInt(required(digits, `the constant ${token}`));
  const needed = [32, 64].find((bits) => value === (unsigned ? BigInt.asUintN : BigInt.asIntN)(bits, value)) ?? 128;
  const bits = Math.max(needed, long ? 64 : 32);
  return scalar(integer(bits, !unsigned), constant(value, bits));
}

/** `{ 1, 2 }`, or vectors that are joined. Lanes that are not given are zero. */
function readConstructor(scope: Scope, type: CType, close: string): Value {
  const element = elementOf(type);
  const parts = scope.tokens.list(close, () => readValue(scope));
  const given = parts.flatMap((part) => (part.type.kind === 'vector' ? part.lanes : [laneAs(part, element)]));
  return { type, lanes: widthsOf(type).map((width, index) => given[index] ?? constant(0, width)) };
}

function readLiteral(scope: Scope): Value {
  const type = readTypeIn(scope, '(', ')');
  if (scope.tokens.accept('{')) return readConstructor(scope, type, '}');
  if (!scope.tokens.accept('__complex__')) return { type, lanes: convertLanes(readValue(scope), type) };
  scope.tokens.expect('(');
  return readConstructor(scope, type, ')');
}

/** What `pointer` leads to, as an object of `type`. */
function dereference(pointer: Value, type = pointer.type.kind === 'pointer' ? pointer.type.to() : undefined): Place {
  const named = pointer.type.kind === 'pointer' && pointer.type.aliasesAll ? CHARACTER : type;
  return { address: laneOf(pointer), type, lvalue: named && { type: named, offset: 0 } };
}

/** `(T *) base + offset + index * step`, of the type of the base. */
function readAddress(scope: Scope, close: string): Value {
  const { tokens } = scope;
  const base = readOperand(scope);
  let address = laneAs(base, INDEX);
  while (tokens.accept('+')) {
    const term = laneAs(readOperand(scope), INDEX);
    const scaled = tokens.accept('*') ? binary('mul', term, laneAs(readOperand(scope), INDEX)) : term;
    address = binary('add', address, scaled);
  }
  tokens.expect(close);
  return scalar(base.type, address);
}

/** A value that takes no load. GCC 11 prints the address of a string without `&`. */
export function readOperand(scope: Scope): Value {
  const isString = scope.tokens.peek().startsWith('"');
  const term = readTerm(scope, false);
  if (!isPlace(term)) return term;
  if (!isString) throw new Unsupported('memory where a value is expected');
  return scalar(ADDRESS, term.address);
}

function readBitFieldReference(scope: Scope): Term {
  const { tokens } = scope;
  const type = readTypeIn(scope, '<', '>');
  tokens.expect('(');
  const [whole, ...numbers] = tokens.list(')', () => readTerm(scope));
  const [bits = 0, offset = 0] = numbers.map((term) => constantOf(loaded(scope, term)));
  if (!whole || (isPlace(whole) && whole.field)) throw new Unsupported('bits of a bit-field');
  if (!isPlace(whole)) {
    let end = offset;
    const widths = type.kind === 'vector' ? widthsOf(type) : [bits];
    const lanes = widths.map((width) => {
      end += width;
      return sliceLanes(whole.lanes, end - width, width);
    });
    return { type, lanes: convertLanes({ type, lanes }, type) };
  }
  if (offset % 8 === 0 && bits === type.bits) return placeWithin(whole, offset / 8, type);
  return {
    ...whole,
    type,
    field: { bits, offset, start: offset - (offset % 8), end: 8 * Math.ceil((offset + bits) / 8) },
  };
}

export function constantOf(value: Value | undefined): number {
  const lane = value?.lanes[0];
  if (lane?.op !== 'const') throw new Unsupported('an argument that is not a constant');
  return Number(lane.value);
}

function readViewConversion(scope: Scope): Term {
  const type = readTypeIn(scope, '<', '>');
  scope.tokens.expect('(');
  const inner = readTerm(scope);
  scope.tokens.expect(')');
  if (isPlace(inner)) return { ...inner, type };
  if (type.kind === 'int' && type.precision === 1)
    return scalar(type, truthValue(scope.builder, laneAs(inner, integer(8, false))));
  const isScalar = type.kind !== 'vector' && inner.lanes.length === 1;
  return { type, lanes: isScalar ? convertLanes(inner, type) : repack(inner.lanes, widthsOf(type)) };
}

const complexPart =
  (index: number) =>
  (scope: Scope): Term => {
    const whole = readTerm(scope);
    const type = elementOf(required(whole.type, 'an object of unknown type'));
    return isPlace(whole) ? placeWithin(whole, (index * type.bits) / 8, type) : scalar(type, laneOf(whole, index));
  };

/** By the token that starts them, which has been read. */
const FORMS: Readonly<Record<string, (scope: Scope) => Term>> = {
  _Literal: readLiteral,
  __BIT_FIELD_REF: readBitFieldReference,
  __VIEW_CONVERT: readViewConversion,
  __real: complexPart(0),
  __imag: complexPart(1),
  __MEM(scope) {
    const type = readTypeIn(scope, '<', '>');
    scope.tokens.expect('(');
    return dereference(readAddress(scope, ')'), type);
  },
  MEM(scope) {
    const type = scope.tokens.peek() === '<' ? readTypeIn(scope, '<', '>') : undefined;
    scope.tokens.expect('[');
    return dereference(readAddress(scope, ']'), type);
  },
  '&'(scope) {
    const place = readTerm(scope, false);
    if (!isPlace(place) || place.field) throw new Unsupported('the address of a value');
    assumeMovable(scope.builder, place.address);
    return scalar(pointerTo(place.type ?? VOID), place.address);
  },
  // Before a declaration, a star marks a name that the assembler gets as it stands.
  '*'(scope) {
    const term = scope.resolve(scope.tokens.next(), scope.tokens.accept('(D)'));
    return isPlace(term) ? term : dereference(term);
  },
};

function readPrimary(scope: Scope): Term {
  const { tokens } = scope;
  if (tokens.peek() === '(') {
    const type = readTypeIn(scope, '(', ')');
    return { type, lanes: convertLanes(readOperand(scope), type) };
  }
  const token = tokens.next();
  const form = lookUp(FORMS, token);
  if (form) return form(scope);
  if (token.startsWith('"')) return { address: symbol(scope.literal(stringBytes(token))), type: undefined };
  if (!/^-?\d/.test(token)) return scope.resolve(token, tokens.accept('(D)'));
  tokens.accept('(OVF)');
  return readNumber(token);
}

function member(place: Place, token: string): Place {
  const name = plainName(token);
  // The members of an anonymous struct or union count as those of its owner.
  if (name === '') return place;
  const { offset, type, field } = memberOf(place.type ?? VOID, name);
  return field ? { ...place, type, field: { ...field, offset } } : placeWithin(place, offset / 8, type);
}

function element(scope: Scope, place: Place, isAccessed: boolean, expected: CType | undefined): Place {
  const { type, lvalue } = place;
  const index = laneAs(readOperand(scope), INDEX);
  scope.tokens.expect(']');
  const item = type ? ('element' in type ? type.element : undefined) : expected;
  if (!item?.bits) throw new Unsupported('an array whose elements have no known size');
  if (type?.kind === 'array' && type.count > 0 && index.op !== 'const')
    scope.builder.assume(compare(isAccessed ? 'ult' : 'ule', index, constant(type.count, 64)));
  const address = elementAt(place.address, index, item.bits / 8);
  assumeMovable(scope.builder, address);
  const skipped = index.op === 'const' ? (Number(BigInt.asIntN(64, index.value)) * item.bits) / 8 : 0;
  return { address, type: item, lvalue: lvalue && { ...lvalue, offset: lvalue.offset + skipped } };
}

/** An operand or a reference to memory. `expected` is the element type of a table that has no declaration. */
export function readTerm(scope: Scope, isAccessed = true, expected?: CType): Term {
  const { tokens } = scope;
  let term = tokens.nested(() => readPrimary(scope));
  for (;;) {
    if (!isPlace(term) && tokens.accept('->')) term = member(dereference(term), tokens.next());
    else if (isPlace(term) && /^\.[^.]/.test(tokens.peek())) term = member(term, tokens.next().slice(1));
    else if (isPlace(term) && tokens.accept('[')) term = element(scope, term, isAccessed, expected);
    else return term;
  }
}
