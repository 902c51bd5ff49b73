import { beforeAll, describe, expect, it } from 'vitest';
import { differences, inputs, runNatively } from './native.js';
import { ARM_COMPILERS, X86_COMPILERS } from './support.js';

const [GCC, OLD_CLANG, CLANG] = X86_COMPILERS;
const [ARM_GCC, ARM_OLD_CLANG, ARM_CLANG] = ARM_COMPILERS;

describe('the programs compute what native code computes', () => {
  const samples = inputs(10);
  let expected: string[];
  beforeAll(async () => {
    expected = await runNatively(samples);
  }, 120_000);

  it.each([
    `${GCC} -O3 -g -fno-pic`,
    `${GCC} -Os -fPIC -fno-plt -ftls-model=initial-exec -fstack-protector-all`,
    `${GCC} -O3 -march=x86-64-v3 -mprefer-vector-width=128`,
    `${OLD_CLANG} -O0`,
    `${CLANG} -O3 -g`,
    `${ARM_GCC} -O3 -g`,
    `${ARM_GCC} -O1 -mno-outline-atomics -fPIC -ftls-model=initial-exec -fstack-protector-all`,
    `${ARM_OLD_CLANG} -O3 -g -march=armv8.4-a`,
    `${ARM_CLANG} -O3 -mno-outline-atomics`,
  ])('%s', { timeout: 120_000 }, (command) => {
    expect(differences(command, samples, expected)).toEqual([]);
  });
});
