import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runProcess, withTemporaryFolder } from '../../src/support/index.js';
import { log, PROJECT, prints, read } from './logs.js';

/** Builds a copy of the source that starts two lines lower, in a folder with an awkward name, and runs it. */
const runShifted = (compiler: string, sanitizer: string, source: string, argument: string) =>
  withTemporaryFolder(async (folder) => {
    const root = join(folder, 'my prójects');
    const [file, program] = [join(root, source), join(root, 'program')];
    cpSync(PROJECT, root, { recursive: true });
    writeFileSync(file, `\n\n${readFileSync(file, 'utf8')}`);
    const options = { timeoutMs: 60_000 };
    const built = await runProcess(compiler, ['-g', '-w', `-fsanitize=${sanitizer}`, file, '-o', program], options);
    expect(built.stderr).toBe('');
    // These runtimes can fail to start where the kernel randomises addresses widely.
    const { stderr } = await runProcess('setarch', ['-R', program, argument], options);
    return read(stderr, root);
  });

describe('live runs', () => {
  it.each([
    ['gcc-12', 'address', 'src/memory.c', 'use_after_free', 16, 'gcc-12-use_after_free'],
    ['gcc-12', 'thread', 'src/threads.c', 'write_first', expect.toBeOneOf([12, 19]), 'gcc-12-write_first'],
    ['clang-14', 'undefined', 'src/undefined.c', 'once', 7, 'clang-14-undefined'],
  ])(
    'of %s with -fsanitize=%s match the recorded fingerprints',
    async (compiler, sanitizer, file, argument, line, name) => {
      const findings = await runShifted(compiler, sanitizer, file, argument);
      expect(findings[0]).toMatchObject({ file, line });
      expect(findings.map(({ fingerprint }) => fingerprint)).toEqual(prints(log(name)));
    },
  );
});
