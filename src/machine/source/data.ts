import type { Arch } from '../../program/index.js';
import { MAX_DATA_BYTES } from '../limits.js';
import { splitOperands } from '../operands.js';
import { parseNumber, parseStrings, parseSum, type Sum, unquote } from './expression.js';

export interface Section {
  readonly name: string;
  readonly readOnly: boolean;
  size: number;
  /** The bytes that are not zero, by offset. */
  readonly bytes: Map<number, number>;
  /** The items that name symbols, by offset. */
  readonly references: Map<number, { readonly size: number; readonly text: string }>;
}

export interface Place {
  readonly section: Section;
  readonly offset: number;
}

export interface DataObject extends Place {
  readonly name: string;
  readonly size: number;
}

export interface Data {
  readonly objects: ReadonlyMap<string, DataObject>;
  /** Labels from which code reaches several objects: GCC's section anchors and clang's merged globals. */
  readonly anchors: ReadonlyMap<string, Place>;
  /** Each section's objects in order, by the section's name. */
  readonly members: ReadonlyMap<string, readonly DataObject[]>;
  readonly globals: ReadonlySet<string>;
  /** Other names for functions and outside symbols. */
  readonly aliases: ReadonlyMap<string, string>;
}

const ITEM_SIZES: ReadonlyMap<string, number> = new Map([
  ['.byte', 1],
  ...['.short', '.value', '.hword', '.2byte'].map((name) => [name, 2] as const),
  ...['.long', '.int', '.4byte'].map((name) => [name, 4] as const),
  ...['.quad', '.xword', '.8byte'].map((name) => [name, 8] as const),
]);

const ANCHOR = /^\.(LANCHOR|L_MergedGlobals)/;

export const emitsBytes = (directive: string): boolean =>
  ITEM_SIZES.has(directive) || /^\.(word|inst)$/.test(directive);

const parseSize = (text: string | undefined) => Math.max(0, Math.min(Number(parseNumber(text) ?? 0), 2 ** 48));

/** Lays out the data directives of one file. */
export class DataBuilder {
  private readonly sections = new Map<string, Section>();
  private readonly places = new Map<string, Place>();
  private readonly sizes = new Map<string, number>();
  private readonly definitions = new Map<string, Sum>();
  private readonly globals = new Set<string>();

  constructor(private readonly arch: Arch) {}

  private section(name: string): Section {
    const readOnly = /^\.(rodata|data\.rel\.ro)/.test(name);
    const section = this.sections.get(name) ?? { name, readOnly, size: 0, bytes: new Map(), references: new Map() };
    this.sections.set(name, section);
    return section;
  }

  label(sectionName: string, name: string, offset = 0): void {
    const section = this.section(sectionName);
    this.places.set(name, { section, offset: section.size + offset });
  }

  /** A directive that is about a symbol, in whichever section it stands. */
  declare(sectionName: string, directive: string, text: string): void {
    const [quoted = '', value = ''] = splitOperands(text);
    const name = unquote(quoted);
    if (directive === '.globl' || directive === '.global' || directive === '.weak') this.globals.add(name);
    else if (directive === '.local') this.sizes.set(name, 0);
    else if (directive === '.size' && parseNumber(value) !== undefined) this.sizes.set(name, parseSize(value));
    else if (directive === '.comm' || directive === '.lcomm') {
      if (directive === '.comm' && !this.sizes.has(name)) this.globals.add(name);
      this.label(`.comm ${name}`, name);
      this.sizes.set(name, parseSize(value));
    } else if (directive === '.set' || directive === '.equ') {
      const sum = parseSum(value);
      if (sum?.symbol === '.') this.label(sectionName, name, Number(sum.offset));
      else if (sum) this.definitions.set(name, sum);
    }
  }

  /** A directive that may add bytes to a data section. */
  fill(sectionName: string, directive: string, text: string): void {
    const section = this.section(sectionName);
    const put = (byte: number) => {
      if (byte !== 0 && section.bytes.size < 8 * MAX_DATA_BYTES) section.bytes.set(section.size, byte & 255);
      section.size++;
    };
    const size = directive === '.word' ? (this.arch === 'arm64' ? 4 : 2) : ITEM_SIZES.get(directive);
    if (size !== undefined) {
      for (const item of splitOperands(text)) {
        const number = parseNumber(item);
        if (number === undefined) section.references.set(section.size, { size, text: item });
        for (let byte = 0; byte < size; byte++) put(Number(BigInt.asUintN(8, (number ?? 0n) >> BigInt(8 * byte))));
      }
    } else if (directive === '.ascii' || directive === '.asciz' || directive === '.string') {
      for (const string of parseStrings(text))
        for (const byte of directive === '.ascii' ? string : [...string, 0]) put(byte);
    } else if (directive === '.zero' || directive === '.space' || directive === '.skip') {
      const [count, byte] = splitOperands(text).map(parseSize);
      const filled = byte ? Math.min(count ?? 0, MAX_DATA_BYTES) : 0;
      for (let index = 0; index < filled; index++) put(byte ?? 0);
      section.size += (count ?? 0) - filled;
    } else if (directive === '.align' || directive === '.p2align' || directive === '.balign') {
      const amount = parseSize(splitOperands(text)[0]);
      const inBytes = directive === '.balign' || (directive === '.align' && this.arch === 'x86_64');
      const alignment = inBytes ? Math.max(amount, 1) : 2 ** Math.min(amount, 32);
      section.size = Math.ceil(section.size / alignment) * alignment;
    }
  }

  finish(): Data {
    const aliases = new Map<string, string>();
    for (const [name, { symbol = '', offset }] of this.definitions) {
      const target = this.places.get(symbol);
      // A second name for a whole object must give the same symbol, or the two would count as different objects.
      if (!target || !symbol.startsWith('.L')) aliases.set(name, symbol);
      else this.places.set(name, { section: target.section, offset: target.offset + Number(offset) });
    }
    const sorted = [...this.places].sort(([, a], [, b]) => b.offset - a.offset);
    const members = new Map<string, DataObject[]>();
    for (const [name, { section, offset }] of sorted.filter(([label]) => !ANCHOR.test(label))) {
      const later = members.get(section.name) ?? [];
      // A constant may have a second label inside it, so only a label that was laid out ends it.
      const next = later.findLast((other) => other.offset > offset && !this.definitions.has(other.name));
      later.push({ name, section, offset, size: this.sizes.get(name) ?? (next?.offset ?? section.size) - offset });
      members.set(section.name, later);
    }
    for (const list of members.values()) list.reverse();
    const objects = new Map([...members.values()].flat().map((object) => [object.name, object]));
    return {
      objects,
      anchors: new Map(sorted.filter(([name]) => ANCHOR.test(name))),
      members,
      globals: this.globals,
      aliases,
    };
  }
}
