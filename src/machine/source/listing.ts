import type { Arch } from '../../program/index.js';
import { MAX_ASSEMBLY_LENGTH, MAX_INSTRUCTION_LENGTH, Unreadable } from '../limits.js';
import { splitInstruction, splitOperands, type Words } from '../operands.js';
import { type Data, DataBuilder, emitsBytes } from './data.js';
import { NAME, parseStrings, unquote } from './expression.js';

export interface Instruction extends Words {
  readonly text: string;
  /** The line of the source file. */
  readonly line: number | undefined;
  /** It comes from an `asm` statement. */
  readonly inline: boolean;
}

/** The code from a function's label to its end. A cold part is a routine of its own. */
export interface Routine {
  readonly name: string;
  readonly instructions: Instruction[];
}

export interface CodePlace {
  readonly routine: Routine;
  readonly index: number;
}

/** One file of assembly. */
export interface Listing {
  readonly routines: ReadonlyMap<string, Routine>;
  readonly labels: ReadonlyMap<string, CodePlace>;
  readonly data: Data;
}

/** What a disassembly has in place of labels. */
export const addressLabel = (address: number): string => `.L${address}`;

const LABEL = new RegExp(String.raw`^(${NAME}|\d+):`, 'u');
const ASSIGNMENT = new RegExp(String.raw`^(${NAME})\s*=(.*)$`, 'u');
const INLINE_MARK = /^(?:#|\/\/)\s*(NO_)?APP$/;
const DECLARATIONS = /^\.(globa?l|weak|local|size|l?comm|set|equ)$/;
const SECTION_CHANGE = /^\.(text|data|bss|section|pushsection|popsection|previous)\b/;
/** Most of a file is debug data. Aliases may follow it with no change of section. */
const DEBUG_ITEM = /^\t\.([248]?byte|long|quad|short|value|[hx]?word|string|asci[iz]|[su]leb128)\s|^\.L\w+:/;
/** The call that finds a thread-local object is padded, so that the linker has room to replace it. */
const TLS_CALL = /@tlsgd\b|\b__tls_get_addr\b/i;
const PADDING = /^((data16|rex64) )+|^\.(value 0x6666|byte 0x66)$/;
const UNLOADED = /^\.(debug|note|comment|eh_frame|llvm)/;

function withoutComment(line: string, marker: string): string {
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '\\') at++;
    else if (line[at] === '"') quoted = !quoted;
    else if (!quoted && line.startsWith(marker, at)) return line.slice(0, at).trimEnd();
  }
  return line;
}

const fileName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

class ListingParser {
  readonly routines = new Map<string, Routine>();
  readonly labels = new Map<string, CodePlace>();
  readonly data: DataBuilder;
  private readonly functions = new Set<string>();
  /** The routine that each code section is in the middle of. */
  private readonly open = new Map<string, Routine>();
  private readonly otherFiles = new Set<string>();
  private readonly earlierSections: string[] = [];
  private section = '.text';
  private line: number | undefined;
  private inline = false;
  /** A prefix that stood on a line of its own. */
  private prefix = '';

  constructor(
    private readonly arch: Arch,
    private readonly sourceFile: string | undefined,
  ) {
    this.data = new DataBuilder(arch);
  }

  read(raw: string): void {
    if (UNLOADED.test(this.section) && DEBUG_ITEM.test(raw)) return;
    let text = raw.trim();
    const mark = INLINE_MARK.exec(text);
    if (mark) this.inline = mark[1] === undefined;
    if (text.startsWith('#')) return;
    text = withoutComment(text, this.arch === 'arm64' ? '//' : '#');
    const [labelled, name] = LABEL.exec(text) ?? [];
    if (labelled && name) {
      this.label(unquote(name));
      text = text.slice(labelled.length).trimStart();
    }
    const [, assigned, value] = ASSIGNMENT.exec(text) ?? [];
    if (assigned) this.data.declare(this.section, '.set', `${assigned},${value}`);
    else if (text.startsWith('.')) this.directive(text);
    else if (/^(lock|rep|data16|rex64);?$/.test(text)) this.prefix = `${text} `;
    else if (text !== '') this.instruction(text);
  }

  private label(name: string): void {
    if (name.endsWith('$local')) return;
    if (this.functions.has(name)) {
      const routine: Routine = { name, instructions: [] };
      this.routines.set(name, routine);
      this.open.set(this.section, routine);
      this.line = undefined;
    }
    const routine = this.open.get(this.section);
    if (routine) this.labels.set(name, { routine, index: routine.instructions.length });
    else if (!this.section.startsWith('.text')) this.data.label(this.section, name);
  }

  private instruction(whole: string): void {
    const instructions = this.open.get(this.section)?.instructions;
    const text = (this.prefix + whole.slice(0, MAX_INSTRUCTION_LENGTH)).replace(/\s+/g, ' ');
    const padded =
      PADDING.test(text) && TLS_CALL.test(text.startsWith('.') ? (instructions?.at(-1)?.text ?? '') : text);
    const bare = padded ? text.replace(PADDING, '') : text;
    const words = splitInstruction(whole.length > MAX_INSTRUCTION_LENGTH ? '.overlong' : bare);
    this.prefix = '';
    if (bare !== '') instructions?.push({ ...words, text, line: this.line, inline: this.inline });
  }

  private directive(text: string): void {
    const [directive = ''] = text.split(/\s/, 1);
    const rest = text.slice(directive.length).trim();
    if (directive.startsWith('.cfi')) return;
    if (directive === '.loc') {
      const [file = '', line] = rest.split(/\s+/, 2);
      this.line = this.otherFiles.has(file) ? undefined : Number(line) || undefined;
    } else if (directive === '.file') {
      const path = new TextDecoder().decode(Uint8Array.from(parseStrings(rest).at(-1) ?? []));
      if (this.sourceFile !== undefined && fileName(path) !== fileName(this.sourceFile))
        this.otherFiles.add(rest.split(/\s/, 1)[0] ?? '');
    } else if (SECTION_CHANGE.test(directive)) this.changeSection(directive, rest);
    else if (directive === '.type') {
      const [name = '', type] = splitOperands(rest);
      if (type?.endsWith('function')) this.functions.add(unquote(name));
    } else if (DECLARATIONS.test(directive)) this.data.declare(this.section, directive, rest);
    else if (!this.open.has(this.section)) this.data.fill(this.section, directive, rest);
    else if (emitsBytes(directive)) this.instruction(text);
  }

  private changeSection(directive: string, rest: string): void {
    if (directive === '.popsection' || directive === '.previous') {
      this.section = this.earlierSections.pop() ?? this.section;
      return;
    }
    this.earlierSections.push(this.section);
    this.section = directive.endsWith('section') ? unquote(splitOperands(rest)[0] ?? '') : directive;
  }
}

/** Reads a compiler's `-S` output for an ELF target. Lines of files other than `sourceFile` are left out. */
export function parseListing(arch: Arch, text: string, sourceFile?: string): Listing {
  if (text.length > MAX_ASSEMBLY_LENGTH)
    throw new Unreadable(`the assembly is longer than the limit of ${MAX_ASSEMBLY_LENGTH} characters`);
  const parser = new ListingParser(arch, sourceFile);
  for (const line of text.split('\n')) parser.read(line);
  return { routines: parser.routines, labels: parser.labels, data: parser.data.finish() };
}
