// A class's static constructor runs at its first use. ARK never looks into one, so it counts as an unknown call.
import { compare, constant, variable } from '../../../../program/index.js';
import { ancestry, ownerOf, type Source } from '../source/source.js';
import { cell } from './accesses.js';
import type { BlockBuilder } from './builder.js';
import type { Graph, Instruction } from './dump.js';
import type { Located } from './locate.js';
import { NotUnderstood } from './values.js';

export const INITIALISES = /^(?:InitClass|(?:Unresolved)?LoadAndInitClass)$/;

export function readInitialisation(
  graph: Graph,
  { id, opcode, words, offset }: Instruction,
  { source, located }: { readonly source: Source; readonly located: Located },
  out: BlockBuilder,
): void {
  const owners = source.functions.filter(({ attributes }) => attributes.has('cctor')).map(({ name }) => ownerOf(name));
  if (owners.length === 0) return;
  const [site] = [...graph.instructions.values()]
    .filter((each) => (opcode === 'InitClass' ? each.offset === offset : each.inputs.includes(id)))
    .flatMap((each) => located.get(each.id)?.[0] ?? []);
  // A dump does not name a class of another file, but the source does where it is used.
  const named = site && (source.records.has(site.name) ? site.name : ownerOf(site.name));
  const record = words[0]?.replaceAll("'", '') || named;
  if (record === undefined) throw new NotUnderstood('the initialisation of an unnamed class');
  for (const owner of ancestry(source, record).toReversed()) {
    if (!owners.includes(owner)) continue;
    const location = { ...cell(`${owner} is initialised`, 'i8'), sharing: 'private' } as const;
    const done = variable(`v${id}.${owner}`, 8);
    const callee = `the static constructor of ${owner}`;
    out.add({ op: 'load', order: 'plain', location, target: done });
    out.when(compare('eq', done, constant(0, 8)), () =>
      out.add(
        { op: 'store', order: 'plain', location, value: constant(1, 8) },
        { op: 'call', kind: 'both', callee, label: callee, args: [], line: site?.line },
      ),
    );
  }
}
