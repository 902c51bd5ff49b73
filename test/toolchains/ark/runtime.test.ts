import { afterAll, describe, expect, it } from 'vitest';
import { decideUnit } from '../../../src/audit/decide.js';
import { parseSpec, resolveModel } from '../../../src/spec/index.js';
import { createArkToolchain } from '../../../src/toolchains/ark/index.js';
import { stopSolver } from '../../../src/verify/index.js';
import { judge } from './support.js';

afterAll(stopSolver);

async function unitsOf(...texts) {
  const ark = await createArkToolchain(process.env.ARK_BUILD, { arch: 'arm64', flags: [], timeoutMs: 60_000 });
  const compiled = await ark.compile(texts.map((text, index) => ({ path: `${index}.pa`, text })));
  return compiled.map(({ units }) => units.find(({ name }) => name === 'test'));
}

const decide = (unit) =>
  decideUnit(unit, [], { spec: parseSpec('', 'panda', 'test.pa'), model: resolveModel(undefined, 'panda') });

const lazy = (...lines) => `
.record Shared {
    i32 x
}
.record Lazy {
    i32 value <static>
}
.function void Lazy.cctor() <cctor> {
    return.void
}
.function void Lazy.idle() {
    return.void
}
.record Abroad <external>
.function void Abroad.cctor() <cctor, external>
.function i32 test(Shared a0) {
    ldobj a0, Shared.x
    sta v0
    ${lines.join('\n')}
    add2 v0
    return
}`;

describe.skipIf(!process.env.ARK_BUILD)("what ARK's runtime does (needs ARK_BUILD)", () => {
  it.each(['ldstatic Lazy.value', 'call.short Lazy.idle', 'newobj v1, Abroad'])(
    'runs a static constructor at the first `%s` alone',
    async (use) => {
      const read = 'ldobj a0, Shared.x';
      const [source, once, stale] = await unitsOf(lazy(use, use, read), lazy(use, read), lazy(use, 'lda v0'));
      expect((await decide(source)).verdict).toBe('pass');
      // The code of other tests stands in for transformations of this one.
      expect((await judge({ ...source, subjects: once.subjects })).verdict).toBe('pass');
      expect((await judge({ ...source, subjects: stale.subjects })).findings).toMatchObject([{ rule: 'stale-read' }]);
    },
  );

  it('puts statics behind the entries of constructors, but for the one that every class has', async () => {
    const having = (...lists) =>
      `.record R {\ni32 f <static>\n}\n${lists
        .map((list, index) => `.function void R.make${index}(R a0${list}) <ctor> {\nreturn.void\n}\n`)
        .join('')}.function i32 test() {\nldstatic R.f\nreturn\n}`;
    for (const unit of await unitsOf(having(''), having(', i32 a1'), having('', ', i32 a1', ', i64 a1')))
      expect(await decide(unit)).toMatchObject({ verdict: 'pass', machine: { check: { extent: 'whole' } } });
  });

  it('has a library whose functions may be inlined without a trace', async () => {
    const [unit] = await unitsOf(`
.record panda.Object <external>
.function void panda.Object.ctor(panda.Object a0) <ctor, external>
.function void test(panda.Object a0) {
    call.short panda.Object.ctor, a0
    return.void
}`);
    expect(await decide(unit)).toMatchObject({ verdict: 'inconclusive', reason: expect.stringContaining('library') });
  });
});
