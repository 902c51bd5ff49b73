// What a tree means in every language.
import { accessesOf, type Body, type StatementOf } from '../statements.js';
import { parsePlace, parseValue, type Type, type Value } from '../syntax.js';

const STEPPED_MASK = 127;

/** Whether a value of one of the types is added to the result, which then needs 64 bits. */
export const sumsAny = (body: Body, types: readonly Type[]): boolean =>
  accessesOf(body).some(
    (access) => access.op !== 'write' && access.into === 'sum' && types.includes(parsePlace(access.place).type),
  );

/** With a step above one, a counter could wrap round past an unmasked limit, and never stop. */
export function limitOf({ trips, step }: StatementOf<'loop'>): Value {
  const { first, rest } = parseValue(trips);
  const safe = step === 1 || (typeof first === 'number' && rest.length === 0);
  return { first, rest: safe ? rest : [...rest, { operator: '&', term: STEPPED_MASK }] };
}
