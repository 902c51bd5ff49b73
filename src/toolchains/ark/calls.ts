import { type Call, type Expr, resize, type Statement, type SyncKind, variable } from '../../program/index.js';
import { BOOKKEEPING, type Graph, type Instruction } from './dump.js';
import type { Site } from './sites.js';
import type { SourceFunction } from './source.js';
import { bitsOf, definition, input, isSigned, NotUnderstood, originOf, targetOf, widthOf } from './values.js';

/** The intrinsics that are less than a full barrier, by the promise that ARK's runtime makes for each. */
const KINDS: readonly (readonly [RegExp, SyncKind])[] = [
  [/^Object\.monitorEnter$/, 'acquire'],
  [/^Object\.monitorExit$/, 'release'],
  [/^Object\.(?:Notify|NotifyAll|createNonMovable)$/, 'order'],
  [/^(?:IO\.print|Math\.calculate|System\.(?:exit|nanoTime|assert)|DebugUtils\.checkTag)/, 'order'],
];

const MONITORS: Readonly<Record<string, string>> = {
  'Monitor.Entry': 'Object.monitorEnter',
  'Monitor.Exit': 'Object.monitorExit',
};

export const labelOfCallee = (name: string) => name.replace(/^Object\./, '');

/** What a call site leads to. */
export interface Target {
  /** For a function whose body will be put in the call's place, its signature. Else its name in the source. */
  readonly callee: string;
  readonly declared: SourceFunction | undefined;
  readonly hasKnownBody: boolean;
}

/** The inputs that are arguments: not the state for the interpreter, nor a method that was resolved at run time. */
export function argumentsOf(graph: Graph, instruction: Instruction, types: readonly string[] = []): Expr[] {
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

export function readCall(
  graph: Graph,
  instruction: Instruction,
  site: Site | undefined,
  target: Target | undefined,
): Statement[] {
  const { opcode, type } = instruction;
  const callee = MONITORS[opcode] ?? target?.callee;
  if (callee === undefined) throw new NotUnderstood();
  const kind = (opcode.startsWith('Call') ? undefined : KINDS.find(([pattern]) => pattern.test(callee))?.[1]) ?? 'both';
  const args = argumentsOf(graph, instruction, target?.declared?.parameters);
  const call: Call = {
    ...originOf(instruction, site?.line),
    op: 'call',
    callee,
    label: labelOfCallee(callee),
    kind,
    args,
  };
  if (type === 'void' || type === '') return [call];
  const result = targetOf(instruction);
  if (target?.hasKnownBody || bitsOf(type) === result.width)
    return [{ ...call, target: result, ...(type === 'ref' && { pointer: true }) }];
  const returned = variable(`${result.name}.result`, type === 'b' ? 1 : bitsOf(type));
  return [
    { ...call, target: returned },
    { op: 'assign', target: result, value: resize(returned, result.width, isSigned(type)) },
  ];
}
