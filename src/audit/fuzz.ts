import { generateTests, mutate, targetsByShare } from '../generate/index.js';
import { counted, oneLine, type Report, type TestResult } from '../report/index.js';
import { collectBy } from '../support/index.js';
import { runBatch, runTests } from './batches.js';
import { type Corpus, openCorpus } from './corpus.js';
import { hash } from './digest.js';
import { type Example, examplesOf, withoutDetail } from './examples.js';
import { baselineFor, gate } from './gate.js';
import { asTest, requestFor } from './generated.js';
import { type Call, type Job, reportOf, startJob } from './job.js';
import { reducerFor } from './known-bugs.js';
import { DEFAULTS, type Shard } from './options.js';
import { mapFindings, testOf } from './results.js';
import { type Session, withSession } from './session.js';
import { variation } from './variation.js';

/** Small enough for a round to end soon after the time is up. */
const ROUND_SIZE = 24;
const FRESH_PER_ROUND = 12;
const TARGETS_PER_ROUND = 6;
/** A night makes millions of tests, so the report lists only so many of each verdict, besides every first example. */
export const MAX_LISTED_PER_VERDICT = 5000;
/** How long reducing may go on once the time is up, so that a finding of the last round is reduced too. */
const OVERRUN_MS = 30_000;

interface Request extends ReturnType<typeof requestFor> {
  readonly shard: Shard | undefined;
  /** Each target, as often as its share says. */
  readonly lots: readonly string[];
  readonly flagsFor: ReturnType<typeof variation>;
}

/** Fresh tests for a few targets, and mutants of kept tests. Seed, shard and the round's number decide all choices. */
function roundOf(request: Request, corpus: Corpus) {
  const { templateFolders, modes, seed, shard } = request;
  const round = corpus.nextRound();
  const draw = (...salt: unknown[]) => Number.parseInt(hash([seed, shard?.index ?? 1, round, salt]).slice(0, 8), 16);
  const flags = request.flagsFor((kind) => draw('vary', kind));
  const kept = new Map(collectBy(corpus.plans, ({ target }) => target).map((plans) => [plans[0].target, plans]));
  const lots = request.lots.filter((target) => kept.has(target));
  const count = lots.length === 0 ? ROUND_SIZE : FRESH_PER_ROUND;
  const drawn = request.lots.map((target, lot) => ({ target, place: draw(lot) })).sort((a, b) => a.place - b.place);
  const targets = [...new Set(drawn.map(({ target }) => target))].slice(0, TARGETS_PER_ROUND);
  const fresh = generateTests({ ...request, targets, count, seed: draw() }).tests;
  const mutants = Array.from({ length: ROUND_SIZE - count }, (_, slot) => {
    const parents = kept.get(lots[draw('target', slot) % lots.length] ?? '') ?? [];
    const parent = parents[draw('parent', slot) % parents.length];
    return parent ? [mutate(parent, { seed: draw('mutant', slot), templateFolders, modes })] : [];
  });
  // Named after their text and flags, so that no two tests of any run share a name.
  return [...fresh, ...mutants.flat()].map((made) => ({
    ...asTest(made),
    path: made.name.replace(/[^-]+(?=\.\w+$)/, hash(flags ? [made.text, flags] : made.text).slice(0, 10)),
    flags,
    made,
  }));
}

/** The run's results. The first example of each finding keeps its detail, and goes to the corpus at once. */
function createLedger(corpus: Corpus) {
  const results = new Map<string, TestResult>();
  const examples = new Map<string, Example>();
  const counts = { pass: 0, violation: 0, inconclusive: 0, error: 0 };
  const keep = (example: Example) => {
    examples.set(example.finding.fingerprint, example);
    corpus.saveFinding(example);
  };
  return {
    counts,
    keep,
    /** Gives the examples of the findings that are new to this run. */
    add(result: TestResult): Example[] {
      if (results.has(result.file)) return [];
      const first = examplesOf([result], ({ finding }) => !examples.has(finding.fingerprint));
      first.forEach(keep);
      if (counts[result.verdict]++ < MAX_LISTED_PER_VERDICT || first.length > 0) {
        results.set(result.file, { ...result, findings: result.findings.map(withoutDetail) });
      }
      return first;
    },
    results: () =>
      mapFindings([...results.values()], (finding, { file }) => {
        const example = examples.get(finding.fingerprint);
        const same = example?.test.file === file && example.finding.line === finding.line;
        return same && example.finding.function === finding.function ? example.finding : finding;
      }),
  };
}

