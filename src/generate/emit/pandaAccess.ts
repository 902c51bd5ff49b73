// Panda code for reads and writes.
import type { StatementOf } from '../statements.js';
import { nameOf, type Place, parsePlace, parseValue, type Type, termsOf, type Value } from '../syntax.js';
import { wideConstant } from './constants.js';
import { fieldOf, IDENTITY } from './pandaFile.js';
import type { Frame } from './pandaFrame.js';

const SUFFIXES: Readonly<Record<Type, string>> = { i8: '', i16: '', i32: '', i64: '.64', ref: '.obj' };
const ARRAY_SUFFIXES: Readonly<Record<Type, string>> = { ...SUFFIXES, i8: '.8', i16: '.16' };
const INDEX_MASK = 3;

/** An index that comes from a parameter or from memory is masked, or nearly every run would throw. */
function loadIndex(frame: Frame, index: Value): void {
  const depth = frame.counters.length;
  const small = termsOf(index).every(
    (term) => typeof term === 'number' || (term === 'i' && depth > 0) || (term === 'j' && depth > 1),
  );
  frame.load(index);
  if (!small) frame.emit(`andi ${INDEX_MASK}`);
}

function indexRegister(frame: Frame, index: Value): string {
  const counter = frame.counters.at(-1);
  if (index.rest.length === 0 && index.first === 'i' && counter !== undefined) return counter;
  const scratch = frame.register('scratch');
  if (index.rest.length === 0 && typeof index.first === 'number') frame.emit(`movi ${scratch}, ${index.first}`);
  else {
    loadIndex(frame, index);
    frame.emit(`sta ${scratch}`);
  }
  return scratch;
}

function transfer(frame: Frame, verb: 'ld' | 'st', place: Place, index = ''): string {
  if (place.holder === 'array') {
    return `${verb}arr${ARRAY_SUFFIXES[place.type]} ${frame.register(nameOf(place))}${index && `, ${index}`}`;
  }
  if (place.holder === 'static') return `${verb}static${SUFFIXES[place.type]} ${fieldOf(place)}`;
  return `${verb}obj${SUFFIXES[place.type]} ${frame.register(place.holder)}, ${fieldOf(place)}`;
}

function markerFor(frame: Frame, place: Place): string[] {
  if (place.holder === 'fresh') return [];
  const isVolatile = place.holder !== 'array' && frame.file.volatileFields.has(fieldOf(place));
  return [isVolatile ? '# MODEL: sync' : '# MODEL: unsync'];
}

export function addToSum(frame: Frame, suffix = ''): void {
  const sum = frame.register(`sum${suffix}`);
  frame.emit(`add2v${suffix} ${sum}, ${sum}`);
}

export function emitRead(frame: Frame, { place: text, into }: StatementOf<'read'>): void {
  const place = parsePlace(text);
  const suffix = SUFFIXES[place.type];
  if (place.holder === 'array') loadIndex(frame, place.index);
  frame.emit(
    ...(into === 'nothing' && text.endsWith('.id') ? [] : markerFor(frame, place)),
    transfer(frame, 'ld', place),
  );
  if (into === 'nothing') return;
  if (into === 'held') {
    frame.emit(`sta${suffix} ${frame.register(`held${suffix}`)}`);
    return;
  }
  if (place.type === 'ref') {
    const scratch = frame.register('scratch');
    frame.emit(`sta.obj ${scratch}`, `ldobj ${scratch}, ${fieldOf(IDENTITY)}`);
  }
  if (into === 'sum') addToSum(frame, place.type === 'i64' ? suffix : '');
  else frame.emit(...(place.type === 'i64' ? ['i64toi32'] : []), `sta ${frame.register(into)}`);
}

function loadStored(frame: Frame, type: Type, value: string): void {
  if (value === 'held') frame.emit(`lda${SUFFIXES[type]} ${frame.register(`held${SUFFIXES[type]}`)}`);
  else if (value === 'fresh') frame.emit(`lda.obj ${frame.register('fresh')}`);
  // Never null: a later read through it would throw, and what follows could not be reached.
  else if (type === 'ref') frame.emit(`lda.obj ${frame.register(frame.nextConstant() % 2 === 0 ? 'a' : 'b')}`);
  else if (type === 'i64' && value === 'k') frame.emit(`ldai.64 ${wideConstant(frame.nextConstant())}`);
  else {
    frame.load(parseValue(value));
    if (type === 'i64') frame.emit('i32toi64');
  }
}

export function emitWrite(frame: Frame, { place: text, value }: StatementOf<'write'>): void {
  const place = parsePlace(text);
  const index = place.holder === 'array' ? indexRegister(frame, place.index) : undefined;
  loadStored(frame, place.type, value);
  frame.emit(...markerFor(frame, place), transfer(frame, 'st', place, index));
}
