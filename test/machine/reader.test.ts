import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_INSTRUCTION_LENGTH, MAX_MACHINE_BLOCKS, readAssembly, readData } from '../../src/machine/index.js';
import { eventsOf, findLoops, formatProgram, normalise } from '../../src/program/index.js';
import { Interpreter } from './interpreter.js';
import { SOURCE } from './native.js';
import {
  ARM_COMPILERS,
  archOf,
  assemblyOf,
  compile,
  listing,
  parameters,
  readFunction,
  summary,
  unknownsOf,
  X86_COMPILERS,
} from './support.js';

const COMPILERS = [...X86_COMPILERS, ...ARM_COMPILERS];
const INT_TO_INT = { parameters: parameters(32), returnWidth: 32 };

describe.each(COMPILERS)('%s', (compiler) => {
  it.each(['-fno-pic', '-fPIE', '-fPIC'])('names each object by its own symbol with %s', (flag) => {
    const source = `extern int outside; int own, café[4]; static int hidden, other = 1;
      int f(int v) { volatile int *p[] = {&outside, &own, &café[v & 3], &hidden, &other};
        *p[0] = *p[1]; *p[2] = *p[3]; return *p[4]; }`;
    const labels = eventsOf(compile(`${compiler} -O3 ${flag}`, source, INT_TO_INT)).map(({ label }) => label);
    expect(labels).toEqual(['own', 'outside', 'hidden', 'café', 'other']);
  });

  it.each(['-fPIC', '-fPIC -fno-plt', '-fPIE'])('finds thread-local objects with %s', (flags) => {
    const source = `extern __thread volatile int outside; static __thread volatile int one, two;
      int f(int v) { one = v; two = v; return outside + v; }`;
    const program = compile(`${compiler} -O2 ${flags}`, source, INT_TO_INT);
    expect(eventsOf(program).map(({ label }) => label)).toEqual(['one', 'two', 'outside']);
    expect(formatProgram(program)).not.toMatch(/!|unknown|require/);
  });

  it.each(['-O0', '-O2', '-Os'])('evidently restores its registers with %s', (level) => {
    const source = `int g(int); __attribute__((noinline)) static int h(int v) { return g(v) + v; }
      int f(int v) { int a[8], sum = 0; for (int i = 0; i < 8; i++) a[i] = h(i);
        for (int i = 0; i < v; i++) sum += g(a[i & 7]); return v ? g(sum) : sum; }`;
    const callees = new Map([['g', INT_TO_INT]]);
    const text = formatProgram(compile(`${compiler} ${level}`, source, INT_TO_INT, { callees }));
    expect(text).not.toMatch(/unknown|require/);
  });

  it('finds the array that an indexed member lies in, among other arrays', () => {
    const source = `static volatile struct { int x, y, z; } a[2], b[2], c[2];
      int f(int v) { c[v & 1].z = 1; a[v & 1].y = 2; return b[v & 1].z; }`;
    expect(eventsOf(compile(`${compiler} -O3`, source, INT_TO_INT)).map(({ label }) => label)).toEqual(['c', 'a', 'b']);
  });

  it('keeps addresses with their objects when they are used as numbers', () => {
    const source = `static char a[32], b[32], c[32]; volatile int x; char *volatile seen;
      long f(long v) { seen = a; seen = c; char *p = &b[3]; if (v & 1) { x = 1; p = v & 2 ? &b[5] : &b[9]; } seen = p;
        return (long)p + v;  }`;
    const program = compile(`${compiler} -O3`, source, { parameters: parameters(64), returnWidth: 64 });
    const machine = new Interpreter();
    expect(machine.run(program, [1003n])).toBe(machine.address('b') + 5n + 1003n);
  });

  it('keeps a 32-bit loop in 32 bits, with plain comparisons and no trace of flags or the stack', () => {
    const source = 'void g(void); void f(int n) { for (int i = 0; i < n; i++) g(); }';
    const text = formatProgram(
      compile(
        `${compiler} -O1`,
        source,
        { parameters: parameters(32) },
        { callees: new Map([['g', { parameters: [] }]]) },
      ),
    );
    expect(text).toMatch(/branch (xor\.1\()?(eq|slt)\.1\(/);
    expect(text).not.toMatch(/stack|trunc|\?undefined|\b(add|or|and)\.(1|64)\(/);
  });

  it('passes arguments by their types, in calls and tail calls', () => {
    const source = 'double g(int, double); void h(double, long); void f(double x, int v) { h(g(v, x), 7); }';
    const [int, long, double] = [{ width: 32 }, { width: 64 }, { width: 64, float: true }];
    const callees = new Map([
      ['g', { parameters: [int, double], returnWidth: 64, returnsFloat: true }],
      ['h', { parameters: [double, long] }],
    ]);
    const [x, v] = parameters(64, 32);
    const program = compile(`${compiler} -O2`, source, { parameters: [{ ...x, float: true }, v] }, { callees });
    const [first, second] = eventsOf(program);
    expect([first.callee, first.kind, ...first.args.map(({ name }) => name)]).toEqual(['g', 'both', 'in.p1', 'in.p0']);
    expect([second.callee, second.args[0].name, second.args[1].value]).toEqual(['h', first.target.name, 7n]);
  });

  it('reads an empty asm statement as nothing, and refuses one that touches memory', () => {
    const load = archOf(compiler) === 'arm64' ? 'ldr %w0, [%1]' : 'movl (%1), %0';
    const signature = { parameters: parameters(64), returnWidth: 32 };
    const empty = compile(
      `${compiler} -O2`,
      'int f(int *p) { __asm__ volatile("nop" ::: "memory"); return *p; }',
      signature,
    );
    expect(unknownsOf(empty)).toEqual([]);
    const source = `int f(int *p) { int v; __asm__("${load}" : "=r"(v) : "r"(p)); return v; }`;
    expect(unknownsOf(compile(`${compiler} -O2`, source, signature)).join()).toMatch(
      /^`(ldr|movl) .*` is inline assembly$/,
    );
  });

  it('refuses a local whose address escapes', () => {
    const source = 'void g(int *); int *volatile p; int f(int v) { if (v) g(&v); else p = &v; return v; }';
    expect(unknownsOf(compile(`${compiler} -O1`, source, INT_TO_INT)).join()).toMatch(/address of a local/);
  });
});

describe('the text of a function', () => {
  const source =
    '__attribute__((noinline)) static int g(int *p) { return *p + 1; }\nint x;\nint f(void) { x = 1; return 2 * g(&x); }';
  const text = assemblyOf('gcc-12 -O1 -g -fno-ipa-sra', source);

  it('holds its callees, and each event points at its own instruction', () => {
    const read = readAssembly('x86_64', text, [{ name: 'f', parameters: [], returnWidth: 32 }]).get('f');
    const events = eventsOf(read.program);
    expect(events.map(({ op, line }) => [op, line])).toEqual([
      ['store', 3],
      ['load', 1],
    ]);
    for (const event of events) expect(read.text.split('\n')[event.dumpLine - 1].trim()).toBe(event.text);
  });

  it('keeps a call that is not to be inlined', () => {
    expect(summary(readFunction('x86_64', text, {}, { inlines: () => false })).at(-1)).toBe('call g');
  });

  it('has no lines from other files', () => {
    const lines = eventsOf(readFunction('x86_64', text, {}, { sourceFile: 'other.c' })).map(({ line }) => line);
    expect(lines).toEqual([undefined, undefined]);
  });

  it('reads the same with CRLF and without a final newline', () => {
    const changed = text.trimEnd().replaceAll('\n', '\r\n');
    expect(normalise(readFunction('x86_64', changed))).toBe(normalise(readFunction('x86_64', text)));
  });

  it('is absent for a function that the file lacks', () => {
    expect(readAssembly('x86_64', text, [{ name: 'missing', parameters: [] }]).size).toBe(0);
  });
});

describe.each([
  ['x86_64', 'movl %edi, %ecx; call g; movl %ecx, %eax', 'xorl %edx, %edx', 'pushq %rdx'],
  ['arm64', 'mov x9, x30; mov w2, w0; bl g; mov w0, w2; mov x30, x9', 'mov w3, 0', 'mov x30, x3'],
])('a function of the same file, in %s written by hand', (arch, caller, harmless, harmful) => {
  const run = (line) => {
    const text = listing(...caller.split('; '), 'ret', '.type g, @function', 'g:', line, 'ret');
    return new Interpreter().run(readFunction(arch, text, INT_TO_INT), [7n]);
  };

  it('keeps the registers that it does not write', () => expect(run(harmless)).toBe(7n));
  it('has to return to its caller', () => expect(() => run(harmful)).toThrow('the return address is not restored'));
});

describe('an instruction that is not understood', () => {
  it.each([
    ['x86_64', 'syscall'],
    ['x86_64', 'fldt (%rdi)'],
    ['x86_64', 'ret $8'],
    ['x86_64', 'maskmovdqu %xmm0, %xmm1'],
    ['x86_64', 'vmovdqu (%rdi), %ymm0'],
    ['x86_64', 'movl %gs:8, %eax'],
    ['x86_64', 'call *%rdi'],
    ['x86_64', 'constructor %eax'],
    ['arm64', 'svc #0'],
    ['arm64', 'dc zva, x0'],
    ['arm64', 'ldxp x1, x2, [x0]'],
    ['arm64', 'ld1w z0.s, p0/z, [x0]'],
    ['arm64', 'dmb #3'],
    ['arm64', 'b .+8'],
    ['arm64', '.inst 0xb8e18002'],
  ])('is named: %s %s', (arch, line) => {
    const [reason] = unknownsOf(readFunction(arch, listing(line, 'ret'), { parameters: parameters(64) }));
    expect(reason).toContain(`\`${line}\``);
  });

  it.each([
    ['x86_64', ['movd %edi, %xmm0', 'rcpps %xmm0, %xmm0', 'movd %xmm0, %eax']],
    ['arm64', ['fmov s0, w0', 'urecpe v0.4s, v0.4s', 'fmov w0, s0']],
  ])('gives an opaque result if it only touches %s vector registers', (arch, lines) => {
    const program = readFunction(arch, listing(...lines, 'ret'), INT_TO_INT);
    expect(unknownsOf(program)).toEqual([]);
    expect(formatProgram(program)).toMatch(/return .*\?(rcpps|urecpe)/);
  });
});

it.each([
  ['x86_64', 'ud2'],
  ['x86_64', 'int3'],
  ['x86_64', 'hlt'],
  ['arm64', 'brk #1'],
  ['arm64', 'udf #0'],
  ['arm64', 'hlt #0'],
])('ends in a trap at %s %s', (arch, line) => {
  expect(readFunction(arch, listing(line, 'ret')).blocks.map(({ end }) => end.op)).toEqual(['trap']);
});

it.each([
  ['x86_64', 'jmp .'],
  ['arm64', 'b .'],
])('stays in the loop of %s %s', (arch, line) => {
  const program = readFunction(arch, listing('nop', line, 'ret'));
  expect([findLoops(program).size, eventsOf(program)]).toEqual([1, []]);
});

it('follows a loop that can only be entered in its middle', () => {
  const lines = [
    'mov w1, 0',
    'cbz w1, .L2',
    '.L1:',
    'add w1, w1, 3',
    '.L2:',
    'subs w0, w0, 1',
    'b.ne .L1',
    'mov w0, w1',
    'ret',
  ];
  expect(new Interpreter().run(readFunction('arm64', listing(...lines), INT_TO_INT), [5n])).toBe(12n);
});

it('cuts an access at the objects that it covers, and drops bytes that are read but not used', () => {
  const data = ['.bss', '.set .LANCHOR0,. + 0', 'a:', '.zero 4', 'b:', '.zero 4'];
  const read = (...lines) =>
    summary(
      readFunction(
        'arm64',
        listing('adrp x1, .LANCHOR0', 'add x1, x1, :lo12:.LANCHOR0', ...lines, 'ret', ...data),
        INT_TO_INT,
      ),
    );
  expect(read('ldr x0, [x1]', 'and x0, x0, 2047')).toEqual(['load plain a 32']);
  expect(read('ldr x0, [x1]', 'lsr x0, x0, 30')).toEqual(['load plain a 32', 'load plain b 32']);
  expect(read('str xzr, [x1]')).toEqual(['store plain a 32', 'store plain b 32']);
});

it('marks a multiple of an anchor as depending on the layout', () => {
  const lines = ['add x0, xzr, :lo12:.LANCHOR0', 'lsl x0, x0, 1', 'add x0, x0, 8', 'ret'];
  const text = listing(...lines, '.bss', '.set .LANCHOR0,. + 0', 'a:', '.zero 4', 'b:', '.zero 4');
  expect(formatProgram(readFunction('arm64', text, { returnWidth: 64 }))).toContain('?the layout of a section');
});

it('leaves the upper bits of an argument open', () => {
  const program = readFunction('x86_64', listing('movq %rdi, %rax', 'ret'), {
    parameters: parameters(32),
    returnWidth: 64,
  });
  expect(formatProgram(program)).toContain('!the bits above in.p0');
});

it.each(['gcc-12', ARM_COMPILERS[2]])('reads the data of %s', (compiler) => {
  const data = readData(
    archOf(compiler),
    assemblyOf(`${compiler} -g`, 'const short t[3] = {1, -2}; static int s; int *p = &s + 1;'),
  );
  expect(data.get('t')).toEqual({
    bytes: Uint8Array.of(1, 0, 254, 255, 0, 0),
    readOnly: true,
    global: true,
    pointers: [],
  });
  expect(data.get('s')).toMatchObject({ bytes: new Uint8Array(4), readOnly: false, global: false });
  expect(data.get('p').pointers).toEqual([{ offset: 0, symbol: 's', addend: 4n }]);
});

describe('limits', () => {
  it('refuses too many blocks', () => {
    const blocks = Array.from({ length: MAX_MACHINE_BLOCKS }, (_, n) => `jne .L${n}\n.L${n}:`);
    expect(unknownsOf(readFunction('x86_64', listing(...blocks, 'ret'))).join()).toContain(
      `limit of ${MAX_MACHINE_BLOCKS} blocks`,
    );
  });

  it('refuses an overlong instruction', () => {
    const line = `movl $${'1+'.repeat(MAX_INSTRUCTION_LENGTH)}1, %eax`;
    expect(unknownsOf(readFunction('x86_64', listing(line, 'ret')))).toHaveLength(1);
  });

  it('reads a long chain in which every value is used twice', () => {
    const rounds = 2000;
    const lines = Array(rounds).fill('eor w0, w0, w0, lsr 3\nadd w0, w0, w0, lsl 5');
    let expected = 7;
    for (let round = 0; round < rounds; round++) expected = Math.imul(expected ^ (expected >>> 3), 33) >>> 0;
    expect(new Interpreter().run(readFunction('arm64', listing(...lines, 'ret'), INT_TO_INT), [7n])).toBe(
      BigInt(expected),
    );
  });
});

describe.each(['gcc-12 -O3', `${ARM_COMPILERS[2]} -O3 -mno-outline-atomics`])('damaged output of %s', (command) => {
  it('is read or refused, and never crashes the reader', { timeout: 120_000 }, () => {
    const [arch, text] = [archOf(command), assemblyOf(command, SOURCE)];
    const functions = [...text.matchAll(/^\t\.type\t(case_\w+),.*?^\t\.size\t\1/gms)];
    const data = text.slice(functions.at(-1).index + functions.at(-1)[0].length);
    const words = [...new Set(text.match(/[\w.%$#:-]+|\S/g))];
    const edits = fc.array(
      fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...words), fc.constantFrom('', '\n', '-1', '99999999999'))),
      { maxLength: 6 },
    );
    const property = fc.property(fc.constantFrom(...functions), edits, ([body, name], changes) => {
      const tokens = body.split(/([\w.%$#:-]+)/);
      for (const [at, word] of changes) tokens[at % tokens.length] = word;
      const damaged = `.text\n${tokens.join('')}${data}`;
      for (const { program } of readAssembly(arch, damaged, [
        { name, parameters: parameters(64, 64, 64), returnWidth: 64 },
      ]).values())
        expect(normalise(program)).toContain('machine');
    });
    fc.assert(property, { seed: 6, numRuns: 200, unbiased: true });
  });
});
