import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  readAssembly,
  readData
} from "./chunk-JHVIQK6U.js";
import {
  FLAT_SPACE,
  UserError,
  arbitrary,
  binary,
  blockAt,
  collectBy,
  compare,
  concat,
  constant,
  describeError,
  edgesOf,
  evaluateOp,
  eventsOf,
  extract,
  findProgram,
  forEachVariable,
  inlineCalls,
  isScript,
  isUnderstood,
  ite,
  mapVariables,
  not,
  opaque,
  resize,
  reversePostorder,
  rewriteStatement,
  rewriteTerminator,
  runProcess,
  successors,
  symbol,
  targetsOf,
  variable,
  withTemporaryFolder,
  withoutForeignComments
} from "./chunk-M4IPZSVR.js";
import "./chunk-3T5XJMYZ.js";

// src/toolchains/c/limits.ts
var MAX_DUMP_SIZE = 64 * 1024 * 1024;
var MAX_LINE_LENGTH = 256 * 1024;
var MAX_NESTING = 64;
var MAX_BLOCKS = 2e4;
var MAX_STATEMENTS = 2e5;
var MAX_LANES = 256;
var MAX_CONSTANT_SIZE = 4096;
var MAX_WIDTH = 128;
var Unsupported = class extends Error {
};
function checkedWidth(bits) {
  if (Number.isInteger(bits) && bits >= 1 && bits <= MAX_WIDTH) return bits;
  throw new Unsupported(`a value of ${bits} bits`);
}
function required(value, what) {
  if (value === void 0) throw new Unsupported(what);
  return value;
}
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unsupported) return error;
    if (error instanceof RangeError) return new Unsupported(error.message);
    throw error;
  }
}
function ifUnderstood(read) {
  const result = attempt(read);
  return result instanceof Unsupported ? void 0 : result;
}
function lazy(make) {
  let made;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
function memoised(make) {
  const made = /* @__PURE__ */ new Map();
  return (key) => {
    const entry = made.get(key) ?? lazy(() => make(key));
    made.set(key, entry);
    return entry();
  };
}

// src/toolchains/c/arithmetic.ts
var range = (count) => Array.from({ length: count }, (_, index) => index);
var withConstant = (op, a, value) => binary(op, a, constant(value, a.width));
var equals = (a, value) => compare("eq", a, constant(value, a.width));
var isNegative = (a) => compare("slt", a, constant(0, a.width));
var negate = (a) => binary("sub", constant(0, a.width), a);
var absolute = (a) => ite(isNegative(a), negate(a), a);
var minimum = (a, b, signed) => ite(compare(signed ? "slt" : "ult", a, b), a, b);
var maximum = (a, b, signed) => ite(compare(signed ? "slt" : "ult", a, b), b, a);
var smallest = (width) => 1n << BigInt(width - 1);
function offsetBy(address, bytes) {
  return BigInt(bytes) === 0n ? address : withConstant("add", address, bytes);
}
function piecesOf(size) {
  const pieces = [];
  let offset = 0;
  for (const bytes of [8, 4, 2, 1])
    for (; offset + bytes <= size; offset += bytes) pieces.push({ offset, width: 8 * bytes });
  return pieces;
}
function elementAt(address, index, bytes) {
  if (index.op === "const") return offsetBy(address, index.value * BigInt(bytes));
  return binary("add", address, bytes === 1 ? index : withConstant("mul", index, bytes));
}
function overflows(op, a, b, signed) {
  const result = binary(op, a, b);
  if (op === "mul") {
    const wide = (value) => resize(value, checkedWidth(2 * a.width), signed);
    return compare("ne", binary("mul", wide(a), wide(b)), wide(result));
  }
  if (!signed) return op === "add" ? compare("ult", result, a) : compare("ult", a, b);
  if (b.op === "const") {
    const step2 = BigInt.asIntN(b.width, b.value) * (op === "add" ? 1n : -1n);
    const limit = smallest(a.width);
    return step2 < 0n ? compare("slt", a, constant(-limit - step2, a.width)) : compare("sgt", a, constant(limit - 1n - step2, a.width));
  }
  return binary("xor", compare(op === "add" ? "slt" : "sgt", result, a), isNegative(b));
}
function operate(builder, op, a, b, noWrap) {
  if (!builder.isReference) return binary(op, a, b);
  if (op === "add" || op === "sub" || op === "mul") {
    if (noWrap) builder.assume(not(overflows(op, a, b, true)));
  } else if (op === "shl" || op === "lshr" || op === "ashr") {
    if (b.op !== "const" || b.value >= a.width) builder.assume(compare("ult", b, constant(a.width, b.width)));
  } else if (op.endsWith("div") || op.endsWith("rem")) {
    builder.assume(not(equals(b, 0)));
    if (op.startsWith("s")) builder.assume(not(binary("and", equals(a, smallest(a.width)), equals(b, -1))));
  }
  return binary(op, a, b);
}
function truthValue(builder, byte) {
  builder.assume(compare("ult", byte, constant(2, byte.width)));
  return resize(byte, 1);
}
function saturating(op, a, b, signed) {
  const limit = signed ? ite(isNegative(a), constant(smallest(a.width), a.width), constant(smallest(a.width) - 1n, a.width)) : constant(op === "add" ? -1 : 0, a.width);
  return ite(overflows(op, a, b, signed), limit, binary(op, a, b));
}
function funnelShift(direction, high, low, count) {
  const size = high.width;
  const by = count.op === "const" ? constant(count.value % BigInt(size), size) : withConstant("urem", count, size);
  const rest = binary("sub", constant(size, size), by);
  const [up, down] = direction === "left" ? [by, rest] : [rest, by];
  return binary("or", binary("shl", high, up), binary("lshr", low, down));
}
var joinBits = (parts) => {
  checkedWidth(parts.reduce((sum2, part) => sum2 + part.width, 0));
  return parts.reduce((low, high) => concat(high, low));
};
var bitsOf = (a) => range(a.width).map((bit) => extract(a, bit, 1));
var firstSet = (bits) => bits.reduceRight(
  (rest, bit, index) => ite(bit, constant(index, bits.length), rest),
  constant(bits.length, bits.length)
);
var popcount = (a) => bitsOf(a).map((bit) => resize(bit, a.width)).reduce((sum2, bit) => binary("add", sum2, bit));
var BIT_FUNCTIONS = {
  popcount,
  parity: (a) => withConstant("and", popcount(a), 1),
  clz: (a) => firstSet(bitsOf(a).reverse()),
  ctz: (a) => firstSet(bitsOf(a)),
  ffs: (a) => ite(equals(a, 0), a, withConstant("add", firstSet(bitsOf(a)), 1)),
  bswap: (a) => joinBits(range(a.width / 8).map((byte) => extract(a, a.width - 8 - 8 * byte, 8))),
  bitreverse: (a) => joinBits(bitsOf(a).reverse())
};
function sliceLanes(lanes, low, width) {
  const parts = [];
  let start = 0;
  for (const lane of lanes) {
    const [from, to] = [Math.max(low, start), Math.min(low + width, start + lane.width)];
    if (from < to) parts.push(extract(lane, from - start, to - from));
    start += lane.width;
  }
  if (low + width > start || width > MAX_WIDTH) throw new Unsupported("bits outside their value");
  return joinBits(parts);
}
function repack(lanes, widths) {
  let end = 0;
  return widths.map((width) => {
    end += width;
    return sliceLanes(lanes, end - width, width);
  });
}
function insertBits(whole, part, low) {
  const mask = (1n << BigInt(part.width)) - 1n << BigInt(low);
  return binary("or", withConstant("and", whole, ~mask), withConstant("shl", resize(part, whole.width), low));
}
function pickLane(lanes, index) {
  const chosen = index.op === "const" ? lanes[Number(index.value)] : void 0;
  return chosen ?? lanes.reduce((rest, lane, position) => ite(equals(index, position), lane, rest));
}

// src/toolchains/c/builder.ts
var memory = (address, width, pointer = false) => ({
  space: "memory",
  address,
  width,
  ...pointer && { pointer }
});
function volatilePieces({ address, width }, order) {
  if (order !== "volatile" || width <= 64) return void 0;
  return piecesOf(width / 8).map((piece) => ({
    location: memory(offsetBy(address, piece.offset), piece.width),
    low: 8 * piece.offset
  }));
}
var Builder = class {
  /** `prefix` keeps new variables apart from those of earlier builders. Only a reference has assumptions. */
  constructor(prefix, isReference) {
    this.prefix = prefix;
    this.isReference = isReference;
  }
  prefix;
  isReference;
  /** Given to every step that is written. */
  origin = {};
  drafts = [];
  indices = /* @__PURE__ */ new Map();
  phis = /* @__PURE__ */ new Map();
  current = 0;
  temporaries = 0;
  size = 0;
  edge(key) {
    const to = this.indices.get(key) ?? this.addBlock(key);
    this.indices.set(key, to);
    return { to };
  }
  begin(key, label = key) {
    this.current = this.edge(key).to;
    this.draft.label = label;
  }
  emit(statement) {
    if (++this.size > MAX_STATEMENTS) throw new Unsupported(`more than ${MAX_STATEMENTS} statements`);
    this.draft.statements.push({ ...this.origin, ...statement });
  }
  end(terminator) {
    this.draft.end ??= { ...this.origin, ...terminator };
  }
  /** What is written after it cannot run. */
  trap() {
    this.end({ op: "trap" });
    this.current = this.addPart().to;
  }
  get ended() {
    return this.draft.end !== void 0;
  }
  /** Reads one instruction. One that is not understood leaves an `unknown` that quotes it. */
  instruction(origin, read) {
    this.origin = origin;
    const failure = attempt(read);
    if (failure instanceof Unsupported) this.unknown(failure.message);
  }
  unknown(what) {
    const quoted = this.origin.text ? ` in \`${this.origin.text.slice(0, 160)}\`` : "";
    this.emit({ op: "unknown", reason: `not understood: ${what}${quoted}` });
  }
  fresh(width) {
    return variable(`${this.prefix}${this.temporaries++}`, checkedWidth(width));
  }
  assign(target, value) {
    if (target.width !== value.width) throw new Unsupported(`${value.width} bits for a value of ${target.width}`);
    this.emit({ op: "assign", target, value });
  }
  /** Names a value, so that using it many times does not multiply it. */
  hold(value) {
    if (!("args" in value)) return value;
    const target = this.fresh(value.width);
    this.assign(target, value);
    return target;
  }
  /** The source is undefined unless the condition holds. */
  assume(condition2) {
    if (this.isReference) this.emit({ op: "assume", condition: condition2 });
  }
  load(location, order = "plain") {
    const target = this.fresh(location.width);
    const pieces = volatilePieces(location, order)?.map((piece) => ({
      ...piece,
      target: this.fresh(piece.location.width)
    }));
    for (const { location: location2, target: target2 } of pieces ?? []) this.emit({ op: "load", target: target2, location: location2, order, piece: true });
    if (pieces)
      this.assign(
        target,
        pieces.map((piece) => piece.target).reduce((low, high) => concat(high, low))
      );
    else this.emit({ op: "load", target, location, order });
    return target;
  }
  store(location, value, order = "plain", flags = {}) {
    if (location.width !== value.width) throw new Unsupported(`${value.width} bits stored in ${location.width}`);
    const pieces = volatilePieces(location, order);
    if (!pieces) this.emit({ op: "store", location, value, order, ...flags });
    for (const { location: location2, low } of pieces ?? [])
      this.emit({ op: "store", location: location2, value: extract(value, low, location2.width), order, piece: true });
  }
  /** Gives `target` its value on the edges from block `from` to the current one. */
  phi(from, target, value) {
    if (target.width !== value.width) throw new Unsupported(`${value.width} bits for a value of ${target.width}`);
    const key = `${this.edge(from).to}>${this.draft.source}`;
    const others = (this.phis.get(key) ?? []).filter((move) => move.target.name !== target.name);
    this.phis.set(key, [...others, { target, value }]);
  }
  /** Leaves by `taken` if the condition holds, and goes on writing where it does not. */
  leaveIf(condition2, taken) {
    const otherwise = this.addPart();
    this.end({ op: "branch", condition: condition2, taken, otherwise });
    this.current = otherwise.to;
  }
  when(condition2, body) {
    this.branchAround(condition2, body, void 0);
  }
  repeatWhile(condition2, body) {
    const head = this.addPart();
    this.end({ op: "jump", edge: head });
    this.current = head.to;
    this.branchAround(condition2, body, head);
  }
  finish(name, parameters) {
    return { name, parameters, blocks: this.drafts.map((draft) => this.finishBlock(draft)) };
  }
  branchAround(condition2, body, again) {
    const [taken, otherwise] = [this.addPart(), this.addPart()];
    this.end({ op: "branch", condition: condition2, taken, otherwise });
    this.current = taken.to;
    body();
    this.end({ op: "jump", edge: again ?? otherwise });
    this.current = otherwise.to;
  }
  finishBlock({ label, source, statements, end }) {
    if (!end) {
      const cutOff = { op: "unknown", reason: `block ${label} has no end that is understood` };
      return { label, statements: [...statements, cutOff], end: { op: "unreachable" } };
    }
    const complete = (edge) => {
      const moves = this.phis.get(`${source}>${edge.to}`);
      return moves ? { to: edge.to, moves } : edge;
    };
    if (end.op === "jump") return { label, statements, end: { ...end, edge: complete(end.edge) } };
    if (end.op !== "branch") return { label, statements, end };
    return { label, statements, end: { ...end, taken: complete(end.taken), otherwise: complete(end.otherwise) } };
  }
  get draft() {
    const draft = this.drafts[this.current];
    if (!draft) throw new Unsupported("an instruction outside a block");
    return draft;
  }
  addBlock(label, source = this.drafts.length) {
    if (this.drafts.length >= MAX_BLOCKS) throw new Unsupported(`more than ${MAX_BLOCKS} blocks`);
    return this.drafts.push({ label, source, statements: [] }) - 1;
  }
  addPart() {
    return { to: this.addBlock(this.draft.label, this.draft.source) };
  }
};
var unreadable = (name, parameters, reason) => ({
  name,
  parameters,
  blocks: [{ label: "entry", statements: [{ op: "unknown", reason }], end: { op: "unreachable" } }]
});

// src/toolchains/c/tokens.ts
var CLOSERS = { "(": ")", "[": "]", "{": "}", "<": ">" };
var Tokens = class {
  items;
  position = 0;
  depth = 0;
  /** `pattern` is a global expression that matches one token. */
  constructor(line, pattern) {
    if (line.length > MAX_LINE_LENGTH) throw new Unsupported(`a line of more than ${MAX_LINE_LENGTH} characters`);
    this.items = line.match(pattern) ?? [];
  }
  /** The empty string past the end. */
  peek(ahead = 0) {
    return this.items[this.position + ahead] ?? "";
  }
  next() {
    return required(this.items[this.position++], "the line ends early");
  }
  accept(token) {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }
  expect(...tokens) {
    for (const token of tokens) if (!this.accept(token)) throw new Unsupported(`unexpected '${this.peek()}'`);
  }
  /** The run of `words` that comes next. */
  acceptAll(words) {
    const found = [];
    while (words.has(this.peek())) found.push(this.next());
    return found;
  }
  count() {
    const token = this.next();
    if (!/^\d{1,15}$/.test(token)) throw new Unsupported(`unexpected '${token}'`);
    return Number(token);
  }
  /** Items separated by commas, up to and including `close`. */
  list(close, item) {
    const found = [];
    if (this.accept(close)) return found;
    do
      found.push(this.nested(item));
    while (this.accept(","));
    this.expect(close);
    return found;
  }
  /** Skips one token, or a whole bracket if one opens here. */
  skip() {
    const open = this.next();
    const close = Object.hasOwn(CLOSERS, open) ? CLOSERS[open] : void 0;
    for (let level = close ? 1 : 0; level > 0; ) {
      const token = this.next();
      level += Number(token === open) - Number(token === close);
    }
  }
  nested(read) {
    if (++this.depth > MAX_NESTING) throw new Unsupported(`nesting deeper than ${MAX_NESTING}`);
    const result = read();
    this.depth--;
    return result;
  }
};
var lookUp = (table, word) => Object.hasOwn(table, word) ? table[word] : void 0;

// src/toolchains/c/atomics.ts
var ORDERS = ["relaxed", "acquire", "acquire", "release", "acq_rel", "seq_cst"];
var ORDER_MASK = 0x7fffn;
var ATOMIC_OPERATIONS = {
  add: (old, operand) => binary("add", old, operand),
  sub: (old, operand) => binary("sub", old, operand),
  and: (old, operand) => binary("and", old, operand),
  or: (old, operand) => binary("or", old, operand),
  xor: (old, operand) => binary("xor", old, operand),
  nand: (old, operand) => not(binary("and", old, operand)),
  xchg: (_old, operand) => operand
};
function orderOf(value) {
  if (value?.op !== "const") throw new Unsupported("a memory order that is not a constant");
  return required(ORDERS[Number(value.value & ORDER_MASK)], `the memory order ${value.value}`);
}
function update(builder, address, operand, combine, order) {
  const target = builder.fresh(operand.width);
  builder.emit({
    op: "update",
    target,
    location: memory(address, operand.width),
    value: combine(target, operand),
    order
  });
  return target;
}
function compareExchange(builder, { address, expected, weak, ...rest }) {
  const target = builder.fresh(expected.width);
  const when = compare("eq", target, expected);
  const spurious = weak ? builder.fresh(1) : void 0;
  const location = memory(address, expected.width);
  builder.emit({ op: "update", target, location, when, ...rest, ...spurious && { spurious } });
  return [target, spurious ? binary("and", when, not(spurious)) : when];
}
var swap = ({ builder, address }, value, order) => update(builder, address, value, (_old, operand) => operand, order);
var legacyExchange = ({ builder, address, value }) => compareExchange(builder, { address, expected: value(1), value: value(2), order: "seq_cst", failureOrder: "acquire" });
function store({ builder, address }, value, order) {
  builder.store(memory(address, value.width), value, order);
}
function fence({ builder }, order, signal = false) {
  if (order !== "relaxed") builder.emit({ op: "fence", order, ...signal && { signal } });
}
var BUILTINS = {
  __atomic_load: ({ builder, address, width, args }) => builder.load(memory(address, width), orderOf(args[1])),
  __atomic_store: (site) => store(site, site.value(1), orderOf(site.args[2])),
  __atomic_exchange: (site) => swap(site, site.value(1), orderOf(site.args[2])),
  __atomic_compare_exchange({ builder, address, width, value, args }) {
    const [order, failureOrder] = [orderOf(args.at(-2)), orderOf(args.at(-1))];
    const cell = memory(required(args[1], "a missing argument"), width);
    const expected = builder.load(cell);
    const weak = args.length === 6 && args[3]?.op === "const" && args[3].value !== 0n;
    const [old, done] = compareExchange(builder, { address, expected, value: value(2), order, failureOrder, weak });
    builder.when(not(done), () => builder.store(cell, old));
    return done;
  },
  __sync_val_compare_and_swap: (site) => legacyExchange(site)[0],
  __sync_bool_compare_and_swap: (site) => legacyExchange(site)[1],
  __sync_lock_test_and_set: (site) => swap(site, site.value(1), "acquire"),
  __sync_lock_release: (site) => store(site, constant(0, site.width), "release")
};
var UNSIZED_BUILTINS = {
  __atomic_test_and_set: (site) => truthValue(site.builder, swap(site, constant(1, 8), orderOf(site.args[1]))),
  __atomic_clear: (site) => store(site, constant(0, 8), orderOf(site.args[1])),
  __atomic_thread_fence: (site) => fence(site, orderOf(site.args[0])),
  __atomic_signal_fence: (site) => fence(site, orderOf(site.args[0]), true),
  __sync_synchronize: (site) => fence(site, "seq_cst")
};
function arithmeticBuiltin(name) {
  const [, family, before, after] = /^__(atomic|sync)_(?:fetch_(?:and_)?([a-z]+)|([a-z]+)_(?:and_)?fetch)$/.exec(name) ?? [];
  const combine = lookUp(ATOMIC_OPERATIONS, before ?? after ?? "");
  if (!combine) return void 0;
  return ({ builder, address, value, args }) => {
    const old = update(builder, address, value(1), combine, family === "sync" ? "seq_cst" : orderOf(args[2]));
    return before ? old : combine(old, value(1));
  };
}
var isAtomicBuiltin = (name) => /^__(atomic|sync)_/.test(name);
function atomicBuiltin(builder, name, args) {
  const [, stem = "", size = "1"] = /^(\w+)_(1|2|4|8|16)$/.exec(name) ?? [];
  const builtin = lookUp(UNSIZED_BUILTINS, name) ?? lookUp(BUILTINS, stem) ?? arithmeticBuiltin(stem);
  const width = 8 * Number(size);
  const value = (position) => resize(required(args[position], "a missing argument"), width);
  return required(builtin, `the builtin ${name}`)({ builder, address: args[0] ?? constant(0, 64), width, value, args });
}

// src/toolchains/c/null.ts
function assumeNotNull(builder, pointer) {
  if (pointer.op !== "symbol") builder.assume(not(equals(pointer, 0)));
}
function assumeMovable(builder, address) {
  let [pointer, offset] = [address, 0n];
  while (pointer.op === "add" && pointer.args[0]) {
    const by = pointer.args[1];
    offset = offset !== void 0 && by?.op === "const" ? offset + by.value : void 0;
    pointer = pointer.args[0];
  }
  if (pointer.op !== "var" || offset === 0n) return;
  if (offset === void 0) builder.assume(binary("or", not(equals(pointer, 0)), equals(address, 0)));
  else assumeNotNull(builder, pointer);
}
function assumedPointer(condition2) {
  const [first2] = condition2.op === "or" || condition2.op === "xor" ? condition2.args : [];
  if (condition2.op === "or") return first2 && assumedPointer(first2);
  const [pointer, zero] = first2?.op === "eq" ? first2.args : [];
  return zero?.op === "const" && zero.value === 0n ? pointer : void 0;
}

// src/toolchains/c/addresses.ts
var PARAMETER_PREFIX = "parameter ";
var parameterBase = (position) => PARAMETER_PREFIX + position;
var parameterOf = (base) => base.startsWith(PARAMETER_PREFIX) ? Number(base.slice(PARAMETER_PREFIX.length)) : void 0;
var onlyBase = (fact) => fact?.bases.length === 1 && !fact.loose ? fact.bases[0] : void 0;
var isConstant = (fact) => fact?.bases.length === 0;
var isAddress = (fact) => fact !== void 0 && fact.bases.length > 0;
function mixed(facts, loose) {
  const bases = [...new Set(facts.flatMap((fact) => fact?.bases ?? []))].sort();
  return bases.length > 0 ? { bases, loose } : void 0;
}
var same = (a, b) => a === b || !!a && !!b && a.offset === b.offset && !a.loose === !b.loose && a.bases.join() === b.bases.join();
var join = (a, b) => same(a, b) ? a : mixed([a, b], !isAddress(a) || !isAddress(b) || !!a.loose || !!b.loose);
function moved(address, by, sign) {
  const exact = address.offset !== void 0 && isConstant(by);
  return { ...address, offset: exact ? BigInt.asIntN(64, address.offset + sign * by.offset) : void 0 };
}
function factOf(expr, state) {
  if (expr.op === "var") return state.get(expr.name);
  if (expr.op === "const") return { bases: [], offset: expr.value };
  if (expr.op === "symbol") return { bases: [expr.name], offset: 0n };
  const facts = expr.args.map((arg) => factOf(arg, state));
  const [a, b, c] = facts;
  if (expr.op === "opaque") return mixed(facts, true);
  if (facts.every(isConstant)) {
    const values = facts.map((fact) => fact.offset);
    return { bases: [], offset: evaluateOp(expr.op, expr.width, values, expr.args[0]?.width ?? 0) };
  }
  if (expr.op === "ite") return isConstant(a) ? a.offset ? b : c : join(b, c);
  if (expr.width === 1 || expr.op === "and" && isConstant(b) && b.offset < 4096n) return void 0;
  if (expr.op === "add" && isAddress(b) && !isAddress(a)) return moved(b, a, 1n);
  if ((expr.op === "add" || expr.op === "sub") && isAddress(a) && !isAddress(b))
    return moved(a, b, expr.op === "add" ? 1n : -1n);
  if (expr.op === "sub" && onlyBase(a) !== void 0 && onlyBase(a) === onlyBase(b)) return void 0;
  return mixed(facts, true);
}
function record(state, name, fact) {
  if (fact) state.set(name, fact);
  else state.delete(name);
}
function step(state, statement) {
  if (statement.op === "assign") record(state, statement.target.name, factOf(statement.value, state));
  else for (const { name } of targetsOf(statement)) state.delete(name);
}
function along(state, { moves = [] }) {
  const after = new Map(state);
  for (const { target, value } of moves) record(after, target.name, factOf(value, state));
  return after;
}
function merge(state, incoming) {
  let changed = false;
  for (const name of /* @__PURE__ */ new Set([...state.keys(), ...incoming.keys()])) {
    const [old, joined3] = [state.get(name), join(state.get(name), incoming.get(name))];
    if (same(old, joined3)) continue;
    record(state, name, joined3);
    changed = true;
  }
  return changed;
}
function crossingVariables(program) {
  const crossing = /* @__PURE__ */ new Set();
  for (const block of program.blocks) {
    const assigned = /* @__PURE__ */ new Set();
    const rewrite = {
      read: (expr) => mapVariables(expr, (found) => {
        if (!assigned.has(found.name)) crossing.add(found.name);
        return found;
      }),
      write: (target) => target
    };
    for (const statement of block.statements) {
      rewriteStatement(statement, rewrite);
      for (const { name } of targetsOf(statement)) assigned.add(name);
    }
    rewriteTerminator(block.end, rewrite);
  }
  return crossing;
}
function analyse(program) {
  const entry = /* @__PURE__ */ new Map();
  for (const [index, { name, pointer }] of program.parameters.entries())
    if (pointer) entry.set(name, { bases: [parameterBase(index)], offset: 0n });
  const crossing = crossingVariables(program);
  const states = /* @__PURE__ */ new Map([[0, entry]]);
  const order = reversePostorder(program);
  for (const pending = /* @__PURE__ */ new Set([0]); pending.size > 0; ) {
    for (const index of order) {
      if (!pending.delete(index)) continue;
      const block = blockAt(program, index);
      const state = new Map(states.get(index));
      for (const statement of block.statements) step(state, statement);
      for (const edge of edgesOf(block.end)) {
        const [known2, incoming] = [states.get(edge.to), along(state, edge)];
        for (const name of incoming.keys()) if (!crossing.has(name)) incoming.delete(name);
        if (!known2) states.set(edge.to, incoming);
        if (!known2 || merge(known2, incoming)) pending.add(edge.to);
      }
    }
  }
  return states;
}
function simplify(expr, state) {
  if (expr.op === "const" || expr.op === "symbol") return expr;
  const fact = factOf(expr, state);
  if (isConstant(fact)) return constant(fact.offset, expr.width);
  const base = onlyBase(fact);
  if (base !== void 0 && fact?.offset !== void 0 && parameterOf(base) === void 0)
    return offsetBy(symbol(base), fact.offset);
  return expr.op === "var" ? expr : { ...expr, args: expr.args.map((arg) => simplify(arg, state)) };
}
function isNeedless(statement, state) {
  const pointer = statement.op === "assume" ? assumedPointer(statement.condition) : void 0;
  const fact = pointer && factOf(pointer, state);
  return isAddress(fact) && !fact.loose && fact.bases.every((base) => parameterOf(base) === void 0);
}
function transform(program, pass) {
  const states = analyse(program);
  const builder = new Builder(`${pass.name}.`, pass.isReference);
  for (const [index, { label, statements, end }] of program.blocks.entries()) {
    const state = states.get(index);
    if (!state) continue;
    const known2 = (expr) => factOf(expr, state);
    const rewrite = {
      read: (expr) => simplify(expr, state),
      write: (target) => target,
      block: (to) => builder.edge(String(to)).to
    };
    builder.begin(String(index), label);
    for (const statement of statements) {
      if (isNeedless(statement, state)) continue;
      const { line, dumpLine, text } = statement;
      const simple = statement.op === "update" ? updateSimplified(statement, state) : rewriteStatement(statement, rewrite);
      builder.instruction({ line, dumpLine, text }, () => pass.statement(simple, builder, known2));
      step(state, statement);
    }
    builder.origin = { line: end.line };
    if (end.op === "return" && end.value) pass.returned?.(end.value, builder, known2);
    builder.end(rewriteTerminator(end, rewrite));
  }
  return { ...program, blocks: builder.finish(program.name, program.parameters).blocks };
}
function updateSimplified(update2, state) {
  const after = new Map(state);
  after.delete(update2.target.name);
  return {
    ...update2,
    location: { ...update2.location, address: simplify(update2.location.address, state) },
    value: simplify(update2.value, after),
    ...update2.when && { when: simplify(update2.when, after) }
  };
}

// src/toolchains/c/copies.ts
var MAX_UNROLLED_BYTES = 512;
var unitOf = (size) => size.op === "const" && size.value % 8n === 0n ? 8 : 1;
function forEachUnit(builder, size, body) {
  const offset = builder.fresh(64);
  builder.assign(offset, constant(0, 64));
  builder.repeatWhile(compare("ult", offset, size), () => {
    body(offset, 8 * unitOf(size));
    builder.assign(offset, withConstant("add", offset, unitOf(size)));
  });
}
var isShort = (size) => size.op === "const" && size.value <= MAX_UNROLLED_BYTES;
function copyBytes(builder, to, from, size, mayOverlap) {
  const isApart = binary(
    "and",
    compare("uge", binary("sub", to, from), size),
    compare("uge", binary("sub", from, to), size)
  );
  if (!mayOverlap) builder.assume(binary("or", compare("eq", to, from), isApart));
  if (isShort(size)) {
    const pieces = piecesOf(Number(size.value));
    const read = pieces.map(({ offset, width }) => ({
      offset,
      value: builder.load(memory(offsetBy(from, offset), width))
    }));
    for (const { offset, value } of read) builder.store(memory(offsetBy(to, offset), value.width), value);
    return;
  }
  forEachUnit(builder, size, (done, width) => {
    const fromEnd = withConstant("sub", binary("sub", size, done), width / 8);
    const offset = mayOverlap ? builder.hold(ite(compare("ult", from, to), fromEnd, done)) : done;
    builder.store(memory(binary("add", to, offset), width), builder.load(memory(binary("add", from, offset), width)));
  });
}
function fillBytes(builder, to, byte, size) {
  const fill = (address, width) => builder.store(memory(address, width), joinBits(range(width / 8).map(() => resize(byte, 8))));
  if (isShort(size)) for (const { offset, width } of piecesOf(Number(size.value))) fill(offsetBy(to, offset), width);
  else forEachUnit(builder, size, (offset, width) => fill(binary("add", to, offset), width));
}

// src/toolchains/c/types.ts
var VOID = { kind: "void", bits: 0 };
var integer = (precision, signed) => ({
  kind: "int",
  bits: Math.max(8, 2 ** Math.ceil(Math.log2(precision))),
  precision,
  signed
});
var pointerTo = (to) => ({ kind: "pointer", bits: 64, to: () => to });
var arrayOf = (element2, count, kind = "array") => ({
  kind,
  bits: element2.bits * count,
  element: element2,
  count
});
var CHARACTER = integer(8, false);
var isCharacter = (type) => type.kind === "int" && type.precision === 8 && !type.atomic;
var pointedTo = (type) => type?.kind === "pointer" ? ifUnderstood(type.to) : void 0;
var withLvalue = (location, lvalue) => lvalue ? { ...location, lvalue } : location;
var lvalueOf = (location) => location.lvalue;
var withoutLvalue = ({ lvalue: _lvalue, ...location }) => location;
var isSigned = (type) => type.kind === "int" && type.signed;
var roundUp = (bits, unit) => Math.ceil(bits / unit) * unit;
function typeReader(zeroWidthFields) {
  const known2 = /* @__PURE__ */ new Map();
  function adjacent(previous, next, depth) {
    if (previous?.fieldBits === void 0 || next?.fieldBits === void 0) return false;
    const end = previous.offset + previous.fieldBits;
    const wouldFit = end + next.fieldBits <= roundUp(end + 1, read(next.type(), depth).bits);
    return next.offset === end || next.offset > end && !(zeroWidthFields && wouldFit && next.offset % 8 === 0);
  }
  function membersOf(record2, depth) {
    const nodes = record2.children().filter((child) => child.tag === "member");
    return nodes.flatMap((node, index) => {
      const type = read(node.type(), depth);
      if (node.name === void 0)
        return type.kind === "record" ? type.members.map((m) => shift(m, node.offset, type)) : [];
      if (node.fieldBits === void 0) return [{ name: node.name, offset: node.offset, type }];
      let [first2, last] = [index, index];
      while (adjacent(nodes[first2 - 1], nodes[first2], depth)) first2--;
      while (adjacent(nodes[last], nodes[last + 1], depth)) last++;
      const start = Math.floor((nodes[first2]?.offset ?? 0) / 8) * 8;
      const following = record2.tag === "union_type" ? void 0 : nodes[last + 1];
      const end = roundUp(following?.offset ?? record2.bits ?? 0, 8);
      return [{ name: node.name, offset: node.offset, type, field: { bits: node.fieldBits, start, end } }];
    });
  }
  function convert2(node, depth) {
    const inner = () => read(node.type(), depth);
    const bits = node.bits ?? 0;
    const record2 = () => ({ kind: "record", bits, name: node.name ?? "", members: membersOf(node, depth) });
    const readers = {
      base_type: () => baseType(node),
      enumeration_type: () => node.type() ? inner() : integer(bits, node.encoding === "signed"),
      pointer_type: () => ({ kind: "pointer", bits: 64, to: lazy(() => read(node.type(), 0)) }),
      structure_type: record2,
      union_type: record2,
      array_type: () => node.children().reduceRight((type, size) => arrayOf(type, size.count ?? 0, node.isVector ? "vector" : "array"), inner()),
      restrict_type: () => {
        const type = inner();
        return type.kind === "pointer" ? { ...type, restrict: true } : type;
      },
      atomic_type: () => ({ ...inner(), atomic: true }),
      volatile_type: () => ({ ...inner(), volatile: true }),
      subroutine_type: () => VOID
    };
    return (lookUp(readers, node.tag) ?? inner)();
  }
  function read(node, depth) {
    if (!node) return VOID;
    if (depth > MAX_NESTING) throw new Unsupported(`a type nested deeper than ${MAX_NESTING}`);
    const type = known2.get(node) ?? convert2(node, depth + 1);
    known2.set(node, type);
    return type;
  }
  return (node) => read(node, 0);
}
function baseType({ bits = 0, encoding, name = "" }) {
  if (encoding === "float") return { kind: "float", bits };
  if (encoding === "other") return { kind: "void", bits };
  return { kind: "int", bits, precision: encoding === "boolean" ? 1 : bits, signed: encoding === "signed", name };
}
function shift({ name, offset, type, field }, by, within) {
  const moved2 = field && { field: { bits: field.bits, start: field.start + by, end: field.end + by } };
  return { name, offset: offset + by, type: within.volatile ? { ...type, volatile: true } : type, ...moved2 };
}
var hasZeroWidthField = (source) => /(?:int|char|short|long|signed|[bB]ool|_t|\bu\d\d?)\s{0,8}:\s{0,8}0\b/.test(source);
function memberOf(type, name) {
  const found = type.kind === "record" ? type.members.filter((member2) => member2.name === name) : [];
  const shapes = new Set(found.map(({ offset, type: type2, field }) => JSON.stringify([offset, type2.kind, type2.bits, field])));
  return required(shapes.size === 1 ? found[0] : void 0, `the member ${name}, whose place is not known`);
}
function typeKey(type, depth = 0) {
  const inner = (within) => within && depth < 8 ? typeKey(within, depth + 1) : "";
  if (type.atomic) return `atomic ${inner({ ...type, atomic: false })}`;
  switch (type.kind) {
    case "pointer":
      return `${inner(pointedTo(type))} *`;
    case "array":
    case "vector":
      return `${inner(type.element)}[${type.count}]`;
    case "record":
      return `struct ${type.name || type.members.map((member2) => member2.name).join(",")}`;
    case "int":
      return type.name?.includes("long long") ? "long long" : `int${type.precision}`;
    default:
      return `${type.kind}${type.bits || ""}`;
  }
}
function pointerParameter(label, type, nonnull) {
  const alone = type?.kind !== "pointer" || type.restrict;
  return { type: alone ? `restrict ${label}` : typeKey(type.to()), nullable: !nonnull };
}
var pathTo = (type, offset, bits) => descend(type, offset, bits).path;
function descend(type, offset, bits) {
  const into = (step2, part, within) => {
    const { path, size } = descend(part, within, bits);
    return { path: step2 + path, size };
  };
  if (type.kind === "array" && type.element.bits >= bits)
    return into(`[${Math.floor(offset / type.element.bits)}]`, type.element, offset % type.element.bits);
  const found = (type.kind === "record" ? type.members : []).flatMap(({ name, offset: start, type: part, field }) => {
    if (field) return field.start <= offset && offset < field.end ? [{ path: `.${name}`, size: bits }] : [];
    return start <= offset && offset + bits <= start + part.bits ? [into(`.${name}`, part, offset - start)] : [];
  });
  return found.sort((a, b) => a.size - b.size)[0] ?? { path: "", size: type.bits };
}

// src/toolchains/c/calls.ts
var MAX_ARGUMENTS = 6;
var LOCKS = [
  [/^(pthread_(mutex|spin|rwlock)|mtx)_unlock$/, "release"],
  [/^(pthread_(mutex|spin|rwlock)|mtx)_(try|timed|clock)?(rd|wr)?lock$/, "acquire"]
];
var REWRITTEN = /^(v?(f|s|sn)?printf|v?[fs]?scanf|f?put(s|c|char)|fwrite|(m|c|re)alloc|aligned_alloc|posix_memalign|free|alloca|st[rp]n?(cpy|cat|dup|len|cmp|casecmp)|str(r?chr|str|c?spn|pbrk|tol|toll|toul|toull|tod)|ato(i|l|ll|f)|mem(cmp|r?chr|pcpy|ccpy)|b(cmp|copy|zero)|_?(sig)?(set|long)jmp|vfork|__\w+_chk)$/;
var KNOWN_TO_COMPILERS = /^((l{0,2}|imax)abs|f[fl]sl{0,2}|isw?(alnum|alpha|ascii|blank|cntrl|x?digit|graph|lower|print|punct|space|upper)|tow?(ascii|lower|upper)|(str|wcs|w?mem)[a-z]+|r?index|(hton|ntoh)[ls])$/;
var copy = (mayOverlap) => (builder, argument2) => {
  for (const position of [0, 1]) assumeNotNull(builder, argument2(position));
  copyBytes(builder, argument2(0), argument2(1), resize(argument2(2), 64), mayOverlap);
  return argument2(0);
};
var magnitude = (_builder, argument2) => absolute(argument2(0));
var firstArgument = (_builder, argument2) => argument2(0);
var nothing = () => void 0;
var streamingStore = (width) => (builder, argument2) => void builder.store(memory(argument2(0), width), resize(argument2(1), width), "plain", { streaming: true });
var BUILTINS2 = {
  memcpy: copy(false),
  memmove: copy(true),
  memset(builder, argument2) {
    assumeNotNull(builder, argument2(0));
    fillBytes(builder, argument2(0), argument2(1), resize(argument2(2), 64));
    return argument2(0);
  },
  __popcountdi2: (_builder, argument2) => BIT_FUNCTIONS.popcount(argument2(0))
};
var PREFIXED_BUILTINS = {
  expect: firstArgument,
  expect_with_probability: firstArgument,
  assume_aligned: firstArgument,
  abs: magnitude,
  labs: magnitude,
  llabs: magnitude,
  prefetch: nothing,
  ia32_pause: nothing,
  unreachable: nothing,
  trap: (builder) => void builder.trap(),
  ia32_movnti: streamingStore(32),
  ia32_movnti64: streamingStore(64)
};
function bitBuiltin(name) {
  const stem = /^(popcount|parity|clz|ctz|ffs|bswap)(?:l|ll|16|32|64)?$/.exec(name)?.[1] ?? "";
  const apply = lookUp(BIT_FUNCTIONS, stem);
  if (!apply) return void 0;
  return (builder, argument2) => {
    if (stem === "clz" || stem === "ctz") builder.assume(not(equals(argument2(0), 0)));
    return apply(argument2(0));
  };
}
var PURE_INPUT = {
  ...variable("pure input", 64),
  label: "(what pure calls read)",
  pointer: { type: "pure input", nullable: false }
};
var hasPureInput = ({ parameters }) => parameters.some(({ name }) => name === PURE_INPUT.name);
var withPureInput = (program) => hasPureInput(program) ? program : { ...program, parameters: [...program.parameters, PURE_INPUT] };
function resultOf(call2, callee, declared, builder) {
  const args = declared.argumentWidths.map(
    (width, position) => resize(required(call2.args[position], `too few arguments for ${callee}`), width)
  );
  if (declared.effect === "reads") {
    const [target, location] = [
      builder.fresh(8),
      withLvalue(memory(variable(PURE_INPUT.name, 64), 8), { type: CHARACTER, offset: 0 })
    ];
    builder.emit({ op: "load", target, location, order: "plain", label: `what ${callee} reads` });
    args.push(target);
  }
  const isKnown = callee !== call2.callee || KNOWN_TO_COMPILERS.test(callee);
  return (isKnown ? opaque : arbitrary)(callee, declared.resultWidth ?? 64, args);
}
var withoutPrefix = (callee) => callee.replace(/^__builtin_/, "");
function lowerCall(call2, builder, reference, isMachine) {
  const callee = withoutPrefix(call2.callee);
  const argument2 = (position) => required(call2.args[position], `too few arguments for ${callee}`);
  if (isAtomicBuiltin(callee) && !isMachine) return atomicBuiltin(builder, callee, call2.args);
  const prefixed = callee === call2.callee ? void 0 : lookUp(PREFIXED_BUILTINS, callee) ?? bitBuiltin(callee);
  const builtin = prefixed ?? lookUp(BUILTINS2, callee);
  if (builtin) return builtin(builder, argument2);
  const defined = reference.functions.get(callee);
  if (defined && !defined.weak) throw new Unsupported(`the call to ${callee}, which is recursive or has no body here`);
  if (REWRITTEN.test(callee)) throw new Unsupported(`the call to ${callee}, which compilers rewrite`);
  const declared = reference.calleeOf(callee);
  if (!declared || isAtomicBuiltin(callee))
    throw new Unsupported(`the call to ${callee}, which the source does not make`);
  if (declared.argumentWidths.length > MAX_ARGUMENTS) throw new Unsupported(`more than ${MAX_ARGUMENTS} arguments`);
  if (declared.effect !== "any") return resultOf(call2, callee, declared, builder);
  const kind = LOCKS.find(([pattern]) => pattern.test(callee))?.[1] ?? "both";
  if (kind !== "both" && call2.args[0]) assumeNotNull(builder, call2.args[0]);
  const target = call2.target && builder.fresh(call2.target.width);
  builder.emit({ ...call2, callee, kind, label: callee, ...target && { target } });
  return target;
}
function lowerCalls(program, reference, isReference) {
  const calls = eventsOf(program).filter((event) => event.op === "call");
  if (calls.length === 0) return program;
  const reads = calls.some(({ callee }) => reference.calleeOf(withoutPrefix(callee))?.effect === "reads");
  return transform(reads ? withPureInput(program) : program, {
    name: "call",
    isReference,
    statement(statement, builder) {
      if (statement.op !== "call") return builder.emit(statement);
      const result = lowerCall(statement, builder, reference, program.machine !== void 0);
      if (statement.target) builder.assign(statement.target, resize(result ?? constant(0, 1), statement.target.width));
    }
  });
}

// src/toolchains/c/dump.ts
var TEST_FILE = "fenceline-test.c";
var LOCAL_PREFIX = "local ";
var localSymbol = (owner, name) => `${LOCAL_PREFIX}${owner} ${name}`;
var isLocalSymbol = (name) => name.startsWith(LOCAL_PREFIX);

// src/toolchains/c/failure.ts
import { basename } from "node:path";
var CompileFailure = class extends Error {
  constructor(compilation) {
    super(compilation.message);
    this.compilation = compilation;
  }
  compilation;
};
var CRASH_LINES = [
  /internal compiler error/,
  /Assertion .* failed|UNREACHABLE executed/,
  /error in backend|^LLVM ERROR/,
  /Sanitizer: |: runtime error: /,
  /signal terminated program|failed due to signal|command failed with exit code|unable to execute command/,
  /^PLEASE submit a bug report/
];
var DIAGNOSTIC = /^(.{1,4096}?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)/;
var MAX_MESSAGE_LENGTH = 500;
function passIn(log) {
  const named = [...log.matchAll(/^during \w+ pass: (\S+)|^\d+\.\s+Running pass ['"]([^'"<(\n]+)/gm)].at(-1);
  return named?.[1] ?? named?.[2]?.trim();
}
function failureOf(result, log, test, timeoutMs) {
  if (result.timedOut)
    return { status: "crashed", hung: true, log, message: `the compiler did not finish within ${timeoutMs / 1e3} s` };
  const lines = log.split("\n").map((line) => line.slice(0, 8192));
  const shown = (line) => line.replaceAll(TEST_FILE, basename(test.path)).slice(0, MAX_MESSAGE_LENGTH);
  const diagnostic = lines.map((line) => DIAGNOSTIC.exec(line)).find((match) => match !== null);
  const others = lines.filter((line) => !DIAGNOSTIC.test(line) && !/:\d+: (warning|note): /.test(line));
  const crash = CRASH_LINES.flatMap((pattern) => others.filter((line) => pattern.test(line)))[0];
  if (diagnostic && !crash) {
    const [, file = "", line, message = ""] = diagnostic;
    return {
      status: "rejected",
      log,
      message: shown(message),
      file: file === TEST_FILE ? test.path : file,
      line: Number(line)
    };
  }
  const complaint = lines.find((line) => /\berror: /.test(line));
  if (complaint && !crash && result.code === 1) return { status: "rejected", log, message: shown(complaint) };
  const ending = result.signal ? `was killed by ${result.signal}` : `exited with code ${result.code}`;
  return {
    status: "crashed",
    hung: false,
    log,
    pass: passIn(log),
    message: crash ? shown(crash) : `the compiler ${ending}`
  };
}

// src/toolchains/c/locals.ts
var MAX_ROUNDS = 6;
function forEachRead(program, visit) {
  let within;
  const rewrite = {
    read: (expr) => {
      visit(expr, within);
      return expr;
    },
    write: (target) => target
  };
  for (const block of program.blocks) {
    for (within of block.statements) rewriteStatement(within, rewrite);
    within = void 0;
    rewriteTerminator(block.end, rewrite);
  }
}
function forEachSymbol(expr, visit) {
  if (expr.op === "symbol") visit(expr.name);
  else if ("args" in expr) for (const arg of expr.args) forEachSymbol(arg, visit);
}
function withoutUnusedValues(program) {
  const sources = /* @__PURE__ */ new Map();
  const used = /* @__PURE__ */ new Set();
  const use = (expr) => forEachVariable(expr, ({ name }) => used.add(name));
  const define = ({ target, value }) => {
    const values = sources.get(target.name) ?? [];
    values.push(value);
    sources.set(target.name, values);
  };
  forEachRead(program, (expr, within) => {
    if (within?.op === "assign") define(within);
    else if (within) use(expr);
  });
  for (const { end } of program.blocks) {
    if (end.op === "branch") use(end.condition);
    if (end.op === "return" && end.value) use(end.value);
    for (const edge of edgesOf(end)) edge.moves?.forEach(define);
  }
  for (const name of used) sources.get(name)?.forEach(use);
  const blocks = program.blocks.map(({ label, statements, end }) => {
    const [first2, second] = edgesOf(end).map(({ to, moves = [] }) => ({
      to,
      moves: moves.filter((move) => used.has(move.target.name))
    }));
    const edges = end.op === "jump" ? first2 && { edge: first2 } : first2 && second && { taken: first2, otherwise: second };
    return {
      label,
      statements: statements.filter((statement) => statement.op !== "assign" || used.has(statement.target.name)),
      end: { ...end, ...edges }
    };
  });
  return { ...program, blocks };
}
function fixedPlace(address) {
  const [base, offset] = address.op === "add" ? address.args : [address, constant(0, 64)];
  if (base?.op !== "symbol" || !isLocalSymbol(base.name) || offset?.op !== "const") return void 0;
  return { name: base.name, offset: Number(BigInt.asIntN(64, offset.value)) };
}
function findCuts(program) {
  const cuts = /* @__PURE__ */ new Map();
  const escaping = /* @__PURE__ */ new Set();
  forEachRead(program, (expr, within) => {
    const location = within && "location" in within && within.location.address === expr ? within.location : void 0;
    const place = location && fixedPlace(expr);
    const isVolatile = within && "order" in within && within.order === "volatile";
    if (!location || !place || isVolatile) return forEachSymbol(expr, (name) => escaping.add(name));
    cuts.set(
      place.name,
      (cuts.get(place.name) ?? /* @__PURE__ */ new Set()).add(place.offset).add(place.offset + location.width / 8)
    );
  });
  const free = [...cuts].filter(([name]) => !escaping.has(name));
  return new Map(free.map(([name, offsets]) => [name, [...offsets].sort((a, b) => a - b)]));
}
var slicesOf = (name, cuts, from, to) => cuts.flatMap((start, index) => {
  const end = cuts[index + 1] ?? Number.POSITIVE_INFINITY;
  return start >= from && end <= to ? [variable(`${name}+${start}`, 8 * (end - start))] : [];
});
function accessSlices(access, slices, builder) {
  if (access.op !== "store") builder.assign(access.target, joinBits(slices));
  if (access.op === "load") return;
  if (access.op === "update" && access.spurious) builder.assign(access.spurious, constant(0, 1));
  const value = access.op === "update" && access.when ? ite(access.when, access.value, access.target) : access.value;
  const widths = slices.map((slice) => slice.width);
  const parts = repack([slices.length > 1 ? builder.hold(value) : value], widths);
  for (const [index, slice] of slices.entries()) builder.assign(slice, parts[index] ?? slice);
}
function promote(program, cuts, round, isReference) {
  const made = /* @__PURE__ */ new Map();
  const promoted = transform(program, {
    name: `promote${round}`,
    isReference,
    statement(statement, builder) {
      const place = "location" in statement ? fixedPlace(statement.location.address) : void 0;
      const offsets = place && cuts.get(place.name);
      if (!place || !offsets || !("location" in statement)) return builder.emit(statement);
      const slices = slicesOf(place.name, offsets, place.offset, place.offset + statement.location.width / 8);
      for (const slice of slices) made.set(slice.name, slice);
      accessSlices(statement, slices, builder);
    }
  });
  const [entry, ...rest] = promoted.blocks;
  if (!isReference || !entry) return promoted;
  const initial = [...made.values()].map(
    (target) => ({ op: "assign", target, value: indeterminate(target.width) })
  );
  return { ...promoted, blocks: [{ ...entry, statements: [...initial, ...entry.statements] }, ...rest] };
}
var indeterminate = (width) => opaque("an uninitialised value", width, []);
function refuseEscape(value, factOf2) {
  if (factOf2(value)?.bases.some(isLocalSymbol)) throw new Unsupported("the address of a local variable escapes");
}
function arbitraryArguments(value) {
  if (value.op === "opaque" && value.arbitrary) return value.args;
  return "args" in value ? value.args.flatMap(arbitraryArguments) : [];
}
function privatise(program, isReference) {
  return transform(program, {
    name: "private",
    isReference,
    statement(statement, builder, factOf2) {
      if (statement.op === "call") for (const arg of statement.args) refuseEscape(arg, factOf2);
      if (statement.op === "assign") for (const arg of arbitraryArguments(statement.value)) refuseEscape(arg, factOf2);
      if (!("location" in statement)) return builder.emit(statement);
      if (statement.op !== "load") refuseEscape(statement.value, factOf2);
      const { address, width, pointer } = statement.location;
      const fact = factOf2(address);
      if (!fact?.bases.some(isLocalSymbol)) return builder.emit(statement);
      if (fact.loose || !fact.bases.every(isLocalSymbol))
        throw new Unsupported("a pointer that may lead to a local variable or to shared memory");
      const location = { space: "locals", address, width, sharing: "private", ...pointer && { pointer } };
      builder.emit({ ...statement, location, label: "a local variable" });
    },
    returned: (value, builder, factOf2) => builder.instruction(builder.origin, () => refuseEscape(value, factOf2))
  });
}
function mentionsLocal(expr) {
  return expr.op === "symbol" ? isLocalSymbol(expr.name) : "args" in expr && expr.args.some(mentionsLocal);
}
function keepUnlessAboutLocal(statement, builder) {
  if (statement.op !== "assume" || !mentionsLocal(statement.condition)) builder.emit(statement);
}
function resolveLocals(source, isReference) {
  let program = source;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let remain = false;
    forEachRead(program, (expr) => {
      remain ||= mentionsLocal(expr);
    });
    if (!remain) return program;
    program = withoutUnusedValues(transform(program, { name: "fold", isReference, statement: keepUnlessAboutLocal }));
    const cuts = findCuts(program);
    if (cuts.size === 0) break;
    program = promote(program, cuts, round, isReference);
  }
  return privatise(program, isReference);
}

// src/toolchains/c/toolchain.ts
import { mkdirSync } from "node:fs";
import { join as join4 } from "node:path";

// src/toolchains/c/back-end.ts
async function bisect({ passes, keeping }, showsUnder) {
  if (await showsUnder(keeping(0))) return void 0;
  let [clean, wrong] = [0, passes.length];
  while (wrong - clean > 1) {
    const middle = clean + wrong >> 1;
    if (await showsUnder(keeping(middle))) wrong = middle;
    else clean = middle;
  }
  return passes[wrong - 1];
}

// src/toolchains/c/confirm.ts
import { writeFile } from "node:fs/promises";
import { join as join2 } from "node:path";

// src/toolchains/c/harness.ts
var PROBES = {
  "invented-write": "unordered",
  "late-write": "acquiring",
  "stale-read": "releasing"
};
var WATCHED_BYTES = 256;
var POINTEE_BYTES = 1 << 20;
var linkedAs = (symbol2) => `__asm__(${JSON.stringify(symbol2)})`;
function argumentFor({ label, pointer, float: float3 }, { inputs, objects }) {
  if (pointer && inputs[label] === "null") return "0";
  if (pointer) return `(long)object${objects.findIndex((object) => !object.symbol && object.label === label)}`;
  const given = /^(-?\d+|0x[\da-f]+)$/i.exec(inputs[label] ?? "")?.[0] ?? "0";
  return float3 ? "0.0" : `(long)${BigInt.asUintN(64, BigInt(given))}ull`;
}
function harnessFor(plan) {
  const { unit, probe: probe2, parameters, objects, callees } = plan;
  const declarations = objects.map(
    ({ size, symbol: symbol2, defined }, index) => defined ? `extern char object${index}[] ${linkedAs(symbol2 ?? "")};` : `_Alignas(64) char object${index}[${size}] ${symbol2 ? linkedAs(symbol2) : ""};`
  );
  const stubs = callees.map(
    (name, index) => `long callee${index}(void) ${linkedAs(name)};
long callee${index}(void) { __tsan_release(&anywhere); __tsan_acquire(&anywhere); return 0; }`
  );
  const table = objects.map(({ size }, index) => `{object${index}, ${Math.min(size, WATCHED_BYTES)}}, `);
  const syncAll = (how) => `__tsan_${how}(&anywhere); EACH_BYTE __tsan_${how}(objects[i].start + j);`;
  const touch = (access) => `EACH_BYTE if (count < 3 || (i == atoi(words[1]) && j == atoi(words[2]))) { volatile char *byte = objects[i].start + j; ${access} }`;
  return `#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#define EACH_BYTE for (int i = 0; objects[i].start; i++) for (int j = 0; j < objects[i].size; j++)
void __tsan_acquire(void *), __tsan_release(void *);
static long anywhere;
static int turn;
${[...declarations, ...stubs].join("\n")}
void function(${parameters.map(({ float: float3 }) => float3 ? "double" : "long").join(", ") || "void"}) ${linkedAs(unit)};
static struct { char *start; int size; } objects[] = {${table.join("")}{0, 0}};
static void await(int wanted) { while (__atomic_load_n(&turn, __ATOMIC_RELAXED) != wanted) sched_yield(); }
static void *run(void *result) {
  await(1);
  function(${parameters.map((parameter) => argumentFor(parameter, plan)).join(", ")});
  __atomic_store_n(&turn, 2, __ATOMIC_RELAXED);
  await(3);
  return result;
}
int main(int count, char **words) {
  pthread_t thread;
  for (int i = 0; objects[i].start; i++) printf("%p\\n", (void *)objects[i].start);
  pthread_create(&thread, 0, run, 0);
  ${probe2 === "releasing" ? `${touch("*byte = *byte;")}
  ${syncAll("release")}` : ""}
  __atomic_store_n(&turn, 1, __ATOMIC_RELAXED);
  await(2);
  ${probe2 === "acquiring" ? syncAll("acquire") : ""}
  ${probe2 === "releasing" ? "" : touch("(void)*byte;")}
  __atomic_store_n(&turn, 3, __ATOMIC_RELAXED);
  pthread_join(thread, 0);
  puts("done");
  return 0;
}
`;
}

// src/toolchains/c/confirm.ts
var RUN_TIMEOUT_MS = 1e4;
var MAX_SUSPECTS = 8;
var TSAN_OPTIONS = "suppress_equal_stacks=0 suppress_equal_addresses=0 symbolize=0 exitcode=0 atexit_sleep_ms=0";
var HOST_ARCH = { x64: "x86_64", arm64: "arm64" };
var notRun = (detail) => ({ status: "not-run", detail });
function whyNotRun(arch, { rule }) {
  if (process.platform !== "linux" || HOST_ARCH[process.arch] !== arch)
    return notRun(`this host cannot run ${arch} code`);
  return PROBES[rule] ? void 0 : notRun(`${rule} is not a data race, so ThreadSanitizer cannot show it`);
}
function planFor({ output, unit, violation }) {
  const reference = output.reference.dump();
  const source = reference.functions.get(unit);
  const signature = source && !source.internal ? ifUnderstood(source.signature) : void 0;
  const probe2 = PROBES[violation.rule];
  if (!signature || signature.unsupported || !probe2) return void 0;
  const programs = [...reference.functions.values()].flatMap((each) => ifUnderstood(each.read) ?? []);
  const symbols = /* @__PURE__ */ new Set();
  for (const program of programs) forEachRead(program, (expr) => forEachSymbol(expr, (name) => symbols.add(name)));
  const globals = [...symbols].flatMap((symbol2) => {
    const object = reference.objectOf(symbol2);
    if (!object || object.internal || object.readOnly && object.defined) return [];
    return [{ label: symbol2, symbol: symbol2, size: object.size ?? POINTEE_BYTES, defined: object.defined }];
  });
  const pointees = signature.parameters.flatMap(
    ({ label, pointer }) => pointer ? [{ label, size: POINTEE_BYTES, defined: false }] : []
  );
  const called = programs.flatMap(eventsOf).flatMap((event) => event.op === "call" ? [event.callee] : []);
  const callees = [...new Set(called)].filter(
    (name) => !reference.functions.has(name) && !/^(__|pthread_|mtx_|mem|str|\w*alloc$|free$|\w*printf$|puts$|sched_)/.test(name)
  );
  const inputs = violation.witness.inputs ?? {};
  return { unit, probe: probe2, parameters: signature.parameters, inputs, objects: [...globals, ...pointees], callees };
}
async function races(program, only, signal) {
  const options = { timeoutMs: RUN_TIMEOUT_MS, env: { TSAN_OPTIONS }, signal };
  const { stdout, stderr } = await runProcess(program, only, options);
  if (!stdout.endsWith("done\n")) return void 0;
  const starts = (stdout.match(/^0x[\da-f]+$/gm) ?? []).map(BigInt);
  const found = [...stderr.matchAll(/of size 1 at (0x[\da-f]+) by main thread/g)].map(([, address = "0"]) => {
    const offsets = starts.map((start) => Number(BigInt(address) - start));
    const least2 = Math.min(...offsets.filter((offset) => offset >= 0));
    return `${offsets.indexOf(least2)} ${least2}`;
  });
  return new Set(found);
}
async function confirmFinding(attempt2) {
  const { folder, build, signal } = attempt2;
  const plan = planFor(attempt2);
  if (!plan) return notRun(`a harness cannot call ${attempt2.unit}`);
  const [source, harness, object] = [join2(folder, TEST_FILE), join2(folder, "harness.c"), join2(folder, "harness.o")];
  const [optimised, plain] = [join2(folder, "optimised"), join2(folder, "plain")];
  await writeFile(harness, harnessFor(plan));
  const steps = [
    ["-O0", "-std=gnu11", "-c", harness, "-o", object],
    ["-no-pie", source, object, "-o", optimised],
    ["-O0", "-no-pie", source, object, "-o", plain]
  ];
  for (const step2 of steps) {
    const { code, stderr } = await build(["-fsanitize=thread", "-pthread", "-w", ...step2]);
    if (code !== 0)
      return notRun(`the harness does not build: ${stderr.trim().split("\n")[0]?.replaceAll(folder, "") ?? ""}`);
  }
  const [seen, expected] = [await races(optimised, [], signal), await races(plain, [], signal)];
  if (!seen || !expected) return notRun("the harness did not run to its end");
  for (const suspect of [...seen].filter((byte) => !expected.has(byte)).slice(0, MAX_SUSPECTS)) {
    const only = suspect.split(" ");
    if ((await races(plain, only, signal))?.size !== 0 || !(await races(optimised, only, signal))?.size) continue;
    const place = `byte ${only[1]} of ${plan.objects[Number(only[0])]?.label}`;
    return {
      status: "confirmed",
      detail: `ThreadSanitizer reports a race on ${place}, and none there without optimisation`
    };
  }
  return {
    status: "unconfirmed",
    detail: "with the witness's arguments, ThreadSanitizer reports no race that optimisation added"
  };
}

// src/toolchains/c/job.ts
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join as join3, resolve, sep } from "node:path";
var STAGES_TIME_FACTOR = 4;
var COPY_NAME = /fenceline-test-\d+\.c/g;
var Job = class {
  constructor(launcher, test, detail, folder) {
    this.launcher = launcher;
    this.test = test;
    this.detail = detail;
    this.folder = folder;
    this.source = withoutForeignComments(test.text, "c");
    this.file = this.write(TEST_FILE, this.source);
    this.timeoutMs = launcher.settings.timeoutMs * (detail === "stages" ? STAGES_TIME_FACTOR : 1);
  }
  launcher;
  test;
  detail;
  folder;
  source;
  file;
  timeoutMs;
  get hasStages() {
    return this.detail === "stages" || this.detail === "late";
  }
  /** The test is compiled from a copy, but its headers stand beside the original. */
  get headers() {
    return dirname(resolve(this.test.path));
  }
  write(name, text) {
    const file = join3(this.folder, name);
    try {
      writeFileSync(file, text);
    } catch (error) {
      throw new UserError(`cannot write it: ${describeError(error)}`, file);
    }
    return file;
  }
  /** Dumps then name the test the same wherever it was compiled. */
  local = (text) => text.replaceAll(this.folder + sep, "").replace(COPY_NAME, TEST_FILE);
  /** The test under a name of its own, for a run that names its outputs after its inputs. */
  copyAs(number2) {
    return this.write(`fenceline-test-${number2}.c`, this.source);
  }
  /** A file that the compiler wrote into the folder. Throws `Unsupported`. */
  read(name) {
    const file = join3(this.folder, name);
    const size = statSync(file, { throwIfNoEntry: false })?.size;
    if (size === void 0) throw new Unsupported(`the compiler wrote no ${name}`);
    if (size > MAX_DUMP_SIZE) throw new Unsupported(`${name} is larger than the limit of ${MAX_DUMP_SIZE} bytes`);
    return this.local(readFileSync(file, "utf8"));
  }
  run = (args) => {
    const { command, settings } = this.launcher;
    const [program = "", ...flags] = command;
    return runProcess(program, [...flags, "-iquote", this.headers, "-fno-lto", ...args], {
      timeoutMs: this.timeoutMs,
      signal: settings.signal,
      errorFile: this.hasStages ? join3(this.folder, "stderr") : void 0
    });
  };
  /** Compiles to assembly with these further flags, and with `appendix` after the test. Throws `CompileFailure`. */
  async assemble(flags, appendix) {
    const input = appendix === void 0 ? this.file : this.write("extended.c", `${this.source}

${appendix}
`);
    const result = await this.run([...flags, "-S", "-o", join3(this.folder, "test.s"), input]);
    const stderr = this.local(result.stderr);
    if (result.code !== 0)
      throw new CompileFailure(failureOf(result, this.launcher.messagesIn(stderr), this.test, this.timeoutMs));
    return { assembly: this.read("test.s"), stderr };
  }
};

// src/toolchains/c/link.ts
function orUnreadable(name, source, make) {
  const program = attempt(make);
  if (!(program instanceof Unsupported)) return program;
  return unreadable(name, ifUnderstood(source.signature)?.parameters ?? [], `not understood: ${program.message}`);
}
var mapOrigins = (block, change) => ({
  label: block.label,
  statements: block.statements.map((statement) => ({ ...statement, ...change(statement) })),
  end: { ...block.end, ...change(block.end) }
});
function shiftDumpLines(program, by) {
  const shift2 = ({ dumpLine }) => ({ dumpLine: dumpLine && dumpLine + by });
  return { ...program, blocks: program.blocks.map((block) => mapOrigins(block, shift2)) };
}
function markCalls(program) {
  const mark = (statement) => statement.op === "call" ? [{ op: "assume", condition: constant(1, 1), line: statement.line }, statement] : [statement];
  return {
    ...program,
    blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.flatMap(mark) }))
  };
}
function inheritLines(program) {
  const blocks = [...program.blocks];
  const entering = /* @__PURE__ */ new Map();
  for (const index of reversePostorder(program)) {
    let line = entering.get(index);
    blocks[index] = mapOrigins(blockAt(program, index), (origin) => {
      line = origin.line ?? line;
      return { line };
    });
    for (const next of successors(blockAt(program, index))) if (!entering.has(next)) entering.set(next, line);
  }
  return { ...program, blocks };
}
function withCallees(name, dump3) {
  const starts = /* @__PURE__ */ new Map();
  const texts = [];
  let lines = 0;
  const reached = /* @__PURE__ */ new Set([name]);
  for (const each of reached) {
    const source = dump3.functions.get(each);
    if (!source || source.weak && each !== name) continue;
    starts.set(each, lines);
    texts.push(source.text);
    lines += source.text.split("\n").length + 1;
    for (const block of ifUnderstood(source.read)?.blocks ?? [])
      for (const statement of block.statements) if (statement.op === "call") reached.add(statement.callee);
  }
  return { text: texts.join("\n\n"), starts };
}
function link(name, source, dump3, reference) {
  const isReference = dump3 === reference;
  const { starts } = withCallees(name, dump3);
  const bodyOf = (callee) => {
    const [body, start] = [dump3.functions.get(callee), starts.get(callee)];
    if (!body || start === void 0) return void 0;
    return markCalls(shiftDumpLines(orUnreadable(callee, body, body.read), start));
  };
  return orUnreadable(name, source, () => {
    const located = starts.size > 1 ? inheritLines(inlineCalls(markCalls(source.read()), bodyOf)) : source.read();
    return resolveLocals(lowerCalls(located, reference, isReference), isReference);
  });
}

