import type { Run } from './state.js';

/** The option that the hints give for a choice of the reference. `others` is asked only while a search is on. */
export function choose<V>(run: Run<V>, key: string, others: () => readonly string[]): string | undefined {
  run.offer?.(key, others());
  return run.pair.hints.choices.get(key);
}
