// The last resort: contexts drawn with a fixed seed. What only these find is a kind that the wide family lacks.
import { Random } from '../generate/random.js';
import { OBSERVED } from '../language/syntax.js';
import { type Context, join } from './context.js';
import type { Footprint } from './footprint.js';
import { smallContexts } from './small-contexts.js';
import type { Trial } from './trial.js';

const DRAWS = 400;
/** In statements. The executions of a longer context cost more than all the others together. */
const LONGEST = { c11: 14, jmm: 9 };

const lengthOf = ({ before, after, threads }: Context) => join(before, after, ...threads).split(';').length;

/** Two small contexts at once, side by side or one after the other in the same thread. */
function combine(random: Random, a: Context, b: Context): Context {
  const second = b.threads.map((text) => text.replaceAll('p=', 'v='));
  const threads = random.chance(0.5)
    ? [...a.threads, ...second].slice(0, 3)
    : [join(a.threads[0] ?? '', second[0] ?? ''), ...a.threads.slice(1), ...second.slice(1)].slice(0, 3);
  return { initial: a.initial, before: join(a.before, b.before), after: join(a.after, b.after), threads };
}

/** Code that follows no pattern, to find what the patterns miss. */
function freeForm(
  random: Random,
  footprint: Footprint,
  awaited: (location: string) => number[],
  initial: string,
): Context {
  const c11 = footprint.model === 'c11';
  const order = (...choices: string[]) => (c11 ? random.pick(choices) : 'sc');
  const atomics = [...footprint.atomic, ...footprint.atomic, 'h', 'k'];
  const plains = [...footprint.plain, 'z'];
  const code = (length: number, isCaller: boolean) => {
    const statements = Array.from({ length }, (_, at) => {
      const [register, atomic, plain] = [
        OBSERVED[isCaller ? random.below(4) : at],
        random.pick(atomics),
        random.pick(plains),
      ];
      const value = (name: string) => random.pick(footprint.values(name));
      return random.weighted<() => string>([
        [1, () => `${register}=${plain}`],
        [1, () => `${plain}=${value(plain)}`],
        [2, () => `${register}=load(${atomic},${order('rlx', 'acq', 'sc')})`],
        [3, () => `store(${atomic},${value(atomic)},${order('rlx', 'rel', 'sc')})`],
        [0.5, () => `${register}=add(${atomic},40,${order('rlx', 'ar', 'sc')})`],
        [1.5, () => `await(${atomic}==${random.pick(awaited(atomic))},${order('rlx', 'acq', 'sc')})`],
        [c11 ? 1 : 0, () => `fence(${order('acq', 'rel', 'sc', 'sc')})`],
      ])();
    });
    if (!isCaller && footprint.locks.length > 0 && random.chance(0.6)) {
      const [lock, from] = [random.pick(footprint.locks), random.below(length + 1)];
      statements.splice(from + random.below(length - from + 1), 0, `unlock(${lock})`);
      statements.splice(from, 0, `lock(${lock})`);
    }
    return join(...statements);
  };
  const count = random.pick([1, 1, 1, 2, 2, 3]);
  const threads = Array.from({ length: count }, () => code(1 + random.below(5 - count), false));
  return { initial, before: code(random.below(3), true), after: code(random.below(3), true), threads };
}

export function* drawnContexts(footprint: Footprint, trial: Trial): Generator<Context> {
  const random = new Random(1);
  const small = [...smallContexts(footprint, trial)];
  const groups = footprint.initials.map((initial) => {
    const contexts = small.filter((context) => context.initial === initial);
    const written = new Map(footprint.atomic.map((name) => [name, trial.written(name, contexts[0])]));
    return { initial, contexts, awaited: (name: string) => [...(written.get(name) ?? []), ...footprint.values(name)] };
  });
  for (let draw = 0; draw < DRAWS; draw++) {
    const { initial, contexts, awaited } = random.pick(groups);
    const context =
      draw % 2 === 0
        ? combine(random, random.pick(contexts), random.pick(contexts))
        : freeForm(random, footprint, awaited, initial);
    if (lengthOf(context) <= LONGEST[footprint.model]) yield context;
  }
}
