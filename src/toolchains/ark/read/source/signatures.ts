import { memberOf, ownerOf, type SourceFunction } from './source.js';

/** As ARK's dumps spell it, such as `_GLOBAL::test` or `Shared::.ctor`. */
function methodName({ name, attributes }: SourceFunction): string {
  const special = ['ctor', 'cctor'].find((key) => attributes.has(key));
  return `${ownerOf(name) || '_GLOBAL'}::${special ? `.${special}` : memberOf(name)}`;
}

/** A signature without its return type, which is enough to tell a test's functions apart. */
export const keyOfSignature = (signature: string) => signature.slice(signature.indexOf(' ') + 1);
export const keyOf = (declared: SourceFunction) => `${methodName(declared)}(${declared.parameters.join(', ')})`;

export const byKey = <T>(bySignature: ReadonlyMap<string, T>): Map<string, T> =>
  new Map([...bySignature].map(([signature, value]) => [keyOfSignature(signature), value]));
