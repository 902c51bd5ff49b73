// The executions of RC11: Lahav, Vafeiadis, Kang, Hur and Dreyer, "Repairing Sequential Consistency in C/C++11"
// (PLDI 2017). Program order and reads-from have no cycle there, so a graph can be built one event at a time: the
// first thread that can run does, and a read either takes a write that exists or waits for one that is yet to come.
import { LOCATIONS } from '../language/syntax.js';
import type { Instruction } from './compile.js';
import { Graph, INITIAL } from './graph.js';
import { canPass, heldBy, lowest, MAX_THREADS, Machine, pinOf, pinsAgree, succeeds } from './machine.js';
import { hasScOrder } from './sc-order.js';

/** Stand-ins for the arbitrary value of a racy read: one that tests look for, and one that nothing writes. */
const ARBITRARY = [0, 77];

const waits = ({ op }: Instruction) => op === 'await' || op === 'lock';

export class Rc11 extends Machine {
  private readonly graph = new Graph();
  /** The writes that a thread's next read has passed over, or -1 if it has not been put off. */
  private readonly declined = new Int32Array(MAX_THREADS).fill(-1);
  /** The function's loads that race when no value is arbitrary, each with the pins that lead to such a race. */
  private racyLoads: { load: Instruction; pins: number }[] = [];
  private secondPass = false;
  /** Sets of events: the function's loads that race in this run, and those that took an arbitrary value. */
  private raced = 0;
  private guessed = 0;

  /** Without `plainEdges` it is not quite RC11, and serves only to say what a difference rests on. */
  constructor(private readonly plainEdges = true) {
    super();
  }

  protected start(): void {
    // A load may race with a write that is added later, so it takes a second pass to give it arbitrary values.
    this.racyLoads = [];
    this.secondPass = false;
    this.step();
    this.secondPass = true;
    if (this.racyLoads.length > 0 && !this.stopped) this.step();
  }

  protected step(): void {
    const { graph } = this;
    for (let thread = 0; thread < this.threads.length; thread++) {
      const it = this.next(thread);
      if (!it) continue;
      const declined = this.declined[thread];
      if (declined >= 0 && (graph.atLocation[it.location] & graph.writes & ~declined) === 0) continue;
      if (it.op === 'set' || it.op === 'branch') this.finish(thread, it, this.evaluate(thread, it));
      else if (it.op === 'fence') this.fence(thread, it);
      else if (it.op === 'store' || it.op === 'unlock') this.store(thread, it);
      else this.read(thread, it);
      return;
    }
    this.end();
  }

  private end(): void {
    if (this.secondPass && !this.guessesAreEarned()) return;
    for (let thread = 0; thread < this.threads.length; thread++) {
      // A spin sees the last write in the end, so it lasts for ever only if that one does not let it pass.
      const it = this.next(thread);
      if (!it) continue;
      if (!waits(it) || canPass(it, this.latest(it.location), this.graph.order[it.location].length === 1)) return;
    }
    if (!hasScOrder(this.graph, this.plainEdges)) return;
    for (let location = 0; location < LOCATIONS.length; location++) this.memory[location] = this.latest(location);
    // No source sees an arbitrary value, so a pin on one would make any source look free of races.
    const { pins } = this;
    for (let rest = this.guessed; rest; rest &= rest - 1) {
      this.pins &= ~pinOf(this.graph.instruction[lowest(rest)], -1);
    }
    this.show();
    this.pins = pins;
  }

  /** An arbitrary value needs a race, and not one that only the value itself brings about. */
  private guessesAreEarned(): boolean {
    for (let rest = this.guessed; rest; rest &= rest - 1) {
      const it = this.graph.instruction[lowest(rest)];
      if (!this.racyLoads.some(({ load, pins }) => load === it && pinsAgree(pins, this.pins))) return false;
    }
    return this.guessed !== 0 && (this.guessed & ~this.raced) === 0;
  }

  private valueAt(location: number, place: number): number {
    return place === 0 ? this.initial[location] : this.graph.stored[this.graph.order[location][place]];
  }

  private latest(location: number): number {
    return this.valueAt(location, this.graph.order[location].length - 1);
  }

  private fence(thread: number, it: Instruction): void {
    const { graph } = this;
    const event = graph.push(thread, it);
    if (it.acquire) graph.before[event] |= graph.acquirable[event];
    if (it.release) graph.fenced[event] = graph.before[event];
    this.finish(thread, it, 0);
    graph.pop();
  }

  private store(thread: number, it: Instruction): void {
    const { graph } = this;
    if (it.op === 'unlock' && this.latest(it.location) !== heldBy(thread)) {
      this.misuseLock(thread, it);
      return;
    }
    const last = graph.order[it.location].length - 1;
    // A plain write that could go anywhere but last has a race, and then its place does not matter.
    const first = it.atomic ? graph.floor(it.location, graph.before[graph.lastOf(thread)]) : last;
    for (let place = first; place <= last; place++) {
      if (!graph.hasRoomAfter(it.location, place)) continue;
      this.write(graph.push(thread, it), place + 1, 0);
      graph.pop();
    }
  }