// src/toolchains/c/layout.ts
var MAX_PARTS = 2e3;
var withoutArrays = (type) => type.kind === "array" ? withoutArrays(type.element) : type;
var hasVolatileLevel = (type) => type.volatile === true || type.kind === "array" && hasVolatileLevel(type.element);
function collect(whole) {
  const parts = [];
  function visit({ type: declared, offset, field }, owner) {
    const type = withoutArrays(declared);
    const isElement = type !== declared;
    const array = { step: type.bits / 8, count: type.bits && declared.bits / type.bits };
    const start = Math.floor(offset / 8);
    const part = {
      type,
      offset: start,
      size: Math.ceil((offset + (field?.bits ?? type.bits)) / 8) - start,
      arrays: isElement ? [...owner.arrays, array] : owner.arrays,
      isElement,
      isBitField: field !== void 0,
      volatile: owner.volatile || hasVolatileLevel(declared)
    };
    if (parts.push(part) > MAX_PARTS || type.kind !== "record") return;
    for (const member2 of type.members) visit({ ...member2, offset: offset + member2.offset }, part);
  }
  visit({ type: whole, offset: 0 }, { arrays: [], volatile: false });
  return parts.length > MAX_PARTS || parts.some(({ size }) => size === 0) ? void 0 : parts;
}
var known = /* @__PURE__ */ new WeakMap();
function partsOf(type) {
  if (!known.has(type)) known.set(type, collect(type));
  return known.get(type);
}
function covers({ offset, size, arrays }, byte) {
  let rest = byte - offset;
  for (const { step: step2, count } of arrays) {
    if (rest < 0 || count > 0 && rest >= step2 * count) return false;
    rest %= step2;
  }
  return rest >= 0 && rest < size;
}
var isScalar = ({ type }) => type.kind !== "record";
var hasVolatile = (type) => (type && partsOf(type)?.some((part) => part.volatile)) === true;
var isOpenEnded = (type) => partsOf(withoutArrays(type))?.some(({ arrays }) => arrays.some(({ count }) => count === 0)) ?? true;
function isAccessibleAs(lvalue, type) {
  if (lvalue.kind === "pointer" && lvalue.to().kind === "void") return type.kind === "pointer";
  if (lvalue.kind === "record" && lvalue.bits === 0) return type.kind === "record" && type.name === lvalue.name;
  return typeKey(lvalue) === typeKey(type);
}

