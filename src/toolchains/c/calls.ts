import {
  arbitrary,
  type Call,
  constant,
  type Expr,
  eventsOf,
  not,
  opaque,
  type Parameter,
  type Program,
  resize,
  type SyncKind,
  variable,
} from '../../program/index.js';
import { transform } from './addresses.js';
import { absolute, BIT_FUNCTIONS, equals } from './arithmetic.js';
import { atomicBuiltin, isAtomicBuiltin } from './atomics.js';
import { type Builder, memory } from './builder.js';
import { copyBytes, fillBytes } from './copies.js';
import type { Callee, Dump } from './dump.js';
import { required, Unsupported } from './limits.js';
import { assumeNotNull } from './null.js';
import { lookUp } from './tokens.js';
import { CHARACTER, withLvalue } from './types.js';

/** Further arguments go on the stack of x86-64, where a call in machine code does not list them. */
export const MAX_ARGUMENTS = 6;

const LOCKS: readonly (readonly [RegExp, SyncKind])[] = [
  [/^(pthread_(mutex|spin|rwlock)|mtx)_unlock$/, 'release'],
  [/^(pthread_(mutex|spin|rwlock)|mtx)_(try|timed|clock)?(rd|wr)?lock$/, 'acquire'],
];

/** Compilers know what these do: they replace one by another, drop them and move accesses across them. */
const REWRITTEN =
  /^(v?(f|s|sn)?printf|v?[fs]?scanf|f?put(s|c|char)|fwrite|(m|c|re)alloc|aligned_alloc|posix_memalign|free|alloca|st[rp]n?(cpy|cat|dup|len|cmp|casecmp)|str(r?chr|str|c?spn|pbrk|tol|toll|toul|toull|tod)|ato(i|l|ll|f)|mem(cmp|r?chr|pcpy|ccpy)|b(cmp|copy|zero)|_?(sig)?(set|long)jmp|vfork|__\w+_chk)$/;

/** Compilers may compute these `const` and `pure` functions themselves, in ways that are not modelled. */
const KNOWN_TO_COMPILERS =
  /^((l{0,2}|imax)abs|f[fl]sl{0,2}|isw?(alnum|alpha|ascii|blank|cntrl|x?digit|graph|lower|print|punct|space|upper)|tow?(ascii|lower|upper)|(str|wcs|w?mem)[a-z]+|r?index|(hton|ntoh)[ls])$/;

type Builtin = (builder: Builder, argument: (position: number) => Expr) => Expr | undefined;

const copy =
  (mayOverlap: boolean): Builtin =>
  (builder, argument) => {
    for (const position of [0, 1]) assumeNotNull(builder, argument(position));
    copyBytes(builder, argument(0), argument(1), resize(argument(2), 64), mayOverlap);
    return argument(0);
  };

const magnitude: Builtin = (_builder, argument) => absolute(argument(0));
const firstArgument: Builtin = (_builder, argument) => argument(0);
const nothing: Builtin = () => undefined;

const streamingStore =
  (width: number): Builtin =>
  (builder, argument) =>
    void builder.store(memory(argument(0), width), resize(argument(1), width), 'plain', { streaming: true });

/** By name, without `__builtin_`. */
const BUILTINS: Readonly<Record<string, Builtin>> = {
  memcpy: copy(false),
  memmove: copy(true),
  memset(builder, argument) {
    assumeNotNull(builder, argument(0));
    fillBytes(builder, argument(0), argument(1), resize(argument(2), 64));
    return argument(0);
  },
  __popcountdi2: (_builder, argument) => BIT_FUNCTIONS.popcount(argument(0)),
};

/** Only with `__builtin_` before the name. */
const PREFIXED_BUILTINS: Readonly<Record<string, Builtin>> = {
  expect: firstArgument,
  expect_with_probability: firstArgument,
  assume_aligned: firstArgument,
  abs: magnitude,
  labs: magnitude,
  llabs: magnitude,
  prefetch: nothing,
  ia32_pause: nothing,
  unreachable: nothing,
  trap: (builder) => void builder.trap(),
  ia32_movnti: streamingStore(32),
  ia32_movnti64: streamingStore(64),
};

