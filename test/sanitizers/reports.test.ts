import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseFrame } from '../../src/sanitizers/frames.js';
import { readSanitizerLog } from '../../src/sanitizers/index.js';
import { withTemporaryFolder } from '../../src/support/index.js';
import { log, NAMES, PROJECT, places, prints, read } from './logs.js';

const UNDEFINED = ['src/undefined.c:5', 'src/undefined.c:6', 'include/scale.h:1'];
const UNPLACED = ['ci.log:undefined'];

/** By program run: the start of the first message, and every finding's place. */
const EXPECTED = {
  use_after_free: ['AddressSanitizer: heap-use-after-free: READ of size 1 in use_after_free', ['src/memory.c:14']],
  coloured: ['AddressSanitizer: heap-use-after-free', ['src/memory.c:14']],
  heap_overflow: ['AddressSanitizer: heap-buffer-overflow: WRITE of size 10', ['src/memory.c:19']],
  stack_overflow: ['AddressSanitizer: stack-buffer-overflow', ['src/memory.c:25']],
  global_overflow: ['AddressSanitizer: global-buffer-overflow', ['src/memory.c:28']],
  double_free: ['AddressSanitizer: double-free', ['src/memory.c:9']],
  overlap: ['AddressSanitizer: memcpy-param-overlap', ['src/memory.c:37']],
  null_read: ['AddressSanitizer: SEGV', ['src/memory.c:38']],
  failed_assertion: ['AddressSanitizer: ABRT', ['src/memory.c:39']],
  recurse: ['AddressSanitizer: stack-overflow', ['src/memory.c:40']],
  vector: [
    'AddressSanitizer: heap-use-after-free: READ of size 8 in demo::Graph<long>::grow(int)',
    ['src/graph.cpp:10'],
  ],
  mismatch: ['AddressSanitizer: alloc-dealloc-mismatch', ['src/graph.cpp:19']],
  check_failed: ['AddressSanitizer: CHECK failed', UNPLACED],
  unsymbolised: ['AddressSanitizer: heap-use-after-free: READ of size 1 (the stack has no source lines', UNPLACED],
  leak: ['LeakSanitizer: direct leak of 16 byte(s)', ['src/memory.c:8', 'src/memory.c:42', 'src/memory.c:8']],
  new_leak: ['LeakSanitizer: direct leak of 4 byte(s)', ['src/graph.cpp:12']],
  write_first: ["ThreadSanitizer: data race on 'counter'", ['src/threads.c:17']],
  read_first: ["ThreadSanitizer: data race on 'counter'", ['src/threads.c:10']],
  unsymbolised_race: ['ThreadSanitizer: data race', UNPLACED],
  lock_order: ['ThreadSanitizer: lock-order-inversion', ['src/threads.c:32']],
  unlock: ['ThreadSanitizer: unlock of an unlocked mutex', ['src/threads.c:40']],
  uninitialised: ['MemorySanitizer: use-of-uninitialized-value', ['src/memory.c:53']],
  undefined: ['UndefinedBehaviorSanitizer: signed integer overflow', UNDEFINED],
  undefined_stacks: ['UndefinedBehaviorSanitizer: signed integer overflow', UNDEFINED],
};

describe('recorded logs', () => {
  it.each(NAMES)('%s gives its kind on the first frame in the source', (name) => {
    const [message, expected] = EXPECTED[name.split('-')[2]];
    // Only clang's build reports the misaligned load.
    const extra = /^clang.*undefined/.test(name) ? ['src/undefined.c:7'] : [];
    expect(read(log(name))[0].message.slice(0, message.length)).toBe(message);
    expect(places(log(name))).toEqual([...expected, ...extra]);
  });

  it.each(['gcc-12', 'clang-14', 'clang-22'])('shows both stacks of a race from %s', (compiler) => {
    expect(read(log(`${compiler}-write_first`))[0].stacks).toMatchObject([
      { title: 'Read of size 4 by thread T2', frames: [{ function: 'reader', file: 'src/threads.c', line: 17 }] },
      { title: 'Previous write of size 4 by thread T1', frames: [{ function: 'writer', line: 10 }] },
    ]);
  });

  it('shows where freed memory was freed and allocated', () => {
    const stacks = read(log('gcc-12-use_after_free'))[0].stacks;
    expect(stacks.map(({ frames }) => frames[1].function)).toEqual(['main', 'drop', 'make']);
  });
});

