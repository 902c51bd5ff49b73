// What clang says of its own passes.
import type { Job, Switches } from '../c/index.js';

/** From version 15 on, a filter takes a pass's name in a pipeline, and no longer its class. */
const PIPELINE_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    DSEPass: 'dse',
    EarlyCSEPass: 'early-cse',
    GlobalOptPass: 'globalopt',
    GVNPass: 'gvn',
    InlinerPass: 'inline',
    InstCombinePass: 'instcombine',
    LICMPass: 'licm',
    LoopDeletionPass: 'loop-deletion',
    LoopFullUnrollPass: 'loop-unroll-full',
    LoopIdiomRecognizePass: 'loop-idiom',
    LoopRotatePass: 'loop-rotate',
    LoopSinkPass: 'loop-sink',
    LoopUnrollPass: 'loop-unroll',
    LoopVectorizePass: 'loop-vectorize',
    MemCpyOptPass: 'memcpyopt',
    MergedLoadStoreMotionPass: 'mldst-motion',
    PostOrderFunctionAttrsPass: 'function-attrs',
    ReassociatePass: 'reassociate',
    SimpleLoopUnswitchPass: 'simple-loop-unswitch',
    SimplifyCFGPass: 'simplifycfg',
    SLPVectorizerPass: 'slp-vectorizer',
    SROA: 'sroa',
    SROAPass: 'sroa',
  }),
);

export const owns = (pass: string): boolean => /^[A-Z]/.test(pass);

/** The options that print what the watched passes of these jobs change. Watching all takes four times as long. */
export function printChanges(jobs: readonly Job[]): string[] {
  const lists = jobs.filter(({ detail }) => detail === 'changes').map(({ test }) => test.watched);
  if (lists.length === 0) return [];
  const classes = [...new Set(lists.flatMap((list) => list ?? []))].filter(owns);
  const names = classes.flatMap((name) => PIPELINE_NAMES.get(name) ?? []);
  if (lists.includes(undefined) || names.length < classes.length) return ['-print-changed'];
  return names.length === 0 ? [] : ['-print-changed', `-filter-passes=${[...classes, ...names].join()}`];
}

export async function passesOn(job: Job): Promise<string[]> {
  const { stderr } = await job.assemble(['-Xclang', '-fdebug-pass-manager']);
  return [...new Set(stderr.match(/(?<=^\s*Running pass: (?:llvm::)?)\w+(?![\w:])/gm))];
}

/** Older versions describe a pass where newer ones name it. */
const DESCRIBED: readonly (readonly [RegExp, string])[] = [
  [/^AArch64 load \/ store/, 'aarch64-ldst-opt'],
  [/^AArch64 Instruction Selection/, 'aarch64-isel'],
  [/^X86 DAG->DAG/, 'x86-isel'],
  [/^CodeGen Prepare/, 'codegenprepare'],
  [/^Control Flow Optimizer/, 'branch-folder'],
  [/^Machine Instruction Scheduler/, 'machine-scheduler'],
  [/^Machine code sinking/, 'machine-sink'],
  [/^Peephole Optimizations/, 'peephole-opt'],
];

const nameOf = (title: string) =>
  DESCRIBED.find(([pattern]) => pattern.test(title))?.[1] ?? title.toLowerCase().replace(/\W+/g, '-');

const limitedTo = (limit: number) => ['-mllvm', `-opt-bisect-limit=${limit}`];

/** Each run of a pass on a function has a number. Those of the back end say what kind of unit they run on. */
export async function switches(job: Job): Promise<Switches> {
  const { stderr } = await job.assemble(limitedTo(-1));
  const runs = [...stderr.matchAll(/^BISECT: running pass \((\d+)\) (.*?) on (.*)$/gm)];
  const first = runs.findIndex(([, , , unit = '']) => /^(?:function|module) \(/.test(unit));
  const own = first < 0 ? [] : runs.slice(first);
  return {
    passes: own.map(([, , title = '']) => nameOf(title)),
    keeping: (count) => limitedTo(Number(own[0]?.[1]) - 1 + count),
  };
}
