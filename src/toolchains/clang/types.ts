import { checkedWidth, lookUp, MAX_LANES, MAX_NESTING, range, required, Tokens, Unsupported } from '../c/index.js';

export type Type =
  | { readonly kind: 'int' | 'float' | 'pointer'; readonly bits: number }
  | { readonly kind: 'void' }
  | { readonly kind: 'array' | 'vector'; readonly count: number; readonly element: Type }
  | { readonly kind: 'struct'; readonly fields: readonly Type[]; readonly packed: boolean };

/** One scalar of a value. `offset` is in bytes. */
export interface Leaf {
  readonly offset: number;
  readonly width: number;
  readonly kind: 'int' | 'float' | 'pointer';
}

const TOKEN = /[%@!c]?"[^"]*"|[%@!#]?[-\w.$]+(?:\+\d+)?|\S/g;
export const tokenise = (line: string): Tokens => new Tokens(line, TOKEN);

const POINTER: Type = { kind: 'pointer', bits: 64 };
const float = (bits: number): Type => ({ kind: 'float', bits });
const SIMPLE_TYPES: Readonly<Record<string, Type>> = {
  ptr: POINTER,
  void: { kind: 'void' },
  half: float(16),
  bfloat: float(16),
  float: float(32),
  double: float(64),
  x86_fp80: float(80),
  fp128: float(128),
};

export const startsType = (token: string): boolean =>
  /^(i\d+$|[[{<%])/.test(token) || Object.hasOwn(SIMPLE_TYPES, token);

const roundUp = (size: number, unit: number) => Math.ceil(size / unit) * unit;
const powerOfTwo = (bytes: number) => 2 ** Math.ceil(Math.log2(Math.max(bytes, 1)));

interface Layout {
  readonly size: number;
  readonly align: number;
  /** Of a struct's fields. */
  readonly offsets: readonly number[];
}

/** The types of one module. */
export class Types {
  private readonly named = new Map<string, Type>();
  private readonly layouts = new WeakMap<Type, Layout>();
  private depth = 0;

  /** `definitions` holds the text after `= type`. x86-64 aligned `i128` to 8 bytes until LLVM 18. */
  constructor(
    private readonly definitions: ReadonlyMap<string, string>,
    private readonly widestIntegerAlign: number,
  ) {}

  /** Reads a type. That of a function stands for its result. */
  read(tokens: Tokens): Type {
    const base = tokens.nested(() => this.readBase(tokens));
    let isPointer = false;
    while (tokens.peek() === '*' || tokens.peek() === '(') {
      isPointer ||= tokens.peek() === '*';
      tokens.skip();
    }
    if (tokens.peek() === 'addrspace') throw new Unsupported('another address space');
    return isPointer ? POINTER : base();
  }

  layout(type: Type): Layout {
    const layout = this.layouts.get(type) ?? this.measure(type);
    this.layouts.set(type, layout);
    return layout;
  }

  leaves(type: Type, offset = 0): Leaf[] {
    if (type.kind === 'void') return [];
    if ('bits' in type) return [{ offset, width: checkedWidth(type.bits), kind: type.kind }];
    const count = type.kind === 'struct' ? type.fields.length : type.count;
    const found: Leaf[] = [];
    for (const index of range(Math.min(count, MAX_LANES + 1))) {
      const part = this.part(type, index);
      found.push(...this.leaves(part.type, offset + part.offset));
      if (found.length > MAX_LANES || index === MAX_LANES)
        throw new Unsupported(`a value of more than ${MAX_LANES} parts`);
    }
    return found;
  }

  /** A field or an element. */
  part(type: Type, index: number): { readonly type: Type; readonly offset: number } {
    if ('element' in type) return { type: type.element, offset: index * this.layout(type.element).size };
    const field = required(type.kind === 'struct' ? type.fields[index] : undefined, 'a field that does not exist');
    return { type: field, offset: this.layout(type).offsets[index] ?? 0 };
  }

  /** A named type is only looked up if it is not pointed to, as it may contain a pointer to itself. */
  private readBase(tokens: Tokens): () => Type {
    const token = tokens.next();
    if (token.startsWith('%')) return () => this.resolve(token);
    const packed = token === '<' && tokens.accept('{');
    const type = packed || token === '{' ? this.readStruct(tokens, packed) : this.readOther(token, tokens);
    return () => type;
  }

  private readStruct(tokens: Tokens, packed: boolean): Type {
    const fields = tokens.list('}', () => this.read(tokens));
    if (packed) tokens.expect('>');
    return { kind: 'struct', fields, packed };
  }

  private readOther(token: string, tokens: Tokens): Type {
    if (/^i\d{1,7}$/.test(token)) return { kind: 'int', bits: Number(token.slice(1)) };
    if (token !== '[' && token !== '<') return required(lookUp(SIMPLE_TYPES, token), `the type ${token}`);
    const count = tokens.count();
    tokens.expect('x');
    const element = this.read(tokens);
    tokens.expect(token === '[' ? ']' : '>');
    return { kind: token === '[' ? 'array' : 'vector', count, element };
  }

  private resolve(name: string): Type {
    const known = this.named.get(name);
    if (known) return known;
    const text = required(this.definitions.get(name), `the type ${name}`);
    if (this.depth >= MAX_NESTING) throw new Unsupported(`a type nested deeper than ${MAX_NESTING}`);
    this.depth++;
    try {
      const type = this.read(tokenise(text === 'opaque' ? '{}' : text));
      this.named.set(name, type);
      return type;
    } finally {
      this.depth--;
    }
  }

  private measure(type: Type): Layout {
    if (type.kind === 'void') return { size: 0, align: 1, offsets: [] };
    if ('bits' in type) {
      const bytes = Math.ceil(type.bits / 8);
      const align = Math.min(powerOfTwo(bytes), type.kind === 'int' ? this.widestIntegerAlign : 16);
      return { size: roundUp(bytes, align), align, offsets: [] };
    }
    if (type.kind !== 'struct') {
      const { size, align } = this.layout(type.element);
      const whole = type.kind === 'array' ? size * type.count : powerOfTwo(size * type.count);
      return { size: whole, align: type.kind === 'array' ? align : whole, offsets: [] };
    }
    let [end, align] = [0, 1];
    const offsets = type.fields.map((field) => {
      const inner = this.layout(field);
      const start = type.packed ? end : roundUp(end, inner.align);
      align = type.packed ? 1 : Math.max(align, inner.align);
      end = start + inner.size;
      return start;
    });
    return { size: roundUp(end, align), align, offsets };
  }
}
