import type { Domain, Place, Role } from './domain.js';
import type { Cell, Run } from './state.js';

/** Bytes `from` up to `to` of a value. */
export function sliceValue<V>(domain: Domain<V>, value: V, width: number, from: number, to: number): V {
  if ((to - from) * 8 === width) return value;
  const shifted = domain.apply('lshr', width, [value, domain.constant(BigInt(from * 8), width)], width);
  return domain.apply('trunc', (to - from) * 8, [shifted], width);
}

function sliceCell<V>(domain: Domain<V>, cell: Cell<V>, from: number, to: number): Cell<V> {
  const { place } = cell;
  if ((to - from) * 8 === place.width) return cell;
  const address = domain.apply('add', 64, [place.address, domain.constant(BigInt(from), 64)], 64);
  const part = (value: V | undefined) =>
    value === undefined ? undefined : sliceValue(domain, value, place.width, from, to);
  const narrow = { ...place, address, width: (to - from) * 8, pointer: false };
  return { ...cell, place: narrow, reference: part(cell.reference), subject: part(cell.subject) };
}

export interface Tile<V> {
  readonly cell: Cell<V>;
  /** Its first byte within the place. */
  readonly at: number;
}

/** Cuts the cells at the edges of a place. The tiles cover the place exactly, with untouched cells in the gaps. */
export function tile<V>(
  domain: Domain<V>,
  cells: readonly Cell<V>[],
  place: Place<V>,
): { tiles: Tile<V>[]; others: Cell<V>[] } {
  const size = place.width / 8;
  const found: Tile<V>[] = [];
  const others: Cell<V>[] = [];
  let covered = 0;
  for (const cell of cells) {
    const at = covered < size && cell.place.space === place.space ? domain.overlap(cell.place, place) : undefined;
    if (at === undefined) {
      others.push(cell);
      continue;
    }
    const length = cell.place.width / 8;
    const [from, to] = [Math.max(0, -at), Math.min(length, size - at)];
    if (from > 0) others.push(sliceCell(domain, cell, 0, from));
    if (to < length) others.push(sliceCell(domain, cell, to, length));
    found.push({ cell: sliceCell(domain, cell, from, to), at: at + from });
    covered += to - from;
  }
  const untouched = {
    place,
    reference: undefined,
    subject: undefined,
    held: false,
    written: undefined,
    unexcused: undefined,
    fixed: false,
  };
  const tiles: Tile<V>[] = [];
  let next = 0;
  for (const piece of found.sort((a, b) => a.at - b.at)) {
    if (piece.at > next) tiles.push({ cell: sliceCell<V>(domain, untouched, next, piece.at), at: next });
    tiles.push(piece);
    next = piece.at + piece.cell.place.width / 8;
  }
  if (next < size) tiles.push({ cell: sliceCell<V>(domain, untouched, next, size), at: next });
  return { tiles, others };
}

export function changeCells<V>({ domain, state }: Run<V>, place: Place<V>, change: (piece: Tile<V>) => Cell<V>): void {
  const { tiles, others } = tile(domain, state.cells, place);
  state.cells = [...others, ...tiles.map(change)];
}

/** What one program sees in a cell. */
export function valueIn<V>({ domain, state }: Run<V>, cell: Cell<V>, role: Role): V {
  const { place } = cell;
  const own = cell[role];
  if (own !== undefined) return own;
  if (place.sharing === 'private') return domain.constant(0n, place.width);
  if (place.sharing === 'constant') return domain.content(domain.constant(0n, 64), place);
  return domain.content(state.versions.get(place.space) ?? state.version, place);
}

export function readCells<V>(run: Run<V>, role: Role, place: Place<V>): V {
  const { domain, state } = run;
  const { width } = place;
  const own = state.cells.filter((cell) => cell[role] !== undefined);
  const parts = tile(domain, own, place).tiles.map(({ cell, at }) => {
    const value = valueIn(run, cell, role);
    if (cell.place.width === width) return value;
    const wide = domain.apply('zext', width, [value], cell.place.width);
    return domain.apply('shl', width, [wide, domain.constant(BigInt(at * 8), width)], width);
  });
  return parts.reduce((low, high) => domain.apply('or', width, [low, high], width));
}
