import { type Barrier, covers } from '../encodings.js';
import { type Graph, linksInto, type Step } from '../run/index.js';

/** The barrier that a step is, `blocks` if it touches shared memory, or undefined if it can be passed. */
function roleOf(step: Step): Barrier | 'blocks' | undefined {
  if (step.kind === 'barrier') return step.barrier;
  if (step.kind === 'access' && step.form === 'locked') return 'full';
  return step.kind === 'assign' || (step.kind === 'access' && step.private) ? undefined : 'blocks';
}

/** The strongest barrier that stands, on every path, between a step and the next shared access in one direction. */
export function barrierFinder(
  graph: Graph,
): (node: number, at: number, side: 'before' | 'after') => Barrier | undefined {
  const present = new Set([...graph.values()].flatMap(({ steps }) => steps.map(roleOf)));
  const into = linksInto(graph);
  const stepsOf = (node: number) => graph.get(node)?.steps ?? [];

  function shielded(node: number, at: number, forwards: boolean, need: Barrier): boolean {
    const seen = new Set<number>();
    const pending = [{ node, from: at + (forwards ? 1 : -1) }];
    for (const { node: index, from } of pending) {
      const steps = stepsOf(index);
      let role: ReturnType<typeof roleOf>;
      for (let step = from; step >= 0 && step < steps.length && role === undefined; step += forwards ? 1 : -1) {
        const next = steps[step];
        role = next && roleOf(next);
        if (role === 'blocks') return false;
        if (!covers(role, need)) role = undefined;
      }
      if (role !== undefined) continue;
      const neighbours = forwards
        ? graph.get(index)?.ending.links.map(({ to }) => to)
        : into.get(index)?.map((link) => link.from);
      if (!neighbours?.length) return false;
      for (const next of neighbours) {
        if (!seen.has(next)) pending.push({ node: next, from: forwards ? 0 : stepsOf(next).length - 1 });
        seen.add(next);
      }
    }
    return true;
  }

  const kinds = (['full', 'loads'] as const).filter((barrier) => present.has(barrier));
  return (node, at, side) => kinds.find((need) => shielded(node, at, side === 'after', need));
}
