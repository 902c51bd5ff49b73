import {
  type Call,
  constant,
  type Expr,
  not,
  opaque,
  type Program,
  resize,
  type SyncKind,
  symbol,
} from '../../program/index.js';
import { transform } from './addresses.js';
import { absolute, BIT_FUNCTIONS, equals } from './arithmetic.js';
import { atomicBuiltin, isAtomicBuiltin } from './atomics.js';
import { type Builder, memory } from './builder.js';
import { copyBytes, fillBytes } from './copies.js';
import type { Dump } from './dump.js';
import { required, Unsupported } from './limits.js';
import { lookUp } from './tokens.js';

/** Further arguments go on the stack of x86-64, where a call in machine code does not list them. */
const MAX_ARGUMENTS = 6;

const LOCKS: readonly (readonly [RegExp, SyncKind])[] = [
  [/^(pthread_(mutex|spin|rwlock)|mtx)_unlock$/, 'release'],
  [/^(pthread_(mutex|spin|rwlock)|mtx)_(try|timed|clock)?(rd|wr)?lock$/, 'acquire'],
];

/** Compilers know what these do: they replace one by another, drop them and move accesses across them. */
const REWRITTEN =
  /^(v?(f|s|sn)?printf|v?[fs]?scanf|f?put(s|c|char)|fwrite|(m|c|re)alloc|aligned_alloc|posix_memalign|free|alloca|st[rp]n?(cpy|cat|dup|len|cmp|casecmp)|str(r?chr|str|c?spn|pbrk|tol|toll|toul|toull|tod)|ato(i|l|ll|f)|mem(cmp|r?chr|pcpy|ccpy)|b(cmp|copy|zero)|_?(sig)?(set|long)jmp|vfork|__\w+_chk)$/;

type Builtin = (builder: Builder, argument: (position: number) => Expr) => Expr | undefined;

const copy =
  (mayOverlap: boolean): Builtin =>
  (builder, argument) => {
    copyBytes(builder, argument(0), argument(1), resize(argument(2), 64), mayOverlap);
    return argument(0);
  };

const magnitude: Builtin = (_builder, argument) => absolute(argument(0));
const firstArgument: Builtin = (_builder, argument) => argument(0);
const nothing: Builtin = () => undefined;

/** By name, without `__builtin_`. */
const BUILTINS: Readonly<Record<string, Builtin>> = {
  memcpy: copy(false),
  memmove: copy(true),
  memset(builder, argument) {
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
  trap: nothing,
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

/** Stands for all that a pure function reads, so that moving the call across an acquire changes its result. */
const READ_BY_PURE_CALLS = memory(symbol('the memory that pure functions read'), 64);

function lowerCall(call: Call, builder: Builder, reference: Dump, isMachine: boolean): Expr | undefined {
  const callee = call.callee.replace(/^__builtin_/, '');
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
  if (declared.effect !== 'any') {
    const args = declared.argumentWidths.map((width, position) => resize(argument(position), width));
    const world = declared.effect === 'reads' ? [builder.load(READ_BY_PURE_CALLS)] : [];
    return opaque(callee, 64, [...args, ...world]);
  }
  const kind = LOCKS.find(([pattern]) => pattern.test(callee))?.[1] ?? 'both';
  const target = call.target && builder.fresh(call.target.width);
  builder.emit({ ...call, callee, kind, label: callee, ...(target && { target }) });
  return target;
}

/** Gives each call that is left after inlining its meaning. The reference says what the source declares. */
export function lowerCalls(program: Program, reference: Dump, isReference: boolean): Program {
  if (!program.blocks.some((block) => block.statements.some(({ op }) => op === 'call'))) return program;
  return transform(program, {
    name: 'call',
    isReference,
    statement(statement, builder) {
      if (statement.op !== 'call') return builder.emit(statement);
      const result = lowerCall(statement, builder, reference, program.machine !== undefined);
      if (statement.target) builder.assign(statement.target, resize(result ?? constant(0, 1), statement.target.width));
    },
  });
}
