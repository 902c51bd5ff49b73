import { getInput } from '@actions/core';
import {
  type Annotation,
  annotationsOf,
  likelyCauses,
  type Published,
  placeFindings,
  publish,
  stepOf,
} from '../github/index.js';
import {
  type ExitCode,
  exitCode,
  groupProblems,
  headline,
  markdownText,
  placeOf,
  type Report,
  render,
  summaryMarkdown,
} from '../report/index.js';
import { describeError } from '../support/index.js';
import { writeFiles, writeSarif } from './files.js';
import { gate } from './gate.js';
import type { Inputs } from './inputs.js';
import { annotate, say } from './log.js';
import { addToSummary, readWorkflow, SUMMARY_BUDGET, setOutputs } from './runner.js';

export const remark = (level: Annotation['level'], message: string): Annotation => ({
  level,
  title: 'Fenceline',
  message,
});

const checkoutOf = ({ options }: Inputs) => ({ workspace: process.cwd(), sourceRoot: options.sourceRoot });

/** Why this step sends nothing to GitHub, where that is as it should be. */
function reasonToKeepQuiet({ options, channels }: Inputs, signal: AbortSignal): string | undefined {
  if (signal.aborted) return 'the job was cancelled';
  if (options.shard !== undefined) return 'this is a shard, and the merge command publishes for all';
  if (channels.length === 0) return 'the publish input is false';
  return getInput('token') === '' ? 'there is no token' : undefined;
}

async function publishReport(report: Report, inputs: Inputs, code: ExitCode, signal: AbortSignal): Promise<Published> {
  const { connection, origin, position } = await readWorkflow(inputs.publishTimeoutMs);
  return publish(connection, {
    report,
    origin,
    step: stepOf(report.settings, [...position, inputs.key], inputs.name),
    checkout: checkoutOf(inputs),
    conclusion: code !== 0 ? 'failure' : exitCode(report) === 0 ? 'success' : 'neutral',
    channels: inputs.channels,
    signal,
  });
}

/** What kept the run from an answer, and what it has to tell besides. */
function remarksOf(report: Report): Annotation[] {
  const problems = groupProblems(report).map(([first, ...rest]) => {
    const others = rest.length > 0 ? ` and ${rest.length} more` : '';
    return remark(first.verdict === 'error' ? 'error' : 'warning', `${placeOf(first)}${others}: ${first.reason}`);
  });
  const notices = (report.notices ?? []).map((notice) => remark('notice', notice));
  return [...problems, ...notices];
}

/** Hands a report over, and returns the step's exit code. All that needs no network is done first. */
export async function deliver(report: Report, inputs: Inputs, signal: AbortSignal): Promise<ExitCode> {
  const { options } = inputs;
  const local = placeFindings(report, checkoutOf(inputs));
  const { paths, failures } = await writeFiles(report, options, local);
  const withFailures = (code: ExitCode) => (failures.length > 0 && code !== 1 ? 2 : code);
  const code = withFailures(gate(report, inputs.failOn));
  setOutputs(withFailures(exitCode(report)), report, paths);
  addToSummary(summaryMarkdown(report, { budget: SUMMARY_BUDGET }));
  say(render(report, options.format ?? 'text').trimEnd());

  let published: Published = { findings: local, annotated: false, problems: [] };
  const quiet = reasonToKeepQuiet(inputs, signal);
  if (quiet !== undefined) say(`Nothing is sent to GitHub: ${quiet}.`);
  else {
    try {
      published = await publishReport(report, inputs, code, signal);
      if (paths.sarif !== undefined) writeSarif(report, options, published.findings);
    } catch (error) {
      published = { ...published, problems: [...published.problems, `Publishing failed: ${describeError(error)}.`] };
    }
  }

  const { findings, annotated, problems } = published;
  addToSummary(likelyCauses(findings));
  for (const note of [...failures, ...problems]) addToSummary(`> **Note:** ${markdownText(note)}`);
  // The check run has marked the lines already. A shard's findings are not final until they meet the baseline.
  const shown = annotated ? findings.map(({ group }) => ({ group, places: [] })) : options.shard ? [] : findings;
  const annotations = [
    ...[...failures, report.incomplete ?? []].flat().map((failure) => remark('error', failure)),
    ...(problems.length > 0 ? [remark('warning', [...problems, 'The verdict and the files stand.'].join('\n'))] : []),
    ...annotationsOf(shown),
    ...remarksOf(report),
  ];
  const unexplained = code !== 0 && !annotations.some(({ level }) => level === 'error');
  annotate(unexplained ? [remark('error', headline(report)), ...annotations] : annotations);
  return code;
}
