import {
  type Block,
  binary,
  compare,
  constant,
  type Expr,
  ite,
  type Location,
  type Origin,
  type Statement,
  type Terminator,
  variable,
} from '../../program/index.js';

export interface BulkWrite {
  /** The first element that is written. */
  readonly to: Location;
  /** The first element that is copied, or the value of all of them. */
  readonly source: Location | Expr;
  readonly count: Expr;
  readonly origin: Origin;
}

/** The loop of a `memset` or `memmove`, as the blocks at `first` and `first + 1`. It goes on at `first + 2`. */
export function bulkLoop(
  { to, source, count, origin }: BulkWrite,
  first: number,
): { enter: Terminator; blocks: Block[] } {
  const [done, element] = [variable(`done@${first}`, 64), variable(`element@${first}`, to.width)];
  const one = constant(1, 64);
  const copies = 'space' in source;
  // Where the two overlap, a copy upwards has to start at the top.
  const bytes = (elements: Expr) => binary('mul', elements, constant(to.width / 8, 64));
  const overlaps =
    copies && source.space === to.space && compare('ult', binary('sub', to.address, source.address), bytes(count));
  const index = overlaps ? ite(overlaps, binary('sub', binary('sub', count, one), done), done) : done;
  const at = (start: Location): Location => ({ ...start, address: binary('add', start.address, bytes(index)) });
  const statements: Statement[] = [
    copies
      ? { op: 'load', target: element, location: at(source), order: 'plain', piece: true, ...origin }
      : { op: 'assign', target: element, value: source },
    { op: 'store', location: at(to), value: element, order: 'plain', piece: true, ...origin },
  ];
  const toHead = (value: Expr): Terminator => ({ op: 'jump', edge: { to: first, moves: [{ target: done, value }] } });
  const test: Terminator = {
    op: 'branch',
    condition: compare('ult', done, count),
    taken: { to: first + 1 },
    otherwise: { to: first + 2 },
  };
  return {
    enter: toHead(constant(0, 64)),
    blocks: [
      { label: `bulk#${first}`, statements: [], end: test },
      { label: `bulk#${first}.body`, statements, end: toHead(binary('add', done, one)) },
    ],
  };
}
