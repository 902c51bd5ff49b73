import { bits, extend, join, operate, relate, select } from './simplify.js';
import { term, type Value } from './value.js';

/** The same operation on other operands, simplified. */
function rebuild({ op, width, number, name }: Value, args: readonly Value[]): Value {
  const [a, b, c] = args;
  if (a && op === 'extract') return bits(a, Number(number), width);
  if (a && (op === 'zext' || op === 'sext' || op === 'trunc')) return extend(a, width, op === 'sext');
  if (a && b) {
    switch (op) {
      case 'concat':
        return join(a, b);
      case 'ite':
        return select(a, b, c ?? b);
      case 'eq':
      case 'ult':
      case 'slt':
        return relate(op, a, b);
      case 'add':
      case 'sub':
      case 'mul':
      case 'udiv':
      case 'sdiv':
      case 'urem':
      case 'srem':
      case 'and':
      case 'or':
      case 'xor':
      case 'shl':
      case 'lshr':
      case 'ashr':
        return operate(op, a, b);
    }
  }
  return term(op, width, args, number, name);
}

/** A function that rewrites terms from their leaves up. `replace` sees each part after its operands. */
export function rewriter(replace: (part: Value) => Value | undefined): (value: Value) => Value {
  const done = new Map<Value, Value>();
  const rewrite = (value: Value): Value => {
    const known = done.get(value);
    if (known) return known;
    const args = value.args.map(rewrite);
    const rebuilt = args.some((arg, index) => arg !== value.args[index]) ? rebuild(value, args) : value;
    const result = replace(rebuilt) ?? rebuilt;
    done.set(value, result);
    return result;
  };
  return rewrite;
}

/** The value with some of its atoms replaced, all at once. */
export function substitute(value: Value, atoms: ReadonlyMap<string, Value>, done = new Map<Value, Value>()): Value {
  if (value.op === 'atom') return atoms.get(value.name) ?? value;
  const known = done.get(value);
  if (known || atoms.size === 0) return known ?? value;
  const args = value.args.map((arg) => substitute(arg, atoms, done));
  const result = args.some((arg, index) => arg !== value.args[index]) ? rebuild(value, args) : value;
  done.set(value, result);
  return result;
}
