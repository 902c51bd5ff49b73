import type { Arch, Origin, Program } from '../../program/index.js';
import { ARCHITECTURES, programOf, unreadProgram } from '../architectures.js';
import { emitBlocks } from '../emit/index.js';
import { splitInstruction } from '../operands.js';
import {
  callers,
  describe,
  exploreFunction,
  findTargets,
  type Graph,
  Objects,
  runFunction,
  type Step,
} from '../run/index.js';
import { addressLabel, type CodePlace, type Instruction, type Listing, parseListing } from '../source/index.js';
import { bits, extend, same, splitOffset, unmodelled } from '../values/index.js';
import { THROWN, withSummaries } from './architecture.js';
import type { ManagedInstruction, ManagedMethod, Summary } from './summary.js';

const ROUTINE = 'method';

function listingOf(arch: Arch, code: readonly ManagedInstruction[]) {
  const routine = { name: ROUTINE, instructions: [] as Instruction[] };
  const labels = new Map<string, CodePlace>();
  const given = new Map<Instruction, ManagedInstruction>();
  const summaries = new Map<Instruction, Summary>();
  const add = (label: string, each: ManagedInstruction) => {
    const { text, address, origin, summary } = each;
    const words = splitInstruction(summary ? '' : ARCHITECTURES[arch].respell(text, address));
    const instruction = { ...words, text, line: origin.line, inline: false };
    if (!labels.has(label)) labels.set(label, { routine, index: routine.instructions.length });
    routine.instructions.push(instruction);
    given.set(instruction, each);
    if (summary) summaries.set(instruction, summary);
  };
  for (const each of code) add(addressLabel(each.address), each);
  const made = { address: -1, origin: {} };
  add('.Lend', { ...made, text: 'the method', summary: { kind: 'unknown', reason: 'runs past its end' } });
  add(THROWN, { ...made, text: 'throw', summary: { kind: 'throw' } });
  const listing: Listing = { ...parseListing(arch, ''), routines: new Map([[ROUTINE, routine]]), labels };
  return { routine, listing, given, summaries };
}

/** Leaves the accesses to the heap. What the runtime's own memory holds is not modelled. */
function heapOnly(graph: Graph, method: ManagedMethod, inRuntime: (step: Step) => boolean): Graph {
  const thread = callers(method.threadRegister);
  const change = (step: Step): Step[] => {
    if (step.kind === 'require' && method.borrowsFrame) return [];
    if (step.kind !== 'access' || step.private) return [step];
    const { op, target, address, instruction } = step;
    const ofThread = same(splitOffset(address).rest, thread);
    if (!ofThread && !inRuntime(step))
      return [{ ...step, address: extend(bits(address, 0, method.addressWidth), address.width) }];
    if (op === 'load' && target)
      return [{ kind: 'assign', target, value: unmodelled(target.name, target.width, []), instruction }];
    return ofThread ? [] : [{ kind: 'unknown', reason: `${describe(instruction)} writes to the heap`, instruction }];
  };
  return new Map([...graph].map(([index, node]) => [index, { ...node, steps: node.steps.flatMap(change) }]));
}

/** The method as a program over flat memory. Code that cannot be read becomes an `unknown` statement. */
export function readManaged(arch: Arch, method: ManagedMethod): Program {
  const { routine, listing, given, summaries } = listingOf(arch, method.code);
  const architecture = withSummaries(ARCHITECTURES[arch], summaries);
  const originOf = (instruction: Instruction | undefined): Origin =>
    (instruction && given.get(instruction)?.origin) ?? {};
  try {
    const settings = { architecture, listing, inlines: () => false, returns: () => true };
    const { stretches } = exploreFunction(routine, settings, findTargets(architecture, listing));
    const objects = new Objects(listing, undefined);
    const whole = runFunction({
      architecture,
      signature: method,
      stretches,
      objects,
      showsStack: false,
      frameInWords: true,
      prototypeOf: () => undefined,
      defines: () => false,
    });
    const graph = heapOnly(whole, method, ({ instruction }) =>
      Boolean(instruction && given.get(instruction)?.inRuntime),
    );
    return programOf(method, architecture, emitBlocks(graph, { encodings: architecture.encodings, objects, originOf }));
  } catch (error) {
    return unreadProgram(error, method, architecture);
  }
}
