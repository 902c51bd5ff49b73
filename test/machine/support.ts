import { execFileSync } from 'node:child_process';
import { readAssembly } from '../../src/machine/index.js';
import { constant, eventsOf, symbol, variable } from '../../src/program/index.js';

const CROSS = '--target=aarch64-linux-gnu';

/** The compilers that the tests run, as a command with its flags. */
export const archOf = (command) => (command.includes('aarch64') ? 'arm64' : 'x86_64');
export const X86_COMPILERS = ['gcc-12', 'clang-14', 'clang-22'];
export const ARM_COMPILERS = ['aarch64-linux-gnu-gcc-12', `clang-14 ${CROSS}`, `clang-22 ${CROSS}`];

export function assemblyOf(command, source) {
  const [program, ...flags] = command.split(' ');
  return execFileSync(program, [...flags, '-w', '-S', '-o', '-', '-x', 'c', '-'], {
    input: source,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

export const parameters = (...widths) =>
  widths.map((width, index) => ({ op: 'var', name: `p${index}`, label: `p${index}`, width }));

/** The program of function `f`. */
export function readFunction(arch, text, signature = {}, options = {}) {
  return readAssembly(arch, text, [{ name: 'f', parameters: [], ...signature }], options).get('f').program;
}

export const compile = (command, source, signature, options) =>
  readFunction(archOf(command), assemblyOf(`${command} -g`, source), signature, options);

/** A function `f` made of the given lines, for sequences that no compiler at hand emits. */
export const listing = (...lines) => ['.text', '.type f, @function', 'f:', ...lines].join('\n');

export const summary = (program) =>
  eventsOf(program).map((event) =>
    [event.op, event.order, event.label, event.location?.width].filter(Boolean).join(' '),
  );

export const unknownsOf = (program) =>
  program.blocks.flatMap(({ statements }) =>
    statements.filter(({ op }) => op === 'unknown').map(({ reason }) => reason),
  );

/** A reference that holds only updates, each given by its width, its object and whether it compares. */
export function referenceWith(...updates) {
  const statements = updates.map(({ width = 32, object, compares }) => ({
    op: 'update',
    target: variable('old', width),
    location: { space: 'memory', address: object ? symbol(object) : variable('address', 64), width },
    value: constant(0, width),
    order: 'seq_cst',
    ...(compares && { when: constant(1, 1) }),
  }));
  return { name: 'f', parameters: [], blocks: [{ label: 'entry', statements, end: { op: 'return' } }] };
}
