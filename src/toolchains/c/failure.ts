import { basename } from 'node:path';
import type { ProcessResult } from '../../support/index.js';
import type { Compilation, TestSource } from '../toolchain.js';
import { TEST_FILE } from './dump.js';

type Failure = Exclude<Compilation, { status: 'compiled' }>;

/** A run of the compiler that gave nothing to check. */
export class CompileFailure extends Error {
  constructor(readonly compilation: Failure) {
    super(compilation.message);
  }
}

/** Likeliest to name the cause first. */
const CRASH_LINES = [
  /internal compiler error/,
  /Assertion .* failed|UNREACHABLE executed/,
  /error in backend|^LLVM ERROR/,
  /Sanitizer: |: runtime error: /,
  /signal terminated program|failed due to signal|command failed with exit code|unable to execute command/,
  /^PLEASE submit a bug report/,
];
const DIAGNOSTIC = /^(.{1,4096}?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)/;
const MAX_MESSAGE_LENGTH = 500;

/** The pass that GCC or clang says it died in. */
function passIn(log: string): string | undefined {
  const named = [...log.matchAll(/^during \w+ pass: (\S+)|^\d+\.\s+Running pass ['"]([^'"<(\n]+)/gm)].at(-1);
  return named?.[1] ?? named?.[2]?.trim();
}

/** Tells a test that does not compile from a compiler that died or hung. `log` is its messages without any dumps. */
export function failureOf(result: ProcessResult, log: string, test: TestSource, timeoutMs: number): Failure {
  if (result.timedOut)
    return { status: 'crashed', hung: true, log, message: `the compiler did not finish within ${timeoutMs / 1000} s` };
  const lines = log.split('\n').map((line) => line.slice(0, 8192));
  const shown = (line: string) => line.replaceAll(TEST_FILE, basename(test.path)).slice(0, MAX_MESSAGE_LENGTH);
  const diagnostic = lines.map((line) => DIAGNOSTIC.exec(line)).find((match) => match !== null);
  // A test's own words, as in `#error`, must not pass for a crash.
  const others = lines.filter((line) => !DIAGNOSTIC.test(line) && !/:\d+: (warning|note): /.test(line));
  const crash = CRASH_LINES.flatMap((pattern) => others.filter((line) => pattern.test(line)))[0];
  if (diagnostic && !crash) {
    const [, file = '', line, message = ''] = diagnostic;
    return {
      status: 'rejected',
      log,
      message: shown(message),
      file: file === TEST_FILE ? test.path : file,
      line: Number(line),
    };
  }
  const complaint = lines.find((line) => /\berror: /.test(line));
  if (complaint && !crash && result.code === 1) return { status: 'rejected', log, message: shown(complaint) };
  const ending = result.signal ? `was killed by ${result.signal}` : `exited with code ${result.code}`;
  return {
    status: 'crashed',
    hung: false,
    log,
    pass: passIn(log),
    message: crash ? shown(crash) : `the compiler ${ending}`,
  };
}
