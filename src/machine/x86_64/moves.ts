import { Unreadable } from '../limits.js';
import {
  bits,
  extend,
  join,
  literal,
  operate,
  plus,
  select,
  subtractionFlags,
  type Value,
  withNumber,
} from '../values/index.js';
import { CONDITION_CODES } from './conditions.js';
import { at, type Decoded, modify, named, type Operand, read, type Semantics, stream, write } from './operands.js';
import { SUFFIX_WIDTHS } from './registers.js';

export const [RAX, RDX] = [named('%rax'), named('%rdx')];

const move: Semantics = (decoded) => {
  const { cpu, width } = decoded;
  const [from, to] = [at(decoded, 0), at(decoded, 1)];
  // Code that is not position-independent keeps addresses in 32 bits.
  const isAddress = from.kind === 'immediate' && from.value.region && to.kind === 'register' && width === 32;
  write(cpu, to, read(cpu, from, isAddress ? 64 : width));
};

const extending =
  (from: number, to: number, signed: boolean): Semantics =>
  (decoded) =>
    write(decoded.cpu, at(decoded, 1), extend(read(decoded.cpu, at(decoded, 0), from), to, signed));

function pop({ cpu }: Decoded, to: Operand): void {
  const top = cpu.get('rsp', 64);
  cpu.set('rsp', plus(top, 8));
  write(cpu, to, cpu.load(top, 64, 'single'));
}

const exchange: Semantics = (decoded) => {
  const { cpu, width } = decoded;
  const [register, other] =
    at(decoded, 0).kind === 'memory' ? [at(decoded, 1), at(decoded, 0)] : [at(decoded, 0), at(decoded, 1)];
  const value = read(cpu, register, width);
  const locked: Decoded = { ...decoded, instruction: { ...decoded.instruction, prefix: 'lock' } };
  write(
    cpu,
    register,
    modify(locked, other, () => value),
  );
};

const compareExchange: Semantics = (decoded) => {
  const { cpu, width, instruction } = decoded;
  const [value, expected, place] = [read(cpu, at(decoded, 0), width), read(cpu, RAX, width), at(decoded, 1)];
  if (place.kind !== 'memory') throw new Unreadable();
  const old =
    instruction.prefix === 'lock'
      ? cpu.update({ address: place.address, width, form: 'locked', expected, next: () => value })
      : modify(decoded, place, (seen) => select(subtractionFlags(expected, seen).eq(), value, seen));
  const flags = subtractionFlags(expected, old);
  cpu.setFlags(flags);
  // Only a failure writes `eax`, and so clears the upper half.
  const upper = select(flags.eq(), bits(cpu.get('rax', 64), 32, 32), literal(0, 32));
  write(cpu, RAX, width === 32 ? join(upper, old) : old);
};

/** `stos` and `movs`, once or `rcx` times. The calling convention keeps the direction flag clear. */
const stringOperation =
  (copies: boolean): Semantics =>
  ({ cpu, width, instruction }) => {
    const repeats = instruction.prefix !== undefined;
    const count = repeats ? cpu.get('rcx', 64) : literal(1, 64);
    if (copies) cpu.copy(cpu.get('rdi', 64), cpu.get('rsi', 64), width, count);
    else cpu.fill(cpu.get('rdi', 64), read(cpu, RAX, width), count);
    for (const register of copies ? ['rdi', 'rsi'] : ['rdi'])
      cpu.set(register, operate('add', cpu.get(register, 64), withNumber('mul', count, width / 8)));
    if (repeats) cpu.set('rcx', literal(0, 64));
  };

const signOf = (value: Value) => withNumber('ashr', value, value.width - 1);

function* generated(): Generator<[string, Semantics]> {
  for (const [small, from] of Object.entries(SUFFIX_WIDTHS)) {
    for (const [large, to] of Object.entries(SUFFIX_WIDTHS).filter(([, width]) => width > from)) {
      yield [`movs${small}${large}`, extending(from, to, true)];
      yield [`movz${small}${large}`, extending(from, to, false)];
    }
  }
  for (const [name, from] of Object.entries({ cbtw: 8, cwtl: 16, cltq: 32 }))
    yield [name, ({ cpu }) => write(cpu, RAX, extend(read(cpu, RAX, from), 2 * from, true))];
  for (const [name, from] of Object.entries({ cwtd: 16, cltd: 32, cqto: 64 }))
    yield [name, ({ cpu }) => write(cpu, RDX, signOf(read(cpu, RAX, from)))];
  for (const [name, code] of CONDITION_CODES) {
    yield [`set${name}`, (decoded) => write(decoded.cpu, at(decoded, 0), extend(decoded.cpu.holds(code), 8))];
    yield [
      `cmov${name}`,
      (decoded) => {
        const value = read(decoded.cpu, at(decoded, 0), decoded.width);
        modify(decoded, at(decoded, 1), (old) => select(decoded.cpu.holds(code), value, old));
      },
    ];
  }
}

/** Instructions that move integers and do no arithmetic, by their names without a size suffix. */
export const MOVES: Readonly<Record<string, Semantics>> = {
  ...Object.fromEntries(generated()),
  mov: move,
  movabs: move,
  movnti: (decoded) => stream(decoded, decoded.width),
  xchg: exchange,
  cmpxchg: compareExchange,
  stos: stringOperation(false),
  movs: stringOperation(true),
  lea: (decoded) => {
    const from = at(decoded, 0);
    if (from.kind !== 'memory') throw new Unreadable();
    write(decoded.cpu, at(decoded, 1), bits(from.address, 0, decoded.width));
  },
  push: (decoded) => {
    const { cpu } = decoded;
    const value = read(cpu, at(decoded, 0), 64);
    cpu.set('rsp', plus(cpu.get('rsp', 64), -8));
    cpu.store(cpu.get('rsp', 64), value, 'single');
  },
  pop: (decoded) => pop(decoded, at(decoded, 0)),
  leave: (decoded) => {
    decoded.cpu.set('rsp', decoded.cpu.get('rbp', 64));
    pop(decoded, named('%rbp'));
  },
  mfence: ({ cpu }) => cpu.barrier('full'),
  sfence: ({ cpu }) => cpu.barrier('stores'),
};
