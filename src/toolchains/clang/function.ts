import { type Program, variable } from '../../program/index.js';
import {
  assumeNotNull,
  Builder,
  type Callee,
  type CFunction,
  type CParameter,
  type CSignature,
  lazy,
  MAX_WIDTH,
  pointerParameter,
  Unsupported,
} from '../c/index.js';
import { readInstruction } from './instructions.js';
import { WITHOUT_EFFECT } from './intrinsics.js';
import type { Metadata } from './metadata.js';
import { startsType, type Types, tokenise } from './types.js';
import { saysNonnull, skipAttributes, unquote, variablesOf } from './values.js';

export interface ModuleContext {
  readonly types: Types;
  readonly metadata: Metadata;
  readonly isReference: boolean;
  readonly isDefined: (name: string) => boolean;
  readonly noteCall: (callee: string, call: Omit<Callee, 'effect'>) => void;
}

const NAME = /%(?:"[^"]*"|[-\w.$]+)/g;
const isDebugLine = (line: string) => line.trimStart().startsWith('#dbg_') || line.includes(' @llvm.dbg.');
const withoutAttachments = (line: string) => line.replace(/,? ![\w.]+ !\d+/g, '');

/** The front end stores each parameter in a local, which a debug record then names. */
function describeParameters(lines: readonly string[], metadata: Metadata) {
  const sources = new Map<string, string>();
  const described = new Map<string, NonNullable<ReturnType<Metadata['parameter']>>>();
  for (const line of lines) {
    const [first = '', ...rest] = line.match(NAME)?.filter((name) => !/^%(struct|union)\./.test(name)) ?? [];
    const [second = ''] = rest;
    if (line.includes(' = zext i1 ')) sources.set(first, second);
    else if (line.startsWith('  store ') && !sources.has(second)) sources.set(second, sources.get(first) ?? first);
    else if (/dbg[._]declare\(/.test(line)) {
      const parameter = metadata.parameter(/!\d+/.exec(line)?.[0] ?? '');
      if (parameter) described.set(sources.get(first) ?? first, parameter);
    }
  }
  return described;
}

function readSignature(lines: readonly string[], { types, metadata }: ModuleContext): CSignature {
  const tokens = tokenise(lines[0] ?? '');
  skipAttributes(tokens, startsType);
  const returned = types.read(tokens);
  const results = types.leaves(returned);
  tokens.next();
  tokens.expect('(');
  const described = describeParameters(lines, metadata);
  let unsupported = results.length > 1 || returned.kind === 'vector' ? 'it returns an aggregate' : undefined;
  const parameters = tokens.list(')', (): CParameter[] => {
    if (tokens.accept('...')) return [];
    const type = types.read(tokens);
    const attributes = skipAttributes(tokens, () => false);
    if (type.kind === 'vector' || type.kind === 'struct') unsupported = 'it takes a vector';
    const name = tokens.next();
    const { name: label = name, type: source } = described.get(name) ?? {};
    // Such memory is the callee's own, so the compiler may write to it as it likes.
    if (
      attributes.includes('byval') ||
      attributes.includes('sret') ||
      (type.kind === 'pointer' && (source?.bits ?? 0) > MAX_WIDTH)
    )
      throw new Unsupported('a struct that is passed in memory');
    const nonnull = saysNonnull(attributes);
    const pointer = type.kind === 'pointer' && { pointer: pointerParameter(label, source, nonnull), nonnull };
    const float = types.leaves(type).some((leaf) => leaf.kind === 'float');
    const signed = attributes.includes('signext') || (source?.kind === 'int' && source.signed);
    return variablesOf(name, type, types).map((lane) => ({ ...lane, label, type: source, float, signed, ...pointer }));
  });
  const [result] = results;
  if ([...parameters.flat(), ...results].some(({ width }) => width > MAX_WIDTH / 2))
    unsupported = 'it passes more than 64 bits in one value';
  return {
    parameters: parameters.flat(),
    returnWidth: result?.width,
    returnsFloat: result?.kind === 'float',
    unsupported,
  };
}

/** The names that serve as an address to access, or to compute another from. C allows others to point past the end. */
function accessedAddresses(lines: readonly string[]): Set<string> {
  const accessed = new Set<string>();
  for (const line of lines.toReversed()) {
    const [result = '', ...operands] = line.match(NAME) ?? [];
    if (/^ {2}(\S+ = load|store) /.test(line)) accessed.add(operands.at(-1) ?? (/@/.test(line) ? '' : result));
    else if (/ = (atomicrmw|cmpxchg) /.test(line)) accessed.add(operands[0] ?? '');
    else if (/ = (getelementptr|bitcast) /.test(line) && accessed.has(result))
      for (const operand of operands) accessed.add(operand);
  }
  return accessed;
}

function readBody(name: string, lines: readonly string[], { parameters }: CSignature, context: ModuleContext): Program {
  const builder = new Builder('t', context.isReference);
  const accessed = context.isReference ? accessedAddresses(lines) : new Set();
  const labelIn = (line: string) => /^("[^"]*"|[-\w.$]+):/.exec(line)?.[1];
  // An entry block without a label takes the first number that no parameter has.
  const numbered = new Set(parameters.flatMap((parameter) => /^%\d+/.exec(parameter.name) ?? []));
  builder.begin(unquote(labelIn(lines[1] ?? '') ?? String(numbered.size)));
  for (const { name, nonnull } of parameters) if (nonnull) assumeNotNull(builder, variable(name, 64));
  for (let index = 1; index < lines.length - 1; index++) {
    let line = lines[index] ?? '';
    const dumpLine = index + 1;
    const label = labelIn(line);
    if (label) builder.begin(unquote(label));
    if (label || /^\s*(;|$)/.test(line) || WITHOUT_EFFECT.test(line)) continue;
    if (line.startsWith('  switch '))
      while (index < lines.length - 2 && !lines[index]?.startsWith('  ]')) line += ` ${lines[++index]?.trim()}`;
    const text = withoutAttachments(line).trim();
    builder.instruction({ line: context.metadata.lineOf(line), dumpLine, text }, () => {
      const tokens = tokenise(text);
      const result = tokens.peek(1) === '=' ? tokens.next() : '';
      tokens.accept('=');
      const lvalue = context.isReference ? context.metadata.lvalueOf(line) : undefined;
      const [isAccessed, isNontemporal] = [accessed.has(result), line.includes(' !nontemporal ')];
      readInstruction({ ...context, tokens, builder, owner: name, result, isAccessed, lvalue, isNontemporal });
    });
  }
  return builder.finish(name, parameters);
}

/** `lines` run from `define` to the closing brace. */
export function readFunction(name: string, lines: readonly string[], context: ModuleContext): CFunction {
  const code = lines.filter((line) => !isDebugLine(line));
  const linkage = /^define (\w+)/.exec(lines[0] ?? '')?.[1] ?? '';
  const signature = lazy(() => readSignature(lines, context));
  const text = lazy(() => code.map(withoutAttachments).join('\n'));
  return {
    internal: linkage === 'internal' || linkage === 'private',
    inlineOnly: linkage === 'available_externally',
    weak: linkage === 'weak',
    get text() {
      return text();
    },
    signature,
    read: lazy(() => readBody(name, code, signature(), context)),
  };
}
