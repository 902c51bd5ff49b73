import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_LINE_LENGTH } from '../../src/sanitizers/index.js';
import { decodeText } from '../../src/support/index.js';
import { log, NAMES, places, prints, read } from './logs.js';

const SEEDED = { seed: 5, numRuns: 300 };
const linesOf = (name: string) => log(name).trimEnd().split('\n');
const prefixed = (name: string, prefix: (n: number) => string) => linesOf(name).map((line, n) => prefix(n) + line);
const byPrint = (findings) => findings.toSorted((a, b) => a.fingerprint.localeCompare(b.fingerprint));
const inTurns = (a: string[], b: string[]) =>
  Array.from({ length: Math.max(a.length, b.length) }, (_, n) => [a[n] ?? [], b[n] ?? []])
    .flat(2)
    .join('\n');

function mixed(a: string[], b: string[], coins: boolean[]): string {
  const [left, right] = [[...a], [...b]];
  return [...coins.flatMap((coin) => (coin ? left : right).splice(0, 1)), ...left, ...right].join('\n');
}

const coins = fc.array(fc.boolean(), { minLength: 80, maxLength: 80 });

describe('logs from CI', () => {
  it.each([
    ['GitHub Actions', (n) => `2025-03-04T10:11:12.${1234567 + n}Z `],
    ['gh run view', (n) => `test (gcc)\tRun tests\t2025-03-04T10:11:12.${1234567 + n}Z `],
    ['Jenkins', (n) => `[2025-03-04T10:11:12.${100 + n}Z] `],
    ['a clock', () => '10:11:12  '],
    ['CTest under a clock', () => '[10:11:12] 42: '],
    ['Docker Compose', () => '\u001b[36mtests-1  |\u001b[0m '],
    ['BuildKit', (n) => `#12 3.${100 + n} `],
    ['an unknown runner', () => 'worker/3> '],
  ])('read the same with the prefix of %s', (_, prefix) => {
    for (const name of NAMES) expect(read(prefixed(name, prefix).join('\n')), name).toEqual(read(log(name)));
  });

  it('read the same in colour, with CRLF, and in UTF-16', () => {
    const plain = read(log('gcc-12-use_after_free'));
    expect(read(log('gcc-12-coloured'))).toEqual(plain);
    expect(read(log('gcc-12-use_after_free').replaceAll('\n', '\r\n'))).toEqual(plain);
    expect(read(decodeText(Buffer.from(log('gcc-12-use_after_free'), 'utf16le')))).toEqual(plain);
  });

  it('give nothing for output that only talks of sanitizers', () => {
    const chatter = [
      '+ grep "runtime error: " out.log',
      'panic: runtime error: index out of range',
      '// CHECK: ERROR: AddressSanitizer: heap-use-after-free',
      '-- Building with AddressSanitizer: ON',
      '==12==WARNING: AddressSanitizer failed to allocate 0xffff bytes',
      'WARNING: ThreadSanitizer: memory layout is incompatible, possibly due to high-entropy ASLR.',
      '#0 0x000055d5 in main /home/ci/demo/src/memory.c:3',
    ];
    expect(read(chatter.join('\n'))).toEqual([]);
  });

  it.each([
    'FATAL: ThreadSanitizer: unexpected memory mapping 0x5f0d-0x5f0e',
    '==7==LeakSanitizer has encountered a fatal error.',
    '==7==ASan runtime does not come first in initial library list; you should either link runtime',
    'AddressSanitizer:DEADLYSIGNAL\nAddressSanitizer:DEADLYSIGNAL',
  ])('do not pass when the sanitizer gave up with %j', (text) => {
    expect(read(text)).toMatchObject([{ level: 'error', file: 'ci.log' }]);
  });

  it('are refused when compressed', () => {
    expect(() => read(decodeText(gzipSync(log('gcc-12-leak'))))).toThrow('ci.log: the log is compressed');
  });
});

