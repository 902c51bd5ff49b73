import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixture, recorded, useCli } from './harness.js';

const workspace = useCli();
const cases = Object.entries(JSON.parse(readFileSync(fixture('ark', 'expected.json'), 'utf8')));

/** A copy of a case in which each file went through `change`. */
function copyOf(name, folder, change) {
  const names = ['test.pa', ...readdirSync(fixture('ark', name, 'dump')).map((file) => `dump/${file}`)];
  const read = (file) => readFileSync(fixture('ark', name, file), 'utf8');
  const space = workspace(Object.fromEntries(names.map((file) => [`${folder}/${file}`, change(read(file), file)])));
  return () => space.json(['check', `${folder}/test.pa`, '--dumps', `${folder}/dump`]);
}

function expectCase({ code, report, findings }, { verdict, rules, line, pass, arch }) {
  expect(report.tests.map((test) => test.verdict)).toEqual([verdict]);
  expect(report.settings.arch).toBe(arch);
  expect(code).toBe(verdict === 'pass' ? 0 : 1);
  const wanted = rules ? [{ rule: expect.toBeOneOf(rules), line, pass }] : [];
  expect(findings.map(({ rule, line, pass }) => ({ rule, line, pass }))).toEqual(wanted);
}

describe.concurrent('the recorded ARK cases', () => {
  it.each(cases)('%s gives its verdict, rule, line and pass', async (name, expected) => {
    expectCase(await workspace().json(['check', ...recorded(name)]), expected);
  });

  it.each(cases)('%s gives the same without source lines in the dumps', async (name, expected) => {
    const strip = (text, file) => (file === 'test.pa' ? text : text.replace(/\(<unknown>:\d+ *\)/g, ''));
    expectCase(await copyOf(name, 'case', strip)(), expected);
  });

  it.each(cases)('%s gives the same under strict, or what strict adds', async (name, expected) => {
    const result = await workspace().json(['check', ...recorded(name), '--model', 'strict']);
    if (!expected.strict) return expectCase(result, expected);
    expect(result.code).toBe(1);
    expect(result.findings).toMatchObject([{ rule: expected.strict, pass: expect.any(String) }]);
  });
});

describe.concurrent('ordinary files', () => {
  const [, expected] = cases.find(([name]) => name === 'wait-loop-hoisted');
  it.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark and no final newline', (text) => `\ufeff${text.trimEnd()}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('give the same finding with %s, in a folder with spaces and non-ASCII letters', async (_form, change) => {
    const result = await copyOf('wait-loop-hoisted', "Zoë's $tests (новые)", change)();
    expectCase(result, expected);
    expect(result.findings[0].file).toBe("Zoë's $tests (новые)/test.pa");
  });
});

describe('a finding', () => {
  it('has the dumps around its pass, the flow of its witness, suspects and a command that shows it again', async () => {
    const space = workspace({ 'fenceline.yml': 'passSources:\n  LSE: [plugins/heap.cpp]\n' });
    const [finding] = (await space.json(['check', ...recorded('wait-loop-hoisted')])).findings;
    for (const { text, highlight } of [finding.before, finding.after]) {
      expect(highlight.map((line) => text.split('\n')[line - 1])).toEqual([
        expect.stringMatching(/LoadObject.*Shared\.x/),
      ]);
    }
    expect([finding.before.pass === 'LSE', finding.after.pass]).toEqual([false, 'LSE']);
    expect(finding.flow.map(({ label }) => label)).toEqual(expect.arrayContaining(finding.witness.path));
    expect(finding.suspects.slice(0, 2)).toEqual(['plugins/heap.cpp', expect.stringContaining('lse.')]);
    expect((await space.json(finding.reproduce.slice(1))).findings[0].fingerprint).toBe(finding.fingerprint);
  });

  it('says so when a dump just before its pass cannot be read', async () => {
    const files = readdirSync(fixture('ark', 'wait-loop-hoisted', 'dump'));
    const before = files[files.findIndex((file) => file.includes('0044')) - 1];
    const cut = (text, file) => (file === `dump/${before}` ? text.slice(0, text.length / 2) : text);
    const { findings } = await copyOf('wait-loop-hoisted', 'case', cut)();
    expect(findings).toMatchObject([{ pass: 'LSE', message: expect.stringContaining('could not be read') }]);
  });
});
