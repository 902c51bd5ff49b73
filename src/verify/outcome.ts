import type { Assurance, Checker, Violation } from '../program/index.js';

/** The answer for one pair of programs. Plain JSON, so it can be cached. Warnings may come with any verdict. */
export type Outcome = { readonly checker: Checker; readonly findings: readonly Violation[] } & (
  | { readonly verdict: 'pass'; readonly assurance: Assurance }
  | { readonly verdict: 'violation' }
  | { readonly verdict: 'inconclusive'; readonly reason: string; readonly line?: number | undefined }
  /** The test is at fault: its reference breaks its own constraint, say. */
  | { readonly verdict: 'error'; readonly reason: string; readonly line?: number | undefined }
);
