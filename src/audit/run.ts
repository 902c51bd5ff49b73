import type { Report } from '../report/index.js';
import { UserError } from '../support/index.js';
import { checkFiles, reduceFile } from './check.js';
import { loadConfig } from './config.js';
import { fuzz } from './fuzz.js';
import { auditGenerated } from './generated.js';
import { type Call, INTERRUPTED, reportOf } from './job.js';
import { summariseLogs } from './logs.js';
import type { Hooks, Options, RunCommand } from './options.js';
import { merge } from './shards.js';

const RUNNERS: Readonly<Record<RunCommand, (call: Call) => Report | Promise<Report>>> = {
  audit: auditGenerated,
  check: checkFiles,
  fuzz,
  reduce: reduceFile,
  sanitizers: summariseLogs,
  merge,
};

/**
 * Runs a command to its report. It throws a `UserError` only where no test could be checked; a fault of one test is
 * that test's verdict. It writes nothing but the cache and the fuzz corpus.
 */
export async function run(options: Options, hooks: Hooks = {}): Promise<Report> {
  const { command, baseline, baseArkBuild, baseCc } = options;
  if ([baseline, baseArkBuild, baseCc].filter((base) => base !== undefined).length > 1) {
    throw new UserError('give only one of --baseline, --base-ark-build and --base-cc');
  }
  try {
    return await RUNNERS[command]({ options, hooks, config: loadConfig(options.config) });
  } catch (error) {
    if (!hooks.signal?.aborted || command === 'merge') throw error;
    return reportOf({ settings: { command, shard: options.shard }, tests: [], incomplete: INTERRUPTED });
  }
}
