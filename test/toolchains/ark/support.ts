import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { decideUnit } from '../../../src/audit/decide.js';
import { eventsOf } from '../../../src/program/index.js';
import { parseSpec, resolveModel } from '../../../src/spec/index.js';
import { createRecordedArk } from '../../../src/toolchains/ark/index.js';
import { verify } from '../../../src/verify/index.js';

const FIXTURES = join(import.meta.dirname, '../../fixtures');

export const corpus = (name) => join(FIXTURES, 'ark', name);
export const recording = (name) => join(FIXTURES, 'ark-reader', name);
export const code = (name) => join(FIXTURES, 'ark-code', name);
export const expected = JSON.parse(readFileSync(corpus('expected.json'), 'utf8'));
export const testIn = (folder) => ({ path: 'test.pa', text: readFileSync(join(folder, 'test.pa'), 'utf8') });

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'ark é '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of a case in which `change` has rewritten the files that match. A file that becomes undefined is removed. */
export function edited(folder, names, change) {
  const copy = scratch();
  cpSync(folder, copy, { recursive: true });
  for (const name of readdirSync(join(copy, 'dump')).filter((each) => names.test(each))) {
    const file = join(copy, 'dump', name);
    const text = change(readFileSync(file, 'utf8'));
    if (text === undefined) rmSync(file);
    else writeFileSync(file, text);
  }
  return copy;
}

export async function compile(folder, test = testIn(folder)) {
  const [compilation] = await (await createRecordedArk(join(folder, 'dump'))).compile([test]);
  return compilation;
}

export const unitOf = async (folder, name = 'test') => (await compile(folder)).units.find((unit) => unit.name === name);

/** All that an audit decides of a function: its IR, its machine code and its new objects. */
export async function decide(folder, name = 'test') {
  const unit = await unitOf(folder, name);
  const question = { spec: parseSpec('', 'panda', 'test.pa'), model: resolveModel(undefined, 'panda') };
  return { ...(await decideUnit(unit, [], question)), unit };
}

export const summary = (program) => eventsOf(program).map(({ line, op, label }) => `${line} ${op} ${label}`);

export const judge = (unit, text = '') =>
  verify(
    unit.reference.program,
    unit.subjects[0].program,
    parseSpec(text, 'panda', 'test.pa'),
    resolveModel(undefined, 'panda'),
  );
