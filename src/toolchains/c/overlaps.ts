import type { Overlap } from '../../program/index.js';
import { hasVolatile, type Part, partsOf, withoutArrays } from './layout.js';
import type { Touch } from './touches.js';
import { type CType, typeKey } from './types.js';

/** A global, or the memory that a kind of pointer leads to. */
export interface Region {
  readonly name: string;
  /** For a pointer: that of its elements. Absent if C lets its accesses reach objects of any type. */
  readonly type: CType | undefined;
  /** Set for a global, in bytes. */
  readonly size?: number | undefined;
  readonly touches: readonly Touch[];
}

type Starts = Pick<Overlap, 'first' | 'step' | 'count' | 'period'>;

const WIDEST_ALIGNMENT = 16;

/** What an untyped pointer has to be a multiple of. */
const alignmentOf = ({ touches }: Region) =>
  touches.reduce((most, { bytes }) => Math.max(most, Math.min(bytes & -bytes, WIDEST_ALIGNMENT)), 1);

/** How many elements of `size` bytes the source may access before and from the pointer, leaving aside its indices. */
function extentOf({ touches }: Region, size: number) {
  const fixed = touches.filter(({ step }) => step === 0);
  return {
    before: fixed.reduce((most, { phase }) => Math.max(most, Math.ceil(-phase / size)), 0),
    after: fixed.reduce((most, { phase, bytes }) => Math.max(most, Math.ceil((phase + bytes) / size)), 1),
    isIndexed: touches.some(({ step }) => step !== 0 && step % size === 0),
  };
}

/** The elements of an array at which the pointer has room for all its accesses. */
function withinArray(inner: Region, offset: number, step: number, length: number, period: number): Starts[] {
  const { before, after } = extentOf(inner, step);
  const count = length - before - after + 1;
  return count > 0 ? [{ first: offset + before * step, step, count, period }] : [];
}

function startsAt(part: Part, inner: Region, outer: Region, whole: number): Starts[] {
  const { offset, size, arrays, isElement } = part;
  const innermost = arrays.at(-1);
  if (outer.type && part.type === withoutArrays(outer.type))
    return outer.size === undefined
      ? [{ first: 0, step: size, count: 1, period: size }]
      : withinArray(inner, 0, size, Math.floor(outer.size / size), outer.size);
  // Nothing would notice an index that leaves the member for its neighbour.
  if (extentOf(inner, size).isIndexed) return [];
  if (isElement && innermost) return withinArray(inner, offset, size, innermost.count, whole);
  const alone = withinArray(inner, offset, size, 1, whole);
  return innermost ? alone.map((starts) => ({ ...starts, ...innermost })) : alone;
}

function startsOf(inner: Region, outer: Region): Starts[] {
  const isPlain = inner.touches.some(({ access }) => access.order === 'plain');
  if (!inner.type) {
    const step = alignmentOf(inner);
    if (isPlain && hasVolatile(outer.type)) return [];
    if (outer.size !== undefined) return withinArray(inner, 0, step, Math.floor(outer.size / step), outer.size);
    return outer.type || step <= alignmentOf(outer) ? [{ first: 0, step, count: 1, period: step }] : [];
  }
  const [key, element] = [typeKey(inner.type), outer.type && withoutArrays(outer.type)];
  if (!element) return [];
  return (partsOf(element) ?? [])
    .filter(
      (part) => !part.isBitField && !((part.volatile || outer.type?.volatile) && isPlain) && typeKey(part.type) === key,
    )
    .flatMap((part) => startsAt(part, inner, outer, element.bits / 8));
}

/** Only a write, or two syncs, can tell whether two regions are one. */
function isIdle(...regions: readonly Region[]): boolean {
  const writes = regions.some(({ touches }) => touches.some(({ access }) => access.op !== 'load'));
  return !writes && !regions.every(({ touches }) => touches.some(({ access }) => access.order !== 'plain'));
}

/** Every way in which C lets `inner`, which is not a global, point into `outer`. */
export const overlapsOf = (inner: Region, outer: Region): Overlap[] =>
  startsOf(inner, outer).map((starts) => ({
    inner: inner.name,
    outer: outer.name,
    ...starts,
    ...(outer.size !== undefined && { size: outer.size }),
    ...(isIdle(inner, outer) && { idle: true }),
  }));
