import { type Expr, symbol } from '../../program/index.js';
import {
  type Content,
  type DataObject,
  ifUnderstood,
  lazy,
  lookUp,
  MAX_CONSTANT_SIZE,
  offsetBy,
  range,
  Unsupported,
} from '../c/index.js';

/** What the assembly defines. GIMPLE prints no initial values, so they come from here. */
export interface Definitions {
  readonly objects: ReadonlyMap<string, DataObject>;
  readonly exported: ReadonlySet<string>;
  readonly weak: ReadonlySet<string>;
  /** The symbols whose address is in some object's initial value. */
  readonly addressed: ReadonlySet<string>;
}

/** GCC writes `.word` only for AArch64, where it has four bytes. */
const SIZES: Readonly<Record<string, number>> = {
  byte: 1,
  value: 2,
  hword: 2,
  '2byte': 2,
  word: 4,
  long: 4,
  '4byte': 4,
  quad: 8,
  xword: 8,
  '8byte': 8,
};
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v', a: '\x07' };

/** The bytes of a quoted string, as GCC prints one in dumps and in assembly. */
export function stringBytes(quoted: string): Uint8Array {
  const decode = (_all: string, code: string) => {
    if (/^\d/.test(code)) return String.fromCharCode(Number.parseInt(code, 8));
    return code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (lookUp(ESCAPES, code) ?? code);
  };
  return Buffer.from(quoted.slice(1, -1).replace(/\\([0-7]{1,3}|x[\da-f]{2}|.)/g, decode), 'latin1');
}

type Directive = readonly [name: string, operand: string];

function contentOf(directives: readonly Directive[]): Content {
  const bytes: number[] = [];
  const pointers = new Map<number, Expr>();
  for (const [name, operand] of directives) {
    const size = lookUp(SIZES, name);
    const length = name === 'zero' ? Number(operand) : (size ?? operand.length);
    if (!(bytes.length + length <= MAX_CONSTANT_SIZE)) throw new Unsupported('a constant that is too large');
    if (name === 'zero') bytes.push(...range(length).fill(0));
    else if (!size) bytes.push(...stringBytes(operand), ...(name === 'string' ? [0] : []));
    else {
      const isNumber = /^(-?\d+|0x[\da-f]+)$/.test(operand);
      const [, target, addend = '0'] = /^([^\s+-]+)([+-]\d+)?$/.exec(operand) ?? [];
      if (!isNumber && (!target || size !== 8)) throw new Unsupported(`the value ${operand}`);
      if (!isNumber && target) pointers.set(bytes.length, offsetBy(symbol(target), BigInt(addend)));
      const value = isNumber ? BigInt(operand) : 0n;
      bytes.push(...range(size).map((byte) => Number((value >> BigInt(8 * byte)) & 0xffn)));
    }
  }
  return { bytes: Uint8Array.from(bytes), pointers };
}

export function readDefinitions(assembly: string): Definitions {
  const found = new Map<string, { readonly section: string; readonly directives: Directive[] }>();
  const sizes = new Map<string, number>();
  const [exported, weak] = [new Set<string>(), new Set<string>()];
  let section = '.text';
  let directives: Directive[] = [];
  for (const line of assembly.split('\n')) {
    const label = /^([^\s:]+):/.exec(line)?.[1];
    const [, name = '', operand = ''] = /^\t\.(\w+)\s*(.*)/.exec(line) ?? [];
    const [first = '', second = ''] = operand.split(',');
    if (label) {
      directives = [];
      if (!/^\.(text|debug)/.test(section)) found.set(label, { section, directives });
    } else if (['section', 'text', 'data', 'bss'].includes(name)) section = first || `.${name}`;
    else if (name === 'globl' || name === 'global') exported.add(first);
    else if (name === 'weak') weak.add(first);
    else if (name === 'size' || name === 'comm') sizes.set(first, Number(second));
    else if (lookUp(SIZES, name) || ['zero', 'string', 'ascii'].includes(name)) directives.push([name, operand]);
    if (name === 'comm') found.set(first, { section: '.bss', directives: [['zero', second]] });
  }
  const objects = [...found].map(([name, object]): [string, DataObject] => [
    name,
    {
      size: sizes.get(name),
      type: undefined,
      internal: !exported.has(name) && !weak.has(name),
      readOnly: /^\.(rodata|data\.rel\.ro)/.test(object.section),
      defined: !weak.has(name),
      literal: name.startsWith('.LC') && object.directives.some(([kind]) => kind === 'string'),
      content: lazy(() => ifUnderstood(() => contentOf(object.directives))),
    },
  ]);
  const addressed = new Set([...found.values()].flatMap((object) => object.directives.map(([, operand]) => operand)));
  return { objects: new Map(objects), exported, weak, addressed };
}
