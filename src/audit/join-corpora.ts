// The corpora that the shards of a fuzz run leave, as one.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseReport } from '../report/index.js';
import { readText } from '../support/index.js';
import { CORPUS_VERSION, MAX_ENTRY_BYTES, roundIn } from './corpus.js';
import { writeOutput } from './files.js';

const ENTRY = /(?:^|[\\/])(v\d+\.\d+)[\\/]([\w-]+)[\\/](state|tests[\\/]\w+|findings[\\/]\w+)\.json$/;

export const isInCorpus = (file: string): boolean => ENTRY.test(resolve(file));

/** Lower is better: a later round, and a finding with a shorter reduced example. Throws if the file is damaged. */
function rankOf(entry: string, text: string, file: string): number {
  if (entry === 'state') return -roundIn(text);
  if (entry.startsWith('tests')) return Number(!JSON.parse(text));
  return parseReport(text, file).tests[0]?.findings[0]?.reduced?.source.length ?? Number.MAX_SAFE_INTEGER;
}

/** Adds the files to the corpus at `root`. Gives how many were damaged or of another format. */
export function joinCorpora(files: readonly string[], root: string): number {
  const read = (entry: string, file: string) => {
    try {
      const text = readText(file, MAX_ENTRY_BYTES);
      return { text, rank: rankOf(entry, text, file) };
    } catch {
      return undefined;
    }
  };
  let unusable = 0;
  for (const file of files) {
    const [, version, folder = '', entry = ''] = ENTRY.exec(resolve(file)) ?? [];
    const given = version === CORPUS_VERSION ? read(entry, file) : undefined;
    const target = join(root, CORPUS_VERSION, folder, `${entry}.json`);
    const kept = existsSync(target) ? read(entry, target) : undefined;
    if (!given) unusable++;
    else if (!kept || given.rank < kept.rank) writeOutput(target, given.text);
  }
  return unusable;
}
