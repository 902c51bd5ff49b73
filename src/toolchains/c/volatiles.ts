import type { Program } from '../../program/index.js';
import { parameterOf } from './addresses.js';
import { range } from './arithmetic.js';
import { covers, isOpenEnded, isScalar, partsOf } from './layout.js';
import { mayMeet, startsWithin, type Touch } from './touches.js';
import type { CType } from './types.js';
import { replaceAccesses, type Usage } from './usage.js';

function isDeclaredVolatile(touch: Touch, type: CType): boolean {
  const members = partsOf(type)?.filter((part) => isScalar(part) && part.volatile) ?? [];
  if (members.length === 0) return false;
  const size = type.bits / 8;
  const starts = isOpenEnded(type) ? [touch.phase].filter(() => touch.step === 0) : startsWithin(touch, size);
  const reaches = (start: number) =>
    range(touch.bytes).some((byte) => members.some((member) => covers(member, start + byte)));
  return starts.length > 0 && starts.every(reaches);
}

/**
 * Machine code does not say which accesses are volatile. This marks those that cannot be anything else.
 * `isOnlyVolatile` speaks for an object of another file, whose declaration clang does not describe.
 */
export const markVolatiles = (machine: Program, usage: Usage, isOnlyVolatile: (symbol: string) => boolean): Program =>
  replaceAccesses(machine, (touch) => {
    const { access, base } = touch;
    const source = usage.touchesOf(base).filter((other) => mayMeet(touch, other));
    if (access.op === 'update' || source.some((other) => other.access.order !== 'volatile')) return [access];
    const type = usage.typeOf(base);
    const isVolatile =
      (type && isDeclaredVolatile(touch, type)) ||
      (parameterOf(base) === undefined ? isOnlyVolatile(base) : source.length > 0);
    return [isVolatile ? { ...access, declaredVolatile: true } : access];
  });
