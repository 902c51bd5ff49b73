// The executions that Java's happens-before rules allow (JLS 17.4.4 to 17.4.7). Sync actions are interleaved. A plain
// read sees any write that does not happen after it and is not hidden from it, even one that has not run yet.
// In place of the causality rules of 17.4.8, such a write must be known from an execution that was found without
// it. That keeps out values from thin air.
import { LOCATIONS } from '../language/syntax.js';
import type { Instruction } from './compile.js';
import { canPass, heldBy, lowest, MAX_EVENTS, MAX_THREADS, Machine, succeeds } from './machine.js';

const commute = (a: Instruction, b: Instruction) => a.location !== b.location || (!a.writes && !b.writes);
const slotOf = (thread: number, location: number) => thread * LOCATIONS.length + location;

export class Java extends Machine {
  /** Plain accesses are events. `before` has those that happen before each, without itself. */
  private size = 0;
  private readonly before = new Int32Array(MAX_EVENTS);
  private readonly value = new Int32Array(MAX_EVENTS);
  private readonly location = new Int32Array(MAX_EVENTS);
  private readonly thread = new Int32Array(MAX_EVENTS);
  private readonly writesTo = new Int32Array(LOCATIONS.length);
  /** The reads that took the value of a write yet to come. */
  private early = 0;
  private readonly view = new Int32Array(MAX_THREADS);

  /** The locations that are volatile or locks, what was released through each, and the values that it has had. */
  private volatile = 0;
  private readonly released = new Int32Array(LOCATIONS.length);
  private readonly history = Array.from(LOCATIONS, () => [0]);
  private lastThread = 0;
  private lastSync: Instruction | undefined;

  /** By thread and location: the values that it is known to write, and whether a read has asked for them. */
  private readonly known = new Map<number, number[]>();
  private readonly asked = new Uint8Array(MAX_THREADS * LOCATIONS.length);
  private learnt = false;

  protected start(): void {
    let plain = 0;
    this.volatile = 0;
    this.known.clear();
    this.asked.fill(0);
    for (let location = 0; location < LOCATIONS.length; location++) this.history[location][0] = this.initial[location];
    for (let thread = 0; thread < this.threads.length; thread++) {
      let certain = true;
      for (const it of this.threads[thread]) {
        if (it.atomic && it.location >= 0) this.volatile |= 1 << it.location;
        if (!it.atomic && it.location >= 0) plain |= 1 << it.location;
        if (it.op === 'branch' || it.skip > 0) certain = false;
        // Knowing these from the start saves a pass.
        if (certain && it.op === 'store' && !it.atomic && it.terms.length === 0) {
          this.learn(slotOf(thread, it.location), it.constant);
        }
      }
    }
    if (plain & this.volatile) throw new RangeError('a field of Java is volatile or plain, and never both');
    do {
      this.learnt = false;
      this.step();
    } while (this.learnt && !this.stopped);
  }

  private learn(slot: number, value: number): void {
    const values = this.known.get(slot);
    if (values?.includes(value)) return;
    if (values) values.push(value);
    else this.known.set(slot, [value]);
    if (this.asked[slot]) this.learnt = true;
  }

  protected step(): void {
    // What a plain access may do does not depend on when it runs, so it runs at once.
    for (let thread = 0; thread < this.threads.length; thread++) {
      const it = this.next(thread);
      if (!it || (it.location >= 0 && this.volatile & (1 << it.location))) continue;
      if (it.op === 'load') this.load(thread, it);
      else if (it.op === 'store') this.access(thread, it, this.evaluate(thread, it));
      else if (it.op === 'set' || it.op === 'branch') this.finish(thread, it, this.evaluate(thread, it));
      else throw new RangeError(`Java has no such ${it.op}`);
      return;
    }
    let canRun = false;
    for (let thread = 0; thread < this.threads.length; thread++) {
      const it = this.next(thread);
      if (!it || this.mustWait(it)) continue;
      canRun = true;
      // Of two neighbours that commute, one order is enough.
      if (!(thread < this.lastThread && this.lastSync && commute(it, this.lastSync))) this.sync(thread, it);
    }
    if (!canRun) this.end();
  }

  private mustWait(it: Instruction): boolean {
    if (it.op !== 'await' && it.op !== 'lock') return false;
    return !canPass(it, this.current(it.location), this.history[it.location].length === 1);
  }

