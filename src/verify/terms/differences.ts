import { POINTER_LIMIT, type Term, type TermTable } from './term.js';

/** An `eq` or `slt` term and whether it holds. */
export interface Literal {
  readonly atom: Term;
  readonly holds: boolean;
}

/** `node + offset`, wrapped to the width. Node 0 is the constant zero. */
interface Operand {
  readonly node: number;
  readonly offset: bigint;
}

interface Relation {
  readonly kind: 'lt' | 'ge' | 'eq' | 'ne';
  readonly left: Operand;
  readonly right: Operand;
}

/** `to - from <= most`, over the integers. */
interface Bound {
  readonly from: number;
  readonly to: number;
  readonly most: bigint;
}

type Range = readonly [low: bigint, high: bigint];

/** Past this many case splits the answer is "may be satisfiable", which is always safe. */
const MAX_CASES = 600;

function rangeOf(table: TermTable, term: Term): Range {
  const half = 1n << BigInt(term.width - 1);
  const [inner, last] = [term.args[0], term.args.at(-1)];
  if (term.op === 'const') return [0n, 0n];
  if (table.pointers.has(term)) return [0n, POINTER_LIMIT - 1n];
  if (inner && term.op === 'zext') return [0n, (1n << BigInt(inner.width)) - 1n];
  if (inner && term.op === 'sext') return [-(1n << BigInt(inner.width - 1)), (1n << BigInt(inner.width - 1)) - 1n];
  if (last?.op === 'const' && last.value > 0n && last.value < half) {
    if (term.op === 'and') return [0n, last.value];
    if (term.op === 'urem') return [0n, last.value - 1n];
    if (term.op === 'lshr' && last.value < term.width) return [0n, (2n * half - 1n) >> last.value];
  }
  return [-half, half - 1n];
}

/** Cuts a range where adding one of the offsets starts to wrap. */
function pieces([low, high]: Range, offsets: readonly bigint[], width: number): Range[] {
  const half = 1n << BigInt(width - 1);
  const cuts = new Set(
    offsets.map((offset) => BigInt.asIntN(width, half - offset)).filter((cut) => cut > low && cut <= high),
  );
  const starts = [low, ...[...cuts].sort((a, b) => (a < b ? -1 : 1))];
  const all = starts.map((start, index): Range => [start, (starts[index + 1] ?? high + 1n) - 1n]);
  return all.sort((a, b) => (a[1] - a[0] > b[1] - b[0] ? -1 : 1));
}

/** Bellman-Ford: values that meet every bound, or undefined if there are none. */
function solve(bounds: readonly Bound[], nodes: number): bigint[] | undefined {
  const values = new Array<bigint>(nodes).fill(0n);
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
 * Whether comparisons of the form `x + c < y + d`, all of one width, may hold together. Wrap-around is exact: each
 * unknown's range is cut into pieces in which no sum wraps, and each choice of pieces is a system of differences.
 */
export function mayHold(table: TermTable, literals: readonly Literal[]): boolean {
  const width = literals[0]?.atom.args[0]?.width ?? 1;
  const bases = [table.constant(0n, width)];
  const offsets: bigint[][] = [[]];
  const operand = (term: Term): Operand => {
    const base = table.base(term);
    const node = bases.includes(base) ? bases.indexOf(base) : bases.push(base) - 1;
    offsets[node] = [...(offsets[node] ?? []), term.value];
    return { node, offset: term.value };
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
  const choices = bases.map((base, node) => pieces(rangeOf(table, base), offsets[node] ?? [], width));
  const lows: bigint[] = [];
  const shift = ({ node, offset }: Operand) => BigInt.asIntN(width, (lows[node] ?? 0n) + offset) - (lows[node] ?? 0n);
  const atMost = (left: Operand, right: Operand, slack: bigint): Bound => ({
    from: right.node,
    to: left.node,
    most: shift(right) - shift(left) + slack,
  });
  const boundsOf = ({ kind, left, right }: Relation): Bound[] => {
    if (kind === 'lt') return [atMost(left, right, -1n)];
    if (kind === 'ge') return [atMost(right, left, 0n)];
    return kind === 'eq' ? [atMost(left, right, 0n), atMost(right, left, 0n)] : [];
  };
  let cases = 0;
  const search = (node: number, bounds: readonly Bound[]): boolean => {
    if (++cases > MAX_CASES) return true;
    const values = solve(bounds, node);
    if (values === undefined) return false;
    const options = choices[node];
    if (options !== undefined) {
      const due = relations.filter(({ left, right }) => Math.max(left.node, right.node) === node);
      return options.some(([low, high]) => {
        lows[node] = low;
        const range = [
          { from: 0, to: node, most: high },
          { from: node, to: 0, most: -low },
        ];
        return search(node + 1, [...bounds, ...range, ...due.flatMap(boundsOf)]);
      });
    }
    const at = (side: Operand) => (values[side.node] ?? 0n) + shift(side);
    const clash = relations.find(({ kind, left, right }) => kind === 'ne' && at(left) === at(right));
    if (clash === undefined) return true;
    const { left, right } = clash;
    return search(node, [...bounds, atMost(left, right, -1n)]) || search(node, [...bounds, atMost(right, left, -1n)]);
  };
  return search(0, []);
}
