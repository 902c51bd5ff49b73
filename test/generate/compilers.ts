import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runProcess, withTemporaryFolder } from '../../src/support/index.js';

/** Runs a compiler on C texts, each a file of its own. */
export function compileC(command, texts) {
  return withTemporaryFolder((cwd) => {
    const files = texts.map((text, at) => {
      writeFileSync(join(cwd, `${at}.c`), text);
      return `${at}.c`;
    });
    return runProcess(command[0], [...command.slice(1), ...files], { cwd, timeoutMs: 100_000 });
  });
}

/** For each text, whether GCC accepts it with no implicit declaration and no missing return. */
export async function acceptedByGcc(texts) {
  const strict = ['-Werror=implicit-function-declaration', '-Werror=return-type'];
  const { stderr } = await compileC(['gcc-12', '-fsyntax-only', ...strict], texts);
  return texts.map((_, at) => !new RegExp(`^${at}\\.c:.*error`, 'm').test(stderr));
}
