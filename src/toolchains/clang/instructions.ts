import { compare, type Expr, ite, type Order, opaque, symbol } from '../../program/index.js';
import {
  ATOMIC_OPERATIONS,
  assumeNotNull,
  type Callee,
  type Combine,
  compareExchange,
  equals,
  joinBits,
  type Lvalue,
  localSymbol,
  lookUp,
  maximum,
  memory,
  minimum,
  offsetBy,
  pickLane,
  repack,
  required,
  smallest,
  type Tokens,
  Unsupported,
  update,
  withConstant,
  withLvalue,
} from '../c/index.js';
import { intrinsic } from './intrinsics.js';
import { type Leaf, startsType, type Type } from './types.js';
import {
  FLAGS,
  laneOf,
  laneVariable,
  OPERATIONS,
  readNext,
  readTyped,
  readValue,
  type Scope,
  saysNonnull,
  skipAttributes,
  startsValue,
  unquote,
  type Value,
  variablesOf,
} from './values.js';

export interface Site extends Scope {
  /** The function, and the name of the instruction's result. */
  readonly owner: string;
  readonly result: string;
  readonly isDefined: (callee: string) => boolean;
  readonly noteCall: (callee: string, call: Omit<Callee, 'effect'>) => void;
  /** What the instruction's attachments say. */
  readonly lvalue: Lvalue | undefined;
  readonly isNontemporal: boolean;
}

/** Gives the lanes of its result, if that is still to be assigned. */
type Instruction = (site: Site) => readonly Expr[] | undefined;

const ORDERS: Readonly<Record<string, Order>> = {
  unordered: 'plain',
  monotonic: 'relaxed',
  acquire: 'acquire',
  release: 'release',
  acq_rel: 'acq_rel',
  seq_cst: 'seq_cst',
};
const MODIFIERS: ReadonlySet<string> = new Set(['atomic', 'volatile', 'weak']);

const UPDATES: Readonly<Record<string, Combine>> = {
  ...ATOMIC_OPERATIONS,
  min: (old, operand) => minimum(old, operand, true),
  max: (old, operand) => maximum(old, operand, true),
  umin: (old, operand) => minimum(old, operand, false),
  umax: (old, operand) => maximum(old, operand, false),
  fadd: (old, operand) => opaque('fadd', old.width, [old, operand]),
  fsub: (old, operand) => opaque('fsub', old.width, [old, operand]),
};

const readOrder = (tokens: Tokens) => required(lookUp(ORDERS, tokens.next()), 'a memory order');

function accessOrder(tokens: Tokens, modifiers: readonly string[]): Order {
  if (modifiers.includes('atomic')) return readOrder(tokens);
  return modifiers.includes('volatile') ? 'volatile' : 'plain';
}

/** The pieces of memory that an access of this type touches. An atomic or volatile one is not taken apart. */
function cellsOf({ types, lvalue }: Site, type: Type, address: Expr, order: Order) {
  const leaves = types.leaves(type);
  const bits = leaves.reduce((sum, leaf) => sum + leaf.width, 0);
  const isPacked = type.kind === 'vector' && (order !== 'plain' || leaves.some((leaf) => leaf.width % 8 !== 0));
  if (!isPacked && order !== 'plain' && leaves.length > 1) throw new Unsupported('a volatile access to an aggregate');
  const parts: Leaf[] = isPacked ? [{ offset: 0, width: bits, kind: 'int' }] : leaves;
  if (parts.some((part) => part.width % 8 !== 0)) throw new Unsupported('an access to a part of a byte');
  const cells = parts.map(({ offset, width, kind }) =>
    withLvalue(
      memory(offsetBy(address, offset), width, kind === 'pointer'),
      lvalue && { ...lvalue, offset: lvalue.offset + offset },
    ),
  );
  return { cells, widths: leaves.map((leaf) => leaf.width) };
}

/** Where the part that `, 1, 0` names starts among an aggregate's lanes, and how many it has. */
function readPart({ tokens, types }: Site, whole: Type): { readonly start: number; readonly count: number } {
  let [type, offset] = [whole, 0];
  while (/^\d/.test(tokens.peek(1)) && tokens.accept(',')) {
    const part = types.part(type, tokens.count());
    [type, offset] = [part.type, offset + part.offset];
  }
  return { start: types.leaves(whole).findIndex((leaf) => leaf.offset >= offset), count: types.leaves(type).length };
}

