import {
  type Block,
  compare,
  constant,
  type Edge,
  type Expr,
  ite,
  not,
  resize,
  type Statement,
  type Terminator,
  variable,
} from '../../../../program/index.js';
import { allocation, nestedArrays } from '../objects/allocation.js';
import { isSubtype, typeTest } from '../source/classes.js';
import { fieldsOf, kindOf, type Site } from '../source/sites.js';
import { ownerOf, type Source } from '../source/source.js';
import { element, partOf, readAccess, readLength } from './accesses.js';
import { conditionOf, pureValue, zero } from './arithmetic.js';
import { BlockBuilder } from './builder.js';
import { memsetType, readCall, type Target } from './calls.js';
import { BOOKKEEPING, type Graph, type GraphBlock, type Instruction, immediatesOf } from './dump.js';
import { isInfinite } from './floats.js';
import { INITIALISES, readInitialisation } from './initialisers.js';
import type { Located } from './locate.js';
import { definition, immediate, input, NotUnderstood, originOf, targetOf, widthOf } from './values.js';

/** What a dump does not say about its instructions. */
export interface Context {
  readonly source: Source;
  /** The types of the function's parameters. */
  readonly parameters: readonly string[];
  readonly located: Located;
  readonly targetOf: (site: Site) => Target;
  /** The value of an object that exists before the run: a string literal or a class. */
  readonly literal: (name: string) => Expr;
}

/** Reads an instruction in another way, or adds to what it usually gives. */
export type Hook = (instruction: Instruction, context: Context, out: BlockBuilder, readAsUsual: () => void) => void;

/**
 * No statement stands for these. Values are read where they are used. Loading a class may legally be moved or merged,
 * and type checks are taken to succeed.
 */
