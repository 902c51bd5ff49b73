import type { Report, TestResult } from '../report/index.js';
import { readSanitizerLog } from '../sanitizers/index.js';
import { readText } from '../support/index.js';
import { absentFrom, asFixed, compareWith, loadBaseline } from './baseline.js';
import { suppress } from './config.js';
import { distinctFiles, expandPaths } from './files.js';
import { type Call, INTERRUPTED, reportOf } from './job.js';
import { failure, isConclusive } from './results.js';

function readLog(file: string, sourceRoot: string): TestResult {
  try {
    const findings = readSanitizerLog(readText(file), { file, sourceRoot });
    return { file, verdict: findings.some(({ level }) => level === 'error') ? 'violation' : 'pass', findings };
  } catch (error) {
    return failure({ path: file, text: '' }, error);
  }
}

/** One result per log. */
export async function summariseLogs({ options, hooks, config }: Call): Promise<Report> {
  const files = distinctFiles(expandPaths(options.paths ?? [], () => true, 'logs'));
  const tests: TestResult[] = [];
  for (const file of files) {
    if (hooks.signal?.aborted) break;
    tests.push(readLog(file, options.sourceRoot ?? '.'));
    await new Promise(setImmediate);
  }
  const settings = { command: 'sanitizers' } as const;
  const baseline = loadBaseline(options.baseline, settings);
  // Logs are often named after a process or a date, so as many logs as the base had count as the same ones.
  const read = new Set(tests.filter(isConclusive).map(({ file }) => file));
  const asMany = read.size === files.length && read.size >= baseline.tests.length;
  const fixed = absentFrom(tests, baseline, ({ test }) => asMany || read.has(test.file));
  return reportOf({
    settings,
    tests: suppress(compareWith(tests, baseline), config),
    fixed: asFixed(fixed.map(({ finding }) => finding)),
    notices: baseline.notices,
    incomplete: tests.length < files.length ? INTERRUPTED : undefined,
  });
}
