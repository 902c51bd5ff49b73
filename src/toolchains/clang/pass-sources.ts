import { BACK_END, lookUp } from '../c/index.js';

const ALIAS_ANALYSIS = ['Analysis/AliasAnalysis.cpp', 'Analysis/BasicAliasAnalysis.cpp', 'IR/Instruction.cpp'];
const MEMORY_SSA = ['Analysis/MemorySSA*.cpp', ...ALIAS_ANALYSIS];
const UNROLLING = [
  'Transforms/Scalar/LoopUnrollPass.cpp',
  'Transforms/Utils/LoopUnroll*.cpp',
  'Transforms/Utils/LoopPeel.cpp',
];
const LOOP_ACCESSES = 'Analysis/LoopAccessAnalysis.cpp';

/** Under llvm/lib. A pass that is not listed is looked for in a file of its own name. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  LICMPass: ['Transforms/Scalar/LICM.cpp', 'Analysis/AliasSetTracker.cpp', ...MEMORY_SSA],
  GVNPass: [
    'Transforms/Scalar/GVN.cpp',
    'Analysis/MemoryDependenceAnalysis.cpp',
    'Transforms/Utils/VNCoercion.cpp',
    ...ALIAS_ANALYSIS,
  ],
  EarlyCSEPass: ['Transforms/Scalar/EarlyCSE.cpp', ...MEMORY_SSA],
  DSEPass: ['Transforms/Scalar/DeadStoreElimination.cpp', ...MEMORY_SSA],
  MemCpyOptPass: ['Transforms/Scalar/MemCpyOptimizer.cpp', ...MEMORY_SSA],
  InstCombinePass: [
    'Transforms/InstCombine/InstCombineAtomicRMW.cpp',
    'Transforms/InstCombine/InstCombineLoadStoreAlloca.cpp',
    'Transforms/InstCombine/*',
    'Analysis/Loads.cpp',
  ],
  SimplifyCFGPass: [
    'Transforms/Utils/SimplifyCFG.cpp',
    'Transforms/Scalar/SimplifyCFGPass.cpp',
    'Transforms/Utils/Local.cpp',
  ],
  LoopRotatePass: ['Transforms/Utils/LoopRotationUtils.cpp', 'Transforms/Scalar/LoopRotation.cpp'],
  LoopUnrollPass: UNROLLING,
  LoopFullUnrollPass: UNROLLING,
  LoopVectorizePass: ['Transforms/Vectorize/LoopVectoriz*', 'Transforms/Vectorize/VPlan*', LOOP_ACCESSES],
  LoopLoadEliminationPass: ['Transforms/Scalar/LoopLoadElimination.cpp', LOOP_ACCESSES],
  IndVarSimplifyPass: [
    'Transforms/Scalar/IndVarSimplify.cpp',
    'Transforms/Utils/SimplifyIndVar.cpp',
    'Analysis/ScalarEvolution.cpp',
  ],
  InlinerPass: ['Transforms/Utils/InlineFunction.cpp', 'Transforms/IPO/Inliner.cpp'],
  IPSCCPPass: ['Transforms/IPO/SCCP.cpp', 'Transforms/Utils/SCCPSolver.cpp'],
  PromotePass: ['Transforms/Utils/PromoteMemoryToRegister.cpp'],
  TailCallElimPass: ['Transforms/Scalar/TailRecursionElimination.cpp'],
  PostOrderFunctionAttrsPass: ['Transforms/IPO/FunctionAttrs.cpp'],
  optimizer: ['Transforms/**', 'Analysis/**'],
  codegenprepare: ['CodeGen/CodeGenPrepare.cpp'],
  'backend-ir-passes': ['Transforms/Scalar/LoopStrengthReduce.cpp', 'CodeGen/AtomicExpandPass.cpp', 'CodeGen/*'],
  [BACK_END]: [
    'Target/{AArch64,X86}/*Atomic*',
    'CodeGen/AtomicExpandPass.cpp',
    'Target/{AArch64,X86}/**',
    'CodeGen/**',
  ],
};

/** The globs hold for a checkout of the whole project and for one of llvm/ alone. */
export function passSources(pass: string): string[] {
  // Older versions name some classes without `Pass`.
  const stem = pass.replace(/\W.*/, '').replace(/Pass$/, '');
  const files = lookUp(SOURCES, pass) ?? lookUp(SOURCES, `${stem}Pass`) ?? (stem ? [`Transforms/*/${stem}*.cpp`] : []);
  return files.map((file) => `**/lib/${file}`);
}
