import type { Mode } from '../program/index.js';
import type { TestResult } from '../report/index.js';
import type { Model } from '../spec/index.js';
import type { TestSource, ToolchainChoice, ToolchainSettings } from '../toolchains/index.js';

export interface Test extends TestSource {
  /** For the compiler, after the run's own. */
  readonly flags?: readonly string[] | undefined;
  /** Set on a test that is in no repository. `passes` are those whose change counts as provoking its target. */
  readonly generated?: { readonly target?: string | undefined; readonly passes?: readonly string[] } | undefined;
}

/** What a worker thread is started with. */
export interface Setup {
  readonly choice: ToolchainChoice;
  readonly settings: Omit<ToolchainSettings, 'signal'>;
  /** Absent unless the user named some. */
  readonly modes?: readonly Mode[] | undefined;
  readonly model: Model;
  readonly sourceRoot?: string | undefined;
  readonly cache?: CachePlace | undefined;
  /** The baseline's results by digest. */
  readonly reusable?: ReadonlyMap<string, TestResult> | undefined;
}

export interface CachePlace {
  readonly folder: string;
  /** Tells this run's entries from those of earlier runs. */
  readonly run: string;
}

/** How much to find out about each test, beyond its verdict. */
export interface Depth {
  /** Leave out the search for the first wrong pass. */
  readonly skipPasses?: boolean | undefined;
  readonly confirm?: boolean | undefined;
  /** Say which passes changed which events. */
  readonly trace?: boolean | undefined;
  /** Use neither the cache nor the baseline's results. */
  readonly afresh?: boolean | undefined;
}

export interface Batch {
  readonly tests: readonly Test[];
  readonly depth: Depth;
}

export interface Examined {
  readonly result: TestResult;
  readonly behaviour?: readonly string[] | undefined;
}

export type Request = ({ readonly kind: 'batch' } & Batch) | { readonly kind: 'stop' };

export type Reply =
  /** The time for checking one test starts now. */
  | { readonly kind: 'compiled' }
  | ({ readonly kind: 'result'; readonly index: number } & Examined)
  | { readonly kind: 'done' }
  | { readonly kind: 'failed'; readonly reason: string }
  | { readonly kind: 'stopped' };
