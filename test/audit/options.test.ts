import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OPTIONS, parseOptions } from '../../src/audit/index.js';
import { packagePath, readText, UserError } from '../../src/support/index.js';
import { chooseToolchain } from '../../src/toolchains/index.js';

const parse = (command, values) => parseOptions({ command }, (name) => values[name]);

describe('options', () => {
  it.each([
    ['fuzz', { time: '1h30m' }, { time: 5_400_000 }],
    ['fuzz', { time: '90' }, { time: 90_000 }],
    ['audit', { shard: '2/4', targets: 'licm, lse,licm' }, { shard: { index: 2, total: 4 }, targets: ['licm', 'lse'] }],
    ['audit', { arch: 'AArch64', 'no-cache': 'true' }, { arch: 'arm64', noCache: true }],
    ['check', { cc: `'my dir/gcc' -O2 $HOME *.c` }, { cc: ['my dir/gcc', '-O2', '$HOME', '*.c'] }],
  ])('%s reads %j', (command, values, expected) => {
    expect(parse(command, values)).toEqual({ command, ...expected });
  });

  it.each([
    ['audit', { shard: '0/4' }, /--shard: expected I\/N/],
    ['audit', { shard: '5/4' }, /--shard/],
    ['audit', { count: '1e3' }, /--count/],
    ['audit', { model: 'strct' }, /did you mean "strict"/],
    ['audit', { cc: 'gcc; true' }, /without shell operators/],
    ['fuzz', { time: '10 days' }, /--time/],
    ['check', { count: '3' }, /--count does not apply to check/],
  ])('%s refuses %j', (command, values, message) => {
    expect(() => parse(command, values)).toThrow(message);
  });

  it('are read or refused, whatever the text', () => {
    const property = fc.property(
      fc.constantFrom(...Object.values(OPTIONS)),
      fc.string(),
      ({ name, commands }, text) => {
        try {
          expect(Object.values(parse(commands[0], { [name]: text }))).not.toContain(Number.NaN);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('are all in the manual', () => {
    const page = readText(packagePath('docs/cli.md'));
    expect(Object.values(OPTIONS).filter(({ name }) => !page.includes(`| \`--${name}`))).toEqual([]);
  });
});

describe('the toolchain', () => {
  const env = { ARK_BUILD: 'build', CC: 'ccache gcc' };
  it.each([
    ['is the named one', { cc: ['clang'] }, undefined, env, { kind: 'c', command: ['clang'] }],
    ['is ARK if ARK_BUILD is set', {}, undefined, env, { kind: 'ark', build: 'build' }],
    ['is a C compiler for C, even then', {}, 'c', env, { kind: 'c', command: ['ccache', 'gcc'] }],
    ['is else found on the path', {}, undefined, { PATH: process.env.PATH }, { kind: 'c' }],
  ])('%s', (_name, request, language, given, choice) => {
    expect(chooseToolchain(request, language, given).choice).toMatchObject(choice);
  });
});
