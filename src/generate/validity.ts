// What a well-formed tree must also satisfy to become a valid test in a language.
import type { Language } from '../spec/spec.js';
import { type Access, type Body, isNewObject, type Order, type Statement } from './statements.js';
import { COMMON_TYPES, isMadeArray, isRole, PANDA_HOLDERS, parsePlace, parseValue, termsOf } from './syntax.js';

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

function accessProblem(access: Access, language: Language): string | undefined {
  const publishes = access.op === 'write' && access.value === 'fresh';
  if (publishes && language === 'c') return 'in C the fresh object is a local, and cannot be published';
  const sharesNew = access.op === 'write' && isNewObject(access.value);
  if (sharesNew && language === 'c') return 'C has no new objects';
  if (isRole(access.place)) return undefined;
  const place = parsePlace(access.place);
  const { holder, type } = place;
  if (isMadeArray(place) && type !== 'obj') return 'the "made" array is Panda\'s, and holds "obj"';
  const isCommon = COMMON_TYPES.some((each) => each === type);
  if (language === 'c' && !isCommon) return `C has no type ${type}`;
  if (language === 'c' && PANDA_HOLDERS.some((each) => each === holder)) return `C has no "${holder}" places`;
  if (holder === 'array' && !isCommon && type !== 'obj') return `there are no arrays of ${type}`;
  if (type === 'ref' && (holder === 'foreign' || holder === 'remote')) return 'another file knows no "ref"; use "obj"';
  if (sharesNew && type !== 'obj') return 'only an "obj" place can hold a new object';
  if (publishes && type !== 'ref') return 'only a "ref" place can hold the fresh object';
  if (holder === 'bits' && language === 'panda') return 'Panda has no bit-fields';
  if (holder === 'bits' && type === 'ref') return 'a bit-field cannot hold a reference';
  if (access.order === undefined) return undefined;
  if (holder === 'fresh') return 'no other thread sees the fresh object, so an access to it cannot have an order';
  if (holder === 'array' && language === 'panda') return 'Panda has no volatile array elements';
  const arithmetic = access.op === 'update' && !access.how.endsWith('exchange');
  return arithmetic && type === 'ref' ? 'a reference can only be exchanged' : undefined;
}

function pandaProblem(statement: Statement): string | undefined {
  if (statement.op === 'update' || statement.op === 'fence') return `Panda has no ${statement.op}`;
  const order = 'order' in statement ? statement.order : undefined;
  return order === undefined || order === 'volatile' ? undefined : `Panda has no ${order} order`;
}

function cProblem(statement: Statement, scope: Scope): string | undefined {
  if (statement.op === 'call' && statement.callee !== 'unknown') return `C has no ${statement.callee}`;
  if (statement.op === 'new' || (statement.op === 'call' && statement.with)) return 'C has no new objects';
  if (statement.op === 'inline' && statement.how) return `C has no ${statement.how} functions`;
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
