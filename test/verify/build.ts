// A short way to write programs for the verifier's own tests.
import { binary, compare, constant, FLAT_SPACE, symbol, variable } from '../../src/program/index.js';

export const v = (name) => variable(name, 32);
export const value = (given) =>
  typeof given === 'number' ? constant(given, 32) : typeof given === 'string' ? v(given) : given;
export const op = (name, a, b) => binary(name, value(a), value(b));
export const is = (how, a, b) => compare(how, value(a), value(b));

const at = (name, width = 32, offset = 0) => ({
  space: FLAT_SPACE,
  address: binary('add', symbol(name), constant(offset, 64)),
  width,
});

export const set = (target, given) => ({ op: 'assign', target: v(target), value: value(given) });
export const load = (target, name, order = 'plain', width = 32) => ({
  op: 'load',
  target: variable(target, width),
  location: at(name, width),
  order,
  label: name,
});
export const store = (name, given, order = 'plain', offset = 0) => ({
  op: 'store',
  location: at(name, value(given).width, offset),
  value: value(given),
  order,
  label: name,
});
export const swap = (name, given, order, more = {}) => ({
  op: 'update',
  target: v('old'),
  location: at(name),
  value: value(given),
  order,
  label: name,
  ...more,
});
export const fence = (order) => ({ op: 'fence', order });
export const call = (callee, kind) => ({ op: 'call', callee, kind, args: [] });
export const acquire = call('lock', 'acquire');
export const release = call('unlock', 'release');
export const when = (condition, body, otherwise = []) => ({ condition, body, otherwise });
export const loop = (condition, body) => ({ condition, body, repeats: true });
export const upTo = (limit, body, step = 1) => loop(is('slt', 'i', limit), [...body, set('i', op('add', 'i', step))]);

/** A function of `n` and `k` that returns `r`. Its statements have lines 1, 2, 3 and so on. */
export function program(items, more = {}) {
  const blocks = [];
  const open = () => blocks.push({ label: `b${blocks.length}`, statements: [] }) - 1;
  const jump = (from, to) => Object.assign(blocks[from], { end: { op: 'jump', edge: { to } } });
  let line = 0;
  const emit = (list, start) =>
    list.reduce((current, item) => {
      if (item.op) {
        blocks[current].statements.push({ line: ++line, ...item });
        return current;
      }
      const [head, body, otherwise, after] = [open(), open(), open(), open()];
      jump(current, head);
      blocks[head].end = { op: 'branch', condition: item.condition, taken: { to: body }, otherwise: { to: otherwise } };
      jump(emit(item.body, body), item.repeats ? head : after);
      jump(emit(item.otherwise ?? [], otherwise), after);
      return after;
    }, start);
  blocks[emit(items, open())].end = { op: 'return', value: v('r') };
  return { name: 'f', parameters: ['n', 'k'].map((name) => ({ ...v(name), label: name })), blocks, ...more };
}
