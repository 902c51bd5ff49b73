import type { Arch } from '../program/index.js';
import { MAX_ASSEMBLY_LENGTH, MAX_DATA_BYTES } from './limits.js';
import { type DataObject, parseListing, parseSum } from './source/index.js';

/** The initial content of one object. */
export interface Initialiser {
  readonly bytes: Uint8Array;
  readonly readOnly: boolean;
  /** Other files can name it. */
  readonly global: boolean;
  /** The addresses within it. Their bytes are zero. */
  readonly pointers: readonly { readonly offset: number; readonly symbol: string; readonly addend: bigint }[];
}

function initialiserOf({ section, offset, size }: DataObject, global: boolean): Initialiser | undefined {
  if (size < 0 || size > MAX_DATA_BYTES) return undefined;
  const bytes = new Uint8Array(size);
  const pointers: Initialiser['pointers'][number][] = [];
  for (let at = 0; at < size && section.bytes.size + section.references.size > 0; at++) {
    bytes[at] = section.bytes.get(offset + at) ?? 0;
    const reference = section.references.get(offset + at);
    if (!reference) continue;
    const sum = parseSum(reference.text);
    if (reference.size !== 8 || sum?.symbol === undefined || sum.minus !== undefined) return undefined;
    pointers.push({ offset: at, symbol: sum.symbol, addend: sum.offset });
  }
  return { bytes, readOnly: section.readOnly, global, pointers };
}

/** The objects that the file defines, but for those past the limits and those that hold distances between labels. */
export function readData(arch: Arch, text: string): Map<string, Initialiser> {
  if (text.length > MAX_ASSEMBLY_LENGTH) return new Map();
  const { objects, globals } = parseListing(arch, text).data;
  return new Map(
    [...objects].flatMap(([name, object]) => {
      const initialiser = initialiserOf(object, globals.has(name));
      return initialiser ? [[name, initialiser]] : [];
    }),
  );
}