function readArgument(site: Site): Value {
  const type = site.types.read(site.tokens);
  const attributes = skipAttributes(site.tokens, startsValue);
  if (attributes.includes('byval')) throw new Unsupported('a struct passed in memory');
  const value = readValue(site, type);
  if (saysNonnull(attributes)) assumeNotNull(site.builder, laneOf(value));
  return value;
}

/** An empty statement only holds back the compiler, and C gives it no meaning. */
function inlineAssembly({ tokens }: Site, type: Type): undefined {
  skipAttributes(tokens, () => false);
  if (tokens.peek() !== '""' || type.kind !== 'void' || tokens.peek(2).includes('='))
    throw new Unsupported('inline assembly');
}

const call: Instruction = (site) => {
  const { tokens, types, builder } = site;
  const attributes = skipAttributes(tokens, startsType);
  const type = types.read(tokens);
  if (tokens.accept('asm')) return inlineAssembly(site, type);
  const target = laneOf(readValue(site, { kind: 'pointer', bits: 64 }));
  if (target.op !== 'symbol') throw new Unsupported('a call through a pointer');
  tokens.expect('(');
  const values = tokens.list(')', () => readArgument(site));
  const leaves = types.leaves(type);
  const widths = leaves.map((leaf) => leaf.width);
  if (target.name.startsWith('llvm.')) return intrinsic(builder, target.name, values, widths);
  const callee = target.name.replace('\x01', '');
  const args = values.flatMap((value) => value.lanes);
  const passed = [type, ...values.map((value) => value.type)];
  if (!site.isDefined(callee) && passed.some((each) => !['int', 'pointer', 'void'].includes(each.kind)))
    throw new Unsupported('a call with floating-point or aggregate values');
  const result = widths.length > 0 ? builder.fresh(widths.reduce((sum, width) => sum + width)) : undefined;
  const argumentWidths = args.map((arg) => arg.width);
  site.noteCall(callee, { argumentWidths, resultWidth: result?.width, allocates: attributes.includes('noalias') });
  builder.emit({
    op: 'call',
    callee,
    args,
    kind: 'both',
    ...(result && { target: result }),
    ...(type.kind === 'pointer' && { pointer: true }),
  });
  if (result && saysNonnull(attributes)) assumeNotNull(builder, result);
  return result && repack([result], widths);
};

function readLabel({ tokens, builder }: Site) {
  tokens.accept(',');
  tokens.expect('label');
  return builder.edge(unquote(tokens.next().slice(1)));
}

