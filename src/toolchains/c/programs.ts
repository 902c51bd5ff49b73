import type { Parameter, Program, Statement } from '../../program/index.js';
import { unreadable } from './builder.js';
import { hasPureInput, withPureInput } from './calls.js';
import type { CFunction, Dump } from './dump.js';
import { ifUnderstood, lazy, memoised } from './limits.js';
import { link, orUnreadable, withCallees } from './link.js';
import { withoutUnusedValues } from './locals.js';
import { resolveObjects } from './objects.js';
import { withoutPadding } from './padding.js';
import { rolesOf } from './roles.js';
import { withoutLvalue } from './types.js';
import { usageOf } from './usage.js';
import { type Uses, usesIn } from './uses.js';
import { markVolatiles } from './volatiles.js';

export type Source = readonly [name: string, source: CFunction];

/** Leaves out what only the readers know of. Parameters get the names and types that the source gives them. */
function finished(program: Program, declared: readonly Parameter[]): Program {
  const parameters = program.parameters.map((own, index): Parameter => {
    const { label, pointer } = declared[index] ?? own;
    return { op: 'var', name: own.name, width: own.width, label, ...(pointer && { pointer }) };
  });
  const plain = (step: Statement) => ('location' in step ? { ...step, location: withoutLvalue(step.location) } : step);
  const blocks = program.blocks.map((block) => ({ ...block, statements: block.statements.map(plain) }));
  return { ...program, parameters, blocks };
}

/** Makes the programs that are compared, with all that the whole file and the source's types say about them. */
export function programsOf(sources: readonly Source[], reference: Dump, last: Dump) {
  const linked = memoised((source: Source) => link(...source, reference, reference));
  // Reading the references also tells what the source calls, which the other stages rely on.
  const all = sources.map((source) => ({
    program: linked(source),
    text: lazy(() => withCallees(source[0], reference).text),
  }));
  const found = lazy(() => usesIn(sources.map(linked)));
  const uses: Uses = (use, symbol) => found()(use, symbol);
  const sourceRole = rolesOf(reference, last, all, uses);
  const parametersOf = ([, { signature }]: Source) => ifUnderstood(signature)?.parameters ?? [];
  const isOnlyVolatile = (symbol: string) =>
    !reference.objectOf(symbol)?.type && uses('volatile', symbol) && !uses('not volatile', symbol);

  function resolve(source: Source, program: Program, own: Dump['objectOf'], isReference: boolean): Program {
    const objectOf = (symbol: string) => reference.objectOf(symbol) ?? own(symbol);
    const roleOf = (symbol: string) =>
      !reference.objectOf(symbol) && own(symbol)?.readOnly ? 'constant' : sourceRole(symbol);
    const { parameters } = source[1].signature();
    return withoutUnusedValues(resolveObjects(program, { objectOf, roleOf, parameters }, isReference));
  }

  const resolved = memoised((source: Source) =>
    orUnreadable(...source, () => resolve(source, linked(source), reference.objectOf, true)),
  );
  const usage = memoised((source: Source) => usageOf(resolved(source), parametersOf(source), reference.objectOf));

  return {
    reference: (source: Source): Program => finished(resolved(source), parametersOf(source)),

    /** `own` finds the objects that the compiler has made itself. */
    subject(source: Source, read: () => Program, own: Dump['objectOf']): Program {
      const program = orUnreadable(...source, () => {
        const trimmed = withoutPadding(resolve(source, read(), own, false), usage(source));
        return trimmed.machine ? markVolatiles(trimmed, usage(source), isOnlyVolatile) : trimmed;
      });
      if (hasPureInput(program) && !hasPureInput(resolved(source)))
        return unreadable(
          source[0],
          finished(resolved(source), parametersOf(source)).parameters,
          'it calls a pure function, and the source does not',
        );
      return finished(hasPureInput(resolved(source)) ? withPureInput(program) : program, parametersOf(source));
    },
  };
}
