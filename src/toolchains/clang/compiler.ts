import {
  type Assembled,
  BACK_END,
  type Dialect,
  type Job,
  lazy,
  type Output,
  type PassDump,
  required,
} from '../c/index.js';
import { batchRunner } from './batch.js';
import { readModule } from './module.js';
import { passSources } from './pass-sources.js';
import { owns, passesOn, printChanges, switches } from './passes.js';
import { messagesIn, type Section, START, sectionsOf } from './printout.js';

/**
 * The first and last pass of the optimiser, and the first of the back end. Before each, one run prints the whole module.
 * The last only changes how tables of pointers are stored.
 */
const FIRST_PASS = 'annotation2metadata';
const LAST_PASS = 'rel-lookup-table-converter';
const FIRST_BACK_END_PASS = 'pre-isel-intrinsic-lowering';
/** The last pass of the back end that does much to the IR. */
const PREPARE = 'codegenprepare';
const LAST = 'optimizer';
/** `-print-changed` prints nothing after a pass that has removed the loop or function that it ran on. */
const REMOVING_PASSES = ['loop-deletion', 'loop-unroll-full', 'simple-loop-unswitch', 'loop-simplifycfg', 'inline'];

const PRINT_ENDS = `-print-before=${FIRST_PASS},${LAST_PASS},${FIRST_BACK_END_PASS}`;
const PRINT_STAGES = [
  `${PRINT_ENDS},${PREPARE}`,
  '-print-changed=quiet',
  '-print-module-scope',
  `-print-after=${[...REMOVING_PASSES, PREPARE].join()}`,
];
const PRINT_LATE = [`${PRINT_ENDS},${PREPARE}`, '-print-module-scope', `-print-after=${PREPARE}`];
const FLAGS = ['-g', '-fno-color-diagnostics', '-fno-caret-diagnostics', '-fno-crash-diagnostics'];

const dumpOf = (pass: string, text: string, isReference = false): PassDump => ({
  pass,
  dump: lazy(() => readModule(text, isReference)),
});

const atomicsIn = (dump: PassDump, name: string) =>
  dump
    .dump()
    .functions.get(name)
    ?.text.match(/\b(atomicrmw|cmpxchg|atomic|fence|call)\b/g)
    ?.join();

/**
 * The back end still works on IR up to instruction selection. Its dumps are stages only if it has left the atomics
 * and the globals as they were: once one is a retry loop, only the assembly shows what it has become.
 */
function backEndStages(sections: readonly Section[], last: PassDump): PassDump[] {
  const prepared = sections.filter(
    ({ pass, text }) => pass === PREPARE && text.includes('; ModuleID') && !text.includes('@_MergedGlobals'),
  );
  return prepared.flatMap(({ when, text }, index) => {
    const before = prepared[index - 1];
    if (when !== 'after' || before?.when !== 'before') return [];
    const [first, second] = [dumpOf('backend-ir-passes', before.text), dumpOf(PREPARE, text)];
    const textOf = (dump: PassDump, name: string) => dump.dump().functions.get(name)?.text;
    const concerns = (name: string) =>
      textOf(first, name) !== textOf(second, name) && atomicsIn(first, name) === atomicsIn(last, name);
    return [
      { ...first, concerns },
      { ...second, concerns },
    ];
  });
}

const forLlvm = (options: readonly string[]) => options.flatMap((option) => ['-mllvm', option]);

function flagsFor(job: Job): string[] {
  if (job.detail === 'stages') return [...FLAGS, ...forLlvm(PRINT_STAGES)];
  return [...FLAGS, ...forLlvm(job.detail === 'late' ? PRINT_LATE : [PRINT_ENDS, ...printChanges([job])])];
}

/** Printing a module costs half as much as compiling it, so none is printed twice. */
function optionsForBatch(jobs: readonly Job[]): string[] {
  const changes = printChanges(jobs);
  return forLlvm([`-print-before=${changes.length > 0 ? '' : `${FIRST_PASS},`}${FIRST_BACK_END_PASS}`, ...changes]);
}

async function dump(job: Job, assembled?: Assembled): Promise<Output> {
  const shared = assembled?.stderr.includes('@llvm.load.relative') ? undefined : assembled;
  const { assembly, stderr } = shared ?? (await job.assemble(flagsFor(job)));
  const sections = sectionsOf(stderr);
  const backEnd = sections.findIndex(({ pass }) => pass === FIRST_BACK_END_PASS);
  const optimiser = sections.slice(0, Math.max(backEnd, 0));
  const handedOver = dumpOf(BACK_END, required(sections[backEnd]?.text, 'clang printed no IR before its back end'));
  const before = (stem: string) => optimiser.find(({ when, pass }) => when === 'before' && pass.startsWith(stem))?.text;
  // At -O0 the optimiser has neither of its two passes.
  const firstText =
    before('Annotation2Metadata') ??
    before(START) ??
    (await job.assemble([...FLAGS, '-emit-llvm', '-Xclang', '-disable-llvm-passes'])).assembly;
  const last = shared
    ? { ...handedOver, pass: LAST }
    : dumpOf(LAST, before('RelLookupTable') ?? (await job.assemble([...FLAGS, '-emit-llvm'])).assembly);
  const changes = optimiser.filter(({ when }) => when === 'after' || when === 'invalidated');
  const passes = changes
    .filter(({ text }, index) => text.includes('; ModuleID') && text !== changes[index - 1]?.text)
    .map(({ pass, text }, index) => ({ ...dumpOf(pass, text), index: index + 1 }));
  const changedBy = (name: string) => [
    ...new Set(changes.filter(({ functions }) => functions?.includes(name) ?? true).map(({ pass }) => pass)),
  ];
  return {
    reference: dumpOf('frontend', firstText, true),
    last,
    between: job.hasStages ? [...passes, last, ...backEndStages(sections.slice(backEnd), last)] : [],
    assembly,
    assemblyObject: (symbol) => handedOver.dump().objectOf(symbol.replace(/^\.L/, '')),
    changedBy: (name) => (job.detail === 'changes' ? changedBy(name) : undefined),
    log: messagesIn(stderr),
  };
}

export function clang(): Dialect {
  const assembleTogether = batchRunner(FLAGS);
  return {
    dump,
    assembleAll: (jobs) => assembleTogether(jobs, optionsForBatch(jobs)),
    messagesIn,
    owns,
    passesOn,
    switches,
    passSources,
  };
}
