import { isEvent, type Program, type Scenario } from '../../program/index.js';
import type { Scope } from '../../spec/index.js';
import type { Step } from '../code/index.js';
import { type Logged, type Play, placeKey, playAlone, playFairly } from '../concrete/index.js';
import type { Pair, Role } from '../model/index.js';
import type { Reading } from './derivatives.js';

/** An event of the subject's run. */
export interface Seen {
  readonly position: number;
  /** The events of the source that it may stand for. */
  readonly readings: readonly Reading[];
}

/** One run of the subject, with names taken from the reference's run on the same scenario. */
export interface NamedRun {
  readonly reference: Program;
  readonly played: Play;
  readonly events: readonly Seen[];
  /** Only a run that returns has to match to the end. */
  readonly returned: boolean;
  /** The names of the reference's run. */
  readonly source: readonly string[];
  /** Names that have no one-to-one match in the subject, because an access was deleted, merged or repeated. */
  readonly loose: ReadonlySet<string>;
  /** Those of them whose place the subject touches less often than the source. */
  readonly missing: ReadonlySet<string>;
}

/** The names of an inlined callee are not those of the function in hand. */
export const nameOf = (step: Step, { firstLine, lastLine }: Scope): Reading =>
  isEvent(step) && step.line !== undefined && step.line >= firstLine && step.line <= lastLine ? step.name : undefined;

/** An atomic store may be compiled to an exchange. */
export function operationOf(step: Step): string {
  if (step.op === 'call') return `call ${step.callee}`;
  return 'location' in step
    ? `${step.op === 'load' ? 'read' : 'write'} ${step.location.space} ${step.location.width}`
    : step.op;
}

/** Events with one key cannot be told apart, except by their order. */
function byKey(pair: Pair, role: Role, actions: readonly Logged[]): Map<string, Logged[]> {
  const groups = new Map<string, Logged[]>();
  for (const action of actions) {
    const key = `${action.sync} ${operationOf(pair[role].step(action.position))} ${placeKey(action)}`;
    const group = groups.get(key) ?? [];
    group.push(action);
    groups.set(key, group);
  }
  return groups;
}

const actionsOf = ({ world }: Play, role: Role) => world.log.filter((action) => action.role === role);

/** The two runs to compare. Once the programs differ in another way, each goes on alone. */
function bothRuns(pair: Pair, scenario: Scenario, budget: number): Record<Role, Play> | undefined {
  const together = playFairly(pair, scenario, budget);
  if (together.end === 'undefined') return undefined;
  if (together.end !== 'differed') return { reference: together, subject: together };
  const reference = playAlone(pair, 'reference', scenario, budget);
  const subject = playAlone(pair, 'subject', scenario, budget);
  const guessed = [...subject.world.opaques.subject].some((use) => !reference.world.opaques.reference.has(use));
  return guessed || reference.end !== 'agreed' ? undefined : { reference, subject };
}

/**
 * Names the subject's events by their place and order, not by their lines, which optimisers lose. Undefined if the
 * run shows nothing: the source is undefined on it, say.
 */
export function namedRun(pair: Pair, scope: Scope, scenario: Scenario, budget: number): NamedRun | undefined {
  const runs = bothRuns(pair, scenario, budget);
  if (runs === undefined) return undefined;
  const [wanted, given] = [actionsOf(runs.reference, 'reference'), actionsOf(runs.subject, 'subject')];
  const [sources, subjects] = [byKey(pair, 'reference', wanted), byKey(pair, 'subject', given)];
  const sourceName = ({ position }: Logged) => nameOf(pair.reference.step(position), scope);
  const readings = new Map<Logged, Reading[]>();
  const [loose, missing] = [new Set<string>(), new Set<string>()];
  for (const key of new Set([...sources.keys(), ...subjects.keys()])) {
    const [originals, copies] = [sources.get(key) ?? [], subjects.get(key) ?? []];
    const names = originals.map(sourceName);
    const lack = originals.length - copies.length;
    // Fences may be merged or be part of an access's encoding. No other sync may be left out or repeated.
    const rigid = (originals[0] ?? copies[0])?.sync && !key.startsWith('true fence');
    const distinct = [...new Set(names)];
    for (const [index, copy] of copies.entries()) {
      const step = pair.subject.step(copy.position);
      const drifted = lack !== 0 && runs.reference !== runs.subject && step.line !== undefined;
      if (rigid || lack === 0) readings.set(copy, [drifted ? nameOf(step, scope) : names[index]]);
      else readings.set(copy, lack > 0 ? distinct : [...new Set([...distinct, undefined])]);
    }
    for (const name of rigid || lack === 0 ? [] : distinct.filter((found) => found !== undefined)) {
      loose.add(name);
      if (lack > 0) missing.add(name);
    }
  }
  const { subject: played } = runs;
  return {
    reference: pair.reference.program,
    played,
    events: given.map((action) => ({ position: action.position, readings: readings.get(action) ?? [] })),
    returned: played.end === 'agreed' && played.stops.subject === 'return',
    source: wanted.flatMap((action) => sourceName(action) ?? []),
    loose,
    missing,
  };
}
