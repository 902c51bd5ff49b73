import {
  arrayOf,
  type CType,
  integer,
  lookUp,
  MAX_LANES,
  pointerTo,
  required,
  Tokens,
  Unsupported,
  VOID,
} from '../c/index.js';
import type { DebugInfo } from './debug-info.js';

const WORD = '\\w$\\u0080-\\uffff';
const TOKEN = new RegExp(
  [
    '"(?:[^"\\\\]|\\\\.)*"?',
    '<(?:unnamed[- ]\\w+|(?:un)?signed-boolean|T[\\da-f]+|retval)(?::\\d+)?>|\\{ref-all\\}',
    '=\\{v\\}|[/%]\\[\\w\\w\\]|\\[\\w+_expr\\]|\\(D\\)|\\(OVF\\)|\\.\\.\\.|r?(?:<<|>>)(?= )|[hw][*+-](?= )|->|[<>=!]=',
    '-?\\d[\\w.]*(?:(?<=e)[-+]\\d+)?',
    // A declaration's name ends in its number, and the dot after that starts a member.
    `[${WORD}.]*?D_\\d+(?![${WORD}])|[${WORD}.]+|\\S`,
  ].join('|'),
  'g',
);

export const tokenise = (line: string): Tokens => new Tokens(line, TOKEN);

/** The name without the number that `-uid` adds. */
export const plainName = (token: string): string => token.replace(/D_\d+$/, '');

export interface TypeContext {
  readonly debug: DebugInfo;
  readonly signedChar: boolean;
}

export const BOOLEAN = integer(1, false);
export const ADDRESS = pointerTo(VOID);

const QUALIFIERS: ReadonlySet<string> = new Set([
  'const',
  'volatile',
  'restrict',
  'atomic',
  'static',
  'extern',
  'register',
]);
const INTEGER_WORDS = ['signed', 'unsigned', 'char', 'short', 'int', 'long', '__int128'];
const float = (bits: number): CType => ({ kind: 'float', bits });

/** Types that GCC has of its own, which debug information need not mention. */
const BUILT_IN: Readonly<Record<string, CType>> = {
  void: VOID,
  _Bool: BOOLEAN,
  bool: BOOLEAN,
  float: float(32),
  double: float(64),
  sizetype: integer(64, false),
  size_t: integer(64, false),
  ssizetype: integer(64, true),
  bitsizetype: integer(128, false),
  uint128_t: integer(128, false),
  int128_t: integer(128, true),
};

function integerType(words: readonly string[], signedChar: boolean): CType {
  const bits =
    Object.entries({ char: 8, short: 16, long: 64, __int128: 128 }).find(([word]) => words.includes(word))?.[1] ?? 32;
  const signed = words.includes('signed') || (!words.includes('unsigned') && (bits !== 8 || signedChar));
  return { kind: 'int', bits, precision: bits, signed, name: words.join(' ') };
}

/** Equal for types whose values behave alike. */
export function shapeOf(type: CType): string {
  if (type.kind === 'int') return `${type.signed ? 's' : 'u'}${type.precision}`;
  return 'element' in type ? `${shapeOf(type.element)}[${type.count}]` : `${type.kind}${type.bits}`;
}

/** One type for several that the dump does not tell apart, if they differ in no way that would go unnoticed. */
export function unite(types: readonly CType[]): CType | undefined {
  const [first] = types;
  if (!first || types.length === 1) return first;
  const alike = types.every((type) => shapeOf(type) === shapeOf(first));
  if (first.kind === 'pointer' && alike) {
    const targets = () => types.flatMap((type) => (type.kind === 'pointer' ? [type.to()] : []));
    return {
      ...first,
      to: () => unite(targets().filter((type) => type.kind === 'record')) ?? unite(targets()) ?? VOID,
    };
  }
  if (first.kind !== 'record') return alike ? first : undefined;
  const members = types.flatMap((type) => (type.kind === 'record' ? type.members : []));
  return { ...first, bits: alike ? first.bits : 0, members };
}

