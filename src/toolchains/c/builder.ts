import {
  type Block,
  concat,
  type Edge,
  type Expr,
  extract,
  type Location,
  type Order,
  type Origin,
  type Parameter,
  type Program,
  type Statement,
  type Store,
  type Terminator,
  type Variable,
  variable,
} from '../../program/index.js';
import { offsetBy, piecesOf } from './arithmetic.js';
import { attempt, checkedWidth, MAX_BLOCKS, MAX_STATEMENTS, Unsupported } from './limits.js';

type Move = NonNullable<Edge['moves']>[number];

interface Draft {
  label: string;
  /** The block of the dump that this one is a part of. Phis name it. */
  source: number;
  readonly statements: Statement[];
  end?: Terminator;
}

export const memory = (address: Expr, width: number, pointer = false): Location => ({
  space: 'memory',
  address,
  width,
  ...(pointer && { pointer }),
});

/** No register holds more than 64 bits on every target, and C does not ask for one instruction. */
function volatilePieces({ address, width }: Location, order: Order) {
  if (order !== 'volatile' || width <= 64) return undefined;
  return piecesOf(width / 8).map((piece) => ({
    location: memory(offsetBy(address, piece.offset), piece.width),
    low: 8 * piece.offset,
  }));
}

/** Writes a program step by step, from the first block that is begun. */
export class Builder {
  /** Given to every step that is written. */
  origin: Origin = {};
  private readonly drafts: Draft[] = [];
  private readonly indices = new Map<string, number>();
  private readonly phis = new Map<string, Move[]>();
  private current = 0;
  private temporaries = 0;
  private size = 0;

  /** `prefix` keeps new variables apart from those of earlier builders. Only a reference has assumptions. */
  constructor(
    private readonly prefix: string,
    readonly isReference: boolean,
  ) {}

  edge(key: string): Edge {
    const to = this.indices.get(key) ?? this.addBlock(key);
    this.indices.set(key, to);
    return { to };
  }

  begin(key: string, label = key): void {
    this.current = this.edge(key).to;
    this.draft.label = label;
  }

  emit(statement: Statement): void {
    if (++this.size > MAX_STATEMENTS) throw new Unsupported(`more than ${MAX_STATEMENTS} statements`);
    this.draft.statements.push({ ...this.origin, ...statement });
  }

  end(terminator: Terminator): void {
    this.draft.end ??= { ...this.origin, ...terminator };
  }

  /** What is written after it cannot run. */
  trap(): void {
    this.end({ op: 'trap' });
    this.current = this.addPart().to;
  }

  get ended(): boolean {
    return this.draft.end !== undefined;
  }

  /** Reads one instruction. One that is not understood leaves an `unknown` that quotes it. */
  instruction(origin: Origin, read: () => void): void {
    this.origin = origin;
    const failure = attempt(read);
    if (failure instanceof Unsupported) this.unknown(failure.message);
  }

  unknown(what: string): void {
    const quoted = this.origin.text ? ` in \`${this.origin.text.slice(0, 160)}\`` : '';
    this.emit({ op: 'unknown', reason: `not understood: ${what}${quoted}` });
  }

  fresh(width: number): Variable {
    return variable(`${this.prefix}${this.temporaries++}`, checkedWidth(width));
  }

  assign(target: Variable, value: Expr): void {
    if (target.width !== value.width) throw new Unsupported(`${value.width} bits for a value of ${target.width}`);
    this.emit({ op: 'assign', target, value });
  }

  /** Names a value, so that using it many times does not multiply it. */
  hold(value: Expr): Expr {
    if (!('args' in value)) return value;
    const target = this.fresh(value.width);
    this.assign(target, value);
    return target;
  }

  /** The source is undefined unless the condition holds. */
  assume(condition: Expr): void {
    if (this.isReference) this.emit({ op: 'assume', condition });
  }

