import type { Code } from './code.js';

/** For a question about a position that each of thousands of runs may ask. */
export function remembered<T>(answer: (code: Code, position: number) => T): (code: Code, position: number) => T {
  const answers = new WeakMap<Code, Map<number, T>>();
  return (code, position) => {
    const known = answers.get(code) ?? new Map<number, T>();
    if (!known.has(position)) answers.set(code, known.set(position, answer(code, position)));
    return known.get(position) as T;
  };
}
