import { LOCATIONS } from '../language/syntax.js';
import type { Instruction } from './compile.js';
import { MAX_EVENTS, MAX_THREADS } from './machine.js';

/** Stands for the initial write of a location, and for "no event yet" in a thread. All its sets are empty. */
export const INITIAL = MAX_EVENTS;

const perEvent = () => new Int32Array(MAX_EVENTS + 1);

/** An RC11 execution as it grows. Events are numbered as they are added, and an update is one event. */
export class Graph {
  size = 0;
  readonly instruction: Instruction[] = [];
  readonly thread = perEvent();
  /** What a write wrote, and what a read saw. */
  readonly stored = perEvent();
  readonly seen = perEvent();
  readonly readsFrom = perEvent();
  readonly readers = perEvent();
  /** The event and all that happen before it. */
  readonly before = perEvent();
  /** The event and all that lead to it by program order and reads-from. */
  readonly causes = perEvent();
  /** For a write: what an acquire that reads it comes after. */
  readonly released = perEvent();
  /** What an acquire fence after this event would come after. */
  readonly acquirable = perEvent();
  /** What the thread's last release fence came after. */
  readonly fenced = perEvent();

  /** Sets of events. */
  writes = 0;
  updates = 0;
  plain = 0;
  sc = 0;
  readonly ofThread = new Int32Array(MAX_THREADS);
  readonly atLocation = new Int32Array(LOCATIONS.length);
  /** The writes of each location in modification order. */
  readonly order = Array.from(LOCATIONS, () => [INITIAL]);

  lastOf(thread: number): number {
    return this.ofThread[thread] === 0 ? INITIAL : 31 - Math.clz32(this.ofThread[thread]);
  }

  /** Coherence: the earliest place in the order that an access after the events `view` may read or follow. */
  floor(location: number, view: number): number {
    const order = this.order[location];
    let place = order.length - 1;
    while (place > 0 && (((1 << order[place]) | this.readers[order[place]]) & view) === 0) place--;
    return place;
  }

  /** Atomicity: nothing comes between an update and the write that it read. */
  hasRoomAfter(location: number, place: number): boolean {
    const order = this.order[location];
    return place + 1 === order.length || (this.updates & (1 << order[place + 1])) === 0;
  }

  insertWrite(location: number, place: number, event: number): void {
    const order = this.order[location];
    order.push(event);
    for (let at = order.length - 1; at > place; at--) order[at] = order[at - 1];
    order[place] = event;
    this.writes |= 1 << event;
  }

  removeWrite(location: number, place: number): void {
    const order = this.order[location];
    for (let at = place; at + 1 < order.length; at++) order[at] = order[at + 1];
    order.pop();
  }

  /** Adds an event after the last of its thread, as yet without any synchronisation. */
  push(thread: number, it: Instruction): number {
    if (this.size === MAX_EVENTS) throw new RangeError('too many events');
    const event = this.size++;
    const bit = 1 << event;
    const last = this.lastOf(thread);
    this.instruction[event] = it;
    this.thread[event] = thread;
    this.before[event] = this.before[last] | bit;
    this.causes[event] = this.causes[last] | bit;
    this.acquirable[event] = this.acquirable[last];
    this.fenced[event] = this.fenced[last];
    this.released[event] = 0;
    this.readers[event] = 0;
    this.readsFrom[event] = INITIAL;
    this.ofThread[thread] |= bit;
    if (it.location >= 0) this.atLocation[it.location] |= bit;
    if (it.sc) this.sc |= bit;
    if (!it.atomic) this.plain |= bit;
    return event;
  }

  pop(): void {
    const event = --this.size;
    const others = ~(1 << event);
    const { location } = this.instruction[event];
    this.ofThread[this.thread[event]] &= others;
    if (location >= 0) this.atLocation[location] &= others;
    this.readers[this.readsFrom[event]] &= others;
    this.writes &= others;
    this.updates &= others;
    this.plain &= others;
    this.sc &= others;
  }
}
