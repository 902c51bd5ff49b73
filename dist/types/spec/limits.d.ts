export declare const SPEC_LIMITS: {
    /** Characters in a test. */
    readonly text: number;
    /** Markers and constraints in a test. */
    readonly comments: 100000;
    /** Constraints in a test. */
    readonly constraints: 1000;
    /** Characters in one marker or constraint. */
    readonly length: 2000;
    /** Depth of a `trace` expression. */
    readonly nesting: 50;
    /** A number in a repetition count. */
    readonly number: 1000000000;
    /** The N of `within N events`. */
    readonly within: 100;
};
