import type { Edge, MemoryEvent } from '../../program/index.js';
import { sharedBytes } from './bytes.js';
import { outOfStep, type Role } from './domain.js';
import { evaluate, locate } from './evaluate.js';
import { kindAt, shortcutAt } from './pair.js';
import { plainRead, plainWrite } from './plain.js';
import type { Run } from './state.js';
import { type Access, attempt } from './syncs.js';

/** Why a program stands still. */
export type Stop = 'sync' | 'return' | 'throw' | 'deoptimize' | 'trap' | 'unreachable' | 'unknown' | 'paused';

/** Runs an access as a plain one. It leaves the program standing there. */
export function runPlain<V>(run: Run<V>, role: Role, access: Access, place = locate(run, role, access.location)): void {
  const { pair, domain, state } = run;
  const { position } = state[role];
  // Accesses of one location keep their order, so no sync is put off past one.
  if (
    role === 'subject' &&
    state.postponed.some((sync) => sync.place && sharedBytes(domain, sync.place, place, true) !== 0)
  )
    throw outOfStep<V>();
  const isUsed = (name: string) => pair.model.base !== 'jmm' || pair[role].liveAt(position + 1).has(name);
  let value =
    access.op === 'store'
      ? undefined
      : plainRead(run, role, place, access.op === 'update' || isUsed(access.target.name));
  if (attempt(run, role, access, value, () => false) && access.op !== 'load') {
    value = evaluate(run, role, access.value);
    plainWrite(run, role, place, value, access.op === 'store' && access.streaming);
  }
  if (place.sharing === undefined || place.sharing === 'thread')
    domain.observe?.({ role, position, sync: false, place, value });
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
  if (event.op === 'load' && pair.hints.dropped.has(position) && pair[role] === pair.reference) {
    variables.set(
      event.target.name,
      domain.fresh({ position, count: undefined }, place.width, place.pointer, place.pointee),
    );
    domain.observe?.({ role, position, sync: false });
    return true;
  }
  if (role === 'subject' && run.promote?.(position, place)) return false;
  runPlain(run, role, event, place);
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
  const { pair, domain, state } = run;
  if (role === 'reference' && state.debts.acquire) return 'sync';
  for (;;) {
    const thread = state[role];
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
      case 'require':
        if (pair[role] !== pair.reference)
          domain.require(evaluate(run, role, step.condition), domain.constant(1n, 1), {
            kind: 'requirement',
            reason: step.reason,
          });
        break;
      case 'check':
        if (!domain.decide(evaluate(run, role, step.condition))) return step.otherwise;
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
