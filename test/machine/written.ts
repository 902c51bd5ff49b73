// Checks assembly that was written by hand, and is no compiler's output, against a C source.
// The expected verdicts are model-labelled.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { withTemporaryFolder } from '../../src/support/index.js';
import { check, FIXTURES, unitsOf } from '../toolchains/c/support.js';

const PRELUDE = `enum { rlx, con, acq, rel, ar, sc };
#define LD(p, o) __atomic_load_n(&(p), o)
#define ST(p, v, o) __atomic_store_n(&(p), v, o)
#define ADD(p, o) __atomic_fetch_add(&(p), 1, o)
#define OR(p, v, o) __atomic_fetch_or(&(p), v, o)
#define XCHG(p, v, o) __atomic_exchange_n(&(p), v, o)
#define CAS(p, e, v, o) __atomic_compare_exchange_n(&(p), &(e), v, 0, o, o)
#define WEAK(p, e, v, o) __atomic_compare_exchange_n(&(p), &(e), v, 1, o, o)
#define FENCE(o) __atomic_thread_fence(o)
void ext(void); int get(void); void put(int);
int x, y, f, g; long pair[2]; volatile int v, w; volatile long regs[2];`;

const TARGETS = { arm64: 'aarch64-linux-gnu', x86_64: 'x86_64-linux-gnu' };

/** `@x` is the memory operand of `x`. On AArch64 its address is put into x15 just before. */
function expand(arch, name, code) {
  return code.split('; ').flatMap((item) => {
    const [, label, text] = /^(?:(L\d): ?)?(.*)$/.exec(item);
    const object = /@(\w+)/.exec(text)?.[1];
    const address = arch === 'arm64' && object ? [`adrp x15, ${object}`, `add x15, x15, :lo12:${object}`] : [];
    const instruction = text.replace(/@(\w+)/, arch === 'arm64' ? '[x15]' : '$1(%rip)');
    return [...(label ? [`${label}:`] : []), ...address, instruction].map((line) =>
      line.replace(/\bL(\d)\b/, `.L${name}_$1`),
    );
  });
}

/**
 * One test for each piece of code. A group is the body of `int t(int c)`, which returns `r` and has `e` to spare,
 * with the code that each verdict is expected for.
 */
export function itJudges(arch, groups) {
  const cases = Object.entries(groups)
    .flatMap(([source, byVerdict]) =>
      Object.entries(byVerdict).flatMap(([verdict, codes]) => codes.map((code) => ({ source, verdict, code }))),
    )
    .map((one, index) => ({ ...one, name: `t${index}` }));
  const functions = cases.map(({ name, source }) => `int ${name}(int c) { int r = 0, e = 0;\n${source}\nreturn r; }`);
  const assembly = cases.flatMap(({ name, code }) => [
    `.type ${name},@function`,
    `${name}:`,
    ...expand(arch, name, code),
  ]);
  const text = [PRELUDE, ...functions, ''].join('\n').replaceAll('; ', ';\n');
  const command = `sh ${join(FIXTURES, 'machine/replace-assembly.sh')} clang-22 --target=${TARGETS[arch]} -O1 -w`;
  let units: Awaited<ReturnType<typeof unitsOf>>;

  beforeAll(async () => {
    units = await withTemporaryFolder((folder) => {
      writeFileSync(join(folder, 'written.s'), ['.text', ...assembly, ''].join('\n'));
      return unitsOf(command, { path: join(folder, 'written.c'), text });
    });
  }, 60_000);

  for (const { name, source, verdict, code } of cases) {
    it(`${verdict}: \`${source}\` as \`${code}\``, { timeout: 60_000 }, async () => {
      const { reference, subjects } = units.find((unit) => unit.name === name);
      const outcome = await check({ path: 'written.c', text }, reference, subjects.at(-1));
      expect(outcome.verdict, outcome.reason ?? outcome.findings?.[0]?.message).toBe(verdict);
    });
  }
}
