import type { Effect } from '../encodings.js';
import { splitInstruction } from '../operands.js';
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
