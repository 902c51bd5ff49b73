import type { TestResult } from '../report/index.js';
import { collectBy } from '../support/index.js';
import { resultFor } from './results.js';
import type { Session } from './session.js';
import type { Depth, Examined, Test } from './tasks.js';

/** Starting a compiler costs about as much as compiling this many tests, so fewer are not worth a thread. */
const WORTH_A_THREAD = 8;

/** Batches of at most `largest`. They shrink towards the end, so that threads finish together even after a hard test. */
export function splitIntoBatches<T>(items: readonly T[], largest: number, jobs: number): T[][] {
  const smallest = Math.max(WORTH_A_THREAD, Math.min(largest / 4, items.length / jobs));
  const batches: T[][] = [];
  for (let start = 0; start < items.length; ) {
    const share = (items.length - start) / (2 * jobs - 1);
    const size = Math.min(largest, Math.ceil(Math.max(smallest, share)));
    batches.push(items.slice(start, start + size));
    start += size;
  }
  return batches;
}

/** Runs one batch. If it breaks down, each test that is left runs alone, so only the guilty one loses its result. */
export async function runBatch<T extends Test>(
  { pool }: Session,
  tests: readonly T[],
  depth: Depth,
  onResult: (test: T, examined: Examined) => void,
): Promise<void> {
  const attempt = async (some: readonly T[]): Promise<void> => {
    const left = new Map(some.entries());
    const sent = some.map(({ path, text, generated, flags }) => ({ path, text, generated, flags }));
    const breakdown = await pool.run({ tests: sent, depth }, (index, examined) => {
      const test = left.get(index);
      if (test && left.delete(index)) onResult(test, examined);
    });
    if (!breakdown) return;
    if (some.length > 1) await Promise.all([...left.values()].map((test) => attempt([test])));
    else for (const test of left.values()) onResult(test, { result: resultFor(test, { ...breakdown, findings: [] }) });
  };
  await attempt(tests);
}

/** Spreads the tests over all threads. After an interruption some get no result. */
export async function runTests<T extends Test>(
  session: Session,
  tests: readonly T[],
  depth: Depth,
  onResult: (test: T, examined: Examined) => void,
): Promise<void> {
  // Tests of one target need the same dumps, so they can share a run of the compiler.
  const alike = collectBy(tests, ({ generated }) => generated?.target ?? '').flat();
  const batches = splitIntoBatches(
    session.toolchain.language === 'c' ? alike : tests,
    session.toolchain.batchSize,
    session.pool.jobs,
  );
  await Promise.all(batches.map((batch) => runBatch(session, batch, depth, onResult)));
}

/** For a few tests on the side of a run: their results in order. */
export async function resultsOf(session: Session, tests: readonly Test[], depth: Depth) {
  const results = new Map<Test, TestResult>();
  await runTests(session, tests, { afresh: true, ...depth }, (test, { result }) => results.set(test, result));
  return tests.map((test) => results.get(test));
}
