import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseSpec, resolveModel, withoutForeignComments } from '../../src/spec/index.js';
import { UserError } from '../../src/support/index.js';

const panda = (...lines) => parseSpec(['.function void f(i32 a0) {', ...lines, '}'].join('\n'), 'panda', 't.pa');
const c = (...lines) => parseSpec(['void f(int n) {', ...lines, '}'].join('\n'), 'c', 't.c');
const lines = (spec) => spec.markers.map((marker) => [marker.line, marker.lastLine ?? marker.line]);

describe('markers', () => {
  it('reads role, kind and name', () => {
    const spec = panda(
      '# MODEL: sync',
      'a',
      '# MODEL: sync acquire A',
      'b',
      'c # MODEL: unsync B',
      'd # MODEL: sync C',
    );
    expect(spec).toEqual({
      constraints: [],
      markers: [
        { at: 2, line: 3, role: 'sync' },
        { at: 4, line: 5, role: 'sync', kind: 'acquire', name: 'A' },
        { at: 6, line: 6, role: 'unsync', name: 'B' },
        { at: 7, line: 7, role: 'sync', name: 'C' },
      ],
    });
  });

  it.each([
    '#MODEL:sync release A',
    '// model : SYNC   Release A  ',
    '\t#\tModel:\tSync\trelease\tA',
    '## MODEL: sync release A # publie la donnée',
    '/// MODEL:\u00a0sync release A // a remark',
  ])('accepts %j in both languages', (comment) => {
    const expected = [{ at: 2, line: 3, role: 'sync', kind: 'release', name: 'A' }];
    expect(panda(comment, 'stobj a0, S.x').markers).toEqual(expected);
    expect(c(comment, 'x = 1;').markers).toEqual(expected);
  });

  it('reads block comments in C', () => {
    expect(
      lines(c('/* MODEL: sync */', 'a();', '/* MODEL: sync */ b();', '/**', ' * MODEL: sync', ' */', 'c();')),
    ).toEqual([
      [3, 3],
      [4, 4],
      [8, 8],
    ]);
  });

  it('gives the same with any line ending and without a final one', () => {
    const text = '.function void f() {\n# MODEL: sync A\n\nldobj a0, S.x\n# MODEL: trace A\n}';
    for (const ending of ['\r\n', '\r']) {
      expect(parseSpec(text.replaceAll('\n', ending), 'panda', 't')).toEqual(parseSpec(`${text}\n`, 'panda', 't'));
    }
  });

  it('finds no marker in literals or in code that was commented out', () => {
    expect(panda('lda.str "a \\" # MODEL: synk"', '# ldobj a0, S.x # MODEL: sync').markers).toEqual([]);
    expect(c('puts("// MODEL: synk \\', '/* MODEL: synk */");', '// x = 1; // MODEL: sync').markers).toEqual([]);
  });

  it('is not put off by quotes in characters, numbers and comments', () => {
    const spec = c(`a = '"'; // MODEL: sync`, "b = 1'000; // MODEL: sync", "c(); // it's late // MODEL: sync");
    expect(spec.markers.map((marker) => marker.line)).toEqual([2, 3, 4]);
  });

  it('skips labels, blank lines, comments and directives', () => {
    expect(lines(panda('# MODEL: sync', '', 'loop:', '# a remark', 'next: call f'))).toEqual([[6, 6]]);
    expect(lines(panda('loop: # MODEL: sync', 'call f'))).toEqual([[3, 3]]);
    expect(lines(c('// MODEL: sync', 'again:', 'case 1:', '#if X', '/* a', 'b */', '{', 'g();', '}'))).toEqual([
      [9, 9],
    ]);
  });

  it('covers a C statement of several lines, from above or from any of them', () => {
    expect(lines(c('// MODEL: sync', 'x = n ? g(1,', '2) :', '3;', 'y = 1;'))).toEqual([[3, 5]]);
    expect(lines(c('g((struct s){1,', '2}); // MODEL: sync', 'y = 1;'))).toEqual([[2, 3]]);
  });

  it('takes the head of an if or a loop without its body', () => {
    expect(lines(c('// MODEL: sync', 'if (a &&', 'b)', 'x = 1; // MODEL: unsync'))).toEqual([
      [3, 4],
      [5, 5],
    ]);
    expect(lines(c('do {', 'x++;', '// MODEL: sync', '} while (flag);'))).toEqual([[5, 5]]);
  });

  it('reads every marker of the recorded tests', () => {
    const folder = 'test/fixtures/ark';
    const texts = readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('test.pa'))
      .map((path) => readFileSync(`${folder}/${path}`, 'utf8'));
    expect(texts.length).toBeGreaterThan(10);
    for (const text of texts) {
      expect(parseSpec(text, 'panda', 't').markers).toHaveLength(text.match(/MODEL: (un)?sync/g)?.length ?? 0);
    }
  });
});

