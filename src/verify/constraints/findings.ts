import { eventsOf, syncKind, type Violation, type WitnessStep } from '../../program/index.js';
import type { Constraint } from '../../spec/index.js';
import { noteAt, toViolation } from '../diagnose/index.js';
import type { Counterexample } from './inclusion.js';
import { nameOf } from './runs.js';

const EVENTS_SHOWN = 12;

const list = (names: readonly string[]) =>
  names.length > EVENTS_SHOWN ? `... ${names.slice(-EVENTS_SHOWN).join(' ')}` : names.join(' ');

/** The named events up to the one that does not fit, and a clause that says so. */
function story({ run, broken }: Counterexample) {
  const names = run.events.slice(0, broken + 1).flatMap(({ readings }) => readings.find(Boolean) ?? []);
  const misfit = broken < run.events.length ? names.at(-1) : undefined;
  const before = misfit === undefined ? names : names.slice(0, -1);
  const place = before.length > 0 ? `after ${list(before)}` : 'before any other named event';
  const ending = before.length > 0 ? `it returns ${place}` : 'it returns with no named event';
  return { names, misfit, clause: misfit === undefined ? ending : `${misfit} runs ${place}` };
}

export function violationOf(constraint: Constraint, counterexample: Counterexample): Violation {
  const { run, broken } = counterexample;
  const events = eventsOf(run.reference).filter((event) => nameOf(event, constraint.scope));
  const eventOf = (name: string | undefined) => events.find((event) => event.name === name);
  const { names, misfit, clause } = story(counterexample);
  const ran = new Set(run.events.flatMap(({ readings }) => readings));
  const lost = run.source.find((name) => !ran.has(name) && !run.missing.has(name));
  // Where a sync and a plain access have changed places, it is the access that was moved.
  const swapped = [misfit, run.source[names.length - (misfit ? 1 : 0)]].flatMap((name) => eventOf(name) ?? []);
  const line = (eventOf(lost) ?? swapped.find((event) => !syncKind(event)) ?? swapped[0])?.line ?? constraint.at;
  const violation = toViolation(run.played, {
    rule: 'constraint',
    line,
    message: `the compiled code breaks '${constraint.text}': ${clause}`,
    shape: `${constraint.property.kind}, ${misfit === undefined ? 'unfinished' : 'event out of place'}`,
    notes: [
      ...noteAt(constraint.at, 'the constraint'),
      ...noteAt(eventOf(lost)?.line, `${lost} does not run`),
      ...noteAt(eventOf(misfit)?.line, `${misfit} runs where the constraint does not allow it`),
    ].sort((a, b) => a.line - b.line),
    culprits: run.events.slice(broken, broken + 1).map(({ position }) => position),
    expected: `runs ${list(run.source) || 'no named event'}`,
    actual: clause,
  });
  const steps = names.map((name): WitnessStep => ({ thread: 'this', text: name, line: eventOf(name)?.line }));
  const last = misfit === undefined ? { thread: 'this' as const, text: 'return' } : steps.pop();
  const hidden = steps.splice(0, steps.length - EVENTS_SHOWN).length;
  if (hidden > 0) steps.unshift({ thread: 'this', text: `(${hidden} more steps)` });
  return {
    ...violation,
    witness: { ...violation.witness, steps: [...steps, ...(last ? [{ ...last, wrong: true }] : [])] },
  };
}

/** Why a test is in error whose source breaks its own constraint. */
export function selfContradiction(constraint: Constraint, counterexample: Counterexample): string {
  const inputs = Object.entries(violationOf(constraint, counterexample).witness.inputs ?? {});
  const given = inputs.length > 0 ? `with ${inputs.map(([name, value]) => `${name} = ${value}`).join(', ')}, ` : '';
  return `the test breaks its own constraint '${constraint.text}' before any optimisation: ${given}${story(counterexample).clause}`;
}

export const vacuity = (constraint: Constraint, names: readonly string[]): Violation => ({
  rule: 'constraint',
  level: 'warning',
  line: constraint.at,
  message: `'${constraint.text}' holds only because ${names.join(', ')} never ${names.length > 1 ? 'run' : 'runs'}`,
  shape: `${constraint.property.kind}, vacuous`,
  witness: {},
});
