import type { Language } from './spec.js';

/** One line of a comment, without its delimiters. */
export interface Comment {
  readonly line: number;
  readonly text: string;
  /** The offsets of the whole comment in the source. */
  readonly start: number;
  readonly end: number;
  /** The language's own compiler would not take it for a comment: `//` in Panda, `#` in C. */
  readonly foreign: boolean;
}

export interface Scanned {
  /** The source with comments, the insides of literals and preprocessor lines blanked. Offsets are kept. */
  readonly code: string;
  readonly comments: readonly Comment[];
}

const LINE_BREAK = /\r\n?|\n/g;
/** No directive of C has a colon after its name, or a name that starts like `model`. */
const HASH_COMMENT = /#+[ \t]{0,80}(?:mod|(?!if|el|def|err|war|pra|inc)[a-z]{1,8}[ \t]{0,80}:)/iy;

export const blank = (text: string) => text.replace(/[^\r\n]+/g, (run) => ' '.repeat(run.length));

function endOfLine(text: string, from: number, spliced: boolean): number {
  LINE_BREAK.lastIndex = from;
  for (let found = LINE_BREAK.exec(text); found; found = LINE_BREAK.exec(text)) {
    if (!spliced || text[found.index - 1] !== '\\') return found.index;
  }
  return text.length;
}

/** A literal that is not closed ends with its line, so that a stray apostrophe hides nothing after that. */
function endOfLiteral(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const character = text[at];
    if (character === text[start]) return at + 1;
    if (character === '\n' || character === '\r') return at;
    if (character === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return text.length;
}

/** The apostrophe of `1'000`, as against that of `u8'a'`. */
const separatesDigits = (text: string, at: number) =>
  text[at] === "'" && /(?:^|[^\w'])\d[\w']*$/.test(text.slice(Math.max(0, at - 40), at));

/** Splits a test into code and comments. */
export function scan(text: string, language: Language): Scanned {
  const isC = language === 'c';
  const interesting = isC ? /\r\n?|\n|["'#]|\/[/*]/g : /\r\n?|\n|["#]|\/\//g;
  const comments: Comment[] = [];
  const code: string[] = [];
  let [done, line, inDirective] = [0, 1, false];

  const copy = (end: number, hidden: boolean) => {
    const piece = text.slice(done, end);
    code.push(hidden ? blank(piece) : piece);
    done = end;
  };
  const comment = (opening: string, bodyEnd: number, end: number) => {
    const foreign = opening === (isC ? '#' : '//');
    const lines = text.slice(done + opening.length, bodyEnd).split(LINE_BREAK);
    for (const [index, body] of lines.entries()) {
      comments.push({ line: line + index, text: body, start: done, end, foreign });
    }
    line += lines.length - 1;
    copy(end, true);
  };

  for (let found = interesting.exec(text); found; found = interesting.exec(text)) {
    const [token, at] = [found[0], found.index];
    copy(at, inDirective);
    HASH_COMMENT.lastIndex = at;
    if (token === '/*') {
      const close = text.indexOf('*/', at + 2);
      comment(token, close < 0 ? text.length : close, close < 0 ? text.length : close + 2);
    } else if (token === '//' || (token === '#' && (!isC || (!inDirective && HASH_COMMENT.test(text))))) {
      const end = endOfLine(text, at, isC && token === '//');
      comment(token, end, end);
    } else if (token === '#') {
      inDirective = true;
      copy(at + 1, true);
    } else if (token === '"' || token === "'") {
      const end = separatesDigits(text, at) ? at + 1 : endOfLiteral(text, at);
      line += text.slice(at, end).split(LINE_BREAK).length - 1;
      copy(at + 1, inDirective);
      copy(end, true);
    } else {
      line++;
      inDirective &&= text[at - 1] === '\\';
      copy(at + token.length, false);
    }
    interesting.lastIndex = done;
  }
  copy(text.length, inDirective);
  return { code: code.join(''), comments };
}

export const splitLines = (text: string) => text.split(LINE_BREAK);
