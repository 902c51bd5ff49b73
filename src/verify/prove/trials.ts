import type { Scenario, Violation } from '../../program/index.js';
import { type Play, playFairly, SAMPLE_BUDGET, sampleScenario } from '../concrete/index.js';
import { type Changed, changesIn, describeChange, diagnose } from '../diagnose/index.js';
import { copyHints, type Pair, type Role } from '../model/index.js';

export interface Doubt {
  readonly reason: string;
  readonly line?: number | undefined;
}

/** Once a pass is ruled out, only a run with few choices is worth waiting for. */
const EFFORT_AFTER_DOUBT = 0.1;
const MAX_CUT_IN_A_ROW = 32;

const keyOf = ({ change, role, position }: Changed) => `${change} ${role} ${position}`;

/** The concrete runs made on one pair of programs, and what they have shown. */
export class Trials {
  /** The first violation that a run showed. */
  violation: Violation | undefined;
  /** The first difference that proves nothing either way. */
  doubt: Doubt | undefined;
  /** The positions of the blocks that some run entered. */
  readonly entered = { reference: new Set<number>(), subject: new Set<number>() };
  /** The programs of which a bounded pass has to reach every event. */
  readonly mustReach: readonly Role[] = ['reference', 'subject'];
  /** For each change to a sync, the first run that made it, and the hints at that time. */
  private readonly changed = new Map<string, { readonly played: Play; readonly hints: string }>();
  private samples = 0;
  private cutInARow = 0;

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

  /** Whether more seeded runs would only be cut short too. */
  get isFutile(): boolean {
    return this.cutInARow >= MAX_CUT_IN_A_ROW;
  }

  play(scenario: Scenario, budget: number): Play {
    const played = playFairly(this.pair, scenario, budget, this.doubt ? EFFORT_AFTER_DOUBT : 1);
    this.cutInARow = played.end === 'cut' ? this.cutInARow + 1 : 0;
    for (const role of ['reference', 'subject'] as const)
      for (const position of played.paths[role]) this.entered[role].add(position);
    const found = played.mismatch && diagnose(played, played.mismatch);
    if (found && 'doubt' in found) this.doubt ??= { reason: found.doubt, line: found.line };
    else this.violation ??= found;
    for (const key of changesIn(played).map(keyOf))
      if (!this.changed.has(key)) this.changed.set(key, { played, hints: this.hints });
    return played;
  }

  /** Goes on with seeded runs until there have been `total`, or one is a violation. */
  sample(total: number, budget = SAMPLE_BUDGET): void {
    while (this.samples < total && !this.violation)
      this.play(sampleScenario(this.pair.reference, this.samples++), budget);
  }

  /** The same, but only until runs have reached every access of the subject. */
  sampleAllAccesses(total: number): void {
    const { subject } = this.pair;
    const wanted = subject.blockStarts().filter((start) => subject.blockFrom(start).some((step) => 'location' in step));
    while (this.samples < total && !this.isSettled && !wanted.every((start) => this.entered.subject.has(start)))
      this.sample(this.samples + 1);
  }

  /** What is to be said of the changes to syncs. One that explained a run only by chance is gone from the hints by now. */
  changes(): { warnings: Violation[]; doubt: Doubt | undefined } {
    const found = new Map<string, ReturnType<typeof describeChange>>();
    for (const [key, { played: first, hints }] of this.changed) {
      const played =
        hints === this.hints
          ? first
          : playFairly({ ...this.pair, hints: copyHints(this.pair.hints) }, first.scenario, first.budget);
      // The run that first made a change is the one that shows it.
      for (const change of changesIn(played))
        if (!found.has(keyOf(change)) || keyOf(change) === key)
          found.set(keyOf(change), describeChange(played, change));
    }
    const all = [...found.values()];
    const doubt = all.find((one) => 'doubt' in one);
    return { warnings: all.filter((one) => 'rule' in one), doubt: doubt && { reason: doubt.doubt, line: doubt.line } };
  }
}
