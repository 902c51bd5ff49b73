import { type Operand, operandOf, type Range, rangeOf } from './operands.js';
import type { Term, TermTable } from './term.js';

/** An `eq` or `slt` term and whether it holds. */
export interface Literal {
  readonly atom: Term;
  readonly holds: boolean;
}

/** An operand over the unknown with this number. Node 0 is the constant zero. */
interface Side extends Operand {
  readonly node: number;
}

interface Relation {
  readonly kind: 'lt' | 'ge' | 'eq' | 'ne';
  readonly left: Side;
  readonly right: Side;
}

/** `to - from <= most`, over the integers. */
interface Bound {
  readonly from: number;
  readonly to: number;
  readonly most: bigint;
}

/** Past this many case splits the answer is "may be satisfiable", which is always safe. */
const MAX_CASES = 600;

/** Cuts a range at the jumps, largest piece first. */
function pieces([low, high]: Range, jumps: readonly bigint[]): Range[] {
  const cuts = new Set(jumps.filter((cut) => cut > low && cut <= high));
  const starts = [low, ...[...cuts].sort((a, b) => (a < b ? -1 : 1))];
  const all = starts.map((start, index): Range => [start, (starts[index + 1] ?? high + 1n) - 1n]);
  return all.sort((a, b) => (a[1] - a[0] > b[1] - b[0] ? -1 : 1));
}

/** Bellman-Ford: values that meet every bound, or undefined if there are none. `start` meets the earlier bounds. */
function solve(bounds: readonly Bound[], nodes: number, start: readonly bigint[]): bigint[] | undefined {
  const values = start.slice();
  while (values.length < nodes) values.push(0n);
  for (let round = 0; round <= nodes; round++) {
    let changed = false;
    for (const { from, to, most } of bounds) {
      const limit = (values[from] ?? 0n) + most;
      if (limit < (values[to] ?? 0n)) {
        values[to] = limit;
        changed = true;
      }
    }
    if (!changed) return values;
  }
  return undefined;
}

/**
 * Whether comparisons of the form `x + c < y + d` may hold together. Wrap-around is exact: each
 * unknown's range is cut into pieces in which no sum wraps, and each choice of pieces is a system of differences.
 */
export function mayHold(table: TermTable, literals: readonly Literal[]): boolean {
  const bases = [table.constant(0n, 1)];
  const jumps: bigint[][] = [[]];
  const operand = (term: Term): Side => {
    const { unknown, valueAt, jumps: own } = operandOf(table, term);
    const known = unknown.op === 'const' ? 0 : bases.indexOf(unknown);
    const node = known < 0 ? bases.push(unknown) - 1 : known;
    jumps[node] = [...(jumps[node] ?? []), ...own];
    return { unknown, valueAt, jumps: own, node };
  };
  const relations = literals.flatMap(
    ({
      atom: {
        op,
        args: [a, b],
      },
      holds,
    }): Relation[] => {
      const kind = op === 'eq' ? (holds ? 'eq' : 'ne') : holds ? 'lt' : 'ge';
      return a && b ? [{ kind, left: operand(a), right: operand(b) }] : [];
    },
  );
  const choices = bases.map((base, node) => pieces(rangeOf(table, base), jumps[node] ?? []));
  const lows: bigint[] = [];
  const shift = ({ node, valueAt }: Side) => valueAt(lows[node] ?? 0n) - (lows[node] ?? 0n);
  const atMost = (left: Side, right: Side, slack: bigint): Bound => ({
    from: right.node,
    to: left.node,
    most: shift(right) - shift(left) + slack,
  });
  const due: Relation[][] = bases.map(() => []);
  for (const relation of relations) due[Math.max(relation.left.node, relation.right.node)]?.push(relation);
  const unequal = relations.filter(({ kind }) => kind === 'ne');
  // One stack serves the whole search: copying it at each case cost more than solving it.
  const bounds: Bound[] = [];
  let cases = 0;
  const search = (node: number, start: readonly bigint[]): boolean => {
    if (++cases > MAX_CASES) return true;
    const values = solve(bounds, node, start);
    if (values === undefined) return false;
    const size = bounds.length;
    const options = choices[node];
    if (options !== undefined) {
      return options.some(([low, high]) => {
        lows[node] = low;
        bounds.length = size;
        bounds.push({ from: 0, to: node, most: high }, { from: node, to: 0, most: -low });
        for (const { kind, left, right } of due[node] ?? []) {
          if (kind === 'lt' || kind === 'eq') bounds.push(atMost(left, right, kind === 'lt' ? -1n : 0n));
          if (kind === 'ge' || kind === 'eq') bounds.push(atMost(right, left, 0n));
        }
        return search(node + 1, values);
      });
    }
    const at = (side: Side) => (values[side.node] ?? 0n) + shift(side);
    const clash = unequal.find(({ left, right }) => at(left) === at(right));
    if (clash === undefined) return true;
    return [atMost(clash.left, clash.right, -1n), atMost(clash.right, clash.left, -1n)].some((bound) => {
      bounds.length = size;
      bounds.push(bound);
      return search(node, values);
    });
  };
  return search(0, []);
}
