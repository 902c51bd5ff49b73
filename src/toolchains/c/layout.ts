import { type CType, type Member, typeKey } from './types.js';

/** A type with more parts than this is taken as unknown. */
const MAX_PARTS = 2000;

/** An object itself, or a member or element at any depth. All is in bytes. */
export interface Part {
  /** Never an array: its elements stand for it. */
  readonly type: CType;
  /** With every index at zero. */
  readonly offset: number;
  readonly size: number;
  /** The arrays that it lies in, outermost first. One of unknown length has a count of zero. */
  readonly arrays: readonly { readonly step: number; readonly count: number }[];
  /** It is an element of the last of them, and no member of one. */
  readonly isElement: boolean;
  readonly isBitField: boolean;
  readonly volatile: boolean;
}

export const withoutArrays = (type: CType): CType => (type.kind === 'array' ? withoutArrays(type.element) : type);

const hasVolatileLevel = (type: CType): boolean =>
  type.volatile === true || (type.kind === 'array' && hasVolatileLevel(type.element));

function collect(whole: CType): Part[] | undefined {
  const parts: Part[] = [];
  function visit({ type: declared, offset, field }: Omit<Member, 'name'>, owner: Pick<Part, 'arrays' | 'volatile'>) {
    const type = withoutArrays(declared);
    const isElement = type !== declared;
    const array = { step: type.bits / 8, count: type.bits && declared.bits / type.bits };
    const start = Math.floor(offset / 8);
    const part = {
      type,
      offset: start,
      size: Math.ceil((offset + (field?.bits ?? type.bits)) / 8) - start,
      arrays: isElement ? [...owner.arrays, array] : owner.arrays,
      isElement,
      isBitField: field !== undefined,
      volatile: owner.volatile || hasVolatileLevel(declared),
    };
    if (parts.push(part) > MAX_PARTS || type.kind !== 'record') return;
    for (const member of type.members) visit({ ...member, offset: offset + member.offset }, part);
  }
  visit({ type: whole, offset: 0 }, { arrays: [], volatile: false });
  return parts.length > MAX_PARTS || parts.some(({ size }) => size === 0) ? undefined : parts;
}

const known = new WeakMap<CType, Part[] | undefined>();

/** The first is the whole. Undefined if the size of some part is not known. */
export function partsOf(type: CType): readonly Part[] | undefined {
  if (!known.has(type)) known.set(type, collect(type));
  return known.get(type);
}

export function covers({ offset, size, arrays }: Part, byte: number): boolean {
  let rest = byte - offset;
  for (const { step, count } of arrays) {
    if (rest < 0 || (count > 0 && rest >= step * count)) return false;
    rest %= step;
  }
  return rest >= 0 && rest < size;
}

export const isScalar = ({ type }: Part): boolean => type.kind !== 'record';

export const hasVolatile = (type: CType | undefined): boolean =>
  (type && partsOf(type)?.some((part) => part.volatile)) === true;

/** It ends in a flexible array member, so what lies past its size is no second one. */
export const isOpenEnded = (type: CType): boolean =>
  partsOf(withoutArrays(type))?.some(({ arrays }) => arrays.some(({ count }) => count === 0)) ?? true;

/** clang's tags do not say what a pointer points to, nor which untagged struct is meant. */
export function isAccessibleAs(lvalue: CType, type: CType): boolean {
  if (lvalue.kind === 'pointer' && lvalue.to().kind === 'void') return type.kind === 'pointer';
  if (lvalue.kind === 'record' && lvalue.bits === 0) return type.kind === 'record' && type.name === lvalue.name;
  return typeKey(lvalue) === typeKey(type);
}
