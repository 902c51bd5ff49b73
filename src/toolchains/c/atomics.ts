import { binary, compare, constant, type Expr, not, type Order, resize, type Variable } from '../../program/index.js';
import { truthValue } from './arithmetic.js';
import { type Builder, memory } from './builder.js';
import { required, Unsupported } from './limits.js';
import { lookUp } from './tokens.js';

/** By the value of `__ATOMIC_RELAXED` and its kin. Compilers treat consume as acquire. */
const ORDERS: readonly Order[] = ['relaxed', 'acquire', 'acquire', 'release', 'acq_rel', 'seq_cst'];
/** The higher bits are hints for one target. */
const ORDER_MASK = 0x7fffn;

export type Combine = (old: Expr, operand: Expr) => Expr;

export const ATOMIC_OPERATIONS: Readonly<Record<string, Combine>> = {
  add: (old, operand) => binary('add', old, operand),
  sub: (old, operand) => binary('sub', old, operand),
  and: (old, operand) => binary('and', old, operand),
  or: (old, operand) => binary('or', old, operand),
  xor: (old, operand) => binary('xor', old, operand),
  nand: (old, operand) => not(binary('and', old, operand)),
  xchg: (_old, operand) => operand,
};

export function orderOf(value: Expr | undefined): Order {
  if (value?.op !== 'const') throw new Unsupported('a memory order that is not a constant');
  return required(ORDERS[Number(value.value & ORDER_MASK)], `the memory order ${value.value}`);
}

/** An atomic read-modify-write. Gives the old value. */
export function update(builder: Builder, address: Expr, operand: Expr, combine: Combine, order: Order): Variable {
  const target = builder.fresh(operand.width);
  builder.emit({
    op: 'update',
    target,
    location: memory(address, operand.width),
    value: combine(target, operand),
    order,
  });
  return target;
}

export interface Exchange {
  readonly address: Expr;
  readonly expected: Expr;
  readonly value: Expr;
  readonly order: Order;
  readonly failureOrder: Order;
  /** It may fail although the object holds what is expected. */
  readonly weak?: boolean;
}

/** Gives the old value, and whether it was replaced. */
export function compareExchange(builder: Builder, { address, expected, weak, ...rest }: Exchange): [Expr, Expr] {
  const target = builder.fresh(expected.width);
  const when = compare('eq', target, expected);
  const spurious = weak ? builder.fresh(1) : undefined;
  const location = memory(address, expected.width);
  builder.emit({ op: 'update', target, location, when, ...rest, ...(spurious && { spurious }) });
  return [target, spurious ? binary('and', when, not(spurious)) : when];
}

interface Site {
  readonly builder: Builder;
  readonly address: Expr;
  readonly width: number;
  /** The argument at this position, as wide as the object. */
  readonly value: (position: number) => Expr;
  readonly args: readonly Expr[];
}

type Builtin = (site: Site) => Expr | undefined;

const swap = ({ builder, address }: Site, value: Expr, order: Order) =>
  update(builder, address, value, (_old, operand) => operand, order);

/** GCC's own encoding for AArch64 makes a failed `__sync` exchange only an acquire. */
const legacyExchange = ({ builder, address, value }: Site) =>
  compareExchange(builder, { address, expected: value(1), value: value(2), order: 'seq_cst', failureOrder: 'acquire' });

function store({ builder, address }: Site, value: Expr, order: Order): undefined {
  builder.store(memory(address, value.width), value, order);
}

function fence({ builder }: Site, order: Order, signal = false): undefined {
  if (order !== 'relaxed') builder.emit({ op: 'fence', order, ...(signal && { signal }) });
}

/** By name, without the size that ends it. */
const BUILTINS: Readonly<Record<string, Builtin>> = {
  __atomic_load: ({ builder, address, width, args }) => builder.load(memory(address, width), orderOf(args[1])),
  __atomic_store: (site) => store(site, site.value(1), orderOf(site.args[2])),
  __atomic_exchange: (site) => swap(site, site.value(1), orderOf(site.args[2])),
  __atomic_compare_exchange({ builder, address, width, value, args }) {
    const [order, failureOrder] = [orderOf(args.at(-2)), orderOf(args.at(-1))];
    const cell = memory(required(args[1], 'a missing argument'), width);
    const expected = builder.load(cell);
    // The library's form lacks this argument, and GCC takes one that is not a constant as false.
    const weak = args.length === 6 && args[3]?.op === 'const' && args[3].value !== 0n;
    const [old, done] = compareExchange(builder, { address, expected, value: value(2), order, failureOrder, weak });
    builder.when(not(done), () => builder.store(cell, old));
    return done;
  },
  __sync_val_compare_and_swap: (site) => legacyExchange(site)[0],
  __sync_bool_compare_and_swap: (site) => legacyExchange(site)[1],
  __sync_lock_test_and_set: (site) => swap(site, site.value(1), 'acquire'),
  __sync_lock_release: (site) => store(site, constant(0, site.width), 'release'),
};

/** Those whose name has no size. */
const UNSIZED_BUILTINS: Readonly<Record<string, Builtin>> = {
  __atomic_test_and_set: (site) => truthValue(site.builder, swap(site, constant(1, 8), orderOf(site.args[1]))),
  __atomic_clear: (site) => store(site, constant(0, 8), orderOf(site.args[1])),
  __atomic_thread_fence: (site) => fence(site, orderOf(site.args[0])),
  __atomic_signal_fence: (site) => fence(site, orderOf(site.args[0]), true),
  __sync_synchronize: (site) => fence(site, 'seq_cst'),
};

/** `__atomic_fetch_add`, `__atomic_add_fetch`, `__sync_fetch_and_add`, `__sync_add_and_fetch` and their kin. */
function arithmeticBuiltin(name: string): Builtin | undefined {
  const [, family, before, after] =
    /^__(atomic|sync)_(?:fetch_(?:and_)?([a-z]+)|([a-z]+)_(?:and_)?fetch)$/.exec(name) ?? [];
  const combine = lookUp(ATOMIC_OPERATIONS, before ?? after ?? '');
  if (!combine) return undefined;
  return ({ builder, address, value, args }) => {
    const old = update(builder, address, value(1), combine, family === 'sync' ? 'seq_cst' : orderOf(args[2]));
    return before ? old : combine(old, value(1));
  };
}

export const isAtomicBuiltin = (name: string): boolean => /^__(atomic|sync)_/.test(name);

/** Writes the events of an `__atomic` or `__sync` builtin, and gives its result. */
export function atomicBuiltin(builder: Builder, name: string, args: readonly Expr[]): Expr | undefined {
  const [, stem = '', size = '1'] = /^(\w+)_(1|2|4|8|16)$/.exec(name) ?? [];
  const builtin = lookUp(UNSIZED_BUILTINS, name) ?? lookUp(BUILTINS, stem) ?? arithmeticBuiltin(stem);
  const width = 8 * Number(size);
  const value = (position: number) => resize(required(args[position], 'a missing argument'), width);
  return required(builtin, `the builtin ${name}`)({ builder, address: args[0] ?? constant(0, 64), width, value, args });
}
