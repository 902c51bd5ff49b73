import {
  arbitrary,
  binary,
  concat,
  constant,
  type Expr,
  extract,
  opaque,
  type Statement,
  symbol,
  variable,
} from '../../program/index.js';
import { Unreadable } from '../limits.js';
import type { Objects } from '../run/index.js';
import { atomsIn, cancelsRegion, type Value } from '../values/index.js';

/** Where the stack frame lies in its private space. */
const FRAME_ADDRESS = 1n << 32n;
/** A larger expression gets a variable, so that one that is used twice is not written twice. */
const MAX_INLINE_SIZE = 12;
const MAX_CHOICE_SIZE = 600;

/** Zero, but a difference in a run that works it out is inconclusive. */
const DEPENDS_ON_LAYOUT = binary('and', opaque('the layout of a section', 64, []), constant(0, 64));

/** In a sum or multiple of addresses, a compiler may have moved the offsets that said which objects are meant. */
function scalesAnchor({ op, args }: Value): boolean {
  if (!args.some(({ region }) => region?.kind === 'anchor')) return false;
  return op === 'mul' || op === 'shl' || op === 'sub' || op === 'add';
}

export interface Naming {
  readonly objects: Objects;
  /** The width of each atom's variable. */
  readonly demand: ReadonlyMap<string, number>;
  readonly temporary: () => string;
}

/** Turns terms into the expressions of one block. It may add assignments to `statements`. */
export class Lowering {
  private readonly done = new Map<Value, Expr>();
  private readonly sizes = new Map<Expr, number>();

  constructor(
    private readonly naming: Naming,
    private readonly statements: Statement[],
    /** Terms that hold this atom get no variables, as it is not assigned yet. */
    private readonly pending?: string,
  ) {}

  /** For the operands of an update, which may mention the value that it reads. */
  within(target: string): Lowering {
    return new Lowering(this.naming, this.statements, target);
  }

  /** The value as the source would have it: an address is that of an object, not of an anchor. */
  visible(value: Value): Expr {
    return this.raw(this.naming.objects.withoutAnchor(value));
  }

  raw(value: Value): Expr {
    const known = this.done.get(value);
    if (known) return known;
    const keepsAnchor = value.region?.kind === 'anchor' || cancelsRegion(value.op, value.args);
    const args = value.args.map((arg) => (keepsAnchor ? this.raw(arg) : this.visible(arg)));
    let expr = this.build(value, args);
    if (!keepsAnchor && scalesAnchor(value)) expr = binary('add', expr, DEPENDS_ON_LAYOUT);
    const size = args.reduce((sum, arg) => sum + (this.sizes.get(arg) ?? 1), 1);
    // The arms of a choice stay inside it, so that only the one that is taken is worked out.
    const large = size > (value.op === 'ite' ? MAX_CHOICE_SIZE : MAX_INLINE_SIZE);
    if (large && this.pending !== undefined && atomsIn(value).includes(this.pending)) {
      if (size > MAX_CHOICE_SIZE) throw new Unreadable('the operand of an atomic update is too large an expression');
      this.sizes.set(expr, size);
    } else if (large) {
      const target = variable(this.naming.temporary(), value.width);
      this.statements.push({ op: 'assign', target, value: expr });
      expr = target;
    } else this.sizes.set(expr, size);
    this.done.set(value, expr);
    return expr;
  }

  private build({ op, width, name, number, region }: Value, args: readonly Expr[]): Expr {
    const [first = constant(0, width), second = first] = args;
    switch (op) {
      case 'const':
        return constant(number, width);
      case 'atom':
        return variable(name, this.naming.demand.get(name) ?? width);
      case 'start': {
        if (region?.kind !== 'anchor') return region?.kind === 'frame' ? constant(FRAME_ADDRESS, 64) : symbol(name);
        const [member = { name, offset: 0 }] = this.naming.objects.membersOf(name);
        return binary('sub', symbol(member.name), constant(member.offset, 64));
      }
      case 'opaque':
        return opaque(name, width, args);
      case 'arbitrary':
        return arbitrary(name, width);
      case 'extract':
        return extract(first, Number(number), width);
      case 'concat':
        return concat(first, second);
      default:
        return { op, width, args };
    }
  }
}
