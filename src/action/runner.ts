import { appendFileSync } from 'node:fs';
import { getInput, setOutput } from '@actions/core';
import { type Connection, type Origin, triggerOf } from '../github/index.js';
import { type ExitCode, JOB_SUMMARY_BUDGET, type Report } from '../report/index.js';
import { describeError, UserError } from '../support/index.js';
import { VERDICTS } from './gate.js';
import { say } from './log.js';
import { redact } from './secrets.js';

/** Leaves room for what is added after publishing. */
export const SUMMARY_BUDGET = JOB_SUMMARY_BUDGET - 64 * 1024;

/** The log and the exit code stand even if the runner's files cannot be written. */
function tryTo(what: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    say(`Cannot write ${what}: ${describeError(error)}`);
  }
}

export function addToSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file && markdown !== '') tryTo('the job summary', () => appendFileSync(file, `${redact(markdown)}\n\n`));
}

export function setOutputs(code: ExitCode, report?: Report, paths: Readonly<Record<string, string>> = {}): void {
  const counts = report && {
    tests: report.summary.tests,
    inconclusive: report.summary.verdicts.inconclusive,
    'new-findings': report.summary.findings.new,
    'known-findings': report.summary.findings.known,
    'fixed-findings': report.summary.findings.fixed,
  };
  const outputs = Object.entries({ verdict: VERDICTS[code], 'exit-code': code, ...counts, ...paths });
  tryTo('the outputs', () => {
    for (const [name, value] of outputs) setOutput(name, value);
  });
}

export interface Workflow {
  readonly connection: Connection;
  readonly origin: Origin;
  /** Where this step stands among the repository's workflows. */
  readonly position: readonly string[];
}

/** Throws if the runner gave too little to publish with. */
export async function readWorkflow(timeoutMs: number): Promise<Workflow> {
  const token = getInput('token');
  // There is no default address: an Enterprise token must not go to github.com.
  const { GITHUB_API_URL: apiUrl, GITHUB_SERVER_URL: serverUrl, GITHUB_RUN_ID: runId } = process.env;
  if (!apiUrl) throw new UserError('GITHUB_API_URL is not set');
  // Loading this reads the event's file, and throws if it is damaged.
  const { context, defaults } = await import('@actions/github/lib/utils');
  const { owner, repo } = context.repo;
  const runUrl = serverUrl && runId && `${serverUrl}/${owner}/${repo}/actions/runs/${runId}`;
  return {
    connection: { apiUrl, token, owner, repo, timeoutMs, fetch: defaults.request?.fetch },
    origin: { ...triggerOf(context.eventName, context.payload, context.sha ?? ''), runUrl: runUrl || undefined },
    position: [context.workflow, context.job, context.action],
  };
}
