import type { TestResult } from '../report/index.js';
import { resultFor } from './results.js';
import type { Session } from './session.js';
import type { Depth, Examined, Test } from './tasks.js';

/** Starting a compiler costs about as much as compiling this many tests, so fewer are not worth a thread. */
const WORTH_A_THREAD = 8;

/** Equal batches of at most `largest`, and as many as keep every thread busy to the end. */
export function splitEvenly<T>(items: readonly T[], largest: number, jobs: number): T[][] {
  const most = Math.ceil(items.length / Math.min(largest, WORTH_A_THREAD));
  const count = Math.min(most, Math.ceil(items.length / largest / jobs) * jobs);
  const edge = (index: number) => Math.floor((index * items.length) / count);
  return Array.from({ length: count }, (_, index) => items.slice(edge(index), edge(index + 1)));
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
    const sent = some.map(({ path, text, generated }) => ({ path, text, generated }));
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
  const batches = splitEvenly(tests, session.toolchain.batchSize, session.pool.jobs);
  await Promise.all(batches.map((batch) => runBatch(session, batch, depth, onResult)));
}

/** For a few tests on the side of a run: their results in order. */
export async function resultsOf(session: Session, tests: readonly Test[], depth: Depth) {
  const results = new Map<Test, TestResult>();
  await runTests(session, tests, { afresh: true, ...depth }, (test, { result }) => results.set(test, result));
  return tests.map((test) => results.get(test));
}
