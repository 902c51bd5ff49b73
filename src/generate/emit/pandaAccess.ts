// Panda code for reads and writes.
import { isNewObject, type StatementOf } from '../statements.js';
import { nameOf, type Place, parsePlace, parseValue, type Type, termsOf, type Value } from '../syntax.js';
import { wideConstant } from './constants.js';
import { IDENTITY, isStatic, sinkFor } from './pandaFile.js';
import type { Frame } from './pandaFrame.js';

const suffixOf = (type: Type) => (type === 'ref' || type === 'obj' ? '.obj' : type.endsWith('64') ? '.64' : '');
const isFloat = (type: Type) => type.startsWith('f');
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
  const suffix = suffixOf(place.type);
  if (place.holder === 'array') {
    const size = place.type === 'i8' || place.type === 'i16' ? `.${place.type.slice(1)}` : suffix;
    return `${verb}arr${size} ${frame.register(nameOf(place))}${index && `, ${index}`}`;
  }
  const field = frame.file.fieldOf(place);
  return isStatic(place)
    ? `${verb}static${suffix} ${field}`
    : `${verb}obj${suffix} ${frame.register(place.holder)}, ${field}`;
}

function markerFor(frame: Frame, place: Place): string[] {
  if (place.holder === 'fresh') return [];
  return [place.holder !== 'array' && frame.file.isVolatile(place) ? '# MODEL: sync' : '# MODEL: unsync'];
}

export function addToSum(frame: Frame, suffix = ''): void {
  const sum = frame.register(`sum${suffix}`);
  frame.emit(`add2v${suffix} ${sum}, ${sum}`);
}

const heldIn = (frame: Frame, type: Type) => frame.register(`held${isFloat(type) ? `.${type}` : suffixOf(type)}`);

export function emitRead(frame: Frame, { place: text, into }: StatementOf<'read'>): void {
  const place = parsePlace(text);
  const { type } = place;
  const [suffix, sink] = [suffixOf(type), sinkFor(type)];
  if (place.holder === 'array') loadIndex(frame, place.index);
  frame.emit(
    ...(into === 'nothing' && text.endsWith('.id') ? [] : markerFor(frame, place)),
    transfer(frame, 'ld', place),
  );
  if (into === 'nothing') return;
  if (into === 'held' || sink) {
    frame.emit(into === 'sum' && sink ? transfer(frame, 'st', sink) : `sta${suffix} ${heldIn(frame, type)}`);
    return;
  }
  if (type === 'ref') {
    const scratch = frame.register('scratch');
    frame.emit(`sta.obj ${scratch}`, `ldobj ${scratch}, ${frame.file.fieldOf(IDENTITY)}`);
  }
  if (into === 'sum') addToSum(frame, suffix === '.64' ? suffix : '');
  else frame.emit(...(suffix === '.64' ? ['i64toi32'] : []), `sta ${frame.register(into)}`);
}

/** `either` is the first new object or `a`, by a test that can become a select. */
export function objectIn(frame: Frame, name: string): string {
  if (name !== 'either' && name !== 'larger') return frame.register(name);
  const [scratch, chosen] = [frame.register('chosen'), frame.newLabel('chosen')];
  frame.emit(`mov.obj ${scratch}, ${frame.register('first')}`);
  frame.jumpIf(name === 'either' ? 'p != 0' : 'p > q', true, chosen);
  frame.emit(`mov.obj ${scratch}, a0`);
  frame.place(chosen);
  return scratch;
}

function loadStored(frame: Frame, type: Type, value: string): void {
  const suffix = suffixOf(type);
  if (value === 'held') frame.emit(`lda${suffix} ${heldIn(frame, type)}`);
  else if (value === 'fresh' || isNewObject(value)) frame.emit(`lda.obj ${objectIn(frame, value)}`);
  // Never null: a later read through it would throw, and what follows could not be reached.
  else if (suffix === '.obj') frame.emit(`lda.obj ${frame.register(frame.nextConstant() % 2 === 0 ? 'a' : 'b')}`);
  else if (isFloat(type)) frame.emit(`fldai${suffix} ${frame.nextConstant()}.5`);
  else if (type === 'u1') frame.emit(`ldai ${frame.nextConstant() % 2}`);
  else if (suffix === '.64' && value === 'k') frame.emit(`ldai.64 ${wideConstant(frame.nextConstant())}`);
  else {
    frame.load(parseValue(value));
    if (suffix === '.64') frame.emit('i32toi64');
  }
}

export function emitWrite(frame: Frame, { place: text, value }: StatementOf<'write'>): void {
  const place = parsePlace(text);
  const index = place.holder === 'array' ? indexRegister(frame, place.index) : undefined;
  loadStored(frame, place.type, value);
  frame.emit(...markerFor(frame, place), transfer(frame, 'st', place, index));
}