async function hunt(job: Job, session: Session, corpus: Corpus, request: Request) {
  const { options, hooks } = job;
  const { time = DEFAULTS.time, reduceTime = DEFAULTS.reduceTime } = options;
  const started = Date.now();
  const ledger = createLedger(corpus);
  const unreduced: Example[] = [];
  const progress = () => {
    const [done, total] = [Math.ceil(Math.min(Date.now() - started, time) / 1000), Math.ceil(time / 1000)];
    hooks.onProgress?.({ phase: 'fuzz', done, total, violations: ledger.counts.violation });
  };
  const record = (result: TestResult) => {
    for (const example of ledger.add(result)) {
      const { level, rule, pass, fingerprint, reduced } = example.finding;
      hooks.log?.(oneLine(`Found ${level} ${rule}${pass ? ` after ${pass}` : ''} (${fingerprint}) in ${result.file}`));
      if (level === 'error' && !reduced && !options.noReduce) unreduced.push(example);
    }
    progress();
  };

  // The compiler may have changed since, so an earlier finding is reported only if it shows again.
  const stored = corpus.findings.flatMap((test) => test.findings);
  const earlier = new Map(corpus.findings.map((result) => [result.file, testOf(result)]));
  await runTests(session, [...earlier.values()], {}, (_test, { result }) => {
    const findings = result.findings.map((finding) => {
      const old = stored.find((one) => one.fingerprint === finding.fingerprint);
      return { ...finding, reduced: old?.reduced };
    });
    record({ ...result, findings });
  });

  const reducePending = async () => {
    for (let example = unreduced.shift(); example; example = unreduced.shift()) {
      const deadline = Math.min(Date.now() + reduceTime, started + time + OVERRUN_MS);
      const reduce = await reducerFor(session, [example]);
      const reduced = await reduce(example, deadline);
      if (reduced) ledger.keep({ ...example, finding: { ...example.finding, reduced } });
    }
  };
  let ended = false;
  const lane = async () => {
    do {
      await runBatch(session, roundOf(request, corpus), { trace: true }, ({ made }, { result, behaviour = [] }) => {
        record(result);
        // The mutants of a failing test would mostly fail the same way, and each costs a search for its pass.
        // Those of a bounded test would be as slow to check as it is.
        if (result.assurance?.level === 'proved') corpus.offer(made, behaviour);
      });
      await reducePending();
    } while (!ended && Date.now() < started + time && !hooks.signal?.aborted);
  };
  // If one lane fails, on a full disk say, the others must not run on.
  await Promise.all(Array.from({ length: session.pool.jobs }, lane)).finally(() => {
    ended = true;
  });
  return ledger;
}

export async function fuzz(call: Call): Promise<Report> {
  const opened = await startJob(call, 'fuzz');
  const { toolchain } = opened.compiler;
  const { shard, vary } = call.options;
  const asked = requestFor(toolchain.language, call.options, call.config);
  const request = {
    ...asked,
    shard,
    lots: targetsByShare(asked),
    flagsFor: variation(toolchain, vary),
  };
  const job = { ...opened, settings: { ...opened.settings, vary, targets: request.targets, seed: request.seed } };
  const corpus = openCorpus(call.options.corpus ?? DEFAULTS.corpus, job.settings);
  const inherited = corpus.plans.length;
  return withSession(job.compiler, call, async (session) => {
    const ledger = await hunt(job, session, corpus, request);
    const results = ledger.results();
    const examples = new Set(examplesOf(results).map(({ test }) => test));
    const baseline = await baselineFor(job, [...examples].map(testOf));
    const parts = await gate(job, session, baseline, { tests: [], results });
    const total = Object.values(ledger.counts).reduce((sum, count) => sum + count);
    const listed = results.length < total ? `, of which the report lists ${results.length}` : '';
    const summary = `Fuzzed ${counted(total, 'test')}${listed}. The corpus went from ${inherited} to ${counted(corpus.plans.length, 'test')}.`;
    return reportOf({ ...parts, notices: [...(parts.notices ?? []), ...corpus.notices, summary] });
  });
}