describe('mistakes', () => {
  it.each([
    ['# MODLE: sync', /'MODLE' looks like a mistyped 'MODEL'; write 'MODEL: sync'/],
    ['# MODE: unsync B', /mistyped 'MODEL'/],
    ['# modl: B > A', /mistyped 'MODEL'/],
    ['# MODEL sync', /colon is missing.*'MODEL: sync'/],
    ['# model; trace A*', /colon is missing/],
    ['# MODEL: synk', /unknown marker 'synk'; did you mean 'sync'/],
    ['# model: snyc acquire A', /did you mean 'sync'/],
    ['# MODEL: unsinc', /did you mean 'unsync'/],
    ['# MODEL: tarce A', /did you mean 'trace'/],
    ['# MODEL: banana', /unknown marker 'banana'; write 'sync'/],
    ['# MODEL:', /nothing follows/],
    ['# MODEL: sync aquire', /unknown kind 'aquire'; did you mean 'acquire'/],
    ['# MODEL: sync relase A', /did you mean 'release'/],
    ['# MODEL: sync seq_cst', /did you mean 'both'/],
    ['# MODEL: sync A acquire', /write 'sync acquire A'/],
    ['# MODEL: sync acquire release', /write 'both'/],
    ['# MODEL: unsync acquire', /contradicts the kind/],
    ['# MODEL: sync A B', /unexpected 'B'/],
    ['# MODEL: sync,A', /',A' is no name/],
    ['# MODEL: sync 1st', /'1st' is no name/],
    ['# MODEL: sync trace', /choose another name/],
  ])('refuses %j with its place and a suggestion', (comment, message) => {
    const parse = () => panda('nop', comment, 'call f');
    expect(parse).toThrow(UserError);
    expect(parse).toThrow(/^t\.pa:3: /);
    expect(parse).toThrow(message);
  });

  it('refuses a second marker on a statement, and a name given twice', () => {
    expect(() => panda('# MODEL: sync', 'a # MODEL: sync')).toThrow(
      /t\.pa:3: this marker duplicates the one on line 2/,
    );
    expect(() => panda('# MODEL: sync', '# MODEL: unsync', 'a')).toThrow(/t\.pa:3: this marker contradicts/);
    expect(() => c('g(1, // MODEL: sync acquire', '2); // MODEL: sync release')).toThrow(/t\.c:3: .* contradicts/);
    expect(() => panda('a # MODEL: sync A', 'b # MODEL: sync A')).toThrow(/t\.pa:3: the name 'A' is already given/);
  });

  it('blames a mistyped marker, not the constraint that uses its name', () => {
    expect(() => panda('# MODEL: trace A', 'a # MODEL: synk A')).toThrow(/t\.pa:3: unknown marker 'synk'/);
  });

  it('refuses a marker with nothing after it', () => {
    expect(() => panda('return', '# MODEL: sync')).toThrow(/t\.pa:3: no statement follows .* '}' on line 4/);
    expect(() => c('if (n) {', '// MODEL: sync', '}', 'g();')).toThrow(/t\.c:3: no statement follows/);
    expect(() => parseSpec('int x;\n// MODEL: sync', 'c', 't.c')).toThrow(/t\.c:2: .* the end of the file/);
  });

  it('takes a word near a kind for a name where that is not ambiguous', () => {
    const spec = panda(
      'a # MODEL: sync acq',
      'b # MODEL: sync release2',
      'c # MODEL: sync both bot',
      '# MODEL: bot > acq',
    );
    expect(spec.markers.map((marker) => marker.name)).toEqual(['acq', 'release2', 'bot']);
  });

  it.each([
    'Model: the second revision of the board',
    'model: sync the clocks before the first frame',
    'model checking is slow',
    'MODEL NUMBER 5',
    'mode: sync',
    '-*- mode: c -*-',
    'module: sync',
    'models: a > b',
    'model->sync',
    'model.sync()',
    'model_sync is below',
    'The MODEL: sync marker is explained in the manual',
    'model traces are kept',
  ])('leaves the prose %j alone', (comment) => {
    expect(c(`// ${comment}`, 'g();')).toEqual({ markers: [], constraints: [] });
  });
});

it("blanks only the comments that the language's compiler would refuse", () => {
  expect(withoutForeignComments('lda.str "//" // x\nnop # y // z', 'panda')).toBe('lda.str "//"     \nnop # y // z');
  const kept = '#define S(model) #model\n# include <a.h> // MODEL: sync\n';
  expect(withoutForeignComments(`${kept}g(); # MODEL: sync\n`, 'c')).toBe(`${kept}g();${' '.repeat(14)}\n`);
});

it.each([
  [undefined, 'panda', { base: 'jmm', strict: false, toleratesUnusedLoads: true, toleratesWriteBacks: true }],
  [undefined, 'c', { base: 'c11', strict: false, toleratesUnusedLoads: false, toleratesWriteBacks: false }],
  ['strict', 'panda', { base: 'jmm', strict: true, toleratesUnusedLoads: true, toleratesWriteBacks: true }],
  ['strict', 'c', { base: 'c11', strict: true, toleratesUnusedLoads: false, toleratesWriteBacks: false }],
  ['jmm', 'c', { base: 'jmm', strict: false, toleratesUnusedLoads: false, toleratesWriteBacks: false }],
])('resolves the model %s for %s', (name, language, model) => {
  expect(resolveModel(name, language)).toEqual(model);
});
