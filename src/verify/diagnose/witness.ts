import type { Violation, Witness, WitnessStep } from '../../program/index.js';
import { type Logged, type Play, symbolAddress } from '../concrete/index.js';
import { placeName, showNumber, stepName } from './words.js';

/** What went wrong in a run, before the run is written out. */
export interface Cause extends Omit<Violation, 'witness' | 'dumpLines' | 'level'> {
  /** The subject's steps that are at fault. */
  readonly culprits: readonly number[];
  readonly expected?: string;
  readonly actual?: string;
  /** What another thread does, after how many syncs, and whether at once or just before the next. */
  readonly other?: { readonly text: string; readonly after: number; readonly promptly?: boolean };
}

export type Diagnosis = Cause | { readonly doubt: string; readonly line: number | undefined };

const STEPS_AROUND = 6;

function describe(played: Play, { position, place, value, sync }: Logged): string {
  const step = played.pair.subject.step(position);
  if (place === undefined || value === undefined) return stepName(step, played).replace(/^the /, '');
  const verb = { load: 'read', store: 'write', update: 'update' }[step.op as string] ?? step.op;
  return `${sync ? 'sync ' : ''}${verb} ${placeName(played, place, step)} = ${showNumber(value, place.width)}`;
}

/** What the compiled code did around the fault, beside the other thread. */
function interleave(played: Play, cause: Cause): WitnessStep[] {
  const actions = played.world.log.filter(({ role }) => role === 'subject');
  const { after, promptly } = cause.other ?? { after: Number.POSITIVE_INFINITY };
  // A sync is logged after the reference has counted it.
  const at = actions.findLastIndex(({ epoch, sync }) => epoch < after || (epoch === after && (sync || !promptly))) + 1;
  const rows = (part: readonly Logged[]) =>
    part.map(
      (action): WitnessStep => ({
        thread: 'this',
        text: describe(played, action),
        line: played.pair.subject.step(action.position).line,
        ...(!cause.actual && cause.culprits.includes(action.position) && { wrong: true }),
      }),
    );
  const skipped = (count: number): WitnessStep[] =>
    count > 0 ? [{ thread: 'this', text: `(${count} more steps)` }] : [];
  return [
    ...skipped(at - STEPS_AROUND),
    ...rows(actions.slice(Math.max(0, at - STEPS_AROUND), at)),
    ...(cause.other ? [{ thread: 'other', text: cause.other.text } as const] : []),
    ...rows(actions.slice(at, at + STEPS_AROUND)),
    ...skipped(actions.length - at - STEPS_AROUND),
    ...(cause.actual
      ? [
          {
            thread: 'this',
            text: `${cause.actual}; the source ${cause.expected}`,
            line: cause.line,
            wrong: true,
          } as const,
        ]
      : []),
  ];
}

/** Pointers that are closer than this lie in one object. */
const OBJECT_REACH = 1n << 24n;

function showInputs({ pair, scenario }: Play): Record<string, string> {
  const { parameters, overlaps = [] } = pair.reference.program;
  const globals = overlaps.flatMap(({ outer, size }) => (size === undefined ? [] : [outer]));
  const named = new Map(globals.map((name) => [`&${name}`, symbolAddress(name)]));
  let objects = 0;
  const showPointer = (value: bigint) => {
    const near = [...named].find(([, start]) => value - start < OBJECT_REACH && start - value < OBJECT_REACH);
    const [name, start] = near ?? [`object ${++objects}`, value];
    named.set(name, start);
    return value === start ? name : `${name} ${value > start ? `+ ${value - start}` : `- ${start - value}`} bytes`;
  };
  const entries = parameters.map(({ label, pointer, width }, index) => {
    const value = BigInt(scenario.inputs[index] ?? 0);
    if (!pointer) return [label, String(BigInt.asIntN(Math.max(width, 2), value))];
    return [label, value === 0n ? 'null' : showPointer(value)];
  });
  return Object.fromEntries(entries);
}

export function toViolation(played: Play, cause: Cause, level: Violation['level'] = 'error'): Violation {
  const { culprits, expected, actual, other: _other, ...rest } = cause;
  const { subject } = played.pair;
  const steps = culprits.map((position) => subject.step(position));
  const instructions = [...new Set(steps.flatMap(({ text }) => (text ? [text.trim()] : [])))];
  const witness: Witness = {
    inputs: showInputs(played),
    scenario: played.scenario,
    replayed: true,
    steps: interleave(played, cause),
    path: [...played.paths.subject].map((position) => subject.labelAt(position)),
    ...(actual !== undefined && { expected, actual }),
    ...(instructions.length > 0 && { instructions }),
  };
  return { ...rest, level, dumpLines: [...new Set(steps.flatMap(({ dumpLine }) => dumpLine ?? []))], witness };
}

export const noteAt = (line: number | undefined, text: string) => (line === undefined ? [] : [{ line, text }]);
