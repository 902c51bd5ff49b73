import { type Callee, MAX_DUMP_SIZE, TEST_FILE, Unsupported } from '../c/index.js';

/** One line of a function, without the places and virtual operands that were printed with it. */
export interface Line {
  readonly code: string;
  /** The line of the test. */
  readonly line: number | undefined;
  readonly effect: Callee['effect'];
}

/** One function as a dump prints it. */
export interface Listing {
  /** The token of its name. */
  readonly token: string;
  /** From the line with the result's type to the closing brace. */
  readonly text: string;
  /** The line of attributes above it, if it has one. */
  readonly attributes: string;
}

const PLACE = /\[(?:([^[\]\n]{1,4096}):)?(\d+):\d+(?: discrim \d+)?\] /g;
const PROFILE =
  /\((?:guessed|precise|adjusted|uninitialized|afdo)\w*\(\d+\)\)|,(?:guessed|precise|adjusted|afdo|loop_header)\w*\(\d+\)/g;
const NOISE = /^\s*(GIMPLE_NOP$|\/\/|# DEBUG|\.MEM_\d+ = __PHI|;;)/;

/** In the C locale, GCC prints the non-ASCII letters of most names as escapes. */
const spellOut = (text: string) =>
  text.replace(/\\\\|\\U(000[\da-f]{5})/g, (all, code?: string) =>
    code ? String.fromCodePoint(Number.parseInt(code, 16)) : all,
  );

/** The functions of a dump, leaving out what its pass wrote between them. */
export function listingsOf(dump: string): Listing[] {
  if (dump.length > MAX_DUMP_SIZE) throw new Unsupported(`a dump of more than ${MAX_DUMP_SIZE} characters`);
  const listings: Listing[] = [];
  for (let at = dump.indexOf(' __GIMPLE ('); at >= 0; at = dump.indexOf(' __GIMPLE (', at)) {
    const [start, head] = [dump.lastIndexOf('\n', at) + 1, dump.indexOf('\n', at) + 1];
    const token = /^\*?(\S*)/.exec(dump.slice(head, head + 4096))?.[1] ?? '';
    at = dump.indexOf('\n}\n', at);
    if (at < 0) throw new Unsupported(`the dump ends within the function ${token}`);
    const above = dump.slice(dump.lastIndexOf('\n', start - 2) + 1, start);
    const attributes = above.startsWith('__attribute__') ? above : '';
    listings.push({ token, text: spellOut(dump.slice(start, at + 2)), attributes });
  }
  return listings;
}

export function linesOf({ text }: Listing): Line[] {
  const lines: Line[] = [];
  let operands: Omit<Line, 'code'> | undefined;
  for (const raw of text.split('\n')) {
    const [, file, number] = new RegExp(PLACE.source).exec(raw) ?? [];
    const line = file === TEST_FILE ? Number(number) || undefined : undefined;
    const code = raw.replace(PLACE, '').replace(PROFILE, '');
    if (/^ *# (VUSE|\.MEM\S* = VDEF)/.test(code)) operands = { line, effect: code.includes('VDEF') ? 'any' : 'reads' };
    else {
      if (!NOISE.test(code)) lines.push({ code, line: operands?.line ?? line, effect: operands?.effect ?? 'none' });
      operands = undefined;
    }
  }
  return lines;
}

/** A line as people read it: without the numbers that keep equal names apart. */
export const display = (code: string): string => code.replace(/(?<=[\w$])D_\d+\b/g, '');
