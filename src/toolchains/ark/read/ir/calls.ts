import { type Call, type Expr, resize, type Statement, type SyncKind, variable } from '../../../../program/index.js';
import { madeAs } from '../source/classes.js';
import type { Site } from '../source/sites.js';
import type { BlockBuilder } from './builder.js';
import { BOOKKEEPING, type Graph, type Instruction } from './dump.js';
import { methodOf } from './locate.js';
import { bitsOf, definition, input, isSigned, NotUnderstood, originOf, targetOf, widthOf } from './values.js';

/** The intrinsics that are less than a full barrier, by the promise that ARK's runtime makes for each. */
const KINDS: readonly (readonly [RegExp, SyncKind])[] = [
  [/^Object\.monitorEnter$/, 'acquire'],
  [/^Object\.monitorExit$/, 'release'],
  [/^Object\.(?:Notify|NotifyAll|createNonMovable)$/, 'order'],
  [/^(?:IO\.print|Math\.calculate|System\.(?:exit|nanoTime|assert)|DebugUtils\.checkTag)/, 'order'],
];

export const MONITORS: Readonly<Record<string, string>> = {
  'Monitor.Entry': 'Object.monitorEnter',
  'Monitor.Exit': 'Object.monitorExit',
};

const MEMSET_TYPES: Readonly<Record<string, string>> = {
  8: 'i8',
  16: 'i16',
  32: 'i32',
  64: 'i64',
  F32: 'f32',
  F64: 'f64',
};

/** The type of the elements that LoopIdioms' call fills. */
export const memsetType = (opcode: string) => MEMSET_TYPES[/LIB_CALL_MEMSET_(\w+)$/.exec(opcode)?.[1] ?? ''];

export const syncKindOfCall = (opcode: string, callee: string): SyncKind =>
  (opcode.startsWith('Call') ? undefined : KINDS.find(([pattern]) => pattern.test(callee))?.[1]) ?? 'both';

export const labelOfCallee = (name: string) => name.replace(/^Object\./, '');

/** What a call site leads to. */
export interface Target {
  readonly site: Site;
  /** For a function whose body will be put in the call's place, its signature. Else its name in the source. */
  readonly callee: string;
  readonly parameters: readonly string[] | undefined;
  /** For an overridden method: the body that runs for each class, where the receiver is known to be of it. */
  readonly overrides: readonly { readonly type: string; readonly callee: string }[];
}

export const hasKnownBody = (callee: string) => callee.includes('::');

/** The inputs that are arguments: not the state for the interpreter, nor a method that was resolved at run time. */
function argumentsOf(graph: Graph, instruction: Instruction, types: readonly string[] = []): Expr[] {
  return instruction.inputs
    .map((_, index) => ({ index, found: definition(graph, instruction, index) }))
    .filter(
      ({ index, found }) =>
        !BOOKKEEPING.test(found.opcode) && !(index === 0 && instruction.opcode.includes('Resolved')),
    )
    .map(({ index }, position) =>
      input(graph, instruction, index, types[position] ? widthOf(types[position]) : undefined),
    );
}

function callStatements(
  instruction: Instruction,
  callee: string,
  args: readonly Expr[],
  line: number | undefined,
): Statement[] {
  const { opcode, type } = instruction;
  const kind = syncKindOfCall(opcode, callee);
  const call: Call = { ...originOf(instruction, line), op: 'call', callee, label: labelOfCallee(callee), kind, args };
  if (type === 'void' || type === '') return [call];
  const result = targetOf(instruction);
  if (hasKnownBody(callee) || bitsOf(type) === result.width)
    return [{ ...call, target: result, ...(type === 'ref' && { pointer: true }) }];
  const returned = variable(`${result.name}.result`, type === 'b' ? 1 : bitsOf(type));
  return [
    { ...call, target: returned },
    { op: 'assign', target: result, value: resize(returned, result.width, isSigned(type)) },
  ];
}

export function readCall(graph: Graph, instruction: Instruction, target: Target | undefined, out: BlockBuilder): void {
  const callee = MONITORS[instruction.opcode] ?? target?.callee;
  if (callee === undefined) throw new NotUnderstood();
  const overrides = target?.overrides ?? [];
  if (instruction.opcode.endsWith('.Inlined')) {
    const method = `${methodOf(instruction)}(`;
    if (hasKnownBody(callee) || overrides.some((each) => each.callee.startsWith(method))) return;
    throw new NotUnderstood('an inlined call to a recursive or external function');
  }
  const args = argumentsOf(graph, instruction, target?.parameters);
  const call = (name: string) => out.add(...callStatements(instruction, name, args, target?.site.line));
  const dispatch = (index: number): void => {
    const [override, [receiver]] = [overrides[index], args];
    if (override && receiver)
      out.when(
        madeAs(override.type, receiver),
        () => call(override.callee),
        () => dispatch(index + 1),
      );
    else call(callee);
  };
  dispatch(0);
}
