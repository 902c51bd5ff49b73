import type { Program } from '../../../../program/index.js';
import type { MachineCode } from '../../../toolchain.js';
import { Layout } from '../source/layout.js';
import { asCompiled, asPromised, constructs } from './construction.js';
import { DISASSEMBLY_FILE, parseMethod } from './disassembly.js';
import { checkMachineCode } from './encoding.js';
import { type BuildLayout, staticsStartIn } from './offsets.js';
import { type Method, readWhole } from './whole.js';

const GUESSED_STATICS = 'Statics begin in their class where the first access of the machine code has them.';
const OSR_ENTRY = 'The function is entered at its start; its entries for on-stack replacement are not checked.';

function whole(method: Method, layout: BuildLayout | undefined): MachineCode['whole'] {
  if (layout === 'unknown') return { unread: 'this build of ARK lays objects out in a way that is not known' };
  const { source } = method.reader;
  const guessed = layout ? undefined : staticsStartIn(method.pieces, source);
  if (Number.isNaN(guessed)) return { unread: 'the offset of a static is not known' };
  const programs = readWhole(method, new Layout(source, layout?.staticsStart ?? guessed ?? 0));
  const entered = method.pieces.some(({ heading }) => heading.startsWith('Osr stub'));
  return {
    ...programs,
    assumptions: [...(guessed === undefined ? [] : [GUESSED_STATICS]), ...(entered ? [OSR_ENTRY] : [])],
  };
}

/** All that is held against a method's disassembly. `alone` is its last IR, read alone. */
export function readMachineCode(
  given: Omit<Method, 'isOsr'>,
  alone: Program,
  text: string,
  layout: BuildLayout | undefined,
): MachineCode {
  const { reader, declared, arch, graph } = given;
  const sections = parseMethod(text, DISASSEMBLY_FILE);
  const foreign = sections.find(({ id, opcode }) => graph.instructions.get(id)?.opcode !== opcode);
  if (foreign) {
    const inconclusive = `the disassembly is not of the last dump: they differ at instruction ${foreign.id}`;
    return { pass: 'Codegen', text, violations: [], inconclusive, whole: { unread: inconclusive } };
  }
  const method = { ...given, isOsr: /^ +mode: .*Osr/m.test(text) };
  return {
    pass: 'Codegen',
    text,
    ...checkMachineCode(arch, graph, alone, sections),
    whole: whole(method, layout),
    construction: constructs(alone, reader.source)
      ? { compiled: asCompiled(method), promised: () => asPromised(reader, declared) }
      : undefined,
  };
}
