import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { packagePath } from '../../src/support/index.js';

export const fixture = (...parts) => packagePath('test', 'fixtures', ...parts);

/** The arguments that check a recorded ARK case. */
export const recorded = (name) => [fixture('ark', name, 'test.pa'), '--dumps', fixture('ark', name, 'dump')];

export const RACY_FLAGS = ['--', '-O2', '-fallow-store-data-races'];

/** With `RACY_FLAGS`, GCC keeps `total` in a register and stores it whether or not the loop wrote it. */
export const racy = (name = 'total') => `int ${name};
void count(int n, int mask) {
  for (int i = 0; i < n; i++)
    if (i & mask)
      ${name} += i;
}
`;

export const CLEAN = `#include <stdatomic.h>
int data;
atomic_int ready;
void publish(int value) {
  data = value;
  atomic_store_explicit(&ready, 1, memory_order_release);
}
`;

/** Bundles the command once for a test file, and gives folders to run it in. */
export function useCli() {
  let root: string;
  const children = [];
  beforeAll(() => {
    root = mkdtempSync(join(tmpdir(), 'cli-test-'));
    for (const name of ['package.json', 'templates', 'examples']) symlinkSync(packagePath(name), join(root, name));
    execFileSync(process.execPath, [packagePath('scripts/bundle.mjs'), '--no-types', '--out', join(root, 'dist')]);
  });
  afterAll(() => {
    for (const child of children) child.kill('SIGKILL');
    rmSync(root, { recursive: true, force: true });
  });

  return function workspace(files = {}) {
    const folder = mkdtempSync(join(root, 'work-'));
    const temporary = mkdtempSync(join(root, 'tmp-'));
    const path = (...parts) => join(folder, ...parts);
    const write = (name, content) => {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
      if (name.endsWith('.sh')) chmodSync(path(name), 0o755);
    };
    for (const [name, content] of Object.entries(files)) write(name, content);

    const start = (args, { env = {}, stdout = 'pipe' } = {}) => {
      const child = spawn(process.execPath, [join(root, 'dist', 'cli.js'), ...args], {
        cwd: folder,
        env: { ...process.env, ARK_BUILD: '', CC: '', FORCE_COLOR: '0', TMPDIR: temporary, ...env },
        stdio: ['ignore', stdout, 'pipe'],
      });
      children.push(child);
      const output = { stdout: '', stderr: '' };
      for (const name of ['stdout', 'stderr']) {
        child[name]?.setEncoding('utf8').on('data', (text) => {
          output[name] += text;
        });
      }
      const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output })));
      return { child, output, ended };
    };
    const run = (args, options?) => start(args, options).ended;
    const json = async ([command, ...rest], options?) => {
      const result = await run([command, '--format', 'json', ...rest], options);
      if (result.stdout === '') throw new Error(`no report: ${result.stderr}`);
      const report = JSON.parse(result.stdout);
      return { ...result, report, findings: report.tests.flatMap((test) => test.findings) };
    };
    return { path, temporary, write, start, run, json };
  };
}
