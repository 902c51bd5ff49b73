export const SPEC_LIMITS = {
  /** Characters in a test. */
  text: 16 * 1024 * 1024,
  /** Markers and constraints in a test. */
  comments: 100_000,
  /** Constraints in a test. */
  constraints: 1_000,
  /** Characters in one marker or constraint. */
  length: 2_000,
  /** Depth of a `trace` expression. */
  nesting: 50,
  /** A number in a repetition count. */
  number: 1_000_000_000,
  /** The N of `within N events`. */
  within: 100,
} as const;
