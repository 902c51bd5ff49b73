// What a proof takes for granted beyond the model.
import type { Aliasing } from '../cpa/index.js';
import type { Pair } from '../model/index.js';

export function assumptionsOf({ reference, model, racySpaces }: Pair, aliasing: Aliasing): string[] {
  const overlaps = reference.program.overlaps?.filter(({ idle }) => !idle) ?? [];
  const isCalm = reference.steps.some(
    (step) =>
      step.op === 'load' && step.order === 'plain' && !step.location.sharing && !racySpaces.has(step.location.space),
  );
  const assumptions = [
    aliasing === 'narrow' && 'Pointers lead to separate objects, except equal parameters of one type.',
    aliasing === 'wide' && overlaps.length > 1 && 'At most one pointer leads into another object in any one run.',
    model.base === 'jmm' && isCalm && 'What a loop reads is not written by other threads between two syncs.',
  ];
  return assumptions.filter((one) => one !== false);
}
