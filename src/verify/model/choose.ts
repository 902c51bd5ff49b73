import type { Run } from './state.js';

/** The option that the hints give for a choice of the reference. `others` is asked only while a search is on. */
export function choose<V>(run: Run<V>, key: string, others: () => readonly string[]): string | undefined {
  return run.pair.hints.choices.get(run.offer?.(key, others()) ?? key);
}
