import { collectBy } from '../support/index.js';
import type { Finding, Report, TestResult } from './report.js';

/** What a finding means for the run, gravest first. Only `new` fails it. */
export const STANDINGS = ['new', 'warning', 'known', 'suppressed'] as const;
export type Standing = (typeof STANDINGS)[number];

export interface Occurrence {
  readonly test: TestResult;
  readonly finding: Finding;
}

/** All findings with one fingerprint. `test` and `finding` are its smallest example. */
export interface FindingGroup extends Occurrence {
  readonly fingerprint: string;
  /** That of the gravest occurrence. */
  readonly standing: Standing;
  /** How many tests show it. */
  readonly count: number;
  /** The example comes first. */
  readonly occurrences: readonly Occurrence[];
}

export function standingOf(finding: Finding): Standing {
  if (finding.status === 'known' || finding.status === 'suppressed') return finding.status;
  return finding.level === 'error' ? 'new' : 'warning';
}

type SortKey = readonly (number | string)[];

function sortedBy<T>(items: readonly T[], keyOf: (item: T) => SortKey): T[] {
  const compare = (a: SortKey, b: SortKey) => {
    const at = a.findIndex((part, index) => part !== b[index]);
    return at < 0 ? 0 : (a[at] ?? 0) < (b[at] ?? 0) ? -1 : 1;
  };
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ item }) => item);
}

/** The order of the tests plays no part, so merged shards pick the same example as one whole run. */
const exampleKey = ({ test, finding }: Occurrence): SortKey => [
  STANDINGS.indexOf(standingOf(finding)),
  finding.reduced?.instructions ?? Number.POSITIVE_INFINITY,
  finding.after === undefined ? 1 : 0,
  test.source?.length ?? Number.POSITIVE_INFINITY,
  test.file,
  finding.file,
  finding.line ?? 0,
];

/** One group per cause: the gravest first, then the most frequent. */
export function groupFindings(report: Pick<Report, 'tests'>): FindingGroup[] {
  const all = report.tests.flatMap((test) => test.findings.map((finding) => ({ test, finding })));
  const groups = collectBy(sortedBy(all, exampleKey), ({ finding }) => finding.fingerprint).map((occurrences) => ({
    ...occurrences[0],
    fingerprint: occurrences[0].finding.fingerprint,
    standing: standingOf(occurrences[0].finding),
    count: new Set(occurrences.map(({ test }) => test)).size,
    occurrences,
  }));
  return sortedBy(groups, ({ standing, count, finding }) => [
    STANDINGS.indexOf(standing),
    -count,
    finding.file,
    finding.line ?? 0,
    finding.fingerprint,
  ]);
}

/** One finding per cause that the baseline had and this run has not. */
export const fixedFindings = (report: Pick<Report, 'fixed'>): Finding[] =>
  collectBy(report.fixed ?? [], (finding) => finding.fingerprint).map(([first]) => first);
