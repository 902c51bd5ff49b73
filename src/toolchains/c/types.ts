import type { Location, Parameter } from '../../program/index.js';
import { ifUnderstood, lazy, MAX_NESTING, required, Unsupported } from './limits.js';
import { lookUp } from './tokens.js';

/** Sizes and offsets are in bits. `bits` is 0 where the size is not known. */
export type CType = { readonly bits: number; readonly atomic?: boolean; readonly volatile?: boolean } & (
  | { readonly kind: 'int'; readonly signed: boolean; readonly precision: number; readonly name?: string }
  | { readonly kind: 'float' | 'void' }
  | { readonly kind: 'pointer'; readonly to: () => CType; readonly restrict?: boolean; readonly aliasesAll?: boolean }
  | { readonly kind: 'array' | 'vector'; readonly element: CType; readonly count: number }
  | { readonly kind: 'record'; readonly name: string; readonly members: readonly Member[] }
);

export interface Member {
  readonly name: string;
  readonly offset: number;
  readonly type: CType;
  /** For a bit-field: its width, and the bytes that C calls its memory location, with the padding after them. */
  readonly field?: { readonly bits: number; readonly start: number; readonly end: number };
}

/** An entry of DWARF, whichever compiler printed it. */
export interface DebugNode {
  /** Without `DW_TAG_`. */
  readonly tag: string;
  readonly name: string | undefined;
  readonly bits: number | undefined;
  readonly encoding: 'signed' | 'unsigned' | 'boolean' | 'float' | 'other';
  readonly offset: number;
  /** The width of a bit-field. */
  readonly fieldBits: number | undefined;
  /** The length of an array's dimension. */
  readonly count: number | undefined;
  readonly isVector: boolean;
  readonly type: () => DebugNode | undefined;
  readonly children: () => readonly DebugNode[];
}

export const VOID: CType = { kind: 'void', bits: 0 };

export const integer = (precision: number, signed: boolean): CType => ({
  kind: 'int',
  bits: Math.max(8, 2 ** Math.ceil(Math.log2(precision))),
  precision,
  signed,
});

export const pointerTo = (to: CType): CType => ({ kind: 'pointer', bits: 64, to: () => to });

export const arrayOf = (element: CType, count: number, kind: 'array' | 'vector' = 'array'): CType => ({
  kind,
  bits: element.bits * count,
  element,
  count,
});

export const CHARACTER = integer(8, false);

export const isCharacter = (type: CType): boolean => type.kind === 'int' && type.precision === 8 && !type.atomic;

export const pointedTo = (type: CType | undefined): CType | undefined =>
  type?.kind === 'pointer' ? ifUnderstood(type.to) : undefined;

/** The outermost type that an access names, such as the struct in `p->x`, and the byte of it at which it starts. */
export interface Lvalue {
  readonly type: CType;
  readonly offset: number;
}

/** Only the readers know of lvalues: a finished program has none. */
type TypedLocation = Location & { readonly lvalue?: Lvalue | undefined };

export const withLvalue = (location: Location, lvalue: Lvalue | undefined): TypedLocation =>
  lvalue ? { ...location, lvalue } : location;

export const lvalueOf = (location: TypedLocation): Lvalue | undefined => location.lvalue;

export const withoutLvalue = ({ lvalue: _lvalue, ...location }: TypedLocation): Location => location;

export const isSigned = (type: CType): boolean => type.kind === 'int' && type.signed;

const roundUp = (bits: number, unit: number) => Math.ceil(bits / unit) * unit;

/** Reads types, each once. Debug information omits zero-width bit-fields, so the caller says if there may be any. */
export function typeReader(zeroWidthFields: boolean): (node: DebugNode | undefined) => CType {
  const known = new Map<DebugNode, CType>();

  /** Whether `next` continues the run of bit-fields that `previous` is in. */
  function adjacent(previous: DebugNode | undefined, next: DebugNode | undefined, depth: number): boolean {
    if (previous?.fieldBits === undefined || next?.fieldBits === undefined) return false;
    const end = previous.offset + previous.fieldBits;
    const wouldFit = end + next.fieldBits <= roundUp(end + 1, read(next.type(), depth).bits);
    return next.offset === end || (next.offset > end && !(zeroWidthFields && wouldFit && next.offset % 8 === 0));
  }

  function membersOf(record: DebugNode, depth: number): Member[] {
    const nodes = record.children().filter((child) => child.tag === 'member');
    return nodes.flatMap((node, index): Member[] => {
      const type = read(node.type(), depth);
      if (node.name === undefined)
        return type.kind === 'record' ? type.members.map((m) => shift(m, node.offset, type)) : [];
      if (node.fieldBits === undefined) return [{ name: node.name, offset: node.offset, type }];
      let [first, last] = [index, index];
      while (adjacent(nodes[first - 1], nodes[first], depth)) first--;
      while (adjacent(nodes[last], nodes[last + 1], depth)) last++;
      const start = Math.floor((nodes[first]?.offset ?? 0) / 8) * 8;
      const following = record.tag === 'union_type' ? undefined : nodes[last + 1];
      const end = roundUp(following?.offset ?? record.bits ?? 0, 8);
      return [{ name: node.name, offset: node.offset, type, field: { bits: node.fieldBits, start, end } }];
    });
  }

  function convert(node: DebugNode, depth: number): CType {
    const inner = () => read(node.type(), depth);
    const bits = node.bits ?? 0;
    const record = (): CType => ({ kind: 'record', bits, name: node.name ?? '', members: membersOf(node, depth) });
    const readers: Readonly<Record<string, () => CType>> = {
      base_type: () => baseType(node),
      enumeration_type: () => (node.type() ? inner() : integer(bits, node.encoding === 'signed')),
      pointer_type: () => ({ kind: 'pointer', bits: 64, to: lazy(() => read(node.type(), 0)) }),
      structure_type: record,
      union_type: record,
      array_type: () =>
        node
          .children()
          .reduceRight((type, size) => arrayOf(type, size.count ?? 0, node.isVector ? 'vector' : 'array'), inner()),
      restrict_type: () => {
        const type = inner();
        return type.kind === 'pointer' ? { ...type, restrict: true } : type;
      },
      atomic_type: () => ({ ...inner(), atomic: true }),
      volatile_type: () => ({ ...inner(), volatile: true }),
      subroutine_type: () => VOID,
    };
    return (lookUp(readers, node.tag) ?? inner)();
  }

  function read(node: DebugNode | undefined, depth: number): CType {
    if (!node) return VOID;
    if (depth > MAX_NESTING) throw new Unsupported(`a type nested deeper than ${MAX_NESTING}`);
    const type = known.get(node) ?? convert(node, depth + 1);
    known.set(node, type);
    return type;
  }

  return (node) => read(node, 0);
}

