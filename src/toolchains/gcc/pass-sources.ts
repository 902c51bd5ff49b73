import { BACK_END, lookUp } from '../c/index.js';

const ALIASING = ['tree-ssa-alias', 'tree-ssa-structalias', 'ipa-modref'];
const NUMBERING = ['tree-ssa-sccvn', ...ALIASING];
const UNROLLING = ['tree-ssa-loop-ivcanon', 'tree-ssa-loop-niter', 'cfgloopmanip'];
const THREADING = ['tree-ssa-thread*'];
const VECTORISING = ['tree-vect*', 'tree-data-ref'];
const SCHEDULING = ['sched-deps', 'haifa-sched', 'sched-rgn', 'alias'];
const FOLDING = ['gimple-fold', 'fold-const'];
const INLINING = ['tree-inline', 'ipa-inline*'];

/** Files under gcc/, without their ending. A pass that is not listed is looked for in a file of its own name. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  lim: ['tree-ssa-loop-im', ...ALIASING],
  fre: NUMBERING,
  pre: ['tree-ssa-pre', 'tree-ssa-tail-merge', ...NUMBERING],
  dse: ['tree-ssa-dse', ...ALIASING],
  sink: ['tree-ssa-sink', ...ALIASING],
  dom: ['tree-ssa-dom', 'tree-ssa-scopedtables', ...THREADING],
  cddce: ['tree-ssa-dce'],
  cselim: ['tree-ssa-phiopt'],
  ch: ['tree-ssa-loop-ch'],
  ch_vect: ['tree-ssa-loop-ch'],
  cunroll: UNROLLING,
  cunrolli: UNROLLING,
  ivcanon: UNROLLING,
  sccp: ['tree-scalar-evolution'],
  ldist: ['tree-loop-distribution', 'tree-data-ref'],
  lsplit: ['tree-ssa-loop-split'],
  pcom: ['tree-predcom', 'tree-data-ref'],
  ifcvt: ['tree-if-conv'],
  vect: VECTORISING,
  slp: ['tree-vect-slp', ...VECTORISING],
  esra: ['tree-sra'],
  sra: ['tree-sra'],
  evrp: ['gimple-ssa-evrp*', 'gimple-range*'],
  ccp: ['tree-ssa-ccp', ...FOLDING],
  fab: ['tree-ssa-ccp', ...FOLDING],
  forwprop: ['tree-ssa-forwprop', ...FOLDING],
  copyprop: ['tree-ssa-copy'],
  thread: THREADING,
  ethread: THREADING,
  threadfull: THREADING,
  tailc: ['tree-tailcall'],
  tailr: ['tree-tailcall'],
  slsr: ['gimple-ssa-strength-reduction'],
  bswap: ['gimple-ssa-store-merging'],
  widening_mul: ['tree-ssa-math-opts'],
  switchconv: ['tree-switch-conversion'],
  switchlower: ['tree-switch-conversion'],
  einline: INLINING,
  inline: INLINING,
  fnsplit: ['ipa-split'],
  fixup_cfg: ['tree-cfg', 'ipa-*'],
  'rtl-jump': ['cfgcleanup', 'jump', 'cse', 'rtlanal'],
  'rtl-jump_after_combine': ['cfgcleanup', 'jump', 'rtlanal'],
  'rtl-cse': ['cse', 'rtlanal', 'simplify-rtx'],
  'rtl-cse_local': ['cse', 'rtlanal', 'simplify-rtx'],
  'rtl-combine': ['combine', 'rtlanal', 'simplify-rtx'],
  'rtl-subreg': ['lower-subreg'],
  'rtl-hoist': ['gcse'],
  'rtl-gcse': ['postreload-gcse'],
  'rtl-store_motion': ['store-motion'],
  'rtl-ce': ['ifcvt'],
  'rtl-loop2_invariant': ['loop-invariant'],
  'rtl-loop2_unroll': ['loop-unroll'],
  'rtl-loop2_doloop': ['loop-doloop'],
  'rtl-stv': ['config/i386/i386-features'],
  'rtl-dse': ['dse', 'alias'],
  'rtl-auto_inc_dec': ['auto-inc-dec'],
  'rtl-ud_dce': ['dce', 'rtlanal'],
  'rtl-rtl_dce': ['dce', 'rtlanal'],
  'rtl-sched': SCHEDULING,
  'rtl-sched_fusion': SCHEDULING,
  'rtl-postreload': ['postreload', 'cselib'],
  'rtl-cmpelim': ['compare-elim'],
  'rtl-peephole': ['recog'],
  'rtl-rnreg': ['regrename'],
  'rtl-cprop_hardreg': ['regcprop', 'rtlanal'],
  'rtl-bbro': ['bb-reorder'],
  optimized: ['tree-*', 'gimple-*'],
  [BACK_END]: [
    'expr',
    'expmed',
    'builtins',
    'optabs',
    'combine',
    'cse',
    'dse',
    'dce',
    'gcse',
    'ifcvt',
    'sched-deps',
    'postreload*',
    'rtlanal',
    'simplify-rtx',
  ],
};
const PATTERNS = '**/gcc/config/{aarch64,i386}/*.md';
const TARGETS = ['**/gcc/config/{aarch64,i386}/{atomics,sync}.md', '**/gcc/config/{aarch64,i386}/**'];

/** GCC's sources end in `.c` up to version 11 and in `.cc` from 12 on. */
export function passSources(pass: string): string[] {
  const stem = pass.replace(/[^\w-].*/, '').replace(/\d+$/, '');
  const files = lookUp(SOURCES, stem) ?? (stem ? [stem.startsWith('rtl-') ? stem.slice(4) : `{,*-}${stem}`] : []);
  return [
    ...(pass === BACK_END ? TARGETS : pass === 'rtl-peephole' ? [PATTERNS] : []),
    ...files.map((file) => `**/gcc/${file}.{c,cc}`),
  ];
}
