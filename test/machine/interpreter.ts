import { createHash } from 'node:crypto';
import { evaluateOp } from '../../src/program/index.js';

const scramble = (name) => BigInt(`0x${createHash('md5').update(name).digest('hex')}`);

/** Runs programs on one thread, over the initial data of their file. Objects lie far apart. */
export class Interpreter {
  bytes = new Map();
  addresses = new Map();
  /** Two of every three exclusive stores fail. */
  attempts = 0;

  constructor(data = new Map()) {
    for (const [name, { bytes, pointers }] of data) {
      for (const [index, byte] of bytes.entries())
        this.write('memory', this.address(name) + BigInt(index), 8, BigInt(byte));
      for (const { offset, symbol, addend } of pointers)
        this.write('memory', this.address(name) + BigInt(offset), 64, this.address(symbol) + addend);
    }
  }

  address(name) {
    if (!this.addresses.has(name)) this.addresses.set(name, BigInt(this.addresses.size + 1) << 36n);
    return this.addresses.get(name);
  }

  read(space, address, width) {
    let value = 0n;
    for (let byte = width / 8 - 1; byte >= 0; byte--)
      value = (value << 8n) | (this.bytes.get(`${space}${address + BigInt(byte)}`) ?? 0n);
    return value;
  }

  write(space, address, width, value) {
    for (let byte = 0n; byte < width / 8; byte++)
      this.bytes.set(`${space}${address + byte}`, (value >> (8n * byte)) & 255n);
  }

  run(program, args) {
    const variables = new Map(
      program.parameters.map(({ name, width }, index) => [name, BigInt.asUintN(width, args[index])]),
    );
    const widths = new Map();
    const named = ({ name, width }) => {
      if ((widths.get(name) ?? width) !== width) throw new Error(`${name} has two widths`);
      widths.set(name, width);
      return name;
    };
    const value = (expr) => {
      if (expr.op === 'const') return expr.value;
      if (expr.op === 'var') return variables.get(named(expr)) ?? 0n;
      if (expr.op === 'symbol') return this.address(expr.name);
      if (expr.arbitrary) return BigInt.asUintN(expr.width, scramble(expr.name));
      if (expr.op === 'opaque') throw new Error(`${expr.name} is not modelled`);
      return evaluateOp(expr.op, expr.width, expr.args.map(value), expr.args[0].width);
    };
    const assign = (target, expr) => {
      if (target.width !== expr.width) throw new Error(`${target.name} gets a value of another width`);
      return [named(target), value(expr)];
    };
    for (let [block, turns] = [program.blocks[0], 0]; turns < 100_000; turns++) {
      for (const statement of block.statements) {
        const { op, location, target, when, spurious } = statement;
        if (op === 'unknown' || op === 'call') throw new Error(statement.reason ?? `call to ${statement.callee}`);
        if (op === 'assign') variables.set(...assign(target, statement.value));
        if (op === 'require' && !value(statement.condition)) throw new Error(statement.reason);
        if (!location) continue;
        const address = value(location.address);
        if (op !== 'store') variables.set(named(target), this.read(location.space, address, location.width));
        const writes = op !== 'load' && (!when || value(when));
        const fails = writes && spurious && this.attempts++ % 3 < 2;
        if (writes && !fails) this.write(location.space, address, location.width, value(statement.value));
        if (spurious) variables.set(named(spurious), fails ? 1n : 0n);
      }
      const { end } = block;
      if (end.op === 'return') return end.value && value(end.value);
      if (end.op === 'unreachable' || end.op === 'trap') throw new Error(`the run ends in ${end.op}`);
      const edge = end.op === 'jump' ? end.edge : value(end.condition) ? end.taken : end.otherwise;
      for (const move of (edge.moves ?? []).map((move) => assign(move.target, move.value))) variables.set(...move);
      block = program.blocks[edge.to];
    }
    throw new Error('the run does not end');
  }
}
