import { accessSync, closeSync, constants, openSync, readSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function canRun(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The file that a command's first word stands for. */
export function findProgram(name: string, env = process.env): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return (name.includes('/') ? [name] : folders.map((folder) => join(folder, name))).find(canRun);
}

/** Whether a program is text for an interpreter, as wrappers are. */
export function isScript(name: string): boolean {
  const start = Buffer.alloc(2);
  try {
    const file = openSync(findProgram(name) ?? name, 'r');
    readSync(file, start);
    closeSync(file);
  } catch {
    return false;
  }
  return start.toString() === '#!';
}
