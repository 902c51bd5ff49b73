import type { Encoding, EncodingTable } from '../encodings.js';

const LOADS: readonly Omit<Encoding, 'op'>[] = [
  { order: 'seq_cst', form: 'acquire', spelling: 'ldar' },
  { order: 'seq_cst', form: 'acquire-pc', before: 'full', spelling: 'dmb ish; ldapr' },
  // Without the leading barrier the load could pass an earlier stlr.
  { order: 'seq_cst', form: 'single', before: 'full', after: 'loads', spelling: 'dmb ish; ldr; dmb ishld' },
  { order: 'acquire', form: 'acquire-pc', spelling: 'ldapr' },
  { order: 'acquire', form: 'single', after: 'loads', spelling: 'ldr; dmb ishld' },
  { order: 'relaxed', form: 'single', spelling: 'ldr' },
];

const STORES: readonly Omit<Encoding, 'op'>[] = [
  { order: 'seq_cst', form: 'release', spelling: 'stlr' },
  { order: 'seq_cst', form: 'single', before: 'full', after: 'full', spelling: 'dmb ish; str; dmb ish' },
  { order: 'release', form: 'single', before: 'full', spelling: 'dmb ish; str' },
  { order: 'relaxed', form: 'single', spelling: 'str' },
];

/** `ldadd` stands for every LSE atomic, and for the exclusive pair or outline call with the same order. */
const UPDATES: readonly Omit<Encoding, 'op'>[] = [
  { order: 'seq_cst', form: 'acquire-release', spelling: 'ldaddal' },
  { order: 'seq_cst', form: 'release', after: 'full', spelling: 'ldaddl; dmb ish' },
  { order: 'seq_cst', form: 'acquire', before: 'full', after: 'full', spelling: 'dmb ish; ldadda; dmb ish' },
  { order: 'seq_cst', form: 'single', before: 'full', after: 'full', spelling: 'dmb ish; ldadd; dmb ish' },
  { order: 'acq_rel', form: 'release', after: 'loads', spelling: 'ldaddl; dmb ishld' },
  { order: 'acq_rel', form: 'acquire', before: 'full', spelling: 'dmb ish; ldadda' },
  { order: 'acq_rel', form: 'single', before: 'full', after: 'loads', spelling: 'dmb ish; ldadd; dmb ishld' },
  { order: 'acquire', form: 'acquire', spelling: 'ldadda' },
  { order: 'acquire', form: 'single', after: 'loads', spelling: 'ldadd; dmb ishld' },
  { order: 'release', form: 'release', spelling: 'ldaddl' },
  { order: 'release', form: 'single', before: 'full', spelling: 'dmb ish; ldadd' },
  { order: 'relaxed', form: 'single', spelling: 'ldadd' },
];

/** The standard mapping of C11 to AArch64, and the barrier sequences that can be mixed with it. */
export const ARM64_ENCODINGS: EncodingTable = {
  accesses: [
    ...LOADS.map((row): Encoding => ({ op: 'load', ...row })),
    ...STORES.map((row): Encoding => ({ op: 'store', ...row })),
    ...UPDATES.map((row): Encoding => ({ op: 'update', ...row })),
  ],
  fences: { full: 'seq_cst', loads: 'acquire' },
  implicitFences: false,
};
