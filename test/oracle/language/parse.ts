import { print } from './print.js';
import { type Code, flatten, LOCATIONS, type Order, type Pair, type Statement, type Value } from './syntax.js';

const isLocation = (name: string) => name.length === 1 && LOCATIONS.includes(name);

function parseValue(text: string): Value {
  let constant = 0;
  const terms = [];
  for (const part of text.split('+')) {
    const term = /^(?:(\d+)\*)?([a-z])$/.exec(part);
    if (term && !isLocation(term[2])) terms.push({ register: term[2], times: Number(term[1] ?? 1) });
    else if (/^\d+$/.test(part)) constant += Number(part);
    else throw new SyntaxError(`not a value: ${text}`);
  }
  return { constant, terms };
}

/** `a==1` or `f!=0`, after the name. */
const parseTest = (text: string) => ({ equal: text[1] === '=', constant: Number(text.slice(3)) });

function parseSimple(text: string, line: number): Statement {
  if (text.startsWith('return')) return { line, op: 'return', value: parseValue(text.slice('return'.length)) };
  const call = /^(?:(\w)=)?(\w+)\((.*)\)$/.exec(text);
  if (!call) {
    const [left, right = ''] = text.split('=');
    if (isLocation(left)) return { line, op: 'store', location: left, value: parseValue(right), order: 'plain' };
    if (isLocation(right)) return { line, op: 'load', target: left, location: right, order: 'plain' };
    return { line, op: 'set', target: left, value: parseValue(right) };
  }
  const [, target, op, list] = call;
  const args = list.split(',');
  const [location, order] = [args[0][0], args.at(-1) as Order];
  switch (op) {
    case 'load':
      return { line, op, target, location, order };
    case 'store':
      return { line, op, location, value: parseValue(args[1]), order };
    case 'add':
    case 'xchg':
      return { line, op, target, location, value: parseValue(args[1]), order };
    case 'cas':
      return { line, op, target, location, expected: Number(args[1]), value: parseValue(args[2]), order };
    case 'await':
      return { line, op, location, test: parseTest(args[0]), order };
    case 'fence':
      return { line, op, order };
    case 'lock':
    case 'unlock':
      return { line, op, location };
    case 'trylock':
      return { line, op, target, location };
    default:
      throw new SyntaxError(`not a statement: ${text}`);
  }
}

/** Reads what `print` writes. `lineOf` labels the statements that have no label; the default counts from 1. */
export function parse(text: string, lineOf?: (statement: string) => number): Code {
  const tokens = text.replaceAll(/\s/g, '').match(/[{}]|[^{};]+/g) ?? [];
  let count = 0;
  const block = (): Code => {
    const code: Statement[] = [];
    for (let token = tokens.shift(); token && token !== '}'; token = tokens.shift()) {
      if (token === '{') continue;
      const [, label, rest] = /^(?:(\d+):)?(.*)$/.exec(token) as RegExpExecArray;
      const line = label ? Number(label) : (lineOf?.(rest) ?? ++count);
      if (rest.startsWith('if(')) {
        const body = block();
        const otherwise = tokens[0] === 'else' && tokens.shift() ? block() : [];
        code.push({ line, op: 'if', register: rest[3], test: parseTest(rest.slice(3, -1)), body, otherwise });
      } else code.push(parseSimple(rest, line));
    }
    return code;
  };
  return block();
}

/** Reads `source => target`. A statement of the target gets the line of the same statement in the source. */
export function parsePair(text: string): Pair {
  const [left, right] = text.split('=>');
  const source = parse(left);
  const unmatched = flatten(source);
  let fresh = unmatched.length;
  const target = parse(right, (statement) => {
    const index = unmatched.findIndex((each) => print([each]).replaceAll(' ', '') === statement);
    return index < 0 ? ++fresh : unmatched.splice(index, 1)[0].line;
  });
  return { source, target };
}
