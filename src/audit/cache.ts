import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from '../verify/index.js';
import { hash } from './digest.js';
import { checkerFiles } from './entry.js';
import { makeFolder, makePrivateFolder } from './files.js';
import type { CachePlace } from './tasks.js';

const UNUSED_DAYS = 14;
const DAY_MS = 86_400_000;
const BUILD_FOLDER = /^verdicts-[0-9a-f]{32}$/;

interface Entry {
  readonly run: string;
  readonly outcome: Outcome;
}

/** Each build of the checker has a folder of its own, so even a change that keeps its version reuses nothing. */
export function openCache(root: string): CachePlace {
  const folder = join(root, `verdicts-${hash(checkerFiles().map((file) => readFileSync(file, 'latin1')))}`);
  makePrivateFolder(folder);
  try {
    utimesSync(folder, new Date(), new Date());
    for (const name of readdirSync(root).filter((entry) => BUILD_FOLDER.test(entry))) {
      const other = join(root, name);
      if (Date.now() - statSync(other).mtimeMs > UNUSED_DAYS * DAY_MS) rmSync(other, { recursive: true, force: true });
    }
  } catch {
    // Another run may be tidying too.
  }
  return { folder, run: randomUUID() };
}

const shelf = ({ folder }: CachePlace, key: string) => join(folder, key.slice(0, 2));

/**
 * An entry is one file that starts with a checksum of its key and content. One that is torn by a kill or by a second
 * writer, or damaged later, fails the sum and counts as absent, so no lock is needed.
 */
export function readEntry(place: CachePlace, key: string): Entry | undefined {
  try {
    const [sum, body = ''] = readFileSync(join(shelf(place, key), key), 'utf8').split('\n');
    return sum === hash([key, body]) ? JSON.parse(body) : undefined;
  } catch {
    return undefined;
  }
}

export function writeEntry(place: CachePlace, key: string, outcome: Outcome): void {
  const body = JSON.stringify({ run: place.run, outcome } satisfies Entry);
  try {
    makeFolder(shelf(place, key));
    writeFileSync(join(shelf(place, key), key), `${hash([key, body])}\n${body}`);
  } catch {
    // A verdict that cannot be stored is only worked out again.
  }
}