  private read(thread: number, it: Instruction): void {
    const { graph } = this;
    const order = graph.order[it.location];
    const declined = this.declined[thread];
    const first = graph.floor(it.location, graph.before[graph.lastOf(thread)]);
    this.declined[thread] = -1;
    for (let place = first; place < order.length; place++) {
      if (declined >= 0 && (place === 0 || declined & (1 << order[place]))) continue;
      this.readAt(thread, it, place);
    }
    if (this.secondPass && declined < 0 && this.racyLoads.some(({ load }) => load === it))
      this.readArbitrary(thread, it, first);
    if (waits(it) || (it.atomic && this.othersMayWrite(thread, it.location))) {
      this.declined[thread] = graph.writes;
      if (!this.stopped) this.step();
    }
    this.declined[thread] = declined;
  }

  private othersMayWrite(thread: number, location: number): boolean {
    for (let other = 0; other < this.threads.length; other++) {
      if (other !== thread && this.mayStillWrite(other, location)) return true;
    }
    return false;
  }

  private readAt(thread: number, it: Instruction, place: number): void {
    const { graph } = this;
    const value = this.valueAt(it.location, place);
    if (waits(it) && !canPass(it, value, place === 0)) return;
    const updates = succeeds(it, value);
    if (updates && !graph.hasRoomAfter(it.location, place)) return;
    const from = graph.order[it.location][place];
    const event = graph.push(thread, it);
    graph.seen[event] = value;
    graph.readsFrom[event] = from;
    graph.readers[from] |= 1 << event;
    graph.causes[event] |= graph.causes[from];
    if (it.atomic) graph.acquirable[event] |= graph.released[from];
    // A trylock that fails is a relaxed read (Boehm, "Reordering constraints for pthread-style locks").
    if (it.acquire && (updates || it.op !== 'trylock')) graph.before[event] |= graph.released[from];
    if (updates) {
      graph.updates |= 1 << event;
      this.write(event, place + 1, value);
    } else this.checkRaces(event, value);
    graph.pop();
  }

  private readArbitrary(thread: number, it: Instruction, place: number): void {
    const { graph, guessed } = this;
    for (const value of ARBITRARY) {
      const event = graph.push(thread, it);
      graph.readsFrom[event] = graph.order[it.location][place];
      this.guessed = guessed | (1 << event);
      this.checkRaces(event, value);
      graph.pop();
    }
    this.guessed = guessed;
  }

  private write(event: number, place: number, old: number): void {
    const { graph } = this;
    const it = graph.instruction[event];
    const thread = graph.thread[event];
    graph.stored[event] = this.newValue(thread, it, old);
    graph.insertWrite(it.location, place, event);
    if (it.atomic) {
      // A release sequence goes on through updates, and through later writes of the thread that began it.
      let released = graph.fenced[event] | graph.released[graph.readsFrom[event]];
      const own = graph.ofThread[thread] & graph.atLocation[it.location] & graph.writes;
      for (let rest = own; rest; rest &= rest - 1) {
        if (graph.instruction[lowest(rest)].release) released |= graph.before[lowest(rest)];
      }
      graph.released[event] = released;
    }
    this.checkRaces(event, old);
    graph.removeWrite(it.location, place);
  }

  /** Notes the races of a new access, and goes on from it. */
  private checkRaces(event: number, result: number): void {
    const { graph, raced, broken } = this;
    const it = graph.instruction[event];
    let rivals = graph.atLocation[it.location] & ~graph.before[event];
    if (it.atomic) rivals &= graph.plain;
    if ((graph.writes & (1 << event)) === 0) rivals &= graph.writes;
    if (rivals && !hasScOrder(graph, this.plainEdges)) return;
    for (let rest = rivals; rest; rest &= rest - 1) this.noteRace(event, lowest(rest));
    // The run goes on even so, since a later race may be one that fewer pins lead to.
    this.finish(graph.thread[event], it, result);
    this.raced = raced;
    this.broken = broken;
  }

  private noteRace(a: number, b: number): void {
    if (this.observer.undefinedRun) {
      this.stopped ||= this.observer.undefinedRun(this.pinsLeadingTo(a, b));
      this.broken = true;
    } else if (!this.excuseLoad(a, b) && !this.excuseLoad(b, a)) this.broken = true;
  }

  /** As in LLVM, a racy load of the compiled function is no fault in itself. */
  private excuseLoad(event: number, rival: number): boolean {
    const load = this.graph.instruction[event];
    if (load.op !== 'load' || load.line === 0) return false;
    this.raced |= 1 << event;
    if (this.secondPass) return true;
    const pins = this.pinsLeadingTo(event, rival);
    if (!this.racyLoads.some((known) => known.load === load && known.pins === pins))
      this.racyLoads.push({ load, pins });
    return true;
  }

  /** Only a read that leads to a race can be pinned so as to avoid it. A spin does not save one that races itself. */
  private pinsLeadingTo(a: number, b: number): number {
    const { graph } = this;
    let pins = 0;
    for (let rest = (graph.causes[a] | graph.causes[b]) & ~(1 << a) & ~(1 << b); rest; rest &= rest - 1) {
      pins |= pinOf(graph.instruction[lowest(rest)], graph.seen[lowest(rest)]);
    }
    return pins;
  }

  written(location: number): number[] {
    return this.graph.order[location].slice(1).map((event) => this.graph.stored[event]);
  }

  feedsBack(readLine: number, writeLine: number): boolean {
    const { graph } = this;
    const onLine = (line: number) =>
      graph.instruction.slice(0, graph.size).flatMap((it, at) => (it.line === line ? at : []));
    return onLine(readLine).some((read) => {
      const from = graph.readsFrom[read];
      if (from === INITIAL || graph.thread[from] === graph.thread[read]) return false;
      return onLine(writeLine).some((write) => graph.causes[from] & (1 << write));
    });
  }
}
