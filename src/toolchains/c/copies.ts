import { binary, compare, constant, type Expr, ite, resize } from '../../program/index.js';
import { joinBits, offsetBy, piecesOf, range, withConstant } from './arithmetic.js';
import { type Builder, memory } from './builder.js';

/** Longer copies, and those of unknown length, are loops. */
const MAX_UNROLLED_BYTES = 512;

/** The widest unit, in bytes, that a length is sure to be a multiple of. */
const unitOf = (size: Expr): number => (size.op === 'const' && size.value % 8n === 0n ? 8 : 1);

function forEachUnit(builder: Builder, size: Expr, body: (offset: Expr, width: number) => void): void {
  const offset = builder.fresh(64);
  builder.assign(offset, constant(0, 64));
  builder.repeatWhile(compare('ult', offset, size), () => {
    body(offset, 8 * unitOf(size));
    builder.assign(offset, withConstant('add', offset, unitOf(size)));
  });
}

const isShort = (size: Expr): size is Extract<Expr, { op: 'const' }> =>
  size.op === 'const' && size.value <= MAX_UNROLLED_BYTES;

/** `memcpy`, or `memmove` if the two ranges may overlap. */
export function copyBytes(builder: Builder, to: Expr, from: Expr, size: Expr, mayOverlap: boolean): void {
  // Compilers copy a struct onto itself with `memcpy`.
  const isApart = binary(
    'and',
    compare('uge', binary('sub', to, from), size),
    compare('uge', binary('sub', from, to), size),
  );
  if (!mayOverlap) builder.assume(binary('or', compare('eq', to, from), isApart));
  if (isShort(size)) {
    const pieces = piecesOf(Number(size.value));
    const read = pieces.map(({ offset, width }) => ({
      offset,
      value: builder.load(memory(offsetBy(from, offset), width)),
    }));
    for (const { offset, value } of read) builder.store(memory(offsetBy(to, offset), value.width), value);
    return;
  }
  forEachUnit(builder, size, (done, width) => {
    const fromEnd = withConstant('sub', binary('sub', size, done), width / 8);
    const offset = mayOverlap ? builder.hold(ite(compare('ult', from, to), fromEnd, done)) : done;
    builder.store(memory(binary('add', to, offset), width), builder.load(memory(binary('add', from, offset), width)));
  });
}

/** `memset`. */
export function fillBytes(builder: Builder, to: Expr, byte: Expr, size: Expr): void {
  const fill = (address: Expr, width: number) =>
    builder.store(memory(address, width), joinBits(range(width / 8).map(() => resize(byte, 8))));
  if (isShort(size)) for (const { offset, width } of piecesOf(Number(size.value))) fill(offsetBy(to, offset), width);
  else forEachUnit(builder, size, (offset, width) => fill(binary('add', to, offset), width));
}
