import { afterAll, describe, expect, it } from 'vitest';
import { stopSolver } from '../../../src/verify/index.js';
import { code, decide, edited, unitOf } from './support.js';

afterAll(stopSolver);

const found = async (folder, name) =>
  (await decide(folder, name)).machine.violations.map(({ rule, line }) => `${rule} ${line}`);

describe('publication', () => {
  it.each(['test', 'merged', 'released', 'returned', 'Frozen.ctor'])(
    'is safe in %s on unmodified ARK',
    async (name) => {
      expect((await decide(code('publication'), name)).verdict).toBe('pass');
    },
  );

  it.each([
    ['test', ['early-publication 23']],
    ['merged', ['early-publication 31']],
    ['returned', ['early-publication 47']],
    // A release orders the allocation by itself.
    ['released', []],
  ])('is judged in %s when NewObject has lost its barrier', async (name, lines) => {
    expect((await found(code('no-barrier'), name)).slice(0, 1)).toEqual(lines);
  });

  it('takes no plain store, written by hand, for that release', async () => {
    const plain = edited(code('no-barrier'), /disasm/, (text) => text.replaceAll('stlr', 'str'));
    expect(await found(plain, 'released')).toContain('early-publication 40');
  });

  it("needs a constructor's barrier after its final field", async () => {
    const without = edited(code('publication'), /disasm/, (text) => text.replace('dmb ishst', 'nop'));
    expect(await found(without, 'Frozen.ctor')).toEqual([expect.stringContaining('early-publication')]);
  });

  it.each([
    ['dmb ish', []],
    ['dmb ishld', ['early-publication 23']],
  ])('takes `%s`, written by hand, for what it orders', async (barrier, lines) => {
    const other = edited(code('publication'), /disasm/, (text) => text.replaceAll('dmb ishst', barrier));
    expect(await found(other, 'test')).toEqual(lines);
  });

  it('does not miss the barrier of an instruction, renamed by hand, that is not understood', async () => {
    const [, id] = /(\d+)\.ref +NewObject(?!.*NewObject)/s.exec(
      (await unitOf(code('publication'), 'merged')).subjects[0].text,
    );
    const unread = edited(code('publication'), /disasm|merged_Codegen/, (text) =>
      text.replace(new RegExp(`(?<= ${id}\\.ref +)NewObject`, 'g'), 'NewThingy'),
    );
    expect(await decide(unread, 'merged')).toMatchObject({ verdict: 'inconclusive', machine: { violations: [] } });
  });

  it("finds ARK's own merging of a barrier past an element or a pair", async () => {
    expect(await found(code('element-shared-early'), 'element')).toEqual(['early-publication 16']);
    expect(await found(code('element-shared-early'), 'pair')).toEqual(['early-publication 29']);
  });
});
