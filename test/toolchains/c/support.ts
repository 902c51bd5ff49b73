import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parseSpec, resolveModel } from '../../../src/spec/index.js';
import { withTemporaryFolder } from '../../../src/support/index.js';
import { createCToolchain } from '../../../src/toolchains/c-compiler.js';
import { verify } from '../../../src/verify/index.js';

export const FIXTURES = join(import.meta.dirname, '../../fixtures');

export const fixture = (name) => ({ path: join(FIXTURES, name), text: readFileSync(join(FIXTURES, name), 'utf8') });

export const snippet = (text) => ({ path: 'snippet.c', text });

const toolchains = new Map();

export function toolchain(command) {
  if (!toolchains.has(command))
    toolchains.set(command, createCToolchain(command.split(' '), { flags: [], timeoutMs: 60_000 }));
  return toolchains.get(command);
}

export async function unitsOf(command, test) {
  const [compilation] = await (await toolchain(command)).compile([test]);
  if (compilation.status !== 'compiled') throw new Error(compilation.message);
  return compilation.units;
}

export const check = (test, reference, subject) =>
  verify(reference.program, subject.program, parseSpec(test.text, 'c', test.path), resolveModel(undefined, 'c'));

/** For each function, the outcome of its first subject that does not pass, or else of its last. */
export async function outcomesOf(command, test) {
  const outcomes = [];
  for (const unit of await unitsOf(command, test)) {
    let outcome = {};
    for (const subject of unit.subjects) {
      outcome = { unit, pass: subject.pass, ...(await check(test, unit.reference, subject)) };
      if (outcome.verdict !== 'pass') break;
    }
    outcomes.push(outcome);
  }
  return outcomes;
}

export const unknownsIn = (stage) =>
  stage.program.blocks.flatMap((block) =>
    block.statements.filter(({ op }) => op === 'unknown').map(({ reason }) => reason),
  );

const SPLINTERS = ['', '(', ')', '[', '{', '<', '"', ',', '*', '\n', '0', '-1', '99999999999', ' x ', 'constructor'];

/** The text with a few pieces cut out, replaced or copied from elsewhere in it. */
export const damaged = (text) =>
  fc
    .array(fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constantFrom(...SPLINTERS), fc.nat())), {
      minLength: 1,
      maxLength: 40,
    })
    .map((edits) =>
      edits.reduce((result, [seed, length, insert], index) => {
        const at = (seed * 7919 + index * 104729) % result.length;
        const piece = typeof insert === 'string' ? insert : text.slice(insert % text.length).slice(0, length);
        return result.slice(0, at) + piece + result.slice(at + length);
      }, text),
    );

/** The functions of a snippet by name. */
export async function unitsByName(command, text) {
  return Object.fromEntries((await unitsOf(command, snippet(text))).map((unit) => [unit.name, unit]));
}

/**
 * Checks `source` against the machine code of `target`, which is written by hand, so no outcome is a fault of the
 * compiler. The real compiler runs on both, and the assembly of the second takes the place of the first's.
 */
export async function outcomeOfRewrite(command, source, target) {
  return withTemporaryFolder(async (folder) => {
    const [program, ...flags] = command.split(' ');
    const assembly = join(folder, 'target.s');
    execFileSync(program, [...flags, '-O2', '-w', '-S', '-o', assembly, '-x', 'c', '-'], { input: target });
    const wrapper = `${join(FIXTURES, 'c-programs/replace-assembly.sh')} ${assembly}`;
    const [unit] = (await unitsOf(`sh ${wrapper} ${command} -w`, snippet(source))).filter(({ name }) => name === 'f');
    return { unit, ...(await check(snippet(source), unit.reference, unit.subjects[1])) };
  });
}

/** The rule of the first error, or else the verdict with its reason. */
export const summaryOf = ({ verdict, findings, reason }) =>
  findings.find(({ level }) => level === 'error')?.rule ?? (reason ? `${verdict}: ${reason}` : verdict);
