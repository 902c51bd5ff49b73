import { describe, expect, it } from 'vitest';
import { corpus, edited, expected, unitOf } from './support.js';

const encodingAfter = async (name, change) => (await unitOf(edited(corpus(name), /disasm/, change))).encoding;

/** Exchanges the code of two instructions of the IR. */
function swapping(first, second) {
  return (text) => {
    const sections = text.split(/(?= {2}# \[inst\])/);
    const [a, b] = [first, second].map((id) => sections.findIndex((section) => section.includes(` ${id}.i32 `)));
    [sections[a], sections[b]] = [sections[b], sections[a]];
    return sections.join('');
  };
}

describe('the machine check', () => {
  it.each(Object.keys(expected))('%s has a weak encoding only if its code generator was at fault', async (name) => {
    const { pass, rules, line } = expected[name];
    const { encoding } = await unitOf(corpus(name));
    expect(encoding.inconclusive).toBeUndefined();
    expect(encoding.violations).toMatchObject(pass === 'Codegen' ? [{ rule: rules[0], line }] : []);
  });

  it('shows the offending instructions', async () => {
    const { text, violations } = (await unitOf(corpus('volatile-load-as-ldr'))).encoding;
    expect(violations[0].witness.instructions.join()).toContain('ldr w2, [x1, #16]');
    expect(violations[0].dumpLines.map((line) => text.split('\n')[line - 1]).join()).toContain('ldr w2, [x1, #16]');
  });

  it.each([
    ['a narrower volatile load', (text) => text.replace('ldar w2', 'ldarh w2'), 'sync-split', 19],
    ['a plain store for a volatile one', (text) => text.replace('stlr', 'str'), 'sync-weakened', 17],
    ['a volatile store with no instruction', (text) => text.replace(/.*stlr.*\n/, ''), 'sync-removed', 17],
    ['a plain store with no instruction', (text) => text.replace(/.*stp w3, w0.*\n/, ''), 'late-write', 11],
    ['two syncs in the other order', swapping(15, 18), 'sync-reordered', 19],
    ['a load above an acquire', swapping(18, 35), 'stale-read', 23],
    ['a store below a release', swapping(34, 15), 'late-write', 11],
  ])('finds %s', async (_, change, rule, line) => {
    const { violations } = await encodingAfter('paired-accesses', change);
    expect(violations).toMatchObject([{ rule, line }]);
  });

  it('finds a monitor that is not called, once for all copies of an unrolled loop', async () => {
    const { violations } = await encodingAfter('monitor-loop', (text) => text.replace(/.*call %r12\n/g, ''));
    expect(violations).toMatchObject([
      { rule: 'sync-removed', line: 19 },
      { rule: 'sync-removed', line: 28 },
    ]);
  });

  it('finds a monitor that calls the wrong entry', async () => {
    const { violations } = await encodingAfter('monitor-loop', (text) =>
      text.replace('MonitorExitFast', 'MonitorEnterFast'),
    );
    expect(violations).toMatchObject([{ rule: 'sync-removed', line: 28 }]);
  });

  it('is inconclusive for the disassembly of other code', async () => {
    const encoding = await encodingAfter('paired-accesses', (text) =>
      text.replace('18.i32  LoadObject', '98.i32  LoadObject'),
    );
    expect(encoding).toMatchObject({ violations: [], inconclusive: expect.stringContaining('not of the last dump') });
  });
});
