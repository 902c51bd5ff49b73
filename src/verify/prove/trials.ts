import type { Scenario, Violation } from '../../program/index.js';
import { type Play, playFairly, SAMPLE_BUDGET, sampleScenario } from '../concrete/index.js';
import { changesIn, describeChange, diagnose } from '../diagnose/index.js';
import type { Pair } from '../model/index.js';

export interface Doubt {
  readonly reason: string;
  readonly line?: number | undefined;
}

/** The concrete runs made on one pair of programs, and what they have shown. */
export class Trials {
  /** The first violation that a run showed. */
  violation: Violation | undefined;
  /** The first difference that proves nothing either way. */
  doubt: Doubt | undefined;
  readonly warnings: Violation[] = [];
  /** The positions of the blocks that some run entered. */
  readonly entered = { reference: new Set<number>(), subject: new Set<number>() };
  private readonly warned = new Set<string>();
  private samples = 0;

  constructor(readonly pair: Pair) {}

  /** Changes whenever a run teaches something, after which earlier proofs are out of date. */
  get hints(): string {
    const { promoted, choices, dropped } = this.pair.hints;
    return [promoted, choices, dropped].map((items) => [...items].sort().join()).join('|');
  }

  /** Whether a run has ruled out a pass. */
  get isSettled(): boolean {
    return this.violation !== undefined || this.doubt !== undefined;
  }

  play(scenario: Scenario, budget: number): Play {
    const played = playFairly(this.pair, scenario, budget);
    for (const role of ['reference', 'subject'] as const)
      for (const position of played.paths[role]) this.entered[role].add(position);
    const found = played.mismatch && diagnose(played, played.mismatch);
    if (found && 'doubt' in found) this.doubt ??= { reason: found.doubt, line: found.line };
    else this.violation ??= found;
    if (played.end === 'agreed' || played.end === 'cut' || found) this.noteChanges(played);
    return played;
  }

  private noteChanges(played: Play): void {
    for (const change of changesIn(played)) {
      const key = `${change.change} ${change.role} ${change.position}`;
      if (this.warned.has(key)) continue;
      this.warned.add(key);
      const found = describeChange(played, change);
      if ('doubt' in found) this.doubt ??= { reason: found.doubt, line: found.line };
      else this.warnings.push(found);
    }
  }

  /** Goes on with seeded runs until there have been `total`, or one is a violation. */
  sample(total: number): void {
    while (this.samples < total && !this.violation)
      this.play(sampleScenario(this.pair.reference, this.samples++), SAMPLE_BUDGET);
  }
}
