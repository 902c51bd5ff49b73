import {
  type Block,
  binary,
  compare,
  constant,
  type Edge,
  type Expr,
  type Statement,
  type Terminator,
  type Variable,
} from '../../../../program/index.js';

/** Writes blocks where one instruction needs control flow of its own. The first `reserved` indices are the caller's. */
export class BlockBuilder {
  readonly blocks: Block[] = [];
  private statements: Statement[] = [];
  private index = 0;
  private label = '';
  private extra = 0;

  constructor(private readonly reserved: number) {}

  begin(index: number, label: string): void {
    this.index = index;
    this.label = label;
  }

  add(...statements: Statement[]): void {
    this.statements.push(...statements);
  }

  end(end: Terminator): void {
    const label = this.index >= this.reserved ? `${this.label}.${this.index}` : this.label;
    this.blocks[this.index] = { label, statements: this.statements, end };
    this.statements = [];
  }

  private edge(): Edge {
    return { to: this.reserved + this.extra++ };
  }

  private fill(from: Edge, body: () => void, edge: Edge): void {
    this.index = from.to;
    body();
    this.end({ op: 'jump', edge });
  }

  when(condition: Expr, then: () => void, orElse: () => void = () => {}): void {
    const [taken, otherwise, after] = [this.edge(), this.edge(), this.edge()];
    this.end({ op: 'branch', condition, taken, otherwise });
    this.fill(taken, then, after);
    this.fill(otherwise, orElse, after);
    this.index = after.to;
  }

  /** Runs `body` with `counter` going from `from` up to, and without, `to`. */
  count(counter: Variable, from: Expr, to: Expr, body: () => void): void {
    const [head, taken, otherwise] = [this.edge(), this.edge(), this.edge()];
    this.end({ op: 'jump', edge: { ...head, moves: [{ target: counter, value: from }] } });
    this.index = head.to;
    this.end({ op: 'branch', condition: compare('slt', counter, to), taken, otherwise });
    const value = binary('add', counter, constant(1, counter.width));
    this.fill(taken, body, { ...head, moves: [{ target: counter, value }] });
    this.index = otherwise.to;
  }
}
