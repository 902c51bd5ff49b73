import { afterAll, describe, expect, it } from 'vitest';
import { compare, constant, variable } from '../../../src/program/index.js';
import { stopSolver } from '../../../src/verify/index.js';
import { check, compileC } from './compile.js';

afterAll(stopSolver);

const [A, B, C] = ['A', 'B', 'C'].map((name) => `\ncall${name}(); // MODEL: sync ${name}\n`);
const source = (constraint, body) => `void callA(void), callB(void), callC(void); volatile int v; int x;
void f(int n, int m) { // MODEL: ${constraint}
${body}
}`;

/** The outcomes for the last IR and for the machine code. */
async function outcomes(constraint, body, command) {
  const text = source(constraint, body);
  const { reference, subjects } = await compileC(text, command);
  expect(subjects).toHaveLength(2);
  return Promise.all(subjects.map((subject) => check(text, 'c', reference, subject)));
}

/** The outcome for a subject that is made from the source's own program. */
async function outcome(constraint, body, change = (program) => program) {
  const text = source(constraint, body);
  const { reference } = await compileC(text);
  return check(text, 'c', reference, change(reference));
}

/** Replaces the statement that calls `callee`. */
const replacing = (callee, replace) => (program) => ({
  ...program,
  blocks: program.blocks.map((block) => ({
    ...block,
    statements: block.statements.flatMap((one) => (one.callee === callee ? replace(one, program) : one)),
  })),
});

const PROVED = { verdict: 'pass', assurance: { level: 'proved' }, findings: [] };
const loop = (limit, body, index = 'i') => `for (int ${index} = 0; ${index} < ${limit}; ${index}++) {${body}}`;

describe('repetition', () => {
  it.each([
    ['trace (A . B)^n', `while (n-- > 0) {${A}${B}}`],
    ['trace A^n . B^m', loop('n', A) + loop('m', B)],
    ['trace (A^m . B)^n', loop('n', loop('m', A, 'j') + B)],
    ['trace A^(n - 1)', `for (int i = 1; i < n; i++) {${A}}`],
    ['trace (A . B?)^n', loop('n', `${A} if (v) {${B}}`)],
    ['trace A^100', loop(100, A)],
  ])('proves %j for any trip count', async (constraint, body) => {
    expect(await outcome(constraint, body)).toMatchObject(PROVED);
  });

  it('states the bound where it finds no invariant', async () => {
    const { assurance } = await outcome('trace A^(n / 3)', `for (int left = n; left >= 3; left -= 3) {${A}}`);
    expect(assurance).toMatchObject({ level: 'bounded', bound: 4, detail: expect.stringContaining('up to 4 turns') });
  });

  it('finds the one turn in which the source breaks it', async () => {
    const { verdict, reason } = await outcome('trace (A . B)^n', loop('n', `${A} if (i * 3 != 2997) {${B}}`));
    expect(verdict).toBe('error');
    expect(Number(/n = (\d+)/.exec(reason)[1])).toBeGreaterThan(999);
  });
});

describe.each(['clang-14 -O2', 'gcc-12 -O2'])('%s', (command) => {
  it('raises no alarm where two named stores become one instruction', async () => {
    const body = `if (m) {\nv = 1; // MODEL: sync A\n} else {\nv = 2; // MODEL: sync B\n}${C}`;
    expect(await outcomes('trace (A | B) . C', body, command)).toMatchObject([PROVED, PROVED]);
  });

  it('raises no alarm for an overwritten store, and says that it is gone', async () => {
    const body = `x = 1; // MODEL: unsync A\nx = 2; // MODEL: unsync B${C}`;
    for (const found of await outcomes('trace A . B . C', body, command)) {
      expect(found).toMatchObject(PROVED);
      expect(found.assurance.detail).toMatch(/removed accesses of A/);
    }
  });

  it('reports a read that was legally moved out of a loop', async () => {
    const body = `int s = 0; ${loop('n', '\nv = 1; // MODEL: sync A\ns += x; // MODEL: unsync B\n')} x = s;`;
    for (const { findings } of await outcomes('trace (A . B)^n', body, command)) {
      expect(findings).toMatchObject([{ rule: 'constraint', level: 'error', line: 5, witness: { replayed: true } }]);
    }
  });
});

describe('paths', () => {
  it('cuts those whose branches contradict each other', async () => {
    expect(await outcome('B responds to A', `if (m) {${A}} callC(); if (m) {${B}}`)).toMatchObject(PROVED);
  });

  it('finds and replays the one input on which a compiler loses an event', async () => {
    const text = source('B > A', A + B);
    const wrong = await compileC(source('B > A', `if (m * 7 != 86422) {${A}}${B}`));
    const found = await check(text, 'c', (await compileC(text)).reference, wrong.subjects[0]);
    expect(found).toMatchObject({
      verdict: 'violation',
      findings: [{ line: 4, witness: { replayed: true, inputs: { m: '12346' } } }],
    });
  });

  it('asks only for a prefix of a run that deoptimises', async () => {
    const guard = (call, { parameters: [n] }) => [
      {
        op: 'check',
        condition: compare('eq', variable(n.name, n.width), constant(5, n.width)),
        otherwise: 'deoptimize',
      },
      call,
    ];
    expect(await outcome('trace A . B', A + B, replacing('callB', guard))).toMatchObject(PROVED);
    const { findings } = await outcome(
      'trace A . B',
      A + B,
      replacing('callB', () => []),
    );
    expect(findings).toMatchObject([{ line: 6, message: expect.stringMatching(/it returns after A$/) }]);
  });

  it('asks only for a prefix of a run that never ends', async () => {
    expect(await outcome('B responds to A', `for (;;) {${A}${B}}`)).toMatchObject(PROVED);
  });

  it('does not pass over an instruction that is not understood', async () => {
    const found = await outcome(
      'B > A',
      A + B,
      replacing('callA', () => ({ op: 'unknown', reason: 'a strange one' })),
    );
    expect(found).toMatchObject({ verdict: 'inconclusive', reason: expect.stringContaining('a strange one') });
  });

  it('flags a constraint that holds only because an event never runs', async () => {
    expect(await outcome('B > A', `if (n > 3 && n < 2) {${B}}${A}`)).toMatchObject({
      verdict: 'pass',
      findings: [{ rule: 'constraint', level: 'warning', line: 2, message: "'B > A' holds only because B never runs" }],
    });
    expect(await outcome('B > A', `${A} if (n * 7 == 86422) {${B}}`)).toMatchObject(PROVED);
  });
});
