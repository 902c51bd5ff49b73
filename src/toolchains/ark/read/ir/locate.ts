import { fieldsOf, fits, kindOf, type Site } from '../source/sites.js';
import type { Graph, GraphBlock, Instruction } from './dump.js';

/** A function's sites, as its first dump placed them. */
export interface Placed {
  readonly signature: string;
  readonly graph: Graph;
  readonly byOffset: ReadonlyMap<number, readonly Site[]>;
}

/** The sites of each instruction, by its id. A pair has two. */
export type Located = ReadonlyMap<number, readonly (Site | undefined)[]>;

/** The method that a call names, such as `_GLOBAL::helper`. */
export const methodOf = ({ words }: Instruction): string | undefined => words.find((word) => word.includes('::'));

/** The inlined method that each instruction stands in. */
function inlinedMethods(graph: Graph): Map<number, string | undefined> {
  const methods = new Map<number, string | undefined>();
  const stacks = new Map<number, readonly (string | undefined)[]>(
    [...graph.blocks.keys()].slice(0, 1).map((id) => [id, []]),
  );
  for (const [id, entry] of stacks) {
    const block = graph.blocks.get(id);
    let stack = entry;
    for (const instruction of block?.instructions ?? []) {
      if (stack.length > 0) methods.set(instruction.id, stack.at(-1));
      if (instruction.opcode.endsWith('.Inlined')) stack = [...stack, methodOf(instruction)];
      if (instruction.opcode === 'ReturnInlined') stack = stack.slice(0, -1);
    }
    for (const next of block?.successors ?? []) if (!stacks.has(next)) stacks.set(next, stack);
  }
  return methods;
}

/** Whether a function's first dump calls the same intrinsic or method at the same offset. */
function hasSameCall({ graph }: Placed, call: Instruction): boolean {
  const calleeOf = (one: Instruction) => (one.opcode.startsWith('Call') ? methodOf(one) : one.opcode);
  return [...graph.instructions.values()].some((one) => one.offset === call.offset && calleeOf(one) === calleeOf(call));
}

/** An offset counts in the function itself or in one that was inlined, and the dump does not say in which. */
function locateByOffset(graph: Graph, own: Placed, callees: readonly Placed[]): Map<number, (Site | undefined)[]> {
  const methods = callees.length > 0 ? inlinedMethods(graph) : undefined;
  const located = new Map<number, (Site | undefined)[]>();
  for (const instruction of graph.instructions.values()) {
    const { id } = instruction;
    const first = own.graph.instructions.get(id);
    // A hoisted call keeps its id, but takes the offset of the place it has moved to.
    const { offset } = first?.opcode === instruction.opcode && kindOf(first) === 'call' ? first : instruction;
    if (offset === undefined || kindOf(instruction) === undefined) continue;
    const original = first?.offset === offset;
    const method = original ? undefined : methods?.get(id);
    const likeliest = method === undefined ? [] : callees.filter(({ signature }) => signature.includes(` ${method}(`));
    const places = [...likeliest, own, ...callees].filter((placed) => placed.byOffset.has(offset));
    const twins =
      places.length > 1 && kindOf(instruction) === 'call'
        ? places.filter((placed) => hasSameCall(placed, instruction))
        : [];
    const site = [...twins, ...places]
      .flatMap((placed) => placed.byOffset.get(offset) ?? [])
      .find((candidate) => fits(candidate, instruction));
    if (site) located.set(id, [site]);
  }
  return located;
}

const ELEMENT_TYPES: Readonly<Record<string, RegExp>> = {
  '8': /^(?:b|[iu]8)$/,
  '16': /^[iu]16$/,
  '64': /^[iuf]64$/,
  obj: /^ref$/,
};

const fitsElement = ({ kind, instruction }: Site, { type }: Instruction) =>
  !kind.endsWith('element') || (ELEMENT_TYPES[instruction.mnemonic.split('.')[1] ?? ''] ?? /^[iuf]32$/).test(type);

/** The first of the sites from a line on, and rather one that no other instruction stands for. */
export function takeSite(fitting: readonly Site[], taken: Set<Site | undefined>, from: number): Site | undefined {
  const free = fitting.filter((site) => !taken.has(site));
  const candidates = free.length > 0 ? free : fitting;
  const site = candidates.find(({ line }) => line >= from) ?? candidates[0];
  taken.add(site);
  return site;
}

/** Pairs and rewritten array accesses have no offset. Each takes the next fitting site after the access before it. */
function locateByNeighbours(graph: Graph, places: readonly Placed[], located: Map<number, (Site | undefined)[]>): void {
  const sites = places.flatMap(({ byOffset }) => [...byOffset.values()].flat()).filter((site) => !site.inHandler);
  const taken = new Set([...located.values()].flat());
  let line = 0;
  const choose = (instruction: Instruction, field: string | undefined) => {
    const fitting = sites.filter((site) => fits(site, instruction, field) && fitsElement(site, instruction));
    const site = takeSite(fitting, taken, line + 1);
    line = site?.line ?? line;
    return site;
  };
  const visit = (block: GraphBlock) => {
    for (const instruction of block.instructions) {
      line = located.get(instruction.id)?.[0]?.line ?? line;
      if (instruction.offset !== undefined || !/^(?:load|store)-/.test(kindOf(instruction) ?? '')) continue;
      const fields = fieldsOf(instruction);
      const parts = instruction.opcode.includes('Pair') ? [fields[0], fields[1]] : [fields[0]];
      located.set(
        instruction.id,
        parts.map((field) => choose(instruction, field)),
      );
    }
  };
  graph.blocks.forEach(visit);
}

/** Finds the source of each access and call in a dump of `own`, into which `callees` may have been inlined. */
export function locate(graph: Graph, own: Placed, callees: readonly Placed[]): Located {
  const located = locateByOffset(graph, own, callees);
  locateByNeighbours(graph, [own, ...callees], located);
  return located;
}
