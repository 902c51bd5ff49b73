import fc from 'fast-check';
import { expect, it } from 'vitest';
import { constant, evaluateOp } from '../../../src/program/index.js';
import { BIT_FUNCTIONS, funnelShift, overflows, repack, saturating } from '../../../src/toolchains/c/index.js';

const run = (expr) =>
  expr.op === 'const' ? expr.value : evaluateOp(expr.op, expr.width, expr.args.map(run), expr.args[0].width);
const byte = fc.bigInt(0n, 255n);
const word = fc.bigInt(0n, 2n ** 32n - 1n);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 500 });
const EXACT = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b };

it('finds an overflow exactly when the true result does not fit, and saturates at the nearer end', () =>
  holds(fc.constantFrom('add', 'sub', 'mul'), byte, byte, fc.boolean(), fc.boolean(), (op, a, b, signed, hidden) => {
    const read = (value) => (signed ? BigInt.asIntN : BigInt.asUintN)(8, value);
    const exact = EXACT[op](read(a), read(b));
    const right = hidden ? { op: 'or', width: 8, args: [constant(b, 8), constant(0, 8)] } : constant(b, 8);
    expect(run(overflows(op, constant(a, 8), right, signed))).toBe(BigInt(read(exact) !== exact));
    const clamped = Math.max(signed ? -128 : 0, Math.min(signed ? 127 : 255, Number(exact)));
    if (op !== 'mul') expect(Number(read(run(saturating(op, constant(a, 8), right, signed))))).toBe(clamped);
  }));

it('counts, swaps and rotates bits as their digits show', () =>
  holds(word, fc.nat(70), (value, by) => {
    const [a, digits] = [constant(value, 32), value.toString(2).padStart(32, '0')];
    const counts = ['popcount', 'clz', 'ctz'].map((name) => Number(run(BIT_FUNCTIONS[name](a))));
    expect(counts).toEqual([
      digits.replaceAll('0', '').length,
      /^0*/.exec(digits)[0].length,
      /0*$/.exec(digits)[0].length,
    ]);
    expect(run(BIT_FUNCTIONS.bswap(a))).toBe(BigInt(`0b${digits.match(/.{8}/g).reverse().join('')}`));
    expect(run(funnelShift('left', a, a, constant(by, 32)))).toBe(
      BigInt(`0b${digits.slice(by % 32)}${digits.slice(0, by % 32)}`),
    );
  }));

it('keeps every bit when lanes are cut anew', () =>
  holds(word, word, (low, high) => {
    const cut = repack([constant(low, 32), constant(high, 32)], [8, 40, 16]);
    expect(run(cut[0])).toBe(low & 255n);
    expect(repack(cut, [32, 32]).map(run)).toEqual([low, high]);
  }));
