import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { isSystemFile } from './frames.js';

const MAX_INDEXED_FILES = 500_000;
const MAX_SEGMENTS = 40;

/** Maps the paths of one report, innermost frame first, to those that are the user's, relative to the source root. */
export type Locator = (paths: readonly string[]) => ReadonlyMap<string, string>;

interface Match {
  readonly path: string;
  /** Where the source root was when the log was made. */
  readonly checkout: string;
  readonly file: string;
}

/** A log names any path it likes, and one that cannot be looked at is simply not the user's. */
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function memoised<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, { value: T }>();
  return (key) => {
    const entry = known.get(key) ?? { value: compute(key) };
    known.set(key, entry);
    return entry.value;
  };
}

function listFiles(root: string): string[] {
  const [files, folders]: [string[], string[]] = [[], ['']];
  for (const folder of folders) {
    for (const entry of attempt(() => readdirSync(join(root, folder), { withFileTypes: true })) ?? []) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      (entry.isDirectory() ? folders : files).push(`${folder}/${entry.name}`);
    }
    if (files.length + folders.length > MAX_INDEXED_FILES) break;
  }
  return files;
}

/** A library's `util.c` may share its name with the user's, so the checkout that explains the most path wins. */
function likeliestCheckout(matches: readonly Match[]): string | undefined {
  const scores = new Map<string, number>();
  for (const { checkout, file } of matches) scores.set(checkout, (scores.get(checkout) ?? 0) + file.split('/').length);
  // On a tie the outer frames win: the user's code calls the library.
  return [...scores].sort((a, b) => a[1] - b[1]).at(-1)?.[0];
}

export function createLocator(sourceRoot: string): Locator {
  const root = resolve(sourceRoot);
  const roots = [root, attempt(() => realpathSync(root)) ?? root];
  const exists = memoised(
    (file) => attempt(() => statSync(join(root, file), { throwIfNoEntry: false })?.isFile()) === true,
  );
  const allFiles = memoised(listFiles);
  const underRoot = (path: string) =>
    roots.map((each) => relative(each, path)).find((file) => file !== '' && file !== '..' && !file.startsWith('../'));

  /** The compiler ran in some folder of the tree, or in a build folder beside it. */
  const fromRelative = memoised((path) => {
    const file = path.replace(/^(\.\.\/)+/, '');
    if (exists(file)) return file;
    if (isSystemFile(path)) return undefined;
    const [only, another] = allFiles(root).filter((candidate) => candidate.endsWith(`/${file}`));
    if (only !== undefined) return another === undefined ? only.slice(1) : undefined;
    // Folders above the root lead the path, or other output was written before it on the line.
    const starts = [...file.matchAll(/\/|[ .:](?![ .:])/g)].slice(0, MAX_SEGMENTS).map(({ index }) => index + 1);
    const plausible = (start: number) =>
      file[start - 1] !== '/' || `${root}/`.endsWith(`/${file.slice(0, start)}`) || file.includes('/', start);
    return starts
      .filter(plausible)
      .map((start) => file.slice(start))
      .find((rest) => !isAbsolute(rest) && exists(rest));
  });

  const fromElsewhere = memoised((path): Match[] => {
    const segments = path.split('/');
    if (isSystemFile(path) || segments.length > MAX_SEGMENTS) return [];
    return segments
      .map((_, at) => ({ path, checkout: segments.slice(0, at).join('/'), file: segments.slice(at).join('/') }))
      .filter(({ file }, at) => at > 0 && exists(file));
  });

  return (paths) => {
    const distinct = [...new Set(paths)];
    const absolute = distinct.filter((path) => isAbsolute(path));
    const madeHere = absolute.map(underRoot).some((file) => file !== undefined && exists(file));
    const matches = madeHere ? [] : absolute.flatMap(fromElsewhere);
    const checkout = likeliestCheckout(matches);
    const locate = (path: string) =>
      isAbsolute(path)
        ? (matches.find((match) => match.path === path && match.checkout === checkout)?.file ?? underRoot(path))
        : fromRelative(path);
    return new Map(
      distinct.flatMap((path) => {
        const file = locate(path);
        return file === undefined ? [] : [[path, file] as const];
      }),
    );
  };
}
