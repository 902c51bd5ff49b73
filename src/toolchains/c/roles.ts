import { eventsOf, isUnderstood, type Program } from '../../program/index.js';
import type { Dump } from './dump.js';
import { hasVolatile } from './layout.js';
import { lazy, memoised } from './limits.js';
import type { Uses } from './uses.js';

/**
 * What the whole file lets the compiler know of an object: `constant` never changes, `unread` is never read, `thread`
 * is out of the reach of other threads, and `rewritten` is a static that the compiler has replaced by something else.
 */
export type Role = 'shared' | 'constant' | 'unread' | 'thread' | 'rewritten';

/** A function of the source, with the text of all that it was read from. */
export interface Linked {
  readonly program: Program;
  readonly text: () => string;
}

/** Whether an object may be reached by code that is not followed. */
export const mayEscape = (symbol: string, all: readonly Linked[], uses: Uses): boolean =>
  uses('exposed', symbol) ||
  uses('lent', symbol) ||
  all.some(({ program, text }) => !isUnderstood(program) && text().includes(symbol));

/**
 * The role of each object of the source. A static is taken as constant or unread only where both agree: the compiler
 * has dropped it or made it read-only, and none of the file's functions writes it, or none reads it.
 */
export function rolesOf(reference: Dump, last: Dump, all: readonly Linked[], uses: Uses): (symbol: string) => Role {
  // A signal handler shares the thread's own objects.
  const hasHandler = lazy(() =>
    all.some(({ program }) => eventsOf(program).some((event) => event.op === 'fence' && event.signal)),
  );
  return memoised((symbol: string): Role => {
    const [before, after] = [reference.objectOf(symbol), last.objectOf(symbol)];
    if (!before?.readOnly && !before?.internal) return 'shared';
    const isKept = !before.readOnly && after && !after.readOnly && after.size === before.size;
    if (isKept && !before.threadLocal) return 'shared';
    if (hasVolatile(before.type) || uses('volatile', symbol)) return 'shared';
    if (isKept) return mayEscape(symbol, all, uses) || hasHandler() ? 'shared' : 'thread';
    if (before.readOnly || !uses('written', symbol)) return 'constant';
    return uses('read', symbol) ? 'rewritten' : 'unread';
  });
}
