import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { childEnvironment, decodeText, readText, runProcess, withTemporaryFolder } from '../../src/support/index.js';

const node = (script, options = {}, ...args) =>
  runProcess(process.execPath, ['-e', script, ...args], { timeoutMs: 60_000, ...options });

it('reads the same text however an editor saved it', () => {
  const text = 'ldobj a0 # größe\r\nreturn';
  const little = Buffer.from(text, 'utf16le');
  const marked = Buffer.from(`\ufeff${text}`, 'utf16le');
  const forms = [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    little,
    marked,
    Buffer.from(little).swap16(),
    Buffer.from(marked).swap16(),
  ];
  expect(new Set(forms.map(decodeText))).toEqual(new Set(['ldobj a0 # größe\nreturn']));
});

it('names the file that is missing or too large, and removes its folder after a failure', async () => {
  let used = '';
  const work = withTemporaryFolder(async (folder) => {
    used = folder;
    expect(() => readText(join(folder, 'a.pa'))).toThrow(/a\.pa: cannot read it: no such file/);
    writeFileSync(join(folder, 'a.pa'), Buffer.alloc(2 ** 20 + 1));
    readText(join(folder, 'a.pa'), 2 ** 20);
  });
  await expect(work).rejects.toThrow(/a\.pa: it is larger than the limit of 1 MiB/);
  expect(existsSync(used)).toBe(false);
});

it('keeps credentials from children, under any name', () => {
  const secret = 'ghs_0123456789';
  expect(
    childEnvironment({ 'INPUT_GITHUB-TOKEN': secret, REMOTE: `x:${secret}@host`, GITHUB_OUTPUT: 'out', PATH: 'bin' }),
  ).toEqual({ PATH: 'bin' });
});

it('passes arguments as text', async () => {
  expect((await node('console.log(process.argv[1])', {}, '$(echo no); *')).stdout).toBe('$(echo no); *\n');
});

it('ends a child at its time limit or on an abort, and names one that cannot start', async () => {
  const hang = 'setInterval(() => {}, 1000)';
  expect(await node(hang, { timeoutMs: 100 })).toMatchObject({ timedOut: true, signal: 'SIGKILL' });
  await expect(node(hang, { signal: AbortSignal.timeout(100) })).rejects.toThrow(/abort/);
  await expect(runProcess('no-such-compiler', [], { timeoutMs: 1000 })).rejects.toThrow(
    'cannot run no-such-compiler: no such file',
  );
});
