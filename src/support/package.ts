import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path in the installed package. The code runs from `dist/` or from `src/support/`. */
export function packagePath(...parts: string[]): string {
  const parent = dirname(dirname(fileURLToPath(import.meta.url)));
  return join(existsSync(join(parent, 'package.json')) ? parent : dirname(parent), ...parts);
}
