import { type Code, derivedFrom, mentionsAny } from '../code/index.js';
import type { Pair } from '../model/index.js';
import type { Facts, Term } from '../terms/index.js';
import type { Unknowns } from './path.js';

const switches = new WeakMap<Code, readonly number[]>();

/** The parameters that a loop tests the same way in every turn. */
function switchesOf(code: Code): readonly number[] {
  const known = switches.get(code);
  if (known) return known;
  const tests = code.steps.flatMap((step, at) =>
    step.op === 'branch' && code.loopAt(at) && !mentionsAny(step.condition, code.varying) ? [step.condition] : [],
  );
  const found = code.program.parameters.flatMap(({ name, pointer }, index) => {
    const derived = derivedFrom([name], code.steps);
    return !pointer && tests.some((test) => mentionsAny(test, derived)) ? [index] : [];
  });
  switches.set(code, found);
  return found;
}

const aboutSwitches = new WeakMap<Term, boolean>();

/** What a path knows of those parameters. A compiler tests them once before the loop, and a merge would forget that. */
export function switchKey({ reference }: Pair, { inputs }: Unknowns, facts: Facts): string {
  const tested = switchesOf(reference).map((index) => inputs[index]);
  if (tested.length === 0) return '';
  const isAboutSwitches = (term: Term): boolean => {
    const { op, args } = term;
    const is =
      aboutSwitches.get(term) ?? (op === 'var' ? tested.includes(term) : op !== 'read' && args.every(isAboutSwitches));
    aboutSwitches.set(term, is);
    return is;
  };
  return facts.conditions
    .filter(isAboutSwitches)
    .map(({ id }) => id)
    .sort()
    .join();
}