const INSTRUCTIONS: Readonly<Record<string, Instruction>> = {
  call,
  alloca({ tokens, types, owner, result }) {
    types.read(tokens);
    if (startsType(tokens.peek(1))) throw new Unsupported('an array of variable length');
    return [symbol(localSymbol(owner, result))];
  },
  load(site) {
    const modifiers = site.tokens.acceptAll(MODIFIERS);
    const type = site.types.read(site.tokens);
    const address = laneOf(readNext(site));
    const order = accessOrder(site.tokens, modifiers);
    const { cells, widths } = cellsOf(site, type, address, order);
    return repack(
      cells.map((cell) => site.builder.load(cell, order)),
      widths,
    );
  },
  store(site) {
    const modifiers = site.tokens.acceptAll(MODIFIERS);
    const [{ type, lanes }, address] = [readTyped(site), laneOf(readNext(site))];
    const order = accessOrder(site.tokens, modifiers);
    const { cells } = cellsOf(site, type, address, order);
    const values = repack(
      lanes,
      cells.map((cell) => cell.width),
    );
    for (const [index, cell] of cells.entries())
      site.builder.store(
        cell,
        required(values[index], 'a missing part'),
        order,
        site.isNontemporal ? { streaming: true } : {},
      );
    return undefined;
  },
  atomicrmw(site) {
    site.tokens.acceptAll(MODIFIERS);
    const name = site.tokens.next();
    const combine = required(lookUp(UPDATES, name), `the atomic operation ${name}`);
    return [
      update(site.builder, laneOf(readTyped(site)), joinBits(readNext(site).lanes), combine, readOrder(site.tokens)),
    ];
  },
  cmpxchg(site) {
    const weak = site.tokens.acceptAll(MODIFIERS).includes('weak');
    const [address, expected, value] = [laneOf(readTyped(site)), laneOf(readNext(site)), laneOf(readNext(site))];
    const [order, failureOrder] = [readOrder(site.tokens), readOrder(site.tokens)];
    return compareExchange(site.builder, { address, expected, value, order, failureOrder, weak });
  },
  fence({ tokens, builder }) {
    const signal = tokens.accept('syncscope');
    if (signal) tokens.expect('(', '"singlethread"', ')');
    builder.emit({ op: 'fence', order: readOrder(tokens), ...(signal && { signal }) });
    return undefined;
  },
  freeze: (site) => readTyped(site).lanes,
  fneg: (site) => readTyped(site).lanes.map((lane) => withConstant('xor', lane, smallest(lane.width))),
  extractvalue(site) {
    const { type, lanes } = readTyped(site);
    const { start, count } = readPart(site, type);
    return lanes.slice(start, start + count);
  },
  insertvalue(site) {
    const [whole, part] = [readTyped(site), readNext(site)];
    const { start, count } = readPart(site, whole.type);
    return whole.lanes.toSpliced(start, count, ...part.lanes);
  },
  extractelement: (site) => [pickLane(readTyped(site).lanes, laneOf(readNext(site)))],
  insertelement(site) {
    const [{ lanes }, value, index] = [readTyped(site), laneOf(readNext(site)), laneOf(readNext(site))];
    if (index.op === 'const') return lanes.map((lane, position) => (index.value === BigInt(position) ? value : lane));
    return lanes.map((lane, position) => ite(equals(index, position), value, lane));
  },
  shufflevector(site) {
    const both = [...readTyped(site).lanes, ...readNext(site).lanes];
    return readNext(site).lanes.map((index) => pickLane(both, index));
  },
  phi(site) {
    const { tokens, types, builder } = site;
    const type = types.read(tokens);
    const targets = variablesOf(site.result, type, types);
    do {
      tokens.expect('[');
      const value = readValue(site, type);
      tokens.expect(',');
      const from = unquote(tokens.next().slice(1));
      tokens.expect(']');
      for (const [index, target] of targets.entries()) builder.phi(from, target, laneOf(value, index));
    } while (tokens.accept(',') && tokens.peek() === '[');
    return undefined;
  },
};

const TERMINATORS: Readonly<Record<string, (site: Site) => void>> = {
  ret(site) {
    const value = site.tokens.accept('void') ? undefined : joinBits(readTyped(site).lanes);
    site.builder.end({ op: 'return', ...(value && { value }) });
  },
  br(site) {
    if (site.tokens.peek() === 'label') return site.builder.end({ op: 'jump', edge: readLabel(site) });
    site.builder.end({
      op: 'branch',
      condition: laneOf(readTyped(site)),
      taken: readLabel(site),
      otherwise: readLabel(site),
    });
  },
  switch(site) {
    const { tokens, builder } = site;
    const [value, otherwise] = [laneOf(readTyped(site)), readLabel(site)];
    tokens.expect('[');
    while (!tokens.accept(']')) builder.leaveIf(compare('eq', value, laneOf(readTyped(site))), readLabel(site));
    builder.end({ op: 'jump', edge: otherwise });
  },
  unreachable: ({ builder }) => builder.end({ op: 'unreachable' }),
};

/** Writes the instruction at the cursor, which is past the name of its result. */
export function readInstruction(site: Site): void {
  const { tokens, builder, result } = site;
  if (/^(must|no)?tail$/.test(tokens.peek())) tokens.next();
  const opcode = tokens.next();
  const flags = tokens.acceptAll(FLAGS);
  const terminator = lookUp(TERMINATORS, opcode);
  if (terminator) {
    terminator(site);
    return;
  }
  const operation = lookUp(OPERATIONS, opcode);
  const lanes = operation
    ? operation(site, { flags }).lanes
    : required(lookUp(INSTRUCTIONS, opcode), `the instruction ${opcode}`)(site);
  if (!result || !lanes) return;
  for (const [index, lane] of lanes.entries())
    builder.assign(laneVariable(result, lane.width, index, lanes.length), lane);
}
