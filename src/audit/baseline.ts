import { normalize } from 'node:path';
import { type Finding, namesOf, parseReport, type Report, type RunSettings, type TestResult } from '../report/index.js';
import { readText, UserError } from '../support/index.js';
import { type Example, examplesOf, withoutDetail } from './examples.js';
import { fingerprintsOf, isConclusive, mapFindings } from './results.js';

/** What a run is compared with. One that cannot be used has no tests, so it hides nothing, and says why. */
export interface Baseline {
  readonly tests: readonly TestResult[];
  readonly settings?: RunSettings | undefined;
  readonly notices: readonly string[];
}

export const NO_BASELINE: Baseline = { tests: [], notices: [] };

export const unusableBaseline = (why: string): Baseline => ({
  tests: [],
  notices: [`The baseline is not used, so every finding counts as new: ${why}`],
});

/** The seed, the count and the compiler's version are free to differ. */
const MUST_AGREE: Readonly<Record<string, (settings: RunSettings) => string | undefined>> = {
  input: ({ command }) => (command === 'sanitizers' ? 'logs' : 'tests'),
  compiler: ({ compiler }) => compiler,
  arch: ({ arch }) => arch,
  modes: ({ modes, compiler }) => modes?.join() ?? (compiler === 'ark' ? 'aot' : undefined),
  model: ({ model }) => model,
  flags: ({ flags }) => flags?.join(' '),
};

export function baselineFrom(base: Pick<Report, 'settings' | 'tests' | 'incomplete'>, settings: RunSettings): Baseline {
  const differences = Object.entries(MUST_AGREE).flatMap(([name, read]) => {
    const [theirs, ours] = [read(base.settings) || 'none', read(settings) || 'none'];
    return theirs === ours ? [] : [`${name} ${theirs}, not ${ours}`];
  });
  if (differences.length > 0) return unusableBaseline(`it was made under other settings (${differences.join('; ')})`);
  const notices = base.incomplete ? [`The baseline is incomplete, so it may lack findings: ${base.incomplete}`] : [];
  return { tests: base.tests, settings: base.settings, notices };
}

export function loadBaseline(file: string | undefined, settings: RunSettings): Baseline {
  if (file === undefined) return NO_BASELINE;
  try {
    return baselineFrom(parseReport(readText(file), file), settings);
  } catch (error) {
    if (error instanceof UserError) return unusableBaseline(error.message);
    throw error;
  }
}

const unjudged = ({ status, suppressionReason, ...finding }: Finding): Finding => finding;

/** The results that a test with the same digest may take over. */
export function reusableResults({ tests }: Baseline): Map<string, TestResult> {
  const whole = mapFindings(tests.filter(isConclusive), unjudged);
  return new Map(whole.flatMap((test) => (test.digest === undefined ? [] : [[test.digest, test]])));
}

/** Marks findings new or known. A checked-in test that passed on the base has regressed, even by a known cause. */
export function compareWith(tests: readonly TestResult[], baseline: Baseline): readonly TestResult[] {
  if (!baseline.settings) return tests;
  const known = fingerprintsOf(baseline.tests);
  const passed = new Set(baseline.tests.filter((t) => t.verdict === 'pass').map(({ file }) => normalize(file)));
  return mapFindings(tests, (finding, { generated, file }) => {
    if (finding.status === 'suppressed') return finding;
    const regressed =
      !generated && finding.level === 'error' && finding.rule !== 'sanitizer' && passed.has(normalize(file));
    const isKnown = namesOf(finding).some((name) => known.has(name));
    return { ...finding, status: isKnown && !regressed ? 'known' : 'new' };
  });
}

/** The smallest example of each finding of the base that these tests lack, among those that `wanted` picks. */
export function absentFrom(tests: readonly TestResult[], baseline: Baseline, wanted: (example: Example) => boolean) {
  const present = fingerprintsOf(tests);
  return examplesOf(baseline.tests, (example) => !present.has(example.finding.fingerprint) && wanted(example));
}

/** Whether a second look at the example's test shows that its finding is gone. A crash hides what else it would show. */
export function clears(again: TestResult | undefined, { finding }: Example): boolean {
  if (!again || !isConclusive(again) || (again.verdict === 'violation' && again.functions === undefined)) return false;
  return !again.findings.some(
    (other) => namesOf(other).includes(finding.fingerprint) || (other.rule === finding.rule && !other.pass),
  );
}

export function asFixed(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(findings.map((finding) => [finding.fingerprint, withoutDetail(unjudged(finding))]));
  return [...distinct.values()].sort((a, b) => (a.fingerprint < b.fingerprint ? -1 : 1));
}
