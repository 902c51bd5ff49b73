# An optimisation to provoke. A test has provoked it if one of `passes` changed the IR.
# The C lists hold the names of LLVM's passes, then those of GCC's.
targets:
  - name: licm
    description: Loop-invariant code motion
    passes:
      panda: [LICM, LSE]
      c: [LICMPass, lim]
    # Once every pair is covered, most tests go to reads in a loop that waits.
    weights: { wait: 20, reread: 6, read-after: 3, overwrite: 1 }
  - name: licm-conditions
    description: Hoisting of chains of loop-invariant conditions
    passes:
      panda: [LICM_conditions]
      c: [LICMPass, SimpleLoopUnswitchPass, lim, ifcombine, unswitch]
  - name: loop-peeling
    description: Loop peeling and rotation
    passes:
      panda: [LoopPeeling]
      c: [LoopRotatePass, LoopFullUnrollPass, ch, cunroll]
  - name: redundant-loop-elimination
    description: Removal of loops that have no effect
    passes:
      panda: [RedundantLoopElimination]
      c: [LoopDeletionPass, cddce, sccp]
  - name: loop-unroll
    description: Loop unrolling
    passes:
      panda: [LoopUnroll]
      c: [LoopUnrollPass, LoopFullUnrollPass, cunroll, cunrolli]
  - name: load-store-elimination
    description: Removal of repeated loads and overwritten stores
    passes:
      panda: [LSE]
      c: [EarlyCSEPass, GVNPass, DSEPass, fre, pre, dse]
  - name: scheduler
    description: Instruction scheduling
    passes:
      panda: [Scheduler]
      c: [ReassociatePass, InstCombinePass, reassoc, sched2]
  - name: memory-coalescing
    description: Joining of accesses to neighbouring locations
    passes:
      panda: [MemoryCoalescing]
      c: [MemCpyOptPass, SLPVectorizerPass, store-merging, slp]
  - name: code-sink
    description: Sinking of code into the branch that uses it
    passes:
      panda: [CodeSink]
      c: [InstCombinePass, MergedLoadStoreMotionPass, LoopSinkPass, sink]
  - name: loop-unswitch
    description: Loop unswitching
    passes:
      panda: [LoopUnswitch]
      c: [SimpleLoopUnswitchPass, unswitch]
  - name: loop-idioms
    description: Loops that fill or copy an array
    passes:
      panda: [LoopIdioms]
      c: [LoopIdiomRecognizePass, ldist]
  - name: value-numbering
    description: Value numbering and common subexpressions
    passes:
      panda: [GVN, Cse]
      c: [EarlyCSEPass, GVNPass, fre, pre, dom]
  - name: if-conversion
    description: Branches turned into selects
    passes:
      panda: [IfConversion]
      c: [SimplifyCFGPass, phiopt, cselim, ifcvt]
  - name: inlining
    description: Inlining
    passes:
      panda: [Inline]
      c: [InlinerPass, einline, inline]
  - name: escape-analysis
    description: Escape analysis and scalar replacement
    passes:
      panda: [EscapeAnalysis]
      c: [SROAPass, SROA, esra, sra]
  - name: if-merging
    description: Merging of branches on one condition
    passes:
      panda: [IfMerging]
  - name: publication
    description: Merging of the barriers that follow new objects
    passes:
      panda: [OptimizeMemoryBarriers, EscapeAnalysis, Inline]
  # Nearly all known bugs of clang and GCC show in the targets from here on, so they get more tests.
  - name: interprocedural
    share: 5
    description: Reasoning from a summary of a function that stays out of line
    passes:
      c: [PostOrderFunctionAttrsPass, GlobalOptPass, local-pure-const, fre, dse]
    weights: { handshake: 12, file-static: 6, overwrite: 6, reread: 6 }
  - name: access-widths
    share: 5
    description: Narrowing, splitting and forwarding among accesses to the same bytes
    passes:
      c: [InstCombinePass, DSEPass, EarlyCSEPass, GVNPass, fre, dse, forwprop, ccp]
  - name: branch-merging
    share: 5
    description: Hoisting and sinking of what two branches have in common
    passes:
      c: [SimplifyCFGPass, InstCombinePass, MergedLoadStoreMotionPass, pre, sink, cselim, phiopt]
  - name: instruction-selection
    share: 5
    description: Accesses folded into the instructions that use them
    passes:
      c: [InstCombinePass, SimplifyCFGPass, forwprop, phiopt, ccp, fre]
  - name: vectorisation
    share: 5
    description: Loops and neighbours turned into vector code
    passes:
      c: [LoopVectorizePass, SLPVectorizerPass, vect, slp, ifcvt]
