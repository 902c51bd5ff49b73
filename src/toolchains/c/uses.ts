import type { Expr, Program } from '../../program/index.js';
import { onlyBase, transform } from './addresses.js';
import { arbitraryArguments } from './locals.js';

/**
 * What a file does with an object. Its address is `exposed` if it is stored in shared memory, passed to another file
 * or returned. It is `lent` if it goes where it is not followed, or is mixed with others, within a function.
 */
export type Use = 'read' | 'written' | 'volatile' | 'not volatile' | 'exposed' | 'lent';

export type Uses = (use: Use, symbol: string) => boolean;

export function usesIn(programs: readonly Program[]): Uses {
  const uses = new Set<string>();
  const note = (bases: readonly string[] | undefined, ...kinds: Use[]) => {
    for (const base of bases ?? []) for (const kind of kinds) uses.add(`${kind} ${base}`);
  };
  for (const program of programs) {
    transform(program, {
      name: 'use',
      isReference: false,
      statement(statement, _builder, factOf) {
        const passOn = (value: Expr, how: Use) => note(factOf(value)?.bases, how, 'read', 'written');
        if (statement.op === 'call') for (const arg of statement.args) passOn(arg, 'exposed');
        if (statement.op === 'assign') for (const arg of arbitraryArguments(statement.value)) passOn(arg, 'lent');
        if (!('location' in statement)) return;
        const fact = factOf(statement.location.address);
        const bases = fact?.bases;
        if (onlyBase(fact) === undefined) note(bases, 'lent');
        note(bases, statement.order === 'volatile' ? 'volatile' : 'not volatile');
        if (statement.op !== 'store') note(bases, 'read');
        if (statement.op === 'load') return;
        note(bases, 'written');
        passOn(statement.value, statement.location.sharing ? 'lent' : 'exposed');
      },
      returned: (value, _builder, factOf) => note(factOf(value)?.bases, 'exposed'),
    });
  }
  return (use, symbol) => uses.has(`${use} ${symbol}`);
}