describe('fingerprints', () => {
  it.each(['use_after_free', 'leak', 'failed_assertion', 'write_first', 'lock_order'])(
    'of %s are the same from both compilers',
    (run) => {
      expect(prints(log(`clang-22-${run}`))).toEqual(prints(log(`gcc-12-${run}`)));
    },
  );

  it('do not depend on which side of a race ran first, or on whether UBSan printed stacks', () => {
    expect(read(log('gcc-12-write_first') + log('gcc-12-read_first'))).toMatchObject([{ repeats: 2 }]);
    expect(prints(log('gcc-12-undefined'))).toEqual(prints(log('gcc-12-undefined_stacks')));
  });

  it.each(NAMES)('of %s survive other addresses, pids, lines and checkouts', (name) => {
    const moved = log(name)
      .replace(/(?<!\+)0x(55|7f|60|7c)/g, '0x3a')
      .replace(/(==|[pt]id=)\d+/g, '$177')
      .replace(/(\.(?:c|h|cpp):)(\d+)/g, (_, file, line) => file + (Number(line) + 95))
      .replaceAll('/home/ci/demo', '/srv/my build/é');
    expect(prints(moved)).toEqual(prints(log(name)));
    expect(read(moved).map(({ file }) => file)).toEqual(read(log(name)).map(({ file }) => file));
  });

  it('differ for every fault', () => {
    const runs = NAMES.filter((name) => /^gcc/.test(name) && !/coloured|read_first|undefined_stacks/.test(name));
    const all = runs.flatMap((name) => prints(log(name)));
    expect(new Set(all).size).toBe(all.length);
  });

  it('keep two faults of one function apart, wherever the function moves', () => {
    const at = (line: number) => log('gcc-12-null_read').replaceAll('memory.c:38', `memory.c:${line}`);
    expect(new Set(prints(at(38) + at(39))).size).toBe(2);
    expect(prints(at(100) + at(99))).toEqual(prints(at(38) + at(39)));
  });
});

describe('the source root', () => {
  const overflow = log('gcc-12-heap_overflow');

  it('need not exist when the paths start with it', () => {
    expect(places(overflow, '/home/ci/demo/')).toEqual(['src/memory.c:19']);
  });

  it('may be above or below the folder that the compiler ran in', () => {
    expect(places(log('gcc-12-undefined'), `${PROJECT}/..`)[0]).toBe('project/src/undefined.c:5');
    expect(places(overflow.replaceAll('/home/ci/demo', '../..'))).toEqual(['src/memory.c:19']);
    expect(places(overflow, `${PROJECT}/src`)).toEqual(['memory.c:19']);
    expect(places(log('gcc-12-undefined'), `${PROJECT}/src`)[0]).toBe('undefined.c:5');
  });

  it("does not take the C library's or another project's file for the user's", () =>
    withTemporaryFolder(async (root) => {
      cpSync(PROJECT, root, { recursive: true });
      mkdirSync(`${root}/posix`);
      for (const file of ['abort.c', 'assert.c', 'posix/raise.c', 'util.c']) writeFileSync(`${root}/${file}`, '');
      expect(places(log('gcc-12-failed_assertion'), root)).toEqual(['src/memory.c:39']);
      expect(places(overflow.replace('/home/ci/demo/src/memory.c:19', '/opt/dep/util.c:3'), root)).toEqual([
        'src/memory.c:59',
      ]);
    }));

  it('can be left out, which keeps paths as printed and fingerprints as they are', () => {
    expect(readSanitizerLog(overflow, { file: 'ci.log' })).toMatchObject([
      { file: '/home/ci/demo/src/memory.c', line: 19, fingerprint: prints(overflow)[0] },
    ]);
  });
});

describe('a frame', () => {
  it.each([
    [
      'f(int, char const*) const /a b/c d.cpp:3:4',
      { function: 'f(int, char const*) const', file: '/a b/c d.cpp', line: 3 },
    ],
    ['main my dir/a.c:3', { function: 'main', file: 'my dir/a.c', line: 3 }],
    ['operator bool src/a.cpp:3', { function: 'operator bool', file: 'src/a.cpp', line: 3 }],
    ['make<int, long> src/a.h:9', { function: 'make<int, long>', file: 'src/a.h', line: 9 }],
    ['A::operator/(A) /a.cpp:1', { function: 'A::operator/(A)', file: '/a.cpp', line: 1 }],
    ['f(int) (/my build/a.out+0x12) (BuildId: 0f)', { function: 'f(int)', module: 'a.out+0x12' }],
    ['<null> <null> (libc.so.6+0x27249)', { module: 'libc.so.6+0x27249' }],
    ['(<unknown module>)', { module: '<unknown module>' }],
  ])('is read from %s', (text, frame) => {
    expect(parseFrame(text)).toEqual(frame);
  });
});
