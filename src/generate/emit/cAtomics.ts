// The three ways to spell an atomic operation in C.
import type { Order, Spelling, StatementOf } from '../statements.js';
import type { Type } from '../syntax.js';
import { cType, isScalar } from './cTypes.js';

const orderName = (order: Order, spelling: Spelling) =>
  spelling === 'stdatomic' ? `memory_order_${order}` : `__ATOMIC_${order.toUpperCase()}`;

function call(operation: string, spelling: Spelling, args: readonly string[], orders: readonly Order[]): string {
  const generic = !operation.startsWith('fetch');
  const name =
    spelling === 'stdatomic' ? `atomic_${operation}_explicit` : `__atomic_${operation}${generic ? '_n' : ''}`;
  return `${name}(${[...args, ...orders.map((order) => orderName(order, spelling))].join(', ')})`;
}

interface Target {
  readonly address: string;
  readonly type: Type;
  readonly spelling: Spelling;
}

/** These go through a variable, as `__atomic` hands over only integers and pointers by value. */
const needsVariable = ({ type, spelling }: Target) => spelling !== 'stdatomic' && !isScalar(type);

export function atomicLoad(target: Target, order: Order): string {
  const { address, type, spelling } = target;
  if (!needsVariable(target)) return call('load', spelling, [address], [order]);
  return `({ ${cType(type)} got; __atomic_load(${address}, &got, ${orderName(order, spelling)}); got; })`;
}

export function atomicStore(target: Target, value: string, order: Order): string {
  const { address, type, spelling } = target;
  if (!needsVariable(target)) return call('store', spelling, [address, value], [order]);
  return `({ ${cType(type)} put = ${value}; __atomic_store(${address}, &put, ${orderName(order, spelling)}); })`;
}

export function fence({ order, spelling = 'atomic' }: StatementOf<'fence'>): string {
  if (spelling === 'sync' && order === 'seq_cst') return '__sync_synchronize()';
  return `${spelling === 'stdatomic' ? '' : '__'}atomic_thread_fence(${orderName(order, spelling)})`;
}

/** The `__sync` builtins have one order each. Any other is spelt with `__atomic`. */
function legacyUpdate({ how, order }: StatementOf<'update'>, address: string, value: string): string | undefined {
  if (how === 'exchange') return order === 'acquire' ? `__sync_lock_test_and_set(${address}, ${value})` : undefined;
  if (order !== 'seq_cst') return undefined;
  if (how === 'compare-exchange') return `__sync_val_compare_and_swap(${address}, 0, ${value})`;
  return `__sync_fetch_and_${how}(${address}, ${value})`;
}

/** With `viaSeen` the old value is not the call's result: it is left in `seen`, which must hold the expected one. */
export function atomicUpdate(
  update: StatementOf<'update'>,
  address: string,
  value: string,
  spelling: Spelling,
): { readonly code: string; readonly viaSeen: boolean } {
  const { how, order, failure = 'relaxed' } = update;
  const legacy = spelling === 'sync' ? legacyUpdate(update, address, value) : undefined;
  if (legacy !== undefined) return { code: legacy, viaSeen: false };
  if (how !== 'compare-exchange') {
    return {
      code: call(how === 'exchange' ? how : `fetch_${how}`, spelling, [address, value], [order]),
      viaSeen: false,
    };
  }
  const code =
    spelling === 'stdatomic'
      ? call('compare_exchange_strong', spelling, [address, '&seen', value], [order, failure])
      : call('compare_exchange', spelling, [address, '&seen', value, '0'], [order, failure]);
  return { code, viaSeen: true };
}
