// The ways to make C smaller.
import { type Node, parseC, type Token, tokenise } from './cText.js';
import { countOccurrences, type Edit, isMarker, isModelComment, type Reducible, type Splice } from './edits.js';

const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
const NOT_A_TYPE = new Set(['return', 'goto', 'else', 'sizeof']);
const TAKES_BRACKETS = /^(_Atomic|_Alignas|__attribute__|(__)?typeof(__)?)$/;

const wordsOf = (tokens: readonly Token[]) => tokens.flatMap(({ text }) => text.match(WORD) ?? []);
const isWord = (token: Token | undefined) => /^[\p{L}_$]/u.test(token?.text ?? '');

function descendants(nodes: readonly Node[], into: Node[] = []): Node[] {
  for (const node of nodes) {
    into.push(node);
    descendants(node.children, into);
  }
  return into;
}

/** The name that a declaration or `#define` introduces. Nothing for any other statement. */
function declaredName(own: readonly Token[]): string | undefined {
  const [first, second] = own;
  if (first === undefined) return undefined;
  if (first.text.startsWith('#')) return /^#\s*define\s+(\w+)/.exec(first.text)?.[1];
  const typed = isWord(second) || second?.text === '*' || TAKES_BRACKETS.test(first.text);
  if (!isWord(first) || NOT_A_TYPE.has(first.text) || !typed) return undefined;
  let [open, name] = [0, ''];
  for (const token of own) {
    const ends = /^[=[:,;]$/.test(token.text) || (token.text === '(' && !TAKES_BRACKETS.test(name));
    if (open === 0 && ends) break;
    open += Number(/^[({]$/.test(token.text)) - Number(/^[)}]$/.test(token.text));
    if (open === 0 && isWord(token)) name = token.text;
  }
  return name;
}

/** Offsets of whole statements: with the markers above them, their trailing comment, and their lines if alone there. */
function createSpans(text: string, tokens: readonly Token[], comments: readonly Token[]) {
  const endingAt = new Map(comments.map((comment) => [comment.end, comment]));
  const startingAt = new Map(comments.map((comment) => [comment.start, comment]));
  const skip = (from: number, step: 1 | -1, space: RegExp) => {
    let at = from;
    while (space.test(text[step > 0 ? at : at - 1] ?? '')) at += step;
    return at;
  };
  const opensLine = (at: number) => (text[skip(at, -1, /[ \t]/) - 1] ?? '\n') === '\n';
  const lines = (start: number, end: number): Splice => {
    const after = skip(end, 1, /[ \t\r]/);
    const alone = opensLine(start) && (text[after] ?? '\n') === '\n';
    return alone ? { start: skip(start, -1, /[ \t]/), end: Math.min(after + 1, text.length) } : { start, end };
  };
  const between = (first: number, last: number): Splice => {
    let [start, end] = [tokens[first]?.start ?? 0, tokens[last]?.end ?? 0];
    for (;;) {
      const above = endingAt.get(skip(start, -1, /\s/));
      if (!above || !isMarker(above.text) || !opensLine(above.start)) break;
      start = above.start;
    }
    end = startingAt.get(skip(end, 1, /[ \t]/))?.end ?? end;
    return lines(start, end);
  };
  return { lines, between, of: ({ first, last }: Node) => between(first, last) };
}

/** `#if` to `#endif` go together or not at all. */
function conditionalGroups(nodes: readonly Node[], tokens: readonly Token[]): [Node, Node][] {
  const open: Node[] = [];
  return nodes.flatMap((node): [Node, Node][] => {
    const text = tokens[node.first]?.text ?? '';
    if (/^#\s*if/.test(text)) open.push(node);
    const start = /^#\s*endif/.test(text) ? open.pop() : undefined;
    return start ? [[start, node]] : [];
  });
}

function tiers(text: string): Edit[][] {
  const { tokens, comments } = tokenise(text);
  const top = parseC(tokens);
  const all = descendants(top);
  const spans = createSpans(text, tokens, comments);
  const mentions = countOccurrences(wordsOf(tokens));
  const own = (node: Node) => tokens.slice(node.first, node.last + 1);

  const isNeeded = (node: Node) => {
    if (/^#\s*(if|el|endif)/.test(tokens[node.first]?.text ?? '')) return true;
    const name = node.kind === 'control' ? undefined : declaredName(own(node));
    return name !== undefined && (mentions.get(name) ?? 0) > wordsOf(own(node)).filter((word) => word === name).length;
  };
  const remove = (nodes: readonly Node[]) => nodes.filter((node) => !isNeeded(node)).map((node) => [spans.of(node)]);

  /** Replaces a branch, loop or block by one of its parts. A `for` leaves its first clause, which may declare. */
  const unwrap = (node: Node, part: Node): Edit => {
    const inner = part.kind === 'block' ? part.children : [part];
    const [whole, first, last] = [spans.of(node), inner[0], inner.at(-1)];
    if (!first || !last) return [whole];
    const header = tokens[node.first]?.text === 'for' ? own(node).slice(2) : [];
    const clause = text.slice(header[0]?.start ?? 0, header.find((token) => token.text === ';')?.end ?? 0);
    const kept = spans.between(first.first, last.last);
    const indent = text.slice(kept.start, kept.end).match(/^[ \t]*/)?.[0] ?? '';
    return [
      { start: whole.start, end: kept.start, text: clause.length > 1 ? `${indent}${clause}\n` : '' },
      { start: kept.end, end: whole.end, text: text[kept.end - 1] === '\n' ? '' : '\n' },
    ];
  };

  /** A zero in place of a local's first value frees whatever computed it. */
  const zeroed = (node: Node): Edit[] => {
    const words = own(node);
    const value = words.slice(words.findIndex((token) => token.text === '=') + 1, -1);
    const [from, to] = [value[0], value.at(-1)];
    const initialised = node.kind === 'simple' && value.length < words.length - 1 && declaredName(words) !== undefined;
    return initialised && from && to && value.length > 1 ? [[{ start: from.start, end: to.end, text: '0' }]] : [];
  };

  const functions = top.filter(({ kind }) => kind === 'function');
  const listed = descendants(functions).flatMap(({ kind, children }) => {
    // Without its last return, a function's result would be undefined.
    const returns = kind === 'function' && tokens[children.at(-1)?.first ?? -1]?.text === 'return';
    return kind === 'control' ? [] : children.slice(0, returns ? -1 : undefined);
  });
  const parts = (node: Node) => (node.kind === 'control' ? node.children : node.kind === 'block' ? [node] : []);
  const declarations = descendants(top.filter(({ kind }) => kind !== 'function'));
  const loose = comments.filter((comment) => !isMarker(comment.text));
  const [constraints, prose] = [true, false].map((wanted) =>
    loose.filter((comment) => isModelComment(comment.text) === wanted).map(({ start, end }) => spans.lines(start, end)),
  );
  return [
    functions.length > 1 ? remove(functions) : [],
    [...remove(listed), ...(constraints ?? []).map((span) => [span])],
    listed.flatMap((node) => parts(node).map((part) => unwrap(node, part))),
    listed.flatMap(zeroed),
    [
      ...remove(declarations),
      ...conditionalGroups(all, tokens).map(([from, to]) => [spans.between(from.first, to.last)]),
      prose ?? [],
    ],
  ];
}

export const C: Reducible = {
  tiers,
  countInstructions(text) {
    const functions = parseC(tokenise(text).tokens).filter(({ kind }) => kind === 'function');
    return descendants(functions).filter(({ kind }) => kind === 'simple' || kind === 'control').length;
  },
};
