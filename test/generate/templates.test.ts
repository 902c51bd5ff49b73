import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { generateTests, listTargets } from '../../src/generate/index.js';
import { packagePath, UserError } from '../../src/support/index.js';

const root = mkdtempSync(join(tmpdir(), 'templates é '));
afterAll(() => rmSync(root, { recursive: true }));

function folderWith(content) {
  const folder = mkdtempSync(join(root, 'mine'));
  writeFileSync(join(folder, 'mine.yaml'), content);
  return folder;
}

const generate = (content, options = {}) =>
  generateTests({ language: 'panda', count: 12, seed: 1, templateFolders: [folderWith(content)], ...options }).tests;

const OWN_TARGET = `# Größe
targets:
  - name: mine
    description: My pass
    passes: { panda: [MyPass] }
situations:
  - name: own
    target: mine
    choose: { trips: [77, 99] }
    body:
      - loop: $trips
        body: [do: [pre, target, post]]`;

const situation = (...lines) => ['situations:', '  - name: own', '    target: licm', ...lines].join('\n');
const withStatement = (statement) => situation('    body:', '      - do: sync', `      - ${statement}`);

describe("a user's template folder", () => {
  it('adds a target and its situation, in both languages', () => {
    expect(listTargets('panda', [folderWith(OWN_TARGET)]).at(-1)).toEqual({
      name: 'mine',
      description: 'My pass',
      passes: ['MyPass'],
    });
    const [panda, c] = ['panda', 'c'].map((language) =>
      generate(OWN_TARGET, { language, targets: ['mine'], count: 2 }),
    );
    expect(panda.map(({ text }) => /ldai (77|99)\n +jle/.exec(text)[1]).sort()).toEqual(['77', '99']);
    expect(c.map(({ text }) => /< (77|99)u/.exec(text)[1]).sort()).toEqual(['77', '99']);
  });

  it('adds a sync to the built-in situations', () => {
    const own = 'syncs:\n  - { name: own, kind: release, body: [{ write: i16 static.mine, order: volatile }] }';
    const tests = generate(own, { targets: ['inlining'], count: 40 }).filter((test) =>
      test.features.includes('sync:own'),
    );
    expect(tests.length).toBeGreaterThan(1);
    for (const { text } of tests) expect(text).toContain('i16 mine16 <static, volatile>');
  });

  it('is read again after a change', () => {
    const folder = folderWith(OWN_TARGET);
    expect(listTargets('panda', [folder]).at(-1).description).toBe('My pass');
    writeFileSync(join(folder, 'mine.yaml'), OWN_TARGET.replace('My pass', 'Changed'));
    utimesSync(join(folder, 'mine.yaml'), 1, 1);
    expect(listTargets('panda', [folder]).at(-1).description).toBe('Changed');
  });

  it('reads CRLF, a byte-order mark and UTF-16 alike', () => {
    const crlf = `\ufeff${OWN_TARGET.replaceAll('\n', '\r\n')}`;
    const [plain, ...others] = [OWN_TARGET, crlf, Buffer.from(crlf, 'utf16le')].map((content) =>
      generate(content, { targets: ['mine'] }),
    );
    for (const other of others) expect(other).toEqual(plain);
  });

  it("works with the manual's example", () => {
    const [, example] = /```yaml\n([^`]*)```/.exec(readFileSync(packagePath('docs/situations.md'), 'utf8'));
    const tests = generate(example, { targets: ['licm'], count: 20 });
    expect(tests.flatMap(({ features }) => features)).toContain('situation:countdown-with-exit');
  });
});

describe('a mistake in a template', () => {
  it.each([
    ['broken YAML', 'situations:\n  - name: [a\n  - b: c', 3, 'not valid YAML'],
    ['an unknown section', '# x\nsituation: []', 2, '"situation"'],
    ['an unknown statement', withStatement('raed: x'), 6, 'expected a statement: one of read, write'],
    ['a mistyped key', withStatement('loop: n\n        bdy: []'), 7, '"bdy"'],
    ['a bad value', withStatement('use: p +'), 6, 'expected a number or a name'],
    ['a bad place', withStatement('read: i32 c.x'), 6, 'expected a holder'],
    ['a mistake inside a lock', withStatement('locked:\n          - use: p\n          - use: z'), 8, 'found "z"'],
    ['an unknown choice', withStatement('use: $size'), 6, '"$"'],
    ['a bad last option', situation('    choose: { v: [1, 2, w] }', '    body: [do: sync, use: $v]'), 5, 'found "w"'],
    ['an unknown target', situation('    body: [do: sync]').replace('licm', 'lcim'), 2, 'did you mean "licm"'],
    ['an unknown action', situation('    except: [wiat]', '    body: [do: sync]'), 2, 'did you mean "wait"'],
    ['no hole', situation('    body: [use: p]'), 2, 'would hold no sync'],
    ["another template's hole", withStatement('do: after'), 2, '"do: after" cannot be used here'],
    ['a C statement for Panda', withStatement('fence: acquire'), 2, 'Panda has no fence'],
    ['a jump out of a lock', withStatement('locked: [{ leave: function, when: p > 0 }]'), 2, 'cannot jump out'],
    ['an object stored as a number', withStatement('{ write: i32 a.x, value: fresh }'), 2, 'only a "ref" place'],
    ['a name in use', 'syncs:\n  - { name: wait, kind: both, body: [call: unknown] }', 2, 'already used at'],
  ])('is reported with its line: %s', (_, content, line, cause) => {
    expect(() => generate(content, { count: 0 })).toThrow(
      expect.objectContaining({
        name: 'UserError',
        file: expect.stringMatching(/mine\.yaml$/),
        line,
        reason: expect.stringContaining(cause),
      }),
    );
  });

  it('names a missing or empty folder', () => {
    const options = { language: 'c', count: 1, seed: 1 };
    expect(() => generateTests({ ...options, templateFolders: [join(root, 'none')] })).toThrow(
      'no such file or folder',
    );
    const empty = mkdtempSync(join(root, 'empty'));
    expect(() => generateTests({ ...options, templateFolders: [empty] })).toThrow('holds no .yaml file');
  });

  it.each([
    ['size', `# ${'x'.repeat(2 ** 20)}`, 'larger than the limit'],
    ['nesting', withStatement(`${'{ try: ['.repeat(30)}${']}'.repeat(30)}`), 'nested deeper than the limit'],
    ['a cycle of aliases', 'situations: &all [*all]', 'nested deeper than the limit'],
    ['extreme nesting', '['.repeat(20_000), 'not valid YAML'],
  ])('is refused past the limits: %s', (_, content, cause) => {
    expect(() => generate(content)).toThrow(
      expect.objectContaining({ name: 'UserError', reason: expect.stringContaining(cause) }),
    );
  });

  it('gives tests or a clear error, however a real file is damaged', () => {
    const real = readFileSync(packagePath('templates/situations/hoisting.yaml'), 'utf8').replaceAll(
      'name: ',
      'name: my-',
    );
    const noise = fc.constantFrom('', '$', '*', '[', ']', ':', '\n', '\t', '-', '0', 'do: sync', 'null', '&a', '\0');
    fc.assert(
      fc.property(fc.nat(real.length), fc.nat(12), noise, (at, length, text) => {
        try {
          expect(generate(real.slice(0, at) + text + real.slice(at + length), { targets: ['licm'] })).toHaveLength(12);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});
