import { format, parse } from 'node:path';
import { countInstructions, reduceTest } from '../generate/index.js';
import type { Finding, Reduced, TestResult } from '../report/index.js';
import type { Language } from '../spec/index.js';
import { resultsOf } from './batches.js';
import type { Example } from './examples.js';
import { testOf } from './results.js';
import type { Session } from './session.js';

/** A small text with the finding that it shows. */
export function asReduced(source: string, language: Language, finding: Finding): Reduced {
  const { rule, line, message, witness, after, assembly } = finding;
  return {
    source,
    instructions: countInstructions(source, language),
    line: rule === 'sanitizer' ? undefined : line,
    evidence: { message, witness, after, assembly },
  };
}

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
 * part, so of a round's candidates that break the rule only the shortest is searched, unless it has drifted to another
 * pass. The result is always a text that was searched.
 */
export async function reduceExample(session: Session, example: Example, deadline: number): Promise<Finding['reduced']> {
  const test = testOf(example.test);
  const { language } = session.toolchain;
  const { dir, name, ext } = parse(test.path);
  let best = { source: test.text, finding: example.finding };

  const failing = async (texts: readonly string[], passKnown: boolean) => {
    const tests = texts.map((text, index) => ({
      text,
      path: format({ dir, name: `${name}-${index}`, ext }),
      flags: test.flags,
    }));
    const results = await resultsOf(session, tests, { skipPasses: !passKnown });
    return texts.filter((source, index) => {
      const finding = sameAs(example.finding, results[index], passKnown);
      if (finding && passKnown && source.length < best.source.length) best = { source, finding };
      return finding;
    });
  };
  const over = () => Date.now() >= deadline || session.hooks.signal?.aborted;
  const survivors = async (candidates: readonly string[]) => {
    if (over()) return [];
    const likely = (await failing(candidates, false)).sort((a, b) => a.length - b.length);
    if ((await failing(likely.slice(0, 1), true)).length > 0) return likely;
    return over() ? [] : failing(likely.slice(1), true);
  };

  if (over()) return undefined;
  const last = await reduceTest(test.text, language, async (candidates) => {
    const kept = new Set(await survivors(candidates));
    return candidates.map((candidate) => kept.has(candidate));
  });
  if (last.length < best.source.length) await failing([last], true);
  const { source, finding } = best;
  if (source === test.text && over()) return undefined;
  return asReduced(source, language, finding);
}
