import { isAccessibleAs, isOpenEnded, partsOf, withoutArrays } from './layout.js';
import { gcd } from './origins.js';
import type { Touch } from './touches.js';
import { type CType, isCharacter, lvalueOf, pointedTo } from './types.js';

/** Whether the access is one that C allows to some element of an array of this type, at the place where it lands. */
function fits(touch: Touch, type: CType): boolean {
  const lvalue = lvalueOf(touch.access.location);
  if (!lvalue || isCharacter(lvalue.type)) return true;
  const parts = partsOf(type) ?? [];
  const strides = [type.bits / 8, ...parts.flatMap(({ arrays }) => arrays.map(({ step }) => step))];
  if (!strides.some((stride) => touch.step % stride === 0)) return false;
  return parts.some(({ type: part, offset, arrays, isBitField }) => {
    if (isBitField || !isAccessibleAs(withoutArrays(lvalue.type), part)) return false;
    const stride = arrays.reduce((all, { step }) => gcd(all, step), gcd(touch.step, type.bits / 8));
    return (touch.phase - lvalue.offset - offset) % stride === 0;
  });
}

/**
 * Whether the source accesses memory through this pointer only as characters or as a `may_alias` type. clang gives
 * the members of a union the same tag, so a wide access counts only through a pointer to a scalar.
 */
export function isUntyped(pointer: CType | undefined, touches: readonly Touch[]): boolean {
  const kind = pointedTo(pointer)?.kind ?? 'void';
  if (kind === 'record' || kind === 'array') return false;
  return touches.every(({ access, bytes }) => {
    const type = lvalueOf(access.location)?.type;
    return type !== undefined && isCharacter(type) && (bytes === 1 || kind !== 'void');
  });
}

/**
 * The type of the elements that a base points at. A cast makes a declaration worthless, so this is the declared type
 * or the type of some access, whichever explains all the accesses.
 */
export function pointeeOf(declared: CType | undefined, touches: readonly Touch[]): CType | undefined {
  const accessed = touches.flatMap(({ access }) => lvalueOf(access.location)?.type ?? []);
  const candidates = new Set([...(declared ? [declared] : []), ...accessed].map(withoutArrays));
  return [...candidates].find(
    (type) => !isCharacter(type) && !isOpenEnded(type) && touches.every((touch) => fits(touch, type)),
  );
}
