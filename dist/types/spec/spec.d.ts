import type { SyncKind } from '../program/index.js';
import type { Constraint } from './constraint.js';
export type Language = 'panda' | 'c';
/** What `--model` takes. */
export type ModelName = 'jmm' | 'c11' | 'strict';
export interface Model {
    /** The language's own rules. */
    readonly base: 'jmm' | 'c11';
    /** No access may cross any sync, in either direction. */
    readonly strict: boolean;
    /** Dropping a volatile load whose value is unused is a warning, not a violation. */
    readonly toleratesUnusedLoads: boolean;
    /** A write of the value that was just read from its place may be dropped, which only a data race can show. */
    readonly toleratesWriteBacks: boolean;
}
export interface Marker {
    /** The line of the comment. */
    readonly at: number;
    /** The line of the statement that it marks. */
    readonly line: number;
    /** The last line of that statement, if it has several. */
    readonly lastLine?: number | undefined;
    readonly role: 'sync' | 'unsync';
    readonly kind?: SyncKind | undefined;
    readonly name?: string | undefined;
}
/** What a test's comments ask for. Plain data. */
export interface Spec {
    readonly markers: readonly Marker[];
    readonly constraints: readonly Constraint[];
    /** If there are constraints, the names of the test's functions: a caller is not bound by its callee's constraints. */
    readonly functions?: readonly string[] | undefined;
}
