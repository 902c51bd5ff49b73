import { type CType, type DebugNode, lookUp, memoised, typeReader } from '../c/index.js';

interface Entry {
  readonly tag: string;
  readonly depth: number;
  readonly attributes: Map<string, string>;
  readonly children: Entry[];
}

export interface Declared {
  readonly type: () => CType;
  readonly external: boolean;
  /** Only declared here. */
  readonly declaration: boolean;
  readonly isConst: boolean;
}

/** What a GIMPLE dump leaves out: the layout of types, and the types of globals. */
export interface DebugInfo {
  /** Structs, unions, enums and typedefs. Scopes are not told apart, and the name of an untagged type is empty. */
  readonly typesNamed: (name: string, isRecord: boolean) => readonly CType[];
  readonly variables: ReadonlyMap<string, Declared>;
  /** `type` is that of the result. */
  readonly functions: ReadonlyMap<string, Declared>;
  /** The flags that reached the compiler, also through a wrapper. */
  readonly flags: readonly string[];
}

const ENCODINGS: Readonly<Record<string, DebugNode['encoding']>> = {
  2: 'boolean',
  4: 'float',
  5: 'signed',
  6: 'signed',
  7: 'unsigned',
  8: 'unsigned',
};
const RECORD_TAGS = ['structure_type', 'union_type'];
const TRANSPARENT_TAGS = ['typedef', 'array_type', 'volatile_type', 'atomic_type', 'restrict_type'];

function parseEntries(text: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const open: Entry[] = [];
  for (const line of text.split('\n')) {
    const content = line.trimStart();
    const [, tag, id] = /^DIE +\d+: DW_TAG_(\w+) \((\w+)\)/.exec(content) ?? [];
    if (tag && id) {
      const entry: Entry = { tag, depth: line.length - content.length, attributes: new Map(), children: [] };
      while ((open.at(-1)?.depth ?? -1) >= entry.depth) open.pop();
      open.at(-1)?.children.push(entry);
      open.push(entry);
      entries.set(id, entry);
    }
    const [, key, value] = /^DW_AT_(\w+): (.*)/.exec(content) ?? [];
    if (key && value)
      open.at(-1)?.attributes.set(key, /^"(.*)"$|^die -> \d+ \((\w+)\)/.exec(value)?.slice(1).join('') ?? value);
  }
  return entries;
}

/** Reads the output of `-fdump-earlydebug`, which describes the source before any optimisation. */
export function readDebugInfo(text: string, zeroWidthFields: boolean): DebugInfo {
  const entries = parseEntries(text);
  const typeEntry = (entry: Entry | undefined) => entries.get(entry?.attributes.get('type') ?? '');
  const nodeOf = memoised((entry: Entry | undefined): DebugNode | undefined => {
    if (!entry) return undefined;
    const number = (key: string) =>
      /^\d+$/.test(entry.attributes.get(key) ?? '') ? Number(entry.attributes.get(key)) : undefined;
    const [bytes, last] = [number('byte_size'), number('upper_bound')];
    return {
      tag: entry.tag,
      name: entry.attributes.get('name'),
      bits: bytes === undefined ? undefined : 8 * bytes,
      encoding: lookUp(ENCODINGS, entry.attributes.get('encoding') ?? '') ?? 'other',
      offset: number('data_bit_offset') ?? 8 * (number('data_member_location') ?? 0),
      fieldBits: number('bit_size'),
      count: number('count') ?? (last === undefined ? undefined : last + 1),
      isVector: entry.attributes.has('GNU_vector'),
      type: () => nodeOf(typeEntry(entry)),
      children: () => entry.children.flatMap((child) => nodeOf(child) ?? []),
    };
  });
  const typeOf = typeReader(zeroWidthFields);

  function isConst(entry: Entry): boolean {
    const seen = new Set<Entry>();
    let type = typeEntry(entry);
    for (; type && TRANSPARENT_TAGS.includes(type.tag) && !seen.has(type); type = typeEntry(type)) seen.add(type);
    return type?.tag === 'const_type';
  }

  const named = new Map<string, Entry[]>();
  const [variables, functions] = [new Map<string, Declared>(), new Map<string, Declared>()];
  const atFileScope = new Set([...entries.values()][0]?.children);
  for (const entry of entries.values()) {
    // A definition after a declaration holds only what has changed.
    const earlier = entries.get(entry.attributes.get('specification') ?? '');
    const attributes = new Map([...(earlier?.attributes ?? []), ...entry.attributes]);
    const name = attributes.get('linkage_name') ?? attributes.get('name') ?? '';
    if ([...RECORD_TAGS, 'typedef', 'enumeration_type'].includes(entry.tag))
      named.set(name, [...(named.get(name) ?? []), entry]);
    const table = lookUp({ variable: variables, subprogram: functions }, entry.tag);
    const declaration = entry.attributes.has('declaration');
    if (!table || !(atFileScope.has(entry) || attributes.has('external')) || (declaration && table.has(name))) continue;
    const whole = { ...entry, attributes };
    table.set(name, {
      type: () => typeOf(nodeOf(typeEntry(whole))),
      external: attributes.has('external'),
      declaration,
      isConst: isConst(whole),
    });
  }
  const typesNamed = (name: string, isRecord: boolean) =>
    (named.get(name) ?? [])
      .map((entry) => typeOf(nodeOf(entry)))
      .filter((type) => (type.kind === 'record') === isRecord);
  const flags = [...entries.values()][0]?.attributes.get('producer')?.split(' ') ?? [];
  return { typesNamed, variables, functions, flags };
}
