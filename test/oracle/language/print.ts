import type { Code, Pair, Statement, Test, Value } from './syntax.js';

function printValue({ constant, terms }: Value): string {
  const parts = terms.map(({ register, times }) => (times === 1 ? register : `${times}*${register}`));
  return (constant !== 0 || parts.length === 0 ? [...parts, constant] : parts).join('+');
}

const printTest = (name: string, { equal, constant }: Test) => `${name}${equal ? '==' : '!='}${constant}`;

function printStatement(it: Statement, labelled: boolean): string {
  switch (it.op) {
    case 'load':
      return it.order === 'plain' ? `${it.target}=${it.location}` : `${it.target}=load(${it.location},${it.order})`;
    case 'store':
      return it.order === 'plain'
        ? `${it.location}=${printValue(it.value)}`
        : `store(${it.location},${printValue(it.value)},${it.order})`;
    case 'add':
    case 'xchg':
      return `${it.target}=${it.op}(${it.location},${printValue(it.value)},${it.order})`;
    case 'cas':
      return `${it.target}=cas(${it.location},${it.expected},${printValue(it.value)},${it.order})`;
    case 'await':
      return `await(${printTest(it.location, it.test)},${it.order})`;
    case 'fence':
      return `fence(${it.order})`;
    case 'lock':
    case 'unlock':
      return `${it.op}(${it.location})`;
    case 'trylock':
      return `${it.target}=trylock(${it.location})`;
    case 'set':
      return `${it.target}=${printValue(it.value)}`;
    case 'return':
      return `return ${printValue(it.value)}`;
    case 'if': {
      const otherwise = it.otherwise.length > 0 ? ` else {${print(it.otherwise, labelled)}}` : '';
      return `if(${printTest(it.register, it.test)}) {${print(it.body, labelled)}}${otherwise}`;
    }
  }
}

/** With `labelled`, each statement starts with its line, as in `2:x=1`. `parse` reads both forms. */
export const print = (code: Code, labelled = false): string =>
  code.map((each) => (labelled ? `${each.line}:` : '') + printStatement(each, labelled)).join('; ');

export const printPair = ({ source, target }: Pair, labelled = false) =>
  `${print(source, labelled)} => ${print(target, labelled)}`;
