import type { Barrier, Form } from '../encodings.js';

/** What the mnemonic of a memory instruction says. Without `width`, the register gives it. */
export type MemoryMnemonic = { readonly form: Form; readonly width: number | undefined } & (
  | { readonly kind: 'load' | 'store'; readonly signed: boolean; readonly pair: boolean; readonly exclusive: boolean }
  /** `discards` marks the `stadd` family, which has no destination register. */
  | { readonly kind: 'update'; readonly operation: string; readonly discards: boolean }
);

const WIDTHS: Readonly<Record<string, number>> = { b: 8, h: 16, w: 32 };

const STEMS: Readonly<Record<string, Form>> = {
  ldr: 'single',
  ldur: 'single',
  ldp: 'single',
  ldnp: 'single',
  ldxr: 'single',
  ldar: 'acquire',
  ldaxr: 'acquire',
  ldapr: 'acquire-pc',
  ldapur: 'acquire-pc',
  str: 'single',
  stur: 'single',
  stp: 'single',
  stnp: 'single',
  stxr: 'single',
  stlr: 'release',
  stlur: 'release',
  stlxr: 'release',
};

const TRANSFER = new RegExp(`^(${Object.keys(STEMS).join('|')})(s?)([bhw]?)$`);
const UPDATE = /^(?:(ld|st)(add|clr|eor|set|smax|smin|umax|umin)|(swp|cas))(a?)(l?)([bh]?)$/;

export function updateForm(acquires: boolean, releases: boolean): Form {
  if (acquires) return releases ? 'acquire-release' : 'acquire';
  return releases ? 'release' : 'single';
}

/** An atomic whose old value goes to the zero register does not acquire, whatever its suffix says. */
export const withoutAcquire = (form: Form): Form => updateForm(false, form.endsWith('release'));

export function decodeMemoryMnemonic(mnemonic: string): MemoryMnemonic | undefined {
  const [, stem = '', signed, size = ''] = TRANSFER.exec(mnemonic) ?? [];
  const form = STEMS[stem];
  if (form !== undefined) {
    const kind = stem.startsWith('ld') ? 'load' : 'store';
    const [pair, exclusive] = [stem.endsWith('p'), stem.endsWith('xr')];
    return { kind, form, width: WIDTHS[size], signed: signed === 's', pair, exclusive };
  }
  const [found, prefix, fetchOp, other, acquires, releases, suffix = ''] = UPDATE.exec(mnemonic) ?? [];
  if (found === undefined) return undefined;
  return {
    kind: 'update',
    form: updateForm(acquires === 'a', releases === 'l'),
    width: WIDTHS[suffix],
    operation: fetchOp ?? other ?? '',
    discards: prefix === 'st',
  };
}

/** The options of `dmb` and `dsb` that reach other cores. */
export const BARRIER_OPTIONS: ReadonlyMap<string, Barrier> = new Map([
  ['sy', 'full'],
  ['ish', 'full'],
  ['osh', 'full'],
  ['ld', 'loads'],
  ['ishld', 'loads'],
  ['oshld', 'loads'],
  ['st', 'stores'],
  ['ishst', 'stores'],
  ['oshst', 'stores'],
]);

/** By the first letter of a register's name. */
export const REGISTER_WIDTHS: Readonly<Record<string, number>> = { b: 8, h: 16, w: 32, s: 32, x: 64, d: 64, q: 128 };
