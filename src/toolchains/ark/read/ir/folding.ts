import {
  type Block,
  constant,
  type Expr,
  edgesOf,
  evaluateOp,
  type Location,
  type Program,
  type Rewrite,
  rewriteStatement,
  rewriteTerminator,
  type Statement,
  syncKind,
} from '../../../../program/index.js';
import type { FloatEvaluator } from './floats.js';

/** The constants in variables, and in the cells that this thread wrote since its last sync. */
type Known = Map<string, bigint>;

/** Past this many known values in all blocks, constants are folded only within each block. */
const MAX_WORK = 5_000_000;

const hasOpaque = (expr: Expr): boolean => expr.op === 'opaque' || ('args' in expr && expr.args.some(hasOpaque));

class Folder {
  constructor(private readonly evaluate: FloatEvaluator) {}

  constantIn(expr: Expr, known: Known): bigint | undefined {
    if (expr.op === 'const') return expr.value;
    if (expr.op === 'var') return known.get(expr.name);
    if (expr.op === 'symbol') return undefined;
    const [first, then, otherwise] = expr.args;
    if (expr.op === 'ite' && first && then && otherwise) {
      const condition = this.constantIn(first, known);
      return condition === undefined ? undefined : this.constantIn(condition ? then : otherwise, known);
    }
    const values = expr.args.flatMap((arg) => this.constantIn(arg, known) ?? []);
    if (values.length < expr.args.length) return undefined;
    if (expr.op === 'opaque') return this.evaluate(expr.name, expr.width, values);
    return evaluateOp(expr.op, expr.width, values, expr.args[0]?.width ?? 0);
  }

  fold(expr: Expr, known: Known): Expr {
    if (!('args' in expr)) return expr;
    const value = expr.op === 'opaque' ? this.constantIn(expr, known) : undefined;
    return value === undefined
      ? { ...expr, args: expr.args.map((arg) => this.fold(arg, known)) }
      : constant(value, expr.width);
  }

  private keyOf({ space, object, address }: Location, known: Known): string | undefined {
    const parts = [object ? this.constantIn(object, known) : 0n, this.constantIn(address, known)];
    return parts.includes(undefined) ? undefined : `[${space}]${parts.join()}`;
  }

  step(statement: Statement, known: Known): void {
    const forget = (prefix: RegExp | string) => {
      for (const key of known.keys())
        if (typeof prefix === 'string' ? key.startsWith(prefix) : prefix.test(key)) known.delete(key);
    };
    if (statement.op === 'assign') {
      remember(known, statement.target.name, this.constantIn(statement.value, known));
    } else if ((statement.op === 'load' || statement.op === 'store') && !syncKind(statement)) {
      const key = this.keyOf(statement.location, known);
      if (statement.op === 'load') remember(known, statement.target.name, known.get(key ?? ''));
      else if (key === undefined) forget(`[${statement.location.space}]`);
      else remember(known, key, this.constantIn(statement.value, known));
    } else if (statement.op !== 'check') {
      forget(/^\[(?!local )/);
      if ('target' in statement && statement.target) known.delete(statement.target.name);
    }
  }

  /** What is known on entry to each block that can run. */
  entries({ blocks }: Program): Map<number, Known> {
    // Counters are read before they are written, and start as zero.
    const counters = blocks.flatMap(({ statements }) =>
      statements.flatMap((each) =>
        each.op === 'assign' && 'args' in each.value && each.value.args[0] === each.target ? [each.target.name] : [],
      ),
    );
    const entries = new Map<number, Known>([[0, new Map(counters.map((name) => [name, 0n]))]]);
    const pending = new Set([0]);
    let work = 0;
    for (const index of pending) {
      pending.delete(index);
      const known = new Map(entries.get(index));
      work += known.size;
      const block = blocks[index];
      if (block === undefined || work > MAX_WORK) return new Map();
      for (const statement of block.statements) this.step(statement, known);
      const taken = block.end.op === 'branch' ? this.constantIn(block.end.condition, known) : undefined;
      for (const [way, { to, moves = [] }] of edgesOf(block.end).entries()) {
        if (taken === BigInt(way)) continue;
        const arriving = new Map(known);
        for (const { target, value } of moves) remember(arriving, target.name, this.constantIn(value, known));
        const old = entries.get(to);
        const joined = old ? new Map([...old].filter(([name, value]) => arriving.get(name) === value)) : arriving;
        if (joined.size !== old?.size) pending.add(to);
        entries.set(to, joined);
      }
    }
    return entries;
  }
}

function remember(known: Known, name: string, value: bigint | undefined): void {
  if (value === undefined) known.delete(name);
  else known.set(name, value);
}

function usesOpaque({ statements, end }: Block): boolean {
  let found = false;
  const read = (expr: Expr) => {
    found ||= hasOpaque(expr);
    return expr;
  };
  for (const statement of statements) rewriteStatement(statement, { read, write: (target) => target });
  rewriteTerminator(end, { read, write: (target) => target });
  return found;
}

/** Floating-point arithmetic is opaque to the verifier, so it is folded here wherever ARK could fold it. */
export function foldFloats(program: Program, evaluate: FloatEvaluator): Program {
  if (!program.blocks.some(usesOpaque)) return program;
  const folder = new Folder(evaluate);
  const entries = folder.entries(program);
  const blocks = program.blocks.map(({ label, statements, end }, index) => {
    const known = new Map(entries.get(index));
    const rewrite: Rewrite = { read: (expr) => folder.fold(expr, known), write: (target) => target };
    const folded = statements.map((statement) => {
      const result = rewriteStatement(statement, rewrite);
      folder.step(result, known);
      return result;
    });
    return { label, statements: folded, end: rewriteTerminator(end, rewrite) };
  });
  return { ...program, blocks };
}
