import type { Expr, Location } from '../../program/index.js';
import type { Place, Role } from './domain.js';
import type { Run } from './state.js';

export function evaluate<V>(run: Run<V>, role: Role, expr: Expr): V {
  const { domain } = run;
  switch (expr.op) {
    case 'var':
      return run.state[role].variables.get(expr.name) ?? domain.constant(0n, expr.width);
    case 'const':
      return domain.constant(expr.value, expr.width);
    case 'symbol':
      return domain.symbol(expr.name);
    case 'opaque':
      return domain.opaque(
        expr.name,
        expr.width,
        expr.args.map((arg) => evaluate(run, role, arg)),
        expr.arbitrary ? undefined : role,
      );
    case 'ite': {
      // A select is taken like the branch that it stands for, so that both programs get the same terms.
      const [condition, then, otherwise] = expr.args;
      if (!condition || !then || !otherwise) throw new RangeError('a select lacks an operand');
      if (domain.keepsSelects)
        return domain.apply(
          'ite',
          expr.width,
          expr.args.map((arg) => evaluate(run, role, arg)),
          1,
        );
      return evaluate(run, role, domain.decide(evaluate(run, role, condition)) ? then : otherwise);
    }
    default:
      return domain.apply(
        expr.op,
        expr.width,
        expr.args.map((arg) => evaluate(run, role, arg)),
        expr.args[0]?.width ?? 0,
      );
  }
}

export function locate<V>(
  run: Run<V>,
  role: Role,
  { space, object, address, width, sharing, pointer = false, pointee }: Location,
): Place<V> {
  return {
    space,
    object: object && evaluate(run, role, object),
    address: evaluate(run, role, address),
    width,
    sharing,
    pointer,
    pointee,
  };
}
