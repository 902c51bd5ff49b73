import type { Arch } from '../../../../program/index.js';
import { UserError } from '../../../../support/index.js';
import { ARK_LIMITS } from '../../limits.js';

export const DISASSEMBLY_FILE = 'disasm.txt';

/** The machine code of one IR instruction. */
export interface Section {
  readonly id: number;
  readonly opcode: string;
  /** The 1-based line of its heading, within the method's text. */
  readonly line: number;
  readonly lines: readonly string[];
}

const METHOD_START = 'METHOD_INFO:\n  name: ';
const HEADING = /^ +# \[inst\] +(\d{1,9})p?\.[a-z\d]{0,4} +(\S+)/;

/** Each method's text by its signature. */
export function splitMethods(text: string): Map<string, string> {
  const parts = text.split(METHOD_START).slice(1);
  return new Map(parts.map((part) => [(part.split('\n', 1)[0] ?? '').trim(), METHOD_START + part]));
}

export function archOf(text: string): Arch | undefined {
  if (/^ +[\da-f]{8}: [a-z]/m.test(text)) return 'x86_64';
  return /^ +[\da-f]{4}: [a-z]/m.test(text) ? 'arm64' : undefined;
}

/** The sections of one method in the order of their code. Slow paths, which follow the last, belong to none. */
export function parseMethod(text: string, file: string): Section[] {
  if (text.length > ARK_LIMITS.dumpSize)
    throw new UserError(`a method is past the limit of ${ARK_LIMITS.dumpSize} characters`, file);
  if (!/\nCODE_STATS:\n +code_size: \d/.test(text)) throw new UserError('the disassembly is cut off', file);
  const sections: Section[] = [];
  let lines: string[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    const [, id, opcode] = HEADING.exec(line) ?? [];
    if (opcode !== undefined) {
      lines = [];
      sections.push({ id: Number(id), opcode, line: index + 1, lines });
    } else if (line.startsWith('  # SlowPath') || line.startsWith('CODE_STATS')) lines = [];
    else lines.push(line);
  }
  return sections;
}

export interface CodeLine {
  readonly address: number;
  readonly text: string;
  /** The 1-based line within the method's text. */
  readonly dumpLine: number;
  /** The comments that it is indented under, such as `Pre WRB`. */
  readonly scopes: readonly string[];
}

/** The code under one of the outermost comments: an instruction of the IR, the prologue, a jump or a slow path. */
export interface Piece {
  readonly heading: string;
  /** Of the IR's instruction. */
  readonly id: number | undefined;
  /** The register of its result, as dumps name it. */
  readonly result: string | undefined;
  readonly lines: readonly CodeLine[];
}

const LINE = /^( +)(?:# (.*)|([\da-f]+): (.*))/;

/** The register stands last, before the users and the offset. */
function resultIn(heading: string): string | undefined {
  const [body = ''] = heading.split(/ \(v\d| bc: 0x/, 1);
  return /(?:r\d+|d\d+|xmm\d+|r[a-ds][xip])$/.exec(body.trimEnd().slice(-6))?.[0];
}

export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let lines: CodeLine[] = [];
  let scopes: string[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    const [, indent = '', comment, address, code] = LINE.exec(line) ?? [];
    const depth = Math.max(0, indent.length / 2 - 2);
    if (code !== undefined) {
      lines.push({ address: Number(`0x${address}`), text: code, dumpLine: index + 1, scopes: scopes.slice(0, depth) });
    } else if (comment !== undefined && indent.length > 2) scopes = [...scopes.slice(0, depth), comment];
    else if (comment !== undefined) {
      [lines, scopes] = [[], []];
      const id = HEADING.exec(line)?.[1];
      pieces.push({
        heading: comment,
        id: id === undefined ? undefined : Number(id),
        result: resultIn(comment),
        lines,
      });
    }
  }
  return pieces;
}

export const isCall = ({ text }: CodeLine) => /^(?:blr?|call)\b/.test(text);

/** Part of a barrier of the garbage collector. */
export const isCollectors = ({ scopes }: CodeLine) =>
  scopes.some((scope) => /^Pre WRB|^Post-write barrier/.test(scope));
