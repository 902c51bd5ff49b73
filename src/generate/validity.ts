// What a well-formed tree must also satisfy to become a valid test in a language.
import type { Language } from '../spec/spec.js';
import { type Access, type Body, isNewObject, type Order, type Statement, textsOf } from './statements.js';
import {
  C_ARRAYS,
  C_HOLDERS,
  C_TYPES,
  COMMON_TYPES,
  isMadeArray,
  isRole,
  PANDA_HOLDERS,
  PANDA_TYPES,
  type Place,
  parsePlace,
  parseValue,
  termsOf,
} from './syntax.js';

const ATOMIC: readonly Order[] = ['relaxed', 'acquire', 'release', 'acq_rel', 'seq_cst'];
const C_ORDERS: Readonly<Record<'read' | 'write' | 'update' | 'fence' | 'failure', readonly Order[]>> = {
  read: ['volatile', 'relaxed', 'acquire', 'seq_cst'],
  write: ['volatile', 'relaxed', 'release', 'seq_cst'],
  update: ATOMIC,
  fence: ATOMIC.slice(1),
  failure: ['relaxed', 'acquire', 'seq_cst'],
};

interface Scope {
  readonly inLoop: boolean;
  /** A lock or an inlined call lies between here and the innermost loop. */
  readonly loopSealed: boolean;
  /** A lock or an inlined call lies between here and the function. */
  readonly sealed: boolean;
  readonly locked: boolean;
}

const isAmong = (options: readonly string[], word: string) => options.includes(word);

function pandaPlaceProblem(access: Access, place: Place): string | undefined {
  const { holder, type } = place;
  const where = holder === 'array' ? place.array : holder;
  const value = access.op === 'write' ? access.value : '';
  if (!isAmong(PANDA_TYPES, type)) return `Panda has no type ${type}`;
  if (isAmong([...C_HOLDERS, ...C_ARRAYS], where)) return `Panda has no "${where}" places`;
  if (holder === 'array' && !isAmong([...COMMON_TYPES, 'obj'], type)) return `there are no arrays of ${type}`;
  if (type === 'ref' && (holder === 'foreign' || holder === 'remote')) return 'another file knows no "ref"; use "obj"';
  if (isNewObject(value) && type !== 'obj') return 'only an "obj" place can hold a new object';
  if (value === 'fresh' && type !== 'ref') return 'only a "ref" place can hold the fresh object';
  if (holder === 'bits') return 'Panda has no bit-fields';
  return holder === 'array' && access.order ? 'Panda has no volatile array elements' : undefined;
}

function cPlaceProblem(access: Access, place: Place): string | undefined {
  const { holder, type } = place;
  if (!isAmong(C_TYPES, type)) return `C has no type ${type}`;
  if (isAmong(PANDA_HOLDERS, holder)) return `C has no "${holder}" places`;
  if ((holder === 'bits' || holder === 'tight') && !type.startsWith('i'))
    return `a bit-field cannot hold ${type === 'ref' ? 'a reference' : type}`;
  if (holder === 'array' && place.array === 'word' && type === 'ref') return 'a "word" cannot hold a reference';
  if (access.op !== 'update') return undefined;
  if (!isAmong(COMMON_TYPES, type)) return `${type} cannot be updated`;
  return type === 'ref' && !access.how.endsWith('exchange') ? 'a reference can only be exchanged' : undefined;
}

function accessProblem(access: Access, language: Language): string | undefined {
  const value = (access.op !== 'read' && access.value) || '';
  if (value === 'fresh' && language === 'c') return 'in C the fresh object is a local, and cannot be published';
  if (isNewObject(value) && language === 'c') return 'C has no new objects';
  if (isRole(access.place)) return undefined;
  const place = parsePlace(access.place);
  if (isMadeArray(place) && place.type !== 'obj') return 'the "made" array is Panda\'s, and holds "obj"';
  const problem = (language === 'c' ? cPlaceProblem : pandaPlaceProblem)(access, place);
  // C keeps a volatile access even to a local.
  const isOrdered = access.order !== undefined && (language === 'panda' || access.order !== 'volatile');
  return (
    problem ??
    (place.holder === 'fresh' && isOrdered
      ? 'no other thread sees the fresh object, so an access to it cannot have an order'
      : undefined)
  );
}

