import { mentionsAny } from '../code/index.js';
import type { Domain, Place, Role } from './domain.js';
import type { Cell, Run } from './state.js';

interface Part<V> {
  readonly value: V;
  readonly from: number;
  readonly to: number;
}

/** Bytes `from` up to `to` of a value. */
export function sliceValue<V>(domain: Domain<V>, value: V, width: number, from: number, to: number): V {
  if ((to - from) * 8 === width) return value;
  const shifted = domain.apply('lshr', width, [value, domain.constant(BigInt(from * 8), width)], width);
  return domain.apply('trunc', (to - from) * 8, [shifted], width);
}

/** A value of `width` bits from parts that cover it. */
export function joinValues<V>(domain: Domain<V>, width: number, parts: readonly Part<V>[]): V {
  const placed = parts.map(({ value, from, to }) => {
    if ((to - from) * 8 === width) return value;
    const wide = domain.apply('zext', width, [value], (to - from) * 8);
    return domain.apply('shl', width, [wide, domain.constant(BigInt(from * 8), width)], width);
  });
  return placed.reduce((low, high) => domain.apply('or', width, [low, high], width));
}

export function slicePlace<V>(domain: Domain<V>, place: Place<V>, from: number, to: number): Place<V> {
  if ((to - from) * 8 === place.width) return place;
  const address = domain.apply('add', 64, [place.address, domain.constant(BigInt(from), 64)], 64);
  return { ...place, address, width: (to - from) * 8, pointer: false };
}

export const isSamePlace = <V>(domain: Domain<V>, a: Place<V>, b: Place<V>): boolean =>
  a.space === b.space && a.width === b.width && domain.knownOverlap(a, b) === 0;

function sliceCell<V>(domain: Domain<V>, cell: Cell<V>, from: number, to: number): Cell<V> {
  const { place } = cell;
  if ((to - from) * 8 === place.width) return cell;
  const part = (value: V | undefined) =>
    value === undefined ? undefined : sliceValue(domain, value, place.width, from, to);
  return {
    ...cell,
    place: slicePlace(domain, place, from, to),
    reference: part(cell.reference),
    subject: part(cell.subject),
  };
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
    phase: undefined,
    written: undefined,
    unexcused: undefined,
    streamed: false,
    aged: [],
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

export const pieceOf = <V>(domain: Domain<V>, place: Place<V>, value: V, { cell, at }: Tile<V>): V =>
  sliceValue(domain, value, place.width, at, at + cell.place.width / 8);

/** What a place holds if this thread has not written it. */
export function contentOf<V>({ domain, state }: Run<V>, place: Place<V>): V {
  if (place.sharing === 'private') return domain.constant(0n, place.width);
  if (place.sharing === 'constant') return domain.content(domain.constant(0n, 64), place);
  return domain.content(state.versions.get(place.space) ?? state.version, place);
}

/** What one program sees in a cell. */
export const valueIn = <V>(run: Run<V>, cell: Cell<V>, role: Role): V => cell[role] ?? contentOf(run, cell.place);

/** The cells in which a program has a value of its own, cut to a place. */
export function tilesOf<V>({ domain, state }: Run<V>, role: Role, place: Place<V>): Tile<V>[] {
  const own = state.cells.filter((cell) => cell[role] !== undefined);
  return tile(domain, own, place).tiles;
}

export function readCells<V>(run: Run<V>, role: Role, place: Place<V>, tiles = tilesOf(run, role, place)): V {
  const parts = tiles.map(({ cell, at }) => ({
    value: valueIn(run, cell, role),
    from: at,
    to: at + cell.place.width / 8,
  }));
  return joinValues(run.domain, place.width, parts);
}

/** Whether the access at which a program stands has an address that no loop changes. */
export function isFixed<V>({ pair, state }: Run<V>, role: Role): boolean {
  const step = pair[role].step(state[role].position);
  if (!('location' in step)) return false;
  return ![step.location.object, step.location.address].some((part) => mentionsAny(part, pair[role].varying));
}