  private current(location: number): number {
    const values = this.history[location];
    return values[values.length - 1];
  }

  private sync(thread: number, it: Instruction): void {
    const { lastThread, lastSync } = this;
    const { location } = it;
    const old = this.current(location);
    if (it.op === 'unlock' && old !== heldBy(thread)) {
      this.misuseLock(thread, it);
      return;
    }
    const view = this.view[thread];
    const released = this.released[location];
    const writes = succeeds(it, old);
    // A trylock that fails has its place in the order of syncs, but makes nothing happen before anything.
    const acquires = it.op === 'trylock' ? writes : it.op !== 'store' && it.op !== 'unlock';
    if (acquires) this.view[thread] |= released;
    if (writes && it.release) this.released[location] |= this.view[thread];
    if (writes) this.history[location].push(this.newValue(thread, it, old));
    this.lastThread = thread;
    this.lastSync = it;
    this.finish(thread, it, old);
    this.lastThread = lastThread;
    this.lastSync = lastSync;
    if (writes) this.history[location].pop();
    this.released[location] = released;
    this.view[thread] = view;
  }

  /** The values of the writes so far that are not hidden from a read after the events `view`. */
  private visible(location: number, view: number): number[] {
    const writes = this.writesTo[location];
    let hidden = 0;
    for (let rest = writes & view; rest; rest &= rest - 1) hidden |= this.before[lowest(rest)];
    const values = writes & view ? [] : [this.initial[location]];
    for (let rest = writes & ~hidden; rest; rest &= rest - 1) {
      if (!values.includes(this.value[lowest(rest)])) values.push(this.value[lowest(rest)]);
    }
    return values;
  }

  private load(thread: number, it: Instruction): void {
    const values = this.visible(it.location, this.view[thread]);
    for (const value of values) this.access(thread, it, value);
    const { early } = this;
    this.early |= 1 << this.size;
    for (let other = 0; other < this.threads.length; other++) {
      if (other === thread || !this.mayStillWrite(other, it.location)) continue;
      this.asked[slotOf(other, it.location)] = 1;
      for (const value of this.known.get(slotOf(other, it.location)) ?? []) {
        if (!values.includes(value)) this.access(thread, it, value);
      }
    }
    this.early = early;
  }

  private access(thread: number, it: Instruction, value: number): void {
    if (this.size === MAX_EVENTS) throw new RangeError('too many events');
    const event = this.size++;
    this.before[event] = this.view[thread];
    this.value[event] = value;
    this.location[event] = it.location;
    this.thread[event] = thread;
    this.view[thread] |= 1 << event;
    if (it.writes) this.writesTo[it.location] |= 1 << event;
    this.finish(thread, it, value);
    this.writesTo[it.location] &= ~(1 << event);
    this.view[thread] = this.before[event];
    this.size--;
  }

  private foundItsWrite(read: number): boolean {
    for (let rest = this.writesTo[this.location[read]] & (-1 << read); rest; rest &= rest - 1) {
      const write = lowest(rest);
      if (this.value[write] === this.value[read] && (this.before[write] & (1 << read)) === 0) return true;
    }
    return false;
  }

  private end(): void {
    for (let rest = this.early; rest; rest &= rest - 1) if (!this.foundItsWrite(lowest(rest))) return;
    for (let event = 0; event < this.size; event++) {
      const location = this.location[event];
      if (this.writesTo[location] & (1 << event)) this.learn(slotOf(this.thread[event], location), this.value[event]);
    }
    this.showMemory(0);
  }

  /** The final memory is what a thread that has joined all the others may read. */
  private showMemory(from: number): void {
    for (let location = from; location < LOCATIONS.length; location++) {
      const writes = this.writesTo[location];
      if (writes & (writes - 1)) {
        for (const value of this.visible(location, -1)) {
          this.memory[location] = value;
          this.showMemory(location + 1);
        }
        return;
      }
      this.memory[location] = writes ? this.value[lowest(writes)] : this.current(location);
    }
    this.show();
  }

  written(location: number): number[] {
    return this.history[location].slice(1);
  }

  /** Java allows load buffering, so there is nothing to set apart. */
  feedsBack(): boolean {
    return false;
  }
}
