import { type Order, ordersAcquire, ordersRelease } from '../../program/index.js';

export const isAtomic = (order: Order): boolean => order !== 'plain' && order !== 'volatile';

/** The weakest atomic order that does all that both do. */
export function joinOrders(a: Order, b: Order): Order {
  if (a === 'seq_cst' || b === 'seq_cst') return 'seq_cst';
  const [acquire, release] = [ordersAcquire(a) || ordersAcquire(b), ordersRelease(a) || ordersRelease(b)];
  if (acquire) return release ? 'acq_rel' : 'acquire';
  return release ? 'release' : a;
}

export const isStrongEnough = (given: Order, needed: Order): boolean => joinOrders(given, needed) === given;
