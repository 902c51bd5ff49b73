import {
  binary,
  compare,
  constant,
  type Expr,
  ite,
  not,
  opaque,
  type Program,
  rewriteStatement,
  rewriteTerminator,
  symbol,
} from '../../program/index.js';
import { type Fact, onlyBase, parameterOf, transform } from './addresses.js';
import { equals, withConstant } from './arithmetic.js';
import type { Builder } from './builder.js';
import type { Content, CParameter, DataObject } from './dump.js';
import { required, Unsupported } from './limits.js';
import type { Access } from './locals.js';
import type { Role } from './roles.js';
import { type CType, pathTo } from './types.js';

export interface Objects {
  readonly objectOf: (symbol: string) => DataObject | undefined;
  readonly roleOf: (symbol: string) => Role;
  readonly parameters: readonly CParameter[];
}

/** An access below this address goes through a null pointer. */
const NULL_PAGE = 4096;

export function cellAt({ bytes, pointers }: Content, offset: number, width: number): Expr {
  const pointer = pointers.get(offset);
  if (pointer && width === 64) return pointer;
  if ([...pointers.keys()].some((at) => at < offset + width / 8 && offset < at + 8))
    return opaque('a part of an address', width, []);
  const cell = bytes.subarray(offset, offset + width / 8);
  return constant(
    cell.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n),
    width,
  );
}

/** A search tree over the table's aligned cells. */
function readTable(builder: Builder, content: Content, position: Expr, width: number): Expr {
  const [offset, step] = [builder.hold(position), width / 8];
  const among = (from: number, to: number): Expr => {
    if (to - from <= 1) return cellAt(content, from * step, width);
    const middle = Math.floor((from + to) / 2);
    return ite(compare('ult', offset, constant(middle * step, 64)), among(from, middle), among(middle, to));
  };
  const cell = among(0, Math.floor(content.bytes.length / step));
  if (step === 1) return cell;
  const aligned = equals(withConstant('and', offset, step - 1), 0);
  return ite(aligned, cell, opaque('an unaligned read of a constant', width, [offset]));
}

function readConstant(access: Access, base: string, fact: Fact, object: DataObject, builder: Builder): void {
  if (access.op !== 'load') throw new Unsupported(`a write to the constant ${base}`);
  const { address, width } = access.location;
  if (!object.defined) {
    builder.emit({ ...access, location: { ...access.location, space: 'constants', sharing: 'constant' } });
    return;
  }
  const content = required(object.content(), `the content of ${base}`);
  const value =
    fact.offset === undefined
      ? readTable(builder, content, binary('sub', address, symbol(base)), width)
      : cellAt(content, Number(fact.offset), width);
  builder.assign(access.target, value);
}

function labelOf(base: string, fact: Fact, width: number, objects: Objects): string | undefined {
  const parameter = objects.parameters[parameterOf(base) ?? -1];
  if (!parameter && parameterOf(base) !== undefined) return undefined;
  const path = (type: CType | undefined) =>
    type && fact.offset !== undefined && fact.offset >= 0n ? pathTo(type, 8 * Number(fact.offset), width) : '';
  if (!parameter) {
    const type = objects.objectOf(base)?.type;
    return base + (path(type) || (type?.kind === 'array' ? '[…]' : ''));
  }
  const within = path(parameter.type?.kind === 'pointer' ? parameter.type.to() : undefined);
  if (within.startsWith('.')) return `${parameter.label}->${within.slice(1)}`;
  return fact.offset === 0n ? `*${parameter.label}` : `${parameter.label}[…]`;
}

/** An access that may lead to one of several objects goes the way of the one that its address lies in. */
function resolveAmong(access: Access, { bases, loose }: Fact, objects: Objects, builder: Builder): void {
  const special = bases.filter((base) => objects.roleOf(base) !== 'shared');
  let elsewhere: Expr = constant(1, 1);
  for (const base of special) {
    const size = required(objects.objectOf(base)?.size, `a pointer that may lead to ${base}`);
    const inside = builder.hold(
      compare('ult', binary('sub', access.location.address, symbol(base)), constant(size, 64)),
    );
    if (access.op === 'load' || objects.roleOf(base) !== 'constant')
      builder.when(inside, () => resolveAccess(access, { bases: [base] }, objects, builder));
    elsewhere = binary('and', elsewhere, not(inside));
  }
  if (special.length === 0) builder.emit(access);
  else if (loose || special.length < bases.length) builder.when(elsewhere, () => builder.emit(access));
  else builder.assume(not(elsewhere));
}

function resolveAccess(access: Access, fact: Fact | undefined, objects: Objects, builder: Builder): void {
  const { address, width, sharing } = access.location;
  const base = onlyBase(fact);
  if (!sharing && (!fact || fact.loose)) builder.assume(compare('uge', address, constant(NULL_PAGE, 64)));
  if (!fact || base === undefined || sharing) {
    resolveAmong(access, fact && !sharing ? fact : { bases: [] }, objects, builder);
    return;
  }
  const object = objects.objectOf(base);
  const room = (object?.size ?? Number.NaN) - width / 8;
  if (room >= 0 && (fact.offset === undefined || fact.offset < 0n || fact.offset > room))
    builder.assume(compare('ule', binary('sub', address, symbol(base)), constant(room, 64)));
  const role = objects.roleOf(base);
  if (role === 'rewritten') throw new Unsupported(`the static ${base}, which the compiler has replaced`);
  if (role === 'constant' && object) readConstant(access, base, fact, object, builder);
  else if (role !== 'unread') {
    const own = role === 'thread' && { space: `thread-local ${base}`, sharing: role };
    const label = labelOf(base, fact, width, objects) ?? access.label;
    builder.emit({ ...access, location: { ...access.location, ...own }, label });
  }
}

/** Each stage has its own name for a string literal, so it is named after its content. */
function nameLiterals(expr: Expr, objects: Objects): Expr {
  if ('args' in expr) return { ...expr, args: expr.args.map((arg) => nameLiterals(arg, objects)) };
  const object = expr.op === 'symbol' ? objects.objectOf(expr.name) : undefined;
  const bytes = object?.literal ? object.content()?.bytes : undefined;
  return bytes ? symbol(JSON.stringify(Buffer.from(bytes).toString('latin1').split('\0')[0])) : expr;
}

/** Reads constants, keeps accesses within their objects, and names what each access touches. */
export function resolveObjects(program: Program, objects: Objects, isReference: boolean): Program {
  const resolved = transform(program, {
    name: 'object',
    isReference,
    statement(statement, builder, factOf) {
      if ('location' in statement) resolveAccess(statement, factOf(statement.location.address), objects, builder);
      else if (statement.op !== 'assume' || !isTrue(statement.condition)) builder.emit(statement);
    },
  });
  const rewrite = { read: (expr: Expr) => nameLiterals(expr, objects), write: <T>(target: T) => target };
  const blocks = resolved.blocks.map(({ label, statements, end }) => ({
    label,
    statements: statements.map((statement) => rewriteStatement(statement, rewrite)),
    end: rewriteTerminator(end, rewrite),
  }));
  return { ...resolved, blocks };
}

const isTrue = (condition: Expr) => condition.op === 'const' && condition.value === 1n;
