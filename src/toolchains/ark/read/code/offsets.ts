// What only the machine code tells about the layout of a build.

import { parseInstruction } from '../ir/dump.js';
import { Layout } from '../source/layout.js';
import { fieldsOf } from '../source/sites.js';
import { parseSource, type Source } from '../source/source.js';
import { isCollectors, type Piece, piecesOf } from './disassembly.js';

const PROBE_FIELDS = ['i8 a', 'i64 b', 'Probe c', 'i16 d', 'i32 e'];
const SUFFIXES: Readonly<Record<string, string>> = { i64: '.64', Probe: '.obj' };

const copy = (field: string) => {
  const [type = '', name] = field.split(' ');
  return ['ld', 'st'].map((verb) => `${verb}obj${SUFFIXES[type] ?? ''} a0, Probe.${name}`);
};

/** Loads and stores plain fields of each size, and a static. */
export const PROBE = [
  ...['.record Probe {', ...PROBE_FIELDS, 'i32 s <static>', '}'],
  ...['.function void probe(Probe a0) {', ...PROBE_FIELDS.flatMap(copy)],
  ...['ldstatic Probe.s', 'ststatic Probe.s', 'return.void', '}', ''],
].join('\n');

interface Sighting {
  readonly isStatic: boolean;
  readonly isLoad: boolean;
  /** The first number in the access's own code, less the offset that the field would have if statics began at zero. */
  readonly excess: number;
}

function sightingsIn(pieces: readonly Piece[], source: Source): Sighting[] {
  const layout = new Layout(source, 0);
  return pieces.flatMap(({ heading, lines }) => {
    const instruction = parseInstruction(heading.replace(/^\[inst\] */, ''), 0);
    const [field, other] = instruction ? fieldsOf(instruction) : [];
    const offset = field === undefined || other !== undefined ? undefined : layout.offsetOf(field);
    if (!instruction || offset === undefined) return [];
    const own = lines.filter((line) => !isCollectors(line)).map(({ text }) => text);
    const excess = Number(/(?<=[# ])(?:0x[\da-f]+|\d+)\b/i.exec(own.join('\n'))?.[0]) - offset;
    return [{ isStatic: instruction.opcode.endsWith('Static'), isLoad: instruction.opcode.startsWith('Load'), excess }];
  });
}

/** Where a build's statics begin, or `unknown` if it does not lay objects out as `Layout` does. */
export type BuildLayout = { readonly staticsStart: number } | 'unknown';

/**
 * Reads the disassembly of `PROBE`. Where its loads and its stores disagree, one of them is broken, and the audit
 * is there to say so. Undefined if the probe has no code.
 */
export function layoutOfBuild(disassembly: string): BuildLayout | undefined {
  const sightings = sightingsIn(piecesOf(disassembly), parseSource(PROBE, 'probe'));
  const agreeing = [true, false]
    .map((isLoad) => sightings.filter((each) => each.isLoad === isLoad))
    .find((side) => side.every(({ isStatic, excess }) => isStatic || excess === 0));
  if (agreeing === undefined) return 'unknown';
  const staticsStart = agreeing.find(({ isStatic }) => isStatic)?.excess;
  return staticsStart ? { staticsStart } : undefined;
}

/** Where a method's own code has the statics, for want of a probe. Undefined if it uses none. */
export const staticsStartIn = (pieces: readonly Piece[], source: Source): number | undefined =>
  sightingsIn(pieces, source).find(({ isStatic }) => isStatic)?.excess;
