import { afterAll, expect, it } from 'vitest';
import { evaluateOp, findLoops, formatProgram, inlineCalls, normalise } from '../../src/program/index.js';
import { resolveModel } from '../../src/spec/index.js';
import { stopSolver, verify } from '../../src/verify/index.js';
import { call, load, op, program, set, store, upTo, v, value } from '../verify/build.js';

afterAll(stopSolver);

it('evaluates the corners of division and shifts as SMT-LIB does', () => {
  const at8 = (name, a, b) => evaluateOp(name, 8, [a, b], 8);
  expect([at8('udiv', 5n, 0n), at8('srem', 251n, 0n), at8('sdiv', 128n, 255n), at8('srem', 249n, 2n)]).toEqual([
    255n,
    251n,
    128n,
    255n,
  ]);
  expect([at8('shl', 1n, 8n), at8('ashr', 128n, 200n)]).toEqual([0n, 255n]);
});

it('normalises away names and lines, and nothing else', () => {
  const reading = (name, order, line) => program([{ ...load(name, 'x', order), line }, set('r', name)]);
  expect(normalise(reading('a', 'acquire', 4))).toBe(normalise(reading('b', 'acquire', 9)));
  expect(normalise(reading('a', 'acquire', 4))).not.toBe(normalise(reading('a', 'relaxed', 4)));
  expect(formatProgram(reading('a', 'acquire', 4))).toContain('a:32 = load acquire');
});

it('finds nested loops, the outer first', () => {
  const [outer, inner] = findLoops(program([upTo('n', [upTo('k', [])])])).values();
  expect([...inner].every((block) => outer.has(block)) && inner.size < outer.size).toBe(true);
});

it('inlines a callee with its own variables, and leaves recursion a call', async () => {
  const again = call('twice', 'both');
  const callee = { ...program([set('r', op('add', 'n', 'n')), store('x', 'r'), again]), name: 'twice' };
  const caller = program([{ ...again, args: [v('k'), value(0)], target: v('t') }, set('r', op('add', 't', 'n'))]);
  const expected = program([store('x', op('mul', 'k', 2)), again, set('r', op('add', op('mul', 'k', 2), 'n'))]);
  const outcome = await verify(
    inlineCalls(caller, () => callee),
    expected,
    { markers: [], constraints: [] },
    resolveModel('c11', 'c'),
  );
  expect(outcome.assurance.level).toBe('proved');
});
