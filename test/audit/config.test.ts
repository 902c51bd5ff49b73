import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { configJsonSchema, loadConfig, MAX_CONFIG_BYTES, parseConfig, suppress } from '../../src/audit/config.js';
import { generate } from '../../src/index.js';
import { packagePath, readText, UserError } from '../../src/support/index.js';
import { finding, result, temporaryFolder } from './samples.js';

const MANUAL = /```yaml\n([\s\S]*?)```/.exec(readText(packagePath('docs/config.md')))[1];

function stored(content) {
  const file = join(temporaryFolder(), 'fenceline.yml');
  writeFileSync(file, content);
  return file;
}

describe('the config file', () => {
  it('has the JSON schema that is published', async () => {
    await expect(`${JSON.stringify(configJsonSchema(), undefined, 2)}\n`).toMatchFileSnapshot(
      '../../schema/config.schema.json',
    );
  });

  it('reads the same as YAML, as JSON with tabs, and in UTF-16 with CRLF', () => {
    const config = parseConfig(MANUAL, 'f');
    expect(config.suppressions).toHaveLength(2);
    expect(parseConfig(JSON.stringify(config, undefined, '\t'), 'f')).toEqual(config);
    const wide = stored(Buffer.from(`\ufeff${MANUAL.replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect(loadConfig(wide)).toEqual({ ...config, templates: [join(wide, '..', config.templates[0])] });
  });

  it('may be empty or have an empty list, and keeps a fingerprint that looks like a number', () => {
    expect(parseConfig('# nothing yet\n', 'f')).toEqual({});
    expect(parseConfig('suppressions:\n#  - rule: sanitizer\n', 'f')).toEqual({});
    const { suppressions } = parseConfig('suppressions:\n  - {fingerprint: 0012e4, reason: why}', 'f');
    expect(suppressions[0].fingerprint).toBe('0012e4');
  });

  it.each([
    ['\ntemplate: [a]', 'f:2: unknown key "template" in the config; did you mean "templates"?'],
    ['suppressions:\n  - rule: stale-read\n    reson: x', /^f:3: unknown key "reson".*"reason"/],
    ['suppressions:\n  - rule: stale-read', 'f:2: suppressions[0].reason is missing'],
    ['suppressions:\n  - {rule: stale-read, reason: " "}', /^f:2: .*must not be empty/],
    ['suppressions:\n  - reason: all of them', /^f:2: .*needs at least one of/],
    ['suppressions:\n  - {rule: stale-reed, reason: x}', /^f:2: unknown rule.*"stale-read"/],
    ['passSources:\n  LSE: lse.cpp', /^f:2: passSources.LSE: .*array/],
    ['templates: [a]\ntemplates: [b]', /^f:2: not valid YAML/],
    ['['.repeat(100_000), /^f.*limit/],
  ])('refuses bad input %#, and names the line', (source, message) => {
    expect(() => parseConfig(source, 'f')).toThrow(message);
  });

  it('is refused past its size limit', () => {
    expect(() => loadConfig(stored('#'.repeat(MAX_CONFIG_BYTES + 1)))).toThrow(/larger than the limit/);
  });

  it('is read or refused after any damage', () => {
    const junk = fc.string({ unit: fc.constantFrom(...'[]{}:-&*!|>"\'#?, \n\ta') });
    const property = fc.property(fc.nat(MANUAL.length), fc.nat(20), junk, (at, length, text) => {
      try {
        suppress(
          [result('a.pa', [finding('f')])],
          parseConfig(MANUAL.slice(0, at) + text + MANUAL.slice(at + length), 'f'),
        );
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('adds template folders to the generator', () => {
    const config = stored('templates: [own]');
    expect(() => generate({ config, count: 1 })).toThrow(/own/);
    mkdirSync(join(config, '../own'));
    writeFileSync(join(config, '../own/bad.yaml'), 'situations: 3');
    expect(() => generate({ config, count: 1 })).toThrow(/bad\.yaml/);
  });
});

it('a suppression covers the findings that match all of its keys, and gives its reason', () => {
  const findings = [
    finding('a', { file: './old/x.pa' }),
    finding('b', { file: 'new/x.pa' }),
    finding('c', { file: 'old/x.pa', pass: 'LICM' }),
  ];
  const [test] = suppress([result('x.pa', findings)], {
    suppressions: [{ file: 'old/**', pass: 'LSE', reason: 'why' }],
  });
  expect(test.findings.map(({ status, suppressionReason }) => [status, suppressionReason])).toEqual([
    ['suppressed', 'why'],
    [undefined, undefined],
    [undefined, undefined],
  ]);
});
