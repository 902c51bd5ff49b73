import { normalize } from 'node:path';
import type { Finding, ReportParts, TestResult } from '../report/index.js';
import { UserError } from '../support/index.js';
import { namedToolchain } from '../toolchains/index.js';
import {
  absentFrom,
  asFixed,
  type Baseline,
  baselineFrom,
  clears,
  compareWith,
  loadBaseline,
  reusableResults,
  unusableBaseline,
} from './baseline.js';
import { resultsOf, runTests } from './batches.js';
import { suppress } from './config.js';
import { isNewError, withConfirmations, withReduced } from './enrich.js';
import { createCollection, type Example, examplesOf } from './examples.js';
import { INTERRUPTED, type Job } from './job.js';
import { DEFAULTS, type Progress } from './options.js';
import { annotate } from './reproduce.js';
import { isConclusive, testOf } from './results.js';
import { openCompiler, type Session, withSession } from './session.js';
import type { Test } from './tasks.js';

/** The results in the order of the tests. After an interruption some are missing. */
export async function checkAll(session: Session, tests: readonly Test[], phase: Progress['phase']) {
  const collection = createCollection();
  let [done, violations] = [0, 0];
  const progress = () => session.hooks.onProgress?.({ phase, done, total: tests.length, violations });
  progress();
  await runTests(session, tests, {}, (_test, { result }) => {
    collection.add(result);
    done++;
    if (result.verdict === 'violation') violations++;
    progress();
  });
  return tests.flatMap((test) => collection.get(test.path) ?? []);
}

/** The stored report, or what a second compiler makes of the same tests. */
export async function baselineFor({ options, hooks, settings }: Job, tests: readonly Test[]): Promise<Baseline> {
  const choice = namedToolchain({ arkBuild: options.baseArkBuild, cc: options.baseCc });
  if (!choice) return loadBaseline(options.baseline, settings);
  try {
    const base = await openCompiler(choice, options, hooks);
    const agreed = baselineFrom({ settings: { ...settings, ...base.settings }, tests: [] }, settings);
    if (!agreed.settings) return agreed;
    const results = await withSession(base, { options, hooks }, (session) => checkAll(session, tests, 'base'));
    const notices = results.every(isConclusive)
      ? []
      : ['The base got no answer on some tests, so it may lack findings.'];
    return { ...agreed, tests: results, notices };
  } catch (error) {
    if (error instanceof UserError) return unusableBaseline(`the base compiler is broken: ${error.message}`);
    throw error;
  }
}

/**
 * A finding of the base is fixed only if a test that showed it was checked again and no longer does. Another seed
 * makes other tests, so a run that generates them takes the base's smallest example and compiles it once more.
 */
async function fixedSince(job: Job, session: Session, baseline: Baseline, run: Checked): Promise<Finding[]> {
  const byFile = new Map(run.results.map((result) => [normalize(result.file), result]));
  const byText = new Map(run.tests.map(({ path, text }) => [text, byFile.get(normalize(path))]));
  const { targets } = job.settings;
  const regenerates = ({ test }: Example) => targets !== undefined && test.generated === true;
  const seenAgain = absentFrom(run.results, baseline, (example) => {
    const { generated, file, source } = example.test;
    const again = (generated ? undefined : byFile.get(normalize(file))) ?? (source ? byText.get(source) : undefined);
    return !regenerates(example) && clears(again, example);
  });
  const open = absentFrom(
    run.results,
    baseline,
    (example) => regenerates(example) && targets?.includes(example.test.target ?? '') === true,
  );
  const again = await resultsOf(
    session,
    open.map(({ test }) => testOf(test)),
    {},
  );
  const cleared = open.filter((example, index) => clears(again[index], example));
  return asFixed([...seenAgain, ...cleared].map(({ finding }) => finding));
}

interface Checked {
  readonly tests: readonly Test[];
  readonly results: readonly TestResult[];
}

/** Holds the results against the baseline and the suppressions, and adds what a reader needs. */
export async function gate(job: Job, session: Session, baseline: Baseline, run: Checked): Promise<ReportParts> {
  const { options, hooks } = job;
  const judged = suppress(compareWith(annotate(run.results, job), baseline), job.config);
  const tests = options.confirm ? await withConfirmations(session, judged) : judged;
  const fixed = await fixedSince(job, session, baseline, run);
  return {
    settings: job.settings,
    tests,
    fixed: hooks.signal?.aborted ? [] : fixed,
    notices: [...job.notices, ...baseline.notices],
    incomplete: hooks.signal?.aborted ? INTERRUPTED : undefined,
  };
}

/** Checks the tests and gates them. Of generated tests, one example of each new error is reduced. */
export async function checkAndGate(job: Job, tests: readonly Test[]): Promise<ReportParts> {
  const { options, hooks } = job;
  const baseline = await baselineFor(job, tests);
  return withSession(job.compiler, { options, hooks, reusable: reusableResults(baseline) }, async (session) => {
    const parts = await gate(job, session, baseline, { tests, results: await checkAll(session, tests, 'check') });
    if (options.command !== 'audit' || options.noReduce || parts.incomplete) return parts;
    const examples = examplesOf(parts.tests, isNewError);
    const reduced = await withReduced(session, parts.tests, examples, options.reduceTime ?? DEFAULTS.reduceTime);
    return { ...parts, tests: reduced.tests, notices: [...(parts.notices ?? []), ...reduced.notices] };
  });
}
