// The ARK compiler: runs `ark_asm` and `ark_aot`, or takes their recorded dumps,
// reads the IR into programs and holds the machine code against it.
export { ARK_LIMITS } from './limits.js';
export { createRecordedArk } from './run/recorded.js';
export { createArkToolchain } from './run/toolchain.js';
