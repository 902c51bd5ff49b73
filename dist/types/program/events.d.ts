import type { Variable } from './expr.js';
import type { MemoryEvent, Order, Program, Statement, SyncKind, Terminator } from './program.js';
export declare const isEvent: (step: Statement | Terminator) => step is MemoryEvent;
export declare const eventsOf: (program: Program) => MemoryEvent[];
/** The variables that a statement assigns. */
export declare function targetsOf(statement: Statement): Variable[];
export declare const isUnderstood: ({ blocks }: Program) => boolean;
export declare const ordersAcquire: (order: Order) => boolean;
export declare const ordersRelease: (order: Order) => boolean;
/** What an operation of this order is in the model. A load cannot release, and a store cannot acquire. */
export declare function kindOfOrder(op: 'load' | 'store' | 'update' | 'fence', order: Order): SyncKind | undefined;
/** The event's kind, from its marker or else its operation. Undefined for a plain access. */
export declare function syncKind(event: MemoryEvent): SyncKind | undefined;