// src/toolchains/c/origins.ts
var NUMBER = "";
var ANY = { phase: 0, step: 1 };
var ANY_NUMBER = /* @__PURE__ */ new Map([[NUMBER, ANY]]);
var NOTHING = /* @__PURE__ */ new Map();
var LIMIT = 2 ** 40;
var gcd = (a, b) => b === 0 ? Math.abs(a) : gcd(b, a % b);
var modulo = (a, b) => (a % b + b) % b;
function grid(phase, step2) {
  if (Math.abs(phase) > LIMIT || Math.abs(step2) > LIMIT) return ANY;
  return step2 === 0 ? { phase, step: step2 } : { phase: modulo(phase, Math.abs(step2)), step: Math.abs(step2) };
}
function joined(entries2) {
  const all = /* @__PURE__ */ new Map();
  for (const [base, next] of entries2) {
    const old = all.get(base) ?? next;
    all.set(base, grid(old.phase, gcd(gcd(old.step, next.step), old.phase - next.phase)));
  }
  return all;
}
var number = (phase, step2) => /* @__PURE__ */ new Map([[NUMBER, grid(phase, step2)]]);
var asNumber = (value) => value?.size === 1 ? value.get(NUMBER) : void 0;
var lowestBit = (value) => Number(BigInt.asUintN(32, value & -value));
function sum(a, b, sign) {
  const pairs = [...a].flatMap(
    ([left, x]) => [...b].flatMap(([right, y]) => {
      const both = grid(x.phase + sign * y.phase, gcd(x.step, y.step));
      if (right === NUMBER || left === NUMBER && sign > 0) return [[left || right, both]];
      if (left === right && sign < 0) return [[NUMBER, both]];
      return [left, right, NUMBER].map((base) => [base, ANY]);
    })
  );
  return joined(pairs);
}
function evaluate(expr, variables) {
  if (expr.op === "var") return variables.get(expr.name) ?? NOTHING;
  if (expr.op === "const") return number(Number(BigInt.asIntN(expr.width, expr.value)), 0);
  if (expr.op === "symbol") return /* @__PURE__ */ new Map([[expr.name, grid(0, 0)]]);
  if (expr.op === "opaque" && expr.args.length === 0 && !expr.arbitrary) return NOTHING;
  if (expr.width === 1) return ANY_NUMBER;
  const args = expr.args.map((arg) => evaluate(arg, variables));
  const [a = NOTHING, b = NOTHING, c = NOTHING] = args;
  if (expr.op === "ite") return joined([...b, ...c]);
  if (args.some(({ size }) => size === 0)) return NOTHING;
  if (expr.op === "add" || expr.op === "sub") return sum(a, b, expr.op === "add" ? 1 : -1);
  const [x, y] = [asNumber(a), asNumber(b)];
  const factor = y?.step === 0 ? { mul: y.phase, shl: 2 ** y.phase }[expr.op] : void 0;
  if (x && factor !== void 0 && Number.isInteger(factor)) return number(x.phase * factor, x.step * factor);
  if (x && y?.step === 0 && expr.op === "and") return number(0, lowestBit(BigInt(y.phase)) || 1);
  if (x && (expr.op === "sext" || expr.op === "zext"))
    return number(x.phase, x.step === 0 && (x.phase >= 0 || expr.op === "sext") ? 0 : lowestBit(BigInt(x.step)) || 1);
  return joined([...ANY_NUMBER, ...args.flatMap((arg) => [...arg.keys()].map((base) => [base, ANY]))]);
}
var differ = (old, next) => old.size !== next.size || [...next].some(([base, { step: step2 }]) => old.get(base)?.step !== step2);
function originsIn(program, baseOf = () => void 0) {
  const variables = /* @__PURE__ */ new Map();
  const start = (base) => base ? /* @__PURE__ */ new Map([[base, grid(0, 0)]]) : ANY_NUMBER;
  const widen = (name, by) => {
    const old = variables.get(name) ?? NOTHING;
    const next = old.size === 0 ? by : joined([...old, ...by]);
    variables.set(name, next);
    return differ(old, next);
  };
  for (const [index, { name, pointer }] of program.parameters.entries())
    widen(name, start(pointer && parameterBase(index)));
  const assignments = program.blocks.flatMap(({ statements, end }) => {
    for (const statement of statements)
      if (statement.op !== "assign")
        for (const [index, { name }] of targetsOf(statement).entries())
          widen(name, start(index === 0 ? baseOf(statement) : void 0));
    return [...statements.filter((step2) => step2.op === "assign"), ...edgesOf(end).flatMap(({ moves }) => moves ?? [])];
  });
  for (let changed = true; changed; ) {
    changed = false;
    for (const { target, value } of assignments) changed = widen(target.name, evaluate(value, variables)) || changed;
  }
  return (expr) => evaluate(expr, variables);
}

// src/toolchains/c/touches.ts
var accessesOf = (program) => program.blocks.flatMap(
  ({ statements }) => statements.filter((step2) => "location" in step2 && step2.location.space === FLAT_SPACE)
);
var touchesOf = (access, origins) => [...origins].map(([base, grid2]) => ({ ...grid2, base, bytes: access.location.width / 8, access }));
function touchesIn(program, originsOf = originsIn(program)) {
  const byBase = /* @__PURE__ */ new Map();
  for (const access of accessesOf(program))
    for (const touch of touchesOf(access, originsOf(access.location.address))) {
      const known2 = byBase.get(touch.base) ?? [];
      byBase.set(touch.base, known2);
      known2.push(touch);
    }
  return byBase;
}
function mayMeet(a, b) {
  const [distance, step2] = [a.phase - b.phase, gcd(a.step, b.step)];
  if (step2 === 0) return distance > -a.bytes && distance < b.bytes;
  return modulo(distance, step2) < b.bytes || modulo(-distance, step2) < a.bytes;
}
var MAX_STARTS = 256;
function startsWithin({ phase, step: step2 }, size) {
  const stride = gcd(step2, size);
  const count = size / stride > MAX_STARTS ? 0 : size / stride;
  return Array.from({ length: count }, (_, index) => modulo(phase, stride) + index * stride);
}

// src/toolchains/c/held-pointers.ts
var isRead = (step2) => (step2.op === "load" || step2.op === "update") && step2.location.width === 64 && step2.location.space === FLAT_SPACE;
var isMarked = (step2) => step2.op === "call" ? step2.pointer : "location" in step2 && step2.location.pointer;
function pointerSites(program) {
  const steps = program.blocks.flatMap(({ statements }) => statements);
  const candidates = steps.filter((step2) => isRead(step2) || step2.op === "call" && step2.pointer);
  if (candidates.every(isMarked)) return candidates;
  const names = new Map(candidates.map((step2, index) => [step2, `site ${index}`]));
  const originsOf = originsIn(program, (step2) => names.get(step2));
  const bases = accessesOf(program).flatMap(({ location }) => [...originsOf(location.address)]);
  const followed = new Set(bases.filter(([, { step: step2 }]) => step2 !== 1).map(([base]) => base));
  return candidates.filter((step2) => isMarked(step2) || followed.has(names.get(step2) ?? NUMBER));
}
function pointerAt(owner, offset) {
  const type = owner && withoutArrays(owner);
  if (!type?.bits) return [];
  const parts = partsOf(type)?.filter((part) => covers(part, modulo(offset, type.bits / 8))) ?? [];
  return parts.flatMap((part) => part.type.kind === "pointer" ? [part.type] : []);
}
function saysType(pointer) {
  const type = pointedTo(pointer);
  return type !== void 0 && type.kind !== "void" && !isCharacter(type);
}
function heldPointers(program, declarations) {
  const sites = new Map(pointerSites(program).map((step2, index) => [step2, `site ${index}`]));
  const kinds = /* @__PURE__ */ new Map();
  if (sites.size === 0) return kinds;
  const originsOf = originsIn(program, (step2) => sites.get(step2));
  const pointees = /* @__PURE__ */ new Map();
  for (const [step2, site] of sites) {
    if (step2.op === "call") {
      const isExclusive2 = declarations.allocates(step2.callee);
      kinds.set(step2, { name: `result of ${step2.callee}`, declared: void 0, isExclusive: isExclusive2 });
    }
    if (!("location" in step2)) continue;
    const lvalue = lvalueOf(step2.location);
    const cells = [
      ...[...originsOf(step2.location.address)].flatMap(
        ([base, { phase }]) => pointerAt(pointees.get(base) ?? declarations.typeOf(base), phase)
      ),
      ...pointerAt(lvalue?.type, lvalue?.offset ?? 0)
    ];
    const declared = cells.find(saysType);
    const isExclusive = cells.some((cell) => cell.kind === "pointer" && cell.restrict);
    const type = declared ? typeKey({ ...declared, atomic: false }) : "void *";
    pointees.set(site, pointedTo(declared));
    kinds.set(step2, { name: `loaded ${isExclusive ? "restrict " : ""}${type}`, declared, isExclusive });
  }
  return kinds;
}
function withPointee(step2, pointee) {
  if (pointee === void 0) return step2;
  if (step2.op === "call") return { ...step2, pointer: true, pointee };
  return "location" in step2 ? { ...step2, location: { ...step2.location, pointer: true, pointee } } : step2;
}

// src/toolchains/c/overlaps.ts
var WIDEST_ALIGNMENT = 16;
var alignmentOf = ({ touches }) => touches.reduce((most2, { bytes }) => Math.max(most2, Math.min(bytes & -bytes, WIDEST_ALIGNMENT)), 1);
function extentOf({ touches }, size) {
  const fixed = touches.filter(({ step: step2 }) => step2 === 0);
  return {
    before: fixed.reduce((most2, { phase }) => Math.max(most2, Math.ceil(-phase / size)), 0),
    after: fixed.reduce((most2, { phase, bytes }) => Math.max(most2, Math.ceil((phase + bytes) / size)), 1),
    isIndexed: touches.some(({ step: step2 }) => step2 !== 0 && step2 % size === 0)
  };
}
function withinArray(inner, offset, step2, length, period) {
  const { before, after } = extentOf(inner, step2);
  const count = length - before - after + 1;
  return count > 0 ? [{ first: offset + before * step2, step: step2, count, period }] : [];
}
function startsAt(part, inner, outer, whole) {
  const { offset, size, arrays, isElement } = part;
  const innermost = arrays.at(-1);
  if (outer.type && part.type === withoutArrays(outer.type))
    return outer.size === void 0 ? [{ first: 0, step: size, count: 1, period: size }] : withinArray(inner, 0, size, Math.floor(outer.size / size), outer.size);
  if (extentOf(inner, size).isIndexed) return [];
  if (isElement && innermost) return withinArray(inner, offset, size, innermost.count, whole);
  const alone = withinArray(inner, offset, size, 1, whole);
  return innermost ? alone.map((starts) => ({ ...starts, ...innermost })) : alone;
}
function startsOf(inner, outer) {
  const isPlain = inner.touches.some(({ access }) => access.order === "plain");
  if (!inner.type) {
    const step2 = alignmentOf(inner);
    if (isPlain && hasVolatile(outer.type)) return [];
    if (outer.size !== void 0) return withinArray(inner, 0, step2, Math.floor(outer.size / step2), outer.size);
    return outer.type || step2 <= alignmentOf(outer) ? [{ first: 0, step: step2, count: 1, period: step2 }] : [];
  }
  const [key, element2] = [typeKey(inner.type), outer.type && withoutArrays(outer.type)];
  if (!element2) return [];
  return (partsOf(element2) ?? []).filter(
    (part) => !part.isBitField && !((part.volatile || outer.type?.volatile) && isPlain) && typeKey(part.type) === key
  ).flatMap((part) => startsAt(part, inner, outer, element2.bits / 8));
}
function isIdle(...regions) {
  const writes = regions.some(({ touches }) => touches.some(({ access }) => access.op !== "load"));
  return !writes && !regions.every(({ touches }) => touches.some(({ access }) => access.order !== "plain"));
}
var overlapsOf = (inner, outer) => startsOf(inner, outer).map((starts) => ({
  inner: inner.name,
  outer: outer.name,
  ...starts,
  ...outer.size !== void 0 && { size: outer.size },
  ...isIdle(inner, outer) && { idle: true }
}));

// src/toolchains/c/pointees.ts
function fits(touch, type) {
  const lvalue = lvalueOf(touch.access.location);
  if (!lvalue || isCharacter(lvalue.type)) return true;
  const parts = partsOf(type) ?? [];
  const strides = [type.bits / 8, ...parts.flatMap(({ arrays }) => arrays.map(({ step: step2 }) => step2))];
  if (!strides.some((stride) => touch.step % stride === 0)) return false;
  return parts.some(({ type: part, offset, arrays, isBitField }) => {
    if (isBitField || !isAccessibleAs(withoutArrays(lvalue.type), part)) return false;
    const stride = arrays.reduce((all, { step: step2 }) => gcd(all, step2), gcd(touch.step, type.bits / 8));
    return (touch.phase - lvalue.offset - offset) % stride === 0;
  });
}
function isUntyped(pointer, touches) {
  const kind = pointedTo(pointer)?.kind ?? "void";
  if (kind === "record" || kind === "array") return false;
  return touches.every(({ access, bytes }) => {
    const type = lvalueOf(access.location)?.type;
    return type !== void 0 && isCharacter(type) && (bytes === 1 || kind !== "void");
  });
}
function pointeeOf(declared, touches) {
  const accessed = touches.flatMap(({ access }) => lvalueOf(access.location)?.type ?? []);
  const candidates = new Set([...declared ? [declared] : [], ...accessed].map(withoutArrays));
  return [...candidates].find(
    (type) => !isCharacter(type) && !isOpenEnded(type) && touches.every((touch) => fits(touch, type))
  );
}

// src/toolchains/c/aliasing.ts
var OPEN_ARRAY_BYTES = 1 << 20;
function withReloads(program, originsOf, kinds) {
  const touches = touchesIn(program, originsOf);
  const indirect = [NUMBER, ...kinds.map(({ name }) => name)].flatMap((base) => touches.get(base) ?? []);
  const stored = program.blocks.flatMap(({ statements }) => statements).flatMap((step2) => step2.op === "store" || step2.op === "update" ? [...originsOf(step2.value)] : []);
  const usesOf = (base) => {
    const phases = new Set(stored.filter(([each]) => each === base).map(([, { phase }]) => phase));
    const reloaded = [...phases].flatMap((by) => indirect.map((touch) => ({ ...touch, phase: touch.phase + by })));
    return [...touches.get(base) ?? [], ...reloaded];
  };
  return { touches, usesOf };
}
function globalRegion(name, touches, facts) {
  const object = facts.objectOf(name);
  if (!object || !facts.isReachable(name)) return [];
  const isVolatile = touches.every(({ access }) => access.order === "volatile");
  const type = object.type ?? { ...pointeeOf(void 0, touches) ?? CHARACTER, volatile: isVolatile };
  return [{ name, type, size: object.size ?? OPEN_ARRAY_BYTES, touches }];
}
function pointerRegion({ name, declared, isExclusive }, touches, isStrict) {
  if (isExclusive || touches.length === 0) return [];
  if (!isStrict || isUntyped(declared, touches)) return [{ name, type: void 0, touches }];
  const type = pointeeOf(pointedTo(declared), touches);
  return type ? [{ name, type, touches }] : [];
}
function allOverlaps(pointers, globals, isParameter) {
  const found = [];
  for (const inner of pointers)
    for (const outer of [...globals, ...pointers]) {
      const isSaid = found.some((other) => other.inner === outer.name && other.outer === inner.name);
      if (!isSaid && !(inner === outer && isParameter(inner.name))) found.push(...overlapsOf(inner, outer));
    }
  return found;
}
function withOverlaps(program, facts) {
  const declaredOf = (base) => facts.parameters[parameterOf(base) ?? -1]?.type;
  const typeOf = (base) => facts.objectOf(base)?.type ?? pointedTo(declaredOf(base));
  const held = heldPointers(program, { typeOf, allocates: facts.allocates });
  if (held.size === 0 && !program.parameters.some(({ pointer }) => pointer)) return program;
  const heldKinds = [...new Map([...held.values()].map((kind) => [kind.name, kind])).values()];
  const originsOf = originsIn(program, (step2) => held.get(step2)?.name);
  const { touches, usesOf } = withReloads(program, originsOf, heldKinds);
  const parameterKinds = program.parameters.flatMap(({ pointer }, index) => {
    const declared = facts.parameters[index]?.type;
    const isExclusive = declared?.kind === "pointer" && declared.restrict === true;
    return pointer ? [{ name: parameterBase(index), declared, isExclusive }] : [];
  });
  const pointers = (facts.callsRestricted ? [] : [...parameterKinds, ...heldKinds]).flatMap(
    (kind) => pointerRegion(kind, touches.has(kind.name) ? usesOf(kind.name) : [], facts.isStrict)
  );
  const globals = pointers.length === 0 ? [] : [...touches].flatMap(([base, own]) => globalRegion(base, own, facts));
  const parameters = program.parameters.map((parameter, index) => {
    const [{ pointer }, pointee] = [parameter, parameterBase(index)];
    if (!pointer || !touches.has(pointee)) return parameter;
    const region = pointers.find(({ name }) => name === pointee);
    const type = facts.callsRestricted ? pointee : region?.type ? typeKey(region.type) : pointer.type;
    return { ...parameter, pointer: { ...pointer, type, pointee } };
  });
  const followed = new Map([...held].filter(([, { name }]) => touches.has(name)));
  const blocks = program.blocks.map((block) => ({
    ...block,
    statements: block.statements.map((step2) => withPointee(step2, followed.get(step2)?.name))
  }));
  const overlaps = allOverlaps(pointers, globals, (name) => parameterOf(name) !== void 0);
  return { ...program, parameters, blocks, ...overlaps.length > 0 && { overlaps } };
}

// src/toolchains/c/allocations.ts
function refuseLostAllocations(program, reference) {
  const events = eventsOf(program);
  const calls = events.filter((event) => event.op === "call" && reference.calleeOf(event.callee)?.allocates);
  if (calls.length === 0) return program;
  const names = new Map(calls.map((call2, index) => [call2, `allocation ${index}`]));
  const originsOf = originsIn(program, (step2) => names.get(step2));
  const handedOn = [
    ...events.flatMap((event) => event.op === "call" ? event.args : "value" in event ? [event.value] : []),
    ...program.blocks.flatMap(({ end }) => end.op === "return" && end.value ? [end.value] : [])
  ];
  const known2 = new Set(handedOn.flatMap((value) => [...originsOf(value).keys()]));
  const checked2 = (step2) => {
    const name = names.get(step2);
    if (step2.op !== "call" || name === void 0 || known2.has(name)) return step2;
    const reason = `not understood: the new object from ${step2.callee}, which is never handed on`;
    return { op: "unknown", reason, line: step2.line, dumpLine: step2.dumpLine, text: step2.text };
  };
  return {
    ...program,
    blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.map(checked2) }))
  };
}

// src/toolchains/c/objects.ts
var NULL_PAGE = 4096;
function cellAt({ bytes, pointers }, offset, width) {
  const pointer = pointers.get(offset);
  if (pointer && width === 64) return pointer;
  if ([...pointers.keys()].some((at) => at < offset + width / 8 && offset < at + 8))
    return opaque("a part of an address", width, []);
  const cell = bytes.subarray(offset, offset + width / 8);
  return constant(
    cell.reduceRight((value, byte) => value << 8n | BigInt(byte), 0n),
    width
  );
}
function readTable(builder, content, position, width) {
  const [offset, step2] = [builder.hold(position), width / 8];
  const among = (from, to) => {
    if (to - from <= 1) return cellAt(content, from * step2, width);
    const middle = Math.floor((from + to) / 2);
    return ite(compare("ult", offset, constant(middle * step2, 64)), among(from, middle), among(middle, to));
  };
  const cell = among(0, Math.floor(content.bytes.length / step2));
  if (step2 === 1) return cell;
  const aligned = equals(withConstant("and", offset, step2 - 1), 0);
  return ite(aligned, cell, opaque("an unaligned read of a constant", width, [offset]));
}
function readConstant(access, base, fact, object, builder) {
  if (access.op !== "load") throw new Unsupported(`a write to the constant ${base}`);
  const { address, width } = access.location;
  if (!object.defined) {
    builder.emit({ ...access, location: { ...access.location, space: "constants", sharing: "constant" } });
    return;
  }
  const content = required(object.content(), `the content of ${base}`);
  const value = fact.offset === void 0 ? readTable(builder, content, binary("sub", address, symbol(base)), width) : cellAt(content, Number(fact.offset), width);
  builder.assign(access.target, value);
}
function labelOf(base, fact, width, objects) {
  const parameter = objects.parameters[parameterOf(base) ?? -1];
  if (!parameter && parameterOf(base) !== void 0) return void 0;
  const path = (type) => type && fact.offset !== void 0 && fact.offset >= 0n ? pathTo(type, 8 * Number(fact.offset), width) : "";
  if (!parameter) {
    const type = objects.objectOf(base)?.type;
    return base + (path(type) || (type?.kind === "array" ? "[\u2026]" : ""));
  }
  const within = path(parameter.type?.kind === "pointer" ? parameter.type.to() : void 0);
  if (within.startsWith(".")) return `${parameter.label}->${within.slice(1)}`;
  return fact.offset === 0n ? `*${parameter.label}` : `${parameter.label}[\u2026]`;
}
function resolveAmong(access, { bases, loose }, objects, builder) {
  const special = bases.filter((base) => objects.roleOf(base) !== "shared");
  let elsewhere = constant(1, 1);
  for (const base of special) {
    const size = required(objects.objectOf(base)?.size, `a pointer that may lead to ${base}`);
    const inside = builder.hold(
      compare("ult", binary("sub", access.location.address, symbol(base)), constant(size, 64))
    );
    if (access.op === "load" || objects.roleOf(base) !== "constant")
      builder.when(inside, () => resolveAccess(access, { bases: [base] }, objects, builder));
    elsewhere = binary("and", elsewhere, not(inside));
  }
  if (special.length === 0) builder.emit(access);
  else if (loose || special.length < bases.length) builder.when(elsewhere, () => builder.emit(access));
  else builder.assume(not(elsewhere));
}
function resolveAccess(access, fact, objects, builder) {
  const { address, width, sharing } = access.location;
  const base = onlyBase(fact);
  if (!sharing && (!fact || fact.loose)) builder.assume(compare("uge", address, constant(NULL_PAGE, 64)));
  if (!fact || base === void 0 || sharing) {
    resolveAmong(access, fact && !sharing ? fact : { bases: [] }, objects, builder);
    return;
  }
  const object = objects.objectOf(base);
  const room = (object?.size ?? Number.NaN) - width / 8;
  if (room >= 0 && (fact.offset === void 0 || fact.offset < 0n || fact.offset > room))
    builder.assume(compare("ule", binary("sub", address, symbol(base)), constant(room, 64)));
  const role = objects.roleOf(base);
  if (role === "rewritten") throw new Unsupported(`the static ${base}, which the compiler has replaced`);
  if (role === "constant" && object) readConstant(access, base, fact, object, builder);
  else if (role !== "unread") {
    const own = role === "thread" && { space: `thread-local ${base}`, sharing: role };
    const label = labelOf(base, fact, width, objects) ?? access.label;
    builder.emit({ ...access, location: { ...access.location, ...own }, label });
  }
}
function nameLiterals(expr, objects) {
  if ("args" in expr) return { ...expr, args: expr.args.map((arg) => nameLiterals(arg, objects)) };
  const object = expr.op === "symbol" ? objects.objectOf(expr.name) : void 0;
  const bytes = object?.literal ? object.content()?.bytes : void 0;
  return bytes ? symbol(JSON.stringify(Buffer.from(bytes).toString("latin1").split("\0")[0])) : expr;
}
function resolveObjects(program, objects, isReference) {
  const resolved = transform(program, {
    name: "object",
    isReference,
    statement(statement, builder, factOf2) {
      if ("location" in statement) resolveAccess(statement, factOf2(statement.location.address), objects, builder);
      else if (statement.op !== "assume" || !isTrue(statement.condition)) builder.emit(statement);
    }
  });
  const rewrite = { read: (expr) => nameLiterals(expr, objects), write: (target) => target };
  const blocks = resolved.blocks.map(({ label, statements, end }) => ({
    label,
    statements: statements.map((statement) => rewriteStatement(statement, rewrite)),
    end: rewriteTerminator(end, rewrite)
  }));
  return { ...resolved, blocks };
}
var isTrue = (condition2) => condition2.op === "const" && condition2.value === 1n;

// src/toolchains/c/usage.ts
function usageOf(reference, parameters, objectOf) {
  const touches = lazy(() => touchesIn(reference));
  const touchesOf2 = (base) => touches().get(base) ?? [];
  const typeOf = memoised((base) => {
    const declared = objectOf(base)?.type;
    if (declared) return withoutArrays(declared);
    return pointeeOf(pointedTo(parameters[parameterOf(base) ?? -1]?.type), touchesOf2(base));
  });
  return { touchesOf: touchesOf2, typeOf };
}
function replaceAccesses(program, replace) {
  const originsOf = lazy(() => originsIn(program));
  const replaced = (statement) => {
    if (statement.op !== "load" && statement.op !== "store" || statement.location.sharing) return statement;
    const [touch, other] = touchesOf(statement, originsOf()(statement.location.address));
    return touch && !other && touch.base !== NUMBER ? replace(touch) : statement;
  };
  const blocks = program.blocks.map((block) => ({ ...block, statements: block.statements.flatMap(replaced) }));
  return { ...program, blocks };
}

// src/toolchains/c/padding.ts
function idlePadding(touch, usage) {
  const type = usage.typeOf(touch.base);
  if (type?.kind !== "record" || isOpenEnded(type)) return [];
  const [size, source] = [type.bits / 8, usage.touchesOf(touch.base)];
  const [members = [], starts] = [partsOf(type)?.filter(isScalar), startsWithin(touch, size)];
  if (starts.length === 0 || source.some((other) => other.access.order !== "plain" && mayMeet(touch, other))) return [];
  return range(touch.bytes).map(
    (byte) => starts.every((start) => !members.some((member2) => covers(member2, (start + byte) % size))) && !source.some((other) => mayMeet({ ...touch, phase: touch.phase + byte, bytes: 1 }, other))
  );
}
function storesAround(store2, padding) {
  const starts = range(padding.length).filter((byte) => !padding[byte] && padding[byte - 1] !== false);
  return starts.flatMap(
    (start) => piecesOf([...padding, true].indexOf(true, start) - start).map(({ offset, width }) => ({
      ...store2,
      location: memory(offsetBy(store2.location.address, start + offset), width),
      value: extract(store2.value, 8 * (start + offset), width)
    }))
  );
}
var withoutPadding = (subject, usage) => replaceAccesses(subject, (touch) => {
  const { access } = touch;
  if (access.op !== "store" || access.order !== "plain" && !subject.machine) return [access];
  const padding = idlePadding(touch, usage);
  return padding.includes(true) && padding.includes(false) ? storesAround(access, padding) : [access];
});

// src/toolchains/c/roles.ts
var mayEscape = (symbol2, all, uses) => uses("exposed", symbol2) || uses("lent", symbol2) || all.some(({ program, text }) => !isUnderstood(program) && text().includes(symbol2));
function rolesOf(reference, last, all, uses) {
  const hasHandler = lazy(
    () => all.some(({ program }) => eventsOf(program).some((event) => event.op === "fence" && event.signal))
  );
  return memoised((symbol2) => {
    const [before, after] = [reference.objectOf(symbol2), last.objectOf(symbol2)];
    if (!before?.readOnly && !before?.internal) return "shared";
    const isKept = !before.readOnly && after && !after.readOnly && after.size === before.size;
    if (isKept && !before.threadLocal) return "shared";
    if (hasVolatile(before.type) || uses("volatile", symbol2)) return "shared";
    if (isKept) return mayEscape(symbol2, all, uses) || hasHandler() ? "shared" : "thread";
    if (before.readOnly || !uses("written", symbol2)) return "constant";
    return uses("read", symbol2) ? "rewritten" : "unread";
  });
}

// src/toolchains/c/intervals.ts
var MAX_VISITS = 8;
var least = (a, b) => a < b ? a : b;
var most = (a, b) => a > b ? a : b;
var everything = (width) => [-(1n << BigInt(width - 1)), (1n << BigInt(width - 1)) - 1n];
var hull = (a, b) => [least(a[0], b[0]), most(a[1], b[1])];
var contains = (a, b) => a[0] <= b[0] && b[1] <= a[1];
function computed(op, [a, b = a, c = b], from) {
  if (!a || !b || !c) return void 0;
  const isPositive = a[0] >= 0n;
  const by = b[0] === b[1] && b[0] > 0n ? b[0] : void 0;
  if (op === "sext" || op === "trunc") return a;
  if (op === "zext") return isPositive ? a : [0n, (1n << BigInt(from)) - 1n];
  if (op === "ite") return hull(b, c);
  if (op === "add") return [a[0] + b[0], a[1] + b[1]];
  if (op === "sub") return [a[0] - b[1], a[1] - b[0]];
  if (op === "and")
    return b[0] >= 0n ? [0n, isPositive ? least(a[1], b[1]) : b[1]] : isPositive ? [0n, a[1]] : void 0;
  if ((op === "or" || op === "xor") && isPositive && b[0] >= 0n)
    return [0n, (1n << BigInt(most(a[1], b[1]).toString(2).length)) - 1n];
  if (by === void 0) return void 0;
  if (op === "mul") return [a[0] * by, a[1] * by];
  if (op === "urem" || op === "srem") return [op === "urem" || isPositive ? 0n : 1n - by, by - 1n];
  if (op === "udiv") return [0n, (isPositive ? a[1] : (1n << BigInt(from)) - 1n) / by];
  if (op === "sdiv") return [a[0] / by, a[1] / by];
  if (by >= from) return void 0;
  if (op === "lshr") return [0n, (isPositive ? a[1] : (1n << BigInt(from)) - 1n) >> by];
  if (op === "ashr") return [a[0] >> by, a[1] >> by];
  return op === "shl" ? [a[0] << by, a[1] << by] : void 0;
}
function evaluate2(expr, state) {
  const all = everything(expr.width);
  if (expr.op === "const")
    return { interval: [BigInt.asIntN(expr.width, expr.value), BigInt.asIntN(expr.width, expr.value)] };
  if (expr.op === "var") {
    if (!state.has(expr.name)) state.set(expr.name, { interval: all });
    return state.get(expr.name);
  }
  if (expr.op === "symbol" || expr.op === "opaque") return { interval: all };
  const operands = expr.args.map((arg) => evaluate2(arg, state));
  if (expr.width === 1) return { interval: all, test: { op: expr.op, operands } };
  const found = computed(
    expr.op,
    operands.map(({ interval }) => interval),
    expr.args[0]?.width ?? 0
  );
  return { interval: found && contains(all, found) ? found : all };
}
function narrow(state, value, [low, high]) {
  const interval = [most(value.interval[0], low), least(value.interval[1], high)];
  const narrowed = { interval };
  if (interval[0] <= interval[1]) {
    for (const [name, held] of state) if (held === value) state.set(name, narrowed);
  }
}
function learn(state, { test }, holds) {
  const [a, b] = test?.operands ?? [];
  if (!test || !a || !b) return;
  const [[aLow, aHigh], [bLow, bHigh]] = [a.interval, b.interval];
  if (test.op === "xor" && bLow === -1n && bHigh === -1n) learn(state, a, !holds);
  else if (test.op === (holds ? "and" : "or")) for (const part of [a, b]) learn(state, part, holds);
  else if (test.op === "eq" && holds) {
    narrow(state, a, b.interval);
    narrow(state, b, a.interval);
  } else if (test.op === "slt" || test.op === "ult") {
    const [smaller, larger, gap] = holds ? [a, b, 1n] : [b, a, 0n];
    const isSigned2 = test.op === "slt";
    const [low, high] = holds ? [aLow, bHigh] : [bLow, aHigh];
    if (isSigned2 || larger.interval[0] >= 0n) narrow(state, smaller, [isSigned2 ? low : 0n, high - gap]);
    if (isSigned2) narrow(state, larger, [low + gap, high]);
  }
}
function joined2(old, next, forgets) {
  const state = /* @__PURE__ */ new Map();
  let changed = false;
  for (const [name, value] of old) {
    const other = next.get(name);
    const isCovered = other && contains(value.interval, other.interval);
    if (other === value && !value.test) state.set(name, value);
    else if (other && (isCovered || !forgets)) state.set(name, { interval: hull(value.interval, other.interval) });
    changed ||= !isCovered || value.test !== void 0 || other !== value && isShared(old, value);
  }
  return changed ? state : void 0;
}
var isShared = (state, value) => [...state.values()].filter((held) => held === value).length > 1;
function storedValues(program, loaded2) {
  const stored = /* @__PURE__ */ new Map();
  const states = /* @__PURE__ */ new Map([[0, /* @__PURE__ */ new Map()]]);
  const visits = /* @__PURE__ */ new Map();
  const waiting = /* @__PURE__ */ new Set([0]);
  for (const index of waiting) {
    waiting.delete(index);
    const { statements, end } = program.blocks[index];
    const state = new Map(states.get(index));
    for (const statement of statements) {
      if (statement.op === "store") {
        const { interval: interval2 } = evaluate2(statement.value, state);
        stored.set(statement, hull(stored.get(statement) ?? interval2, interval2));
      }
      const value = statement.op === "assign" ? evaluate2(statement.value, state) : void 0;
      const interval = statement.op === "load" ? loaded2(statement) : void 0;
      for (const { name, width } of targetsOf(statement))
        state.set(name, value ?? { interval: interval ?? everything(width) });
    }
    const condition2 = end.op === "branch" ? evaluate2(end.condition, state) : void 0;
    for (const [way, { to, moves = [] }] of edgesOf(end).entries()) {
      const own = new Map(state);
      if (condition2) learn(own, condition2, way === 0);
      for (const [name, value] of moves.map(({ target, value: value2 }) => [target.name, evaluate2(value2, own)]))
        own.set(name, value);
      visits.set(to, (visits.get(to) ?? 0) + 1);
      const old = states.get(to);
      const next = old ? joined2(old, own, (visits.get(to) ?? 0) > MAX_VISITS) : own;
      if (next) states.set(to, next);
      if (next) waiting.add(to);
    }
  }
  return stored;
}

