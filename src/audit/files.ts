import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describeError, UserError } from '../support/index.js';

const NOT_SEARCHED = /^(\..*|node_modules)$/;

/** Node's recursive `mkdir` spins for ever under `/proc` or in a deleted folder, and not even a signal stops it. */
function makeParents(folder: string): void {
  if (isFolder(folder)) return;
  if (dirname(folder) !== folder) makeParents(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // Another thread or run may have made it since.
    if (!isFolder(folder)) throw error;
  }
}

export function makeFolder(folder: string): void {
  try {
    makeParents(folder);
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new UserError(`cannot write to this folder: ${describeError(error)}`, folder);
  }
}

/** Makes a folder that git ignores. */
export function makePrivateFolder(folder: string): void {
  if (!existsSync(join(folder, '.gitignore'))) writeOutput(join(folder, '.gitignore'), '*\n');
  makeFolder(folder);
}

/** Writes a whole file or, on a kill or a full disk, leaves the old one. A link or a device is written through. */
export function writeOutput(file: string, text: string): void {
  const draft = join(dirname(file), `.${randomUUID()}.tmp`);
  try {
    if (lstatSync(file, { throwIfNoEntry: false })?.isFile() === false) {
      writeFileSync(file, text);
      return;
    }
    makeParents(dirname(file));
    writeFileSync(draft, text);
    renameSync(draft, file);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new UserError(`cannot write it: ${describeError(error)}`, file);
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Links to folders are not followed, so no walk can loop. */
function filesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !NOT_SEARCHED.test(entry.name))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)]));
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`cannot read it: ${describeError(error)}`, folder);
  }
}

/** The paths in order, with every folder replaced by its wanted files. Named files always stay. */
export function expandPaths(paths: readonly string[], wanted: (file: string) => boolean, what: string): string[] {
  const files = paths.flatMap((path) => {
    const found = isFolder(path) ? filesUnder(path).filter(wanted) : [path];
    if (found.length === 0) throw new UserError(`this folder holds no ${what}`, path);
    return found;
  });
  if (files.length === 0) throw new UserError(`no ${what} to read: name at least one file or folder`);
  return files;
}

export const distinctFiles = (files: readonly string[]): string[] => [
  ...new Map(files.map((file) => [resolve(file), file])).values(),
];
