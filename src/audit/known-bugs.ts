// The package's reduced examples of bugs in released compilers. Reducing such a bug again would outlast an audit.
import type { Finding, Reduced } from '../report/index.js';
import { packagePath, readText } from '../support/index.js';
import { languageOfFile } from '../toolchains/index.js';
import { resultsOf } from './batches.js';
import type { Example } from './examples.js';
import { asReduced, reduceExample } from './reduce.js';
import type { Session } from './session.js';

interface KnownBug {
  readonly fingerprint: string;
  /** Within `examples/`. */
  readonly file: string;
  readonly line: number;
}

let listed: readonly KnownBug[] | undefined;

function knownBugs(): readonly KnownBug[] {
  listed ??= JSON.parse(readText(packagePath('examples', 'bugs.json'))) as KnownBug[];
  return listed;
}

/** For the findings of generated tests, the example under the same fingerprint, if it breaks the same rule here. */
async function reducedKnownBugs(session: Session, examples: readonly Example[]): Promise<Map<Finding, Reduced>> {
  const { language } = session.toolchain;
  const pairs = examples.flatMap(({ finding, test: { generated, flags } }) =>
    knownBugs()
      .filter(
        ({ fingerprint, file }) =>
          generated && fingerprint === finding.fingerprint && languageOfFile(file) === language,
      )
      .map(({ file, line }) => ({ finding, file, line, flags, key: JSON.stringify([file, flags]) })),
  );
  const distinct = [...new Map(pairs.map((pair) => [pair.key, pair])).values()];
  const tests = distinct.map(({ file, flags }) => ({
    path: file,
    text: readText(packagePath('examples', file)),
    generated: {},
    flags,
  }));
  const results = await resultsOf(session, tests, { skipPasses: true });
  return new Map(
    pairs.flatMap(({ finding, key, line }) => {
      const { source, findings = [] } = results[distinct.findIndex((other) => other.key === key)] ?? {};
      const shown = findings.find((found) => found.rule === finding.rule && found.line === line);
      return shown && source ? [[finding, asReduced(source, language, shown)] as const] : [];
    }),
  );
}

/** Gives each of these examples the listed one, or else reduces it by the deadline. */
export async function reducerFor(session: Session, examples: readonly Example[]) {
  const known = await reducedKnownBugs(session, examples);
  return async (example: Example, deadline: number) =>
    known.get(example.finding) ?? reduceExample(session, example, deadline);
}
