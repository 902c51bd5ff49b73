import { constant, type Expr, extract, type Order, resize } from '../../program/index.js';
import {
  type Builder,
  type CType,
  checkedWidth,
  insertBits,
  integer,
  isSigned,
  type Lvalue,
  MAX_CONSTANT_SIZE,
  MAX_LANES,
  type Member,
  memory,
  offsetBy,
  piecesOf,
  range,
  repack,
  required,
  sliceLanes,
  truthValue,
  Unsupported,
  withLvalue,
} from '../c/index.js';

/** A scalar, the lanes of a vector or complex number, or a struct in pieces. */
export interface Value {
  readonly type: CType;
  readonly lanes: readonly Expr[];
  /** A floating-point constant, which the dump prints without its type. */
  readonly real?: number;
}

/** Something in memory. Its type is absent for the tables that GCC makes itself. */
export interface Place {
  readonly address: Expr;
  readonly type: CType | undefined;
  /** Set where a pointer was followed. Its offset counts each index that is not a constant as zero. */
  readonly lvalue?: Lvalue | undefined;
  /** A bit-field, with the bits that an access to it covers, all counted from `address`. */
  readonly field?: NonNullable<Member['field']> & { readonly offset: number };
}

export const elementOf = (type: CType): CType => (type.kind === 'vector' ? type.element : type);

export const widthOf = (type: CType): number => checkedWidth(type.kind === 'int' ? type.precision : type.bits);

export const isAggregate = (type: CType): boolean => type.kind === 'record' || type.kind === 'array';

export function widthsOf(type: CType): number[] {
  if (type.kind === 'vector') return range(type.count).map(() => widthOf(type.element));
  if (!isAggregate(type)) return [widthOf(type)];
  if (type.bits === 0 || type.bits > 64 * MAX_LANES) throw new Unsupported('an aggregate of this size');
  return piecesOf(type.bits / 8).map((piece) => piece.width);
}

export const scalar = (type: CType, value: Expr): Value => ({ type, lanes: [value] });

export const laneOf = (value: Value, index = 0): Expr =>
  required(value.lanes[value.lanes.length === 1 ? 0 : index], 'a value that has too few lanes');

function realBits(real: number, width: number): Expr {
  const view = new DataView(new ArrayBuffer(8));
  if (width === 32) view.setFloat32(4, real);
  else if (width === 64) view.setFloat64(0, real);
  else throw new Unsupported(`a floating-point constant of ${width} bits`);
  return constant(view.getBigUint64(0), width);
}

/** A lane of `value` as a scalar of `type`, extended as its own type says. */
export function laneAs(value: Value, type: CType, index = 0): Expr {
  if (value.real !== undefined) return realBits(value.real, type.bits);
  return resize(laneOf(value, index), widthOf(type), isSigned(elementOf(value.type)));
}

export function convertLanes(value: Value, type: CType): readonly Expr[] {
  if (isAggregate(type)) return repack(value.lanes, widthsOf(type));
  return widthsOf(type).map((_, index) => laneAs(value, elementOf(type), index));
}

/** The place that starts `bytes` into another. */
export const placeWithin = ({ address, lvalue }: Place, bytes: number, type: CType | undefined): Place => ({
  address: offsetBy(address, bytes),
  type,
  lvalue: lvalue && { ...lvalue, offset: lvalue.offset + bytes },
});

function cellAt(place: Place, bytes: number, width: number, pointer = false) {
  const { address, lvalue } = placeWithin(place, bytes, undefined);
  return withLvalue(memory(address, width, pointer), lvalue);
}

function fieldCells(place: Place, { start, end }: NonNullable<Place['field']>, order: Order) {
  if (order !== 'plain') throw new Unsupported('a volatile bit-field, whose width of access only the back end chooses');
  if (end - start > 8 * MAX_CONSTANT_SIZE) throw new Unsupported('a run of bit-fields of this size');
  return piecesOf((end - start) / 8).map(({ offset, width }) => cellAt(place, start / 8 + offset, width));
}

/** The pieces of memory that a value of this type lies in. A volatile access is not taken apart. */
function cellsOf(place: Place, type: CType, order: Order) {
  if (order !== 'plain' && isAggregate(type))
    throw new Unsupported('a volatile aggregate, whose accesses C leaves open');
  const widths =
    isAggregate(type) || (type.kind === 'vector' && order === 'plain') ? widthsOf(type) : [checkedWidth(type.bits)];
  let end = 0;
  return widths.map((width) => {
    if (width % 8 !== 0) throw new Unsupported('an access to a part of a byte');
    end += width / 8;
    return cellAt(place, end - width / 8, width, elementOf(type).kind === 'pointer');
  });
}

export function readPlace(builder: Builder, place: Place, type: CType, order: Order): Value {
  const { field } = place;
  if (field) {
    const cells = fieldCells(place, field, order).map((cell) => builder.load(cell));
    const bits = sliceLanes(cells, field.offset - field.start, field.bits);
    return scalar(type.kind === 'int' ? integer(field.bits, type.signed) : type, bits);
  }
  const cells = cellsOf(place, type, order).map((cell) => builder.load(cell, order));
  const [cell] = cells;
  if (cell && type.kind === 'int' && type.precision === 1) return scalar(type, truthValue(builder, cell));
  return { type, lanes: repack(cells, widthsOf(type)) };
}

/** A write to a bit-field rewrites its whole memory location, which is all that the compiler may touch for it. */
export function writePlace(builder: Builder, place: Place, value: Value, order: Order): void {
  const { field, type = value.type } = place;
  if (field) {
    const bits = builder.hold(resize(laneOf(value), field.bits, isSigned(value.type)));
    let start = field.start;
    for (const cell of fieldCells(place, field, order)) {
      const [from, to] = [Math.max(start, field.offset), Math.min(start + cell.width, field.offset + field.bits)];
      const old = builder.load(cell);
      builder.store(
        cell,
        from < to ? insertBits(old, extract(bits, from - field.offset, to - from), from - start) : old,
      );
      start += cell.width;
    }
    return;
  }
  const cells = cellsOf(place, type, order);
  const lanes = convertLanes(value, type).map((lane) =>
    type.kind === 'int' ? resize(lane, type.bits, type.signed) : lane,
  );
  const parts = repack(
    lanes,
    cells.map((cell) => cell.width),
  );
  for (const [index, cell] of cells.entries()) builder.store(cell, required(parts[index], 'a missing part'), order);
}
