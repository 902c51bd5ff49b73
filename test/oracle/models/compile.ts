// Statements as flat instructions of one shape, which is what makes enumeration fast.
import {
  acquires,
  type Code,
  isLockStep,
  isSyncRead,
  LOCATIONS,
  locationOf,
  number,
  orderOf,
  REGISTERS,
  releases,
  type Statement,
  writes,
} from '../language/syntax.js';

export const RESULT = REGISTERS.length;
const DISCARD = RESULT + 1;
export const REGISTERS_PER_THREAD = DISCARD + 1;

export interface Instruction {
  /** A `branch` skips unless its test holds; a `set` always does, so it also serves as a jump. */
  readonly op: Exclude<Statement['op'], 'if' | 'return'> | 'branch';
  readonly location: number;
  readonly target: number;
  readonly constant: number;
  /** Register, factor, register, factor and so on. */
  readonly terms: readonly number[];
  readonly equal: boolean;
  readonly expected: number;
  skip: number;
  readonly atomic: boolean;
  readonly acquire: boolean;
  readonly release: boolean;
  readonly sc: boolean;
  readonly writes: boolean;
  /** The line in the function under test, or 0 in a context. */
  readonly line: number;
  /** The slots in which a run records what this read saw: the lowest bit of each. */
  readonly pin: number;
  /** For a spin: the first value of the location does not end it. */
  readonly needsWrite: boolean;
}

/** Sets no register that anything reads. */
const JUMP: Statement = { line: 0, op: 'set', target: '', value: number(0) };

function indexIn(names: string, name: string): number {
  if (name.length !== 1 || !names.includes(name)) throw new RangeError(`${name} is not one of ${names}`);
  return names.indexOf(name);
}

function translate(it: Statement, line: number, pin: number): Instruction {
  const order = it.op === 'lock' || it.op === 'trylock' ? 'acq' : it.op === 'unlock' ? 'rel' : orderOf(it);
  const terms = it.op === 'if' ? [{ register: it.register, times: 1 }] : 'value' in it ? it.value.terms : [];
  return {
    op: it.op === 'if' ? 'branch' : it.op === 'return' ? 'set' : it.op,
    location: locationOf(it) ? indexIn(LOCATIONS, locationOf(it)) : -1,
    target: it.op === 'return' ? RESULT : 'target' in it && it.target ? indexIn(REGISTERS, it.target) : DISCARD,
    constant: 'value' in it ? it.value.constant : 0,
    terms: terms.flatMap(({ register, times }) => [indexIn(REGISTERS, register), times]),
    equal: 'test' in it ? it.test.equal : true,
    expected: 'test' in it ? it.test.constant : it.op === 'cas' ? it.expected : 0,
    skip: 0,
    atomic: order !== 'plain',
    acquire: acquires(order),
    release: releases(order),
    sc: order === 'sc',
    writes: writes(it) || isLockStep(it) || it.op === 'trylock',
    line,
    pin,
    needsWrite: false,
  };
}

/** The slots for a read on this line. `copy` counts the reads with that line before it in the text. */
export type PinsOf = (line: number, copy: number) => number;

/** Jumps are relative, so pieces of a thread can be joined. `pinsOf` is given for the function under test only. */
export function compile(code: Code, pinsOf?: PinsOf): Instruction[] {
  const readLines: number[] = [];
  const list: Instruction[] = [];
  const returns: number[] = [];
  const landHere = (from: number) => {
    list[from].skip = list.length - from - 1;
  };
  const emit = (it: Statement) => {
    let pin = 0;
    if (pinsOf && isSyncRead(it)) {
      pin = pinsOf(it.line, readLines.filter((line) => line === it.line).length);
      readLines.push(it.line);
    }
    const at = list.push(translate(it, pinsOf ? it.line : 0, pin)) - 1;
    if (it.op === 'return') returns.push(at);
    if (it.op !== 'if') return;
    it.body.forEach(emit);
    const jump = list.push(translate(JUMP, 0, 0)) - 1;
    landHere(at);
    it.otherwise.forEach(emit);
    landHere(jump);
  };
  code.forEach(emit);
  returns.forEach(landHere);
  return list;
}
