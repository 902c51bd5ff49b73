const OPTIMIZER = '**/compiler/optimizer';
const optimization = (...names: string[]) => names.map((name) => `${OPTIMIZER}/optimizations/${name}.{cpp,h}`);
const analysis = (...names: string[]) => names.map((name) => `${OPTIMIZER}/analysis/${name}.{cpp,h}`);

/** Flags such as `heap_inv`, `no_dce` and `no_hoist` decide what every pass may do with an instruction. */
const FLAG_TABLES = ['**/runtime/runtime.yaml', `${OPTIMIZER}/ir/instructions.yaml`, `${OPTIMIZER}/ir/inst.{cpp,h}`];
const ALIASING = analysis('alias_analysis', 'alias_visitor');
const LOOPS = [
  ...optimization('loop_transform'),
  ...analysis('countable_loop_parser', 'loop_analyzer'),
  `${OPTIMIZER}/ir/graph_cloner.{cpp,h}`,
];
const ENCODERS = [
  `${OPTIMIZER}/code_generator/encode_visitor.{cpp,h}`,
  `${OPTIMIZER}/code_generator/target/*/encode.cpp`,
  `${OPTIMIZER}/code_generator/codegen*.{cpp,h}`,
  `${OPTIMIZER}/code_generator/**`,
];

/** A pass that is not listed lives in the file that has its name in snake case. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  IrBuilder: [`${OPTIMIZER}/ir_builder/**`],
  Cleanup_light: optimization('cleanup'),
  Peepholes: optimization('peepholes', 'const_folding'),
  Inline: [...optimization('inlining'), `${OPTIMIZER}/ir_builder/**`],
  GVN: optimization('vn'),
  ChecksElimination: [...optimization('checks_elimination'), ...analysis('bounds_analysis')],
  LICM: [...optimization('licm'), ...ALIASING],
  LICM_conditions: optimization('licm_conditions', 'condition_chain*'),
  RedundantLoopElimination: [...optimization('redundant_loop_elimination'), ...LOOPS],
  LoopPeeling: [...optimization('loop_peeling'), ...LOOPS],
  LoopUnswitch: [...optimization('loop_unswitch'), `${OPTIMIZER}/ir/loop_unswitcher.{cpp,h}`, ...LOOPS],
  LoopUnroll: [...optimization('loop_unroll'), ...LOOPS],
  LoopIdioms: [...optimization('loop_idioms'), ...LOOPS],
  LSE: [...optimization('lse'), ...ALIASING],
  EscapeAnalysis: optimization('escape'),
  SaveStateOptimization: optimization('savestate_optimization'),
  CodeSink: [...optimization('code_sink'), ...ALIASING],
  MemoryCoalescing: [...optimization('memory_coalescing'), ...ALIASING],
  Scheduler: [...optimization('scheduler'), ...ALIASING],
  AdjustRefs: optimization('adjust_arefs'),
  OptimizeMemoryBarriers: optimization('memory_barriers'),
  FillSaveStateSuspendInputs: optimization('fill_savestate_suspend_inputs'),
  BytecodeOptimizer: [
    '**/bytecode_optimizer/**',
    ...optimization('lse', 'licm', 'vn', 'if_merging', 'cleanup'),
    ...ALIASING,
  ],
  Codegen: ENCODERS,
  CodegenNative: ENCODERS,
};

/** Globs for the files of ARK's repository behind a pass, likeliest first. */
export function passSources(pass: string): readonly string[] {
  if (pass.startsWith('RegAlloc')) return [`${OPTIMIZER}/optimizations/regalloc/**`];
  const snakeCase = pass
    .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
    .replace(/\W/g, '')
    .toLowerCase();
  const own = (Object.hasOwn(SOURCES, pass) && SOURCES[pass]) || optimization(snakeCase);
  return [...own, ...FLAG_TABLES];
}
