// The package's reduced examples of bugs in released compilers. Reducing such a bug again would outlast an audit.
import { countInstructions } from '../generate/index.js';
import type { Finding } from '../report/index.js';
import { packagePath, readText } from '../support/index.js';
import { languageOfFile } from '../toolchains/index.js';
import { resultsOf } from './batches.js';
import type { Session } from './session.js';

interface KnownBug {
  readonly fingerprint: string;
  /** Within `examples/`. */
  readonly file: string;
  readonly line: number;
}

/** For each finding, the example that is listed under its fingerprint, if it breaks the same rule with this compiler. */
export async function reducedKnownBugs(
  session: Session,
  findings: readonly Finding[],
): Promise<Map<Finding, Finding['reduced']>> {
  const { language } = session.toolchain;
  const listed: readonly KnownBug[] = JSON.parse(readText(packagePath('examples', 'bugs.json')));
  const pairs = findings.flatMap((finding) =>
    listed
      .filter(({ fingerprint, file }) => fingerprint === finding.fingerprint && languageOfFile(file) === language)
      .map((bug) => ({ ...bug, finding })),
  );
  const files = [...new Set(pairs.map(({ file }) => file))];
  const tests = files.map((path) => ({ path, text: readText(packagePath('examples', path)), generated: {} }));
  const results = await resultsOf(session, tests, { skipPasses: true });
  return new Map(
    pairs.flatMap(({ finding, file, line }) => {
      const [test, result] = [tests[files.indexOf(file)], results[files.indexOf(file)]];
      if (!test || !result?.findings.some((found) => found.rule === finding.rule && found.line === line)) return [];
      return [[finding, { source: test.text, instructions: countInstructions(test.text, language), line }] as const];
    }),
  );
}