function baseType({ bits = 0, encoding, name = '' }: DebugNode): CType {
  if (encoding === 'float') return { kind: 'float', bits };
  if (encoding === 'other') return { kind: 'void', bits };
  return { kind: 'int', bits, precision: encoding === 'boolean' ? 1 : bits, signed: encoding === 'signed', name };
}

/** A member of an anonymous struct or union, as one of its owner. */
function shift({ name, offset, type, field }: Member, by: number, within: CType): Member {
  const moved = field && { field: { bits: field.bits, start: field.start + by, end: field.end + by } };
  return { name, offset: offset + by, type: within.volatile ? { ...type, volatile: true } : type, ...moved };
}

/** Whether the source may declare a zero-width bit-field. */
export const hasZeroWidthField = (source: string): boolean =>
  /(?:int|char|short|long|signed|[bB]ool|_t|\bu\d\d?)\s{0,8}:\s{0,8}0\b/.test(source);

/** The member of this name. Types that share a name in the dump must agree on it. */
export function memberOf(type: CType, name: string): Member {
  const found = type.kind === 'record' ? type.members.filter((member) => member.name === name) : [];
  const shapes = new Set(found.map(({ offset, type, field }) => JSON.stringify([offset, type.kind, type.bits, field])));
  return required(shapes.size === 1 ? found[0] : undefined, `the member ${name}, whose place is not known`);
}

/** Equal for types whose objects C lets two pointers share. */
export function typeKey(type: CType, depth = 0): string {
  const inner = (within: CType | undefined) => (within && depth < 8 ? typeKey(within, depth + 1) : '');
  if (type.atomic) return `atomic ${inner({ ...type, atomic: false })}`;
  switch (type.kind) {
    case 'pointer':
      return `${inner(pointedTo(type))} *`;
    case 'array':
    case 'vector':
      return `${inner(type.element)}[${type.count}]`;
    case 'record':
      return `struct ${type.name || type.members.map((member) => member.name).join(',')}`;
    case 'int':
      return type.name?.includes('long long') ? 'long long' : `int${type.precision}`;
    default:
      return `${type.kind}${type.bits || ''}`;
  }
}

export function pointerParameter(
  label: string,
  type: CType | undefined,
  nonnull: boolean,
): NonNullable<Parameter['pointer']> {
  const alone = type?.kind !== 'pointer' || type.restrict;
  return { type: alone ? `restrict ${label}` : typeKey(type.to()), nullable: !nonnull };
}

/** How C names the `bits` at `offset` within an object of this type, such as `.slots[2]`. */
export const pathTo = (type: CType, offset: number, bits: number): string => descend(type, offset, bits).path;

/** `size` is that of the part reached. Among the members of a union, the one that fits best wins. */
function descend(type: CType, offset: number, bits: number): { readonly path: string; readonly size: number } {
  const into = (step: string, part: CType, within: number) => {
    const { path, size } = descend(part, within, bits);
    return { path: step + path, size };
  };
  if (type.kind === 'array' && type.element.bits >= bits)
    return into(`[${Math.floor(offset / type.element.bits)}]`, type.element, offset % type.element.bits);
  const found = (type.kind === 'record' ? type.members : []).flatMap(({ name, offset: start, type: part, field }) => {
    if (field) return field.start <= offset && offset < field.end ? [{ path: `.${name}`, size: bits }] : [];
    return start <= offset && offset + bits <= start + part.bits ? [into(`.${name}`, part, offset - start)] : [];
  });
  return found.sort((a, b) => a.size - b.size)[0] ?? { path: '', size: type.bits };
}
