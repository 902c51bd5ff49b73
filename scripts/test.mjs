// `npm test`: installs the development dependencies if they are missing, then runs the tests.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const VITEST = 'node_modules/vitest/vitest.mjs';
const MINUTE = 60_000;

function run(minutes, ...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', timeout: minutes * MINUTE });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(VITEST)) run(10, process.env.npm_execpath, 'ci', '--no-audit', '--no-fund', '--prefer-offline');
if (!process.env.ARK_BUILD) console.log('ARK_BUILD is not set: the tests that need a build of ARK are skipped.');
run(60, VITEST, 'run', ...process.argv.slice(2));
