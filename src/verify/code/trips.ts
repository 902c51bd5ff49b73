import { type Expr, edgesOf, mapVariables } from '../../program/index.js';
import { mentionsAny } from './invariance.js';
import { remembered } from './remembered.js';

/** The difference that ends a loop when it is zero, in this turn and in the next, over the variables at its head. */
export interface TripTest {
  readonly now: Expr;
  readonly next: Expr;
}

const MAX_INLINED = 40;

const withoutNot = (test: Expr): Expr =>
  test.op === 'xor' && test.args[0] && test.args[1]?.op === 'const' ? withoutNot(test.args[0]) : test;

/** The tests for equality that leave the loop with this head. They guide the prover, and no verdict rests on them. */
export const tripTestsOf = remembered((code, head): readonly TripTest[] => {
  const loop = code.loops.get(head);
  const steps = code.steps.slice(head, loop?.end ?? head);
  const atHead = code.liveAt(head);
  const assigned = new Map(steps.flatMap((step) => (step.op === 'assign' ? [[step.target.name, step.value]] : [])));
  const edges = steps.flatMap((step) => (step.op === 'jump' || step.op === 'branch' ? edgesOf(step) : []));
  const moves = edges.find(({ to }) => code.start(to) === head)?.moves ?? [];
  const unknown = new Set<string>();
  let inlined = 0;
  const inline = (expr: Expr): Expr =>
    mapVariables(expr, (variable) => {
      if (atHead.has(variable.name)) return variable;
      const value = inlined++ < MAX_INLINED && assigned.get(variable.name);
      if (!value) unknown.add(variable.name);
      return value ? inline(value) : variable;
    });
  return steps.flatMap((step, index) => {
    if (step.op !== 'branch' || code.loopAt(head + index) !== loop || !code.leavesLoop(head + index)) return [];
    inlined = 0;
    const test = withoutNot(inline(step.condition));
    if (test.op !== 'eq' || !test.args[0]) return [];
    const now: Expr = { op: 'sub', width: test.args[0].width, args: test.args };
    const next = mapVariables(now, (variable) =>
      inline(moves.find(({ target }) => target.name === variable.name)?.value ?? variable),
    );
    return mentionsAny(now, unknown) || mentionsAny(next, unknown) ? [] : [{ now, next }];
  });
});
