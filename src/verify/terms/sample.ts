// One fixed, arbitrary value for each term. Terms with different samples are not equal, and that is cheap to see.
import { evaluateOp } from '../../program/index.js';
import type { Term } from './term.js';

const samples = new WeakMap<Term, bigint>();

const scrambled = (seed: bigint) => BigInt.asUintN(64, ((seed + 1n) * 0x9e3779b97f4a7c15f39cc0605cedc835n) >> 61n);

function compute({ id, op, width, value, args, factors }: Term): bigint {
  const values = args.map(sampleOf);
  switch (op) {
    case 'const':
      return value;
    case 'var':
    case 'symbol':
      return scrambled(BigInt(id));
    case 'opaque':
      return values.reduce((all, arg) => scrambled(all + arg), 0n);
    case 'read': {
      // Byte by byte, so that reads of different widths agree.
      const [version = 0n, object = 0n, address = 0n] = values;
      let bytes = 0n;
      for (let at = BigInt(width >> 3) - 1n; at >= 0n; at--)
        bytes = (bytes << 8n) | (scrambled(version + object + BigInt.asUintN(64, address + at)) & 0xffn);
      return bytes;
    }
    case 'sum':
      return values.reduce((total, arg, at) => total + arg * (factors[at] ?? 0n), value);
    case 'and':
    case 'or':
    case 'xor':
    case 'mul':
      return values.reduce((left, right) => evaluateOp(op, width, [left, right], width));
    default:
      return evaluateOp(op, width, values, args[0]?.width ?? width);
  }
}

export function sampleOf(term: Term): bigint {
  const known = samples.get(term);
  if (known !== undefined) return known;
  const sample = BigInt.asUintN(term.width, compute(term));
  samples.set(term, sample);
  return sample;
}
