// What a C test declares. It includes no header of the C library, so it compiles for any target without a sysroot.
import { type Access, accessesOf, type Body, flatten, textsOf } from '../statements.js';
import { parsePlace } from '../syntax.js';
import { homeOf, type Scope } from './cPlaces.js';
import { bitsOf, cType, declare } from './cTypes.js';

/** What stored pointers point into. */
export const POINTEES = 128;

const MUTEX = [
  'typedef union { char bytes[64]; long align; } pthread_mutex_t;',
  'int pthread_mutex_lock(pthread_mutex_t *);',
  'int pthread_mutex_unlock(pthread_mutex_t *);',
  'pthread_mutex_t mutex;',
];

export interface CFile {
  readonly declarations: readonly string[];
  /** The type of each parameter that all functions have, by name. */
  readonly parameters: ReadonlyMap<string, string>;
  /** Whether the access is to an `_Atomic` object, which only the functions of <stdatomic.h> may touch. */
  isAtomicObject(access: Access): boolean;
  typeOf(access: Access): string;
}

const keyOf = (access: Access) => `${homeOf(access).scope} ${homeOf(access).member}`;

const mayBeAtomicObject = (access: Access) =>
  access.spelling === 'stdatomic' &&
  (access.order ?? 'volatile') !== 'volatile' &&
  homeOf(access).scope !== 'word' &&
  parsePlace(access.place).type !== 'v64';

function declarationOf(access: Access, type: string): string {
  const { scope, member, length, width } = homeOf(access);
  const bytes = bitsOf(parsePlace(access.place).type) / 8;
  const alignment = scope === 'tight' && access.order && bytes > 1 ? ` __attribute__((aligned(${bytes})))` : '';
  return `${declare(type, member)}${width ? ` : ${width}` : length ? `[${length}]` : alignment};`;
}

export function declareC(body: Body): CFile {
  const accesses = accessesOf(body);
  const statements = flatten(body);
  const ordinary = new Set(accesses.filter((access) => !mayBeAtomicObject(access)).map(keyOf));
  const isAtomicObject = (access: Access) => !ordinary.has(keyOf(access));
  const typeOf = (access: Access) => {
    const type = cType(parsePlace(access.place).type);
    return isAtomicObject(access) ? `_Atomic(${type})` : type;
  };

  const inScope = (scope: Scope, prefix = '') => {
    const own = accesses.filter((access) => homeOf(access).scope === scope);
    const ranked = new Map(own.map((access) => [`${homeOf(access).width ? 0 : 1} ${keyOf(access)}`, access]));
    return [...ranked].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, one]) => prefix + declarationOf(one, typeOf(one)));
  };
  const record = (scope: Scope, head: string, variable: string, ...last: string[]) => {
    const members = inScope(scope, '  ');
    return members.length > 0 ? [`${head} {`, ...members, ...last, `} ${variable};`] : [];
  };
  // A static gets a function of its own that writes it.
  const isWritten = (access: Access) => access.op !== 'read' || homeOf(access).scope === 'internal';
  const storesPointer = accesses.some((access) => isWritten(access) && parsePlace(access.place).type === 'ref');
  const declarations = [
    ...record('shared', 'struct shared', 'objects[2]'),
    ...record('bits', 'struct bits', 'packed'),
    ...record('tight', 'struct __attribute__((packed)) tight', 'tight', '  unsigned char neighbour;'),
    ...record('word', 'union word', 'word'),
    ...inScope('global'),
    ...inScope('internal', 'static '),
    ...inScope('thread', '_Thread_local '),
    ...(storesPointer ? [`char pointees[${POINTEES}];`] : []),
    ...(statements.some(({ op }) => op === 'locked') ? MUTEX : []),
    ...(statements.some(({ op }) => op === 'call') ? ['void elsewhere(void);'] : []),
  ];
  const parameters = new Map(['n', 'p', 'q'].map((name) => [name, 'unsigned']));
  if (statements.flatMap(textsOf).some((text) => /\br\b/.test(text))) parameters.set('r', 'float');
  if (accesses.some(({ place }) => parsePlace(place).holder === 'given')) parameters.set('given', 'struct shared *');
  return { declarations, parameters, isAtomicObject, typeOf };
}

/** Clang's <stdatomic.h> needs the target's C library, and only gives its builtins these names. */
export function stdatomicPreamble(code: readonly string[]): string[] {
  const names = new Set(code.join('\n').match(/\b(atomic|memory_order)_\w+/g));
  const definitions = [...names].sort().map((name) => {
    const order = name.startsWith('memory_order_') && name.slice('memory_order_'.length).toUpperCase();
    return `#define ${name} ${order ? `__ATOMIC_${order}` : `__c11_${name.replace('_explicit', '')}`}`;
  });
  return names.size > 0 ? ['#ifdef __clang__', ...definitions, '#else', '#include <stdatomic.h>', '#endif'] : [];
}
