import type { Program } from '../../program/index.js';
import { assumeNotNull, Builder, ifUnderstood, required, Unsupported } from '../c/index.js';
import { display, type Line } from './listing.js';
import { declarationLines, type Head, Names, signatureOf, valueNamed } from './names.js';
import { isAggregate, laneOf, type Place, writePlace } from './places.js';
import { readRightSide, readStatement, type StatementScope } from './statements.js';
import { readOperand } from './terms.js';
import { tokenise } from './type-names.js';

/** What a function needs to know of its file. */
export type FileContext = Pick<
  StatementScope,
  'debug' | 'signedChar' | 'wraps' | 'major' | 'literal' | 'calleeOf' | 'noteCall' | 'attributes'
> & {
  readonly isReference: boolean;
  readonly global: (name: string) => Place;
};

const BLOCK = /^ {2}__BB\((\d+)/;
const LABEL = /^(\S+):$/;
/** The end of a variable's life, and assembly that only holds back the compiler. */
const WITHOUT_EFFECT = /\{CLOBBER(\(\w+\))?\};$|^__asm__( __volatile__)?\("" *(\);|: +:)/;
/** Each round settles at least the names that are defined from settled ones. */
const MAX_INFERENCE_ROUNDS = 16;

type ScopeOf = (code: string, builder: Builder, effect?: Line['effect']) => StatementScope;

/** Settles the type of each SSA name whose variable has a namesake of another type. */
function inferTypes(body: readonly Line[], names: Names, scopeOf: ScopeOf): void {
  let open = body.flatMap(({ code }) => {
    const [, token, source] = /^ {2}(\S+) =(?:\{v\})? (.*)/.exec(code) ?? [];
    return token && source && names.isAmbiguous(token) ? [{ token, source }] : [];
  });
  for (let round = 0; round < MAX_INFERENCE_ROUNDS && open.length > 0; round++) {
    const scratch = new Builder('', false);
    scratch.begin('');
    for (const { token, source } of open) {
      const readers = source.startsWith('__PHI')
        ? source
            .split(/__BB\d+: /)
            .slice(1)
            .map((operand) => () => readOperand(scopeOf(operand, scratch)))
        : [() => readRightSide(scopeOf(source, scratch), undefined)];
      for (const read of readers) if (names.isAmbiguous(token)) ifUnderstood(() => names.infer(token, read().type));
    }
    open = open.filter(({ token }) => names.isAmbiguous(token));
  }
}

function blocksByLabel(body: readonly Line[]): Map<string, string> {
  const blocks = new Map<string, string>();
  let block = '';
  for (const { code } of body) {
    block = BLOCK.exec(code)?.[1] ?? block;
    const label = LABEL.exec(code.trim())?.[1];
    if (label) blocks.set(label, `__BB${block}`);
  }
  return blocks;
}

export function readFunction(name: string, lines: readonly Line[], head: Head, file: FileContext): Program {
  const first = 3 + declarationLines(lines).length;
  const body = lines.slice(first, -1);
  const names = new Names(name, head, lines, file, file.global, file.isReference);
  const labels = blocksByLabel(body);
  const scopeOf: ScopeOf = (code, builder, effect = 'none') => ({
    ...file,
    builder,
    effect,
    tokens: tokenise(code),
    order: code.includes(' ={v} ') ? 'volatile' : 'plain',
    resolve: (token, isDefault) => names.resolve(token, isDefault),
    blockOfLabel: (label) => required(labels.get(label), `the label ${label}`),
    calleeOf(token) {
      if (names.isValue(token)) throw new Unsupported('a call through a pointer');
      return file.calleeOf(token);
    },
  });
  inferTypes(body, names, scopeOf);

  const builder = new Builder('t', file.isReference);
  builder.begin('__BB0', 'entry');
  for (const { token, type, nonnull } of head.parameters) {
    if (nonnull) assumeNotNull(builder, laneOf(valueNamed(token, type)));
    // Where GCC inlines the function, a volatile parameter gets its value by a volatile store.
    const order = type.volatile && !isAggregate(type) ? 'volatile' : 'plain';
    if (order === 'volatile' || body.some(({ code }) => code.includes(token)))
      writePlace(builder, names.placeOf(token), valueNamed(token, type), order);
  }
  let last: 'entry' | 'call' | 'other' = 'entry';
  // Every edge is printed, so a block that ends in a call has called something that does not return.
  const close = () => last === 'call' && builder.end({ op: 'unreachable' });
  for (let index = 0; index < body.length; index++) {
    const { code, line, effect } = required(body[index], 'a missing line');
    const block = BLOCK.exec(code)?.[1];
    if (block) {
      if (last === 'entry' && !builder.ended) builder.end({ op: 'jump', edge: builder.edge(`__BB${block}`) });
      close();
      builder.begin(`__BB${block}`, `BB${block}`);
      last = 'other';
    }
    let statement = code.trim();
    if (block || !statement || LABEL.test(statement) || WITHOUT_EFFECT.test(statement)) continue;
    const origin = { line, dumpLine: first + index + 1, text: display(statement) };
    if (statement.startsWith('if (')) {
      statement = body
        .slice(index, index + 4)
        .map((part) => part.code)
        .join(' ');
      index += 3;
    }
    builder.instruction(origin, () => readStatement(scopeOf(statement, builder, effect), head.returnType));
    last = /^\*?\S+ \(/.test(statement) ? 'call' : 'other';
  }
  close();
  return builder.finish(name, signatureOf(head).parameters);
}
