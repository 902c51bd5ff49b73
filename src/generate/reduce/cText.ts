// Finds the declarations and statements of a C file from its punctuation alone, without preprocessing it.
import { UserError } from '../../support/index.js';

export const MAX_C_NESTING = 200;

export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Node {
  readonly kind: 'simple' | 'block' | 'control' | 'function' | 'directive';
  /** Indices of its first and last token. */
  readonly first: number;
  readonly last: number;
  /** The statements of a block, function or control statement, or the members of a struct. */
  readonly children: readonly Node[];
}

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|#(?:\\\r?\n|.)*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\p{L}\p{N}_$]+|\S/gu;
const HEADED = new Set(['if', 'for', 'while', 'switch']);
const AGGREGATES = new Set(['struct', 'union']);

export function tokenise(text: string): { tokens: Token[]; comments: Token[] } {
  const all = [...text.matchAll(TOKEN)].map(({ 0: word, index }) => ({
    text: word,
    start: index,
    end: index + word.length,
  }));
  const isComment = (token: Token) => token.text.startsWith('//') || token.text.startsWith('/*');
  return { tokens: all.filter((token) => !isComment(token)), comments: all.filter(isComment) };
}

/** Text that is not valid C still gives nodes: what is left open ends with the file. */
export function parseC(tokens: readonly Token[]): Node[] {
  let at = 0;
  const peek = (ahead = 0) => tokens[at + ahead]?.text;
  const node = (kind: Node['kind'], first: number, children: readonly Node[] = []): Node => {
    at = Math.min(at, tokens.length);
    return { kind, first, last: at - 1, children };
  };

  function skipBrackets(): void {
    let open = 0;
    do {
      const text = tokens[at++]?.text ?? '';
      open += Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
    } while (open > 0 && at < tokens.length);
  }

  function braces(depth: number): Node[] {
    const children = [];
    for (at++; at < tokens.length && peek() !== '}'; ) children.push(statement(depth + 1));
    at++;
    return children;
  }

  function simple(depth: number): Node {
    const first = at;
    let members: Node[] = [];
    let assigned = false;
    while (at < tokens.length && peek() !== ';' && (peek() !== '}' || at === first)) {
      assigned ||= peek() === '=';
      const opens = peek() === '{' && !assigned;
      if (opens && (AGGREGATES.has(peek(-1) ?? '') || AGGREGATES.has(peek(-2) ?? ''))) members = braces(depth);
      else if (opens && peek(-1) === ')') return node('function', first, braces(depth));
      else skipBrackets();
    }
    if (peek() === ';') at++;
    return node('simple', first, members);
  }

  function statement(depth: number): Node {
    if (depth > MAX_C_NESTING) throw new UserError(`statements are nested deeper than the limit of ${MAX_C_NESTING}`);
    const first = at;
    const word = peek() ?? '';
    const inner = () => (at < tokens.length && peek() !== '}' ? [statement(depth + 1)] : []);
    if (word === '{') return node('block', first, braces(depth));
    if (word.startsWith('#') || (depth > 0 && peek(1) === ':' && !/^\d/.test(peek(2) ?? '')) || word === 'case') {
      // A label is kept apart from its statement, as a preprocessor line is.
      while (!word.startsWith('#') && at < tokens.length && peek() !== ':') at++;
      at++;
      return node('directive', first);
    }
    if (word !== 'do' && !HEADED.has(word)) return simple(depth);
    at++;
    if (word !== 'do') skipBrackets();
    const children = inner();
    if (word === 'do' && peek() === 'while') simple(depth);
    if (word === 'if' && peek() === 'else') {
      at++;
      children.push(...inner());
    }
    return node('control', first, children);
  }

  const nodes = [];
  while (at < tokens.length) nodes.push(statement(0));
  return nodes;
}
