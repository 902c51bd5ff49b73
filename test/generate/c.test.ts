import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generateTests, mutate, parsePlan, testFromPlan } from '../../src/generate/index.js';
import { runProcess, withTemporaryFolder } from '../../src/support/index.js';
import { compileC } from './compilers.js';

const { tests } = generateTests({ language: 'c', count: 150, seed: 9 });
const mutants = tests.slice(0, 50).map(({ plan }, seed) => mutate(mutate(plan, { seed }).plan, { seed: seed + 1000 }));

const textOf = (body) =>
  testFromPlan(parsePlan({ version: 1, language: 'c', target: 'own', passes: [], features: [], body }, 'plan'), 'own')
    .text;

const GLOBALS =
  /\b(test|other|helper\d+|shared|bits|objects|(?<!\(\()packed|tight|word|lanes|pointees|mutex|pthread_\w+|(own_|local_)\w+|([a-z]{2,}|[v-z])[FV]?(8|16|32|64|Ref)\w*)\b/g;

/** One file, as compilers are slow to start. Each test gets its own globals. */
const joined = (texts) => texts.map((text, at) => text.replace(GLOBALS, `$&_${at}`)).join('\n');

/** Prints each test's result on each input. */
function run(texts, inputs) {
  const locks = ['lock', 'unlock'].map((verb) => `int pthread_mutex_${verb}(pthread_mutex_t *m) { return 0; }`);
  const units = texts.map((text) => [text, ...(text.includes('mutex') ? locks : [])].join('\n'));
  const calls = texts.flatMap((text, at) => {
    const rest = `${text.includes('float r') ? ', 1.5f' : ''}${text.includes('*given') ? `, objects_${at}` : ''}`;
    return inputs.map((input) => `printf("%llu\\n", 0ull + test_${at}(${input}${rest}));`);
  });
  const main = `int printf(const char *, ...);\nvoid elsewhere(void) {}\nint main(void) { ${calls.join('\n')} }`;
  return withTemporaryFolder(async (cwd) => {
    writeFileSync(join(cwd, 'all.c'), `${joined(units)}\n${main}`);
    const options = { cwd, timeoutMs: 100_000 };
    const built = await runProcess('gcc-12', ['-fsanitize=undefined', '-fsanitize=bounds-strict', 'all.c'], options);
    expect(built.stderr).toBe('');
    return runProcess(join(cwd, 'a.out'), [], options);
  });
}

describe('generated C', () => {
  it.each(['gcc-12', 'clang-14 --target=aarch64-linux-gnu -nostdlibinc', 'clang-22 -nostdlibinc'])(
    'compiles with %s, mutants too',
    async (command) => {
      for (const [batch, warnings] of [
        // A volatile local that is only written is an effect of its own.
        [tests, ['-Wall', '-Wno-unused-but-set-variable']],
        [mutants, ['-w']],
      ]) {
        const check = [...command.split(' '), '-std=c11', '-fsyntax-only', ...warnings];
        expect(await compileC(check, [joined(batch.map(({ text }) => text))])).toMatchObject({ code: 0, stderr: '' });
      }
    },
  );

  it('has atomics of every order and width, in every spelling', () => {
    const all = tests.map(({ text }) => text).join('');
    const orders = ['RELAXED', 'ACQUIRE', 'RELEASE', 'ACQ_REL', 'SEQ_CST'];
    const wanted = [
      ...orders.flatMap((order) => [`, __ATOMIC_${order}`, `, memory_order_${order.toLowerCase()}`]),
      ...['8', '16', '32', '64', 'Ref'].map((width) => `(&owner${width}`),
      ...['__sync_', 'atomic_thread_fence', 'volatile', 'pthread_mutex_lock(&', 'elsewhere();', ' : 11;'],
    ];
    expect(wanted.filter((text) => !all.includes(text))).toEqual([]);
  });

  it('runs clean under UBSan on extreme inputs', async () => {
    // A polling loop would wait for another thread for ever.
    const ending = tests.filter(({ text }) => !text.includes('while (!(')).map(({ text }) => text);
    const { code, stdout, stderr } = await run(ending, ['0, 0, 0', '9, -1, 11', '30, 0x80000000, 3']);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(stdout.trim().split('\n')).toHaveLength(ending.length * 3);
  });

  it('means what the manual says', async () => {
    const counting = (loop) => [{ ...loop, body: [{ use: 'i' }] }];
    const cases = [
      [[{ use: 'p + q * 2' }], 10],
      [counting({ loop: 'n' }), 0 + 1 + 2 + 3 + 4],
      [counting({ loop: 'n', step: 2 }), 0 + 2 + 4],
      [counting({ loop: 'n', form: 'down', step: 2 }), 5 + 3 + 1],
      [[{ loop: 0, form: 'do-while', body: [{ use: 7 }] }], 7],
      [[{ loop: 'n', form: 'do-while', body: [{ leave: 'turn', when: 'i & 1 == 1' }, { use: 'i' }] }], 0 + 2 + 4],
      [
        [
          {
            loop: 'n',
            body: [
              { loop: 2, body: [{ use: 'j' }] },
              { leave: 'loop', when: 'i == p' },
            ],
          },
        ],
        2 * (0 + 1 + 2),
      ],
      [[{ if: 'p == 0 || q == 3', body: [{ inline: [{ use: 'n' }] }], else: [{ use: 1 }] }], 5],
      [[{ write: 'i32 cells[p + 8]', value: 'q' }, { read: 'i32 cells[2]' }], 3],
    ];
    const { stdout } = await run(
      cases.map(([body]) => textOf(body)),
      ['5, 2, 3'],
    );
    expect(stdout.trim().split('\n').map(Number)).toEqual(cases.map(([, result]) => result));
  });
});

it('declares what a static pointer points to, although only the second function writes it', () => {
  expect(textOf([{ read: 'ref internal.x' }])).toContain('char pointees[');
});
