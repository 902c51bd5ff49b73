import type { Expr, Program } from '../../program/index.js';
import { transform } from './addresses.js';
import type { Dump } from './dump.js';
import { lazy, memoised } from './limits.js';

/**
 * What the whole file lets the compiler know of an object: `constant` never changes, `unread` is never read, and
 * `rewritten` is a static that the compiler has replaced by something else.
 */
export type Role = 'shared' | 'constant' | 'unread' | 'rewritten';

type Use = 'read' | 'written' | 'volatile';

/** Pairs of a use and a symbol. An address that is passed on may be both read and written. */
function usesIn(programs: readonly Program[]): Set<string> {
  const uses = new Set<string>();
  for (const program of programs) {
    transform(program, {
      name: 'use',
      isReference: false,
      statement(statement, _builder, factOf) {
        const note = (expr: Expr, ...kinds: Use[]) => {
          for (const base of factOf(expr)?.bases ?? []) for (const kind of kinds) uses.add(`${kind} ${base}`);
        };
        if (statement.op === 'call') for (const arg of statement.args) note(arg, 'read', 'written');
        if (!('location' in statement)) return;
        const { address } = statement.location;
        if (statement.order === 'volatile') note(address, 'volatile');
        if (statement.op !== 'store') note(address, 'read');
        if (statement.op === 'load') return;
        note(address, 'written');
        note(statement.value, 'read', 'written');
      },
    });
  }
  return uses;
}

/**
 * The role of each object of the source. A static is taken as constant or unread only where both agree: the compiler
 * has dropped it or made it read-only, and none of the file's `programs` writes it, or none reads it.
 */
export function rolesOf(reference: Dump, last: Dump, programs: readonly Program[]): (symbol: string) => Role {
  const uses = lazy(() => usesIn(programs));
  return memoised((symbol: string): Role => {
    const is = (use: Use) => uses().has(`${use} ${symbol}`);
    const [before, after] = [reference.objectOf(symbol), last.objectOf(symbol)];
    if (before?.readOnly) return is('volatile') ? 'shared' : 'constant';
    if (!before?.internal || (after && !after.readOnly && after.size === before.size)) return 'shared';
    if (is('volatile')) return 'shared';
    if (!is('written')) return 'constant';
    return is('read') ? 'rewritten' : 'unread';
  });
}
