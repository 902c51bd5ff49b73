import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { createRecordedArk } from '../../../src/toolchains/ark/index.js';
import { checkConstraints, showsConstraintViolation } from '../../../src/verify/constraints/index.js';
import { stopSolver } from '../../../src/verify/index.js';
import { marked } from './compile.js';

afterAll(stopSolver);

/** A recorded case whose markers are named A, B, C ... in order, with a constraint added on a last line. */
async function recorded(name, constraint) {
  const path = `test/fixtures/ark/${name}/test.pa`;
  const source = { path, text: readFileSync(path, 'utf8') };
  const toolchain = await createRecordedArk(`test/fixtures/ark/${name}/dump`);
  const [{ units }] = await toolchain.compile([source]);
  const letters = [...'ABCDEFGH'];
  const text = `${source.text.replace(/MODEL: (un)?sync/g, (marker) => `${marker} ${letters.shift()}`)}# MODEL: ${constraint}`;
  const against = (subject) => marked(text, 'panda', units[0].reference.program, subject);
  return {
    against,
    at: text.split('\n').length,
    subject: units[0].subjects[0].program,
    stages: async () => (await toolchain.stages(source)).get(units[0].name),
  };
}

async function check(name, constraint, change = (program) => program) {
  const { against, subject } = await recorded(name, constraint);
  return checkConstraints(...against(change(subject)));
}

const withoutLines = (program) => ({
  ...program,
  blocks: program.blocks.map((block) => ({
    ...block,
    statements: block.statements.map((statement) => ({ ...statement, line: undefined })),
  })),
});

const PROVED = { verdict: 'pass', assurance: { level: 'proved' }, findings: [] };

describe('on unmodified ARK', () => {
  it.each(['B > A', 'trace (A . B)^a1', 'trace _^(2 * a1)', 'B within 1 event of A', 'never A between A and B'])(
    'proves %j for a loop that is peeled and unrolled',
    async (constraint) => expect(await check('wait-loop', constraint)).toMatchObject(PROVED),
  );

  it('needs no lines in the compiled code', async () => {
    expect(await check('wait-loop', 'trace (A . B)^a1', withoutLines)).toMatchObject(PROVED);
  });

  it.each([
    ['A > B', /A runs before any other named event/],
    ['trace (A . B)^(a1 + 1)', /a1 = 1, a2 = 1, it returns after A B$/],
    ['trace (A . B)^min(a1, 300)', /a1 = \d{3,}/],
    ['trace (A . B)^a0', /'a0' .* is no integer parameter/],
  ])('blames the test for %j, which its source breaks', async (constraint, reason) => {
    const { at } = await recorded('wait-loop', constraint);
    const outcome = await check('wait-loop', constraint);
    expect(outcome).toMatchObject({ verdict: 'error', line: at, findings: [] });
    expect(outcome.reason).toMatch(reason);
  });

  it('says nothing of a function without constraints', async () => {
    const { against, subject } = await recorded('wait-loop', 'B > A');
    const [reference, compiled, spec, model] = against(subject);
    expect(await checkConstraints(reference, compiled, { ...spec, constraints: [] }, model)).toBeUndefined();
  });
});

describe('on faulty ARK', () => {
  it.each([withoutLines, undefined])('finds the read that left the loop, with a replayed run (%#)', async (change) => {
    const { verdict, findings } = await check('wait-loop-hoisted', 'B > A', change);
    expect(verdict).toBe('violation');
    expect(findings).toMatchObject([
      {
        rule: 'constraint',
        level: 'error',
        line: 20,
        message: "the compiled code breaks 'B > A': B runs before any other named event",
        witness: { replayed: true, inputs: { a1: '1' }, steps: [{ text: 'B', line: 20, wrong: true }] },
      },
    ]);
  });

  it('tells which pass first breaks the constraint', async () => {
    const { against, subject, stages } = await recorded('wait-loop-hoisted', 'trace (A . B)^a1');
    const { findings } = await checkConstraints(...against(subject));
    const first = (await stages()).find(({ program }) => showsConstraintViolation(...against(program), findings[0]));
    expect(first.pass).toBe('LSE');
  });
});
