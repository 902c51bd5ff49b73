export const EVENTS_FILE = 'events.csv';
export const STATISTICS_FILE = 'passes.csv';

/** They make ARK say what its passes did, for a small share of the cost of a dump after each. */
export const CHANGE_FLAGS = [
  '--compiler-enable-events',
  `--compiler-events-path=${EVENTS_FILE}`,
  '--compiler-enable-ir-stats',
  `--compiler-dump-stats-csv=${STATISTICS_FILE}`,
  '--log-level=debug',
  '--log-components=compiler',
  '--compiler-log=lse-opt',
];

const PASS_OF_EVENT: ReadonlyMap<string, string> = new Map([
  ['branch-elimination', 'BranchElimination'],
  ['checks-elimination', 'ChecksElimination'],
  ['code-sink', 'CodeSink'],
  ['cse', 'Cse'],
  ['gvn', 'GVN'],
  ['if-conversion', 'IfConversion'],
  ['inlining', 'Inline'],
  ['licm', 'LICM'],
  ['loop-peeling', 'LoopPeeling'],
  ['loop-unroll', 'LoopUnroll'],
  ['lse', 'LSE'],
  ['memory-coalescing', 'MemoryCoalescing'],
  ['redundant-loop-elimination', 'RedundantLoopElimination'],
  ['scheduler', 'Scheduler'],
]);

/** These write no event, but cannot do their work without changing the number of blocks or instructions. */
const COUNTED_PASSES: ReadonlySet<string> = new Set([
  'LICM_conditions',
  'LoopUnswitch',
  'LoopIdioms',
  'IfMerging',
  'EscapeAnalysis',
]);

/** GVN also reports that it found two placeholders equal. They have no bytecode offset. */
const GVN_OF_NOPS = /,gvn,inst_id:\d+,inst_pc:4294967295,equal_inst_id:\d+,equal_inst_pc:4294967295/;

/** Hoisting a load writes no event. The debug log names each candidate, and then says if it failed. */
const HOISTED_LOAD = /\[LSE_OPT\] {2}v\d+\n(?!.*\tFailed)/;

/** The passes that changed each method, by its name without a signature, such as `_GLOBAL::test`. */
export function readChanges(events: string, statistics: string, log: string): Map<string, Set<string>> {
  const changes = new Map<string, Set<string>>();
  const note = (method: string, pass: string) =>
    changes.set(method, (changes.get(method) ?? new Set<string>()).add(pass));
  for (const line of events.split('\n')) {
    const [method = '', event = ''] = line.split(',', 2);
    const pass = PASS_OF_EVENT.get(event);
    if (pass !== undefined && !GVN_OF_NOPS.test(line)) note(method, pass);
  }
  for (const line of statistics.split('\n')) {
    const [pass = '', , , , blocksBefore, blocksAfter, before, after] = line
      .slice(line.lastIndexOf('"') + 2)
      .split(',');
    if (!COUNTED_PASSES.has(pass) || (blocksBefore === blocksAfter && before === after)) continue;
    note(line.slice(line.indexOf(' ') + 1, line.indexOf('(')), pass);
  }
  for (const part of log.split('] Compile method (').slice(1)) {
    if (HOISTED_LOAD.test(part)) note(part.slice(part.indexOf('): ') + 3, part.indexOf('\n')), 'LSE');
  }
  return changes;
}
