import pLimit from 'p-limit';
import { counted, type Finding, standingOf, type TestResult } from '../report/index.js';
import { resultsOf } from './batches.js';
import { type Example, examplesOf } from './examples.js';
import { reducerFor } from './known-bugs.js';
import { mapFindings, testOf } from './results.js';
import type { Session } from './session.js';

function withAdded(tests: readonly TestResult[], added: ReadonlyMap<Finding, Partial<Finding>>): TestResult[] {
  return mapFindings(tests, (finding) => ({ ...finding, ...added.get(finding) }));
}

export const isNewError = ({ finding }: Example): boolean => standingOf(finding) === 'new';

/** Reduces the examples, as many at once as there are threads, within one time budget. */
export async function withReduced(
  session: Session,
  tests: readonly TestResult[],
  examples: readonly Example[],
  budgetMs: number,
): Promise<{ tests: TestResult[]; notices: string[] }> {
  const deadline = Date.now() + budgetMs;
  const added = new Map<Finding, Partial<Finding>>();
  const violations = tests.filter((test) => test.verdict === 'violation').length;
  const progress = () =>
    session.hooks.onProgress?.({ phase: 'reduce', done: added.size, total: examples.length, violations });
  let cut = 0;
  if (examples.length > 0) progress();
  const reduce = await reducerFor(session, examples);
  await pLimit(session.pool.jobs).map(examples, async (example) => {
    added.set(example.finding, { reduced: await reduce(example, deadline) });
    if (Date.now() >= deadline) cut++;
    progress();
  });
  const notice = `The time for reducing ran out, so ${counted(cut, 'example')} may shrink further. See --reduce-time.`;
  return { tests: withAdded(tests, added), notices: cut > 0 ? [notice] : [] };
}

/** Runs the race detector on the errors of checked-in tests, and on one generated example of each other error. */
export async function withConfirmations(session: Session, tests: readonly TestResult[]): Promise<TestResult[]> {
  const isError = ({ finding }: Example) => finding.level === 'error' && finding.function !== undefined;
  const examples = [
    ...examplesOf(
      tests.filter((test) => test.generated),
      isError,
    ),
    ...tests
      .flatMap((test) => (test.generated ? [] : test.findings.map((finding) => ({ test, finding }))))
      .filter(isError),
  ];
  const wanted = session.toolchain.confirm ? [...new Set(examples.map(({ test }) => test))] : [];
  const again = await resultsOf(session, wanted.map(testOf), { skipPasses: true, confirm: true });
  const added = examples.map(({ test, finding }) => {
    const result = again[wanted.indexOf(test)];
    const same = result?.findings.find(
      (found) => found.rule === finding.rule && found.line === finding.line && found.function === finding.function,
    );
    const detail = session.toolchain.confirm
      ? (result?.reason ?? 'the second compilation did not show the finding')
      : 'only findings in C can be confirmed';
    return [finding, { confirmation: same?.confirmation ?? { status: 'not-run', detail } }] as const;
  });
  return withAdded(tests, new Map(added));
}
