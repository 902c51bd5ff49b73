import { isLiteral, literal, rewriter, same, substitute, type Value } from '../values/index.js';
import type { Graph, Link } from './graph.js';

/** A retry that branches more than this is left as it is. */
const MAX_VISITS = 32;

/** The values that a path has given to atoms, in terms of those at its start. */
export type Bindings = ReadonlyMap<string, Value>;

export const follow = ({ moves }: Link, before: Bindings): Bindings =>
  new Map([...before, ...[...moves].map(([name, value]) => [name, substitute(value, before)] as const)]);

export function sameCondition(a: Value, b: Value): boolean {
  const [[x, y], [p, q]] = [a.args, b.args];
  return same(a, b) || (a.op === 'eq' && b.op === 'eq' && !!x && !!y && !!p && !!q && same(x, q) && same(y, p));
}

/** The conditions whose values follow from that of this one. */
function consequences(condition: Value, holds: boolean): [Value, boolean][] {
  const { op, args } = condition;
  const [a, b] = args;
  if (a && b && op === 'xor' && isLiteral(b, 1)) return consequences(a, !holds);
  return op === (holds ? 'and' : 'or') ? args.flatMap((arg) => consequences(arg, holds)) : [[condition, holds]];
}

/** A function that simplifies terms, given the value of a condition. */
export function assuming(condition: Value, holds: boolean): (value: Value) => Value {
  const known = consequences(condition, holds);
  return rewriter((part) => {
    const fact = part.width === 1 ? known.find(([other]) => sameCondition(part, other)) : undefined;
    return fact && literal(Number(fact[1]), 1);
  });
}

export interface Returns {
  /** What each path that comes back has changed. */
  readonly paths: readonly Bindings[];
  /** No path can do anything else. */
  readonly certain: boolean;
}

/** The paths from the end of a node back to its start, through nodes that do nothing. */
export function returnsTo(graph: Graph, head: number, start: Bindings, simplify: (value: Value) => Value): Returns {
  const paths: Bindings[] = [];
  const pending = [{ index: head, bindings: start }];
  let certain = true;
  for (const { index, bindings } of pending) {
    const links = graph.get(index)?.ending.links ?? [];
    if (pending.length > MAX_VISITS) return { paths, certain: false };
    if (links.length === 0) certain = false;
    for (const link of links) {
      const condition = simplify(substitute(link.condition, bindings));
      if (isLiteral(condition, 0) && link !== links.at(-1)) continue;
      const next = follow(link, bindings);
      if (link.to === head) paths.push(next);
      else if (graph.get(link.to)?.steps.length === 0) pending.push({ index: link.to, bindings: next });
      else certain = false;
      if (isLiteral(condition, 1)) break;
    }
  }
  return { paths, certain };
}

/** The nodes that some path from the entry reaches without passing `avoided`. */
export function reachable(graph: Graph, avoided?: number): Set<number> {
  const found = new Set([0]);
  for (const index of found)
    if (index !== avoided) for (const { to } of graph.get(index)?.ending.links ?? []) found.add(to);
  return found;
}
