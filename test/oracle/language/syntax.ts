// The oracle's own language of loop-free threads, and how it is written.

export type Model = 'c11' | 'jmm';
export type Order = 'plain' | 'rlx' | 'acq' | 'rel' | 'ar' | 'sc';

/** Every name is one letter. `m` and `l` are locks. A register is zero until it is set. */
export const LOCATIONS = 'xyzwfghkml';
/** `n` is the function's parameter. */
export const REGISTERS = 'pqovabcderstun';
/** A context reads into these, and they are part of the outcome. */
export const OBSERVED = REGISTERS.slice(0, 4);

/** A constant plus multiples of registers. */
export interface Value {
  readonly constant: number;
  readonly terms: readonly { readonly register: string; readonly times: number }[];
}

export interface Test {
  readonly equal: boolean;
  readonly constant: number;
}

interface Access {
  readonly location: string;
  readonly order: Order;
}

/** `line` is the label of a statement: a moved or copied one keeps it. */
export type Statement = { readonly line: number } & (
  | (Access & { readonly op: 'load'; readonly target: string })
  | (Access & { readonly op: 'store'; readonly value: Value })
  | (Access & { readonly op: 'add' | 'xchg'; readonly target: string; readonly value: Value })
  | (Access & { readonly op: 'cas'; readonly target: string; readonly expected: number; readonly value: Value })
  /** Reads until the test holds, which may be never. */
  | (Access & { readonly op: 'await'; readonly test: Test })
  | { readonly op: 'fence'; readonly order: Order }
  | { readonly op: 'lock' | 'unlock'; readonly location: string }
  /** For contexts only. Gives 1 if it took the lock, and fails only if it sees the lock held. */
  | { readonly op: 'trylock'; readonly target: string; readonly location: string }
  | { readonly op: 'set'; readonly target: string; readonly value: Value }
  | { readonly op: 'return'; readonly value: Value }
  | { readonly op: 'if'; readonly register: string; readonly test: Test; readonly body: Code; readonly otherwise: Code }
);

export type Code = readonly Statement[];

export interface Pair {
  readonly source: Code;
  readonly target: Code;
}

export const number = (constant: number): Value => ({ constant, terms: [] });
export const register = (name: string, constant = 0): Value => ({ constant, terms: [{ register: name, times: 1 }] });

export const acquires = (order: Order) => order === 'acq' || order === 'ar' || order === 'sc';
export const releases = (order: Order) => order === 'rel' || order === 'ar' || order === 'sc';
/** The order of a compare-exchange that fails, as C++ derives it. */
export const failureOrder = (order: Order): Order => (order === 'rel' ? 'rlx' : order === 'ar' ? 'acq' : order);

export const isUpdate = ({ op }: Statement) => op === 'add' || op === 'xchg' || op === 'cas';
export const reads = (statement: Statement) =>
  statement.op === 'load' || statement.op === 'await' || isUpdate(statement);
export const writes = (statement: Statement) => statement.op === 'store' || isUpdate(statement);
export const orderOf = (statement: Statement): Order => ('order' in statement ? statement.order : 'plain');
export const locationOf = (statement: Statement) => ('location' in statement ? statement.location : '');
export const isLockStep = ({ op }: Statement) => op === 'lock' || op === 'unlock';
export const isSync = (it: Statement) => isLockStep(it) || orderOf(it) !== 'plain';
export const isSyncRead = (it: Statement) => it.op === 'lock' || (reads(it) && orderOf(it) !== 'plain');

/** All statements in the order of the text, those inside an `if` too. */
export const flatten = (code: Code): Statement[] =>
  code.flatMap((each) => (each.op === 'if' ? [each, ...flatten(each.body), ...flatten(each.otherwise)] : [each]));
