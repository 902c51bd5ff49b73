import { accessesOf, type Body } from '../statements.js';
import { parsePlace, type Type } from '../syntax.js';

/** Whether a value of one of the types is added to the result, which then needs 64 bits. */
export const sumsAny = (body: Body, types: readonly Type[]): boolean =>
  accessesOf(body).some(
    (access) => access.op !== 'write' && access.into === 'sum' && types.includes(parsePlace(access.place).type),
  );
