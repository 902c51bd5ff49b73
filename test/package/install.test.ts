import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { packagePath, runProcess } from '../../src/support/index.js';
import { recorded } from '../cli/harness.js';

const root = mkdtempSync(join(tmpdir(), 'install-test-'));
const project = join(root, 'größe project');
const installed = join(project, 'node_modules', '.bin', 'fenceline');

const run = (command, args, cwd = project) =>
  runProcess(command, args, { cwd, timeoutMs: 110_000, env: { ARK_BUILD: '', CC: '' } });

beforeAll(async () => {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const packed = await run('npm', ['pack', '--silent', '--pack-destination', root], packagePath());
  const result = await run('npm', [
    'install',
    '--offline',
    '--no-audit',
    '--no-fund',
    join(root, packed.stdout.trim()),
  ]);
  if (result.code !== 0) throw new Error(result.stderr);
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

it('audits from the packed package, with its own templates', async () => {
  const { code, stdout } = await run(installed, ['audit', '--count', '4', '--format', 'json']);
  expect([code, JSON.parse(stdout).summary.verdicts.pass]).toEqual([0, 4]);
});

it('loads Z3 from the packed package', async () => {
  const { code, stdout } = await run(installed, ['check', ...recorded('rare-branch'), '--format', 'json']);
  expect([code, JSON.parse(stdout).tests[0].checker]).toEqual([1, 'z3']);
});

it('exports a typed API', async () => {
  const script = `import { audit, exitCode, generate } from 'fenceline';
const names: string[] = generate({ compiler: 'gcc', count: 2 }).map(({ name }) => name);
// @ts-expect-error
export const wrong = () => generate({ count: 'two' });
console.log(names.length, exitCode(await audit({ count: 2 })));
`;
  writeFileSync(join(project, 'use.ts'), script);
  const types = ['--typeRoots', packagePath('node_modules/@types'), '--types', 'node'];
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', ...types];
  const compiled = await run(process.execPath, [packagePath('node_modules/typescript/bin/tsc'), ...options, 'use.ts']);
  expect(compiled.stdout).toBe('');
  expect((await run(process.execPath, ['use.js'])).stdout).toBe('2 0\n');
});
