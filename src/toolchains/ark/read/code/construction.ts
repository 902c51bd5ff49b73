// Programs for the check of publication: what a function allocates, initialises and shares, and its barriers.
import { checkEncoding, ordersStores } from '../../../../machine/index.js';
import { inlineCalls, type Program, type Statement } from '../../../../program/index.js';
import { hasKnownBody } from '../ir/calls.js';
import type { Graph, Instruction } from '../ir/dump.js';
import type { Hook } from '../ir/translate.js';
import { memoize } from '../memoize.js';
import type { TestReader } from '../reader.js';
import { keyOf } from '../source/signatures.js';
import { fieldsOf } from '../source/sites.js';
import type { Source, SourceFunction } from '../source/source.js';
import { type CodeLine, isCall, isCollectors } from './disassembly.js';
import type { Method } from './whole.js';

const isFinalStore = (statement: Statement, { fields }: Source) =>
  statement.op === 'store' && statement.location.object !== undefined && fields.get(statement.location.space)?.isFinal;

const isAllocation = (statement: Statement) => statement.op === 'call' && statement.role === 'allocates';

const mapStatements = (program: Program, change: (statement: Statement) => Statement | Statement[]): Program => ({
  ...program,
  blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.flatMap(change) })),
});

/** The runtime's own operations hand their arguments to no other thread. */
function annotated(statement: Statement, source: Source): Statement {
  if (statement.op === 'call' && !/^\S+ Call/.test(statement.text ?? '')) return { ...statement, args: [] };
  return statement.op === 'store' && isFinalStore(statement, source) ? { ...statement, final: true } : statement;
}

export const constructs = ({ blocks }: Program, source: Source): boolean =>
  blocks.some(({ statements }) => statements.some((each) => isAllocation(each) || isFinalStore(each, source)));

/** No dump shows that barriers were merged, but then an allocation on arm64 has none of its own. */
export const hasMergedBarriers = ({ arch, graph, pieces }: Pick<Method, 'arch' | 'graph' | 'pieces'>): boolean =>
  arch === 'arm64' &&
  pieces.some(
    ({ id, lines }) =>
      /^New(?:Object|Array)$/.test(graph.instructions.get(id ?? -1)?.opcode ?? '') &&
      !lines.some(({ text }) => ordersStores(arch, text)),
  );

/** The instruction that does an event: its call, or else its last access. */
const mainLine = (lines: readonly CodeLine[]) =>
  lines.findLast(isCall) ?? lines.findLast(({ text }) => /^(?:st|mov|ret)/.test(text));

/** ARK looks for a new object in each of these stores with code of its own. */
function variantOf(graph: Graph, store: Instruction | undefined, field: string): string | undefined {
  if (store?.opcode === 'StoreObjectPair') return fieldsOf(store)[0] === field ? 'first paired' : 'second paired';
  const isChecked = store?.inputs.some((id) => graph.instructions.get(id)?.opcode === 'RefTypeCheck');
  return isChecked ? 'type-checked' : undefined;
}

/** The last IR, with the barriers and the orders of stores that its machine code has. */
export function asCompiled({ reader, declared, arch, graph, pieces }: Method): Program {
  const codeOf = new Map<number | undefined, CodeLine[]>();
  for (const { id, lines } of pieces) {
    const own = lines.filter((line) => !isCollectors(line));
    codeOf.set(graph.instructions.get(id ?? -1)?.dumpLine ?? 0, own);
  }
  const hook: Hook = ({ dumpLine }, _context, out, readAsUsual) => {
    const lines = codeOf.get(dumpLine) ?? [];
    const main = mainLine(lines)?.address ?? 0;
    const fences = (wanted: (address: number) => boolean) =>
      lines
        .filter(({ text, address }) => wanted(address) && ordersStores(arch, text))
        .map((): Statement => ({ op: 'fence', order: 'release' }));
    out.add(...fences((address) => address < main));
    try {
      readAsUsual();
    } finally {
      // The barrier of an instruction that is not understood still serves those before it.
      out.add(...fences((address) => address >= main));
    }
  };
  const located = <T extends { readonly dumpLine?: number | undefined }>(step: T): T => {
    const main = mainLine(codeOf.get(step.dumpLine) ?? []);
    return { ...step, dumpLine: main?.dumpLine, text: main?.text };
  };
  const instructions = new Map(
    [...graph.instructions.values()].map((each) => [each.dumpLine as number | undefined, each]),
  );
  const program = mapStatements(reader.readAlone(declared, graph, { hook }), (given) => {
    const statement = located(annotated(given, reader.source));
    if (statement.op !== 'store' || !statement.location.pointer) return statement;
    const encoded = checkEncoding(arch, { op: 'store', order: 'release', width: 32 }, [statement.text ?? '']);
    const variant = variantOf(graph, instructions.get(given.dumpLine), statement.location.space) ?? statement.variant;
    return { ...statement, variant, order: 'ok' in encoded ? 'release' : 'plain' };
  });
  return {
    ...program,
    blocks: program.blocks.map((block) => ({ ...block, end: located(block.end) })),
    machine: { implicitFences: arch === 'x86_64' },
  };
}

/** The source with its callees, and with the points at which the language promises that an object is complete. */
export function asPromised(reader: TestReader, declared: SourceFunction): Program {
  const completion = { op: 'call', kind: 'order', callee: '', role: 'completes' } as const;
  const promised = (each: SourceFunction): Program => {
    const program = mapStatements(reader.readFirst(each), (given) => {
      const statement = annotated(given, reader.source);
      if (statement.op !== 'call') return statement;
      if (isAllocation(statement) && statement.target) return [statement, { ...completion, args: [statement.target] }];
      // ARK may leave it a call, which counts as sharing its arguments.
      return hasKnownBody(statement.callee) ? [{ ...statement, callee: '' }, statement] : statement;
    });
    const done = each.attributes.has('ctor') ? [{ ...completion, args: program.parameters.slice(0, 1) }] : [];
    const blocks = program.blocks.map((block) =>
      block.end.op === 'return' ? { ...block, statements: [...block.statements, ...done] } : block,
    );
    return { ...program, blocks };
  };
  const bodyOf = memoize((callee: string) => {
    const found = reader.calls.functions.find((each) => keyOf(each) === callee);
    return found && promised(found);
  });
  return inlineCalls(promised(declared), bodyOf);
}
