import type { Finding, TestResult } from '../report/index.js';

export interface Example {
  readonly test: TestResult;
  readonly finding: Finding;
}

/** Smallest first. It rests on the tests alone, so every shard and every order of arrival agrees on it. */
function compareExamples(a: Example, b: Example): number {
  const size = ({ test }: Example) => test.source?.length ?? 0;
  return size(a) - size(b) || Number(a.test.file > b.test.file) - Number(a.test.file < b.test.file);
}

/** The smallest example of each fingerprint among the findings that `wanted` picks, smallest first. */
export function examplesOf(
  tests: readonly TestResult[],
  wanted: (example: Example) => boolean = () => true,
): Example[] {
  const all = tests.flatMap((test) => test.findings.map((finding) => ({ test, finding })));
  const smallest = new Map<string, Example>();
  for (const example of all.filter(wanted).sort(compareExamples)) {
    if (!smallest.has(example.finding.fingerprint)) smallest.set(example.finding.fingerprint, example);
  }
  return [...smallest.values()];
}

export function withoutDetail({ before, after, assembly, flow, reduced, confirmation, ...brief }: Finding): Finding {
  return brief;
}

export interface Collection {
  add(result: TestResult): void;
  get(file: string): TestResult | undefined;
  all(): TestResult[];
}

/** Gathers results by file. Listings are large, so of generated tests only each finding's smallest keeps them. */
export function createCollection(): Collection {
  const results = new Map<string, TestResult>();
  const smallest = new Map<string, Example>();
  const strip = ({ test: { file }, finding: { fingerprint } }: Example) => {
    const test = results.get(file);
    const findings = test?.findings.map((found) => (found.fingerprint === fingerprint ? withoutDetail(found) : found));
    if (test && findings) results.set(file, { ...test, findings });
  };
  return {
    add(result) {
      results.set(result.file, result);
      for (const example of result.generated ? examplesOf([result]) : []) {
        const rival = smallest.get(example.finding.fingerprint);
        const wins = !rival || compareExamples(example, rival) < 0;
        if (wins) smallest.set(example.finding.fingerprint, example);
        if (rival) strip(wins ? rival : example);
      }
    },
    get: (file) => results.get(file),
    all: () => [...results.values()],
  };
}
