import { applyMarkers, parseSpec, resolveModel } from '../../../src/spec/index.js';
import { createToolchain } from '../../../src/toolchains/index.js';
import { checkConstraints } from '../../../src/verify/constraints/index.js';

const toolchains = new Map();

/** Compiles the function `f` of a C text with a real compiler. */
export async function compileC(text, command = 'clang-14 -O2') {
  if (!toolchains.has(command)) {
    toolchains.set(
      command,
      createToolchain({ kind: 'c', command: command.split(' ') }, { flags: [], timeoutMs: 60_000 }),
    );
  }
  const [compiled] = await (await toolchains.get(command)).compile([{ path: 'test.c', text }]);
  if (compiled.status !== 'compiled') throw new Error(compiled.message);
  const unit = compiled.units.find(({ name }) => name === 'f');
  return { reference: unit.reference.program, subjects: unit.subjects.map(({ program }) => program) };
}

/** The arguments of `checkConstraints`. */
export function marked(text, language, reference, subject) {
  const spec = parseSpec(text, language, 'test');
  return [
    applyMarkers(reference, spec),
    applyMarkers(subject, spec, reference),
    spec,
    resolveModel(undefined, language),
  ];
}

export const check = (text, language, reference, subject) =>
  checkConstraints(...marked(text, language, reference, subject));