// src/toolchains/c/static-ranges.ts
var MAX_ROUNDS2 = 12;
function initialValue({ size = 0, content }) {
  const given = size > 0 && size <= 8 ? content() : void 0;
  const cell = given?.bytes.length ? cellAt(given, 0, 8 * size) : void 0;
  if (cell?.op !== "const") return void 0;
  const value = BigInt.asIntN(8 * size, cell.value);
  return [value, value];
}
var nameIn = (step2) => "location" in step2 && step2.location.address.op === "symbol" ? step2.location.address.name : void 0;
function staticRanges(programs, closed) {
  const written = /* @__PURE__ */ new Map();
  const irregular = /* @__PURE__ */ new Set();
  const isClosed = (step2) => step2.op === "store" && closed(nameIn(step2) ?? "") !== void 0;
  if (!programs.some((program) => eventsOf(program).some(isClosed))) return /* @__PURE__ */ new Map();
  const direct = programs.map(
    (program) => transform(program, {
      name: "range",
      isReference: false,
      statement(statement, builder, factOf2) {
        const fact = "location" in statement ? factOf2(statement.location.address) : void 0;
        const name = onlyBase(fact);
        const object = name === void 0 ? void 0 : closed(name);
        if (!("location" in statement) || name === void 0 || !object) return builder.emit(statement);
        if (statement.op === "update" || fact?.offset !== 0n || statement.location.width !== 8 * (object.size ?? 0))
          irregular.add(name);
        if (statement.op === "store") written.set(name, object);
        builder.emit({ ...statement, location: { ...statement.location, address: symbol(name) } });
      }
    })
  );
  const ranges = new Map(
    [...written].flatMap(([name, object]) => {
      const initial = irregular.has(name) ? void 0 : initialValue(object);
      return initial ? [[name, initial]] : [];
    })
  );
  for (let [round, grown] = [0, true]; grown && ranges.size > 0; round++) {
    grown = false;
    const stores = direct.flatMap((program) => [...storedValues(program, (load) => ranges.get(nameIn(load) ?? ""))]);
    for (const [store2, values] of stores) {
      const name = nameIn(store2) ?? "";
      const old = ranges.get(name);
      if (!old || contains(old, values)) continue;
      const next = hull(old, values);
      if (round >= MAX_ROUNDS2 || contains(next, everything(8 * (written.get(name)?.size ?? 1)))) ranges.delete(name);
      else ranges.set(name, next);
      grown = true;
    }
  }
  return ranges;
}
function withinRanges(program, ranges) {
  if (ranges.size === 0) return program;
  return transform(program, {
    name: "range",
    isReference: true,
    statement(statement, builder, factOf2) {
      builder.emit(statement);
      const range2 = statement.op === "load" && ranges.get(onlyBase(factOf2(statement.location.address)) ?? "");
      if (!range2) return;
      const { target } = statement;
      const above = binary("sub", target, constant(range2[0], target.width));
      builder.assume(compare("ule", above, constant(range2[1] - range2[0], target.width)));
    }
  });
}

// src/toolchains/c/subject-pointers.ts
var MAX_ROUNDS3 = 8;
var pointeeOf2 = (step2) => step2.op === "call" ? step2.pointee : "location" in step2 ? step2.location.pointee : void 0;
var startTogether = (a, b) => a.base === b.base && a.base !== NUMBER && mayMeet({ ...a, bytes: 1 }, { ...b, bytes: 1 });
function withPointeesOf(reference, subject) {
  const named = eventsOf(reference).filter((event) => pointeeOf2(event) !== void 0);
  if (named.length === 0) return subject;
  const sourceOrigins = originsIn(reference, pointeeOf2);
  const cells = named.flatMap(
    (event) => "location" in event ? touchesOf(event, sourceOrigins(event.location.address)) : []
  );
  const names = /* @__PURE__ */ new Map();
  for (const call2 of eventsOf(subject).filter((event) => event.op === "call")) {
    const same2 = named.find((event) => event.op === "call" && event.callee === call2.callee);
    if (same2) names.set(call2, pointeeOf2(same2));
  }
  const reads = accessesOf(subject).filter(({ op, location }) => op !== "store" && location.width === 64);
  for (let round = 0, before = -1; round < MAX_ROUNDS3 && names.size > before; round++) {
    before = names.size;
    const originsOf = originsIn(subject, (step2) => names.get(step2));
    for (const read of reads.filter((each) => !names.has(each))) {
      const touches = touchesOf(read, originsOf(read.location.address)).filter(({ step: step2 }) => step2 % 8 === 0);
      const same2 = cells.filter((cell) => touches.some((touch) => startTogether(touch, cell)));
      const [name, other] = new Set(same2.map(({ access }) => pointeeOf2(access)));
      if (name !== void 0 && other === void 0) names.set(read, name);
    }
  }
  const blocks = subject.blocks.map((block) => ({
    ...block,
    statements: block.statements.map((step2) => withPointee(step2, names.get(step2)))
  }));
  return { ...subject, blocks };
}

// src/toolchains/c/uses.ts
function usesIn(programs) {
  const uses = /* @__PURE__ */ new Set();
  const note = (bases, ...kinds) => {
    for (const base of bases ?? []) for (const kind of kinds) uses.add(`${kind} ${base}`);
  };
  for (const program of programs) {
    transform(program, {
      name: "use",
      isReference: false,
      statement(statement, _builder, factOf2) {
        const passOn = (value, how) => note(factOf2(value)?.bases, how, "read", "written");
        if (statement.op === "call") for (const arg of statement.args) passOn(arg, "exposed");
        if (statement.op === "assign") for (const arg of arbitraryArguments(statement.value)) passOn(arg, "lent");
        if (!("location" in statement)) return;
        const fact = factOf2(statement.location.address);
        const bases = fact?.bases;
        if (onlyBase(fact) === void 0) note(bases, "lent");
        note(bases, statement.order === "volatile" ? "volatile" : "not volatile");
        if (statement.op !== "store") note(bases, "read");
        if (statement.op === "load") return;
        note(bases, "written");
        passOn(statement.value, statement.location.sharing ? "lent" : "exposed");
      },
      returned: (value, _builder, factOf2) => note(factOf2(value)?.bases, "exposed")
    });
  }
  return (use, symbol2) => uses.has(`${use} ${symbol2}`);
}

// src/toolchains/c/volatiles.ts
function isDeclaredVolatile(touch, type) {
  const members = partsOf(type)?.filter((part) => isScalar(part) && part.volatile) ?? [];
  if (members.length === 0) return false;
  const size = type.bits / 8;
  const starts = isOpenEnded(type) ? [touch.phase].filter(() => touch.step === 0) : startsWithin(touch, size);
  const reaches = (start) => range(touch.bytes).some((byte) => members.some((member2) => covers(member2, start + byte)));
  return starts.length > 0 && starts.every(reaches);
}
var markVolatiles = (machine, usage, isOnlyVolatile) => replaceAccesses(machine, (touch) => {
  const { access, base } = touch;
  const source = usage.touchesOf(base).filter((other) => mayMeet(touch, other));
  if (access.op === "update" || source.some((other) => other.access.order !== "volatile")) return [access];
  const type = usage.typeOf(base);
  const isVolatile = type && isDeclaredVolatile(touch, type) || (parameterOf(base) === void 0 ? isOnlyVolatile(base) : source.length > 0);
  return [isVolatile ? { ...access, declaredVolatile: true } : access];
});

// src/toolchains/c/programs.ts
function finished(program, declared) {
  const parameters = program.parameters.map((own, index) => {
    const { label, pointer } = declared[index] ?? own;
    return { op: "var", name: own.name, width: own.width, label, ...pointer && { pointer } };
  });
  const plain = (step2) => "location" in step2 ? { ...step2, location: withoutLvalue(step2.location) } : step2;
  const blocks = program.blocks.map((block) => ({ ...block, statements: block.statements.map(plain) }));
  return { ...program, parameters, blocks };
}
function programsOf(sources, reference, last) {
  const linked = memoised((source) => link(...source, reference, reference));
  const all = sources.map((source) => ({
    program: linked(source),
    text: lazy(() => withCallees(source[0], reference).text)
  }));
  const found = lazy(() => usesIn(sources.map(linked)));
  const uses = (use, symbol2) => found()(use, symbol2);
  const sourceRole = rolesOf(reference, last, all, uses);
  const parametersOf = ([, { signature }]) => ifUnderstood(signature)?.parameters ?? [];
  const isOnlyVolatile = (symbol2) => !reference.objectOf(symbol2)?.type && uses("volatile", symbol2) && !uses("not volatile", symbol2);
  function resolve3(source, program, own, isReference) {
    const objectOf = (symbol2) => reference.objectOf(symbol2) ?? own(symbol2);
    const roleOf = (symbol2) => !reference.objectOf(symbol2) && own(symbol2)?.readOnly ? "constant" : sourceRole(symbol2);
    const { parameters } = source[1].signature();
    return withoutUnusedValues(resolveObjects(program, { objectOf, roleOf, parameters }, isReference));
  }
  const closed = memoised((symbol2) => {
    const object = reference.objectOf(symbol2);
    if (!object?.internal || reference.isInInitialiser(symbol2)) return void 0;
    const isRead2 = (name) => sources.some(([caller]) => withCallees(caller, reference).starts.has(name));
    const isHidden = [...reference.functions].some(([name, { text }]) => text.includes(symbol2) && !isRead2(name));
    return isHidden || uses("volatile", symbol2) || mayEscape(symbol2, all, uses) ? void 0 : object;
  });
  const ranges = lazy(
    () => reference.boundsStatics ? staticRanges(sources.map(linked), closed) : /* @__PURE__ */ new Map()
  );
  const resolved = memoised(
    (source) => orUnreadable(...source, () => resolve3(source, withinRanges(linked(source), ranges()), reference.objectOf, true))
  );
  const usage = memoised((source) => usageOf(resolved(source), parametersOf(source), reference.objectOf));
  const lastUses = lazy(
    () => usesIn(
      sources.flatMap(([name]) => {
        const own = last.functions.get(name);
        return own ? [link(name, own, last, reference)] : [];
      })
    )
  );
  function isReachable(symbol2) {
    const object = reference.objectOf(symbol2);
    if (!object || object.readOnly || sourceRole(symbol2) !== "shared") return false;
    return !object.internal || last.isInInitialiser(symbol2) || uses("exposed", symbol2) && lastUses()("exposed", symbol2);
  }
  function callsRestricted([name]) {
    const callees = [...withCallees(name, reference).starts.keys()].filter((callee) => callee !== name);
    const parameters = callees.flatMap(
      (callee) => ifUnderstood(() => reference.functions.get(callee)?.signature())?.parameters ?? []
    );
    return parameters.some(({ type }) => type?.kind === "pointer" && type.restrict);
  }
  const referenceOf = memoised((source) => {
    const program = withOverlaps(refuseLostAllocations(resolved(source), reference), {
      parameters: parametersOf(source),
      objectOf: reference.objectOf,
      isReachable,
      allocates: (callee) => reference.calleeOf(callee)?.allocates ?? true,
      isStrict: reference.strictAliasing,
      callsRestricted: callsRestricted(source)
    });
    const known2 = [...ranges()].map(([name, [low, high]]) => ({ name, low, high }));
    return finished({ ...program, ...known2.length > 0 && { ranges: known2 } }, program.parameters);
  });
  return {
    reference: referenceOf,
    /** `own` finds the objects that the compiler has made itself. */
    subject(source, read, own) {
      const program = orUnreadable(...source, () => {
        const trimmed = withoutPadding(resolve3(source, read(), own, false), usage(source));
        const marked = trimmed.machine ? markVolatiles(trimmed, usage(source), isOnlyVolatile) : trimmed;
        return withPointeesOf(referenceOf(source), marked);
      });
      const { parameters } = referenceOf(source);
      if (hasPureInput(referenceOf(source))) return finished(withPureInput(program), parameters);
      if (!hasPureInput(program)) return finished(program, parameters);
      return unreadable(source[0], parameters, "it calls a pure function, and the source does not");
    }
  };
}

// src/toolchains/c/units.ts
var BACK_END = "backend";
function unitsOf(output, arch) {
  const [reference, last] = [output.reference.dump(), output.last.dump()];
  const sources = [...reference.functions].filter(
    ([name, { internal, inlineOnly }]) => !inlineOnly && (!internal || last.isAddressTaken(name))
  );
  const programs = programsOf(sources, reference, last);
  const referenceStage = memoised(
    (source) => ({
      pass: output.reference.pass,
      index: output.reference.index,
      text: withCallees(source[0], reference).text,
      program: programs.reference(source)
    })
  );
  function irStage(source, { pass, index, dump: dump3, concerns }) {
    const [name] = source;
    const own = concerns?.(name) === false ? void 0 : dump3().functions.get(name);
    if (!own) return [];
    const text = lazy(() => withCallees(name, dump3()).text);
    const program = lazy(() => programs.subject(source, () => link(name, own, dump3(), reference), dump3().objectOf));
    return [
      {
        pass,
        index,
        get text() {
          return text();
        },
        get program() {
          return program();
        }
      }
    ];
  }
  const machineCode = lazy(() => {
    const signatures = sources.flatMap((source) => {
      const signature = ifUnderstood(source[1].signature);
      if (!signature || signature.unsupported) return [];
      return [{ ...signature, name: source[0], reference: referenceStage(source).program }];
    });
    const inlines = (callee) => !reference.functions.get(callee)?.weak;
    return readAssembly(arch, output.assembly, signatures, { sourceFile: TEST_FILE, inlines });
  });
  function machineStage(source) {
    const [name, { signature }] = source;
    const read = machineCode().get(name);
    if (read) {
      const program = programs.subject(source, () => lowerCalls(read.program, reference, false), output.assemblyObject);
      return { pass: BACK_END, text: read.text, program };
    }
    const cause = ifUnderstood(signature)?.unsupported ?? "it is not in the assembly";
    const { parameters } = referenceStage(source).program;
    return {
      pass: BACK_END,
      text: "",
      program: unreadable(name, parameters, `its machine code is not read: ${cause}`)
    };
  }
  return {
    compilation() {
      const units = sources.flatMap(
        (source) => irStage(source, output.last).map(({ pass, index, text, program }) => ({
          name: source[0],
          reference: referenceStage(source),
          subjects: [{ pass, index, text, program }, machineStage(source)],
          changedBy: output.changedBy(source[0])
        }))
      );
      const skipped = sources.filter(([name]) => !last.functions.has(name)).map(([name]) => ({ name, reason: "it is not in the last dump" }));
      return { status: "compiled", arch, units, skipped, log: output.log };
    },
    stages() {
      const stagesOf = (source) => [
        referenceStage(source),
        ...output.between.flatMap((dump3) => irStage(source, dump3)),
        machineStage(source)
      ];
      return new Map(sources.map((source) => [source[0], stagesOf(source)]));
    }
  };
}

// src/toolchains/c/variants.ts
var FEATURES = {
  x86_64: [["-march=x86-64-v2"], ["-march=x86-64-v3", "-mprefer-vector-width=128"], ["-mtune=znver2"], ["-fno-pic"]],
  arm64: [
    ["-march=armv8.1-a"],
    ["-march=armv8.4-a"],
    ["-mno-outline-atomics"],
    ["-mcpu=cortex-a53"],
    ["-mstrict-align"]
  ]
};
var variantsFor = (arch) => ({
  level: [["-O1"], ["-O2"], ["-O3"], ["-Os"]],
  features: [[], ...FEATURES[arch]]
});

// src/toolchains/c/toolchain.ts
var MAX_SMALL_SIZE = 16 * 1024;
var BATCH_SIZES = { together: 40, apart: 8 };
var PROBE = { path: "probe.c", text: "void probe(int *p, int n) { while (n--) p[n] = n; }\n" };
var isSmall = ({ text }) => text.length <= MAX_SMALL_SIZE;
var orElse = (fallback) => (error) => {
  if (error instanceof CompileFailure || error instanceof Unsupported) return fallback;
  throw error;
};
function createToolchain(compiler, settings) {
  const withJob = (test, detail, work, flags = []) => withTemporaryFolder(
    (folder) => work(new Job({ ...compiler, command: [...compiler.command, ...flags], settings }, test, detail, folder))
  );
  const unitsFor = async (job, assembled) => unitsOf(await compiler.dump(job, assembled), compiler.arch);
  const stagesOf = (test, detail) => withJob(test, detail, async (job) => (await unitsFor(job)).stages()).catch(orElse(/* @__PURE__ */ new Map()));
  const shares = !isScript(compiler.command[0] ?? "");
  let passesOn2;
  async function compileOne(job, assembled) {
    try {
      return (await unitsFor(job, assembled)).compilation();
    } catch (error) {
      if (error instanceof CompileFailure) return error.compilation;
      if (error instanceof Unsupported)
        return { status: "rejected", message: `cannot read the dumps: ${error.message}` };
      throw error;
    }
  }
  return {
    name: compiler.name,
    language: "c",
    arch: compiler.arch,
    version: compiler.version,
    batchSize: BATCH_SIZES[shares ? "together" : "apart"],
    variants: variantsFor(compiler.arch),
    passSources: compiler.passSources,
    plainCommands: (flags) => [[...compiler.command, ...flags, "-S", "-o", "-", "test.c"]],
    compile: (tests) => withTemporaryFolder(async (root) => {
      const jobs = tests.map((test, index) => {
        const folder = join4(root, `${index}`);
        mkdirSync(folder);
        const detail = isSmall(test) && test.watched?.length !== 0 ? "changes" : "ends";
        return new Job({ ...compiler, settings }, test, detail, folder);
      });
      const small = jobs.filter(({ test }) => isSmall(test));
      const assembled = /* @__PURE__ */ new Map();
      for (const group of collectBy(small, ({ headers }) => headers).filter(({ length }) => shares && length > 2))
        for (const [index, result] of (await compiler.assembleAll(group)).entries())
          assembled.set(group[index], result);
      const results = [];
      for (const job of jobs) results.push(await compileOne(job, assembled.get(job)));
      return results;
    }),
    stages: (test) => stagesOf(test, "stages"),
    async passesOff(passes) {
      passesOn2 ??= withJob(PROBE, "ends", compiler.passesOn).catch(orElse([]));
      const on = await passesOn2;
      const own = passes.filter(compiler.owns);
      return on.length > 0 && !own.some((pass) => on.includes(pass)) ? own : [];
    },
    backEnd: {
      name: BACK_END,
      stages: (test) => stagesOf(test, "late"),
      async blame(test, shows) {
        const showsUnder = async (flags) => {
          const compilation = await withJob(test, "ends", (job) => compileOne(job, void 0), flags);
          return compilation.status === "compiled" && shows(compilation.units);
        };
        const switches2 = await withJob(test, "ends", compiler.switches).catch(orElse(void 0));
        return switches2 && bisect(switches2, showsUnder);
      }
    },
    confirm: async (test, unit, violation) => whyNotRun(compiler.arch, violation) ?? withJob(
      test,
      "ends",
      async (job) => confirmFinding({
        folder: job.folder,
        output: await compiler.dump(job),
        unit,
        violation,
        build: job.run,
        signal: settings.signal
      })
    )
  };
}

// src/toolchains/clang/batch.ts
import { existsSync, realpathSync } from "node:fs";
import { join as join5, sep as sep2 } from "node:path";
var OUTPUT = TEST_FILE.replace(/c$/, "s");
var wordsOf = (line) => (line.match(/"(?:[^"\\]|\\.)*"/g) ?? []).map((word) => word.slice(1, -1).replace(/\\(.)/g, "$1"));
async function frontEndFor(job, flags) {
  const { code, stderr } = await job.run(["-###", ...flags, "-S", "-o", "-", job.file]);
  const [words = [], second] = stderr.split("\n").filter((line) => line.startsWith(' "')).map(wordsOf);
  const [own, named] = [words[0], job.launcher.command[0]].map((program) => program && findProgram(program));
  if (code !== 0 || second || words[1] !== "-cc1" || words.at(-1) !== job.file) return void 0;
  if (!own || !named || realpathSync(own) !== realpathSync(named) || /^\S+: warning/m.test(stderr)) return void 0;
  return words.slice(0, -1).toSpliced(words.lastIndexOf("-o"), 2);
}
function startOf(stderr, { folder }, from) {
  const named = stderr.indexOf(folder + sep2, from);
  if (named < 0) return named;
  const line = stderr.lastIndexOf("\n", named) + 1;
  return stderr.startsWith("; ModuleID", line) ? stderr.lastIndexOf("\n", line - 2) + 1 : line;
}
async function assembleTogether(jobs, [program, ...args]) {
  const [first2] = jobs;
  if (!first2 || !program) return [];
  const { code, stderr } = await runProcess(program, [...args, ...jobs.map(({ file }) => file)], {
    timeoutMs: first2.timeoutMs,
    signal: first2.launcher.settings.signal,
    errorFile: join5(first2.folder, "stderr")
  });
  if (code !== 0 || /Sanitizer: |: runtime error: /.test(stderr)) return [];
  const starts = [];
  for (const job of jobs) starts.push(startOf(stderr, job, starts.at(-1) ?? 0));
  if (starts.includes(-1) || !jobs.every(({ folder }) => existsSync(join5(folder, OUTPUT)))) return [];
  return jobs.map((job, index) => ({
    assembly: job.read(OUTPUT),
    stderr: job.local(stderr.slice(starts[index], starts[index + 1]))
  }));
}
function batchRunner(flags) {
  const frontEnds = /* @__PURE__ */ new Map();
  return async (jobs, options) => {
    const [first2] = jobs;
    if (!first2) return [];
    if (!frontEnds.has(first2.headers)) frontEnds.set(first2.headers, await frontEndFor(first2, flags));
    const frontEnd = frontEnds.get(first2.headers);
    return frontEnd ? assembleTogether(jobs, [...frontEnd, ...options]) : [];
  };
}

// src/toolchains/clang/types.ts
var TOKEN = /[%@!c]?"[^"]*"|[%@!#]?[-\w.$]+(?:\+\d+)?|\S/g;
var tokenise = (line) => new Tokens(line, TOKEN);
var POINTER = { kind: "pointer", bits: 64 };
var float = (bits) => ({ kind: "float", bits });
var SIMPLE_TYPES = {
  ptr: POINTER,
  void: { kind: "void" },
  half: float(16),
  bfloat: float(16),
  float: float(32),
  double: float(64),
  x86_fp80: float(80),
  fp128: float(128)
};
var startsType = (token) => /^(i\d+$|[[{<%])/.test(token) || Object.hasOwn(SIMPLE_TYPES, token);
var roundUp2 = (size, unit) => Math.ceil(size / unit) * unit;
var powerOfTwo = (bytes) => 2 ** Math.ceil(Math.log2(Math.max(bytes, 1)));
var Types = class {
  /** `definitions` holds the text after `= type`. x86-64 aligned `i128` to 8 bytes until LLVM 18. */
  constructor(definitions, widestIntegerAlign) {
    this.definitions = definitions;
    this.widestIntegerAlign = widestIntegerAlign;
  }
  definitions;
  widestIntegerAlign;
  named = /* @__PURE__ */ new Map();
  layouts = /* @__PURE__ */ new WeakMap();
  depth = 0;
  /** Reads a type. That of a function stands for its result. */
  read(tokens) {
    const base = tokens.nested(() => this.readBase(tokens));
    let isPointer = false;
    while (tokens.peek() === "*" || tokens.peek() === "(") {
      isPointer ||= tokens.peek() === "*";
      tokens.skip();
    }
    if (tokens.peek() === "addrspace") throw new Unsupported("another address space");
    return isPointer ? POINTER : base();
  }
  layout(type) {
    const layout = this.layouts.get(type) ?? this.measure(type);
    this.layouts.set(type, layout);
    return layout;
  }
  leaves(type, offset = 0) {
    if (type.kind === "void") return [];
    if ("bits" in type) return [{ offset, width: checkedWidth(type.bits), kind: type.kind }];
    const count = type.kind === "struct" ? type.fields.length : type.count;
    const found = [];
    for (const index of range(Math.min(count, MAX_LANES + 1))) {
      const part = this.part(type, index);
      found.push(...this.leaves(part.type, offset + part.offset));
      if (found.length > MAX_LANES || index === MAX_LANES)
        throw new Unsupported(`a value of more than ${MAX_LANES} parts`);
    }
    return found;
  }
  /** A field or an element. */
  part(type, index) {
    if ("element" in type) return { type: type.element, offset: index * this.layout(type.element).size };
    const field = required(type.kind === "struct" ? type.fields[index] : void 0, "a field that does not exist");
    return { type: field, offset: this.layout(type).offsets[index] ?? 0 };
  }
  /** A named type is only looked up if it is not pointed to, as it may contain a pointer to itself. */
  readBase(tokens) {
    const token = tokens.next();
    if (token.startsWith("%")) return () => this.resolve(token);
    const packed = token === "<" && tokens.accept("{");
    const type = packed || token === "{" ? this.readStruct(tokens, packed) : this.readOther(token, tokens);
    return () => type;
  }
  readStruct(tokens, packed) {
    const fields = tokens.list("}", () => this.read(tokens));
    if (packed) tokens.expect(">");
    return { kind: "struct", fields, packed };
  }
  readOther(token, tokens) {
    if (/^i\d{1,7}$/.test(token)) return { kind: "int", bits: Number(token.slice(1)) };
    if (token !== "[" && token !== "<") return required(lookUp(SIMPLE_TYPES, token), `the type ${token}`);
    const count = tokens.count();
    tokens.expect("x");
    const element2 = this.read(tokens);
    tokens.expect(token === "[" ? "]" : ">");
    return { kind: token === "[" ? "array" : "vector", count, element: element2 };
  }
  resolve(name) {
    const known2 = this.named.get(name);
    if (known2) return known2;
    const text = required(this.definitions.get(name), `the type ${name}`);
    if (this.depth >= MAX_NESTING) throw new Unsupported(`a type nested deeper than ${MAX_NESTING}`);
    this.depth++;
    try {
      const type = this.read(tokenise(text === "opaque" ? "{}" : text));
      this.named.set(name, type);
      return type;
    } finally {
      this.depth--;
    }
  }
  measure(type) {
    if (type.kind === "void") return { size: 0, align: 1, offsets: [] };
    if ("bits" in type) {
      const bytes = Math.ceil(type.bits / 8);
      const align2 = Math.min(powerOfTwo(bytes), type.kind === "int" ? this.widestIntegerAlign : 16);
      return { size: roundUp2(bytes, align2), align: align2, offsets: [] };
    }
    if (type.kind !== "struct") {
      const { size, align: align2 } = this.layout(type.element);
      const whole = type.kind === "array" ? size * type.count : powerOfTwo(size * type.count);
      return { size: whole, align: type.kind === "array" ? align2 : whole, offsets: [] };
    }
    let [end, align] = [0, 1];
    const offsets = type.fields.map((field) => {
      const inner = this.layout(field);
      const start = type.packed ? end : roundUp2(end, inner.align);
      align = type.packed ? 1 : Math.max(align, inner.align);
      end = start + inner.size;
      return start;
    });
    return { size: roundUp2(end, align), align, offsets };
  }
};

// src/toolchains/clang/values.ts
var FLAGS = new Set(
  "nsw nuw nusw exact disjoint nneg samesign inbounds fast nnan ninf nsz arcp contract afn reassoc".split(" ")
);
var PREDICATES = ["eq", "ne", "ult", "ule", "ugt", "uge", "slt", "sle", "sgt", "sge"];
var KEYWORD_VALUES = /^(true|false|null|undef|poison|zeroinitializer|splat|asm|blockaddress)$/;
var BOOLEAN = { kind: "int", bits: 1 };
var laneOf = (value, index = 0) => required(value.lanes[value.lanes.length === 1 ? 0 : index], "a value that has too few parts");
var laneVariable = (name, width, index, count) => variable(count > 1 ? `${name}:${index}` : name, width);
var variablesOf = (name, type, types) => types.leaves(type).map(({ width }, index, all) => laneVariable(name, width, index, all.length));
var unquote = (name) => name.startsWith('"') ? Buffer.from(unescapeBytes(name.slice(1, -1))).toString("utf8") : name;
var unescapeBytes = (text) => Buffer.from(
  text.replace(
    /\\(\\|[\dA-F]{2})/g,
    (_all, code) => code === "\\" ? code : String.fromCharCode(Number.parseInt(code, 16))
  ),
  "latin1"
);
function skipAttributes(tokens, isEnd) {
  const words = [];
  while (/^[a-z]/.test(tokens.peek()) && !isEnd(tokens.peek())) {
    const word = tokens.next();
    words.push(word);
    if (tokens.peek() === "(" || word === "align" || word === "cc") tokens.skip();
  }
  return words;
}
var saysNonnull = (attributes) => attributes.includes("nonnull") || attributes.includes("dereferenceable");
var startsValue = (token) => KEYWORD_VALUES.test(token) || /^c"/.test(token) || Object.hasOwn(OPERATIONS, token);
function floatBits(token, width) {
  const view = new DataView(new ArrayBuffer(8));
  if (/^0x[HR][\dA-F]{4}$/.test(token)) return BigInt(`0x${token.slice(3)}`);
  if (/^0x[\dA-F]{1,16}$/.test(token)) view.setBigUint64(0, BigInt(token));
  else if (width <= 64 && /^-?\d+\.\d+e[-+]\d+$/.test(token)) view.setFloat64(0, Number(token));
  else throw new Unsupported(`the constant ${token}`);
  if (width === 64) return view.getBigUint64(0);
  view.setFloat32(0, view.getFloat64(0));
  return BigInt(view.getUint32(0));
}
function readScalar(token, type) {
  if (!("bits" in type)) throw new Unsupported(`unexpected '${token}'`);
  if (token.startsWith("@")) return symbol(unquote(token.slice(1)));
  if (type.kind === "float") return constant(floatBits(token, type.bits), type.bits);
  const number2 = lookUp({ true: "1", false: "0", null: "0" }, token) ?? token;
  if (!/^-?\d{1,40}$/.test(number2)) throw new Unsupported(`the constant ${token}`);
  return constant(BigInt(number2), type.bits);
}
function readLanes(scope, type) {
  const { tokens, types, builder } = scope;
  const token = tokens.next();
  const leaves = types.leaves(type);
  const parts = (close) => tokens.list(close, () => readTyped(scope)).flatMap((part) => part.lanes);
  if (token.startsWith("%")) return variablesOf(token, type, types);
  if (token === "zeroinitializer") return leaves.map(({ width }) => constant(0, width));
  if (token === "undef" || token === "poison")
    return leaves.map(({ width }) => builder.isReference ? indeterminate(width) : constant(0, width));
  if (token === "[" || token === "{") return parts(token === "[" ? "]" : "}");
  if (token === "<") return parts(">");
  if (token === "splat") {
    tokens.expect("(");
    const lanes2 = parts(")");
    return leaves.flatMap(() => lanes2);
  }
  const operation = lookUp(OPERATIONS, token);
  if (!operation) return [readScalar(token, type)];
  const flags = tokens.acceptAll(FLAGS);
  const predicate = token === "icmp" ? tokens.next() : void 0;
  tokens.expect("(");
  const { lanes } = tokens.nested(
    () => operation({ ...scope, isAccessed: false }, { flags, predicate, isConstant: true })
  );
  tokens.expect(")");
  return lanes;
}
function readValue(scope, type) {
  const lanes = readLanes(scope, type);
  const widths = scope.types.leaves(type).map((leaf) => leaf.width);
  if (lanes.map((lane) => lane.width).join() !== widths.join())
    throw new Unsupported("a value that does not fit its type");
  return { type, lanes };
}
var readTyped = (scope) => readValue(scope, scope.types.read(scope.tokens));
function readNext(scope) {
  scope.tokens.expect(",");
  return readTyped(scope);
}
function lanewise(scope, { isConstant: isConstant2 }, apply) {
  const left = readTyped(scope);
  scope.tokens.expect(",");
  const right = isConstant2 ? readTyped(scope) : readValue(scope, left.type);
  return { type: left.type, lanes: left.lanes.map((lane, index) => apply(lane, laneOf(right, index))) };
}
var asCondition = ({ type, lanes }) => ({
  type: type.kind === "vector" ? { ...type, element: BOOLEAN } : BOOLEAN,
  lanes
});
function conversion(convert2) {
  return (scope) => {
    const { lanes } = readTyped(scope);
    scope.tokens.expect("to");
    const type = scope.types.read(scope.tokens);
    const widths = scope.types.leaves(type).map((leaf) => leaf.width);
    return { type, lanes: convert2(lanes, widths, scope.builder) };
  };
}
var eachLane = (convert2) => conversion((lanes, [width = 0], builder) => lanes.map((lane) => convert2(lane, width, builder)));
function elementPointer(scope, { flags }) {
  const { tokens, types, builder } = scope;
  let type = { kind: "array", count: 0, element: types.read(tokens) };
  let value = readNext(scope);
  while (tokens.peek() === "," && startsType(tokens.peek(1))) {
    const [base, index, within] = [value, readNext(scope), type];
    const first2 = laneOf(index);
    const part = types.part(within, within.kind === "struct" && first2.op === "const" ? Number(first2.value) : 0);
    const lanes = range(Math.max(base.lanes.length, index.lanes.length)).map((lane) => {
      if (within.kind === "struct") return offsetBy(laneOf(base, lane), part.offset);
      const position = resize(laneOf(index, lane), 64, true);
      if (within.kind === "array" && within.count > 0 && position.op !== "const")
        builder.assume(compare(scope.isAccessed ? "ult" : "ule", position, constant(within.count, 64)));
      return elementAt(laneOf(base, lane), position, types.layout(part.type).size);
    });
    value = {
      type: index.type.kind === "vector" ? { ...index.type, element: { kind: "pointer", bits: 64 } } : base.type,
      lanes
    };
    type = part.type;
  }
  if (flags.includes("inbounds")) for (const lane of value.lanes) assumeMovable(builder, lane);
  return value;
}
var INTEGER_OPERATIONS = [
  "add",
  "sub",
  "mul",
  "udiv",
  "sdiv",
  "urem",
  "srem",
  "and",
  "or",
  "xor",
  "shl",
  "lshr",
  "ashr"
];
var entries = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]));
var OPERATIONS = {
  ...entries(
    INTEGER_OPERATIONS,
    (op) => (scope, form) => lanewise(
      scope,
      form,
      (a, b) => form.isConstant ? binary(op, a, b) : operate(scope.builder, op, a, b, form.flags.includes("nsw"))
    )
  ),
  ...entries(
    ["fadd", "fsub", "fmul", "fdiv", "frem"],
    (op) => (scope, form) => lanewise(scope, form, (a, b) => opaque(op, a.width, [a, b]))
  ),
  ...entries(
    ["fptrunc", "fpext", "fptoui", "fptosi", "uitofp", "sitofp"],
    (op) => eachLane((lane, width) => opaque(op, width, [lane]))
  ),
  ...entries(
    ["zext", "sext", "ptrtoint", "ptrtoaddr", "inttoptr"],
    (op) => eachLane((lane, width) => resize(lane, width, op === "sext"))
  ),
  // The front end reads a `_Bool` by truncating its byte.
  trunc: eachLane(
    (lane, width, builder) => width === 1 && lane.width === 8 ? truthValue(builder, lane) : resize(lane, width)
  ),
  bitcast: conversion(repack),
  getelementptr: elementPointer,
  icmp(scope, form) {
    const predicate = form.predicate ?? scope.tokens.next();
    const how = required(
      PREDICATES.find((known2) => known2 === predicate),
      `the comparison ${predicate}`
    );
    return asCondition(lanewise(scope, form, (a, b) => compare(how, a, b)));
  },
  fcmp(scope, form) {
    const predicate = scope.tokens.next();
    return asCondition(lanewise(scope, form, (a, b) => opaque(`fcmp ${predicate}`, 1, [a, b])));
  },
  select(scope) {
    const [condition2, then, otherwise] = [readTyped(scope), readNext(scope), readNext(scope)];
    return {
      ...then,
      lanes: then.lanes.map((lane, index) => ite(laneOf(condition2, index), lane, laneOf(otherwise, index)))
    };
  }
};

