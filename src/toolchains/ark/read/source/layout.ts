import { bytesInHeap, isPrimitive } from '../ir/values.js';
import { ancestry, isMethod, memberOf, ownerOf, type Source, type SourceField } from './source.js';

export const OBJECT_HEADER_BYTES = 8;
export const ARRAY_HEADER_BYTES = 16;
export const LENGTH_OFFSET = 8;
const METHOD_ENTRY_BYTES = 8;
/** Constructors have entries in a class's table of methods too, and every class has this one. */
const INHERITED_BY_ALL = '.ctor ';
const SIZES = [8, 4, 2, 1];

type Named = readonly [string, SourceField];

const alignUp = (offset: number, size: number) => Math.ceil(offset / size) * size;

/**
 * ARK's rule: references first, the volatile ones ahead, and then the rest by falling size. Smaller fields fill each
 * gap that alignment leaves, and the first gap from its end. Gives the end of the last field.
 */
function place(fields: readonly Named[], start: number, offsets: Map<string, number>): number {
  const references = fields.filter(([, { type }]) => !isPrimitive(type));
  const groups = [
    references.toSorted(([, a], [, b]) => Number(b.isVolatile) - Number(a.isVolatile)),
    ...SIZES.map((size) => fields.filter(([, { type }]) => isPrimitive(type) && bytesInHeap(type) === size)),
  ];
  let end = start;
  let isFirst = true;
  for (const [index, group] of groups.entries()) {
    const size = group[0] && bytesInHeap(group[0][1].type);
    if (size === undefined) continue;
    let [low, high] = [end, alignUp(end, size)];
    end = high;
    for (const smaller of groups.slice(index + 1)) {
      for (let next = smaller[0]; next && bytesInHeap(next[1].type) <= high - low; next = smaller[0]) {
        const bytes = bytesInHeap(next[1].type);
        offsets.set(next[0], isFirst ? high - bytes : low);
        if (isFirst) high -= bytes;
        else low += bytes;
        smaller.shift();
      }
    }
    for (const [name] of group) {
      offsets.set(name, end);
      end += size;
    }
    isFirst = false;
  }
  return end;
}

/** Where each field lies in its object, and each static in its class. A dump does not say. */
export class Layout {
  private readonly offsets = new Map<string, number>();
  private readonly placed = new Set<string>();

  /** `staticsStart` is where the statics of a class without methods begin, which differs between builds. */
  constructor(
    private readonly source: Source,
    private readonly staticsStart: number,
  ) {}

  private placeRecord(record: string): void {
    const { source } = this;
    const chain = ancestry(source, record).filter((name) => name !== 'panda.Object');
    const keys = chain.flatMap((name) => [...(source.records.get(name)?.attributes.keys() ?? ['external'])]);
    if (keys.some((key) => key === 'external' || memberOf(key) === 'implements')) return;
    const own = (name: string, isStatic: boolean) =>
      [...source.fields].filter(([, field]) => field.record === name && field.isStatic === isStatic);
    chain.reduceRight((start, name) => place(own(name, false), start, this.offsets), OBJECT_HEADER_BYTES);
    const methods = source.functions
      .filter((each) => chain.includes(ownerOf(each.name)) && isMethod(each))
      .map(
        ({ name, parameters, attributes }) =>
          `${attributes.has('ctor') ? '.ctor' : memberOf(name)} ${parameters.slice(1)}`,
      )
      .filter((method) => method !== INHERITED_BY_ALL);
    place(own(record, true), this.staticsStart + METHOD_ENTRY_BYTES * new Set(methods).size, this.offsets);
  }

  /** Undefined where that depends on a record of another file. */
  offsetOf(field: string): number | undefined {
    const record = ownerOf(field);
    if (!this.placed.has(record)) this.placeRecord(record);
    this.placed.add(record);
    return this.offsets.get(field);
  }
}
