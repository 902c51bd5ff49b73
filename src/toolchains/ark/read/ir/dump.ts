import { UserError } from '../../../../support/index.js';
import { ARK_LIMITS } from '../../limits.js';

export interface Instruction {
  readonly id: number;
  /** Empty where the instruction has none. */
  readonly type: string;
  readonly opcode: string;
  /** The words between the opcode and the operands: a condition, a type, a field, flags. */
  readonly words: readonly string[];
  readonly inputs: readonly number[];
  readonly operands: string;
  /** The offset of the bytecode instruction that this came from. */
  readonly offset: number | undefined;
  readonly dumpLine: number;
  /** Without its users and its position. */
  readonly text: string;
}

export interface GraphBlock {
  readonly id: number;
  readonly properties: string;
  readonly instructions: readonly Instruction[];
  readonly successors: readonly number[];
}

/** One `.ir` file. The first block is the entry. */
export interface Graph {
  /** Such as `i32 _GLOBAL::test(Shared, i32)`. */
  readonly signature: string;
  readonly blocks: ReadonlyMap<number, GraphBlock>;
  readonly instructions: ReadonlyMap<number, Instruction>;
}

const INSTRUCTION = /^ {0,6}(\d{1,9})p?\.([a-z\d]{0,4}) +(?=[A-Z])/;
const OPCODE_COLUMN = 27;
/** These print names from the test, which may look like operands. A space always follows them. */
const NAMED = /Object|Static|Virtual|Class|^NewArray|^Intrinsic|^LoadImmediate/;
const OPERAND_AFTER_SPACE = / v\d+p?(?:[(,]|$)/;
const OPERAND = /v\d+p?(?:[(, ]|$)/;
/** They list what the interpreter would need, or move registers, and compute nothing. */
export const BOOKKEEPING = /^(?:SaveState(?:Deoptimize|Osr)?|SafePoint|SpillFill|NOP)$/;
const NO_INPUTS = /^(?:Constant|Parameter|ReturnI)$/;

const numbersIn = (text: string) => (text.match(/\d+/g) ?? []).map(Number);

function cutAt(text: string, mark: string): string {
  const at = text.indexOf(mark);
  return at < 0 ? text : text.slice(0, at);
}

export function parseInstruction(line: string, dumpLine: number): Instruction | undefined {
  const [start, id, type = ''] = INSTRUCTION.exec(line) ?? [];
  if (start === undefined) return undefined;
  const rest = line.slice(start.length);
  const opcode = cutAt(rest, ' ');
  const position = rest.lastIndexOf(' bc: 0x');
  const offset = position < 0 ? undefined : Number.parseInt(rest.slice(position + 7, position + 15), 16);
  if (BOOKKEEPING.test(opcode))
    return { id: Number(id), type, opcode, offset, dumpLine, words: [], inputs: [], operands: '', text: opcode };
  const body = cutAt(position < 0 ? rest : rest.slice(0, position), ' -> ')
    .replace(/(?<= )\(v\d.*/, '')
    .trimEnd();
  const found = NO_INPUTS.test(opcode)
    ? opcode.length
    : body.search(NAMED.test(opcode) ? OPERAND_AFTER_SPACE : OPERAND);
  const split = found < 0 ? Math.max(OPCODE_COLUMN, body.length) : found;
  const operands = body.slice(split).trim();
  const head = body.slice(0, split).trim().split(/\s+/);
  const inputs = (operands.match(/\bv\d+/g) ?? []).map((name) => Number(name.slice(1)));
  const text = `${id}.${type} ${head.join(' ')} ${operands}`.trimEnd();
  return { id: Number(id), type, opcode, offset, dumpLine, words: head.slice(1), inputs, operands, text };
}

/** The `0x` numbers among the operands. */
export const immediatesOf = ({ operands }: Instruction): bigint[] => (operands.match(/0x[\da-f]+/g) ?? []).map(BigInt);

/** The method that a dump is of, from its first line. */
export function signatureOf(text: string): string | undefined {
  const first = cutAt(text.slice(0, ARK_LIMITS.lineLength), '\n');
  return first.startsWith('Method: ') && first.includes(')') ? first.slice(8, first.lastIndexOf(')') + 1) : undefined;
}

interface OpenBlock extends GraphBlock {
  readonly predecessors: readonly number[];
  properties: string;
  instructions: Instruction[];
  successors: number[];
}

/** What a dump that lost its end refers to and no longer has. */
function findGap(blocks: ReadonlyMap<number, OpenBlock>, graph: Graph): string | undefined {
  if (blocks.size === 0) return 'it has no block';
  for (const block of blocks.values()) {
    if (block.successors.length === 0 && !/\bend\b/.test(block.properties)) return `BB ${block.id} has no end`;
    const lost = block.successors.find((id) => !blocks.get(id)?.predecessors.includes(block.id));
    if (lost !== undefined) return `BB ${lost} is missing`;
    for (const { id, inputs } of block.instructions) {
      const input = inputs.find((used) => !graph.instructions.has(used));
      if (input !== undefined) return `v${input}, which instruction ${id} uses, is missing`;
    }
  }
  return undefined;
}

export function parseDump(text: string, file: string): Graph {
  const refuse = (reason: string, line?: number) => new UserError(reason, file, line);
  if (text.length > ARK_LIMITS.dumpSize)
    throw refuse(`the dump is past the limit of ${ARK_LIMITS.dumpSize} characters`);
  const signature = signatureOf(text);
  if (signature === undefined) throw refuse('the dump is cut off or is none: it does not start with "Method:"', 1);
  const blocks = new Map<number, OpenBlock>();
  const instructions = new Map<number, Instruction>();
  const lines = text.trimEnd().split('\n');
  let block: OpenBlock | undefined;
  for (let index = 1; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const at = index + 1;
    if (line.length > ARK_LIMITS.lineLength) throw refuse(`the line is past the limit of ${ARK_LIMITS.lineLength}`, at);
    const instruction = parseInstruction(line, at);
    if (instruction && block && !instructions.has(instruction.id)) {
      block.instructions.push(instruction);
      instructions.set(instruction.id, instruction);
      if (instructions.size > ARK_LIMITS.instructions) {
        throw refuse(`the function is past the limit of ${ARK_LIMITS.instructions} instructions`, at);
      }
    } else if (/^BB \d+(?: +preds: \[.*\])? *$/.test(line)) {
      const [id = 0, ...predecessors] = numbersIn(line);
      if (blocks.has(id)) throw refuse(`the dump is damaged: BB ${id} comes twice`, at);
      block = { id, predecessors, properties: '', instructions: [], successors: [] };
      blocks.set(id, block);
      if (blocks.size > ARK_LIMITS.blocks)
        throw refuse(`the function is past the limit of ${ARK_LIMITS.blocks} blocks`, at);
    } else if (block && line.startsWith('prop: ')) block.properties = line;
    else if (block && /^succs: \[.*\] *$/.test(line)) block.successors = numbersIn(line);
    else if (!/^(?:\s*$|hotness=|BB \d+ is unconnected|OSR mode|\S+ -> \S+ \[)/.test(line)) {
      throw refuse(at === lines.length ? 'the dump is cut off in this line' : 'the dump is damaged in this line', at);
    }
  }
  const graph = { signature, blocks, instructions };
  const gap = findGap(blocks, graph);
  if (gap !== undefined) throw refuse(`the dump is cut off: ${gap}`, lines.length);
  return graph;
}