function pandaProblem(statement: Statement): string | undefined {
  if (statement.op === 'update' || statement.op === 'fence') return `Panda has no ${statement.op}`;
  if (statement.op === 'inline' && statement.how && !isAmong(['outlined', 'virtual'], statement.how))
    return `Panda has no ${statement.how} functions`;
  const { shift, high, into }: Readonly<Record<string, unknown>> = { ...statement };
  if (shift !== undefined || high !== undefined) return 'Panda has no "shift" or "high"';
  if (statement.op === 'inline' && into !== undefined) return 'in Panda the result of a function goes into the sum';
  if (textsOf(statement).some((text) => /\b(?:r|ones)\b/.test(text))) return 'Panda has no "r" or "ones"';
  const order = 'order' in statement ? statement.order : undefined;
  return order === undefined || order === 'volatile' ? undefined : `Panda has no ${order} order`;
}

function cProblem(statement: Statement, scope: Scope): string | undefined {
  if (statement.op === 'call' && statement.callee !== 'unknown') return `C has no ${statement.callee}`;
  if (statement.op === 'new' || (statement.op === 'call' && statement.with)) return 'C has no new objects';
  if (statement.op === 'inline' && statement.how === 'virtual') return 'C has no virtual functions';
  if (statement.op === 'locked' && scope.locked) return 'a C mutex cannot be locked twice';
  if (!('order' in statement) || statement.order === undefined) return undefined;
  if (!C_ORDERS[statement.op].includes(statement.order)) return `a C ${statement.op} cannot be ${statement.order}`;
  const failure = statement.op === 'update' ? statement.failure : undefined;
  return failure && !C_ORDERS.failure.includes(failure) ? `a failed compare-exchange cannot be ${failure}` : undefined;
}

function flowProblem(statement: Statement, scope: Scope): string | undefined {
  if (statement.op === 'loop') {
    const changing = termsOf(parseValue(statement.trips)).find((term) => ['t', 'u', 'sum'].includes(String(term)));
    return changing === undefined ? undefined : `a trip count cannot depend on ${changing}, which the loop may change`;
  }
  if (statement.op !== 'leave') return undefined;
  if (statement.what !== 'function' && !scope.inLoop) return `"leave: ${statement.what}" is outside any loop`;
  const crosses = statement.what === 'function' ? scope.sealed : scope.loopSealed;
  return crosses ? '"leave" cannot jump out of "locked" or "inline"' : undefined;
}

function scopeWithin(statement: Statement, scope: Scope): Scope {
  if (statement.op === 'loop' || statement.op === 'repeat') return { ...scope, inLoop: true, loopSealed: false };
  if (statement.op !== 'locked' && statement.op !== 'inline') return scope;
  return { ...scope, loopSealed: true, sealed: true, locked: scope.locked || statement.op === 'locked' };
}

function firstProblem(body: Body, language: Language, scope: Scope): string | undefined {
  for (const statement of body) {
    const problem =
      (language === 'panda' ? pandaProblem(statement) : cProblem(statement, scope)) ??
      ('place' in statement ? accessProblem(statement, language) : flowProblem(statement, scope)) ??
      ('body' in statement ? firstProblem(statement.body, language, scopeWithin(statement, scope)) : undefined) ??
      (statement.op === 'if' ? firstProblem(statement.else, language, scope) : undefined);
    if (problem !== undefined) return problem;
  }
  return undefined;
}

/** Why the statements cannot be written in the language, if they cannot. */
export const problemWith = (body: Body, language: Language): string | undefined =>
  firstProblem(body, language, { inLoop: false, loopSealed: false, sealed: false, locked: false });
