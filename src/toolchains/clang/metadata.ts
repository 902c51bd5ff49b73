import {
  CHARACTER,
  type CType,
  type DebugNode,
  ifUnderstood,
  integer,
  type Lvalue,
  lookUp,
  memoised,
  pointerTo,
  TEST_FILE,
  typeReader,
  VOID,
} from '../c/index.js';

/** Scopes within scopes, and calls inlined into calls. */
const MAX_CHAIN = 1000;
const FIELD = /(\w{1,40}): ("[^"]*"|[^,)]*)/g;

const ENCODINGS: readonly (readonly [RegExp, DebugNode['encoding']])[] = [
  [/_boolean/, 'boolean'],
  [/_unsigned/, 'unsigned'],
  [/_signed/, 'signed'],
  [/ATE_float/, 'float'],
];

/** By their names in the tags for type-based alias analysis. */
const SCALARS: Readonly<Record<string, CType>> = {
  'omnipotent char': CHARACTER,
  _Bool: integer(1, false),
  short: integer(16, true),
  int: integer(32, true),
  long: integer(64, true),
  'long long': { kind: 'int', bits: 64, precision: 64, signed: true, name: 'long long' },
  __int128: integer(128, true),
  float: { kind: 'float', bits: 32 },
  double: { kind: 'float', bits: 64 },
};
const SOME_POINTER = pointerTo(VOID);

/** The debug information of a module: source lines, and the C types and names that the IR has lost. */
export class Metadata {
  private readonly typeOf = typeReader(false);

  /** `nodes` holds the text after `!7 = `. */
  constructor(private readonly nodes: ReadonlyMap<string, string>) {}

  /** The line of the test for an instruction: its own, or that of the call through which a header's code came. */
  lineOf(instruction: string): number | undefined {
    let location = attachment(instruction);
    for (let depth = 0; location && depth < MAX_CHAIN; depth++) {
      const fields = this.fields(location);
      const file = this.fields(this.fields(fields.get('scope')).get('file')).get('filename');
      if (file?.endsWith(`${TEST_FILE}"`)) return Number(fields.get('line')) || undefined;
      location = fields.get('inlinedAt');
    }
    return undefined;
  }

  /** The type of the global variable that this line defines. */
  typeOfGlobal(definition: string): CType | undefined {
    return this.type(this.fields(this.fields(attachment(definition)).get('var')).get('type'));
  }

  /** The name and type of a parameter, if the node describes one. */
  parameter(id: string): { readonly name: string; readonly type: CType | undefined } | undefined {
    const fields = this.fields(id);
    const name = fields.get('name')?.slice(1, -1);
    return name && fields.has('arg') ? { name, type: this.type(fields.get('type')) } : undefined;
  }

  /** The type through which an instruction accesses memory, if it has a tag. */
  lvalueOf(instruction: string): Lvalue | undefined {
    return this.tagged(/ !tbaa (!\d+)/.exec(instruction)?.[1]);
  }

  private readonly tagged = memoised((id: string | undefined): Lvalue | undefined => {
    const [, outer = '', inner, offset] = /^!\{(!\d+), (!\d+), i64 (\d+)/.exec(this.nodes.get(id ?? '') ?? '') ?? [];
    const name = /^!\{!"([^"]*)"/.exec(this.nodes.get(outer) ?? '')?.[1];
    if (name === undefined) return undefined;
    const scalar = /^(any .*pointer|p\d+ .*)$/.test(name) ? SOME_POINTER : (lookUp(SCALARS, name) ?? VOID);
    return { type: outer === inner ? scalar : this.structNamed(name), offset: Number(offset) };
  });

  /** It has no size if the name does not tell which struct it is. */
  private readonly structNamed = memoised((name: string): CType => {
    const head = `DICompositeType(tag: DW_TAG_structure_type, name: "${name}",`;
    const [first, second] = [...this.nodes].filter(([, text]) => text.includes(head));
    return (second ? undefined : this.type(first?.[0])) ?? { kind: 'record', name, bits: 0, members: [] };
  });

  private type(id: string | undefined): CType | undefined {
    return id === undefined ? undefined : ifUnderstood(() => this.typeOf(this.node(id)));
  }

  private readonly fields = memoised((id: string | undefined): ReadonlyMap<string, string> => {
    const text = this.nodes.get(id ?? '') ?? '';
    return new Map([...text.matchAll(FIELD)].map(([, key = '', value = '']) => [key, value]));
  });

  private readonly node = memoised((id: string | undefined): DebugNode | undefined => {
    if (id === undefined || !this.nodes.has(id)) return undefined;
    const fields = this.fields(id);
    const number = (key: string) => (/^\d+$/.test(fields.get(key) ?? '') ? Number(fields.get(key)) : undefined);
    const flags = fields.get('flags') ?? '';
    const untagged = fields.has('encoding') ? 'base_type' : 'subroutine_type';
    return {
      tag: fields.get('tag')?.replace('DW_TAG_', '') ?? untagged,
      name: fields.get('name')?.slice(1, -1),
      bits: number('size'),
      encoding: ENCODINGS.find(([pattern]) => pattern.test(fields.get('encoding') ?? ''))?.[1] ?? 'other',
      offset: number('offset') ?? 0,
      fieldBits: flags.includes('DIFlagBitField') ? number('size') : undefined,
      count: number('count'),
      isVector: flags.includes('DIFlagVector'),
      type: () => this.node(fields.get('baseType')),
      children: () =>
        (this.nodes.get(fields.get('elements') ?? '')?.match(/!\d+/g) ?? []).flatMap((child) => this.node(child) ?? []),
    };
  });
}

const attachment = (line: string) => / !dbg (!\d+)/.exec(line)?.[1];
