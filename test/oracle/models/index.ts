import { LOCATIONS, type Model, OBSERVED } from '../language/syntax.js';
import { RESULT } from './compile.js';
import { Java } from './java.js';
import type { Machine } from './machine.js';
import { Rc11 } from './rc11.js';

export const createMachine = (model: Model): Machine => (model === 'c11' ? new Rc11() : new Java());

/** The outcome of the run that an observer is looking at, in words. */
export function describeRun(machine: Machine): string {
  if (machine.broken) return 'a race or a bad unlock';
  const parts = machine.threads.flatMap((code, thread) => {
    if (machine.next(thread)) return `${thread}:hangs`;
    const names = [...OBSERVED].filter((_, index) => code.some(({ target }) => target === index));
    const values = names.map((name) => `${thread}:${name}=${machine.register(thread, OBSERVED.indexOf(name))}`);
    return code.some(({ target }) => target === RESULT)
      ? [`returns ${machine.register(thread, RESULT)}`, ...values]
      : values;
  });
  if (machine.threads.some((_, thread) => machine.next(thread))) return parts.join(' ');
  const written = (location: number) => machine.threads.flat().some((it) => it.writes && it.location === location);
  const memory = [...LOCATIONS].flatMap((name, at) => (written(at) ? `${name}=${machine.memory[at]}` : []));
  return [...parts, ...memory].join(' ');
}
