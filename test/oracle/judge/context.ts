/** What surrounds the function, as text in the oracle's language. The function runs in thread 0. */
export interface Context {
  /** The first values of locations, and of the parameter `n`. */
  readonly initial: string;
  readonly before: string;
  readonly after: string;
  readonly threads: readonly string[];
  /** The other threads' spins are pinned to a write of the run, even if the first value is the same. */
  readonly pinnedSpins?: boolean;
}

export const join = (...parts: string[]) => parts.filter(Boolean).join('; ');

export const printContext = ({ initial, before, after, threads, pinnedSpins }: Context) =>
  `[${initial}] ${[join(before, 'CALL', after), ...threads].join(' || ')}${pinnedSpins ? ' (no spin ends on a first value)' : ''}`;
