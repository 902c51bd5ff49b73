import { statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { type Finding, fingerprint } from '../report/index.js';
import { readSanitizerLog } from '../sanitizers/index.js';
import { UserError } from '../support/index.js';
import type { Compilation, TestSource } from '../toolchains/index.js';

const MAX_CAUSE_LENGTH = 2000;
/** A batch's dumps are gone by the time its results are read, so a disk that they filled has a little room again. */
const NEARLY_FULL_BYTES = 8 * 1024 * 1024;

/** A crash's message without what changes between tests, runs and checkouts: folders, test names and numbers. */
function causeOf(message: string, test: TestSource): string {
  return message
    .slice(0, MAX_CAUSE_LENGTH)
    .replaceAll(test.path, '')
    .split(/\s+/)
    .map((word) => word.slice(word.lastIndexOf('/') + 1))
    .join(' ')
    .replace(/0x[0-9a-f]+|\d+/gi, '#');
}

/** A compiler that could not write its dumps is not at fault, and nor is the test. */
export function refuseFullDisk(compilation: Compilation): void {
  if (compilation.status === 'compiled') return;
  const { bavail, bsize } = statfsSync(tmpdir());
  const said = /No space left on device|Disk quota exceeded/.test(`${compilation.message} ${compilation.log}`);
  if (said || bavail * bsize < NEARLY_FULL_BYTES) {
    throw new UserError('the disk that holds the temporary files is full: free some space, or set TMPDIR');
  }
}

/** What went wrong in the compiler itself. A sanitizer that stopped it explains the crash, so only it is reported. */
export function compilerFindings(test: TestSource, compilation: Compilation, sourceRoot?: string): Finding[] {
  const reports = compilation.log ? readSanitizerLog(compilation.log, { file: test.path, sourceRoot }) : [];
  if (compilation.status !== 'crashed' || (reports.length > 0 && !compilation.hung)) return reports;
  const { message, hung, pass } = compilation;
  const crash: Finding = {
    rule: 'compiler-crash',
    level: 'error',
    file: test.path,
    pass,
    message,
    fingerprint: fingerprint(['compiler-crash', pass ?? '', hung ? 'hang' : causeOf(message, test)]),
    witness: {},
  };
  return [...reports, crash];
}
