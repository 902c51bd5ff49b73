import { describe, expect, it } from 'vitest';
import { passSources } from '../../../src/toolchains/ark/pass-sources.js';
import { parseSource } from '../../../src/toolchains/ark/read/source/source.js';
import { merge, withoutTags } from '../../../src/toolchains/ark/run/merge.js';
import { corpus, recording, testIn } from './support.js';

const job = (text) => ({ source: parseSource(text, 'test.pa') });
const WAIT = testIn(corpus('wait-loop')).text;

describe('merging tests into one file', () => {
  it('tags own names, shares external ones, and keeps track of lines', () => {
    const { merged, alone } = merge([job(WAIT), job(WAIT), job(testIn(recording('calls')).text)]);
    const [{ text, owners }] = merged;
    expect(alone).toEqual([]);
    expect(text.match(/\.function void Object\.Wait/g)).toHaveLength(1);
    expect(text).toContain('.function i32 test__t1_(Shared__t1_ a0, i32 a1, i32 a2)');
    expect(text).toContain('.record Derived__t2_ <extends=Base__t2_>');
    expect(text).toContain('call.virt.short Base__t2_.get, v1');
    expect(owners[text.split('\n').findIndex((line) => line.includes('Shared__t1_.x'))]).toBe(1);
    expect(withoutTags(text)).toContain('ldobj a0, Shared.x');
  });

  it('leaves alone a mnemonic, label, field or string that is spelled like a function', () => {
    const text =
      '.record R {\n i32 neg\n}\n.function void neg() {\nneg: neg\n lda.str "neg"\n call.short neg\n jmp neg\n}';
    expect(merge([job(text), job(text)]).merged[0].text).toContain(
      '.record R__t0_ {\n i32 neg\n}\n.function void neg__t0_() {\nneg: neg\n lda.str "neg"\n call.short neg__t0_\n jmp neg\n}',
    );
  });

  it.each([
    ['borrows a declaration', WAIT.replace(/.*Object\.Wait\(.*\n/, '')],
    ['declares an external function otherwise', WAIT.replace('void Object.Wait', 'i32 Object.Wait')],
    ['holds for a whole file', `.language PandaAssembly\n${WAIT}`],
    ['has text outside any declaration', `stray\n${WAIT}`],
  ])('does not merge a test that %s', (_, text) => {
    const odd = job(text);
    expect(merge([job(WAIT), odd, job(WAIT)]).alone).toEqual([odd]);
  });
});

describe('the sources behind a pass', () => {
  it.each([
    ['LSE', 'optimizations/lse.'],
    ['LICM_conditions', 'optimizations/licm_conditions.'],
    ['Cleanup_light', 'optimizations/cleanup.'],
    ['BranchElimination', 'optimizations/branch_elimination.'],
    ['Codegen', 'encode_visitor.'],
  ])('%s starts with its own file and has the flag tables', (pass, file) => {
    expect(passSources(pass)[0]).toContain(file);
    expect(passSources(pass).join()).toMatch(/runtime\.yaml.*instructions\.yaml/);
  });
});
