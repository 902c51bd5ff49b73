import type { Block, Edge, Program, Terminator } from './program.js';

export function edgesOf(end: Terminator): Edge[] {
  if (end.op === 'jump') return [end.edge];
  return end.op === 'branch' ? [end.taken, end.otherwise] : [];
}

export const successors = (block: Block): number[] => edgesOf(block.end).map((edge) => edge.to);

export function blockAt(program: Program, index: number): Block {
  const block = program.blocks[index];
  if (block === undefined) throw new RangeError(`${program.name} has no block ${index}`);
  return block;
}

/** The reachable blocks, each before its successors except along back edges. */
export function reversePostorder(program: Program): number[] {
  const order: number[] = [];
  const seen = new Set([0]);
  const stack = [{ block: 0, rest: successors(blockAt(program, 0)) }];
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const next = top.rest.pop();
    if (next === undefined) {
      order.push(top.block);
      stack.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ block: next, rest: successors(blockAt(program, next)) });
    }
  }
  return order.reverse();
}

/** The blocks of each loop by its head, outer loops first. Every cycle passes through a head. */
export function findLoops(program: Program): Map<number, Set<number>> {
  const order = reversePostorder(program);
  const rank = new Map(order.map((block, index) => [block, index]));
  const predecessors = new Map(order.map((block) => [block, [] as number[]]));
  for (const block of order)
    for (const next of successors(blockAt(program, block))) predecessors.get(next)?.push(block);
  const loops = new Map<number, Set<number>>();
  for (const [position, head] of order.entries()) {
    const laterPredecessors = (block: number) =>
      (predecessors.get(block) ?? []).filter((from) => (rank.get(from) ?? -1) >= position);
    const pending = laterPredecessors(head);
    if (pending.length === 0) continue;
    const body = new Set([head]);
    for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
      if (!body.has(block)) pending.push(...laterPredecessors(block));
      body.add(block);
    }
    loops.set(head, body);
  }
  return loops;
}
