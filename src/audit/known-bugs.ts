import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { countInstructions } from '../generate/index.js';
import type { Finding } from '../report/index.js';
import type { Language } from '../spec/index.js';
import { packagePath, readText } from '../support/index.js';
import { languageOfFile } from '../toolchains/index.js';
import { resultsOf } from './batches.js';
import type { Session } from './session.js';

const FOLDERS: Readonly<Record<Language, readonly string[]>> = { panda: ['ark', 'bugs'], c: ['c'] };

/**
 * The package's reduced examples of bugs in released compilers, by the fingerprints that they show with this one.
 * Reducing such a bug again in every audit would take longer than the audit.
 */
export async function reducedKnownBugs(session: Session): Promise<Map<string, Finding['reduced']>> {
  const { language } = session.toolchain;
  const folder = packagePath('examples', ...FOLDERS[language]);
  const tests = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => languageOfFile(name) === language)
    .sort()
    .map((name) => ({ path: name, text: readText(join(folder, name)), generated: {} }));
  const results = await resultsOf(session, tests, {});
  return new Map(
    tests.flatMap(({ text: source }, index) =>
      (results[index]?.findings ?? []).map(
        ({ fingerprint, line }) =>
          [fingerprint, { source, instructions: countInstructions(source, language), line }] as const,
      ),
    ),
  );
}
