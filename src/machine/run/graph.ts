import type { AccessOp, Barrier, Form } from '../encodings.js';
import type { Instruction } from '../source/index.js';
import type { Value } from '../values/index.js';

/** An address, in shared memory or in a stack frame that is indexed. */
export interface Pointer {
  readonly address: Value;
  readonly private: boolean;
}

export interface Access extends Pointer {
  readonly kind: 'access';
  readonly op: AccessOp;
  readonly form: Form;
  readonly width: number;
  /** Gets the value that is read. */
  readonly target?: Value | undefined;
  readonly value?: Value | undefined;
  readonly when?: Value | undefined;
  /** Half of an exclusive pair that is not joined yet. */
  readonly exclusive?: boolean | undefined;
  /** The bit that says that an exclusive store fails. The load or the joined pair assigns it; the store reads it. */
  readonly spurious?: Value | undefined;
  readonly piece?: boolean | undefined;
  /** A load that the source has no part in, so it is left out if nothing uses its value. */
  readonly incidental?: boolean | undefined;
  readonly unorderedRead?: boolean | undefined;
}

/** A run of plain writes whose length is not small and constant. */
export interface Bulk {
  readonly kind: 'bulk';
  readonly to: Pointer;
  readonly source: Pointer | { readonly element: Value };
  readonly width: number;
  readonly count: Value;
}

export type Action =
  | Access
  | Bulk
  | { readonly kind: 'barrier'; readonly barrier: Barrier }
  | { readonly kind: 'call'; readonly callee: string; readonly args: readonly Value[]; readonly target: Value }
  /** Names a term that has grown deep. */
  | { readonly kind: 'assign'; readonly target: Value; readonly value: Value }
  | { readonly kind: 'require'; readonly condition: Value; readonly reason: string }
  | { readonly kind: 'unknown'; readonly reason: string };

/** An instruction's effect that is not just a new term in a register. */
export type Step = Action & { readonly instruction: Instruction | undefined };

export const describe = (instruction: Instruction | undefined): string =>
  instruction ? `\`${instruction.text.slice(0, 200)}\`` : 'the function';

export interface Link {
  readonly to: number;
  /** The values of the target's phis, by name. */
  readonly moves: Map<string, Value>;
}

/** The first link whose condition holds is taken. With none, the function ends as `stop` says. */
export interface Ending {
  readonly links: readonly (Link & { readonly condition: Value })[];
  readonly stop: 'return' | 'trap' | 'throw' | 'unreachable';
  readonly result?: Value | undefined;
  readonly instruction: Instruction | undefined;
}

export interface Node {
  readonly label: string;
  readonly steps: readonly Step[];
  readonly ending: Ending;
}

/** A function in which every atom is assigned once. It holds the reachable nodes; 0 is the entry. */
export type Graph = ReadonlyMap<number, Node>;

export function linksInto(graph: Graph): Map<number, (Link & { readonly from: number })[]> {
  const into = new Map([...graph.keys()].map((index) => [index, [] as (Link & { from: number })[]]));
  for (const [from, { ending }] of graph) for (const link of ending.links) into.get(link.to)?.push({ ...link, from });
  return into;
}

/** Joins each node with a successor that nothing else leads to. */
export function straighten(graph: Graph): Graph {
  const into = linksInto(graph);
  const joined = new Map(graph);
  for (const [index, first] of joined) {
    let { ending, label } = first;
    const steps = [...first.steps];
    for (;;) {
      const [link, ...others] = ending.links;
      const next = link && others.length === 0 && link.moves.size === 0 && joined.get(link.to);
      if (!next || into.get(link.to)?.length !== 1 || link.to === index) break;
      joined.delete(link.to);
      for (const step of next.steps) steps.push(step);
      if (index === 0 && ending === first.ending) label = next.label;
      ending = next.ending;
    }
    joined.set(index, { label, steps, ending });
  }
  return joined;
}

/** The terms that a step reads. */
export function usesOf(step: Step): Value[] {
  switch (step.kind) {
    case 'access':
      return [step.address, step.value, step.when].filter((value) => value !== undefined);
    case 'bulk':
      return [step.to.address, 'element' in step.source ? step.source.element : step.source.address, step.count];
    case 'call':
      return [...step.args];
    case 'assign':
      return [step.value];
    case 'require':
      return [step.condition];
    default:
      return [];
  }
}
