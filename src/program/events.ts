import type { Variable } from './expr.js';
import type { MemoryEvent, Order, Program, Statement, SyncKind, Terminator } from './program.js';

const EVENT_OPS: ReadonlySet<string> = new Set(['load', 'store', 'update', 'fence', 'call']);

export const isEvent = (step: Statement | Terminator): step is MemoryEvent => EVENT_OPS.has(step.op);

export const eventsOf = (program: Program): MemoryEvent[] =>
  program.blocks.flatMap((block) => block.statements.filter(isEvent));

/** The variables that a statement assigns. */
export function targetsOf(statement: Statement): Variable[] {
  if (statement.op === 'update' && statement.spurious) return [statement.target, statement.spurious];
  return 'target' in statement && statement.target ? [statement.target] : [];
}

export const isUnderstood = ({ blocks }: Program): boolean =>
  blocks.every(({ statements }) => statements.every(({ op }) => op !== 'unknown'));

export const ordersAcquire = (order: Order): boolean =>
  order === 'acquire' || order === 'acq_rel' || order === 'seq_cst';

export const ordersRelease = (order: Order): boolean =>
  order === 'release' || order === 'acq_rel' || order === 'seq_cst';

/** What an operation of this order is in the model. A load cannot release, and a store cannot acquire. */
export function kindOfOrder(op: 'load' | 'store' | 'update' | 'fence', order: Order): SyncKind | undefined {
  if (order === 'plain') return undefined;
  const acquires = op !== 'store' && ordersAcquire(order);
  const releases = op !== 'load' && ordersRelease(order);
  if (acquires) return releases ? 'both' : 'acquire';
  return releases ? 'release' : 'order';
}

/** The event's kind, from its marker or else its operation. Undefined for a plain access. */
export function syncKind(event: MemoryEvent): SyncKind | undefined {
  if (event.marked !== undefined) return event.marked === 'unsync' ? undefined : event.marked;
  if (event.op === 'call') return event.kind;
  // No other thread sees the place, so the access orders nothing. A volatile one still has to be done.
  if (event.op !== 'fence' && event.location.sharing) return event.order === 'volatile' ? 'order' : undefined;
  return kindOfOrder(event.op, event.order);
}
