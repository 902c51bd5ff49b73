// Splits Panda assembly into lines that can be removed, and works out which instructions need which.
import { isMarker, type Splice } from './edits.js';

export interface Line {
  readonly kind: 'instruction' | 'label' | 'directive' | 'field' | 'comment' | 'other';
  /** The line, with the markers above it. A label in front of an instruction is a line of its own. */
  readonly span: Splice;
  /** Without comment and surrounding space, and where it starts. */
  readonly code: string;
  readonly codeStart: number;
  readonly comment: string;
  readonly words: readonly string[];
}

/** A `.function` or `.record` with its body, if it has one. */
export interface Definition {
  readonly head: Line;
  readonly name: string;
  readonly isFunction: boolean;
  readonly lines: Line[];
}

function commentStart(line: string): number {
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    if (quoted && line[at] === '\\') at++;
    else if (line[at] === '"') quoted = !quoted;
    else if (!quoted && (line[at] === '#' || line.startsWith('//', at))) return at;
  }
  return line.length;
}

function kindOf(code: string, within: Definition | undefined): Line['kind'] {
  if (code.startsWith('.')) return 'directive';
  if (within === undefined || /^[{}]/.test(code)) return 'other';
  return within.isFunction ? 'instruction' : 'field';
}

function definitionAt(head: Line): Definition | undefined {
  const [directive, ...words] = head.words;
  if (directive !== '.function' && directive !== '.record') return undefined;
  const isFunction = directive === '.function';
  return { head, isFunction, name: words[isFunction ? 1 : 0] ?? '', lines: [] };
}

export function readPanda(text: string): { lines: Line[]; definitions: Definition[] } {
  const lines: Line[] = [];
  const definitions: Definition[] = [];
  let open: Definition | undefined;
  let markerStart: number | undefined;
  const add = (kind: Line['kind'], span: Splice, code: string, codeStart: number, comment: string) => {
    const line = { kind, span, code, codeStart, comment, words: code.match(/[\w.$-]+/g) ?? [] };
    lines.push(line);
    open?.lines.push(line);
    return line;
  };

  let end = 0;
  for (const raw of text.split(/(?<=\n)/)) {
    const start = end;
    end += raw.length;
    const cut = commentStart(raw);
    const comment = raw.slice(cut);
    const indent = raw.length - raw.trimStart().length;
    const label = (open?.isFunction && /^[\w.$-]+:/.exec(raw.slice(indent, cut))?.[0]) || '';
    const rest = raw.slice(indent + label.length, Math.max(cut, indent));
    const code = rest.trim();
    const codeStart = start + indent + label.length + rest.indexOf(code);
    if (label !== '') add('label', { start, end: code === '' ? end : start + indent + label.length }, label, start, '');
    if (code === '') {
      if (isMarker(comment)) markerStart ??= start;
      else if (comment !== '' && label === '') add('comment', { start, end }, '', start, comment);
      continue;
    }
    // Labels between a marker and its instruction stay when those two go.
    const from = markerStart ?? start;
    const between = lines.slice(lines.findLastIndex(({ span }) => span.start < from) + 1);
    const labels = between.map((other) => (other.kind === 'label' ? `${other.code}\n` : '')).join('');
    const line = add(kindOf(code, open), { start: from, end, text: labels }, code, codeStart, comment);
    markerStart = undefined;
    const definition = open === undefined ? definitionAt(line) : undefined;
    if (definition) definitions.push(definition);
    if (code.endsWith('}')) open = undefined;
    else if (code.endsWith('{')) open ??= definitions.at(-1);
  }
  return { lines, definitions };
}
