import { debug } from '@actions/core';
import { run } from '../audit/index.js';
import { clip, type ExitCode, markdownBlock } from '../report/index.js';
import { describeError, UserError } from '../support/index.js';
import { deliver, remark } from './deliver.js';
import { readInputs } from './inputs.js';
import { annotate, progressLogger, say } from './log.js';
import { addToSummary, setOutputs } from './runner.js';
import { maskSecrets, redact } from './secrets.js';

const MAX_ERROR = 10_000;

function fail(error: unknown, cancelled: boolean): ExitCode {
  const expected = error instanceof UserError || cancelled;
  const message = redact(`${expected ? '' : 'Internal error: '}${describeError(error)}`);
  if (!expected && error instanceof Error) debug(redact(error.stack ?? ''));
  annotate([remark('error', message)]);
  addToSummary(`## Fenceline could not run\n\n${markdownBlock(clip(message, MAX_ERROR))}`);
  setOutputs(2);
  return 2;
}

/** Returns the step's exit code. */
export async function runAction(): Promise<ExitCode> {
  maskSecrets();
  const cancel = new AbortController();
  // A cancelled job gets SIGINT, SIGTERM some seconds later, and then no more warning.
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => cancel.abort(new Error('the job was cancelled')));
  try {
    const inputs = readInputs();
    const report = await run(inputs.options, { signal: cancel.signal, onProgress: progressLogger(), log: say });
    return await deliver(redact(report), inputs, cancel.signal);
  } catch (error) {
    return fail(error, cancel.signal.aborted);
  }
}