function bitBuiltin(name: string): Builtin | undefined {
  const stem = /^(popcount|parity|clz|ctz|ffs|bswap)(?:l|ll|16|32|64)?$/.exec(name)?.[1] ?? '';
  const apply = lookUp(BIT_FUNCTIONS, stem);
  if (!apply) return undefined;
  return (builder, argument) => {
    if (stem === 'clz' || stem === 'ctz') builder.assume(not(equals(argument(0), 0)));
    return apply(argument(0));
  };
}

/**
 * A further parameter of each function that calls a pure one. The callee reads the byte that it points at, which may
 * lie in any object that the callee can reach. So a call that moves across an acquire or a store changes its result.
 */
export const PURE_INPUT: Parameter = {
  ...variable('pure input', 64),
  label: '(what pure calls read)',
  pointer: { type: 'pure input', nullable: false },
};

export const hasPureInput = ({ parameters }: Program): boolean =>
  parameters.some(({ name }) => name === PURE_INPUT.name);

export const withPureInput = (program: Program): Program =>
  hasPureInput(program) ? program : { ...program, parameters: [...program.parameters, PURE_INPUT] };

/** The result of a `const` or `pure` function. Only its own bits mean something. */
function resultOf(call: Call, callee: string, declared: Callee, builder: Builder): Expr {
  const args = declared.argumentWidths.map((width, position) =>
    resize(required(call.args[position], `too few arguments for ${callee}`), width),
  );
  if (declared.effect === 'reads') {
    const [target, location] = [
      builder.fresh(8),
      withLvalue(memory(variable(PURE_INPUT.name, 64), 8), { type: CHARACTER, offset: 0 }),
    ];
    builder.emit({ op: 'load', target, location, order: 'plain', label: `what ${callee} reads` });
    args.push(target);
  }
  const isKnown = callee !== call.callee || KNOWN_TO_COMPILERS.test(callee);
  return (isKnown ? opaque : arbitrary)(callee, declared.resultWidth ?? 64, args);
}

const withoutPrefix = (callee: string) => callee.replace(/^__builtin_/, '');

function lowerCall(call: Call, builder: Builder, reference: Dump, isMachine: boolean): Expr | undefined {
  const callee = withoutPrefix(call.callee);
  const argument = (position: number) => required(call.args[position], `too few arguments for ${callee}`);
  if (isAtomicBuiltin(callee) && !isMachine) return atomicBuiltin(builder, callee, call.args);
  const prefixed = callee === call.callee ? undefined : (lookUp(PREFIXED_BUILTINS, callee) ?? bitBuiltin(callee));
  const builtin = prefixed ?? lookUp(BUILTINS, callee);
  if (builtin) return builtin(builder, argument);
  const defined = reference.functions.get(callee);
  if (defined && !defined.weak) throw new Unsupported(`the call to ${callee}, which is recursive or has no body here`);
  if (REWRITTEN.test(callee)) throw new Unsupported(`the call to ${callee}, which compilers rewrite`);
  const declared = reference.calleeOf(callee);
  if (!declared || isAtomicBuiltin(callee))
    throw new Unsupported(`the call to ${callee}, which the source does not make`);
  if (declared.argumentWidths.length > MAX_ARGUMENTS) throw new Unsupported(`more than ${MAX_ARGUMENTS} arguments`);
  if (declared.effect !== 'any') return resultOf(call, callee, declared, builder);
  const kind = LOCKS.find(([pattern]) => pattern.test(callee))?.[1] ?? 'both';
  if (kind !== 'both' && call.args[0]) assumeNotNull(builder, call.args[0]);
  const target = call.target && builder.fresh(call.target.width);
  builder.emit({ ...call, callee, kind, label: callee, ...(target && { target }) });
  return target;
}

/** Gives each call that is left after inlining its meaning. The reference says what the source declares. */
export function lowerCalls(program: Program, reference: Dump, isReference: boolean): Program {
  const calls = eventsOf(program).filter((event) => event.op === 'call');
  if (calls.length === 0) return program;
  const reads = calls.some(({ callee }) => reference.calleeOf(withoutPrefix(callee))?.effect === 'reads');
  return transform(reads ? withPureInput(program) : program, {
    name: 'call',
    isReference,
    statement(statement, builder) {
      if (statement.op !== 'call') return builder.emit(statement);
      const result = lowerCall(statement, builder, reference, program.machine !== undefined);
      if (statement.target) builder.assign(statement.target, resize(result ?? constant(0, 1), statement.target.width));
    },
  });
}
