// Random single statements, for sources and for edits alike.
import { type Model, number, type Order, register, type Statement, type Value } from '../language/syntax.js';
import type { Random } from './random.js';

/** The orders that C allows each operation. */
export const ORDERS: Partial<Record<Statement['op'], readonly Order[]>> = {
  load: ['rlx', 'acq', 'sc'],
  await: ['rlx', 'acq', 'sc'],
  store: ['rlx', 'rel', 'sc'],
  add: ['rlx', 'acq', 'rel', 'ar', 'sc'],
  xchg: ['rlx', 'acq', 'rel', 'ar', 'sc'],
  cas: ['rlx', 'acq', 'rel', 'ar', 'sc'],
  fence: ['acq', 'rel', 'ar', 'sc'],
};

const NAMES = 'abcderstu';

export class Vocabulary {
  readonly plain: readonly string[];
  readonly atomic: readonly string[];
  /** The registers that have been given out. */
  readonly registers: string[] = [];
  private lines = 0;
  private constants = 0;

  constructor(
    readonly random: Random,
    readonly model: Model,
  ) {
    this.plain = random.chance(0.6) ? ['x'] : ['x', 'y'];
    this.atomic = random.chance(0.45) ? ['f'] : ['f', 'g'];
  }

  line(): number {
    return ++this.lines;
  }

  freshRegister(): string {
    const name = NAMES[Math.min(this.registers.length, NAMES.length - 1)];
    this.registers.push(name);
    return name;
  }

  value(): Value {
    const { random, registers } = this;
    if (registers.length > 0 && random.chance(0.3)) return register(random.pick(registers), random.pick([0, 0, 1]));
    return number(random.chance(0.12) ? random.below(2) : ++this.constants);
  }

  order(op: Statement['op'], among = ORDERS[op] ?? []): Order {
    return this.model === 'jmm' ? 'sc' : this.random.pick(among);
  }

  read(location = this.random.pick(this.plain), order: Order = 'plain'): Statement {
    return { line: this.line(), op: 'load', target: this.freshRegister(), location, order };
  }

  write(location = this.random.pick(this.plain), order: Order = 'plain'): Statement {
    return { line: this.line(), op: 'store', location, value: this.value(), order };
  }

  access(location = this.random.pick(this.plain)): Statement {
    return this.random.chance(0.5) ? this.read(location) : this.write(location);
  }

  atomicRead(among?: Order[]): Statement {
    return this.read(this.random.pick(this.atomic), this.order('load', among));
  }

  atomicWrite(among?: Order[]): Statement {
    return this.write(this.random.pick(this.atomic), this.order('store', among));
  }

  update(among?: Order[]): Statement {
    const op = this.random.pick(['add', 'add', 'xchg', 'cas'] as const);
    const value = op === 'add' ? number(1) : this.value();
    const location = this.random.pick(this.atomic);
    const common = { line: this.line(), location, value, target: this.freshRegister(), order: this.order(op, among) };
    return op === 'cas' ? { ...common, op, expected: 0 } : { ...common, op };
  }

  spin(among?: Order[]): Statement {
    const [location, test] = [this.random.pick(this.atomic), { equal: this.random.chance(0.2), constant: 0 }];
    return { line: this.line(), op: 'await', location, test, order: this.order('await', among) };
  }

  fence(among?: Order[]): Statement {
    return { line: this.line(), op: 'fence', order: this.order('fence', among) };
  }

  lockStep(op: 'lock' | 'unlock'): Statement {
    return { line: this.line(), op, location: 'm' };
  }

  /** Java has no fences. */
  get fenceWeight(): number {
    return this.model === 'c11' ? 1 : 0;
  }

  sync(): Statement {
    return this.random.weighted<() => Statement>([
      [3, () => this.atomicRead()],
      [3, () => this.atomicWrite()],
      [1.5, () => this.update()],
      [0.7, () => this.spin()],
      [1.5 * this.fenceWeight, () => this.fence()],
    ])();
  }

  acquire(): Statement {
    return this.random.weighted<() => Statement>([
      [5, () => this.atomicRead(['acq', 'acq', 'sc'])],
      [1, () => this.update(['acq'])],
      [2, () => this.spin(['acq'])],
      [this.fenceWeight, () => this.fence(['acq'])],
    ])();
  }

  release(): Statement {
    return this.random.weighted<() => Statement>([
      [6, () => this.atomicWrite(['rel', 'rel', 'sc'])],
      [1, () => this.update(['rel'])],
      [this.fenceWeight, () => this.fence(['rel'])],
    ])();
  }
}
