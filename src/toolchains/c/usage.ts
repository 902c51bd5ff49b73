import type { Program, Statement } from '../../program/index.js';
import { parameterOf } from './addresses.js';
import type { CParameter, DataObject } from './dump.js';
import { withoutArrays } from './layout.js';
import { lazy, memoised } from './limits.js';
import { NUMBER, originsIn } from './origins.js';
import { pointeeOf } from './pointees.js';
import { type Touch, touchesIn, touchesOf } from './touches.js';
import { type CType, pointedTo } from './types.js';

/** How the source of one function uses the globals and what its parameters point to. */
export interface Usage {
  readonly touchesOf: (base: string) => readonly Touch[];
  /** The type of the object, or of its elements. */
  readonly typeOf: (base: string) => CType | undefined;
}

export function usageOf(
  reference: Program,
  parameters: readonly CParameter[],
  objectOf: (symbol: string) => DataObject | undefined,
): Usage {
  const touches = lazy(() => touchesIn(reference));
  const touchesOf = (base: string) => touches().get(base) ?? [];
  const typeOf = memoised((base: string) => {
    const declared = objectOf(base)?.type;
    if (declared) return withoutArrays(declared);
    return pointeeOf(pointedTo(parameters[parameterOf(base) ?? -1]?.type), touchesOf(base));
  });
  return { touchesOf, typeOf };
}

/** Replaces each load and store of shared memory that has just one base. */
export function replaceAccesses(program: Program, replace: (touch: Touch) => readonly Statement[]): Program {
  const originsOf = lazy(() => originsIn(program));
  const replaced = (statement: Statement) => {
    if ((statement.op !== 'load' && statement.op !== 'store') || statement.location.sharing) return statement;
    const [touch, other] = touchesOf(statement, originsOf()(statement.location.address));
    return touch && !other && touch.base !== NUMBER ? replace(touch) : statement;
  };
  const blocks = program.blocks.map((block) => ({ ...block, statements: block.statements.flatMap(replaced) }));
  return { ...program, blocks };
}
