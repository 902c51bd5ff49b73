import { type Arch, eventsOf, type Origin } from '../program/index.js';
import type { Architecture } from './architecture.js';
import { ARCHITECTURES, programOf, unreadProgram } from './architectures.js';
import { emitBlocks } from './emit/index.js';
import { Unreadable } from './limits.js';
import { factsOf } from './reference.js';
import { exploreFunction, findTargets, Objects, runFunction, type Targets } from './run/index.js';
import type { AssemblyOptions, MachineFunction, Signature } from './signature.js';
import { type Instruction, type Listing, parseListing, type Routine } from './source/index.js';

interface File {
  readonly architecture: Architecture;
  readonly listing: Listing;
  readonly targets: Targets;
  readonly options: AssemblyOptions;
}

/** The routines' instructions and the labels that they jump to, with the line of that text that each is on. */
function print(routines: readonly Routine[], { labelsAt }: Targets) {
  const lines: string[] = [];
  const numbers = new Map<Instruction, number>();
  for (const routine of routines) {
    lines.push(`${routine.name}:`);
    for (const [index, instruction] of routine.instructions.entries()) {
      for (const label of labelsAt.get(routine)?.get(index) ?? []) lines.push(`${label}:`);
      numbers.set(instruction, lines.push(`  ${instruction.text}`));
    }
  }
  const originOf = (instruction: Instruction | undefined): Origin =>
    instruction ? { line: instruction.line, dumpLine: numbers.get(instruction), text: instruction.text } : {};
  return { text: `${lines.join('\n')}\n`, originOf };
}

/** Whether a pair or a vector move is atomic as a whole depends on the processor, which the text does not name. */
function requireNarrowAtomics({ reference }: Signature): void {
  const wide = (reference ? eventsOf(reference) : []).some(
    (event) =>
      'location' in event && event.location.width > 64 && event.order !== 'plain' && event.order !== 'volatile',
  );
  if (wide) throw new Unreadable('atomics of more than 64 bits are not read from machine code');
}

function readFunction(file: File, routine: Routine, signature: Signature): MachineFunction {
  const { architecture, listing, targets, options } = file;
  try {
    requireNarrowAtomics(signature);
    const facts = factsOf(signature.reference);
    const inlines = options.inlines ?? (() => true);
    const returns = (callee: string) => !facts.neverReturn.has(callee);
    const { stretches, routines } = exploreFunction(routine, { architecture, listing, inlines, returns }, targets);
    const objects = new Objects(listing, facts.symbols);
    const graph = runFunction({
      architecture,
      signature,
      stretches,
      objects,
      showsStack: facts.hasVolatileLocals,
      prototypeOf: (callee) => options.callees?.get(callee) ?? facts.prototypes.get(callee),
      defines: (callee) => listing.routines.has(callee) && inlines(callee),
    });
    const { text, originOf } = print(routines, targets);
    const blocks = emitBlocks(graph, { encodings: architecture.encodings, objects, originOf });
    return { program: programOf(signature, architecture, blocks), text };
  } catch (error) {
    return { program: unreadProgram(error, signature, architecture), text: print([routine], targets).text };
  }
}

/**
 * Reads the `-S` output of GCC or clang into one program per signature. A function that the text does not define is
 * left out. Code that cannot be read becomes an `unknown` statement that says why.
 */
export function readAssembly(
  arch: Arch,
  text: string,
  signatures: readonly Signature[],
  options: AssemblyOptions = {},
): Map<string, MachineFunction> {
  const architecture = ARCHITECTURES[arch];
  let listing: Listing;
  try {
    listing = parseListing(arch, text, options.sourceFile);
  } catch (error) {
    const unread = (signature: Signature) => ({ program: unreadProgram(error, signature, architecture), text: '' });
    return new Map(signatures.map((signature) => [signature.name, unread(signature)]));
  }
  const file = { architecture, listing, targets: findTargets(architecture, listing), options };
  return new Map(
    signatures.flatMap((signature) => {
      const routine = listing.routines.get(listing.data.aliases.get(signature.name) ?? signature.name);
      return routine ? [[signature.name, readFunction(file, routine, signature)]] : [];
    }),
  );
}
