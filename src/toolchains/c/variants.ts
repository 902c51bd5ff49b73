import type { Arch } from '../../program/index.js';
import type { Variants } from '../toolchain.js';

/** Those that change how accesses and atomics are encoded, and whose instructions are read. */
const FEATURES: Readonly<Record<Arch, readonly (readonly string[])[]>> = {
  x86_64: [['-march=x86-64-v2'], ['-march=x86-64-v3', '-mprefer-vector-width=128'], ['-mtune=znver2'], ['-fno-pic']],
  arm64: [
    ['-march=armv8.1-a'],
    ['-march=armv8.4-a'],
    ['-mno-outline-atomics'],
    ['-mcpu=cortex-a53'],
    ['-mstrict-align'],
  ],
};

export const variantsFor = (arch: Arch): Variants => ({
  level: [['-O1'], ['-O2'], ['-O3'], ['-Os']],
  features: [[], ...FEATURES[arch]],
});
