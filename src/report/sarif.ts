import { isAbsolute, normalize } from 'node:path/posix';
import { gzipSync } from 'node:zlib';
import { RULES, type Rule } from '../program/index.js';
import { causeOf, describeFrame, factsOf, THREAD_TITLES } from './describe.js';
import { type FindingGroup, groupFindings } from './groups.js';
import type { Finding, Report } from './report.js';
import { exitCode, headline, problemsOf } from './status.js';
import { clip, counted, printable, shellCommand } from './words.js';

/** GitHub refuses more results than this, or a file over 10 MB when gzipped. */
export const MAX_SARIF_RESULTS = 25_000;
export const MAX_SARIF_BYTES = 10_000_000;
const MAX_LOCATIONS = 100;
const MAX_NOTIFICATIONS = 1000;
const MAX_MESSAGE = 4000;

export interface Place {
  readonly file: string;
  readonly line?: number | undefined;
}

export interface SarifOptions {
  /** Where to put a finding instead of on its test, which may be in no repository. */
  readonly placeOf?: ((group: FindingGroup) => Place | undefined) | undefined;
}

/** In SARIF's plain text, brackets make a link and braces a placeholder. */
const message = (text: string) => ({
  text: printable(clip(text, MAX_MESSAGE)).replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') || '(none)',
});

function artifact(file: string) {
  const path = normalize(Buffer.from(file).toString()).split('/').map(encodeURIComponent).join('/');
  return isAbsolute(file) ? { uri: `file://${path}` } : { uri: path, uriBaseId: '%SRCROOT%' };
}

/** GitHub needs a region on every location. */
const location = ({ file, line }: Place, text?: string) => ({
  physicalLocation: { artifactLocation: artifact(file), region: { startLine: Math.max(1, line ?? 1) } },
  message: text === undefined ? undefined : message(text),
});

function codeFlows({ file, witness: { steps = [] } }: Finding) {
  const threadFlows = (['this', 'other'] as const).flatMap((thread) => {
    const locations = steps.slice(0, MAX_LOCATIONS).flatMap((step, executionOrder) => {
      const nearest = step.line ?? steps.slice(0, executionOrder).findLast(({ line }) => line !== undefined)?.line;
      const importance = step.wrong ? 'essential' : 'important';
      return step.thread === thread
        ? [{ location: location({ file, line: nearest }, step.text), executionOrder, importance }]
        : [];
    });
    return locations.length === 0 ? [] : [{ id: thread, message: message(THREAD_TITLES[thread]), locations }];
  });
  return threadFlows.length === 0 ? undefined : [{ threadFlows }];
}

const stacks = ({ stacks }: Finding) =>
  stacks?.map(({ title, frames }, index) => ({
    message: message(title),
    frames: frames.slice(0, MAX_LOCATIONS).map((frame) => ({
      module: frame.module,
      location:
        frame.file === undefined
          ? { message: message(describeFrame(frame)) }
          : location({ file: frame.file, line: frame.line }, describeFrame(frame)),
    })),
    // The schema wants the stacks of a result to differ.
    properties: { index },
  }));

