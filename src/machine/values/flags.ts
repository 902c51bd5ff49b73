import { isNegative, isZero, negate } from './derived.js';
import { bits, extend, invert, operate, relate } from './simplify.js';
import { isLiteral, literal, unmodelled, type Value } from './value.js';

/**
 * The conditions that a jump can test, named after what they mean for a subtraction. Each is kept as a value of its
 * own, so that a comparison and a jump become one comparison and not a formula over flag bits.
 */
export const CONDITIONS = ['eq', 'ult', 'ule', 'slt', 'sle', 'negative', 'overflow', 'parity'] as const;

export type Condition = (typeof CONDITIONS)[number];

/** Most flags are never read, so each is worked out on demand. */
export type Flags = Readonly<Record<Condition, () => Value>>;

/** A condition code: the condition, and whether it is negated. */
export type ConditionCode = readonly [Condition, boolean];

/** From each condition, with the codes that test it and the codes that test its opposite. */
export const conditionCodes = (
  spellings: readonly (readonly [Condition, string, string])[],
): ReadonlyMap<string, ConditionCode> =>
  new Map(
    spellings.flatMap(([condition, ...sides]) =>
      sides.flatMap((codes, side) => codes.split(' ').map((code) => [code, [condition, side === 1]] as const)),
    ),
  );

type Bits = Pick<Flags, 'eq' | 'ult' | 'negative' | 'overflow' | 'parity'>;

export const eachFlag = (flag: (condition: Condition) => Value): Flags =>
  Object.fromEntries(CONDITIONS.map((condition) => [condition, () => flag(condition)])) as Flags;

export function flagsFromBits(flags: Bits): Flags {
  const slt = () => operate('xor', flags.negative(), flags.overflow());
  return {
    ...flags,
    slt,
    ule: () => operate('or', flags.ult(), flags.eq()),
    sle: () => operate('or', slt(), flags.eq()),
  };
}

function evenParity(result: Value): Value {
  let parity = literal(1, 1);
  for (let bit = 0; bit < 8; bit++) parity = operate('xor', parity, bits(result, bit, 1));
  return parity;
}

export function resultFlags(result: Value, ult: () => Value, overflow: () => Value): Flags {
  const [eq, negative] = [() => isZero(result), () => isNegative(result)];
  return flagsFromBits({ eq, negative, ult, overflow, parity: () => evenParity(result) });
}

export function subtractionFlags(a: Value, b: Value): Flags {
  const result = operate('sub', a, b);
  const slt = () => relate('slt', a, b);
  return {
    eq: () => relate('eq', a, b),
    ult: () => relate('ult', a, b),
    ule: () => invert(relate('ult', b, a)),
    slt,
    sle: () => invert(relate('slt', b, a)),
    negative: () => isNegative(result),
    overflow: () => operate('xor', slt(), isNegative(result)),
    parity: () => evenParity(result),
  };
}

/** `flags` with another carry. */
export const withCarry = (flags: Flags, ult: () => Value): Flags => ({
  ...flags,
  ult,
  ule: () => operate('or', ult(), flags.eq()),
});

/** The flags of `a + b`. On x86-64 a carry sets `ult`; on AArch64 its absence does. */
export function additionFlags(a: Value, b: Value, carryIsBelow: boolean): Flags {
  const result = operate('add', a, b);
  const carry = () => relate('ult', result, a);
  if (b.op === 'const' && !isLiteral(b, 0) && !isLiteral(b, 1n << BigInt(b.width - 1))) {
    const flags = subtractionFlags(a, negate(b));
    return carryIsBelow ? withCarry(flags, () => invert(flags.ult())) : flags;
  }
  const overflow = () => operate('xor', relate('slt', result, a), isNegative(b));
  return resultFlags(result, carryIsBelow ? carry : () => invert(carry()), overflow);
}

/** The flags of a bitwise operation, which are those of comparing its result with zero. */
export function logicFlags(result: Value, carryIsBelow: boolean): Flags {
  const flags = subtractionFlags(result, literal(0, result.width));
  return withCarry(flags, () => literal(carryIsBelow ? 0 : 1, 1));
}

/** `a + b + carry` or `a - b - carry`, with whether it carried or borrowed, and whether it overflowed. */
export function withCarryIn(op: 'add' | 'sub', a: Value, b: Value, carry: Value) {
  const compute = (width: number, signed: boolean) =>
    operate(op, operate(op, extend(a, width, signed), extend(b, width, signed)), extend(carry, width));
  const result = compute(a.width, false);
  const exceeds = (signed: boolean) =>
    invert(relate('eq', compute(2 * a.width, signed), extend(result, 2 * a.width, signed)));
  return { result, carried: () => exceeds(false), overflow: () => exceeds(true) };
}

export const unmodelledFlags = (name: string, args: readonly Value[]): Flags =>
  eachFlag((condition) => unmodelled(`${name}.${condition}`, 1, args));
