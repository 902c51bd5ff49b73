import { type Initialiser, readData } from '../../machine/index.js';
import { type Arch, symbol } from '../../program/index.js';
import { type DataObject, MAX_CONSTANT_SIZE, offsetBy } from '../c/index.js';

/** What the assembly defines. GIMPLE prints no initial values, so they come from here. */
export interface Definitions {
  readonly objects: ReadonlyMap<string, DataObject>;
  readonly exported: ReadonlySet<string>;
  readonly weak: ReadonlySet<string>;
  /** The symbols whose address is in some object's initial value. */
  readonly addressed: ReadonlySet<string>;
  readonly aliases: ReadonlyMap<string, string>;
}

function threadLocalsIn(assembly: string): Set<string> {
  const sections = assembly.split(/^\t\.(?=section\b|text$|data$|bss$)/m);
  const own = sections.filter((text) => /^section\s+\.t(bss|data)\b/.test(text));
  return new Set(own.flatMap((text) => text.match(/^\S+(?=:$)/gm) ?? []));
}

export function readDefinitions(arch: Arch, assembly: string): Definitions {
  const operands = (directive: RegExp) => new Set([...assembly.matchAll(directive)].map(([, name = '']) => name));
  const [exported, weak] = [operands(/^\t\.globa?l\t(\S+)/gm), operands(/^\t\.weak\t(\S+)/gm)];
  const literals = operands(/^(\.LC\d+):\n\t\.(?:string|ascii)/gm);
  const threadLocals = threadLocalsIn(assembly);
  const data = readData(arch, assembly);
  // Objects past the limit of `readData` are there all the same.
  const sizes = [...assembly.matchAll(/^\t\.(?:size|comm)\t([^\s,]+), ?(\d+)/gm)];
  const describe = (name: string, size: number, value: Initialiser | undefined): [string, DataObject] => [
    name,
    {
      size,
      type: undefined,
      internal: !exported.has(name) && !weak.has(name),
      readOnly: value?.readOnly ?? false,
      threadLocal: threadLocals.has(name),
      defined: !weak.has(name),
      literal: literals.has(name),
      content() {
        if (!value || size > MAX_CONSTANT_SIZE) return undefined;
        const pointers = value.pointers.map((at) => [at.offset, offsetBy(symbol(at.symbol), at.addend)] as const);
        return { bytes: value.bytes, pointers: new Map(pointers) };
      },
    },
  ];
  const objects = new Map([
    ...sizes.map(([, name = '', size]) => describe(name, Number(size), undefined)),
    ...[...data].map(([name, value]) => describe(name, value.bytes.length, value)),
  ]);
  const addressed = new Set([...data.values()].flatMap(({ pointers }) => pointers.map((pointer) => pointer.symbol)));
  const aliases = [...assembly.matchAll(/^\t\.set\t(\w+),(\w+)$/gm)].map(
    ([, name = '', to = '']) => [name, to] as const,
  );
  return { objects, exported, weak, addressed, aliases: new Map(aliases) };
}
