import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkEncoding } from '../../src/machine/index.js';

const WIDTHS = { ref: 32, i8: 8, i32: 32, i64: 64, f64: 64 };

/** The object and static accesses of a recorded disassembly, each with the lines under its header. */
function accessesIn(path) {
  const text = readFileSync(new URL(`../fixtures/${path}`, import.meta.url), 'utf8');
  return text.split('# [inst]').flatMap((part) => {
    const [header, ...lines] = part.split('\n');
    const [, type, op, field] = /\d+\.(\w+) +(Load|Store)(?:Object|Static) \d+ (\S+)/.exec(header) ?? [];
    return op ? [{ field, lines, event: { op: op.toLowerCase(), order: 'seq_cst', width: WIDTHS[type] } }] : [];
  });
}

const verdict = (arch, op, order, width, lines, following?) => {
  const result = checkEncoding(arch, { op, order, width }, lines, following);
  return result.rule ?? (result.ok ? 'ok' : 'unknown');
};

describe.each(['arm64', 'x86_64'])("ARK's disassembly for %s", (arch) => {
  const accesses = accessesIn(`machine/ark-${arch}.txt`);

  it('encodes volatile accesses of every type strongly enough', () => {
    const volatiles = accesses.filter(({ field }) => field !== 'S.r');
    expect(volatiles).toHaveLength(12);
    for (const { event, lines } of volatiles) expect(checkEncoding(arch, event, lines)).toEqual({ ok: true });
  });

  it("shows a plain store to be weak among a garbage collector's barriers", () => {
    const { event, lines } = accesses.find(({ field }) => field === 'S.r');
    expect(checkEncoding(arch, event, lines).rule).toBe('sync-weakened');
  });
});

describe('recorded faults', () => {
  it('names the instruction of a volatile load that is a plain one', () => {
    const [{ event, lines }] = accessesIn('ark/volatile-load-as-ldr/dump/disasm.txt');
    expect(checkEncoding('arm64', event, lines)).toEqual({
      rule: 'sync-weakened',
      reason: 'is encoded as `ldr w2, [x1, #16]`, but seq_cst needs ldar',
    });
  });

  it('finds a volatile store with no barrier after it', () => {
    const [store, load] = accessesIn('ark/volatile-store-unfenced/dump/disasm.txt');
    expect(checkEncoding('x86_64', store.event, store.lines, load.lines).rule).toBe('sync-weakened');
  });
});

it.each([
  ['arm64', 'load', 'acquire', ['ldapr w0, [x1]'], [], 'ok'],
  ['arm64', 'load', 'seq_cst', ['ldapr w0, [x1]'], [], 'sync-weakened'],
  ['arm64', 'load', 'acquire', ['ldr w0, [x1]'], ['add w0, w0, #1', 'dmb ishld'], 'ok'],
  ['arm64', 'load', 'acquire', ['ldr w0, [x1]'], ['ldr w2, [x3]', 'dmb ishld'], 'sync-weakened'],
  ['arm64', 'load', 'acquire', ['ldr w0, [x1]', 'dmb nshld'], [], 'sync-weakened'],
  ['arm64', 'load', 'seq_cst', ['ldr w0, [x1]', 'dmb ish'], [], 'sync-weakened'],
  ['arm64', 'store', 'release', ['dmb ish', 'str w0, [x1]'], [], 'ok'],
  ['arm64', 'store', 'release', ['dmb ishst', 'str w0, [x1]'], [], 'sync-weakened'],
  ['arm64', 'store', 'seq_cst', ['dmb ish', 'str w0, [x1]'], [], 'sync-weakened'],
  ['arm64', 'store', 'seq_cst', ['stlrh w0, [x1]', 'stlrh w2, [x3]'], [], 'sync-split'],
  ['arm64', 'store', 'seq_cst', ['stlr w0, [x1]', 'str w2, [x3]'], [], 'unknown'],
  ['arm64', 'store', 'seq_cst', ['str w0, [x1]', '  stlr w2, [x3]'], [], 'sync-weakened'],
  ['arm64', 'store', 'seq_cst', ['mov w0, w1', 'str w0, [sp, #8]'], [], 'sync-removed'],
  ['arm64', 'store', 'seq_cst', ['st64b x0, [x1]'], [], 'unknown'],
  ['arm64', 'update', 'seq_cst', ['ldaddal w0, w2, [x1]'], [], 'ok'],
  ['arm64', 'update', 'acquire', ['swpa w0, wzr, [x1]'], [], 'sync-weakened'],
  ['arm64', 'fence', 'acquire', ['dmb ishld'], [], 'ok'],
  ['arm64', 'fence', 'release', ['dmb ishld'], [], 'sync-weakened'],
  ['arm64', 'fence', 'release', [], [], 'sync-removed'],
  ['x86_64', 'fence', 'acq_rel', [], [], 'ok'],
  ['x86_64', 'store', 'seq_cst', ['xchg %eax, (%rsi)'], [], 'ok'],
  ['x86_64', 'store', 'seq_cst', ['mov %eax, (%rsi)'], ['mfence'], 'ok'],
  ['x86_64', 'store', 'seq_cst', ['mov %eax, (%rsi)'], ['jz +0x08', 'mfence'], 'sync-weakened'],
  ['x86_64', 'store', 'seq_cst', ['mov %eax, (%rsi)', 'addl $0x00, (%rsp)'], [], 'sync-weakened'],
  ['x86_64', 'load', 'seq_cst', ['mov (%rsi), %rax'], [], 'sync-split'],
])('%s %s %s as %j then %j is %s', (arch, op, order, lines, following, expected) => {
  expect(verdict(arch, op, order, 32, lines, following)).toBe(expected);
});
