import { type Expr, opaque } from '../../program/index.js';
import { ancestry, type Source } from './source.js';
import { isPrimitive } from './values.js';

const TYPE_TEST = 'instanceof ';

/** Whether an object of unknown class is of `type`. */
export const typeTest = (type: string, object: Expr): Expr => opaque(TYPE_TEST + type, 1, [object]);

export const testedType = (expr: Expr): string | undefined =>
  expr.op === 'opaque' && expr.name.startsWith(TYPE_TEST) ? expr.name.slice(TYPE_TEST.length) : undefined;

/** Undefined where that depends on a record of another file. */
export function isSubtype(source: Source, type: string, of: string): boolean | undefined {
  const [depth, wantedDepth] = [type, of].map((name) => name.split('[').length - 1) as [number, number];
  const [base = '', wanted = ''] = [type, of].map((name) => name.split('[', 1)[0]);
  if (type === of) return true;
  if (wanted === 'panda.Object') return depth > wantedDepth || (depth === wantedDepth && !isPrimitive(base));
  if (depth !== wantedDepth) return false;
  const chain = ancestry(source, base);
  if (chain.includes(wanted)) return true;
  const isOpen = (name: string) =>
    source.records.get(name)?.attributes.has('external') && !/^panda\.(?:Object|String|Class)$/.test(name);
  return chain.some(isOpen) ? undefined : false;
}
