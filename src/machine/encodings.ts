import { type Order, ordersAcquire, ordersRelease } from '../program/index.js';

export type AccessOp = 'load' | 'store' | 'update';

/** What a barrier instruction holds back: everything, earlier loads, or stores against stores. */
export type Barrier = 'full' | 'loads' | 'stores';

/**
 * The order that an instruction has by itself, named after its AArch64 suffix where it has one. A `torn` access is not
 * single-copy atomic, and a `streaming` store is non-temporal.
 */
export type Form =
  'torn' | 'streaming' | 'single' | 'acquire-pc' | 'acquire' | 'release' | 'acquire-release' | 'locked';

/** One accepted way to encode an order: an instruction form, with the barriers that must stand next to it. */
export interface Encoding {
  readonly op: AccessOp;
  readonly order: Order;
  readonly form: Form;
  readonly before?: Barrier;
  readonly after?: Barrier;
  /** The sequence as a message shows it. */
  readonly spelling: string;
}

export interface EncodingTable {
  /** For each operation, the strongest order comes first. */
  readonly accesses: readonly Encoding[];
  /** The fence that each barrier encodes. A barrier that is missing encodes none. */
  readonly fences: Readonly<Partial<Record<Barrier, Order>>>;
  /** Fences weaker than `seq_cst` need no instruction. */
  readonly implicitFences: boolean;
}

/** An access, and the strongest barriers that separate it from the accesses before and after it. */
export interface Site {
  readonly op: AccessOp;
  readonly form: Form;
  readonly before?: Barrier | undefined;
  readonly after?: Barrier | undefined;
}

const covers = (have: Barrier | undefined, need: Barrier | undefined): boolean =>
  need === undefined || have === 'full' || have === need;

/** The strongest order that the table accepts this site for. */
export function orderOf(table: EncodingTable, site: Site): Order {
  const accepted = table.accesses.find(
    ({ op, form, before, after }) =>
      op === site.op && form === site.form && covers(site.before, before) && covers(site.after, after),
  );
  return accepted?.order ?? 'plain';
}

export function isAtLeast(have: Order, need: Order): boolean {
  if (need === 'plain' || have === 'seq_cst') return true;
  if (have === 'plain' || need === 'seq_cst') return false;
  return (ordersAcquire(have) || !ordersAcquire(need)) && (ordersRelease(have) || !ordersRelease(need));
}

/** What one disassembled instruction does, as far as the check of an encoding cares. */
export type Effect =
  | { readonly kind: 'none' }
  /** A branch, call or return. */
  | { readonly kind: 'leaves' }
  | { readonly kind: 'barrier'; readonly barrier: Barrier }
  | { readonly kind: 'unknown'; readonly base?: string | undefined }
  | {
      readonly kind: 'access';
      readonly op: AccessOp;
      readonly form: Form;
      readonly width: number;
      /** The 64-bit name of the base register. */
      readonly base: string | undefined;
    };
