import { accessSync, constants } from 'node:fs';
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
