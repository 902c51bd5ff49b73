import { Unreadable } from '../limits.js';
import { literal, repeat, unmodelled, unmodelledFlags, type Value } from '../values/index.js';
import { comparingIf } from './arithmetic.js';
import { type Decoded, REGISTERS, type Semantics } from './operands.js';
import { isVector, readVector, vector, writeVector } from './vector-operands.js';

/** The names that the readers of compilers' IR give the same operations. */
const NAMES: ReadonlyMap<string, string> = new Map([
  ['scvtf', 'sitofp'],
  ['ucvtf', 'uitofp'],
  ['fcvtzs', 'fptosi'],
  ['fcvtzu', 'fptoui'],
]);

const isRegister = (text: string) => isVector(text) || REGISTERS.has(text);

function floatLiteral(text: string, width: number): Value {
  const number = Number(text.replace(/^#/, ''));
  if (Number.isNaN(number) || width < 32) throw new Unreadable();
  const view = new DataView(new ArrayBuffer(8));
  if (width === 64) view.setFloat64(0, number);
  else view.setFloat32(4, number);
  return literal(view.getBigUint64(0), width);
}

const sourcesOf = ({ cpu, operands }: Decoded, from: number) =>
  operands
    .slice(from)
    .filter(isRegister)
    .map((text) => readVector(cpu, text));

const compare: Semantics = (decoded) => decoded.cpu.setFlags(unmodelledFlags('fcmp', sourcesOf(decoded, 0)));
const compareIf = comparingIf((a, b) => unmodelledFlags('fcmp', [a, b]));

export const FLOATS: Readonly<Record<string, Semantics>> = {
  fmov: ({ cpu, operands: [to, from = ''] }) => {
    const { lane, width } = vector(to);
    writeVector(cpu, to, isRegister(from) ? readVector(cpu, from) : repeat(floatLiteral(from, lane), width));
  },
  fcmp: compare,
  fcmpe: compare,
  fccmp: compareIf,
  fccmpe: compareIf,
};

/** An instruction on vector registers that is not modelled. It names no address, so it touches no memory. */
export function unmodelledVector(decoded: Decoded): void {
  const { cpu, mnemonic, operands } = decoded;
  const onVectors = operands.some((text) => isVector(text) || REGISTERS.get(text)?.size === 128);
  if (!onVectors || operands.some((text) => /^[[{]/.test(text))) throw new Unreadable();
  const { width, lane } = vector(operands[0]);
  const isScalarFloat = width === lane && (mnemonic.startsWith('f') || NAMES.has(mnemonic));
  // Many vector instructions accumulate, so their destination counts as a source.
  const args = sourcesOf(decoded, isScalarFloat ? 1 : 0);
  const base = mnemonic === 'fcvt' ? (width === 64 ? 'fpext' : 'fptrunc') : (NAMES.get(mnemonic) ?? mnemonic);
  const name = [isScalarFloat ? base : `${mnemonic}.${lane}`, ...operands.filter((text) => !isRegister(text))].join(
    ' ',
  );
  writeVector(cpu, operands[0], unmodelled(name, width, args));
}
