import { FLAT_SPACE, isEvent } from '../../program/index.js';
import type { Step } from '../code/index.js';
import type { Play } from '../concrete/index.js';
import type { Place } from '../model/index.js';

export const showNumber = (value: bigint, width: number): string =>
  value >> 32n !== 0n && BigInt.asIntN(width, value) > 0n
    ? `0x${value.toString(16)}`
    : String(BigInt.asIntN(Math.max(width, 2), value));

/** A place as the user knows it. */
export function placeName({ world, pair, scenario }: Play, place: Place<bigint>, step?: Step): string {
  if (step && 'label' in step && step.label) return step.label;
  if (place.space !== FLAT_SPACE) return place.space;
  const pointers = pair.reference.program.parameters.flatMap(({ pointer, label }, index): [string, bigint][] =>
    pointer ? [[`*${label}`, BigInt(scenario.inputs[index] ?? 0)]] : [],
  );
  for (const [name, start] of [...world.symbols, ...pointers]) {
    const offset = place.address - start;
    if (offset >= 0n && offset < 1n << 24n) return offset === 0n ? name : `${name}+${offset}`;
  }
  return 'memory';
}

/** What kind of step this is, with no name from the test: `volatile load`, `call Wait`. */
export function kindName(step: Step, { pair }: Play): string {
  const java = pair.model.base === 'jmm';
  if (step.op === 'call') return step.kind === 'both' && !java ? 'unknown call' : `call ${step.label ?? step.callee}`;
  if (!('order' in step)) return step.op;
  const order = java && step.order === 'seq_cst' ? 'volatile' : step.order;
  return `${order} ${step.op}`;
}

/** The same for fingerprints. One fault in a C compiler shows under many orders, so they count as one. */
export const shapeOf = (step: Step, played: Play): string =>
  (isEvent(step) && step.variant ? `${step.variant} ` : '') +
  kindName(step, played).replace(/^(relaxed|acquire|release|acq_rel|seq_cst) /, 'atomic ');

/** A step as the subject of a sentence: `Wait`, `the volatile load of Shared.flag`. */
export function stepName(step: Step, played: Play): string {
  if (step.op === 'call') return step.label ?? step.callee;
  if (!('location' in step)) return `the ${step.op === 'check' ? 'exception' : kindName(step, played)}`;
  const name = step.label ?? (step.location.space === FLAT_SPACE ? undefined : step.location.space);
  return `the ${kindName(step, played)}${name ? ` of ${name}` : ''}`;
}
