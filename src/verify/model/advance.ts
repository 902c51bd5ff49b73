import type { Edge, Expr, Location, MemoryEvent } from '../../program/index.js';
import type { Place, Role } from './domain.js';
import { plainRead, plainWrite } from './memory.js';
import { kindAt, shortcutAt } from './pair.js';
import type { Run } from './state.js';

/** Why a program stands still. `failed` is an exception from a check, and `throw` one that the code raises itself. */
export type Stop =
  'sync' | 'return' | 'throw' | 'failed' | 'deoptimize' | 'trap' | 'unreachable' | 'unknown' | 'paused';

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
        role,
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
  { space, object, address, width, sharing, pointer = false }: Location,
): Place<V> {
  return {
    space,
    object: object && evaluate(run, role, object),
    address: evaluate(run, role, address),
    width,
    sharing,
    pointer,
  };
}

/** Runs an event that is no sync. False if it turns out to be one after all. */
function plainEvent<V>(run: Run<V>, role: Role, event: MemoryEvent): boolean {
  const { pair, domain, state } = run;
  const { position, variables } = state[role];
  if (event.op === 'fence' || event.op === 'call') {
    domain.observe?.({ role, position, sync: false });
    if (event.op === 'call' && event.target)
      variables.set(event.target.name, domain.opaque(event.callee, event.target.width, [], role));
    return true;
  }
  const place = locate(run, role, event.location);
  if (
    event.op === 'load' &&
    pair.hints.dropped.has(position) &&
    (role === 'reference' || pair.subject === pair.reference)
  ) {
    variables.set(event.target.name, domain.fresh({ position, count: undefined }, place.width, place.pointer));
    domain.observe?.({ role, position, sync: false });
    return true;
  }
  if (role === 'subject' && place.sharing === undefined) {
    if (run.promote?.(position, place)) return false;
    state.barrier = undefined;
  }
  if (role === 'reference' && place.sharing === undefined) state.quiet = false;
  let value: V | undefined;
  if (event.op !== 'store') {
    value = plainRead(run, role, place);
    variables.set(event.target.name, value);
  }
  if (
    event.op === 'store' ||
    (event.op === 'update' && (!event.when || domain.decide(evaluate(run, role, event.when))))
  ) {
    value = evaluate(run, role, event.value);
    plainWrite(run, role, place, value);
  }
  if (place.sharing === undefined) domain.observe?.({ role, position, sync: false, place, value });
  return true;
}

function follow<V>(run: Run<V>, role: Role, { to, moves = [] }: Edge): void {
  const thread = run.state[role];
  const values = moves.map((move) => [move.target.name, evaluate(run, role, move.value)] as const);
  for (const [name, value] of values) thread.variables.set(name, value);
  thread.position = run.pair[role].start(to);
}

/**
 * Runs one program up to its next sync or its end, where it stays. `pause` is asked on entering each block, with the
 * position of the jump or branch that led there and the value of its condition.
 */
export function advance<V>(run: Run<V>, role: Role, pause: (from: number, condition?: V) => boolean): Stop {
  const { pair, domain } = run;
  const thread = run.state[role];
  for (;;) {
    const { position } = thread;
    const step = pair[role].step(position);
    switch (step.op) {
      case 'assign':
        thread.variables.set(step.target.name, evaluate(run, role, step.value));
        break;
      case 'assume':
        // Only the source can be undefined: the compiler's own assumptions have to follow from it.
        if (role === 'reference') domain.assume(evaluate(run, role, step.condition));
        break;
      case 'check':
        if (!domain.decide(evaluate(run, role, step.condition)))
          return step.otherwise === 'throw' ? 'failed' : 'deoptimize';
        break;
      case 'require':
        break;
      case 'jump':
        follow(run, role, step.edge);
        if (pause(position)) return 'paused';
        continue;
      case 'branch': {
        const shortcut = domain.takesShortcuts ? shortcutAt(pair, role, position) : undefined;
        const condition = shortcut === undefined ? evaluate(run, role, step.condition) : undefined;
        if (condition === undefined) thread.position = shortcut ?? position;
        else follow(run, role, domain.decide(condition) ? step.taken : step.otherwise);
        if (pause(position, condition)) return 'paused';
        continue;
      }
      case 'return':
      case 'throw':
      case 'deoptimize':
      case 'trap':
      case 'unreachable':
      case 'unknown':
        return step.op;
      default:
        if (kindAt(pair, role, position) !== undefined || !plainEvent(run, role, step)) return 'sync';
    }
    thread.position++;
  }
}
