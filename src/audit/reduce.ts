import { format, parse } from 'node:path';
import { countInstructions, reduceTest } from '../generate/index.js';
import type { Finding, TestResult } from '../report/index.js';
import { resultsOf } from './batches.js';
import type { Example } from './examples.js';
import { testOf } from './results.js';
import type { Session } from './session.js';

/** The same rule and pass. A fault of the compiler itself is told from others by its fingerprint. */
function sameAs(wanted: Finding, result: TestResult | undefined, passKnown: boolean): Finding | undefined {
  const own = wanted.rule === 'compiler-crash' || wanted.rule === 'sanitizer';
  return result?.findings.find(({ rule, pass, fingerprint }) => {
    if (own) return fingerprint === wanted.fingerprint;
    return result.reason === undefined && rule === wanted.rule && (pass === wanted.pass || (!passKnown && !pass));
  });
}

/**
 * Shrinks an example until nothing more can go or the deadline has passed. The search for the pass is the costly
 * part, so the first try holds only the rule, and is done again with the pass only if it has drifted to another.
 */
export async function reduceExample(session: Session, example: Example, deadline: number): Promise<Finding['reduced']> {
  const test = testOf(example.test);
  const { language } = session.toolchain;
  const { dir, name, ext } = parse(test.path);
  const check = async (texts: readonly string[], passKnown: boolean) => {
    const tests = texts.map((text, index) => ({ text, path: format({ dir, name: `${name}-${index}`, ext }) }));
    const results = await resultsOf(session, tests, { skipPasses: !passKnown });
    return results.map((result) => sameAs(example.finding, result, passKnown));
  };
  const over = () => Date.now() >= deadline || session.hooks.signal?.aborted;
  for (const passKnown of [false, true]) {
    if (over()) break;
    const source = await reduceTest(test.text, language, async (candidates) =>
      over() ? candidates.map(() => false) : (await check(candidates, passKnown)).map(Boolean),
    );
    const [finding] = await check([source], true);
    if (!finding) continue;
    const line = finding.rule === 'sanitizer' ? undefined : finding.line;
    return { source, instructions: countInstructions(source, language), line };
  }
  return undefined;
}
