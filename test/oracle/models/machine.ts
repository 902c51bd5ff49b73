// What both memory models share: threads, registers, and what can be observed of a run.
import { LOCATIONS, OBSERVED } from '../language/syntax.js';
import { type Instruction, REGISTERS_PER_THREAD, RESULT } from './compile.js';

export const MAX_THREADS = 5;
/** Sets of events are the bits of one integer. */
export const MAX_EVENTS = 31;
export const MAX_PINS = 4;

export const lowest = (set: number) => 31 - Math.clz32(set & -set);
export const holds = (test: Instruction, value: number) => (value === test.expected) === test.equal;

/** A lock's value is odd while it is held, and names the thread that had it last. */
export const heldBy = (thread: number) => 2 * thread + 1;
export const freedBy = (thread: number) => 2 * thread;
const isFree = (value: number) => value % 2 === 0;
export const canPass = (wait: Instruction, value: number, isFirst: boolean) =>
  wait.op === 'lock' ? isFree(value) : holds(wait, value) && !(wait.needsWrite && isFirst);
/** Whether an instruction writes, given what it finds. */
export const succeeds = (it: Instruction, old: number) =>
  it.op === 'cas' ? holds(it, old) : it.op === 'trylock' ? isFree(old) : it.writes;

/** What the pinned reads saw has a byte for each, whose top bit says that the read ran. */
export const pinOf = (read: Instruction, value: number) => Math.imul((value & 127) | 128, read.pin);
export const pinsAgree = (a: number, b: number) => ((a ^ b) & (((a & b & 0x80808080) >>> 7) * 255)) === 0;

const mix = (hash: number, value: number) => {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
};

export interface Observer {
  /** A run in which every thread has ended or waits for ever. */
  run(machine: Machine): void;
  /** Given for a source: hears of each race, with the pins that led to it. Return true to stop altogether. */
  undefinedRun?(pins: number): boolean;
}

export abstract class Machine {
  threads: readonly (readonly Instruction[])[] = [];
  /** The final values, while an observer looks at a run in which all threads have ended. */
  readonly memory = new Int32Array(LOCATIONS.length);
  pins = 0;
  /** The run has a race that is not a mere read by the function, or unlocks a lock that it does not hold. */
  broken = false;
  stopped = false;

  protected readonly pc = new Int32Array(MAX_THREADS);
  protected readonly registers = new Int32Array(MAX_THREADS * REGISTERS_PER_THREAD);
  protected initial: ArrayLike<number> = [];
  protected observer: Observer = { run() {} };

  /** Shows the observer every execution, some perhaps more than once. */
  explore(threads: Machine['threads'], initial: ArrayLike<number>, observer: Observer): void {
    if (threads.length > MAX_THREADS) throw new RangeError('too many threads');
    this.threads = threads;
    this.initial = initial;
    this.observer = observer;
    this.stopped = false;
    this.start();
  }

  protected abstract start(): void;
  /** Tries every way to go on, and leaves the state as it found it. */
  protected abstract step(): void;
  /** The values that the run has written to an atomic location. */
  abstract written(location: number): number[];
  /** Whether the function's read on one line saw a write that came about through its write on another. */
  abstract feedsBack(readLine: number, writeLine: number): boolean;

  /** The instruction at which a thread stands, unless it has ended. */
  next(thread: number): Instruction | undefined {
    const code = this.threads[thread];
    return this.pc[thread] < code.length ? code[this.pc[thread]] : undefined;
  }

  register(thread: number, index: number): number {
    return this.registers[thread * REGISTERS_PER_THREAD + index];
  }

  /** A hash of which threads ended and what they observed and, if all did, of memory. */
  outcome(): number {
    let hash = 1;
    let allEnded = true;
    for (let thread = 0; thread < this.threads.length; thread++) {
      if (this.next(thread)) {
        allEnded = false;
        hash = mix(hash, -1);
        continue;
      }
      hash = mix(hash, this.register(thread, RESULT));
      for (let index = 0; index < OBSERVED.length; index++) hash = mix(hash, this.register(thread, index));
    }
    if (!allEnded) return hash;
    for (let location = 0; location < LOCATIONS.length; location++) {
      // Nobody can tell who had a lock last, only whether it is held.
      hash = mix(hash, location < FIRST_LOCK ? this.memory[location] : this.memory[location] & 1);
    }
    return hash;
  }

  protected evaluate(thread: number, { constant, terms }: Instruction): number {
    let sum = constant;
    for (let index = 0; index < terms.length; index += 2) sum += this.register(thread, terms[index]) * terms[index + 1];
    return sum | 0;
  }

  /** What an instruction that writes puts in place of `old`. */
  protected newValue(thread: number, it: Instruction, old: number): number {
    if (it.op === 'lock' || it.op === 'trylock') return heldBy(thread);
    if (it.op === 'unlock') return freedBy(thread);
    return this.evaluate(thread, it) + (it.op === 'add' ? old : 0);
  }

  /** Ends an instruction with this result, and explores what follows. */
  protected finish(thread: number, it: Instruction, result: number): void {
    const slot = thread * REGISTERS_PER_THREAD + it.target;
    const { pins } = this;
    const saved = this.registers[slot];
    const distance = it.op === 'branch' && holds(it, result) ? 1 : 1 + it.skip;
    this.registers[slot] = it.op === 'trylock' ? Number(isFree(result)) : result;
    this.pins |= pinOf(it, result);
    this.pc[thread] += distance;
    if (!this.stopped) this.step();
    this.pc[thread] -= distance;
    this.pins = pins;
    this.registers[slot] = saved;
  }

  /** Shows the observer a run that is over. A spin that never ends is pinned to the value that it keeps seeing. */
  protected show(): void {
    const { pins } = this;
    const waiting = this.next(0);
    if (waiting?.op === 'await') this.pins |= pinOf(waiting, this.memory[waiting.location]);
    if (!this.stopped) this.observer.run(this);
    this.pins = pins;
  }

  /** An unlock by a thread that does not hold the lock. */
  protected misuseLock(thread: number, it: Instruction): void {
    if (this.observer.undefinedRun) {
      this.stopped = this.observer.undefinedRun(this.pins);
      return;
    }
    const { broken } = this;
    this.broken = true;
    this.finish(thread, it, 0);
    this.broken = broken;
  }

  protected mayStillWrite(thread: number, location: number): boolean {
    const code = this.threads[thread];
    for (let at = this.pc[thread]; at < code.length; at++) {
      if (code[at].writes && code[at].location === location) return true;
    }
    return false;
  }
}

const FIRST_LOCK = LOCATIONS.indexOf('m');
