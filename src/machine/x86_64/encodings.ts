import type { EncodingTable } from '../encodings.js';

/** The standard mapping of C11 to x86-64, in which the store pays for sequential consistency. */
export const X86_64_ENCODINGS: EncodingTable = {
  accesses: [
    { op: 'load', order: 'seq_cst', form: 'single', spelling: 'mov' },
    { op: 'store', order: 'seq_cst', form: 'single', after: 'full', spelling: 'mov; mfence or a locked instruction' },
    { op: 'store', order: 'release', form: 'single', spelling: 'mov' },
    { op: 'update', order: 'seq_cst', form: 'locked', spelling: 'xchg or a locked instruction' },
  ],
  // `sfence` holds back non-temporal stores, and all else is in order anyway.
  fences: { full: 'seq_cst', stores: 'release' },
  implicitFences: true,
};
