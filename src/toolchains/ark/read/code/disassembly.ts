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
