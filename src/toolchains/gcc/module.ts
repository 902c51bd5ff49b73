import { symbol } from '../../program/index.js';
import {
  type Callee,
  type CFunction,
  type DataObject,
  type Dump,
  ifUnderstood,
  lazy,
  memoised,
  required,
  Unsupported,
} from '../c/index.js';
import type { Attributes } from './attributes.js';
import type { Definitions } from './data.js';
import type { Declared } from './debug-info.js';
import { type FileContext, readFunction } from './function.js';
import { display, type Listing, linesOf } from './listing.js';
import { declarationLines, readHead, signatureOf } from './names.js';
import { plainName, readDeclaration, type TypeContext, tokenise } from './type-names.js';

/** What all dumps of one compilation share. */
export interface Source extends TypeContext {
  readonly wraps: boolean;
  readonly major: number;
  readonly globals: ReadonlyMap<string, Declared>;
  /** Those of the assembly under test. */
  readonly definitions: Definitions;
  /** The initial values, also of the statics that the optimiser has dropped. */
  readonly initial: ReadonlyMap<string, DataObject>;
  readonly attributes: ReadonlyMap<string, Attributes>;
  /** The functions that end up as another name for an equal one. */
  readonly merged: ReadonlyMap<string, string>;
}

/** The statics within functions, which the dump declares under their names in the assembly. */
export function staticLocals(listings: readonly Listing[], context: TypeContext): [string, Declared][] {
  return listings
    .filter(({ text }) => text.includes('\n  static '))
    .flatMap((listing) => declarationLines(linesOf(listing)).filter((code) => code.startsWith('static ')))
    .flatMap((code): [string, Declared][] => {
      const found = ifUnderstood(() => readDeclaration(tokenise(code), context));
      if (!found) return [];
      const before = code.slice(0, code.indexOf(found.token));
      const isConst = /\bconst /.test(before.slice(before.lastIndexOf('*') + 1));
      return [[plainName(found.token), { type: () => found.type, external: false, declaration: false, isConst }]];
    });
}

/** A clone's head lacks the numbers in its name, so it goes by the rest of the name and by its `-uid`, if printed. */
export function functionName(token: string): string {
  const name = plainName(token);
  return name.includes('.') ? name.replace(/\.\d+/g, '') + token.slice(name.length) : name;
}

const literalObject = (bytes: Uint8Array): DataObject => ({
  size: bytes.length + 1,
  type: undefined,
  internal: true,
  readOnly: true,
  threadLocal: false,
  defined: true,
  literal: true,
  content: () => ({ bytes: Uint8Array.from([...bytes, 0]), pointers: new Map() }),
});

function declaredObject(name: string, global: Declared, { initial }: Source): DataObject {
  const type = ifUnderstood(global.type);
  return {
    size: type?.bits ? type.bits / 8 : undefined,
    type,
    internal: !global.external,
    readOnly: global.isConst,
    threadLocal: initial.get(name)?.threadLocal ?? false,
    defined: !global.declaration && initial.get(name)?.defined !== false,
    literal: false,
    content: () => initial.get(name)?.content(),
  };
}

/** Reads the functions of one GIMPLE dump. Each is parsed on first use. */
export function readModule(listings: readonly Listing[], source: Source, isReference: boolean): Dump {
  const { debug, definitions, globals } = source;
  const functions = new Map<string, CFunction>();
  const callees = new Map<string, Callee>();
  const literals = new Map<string, DataObject>();
  const file: FileContext = {
    ...source,
    isReference,
    // A call whose result is dropped does not show its width.
    noteCall: (name, callee) =>
      callees.set(name, { ...callee, resultWidth: callee.resultWidth ?? callees.get(name)?.resultWidth }),
    literal(bytes) {
      const name = `literal ${Buffer.from(bytes).toString('latin1')}`;
      literals.set(name, literalObject(bytes));
      return name;
    },
    calleeOf(token) {
      const name = [functionName(token), functionName(plainName(token))].find((each) => functions.has(each));
      return { name: name ?? plainName(token), isDefined: name !== undefined && !definitions.weak.has(name) };
    },
    global(name) {
      const isKnown =
        globals.has(name) ||
        definitions.objects.has(name) ||
        debug.functions.has(name) ||
        /^__(atomic|sync)_/.test(name);
      if (!isKnown) throw new Unsupported(`the object ${name}`);
      return { address: symbol(name), type: globals.get(name)?.type() };
    },
  };
  for (const listing of listings) {
    const name = functionName(listing.token);
    const isRepeated = functions.has(name);
    const lines = lazy(() => linesOf(listing));
    const head = lazy(() => readHead(lines(), listing.attributes, source));
    const text = lazy(() =>
      lines()
        .map(({ code }) => display(code))
        .join('\n'),
    );
    const declared = debug.functions.get(name);
    const isExported = definitions.exported.has(name) || definitions.weak.has(name);
    functions.set(name, {
      internal: !isExported && !declared?.external,
      inlineOnly: !isExported && declared?.external === true,
      weak: definitions.weak.has(name),
      get text() {
        return text();
      },
      signature: lazy(() => signatureOf(head())),
      read: lazy(() =>
        readFunction(name, lines(), required(isRepeated ? undefined : head(), `two functions named ${name}`), file),
      ),
    });
  }
  for (const [name, other] of source.merged) {
    const kept = functions.get(other);
    if (kept && !functions.has(name)) functions.set(name, { ...kept, weak: definitions.weak.has(name) });
  }
  const objectOf = memoised((name: string) => {
    const global = isReference ? globals.get(name) : undefined;
    return literals.get(name) ?? (global ? declaredObject(name, global, source) : definitions.objects.get(name));
  });
  return {
    functions,
    objectOf,
    calleeOf: (name) => callees.get(name),
    isInInitialiser: (name) => definitions.addressed.has(name),
    strictAliasing: debug.flags.findLast((flag) => flag.endsWith('strict-aliasing')) !== '-fno-strict-aliasing',
    isAddressTaken: (name) =>
      functions.has(name) &&
      (definitions.addressed.has(name) || listings.some(({ text }) => text.includes(`&${name}D_`))),
  };
}
