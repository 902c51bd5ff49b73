import { fieldsOf, kindOf, type Site } from '../source/sites.js';
import type { Graph, Instruction } from './dump.js';
import { type Located, methodOf, type Placed, takeSite } from './locate.js';
import { bitsOf, definition, isFloat } from './values.js';

/** What an instruction touches or calls, in words that do not depend on where it stands in the file. */
function identities(graph: Graph): (instruction: Instruction) => string {
  // What another file defines is printed as its place in this one. Those places shift, but keep their order.
  const foreignId = (each: Instruction) => (/Resolved|^Unresolved/.test(each.opcode) ? Number(each.words[0]) : 0);
  const foreign = [...new Set([...graph.instructions.values()].map(foreignId))].sort((a, b) => a - b);
  return (instruction) => {
    const { opcode, type, words } = instruction;
    const kind = kindOf(instruction);
    if (foreignId(instruction)) return `${kind} ${foreign.indexOf(foreignId(instruction))} of ${foreign.length}`;
    if (kind === 'new') return `${opcode} ${definition(graph, instruction, 0).words}`;
    if (kind === 'instanceof') return `${opcode} ${definition(graph, instruction, 1).words}`;
    if (kind?.endsWith('element')) return `${kind} ${type === 'ref' || isFloat(type) ? type : bitsOf(type)}`;
    if (kind === 'exit') return opcode === 'Throw' ? opcode : kind;
    if (kind === 'call') return methodOf(instruction) ?? opcode;
    return `${kind} ${fieldsOf(instruction)[0] ?? words}`;
  };
}

const inOrder = ({ instructions }: Graph) =>
  [...instructions.values()]
    .filter((each) => each.offset !== undefined && kindOf(each) !== undefined)
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0) || a.id - b.id);

/**
 * Finds the source of each access and call in the first dump of bytecode that was rewritten, so that no offset holds.
 * Each takes the next site that names the same thing.
 */
export function relocate(graph: Graph, own: Placed): Located {
  const [identityInSource, identityOf] = [identities(own.graph), identities(graph)];
  const sites = new Map<string, Site[]>();
  for (const instruction of inOrder(own.graph)) {
    const here = own.byOffset.get(instruction.offset ?? -1)?.filter(({ kind }) => kind === kindOf(instruction)) ?? [];
    const identity = identityInSource(instruction);
    sites.set(identity, [...(sites.get(identity) ?? []), ...here]);
  }
  const located = new Map<number, Site[]>();
  const taken = new Set<Site | undefined>();
  let line = 0;
  for (const instruction of inOrder(graph)) {
    const site = takeSite(sites.get(identityOf(instruction)) ?? [], taken, line);
    if (site === undefined) continue;
    line = site.line;
    located.set(instruction.id, [site]);
  }
  return located;
}
