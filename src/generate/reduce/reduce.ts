// Delta debugging in batches: many edits are tried in one go, and then those that worked are tried together.
import { createHash } from 'node:crypto';
import type { Language } from '../../spec/spec.js';
import { UserError } from '../../support/index.js';
import { C } from './c.js';
import { applyEdit, type Edit, type Reducible } from './edits.js';
import { PANDA } from './panda.js';

export const MAX_REDUCIBLE_LENGTH = 256 * 1024;
export const MAX_CANDIDATES = 5000;
export const BATCH_SIZE = 30;
/** How many ever shorter runs of successful edits are tried together. */
const UNIONS = 6;

const REDUCIBLES: Readonly<Record<Language, Reducible>> = { panda: PANDA, c: C };

/** Panda instructions, or C statements. Declarations of types and globals, labels and comments do not count. */
export const countInstructions = (text: string, language: Language): number =>
  REDUCIBLES[language].countInstructions(text);

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/**
 * The smallest text found for which `stillFails` holds, or `text` itself. `stillFails` gets up to `BATCH_SIZE`
 * candidates, some of which may not compile, and answers for each. It is never asked about a text twice.
 */
export async function reduceTest(
  text: string,
  language: Language,
  stillFails: (candidates: string[]) => Promise<readonly boolean[]>,
): Promise<string> {
  if (text.length > MAX_REDUCIBLE_LENGTH) {
    throw new UserError(`the test is longer than ${MAX_REDUCIBLE_LENGTH} characters, the limit for reducing`);
  }
  const answers = new Map<string, boolean>();
  const keyOf = (candidate: string) => createHash('sha1').update(candidate).digest('base64');

  async function successes(current: string, edits: readonly Edit[]): Promise<Edit[]> {
    const found: Edit[] = [];
    for (const batch of chunks(edits, BATCH_SIZE)) {
      if (answers.size >= MAX_CANDIDATES) break;
      const candidates = batch.map((edit) => applyEdit(current, edit));
      const keys = candidates.map(keyOf);
      const fresh = [...new Set(candidates.filter((one, at) => one !== current && !answers.has(keys[at] ?? '')))];
      const verdicts = fresh.length > 0 ? await stillFails([...fresh]) : [];
      for (const [at, candidate] of fresh.entries()) answers.set(keyOf(candidate), verdicts[at] === true);
      found.push(...batch.filter((_, at) => candidates[at] !== current && answers.get(keys[at] ?? '')));
    }
    return found;
  }

  /** A long list is first tried in runs of neighbouring edits, which are halved until one works. */
  async function shrink(current: string, edits: readonly Edit[]): Promise<string | undefined> {
    for (let size = Math.ceil(edits.length / (2 * BATCH_SIZE)); size >= 1; size = Math.floor(size / 2)) {
      const runs = chunks(edits, size).map((run) => run.flat());
      const good = (await successes(current, runs))
        .map((edit) => ({ edit, length: applyEdit(current, edit).length }))
        .sort((a, b) => a.length - b.length)
        .map(({ edit }) => edit);
      if (good.length === 0) continue;
      const lengths = Array.from({ length: UNIONS }, (_, at) => Math.ceil((good.length * (UNIONS - at)) / UNIONS));
      const unions = lengths.map((length) => good.slice(0, length).flat());
      const [best = good[0] ?? []] = await successes(current, unions);
      return applyEdit(current, best);
    }
    return undefined;
  }

  async function step(current: string): Promise<string | undefined> {
    for (const edits of REDUCIBLES[language].tiers(current)) {
      const smaller = await shrink(current, edits);
      if (smaller !== undefined) return smaller;
    }
    return undefined;
  }

  let current = text;
  for (let next = await step(current); next !== undefined; next = await step(current)) current = next;
  return current;
}
