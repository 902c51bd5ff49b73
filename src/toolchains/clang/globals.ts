import type { Expr } from '../../program/index.js';
import {
  Builder,
  type Content,
  type DataObject,
  ifUnderstood,
  lazy,
  lookUp,
  MAX_CONSTANT_SIZE,
  Unsupported,
} from '../c/index.js';
import type { Metadata } from './metadata.js';
import { type Type, type Types, tokenise } from './types.js';
import { laneOf, readValue, type Scope, skipAttributes, unescapeBytes } from './values.js';

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}', '<': '>' };

function readContent(scope: Scope, whole: Type): Content {
  const { tokens, types } = scope;
  const bytes = new Uint8Array(types.layout(whole).size);
  const pointers = new Map<number, Expr>();

  function readAt(type: Type, offset: number): void {
    if (tokens.accept('zeroinitializer') || tokens.accept('undef') || tokens.accept('poison')) return;
    if (tokens.peek().startsWith('c"')) {
      bytes.set(unescapeBytes(tokens.next().slice(2, -1)), offset);
      return;
    }
    if ('bits' in type) {
      const value = laneOf(readValue(scope, type));
      if (value.op !== 'const' && value.width !== 64) throw new Unsupported('a part of an address');
      if (value.op !== 'const') pointers.set(offset, value);
      else
        for (let byte = 0; byte < value.width / 8; byte++)
          bytes[offset + byte] = Number((value.value >> BigInt(8 * byte)) & 0xffn);
      return;
    }
    const packed = type.kind === 'struct' && tokens.accept('<');
    let index = 0;
    tokens.list(lookUp(CLOSERS, tokens.next()) ?? '', () =>
      readAt(types.read(tokens), offset + types.part(type, index++).offset),
    );
    if (packed) tokens.expect('>');
  }

  readAt(whole, 0);
  return { bytes, pointers };
}

/** `definition` is the text after `@name = `. */
export function readGlobal(name: string, definition: string, types: Types, metadata: Metadata): DataObject | undefined {
  return ifUnderstood(() => {
    const tokens = tokenise(definition);
    const words = skipAttributes(tokens, (token) => token === 'global' || token === 'constant');
    const readOnly = tokens.next() === 'constant';
    const type = types.read(tokens);
    // The optimiser turns a static with two values into one bit: it is no longer the source's object.
    if (type.kind === 'int' && type.bits === 1) return undefined;
    const { size } = types.layout(type);
    const scope = { tokens, types, builder: new Builder('', false), isAccessed: false };
    const defined = !words.some((word) => /^(external|extern_weak|weak|common)$/.test(word));
    return {
      size: size || undefined,
      type: metadata.typeOfGlobal(definition),
      internal: words.includes('internal') || words.includes('private'),
      readOnly,
      threadLocal: words.includes('thread_local'),
      defined,
      literal: /^(\.str|__func__|__FUNCTION__|__PRETTY_FUNCTION__)/.test(name),
      content: lazy(() =>
        defined && size <= MAX_CONSTANT_SIZE ? ifUnderstood(() => readContent(scope, type)) : undefined,
      ),
    };
  });
}
