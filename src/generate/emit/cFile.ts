// What a C test declares. It includes no header of the C library, so it compiles for any target without a sysroot.
import { type Access, accessesOf, type Body, flatten } from '../statements.js';
import { nameOf, type Place, parsePlace, type Type } from '../syntax.js';

export const ARRAY_LENGTH = 8;
/** What stored pointers point into. */
export const POINTEES = 128;

const C_TYPES: Readonly<Partial<Record<Type, string>>> = {
  i8: 'unsigned char',
  i16: 'unsigned short',
  i32: 'unsigned',
  i64: 'unsigned long long',
  ref: 'char *',
};
/** Each leaves part of its storage unit to the members after it. */
export const cType = (type: Type): string => C_TYPES[type] ?? type;
const BIT_WIDTHS: Readonly<Partial<Record<Type, number>>> = { i8: 3, i16: 7, i32: 11, i64: 19, ref: 0 };

const MUTEX = [
  'typedef union { char bytes[64]; long align; } pthread_mutex_t;',
  'int pthread_mutex_lock(pthread_mutex_t *);',
  'int pthread_mutex_unlock(pthread_mutex_t *);',
  'pthread_mutex_t mutex;',
];

export interface CFile {
  readonly declarations: readonly string[];
  /** Whether the access is to an `_Atomic` object, which only the functions of <stdatomic.h> may touch. */
  isAtomicObject(access: Access): boolean;
}

export const declare = (type: string, name: string): string => (type.endsWith('*') ? type + name : `${type} ${name}`);

/** A sync on `bits` is a whole member right behind the bit-fields: a location of its own in the same word. */
export function memberOf(place: Place, access: Access): string {
  return nameOf(place) + (place.holder === 'bits' && access.order !== undefined ? 'Whole' : '');
}

const SCOPES: Readonly<Partial<Record<Place['holder'], string>>> = {
  a: 'shared',
  b: 'shared',
  fresh: 'shared',
  bits: 'bits',
  static: 'global',
  array: 'global',
};

function keyOf(access: Access): string {
  const place = parsePlace(access.place);
  return `${SCOPES[place.holder]} ${memberOf(place, access)}`;
}

export function declareC(body: Body): CFile {
  const accesses = accessesOf(body);
  const statements = flatten(body);
  const ordinary = new Set(
    accesses.filter(({ spelling, order = 'volatile' }) => spelling !== 'stdatomic' || order === 'volatile').map(keyOf),
  );
  const isAtomicObject = (access: Access) => !ordinary.has(keyOf(access));

  const declared = new Map<string, string>();
  for (const access of accesses) {
    const place = parsePlace(access.place);
    const type = isAtomicObject(access) ? `_Atomic(${cType(place.type)})` : cType(place.type);
    const isBitField = place.holder === 'bits' && access.order === undefined;
    const tail = isBitField ? ` : ${BIT_WIDTHS[place.type]}` : place.holder === 'array' ? `[${ARRAY_LENGTH}]` : '';
    const rank = isBitField ? 0 : 1;
    declared.set(
      `${SCOPES[place.holder]} ${rank} ${keyOf(access)}`,
      `${declare(type, memberOf(place, access))}${tail};`,
    );
  }
  const inScope = (scope: string) =>
    [...declared.keys()]
      .filter((key) => key.startsWith(scope))
      .sort()
      .flatMap((key) => declared.get(key) ?? []);
  const struct = (scope: string, variable: string) => {
    const members = inScope(scope).map((member) => `  ${member}`);
    return members.length > 0 ? [`struct ${scope} {`, ...members, `} ${variable};`] : [];
  };
  const storesPointer = accesses.some(({ op, place }) => op !== 'read' && parsePlace(place).type === 'ref');
  const declarations = [
    ...struct('shared', 'objects[2]'),
    ...struct('bits', 'packed'),
    ...inScope('global'),
    ...(storesPointer ? [`char pointees[${POINTEES}];`] : []),
    ...(statements.some(({ op }) => op === 'locked') ? MUTEX : []),
    ...(statements.some(({ op }) => op === 'call') ? ['void elsewhere(void);'] : []),
  ];
  return { declarations, isAtomicObject };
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
