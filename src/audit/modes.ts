import { modesTaking } from '../generate/index.js';
import type { Mode } from '../program/index.js';
import type { TestResult } from '../report/index.js';
import { combine } from './decide.js';
import { leastOf } from './machine.js';
import { resultFor } from './results.js';
import type { Test } from './tasks.js';

/** A generated test runs where ARK can compile it. A user's test runs everywhere, and says where ARK cannot. */
export function modesFor(test: Test, modes: readonly Mode[]): readonly Mode[] {
  const taking = test.generated ? modesTaking(test.text, modes) : [];
  return taking.length > 0 ? taking : modes;
}

/** One result for a test from those of its modes. A finding that several modes show is kept for the first. */
export function joinModes(test: Test, results: readonly (readonly [Mode, TestResult])[]): TestResult {
  const all = results.map(([, result]) => result);
  const findings = results
    .flatMap(([mode, result]) => result.findings.map((finding) => ({ ...finding, mode })))
    .filter(
      (finding, index, found) =>
        index ===
        found.findIndex(
          (other) =>
            other.fingerprint === finding.fingerprint &&
            other.line === finding.line &&
            other.function === finding.function,
        ),
    );
  const named = (mode: Mode, reason?: string) => (reason && results.length > 1 ? `in mode ${mode}, ${reason}` : reason);
  const { line, ...decision } = combine(
    results.map(([mode, result]) => ({ ...result, reason: named(mode, result.reason), line: result.reasonLine })),
  );
  const [only, other] = all;
  return resultFor(test, {
    ...decision,
    findings,
    reasonLine: line,
    functions: all.every(({ functions }) => functions)
      ? results.flatMap(([mode, { functions = [] }]) => functions.map((each) => ({ ...each, mode })))
      : undefined,
    machineCode: leastOf(all.map(({ machineCode }) => machineCode)),
    digest: other ? undefined : only?.digest,
    reused: all.every(({ reused }) => reused) ? only?.reused : undefined,
    provoked: all.map(({ provoked }) => provoked).find((provoked) => provoked !== undefined),
  });
}