// src/toolchains/clang/intrinsics.ts
var WITHOUT_EFFECT = /@llvm\.(dbg\.|lifetime\.|experimental\.noalias\.|invariant\.|prefetch|donothing|sideeffect|fake\.use|x86\.sse2\.pause|aarch64\.hint)/;
var FLOAT_FUNCTIONS = /^(fmuladd|fma|sqrt|floor|ceil|trunc|rint|nearbyint|round|copysign|minnum|maxnum|sin|cos|pow|exp2?|log(2|10)?)$/;
var ASSOCIATIVE = {
  ...Object.fromEntries(
    ["add", "mul", "and", "or", "xor"].map((op) => [op, (a, b) => binary(op, a, b)])
  ),
  smin: (a, b) => minimum(a, b, true),
  smax: (a, b) => maximum(a, b, true),
  umin: (a, b) => minimum(a, b, false),
  umax: (a, b) => maximum(a, b, false)
};
var first = (arg) => arg(0);
var countZeros = (name) => (arg, _width, builder) => {
  builder.assume(not(binary("and", arg(1), equals(arg(0), 0))));
  return BIT_FUNCTIONS[name](arg(0));
};
var threeWay = (less) => (arg, width) => ite(compare(less, arg(0), arg(1)), constant(-1, width), resize(compare("ne", arg(0), arg(1)), width));
var LANEWISE = {
  expect: first,
  "expect.with.probability": first,
  "threadlocal.address": first,
  "ssa.copy": first,
  ptrmask: (arg) => binary("and", arg(0), arg(1)),
  abs(arg, width, builder) {
    builder.assume(not(binary("and", arg(1), equals(arg(0), smallest(width)))));
    return absolute(arg(0));
  },
  fabs: (arg, width) => withConstant("and", arg(0), smallest(width) - 1n),
  ctpop: (arg) => BIT_FUNCTIONS.popcount(arg(0)),
  bswap: (arg) => BIT_FUNCTIONS.bswap(arg(0)),
  bitreverse: (arg) => BIT_FUNCTIONS.bitreverse(arg(0)),
  ctlz: countZeros("clz"),
  cttz: countZeros("ctz"),
  fshl: (arg) => funnelShift("left", arg(0), arg(1), arg(2)),
  fshr: (arg) => funnelShift("right", arg(0), arg(1), arg(2)),
  scmp: threeWay("slt"),
  ucmp: threeWay("ult")
};
function maskedAccess(name, args, builder) {
  const writes = /store|scatter/.test(name);
  const [data, pointer, mask] = writes ? [args[0], args[1], args.at(-1)] : [args.at(-1), args[0], args.at(-2)];
  if (!data || !pointer || !mask) throw new Unsupported("too few arguments");
  const lanes = data.lanes.map((lane, index) => {
    const step2 = pointer.lanes.length > 1 ? 0 : lane.width / 8;
    const cell = memory(offsetBy(laneOf(pointer, index), index * step2), lane.width);
    const result = builder.fresh(lane.width);
    builder.assign(result, lane);
    builder.when(
      laneOf(mask, index),
      () => writes ? builder.store(cell, lane) : builder.assign(result, builder.load(cell))
    );
    return result;
  });
  return writes ? [] : lanes;
}
function intrinsic(builder, fullName, args, widths) {
  const name = fullName.replace(/^llvm\./, "").replace(/\.(v\d+)?[ifp]\d.*/, "");
  const operand = (position) => required(args[position], "too few arguments");
  const scalar2 = (position) => laneOf(operand(position));
  const each = (apply) => widths.map((width, lane) => apply((at) => laneOf(operand(at), lane), width, builder));
  if (name === "trap" || name === "ubsantrap") {
    builder.trap();
    return [];
  }
  if (name === "assume") {
    builder.assume(scalar2(0));
    return [];
  }
  if (/^mem(cpy|move|set)(\.inline)?$/.test(name)) {
    const isVolatile = scalar2(3);
    if (isVolatile.op !== "const" || isVolatile.value)
      throw new Unsupported("a volatile copy, whose accesses C leaves open");
    builder.emit({ op: "call", callee: name.replace(".inline", ""), args: [0, 1, 2].map(scalar2), kind: "both" });
    return [];
  }
  if (/^masked\.(load|store|gather|scatter)$/.test(name)) return maskedAccess(name, args, builder);
  if (FLOAT_FUNCTIONS.test(name))
    return each(
      (arg, width) => opaque(
        name,
        width,
        args.map((_, at) => arg(at))
      )
    );
  const reduce = name.startsWith("vector.reduce.") ? lookUp(ASSOCIATIVE, name.slice("vector.reduce.".length)) : void 0;
  if (reduce) return [operand(0).lanes.reduce((a, b) => builder.hold(reduce(a, b)))];
  const pairwise = lookUp(ASSOCIATIVE, name);
  if (pairwise) return each((arg) => pairwise(arg(0), arg(1)));
  const [, sign, op, form] = /^([su])(add|sub|mul)\.(sat|with\.overflow)$/.exec(name) ?? [];
  if (form === "sat" && (op === "add" || op === "sub"))
    return each((arg) => saturating(op, arg(0), arg(1), sign === "s"));
  if (widths.length === 2 && (op === "add" || op === "sub" || op === "mul"))
    return [binary(op, scalar2(0), scalar2(1)), overflows(op, scalar2(0), scalar2(1), sign === "s")];
  return each(required(lookUp(LANEWISE, name), `the intrinsic ${fullName}`));
}

// src/toolchains/clang/instructions.ts
var ORDERS2 = {
  unordered: "plain",
  monotonic: "relaxed",
  acquire: "acquire",
  release: "release",
  acq_rel: "acq_rel",
  seq_cst: "seq_cst"
};
var MODIFIERS = /* @__PURE__ */ new Set(["atomic", "volatile", "weak"]);
var UPDATES = {
  ...ATOMIC_OPERATIONS,
  min: (old, operand) => minimum(old, operand, true),
  max: (old, operand) => maximum(old, operand, true),
  umin: (old, operand) => minimum(old, operand, false),
  umax: (old, operand) => maximum(old, operand, false),
  fadd: (old, operand) => opaque("fadd", old.width, [old, operand]),
  fsub: (old, operand) => opaque("fsub", old.width, [old, operand])
};
var readOrder = (tokens) => required(lookUp(ORDERS2, tokens.next()), "a memory order");
function accessOrder(tokens, modifiers) {
  if (modifiers.includes("atomic")) return readOrder(tokens);
  return modifiers.includes("volatile") ? "volatile" : "plain";
}
function cellsOf({ types, lvalue }, type, address, order) {
  const leaves = types.leaves(type);
  const bits = leaves.reduce((sum2, leaf) => sum2 + leaf.width, 0);
  const isPacked = type.kind === "vector" && (order !== "plain" || leaves.some((leaf) => leaf.width % 8 !== 0));
  if (!isPacked && order !== "plain" && leaves.length > 1) throw new Unsupported("a volatile access to an aggregate");
  const parts = isPacked ? [{ offset: 0, width: bits, kind: "int" }] : leaves;
  if (parts.some((part) => part.width % 8 !== 0)) throw new Unsupported("an access to a part of a byte");
  const cells = parts.map(
    ({ offset, width, kind }) => withLvalue(
      memory(offsetBy(address, offset), width, kind === "pointer"),
      lvalue && { ...lvalue, offset: lvalue.offset + offset }
    )
  );
  return { cells, widths: leaves.map((leaf) => leaf.width) };
}
function readPart({ tokens, types }, whole) {
  let [type, offset] = [whole, 0];
  while (/^\d/.test(tokens.peek(1)) && tokens.accept(",")) {
    const part = types.part(type, tokens.count());
    [type, offset] = [part.type, offset + part.offset];
  }
  return { start: types.leaves(whole).findIndex((leaf) => leaf.offset >= offset), count: types.leaves(type).length };
}
function readArgument(site) {
  const type = site.types.read(site.tokens);
  const attributes = skipAttributes(site.tokens, startsValue);
  if (attributes.includes("byval")) throw new Unsupported("a struct passed in memory");
  const value = readValue(site, type);
  if (saysNonnull(attributes)) assumeNotNull(site.builder, laneOf(value));
  return value;
}
function inlineAssembly({ tokens }, type) {
  skipAttributes(tokens, () => false);
  if (tokens.peek() !== '""' || type.kind !== "void" || tokens.peek(2).includes("="))
    throw new Unsupported("inline assembly");
}
var call = (site) => {
  const { tokens, types, builder } = site;
  const attributes = skipAttributes(tokens, startsType);
  const type = types.read(tokens);
  if (tokens.accept("asm")) return inlineAssembly(site, type);
  const target = laneOf(readValue(site, { kind: "pointer", bits: 64 }));
  if (target.op !== "symbol") throw new Unsupported("a call through a pointer");
  tokens.expect("(");
  const values = tokens.list(")", () => readArgument(site));
  const leaves = types.leaves(type);
  const widths = leaves.map((leaf) => leaf.width);
  if (target.name.startsWith("llvm.")) return intrinsic(builder, target.name, values, widths);
  const callee = target.name.replace("", "");
  const args = values.flatMap((value) => value.lanes);
  const passed = [type, ...values.map((value) => value.type)];
  if (!site.isDefined(callee) && passed.some((each) => !["int", "pointer", "void"].includes(each.kind)))
    throw new Unsupported("a call with floating-point or aggregate values");
  const result = widths.length > 0 ? builder.fresh(widths.reduce((sum2, width) => sum2 + width)) : void 0;
  const argumentWidths = args.map((arg) => arg.width);
  site.noteCall(callee, { argumentWidths, resultWidth: result?.width, allocates: attributes.includes("noalias") });
  builder.emit({
    op: "call",
    callee,
    args,
    kind: "both",
    ...result && { target: result },
    ...type.kind === "pointer" && { pointer: true }
  });
  if (result && saysNonnull(attributes)) assumeNotNull(builder, result);
  return result && repack([result], widths);
};
function readLabel({ tokens, builder }) {
  tokens.accept(",");
  tokens.expect("label");
  return builder.edge(unquote(tokens.next().slice(1)));
}
var INSTRUCTIONS = {
  call,
  alloca({ tokens, types, owner, result }) {
    types.read(tokens);
    if (startsType(tokens.peek(1))) throw new Unsupported("an array of variable length");
    return [symbol(localSymbol(owner, result))];
  },
  load(site) {
    const modifiers = site.tokens.acceptAll(MODIFIERS);
    const type = site.types.read(site.tokens);
    const address = laneOf(readNext(site));
    const order = accessOrder(site.tokens, modifiers);
    const { cells, widths } = cellsOf(site, type, address, order);
    return repack(
      cells.map((cell) => site.builder.load(cell, order)),
      widths
    );
  },
  store(site) {
    const modifiers = site.tokens.acceptAll(MODIFIERS);
    const [{ type, lanes }, address] = [readTyped(site), laneOf(readNext(site))];
    const order = accessOrder(site.tokens, modifiers);
    const { cells } = cellsOf(site, type, address, order);
    const values = repack(
      lanes,
      cells.map((cell) => cell.width)
    );
    for (const [index, cell] of cells.entries())
      site.builder.store(
        cell,
        required(values[index], "a missing part"),
        order,
        site.isNontemporal ? { streaming: true } : {}
      );
    return void 0;
  },
  atomicrmw(site) {
    site.tokens.acceptAll(MODIFIERS);
    const name = site.tokens.next();
    const combine = required(lookUp(UPDATES, name), `the atomic operation ${name}`);
    return [
      update(site.builder, laneOf(readTyped(site)), joinBits(readNext(site).lanes), combine, readOrder(site.tokens))
    ];
  },
  cmpxchg(site) {
    const weak = site.tokens.acceptAll(MODIFIERS).includes("weak");
    const [address, expected, value] = [laneOf(readTyped(site)), laneOf(readNext(site)), laneOf(readNext(site))];
    const [order, failureOrder] = [readOrder(site.tokens), readOrder(site.tokens)];
    return compareExchange(site.builder, { address, expected, value, order, failureOrder, weak });
  },
  fence({ tokens, builder }) {
    const signal = tokens.accept("syncscope");
    if (signal) tokens.expect("(", '"singlethread"', ")");
    builder.emit({ op: "fence", order: readOrder(tokens), ...signal && { signal } });
    return void 0;
  },
  freeze: (site) => readTyped(site).lanes,
  fneg: (site) => readTyped(site).lanes.map((lane) => withConstant("xor", lane, smallest(lane.width))),
  extractvalue(site) {
    const { type, lanes } = readTyped(site);
    const { start, count } = readPart(site, type);
    return lanes.slice(start, start + count);
  },
  insertvalue(site) {
    const [whole, part] = [readTyped(site), readNext(site)];
    const { start, count } = readPart(site, whole.type);
    return whole.lanes.toSpliced(start, count, ...part.lanes);
  },
  extractelement: (site) => [pickLane(readTyped(site).lanes, laneOf(readNext(site)))],
  insertelement(site) {
    const [{ lanes }, value, index] = [readTyped(site), laneOf(readNext(site)), laneOf(readNext(site))];
    if (index.op === "const") return lanes.map((lane, position) => index.value === BigInt(position) ? value : lane);
    return lanes.map((lane, position) => ite(equals(index, position), value, lane));
  },
  shufflevector(site) {
    const both = [...readTyped(site).lanes, ...readNext(site).lanes];
    return readNext(site).lanes.map((index) => pickLane(both, index));
  },
  phi(site) {
    const { tokens, types, builder } = site;
    const type = types.read(tokens);
    const targets = variablesOf(site.result, type, types);
    do {
      tokens.expect("[");
      const value = readValue(site, type);
      tokens.expect(",");
      const from = unquote(tokens.next().slice(1));
      tokens.expect("]");
      for (const [index, target] of targets.entries()) builder.phi(from, target, laneOf(value, index));
    } while (tokens.accept(",") && tokens.peek() === "[");
    return void 0;
  }
};
var TERMINATORS = {
  ret(site) {
    const value = site.tokens.accept("void") ? void 0 : joinBits(readTyped(site).lanes);
    site.builder.end({ op: "return", ...value && { value } });
  },
  br(site) {
    if (site.tokens.peek() === "label") return site.builder.end({ op: "jump", edge: readLabel(site) });
    site.builder.end({
      op: "branch",
      condition: laneOf(readTyped(site)),
      taken: readLabel(site),
      otherwise: readLabel(site)
    });
  },
  switch(site) {
    const { tokens, builder } = site;
    const [value, otherwise] = [laneOf(readTyped(site)), readLabel(site)];
    tokens.expect("[");
    while (!tokens.accept("]")) builder.leaveIf(compare("eq", value, laneOf(readTyped(site))), readLabel(site));
    builder.end({ op: "jump", edge: otherwise });
  },
  unreachable: ({ builder }) => builder.end({ op: "unreachable" })
};
function readInstruction(site) {
  const { tokens, builder, result } = site;
  if (/^(must|no)?tail$/.test(tokens.peek())) tokens.next();
  const opcode = tokens.next();
  const flags = tokens.acceptAll(FLAGS);
  const terminator = lookUp(TERMINATORS, opcode);
  if (terminator) {
    terminator(site);
    return;
  }
  const operation = lookUp(OPERATIONS, opcode);
  const lanes = operation ? operation(site, { flags }).lanes : required(lookUp(INSTRUCTIONS, opcode), `the instruction ${opcode}`)(site);
  if (!result || !lanes) return;
  for (const [index, lane] of lanes.entries())
    builder.assign(laneVariable(result, lane.width, index, lanes.length), lane);
}