describe('interleaved output', () => {
  it('reads the same with other output between any lines', () => {
    const noise = ['[ RUN      ] Suite.Case', '', 'Test #3: passed', '#1 in the queue', 'thread 4 done'];
    const same = (name: string, tosses: boolean[]) =>
      void expect(read(mixed(linesOf(name), Array(4).fill(noise).flat(), tosses))).toEqual(read(log(name)));
    fc.assert(fc.property(fc.constantFrom(...NAMES), coins, same), SEEDED);
  });

  it('reads a report that starts in the middle of a line', () => {
    expect(places(`working...${linesOf('gcc-12-null_read').slice(2).join('\n')}`)).toEqual(['src/memory.c:38']);
    expect(places(`step 3 of 4 ${log('gcc-12-undefined')}`)[0]).toBe('src/undefined.c:5');
    expect(places(`test: ${log('gcc-12-undefined').replace('src/', '/srv/ci/src/')}`)[0]).toBe('src/undefined.c:5');
    expect(places(`working...${log('gcc-12-undefined')}`)[0]).toBe('src/undefined.c:5');
  });

  it('reads all logs one after the other as it reads each', () => {
    const all = new Set(NAMES.flatMap((name) => prints(log(name))));
    const same = (names: string[]) => void expect(new Set(prints(names.map(log).join('')))).toEqual(all);
    fc.assert(fc.property(fc.shuffledSubarray(NAMES, { minLength: NAMES.length }), same), { ...SEEDED, numRuns: 20 });
  });

  it.each([
    ['gcc-12-use_after_free', 'gcc-12-heap_overflow'],
    ['clang-14-use_after_free', 'clang-14-double_free'],
    ['gcc-12-null_read', 'gcc-12-global_overflow'],
    ['gcc-12-write_first', 'gcc-12-lock_order'],
    ['clang-22-leak', 'clang-22-read_first'],
    ['gcc-12-undefined_stacks', 'clang-14-uninitialised'],
  ])('tells %s from %s when they take turns', (a, b) => {
    expect(byPrint(read(inTurns(linesOf(a), linesOf(b))))).toEqual(byPrint(read(log(a) + log(b))));
  });

  it.each(['gcc-12', 'clang-14'])('untangles eight programs of %s that ran at once', (compiler) => {
    const each = NAMES.filter((name) =>
      /^gcc-12-(use_after_free|\w+_overflow|double_free|overlap|null_read|leak)$/.test(name),
    );
    expect(prints(log(`../mixed/${compiler}`)).sort()).toEqual(each.flatMap((name) => prints(log(name))).sort());
  });

  it('tells tagged processes apart in any order', () => {
    const same = ([a, b]: string[], tosses: boolean[]) => {
      const text = mixed(
        prefixed(a, () => '1: '),
        prefixed(b, () => '2: '),
        tosses,
      );
      expect(prints(text).sort()).toEqual(prints(log(a) + log(b)).sort());
    };
    fc.assert(fc.property(fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 2 }), coins, same), SEEDED);
  });

  it('tells untagged processes apart in any order by their randomised addresses', () => {
    const [a, b] = ['gcc-12-use_after_free', 'gcc-12-heap_overflow'];
    const at = (name: string, base: string) => linesOf(name).map((line) => line.replaceAll('0x5555', base));
    const same = (tosses: boolean[]) =>
      void expect(places(mixed(at(a, '0x5591'), at(b, '0x5612'), tosses)).sort()).toEqual([
        'src/memory.c:14',
        'src/memory.c:19',
      ]);
    fc.assert(fc.property(coins, same), SEEDED);
  });
});

describe('cut-off logs', () => {
  const name = 'gcc-12-use_after_free';

  it('keep their finding wherever they end, and its place once a frame is there', () => {
    const text = log(name);
    for (let end = text.indexOf(' on address'); end < text.length; end += 7) {
      const findings = read(text.slice(0, end));
      expect(findings).toMatchObject([{ message: expect.stringContaining('heap-use-after-free') }]);
      if (end > text.indexOf('#1')) expect(findings[0]).toMatchObject({ file: 'src/memory.c', line: 14 });
    }
  });

  it('do not take the frames of the next report', () => {
    for (let kept = 2; kept < 22; kept++) {
      for (const next of [
        'gcc-12-double_free',
        'gcc-12-heap_overflow',
        'gcc-12-null_read',
        'clang-14-uninitialised',
        'gcc-12-leak',
      ]) {
        const findings = read([...linesOf(name).slice(0, kept), log(next)].join('\n'));
        expect(findings.slice(1), `${kept} lines, then ${next}`).toEqual(read(log(next)));
      }
    }
  });

  it('join the whole report of the same fault', () => {
    expect(read(log(name) + linesOf(name).slice(0, 4).join('\n'))).toMatchObject([
      { repeats: 2, fingerprint: prints(log(name))[0] },
    ]);
  });

  it('give a finding from a summary line whose report is lost, but not from one that is repeated', () => {
    const summary = linesOf(name).find((line) => line.startsWith('SUMMARY'));
    expect(places(log('gcc-12-null_read') + summary)).toEqual(['src/memory.c:38', 'src/memory.c:14']);
    expect(read(log(name) + summary)).toEqual(read(log(name)));
  });

  it('keep a leak whose list is lost', () => {
    expect(read(linesOf('gcc-12-leak').slice(0, 3).join('\n'))).toMatchObject([
      { message: 'LeakSanitizer: memory leak' },
    ]);
  });
});

describe('damaged logs', () => {
  it('always get an answer', () => {
    const pieces = fc.constantFrom(
      '',
      '\n',
      '\0',
      ' ',
      '#0 ',
      '(',
      ')',
      ':',
      '/',
      '../',
      '\u001b[',
      '9'.repeat(30),
      '\ud800',
    );
    const edits = fc.array(fc.tuple(fc.nat(3000), fc.nat(40), pieces), { maxLength: 12 });
    const answers = (name: string, changes: [number, number, string][]) => {
      const text = changes.reduce((all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut), log(name));
      for (const found of read(text)) {
        expect(found.fingerprint).toMatch(/^[0-9a-f]{16}$/);
        expect(found.file).not.toMatch(/^(\/|\.\.\/|$)/);
      }
    };
    fc.assert(fc.property(fc.constantFrom(...NAMES), edits, answers), { ...SEEDED, numRuns: 1000 });
  });

  it('keep the place of a frame whose name is longer than a line may be', () => {
    const text = log('gcc-12-null_read').replace('in null_read /', `in f<${'T, '.repeat(MAX_LINE_LENGTH * 10)}T>() /`);
    expect(places(text)).toEqual(['src/memory.c:38']);
  });
});
