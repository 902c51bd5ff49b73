import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../../src/support/index.js';
import { ARK_LIMITS, createRecordedArk } from '../../../src/toolchains/ark/index.js';
import { parseDump } from '../../../src/toolchains/ark/read/ir/dump.js';
import { TestReader } from '../../../src/toolchains/ark/read/reader.js';
import { parseSource } from '../../../src/toolchains/ark/read/source/source.js';
import { readCompilation } from '../../../src/toolchains/ark/read/units.js';
import { merge } from '../../../src/toolchains/ark/run/merge.js';
import { compile, corpus, edited, recording, scratch, testIn } from './support.js';

const CASE = corpus('paired-accesses');
const dumpOf = (folder, name) =>
  readFileSync(
    join(
      folder,
      'dump',
      readdirSync(join(folder, 'dump')).find((each) => each.includes(name)),
    ),
    'utf8',
  );

describe('damaged recordings', () => {
  it.each([
    ['a cut-off last dump', /Codegen/, (text) => text.slice(0, 1200), 'cut off'],
    ['an empty last dump', /Codegen/, () => '', 'cut off'],
    ['a cut-off first dump', /IrBuilder/, (text) => text.slice(0, 1200), 'cut off'],
    ['a missing last dump', /Codegen/, () => undefined, 'Codegen) is missing'],
    ['a missing first dump', /IrBuilder/, () => undefined, 'no IrBuilder dump'],
    ['a cut-off disassembly', /disasm/, (text) => text.slice(0, -200), 'disassembly is cut off'],
  ])('%s is refused', async (_, names, change, message) => {
    expect(await compile(edited(CASE, names, change))).toMatchObject({
      status: 'rejected',
      message: expect.stringContaining(message),
    });
  });

  it('refuses a folder with no disassembly, no dump or no existence', async () => {
    await expect(compile(edited(CASE, /disasm/, () => undefined))).rejects.toThrow('no disasm.txt');
    await expect(createRecordedArk(scratch())).rejects.toThrow('no dump');
    await expect(createRecordedArk(join(scratch(), 'none'))).rejects.toThrow('no such file');
  });

  it('refuses the dumps of another test', async () => {
    expect(await compile(CASE, testIn(corpus('wait-loop')))).toMatchObject({
      status: 'rejected',
      message: expect.stringContaining('not of this test'),
    });
  });

  it('reports a function that has no dump as skipped', async () => {
    const { text } = testIn(CASE);
    const { skipped } = await compile(CASE, {
      path: 'test.pa',
      text: `${text}.function void other() {\nreturn.void\n}`,
    });
    expect(skipped).toMatchObject([{ name: 'other', line: 33 }]);
  });

  it('refuses a dump that is cut off anywhere before its last block', () => {
    const text = dumpOf(corpus('flag-then-read'), 'Codegen');
    for (let length = 0; length < text.lastIndexOf('prop: end'); length += 7) {
      expect(() => parseDump(text.slice(0, length), 'dump'), `at ${length}`).toThrow(UserError);
    }
  });
});

describe('limits', () => {
  it('are named when input is past them', () => {
    const blocks = Array.from({ length: ARK_LIMITS.blocks + 1 }, (_, id) => `BB ${id}`).join('\n');
    expect(() => parseDump(`Method: void a::b()\n${blocks}`, 'dump')).toThrow(`${ARK_LIMITS.blocks} blocks`);
    expect(() => parseSource('\n'.repeat(ARK_LIMITS.sourceSize + 1), 't.pa')).toThrow(
      `${ARK_LIMITS.sourceSize} characters`,
    );
    expect(() => parseSource(`\n${'x'.repeat(ARK_LIMITS.lineLength + 1)}`, 't.pa')).toThrow('t.pa:2');
  });
});

describe('mutated input', () => {
  const edit = fc.record({ file: fc.nat(3), at: fc.nat(), from: fc.nat(), drop: fc.nat(12), copy: fc.nat(12) });

  it.each([
    ['objects', 'sometimes'],
    ['arrays', 'fill'],
    ['arrays', 'third'],
    ['calls', 'test'],
  ])('of %s (%s) is answered or refused', (name, method) => {
    const folder = recording(name);
    const originals = [
      testIn(folder).text,
      ...[`${method}_IrBuilder`, `${method}_Codegen`, 'disasm'].map((each) => dumpOf(folder, each)),
    ];
    const outcomes = new Set();
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const texts = [...originals];
      for (const { file, at, from, drop, copy } of edits) {
        const text = texts[file];
        const [start, source] = [at % text.length, from % text.length];
        texts[file] = text.slice(0, start) + text.slice(source, source + copy) + text.slice(start + drop);
      }
      try {
        const source = parseSource(texts[0], 'test.pa');
        merge([{ source }, { source }]);
        const output = { last: { file: 'last', text: texts[2], pass: 'Codegen', index: 1 }, machineCode: texts[3] };
        const reader = new TestReader(source, [{ file: 'first', text: texts[1] }]);
        outcomes.add(
          readCompilation(reader, 'arm64', (declared) => (declared.name === method ? output : undefined)).status,
        );
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        outcomes.add('refused');
      }
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
    expect([...outcomes].sort()).toEqual(['compiled', 'refused']);
  });
});
