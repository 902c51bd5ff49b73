import type { Effect } from '../encodings.js';
import { splitInstruction } from '../operands.js';
import { addressLabel } from '../source/index.js';
import { BARRIER_OPTIONS, decodeMemoryMnemonic, REGISTER_WIDTHS, withoutAcquire } from './mnemonics.js';

const LEAVES = /^(b|bl|br|blr|ret|b\.\w+|[ct]bn?z)$/;

/** VIXL prints a target as its distance, and adds remarks. */
export const respell = (text: string, address: number): string =>
  text
    .replace(/ *\/\/.*/, '')
    .replace(/#([+-])(0x[\da-f]+)(?: \(addr 0x[\da-f]+\))?$/, (whole, sign: string, distance: string) => {
      if (!LEAVES.test(text.split(' ', 1)[0] ?? '')) return whole.replace(/ .*/, '');
      return addressLabel(address + (sign === '-' ? -1 : 1) * Number(distance));
    });

/** The effect of one line of a disassembler's output. */
export function arm64Effect(text: string): Effect {
  const { mnemonic, operands } = splitInstruction(text.split('//')[0] ?? '');
  if (LEAVES.test(mnemonic)) return { kind: 'leaves' };
  const barrier = mnemonic === 'dmb' || mnemonic === 'dsb' ? BARRIER_OPTIONS.get(operands[0] ?? '') : undefined;
  if (barrier) return { kind: 'barrier', barrier };
  const at = operands.findIndex((operand) => operand.startsWith('['));
  if (at < 0) return { kind: 'none' };
  const base = /^\[(\w+)/.exec(operands[at] ?? '')?.[1];
  const decoded = decodeMemoryMnemonic(mnemonic);
  const register = operands[at - 1] ?? '';
  const width = decoded?.width ?? REGISTER_WIDTHS[register.charAt(0)];
  if (!decoded || !width || (decoded.kind !== 'update' && decoded.exclusive)) return { kind: 'unknown', base };
  if (decoded.kind !== 'update')
    return { kind: 'access', op: decoded.kind, form: width > 64 ? 'torn' : decoded.form, width, base };
  const result = decoded.operation === 'cas' ? operands[0] : register;
  const form = decoded.discards || result?.endsWith('zr') ? withoutAcquire(decoded.form) : decoded.form;
  return { kind: 'access', op: 'update', form, width, base };
}