function result(group: FindingGroup, rules: readonly Rule[], place: Place | undefined, brief: boolean) {
  const { finding, occurrences, count } = group;
  const text = [
    finding.message,
    place && 'This place is the likely cause, not a proven one.',
    causeOf(finding),
    ...(brief ? [] : factsOf(group).map(({ label, value }) => `${label}: ${value}`)),
    !brief && finding.reproduce && `reproduce: ${shellCommand(finding.reproduce)}`,
  ];
  const related = [
    ...(finding.notes ?? []).map(({ line, text }) => location({ file: finding.file, line }, text)),
    ...occurrences.slice(place ? 0 : 1, MAX_LOCATIONS).map((other) => location(other.finding, other.finding.message)),
  ];
  const evidence = () => ({
    relatedLocations: related.slice(0, MAX_LOCATIONS).map((at, index) => ({ id: index + 1, ...at })),
    codeFlows: codeFlows(finding),
    stacks: stacks(finding),
  });
  return {
    ruleId: finding.rule,
    ruleIndex: rules.indexOf(finding.rule),
    level: finding.level,
    message: message(text.filter(Boolean).join('\n')),
    locations: [location(place ?? finding)],
    // GitHub matches alerts by `primaryLocationLineHash` alone.
    partialFingerprints: { 'fenceline/v1': group.fingerprint, primaryLocationLineHash: group.fingerprint },
    baselineState: finding.status && { new: 'new', known: 'unchanged', suppressed: undefined }[finding.status],
    suppressions:
      finding.status === 'suppressed'
        ? [{ kind: 'external', status: 'accepted', justification: finding.suppressionReason }]
        : [],
    occurrenceCount: occurrences.length,
    ...(brief ? {} : evidence()),
    properties: { pass: finding.pass, function: finding.function, tests: count },
  };
}

function invocation(report: Report, leftOut: readonly string[]) {
  const problems = report.tests.flatMap(problemsOf);
  const unlisted = problems.length - MAX_NOTIFICATIONS;
  const notes = [
    ...(report.notices ?? []),
    ...leftOut,
    ...(unlisted > 0 ? [`${counted(unlisted, 'more test')} got no answer.`] : []),
  ];
  const broken =
    report.incomplete !== undefined || report.tests.length === 0 || problems.some(({ verdict }) => verdict === 'error');
  return {
    executionSuccessful: !broken,
    exitCode: exitCode(report),
    exitCodeDescription: headline(report),
    toolExecutionNotifications: [
      ...(report.incomplete === undefined ? [] : [{ level: 'error', message: message(report.incomplete) }]),
      ...notes.map((text) => ({ level: 'note', message: message(text) })),
      ...problems.slice(0, MAX_NOTIFICATIONS).map((problem) => ({
        level: problem.verdict === 'error' ? 'error' : 'warning',
        message: message(`${problem.verdict}: ${problem.reason}`),
        locations: [location(problem)],
      })),
    ],
  };
}

const describeRule = (id: Rule) => ({
  id,
  shortDescription: { text: RULES[id] },
  fullDescription: { text: RULES[id] },
  help: { text: `${RULES[id]} Fenceline's docs/rules.md explains each rule.` },
  defaultConfiguration: { level: id === 'unused-sync-removed' || id === 'sync-changed' ? 'warning' : 'error' },
  properties: { tags: ['correctness', 'concurrency'] },
});

/** One result per cause. Fixed findings are not listed, because GitHub would show them as open alerts. */
export function renderSarif(report: Report, options: SarifOptions): string {
  const groups = groupFindings(report);
  const rules = Object.keys(RULES) as Rule[];
  const write = (count: number, brief: boolean) => {
    const leftOut = [
      ...(brief ? ["Witnesses and stacks are left out to fit GitHub's limits."] : []),
      ...(count < groups.length
        ? [`${counted(groups.length - count, 'finding')} left out to fit GitHub's limits.`]
        : []),
    ];
    const run = {
      tool: { driver: { name: 'Fenceline', version: report.tool.version, rules: rules.map(describeRule) } },
      invocations: [invocation(report, leftOut)],
      results: groups.slice(0, count).map((group) => result(group, rules, options.placeOf?.(group), brief)),
      properties: { settings: report.settings, summary: report.summary },
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, undefined, brief ? 0 : 2)}\n`;
  };
  const fits = (text: string) => Buffer.byteLength(text) <= MAX_SARIF_BYTES || gzipSync(text).length <= MAX_SARIF_BYTES;
  let count = Math.min(groups.length, MAX_SARIF_RESULTS);
  let text = write(count, false);
  for (; !fits(text) && count > 0; count = Math.floor(count * 0.7)) text = write(count, true);
  return text;
}
