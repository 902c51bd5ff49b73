import type { Z3_ast, Z3_context, Z3LowLevel } from 'z3-solver';
import { subterms, type Term } from '../terms/index.js';

export type Z3Api = Z3LowLevel['Z3'];

const OPERATORS = {
  mul: 'mk_bvmul',
  udiv: 'mk_bvudiv',
  sdiv: 'mk_bvsdiv',
  urem: 'mk_bvurem',
  srem: 'mk_bvsrem',
  and: 'mk_bvand',
  or: 'mk_bvor',
  xor: 'mk_bvxor',
  shl: 'mk_bvshl',
  lshr: 'mk_bvlshr',
  ashr: 'mk_bvashr',
} as const;

/** Builds Z3's form of terms through its API, not through text, whose reader can fail silently. */
export class Translation {
  private readonly done = new Map<Term, Z3_ast>();

  constructor(
    private readonly z3: Z3Api,
    private readonly context: Z3_context,
  ) {}

  number(value: bigint, width: number): Z3_ast {
    return this.z3.mk_numeral(this.context, value.toString(), this.z3.mk_bv_sort(this.context, width));
  }

  holds(condition: Term): Z3_ast {
    return this.z3.mk_eq(this.context, this.value(condition), this.number(1n, 1));
  }

  value(term: Term): Z3_ast {
    const known = this.done.get(term);
    if (known !== undefined) return known;
    // Arguments are older than their term, so this order needs no deep recursion.
    for (const part of [...subterms([term])].sort((a, b) => a.id - b.id)) {
      if (!this.done.has(part)) this.done.set(part, this.build(part));
    }
    return this.value(term);
  }

  private uninterpreted(name: string, width: number, args: readonly Z3_ast[], widths: readonly number[]): Z3_ast {
    const { z3, context } = this;
    const sorts = widths.map((bits) => z3.mk_bv_sort(context, bits));
    const symbol = z3.mk_string_symbol(context, encodeURIComponent(name));
    return z3.mk_app(context, z3.mk_func_decl(context, symbol, sorts, z3.mk_bv_sort(context, width)), [...args]);
  }

  /** Byte by byte, so that reads of different widths agree. */
  private read(term: Term, [version, object, address]: readonly Z3_ast[]): Z3_ast {
    const { z3, context } = this;
    if (!version || !object || !address) throw new RangeError('a read lacks an argument');
    const widths = term.args.map((arg) => arg.width);
    return Array.from({ length: term.width / 8 }, (_, byte) => {
      const at = z3.mk_bvadd(context, address, this.number(BigInt(byte), 64));
      return this.uninterpreted(`read ${term.name}`, 8, [version, object, at], widths);
    }).reduce((low, high) => z3.mk_concat(context, high, low));
  }

  private build(term: Term): Z3_ast {
    const { z3, context } = this;
    const { op, width } = term;
    const args = term.args.map((arg) => this.value(arg));
    const widths = term.args.map((arg) => arg.width);
    if (op === 'const') return this.number(term.value, width);
    if (op === 'var' || op === 'symbol' || op === 'opaque')
      return this.uninterpreted(`${op} ${term.name}`, width, args, widths);
    if (op === 'read') return this.read(term, args);
    const [a, b = a] = args;
    if (!a || !b) throw new RangeError(`${op} has no operand`);
    const bit = (condition: Z3_ast) => z3.mk_ite(context, condition, this.number(1n, 1), this.number(0n, 1));
    // The normal form writes a select as a product with its condition, which would cost the solver a multiplier.
    const gate = op === 'mul' ? term.args.findIndex((arg) => arg.op === 'zext' && arg.args[0]?.width === 1) : -1;
    const condition = term.args[gate]?.args[0];
    if (condition) {
      const rest = args.filter((_, index) => index !== gate).reduce((left, right) => z3.mk_bvmul(context, left, right));
      return z3.mk_ite(context, this.holds(condition), rest, this.number(0n, width));
    }
    switch (op) {
      case 'sum':
        return args.reduce(
          (total, arg, index) =>
            z3.mk_bvadd(context, total, z3.mk_bvmul(context, this.number(term.factors[index] ?? 0n, width), arg)),
          this.number(term.value, width),
        );
      case 'eq':
        return bit(z3.mk_eq(context, a, b));
      case 'slt':
        return bit(z3.mk_bvslt(context, a, b));
      case 'zext':
        return z3.mk_zero_ext(context, width - (widths[0] ?? 0), a);
      case 'sext':
        return z3.mk_sign_ext(context, width - (widths[0] ?? 0), a);
      case 'trunc':
        return z3.mk_extract(context, width - 1, 0, a);
      default:
        return args.reduce((left, right) => z3[OPERATORS[op]](context, left, right));
    }
  }
}
