import { splitLines } from './comments.js';
import type { Scope } from './constraint.js';
import type { Language } from './spec.js';

/** A statement, or a brace that ends a block and so stops the search for the next statement. */
export interface Span {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly closes: boolean;
}

export interface SourceFunction extends Scope {
  /** Each parameter's name, and whether its type is unsigned. */
  readonly parameters: ReadonlyMap<string, boolean>;
}

/** Just enough of a test's structure to place its comments. Both lists are in source order. */
export interface Layout {
  readonly spans: readonly Span[];
  readonly functions: readonly SourceFunction[];
}

interface Token {
  readonly text: string;
  readonly line: number;
}

const UNSIGNED_TYPE = /^(?:unsigned|size_t|uint\w*|u\d+|_Bool|bool)$/;
const CONTROL = new Set(['if', 'while', 'for', 'switch']);
const NOT_A_NAME = /^(?:__attribute__|__attribute|__declspec|_Atomic|_Alignas|(?:__)?typeof(?:__)?)$/;
const isWord = (text: string | undefined): text is string => text !== undefined && /^[\p{L}_$]/u.test(text);

function tokenise(lines: readonly string[], word: RegExp): Token[] {
  return lines.flatMap((code, index) => (code.match(word) ?? []).map((text) => ({ text, line: index + 1 })));
}

/** Reads `type name(type a, type b)`. */
function readHeader(header: readonly Token[], lastLine: number): SourceFunction | undefined {
  const words = header.map((token) => token.text);
  const declarations: string[][] = [];
  let name: string | undefined;
  let depth = 0;
  for (const [index, word] of words.entries()) {
    const before = words[index - 1];
    if (word === '(' && depth++ === 0 && isWord(before) && !NOT_A_NAME.test(before)) {
      name = before;
      declarations.push([]);
    } else if (word === ')' && --depth === 0 && name !== undefined) break;
    else if (word === ',' && depth === 1 && name !== undefined) declarations.push([]);
    else if (depth === 1 && isWord(word)) declarations.at(-1)?.push(word);
  }
  if (name === undefined) return undefined;
  const parameters = declarations
    .filter((parts) => parts.length > 1)
    .map((parts) => [parts.at(-1) ?? '', parts.slice(0, -1).some((part) => UNSIGNED_TYPE.test(part))] as const);
  return { name, firstLine: header[0]?.line ?? lastLine, lastLine, parameters: new Map(parameters) };
}

function pandaLayout(lines: readonly string[]): Layout {
  const spans: Span[] = [];
  const functions: SourceFunction[] = [];
  let header: Token[] = [];
  const add = (line: number, closes: boolean) => spans.push({ firstLine: line, lastLine: line, closes });
  for (const [index, text] of lines.entries()) {
    const [line, code] = [index + 1, text.trim().replace(/^[\w$.-]+[ \t]*:/, '')];
    if (code.startsWith('.function')) {
      header = tokenise([code], /[\p{L}\p{N}_$.]+|\S/gu).map((token) => ({ ...token, line }));
    }
    if (/[^\s{}]/.test(code)) add(line, false);
    if (!code.endsWith('}')) continue;
    add(line, true);
    const found = readHeader(header, line);
    if (found) functions.push(found);
    header = [];
  }
  return { spans, functions };
}

/** The head of an `if` or a loop is a statement of its own. Labels, `else`, `do` and opening braces are none. */
function cLayout(lines: readonly string[]): Layout {
  const tokens = tokenise(lines, /[\p{L}\p{N}_$]+|\S/gu);
  const spans: Span[] = [];
  const functions: SourceFunction[] = [];
  let [statement, header]: [Token[], Token[]] = [[], []];
  let [brackets, blocks, assigns] = [0, 0, false];
  const finish = (isStatement: boolean) => {
    const [first, last] = [statement[0], statement.at(-1)];
    if (isStatement && first && last) spans.push({ firstLine: first.line, lastLine: last.line, closes: false });
    [statement, assigns] = [[], false];
  };
  for (const [index, token] of tokens.entries()) {
    const { text, line } = token;
    const first = statement[0]?.text ?? '';
    if (text === '{' && brackets === 0 && !assigns) {
      if (blocks++ === 0) header = statement;
      finish(true);
    } else if (text === '}' && brackets === 0) {
      finish(true);
      const next = tokens[index + 1];
      const goesOn = next?.line === line && (next.text === 'while' || next.text === 'else');
      if (!goesOn) spans.push({ firstLine: line, lastLine: line, closes: true });
      const found = blocks === 1 ? readHeader(header, line) : undefined;
      if (found) functions.push(found);
      blocks = Math.max(0, blocks - 1);
    } else if (statement.length > 0 || !['else', 'do', ';'].includes(text)) {
      statement.push(token);
      if ('([{'.includes(text)) brackets++;
      else if (')]}'.includes(text)) brackets = Math.max(0, brackets - 1);
      if (brackets > 0) continue;
      assigns ||= text === '=' || text === 'return';
      if (text === ';' || (text === ')' && CONTROL.has(first))) finish(true);
      else if (text === ':' && (statement.length === 2 || first === 'case')) finish(false);
    }
  }
  finish(true);
  return { spans, functions };
}

export const readLayout = (code: string, language: Language): Layout =>
  (language === 'c' ? cLayout : pandaLayout)(splitLines(code));

/** The index of the first item that reaches `line` or lies after it. */
export function firstReaching(items: readonly { readonly lastLine: number }[], line: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle]?.lastLine ?? line) < line) low = middle + 1;
    else high = middle;
  }
  return low;
}
