/** Characters in one dump of one test. */
export const MAX_DUMP_SIZE = 64 * 1024 * 1024;
/** Characters in one instruction or declaration. */
export const MAX_LINE_LENGTH = 256 * 1024;
/** Depth of types and expressions. */
export const MAX_NESTING = 64;
/** Blocks in one function. */
export const MAX_BLOCKS = 20_000;
/** Statements in one function, once vectors and copies are spelt out. */
export const MAX_STATEMENTS = 200_000;
/** Scalars in one vector or aggregate value. */
export const MAX_LANES = 256;
/** Bytes in a constant object whose content is read. */
export const MAX_CONSTANT_SIZE = 4096;
/** Bits in one value. */
export const MAX_WIDTH = 128;

/** Something that is not understood. It becomes an `unknown` statement, and so an inconclusive verdict. */
export class Unsupported extends Error {}

/** The width of a value, if programs can hold one that wide. */
export function checkedWidth(bits: number): number {
  if (Number.isInteger(bits) && bits >= 1 && bits <= MAX_WIDTH) return bits;
  throw new Unsupported(`a value of ${bits} bits`);
}

export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Unsupported(what);
  return value;
}

/** The result of `read`, or why it was not understood. Mismatched widths are a `RangeError`. */
export function attempt<T>(read: () => T): T | Unsupported {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unsupported) return error;
    if (error instanceof RangeError) return new Unsupported(error.message);
    throw error;
  }
}

/** The result of `read`, if it was understood. */
export function ifUnderstood<T>(read: () => T): T | undefined {
  const result = attempt(read);
  return result instanceof Unsupported ? undefined : result;
}

/** `make` runs at most once, on first use. */
export function lazy<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** `make` runs at most once for each key. */
export function memoised<K, T>(make: (key: K) => T): (key: K) => T {
  const made = new Map<K, () => T>();
  return (key) => {
    const entry = made.get(key) ?? lazy(() => make(key));
    made.set(key, entry);
    return entry();
  };
}