  load(location: Location, order: Order = 'plain'): Variable {
    const target = this.fresh(location.width);
    const pieces = volatilePieces(location, order)?.map((piece) => ({
      ...piece,
      target: this.fresh(piece.location.width),
    }));
    for (const { location, target } of pieces ?? []) this.emit({ op: 'load', target, location, order, piece: true });
    if (pieces)
      this.assign(
        target,
        pieces.map((piece): Expr => piece.target).reduce((low, high) => concat(high, low)),
      );
    else this.emit({ op: 'load', target, location, order });
    return target;
  }

  store(location: Location, value: Expr, order: Order = 'plain', flags: Pick<Store, 'streaming'> = {}): void {
    if (location.width !== value.width) throw new Unsupported(`${value.width} bits stored in ${location.width}`);
    const pieces = volatilePieces(location, order);
    if (!pieces) this.emit({ op: 'store', location, value, order, ...flags });
    for (const { location, low } of pieces ?? [])
      this.emit({ op: 'store', location, value: extract(value, low, location.width), order, piece: true });
  }

  /** Gives `target` its value on the edges from block `from` to the current one. */
  phi(from: string, target: Variable, value: Expr): void {
    if (target.width !== value.width) throw new Unsupported(`${value.width} bits for a value of ${target.width}`);
    const key = `${this.edge(from).to}>${this.draft.source}`;
    const others = (this.phis.get(key) ?? []).filter((move) => move.target.name !== target.name);
    this.phis.set(key, [...others, { target, value }]);
  }

  /** Leaves by `taken` if the condition holds, and goes on writing where it does not. */
  leaveIf(condition: Expr, taken: Edge): void {
    const otherwise = this.addPart();
    this.end({ op: 'branch', condition, taken, otherwise });
    this.current = otherwise.to;
  }

  when(condition: Expr, body: () => void): void {
    this.branchAround(condition, body, undefined);
  }

  repeatWhile(condition: Expr, body: () => void): void {
    const head = this.addPart();
    this.end({ op: 'jump', edge: head });
    this.current = head.to;
    this.branchAround(condition, body, head);
  }

  finish(name: string, parameters: readonly Parameter[]): Program {
    return { name, parameters, blocks: this.drafts.map((draft) => this.finishBlock(draft)) };
  }

  private branchAround(condition: Expr, body: () => void, again: Edge | undefined): void {
    const [taken, otherwise] = [this.addPart(), this.addPart()];
    this.end({ op: 'branch', condition, taken, otherwise });
    this.current = taken.to;
    body();
    this.end({ op: 'jump', edge: again ?? otherwise });
    this.current = otherwise.to;
  }

  private finishBlock({ label, source, statements, end }: Draft): Block {
    if (!end) {
      const cutOff: Statement = { op: 'unknown', reason: `block ${label} has no end that is understood` };
      return { label, statements: [...statements, cutOff], end: { op: 'unreachable' } };
    }
    const complete = (edge: Edge): Edge => {
      const moves = this.phis.get(`${source}>${edge.to}`);
      return moves ? { to: edge.to, moves } : edge;
    };
    if (end.op === 'jump') return { label, statements, end: { ...end, edge: complete(end.edge) } };
    if (end.op !== 'branch') return { label, statements, end };
    return { label, statements, end: { ...end, taken: complete(end.taken), otherwise: complete(end.otherwise) } };
  }

  private get draft(): Draft {
    const draft = this.drafts[this.current];
    if (!draft) throw new Unsupported('an instruction outside a block');
    return draft;
  }

  private addBlock(label: string, source = this.drafts.length): number {
    if (this.drafts.length >= MAX_BLOCKS) throw new Unsupported(`more than ${MAX_BLOCKS} blocks`);
    return this.drafts.push({ label, source, statements: [] }) - 1;
  }

  private addPart(): Edge {
    return { to: this.addBlock(this.draft.label, this.draft.source) };
  }
}

/** A function of which nothing is known but why. */
export const unreadable = (name: string, parameters: readonly Parameter[], reason: string): Program => ({
  name,
  parameters,
  blocks: [{ label: 'entry', statements: [{ op: 'unknown', reason }], end: { op: 'unreachable' } }],
});
