import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { UserError } from '../support/index.js';

/** Links are not followed, so no walk can loop. */
function entriesUnder(base: string, folder: string, depth: number): string[] {
  return readdirSync(join(base, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const descend = depth > 1 && entry.isDirectory() && entry.name !== '.git';
    return descend ? [path, ...entriesUnder(base, path, depth - 1)] : [path];
  });
}

function matchesOf(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  const { base, glob, isGlob } = picomatch.scan(pattern, { nonegate: true });
  if (!isGlob || !existsSync(base || '.')) return [];
  const depth = glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length;
  const matches = picomatch(glob, { nonegate: true });
  const found = entriesUnder(base || '.', '.', depth).filter((path) => matches(path));
  return found.sort().map((path) => join(base, path));
}

/** No shell stands before an action, so it expands globs itself. A line is one path if it can be, else several. */
export function readPaths(text: string): string[] {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).flatMap((line) => {
    const whole = matchesOf(line);
    if (whole.length > 0) return whole;
    const words = line.split(/\s+/).map(matchesOf);
    if (words.every((found) => found.length > 0)) return words.flat();
    if (picomatch.scan(line).isGlob) throw new UserError(`nothing matches "${line}"`);
    // The run reports a missing file, and still checks the others.
    return [line];
  });
}