function namedType(token: string, isRecord: boolean, { debug }: TypeContext): CType | undefined {
  return unite(debug.typesNamed(plainName(token), isRecord)) ?? unite(debug.typesNamed(token, isRecord));
}

function readBase(tokens: Tokens, context: TypeContext): () => CType {
  tokens.acceptAll(QUALIFIERS);
  const words: string[] = [];
  while (INTEGER_WORDS.includes(plainName(tokens.peek()))) words.push(plainName(tokens.next()));
  if (words.includes('long') && plainName(tokens.peek()) === 'double') {
    tokens.next();
    return () => VOID;
  }
  if (words.length > 0) return () => integerType(words, context.signedChar);
  const token = tokens.next();
  if (token === 'vector' || token === 'complex' || token === '__complex__') {
    const [count = 2] = token === 'vector' && tokens.accept('(') ? tokens.list(')', () => tokens.count()) : [];
    if (count > MAX_LANES) throw new Unsupported(`a vector of more than ${MAX_LANES} lanes`);
    const element = tokens.nested(() => readBase(tokens, context));
    return () => arrayOf(element(), count, 'vector');
  }
  if (token === 'struct' || token === 'union') {
    const tag = /^[\w$]/.test(tokens.peek()) ? tokens.next() : '';
    return () => namedType(tag, true, context) ?? { kind: 'record', name: plainName(tag), bits: 0, members: [] };
  }
  const [, unsigned, precision] = /^<(?:unnamed-)?(un)?signed(?:-boolean)?:(\d+)>$/.exec(token) ?? [];
  if (precision) return () => integer(Number(precision), !unsigned);
  const name = token === '<unnamed type>' ? '' : token;
  return () =>
    required(
      namedType(name, false, context) ?? lookUp(BUILT_IN, plainName(name)) ?? namedType(name, true, context),
      `the type ${plainName(token)}`,
    );
}

/** Dimensions such as `[3][4]`. One that is not a plain number is of unknown length. */
function readDimensions(tokens: Tokens, element: CType): CType {
  const counts: number[] = [];
  while (tokens.peek() === '[') {
    counts.push(tokens.peek(2) === ']' ? Number(tokens.peek(1)) || 0 : 0);
    tokens.skip();
  }
  return counts.reduceRight((type, count) => arrayOf(type, count), element);
}

const qualified = (qualifiers: readonly string[], type: () => CType): (() => CType) =>
  qualifiers.includes('volatile') ? () => ({ ...type(), volatile: true }) : type;

/** Reads a type as GIMPLE prints it. What is only pointed to need not be known. */
export function readType(tokens: Tokens, context: TypeContext): CType {
  let type = qualified(tokens.acceptAll(QUALIFIERS), readBase(tokens, context));
  for (;;) {
    const inner = qualified(tokens.acceptAll(QUALIFIERS), type);
    if (tokens.accept('*')) type = () => ({ kind: 'pointer', bits: 64, to: inner });
    else if (tokens.accept('{ref-all}')) type = () => ({ ...inner(), aliasesAll: true });
    else if (tokens.peek() === '(' && tokens.peek(1) === '*') {
      tokens.skip();
      tokens.skip();
      type = () => ADDRESS;
    } else if (tokens.peek() === '[') {
      const array = readDimensions(tokens, inner());
      type = () => array;
    } else return inner();
  }
}

/** Reads a type and the name that it is given. */
export function readDeclaration(
  tokens: Tokens,
  context: TypeContext,
): { readonly token: string; readonly type: CType } {
  // An untagged struct is printed with nothing between the keyword and the variable.
  let first = 0;
  while (QUALIFIERS.has(tokens.peek(first))) first++;
  const untagged =
    /^(struct|union)$/.test(tokens.peek(first)) &&
    /^[;=[,)]$/.test(tokens.peek(first + 2)) &&
    [...tokens.acceptAll(QUALIFIERS), tokens.next()].join(' ');
  const type = readType(untagged ? tokenise(untagged) : tokens, context);
  return { token: tokens.next(), type: readDimensions(tokens, type) };
}
