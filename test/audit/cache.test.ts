import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { behaviourOf } from '../../src/audit/behaviour.js';
import { openCache, readEntry, writeEntry } from '../../src/audit/cache.js';
import { meaningKeys, testDigest } from '../../src/audit/digest.js';
import { parseSpec, resolveModel } from '../../src/spec/index.js';
import { packagePath, readText } from '../../src/support/index.js';
import { createToolchain } from '../../src/toolchains/index.js';
import { temporaryFolder } from './samples.js';

async function compiled(name) {
  const path = packagePath('test/fixtures/ark', name, 'test.pa');
  const test = { path, text: readText(path) };
  const toolchain = await createToolchain({ kind: 'recorded', dumps: join(path, '../dump') }, { flags: [] });
  const [{ units }] = await toolchain.compile([test]);
  return { unit: units[0], text: test.text, stages: async () => (await toolchain.stages(test)).get(units[0].name) };
}

const keysOf = ({ unit, text }, model?) =>
  meaningKeys(unit, parseSpec(text, 'panda', 'f'), resolveModel(model, 'panda'));

describe('a cache entry', () => {
  const outcome = { verdict: 'violation', checker: 'concrete', findings: [] };

  it('is read by a later run', () => {
    const root = temporaryFolder();
    writeEntry(openCache(root), 'key', outcome);
    expect(readEntry(openCache(root), 'key').outcome).toEqual(outcome);
  });

  it('is ignored when it is cut off, altered or stored under another key', () => {
    const place = openCache(temporaryFolder());
    writeEntry(place, 'key', outcome);
    const file = join(
      place.folder,
      readdirSync(place.folder, { recursive: true }).find((name) => name.endsWith('key')),
    );
    const whole = readFileSync(file, 'utf8');
    writeFileSync(`${file}2`, whole);
    expect(readEntry(place, 'key2')).toBeUndefined();
    for (const damaged of ['', whole.slice(0, -1), whole.replace('violation', 'pass')]) {
      writeFileSync(file, damaged);
      expect(readEntry(place, 'key')).toBeUndefined();
    }
  });
});

describe('a key', () => {
  it('changes with the compiled code, the model, a marker and a constraint, but not with a comment', async () => {
    const good = await compiled('wait-loop');
    const edited = (from, to) => ({ ...good, text: good.text.replace(from, to) });
    const named = edited('MODEL: sync', 'MODEL: sync A');
    const keys = [
      keysOf(good),
      keysOf(await compiled('wait-loop-hoisted')),
      keysOf(good, 'strict'),
      keysOf(edited('MODEL: sync', 'MODEL: sync order')),
      keysOf(named),
      keysOf({ ...named, text: named.text.replace('movi v0, 0', 'movi v0, 0 # MODEL: trace A*') }),
    ];
    expect(new Set(keys.map(String)).size).toBe(keys.length);
    expect(keysOf(edited('movi v0, 0', 'movi v0, 0 # sum'))).toEqual(keys[0]);
  });

  it("is not all of a test's digest: a weak encoding of the same IR changes that", async () => {
    const { unit } = await compiled('volatile-load-as-ldr');
    const sound = { ...unit, encoding: { ...unit.encoding, violations: [] } };
    expect(testDigest([unit], [['same']])).not.toBe(testDigest([sound], [['same']]));
  });
});

it('behaviour says which pass changed which events', async () => {
  const behaviour = async (name) => behaviourOf(await (await compiled(name)).stages());
  expect(await behaviour('wait-loop-hoisted')).toContain('LSE: plain load32 left a loop');
  expect((await behaviour('wait-loop')).filter((change) => change.startsWith('LSE'))).toEqual([]);
});
