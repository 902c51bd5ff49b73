import { explore, type Unknowns } from '../cpa/index.js';
import { mirror, type Pair } from '../model/index.js';
import { apply, subterms, type Term } from '../terms/index.js';

const TURNS = 300;
const EFFORT = 12;

/**
 * A compiler may count on undefined behaviour that lies many turns after the point where the programs part. This runs
 * the reference alone, and rules out the arguments that lead it there whatever other threads do.
 */
export function definedArguments(pair: Pair, unknowns: Unknowns): Term[] {
  const { table, inputs, decided } = unknowns;
  const { halted } = explore(mirror(pair, 'reference'), unknowns, {
    merge: 'never',
    bound: TURNS,
    effort: EFFORT,
    keepsPaths: true,
  });
  const isOfArguments = (fact: Term) =>
    [...subterms([fact])].every((part) => (part.op === 'var' ? inputs.includes(part) : part.op !== 'read'));
  return halted.flatMap(({ conditions }) => {
    const steering = conditions.filter((fact) => isOfArguments(fact) || decided.has(table.base(fact)));
    return steering.every(isOfArguments)
      ? [table.not(apply(table, 'and', 1, [table.constant(1n, 1), ...steering]))]
      : [];
  });
}
