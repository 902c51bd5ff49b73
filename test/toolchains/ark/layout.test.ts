import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createArkToolchain } from '../../../src/toolchains/ark/index.js';
import { Layout } from '../../../src/toolchains/ark/read/source/layout.js';
import { parseSource } from '../../../src/toolchains/ark/read/source/source.js';
import { runInLockstep } from '../../../src/verify/index.js';

const BYTES = { u1: 1, i8: 1, i16: 2, i32: 4, f32: 4, i64: 8, f64: 8, R: 4 };
const fields = fc.array(fc.tuple(fc.constantFrom(...Object.keys(BYTES)), fc.boolean()), { minLength: 1, maxLength: 9 });
const recordOf = (list, attributes = []) => {
  const declared = list.map(([type, volatile], at) => {
    const all = [...attributes, ...(volatile ? ['volatile'] : [])];
    return `    ${type} f${at}${all.length > 0 ? ` <${all.join(', ')}>` : ''}`;
  });
  return `.record R {\n${declared.join('\n')}\n}\n`;
};
const layoutOf = (text) => new Layout(parseSource(text, 'test.pa'), 0);

describe('the layout of a record', () => {
  it('aligns every field behind the header, and overlaps none', () => {
    fc.assert(
      fc.property(fields, (list) => {
        const layout = layoutOf(recordOf(list));
        const bytes = list.flatMap(([type], at) => {
          const offset = layout.offsetOf(`R.f${at}`);
          expect(offset >= 8 && offset % BYTES[type] === 0).toBe(true);
          return Array.from({ length: BYTES[type] }, (_, byte) => offset + byte);
        });
        expect(new Set(bytes).size).toBe(bytes.length);
      }),
      { seed: 1 },
    );
  });

  it('is not known for a record of another file', () => {
    expect(layoutOf('.record R <external> {\n    i32 f <external>\n}\n').offsetOf('R.f')).toBeUndefined();
  });
});

describe.skipIf(!process.env.ARK_BUILD)("ARK's own layout (needs ARK_BUILD)", () => {
  it.each([
    ['obj', []],
    ['static', ['static']],
  ])('is the one that is worked out for ld%s', async (kind, attributes) => {
    const tests = fc.sample(fields, { seed: 2, numRuns: 25 }).map((list, index) => {
      const copies = list.flatMap(([type], at) => {
        const access = `${kind}${type === 'R' ? '.obj' : type.endsWith('64') ? '.64' : ''}`;
        const [from, to] = kind === 'obj' ? ['a0, ', 'a1, '] : ['', ''];
        return [`ld${access} ${from}R.f${at}`, `st${access} ${to}R.f${at}`];
      });
      const text = `${recordOf(list, attributes)}.function void test(R a0, R a1) {\n${copies.join('\n')}\nreturn.void\n}\n`;
      return { path: `${index}.pa`, text };
    });
    const ark = await createArkToolchain(process.env.ARK_BUILD, { arch: 'arm64', flags: [], timeoutMs: 60_000 });
    for (const [index, { units }] of (await ark.compile(tests)).entries()) {
      const { reference, subject } = units[0].encoding.whole;
      expect(runInLockstep(reference, subject), tests[index].text).toBe(true);
    }
  });
});
