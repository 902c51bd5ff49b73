import type { Order } from '../../program/index.js';
import type { Barrier, EncodingTable } from '../encodings.js';
import { type Graph, linksInto, type Step } from '../run/index.js';

type Half = Exclude<Barrier, 'full'>;

/** Whether the step may do to shared memory what this kind of barrier is there to hold back. */
function needsHolding(step: Step, half: Half): boolean {
  if (step.kind === 'access') return !step.private && step.op !== (half === 'loads' ? 'store' : 'load');
  if (step.kind !== 'bulk') return step.kind === 'call' || step.kind === 'unknown';
  return half === 'stores' ? !step.to.private : 'private' in step.source && !step.source.private;
}

/**
 * The fence that each barrier is. A release has to hold back earlier loads and earlier stores, so a barrier for one
 * of the two releases only where every path has just had one for the other.
 */
export function fenceFinder(
  graph: Graph,
  { fences }: EncodingTable,
): (barrier: Barrier, node: number, at: number) => Order | undefined {
  const into = linksInto(graph);
  const stepsOf = (node: number) => graph.get(node)?.steps ?? [];

  function areHeld(half: Half, node: number, at: number): boolean {
    const holds = (step: Step) => step.kind === 'barrier' && (step.barrier === half || step.barrier === 'full');
    const seen = new Set<number>();
    const pending = [{ node, steps: stepsOf(node).slice(0, at) }];
    for (const { node, steps } of pending) {
      const last = steps.findLast((step) => holds(step) || needsHolding(step, half));
      if (last ? !holds(last) : node === 0) return false;
      for (const { from } of last ? [] : (into.get(node) ?? [])) {
        if (!seen.has(from)) pending.push({ node: from, steps: [...stepsOf(from)] });
        seen.add(from);
      }
    }
    return true;
  }

  return (barrier, node, at) => {
    if (barrier === 'loads' && areHeld('stores', node, at)) return 'acq_rel';
    if (barrier === 'stores' && areHeld('loads', node, at)) return 'release';
    return fences[barrier];
  };
}
