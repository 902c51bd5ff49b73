/** What surrounds the function, as text in the oracle's language. The function runs in thread 0. */
export interface Context {
  /** The first values of locations, and of the parameter `n`. */
  readonly initial: string;
  readonly before: string;
  readonly after: string;
  readonly threads: readonly string[];
}

export const join = (...parts: string[]) => parts.filter(Boolean).join('; ');

export const printContext = ({ initial, before, after, threads }: Context) =>
  `[${initial}] ${[join(before, 'CALL', after), ...threads].join(' || ')}`;