const SILENT =
  /^(?:Constant|Parameter|NullPtr|Phi|Try|ReturnInlined|CheckCast|RefTypeCheck|Load(?:Runtime)?Class|LoadImmediate\(class:|Resolve(?:Static|Virtual|ObjectField|ObjectFieldStatic))$/;
const ENDS_BLOCK = /^(?:If|IfImm|Return|ReturnI|ReturnVoid|Throw|Deoptimize)$/;

type Condition = (at: (index: number) => Expr, graph: Graph, instruction: Instruction) => Expr;

const nonZero: Condition = (at) => compare('ne', at(0), zero(at(0)));
const unlessCompared: Condition = (_, graph, instruction) => not(conditionOf(graph, instruction, 0));

/** What must hold for the run to go on. */
const CHECKS: Readonly<Record<string, Condition>> = {
  NullCheck: nonZero,
  ZeroCheck: nonZero,
  NegativeCheck: (at) => compare('sge', at(0), zero(at(0))),
  NotPositiveCheck: (at) => compare('sgt', at(0), zero(at(0))),
  BoundsCheck: (at) => compare('ult', at(1), at(0)),
  BoundsCheckI: (at, _, instruction) => compare('ult', immediate(instruction, at(0).width), at(0)),
  DeoptimizeIf: (at) => compare('eq', at(0), zero(at(0))),
  DeoptimizeCompare: unlessCompared,
  DeoptimizeCompareImm: unlessCompared,
};

/** LoopIdioms' call fills `array[from..to)`. */
function readMemset(graph: Graph, instruction: Instruction, line: number | undefined, out: BlockBuilder): void {
  const type = memsetType(instruction.opcode);
  if (type === undefined) throw new NotUnderstood();
  const index = variable(`v${instruction.id}.index`, 32);
  const location = element(type, input(graph, instruction, 0, 64), index);
  const value = input(graph, instruction, 1, location.width);
  out.count(index, input(graph, instruction, 2, 32), input(graph, instruction, 3, 32), () =>
    out.add({ ...originOf(instruction, line), op: 'store', location, value, order: 'plain', label: location.space }),
  );
}

function readNew(graph: Graph, instruction: Instruction, site: Site): Statement {
  const named = site.instruction.mnemonic.startsWith('initobj') ? ownerOf(site.name) : site.name;
  // `lda.const` names its literal, so there only the dump has the type.
  const loaded = site.instruction.mnemonic === 'lda.const' ? definition(graph, instruction, 0).words[0] : undefined;
  const type = loaded?.replaceAll("'", '') ?? named;
  const origin = originOf(instruction, site.line);
  const target = targetOf(instruction);
  if (instruction.opcode === 'NewObject') return allocation(origin, target, type);
  if (instruction.opcode === 'MultiArray') {
    const lengths = instruction.inputs.slice(1, -1).map((_, index) => input(graph, instruction, index + 1, 32));
    return nestedArrays(origin, target, type, lengths);
  }
  if (instruction.opcode !== 'NewArray' || !type.endsWith('[]')) throw new NotUnderstood();
  return allocation(origin, target, type, input(graph, instruction, 1, 32));
}

/** What the source promises of a reference's class. ARK folds type tests with it. */
function declaredType(
  found: Instruction,
  { source, parameters }: Context,
): { type: string; isExact: boolean } | undefined {
  if (found.opcode === 'LoadString') return { type: 'panda.String', isExact: true };
  if (found.opcode === 'LoadType') return { type: 'panda.Class', isExact: true };
  const type =
    found.opcode === 'Parameter'
      ? parameters[Number(found.operands.split(' ')[1])]
      : source.fields.get(fieldsOf(found)[0] ?? '')?.type;
  return type === undefined ? undefined : { type, isExact: false };
}

function valueOfSite(graph: Graph, instruction: Instruction, site: Site, context: Context): Expr {
  if (site.kind !== 'instanceof') return context.literal(`${site.kind} ${site.name}`);
  const object = input(graph, instruction, 0, 64);
  const declared = declaredType(definition(graph, instruction, 0), context);
  const answer = declared && isSubtype(context.source, declared.type, site.name);
  const isCertain = answer === true || (answer === false && declared?.isExact);
  const known = isCertain ? constant(Number(answer), 32) : resize(typeTest(site.name, object), 32);
  return ite(compare('eq', object, zero(object)), constant(0, 32), known);
}

function readStatements(graph: Graph, instruction: Instruction, context: Context): Statement[] {
  const { opcode, type, words } = instruction;
  const sites = context.located.get(instruction.id) ?? [];
  const [site] = sites;
  const assign = (value: Expr): Statement[] => [
    { ...originOf(instruction), op: 'assign', target: targetOf(instruction), value: resize(value, widthOf(type)) },
  ];
  const kind = kindOf(instruction);
  if (kind?.includes('-')) return readAccess(graph, instruction, sites, context.source);
  if (site)
    return kind === 'new'
      ? [readNew(graph, instruction, site)]
      : assign(valueOfSite(graph, instruction, site, context));
  const check = CHECKS[opcode];
  if (check) {
    const condition = check((index) => input(graph, instruction, index, widthOf(type || 'b')), graph, instruction);
    const leaves = opcode.startsWith('Deoptimize') || words.some((word) => /^DF?$/.test(word));
    return [{ ...originOf(instruction), op: 'check', condition, otherwise: leaves ? 'deoptimize' : 'throw' }];
  }
  // It is set when a class is loaded that overrides an inlined method. The interpreter then takes over.
  if (opcode === 'IsMustDeoptimize') return assign(constant(0, 32));
  if (opcode === 'LenArray') return readLength(graph, instruction);
  if (opcode === 'LoadPairPart')
    return assign(partOf(definition(graph, instruction, 0), Number(immediatesOf(instruction)[0])));
  if (/^Intrinsic\.\w+IsInf$/.test(opcode)) return assign(isInfinite(input(graph, instruction, 0)));
  const value = pureValue(graph, instruction);
  if (value === undefined) throw new NotUnderstood();
  return assign(value);
}

function readInstruction(graph: Graph, instruction: Instruction, context: Context, out: BlockBuilder): void {
  const { opcode, type } = instruction;
  const isAddress = type === 'ptr' && (opcode === 'AddI' || opcode === 'SubI');
  if (isAddress || SILENT.test(opcode) || ENDS_BLOCK.test(opcode)) return;
  const site = context.located.get(instruction.id)?.[0];
  if (site?.inHandler) throw new NotUnderstood('a compiled catch handler');
  if (INITIALISES.test(opcode)) readInitialisation(graph, instruction, context, out);
  else if (opcode.includes('LIB_CALL_MEMSET')) readMemset(graph, instruction, site?.line, out);
  else if (kindOf(instruction) === 'call') readCall(graph, instruction, site && context.targetOf(site), out);
  else out.add(...readStatements(graph, instruction, context));
}

/** A block's way on. The other edges of a `try` lead to handlers, which only the interpreter runs. */
function onward(block: GraphBlock): readonly number[] {
  const last = block.instructions.findLast(({ opcode }) => ENDS_BLOCK.test(opcode));
  if (last === undefined) return block.successors.slice(0, /try_(?:begin|end)/.test(block.properties) ? 1 : undefined);
  return last.opcode.startsWith('If') ? block.successors : [];
}

function readEnd(
  graph: Graph,
  block: GraphBlock,
  context: Context,
  edgeTo: (id: number | undefined) => Edge,
): Terminator {
  const last = block.instructions.findLast(({ opcode }) => ENDS_BLOCK.test(opcode));
  const [first, second] = onward(block);
  if (last === undefined) {
    if (second !== undefined) throw new NotUnderstood('a branch');
    return first === undefined ? { op: 'unreachable' } : { op: 'jump', edge: edgeTo(first) };
  }
  const origin = originOf(last, context.located.get(last.id)?.[0]?.line);
  const width = widthOf(last.type);
  switch (last.opcode) {
    case 'Return':
      return { ...origin, op: 'return', value: input(graph, last, 0, width) };
    case 'ReturnI':
      return { ...origin, op: 'return', value: immediate(last, width) };
    case 'ReturnVoid':
      return { ...origin, op: 'return' };
    case 'Throw':
      return { ...origin, op: 'throw' };
    case 'Deoptimize':
      return { ...origin, op: 'deoptimize' };
    default:
      return {
        ...origin,
        op: 'branch',
        condition: conditionOf(graph, last, 0),
        taken: edgeTo(first),
        otherwise: edgeTo(second),
      };
  }
}

function phiMoves(graph: Graph, from: GraphBlock, to: GraphBlock): NonNullable<Edge['moves']> {
  return to.instructions
    .filter(({ opcode }) => opcode === 'Phi')
    .map((phi) => {
      const position = (phi.operands.match(/\(bb\d+\)/g) ?? ([] as string[])).indexOf(`(bb${from.id})`);
      return { target: targetOf(phi), value: input(graph, phi, position, widthOf(phi.type)) };
    });
}

/** Runs `read`, and leaves an `unknown` statement if it gives up. */
function attempt(
  out: BlockBuilder,
  instruction: Instruction | undefined,
  line: number | undefined,
  read: () => void,
): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (!(error instanceof NotUnderstood)) throw error;
    const reason = `${error.message || `the instruction ${instruction?.opcode ?? 'Phi'}`} is not understood`;
    out.add({ ...(instruction && originOf(instruction, line)), op: 'unknown', reason });
    return false;
  }
}

