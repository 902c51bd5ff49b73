import type { Parameter, Program, Statement } from '../../program/index.js';
import { withOverlaps } from './aliasing.js';
import { refuseLostAllocations } from './allocations.js';
import { unreadable } from './builder.js';
import { hasPureInput, withPureInput } from './calls.js';
import type { CFunction, Dump } from './dump.js';
import type { Interval } from './intervals.js';
import { ifUnderstood, lazy, memoised } from './limits.js';
import { link, orUnreadable, withCallees } from './link.js';
import { withoutUnusedValues } from './locals.js';
import { resolveObjects } from './objects.js';
import { withoutPadding } from './padding.js';
import { mayEscape, rolesOf } from './roles.js';
import { staticRanges, withinRanges } from './static-ranges.js';
import { withPointeesOf } from './subject-pointers.js';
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

  const closed = memoised((symbol: string) => {
    const object = reference.objectOf(symbol);
    if (!object?.internal || reference.isInInitialiser(symbol)) return undefined;
    const isRead = (name: string) => sources.some(([caller]) => withCallees(caller, reference).starts.has(name));
    const isHidden = [...reference.functions].some(([name, { text }]) => text.includes(symbol) && !isRead(name));
    return isHidden || uses('volatile', symbol) || mayEscape(symbol, all, uses) ? undefined : object;
  });
  const ranges = lazy(() =>
    reference.boundsStatics ? staticRanges(sources.map(linked), closed) : new Map<string, Interval>(),
  );
  const resolved = memoised((source: Source) =>
    orUnreadable(...source, () => resolve(source, withinRanges(linked(source), ranges()), reference.objectOf, true)),
  );
  const usage = memoised((source: Source) => usageOf(resolved(source), parametersOf(source), reference.objectOf));

  // The compiler may find that an address which the source passes on goes nowhere, so both have to agree.
  const lastUses = lazy(() =>
    usesIn(
      sources.flatMap(([name]) => {
        const own = last.functions.get(name);
        return own ? [link(name, own, last, reference)] : [];
      }),
    ),
  );
  function isReachable(symbol: string): boolean {
    const object = reference.objectOf(symbol);
    if (!object || object.readOnly || sourceRole(symbol) !== 'shared') return false;
    return (
      !object.internal || last.isInInitialiser(symbol) || (uses('exposed', symbol) && lastUses()('exposed', symbol))
    );
  }

  function callsRestricted([name]: Source): boolean {
    const callees = [...withCallees(name, reference).starts.keys()].filter((callee) => callee !== name);
    const parameters = callees.flatMap(
      (callee) => ifUnderstood(() => reference.functions.get(callee)?.signature())?.parameters ?? [],
    );
    return parameters.some(({ type }) => type?.kind === 'pointer' && type.restrict);
  }

  const referenceOf = memoised((source: Source): Program => {
    const program = withOverlaps(refuseLostAllocations(resolved(source), reference), {
      parameters: parametersOf(source),
      objectOf: reference.objectOf,
      isReachable,
      allocates: (callee) => reference.calleeOf(callee)?.allocates ?? true,
      isStrict: reference.strictAliasing,
      callsRestricted: callsRestricted(source),
    });
    const known = [...ranges()].map(([name, [low, high]]) => ({ name, low, high }));
    return finished({ ...program, ...(known.length > 0 && { ranges: known }) }, program.parameters);
  });

  return {
    reference: referenceOf,

    /** `own` finds the objects that the compiler has made itself. */
    subject(source: Source, read: () => Program, own: Dump['objectOf']): Program {
      const program = orUnreadable(...source, () => {
        const trimmed = withoutPadding(resolve(source, read(), own, false), usage(source));
        const marked = trimmed.machine ? markVolatiles(trimmed, usage(source), isOnlyVolatile) : trimmed;
        return withPointeesOf(referenceOf(source), marked);
      });
      const { parameters } = referenceOf(source);
      if (hasPureInput(referenceOf(source))) return finished(withPureInput(program), parameters);
      if (!hasPureInput(program)) return finished(program, parameters);
      return unreadable(source[0], parameters, 'it calls a pure function, and the source does not');
    },
  };
}
