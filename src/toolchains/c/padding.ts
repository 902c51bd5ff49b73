import { extract, type Program, type Store } from '../../program/index.js';
import { offsetBy, piecesOf, range } from './arithmetic.js';
import { memory } from './builder.js';
import { covers, isOpenEnded, isScalar, partsOf } from './layout.js';
import { mayMeet, startsWithin, type Touch } from './touches.js';
import { replaceAccesses, type Usage } from './usage.js';

/** For each byte of the touch, whether it is padding that the source leaves alone. */
function idlePadding(touch: Touch, usage: Usage): boolean[] {
  const type = usage.typeOf(touch.base);
  if (type?.kind !== 'record' || isOpenEnded(type)) return [];
  const [size, source] = [type.bits / 8, usage.touchesOf(touch.base)];
  const [members = [], starts] = [partsOf(type)?.filter(isScalar), startsWithin(touch, size)];
  // A sync has to keep its width.
  if (starts.length === 0 || source.some((other) => other.access.order !== 'plain' && mayMeet(touch, other))) return [];
  return range(touch.bytes).map(
    (byte) =>
      starts.every((start) => !members.some((member) => covers(member, (start + byte) % size))) &&
      !source.some((other) => mayMeet({ ...touch, phase: touch.phase + byte, bytes: 1 }, other)),
  );
}

function storesAround(store: Store, padding: readonly boolean[]): Store[] {
  const starts = range(padding.length).filter((byte) => !padding[byte] && padding[byte - 1] !== false);
  return starts.flatMap((start) =>
    piecesOf([...padding, true].indexOf(true, start) - start).map(({ offset, width }) => ({
      ...store,
      location: memory(offsetBy(store.location.address, start + offset), width),
      value: extract(store.value, 8 * (start + offset), width),
    })),
  );
}

/**
 * A store to a member leaves the padding of its struct unspecified (C17 6.2.6.1), so a compiled store may take some
 * along. Those bytes are cut off, and the members that it writes are checked as usual.
 */
export const withoutPadding = (subject: Program, usage: Usage): Program =>
  replaceAccesses(subject, (touch) => {
    const { access } = touch;
    if (access.op !== 'store' || (access.order !== 'plain' && !subject.machine)) return [access];
    const padding = idlePadding(touch, usage);
    return padding.includes(true) && padding.includes(false) ? storesAround(access, padding) : [access];
  });