/** The blocks of a dump that can run. Calls and allocations are still statements of their own. */
export function translate(graph: Graph, context: Context, hook?: Hook): Block[] {
  const order = new Map([...graph.blocks.values()].slice(0, 1).map((block) => [block, 0]));
  for (const block of order.keys()) {
    for (const next of onward(block).map((id) => graph.blocks.get(id)))
      if (next && !order.has(next)) order.set(next, order.size);
  }
  const out = new BlockBuilder(order.size);
  for (const [block, index] of order) {
    out.begin(index, `BB ${block.id}`);
    for (const instruction of block.instructions) {
      if (BOOKKEEPING.test(instruction.opcode)) continue;
      const read = () => readInstruction(graph, instruction, context, out);
      const line = context.located.get(instruction.id)?.[0]?.line;
      attempt(out, instruction, line, hook ? () => hook(instruction, context, out, read) : read);
    }
    const edgeTo = (id: number | undefined): Edge => {
      const next = graph.blocks.get(id ?? -1);
      if (next === undefined) throw new NotUnderstood();
      return { to: order.get(next) ?? 0, moves: phiMoves(graph, block, next) };
    };
    const ended = attempt(out, block.instructions.at(-1), undefined, () =>
      out.end(readEnd(graph, block, context, edgeTo)),
    );
    if (!ended) out.end({ op: 'unreachable' });
  }
  return out.blocks;
}
