import type { Z3LowLevel } from 'z3-solver';
import { POINTER_LIMIT, subterms, type Term, TermTable } from '../terms/index.js';
import { Translation, type Z3Api } from './translate.js';

export type Answer =
  | { readonly status: 'unsat' }
  /** `values` has every subterm of the question that is a variable, a read or a symbol. */
  | { readonly status: 'sat'; readonly values: ReadonlyMap<Term, bigint> }
  | { readonly status: 'unknown'; readonly reason: string };

/** Z3's own count of work, so a verdict does not depend on the machine's load. The clock is only a backstop. */
export const QUERY_WORK_LIMIT = 4_000_000;
export const QUERY_TIME_LIMIT_MS = 20_000;

interface Threads {
  readonly PThread: { terminateAllThreads(): void };
}

let loaded: Promise<Z3LowLevel> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Z3 takes one call at a time. */
function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work);
  queue = result.catch(() => undefined);
  return result;
}

async function check(z3: Z3Api, table: TermTable, conditions: readonly Term[]): Promise<Answer> {
  const config = z3.mk_config();
  const context = z3.mk_context(config);
  z3.del_config(config);
  try {
    const solver = z3.mk_solver_for_logic(context, z3.mk_string_symbol(context, 'QF_UFBV'));
    z3.solver_inc_ref(context, solver);
    const limits = z3.mk_params(context);
    z3.params_inc_ref(context, limits);
    z3.params_set_uint(context, limits, z3.mk_string_symbol(context, 'rlimit'), QUERY_WORK_LIMIT);
    z3.params_set_uint(context, limits, z3.mk_string_symbol(context, 'timeout'), QUERY_TIME_LIMIT_MS);
    z3.solver_set_params(context, solver, limits);
    z3.params_dec_ref(context, limits);

    const translation = new Translation(z3, context);
    const parts = [...subterms(conditions)];
    for (const condition of conditions) z3.solver_assert(context, solver, translation.holds(condition));
    for (const pointer of parts.filter((part) => table.pointers.has(part))) {
      const limit = translation.number(POINTER_LIMIT, pointer.width);
      z3.solver_assert(context, solver, z3.mk_bvult(context, translation.value(pointer), limit));
    }
    if (z3.get_error_code(context) !== 0) throw new Error(z3.get_error_msg(context, z3.get_error_code(context)));

    const status: number = await z3.solver_check(context, solver);
    let answer: Answer =
      status < 0 ? { status: 'unsat' } : { status: 'unknown', reason: 'Z3 reached its limit for one query' };
    if (status > 0) {
      const model = z3.solver_get_model(context, solver);
      z3.model_inc_ref(context, model);
      const values = new Map<Term, bigint>();
      for (const term of parts.filter(({ op }) => op === 'var' || op === 'read' || op === 'symbol')) {
        const value = z3.model_eval(context, model, translation.value(term), true);
        if (value !== null) values.set(term, BigInt(z3.get_numeral_string(context, value)));
      }
      z3.model_dec_ref(context, model);
      answer = { status: 'sat', values };
    }
    z3.solver_dec_ref(context, solver);
    return answer;
  } finally {
    z3.del_context(context);
  }
}

/** Whether the one-bit conditions can all hold, bit-precisely. The first call loads Z3. */
export function solve(table: TermTable, conditions: readonly Term[]): Promise<Answer> {
  return inTurn(async () => {
    try {
      loaded ??= import('./load.js').then((module) => module.init());
      return await check((await loaded).Z3, table, conditions);
    } catch (error) {
      return { status: 'unknown', reason: `Z3 failed: ${error instanceof Error ? error.message : String(error)}` };
    }
  });
}

/** Loads Z3 and tries it. Rejects if it does not work. */
export async function solverVersion(): Promise<string> {
  const table = new TermTable();
  const answer = await solve(table, [table.variable('x', 1)]);
  if (answer.status !== 'sat') throw new Error(answer.status === 'unknown' ? answer.reason : 'Z3 gave a wrong answer');
  return `Z3 ${(await loaded)?.Z3.get_full_version().replace(/^Z3 /, '')}`;
}

/** Ends Z3's threads, which would keep the process alive. A later query loads it again. */
export function stopSolver(): Promise<void> {
  return inTurn(async () => {
    const running = await loaded?.catch(() => undefined);
    loaded = undefined;
    (running?.em as Threads | undefined)?.PThread.terminateAllThreads();
  });
}