// src/toolchains/clang/function.ts
var NAME = /%(?:"[^"]*"|[-\w.$]+)/g;
var isDebugLine = (line) => line.trimStart().startsWith("#dbg_") || line.includes(" @llvm.dbg.");
var withoutAttachments = (line) => line.replace(/,? ![\w.]+ !\d+/g, "");
function describeParameters(lines, metadata) {
  const sources = /* @__PURE__ */ new Map();
  const described = /* @__PURE__ */ new Map();
  for (const line of lines) {
    const [first2 = "", ...rest] = line.match(NAME)?.filter((name) => !/^%(struct|union)\./.test(name)) ?? [];
    const [second = ""] = rest;
    if (line.includes(" = zext i1 ")) sources.set(first2, second);
    else if (line.startsWith("  store ") && !sources.has(second)) sources.set(second, sources.get(first2) ?? first2);
    else if (/dbg[._]declare\(/.test(line)) {
      const parameter = metadata.parameter(/!\d+/.exec(line)?.[0] ?? "");
      if (parameter) described.set(sources.get(first2) ?? first2, parameter);
    }
  }
  return described;
}
function readSignature(lines, { types, metadata }) {
  const tokens = tokenise(lines[0] ?? "");
  skipAttributes(tokens, startsType);
  const returned = types.read(tokens);
  const results = types.leaves(returned);
  tokens.next();
  tokens.expect("(");
  const described = describeParameters(lines, metadata);
  let unsupported = results.length > 1 || returned.kind === "vector" ? "it returns an aggregate" : void 0;
  const parameters = tokens.list(")", () => {
    if (tokens.accept("...")) return [];
    const type = types.read(tokens);
    const attributes = skipAttributes(tokens, () => false);
    if (type.kind === "vector" || type.kind === "struct") unsupported = "it takes a vector";
    const name = tokens.next();
    const { name: label = name, type: source } = described.get(name) ?? {};
    if (attributes.includes("byval") || attributes.includes("sret") || type.kind === "pointer" && (source?.bits ?? 0) > MAX_WIDTH)
      throw new Unsupported("a struct that is passed in memory");
    const nonnull = saysNonnull(attributes);
    const pointer = type.kind === "pointer" && { pointer: pointerParameter(label, source, nonnull), nonnull };
    const float3 = types.leaves(type).some((leaf) => leaf.kind === "float");
    const signed = attributes.includes("signext") || source?.kind === "int" && source.signed;
    return variablesOf(name, type, types).map((lane) => ({ ...lane, label, type: source, float: float3, signed, ...pointer }));
  });
  const [result] = results;
  if ([...parameters.flat(), ...results].some(({ width }) => width > MAX_WIDTH / 2))
    unsupported = "it passes more than 64 bits in one value";
  return {
    parameters: parameters.flat(),
    returnWidth: result?.width,
    returnsFloat: result?.kind === "float",
    unsupported
  };
}
function accessedAddresses(lines) {
  const accessed = /* @__PURE__ */ new Set();
  for (const line of lines.toReversed()) {
    const [result = "", ...operands] = line.match(NAME) ?? [];
    if (/^ {2}(\S+ = load|store) /.test(line)) accessed.add(operands.at(-1) ?? (/@/.test(line) ? "" : result));
    else if (/ = (atomicrmw|cmpxchg) /.test(line)) accessed.add(operands[0] ?? "");
    else if (/ = (getelementptr|bitcast) /.test(line) && accessed.has(result))
      for (const operand of operands) accessed.add(operand);
  }
  return accessed;
}
function readBody(name, lines, { parameters }, context) {
  const builder = new Builder("t", context.isReference);
  const accessed = context.isReference ? accessedAddresses(lines) : /* @__PURE__ */ new Set();
  const labelIn = (line) => /^("[^"]*"|[-\w.$]+):/.exec(line)?.[1];
  const numbered = new Set(parameters.flatMap((parameter) => /^%\d+/.exec(parameter.name) ?? []));
  builder.begin(unquote(labelIn(lines[1] ?? "") ?? String(numbered.size)));
  for (const { name: name2, nonnull } of parameters) if (nonnull) assumeNotNull(builder, variable(name2, 64));
  for (let index = 1; index < lines.length - 1; index++) {
    let line = lines[index] ?? "";
    const dumpLine = index + 1;
    const label = labelIn(line);
    if (label) builder.begin(unquote(label));
    if (label || /^\s*(;|$)/.test(line) || WITHOUT_EFFECT.test(line)) continue;
    if (line.startsWith("  switch "))
      while (index < lines.length - 2 && !lines[index]?.startsWith("  ]")) line += ` ${lines[++index]?.trim()}`;
    const text = withoutAttachments(line).trim();
    builder.instruction({ line: context.metadata.lineOf(line), dumpLine, text }, () => {
      const tokens = tokenise(text);
      const result = tokens.peek(1) === "=" ? tokens.next() : "";
      tokens.accept("=");
      const lvalue = context.isReference ? context.metadata.lvalueOf(line) : void 0;
      const [isAccessed, isNontemporal] = [accessed.has(result), line.includes(" !nontemporal ")];
      readInstruction({ ...context, tokens, builder, owner: name, result, isAccessed, lvalue, isNontemporal });
    });
  }
  return builder.finish(name, parameters);
}
function readFunction(name, lines, context) {
  const code = lines.filter((line) => !isDebugLine(line));
  const linkage = /^define (\w+)/.exec(lines[0] ?? "")?.[1] ?? "";
  const signature = lazy(() => readSignature(lines, context));
  const text = lazy(() => code.map(withoutAttachments).join("\n"));
  return {
    internal: linkage === "internal" || linkage === "private",
    inlineOnly: linkage === "available_externally",
    weak: linkage === "weak",
    get text() {
      return text();
    },
    signature,
    read: lazy(() => readBody(name, code, signature(), context))
  };
}

// src/toolchains/clang/globals.ts
var CLOSERS2 = { "[": "]", "{": "}", "<": ">" };
function readContent(scope, whole) {
  const { tokens, types } = scope;
  const bytes = new Uint8Array(types.layout(whole).size);
  const pointers = /* @__PURE__ */ new Map();
  function readAt(type, offset) {
    if (tokens.accept("zeroinitializer") || tokens.accept("undef") || tokens.accept("poison")) return;
    if (tokens.peek().startsWith('c"')) {
      bytes.set(unescapeBytes(tokens.next().slice(2, -1)), offset);
      return;
    }
    if ("bits" in type) {
      const value = laneOf(readValue(scope, type));
      if (value.op !== "const" && value.width !== 64) throw new Unsupported("a part of an address");
      if (value.op !== "const") pointers.set(offset, value);
      else
        for (let byte = 0; byte < value.width / 8; byte++)
          bytes[offset + byte] = Number(value.value >> BigInt(8 * byte) & 0xffn);
      return;
    }
    const packed = type.kind === "struct" && tokens.accept("<");
    let index = 0;
    tokens.list(
      lookUp(CLOSERS2, tokens.next()) ?? "",
      () => readAt(types.read(tokens), offset + types.part(type, index++).offset)
    );
    if (packed) tokens.expect(">");
  }
  readAt(whole, 0);
  return { bytes, pointers };
}
function readGlobal(name, definition, types, metadata) {
  return ifUnderstood(() => {
    const tokens = tokenise(definition);
    const words = skipAttributes(tokens, (token) => token === "global" || token === "constant");
    const readOnly = tokens.next() === "constant";
    const type = types.read(tokens);
    if (type.kind === "int" && type.bits === 1) return void 0;
    const { size } = types.layout(type);
    const scope = { tokens, types, builder: new Builder("", false), isAccessed: false };
    const defined = !words.some((word) => /^(external|extern_weak|weak|common)$/.test(word));
    return {
      size: size || void 0,
      type: metadata.typeOfGlobal(definition),
      internal: words.includes("internal") || words.includes("private"),
      readOnly,
      threadLocal: words.includes("thread_local"),
      defined,
      literal: /^(\.str|__func__|__FUNCTION__|__PRETTY_FUNCTION__)/.test(name),
      content: lazy(
        () => defined && size <= MAX_CONSTANT_SIZE ? ifUnderstood(() => readContent(scope, type)) : void 0
      )
    };
  });
}

// src/toolchains/clang/metadata.ts
var MAX_CHAIN = 1e3;
var FIELD = /(\w{1,40}): ("[^"]*"|[^,)]*)/g;
var ENCODINGS = [
  [/_boolean/, "boolean"],
  [/_unsigned/, "unsigned"],
  [/_signed/, "signed"],
  [/ATE_float/, "float"]
];
var SCALARS = {
  "omnipotent char": CHARACTER,
  _Bool: integer(1, false),
  short: integer(16, true),
  int: integer(32, true),
  long: integer(64, true),
  "long long": { kind: "int", bits: 64, precision: 64, signed: true, name: "long long" },
  __int128: integer(128, true),
  float: { kind: "float", bits: 32 },
  double: { kind: "float", bits: 64 }
};
var SOME_POINTER = pointerTo(VOID);
var Metadata = class {
  /** `nodes` holds the text after `!7 = `. */
  constructor(nodes) {
    this.nodes = nodes;
  }
  nodes;
  typeOf = typeReader(false);
  /** The line of the test for an instruction: its own, or that of the call through which a header's code came. */
  lineOf(instruction) {
    let location = attachment(instruction);
    for (let depth = 0; location && depth < MAX_CHAIN; depth++) {
      const fields = this.fields(location);
      const file = this.fields(this.fields(fields.get("scope")).get("file")).get("filename");
      if (file?.endsWith(`${TEST_FILE}"`)) return Number(fields.get("line")) || void 0;
      location = fields.get("inlinedAt");
    }
    return void 0;
  }
  /** The type of the global variable that this line defines. */
  typeOfGlobal(definition) {
    return this.type(this.fields(this.fields(attachment(definition)).get("var")).get("type"));
  }
  /** The name and type of a parameter, if the node describes one. */
  parameter(id) {
    const fields = this.fields(id);
    const name = fields.get("name")?.slice(1, -1);
    return name && fields.has("arg") ? { name, type: this.type(fields.get("type")) } : void 0;
  }
  /** The type through which an instruction accesses memory, if it has a tag. */
  lvalueOf(instruction) {
    return this.tagged(/ !tbaa (!\d+)/.exec(instruction)?.[1]);
  }
  tagged = memoised((id) => {
    const [, outer = "", inner, offset] = /^!\{(!\d+), (!\d+), i64 (\d+)/.exec(this.nodes.get(id ?? "") ?? "") ?? [];
    const name = /^!\{!"([^"]*)"/.exec(this.nodes.get(outer) ?? "")?.[1];
    if (name === void 0) return void 0;
    const scalar2 = /^(any .*pointer|p\d+ .*)$/.test(name) ? SOME_POINTER : lookUp(SCALARS, name) ?? VOID;
    return { type: outer === inner ? scalar2 : this.structNamed(name), offset: Number(offset) };
  });
  /** It has no size if the name does not tell which struct it is. */
  structNamed = memoised((name) => {
    const head = `DICompositeType(tag: DW_TAG_structure_type, name: "${name}",`;
    const [first2, second] = [...this.nodes].filter(([, text]) => text.includes(head));
    return (second ? void 0 : this.type(first2?.[0])) ?? { kind: "record", name, bits: 0, members: [] };
  });
  type(id) {
    return id === void 0 ? void 0 : ifUnderstood(() => this.typeOf(this.node(id)));
  }
  fields = memoised((id) => {
    const text = this.nodes.get(id ?? "") ?? "";
    return new Map([...text.matchAll(FIELD)].map(([, key = "", value = ""]) => [key, value]));
  });
  node = memoised((id) => {
    if (id === void 0 || !this.nodes.has(id)) return void 0;
    const fields = this.fields(id);
    const number2 = (key) => /^\d+$/.test(fields.get(key) ?? "") ? Number(fields.get(key)) : void 0;
    const flags = fields.get("flags") ?? "";
    const untagged = fields.has("encoding") ? "base_type" : "subroutine_type";
    return {
      tag: fields.get("tag")?.replace("DW_TAG_", "") ?? untagged,
      name: fields.get("name")?.slice(1, -1),
      bits: number2("size"),
      encoding: ENCODINGS.find(([pattern]) => pattern.test(fields.get("encoding") ?? ""))?.[1] ?? "other",
      offset: number2("offset") ?? 0,
      fieldBits: flags.includes("DIFlagBitField") ? number2("size") : void 0,
      count: number2("count"),
      isVector: flags.includes("DIFlagVector"),
      type: () => this.node(fields.get("baseType")),
      children: () => (this.nodes.get(fields.get("elements") ?? "")?.match(/!\d+/g) ?? []).flatMap((child) => this.node(child) ?? [])
    };
  });
};
var attachment = (line) => / !dbg (!\d+)/.exec(line)?.[1];

// src/toolchains/clang/module.ts
var GLOBAL_NAME = /@("[^"]*"|[-\w.$]+)/;
var GLOBAL_NAMES = new RegExp(GLOBAL_NAME, "g");
var DEFINITION = /^([%@!](?:"[^"]*"|[-\w.$]+)|attributes #\d+) = (?:type )?/;
var nameIn2 = (line) => unquote(GLOBAL_NAME.exec(line)?.[1] ?? "").replace("", "");
function effectOf(attributes) {
  if (/ readnone | memory\(none\)/.test(attributes)) return "none";
  return / readonly | memory\((argmem: )?read\)/.test(attributes) ? "reads" : "any";
}
function readModule(text, isReference) {
  if (text.length > MAX_DUMP_SIZE) throw new Unsupported(`a module of more than ${MAX_DUMP_SIZE} characters`);
  const lines = text.split("\n");
  const definitions = /* @__PURE__ */ new Map();
  const declarations = /* @__PURE__ */ new Map();
  const functions = /* @__PURE__ */ new Map();
  const calls = /* @__PURE__ */ new Map();
  const types = new Types(definitions, /^target datalayout = .*-i128:128/m.test(text) ? 16 : 8);
  const metadata = new Metadata(definitions);
  const context = {
    types,
    metadata,
    isReference,
    isDefined: (name) => functions.get(name)?.weak === false,
    noteCall: (callee, call2) => calls.set(callee, call2)
  };
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    const definition = DEFINITION.exec(line);
    if (definition)
      definitions.set(
        definition[1]?.startsWith("@") ? `@${nameIn2(line)}` : definition[1] ?? "",
        line.slice(definition[0].length)
      );
    if (line.startsWith("declare ")) declarations.set(nameIn2(line), line);
    if (!line.startsWith("define ")) continue;
    const end = lines.indexOf("}", index);
    if (end < 0) throw new Unsupported(`the dump ends within the function ${nameIn2(line)}`);
    functions.set(nameIn2(line), readFunction(nameIn2(line), lines.slice(index, end + 1), context));
    index = end;
  }
  return {
    functions,
    objectOf: memoised((name) => {
      const definition = definitions.get(`@${name}`);
      return definition === void 0 ? void 0 : readGlobal(name, definition, types, metadata);
    }),
    calleeOf(name) {
      const call2 = calls.get(name);
      const group = /\) (?:\w+ )?(#\d+)/.exec(declarations.get(name) ?? "")?.[1];
      return call2 && { ...call2, effect: effectOf(definitions.get(`attributes ${group}`) ?? "") };
    },
    isInInitialiser: (symbol2) => [...definitions].some(
      ([name, value]) => name.startsWith("@") && value.match(GLOBAL_NAMES)?.includes(`@${symbol2}`)
    ),
    boundsStatics: true,
    // Without optimisation there are no tags either.
    strictAliasing: text.includes('!"Simple C/C++ TBAA"') || text.includes(" optnone "),
    isAddressTaken: (name) => functions.has(name) && lines.some(
      (line) => !line.startsWith("!") && line.split(`@${name}`).slice(1).some((rest) => !/^[-\w.$(]/.test(rest))
    )
  };
}

// src/toolchains/clang/pass-sources.ts
var ALIAS_ANALYSIS = ["Analysis/AliasAnalysis.cpp", "Analysis/BasicAliasAnalysis.cpp", "IR/Instruction.cpp"];
var MEMORY_SSA = ["Analysis/MemorySSA*.cpp", ...ALIAS_ANALYSIS];
var UNROLLING = [
  "Transforms/Scalar/LoopUnrollPass.cpp",
  "Transforms/Utils/LoopUnroll*.cpp",
  "Transforms/Utils/LoopPeel.cpp"
];
var SELECTION = ["CodeGen/SelectionDAG/DAGCombiner.cpp", "CodeGen/SelectionDAG/*"];
var MACHINE_INSTRUCTIONS = "CodeGen/MachineInstr.cpp";
var SCHEDULING = ["CodeGen/ScheduleDAGInstrs.cpp", "CodeGen/MachineScheduler.cpp", MACHINE_INSTRUCTIONS];
var LOOP_ACCESSES = "Analysis/LoopAccessAnalysis.cpp";
var SOURCES = {
  LICMPass: ["Transforms/Scalar/LICM.cpp", "Analysis/AliasSetTracker.cpp", ...MEMORY_SSA],
  GVNPass: [
    "Transforms/Scalar/GVN.cpp",
    "Analysis/MemoryDependenceAnalysis.cpp",
    "Transforms/Utils/VNCoercion.cpp",
    ...ALIAS_ANALYSIS
  ],
  EarlyCSEPass: ["Transforms/Scalar/EarlyCSE.cpp", ...MEMORY_SSA],
  DSEPass: ["Transforms/Scalar/DeadStoreElimination.cpp", ...MEMORY_SSA],
  MemCpyOptPass: ["Transforms/Scalar/MemCpyOptimizer.cpp", ...MEMORY_SSA],
  InstCombinePass: [
    "Transforms/InstCombine/InstCombineAtomicRMW.cpp",
    "Transforms/InstCombine/InstCombineLoadStoreAlloca.cpp",
    "Transforms/InstCombine/*",
    "Analysis/Loads.cpp"
  ],
  SimplifyCFGPass: [
    "Transforms/Utils/SimplifyCFG.cpp",
    "Transforms/Scalar/SimplifyCFGPass.cpp",
    "Transforms/Utils/Local.cpp"
  ],
  LoopRotatePass: ["Transforms/Utils/LoopRotationUtils.cpp", "Transforms/Scalar/LoopRotation.cpp"],
  LoopUnrollPass: UNROLLING,
  LoopFullUnrollPass: UNROLLING,
  LoopVectorizePass: ["Transforms/Vectorize/LoopVectoriz*", "Transforms/Vectorize/VPlan*", LOOP_ACCESSES],
  LoopLoadEliminationPass: ["Transforms/Scalar/LoopLoadElimination.cpp", LOOP_ACCESSES],
  IndVarSimplifyPass: [
    "Transforms/Scalar/IndVarSimplify.cpp",
    "Transforms/Utils/SimplifyIndVar.cpp",
    "Analysis/ScalarEvolution.cpp"
  ],
  InlinerPass: ["Transforms/Utils/InlineFunction.cpp", "Transforms/IPO/Inliner.cpp"],
  IPSCCPPass: ["Transforms/IPO/SCCP.cpp", "Transforms/Utils/SCCPSolver.cpp"],
  PromotePass: ["Transforms/Utils/PromoteMemoryToRegister.cpp"],
  TailCallElimPass: ["Transforms/Scalar/TailRecursionElimination.cpp"],
  PostOrderFunctionAttrsPass: ["Transforms/IPO/FunctionAttrs.cpp"],
  optimizer: ["Transforms/**", "Analysis/**"],
  codegenprepare: ["CodeGen/CodeGenPrepare.cpp"],
  "aarch64-isel": ["Target/AArch64/*ISel*", "Target/AArch64/AArch64InstrAtomics.td", ...SELECTION],
  "x86-isel": ["Target/X86/*ISel*", "Target/X86/X86Instr*.td", ...SELECTION],
  "aarch64-ldst-opt": ["Target/AArch64/AArch64LoadStoreOptimizer.cpp", "Target/AArch64/AArch64InstrInfo.cpp"],
  "aarch64-dead-defs": ["Target/AArch64/AArch64DeadRegisterDefinitionsPass.cpp"],
  "x86-cmov-conversion": ["Target/X86/X86CmovConversion.cpp"],
  "x86-avoid-sfb": ["Target/X86/X86AvoidStoreForwardingBlocks.cpp"],
  "x86-fixup-bw-insts": ["Target/X86/X86FixupBWInsts.cpp"],
  "branch-folder": ["CodeGen/BranchFolding.cpp", MACHINE_INSTRUCTIONS],
  "machine-scheduler": SCHEDULING,
  postmisched: SCHEDULING,
  "machine-sink": ["CodeGen/MachineSink.cpp", MACHINE_INSTRUCTIONS],
  "postra-machine-sink": ["CodeGen/MachineSink.cpp", MACHINE_INSTRUCTIONS],
  machinelicm: ["CodeGen/MachineLICM.cpp", MACHINE_INSTRUCTIONS],
  "early-machinelicm": ["CodeGen/MachineLICM.cpp", MACHINE_INSTRUCTIONS],
  "machine-cse": ["CodeGen/MachineCSE.cpp", MACHINE_INSTRUCTIONS],
  "machine-cp": ["CodeGen/MachineCopyPropagation.cpp"],
  "peephole-opt": ["CodeGen/PeepholeOptimizer.cpp", "CodeGen/TargetInstrInfo.cpp", MACHINE_INSTRUCTIONS],
  "dead-mi-elimination": ["CodeGen/DeadMachineInstructionElim.cpp", MACHINE_INSTRUCTIONS],
  "early-ifcvt": ["CodeGen/EarlyIfConversion.cpp"],
  "early-tailduplication": ["CodeGen/TailDuplicat*.cpp"],
  tailduplication: ["CodeGen/TailDuplicat*.cpp"],
  "block-placement": ["CodeGen/MachineBlockPlacement.cpp", "CodeGen/BranchFolding.cpp"],
  "loop-reduce": ["Transforms/Scalar/LoopStrengthReduce.cpp"],
  simplifycfg: ["Transforms/Utils/SimplifyCFG.cpp"],
  "backend-ir-passes": ["Transforms/Scalar/LoopStrengthReduce.cpp", "CodeGen/AtomicExpandPass.cpp", "CodeGen/*"],
  [BACK_END]: [
    "Target/{AArch64,X86}/*Atomic*",
    "CodeGen/AtomicExpandPass.cpp",
    "Target/{AArch64,X86}/**",
    "CodeGen/**"
  ]
};
function guessFor(pass, stem) {
  if (/^(?:aarch64|x86)-/.test(pass)) return [`Target/${pass.startsWith("x86") ? "X86" : "AArch64"}/*`];
  if (/^[a-z]/.test(pass)) return ["CodeGen/*"];
  return stem ? [`Transforms/*/${stem}*.cpp`] : [];
}
function passSources(pass) {
  const stem = pass.replace(/\W.*/, "").replace(/Pass$/, "");
  const files = lookUp(SOURCES, pass) ?? lookUp(SOURCES, `${stem}Pass`) ?? guessFor(pass, stem);
  return files.map((file) => `**/lib/${file}`);
}

// src/toolchains/clang/passes.ts
var PIPELINE_NAMES = new Map(
  Object.entries({
    DSEPass: "dse",
    EarlyCSEPass: "early-cse",
    GlobalOptPass: "globalopt",
    GVNPass: "gvn",
    InlinerPass: "inline",
    InstCombinePass: "instcombine",
    LICMPass: "licm",
    LoopDeletionPass: "loop-deletion",
    LoopFullUnrollPass: "loop-unroll-full",
    LoopIdiomRecognizePass: "loop-idiom",
    LoopRotatePass: "loop-rotate",
    LoopSinkPass: "loop-sink",
    LoopUnrollPass: "loop-unroll",
    LoopVectorizePass: "loop-vectorize",
    MemCpyOptPass: "memcpyopt",
    MergedLoadStoreMotionPass: "mldst-motion",
    PostOrderFunctionAttrsPass: "function-attrs",
    ReassociatePass: "reassociate",
    SimpleLoopUnswitchPass: "simple-loop-unswitch",
    SimplifyCFGPass: "simplifycfg",
    SLPVectorizerPass: "slp-vectorizer",
    SROA: "sroa",
    SROAPass: "sroa"
  })
);
var owns = (pass) => /^[A-Z]/.test(pass);
function printChanges(jobs) {
  const lists = jobs.filter(({ detail }) => detail === "changes").map(({ test }) => test.watched);
  if (lists.length === 0) return [];
  const classes = [...new Set(lists.flatMap((list) => list ?? []))].filter(owns);
  const names = classes.flatMap((name) => PIPELINE_NAMES.get(name) ?? []);
  if (lists.includes(void 0) || names.length < classes.length) return ["-print-changed"];
  return names.length === 0 ? [] : ["-print-changed", `-filter-passes=${[...classes, ...names].join()}`];
}
async function passesOn(job) {
  const { stderr } = await job.assemble(["-Xclang", "-fdebug-pass-manager"]);
  return [...new Set(stderr.match(/(?<=^\s*Running pass: (?:llvm::)?)\w+(?![\w:])/gm))];
}
var DESCRIBED = [
  [/^AArch64 load \/ store/, "aarch64-ldst-opt"],
  [/^AArch64 Instruction Selection/, "aarch64-isel"],
  [/^X86 DAG->DAG/, "x86-isel"],
  [/^CodeGen Prepare/, "codegenprepare"],
  [/^Control Flow Optimizer/, "branch-folder"],
  [/^Machine Instruction Scheduler/, "machine-scheduler"],
  [/^Machine code sinking/, "machine-sink"],
  [/^Peephole Optimizations/, "peephole-opt"]
];
var nameOf = (title) => DESCRIBED.find(([pattern]) => pattern.test(title))?.[1] ?? title.toLowerCase().replace(/\W+/g, "-");
var limitedTo = (limit) => ["-mllvm", `-opt-bisect-limit=${limit}`];
async function switches(job) {
  const { stderr } = await job.assemble(limitedTo(-1));
  const runs = [...stderr.matchAll(/^BISECT: running pass \((\d+)\) (.*?) on (.*)$/gm)];
  const first2 = runs.findIndex(([, , , unit = ""]) => /^(?:function|module) \(/.test(unit));
  const own = first2 < 0 ? [] : runs.slice(first2);
  return {
    passes: own.map(([, , title = ""]) => nameOf(title)),
    keeping: (count) => limitedTo(Number(own[0]?.[1]) - 1 + count)
  };
}

// src/toolchains/clang/printout.ts
var START = "start";
var BANNER = /^(?:; |# )?\*\*\* IR (.{1,2000}) \*\*\*(?::| \((?:function|loop|scc): .*\))?$/gm;
var CONTAINER = /PassManager|PassAdaptor|RepeatedPass|WrapperPass|^(Require|Invalidate)/;
var MESSAGE = /^[^\s;!]{1,4096}(: \w+){0,3}:( fatal)? (error|warning|note|remark|runtime error)|^\S{1,4096}:\d+:|^In file included|Sanitizer|Assertion |^UNREACHABLE|^LLVM ERROR|^PLEASE submit|^fatal error|^error:/;
function functionsIn(scope) {
  const names = /^\((.*)\)$/.exec(scope ?? "")?.[1] ?? /(?:^|in function )([^\s[]+)$/.exec(scope ?? "")?.[1];
  return names?.split(", ");
}
function sectionOf(banner, text) {
  if (banner === "Dump At Start") return { when: "before", pass: START, functions: void 0, text };
  const invalidated = /^Pass (\S+) invalidated/.exec(banner)?.[1];
  if (invalidated) return { when: "invalidated", pass: invalidated, functions: void 0, text };
  const [, when, rest = ""] = /^Dump (Before|After) (.*)/.exec(banner) ?? [];
  if (!when || /(omitted because no change|filtered out|ignored)$/.test(rest)) return void 0;
  const [title = "", scope] = rest.replace(/ \(invalidated\)$/, "").split(" on ");
  const pass = /\(([\w-]+)\)$/.exec(title)?.[1] ?? title.replace(/^llvm::/, "");
  return { when: when === "Before" ? "before" : "after", pass, functions: functionsIn(scope), text };
}
function sectionsOf(stderr) {
  const banners = [...stderr.matchAll(BANNER)];
  return banners.flatMap(
    (banner, index) => sectionOf(banner[1] ?? "", stderr.slice(banner.index + banner[0].length + 1, banners[index + 1]?.index)) ?? []
  ).filter(({ pass }) => !CONTAINER.test(pass));
}
function messagesIn(stderr) {
  const firstDump = stderr.search(/^(; )?\*\*\* IR /m);
  if (firstDump < 0) return stderr;
  const lines = stderr.slice(firstDump).split("\n");
  const first2 = lines.findIndex((line) => MESSAGE.test(line) && !/^[@!%]|^\s/.test(line));
  const later = first2 < 0 ? [] : lines.slice(first2).filter((line) => MESSAGE.test(line) || /^\s*(#?\d+[. ]|Stack dump|SUMMARY|==\d)/.test(line));
  return stderr.slice(0, firstDump) + later.join("\n");
}

// src/toolchains/clang/compiler.ts
var FIRST_PASS = "annotation2metadata";
var LAST_PASS = "rel-lookup-table-converter";
var FIRST_BACK_END_PASS = "pre-isel-intrinsic-lowering";
var PREPARE = "codegenprepare";
var LAST = "optimizer";
var REMOVING_PASSES = ["loop-deletion", "loop-unroll-full", "simple-loop-unswitch", "loop-simplifycfg", "inline"];
var PRINT_ENDS = `-print-before=${FIRST_PASS},${LAST_PASS},${FIRST_BACK_END_PASS}`;
var PRINT_STAGES = [
  `${PRINT_ENDS},${PREPARE}`,
  "-print-changed=quiet",
  "-print-module-scope",
  `-print-after=${[...REMOVING_PASSES, PREPARE].join()}`
];
var PRINT_LATE = [`${PRINT_ENDS},${PREPARE}`, "-print-module-scope", `-print-after=${PREPARE}`];
var FLAGS2 = ["-g", "-fno-color-diagnostics", "-fno-caret-diagnostics", "-fno-crash-diagnostics"];
var dumpOf = (pass, text, isReference = false) => ({
  pass,
  dump: lazy(() => readModule(text, isReference))
});
var atomicsIn = (dump3, name) => dump3.dump().functions.get(name)?.text.match(/\b(atomicrmw|cmpxchg|atomic|fence|call)\b/g)?.join();
function backEndStages(sections, last) {
  const prepared = sections.filter(
    ({ pass, text }) => pass === PREPARE && text.includes("; ModuleID") && !text.includes("@_MergedGlobals")
  );
  return prepared.flatMap(({ when, text }, index) => {
    const before = prepared[index - 1];
    if (when !== "after" || before?.when !== "before") return [];
    const [first2, second] = [dumpOf("backend-ir-passes", before.text), dumpOf(PREPARE, text)];
    const textOf = (dump3, name) => dump3.dump().functions.get(name)?.text;
    const concerns = (name) => textOf(first2, name) !== textOf(second, name) && atomicsIn(first2, name) === atomicsIn(last, name);
    return [
      { ...first2, concerns },
      { ...second, concerns }
    ];
  });
}
var forLlvm = (options) => options.flatMap((option) => ["-mllvm", option]);
function flagsFor(job) {
  if (job.detail === "stages") return [...FLAGS2, ...forLlvm(PRINT_STAGES)];
  return [...FLAGS2, ...forLlvm(job.detail === "late" ? PRINT_LATE : [PRINT_ENDS, ...printChanges([job])])];
}
function optionsForBatch(jobs) {
  const changes = printChanges(jobs);
  return forLlvm([`-print-before=${changes.length > 0 ? "" : `${FIRST_PASS},`}${FIRST_BACK_END_PASS}`, ...changes]);
}
async function dump(job, assembled) {
  const shared = assembled?.stderr.includes("@llvm.load.relative") ? void 0 : assembled;
  const { assembly, stderr } = shared ?? await job.assemble(flagsFor(job));
  const sections = sectionsOf(stderr);
  const backEnd = sections.findIndex(({ pass }) => pass === FIRST_BACK_END_PASS);
  const optimiser = sections.slice(0, Math.max(backEnd, 0));
  const handedOver = dumpOf(BACK_END, required(sections[backEnd]?.text, "clang printed no IR before its back end"));
  const before = (stem) => optimiser.find(({ when, pass }) => when === "before" && pass.startsWith(stem))?.text;
  const firstText = before("Annotation2Metadata") ?? before(START) ?? (await job.assemble([...FLAGS2, "-emit-llvm", "-Xclang", "-disable-llvm-passes"])).assembly;
  const last = shared ? { ...handedOver, pass: LAST } : dumpOf(LAST, before("RelLookupTable") ?? (await job.assemble([...FLAGS2, "-emit-llvm"])).assembly);
  const changes = optimiser.filter(({ when }) => when === "after" || when === "invalidated");
  const passes = changes.filter(({ text }, index) => text.includes("; ModuleID") && text !== changes[index - 1]?.text).map(({ pass, text }, index) => ({ ...dumpOf(pass, text), index: index + 1 }));
  const changedBy = (name) => [
    ...new Set(changes.filter(({ functions }) => functions?.includes(name) ?? true).map(({ pass }) => pass))
  ];
  return {
    reference: dumpOf("frontend", firstText, true),
    last,
    between: job.hasStages ? [...passes, last, ...backEndStages(sections.slice(backEnd), last)] : [],
    assembly,
    assemblyObject: (symbol2) => handedOver.dump().objectOf(symbol2.replace(/^\.L/, "")),
    changedBy: (name) => job.detail === "changes" ? changedBy(name) : void 0,
    log: messagesIn(stderr)
  };
}
function clang() {
  const assembleTogether3 = batchRunner(FLAGS2);
  return {
    dump,
    assembleAll: (jobs) => assembleTogether3(jobs, optionsForBatch(jobs)),
    messagesIn,
    owns,
    passesOn,
    switches,
    passSources
  };
}

// src/toolchains/gcc/compiler.ts
import { readdirSync as readdirSync2 } from "node:fs";
import { join as join7 } from "node:path";

// src/toolchains/gcc/type-names.ts
var WORD = "\\w$\\u0080-\\uffff";
var TOKEN2 = new RegExp(
  [
    '"(?:[^"\\\\]|\\\\.)*"?',
    "<(?:unnamed[- ]\\w+|(?:un)?signed-boolean|T[\\da-f]+|retval)(?::\\d+)?>|\\{ref-all\\}",
    "=\\{v\\}|[/%]\\[\\w\\w\\]|\\[\\w+_expr\\]|\\(D\\)|\\(OVF\\)|\\.\\.\\.|r?(?:<<|>>)(?= )|[hw][*+-](?= )|->|[<>=!]=",
    "-?\\d[\\w.]*(?:(?<=e)[-+]\\d+)?",
    // A declaration's name ends in its number, and the dot after that starts a member.
    `[${WORD}.]*?D_\\d+(?![${WORD}])|[${WORD}.]+|\\S`
  ].join("|"),
  "g"
);
var tokenise2 = (line) => new Tokens(line, TOKEN2);
var plainName = (token) => token.replace(/D_\d+$/, "");
var BOOLEAN2 = integer(1, false);
var ADDRESS = pointerTo(VOID);
var QUALIFIERS = /* @__PURE__ */ new Set([
  "const",
  "volatile",
  "restrict",
  "atomic",
  "static",
  "extern",
  "register"
]);
var INTEGER_WORDS = ["signed", "unsigned", "char", "short", "int", "long", "__int128"];
var float2 = (bits) => ({ kind: "float", bits });
var BUILT_IN = {
  void: VOID,
  _Bool: BOOLEAN2,
  bool: BOOLEAN2,
  float: float2(32),
  double: float2(64),
  sizetype: integer(64, false),
  size_t: integer(64, false),
  ssizetype: integer(64, true),
  bitsizetype: integer(128, false),
  uint128_t: integer(128, false),
  int128_t: integer(128, true)
};
function integerType(words, signedChar) {
  const bits = Object.entries({ char: 8, short: 16, long: 64, __int128: 128 }).find(([word]) => words.includes(word))?.[1] ?? 32;
  const signed = words.includes("signed") || !words.includes("unsigned") && (bits !== 8 || signedChar);
  return { kind: "int", bits, precision: bits, signed, name: words.join(" ") };
}
function shapeOf(type) {
  if (type.kind === "int") return `${type.signed ? "s" : "u"}${type.precision}`;
  return "element" in type ? `${shapeOf(type.element)}[${type.count}]` : `${type.kind}${type.bits}`;
}
function unite(types) {
  const [first2] = types;
  if (!first2 || types.length === 1) return first2;
  const alike = types.every((type) => shapeOf(type) === shapeOf(first2));
  if (first2.kind === "pointer" && alike) {
    const targets = () => types.flatMap((type) => type.kind === "pointer" ? [type.to()] : []);
    return {
      ...first2,
      to: () => unite(targets().filter((type) => type.kind === "record")) ?? unite(targets()) ?? VOID
    };
  }
  if (first2.kind !== "record") return alike ? first2 : void 0;
  const members = types.flatMap((type) => type.kind === "record" ? type.members : []);
  return { ...first2, bits: alike ? first2.bits : 0, members };
}
function namedType(token, isRecord, { debug }) {
  return unite(debug.typesNamed(plainName(token), isRecord)) ?? unite(debug.typesNamed(token, isRecord));
}
function readBase(tokens, context) {
  tokens.acceptAll(QUALIFIERS);
  const words = [];
  while (INTEGER_WORDS.includes(plainName(tokens.peek()))) words.push(plainName(tokens.next()));
  if (words.includes("long") && plainName(tokens.peek()) === "double") {
    tokens.next();
    return () => VOID;
  }
  if (words.length > 0) return () => integerType(words, context.signedChar);
  const token = tokens.next();
  if (token === "vector" || token === "complex" || token === "__complex__") {
    const [count = 2] = token === "vector" && tokens.accept("(") ? tokens.list(")", () => tokens.count()) : [];
    if (count > MAX_LANES) throw new Unsupported(`a vector of more than ${MAX_LANES} lanes`);
    const element2 = tokens.nested(() => readBase(tokens, context));
    return () => arrayOf(element2(), count, "vector");
  }
  if (token === "struct" || token === "union") {
    const tag = /^[\w$]/.test(tokens.peek()) ? tokens.next() : "";
    return () => namedType(tag, true, context) ?? { kind: "record", name: plainName(tag), bits: 0, members: [] };
  }
  const [, unsigned, precision] = /^<(?:unnamed-)?(un)?signed(?:-boolean)?:(\d+)>$/.exec(token) ?? [];
  if (precision) return () => integer(Number(precision), !unsigned);
  const name = token === "<unnamed type>" ? "" : token;
  return () => required(
    namedType(name, false, context) ?? lookUp(BUILT_IN, plainName(name)) ?? namedType(name, true, context),
    `the type ${plainName(token)}`
  );
}
function readDimensions(tokens, element2) {
  const counts = [];
  while (tokens.peek() === "[") {
    counts.push(tokens.peek(2) === "]" ? Number(tokens.peek(1)) || 0 : 0);
    tokens.skip();
  }
  return counts.reduceRight((type, count) => arrayOf(type, count), element2);
}
var qualified = (qualifiers, type) => qualifiers.includes("volatile") ? () => ({ ...type(), volatile: true }) : type;
function readType(tokens, context) {
  let type = qualified(tokens.acceptAll(QUALIFIERS), readBase(tokens, context));
  for (; ; ) {
    const inner = qualified(tokens.acceptAll(QUALIFIERS), type);
    if (tokens.accept("*")) type = () => ({ kind: "pointer", bits: 64, to: inner });
    else if (tokens.accept("{ref-all}")) type = () => ({ ...inner(), aliasesAll: true });
    else if (tokens.peek() === "(" && tokens.peek(1) === "*") {
      tokens.skip();
      tokens.skip();
      type = () => ADDRESS;
    } else if (tokens.peek() === "[") {
      const array = readDimensions(tokens, inner());
      type = () => array;
    } else return inner();
  }
}
function readDeclaration(tokens, context) {
  let first2 = 0;
  while (QUALIFIERS.has(tokens.peek(first2))) first2++;
  const untagged = /^(struct|union)$/.test(tokens.peek(first2)) && /^[;=[,)]$/.test(tokens.peek(first2 + 2)) && [...tokens.acceptAll(QUALIFIERS), tokens.next()].join(" ");
  const type = readType(untagged ? tokenise2(untagged) : tokens, context);
  return { token: tokens.next(), type: readDimensions(tokens, type) };
}

// src/toolchains/gcc/attributes.ts
var UNKNOWN_ATTRIBUTES = {
  nonnull: range(MAX_ARGUMENTS).map(() => true),
  returnsNonnull: false,
  allocates: void 0
};
var QUESTIONS = ["returns_nonnull", "malloc", ...range(MAX_ARGUMENTS).map((index) => `nonnull(${index + 1})`)];
var ANSWERS = "__fenceline_attributes";
var CALL = /( = | )(\w+)D_\d+ \((.*)\);$/gm;
var SSA_NAME = /(?<!D)_\d+\b/;
function calleesIn(listings) {
  const defined = new Set(listings.map(({ token }) => plainName(token)));
  const names = listings.flatMap(({ text }) => [...text.matchAll(CALL)]).flatMap(([, before, name = "", args = ""]) => before === " = " || SSA_NAME.test(args) ? [name] : []);
  return [...new Set(names)].filter((name) => !defined.has(name) && !/^__(builtin|atomic|sync)_/.test(name));
}
async function readAttributes(job, arch, first2) {
  const names = calleesIn(first2);
  const found = /* @__PURE__ */ new Map();
  if (names.length === 0) return found;
  const questions = names.flatMap((name) => QUESTIONS.map((each) => `__builtin_has_attribute(${name}, ${each})`));
  const appendix = [...names.map((name) => `#undef ${name}`), `const char ${ANSWERS}[] = {${questions.join()}};`];
  const result = await job.assemble(["-w", "-O0", "-g0"], appendix.join("\n")).catch((error) => {
    if (!(error instanceof CompileFailure)) throw error;
  });
  const answers = result && readData(arch, result.assembly).get(ANSWERS)?.bytes;
  if (answers?.length !== questions.length) return found;
  for (const [index, name] of names.entries()) {
    const own = answers.subarray(index * QUESTIONS.length, (index + 1) * QUESTIONS.length);
    const [returnsNonnull = false, allocates = false, ...nonnull] = [...own].map(Boolean);
    found.set(name, { nonnull, returnsNonnull, allocates });
  }
  return found;
}
function declaresNonnull(attributes, position) {
  const lists = [...attributes.matchAll(/(?<![\w"])nonnull(?: \(([\d, ]*)\))?/g)].map(([, list]) => list);
  const isStaticArray = new RegExp(`[\\^+=-]${position}\\[s[1-9]`).test(attributes);
  return isStaticArray || lists.some(
    (list) => !list || list.split(",").map(Number).includes(position + 1)
  );
}

// src/toolchains/gcc/batch.ts
import { readdirSync, realpathSync as realpathSync2, renameSync } from "node:fs";
import { basename as basename2, join as join6, parse, resolve as resolve2 } from "node:path";
var DUMP_BASE = "dump";
var DEBUG_FILE = "types";
var PATHLESS = /^-(?:[OgDUWm]|std=|f(?!profile|auto-profile|plugin|dump|opt-info))[^/]*$/;
var DRIVER = /(?:^|-)x?gcc(?:-[\d.]+)?$/;
function collect2(job, stem, folder, files) {
  if (!files.includes(`${stem}.s`)) return void 0;
  for (const file of files.filter((name) => name.startsWith(`${stem}.`))) {
    const own = file.endsWith(".earlydebug") ? DEBUG_FILE : file.replace(`${stem}.c`, DUMP_BASE).replace(stem, "test");
    renameSync(join6(folder, file), join6(job.folder, own));
  }
  return { assembly: job.read("test.s"), stderr: "" };
}
async function assembleTogether2(jobs, flags) {
  const [first2] = jobs;
  const [named = "", ...given] = first2?.launcher.command ?? [];
  const program = findProgram(named);
  if (!first2 || !program || !DRIVER.test(basename2(realpathSync2(program)))) return [];
  if (!given.every((flag) => PATHLESS.test(flag))) return [];
  const inputs = jobs.map((job, index) => job.copyAs(index));
  const { folder, headers, timeoutMs, launcher } = first2;
  const args = [...given, "-iquote", headers, "-fno-lto", ...flags, "-fdump-earlydebug", "-S", ...inputs];
  const { code, stderr } = await runProcess(resolve2(program), args, {
    cwd: folder,
    timeoutMs,
    signal: launcher.settings.signal
  });
  if (code !== 0 || stderr !== "") return [];
  const files = readdirSync(folder).filter((file) => !file.endsWith(".c"));
  return jobs.map((job, index) => collect2(job, parse(inputs[index] ?? "").name, folder, files));
}

// src/toolchains/gcc/data.ts
function threadLocalsIn(assembly) {
  const sections = assembly.split(/^\t\.(?=section\b|text$|data$|bss$)/m);
  const own = sections.filter((text) => /^section\s+\.t(bss|data)\b/.test(text));
  return new Set(own.flatMap((text) => text.match(/^\S+(?=:$)/gm) ?? []));
}
function readDefinitions(arch, assembly) {
  const operands = (directive) => new Set([...assembly.matchAll(directive)].map(([, name = ""]) => name));
  const [exported, weak] = [operands(/^\t\.globa?l\t(\S+)/gm), operands(/^\t\.weak\t(\S+)/gm)];
  const literals = operands(/^(\.LC\d+):\n\t\.(?:string|ascii)/gm);
  const threadLocals = threadLocalsIn(assembly);
  const data = readData(arch, assembly);
  const sizes = [...assembly.matchAll(/^\t\.(?:size|comm)\t([^\s,]+), ?(\d+)/gm)];
  const describe = (name, size, value) => [
    name,
    {
      size,
      type: void 0,
      internal: !exported.has(name) && !weak.has(name),
      readOnly: value?.readOnly ?? false,
      threadLocal: threadLocals.has(name),
      defined: !weak.has(name),
      literal: literals.has(name),
      content() {
        if (!value || size > MAX_CONSTANT_SIZE) return void 0;
        const pointers = value.pointers.map((at) => [at.offset, offsetBy(symbol(at.symbol), at.addend)]);
        return { bytes: value.bytes, pointers: new Map(pointers) };
      }
    }
  ];
  const objects = new Map([
    ...sizes.map(([, name = "", size]) => describe(name, Number(size), void 0)),
    ...[...data].map(([name, value]) => describe(name, value.bytes.length, value))
  ]);
  const addressed = new Set([...data.values()].flatMap(({ pointers }) => pointers.map((pointer) => pointer.symbol)));
  const aliases = [...assembly.matchAll(/^\t\.set\t(\w+),(\w+)$/gm)].map(
    ([, name = "", to = ""]) => [name, to]
  );
  return { objects, exported, weak, addressed, aliases: new Map(aliases) };
}

// src/toolchains/gcc/debug-info.ts
var ENCODINGS2 = {
  2: "boolean",
  4: "float",
  5: "signed",
  6: "signed",
  7: "unsigned",
  8: "unsigned"
};
var RECORD_TAGS = ["structure_type", "union_type"];
var TRANSPARENT_TAGS = ["typedef", "array_type", "volatile_type", "atomic_type", "restrict_type"];
function parseEntries(text) {
  const entries2 = /* @__PURE__ */ new Map();
  const open = [];
  for (const line of text.split("\n")) {
    const content = line.trimStart();
    const [, tag, id] = /^DIE +\d+: DW_TAG_(\w+) \((\w+)\)/.exec(content) ?? [];
    if (tag && id) {
      const entry = { tag, depth: line.length - content.length, attributes: /* @__PURE__ */ new Map(), children: [] };
      while ((open.at(-1)?.depth ?? -1) >= entry.depth) open.pop();
      open.at(-1)?.children.push(entry);
      open.push(entry);
      entries2.set(id, entry);
    }
    const [, key, value] = /^DW_AT_(\w+): (.*)/.exec(content) ?? [];
    if (key && value)
      open.at(-1)?.attributes.set(key, /^"(.*)"$|^die -> \d+ \((\w+)\)/.exec(value)?.slice(1).join("") ?? value);
  }
  return entries2;
}
function readDebugInfo(text, zeroWidthFields) {
  const entries2 = parseEntries(text);
  const typeEntry = (entry) => entries2.get(entry?.attributes.get("type") ?? "");
  const nodeOf = memoised((entry) => {
    if (!entry) return void 0;
    const number2 = (key) => /^\d+$/.test(entry.attributes.get(key) ?? "") ? Number(entry.attributes.get(key)) : void 0;
    const [bytes, last] = [number2("byte_size"), number2("upper_bound")];
    return {
      tag: entry.tag,
      name: entry.attributes.get("name"),
      bits: bytes === void 0 ? void 0 : 8 * bytes,
      encoding: lookUp(ENCODINGS2, entry.attributes.get("encoding") ?? "") ?? "other",
      offset: number2("data_bit_offset") ?? 8 * (number2("data_member_location") ?? 0),
      fieldBits: number2("bit_size"),
      count: number2("count") ?? (last === void 0 ? void 0 : last + 1),
      isVector: entry.attributes.has("GNU_vector"),
      type: () => nodeOf(typeEntry(entry)),
      children: () => entry.children.flatMap((child) => nodeOf(child) ?? [])
    };
  });
  const typeOf = typeReader(zeroWidthFields);
  function isConst(entry) {
    const seen = /* @__PURE__ */ new Set();
    let type = typeEntry(entry);
    for (; type && TRANSPARENT_TAGS.includes(type.tag) && !seen.has(type); type = typeEntry(type)) seen.add(type);
    return type?.tag === "const_type";
  }
  const named = /* @__PURE__ */ new Map();
  const [variables, functions] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const atFileScope = new Set([...entries2.values()][0]?.children);
  for (const entry of entries2.values()) {
    const earlier = entries2.get(entry.attributes.get("specification") ?? "");
    const attributes = new Map([...earlier?.attributes ?? [], ...entry.attributes]);
    const name = attributes.get("linkage_name") ?? attributes.get("name") ?? "";
    if ([...RECORD_TAGS, "typedef", "enumeration_type"].includes(entry.tag))
      named.set(name, [...named.get(name) ?? [], entry]);
    const table = lookUp({ variable: variables, subprogram: functions }, entry.tag);
    const declaration = entry.attributes.has("declaration");
    if (!table || !(atFileScope.has(entry) || attributes.has("external")) || declaration && table.has(name)) continue;
    const whole = { ...entry, attributes };
    table.set(name, {
      type: () => typeOf(nodeOf(typeEntry(whole))),
      external: attributes.has("external"),
      declaration,
      isConst: isConst(whole)
    });
  }
  const typesNamed = (name, isRecord) => (named.get(name) ?? []).map((entry) => typeOf(nodeOf(entry))).filter((type) => type.kind === "record" === isRecord);
  const flags = [...entries2.values()][0]?.attributes.get("producer")?.split(" ") ?? [];
  return { typesNamed, variables, functions, flags };
}

// src/toolchains/gcc/listing.ts
var PLACE = /\[(?:([^[\]\n]{1,4096}):)?(\d+):\d+(?: discrim \d+)?\] /g;
var PROFILE = /\((?:guessed|precise|adjusted|uninitialized|afdo)\w*\(\d+\)\)|,(?:guessed|precise|adjusted|afdo|loop_header)\w*\(\d+\)/g;
var NOISE = /^\s*(GIMPLE_NOP$|\/\/|# DEBUG|\.MEM_\d+ = __PHI|;;)/;
var spellOut = (text) => text.replace(
  /\\\\|\\U(000[\da-f]{5})/g,
  (all, code) => code ? String.fromCodePoint(Number.parseInt(code, 16)) : all
);
function listingsOf(dump3) {
  if (dump3.length > MAX_DUMP_SIZE) throw new Unsupported(`a dump of more than ${MAX_DUMP_SIZE} characters`);
  const listings = [];
  for (let at = dump3.indexOf(" __GIMPLE ("); at >= 0; at = dump3.indexOf(" __GIMPLE (", at)) {
    const [start, head] = [dump3.lastIndexOf("\n", at) + 1, dump3.indexOf("\n", at) + 1];
    const token = /^\*?(\S*)/.exec(dump3.slice(head, head + 4096))?.[1] ?? "";
    at = dump3.indexOf("\n}\n", at);
    if (at < 0) throw new Unsupported(`the dump ends within the function ${token}`);
    const above = dump3.slice(dump3.lastIndexOf("\n", start - 2) + 1, start);
    const attributes = above.startsWith("__attribute__") ? above : "";
    listings.push({ token, text: spellOut(dump3.slice(start, at + 2)), attributes });
  }
  return listings;
}
function linesOf({ text }) {
  const lines = [];
  let operands;
  for (const raw of text.split("\n")) {
    const [, file, number2] = new RegExp(PLACE.source).exec(raw) ?? [];
    const line = file === TEST_FILE ? Number(number2) || void 0 : void 0;
    const code = raw.replace(PLACE, "").replace(PROFILE, "");
    if (/^ *# (VUSE|\.MEM\S* = VDEF)/.test(code)) operands = { line, effect: code.includes("VDEF") ? "any" : "reads" };
    else {
      if (!NOISE.test(code)) lines.push({ code, line: operands?.line ?? line, effect: operands?.effect ?? "none" });
      operands = void 0;
    }
  }
  return lines;
}
var display = (code) => code.replace(/(?<=[\w$])D_\d+\b/g, "");

// src/toolchains/gcc/places.ts
var elementOf = (type) => type.kind === "vector" ? type.element : type;
var widthOf = (type) => checkedWidth(type.kind === "int" ? type.precision : type.bits);
var isAggregate = (type) => type.kind === "record" || type.kind === "array";
function widthsOf(type) {
  if (type.kind === "vector") return range(type.count).map(() => widthOf(type.element));
  if (!isAggregate(type)) return [widthOf(type)];
  if (type.bits === 0 || type.bits > 64 * MAX_LANES) throw new Unsupported("an aggregate of this size");
  return piecesOf(type.bits / 8).map((piece) => piece.width);
}
var scalar = (type, value) => ({ type, lanes: [value] });
var laneOf2 = (value, index = 0) => required(value.lanes[value.lanes.length === 1 ? 0 : index], "a value that has too few lanes");
function realBits(real, width) {
  const view = new DataView(new ArrayBuffer(8));
  if (width === 32) view.setFloat32(4, real);
  else if (width === 64) view.setFloat64(0, real);
  else throw new Unsupported(`a floating-point constant of ${width} bits`);
  return constant(view.getBigUint64(0), width);
}
function laneAs(value, type, index = 0) {
  if (value.real !== void 0) return realBits(value.real, type.bits);
  return resize(laneOf2(value, index), widthOf(type), isSigned(elementOf(value.type)));
}
function convertLanes(value, type) {
  if (isAggregate(type)) return repack(value.lanes, widthsOf(type));
  return widthsOf(type).map((_, index) => laneAs(value, elementOf(type), index));
}
var placeWithin = ({ address, lvalue }, bytes, type) => ({
  address: offsetBy(address, bytes),
  type,
  lvalue: lvalue && { ...lvalue, offset: lvalue.offset + bytes }
});
function cellAt2(place, bytes, width, pointer = false) {
  const { address, lvalue } = placeWithin(place, bytes, void 0);
  return withLvalue(memory(address, width, pointer), lvalue);
}
function fieldCells(place, { start, end }, order) {
  if (order !== "plain") throw new Unsupported("a volatile bit-field, whose width of access only the back end chooses");
  if (end - start > 8 * MAX_CONSTANT_SIZE) throw new Unsupported("a run of bit-fields of this size");
  return piecesOf((end - start) / 8).map(({ offset, width }) => cellAt2(place, start / 8 + offset, width));
}
function cellsOf2(place, type, order) {
  if (order !== "plain" && isAggregate(type))
    throw new Unsupported("a volatile aggregate, whose accesses C leaves open");
  const widths = isAggregate(type) || type.kind === "vector" && order === "plain" ? widthsOf(type) : [checkedWidth(type.bits)];
  let end = 0;
  return widths.map((width) => {
    if (width % 8 !== 0) throw new Unsupported("an access to a part of a byte");
    end += width / 8;
    return cellAt2(place, end - width / 8, width, elementOf(type).kind === "pointer");
  });
}
function readPlace(builder, place, type, order) {
  const { field } = place;
  if (field) {
    const cells2 = fieldCells(place, field, order).map((cell2) => builder.load(cell2));
    const bits = sliceLanes(cells2, field.offset - field.start, field.bits);
    return scalar(type.kind === "int" ? integer(field.bits, type.signed) : type, bits);
  }
  const cells = cellsOf2(place, type, order).map((cell2) => builder.load(cell2, order));
  const [cell] = cells;
  if (cell && type.kind === "int" && type.precision === 1) return scalar(type, truthValue(builder, cell));
  return { type, lanes: repack(cells, widthsOf(type)) };
}
function writePlace(builder, place, value, order) {
  const { field, type = value.type } = place;
  if (field) {
    const bits = builder.hold(resize(laneOf2(value), field.bits, isSigned(value.type)));
    let start = field.start;
    for (const cell of fieldCells(place, field, order)) {
      const [from, to] = [Math.max(start, field.offset), Math.min(start + cell.width, field.offset + field.bits)];
      const old = builder.load(cell);
      builder.store(
        cell,
        from < to ? insertBits(old, extract(bits, from - field.offset, to - from), from - start) : old
      );
      start += cell.width;
    }
    return;
  }
  const cells = cellsOf2(place, type, order);
  const lanes = convertLanes(value, type).map(
    (lane) => type.kind === "int" ? resize(lane, type.bits, type.signed) : lane
  );
  const parts = repack(
    lanes,
    cells.map((cell) => cell.width)
  );
  for (const [index, cell] of cells.entries()) builder.store(cell, required(parts[index], "a missing part"), order);
}

// src/toolchains/gcc/names.ts
var variablesOf2 = (name, type) => widthsOf(type).map((width, index, all) => variable(all.length > 1 ? `${name}:${index}` : name, width));
function readHead([first2, second], attributes, context) {
  const returnType = readType(tokenise2(first2?.code.replace(/ __GIMPLE .*/, "") ?? ""), context);
  const code = second?.code ?? "";
  const tokens = tokenise2(code.slice(code.indexOf("(") + 1));
  const parameters = tokens.list(")", () => tokens.accept("...") ? [] : [readDeclaration(tokens, context)]).flat();
  const described = parameters.map(({ token, type }, position) => ({
    token,
    type: type.kind === "pointer" && code.includes(`restrict ${token}`) ? { ...type, restrict: true } : type,
    nonnull: type.kind === "pointer" && declaresNonnull(attributes, position)
  }));
  return { returnType, parameters: described };
}
function signatureOf({ returnType, parameters }) {
  const isScalar2 = (type) => !isAggregate(type) && type.kind !== "vector" && type.bits <= 64;
  const lanes = parameters.flatMap(({ token, type, nonnull }) => {
    const label = plainName(token);
    const pointer = type.kind === "pointer" && { pointer: pointerParameter(label, type, nonnull), nonnull };
    return variablesOf2(token, type).map((lane) => ({
      ...lane,
      label,
      type,
      float: type.kind === "float",
      signed: isSigned(type),
      ...pointer
    }));
  });
  const simple = [returnType, ...parameters.map(({ type }) => type)].every(isScalar2);
  return {
    parameters: lanes,
    returnWidth: simple && returnType.kind !== "void" ? widthsOf(returnType)[0] : void 0,
    returnsFloat: returnType.kind === "float",
    unsupported: simple ? void 0 : "it passes an aggregate or more than 64 bits by value"
  };
}
function declarationLines(lines) {
  const end = lines.findIndex(({ code }, index) => index > 2 && !code.trim());
  const declarations = lines.slice(3, end).map(({ code }) => code.trim());
  return declarations.some((code) => code.startsWith("__BB(")) ? [] : declarations;
}
var Names = class {
  constructor(owner, head, lines, context, global, isReference) {
    this.owner = owner;
    this.head = head;
    this.global = global;
    this.isReference = isReference;
    for (const { token, type } of head.parameters) this.declare(token, type);
    this.declared.set("<retval>", head.returnType);
    for (const code of declarationLines(lines).filter((each) => !/^(static|extern|typedef) /.test(each))) {
      const found = ifUnderstood(() => readDeclaration(tokenise2(code), context));
      if (found) this.declare(found.token, found.type);
      else for (const token of code.match(/[\w$.]+(?=[;[])/g) ?? []) this.unreadable.add(token).add(plainName(token));
    }
  }
  owner;
  head;
  global;
  isReference;
  declared = /* @__PURE__ */ new Map();
  /** The variables of each name. An SSA name tells only the name of its variable, and scopes may reuse one. */
  namesakes = /* @__PURE__ */ new Map();
  unreadable = /* @__PURE__ */ new Set();
  inferred = /* @__PURE__ */ new Map();
  /** Whether the type of this SSA name has to be learnt from its definition. */
  isAmbiguous(token) {
    return !this.declared.has(token) && !this.inferred.has(token) && this.candidates(token).length > 1 && !unite(this.candidates(token));
  }
  infer(token, type) {
    const fitting = unite(this.candidates(token).filter((candidate) => shapeOf(candidate) === shapeOf(type)));
    if (fitting) this.inferred.set(token, fitting);
  }
  /** Whether the token is an SSA name rather than a declaration. */
  isValue(token) {
    return !/D_\d+$|^<retval>$/.test(token) || !this.declared.has(token) && this.candidates(token).length > 0;
  }
  placeOf(token) {
    const type = this.declared.get(token);
    return type ? { address: symbol(localSymbol(this.owner, token)), type } : this.global(plainName(token));
  }
  resolve(token, isDefault) {
    const stem = token.replace(/_\d+$/, "");
    if (this.unreadable.has(token) || this.isValue(token) && this.unreadable.has(stem))
      throw new Unsupported(`the type of ${plainName(token)}`);
    if (!this.isValue(token)) return this.placeOf(token);
    const parameter = isDefault ? this.head.parameters.find((each) => plainName(each.token) === stem) : void 0;
    if (parameter) return valueNamed(parameter.token, parameter.type);
    const type = required(
      this.declared.get(token) ?? this.inferred.get(token) ?? unite(this.candidates(token)),
      `the name ${token}`
    );
    if (!isDefault) return valueNamed(token, type);
    return {
      type,
      lanes: widthsOf(type).map((width) => this.isReference ? indeterminate(width) : constant(0, width))
    };
  }
  candidates(token) {
    return this.namesakes.get(token.replace(/_\d+$/, "")) ?? [];
  }
  declare(token, type) {
    this.declared.set(token, type);
    const name = plainName(token);
    if (name !== token && name !== "" && !isAggregate(type))
      this.namesakes.set(name, [...this.namesakes.get(name) ?? [], type]);
  }
};
var valueNamed = (name, type) => ({ type, lanes: variablesOf2(name, type) });

// src/toolchains/gcc/terms.ts
var INDEX = integer(64, true);
var ESCAPES = { n: "\n", t: "	", r: "\r", b: "\b", f: "\f", v: "\v", a: "\x07" };
function stringBytes(quoted) {
  const decode = (_all, code) => code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : lookUp(ESCAPES, code) ?? code;
  return Buffer.from(quoted.slice(1, -1).replace(/\\(x[\da-f]{2}|.)/g, decode), "latin1");
}
var isPlace = (term) => "address" in term;
function loaded({ builder, order }, term, expected) {
  return isPlace(term) ? readPlace(builder, term, required(term.type ?? expected, "an object of unknown type"), order) : term;
}
var readValue2 = (scope, expected) => loaded(scope, readTerm(scope), expected);
function readTypeIn(scope, open, close) {
  const { tokens } = scope;
  tokens.expect(open);
  const type = readType(tokens, scope);
  if (tokens.accept(",")) tokens.next();
  tokens.expect(close);
  return type;
}
function readNumber(token) {
  if (/^-?\d+\.\d+(e[-+]\d+)?$/.test(token))
    return { type: { kind: "float", bits: 64 }, lanes: [], real: Number(token) };
  const [, digits, unsigned, long] = /^(-?\d{1,40}|0x[\da-f]{1,32})(u)?(l{1,2}|B)?$/.exec(token) ?? [];
  const value = BigInt(required(digits, `the constant ${token}`));
  const needed = [32, 64].find((bits2) => value === (unsigned ? BigInt.asUintN : BigInt.asIntN)(bits2, value)) ?? 128;
  const bits = Math.max(needed, long ? 64 : 32);
  return scalar(integer(bits, !unsigned), constant(value, bits));
}
function readConstructor(scope, type, close) {
  const element2 = elementOf(type);
  const parts = scope.tokens.list(close, () => readValue2(scope));
  const given = parts.flatMap((part) => part.type.kind === "vector" ? part.lanes : [laneAs(part, element2)]);
  return { type, lanes: widthsOf(type).map((width, index) => given[index] ?? constant(0, width)) };
}
function readLiteral(scope) {
  const type = readTypeIn(scope, "(", ")");
  if (scope.tokens.accept("{")) return readConstructor(scope, type, "}");
  if (!scope.tokens.accept("__complex__")) return { type, lanes: convertLanes(readValue2(scope), type) };
  scope.tokens.expect("(");
  return readConstructor(scope, type, ")");
}
function dereference(pointer, type = pointer.type.kind === "pointer" ? pointer.type.to() : void 0) {
  const named = pointer.type.kind === "pointer" && pointer.type.aliasesAll ? CHARACTER : type;
  return { address: laneOf2(pointer), type, lvalue: named && { type: named, offset: 0 } };
}
function readAddress(scope, close) {
  const { tokens } = scope;
  const base = readOperand(scope);
  let address = laneAs(base, INDEX);
  while (tokens.accept("+")) {
    const term = laneAs(readOperand(scope), INDEX);
    const scaled = tokens.accept("*") ? binary("mul", term, laneAs(readOperand(scope), INDEX)) : term;
    address = binary("add", address, scaled);
  }
  tokens.expect(close);
  return scalar(base.type, address);
}
function readOperand(scope) {
  const isString = scope.tokens.peek().startsWith('"');
  const term = readTerm(scope, false);
  if (!isPlace(term)) return term;
  if (!isString) throw new Unsupported("memory where a value is expected");
  return scalar(ADDRESS, term.address);
}
function readBitFieldReference(scope) {
  const { tokens } = scope;
  const type = readTypeIn(scope, "<", ">");
  tokens.expect("(");
  const [whole, ...numbers] = tokens.list(")", () => readTerm(scope));
  const [bits = 0, offset = 0] = numbers.map((term) => constantOf(loaded(scope, term)));
  if (!whole || isPlace(whole) && whole.field) throw new Unsupported("bits of a bit-field");
  if (!isPlace(whole)) {
    let end = offset;
    const widths = type.kind === "vector" ? widthsOf(type) : [bits];
    const lanes = widths.map((width) => {
      end += width;
      return sliceLanes(whole.lanes, end - width, width);
    });
    return { type, lanes: convertLanes({ type, lanes }, type) };
  }
  if (offset % 8 === 0 && bits === type.bits) return placeWithin(whole, offset / 8, type);
  return {
    ...whole,
    type,
    field: { bits, offset, start: offset - offset % 8, end: 8 * Math.ceil((offset + bits) / 8) }
  };
}
function constantOf(value) {
  const lane = value?.lanes[0];
  if (lane?.op !== "const") throw new Unsupported("an argument that is not a constant");
  return Number(lane.value);
}
function readViewConversion(scope) {
  const type = readTypeIn(scope, "<", ">");
  scope.tokens.expect("(");
  const inner = readTerm(scope);
  scope.tokens.expect(")");
  if (isPlace(inner)) return { ...inner, type };
  if (type.kind === "int" && type.precision === 1)
    return scalar(type, truthValue(scope.builder, laneAs(inner, integer(8, false))));
  const isScalar2 = type.kind !== "vector" && inner.lanes.length === 1;
  return { type, lanes: isScalar2 ? convertLanes(inner, type) : repack(inner.lanes, widthsOf(type)) };
}
var complexPart = (index) => (scope) => {
  const whole = readTerm(scope);
  const type = elementOf(required(whole.type, "an object of unknown type"));
  return isPlace(whole) ? placeWithin(whole, index * type.bits / 8, type) : scalar(type, laneOf2(whole, index));
};
var FORMS = {
  _Literal: readLiteral,
  __BIT_FIELD_REF: readBitFieldReference,
  __VIEW_CONVERT: readViewConversion,
  __real: complexPart(0),
  __imag: complexPart(1),
  __MEM(scope) {
    const type = readTypeIn(scope, "<", ">");
    scope.tokens.expect("(");
    return dereference(readAddress(scope, ")"), type);
  },
  MEM(scope) {
    const type = scope.tokens.peek() === "<" ? readTypeIn(scope, "<", ">") : void 0;
    scope.tokens.expect("[");
    return dereference(readAddress(scope, "]"), type);
  },
  "&"(scope) {
    const place = readTerm(scope, false);
    if (!isPlace(place) || place.field) throw new Unsupported("the address of a value");
    assumeMovable(scope.builder, place.address);
    return scalar(pointerTo(place.type ?? VOID), place.address);
  },
  // Before a declaration, a star marks a name that the assembler gets as it stands.
  "*"(scope) {
    const term = scope.resolve(scope.tokens.next(), scope.tokens.accept("(D)"));
    return isPlace(term) ? term : dereference(term);
  }
};
function readPrimary(scope) {
  const { tokens } = scope;
  if (tokens.peek() === "(") {
    const type = readTypeIn(scope, "(", ")");
    return { type, lanes: convertLanes(readOperand(scope), type) };
  }
  const token = tokens.next();
  const form = lookUp(FORMS, token);
  if (form) return form(scope);
  if (token.startsWith('"')) return { address: symbol(scope.literal(stringBytes(token))), type: void 0 };
  if (!/^-?\d/.test(token)) return scope.resolve(token, tokens.accept("(D)"));
  tokens.accept("(OVF)");
  return readNumber(token);
}
function member(place, token) {
  const name = plainName(token);
  if (name === "") return place;
  const { offset, type, field } = memberOf(place.type ?? VOID, name);
  return field ? { ...place, type, field: { ...field, offset } } : placeWithin(place, offset / 8, type);
}
function element(scope, place, isAccessed, expected) {
  const { type, lvalue } = place;
  const index = laneAs(readOperand(scope), INDEX);
  scope.tokens.expect("]");
  const item = type ? "element" in type ? type.element : void 0 : expected;
  if (!item?.bits) throw new Unsupported("an array whose elements have no known size");
  if (type?.kind === "array" && type.count > 0 && index.op !== "const")
    scope.builder.assume(compare(isAccessed ? "ult" : "ule", index, constant(type.count, 64)));
  const address = elementAt(place.address, index, item.bits / 8);
  assumeMovable(scope.builder, address);
  const skipped = index.op === "const" ? Number(BigInt.asIntN(64, index.value)) * item.bits / 8 : 0;
  return { address, type: item, lvalue: lvalue && { ...lvalue, offset: lvalue.offset + skipped } };
}
function readTerm(scope, isAccessed = true, expected) {
  const { tokens } = scope;
  let term = tokens.nested(() => readPrimary(scope));
  for (; ; ) {
    if (!isPlace(term) && tokens.accept("->")) term = member(dereference(term), tokens.next());
    else if (isPlace(term) && /^\.[^.]/.test(tokens.peek())) term = member(term, tokens.next().slice(1));
    else if (isPlace(term) && tokens.accept("[")) term = element(scope, term, isAccessed, expected);
    else return term;
  }
}

// src/toolchains/gcc/operators.ts
var argument = (args, position) => required(args[position], "too few operands");
var lanewise2 = (apply) => (args, type, scope) => widthsOf(type).map(
  (_, lane) => apply((at) => laneAs(argument(args, at), elementOf(type), lane), elementOf(type), scope)
);
var isTrue2 = (lane) => lane.width === 1 ? lane : not(equals(lane, 0));
var FLOAT_NAMES = { add: "fadd", sub: "fsub", mul: "fmul", udiv: "fdiv" };
var arithmetic = (unsigned, signed = unsigned) => (args, type, scope) => lanewise2((arg, element2) => {
  if (element2.kind === "float") return opaque(FLOAT_NAMES[unsigned] ?? unsigned, element2.bits, [arg(0), arg(1)]);
  const noWrap = isSigned(element2) && !scope.wraps && args[0]?.type.kind !== "pointer";
  return operate(scope.builder, isSigned(element2) ? signed : unsigned, arg(0), arg(1), noWrap);
})(args, type, scope);
var addition = (args, type, scope) => {
  const lanes = arithmetic("add")(args, type, scope);
  if (type.kind === "pointer") for (const lane of lanes) assumeMovable(scope.builder, lane);
  return lanes;
};
var COMPARISONS = {
  "==": ["eq", "eq"],
  "!=": ["ne", "ne"],
  "<": ["ult", "slt"],
  "<=": ["ule", "sle"],
  ">": ["ugt", "sgt"],
  ">=": ["uge", "sge"]
};
function compareLanes(operator, a, b) {
  const [unsigned, signed] = required(lookUp(COMPARISONS, operator), `the comparison ${operator}`);
  const { type } = a.real === void 0 && a.lanes[0]?.op !== "const" ? a : b;
  const element2 = elementOf(type);
  return widthsOf(type).map((_, lane) => {
    const [left, right] = [laneAs(a, element2, lane), laneAs(b, element2, lane)];
    if (element2.kind === "float") return opaque(`fcmp ${operator}`, 1, [left, right]);
    return compare(isSigned(element2) ? signed : unsigned, left, right);
  });
}
var condition = (operator, a, b) => compareLanes(operator, a, b).reduce((all, lane) => binary(operator === "==" ? "and" : "or", all, lane));
var select = (conditions, then, otherwise, type) => widthsOf(type).map((_, lane) => {
  const chosen = required(conditions[conditions.length === 1 ? 0 : lane], "a missing lane");
  return ite(isTrue2(chosen), laneAs(then, elementOf(type), lane), laneAs(otherwise, elementOf(type), lane));
});
var blend = (args, type) => select(argument(args, 0).lanes, argument(args, 1), argument(args, 2), type);
var highPart = lanewise2((arg, element2) => {
  const wide = (position) => resize(arg(position), 2 * element2.bits, isSigned(element2));
  if (element2.bits > 64) throw new Unsupported("a product of more than 128 bits");
  return extract(binary("mul", wide(0), wide(1)), element2.bits, element2.bits);
});
var accumulate = (term) => (args, type) => {
  const sums = [...argument(args, args.length - 1).lanes];
  for (const lane of argument(args, 0).lanes.keys()) {
    const [a, b] = [0, args.length - 2].map((at) => laneAs(argument(args, at), elementOf(type), lane));
    const sum2 = sums[lane % sums.length];
    if (a && b && sum2) sums[lane % sums.length] = binary("add", sum2, term(a, b));
  }
  return sums;
};
var INFIX = {
  "+": addition,
  "-": arithmetic("sub"),
  "*": arithmetic("mul"),
  "w*": arithmetic("mul"),
  "w+": accumulate((a) => a),
  "h*": highPart,
  "/": arithmetic("udiv", "sdiv"),
  "/[ex]": arithmetic("udiv", "sdiv"),
  "%": arithmetic("urem", "srem"),
  "&": arithmetic("and"),
  "|": arithmetic("or"),
  "^": arithmetic("xor"),
  "<<": arithmetic("shl"),
  ">>": arithmetic("lshr", "ashr"),
  "r<<": lanewise2((arg) => funnelShift("left", arg(0), arg(0), arg(1))),
  "r>>": lanewise2((arg) => funnelShift("right", arg(0), arg(0), arg(1)))
};
var magnitude2 = lanewise2((arg, element2, { builder, wraps }) => {
  if (element2.kind === "float") return withConstant("and", arg(0), smallest(element2.bits) - 1n);
  if (isSigned(element2) && !wraps) builder.assume(not(equals(arg(0), smallest(arg(0).width))));
  return absolute(arg(0));
});
var extremum = (pick) => lanewise2(
  (arg, element2) => element2.kind === "float" ? opaque(pick.name, element2.bits, [arg(0), arg(1)]) : pick(arg(0), arg(1), isSigned(element2))
);
var HALVES = {
  LO: (lane) => lane,
  HI: (lane, count) => count + lane,
  EVEN: (lane) => 2 * lane,
  ODD: (lane) => 2 * lane + 1
};
function widening(name) {
  const [, stem = "", half = ""] = /^(?:VEC_)?(UNPACK|WIDEN_(?:MULT|LSHIFT|PLUS|MINUS))_(LO|HI|EVEN|ODD)_EXPR$/.exec(name) ?? [];
  const source = lookUp(HALVES, half);
  const op = lookUp({ WIDEN_MULT: "mul", WIDEN_LSHIFT: "shl", WIDEN_PLUS: "add", WIDEN_MINUS: "sub" }, stem);
  if (!source) return void 0;
  return (args, type) => widthsOf(type).map((_, lane, { length }) => {
    const wide = (position) => convert(argument(args, position), elementOf(type), source(lane, length));
    return op ? binary(op, wide(0), wide(1)) : wide(0);
  });
}
var PREFIX = {
  "~": lanewise2((arg) => not(arg(0))),
  "-": lanewise2(
    (arg, element2, { builder, wraps }) => element2.kind === "float" ? withConstant("xor", arg(0), smallest(element2.bits)) : operate(builder, "sub", constant(0, widthOf(element2)), arg(0), isSigned(element2) && !wraps)
  ),
  __ABS: magnitude2,
  __ABSU: magnitude2,
  __MIN: extremum(minimum),
  __MAX: extremum(maximum),
  __MULT_HIGHPART: highPart,
  COMPLEX_EXPR: (args, type) => args.map((part) => laneAs(part, elementOf(type))),
  VEC_COND_EXPR: blend,
  WIDEN_MULT_PLUS_EXPR: lanewise2((arg) => binary("add", arg(2), binary("mul", arg(0), arg(1)))),
  WIDEN_MULT_MINUS_EXPR: lanewise2((arg) => binary("sub", arg(2), binary("mul", arg(0), arg(1)))),
  DOT_PROD_EXPR: accumulate((a, b) => binary("mul", a, b)),
  SAD_EXPR: accumulate((a, b) => absolute(binary("sub", a, b))),
  VEC_PACK_TRUNC_EXPR: (args, type) => args.flatMap((half) => half.lanes.map((_, lane) => convert(half, elementOf(type), lane))),
  __VEC_PERM(args) {
    const both = [...argument(args, 0).lanes, ...argument(args, 1).lanes];
    const mask = BigInt(both.length - 1);
    return argument(args, 2).lanes.map(
      (index) => pickLane(both, index.op === "const" ? constant(index.value & mask, 64) : withConstant("and", index, mask))
    );
  },
  __BIT_INSERT(args) {
    const [{ lanes }, part, low] = [argument(args, 0), joinBits(argument(args, 1).lanes), constantOf(args[2])];
    const size = lanes[0]?.width ?? 1;
    if (low % size + part.width > size) throw new Unsupported("an insertion across lanes");
    return lanes.map((lane, index) => index === Math.floor(low / size) ? insertBits(lane, part, low % size) : lane);
  }
};
function convert(value, to, lane) {
  const from = elementOf(value.type);
  if (from.kind !== "float" && to.kind !== "float" || value.real !== void 0) return laneAs(value, to, lane);
  const toFloat = from.kind === "float" ? to.bits > from.bits ? "fpext" : "fptrunc" : isSigned(from) ? "sitofp" : "uitofp";
  const name = to.kind === "float" ? toFloat : isSigned(to) ? "fptosi" : "fptoui";
  return opaque(name, widthOf(to), [laneOf2(value, lane)]);
}
function readPrefixed(scope, operation, expected) {
  const { tokens } = scope;
  tokens.next();
  const close = lookUp({ "(": ")", "<": ">" }, tokens.peek());
  if (close) tokens.next();
  const operand = () => {
    const value = readOperand(scope);
    if (tokens.peek() === "(") tokens.skip();
    return value;
  };
  const args = close ? tokens.list(close, operand) : [readOperand(scope)];
  const type = expected ?? argument(args, 0).type;
  return { type, lanes: operation(args, type, scope) };
}
function readSelection(scope, conditions, expected) {
  const then = readOperand(scope);
  scope.tokens.expect(":");
  const type = expected ?? then.type;
  return { type, lanes: select(conditions, then, readOperand(scope), type) };
}
function readExpression(scope, expected) {
  const { tokens } = scope;
  if (tokens.accept("(")) {
    const cast = readType(tokens, scope);
    tokens.expect(")");
    const value = readOperand(scope);
    return { type: cast, lanes: range(widthsOf(cast).length).map((lane) => convert(value, elementOf(cast), lane)) };
  }
  const name = tokens.peek().replace(/^\[(.*)\]$/, (_all, inner) => inner.toUpperCase());
  const prefixed = lookUp(PREFIX, name) ?? widening(name);
  if (prefixed) return readPrefixed(scope, prefixed, expected);
  const left = tokens.peek().startsWith('"') && tokens.peek(1) !== "[" ? readOperand(scope) : loaded(scope, readTerm(scope, true, expected), expected);
  if (tokens.peek() === ";") return left;
  if (tokens.accept("?")) return readSelection(scope, left.lanes, expected);
  const operator = tokens.next();
  const right = readOperand(scope);
  if (lookUp(COMPARISONS, operator)) {
    if (tokens.accept("?")) return readSelection(scope, compareLanes(operator, left, right), expected);
    if (expected?.kind !== "vector") return scalar(BOOLEAN2, condition(operator, left, right));
    return {
      type: expected,
      lanes: compareLanes(operator, left, right).map((bit) => resize(bit, widthOf(expected.element), true))
    };
  }
  const type = expected ?? left.type;
  return { type, lanes: required(lookUp(INFIX, operator), `the operator ${operator}`)([left, right], type, scope) };
}

// src/toolchains/gcc/internal-functions.ts
var scalarAt = (args, position) => laneOf2(argument(args, position));
function orderAt(args, position) {
  const order = args[position];
  return order && order.type.kind !== "pointer" ? orderOf(laneOf2(order)) : "seq_cst";
}
function widthFromBuiltin(args) {
  const last = scalarAt(args, args.length - 1);
  const bytes = last.op === "symbol" ? /_(\d+)$/.exec(last.name)?.[1] : void 0;
  return bytes === void 0 ? void 0 : 8 * Number(bytes);
}
var bitTest = (change) => (args, type, { builder }) => {
  const width = widthFromBuiltin(args) ?? widthOf(argument(args, 2).type);
  const mask = builder.hold(binary("shl", constant(1, width), resize(scalarAt(args, 1), width)));
  const bit = binary("and", update(builder, scalarAt(args, 0), mask, change, orderAt(args, 3)), mask);
  return [resize(constantOf(args[2]) ? isTrue2(bit) : bit, widthOf(type))];
};
var ZERO_TESTS = ["eq", "ne", "slt", "sle", "sgt", "sge"];
var fetchAndCompare = (name) => (args, type, { builder }) => {
  const combine = required(lookUp(ATOMIC_OPERATIONS, name), `the atomic operation ${name}`);
  const operand = resize(scalarAt(args, 2), widthFromBuiltin(args) ?? scalarAt(args, 2).width);
  const old = update(builder, scalarAt(args, 1), operand, combine, orderAt(args, 3));
  const how = required(ZERO_TESTS[constantOf(args[0])], "this comparison");
  return [resize(compare(how, combine(old, operand), constant(0, old.width)), widthOf(type))];
};
var exchange = (args, _type, { builder }) => {
  const width = 8 * (constantOf(args[3]) % 256);
  const [expected, value] = [resize(scalarAt(args, 1), width), resize(scalarAt(args, 2), width)];
  const orders = { order: orderOf(scalarAt(args, 4)), failureOrder: orderOf(scalarAt(args, 5)) };
  const weak = constantOf(args[3]) >= 256;
  return compareExchange(builder, { address: scalarAt(args, 0), expected, value, weak, ...orders }).map(
    (part) => resize(part, width)
  );
};
var checked = (op) => (args, type) => {
  const element2 = elementOf(type);
  const [a, b, width] = [argument(args, 0), argument(args, 1), widthOf(element2)];
  if ([a, b].every((each) => laneOf2(each).width === width && isSigned(each.type) === isSigned(element2)))
    return [binary(op, laneOf2(a), laneOf2(b)), resize(overflows(op, laneOf2(a), laneOf2(b), isSigned(element2)), width)];
  if (Math.max(laneOf2(a).width, laneOf2(b).width, width) > 64) throw new Unsupported("an overflow check of 128 bits");
  const exact = binary(op, resize(laneOf2(a), 128, isSigned(a.type)), resize(laneOf2(b), 128, isSigned(b.type)));
  const result = resize(exact, width);
  return [result, resize(compare("ne", resize(result, 128, isSigned(element2)), exact), width)];
};
var reduction = (combine) => (args, type, { builder }) => {
  if (type.kind === "float") return [opaque("reduction", type.bits, argument(args, 0).lanes)];
  return [argument(args, 0).lanes.reduce((a, b) => builder.hold(combine(a, b, isSigned(type))))];
};
var reductionBy = (op) => reduction((a, b) => binary(op, a, b));
var bitFunction = (name) => (args, type) => argument(args, 0).lanes.map((lane) => resize(BIT_FUNCTIONS[name](lane), widthOf(elementOf(type))));
var average = (roundsUp) => lanewise2((arg, element2) => {
  const wide = (position) => resize(arg(position), element2.bits + 1, isSigned(element2));
  return extract(withConstant("add", binary("add", wide(0), wide(1)), roundsUp), 1, element2.bits);
});
var TREE_COMPARISONS = ["<", "<=", ">", ">=", void 0, "==", "!="];
var compareAndBlend = (firstCode) => (args, type) => {
  const operator = required(
    TREE_COMPARISONS[constantOf(args[4]) - (firstCode ?? Number.NaN)],
    "this vector comparison"
  );
  return select(
    compareLanes(operator, argument(args, 0), argument(args, 1)),
    argument(args, 2),
    argument(args, 3),
    type
  );
};
function forEachMasked(args, width, builder, access) {
  for (const [lane, enabled] of argument(args, 2).lanes.entries())
    builder.when(isTrue2(enabled), () => access(memory(offsetBy(scalarAt(args, 0), lane * width / 8), width), lane));
}
var FUNCTIONS = {
  ATOMIC_COMPARE_EXCHANGE: exchange,
  ATOMIC_BIT_TEST_AND_SET: bitTest((old, mask) => binary("or", old, mask)),
  ATOMIC_BIT_TEST_AND_COMPLEMENT: bitTest((old, mask) => binary("xor", old, mask)),
  ATOMIC_BIT_TEST_AND_RESET: bitTest((old, mask) => binary("and", old, withConstant("xor", mask, -1))),
  ...Object.fromEntries(
    ["add", "sub", "and", "or", "xor"].map((op) => [`ATOMIC_${op.toUpperCase()}_FETCH_CMP_0`, fetchAndCompare(op)])
  ),
  ADD_OVERFLOW: checked("add"),
  SUB_OVERFLOW: checked("sub"),
  MUL_OVERFLOW: checked("mul"),
  BUILTIN_EXPECT: lanewise2((arg) => arg(0)),
  // Until the vectoriser decides, the loop as it was stands beside its if-converted copy.
  LOOP_VECTORIZED: (_args, type) => [constant(0, widthOf(type))],
  POPCOUNT: bitFunction("popcount"),
  PARITY: bitFunction("parity"),
  CLZ: bitFunction("clz"),
  CTZ: bitFunction("ctz"),
  FFS: bitFunction("ffs"),
  AVG_FLOOR: average(0),
  AVG_CEIL: average(1),
  REDUC_PLUS: reductionBy("add"),
  REDUC_AND: reductionBy("and"),
  REDUC_IOR: reductionBy("or"),
  REDUC_XOR: reductionBy("xor"),
  REDUC_MIN: reduction(minimum),
  REDUC_MAX: reduction(maximum),
  VCOND_MASK: blend,
  DIVMOD: (args, type) => (isSigned(elementOf(type)) ? ["sdiv", "srem"] : ["udiv", "urem"]).map(
    (op) => binary(op, scalarAt(args, 0), scalarAt(args, 1))
  ),
  MASK_LOAD(args, type, { builder }) {
    const lanes = widthsOf(type).map((width) => builder.fresh(width));
    for (const lane of lanes) builder.assign(lane, constant(0, lane.width));
    forEachMasked(
      args,
      elementOf(type).bits,
      builder,
      (cell, lane) => builder.assign(required(lanes[lane], "a missing lane"), builder.load(cell))
    );
    return lanes;
  },
  MASK_STORE(args, _type, { builder }) {
    const data = argument(args, 3);
    forEachMasked(args, laneOf2(data).width, builder, (cell, lane) => builder.store(cell, laneOf2(data, lane)));
    return [];
  }
};
var FIRST_COMPARISON_CODE = { 11: 108, 12: 108 };
function internalFunction(name, major) {
  if (/^VCOND(U|EQ)?$/.test(name)) return compareAndBlend(FIRST_COMPARISON_CODE[major]);
  if (/^(FN?M[AS]|SQRT|COPYSIGN|FLOOR|CEIL)$/.test(name))
    return (args, type, scope) => lanewise2(
      (arg, element2) => opaque(
        name,
        element2.bits,
        args.map((_, at) => arg(at))
      )
    )(args, type, scope);
  return required(lookUp(FUNCTIONS, name), `the internal function .${name}`);
}

// src/toolchains/gcc/statements.ts
var isCall = ({ tokens }) => {
  const at = Number(tokens.peek() === "*");
  return tokens.peek(at + 1) === "(" && /^\.[A-Z]|\d$/.test(tokens.peek(at));
};
var bytesOf = ({ type }) => constant(required(type?.bits || void 0, "an object of unknown size") / 8, 64);
function moveLanes(scope, target, loads) {
  const source = readTerm(scope);
  if (!target || !isPlace(target) || !isPlace(source)) throw new Unsupported("lanes outside memory");
  const [vectors, interleaved] = loads ? [target, source] : [source, target];
  const vector = vectors.type?.kind === "array" ? vectors.type.element : VOID;
  if (vectors.type?.kind !== "array" || vector.kind !== "vector")
    throw new Unsupported("lanes outside an array of vectors");
  const [count, type] = [vectors.type.count, vector.element];
  const cell = ({ address }, index) => ({
    address: offsetBy(address, index * type.bits / 8),
    type
  });
  for (const index of range(widthsOf(vectors.type).length && count * vector.count)) {
    const [apart, together] = [
      cell(vectors, index % count * vector.count + Math.floor(index / count)),
      cell(interleaved, index)
    ];
    writePlace(
      scope.builder,
      loads ? apart : together,
      readPlace(scope.builder, loads ? together : apart, type, "plain"),
      "plain"
    );
  }
}
function resultType(scope, name) {
  const bytes = /^__(?:atomic|sync)_(?!compare|bool)\w+_(\d+)$/.exec(name)?.[1];
  return bytes ? integer(8 * Number(bytes), false) : scope.debug.functions.get(name)?.type() ?? VOID;
}
function readCall(scope, expected) {
  const { tokens, builder } = scope;
  tokens.accept("*");
  const token = tokens.next();
  tokens.expect("(");
  const values = tokens.list(")", () => tokens.peek().startsWith('"') ? readOperand(scope) : readValue2(scope));
  if (token.startsWith(".")) {
    const type2 = expected ?? integer(64, false);
    return { type: type2, lanes: internalFunction(token.slice(1), scope.major)(values, type2, scope) };
  }
  const { name: callee, isDefined } = scope.calleeOf(token);
  const type = expected ?? resultType(scope, callee);
  if (!isDefined && [type, ...values.map((value) => value.type)].some(({ kind }) => !["int", "pointer", "void"].includes(kind)))
    throw new Unsupported("a call with floating-point or aggregate values");
  if (values.some((value) => value.real !== void 0))
    throw new Unsupported("a floating-point constant as an argument");
  const args = values.flatMap((value) => value.lanes);
  const widths = expected ? widthsOf(type) : [];
  const target = expected && builder.fresh(widths.reduce((sum2, width) => sum2 + width));
  const { nonnull, returnsNonnull, allocates } = scope.attributes.get(callee) ?? UNKNOWN_ATTRIBUTES;
  scope.noteCall(callee.replace(/^__builtin_/, ""), {
    effect: scope.effect,
    argumentWidths: args.map((arg) => arg.width),
    resultWidth: target?.width,
    allocates
  });
  if (!isDefined && !callee.startsWith("__builtin_")) {
    for (const [position, value] of values.entries())
      if (nonnull[position] && value.type.kind === "pointer" && laneOf2(value).op === "var")
        assumeNotNull(builder, laneOf2(value));
  }
  builder.emit({
    op: "call",
    callee,
    args,
    kind: "both",
    ...target && { target },
    ...type.kind === "pointer" && { pointer: true }
  });
  if (target && returnsNonnull) assumeNotNull(builder, target);
  return { type, lanes: target ? repack([target], widths) : [] };
}
var readRightSide = (scope, expected) => isCall(scope) ? readCall(scope, expected) : readExpression(scope, expected);
function assignAggregate(scope, target) {
  const { tokens, builder } = scope;
  if (scope.order !== "plain") throw new Unsupported("a volatile aggregate, whose accesses C leaves open");
  const size = bytesOf(target);
  if (tokens.accept("_Literal")) {
    tokens.skip();
    if (!tokens.peek().startsWith('"')) tokens.expect("{", "}");
  } else if (!tokens.peek().startsWith('"')) {
    const source = readTerm(scope);
    if (isPlace(source)) copyBytes(builder, target.address, source.address, size, false);
    else writePlace(builder, target, source, "plain");
    return;
  }
  const text = tokens.peek().startsWith('"') ? stringBytes(tokens.next()).subarray(0, (target.type?.bits ?? 0) / 8) : [];
  fillBytes(builder, target.address, constant(0, 8), size);
  for (const [offset, byte] of text.entries())
    fillBytes(builder, offsetBy(target.address, offset), constant(byte, 8), constant(1, 64));
}
function paired(target, source) {
  const lanes = convertLanes(source, target.type);
  return target.lanes.map((lane, index) => {
    if (lane.op !== "var") throw new Unsupported("an assignment to a part of a value");
    return [lane, required(lanes[index], "a missing lane")];
  });
}
function readAssignment(scope) {
  const { tokens, builder } = scope;
  const target = readTerm(scope);
  if (!tokens.accept("={v}")) tokens.expect("=");
  if (/^\.(LOAD|STORE)_LANES$/.test(tokens.peek())) {
    const loads = tokens.next() === ".LOAD_LANES";
    tokens.expect("(");
    moveLanes(scope, target, loads);
    tokens.expect(")");
  } else if (!isPlace(target)) {
    for (const [lane, value] of paired(target, readRightSide(scope, target.type))) builder.assign(lane, value);
  } else if (target.type && isAggregate(target.type) && !isCall(scope)) assignAggregate(scope, target);
  else writePlace(builder, target, readRightSide(scope, target.type), scope.order);
}
function readPhi(scope) {
  const { tokens, builder } = scope;
  const target = readOperand(scope);
  tokens.expect("=", "__PHI", "(");
  tokens.list(")", () => {
    const from = tokens.next();
    tokens.expect(":");
    for (const [lane, value] of paired(target, readOperand(scope))) builder.phi(from, lane, value);
  });
}
function readGoto({ tokens, builder }) {
  tokens.expect("goto");
  if (!tokens.peek().startsWith("__BB")) throw new Unsupported("a computed jump");
  return builder.edge(tokens.next());
}
function readIf(scope) {
  const { tokens, builder } = scope;
  tokens.expect("if", "(");
  const [left, operator, right] = [readOperand(scope), tokens.next(), readOperand(scope)];
  tokens.expect(")");
  const taken = readGoto(scope);
  tokens.expect(";", "else");
  builder.end({ op: "branch", condition: condition(operator, left, right), taken, otherwise: readGoto(scope) });
}
function readSwitch(scope) {
  const { tokens, builder } = scope;
  const target = () => {
    tokens.expect(":");
    const edge = builder.edge(scope.blockOfLabel(tokens.next()));
    tokens.expect(";");
    return edge;
  };
  tokens.expect("switch", "(");
  const {
    type,
    lanes: [value = constant(0, 1)]
  } = readOperand(scope);
  tokens.expect(")", "{", "default");
  const otherwise = target();
  while (tokens.accept("case")) {
    const low = laneAs(readOperand(scope), type);
    const high = tokens.accept("...") ? laneAs(readOperand(scope), type) : void 0;
    builder.leaveIf(
      high ? compare("ule", binary("sub", value, low), binary("sub", high, low)) : compare("eq", value, low),
      target()
    );
  }
  builder.end({ op: "jump", edge: otherwise });
}
function readReturn(scope, returnType) {
  scope.tokens.expect("return");
  const value = scope.tokens.peek() === ";" ? void 0 : joinBits(convertLanes(readExpression(scope, returnType), returnType));
  scope.builder.end({ op: "return", ...value && { value } });
}
function readStatement(scope, returnType) {
  const { tokens, builder } = scope;
  const keyword = tokens.peek();
  if (keyword === "__asm__") throw new Unsupported("inline assembly");
  if (keyword === "if") readIf(scope);
  else if (keyword === "switch") readSwitch(scope);
  else if (keyword === "goto") builder.end({ op: "jump", edge: readGoto(scope) });
  else if (keyword === "return") readReturn(scope, returnType);
  else if (tokens.peek(2) === "__PHI") readPhi(scope);
  else if (isCall(scope)) readCall(scope, void 0);
  else readAssignment(scope);
  tokens.expect(keyword === "switch" ? "}" : ";");
}

// src/toolchains/gcc/function.ts
var BLOCK = /^ {2}__BB\((\d+)/;
var LABEL = /^(\S+):$/;
var WITHOUT_EFFECT2 = /\{CLOBBER(\(\w+\))?\};$|^__asm__( __volatile__)?\("" *(\);|: +:)/;
var MAX_INFERENCE_ROUNDS = 16;
function inferTypes(body, names, scopeOf) {
  let open = body.flatMap(({ code }) => {
    const [, token, source] = /^ {2}(\S+) =(?:\{v\})? (.*)/.exec(code) ?? [];
    return token && source && names.isAmbiguous(token) ? [{ token, source }] : [];
  });
  for (let round = 0; round < MAX_INFERENCE_ROUNDS && open.length > 0; round++) {
    const scratch = new Builder("", false);
    scratch.begin("");
    for (const { token, source } of open) {
      const readers = source.startsWith("__PHI") ? source.split(/__BB\d+: /).slice(1).map((operand) => () => readOperand(scopeOf(operand, scratch))) : [() => readRightSide(scopeOf(source, scratch), void 0)];
      for (const read of readers) if (names.isAmbiguous(token)) ifUnderstood(() => names.infer(token, read().type));
    }
    open = open.filter(({ token }) => names.isAmbiguous(token));
  }
}
function blocksByLabel(body) {
  const blocks = /* @__PURE__ */ new Map();
  let block = "";
  for (const { code } of body) {
    block = BLOCK.exec(code)?.[1] ?? block;
    const label = LABEL.exec(code.trim())?.[1];
    if (label) blocks.set(label, `__BB${block}`);
  }
  return blocks;
}
function readFunction2(name, lines, head, file) {
  const first2 = 3 + declarationLines(lines).length;
  const body = lines.slice(first2, -1);
  const names = new Names(name, head, lines, file, file.global, file.isReference);
  const labels = blocksByLabel(body);
  const scopeOf = (code, builder2, effect = "none") => ({
    ...file,
    builder: builder2,
    effect,
    tokens: tokenise2(code),
    order: code.includes(" ={v} ") ? "volatile" : "plain",
    resolve: (token, isDefault) => names.resolve(token, isDefault),
    blockOfLabel: (label) => required(labels.get(label), `the label ${label}`),
    calleeOf(token) {
      if (names.isValue(token)) throw new Unsupported("a call through a pointer");
      return file.calleeOf(token);
    }
  });
  inferTypes(body, names, scopeOf);
  const builder = new Builder("t", file.isReference);
  builder.begin("__BB0", "entry");
  for (const { token, type, nonnull } of head.parameters) {
    if (nonnull) assumeNotNull(builder, laneOf2(valueNamed(token, type)));
    const order = type.volatile && !isAggregate(type) ? "volatile" : "plain";
    if (order === "volatile" || body.some(({ code }) => code.includes(token)))
      writePlace(builder, names.placeOf(token), valueNamed(token, type), order);
  }
  let last = "entry";
  const close = () => last === "call" && builder.end({ op: "unreachable" });
  for (let index = 0; index < body.length; index++) {
    const { code, line, effect } = required(body[index], "a missing line");
    const block = BLOCK.exec(code)?.[1];
    if (block) {
      if (last === "entry" && !builder.ended) builder.end({ op: "jump", edge: builder.edge(`__BB${block}`) });
      close();
      builder.begin(`__BB${block}`, `BB${block}`);
      last = "other";
    }
    let statement = code.trim();
    if (block || !statement || LABEL.test(statement) || WITHOUT_EFFECT2.test(statement)) continue;
    const origin = { line, dumpLine: first2 + index + 1, text: display(statement) };
    if (statement.startsWith("if (")) {
      statement = body.slice(index, index + 4).map((part) => part.code).join(" ");
      index += 3;
    }
    builder.instruction(origin, () => readStatement(scopeOf(statement, builder, effect), head.returnType));
    last = /^\*?\S+ \(/.test(statement) ? "call" : "other";
  }
  close();
  return builder.finish(name, signatureOf(head).parameters);
}

// src/toolchains/gcc/module.ts
function staticLocals(listings, context) {
  return listings.filter(({ text }) => text.includes("\n  static ")).flatMap((listing) => declarationLines(linesOf(listing)).filter((code) => code.startsWith("static "))).flatMap((code) => {
    const found = ifUnderstood(() => readDeclaration(tokenise2(code), context));
    if (!found) return [];
    const before = code.slice(0, code.indexOf(found.token));
    const isConst = /\bconst /.test(before.slice(before.lastIndexOf("*") + 1));
    return [[plainName(found.token), { type: () => found.type, external: false, declaration: false, isConst }]];
  });
}
function functionName(token) {
  const name = plainName(token);
  return name.includes(".") ? name.replace(/\.\d+/g, "") + token.slice(name.length) : name;
}
var literalObject = (bytes) => ({
  size: bytes.length + 1,
  type: void 0,
  internal: true,
  readOnly: true,
  threadLocal: false,
  defined: true,
  literal: true,
  content: () => ({ bytes: Uint8Array.from([...bytes, 0]), pointers: /* @__PURE__ */ new Map() })
});
function declaredObject(name, global, { initial }) {
  const type = ifUnderstood(global.type);
  return {
    size: type?.bits ? type.bits / 8 : void 0,
    type,
    internal: !global.external,
    readOnly: global.isConst,
    threadLocal: initial.get(name)?.threadLocal ?? false,
    defined: !global.declaration && initial.get(name)?.defined !== false,
    literal: false,
    content: () => initial.get(name)?.content()
  };
}
function readModule2(listings, source, isReference) {
  const { debug, definitions, globals } = source;
  const functions = /* @__PURE__ */ new Map();
  const callees = /* @__PURE__ */ new Map();
  const literals = /* @__PURE__ */ new Map();
  const file = {
    ...source,
    isReference,
    // A call whose result is dropped does not show its width.
    noteCall: (name, callee) => callees.set(name, { ...callee, resultWidth: callee.resultWidth ?? callees.get(name)?.resultWidth }),
    literal(bytes) {
      const name = `literal ${Buffer.from(bytes).toString("latin1")}`;
      literals.set(name, literalObject(bytes));
      return name;
    },
    calleeOf(token) {
      const name = [functionName(token), functionName(plainName(token))].find((each) => functions.has(each));
      return { name: name ?? plainName(token), isDefined: name !== void 0 && !definitions.weak.has(name) };
    },
    global(name) {
      const isKnown = globals.has(name) || definitions.objects.has(name) || debug.functions.has(name) || /^__(atomic|sync)_/.test(name);
      if (!isKnown) throw new Unsupported(`the object ${name}`);
      return { address: symbol(name), type: globals.get(name)?.type() };
    }
  };
  for (const listing of listings) {
    const name = functionName(listing.token);
    const isRepeated = functions.has(name);
    const lines = lazy(() => linesOf(listing));
    const head = lazy(() => readHead(lines(), listing.attributes, source));
    const text = lazy(
      () => lines().map(({ code }) => display(code)).join("\n")
    );
    const declared = debug.functions.get(name);
    const isExported = definitions.exported.has(name) || definitions.weak.has(name);
    functions.set(name, {
      internal: !isExported && !declared?.external,
      inlineOnly: !isExported && declared?.external === true,
      weak: definitions.weak.has(name),
      get text() {
        return text();
      },
      signature: lazy(() => signatureOf(head())),
      read: lazy(
        () => readFunction2(name, lines(), required(isRepeated ? void 0 : head(), `two functions named ${name}`), file)
      )
    });
  }
  for (const [name, other] of source.merged) {
    const kept = functions.get(other);
    if (kept && !functions.has(name)) functions.set(name, { ...kept, weak: definitions.weak.has(name) });
  }
  const objectOf = memoised((name) => {
    const global = isReference ? globals.get(name) : void 0;
    return literals.get(name) ?? (global ? declaredObject(name, global, source) : definitions.objects.get(name));
  });
  return {
    functions,
    objectOf,
    calleeOf: (name) => callees.get(name),
    isInInitialiser: (name) => definitions.addressed.has(name),
    strictAliasing: debug.flags.findLast((flag) => flag.endsWith("strict-aliasing")) !== "-fno-strict-aliasing",
    isAddressTaken: (name) => functions.has(name) && (definitions.addressed.has(name) || listings.some(({ text }) => text.includes(`&${name}D_`)))
  };
}

// src/toolchains/gcc/pass-sources.ts
var ALIASING = ["tree-ssa-alias", "tree-ssa-structalias", "ipa-modref"];
var NUMBERING = ["tree-ssa-sccvn", ...ALIASING];
var UNROLLING2 = ["tree-ssa-loop-ivcanon", "tree-ssa-loop-niter", "cfgloopmanip"];
var THREADING = ["tree-ssa-thread*"];
var VECTORISING = ["tree-vect*", "tree-data-ref"];
var SCHEDULING2 = ["sched-deps", "haifa-sched", "sched-rgn", "alias"];
var FOLDING = ["gimple-fold", "fold-const"];
var INLINING = ["tree-inline", "ipa-inline*"];
var SOURCES2 = {
  lim: ["tree-ssa-loop-im", ...ALIASING],
  fre: NUMBERING,
  pre: ["tree-ssa-pre", "tree-ssa-tail-merge", ...NUMBERING],
  dse: ["tree-ssa-dse", ...ALIASING],
  sink: ["tree-ssa-sink", ...ALIASING],
  dom: ["tree-ssa-dom", "tree-ssa-scopedtables", ...THREADING],
  cddce: ["tree-ssa-dce"],
  cselim: ["tree-ssa-phiopt"],
  ch: ["tree-ssa-loop-ch"],
  ch_vect: ["tree-ssa-loop-ch"],
  cunroll: UNROLLING2,
  cunrolli: UNROLLING2,
  ivcanon: UNROLLING2,
  sccp: ["tree-scalar-evolution"],
  ldist: ["tree-loop-distribution", "tree-data-ref"],
  lsplit: ["tree-ssa-loop-split"],
  pcom: ["tree-predcom", "tree-data-ref"],
  ifcvt: ["tree-if-conv"],
  vect: VECTORISING,
  slp: ["tree-vect-slp", ...VECTORISING],
  esra: ["tree-sra"],
  sra: ["tree-sra"],
  evrp: ["gimple-ssa-evrp*", "gimple-range*"],
  ccp: ["tree-ssa-ccp", ...FOLDING],
  fab: ["tree-ssa-ccp", ...FOLDING],
  forwprop: ["tree-ssa-forwprop", ...FOLDING],
  copyprop: ["tree-ssa-copy"],
  thread: THREADING,
  ethread: THREADING,
  threadfull: THREADING,
  tailc: ["tree-tailcall"],
  tailr: ["tree-tailcall"],
  slsr: ["gimple-ssa-strength-reduction"],
  bswap: ["gimple-ssa-store-merging"],
  widening_mul: ["tree-ssa-math-opts"],
  switchconv: ["tree-switch-conversion"],
  switchlower: ["tree-switch-conversion"],
  einline: INLINING,
  inline: INLINING,
  fnsplit: ["ipa-split"],
  fixup_cfg: ["tree-cfg", "ipa-*"],
  "rtl-jump": ["cfgcleanup", "jump", "cse", "rtlanal"],
  "rtl-jump_after_combine": ["cfgcleanup", "jump", "rtlanal"],
  "rtl-cse": ["cse", "rtlanal", "simplify-rtx"],
  "rtl-cse_local": ["cse", "rtlanal", "simplify-rtx"],
  "rtl-combine": ["combine", "rtlanal", "simplify-rtx"],
  "rtl-subreg": ["lower-subreg"],
  "rtl-hoist": ["gcse"],
  "rtl-gcse": ["postreload-gcse"],
  "rtl-store_motion": ["store-motion"],
  "rtl-ce": ["ifcvt"],
  "rtl-loop2_invariant": ["loop-invariant"],
  "rtl-loop2_unroll": ["loop-unroll"],
  "rtl-loop2_doloop": ["loop-doloop"],
  "rtl-stv": ["config/i386/i386-features"],
  "rtl-dse": ["dse", "alias"],
  "rtl-auto_inc_dec": ["auto-inc-dec"],
  "rtl-ud_dce": ["dce", "rtlanal"],
  "rtl-rtl_dce": ["dce", "rtlanal"],
  "rtl-sched": SCHEDULING2,
  "rtl-sched_fusion": SCHEDULING2,
  "rtl-postreload": ["postreload", "cselib"],
  "rtl-cmpelim": ["compare-elim"],
  "rtl-peephole": ["recog"],
  "rtl-rnreg": ["regrename"],
  "rtl-cprop_hardreg": ["regcprop", "rtlanal"],
  "rtl-bbro": ["bb-reorder"],
  optimized: ["tree-*", "gimple-*"],
  [BACK_END]: [
    "expr",
    "expmed",
    "builtins",
    "optabs",
    "combine",
    "cse",
    "dse",
    "dce",
    "gcse",
    "ifcvt",
    "sched-deps",
    "postreload*",
    "rtlanal",
    "simplify-rtx"
  ]
};
var PATTERNS = "**/gcc/config/{aarch64,i386}/*.md";
var TARGETS = ["**/gcc/config/{aarch64,i386}/{atomics,sync}.md", "**/gcc/config/{aarch64,i386}/**"];
function passSources2(pass) {
  const stem = pass.replace(/[^\w-].*/, "").replace(/\d+$/, "");
  const files = lookUp(SOURCES2, stem) ?? (stem ? [stem.startsWith("rtl-") ? stem.slice(4) : `{,*-}${stem}`] : []);
  return [
    ...pass === BACK_END ? TARGETS : pass === "rtl-peephole" ? [PATTERNS] : [],
    ...files.map((file) => `**/gcc/${file}.{c,cc}`)
  ];
}

// src/toolchains/gcc/passes.ts
var stemOf = (pass) => pass.replace(/^(?:tree|ipa|rtl)-/, "").replace(/\d+$/, "");
async function listPasses(job) {
  const { stderr } = await job.assemble(["-fdump-passes"]);
  return [...stderr.matchAll(/^ *((?:tree|ipa|rtl)-[\w -]*?) +: +ON\b/gm)].map(([, name = ""]) => name);
}
function dumpsAround(watched, passes) {
  const gimple = passes.filter((pass) => pass.startsWith("tree-") || pass === "ipa-inline");
  const isWatched = (pass = "") => watched.includes(stemOf(pass));
  return gimple.filter((pass, index) => isWatched(pass) || isWatched(gimple[index + 1]));
}
var OPTIONAL = /^rtl-(?:jump|jump_after_combine|subreg|cse|cse_local|fwprop|cprop|hoist|store_motion|ce|loop2_invariant|loop2_unroll|loop2_doloop|web|stv|dse|auto_inc_dec|ud_dce|combine|sched|sched_fusion|postreload|gcse|ree|cmpelim|peephole|rnreg|cprop_hardreg|rtl_dce|bbro)\d*$/;
function switchesAmong(passes) {
  const optional = passes.flatMap((pass) => pass === "rtl-reload" ? ["rtl-postreload", "rtl-gcse2"] : [pass]).filter((pass) => OPTIONAL.test(pass));
  return {
    passes: optional.map((pass) => `rtl-${stemOf(pass)}`),
    keeping: (count) => optional.slice(count).map((pass) => `-fdisable-${pass}`)
  };
}

// src/toolchains/gcc/compiler.ts
var STYLE = "gimple-lineno-uid-asmname-vops";
var FLAGS3 = [
  "-g",
  "-gdwarf-5",
  "-fno-var-tracking-assignments",
  "-fno-var-tracking",
  "-gno-statement-frontiers",
  "-fdiagnostics-plain-output"
];
var DUMP_FILE = /^dump\.(\d+)[ti]\.([\w-]+)$/;
function readPasses(job) {
  const files = readdirSync2(job.folder).flatMap((file) => {
    const [, index, name] = DUMP_FILE.exec(file) ?? [];
    return name ? [{ file, index: Number(index), pass: stemOf(name) }] : [];
  }).sort((a, b) => a.index - b.index);
  const position = (name) => files.findIndex(({ pass }) => pass === name);
  const wanted = position("ssa") < 0 ? [] : files.slice(position("ssa"), position("optimized") + 1 || void 0);
  return wanted.map(({ file, index, pass }) => ({ pass, index, listings: listingsOf(job.read(file)) }));
}
var codeOf = ({ text }) => text.slice(text.indexOf("\n  __BB(")).replace(/^.*\.MEM.*\n|,\w+\(\d+\)|\(\w+\(\d+\)\)/gm, "");
function follow(passes) {
  const latest = /* @__PURE__ */ new Map();
  return passes.map(({ pass, index, listings }) => {
    const changed = /* @__PURE__ */ new Set();
    for (const listing of listings) {
      const name = functionName(listing.token);
      const before = latest.get(name);
      if (before?.listing.text === listing.text) continue;
      const code = codeOf(listing);
      if (before && before.code !== code) changed.add(name);
      latest.set(name, { listing, code });
    }
    return { pass, index, changed, listings: [...latest.values()].map(({ listing }) => listing) };
  });
}
function wrapsUnder(command) {
  const last = command.findLast((flag) => /^-f(no-)?(wrapv|strict-overflow)$/.test(flag));
  return last === "-fwrapv" || last === "-fno-strict-overflow";
}
async function readSource(job, assembly, first2, options) {
  const debug = readDebugInfo(job.read(DEBUG_FILE), hasZeroWidthField(job.source));
  const context = { debug, signedChar: options.signedChar };
  const globals = new Map([...debug.variables, ...staticLocals(first2, context)]);
  const definitions = readDefinitions(options.arch, assembly);
  const isDropped = (name) => !definitions.objects.has(name) && first2.some(({ text }) => text.includes(`${name}D_`));
  const needsAll = [...globals].some(([name, { external }]) => !external && isDropped(name));
  const all = needsAll ? readDefinitions(options.arch, (await job.assemble([...FLAGS3, "-fno-toplevel-reorder"])).assembly).objects : [];
  const initial = new Map([...all, ...definitions.objects]);
  const attributes = await readAttributes(job, options.arch, first2);
  const merged = new Map(
    [...definitions.aliases].filter(([name]) => first2.some(({ token }) => functionName(token) === name))
  );
  const { command, major } = options;
  return { ...context, merged, wraps: wrapsUnder(command), major, globals, definitions, initial, attributes };
}
var isEndsOnly = ({ detail }) => detail === "ends" || detail === "late";
async function dumpsFor(job, listed) {
  const { watched } = job.test;
  const ends = ["tree-ssa", "tree-optimized"];
  if (isEndsOnly(job)) return ends;
  const passes = job.detail === "changes" && watched ? await listed(job) : [];
  return watched && passes.length > 0 ? [...ends, ...dumpsAround(watched, passes)] : ["tree-all", "ipa-inline"];
}
var flagsFor2 = async (job, listed) => [
  ...FLAGS3,
  ...(await dumpsFor(job, listed)).map((name) => `-fdump-${name}-${STYLE}`)
];
async function assembleAll(jobs, listed) {
  const flagged = [];
  for (const job of jobs) flagged.push({ job, flags: await flagsFor2(job, listed) });
  const results = /* @__PURE__ */ new Map();
  for (const group of collectBy(flagged, ({ flags }) => flags.join()).filter(({ length }) => length > 1)) {
    const alike = group.map(({ job }) => job);
    for (const [index, result] of (await assembleTogether2(alike, group[0].flags)).entries())
      results.set(alike[index], result);
  }
  return jobs.map((job) => results.get(job));
}
async function dump2(job, options, listed, assembled) {
  const outputs = [`-fdump-earlydebug=${join7(job.folder, DEBUG_FILE)}`, "-dumpbase", join7(job.folder, DUMP_BASE)];
  const { assembly, stderr } = assembled ?? await job.assemble([...await flagsFor2(job, listed), ...outputs]);
  const passes = readPasses(job);
  const named = (name) => passes.find(({ pass }) => pass === name) ?? { pass: name, index: 0, listings: [] };
  const [first2, last] = [named("ssa"), named("optimized")];
  const source = await readSource(job, assembly, first2.listings, options);
  const dumpOf2 = ({ pass, index, listings }, isReference = false) => ({
    pass,
    index,
    dump: lazy(() => readModule2(listings, source, isReference))
  });
  const followed = isEndsOnly(job) ? [] : follow(passes);
  const changing = followed.filter(({ changed, pass }) => changed.size > 0 && pass !== "optimized");
  return {
    reference: dumpOf2(first2, true),
    last: dumpOf2(last),
    between: [...changing, last].map((pass) => dumpOf2(pass)),
    assembly,
    assemblyObject: (symbol2) => source.definitions.objects.get(symbol2),
    changedBy: (name) => isEndsOnly(job) ? void 0 : [...new Set(changing.filter(({ changed }) => changed.has(name)).map(({ pass }) => pass))],
    log: stderr
  };
}
function gcc(options) {
  let passes = [];
  const listed = async (job) => {
    if (passes.length === 0) passes = await listPasses(job);
    return passes;
  };
  return {
    dump: (job, assembled) => dump2(job, options, listed, assembled),
    assembleAll: (jobs) => assembleAll(jobs, listed),
    messagesIn: (stderr) => stderr,
    owns: (pass) => /^[a-z]/.test(pass),
    passesOn: async (job) => (await listed(job)).flatMap((pass) => [stemOf(pass), pass.slice(4)]),
    switches: async (job) => switchesAmong(await listed(job)),
    passSources: passSources2
  };
}

// src/toolchains/c-compiler.ts
var TRIPLES = { arm64: "aarch64-linux-gnu", x86_64: "x86_64-linux-gnu" };
var OLDEST = { clang: 13, gcc: 11 };
var GCC_NAME = /(?<=^|\/)(?:\w+-linux-gnu-)?g?cc(-[\d.]+)?$/;
var PROBE_TIMEOUT_MS = 3e4;
async function probe([program = "", ...flags], settings) {
  const timeoutMs = Math.max(settings.timeoutMs, PROBE_TIMEOUT_MS);
  const result = await runProcess(program, [...flags, "-dM", "-E", "-x", "c", "-"], {
    timeoutMs,
    signal: settings.signal
  });
  if (result.timedOut) throw new UserError(`${program} does not answer within ${timeoutMs / 1e3} s`);
  if (result.code !== 0) {
    const lines = result.stderr.trim().split("\n");
    const cause = lines.find((line) => line.includes("error")) || lines[0] || (result.signal ?? `exit code ${result.code}`);
    throw new UserError(`${program} fails on an empty file: ${cause}`);
  }
  return new Map(
    [...result.stdout.matchAll(/^#define (\w+) (.*)$/gm)].map(([, name = "", value = ""]) => [name, value])
  );
}
function archOf(macros) {
  if (!macros.has("__LP64__") || !macros.has("__ELF__")) return void 0;
  if (macros.has("__x86_64__")) return "x86_64";
  return macros.has("__AARCH64EL__") ? "arm64" : void 0;
}
function retarget(command, isClang, arch) {
  if (isClang) {
    const named = command.find((flag) => flag === "-target" || flag.startsWith("--target="));
    if (named) throw new UserError(`the compiler flag ${named} contradicts the architecture ${arch}`);
    return [...command, `--target=${TRIPLES[arch]}`];
  }
  const position = command.findIndex((word) => GCC_NAME.test(word));
  return command.map((word, index) => index === position ? word.replace(GCC_NAME, `${TRIPLES[arch]}-gcc$1`) : word);
}
async function identify(given, settings) {
  let command = given;
  const wanted = settings.arch;
  const firstFlag = given.findIndex((word) => word.startsWith("-"));
  let macros = await probe(command, settings).catch(async (error) => {
    if (!wanted || !(error instanceof UserError)) throw error;
    const bare = await probe(given.slice(0, firstFlag), settings);
    if (archOf(bare) === wanted) throw error;
    return bare;
  });
  const name = macros.has("__clang__") ? "clang" : "gcc";
  if (!macros.has("__clang__") && !macros.has("__GNUC__")) throw new UserError(`${given[0]} is neither clang nor GCC`);
  if (wanted && archOf(macros) !== wanted) {
    command = retarget(command, name === "clang", wanted);
    macros = await probe(command, settings).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${given[0]} does not compile for ${wanted}, and ${error.message}`);
    });
  }
  const arch = archOf(macros);
  if (!arch || wanted && arch !== wanted)
    throw new UserError(`${command[0]} does not compile for 64-bit ELF on ${wanted ?? "x86_64 or arm64"}`);
  const parts = name === "clang" ? ["clang_major", "clang_minor", "clang_patchlevel"] : ["GNUC", "GNUC_MINOR", "GNUC_PATCHLEVEL"];
  const numbers = parts.map((part) => Number(macros.get(`__${part}__`)));
  const [major = 0] = numbers;
  const version = `${name} ${numbers.join(".")}`;
  if (!(major >= OLDEST[name])) throw new UserError(`${version} is too old: ${name} ${OLDEST[name]} is needed`);
  const dialect = name === "clang" ? clang() : gcc({ command, arch, major, signedChar: !macros.has("__CHAR_UNSIGNED__") });
  return { ...dialect, name, version, arch, command };
}
async function createCToolchain(command, settings) {
  if (!command[0]) throw new UserError("the compiler command is empty");
  const words = [...command, ...settings.flags];
  const optimising = words.some((word) => /^-O(\d*|s|z|g|fast)$/.test(word)) ? words : [...words, "-O2"];
  return createToolchain(await identify(optimising, settings), settings);
}
export {
  createCToolchain
};
