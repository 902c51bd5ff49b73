import { afterAll, describe, expect, it } from 'vitest';
import { stopSolver } from '../../../src/verify/index.js';
import { code, corpus, decide, edited, expected } from './support.js';

afterAll(stopSolver);

/** Machine code that was changed by hand. */
function changed(name, from, to) {
  return edited(code(name), /disasm/, (text) => {
    expect(text).toContain(from);
    return text.replace(from, to);
  });
}

describe('machine code as a whole', () => {
  it.each(['message', 'message-x86'])('is proved to do what the IR of %s does', async (name) => {
    expect(await decide(code(name))).toMatchObject({ verdict: 'pass', machine: { check: { extent: 'whole' } } });
  });

  it.each(Object.keys(expected).filter((name) => expected[name].verdict === 'pass'))(
    'is proved for the recorded %s',
    async (name) => expect((await decide(corpus(name))).machine.check).toEqual({ extent: 'whole' }),
  );

  it.each([
    ['wrong-base', 'goes to another address'],
    ['wrong-offset', 'goes to another address'],
    ['inverted-branch', 'does not run where the source runs it'],
  ])('shows the seeded fault %s, which no encoding does', async (name, message) => {
    const { verdict, machine, unit } = await decide(code(name));
    expect([verdict, unit.encoding.violations]).toEqual(['violation', []]);
    expect(machine.violations).toMatchObject([{ line: 20, message: expect.stringContaining(message) }]);
  });

  it.each([
    ['a plain load from another object', 'ldr w5, [x2, #12]', 'ldr w5, [x1, #12]'],
    ['a plain store to another offset', 'strb w5, [x1, #32]', 'strb w5, [x1, #33]'],
    ['another value in a volatile store', 'stlr w5, [x16]', 'stlr w3, [x16]'],
    ['a volatile static at another offset', 'add x16, x1, #0x11c', 'add x16, x1, #0x118'],
    ['another scale of an index', 'sxtw #2]', 'sxtw #3]'],
    ['a bounds check that is off by one', 'b.hs', 'b.hi'],
    ['a test that is off by one', 'b.le', 'b.lt'],
    ['a lost move between blocks', 'mov w6, w0', 'mov w7, w0'],
    ['a wrong result', 'add w0, w0, w6', 'sub w0, w0, w6'],
  ])('finds %s', async (_, from, to) => {
    expect((await decide(changed('message', from, to))).verdict).toBe('violation');
  });

  it('accepts another spelling of the same thing', async () => {
    const { verdict, machine } = await decide(changed('message', 'add w0, w0, w6', 'add w0, w6, w0'));
    expect([verdict, machine.check.extent]).toEqual(['pass', 'whole']);
  });

  it('leaves the verdict to the encodings, and says so, where an instruction is not understood', async () => {
    const unread = changed('message', 'add w0, w0, w6', 'pacia x0, x6');
    expect(await decide(unread)).toMatchObject({
      verdict: 'pass',
      machine: { check: { extent: 'encodings', reason: expect.stringContaining('pacia') } },
    });
    const weak = edited(unread, /disasm/, (text) => text.replace('ldar w0', 'ldr w0'));
    expect((await decide(weak)).machine.violations).toMatchObject([{ rule: 'sync-weakened', line: 20 }]);
  });

  it('says that a recording does not tell where statics begin', async () => {
    expect((await decide(code('message'))).assurance.assumptions.join()).toContain('Statics begin');
  });
});

describe('the IR', () => {
  it('loses no write that an exception would leave behind', async () => {
    const { seen } = await decide(code('store-lost-at-check'));
    expect(seen).toMatchObject([{ violation: { rule: 'late-write', line: 8 } }]);
  });

  it('is still read when a call has been hoisted to another offset', async () => {
    const { seen } = await decide(code('wait-hoisted'));
    expect(seen).toMatchObject([{ violation: { rule: 'sync-removed', line: 13 } }]);
  });
});
