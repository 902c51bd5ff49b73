import { type Expr, opaque } from '../../../../program/index.js';
import { isPrimitive } from '../ir/values.js';
import { ancestry, type Source } from './source.js';

const TYPE_TEST = /^(instanceof|made as) (.*)$/;

/** Whether an object is of `type` or of a subtype. */
export const typeTest = (type: string, object: Expr): Expr => opaque(`instanceof ${type}`, 1, [object]);

/** Whether this function itself made the object, as exactly `type`. */
export const madeAs = (type: string, object: Expr): Expr => opaque(`made as ${type}`, 1, [object]);

export function testedType(expr: Expr): { type: string; isExact: boolean } | undefined {
  const [, test, type] = (expr.op === 'opaque' && TYPE_TEST.exec(expr.name)) || [];
  return type === undefined ? undefined : { type, isExact: test === 'made as' };
}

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
