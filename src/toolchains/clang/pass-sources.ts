import { BACK_END, lookUp } from '../c/index.js';

const ALIAS_ANALYSIS = ['Analysis/AliasAnalysis.cpp', 'Analysis/BasicAliasAnalysis.cpp', 'IR/Instruction.cpp'];
const MEMORY_SSA = ['Analysis/MemorySSA*.cpp', ...ALIAS_ANALYSIS];
const UNROLLING = [
  'Transforms/Scalar/LoopUnrollPass.cpp',
  'Transforms/Utils/LoopUnroll*.cpp',
  'Transforms/Utils/LoopPeel.cpp',
];
const SELECTION = ['CodeGen/SelectionDAG/DAGCombiner.cpp', 'CodeGen/SelectionDAG/*'];
const MACHINE_INSTRUCTIONS = 'CodeGen/MachineInstr.cpp';
const SCHEDULING = ['CodeGen/ScheduleDAGInstrs.cpp', 'CodeGen/MachineScheduler.cpp', MACHINE_INSTRUCTIONS];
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
  'aarch64-isel': ['Target/AArch64/*ISel*', 'Target/AArch64/AArch64InstrAtomics.td', ...SELECTION],
  'x86-isel': ['Target/X86/*ISel*', 'Target/X86/X86Instr*.td', ...SELECTION],
  'aarch64-ldst-opt': ['Target/AArch64/AArch64LoadStoreOptimizer.cpp', 'Target/AArch64/AArch64InstrInfo.cpp'],
  'aarch64-dead-defs': ['Target/AArch64/AArch64DeadRegisterDefinitionsPass.cpp'],
  'x86-cmov-conversion': ['Target/X86/X86CmovConversion.cpp'],
  'x86-avoid-sfb': ['Target/X86/X86AvoidStoreForwardingBlocks.cpp'],
  'x86-fixup-bw-insts': ['Target/X86/X86FixupBWInsts.cpp'],
  'branch-folder': ['CodeGen/BranchFolding.cpp', MACHINE_INSTRUCTIONS],
  'machine-scheduler': SCHEDULING,
  postmisched: SCHEDULING,
  'machine-sink': ['CodeGen/MachineSink.cpp', MACHINE_INSTRUCTIONS],
  'postra-machine-sink': ['CodeGen/MachineSink.cpp', MACHINE_INSTRUCTIONS],
  machinelicm: ['CodeGen/MachineLICM.cpp', MACHINE_INSTRUCTIONS],
  'early-machinelicm': ['CodeGen/MachineLICM.cpp', MACHINE_INSTRUCTIONS],
  'machine-cse': ['CodeGen/MachineCSE.cpp', MACHINE_INSTRUCTIONS],
  'machine-cp': ['CodeGen/MachineCopyPropagation.cpp'],
  'peephole-opt': ['CodeGen/PeepholeOptimizer.cpp', 'CodeGen/TargetInstrInfo.cpp', MACHINE_INSTRUCTIONS],
  'dead-mi-elimination': ['CodeGen/DeadMachineInstructionElim.cpp', MACHINE_INSTRUCTIONS],
  'early-ifcvt': ['CodeGen/EarlyIfConversion.cpp'],
  'early-tailduplication': ['CodeGen/TailDuplicat*.cpp'],
  tailduplication: ['CodeGen/TailDuplicat*.cpp'],
  'block-placement': ['CodeGen/MachineBlockPlacement.cpp', 'CodeGen/BranchFolding.cpp'],
  'loop-reduce': ['Transforms/Scalar/LoopStrengthReduce.cpp'],
  simplifycfg: ['Transforms/Utils/SimplifyCFG.cpp'],
  'backend-ir-passes': ['Transforms/Scalar/LoopStrengthReduce.cpp', 'CodeGen/AtomicExpandPass.cpp', 'CodeGen/*'],
  [BACK_END]: [
    'Target/{AArch64,X86}/*Atomic*',
    'CodeGen/AtomicExpandPass.cpp',
    'Target/{AArch64,X86}/**',
    'CodeGen/**',
  ],
};

/** A pass of the back end has a name in lower case, which begins with its target if it has one. */
function guessFor(pass: string, stem: string): string[] {
  if (/^(?:aarch64|x86)-/.test(pass)) return [`Target/${pass.startsWith('x86') ? 'X86' : 'AArch64'}/*`];
  if (/^[a-z]/.test(pass)) return ['CodeGen/*'];
  return stem ? [`Transforms/*/${stem}*.cpp`] : [];
}

/** The globs hold for a checkout of the whole project and for one of llvm/ alone. */
export function passSources(pass: string): string[] {
  // Older versions name some classes without `Pass`.
  const stem = pass.replace(/\W.*/, '').replace(/Pass$/, '');
  const files = lookUp(SOURCES, pass) ?? lookUp(SOURCES, `${stem}Pass`) ?? guessFor(pass, stem);
  return files.map((file) => `**/lib/${file}`);
}
