import { type Callee, type CFunction, type Dump, MAX_DUMP_SIZE, memoised, Unsupported } from '../c/index.js';
import { type ModuleContext, readFunction } from './function.js';
import { readGlobal } from './globals.js';
import { Metadata } from './metadata.js';
import { Types } from './types.js';
import { unquote } from './values.js';

const GLOBAL_NAME = /@("[^"]*"|[-\w.$]+)/;
const GLOBAL_NAMES = new RegExp(GLOBAL_NAME, 'g');
const DEFINITION = /^([%@!](?:"[^"]*"|[-\w.$]+)|attributes #\d+) = (?:type )?/;

const nameIn = (line: string) => unquote(GLOBAL_NAME.exec(line)?.[1] ?? '').replace('\x01', '');

function effectOf(attributes: string): Callee['effect'] {
  if (/ readnone | memory\(none\)/.test(attributes)) return 'none';
  return / readonly | memory\((argmem: )?read\)/.test(attributes) ? 'reads' : 'any';
}

/** Reads a whole module of LLVM IR. Functions are parsed on first use. */
export function readModule(text: string, isReference: boolean): Dump {
  if (text.length > MAX_DUMP_SIZE) throw new Unsupported(`a module of more than ${MAX_DUMP_SIZE} characters`);
  const lines = text.split('\n');
  const definitions = new Map<string, string>();
  const declarations = new Map<string, string>();
  const functions = new Map<string, CFunction>();
  const calls = new Map<string, Omit<Callee, 'effect'>>();
  const types = new Types(definitions, /^target datalayout = .*-i128:128/m.test(text) ? 16 : 8);
  const metadata = new Metadata(definitions);
  const context: ModuleContext = {
    types,
    metadata,
    isReference,
    isDefined: (name) => functions.get(name)?.weak === false,
    noteCall: (callee, call) => calls.set(callee, call),
  };
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const definition = DEFINITION.exec(line);
    if (definition)
      definitions.set(
        definition[1]?.startsWith('@') ? `@${nameIn(line)}` : (definition[1] ?? ''),
        line.slice(definition[0].length),
      );
    if (line.startsWith('declare ')) declarations.set(nameIn(line), line);
    if (!line.startsWith('define ')) continue;
    const end = lines.indexOf('}', index);
    if (end < 0) throw new Unsupported(`the dump ends within the function ${nameIn(line)}`);
    functions.set(nameIn(line), readFunction(nameIn(line), lines.slice(index, end + 1), context));
    index = end;
  }
  return {
    functions,
    objectOf: memoised((name: string) => {
      const definition = definitions.get(`@${name}`);
      return definition === undefined ? undefined : readGlobal(name, definition, types, metadata);
    }),
    calleeOf(name) {
      const call = calls.get(name);
      const group = /\) (?:\w+ )?(#\d+)/.exec(declarations.get(name) ?? '')?.[1];
      return call && { ...call, effect: effectOf(definitions.get(`attributes ${group}`) ?? '') };
    },
    isInInitialiser: (symbol) =>
      [...definitions].some(
        ([name, value]) => name.startsWith('@') && value.match(GLOBAL_NAMES)?.includes(`@${symbol}`),
      ),
    boundsStatics: true,
    // Without optimisation there are no tags either.
    strictAliasing: text.includes('!"Simple C/C++ TBAA"') || text.includes(' optnone '),
    isAddressTaken: (name) =>
      functions.has(name) &&
      lines.some(
        (line) =>
          !line.startsWith('!') &&
          line
            .split(`@${name}`)
            .slice(1)
            .some((rest) => !/^[-\w.$(]/.test(rest)),
      ),
  };
}
