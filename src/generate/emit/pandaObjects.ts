// Panda code for new objects, and for the functions that make or keep them.
import { type Body, flatten, type StatementOf } from '../statements.js';

type Kind = StatementOf<'new'>['what'];

interface Registers {
  readonly into: string;
  readonly named: (name: string) => string;
}

interface Maker {
  readonly declares: readonly (readonly string[])[];
  readonly code: (registers: Registers) => string[];
}

const indented = (...lines: string[]) => lines.map((line) => (line.endsWith(':') ? line : `    ${line}`));
const defined = (head: string, ...lines: string[]) => ['', `.function ${head} {`, ...indented(...lines), '}'];

const BOX = ['.record Box {', '    i32 value', '    panda.Object inner', '}'];

/** A record with a final field and a plain one, and its constructor. */
const frozen = (name: string, type: string, ...lines: string[]) => [
  ...[`.record ${name} {`, `    ${type} value <final>`, `    ${type} plain`, '}'],
  ...defined(`void ${name}.ctor(${name} a0, ${type} a1) <ctor>`, ...lines, 'return.void'),
];

const constructed = (name: string, argument: string, type: string, ...lines: string[]): Maker => ({
  declares: [frozen(name, type, ...lines)],
  code: ({ into, named }) => [`initobj.short ${name}.ctor, ${named(argument)}`, `sta.obj ${into}`],
});

const BESIDE = constructed('Beside', 'p', 'i32', 'lda a1', 'stobj a0, Beside.value');

export const MAKERS: Readonly<Record<Kind, Maker>> = {
  object: { declares: [BOX], code: ({ into }) => [`newobj ${into}, Box`] },
  holder: {
    declares: [BOX],
    code: ({ into, named }) => [`lda.obj ${named('first')}`, `newobj ${into}, Box`, `stobj.obj ${into}, Box.inner`],
  },
  final: constructed('Frozen', 'p', 'i32', 'lda a1', 'stobj a0, Frozen.value'),
  'final-holder': constructed('Wrapper', 'first', 'panda.Object', 'lda.obj a1', 'stobj.obj a0, Wrapper.value'),
  'final-either': constructed(
    'Either',
    'p',
    'i32',
    ...['lda a1', 'jlez other', 'stobj a0, Either.value', 'return.void'],
    ...['other:', 'ldai 5', 'stobj a0, Either.value'],
  ),
  'final-beside-plain': {
    ...BESIDE,
    code: (registers) => [...BESIDE.code(registers), 'ldai 3', `stobj ${registers.into}, Beside.plain`],
  },
  array: {
    declares: [],
    code: ({ into, named }) => [`movi ${named('scratch')}, 2`, `newarr ${into}, ${named('scratch')}, i32[]`],
  },
  matrix: {
    declares: [
      ['.record i32[][] <external>', '.function void i32[][].ctor(i32[][] a0, i32 a1, i32 a2) <ctor, external>'],
    ],
    code: ({ into, named }) => [
      `movi ${named('scratch')}, 2`,
      `initobj.short i32[][].ctor, ${named('scratch')}, ${named('scratch')}`,
      `sta.obj ${into}`,
    ],
  },
  returned: {
    declares: [BOX, defined('Box make__noinline__()', 'newobj v0, Box', 'lda.obj v0', 'return.obj')],
    code: ({ into }) => ['call.short make__noinline__', `sta.obj ${into}`],
  },
};

export function declarationsForNew(body: Body): string[] {
  const kinds = flatten(body).flatMap((statement) => (statement.op === 'new' ? [statement.what] : []));
  return [...new Set(kinds.flatMap((kind) => MAKERS[kind].declares))].flat();
}

const keeper = (name: string, parameters: string, kept: string) => ({
  name,
  lines: defined(`void ${name}(${parameters})`, `lda.obj ${kept}`, 'ststatic.obj Statics.keptObj', 'return.void'),
});

/** Functions of the test that ARK does not inline, and that store their argument in a static. */
export const KEEPERS: Readonly<Partial<Record<StatementOf<'call'>['callee'], ReturnType<typeof keeper>>>> = {
  keeper: keeper('keep__noinline__', 'panda.Object a0', 'a0'),
  'keeper-method': keeper('Shared.keep__noinline__', 'Shared a0, panda.Object a1', 'a1'),
};

/** A record whose static constructor synchronises. */
const lazy = (name: string) => [
  ...['', `.record ${name} {`, '    i32 value <static>', '    i32 gate <static, volatile>', '}'],
  ...defined(`void ${name}.cctor() <cctor>`, `ldstatic ${name}.gate`, `ststatic ${name}.gate`, 'return.void'),
];

interface FirstUse {
  readonly declares: readonly string[];
  readonly code: (scratch: () => string) => string;
}

/** ARK has an instruction of its own for each of these ways to start a static constructor. */
export const FIRST_USES: Readonly<Partial<Record<StatementOf<'call'>['callee'], FirstUse>>> = {
  'first-use-of-static': { declares: lazy('LazyStatic'), code: () => 'ldstatic LazyStatic.value' },
  'first-use-of-method': {
    declares: [...lazy('LazyMethod'), ...defined('void LazyMethod.idle()', 'return.void')],
    code: () => 'call.short LazyMethod.idle',
  },
  'first-use-of-foreign': {
    declares: ['', '.record LazyForeign <external>', '.function void LazyForeign.cctor() <cctor, external>'],
    code: (scratch) => `newobj ${scratch()}, LazyForeign`,
  },
};
