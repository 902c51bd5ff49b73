import { afterAll, describe, expect, it } from 'vitest';
import { stopSolver } from '../../../src/verify/index.js';
import { fixture, outcomesOf, snippet, toolchain } from './support.js';

afterAll(stopSolver);

const RACY = 'gcc-12 -fallow-store-data-races';
const INVENTED = fixture('c/gcc-loop-store-invented.c');
const claim = (rule) => ({ rule, level: 'error', message: '', shape: '', witness: { inputs: { n: '3' } } });

/** `__OPTIMIZE__` gives the optimised build the fault, and leaves the build that it is compared with right. */
const faultyWhenOptimised = (wrong, right) =>
  snippet(`int flag, data; void other(void);
    #define ACQUIRE __atomic_load_n(&flag, __ATOMIC_ACQUIRE)
    #define RELEASE __atomic_store_n(&flag, 1, __ATOMIC_RELEASE)
    int f(int n) {
    #ifdef __OPTIMIZE__
    ${wrong}
    #else
    ${right}
    #endif
    }`);

describe.runIf(process.arch === 'x64')('under ThreadSanitizer', () => {
  it("confirms GCC's invented store", async () => {
    const [{ findings }] = await outcomesOf(RACY, INVENTED);
    expect(await (await toolchain(RACY)).confirm(INVENTED, 'scan', findings[0])).toMatchObject({
      status: 'confirmed',
      detail: expect.stringContaining('faults'),
    });
  });

  it('does not confirm a race that the source has as well', async () => {
    const test = snippet('int faults; void scan(int n) { faults += n; }');
    expect(await (await toolchain(RACY)).confirm(test, 'scan', claim('invented-write'))).toMatchObject({
      status: 'unconfirmed',
    });
  });

  it.each([
    ['stale-read', 'gcc-12', 'n = *(volatile int *)&data; ACQUIRE; return n;', 'ACQUIRE; return data;', 'confirmed'],
    ['stale-read', 'gcc-12', 'other(); return data;', 'other(); return data;', 'unconfirmed'],
    ['late-write', 'clang-22', 'RELEASE; return data = n;', 'data = n; RELEASE; return n;', 'confirmed'],
  ])('a %s with %s in `%s`, against `%s`, is %s', async (rule, command, wrong, right, status) => {
    expect(await (await toolchain(command)).confirm(faultyWhenOptimised(wrong, right), 'f', claim(rule))).toMatchObject(
      { status },
    );
  });

  it('does not run for another architecture, or for a rule that is no race', async () => {
    const foreign = await (await toolchain('aarch64-linux-gnu-gcc-12')).confirm(
      INVENTED,
      'scan',
      claim('invented-write'),
    );
    const weakened = await (await toolchain(RACY)).confirm(INVENTED, 'scan', claim('sync-weakened'));
    expect([foreign.status, weakened.status]).toEqual(['not-run', 'not-run']);
  });
});
