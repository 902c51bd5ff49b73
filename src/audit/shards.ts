import { isDeepStrictEqual } from 'node:util';
import { type Coverage, counted, parseReport, type Report, type TestResult } from '../report/index.js';
import { readText, UserError } from '../support/index.js';
import { absentFrom, asFixed, clears, compareWith, loadBaseline } from './baseline.js';
import { suppress } from './config.js';
import { createCollection } from './examples.js';
import { expandPaths } from './files.js';
import { type Call, reportOf } from './job.js';
import { isInCorpus, joinCorpora } from './join-corpora.js';
import { DEFAULTS, type Shard } from './options.js';
import { redirect } from './reproduce.js';
import { fingerprintsOf, mapFindings } from './results.js';

const WHOLE: Shard = { index: 1, total: 1 };
const MAX_LISTED = 10;

/** The generator takes the targets in turn, so a run of neighbours has its share of each. */
export function shardOf<T>(items: readonly T[], { index, total }: Shard = WHOLE): T[] {
  return items.slice(Math.ceil(((index - 1) * items.length) / total), Math.ceil((index * items.length) / total));
}

export function coverageOf(model: Coverage['model'], tests: readonly TestResult[]): Coverage {
  const names = [...new Set(tests.flatMap((test) => test.target ?? []))].sort();
  const targets = names.map((target) => {
    const own = tests.filter((test) => test.target === target);
    return { target, tests: own.length, provoked: own.filter((test) => test.provoked).length };
  });
  return { model, targets };
}

interface Part {
  readonly file: string;
  readonly report: Report;
}

const placeOf = ({ report }: Part): Shard => report.settings.shard ?? WHOLE;

/** All that the shards of one run have in common. */
function runOf(part: Part): Record<string, unknown> {
  const { settings, tool, coverage } = part.report;
  return { ...settings, shard: placeOf(part).total, version: tool.version, situations: coverage?.model };
}

function differences(a: Part, b: Part): string[] {
  const [ours, theirs] = [runOf(a), runOf(b)];
  return Object.keys({ ...ours, ...theirs }).filter((key) => !isDeepStrictEqual(ours[key], theirs[key]));
}

/** The shards of the run that most reports belong to, in order, and what is wrong with the rest. */
function sortOut(files: readonly string[]): { first: Part; parts: Part[]; problems: string[] } {
  const problems: string[] = [];
  const read = files.flatMap((file) => {
    try {
      return [{ file, report: parseReport(readText(file), file) }];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push(error.message);
      return [];
    }
  });
  const fellows = new Map(read.map((part) => [part, read.filter((p) => differences(part, p).length === 0).length]));
  const [first] = read.toSorted((a, b) => (fellows.get(b) ?? 0) - (fellows.get(a) ?? 0));
  if (!first) throw new UserError(problems.join('\n'));
  const { total } = placeOf(first);
  const byIndex = new Map<number, Part>();
  for (const part of read) {
    const { index } = placeOf(part);
    const [different, twin] = [differences(first, part), byIndex.get(index)];
    if (different.length > 0) {
      problems.push(`${part.file} is left out: it does not match ${first.file} in ${different.join(', ')}`);
    } else if (twin) {
      problems.push(`${part.file} is left out: it repeats shard ${index}/${total} of ${twin.file}`);
    } else {
      byIndex.set(index, part);
      if (part.report.incomplete) problems.push(`shard ${index}/${total}: ${part.report.incomplete}`);
    }
  }
  for (let index = 1, listed = 0; index <= total && listed <= MAX_LISTED; index++) {
    if (byIndex.has(index)) continue;
    problems.push(listed++ < MAX_LISTED ? `shard ${index}/${total} is missing` : 'more shards are missing');
  }
  return { first, parts: [...byIndex.values()].sort((a, b) => placeOf(a).index - placeOf(b).index), problems };
}

/** Keeps the detail of only the smallest example over all shards. */
function joinTests(reports: readonly Report[]): TestResult[] {
  const collection = createCollection();
  // Two fuzzers may have made the same test, of which one has the reduced example.
  const isReduced = ({ findings }: TestResult) => findings.some(({ reduced }) => reduced);
  for (const test of reports.flatMap(({ tests }) => tests))
    if (!collection.get(test.file) || isReduced(test)) collection.add(test);
  return collection.all();
}

/** A shard with a base compiler of its own saw only its share of the base's findings. */
function shareKnown(tests: readonly TestResult[], reports: readonly Report[]): TestResult[] {
  const known = new Set(
    reports
      .flatMap(({ tests, fixed = [] }) => [
        ...fixed,
        ...tests.flatMap((test) => test.findings.filter((finding) => finding.status === 'known')),
      ])
      .map((finding) => finding.fingerprint),
  );
  return mapFindings(tests, (finding, { generated }) =>
    generated && finding.status === 'new' && known.has(finding.fingerprint) ? { ...finding, status: 'known' } : finding,
  );
}

export function merge({ options, config }: Call): Report {
  const files = expandPaths(options.paths ?? [], (file) => file.endsWith('.json'), 'JSON reports');
  const unusable = joinCorpora(files.filter(isInCorpus), options.corpus ?? DEFAULTS.corpus);
  const ignored = unusable > 0 ? [`Ignored ${counted(unusable, 'damaged file')} in the corpora.`] : [];
  if (files.every(isInCorpus))
    throw new UserError('the corpora were merged, but there is no JSON report among the paths');
  const { first, parts, problems } = sortOut(files.filter((file) => !isInCorpus(file)));
  const reports = parts.map(({ report }) => report);
  const settings = { ...first.report.settings, shard: undefined };
  const joined = redirect(shareKnown(joinTests(reports), reports), options);
  const baseline = loadBaseline(options.baseline, settings);

  const sameTests = (['seed', 'count', 'targets'] as const).every((key) =>
    isDeepStrictEqual(settings[key], baseline.settings?.[key]),
  );
  const byFile = new Map(joined.map((test) => [test.file, test]));
  const cleared = absentFrom(
    joined,
    baseline,
    (example) => (sameTests || !example.test.generated) && clears(byFile.get(example.test.file), example),
  );
  const present = fingerprintsOf(joined);
  const gone = [...reports.flatMap(({ fixed = [] }) => fixed), ...cleared.map(({ finding }) => finding)];
  const { coverage } = first.report;
  return reportOf({
    settings,
    tests: suppress(compareWith(joined, baseline), config),
    // A missing shard may hold what the others no longer see.
    fixed: problems.length > 0 ? [] : asFixed(gone.filter((finding) => !present.has(finding.fingerprint))),
    notices: [...reports.flatMap(({ notices = [] }) => notices), ...baseline.notices, ...ignored],
    incomplete: problems.length > 0 ? problems.join('; ') : undefined,
    coverage: coverage && coverageOf(coverage.model, joined),
  });
}
