import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { eventsOf, formatProgram, syncKind } from '../../../src/program/index.js';
import { parseSpec, unmappedMarkers } from '../../../src/spec/index.js';
import { createRecordedArk } from '../../../src/toolchains/ark/index.js';
import { stopSolver } from '../../../src/verify/index.js';
import { compile, corpus, edited, expected, judge, recording, summary, testIn, unitOf } from './support.js';

afterAll(stopSolver);

const withoutLines = (text) => text.replace(/ \(<unknown>:\d+ \)/g, '');
const RECORDINGS = ['calls', 'objects', 'arrays'].map(recording);

describe('recorded dumps', () => {
  it.each(Object.keys(expected))('%s: every stage is understood, and the architecture is told', async (name) => {
    const toolchain = await createRecordedArk(join(corpus(name), 'dump'));
    expect(toolchain.arch).toBe(expected[name].arch);
    const stages = (await toolchain.stages(testIn(corpus(name)))).get('test');
    expect([stages[0].pass, stages.at(-1).pass]).toEqual(['IrBuilder', expect.stringMatching(/^Codegen(Native)?$/)]);
    expect(stages.map(({ pass }) => pass)).toContain(expected[name].pass ?? 'Codegen');
    for (const { program } of stages) expect(formatProgram(program)).not.toContain('unknown');
  });

  it('gives each event the line that ARK prints, from dumps that print none', async () => {
    let compared = 0;
    for (const folder of [...Object.keys(expected).map(corpus), ...RECORDINGS]) {
      const [printed, stripped] = [await compile(folder), await compile(edited(folder, /./, withoutLines))];
      for (const [index, unit] of stripped.units.entries()) {
        const original = printed.units[index];
        for (const [stage, { text }] of [
          [unit.reference, original.reference],
          [unit.subjects[0], original.subjects[0]],
        ]) {
          for (const { line, dumpLine } of eventsOf(stage.program).filter((event) => event.label !== 'array length')) {
            const shown = /<unknown>:(\d+)/.exec(text.split('\n')[dumpLine - 1] ?? '');
            if (shown) expect(line, `${folder}:${dumpLine}`).toBe(Number(shown[1]));
            if (shown) compared++;
          }
        }
      }
    }
    expect(compared).toBeGreaterThan(200);
  });

  it('reads a pair as two accesses with the lines of their source', async () => {
    const { program } = (await unitOf(corpus('paired-accesses'))).subjects[0];
    expect(summary(program)).toEqual([
      '11 store Shared.x',
      '14 store Shared.y',
      '17 store Shared.flag',
      '19 load Shared.flag',
      '23 load Shared.x',
      '27 load Shared.y',
    ]);
    expect(eventsOf(program).map(syncKind)).toEqual([undefined, undefined, 'release', 'acquire', undefined, undefined]);
  });

  it('gives monitors and intrinsics their kinds', async () => {
    const kinds = async (name) =>
      eventsOf((await unitOf(corpus(name))).reference.program).flatMap(({ op, label, kind }) =>
        op === 'call' ? [`${label} ${kind}`] : [],
      );
    expect(await kinds('monitor-loop')).toEqual(['monitorEnter acquire', 'monitorExit release']);
    expect(await kinds('wait-loop')).toEqual(['Wait both']);
    expect(await kinds('notify-hoisted')).toEqual(['Notify order']);
  });

  it('reads dumps with CRLF, in UTF-16 and with no final newline alike', async () => {
    const folder = corpus('paired-accesses');
    const other = edited(folder, /./, (text) =>
      Buffer.from(`\ufeff${text.trimEnd().replaceAll('\n', '\r\n')}`, 'utf16le'),
    );
    const [plain, odd] = [await unitOf(folder), await unitOf(other)];
    expect(odd.subjects[0].program).toEqual(plain.subjects[0].program);
    expect(odd.encoding.violations).toEqual([]);
  });

  it('follows the source when comments were added after the recording', async () => {
    const test = testIn(corpus('wait-loop'));
    const { units } = await compile(corpus('wait-loop'), { ...test, text: `# é\n\t// "\n${test.text}` });
    expect(summary(units[0].reference.program)).toEqual(['20 call Wait', '22 load Shared.x']);
  });
});

describe('calls, objects, arrays and floats', () => {
  it.each(RECORDINGS)('%s: every function passes and its markers map', async (folder) => {
    const { text } = testIn(folder);
    const { units, skipped } = await compile(folder);
    expect(skipped).toEqual([]);
    expect(
      unmappedMarkers(
        parseSpec(text, 'panda', 'test.pa'),
        units.map((unit) => unit.reference.program),
      ),
    ).toEqual([]);
    for (const unit of units) {
      expect(await judge(unit, text), unit.name).toMatchObject({ verdict: 'pass', findings: [] });
      expect(unit.encoding).toMatchObject({ violations: [], inconclusive: undefined });
    }
  });

  it("gives an inlined event its callee's line in both programs", async () => {
    const unit = await unitOf(recording('calls'));
    expect(unit.subjects[0].text).not.toContain('CallStatic ');
    for (const { program } of [unit.reference, unit.subjects[0]])
      expect(summary(program)).toContain('16 load Base.flag');
  });

  it('finds no sync on an object that never escapes', async () => {
    const { reference } = await unitOf(recording('objects'), 'confined');
    const reachable = { ...reference.program, blocks: reference.program.blocks.slice(0, -1) };
    expect(summary(reachable)).toEqual(['13 store Box.value']);
  });

  it("finds a new object that is published without its field's value", async () => {
    const lost = edited(recording('objects'), /sometimes_Codegen/, (text) =>
      text.replace(/.*StoreObject \d+ Box\.value.*\n/, ''),
    );
    const { findings } = await judge(await unitOf(lost, 'sometimes'));
    expect(findings).toMatchObject([{ level: 'error', line: 20 }]);
  });

  it.each([
    ['fill', /(Store \d+ +v\d+\(\w+\)), (v\d+\(\w+\)), (v\d+\(\w+\))/, '$1, $3, $2'],
    ['fill', 'MEMSET_32', 'MEMSET_16'],
    ['firstTwo', /(LoadArrayPairI +v\d+\(\w+\)), 0x0/, '$1, 0x1'],
  ])('notices a changed array access in %s', async (name, from, to) => {
    const changed = edited(recording('arrays'), new RegExp(`${name}_Codegen`), (text) => text.replace(from, to));
    expect((await judge(await unitOf(changed, name))).verdict).toBe('violation');
  });

  it('names an instruction that it does not know, and does not pass', async () => {
    const changed = edited(corpus('flag-then-read'), /Codegen/, (text) => text.replace('.i32  Add   ', '.i32  Blend '));
    expect(await judge(await unitOf(changed))).toMatchObject({
      verdict: 'inconclusive',
      reason: expect.stringContaining('Blend'),
    });
  });
});

describe('the examples', () => {
  it.each([
    ['stale-read', 'violation'],
    ['paired-accesses', 'pass'],
  ])('%s is a %s, as its page says', async (name, verdict) => {
    const examples = join(import.meta.dirname, '../../../examples/ark');
    expect(readFileSync(join(examples, 'README.md'), 'utf8')).toContain(`--dumps examples/ark/${name}/dump`);
    expect((await judge(await unitOf(join(examples, name)))).verdict).toBe(verdict);
  });
});
