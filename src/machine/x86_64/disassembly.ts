import type { Effect } from '../encodings.js';
import { splitInstruction } from '../operands.js';
import { addressLabel } from '../source/index.js';
import { REGISTERS, SUFFIX_WIDTHS } from './registers.js';

const LEAVES = /^(j[a-z]+|callq?|retq?)$/;
const NO_ACCESS = /^(lea|nop|prefetch)/;

/** Moves whose width does not follow from a register. A disassembler may add the operand's size as a suffix. */
const SIZED_MOVES: readonly (readonly [RegExp, number])[] = [
  [/^mov[sz](xb|b[wlq])$/, 8],
  [/^mov[sz](xw|w[lq])$/, 16],
  [/^(movsxdl?|movslq|v?movssl?|v?movdl?)$/, 32],
  [/^(v?movsdq?|v?movqq?)$/, 64],
  [/^v?mov([au]p[sd]|dq[au])[xy]?$/, 128],
];

const INTEL_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ cbw: 'cbtw', cwde: 'cwtl', cdqe: 'cltq', cwd: 'cwtd', cdq: 'cltd', cqo: 'cqto' }),
);

const suffixOf = (operand = '') =>
  Object.keys(SUFFIX_WIDTHS).find((suffix) => SUFFIX_WIDTHS[suffix] === REGISTERS.get(operand)?.width);

/** Zydis prints a target as its distance, and keeps Intel's names for some instructions. */
export function respell(text: string, address: number): string {
  const { mnemonic, operands } = splitInstruction(text);
  const [first = '', second] = operands;
  if (LEAVES.test(mnemonic) && first !== '') {
    const [, sign, distance] = /^([+-])(0x[\da-f]+)$/i.exec(first) ?? [];
    if (distance === undefined) return `${mnemonic} *${first}`;
    return `${mnemonic} ${addressLabel(address + (sign === '-' ? -1 : 1) * Number(distance))}`;
  }
  const [, extension, size] = /^mov([sz])xd?([bwl]?)$/.exec(mnemonic) ?? [];
  if (extension) return `mov${extension}${size || suffixOf(first)}${suffixOf(second)} ${operands.join(', ')}`;
  return INTEL_NAMES.get(text) ?? text;
}

/** The effect of one line of a disassembler's output, in AT&T syntax. */
export function x86Effect(text: string): Effect {
  const { prefix, mnemonic, operands } = splitInstruction(text.split('#')[0] ?? '');
  if (LEAVES.test(mnemonic)) return { kind: 'leaves' };
  if (mnemonic === 'mfence') return { kind: 'barrier', barrier: 'full' };
  const at = operands.findIndex((operand) => !operand.startsWith('$') && !REGISTERS.has(operand));
  if (prefix?.startsWith('rep')) return { kind: 'unknown' };
  if (at < 0 || NO_ACCESS.test(mnemonic)) return { kind: 'none' };
  const base = REGISTERS.get(/\((%\w+)/.exec(operands[at] ?? '')?.[1] ?? '')?.whole;
  const locked = prefix === 'lock' || mnemonic.startsWith('xchg');
  if (locked && base === 'rsp') return { kind: 'barrier', barrier: 'full' };
  const sized = SIZED_MOVES.find(([pattern]) => pattern.test(mnemonic))?.[1];
  const width = sized ?? REGISTERS.get(operands[1 - at] ?? '')?.width ?? SUFFIX_WIDTHS[mnemonic.slice(-1)];
  if (width === undefined) return { kind: 'unknown', base };
  if (locked) return { kind: 'access', op: 'update', form: 'locked', width, base };
  if (sized === undefined && !/^mov[bwlq]?$/.test(mnemonic)) return { kind: 'unknown', base };
  return { kind: 'access', op: at === 0 ? 'load' : 'store', form: width > 64 ? 'torn' : 'single', width, base };
}
