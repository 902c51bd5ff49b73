import { createHash } from 'node:crypto';
import { normalise, type Program } from '../program/index.js';
import { applyMarkers, constraintsOn, type Model, type Spec } from '../spec/index.js';
import type { Unit } from '../toolchains/index.js';
import { CHECKER_VERSION } from '../verify/index.js';
import { publicationOf } from './machine.js';

const plain = (_key: string, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value);

export function hash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value, plain)).digest('hex').slice(0, 32);
}

/** For each subject of the unit, and then for its machine code, a key of all that its verdict rests on. */
export function meaningKeys(unit: Unit, spec: Spec, model: Model): string[] {
  const reference = unit.reference.program;
  const meaning = (program: Program) => normalise(applyMarkers(program, spec, reference));
  const constraints = constraintsOn(reference, spec).map(({ property }) => property);
  const names = constraints.length === 0 ? [] : reference.parameters.map(({ label }) => label);
  const common = hash([CHECKER_VERSION, model, constraints, names, meaning(reference)]);
  const whole = unit.encoding?.whole;
  const machine =
    whole && 'subject' in whole ? [[CHECKER_VERSION, model, normalise(whole.reference), normalise(whole.subject)]] : [];
  return [...unit.subjects.map((subject) => [common, meaning(subject.program)]), ...machine].map(hash);
}

/** A key of what only messages rest on: the lines and names that `normalise` leaves out. */
export function placeKey(programs: readonly Program[], spec: Spec): string {
  const places = programs.map(({ name, parameters, blocks }) => [
    name,
    parameters.map((parameter) => parameter.label),
    blocks.map(({ label, statements, end }) => [
      label,
      [...statements, end].map((step) => [step.line, step.dumpLine, 'label' in step ? step.label : '']),
    ]),
  ]);
  return hash([places, spec]);
}

/** Equal for two compilations only if their verdicts must be equal. `keys` are the units' meaning keys. */
export function testDigest(units: readonly Unit[], keys: readonly (readonly string[])[]): string {
  const encodings = units.map(({ name, encoding }) => [
    name,
    encoding?.violations.map(({ rule, shape }) => [rule, shape]),
    encoding?.inconclusive,
    encoding && publicationOf(encoding),
  ]);
  return hash([keys, encodings]);
}
