import { type Order, ordersAcquire, ordersRelease } from '../../program/index.js';

/** Whether an operation of order `given` does all that one of order `needed` promises. */
export function isStrongEnough(
  given: Order | undefined,
  needed: Order,
  op: 'load' | 'store' | 'update' | 'fence',
): boolean {
  if (given === undefined) return false;
  if (needed === 'plain') return true;
  if (needed === 'volatile') return given !== 'plain';
  if (given === 'plain' || given === 'volatile') return false;
  if (needed === 'seq_cst') return given === 'seq_cst';
  const acquires = op === 'store' || !ordersAcquire(needed) || ordersAcquire(given);
  return acquires && (op === 'load' || !ordersRelease(needed) || ordersRelease(given));
}
