const FIRST = 11;
const STRIDE = 3;
/** The constants stay below 128, so each fits every type and every immediate operand. */
const RANGE = 116;

/** The values of `k`: each store gets its own, so a lost or misplaced store shows. */
export function distinctConstants(): () => number {
  let used = 0;
  return () => FIRST + ((STRIDE * used++) % RANGE);
}

/** A 64-bit constant whose halves differ and are not zero, so that a store of one half shows. */
export const wideConstant = (k: number): string => `0x${(((BigInt(k) + 1n) << 32n) | BigInt(k)).toString(16)}`;
