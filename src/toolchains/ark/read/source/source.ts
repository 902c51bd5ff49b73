import { UserError } from '../../../../support/index.js';
import { ARK_LIMITS } from '../../limits.js';

export interface SourceInstruction {
  readonly line: number;
  readonly mnemonic: string;
  readonly operands: readonly string[];
}

export interface Declaration {
  /** `Shared`, `Shared.get` or `test`. */
  readonly name: string;
  readonly line: number;
  readonly lastLine: number;
  /** What stands between `<` and `>`, by key. */
  readonly attributes: ReadonlyMap<string, string>;
}

export interface SourceFunction extends Declaration {
  readonly parameters: readonly string[];
  readonly instructions: readonly SourceInstruction[];
  /** The index of the instruction that each label stands before. */
  readonly labels: ReadonlyMap<string, number>;
  /** The labels of each `.catch`: where its range begins and ends, and its handler. */
  readonly catches: readonly (readonly string[])[];
}

export interface SourceField {
  readonly record: string;
  readonly type: string;
  readonly isStatic: boolean;
  readonly isVolatile: boolean;
  readonly isFinal: boolean;
}

/** What dumps leave out of a Panda assembly file. It is read leniently, as the assembler is the judge of syntax. */
export interface Source {
  /** Each line without its comment. */
  readonly code: readonly string[];
  readonly records: ReadonlyMap<string, Declaration>;
  /** By `Record.field`. */
  readonly fields: ReadonlyMap<string, SourceField>;
  readonly functions: readonly SourceFunction[];
  readonly arrays: readonly { readonly type: string; readonly values: readonly string[] }[];
}

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|#.*|\/\/.*/gs;
const LABEL = /^([^\s:",]+)\s*:\s*/;
const OPERAND = /"(?:[^"\\]|\\.)*"?|\([^)]*\)?|[^\s,(]+/g;

const withoutComment = (line: string) => line.replace(STRING_OR_COMMENT, (found) => (found[0] === '"' ? found : ''));

/** `Shared` of `Shared.x`, and nothing for a global name. */
export const ownerOf = (name: string) => name.slice(0, Math.max(0, name.lastIndexOf('.')));
export const memberOf = (name: string) => name.slice(name.lastIndexOf('.') + 1);

function between(text: string, open: string, close: string): string {
  const start = text.indexOf(open);
  return start < 0 ? '' : text.slice(start + 1, Math.max(start, text.lastIndexOf(close)));
}

function attributesOf(text: string): Map<string, string> {
  const pairs = between(text, '<', '>').split(',');
  return new Map(pairs.map((pair) => pair.split('=', 2)).map(([key = '', value = '']) => [key.trim(), value.trim()]));
}

/** A directive with the lines of its body. */
interface Section {
  readonly header: string;
  readonly line: number;
  readonly body: { readonly line: number; readonly text: string }[];
  lastLine: number;
}

function splitSections(code: readonly string[]): Section[] {
  const sections: Section[] = [];
  for (const [index, raw] of code.entries()) {
    let text = raw.trim();
    if (text === '') continue;
    if (/^\.(?:record|function|array|language)\b/.test(text)) {
      const [header = ''] = text.split('{', 1);
      sections.push({ header, line: index + 1, lastLine: index + 1, body: [] });
      text = text.slice(header.length);
    }
    const section = sections.at(-1);
    if (section === undefined) continue;
    section.lastLine = index + 1;
    text = text.slice(text.startsWith('{') ? 1 : 0, text.endsWith('}') ? -1 : undefined).trim();
    if (text !== '') section.body.push({ line: index + 1, text });
  }
  return sections;
}

/** Splits `i32 [] name`. */
function typeAndName(text: string): { type: string; name: string } {
  const words = text.replaceAll(']', '] ').trim().split(/\s+/);
  return { name: words.pop() ?? '', type: words.join('') };
}

function readFunction({ header, line, lastLine, body }: Section): SourceFunction {
  const [head = '', rest = ''] = header.slice('.function'.length).split('(', 2);
  const declared = (rest.split(')', 1)[0] ?? '').split(',').filter((parameter) => parameter.trim() !== '');
  const instructions: SourceInstruction[] = [];
  const labels = new Map<string, number>();
  const catches: string[][] = [];
  for (const entry of body) {
    const label = LABEL.exec(entry.text);
    if (label?.[1]) labels.set(label[1], instructions.length);
    const [mnemonic, ...operands] = entry.text.slice(label?.[0].length).match(OPERAND) ?? [];
    if (mnemonic === '.catch' || mnemonic === '.catchall') catches.push(operands.slice(mnemonic === '.catch' ? 1 : 0));
    else if (mnemonic !== undefined) instructions.push({ line: entry.line, mnemonic, operands });
  }
  const parameters = declared.map((parameter) => typeAndName(parameter).type);
  const attributes = attributesOf(rest);
  return { name: typeAndName(head).name, line, lastLine, attributes, parameters, instructions, labels, catches };
}

export function parseSource(text: string, file: string): Source {
  if (text.length > ARK_LIMITS.sourceSize) {
    throw new UserError(`the test is longer than the limit of ${ARK_LIMITS.sourceSize} characters`, file);
  }
  const code = text.split(/\r\n?|\n/).map((line, index) => {
    if (line.length <= ARK_LIMITS.lineLength) return withoutComment(line);
    throw new UserError(`the line is longer than the limit of ${ARK_LIMITS.lineLength} characters`, file, index + 1);
  });
  const records = new Map<string, Declaration>();
  const fields = new Map<string, SourceField>();
  const functions: SourceFunction[] = [];
  const arrays: { type: string; values: string[] }[] = [];
  for (const section of splitSections(code)) {
    const { header, line, lastLine, body } = section;
    if (header.startsWith('.function')) functions.push(readFunction(section));
    if (header.startsWith('.array'))
      arrays.push({ type: header.split(/\s+/)[2] ?? '', values: body.flatMap(({ text }) => text.split(/\s+/)) });
    if (!header.startsWith('.record')) continue;
    const record = header.split(/[\s<]+/)[1] ?? '';
    records.set(record, { name: record, line, lastLine, attributes: attributesOf(header) });
    for (const field of body) {
      const { type, name } = typeAndName(field.text.split('<', 1)[0] ?? '');
      const attributes = attributesOf(field.text);
      const [isStatic, isVolatile] = [attributes.has('static'), attributes.has('volatile')];
      fields.set(`${record}.${name}`, { record, type, isStatic, isVolatile, isFinal: attributes.has('final') });
    }
  }
  return { code, records, fields, functions, arrays };
}

export const hasBody = (declared: SourceFunction) => declared.instructions.length > 0;

/** The assembler takes a function for a method when its first parameter is of its own record. */
export const isMethod = ({ name, parameters, attributes }: SourceFunction) =>
  !attributes.has('static') && parameters[0] === ownerOf(name);

/** The record, then the records that it extends. */
export function ancestry(source: Source, record: string): string[] {
  const chain: string[] = [];
  for (let name: string | undefined = record; name !== undefined && !chain.includes(name); ) {
    chain.push(name);
    const attributes: [string, string][] = [...(source.records.get(name)?.attributes ?? [])];
    name = attributes.find(([key]) => memberOf(key) === 'extends')?.[1];
  }
  return chain;
}
