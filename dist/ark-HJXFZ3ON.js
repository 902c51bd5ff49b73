import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  checkEncoding,
  ordersStores,
  readManaged
} from "./chunk-JHVIQK6U.js";
import {
  UserError,
  binary,
  compare,
  constant,
  describeError,
  edgesOf,
  evaluateOp,
  eventsOf,
  extract,
  inlineCalls,
  ite,
  not,
  opaque,
  readText,
  resize,
  rewriteStatement,
  rewriteTerminator,
  runProcess,
  syncKind,
  variable,
  withTemporaryFolder,
  withoutForeignComments
} from "./chunk-M4IPZSVR.js";
import "./chunk-3T5XJMYZ.js";

// src/toolchains/ark/limits.ts
var ARK_LIMITS = {
  /** Characters in one test. */
  sourceSize: 8 * 1024 * 1024,
  /** Characters in one dump of one function. */
  dumpSize: 64 * 1024 * 1024,
  /** Characters in one line of a test, a dump or a disassembly. */
  lineLength: 1024 * 1024,
  /** Blocks in one function. */
  blocks: 2e4,
  /** Instructions in one function. */
  instructions: 2e5
};

// src/toolchains/ark/run/recorded.ts
import { existsSync } from "node:fs";
import { join as join2 } from "node:path";

// src/toolchains/ark/pass-sources.ts
var OPTIMIZER = "**/compiler/optimizer";
var optimization = (...names) => names.map((name) => `${OPTIMIZER}/optimizations/${name}.{cpp,h}`);
var analysis = (...names) => names.map((name) => `${OPTIMIZER}/analysis/${name}.{cpp,h}`);
var FLAG_TABLES = ["**/runtime/runtime.yaml", `${OPTIMIZER}/ir/instructions.yaml`, `${OPTIMIZER}/ir/inst.{cpp,h}`];
var ALIASING = analysis("alias_analysis", "alias_visitor");
var LOOPS = [
  ...optimization("loop_transform"),
  ...analysis("countable_loop_parser", "loop_analyzer"),
  `${OPTIMIZER}/ir/graph_cloner.{cpp,h}`
];
var ENCODERS = [
  `${OPTIMIZER}/code_generator/encode_visitor.{cpp,h}`,
  `${OPTIMIZER}/code_generator/target/*/encode.cpp`,
  `${OPTIMIZER}/code_generator/codegen*.{cpp,h}`,
  `${OPTIMIZER}/code_generator/**`
];
var SOURCES = {
  IrBuilder: [`${OPTIMIZER}/ir_builder/**`],
  Cleanup_light: optimization("cleanup"),
  Peepholes: optimization("peepholes", "const_folding"),
  Inline: [...optimization("inlining"), `${OPTIMIZER}/ir_builder/**`],
  GVN: optimization("vn"),
  ChecksElimination: [...optimization("checks_elimination"), ...analysis("bounds_analysis")],
  LICM: [...optimization("licm"), ...ALIASING],
  LICM_conditions: optimization("licm_conditions", "condition_chain*"),
  RedundantLoopElimination: [...optimization("redundant_loop_elimination"), ...LOOPS],
  LoopPeeling: [...optimization("loop_peeling"), ...LOOPS],
  LoopUnswitch: [...optimization("loop_unswitch"), `${OPTIMIZER}/ir/loop_unswitcher.{cpp,h}`, ...LOOPS],
  LoopUnroll: [...optimization("loop_unroll"), ...LOOPS],
  LoopIdioms: [...optimization("loop_idioms"), ...LOOPS],
  LSE: [...optimization("lse"), ...ALIASING],
  EscapeAnalysis: optimization("escape"),
  SaveStateOptimization: optimization("savestate_optimization"),
  CodeSink: [...optimization("code_sink"), ...ALIASING],
  MemoryCoalescing: [...optimization("memory_coalescing"), ...ALIASING],
  Scheduler: [...optimization("scheduler"), ...ALIASING],
  AdjustRefs: optimization("adjust_arefs"),
  OptimizeMemoryBarriers: optimization("memory_barriers"),
  FillSaveStateSuspendInputs: optimization("fill_savestate_suspend_inputs"),
  BytecodeOptimizer: [
    "**/bytecode_optimizer/**",
    ...optimization("lse", "licm", "vn", "if_merging", "cleanup"),
    ...ALIASING
  ],
  Codegen: ENCODERS,
  CodegenNative: ENCODERS
};
function passSources(pass) {
  if (pass.startsWith("RegAlloc")) return [`${OPTIMIZER}/optimizations/regalloc/**`];
  const snakeCase = pass.replace(/(?<=[a-z])(?=[A-Z])/g, "_").replace(/\W/g, "").toLowerCase();
  const own = Object.hasOwn(SOURCES, pass) && SOURCES[pass] || optimization(snakeCase);
  return [...own, ...FLAG_TABLES];
}

// src/toolchains/ark/read/code/disassembly.ts
var DISASSEMBLY_FILE = "disasm.txt";
var METHOD_START = "METHOD_INFO:\n  name: ";
var HEADING = /^ +# \[inst\] +(\d{1,9})p?\.[a-z\d]{0,4} +(\S+)/;
function splitMethods(text) {
  const parts = text.split(METHOD_START).slice(1);
  return new Map(parts.map((part) => [(part.split("\n", 1)[0] ?? "").trim(), METHOD_START + part]));
}
function archOf(text) {
  if (/^ +[\da-f]{8}: [a-z]/m.test(text)) return "x86_64";
  return /^ +[\da-f]{4}: [a-z]/m.test(text) ? "arm64" : void 0;
}
function parseMethod(text, file) {
  if (text.length > ARK_LIMITS.dumpSize)
    throw new UserError(`a method is past the limit of ${ARK_LIMITS.dumpSize} characters`, file);
  if (!/\nCODE_STATS:\n +code_size: \d/.test(text)) throw new UserError("the disassembly is cut off", file);
  const sections = [];
  let lines = [];
  for (const [index, line] of text.split("\n").entries()) {
    const [, id, opcode] = HEADING.exec(line) ?? [];
    if (opcode !== void 0) {
      lines = [];
      sections.push({ id: Number(id), opcode, line: index + 1, lines });
    } else if (line.startsWith("  # SlowPath") || line.startsWith("CODE_STATS")) lines = [];
    else lines.push(line);
  }
  return sections;
}
var LINE = /^( +)(?:# (.*)|([\da-f]+): (.*))/;
function resultIn(heading) {
  const [body = ""] = heading.split(/ \(v\d| bc: 0x/, 1);
  return /(?:r\d+|d\d+|xmm\d+|r[a-ds][xip])$/.exec(body.trimEnd().slice(-6))?.[0];
}
function piecesOf(text) {
  const pieces = [];
  let lines = [];
  let scopes = [];
  for (const [index, line] of text.split("\n").entries()) {
    const [, indent = "", comment, address, code] = LINE.exec(line) ?? [];
    const depth = Math.max(0, indent.length / 2 - 2);
    if (code !== void 0) {
      lines.push({ address: Number(`0x${address}`), text: code, dumpLine: index + 1, scopes: scopes.slice(0, depth) });
    } else if (comment !== void 0 && indent.length > 2) scopes = [...scopes.slice(0, depth), comment];
    else if (comment !== void 0) {
      [lines, scopes] = [[], []];
      const id = HEADING.exec(line)?.[1];
      pieces.push({
        heading: comment,
        id: id === void 0 ? void 0 : Number(id),
        result: resultIn(comment),
        lines
      });
    }
  }
  return pieces;
}
var isCall = ({ text }) => /^(?:blr?|call)\b/.test(text);
var isCollectors = ({ scopes }) => scopes.some((scope) => /^Pre WRB|^Post-write barrier/.test(scope));

// src/toolchains/ark/read/ir/dump.ts
var INSTRUCTION = /^ {0,6}(\d{1,9})p?\.([a-z\d]{0,4}) +(?=[A-Z])/;
var OPCODE_COLUMN = 27;
var NAMED = /Object|Static|Virtual|Class|^NewArray|^Intrinsic|^LoadImmediate/;
var OPERAND_AFTER_SPACE = / v\d+p?(?:[(,]|$)/;
var OPERAND = /v\d+p?(?:[(, ]|$)/;
var BOOKKEEPING = /^(?:SaveState(?:Deoptimize|Osr)?|SafePoint|SpillFill|NOP)$/;
var NO_INPUTS = /^(?:Constant|Parameter|ReturnI)$/;
var numbersIn = (text) => (text.match(/\d+/g) ?? []).map(Number);
function cutAt(text, mark) {
  const at = text.indexOf(mark);
  return at < 0 ? text : text.slice(0, at);
}
function parseInstruction(line, dumpLine) {
  const [start, id, type = ""] = INSTRUCTION.exec(line) ?? [];
  if (start === void 0) return void 0;
  const rest = line.slice(start.length);
  const opcode = cutAt(rest, " ");
  const position = rest.lastIndexOf(" bc: 0x");
  const offset = position < 0 ? void 0 : Number.parseInt(rest.slice(position + 7, position + 15), 16);
  if (BOOKKEEPING.test(opcode))
    return { id: Number(id), type, opcode, offset, dumpLine, words: [], inputs: [], operands: "", text: opcode };
  const body = cutAt(position < 0 ? rest : rest.slice(0, position), " -> ").replace(/(?<= )\(v\d.*/, "").trimEnd();
  const found = NO_INPUTS.test(opcode) ? opcode.length : body.search(NAMED.test(opcode) ? OPERAND_AFTER_SPACE : OPERAND);
  const split = found < 0 ? Math.max(OPCODE_COLUMN, body.length) : found;
  const operands = body.slice(split).trim();
  const head = body.slice(0, split).trim().split(/\s+/);
  const inputs = (operands.match(/\bv\d+/g) ?? []).map((name) => Number(name.slice(1)));
  const text = `${id}.${type} ${head.join(" ")} ${operands}`.trimEnd();
  return { id: Number(id), type, opcode, offset, dumpLine, words: head.slice(1), inputs, operands, text };
}
var immediatesOf = ({ operands }) => (operands.match(/0x[\da-f]+/g) ?? []).map(BigInt);
function signatureOf(text) {
  const first = cutAt(text.slice(0, ARK_LIMITS.lineLength), "\n");
  return first.startsWith("Method: ") && first.includes(")") ? first.slice(8, first.lastIndexOf(")") + 1) : void 0;
}
function findGap(blocks, graph) {
  if (blocks.size === 0) return "it has no block";
  for (const block of blocks.values()) {
    if (block.successors.length === 0 && !/\bend\b/.test(block.properties)) return `BB ${block.id} has no end`;
    const lost = block.successors.find((id) => !blocks.get(id)?.predecessors.includes(block.id));
    if (lost !== void 0) return `BB ${lost} is missing`;
    for (const { id, inputs } of block.instructions) {
      const input2 = inputs.find((used) => !graph.instructions.has(used));
      if (input2 !== void 0) return `v${input2}, which instruction ${id} uses, is missing`;
    }
  }
  return void 0;
}
function parseDump(text, file) {
  const refuse = (reason, line) => new UserError(reason, file, line);
  if (text.length > ARK_LIMITS.dumpSize)
    throw refuse(`the dump is past the limit of ${ARK_LIMITS.dumpSize} characters`);
  const signature = signatureOf(text);
  if (signature === void 0) throw refuse('the dump is cut off or is none: it does not start with "Method:"', 1);
  const blocks = /* @__PURE__ */ new Map();
  const instructions = /* @__PURE__ */ new Map();
  const lines = text.trimEnd().split("\n");
  let block;
  for (let index = 1; index < lines.length; index++) {
    const line = lines[index] ?? "";
    const at = index + 1;
    if (line.length > ARK_LIMITS.lineLength) throw refuse(`the line is past the limit of ${ARK_LIMITS.lineLength}`, at);
    const instruction = parseInstruction(line, at);
    if (instruction && block && !instructions.has(instruction.id)) {
      block.instructions.push(instruction);
      instructions.set(instruction.id, instruction);
      if (instructions.size > ARK_LIMITS.instructions) {
        throw refuse(`the function is past the limit of ${ARK_LIMITS.instructions} instructions`, at);
      }
    } else if (/^BB \d+(?: +preds: \[.*\])? *$/.test(line)) {
      const [id = 0, ...predecessors] = numbersIn(line);
      if (blocks.has(id)) throw refuse(`the dump is damaged: BB ${id} comes twice`, at);
      block = { id, predecessors, properties: "", instructions: [], successors: [] };
      blocks.set(id, block);
      if (blocks.size > ARK_LIMITS.blocks)
        throw refuse(`the function is past the limit of ${ARK_LIMITS.blocks} blocks`, at);
    } else if (block && line.startsWith("prop: ")) block.properties = line;
    else if (block && /^succs: \[.*\] *$/.test(line)) block.successors = numbersIn(line);
    else if (!/^(?:\s*$|hotness=|BB \d+ is unconnected|OSR mode|\S+ -> \S+ \[)/.test(line)) {
      throw refuse(at === lines.length ? "the dump is cut off in this line" : "the dump is damaged in this line", at);
    }
  }
  const graph = { signature, blocks, instructions };
  const gap = findGap(blocks, graph);
  if (gap !== void 0) throw refuse(`the dump is cut off: ${gap}`, lines.length);
  return graph;
}

// src/toolchains/ark/read/ir/floats.ts
var LITERAL = "float ";
var bytes = new DataView(new ArrayBuffer(8));
function toBits(value, width) {
  if (Number.isNaN(value)) return width === 32 ? 0x7fc00000n : 0x7ff8n << 48n;
  if (width === 32) bytes.setFloat32(0, value);
  else bytes.setFloat64(0, value);
  return bytes.getBigUint64(0) >> BigInt(64 - width);
}
function fromBits(bits, width) {
  bytes.setBigUint64(0, bits << BigInt(64 - width));
  return width === 32 ? bytes.getFloat32(0) : bytes.getFloat64(0);
}
var floatLiteral = (printed, width) => opaque(LITERAL + printed, width, []);
function exact(printed, width, values) {
  const shown = Number(printed.replace("inf", "Infinity"));
  if (!Number.isFinite(shown) || shown === 0) return toBits(shown, width);
  const lastDigit = 10 ** (Number(shown.toExponential().split("e")[1]) - 5);
  const near = [...values[width] ?? []].filter(
    (bits) => Math.abs(fromBits(bits, width) - shown) <= lastDigit * 0.500001
  );
  return near.length === 1 ? near[0] : void 0;
}
var KnownFloats = class {
  literals = { 32: /* @__PURE__ */ new Set(), 64: /* @__PURE__ */ new Set() };
  all = { 32: /* @__PURE__ */ new Set(), 64: /* @__PURE__ */ new Set() };
  constructor(source) {
    for (const { mnemonic, operands } of source.functions.flatMap(({ instructions }) => instructions)) {
      if (!/^f(?:ldai|movi)(?:\.64)?$/.test(mnemonic)) continue;
      this.addLiteral(operands.at(-1) ?? "", mnemonic.endsWith("64") ? 64 : 32);
    }
    for (const { type, values } of source.arrays) {
      if (type === "f32" || type === "f64") for (const text of values) this.addLiteral(text, Number(type.slice(1)));
    }
  }
  addLiteral(text, width) {
    const value = /^0x[\da-f]+$/i.test(text) ? fromBits(BigInt.asUintN(width, BigInt(text)), width) : Number(text);
    for (const values of [this.literals, this.all]) values[width]?.add(toBits(value, width));
  }
  inSource = (name, width, args) => {
    const bits = evaluate(name, width, args, this.literals);
    if (bits !== void 0 && /\.f\d+$/.test(name)) this.all[width]?.add(bits);
    return bits;
  };
  inOptimisedCode = (name, width, args) => evaluate(name, width, args, this.all);
};
function evaluate(name, width, args, values) {
  if (name.startsWith(LITERAL)) return exact(name.slice(LITERAL.length), width, values);
  const [operation = "", from = "", to = from] = name.split(".");
  const numbers = args.map((bits) => toNumber(bits, from));
  const result = Object.hasOwn(OPERATIONS, operation) ? OPERATIONS[operation]?.(numbers[0] ?? 0, numbers[1] ?? 0) : void 0;
  if (result === void 0) return void 0;
  if (!to.startsWith("f")) return saturate(result, to);
  return toBits(result, width);
}
var OPERATIONS = {
  Add: (a, b) => a + b,
  Sub: (a, b) => a - b,
  Mul: (a, b) => a * b,
  Div: (a, b) => a / b,
  Mod: (a, b) => a % b,
  Min: Math.min,
  Max: Math.max,
  Neg: (a) => -a,
  Abs: Math.abs,
  Sqrt: Math.sqrt,
  Cast: (a) => a
};
function toNumber(bits, type) {
  const width = Math.max(32, Number(type.slice(1)) || 0);
  if (type.startsWith("f")) return fromBits(bits, width);
  return Number(type.startsWith("i") ? BigInt.asIntN(width, bits) : bits);
}
function saturate(value, type) {
  const width = Number(type.slice(1));
  if (width !== 32 && width !== 64) return void 0;
  const least = type.startsWith("i") ? -(2n ** BigInt(width - 1)) : 0n;
  const most = least + 2n ** BigInt(width) - 1n;
  const whole2 = Number.isNaN(value) ? 0n : value <= least ? least : value >= most ? most : BigInt(Math.trunc(value));
  return BigInt.asUintN(width, whole2);
}
var magnitude = (a) => binary("and", a, constant(2n ** BigInt(a.width - 1) - 1n, a.width));
var infinity = (a) => constant(toBits(Number.POSITIVE_INFINITY, a.width), a.width);
var isInfinite = (a) => compare("eq", magnitude(a), infinity(a));
function rank(a) {
  const zero2 = constant(0, a.width);
  return ite(compare("slt", a, zero2), binary("sub", zero2, magnitude(a)), a);
}
var CONDITIONS = {
  EQ: ["eq", false],
  NE: ["ne", true],
  LT: ["slt", true],
  LE: ["sle", true],
  GT: ["sgt", false],
  GE: ["sge", false],
  B: ["slt", false],
  BE: ["sle", false],
  A: ["sgt", true],
  AE: ["sge", true]
};
var isFloatCondition = (code) => Object.hasOwn(CONDITIONS, code);
function compareFloats(code, a, b) {
  const [comparison, whenUnordered] = CONDITIONS[code];
  const unordered = binary("or", compare("ugt", magnitude(a), infinity(a)), compare("ugt", magnitude(b), infinity(b)));
  const ordered = compare(comparison, rank(a), rank(b));
  return whenUnordered ? binary("or", unordered, ordered) : binary("and", not(unordered), ordered);
}

// src/toolchains/ark/read/ir/values.ts
var NotUnderstood = class extends Error {
};
var BITS = {
  b: 8,
  u1: 8,
  i8: 8,
  u8: 8,
  i16: 16,
  u16: 16,
  i32: 32,
  u32: 32,
  f32: 32,
  i64: 64,
  u64: 64,
  f64: 64
};
var isPrimitive = (type) => Object.hasOwn(BITS, type);
var bitsOf = (type) => isPrimitive(type) ? BITS[type] ?? 64 : 64;
var bitsInHeap = (type) => isPrimitive(type) ? bitsOf(type) : 32;
var bytesInHeap = (type) => bitsInHeap(type) / 8;
var widthOf = (type) => Math.max(32, bitsOf(type));
var isSigned = (type) => type.startsWith("i") && isPrimitive(type);
var isFloat = (type) => type === "f32" || type === "f64";
var targetOf = ({ id, type }) => variable(`v${id}`, widthOf(type));
var originOf = ({ dumpLine, text }, line) => ({ line, dumpLine, text });
var narrow = (value, type) => resize(resize(value, bitsOf(type)), widthOf(type), isSigned(type));
var HANDED_ON = {
  NullCheck: 0,
  ZeroCheck: 0,
  NegativeCheck: 0,
  NotPositiveCheck: 0,
  BoundsCheck: 1,
  RefTypeCheck: 1
};
var MAX_CHECK_CHAIN = 1e3;
function definition(graph, user, index) {
  let found = graph.instructions.get(user.inputs[index] ?? -1);
  for (let steps = 0; found !== void 0 && steps < MAX_CHECK_CHAIN; steps++) {
    const handedOn = HANDED_ON[found.opcode];
    if (handedOn === void 0) return found;
    found = graph.instructions.get(found.inputs[handedOn] ?? -1);
  }
  throw new NotUnderstood();
}
function immediate(instruction, width) {
  const [value] = immediatesOf(instruction);
  if (value === void 0) throw new NotUnderstood();
  return constant(value, width);
}
var parameterOf = (index, type) => variable(`a${index}`, widthOf(type));
function resultOf(found) {
  if (found.opcode === "NullPtr") return constant(0, 64);
  if (found.opcode === "Parameter") return parameterOf(found.operands.split(" ")[1] ?? "", found.type);
  if (found.opcode === "BoundsCheckI") return immediate(found, 32);
  if (found.opcode !== "Constant") return targetOf(found);
  return isFloat(found.type) ? floatLiteral(found.operands.split(" ")[0] ?? "", bitsOf(found.type)) : immediate(found, 64);
}
function input(graph, user, index, width) {
  const found = definition(graph, user, index);
  const value = resultOf(found);
  return resize(value, width ?? value.width, isSigned(found.type));
}

// src/toolchains/ark/read/source/source.ts
var STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|#.*|\/\/.*/gs;
var LABEL = /^([^\s:",]+)\s*:\s*/;
var OPERAND2 = /"(?:[^"\\]|\\.)*"?|\([^)]*\)?|[^\s,(]+/g;
var withoutComment = (line) => line.replace(STRING_OR_COMMENT, (found) => found[0] === '"' ? found : "");
var ownerOf = (name) => name.slice(0, Math.max(0, name.lastIndexOf(".")));
var memberOf = (name) => name.slice(name.lastIndexOf(".") + 1);
function between(text, open, close) {
  const start = text.indexOf(open);
  return start < 0 ? "" : text.slice(start + 1, Math.max(start, text.lastIndexOf(close)));
}
function attributesOf(text) {
  const pairs = between(text, "<", ">").split(",");
  return new Map(pairs.map((pair) => pair.split("=", 2)).map(([key = "", value = ""]) => [key.trim(), value.trim()]));
}
function splitSections(code) {
  const sections = [];
  for (const [index, raw] of code.entries()) {
    let text = raw.trim();
    if (text === "") continue;
    if (/^\.(?:record|function|array|language)\b/.test(text)) {
      const [header = ""] = text.split("{", 1);
      sections.push({ header, line: index + 1, lastLine: index + 1, body: [] });
      text = text.slice(header.length);
    }
    const section = sections.at(-1);
    if (section === void 0) continue;
    section.lastLine = index + 1;
    text = text.slice(text.startsWith("{") ? 1 : 0, text.endsWith("}") ? -1 : void 0).trim();
    if (text !== "") section.body.push({ line: index + 1, text });
  }
  return sections;
}
function typeAndName(text) {
  const words = text.replaceAll("]", "] ").trim().split(/\s+/);
  return { name: words.pop() ?? "", type: words.join("") };
}
function readFunction({ header, line, lastLine, body }) {
  const [head = "", rest = ""] = header.slice(".function".length).split("(", 2);
  const declared = (rest.split(")", 1)[0] ?? "").split(",").filter((parameter) => parameter.trim() !== "");
  const instructions = [];
  const labels = /* @__PURE__ */ new Map();
  const catches = [];
  for (const entry of body) {
    const label = LABEL.exec(entry.text);
    if (label?.[1]) labels.set(label[1], instructions.length);
    const [mnemonic, ...operands] = entry.text.slice(label?.[0].length).match(OPERAND2) ?? [];
    if (mnemonic === ".catch" || mnemonic === ".catchall") catches.push(operands.slice(mnemonic === ".catch" ? 1 : 0));
    else if (mnemonic !== void 0) instructions.push({ line: entry.line, mnemonic, operands });
  }
  const parameters = declared.map((parameter) => typeAndName(parameter).type);
  const attributes = attributesOf(rest);
  return { name: typeAndName(head).name, line, lastLine, attributes, parameters, instructions, labels, catches };
}
function parseSource(text, file) {
  if (text.length > ARK_LIMITS.sourceSize) {
    throw new UserError(`the test is longer than the limit of ${ARK_LIMITS.sourceSize} characters`, file);
  }
  const code = text.split(/\r\n?|\n/).map((line, index) => {
    if (line.length <= ARK_LIMITS.lineLength) return withoutComment(line);
    throw new UserError(`the line is longer than the limit of ${ARK_LIMITS.lineLength} characters`, file, index + 1);
  });
  const records = /* @__PURE__ */ new Map();
  const fields = /* @__PURE__ */ new Map();
  const functions = [];
  const arrays = [];
  for (const section of splitSections(code)) {
    const { header, line, lastLine, body } = section;
    if (header.startsWith(".function")) functions.push(readFunction(section));
    if (header.startsWith(".array"))
      arrays.push({ type: header.split(/\s+/)[2] ?? "", values: body.flatMap(({ text: text2 }) => text2.split(/\s+/)) });
    if (!header.startsWith(".record")) continue;
    const record = header.split(/[\s<]+/)[1] ?? "";
    records.set(record, { name: record, line, lastLine, attributes: attributesOf(header) });
    for (const field of body) {
      const { type, name } = typeAndName(field.text.split("<", 1)[0] ?? "");
      const attributes = attributesOf(field.text);
      const [isStatic, isVolatile] = [attributes.has("static"), attributes.has("volatile")];
      fields.set(`${record}.${name}`, { record, type, isStatic, isVolatile, isFinal: attributes.has("final") });
    }
  }
  return { code, records, fields, functions, arrays };
}
var hasBody = (declared) => declared.instructions.length > 0;
var isMethod = ({ name, parameters, attributes }) => !attributes.has("static") && parameters[0] === ownerOf(name);
function ancestry(source, record) {
  const chain = [];
  for (let name = record; name !== void 0 && !chain.includes(name); ) {
    chain.push(name);
    const attributes = [...source.records.get(name)?.attributes ?? []];
    name = attributes.find(([key]) => memberOf(key) === "extends")?.[1];
  }
  return chain;
}

// src/toolchains/ark/read/source/layout.ts
var OBJECT_HEADER_BYTES = 8;
var ARRAY_HEADER_BYTES = 16;
var LENGTH_OFFSET = 8;
var METHOD_ENTRY_BYTES = 8;
var INHERITED_BY_ALL = ".ctor ";
var SIZES = [8, 4, 2, 1];
var alignUp = (offset, size) => Math.ceil(offset / size) * size;
function place(fields, start, offsets) {
  const references = fields.filter(([, { type }]) => !isPrimitive(type));
  const groups = [
    references.toSorted(([, a], [, b]) => Number(b.isVolatile) - Number(a.isVolatile)),
    ...SIZES.map((size) => fields.filter(([, { type }]) => isPrimitive(type) && bytesInHeap(type) === size))
  ];
  let end = start;
  let isFirst = true;
  for (const [index, group] of groups.entries()) {
    const size = group[0] && bytesInHeap(group[0][1].type);
    if (size === void 0) continue;
    let [low, high] = [end, alignUp(end, size)];
    end = high;
    for (const smaller of groups.slice(index + 1)) {
      for (let next = smaller[0]; next && bytesInHeap(next[1].type) <= high - low; next = smaller[0]) {
        const bytes2 = bytesInHeap(next[1].type);
        offsets.set(next[0], isFirst ? high - bytes2 : low);
        if (isFirst) high -= bytes2;
        else low += bytes2;
        smaller.shift();
      }
    }
    for (const [name] of group) {
      offsets.set(name, end);
      end += size;
    }
    isFirst = false;
  }
  return end;
}
var Layout = class {
  /** `staticsStart` is where the statics of a class without methods begin, which differs between builds. */
  constructor(source, staticsStart) {
    this.source = source;
    this.staticsStart = staticsStart;
  }
  source;
  staticsStart;
  offsets = /* @__PURE__ */ new Map();
  placed = /* @__PURE__ */ new Set();
  placeRecord(record) {
    const { source } = this;
    const chain = ancestry(source, record).filter((name) => name !== "panda.Object");
    const keys = chain.flatMap((name) => [...source.records.get(name)?.attributes.keys() ?? ["external"]]);
    if (keys.some((key) => key === "external" || memberOf(key) === "implements")) return;
    const own = (name, isStatic) => [...source.fields].filter(([, field]) => field.record === name && field.isStatic === isStatic);
    chain.reduceRight((start, name) => place(own(name, false), start, this.offsets), OBJECT_HEADER_BYTES);
    const methods = source.functions.filter((each) => chain.includes(ownerOf(each.name)) && isMethod(each)).map(
      ({ name, parameters, attributes }) => `${attributes.has("ctor") ? ".ctor" : memberOf(name)} ${parameters.slice(1)}`
    ).filter((method) => method !== INHERITED_BY_ALL);
    place(own(record, true), this.staticsStart + METHOD_ENTRY_BYTES * new Set(methods).size, this.offsets);
  }
  /** Undefined where that depends on a record of another file. */
  offsetOf(field) {
    const record = ownerOf(field);
    if (!this.placed.has(record)) this.placeRecord(record);
    this.placed.add(record);
    return this.offsets.get(field);
  }
};

// src/toolchains/ark/read/source/sites.ts
var KINDS = {
  "load-field": [/^ldobj/, /^Load(?:Object|ObjectPair|ResolvedObjectField)$/],
  "store-field": [/^stobj/, /^Store(?:Object|ObjectPair|ResolvedObjectField)$/],
  "load-static": [/^ldstatic/, /^Load(?:Static|ResolvedObjectFieldStatic)$/],
  "store-static": [/^ststatic/, /^(?:StoreStatic|UnresolvedStoreStatic|StoreResolvedObjectFieldStatic)$/],
  "load-element": [/^f?ldarr/, /^Load(?:Array(?:Pair)?I?)?$/],
  "store-element": [/^f?starr/, /^Store(?:Array(?:Pair)?I?)?$|^Intrinsic\.LIB_CALL_MEMSET/],
  new: [
    /^(?:newobj|newarr|initobj|lda\.const)/,
    /^(?:NewObject|NewArray|MultiArray|InitObject|Init\w*String|LoadConstArray)$/
  ],
  call: [
    /^(?:call|initobj)/,
    /^(?:Call(?:Resolved)?(?:Static|Virtual)|Monitor\.|Intrinsic\.(?!LIB_|Math(?!Calc)|\w+IsInf))/
  ],
  string: [/^lda\.str/, /^LoadString$/],
  type: [/^lda\.type/, /^(?:Unresolved)?LoadType$/],
  instanceof: [/^isinstance/, /^IsInstance$/],
  exit: [/^(?:return|throw)/, /^(?:Return(?:Void|I)?|Throw)$/]
};
var ALL_KINDS = Object.keys(KINDS);
var PURE_CALLEE = /^(?:Math\.(?!calculate)|(?:Double|Float)\.isInfinite)/;
var MAY_THROW = /^(?:f?(?:ld|st)arr|(?:ld|st)(?:obj|static)|lenarr|new|initobj|call|throw|checkcast|isinstance|div|mod|lda\.(?:str|type|const))/;
var opcodeKinds = /* @__PURE__ */ new Map();
var MAX_REMEMBERED_OPCODES = 1e3;
function kindOf({ opcode }) {
  if (opcodeKinds.has(opcode)) return opcodeKinds.get(opcode);
  const kind = ALL_KINDS.find((each) => KINDS[each][1].test(opcode));
  if (opcodeKinds.size < MAX_REMEMBERED_OPCODES) opcodeKinds.set(opcode, kind);
  return kind;
}
function fieldsOf({ opcode, words }) {
  if (opcode.endsWith("ObjectPair")) return [words[2], words[5]].map((field) => `${words[0]}${field}`);
  return /^(?:Load|Store)(?:Object|Static)$/.test(opcode) ? words.slice(1, 2) : [];
}
function reachable({ instructions, labels, catches }, throughHandlers) {
  const at = (label) => labels.get(label ?? "") ?? instructions.length;
  const seen = /* @__PURE__ */ new Set([0]);
  for (const index of seen) {
    const { mnemonic, operands } = instructions[index] ?? { mnemonic: "return", operands: [] };
    if (mnemonic.startsWith("j")) seen.add(at(operands.at(-1)));
    if (!/^(?:jmp|return|throw)/.test(mnemonic)) seen.add(index + 1);
    if (!throughHandlers || !MAY_THROW.test(mnemonic)) continue;
    for (const [begin, end, handler] of catches) if (at(begin) <= index && index < at(end)) seen.add(at(handler));
  }
  return seen;
}
var runsPastItsEnd = (declared) => hasBody(declared) && reachable(declared, true).has(declared.instructions.length);
function sitesOf(declared) {
  const normal = reachable(declared, false);
  const built = declared.catches.length > 0 ? reachable(declared, true) : normal;
  const live = [];
  const all = [];
  for (const [index, instruction] of declared.instructions.entries()) {
    const { mnemonic, operands, line } = instruction;
    const name = (/^(?:call|initobj)/.test(mnemonic) ? operands[0]?.replace(/:$/, "") : operands.at(-1)) ?? "";
    for (const kind of ALL_KINDS) {
      if (!KINDS[kind][0].test(mnemonic) || kind === "call" && PURE_CALLEE.test(name)) continue;
      const site = { kind, line, name, instruction, inHandler: !normal.has(index) };
      all.push(site);
      if (built.has(index)) live.push(site);
    }
  }
  return { live, all };
}
function fits(site, instruction, field = fieldsOf(instruction)[0]) {
  return site.kind === kindOf(instruction) && (field === void 0 || memberOf(field) === memberOf(site.name));
}
function pairSites(graph, sites) {
  const anchors = [...graph.instructions.values()].filter((instruction) => instruction.offset !== void 0 && kindOf(instruction) !== void 0).sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0) || a.id - b.id);
  const byOffset = /* @__PURE__ */ new Map();
  let missing;
  let next = 0;
  const pass = (site) => {
    const optional = site.inHandler || site.kind === "call" && site.instruction.mnemonic.startsWith("initobj");
    if (!optional) missing ??= site;
  };
  for (const anchor of anchors) {
    const here = byOffset.get(anchor.offset ?? 0);
    const sameBytecode = here?.[0]?.instruction;
    const last = sites[next - 1]?.instruction;
    const isDue = (site2) => site2.instruction !== last && fits(site2, anchor);
    for (let site2 = sites[next]; site2 && !sameBytecode && !isDue(site2); site2 = sites[++next]) pass(site2);
    const site = sites[next];
    if (sameBytecode && (site?.instruction !== sameBytecode || !fits(site, anchor))) continue;
    if (site === void 0) return { byOffset, stray: anchor, missing };
    byOffset.set(anchor.offset ?? 0, [...here ?? [], site]);
    next++;
  }
  sites.slice(next).forEach(pass);
  return { byOffset, stray: void 0, missing };
}

// src/toolchains/ark/read/ir/accesses.ts
var LENGTH_SPACE = "array length";
function cell(space, type, object, address = constant(0, 64)) {
  return {
    space,
    address,
    width: bitsOf(type),
    ...object && { object },
    ...!isPrimitive(type) && { pointer: true }
  };
}
var spaceOfElements = (type) => `${!isPrimitive(type) ? "ref" : isFloat(type) ? type : `i${bitsOf(type)}`}[]`;
function element(type, array, index) {
  const size = bitsOf(type) / 8;
  const wide = resize(index, 64, true);
  return cell(
    spaceOfElements(type),
    type,
    array,
    wide.op === "const" ? constant(wide.value * BigInt(size), 64) : binary("mul", wide, constant(size, 64))
  );
}
function plus(index, more) {
  if (more === 0n) return index;
  return index.op === "const" ? constant(index.value + more, 32) : binary("add", index, constant(more, 32));
}
function adjusted(graph, instruction) {
  const base = definition(graph, instruction, 0);
  const isMoved = base.type === "ptr" && (base.opcode === "AddI" || base.opcode === "SubI");
  const user = isMoved ? base : instruction;
  const moved = isMoved ? immediatesOf(base)[0] ?? 0n : 0n;
  const bytes2 = BigInt.asIntN(64, base.opcode === "SubI" ? -moved : moved) - BigInt(ARRAY_HEADER_BYTES);
  const size = BigInt(bytesInHeap(instruction.type));
  const scale = Number(/Scale (\d)\b/.exec(instruction.operands)?.[1] ?? 0);
  if (definition(graph, user, 0).type !== "ref" || bytes2 % size !== 0n || BigInt(2 ** scale) !== size)
    throw new NotUnderstood();
  return { array: input(graph, user, 0, 64), first: plus(input(graph, instruction, 1, 32), bytes2 / size) };
}
function elementsOf(graph, instruction) {
  const { opcode } = instruction;
  const fixed = opcode.endsWith("I");
  const { array, first } = opcode.includes("Array") ? {
    array: input(graph, instruction, 0, 64),
    first: plus(fixed ? constant(0, 32) : input(graph, instruction, 1, 32), immediatesOf(instruction)[0] ?? 0n)
  } : adjusted(graph, instruction);
  const indices = opcode.includes("Pair") ? [first, plus(first, 1n)] : [first];
  return { array, indices, firstValue: fixed ? 1 : 2 };
}
function elementCells(graph, instruction) {
  const { array, indices, firstValue } = elementsOf(graph, instruction);
  return { cells: indices.map((index) => element(instruction.type, array, index)), firstValue };
}
function fieldNamesOf(instruction, site) {
  const printed = fieldsOf(instruction);
  if (printed.length > 0) return printed;
  if (site === void 0) throw new NotUnderstood();
  return [site.name];
}
function fieldCells(graph, instruction, site) {
  const names = fieldNamesOf(instruction, site);
  const object = kindOf(instruction)?.endsWith("field") ? input(graph, instruction, 0, 64) : void 0;
  const cells = names.map((name) => cell(name, instruction.type, object));
  return { cells, firstValue: instruction.opcode === "UnresolvedStoreStatic" ? 0 : 1 };
}
var convert = (value, width, type) => resize(type === "b" ? compare("ne", value, constant(0, value.width)) : value, width, isSigned(type));
var partOf = (pair, part) => variable(`v${pair.id}.${part}`, widthOf(pair.type));
function readAccess(graph, instruction, sites, source) {
  const { type } = instruction;
  const kind = kindOf(instruction) ?? "";
  const { cells, firstValue } = kind.endsWith("element") ? elementCells(graph, instruction) : fieldCells(graph, instruction, sites[0]);
  const unresolved = instruction.opcode.endsWith("Static") ? "unresolved-static" : "unresolved";
  const variant = /esolved/.test(instruction.opcode) ? unresolved : void 0;
  return cells.flatMap((location, part) => {
    const order = source.fields.get(location.space)?.isVolatile ? "seq_cst" : "plain";
    const event = {
      ...originOf(instruction, sites[part]?.line),
      label: location.space,
      variant,
      location,
      order
    };
    if (kind.startsWith("store")) {
      const value2 = convert(input(graph, instruction, firstValue + part, widthOf(type)), location.width, type);
      return [{ ...event, op: "store", value: value2 }];
    }
    const target = cells.length > 1 ? partOf(instruction, part) : targetOf(instruction);
    if (target.width === location.width) return [{ ...event, op: "load", target }];
    const loaded = variable(`${target.name}.cell`, location.width);
    const value = convert(loaded, target.width, type);
    return [
      { ...event, op: "load", target: loaded },
      { op: "assign", target, value }
    ];
  });
}
function readLength(graph, instruction) {
  const location = { ...cell(LENGTH_SPACE, "i32", input(graph, instruction, 0, 64)), sharing: "constant" };
  const loaded = variable(`v${instruction.id}.cell`, 32);
  const target = targetOf(instruction);
  return [
    { ...originOf(instruction), op: "load", target: loaded, location, order: "plain", label: LENGTH_SPACE },
    { op: "assign", target, value: resize(binary("and", loaded, constant(2147483647, 32)), target.width) }
  ];
}

// src/toolchains/ark/read/source/classes.ts
var TYPE_TEST = /^(instanceof|made as) (.*)$/;
var typeTest = (type, object) => opaque(`instanceof ${type}`, 1, [object]);
var madeAs = (type, object) => opaque(`made as ${type}`, 1, [object]);
function testedType(expr) {
  const [, test, type] = expr.op === "opaque" && TYPE_TEST.exec(expr.name) || [];
  return type === void 0 ? void 0 : { type, isExact: test === "made as" };
}
function isSubtype(source, type, of) {
  const [depth, wantedDepth] = [type, of].map((name) => name.split("[").length - 1);
  const [base = "", wanted = ""] = [type, of].map((name) => name.split("[", 1)[0]);
  if (type === of) return true;
  if (wanted === "panda.Object") return depth > wantedDepth || depth === wantedDepth && !isPrimitive(base);
  if (depth !== wantedDepth) return false;
  const chain = ancestry(source, base);
  if (chain.includes(wanted)) return true;
  const isOpen = (name) => source.records.get(name)?.attributes.has("external") && !/^panda\.(?:Object|String|Class)$/.test(name);
  return chain.some(isOpen) ? void 0 : false;
}

// src/toolchains/ark/read/ir/locate.ts
var methodOf = ({ words }) => words.find((word2) => word2.includes("::"));
function inlinedMethods(graph) {
  const methods = /* @__PURE__ */ new Map();
  const stacks = new Map(
    [...graph.blocks.keys()].slice(0, 1).map((id) => [id, []])
  );
  for (const [id, entry] of stacks) {
    const block = graph.blocks.get(id);
    let stack = entry;
    for (const instruction of block?.instructions ?? []) {
      if (stack.length > 0) methods.set(instruction.id, stack.at(-1));
      if (instruction.opcode.endsWith(".Inlined")) stack = [...stack, methodOf(instruction)];
      if (instruction.opcode === "ReturnInlined") stack = stack.slice(0, -1);
    }
    for (const next of block?.successors ?? []) if (!stacks.has(next)) stacks.set(next, stack);
  }
  return methods;
}
function hasSameCall({ graph }, call) {
  const calleeOf = (one) => one.opcode.startsWith("Call") ? methodOf(one) : one.opcode;
  return [...graph.instructions.values()].some((one) => one.offset === call.offset && calleeOf(one) === calleeOf(call));
}
function locateByOffset(graph, own, callees) {
  const methods = callees.length > 0 ? inlinedMethods(graph) : void 0;
  const located = /* @__PURE__ */ new Map();
  for (const instruction of graph.instructions.values()) {
    const { id } = instruction;
    const first = own.graph.instructions.get(id);
    const { offset } = first?.opcode === instruction.opcode && kindOf(first) === "call" ? first : instruction;
    if (offset === void 0 || kindOf(instruction) === void 0) continue;
    const original = first?.offset === offset;
    const method = original ? void 0 : methods?.get(id);
    const likeliest = method === void 0 ? [] : callees.filter(({ signature }) => signature.includes(` ${method}(`));
    const places = [...likeliest, own, ...callees].filter((placed) => placed.byOffset.has(offset));
    const twins = places.length > 1 && kindOf(instruction) === "call" ? places.filter((placed) => hasSameCall(placed, instruction)) : [];
    const site = [...twins, ...places].flatMap((placed) => placed.byOffset.get(offset) ?? []).find((candidate) => fits(candidate, instruction));
    if (site) located.set(id, [site]);
  }
  return located;
}
var ELEMENT_TYPES = {
  "8": /^(?:b|[iu]8)$/,
  "16": /^[iu]16$/,
  "64": /^[iuf]64$/,
  obj: /^ref$/
};
var fitsElement = ({ kind, instruction }, { type }) => !kind.endsWith("element") || (ELEMENT_TYPES[instruction.mnemonic.split(".")[1] ?? ""] ?? /^[iuf]32$/).test(type);
function takeSite(fitting, taken, from) {
  const free = fitting.filter((site2) => !taken.has(site2));
  const candidates = free.length > 0 ? free : fitting;
  const site = candidates.find(({ line }) => line >= from) ?? candidates[0];
  taken.add(site);
  return site;
}
function locateByNeighbours(graph, places, located) {
  const sites = places.flatMap(({ byOffset }) => [...byOffset.values()].flat()).filter((site) => !site.inHandler);
  const taken = new Set([...located.values()].flat());
  let line = 0;
  const choose = (instruction, field) => {
    const fitting = sites.filter((site2) => fits(site2, instruction, field) && fitsElement(site2, instruction));
    const site = takeSite(fitting, taken, line + 1);
    line = site?.line ?? line;
    return site;
  };
  const visit = (block) => {
    for (const instruction of block.instructions) {
      line = located.get(instruction.id)?.[0]?.line ?? line;
      if (instruction.offset !== void 0 || !/^(?:load|store)-/.test(kindOf(instruction) ?? "")) continue;
      const fields = fieldsOf(instruction);
      const parts = instruction.opcode.includes("Pair") ? [fields[0], fields[1]] : [fields[0]];
      located.set(
        instruction.id,
        parts.map((field) => choose(instruction, field))
      );
    }
  };
  graph.blocks.forEach(visit);
}
function locate(graph, own, callees) {
  const located = locateByOffset(graph, own, callees);
  locateByNeighbours(graph, [own, ...callees], located);
  return located;
}

// src/toolchains/ark/read/ir/calls.ts
var KINDS2 = [
  [/^Object\.monitorEnter$/, "acquire"],
  [/^Object\.monitorExit$/, "release"],
  [/^Object\.(?:Notify|NotifyAll|createNonMovable)$/, "order"],
  [/^(?:IO\.print|Math\.calculate|System\.(?:exit|nanoTime|assert)|DebugUtils\.checkTag)/, "order"]
];
var MONITORS = {
  "Monitor.Entry": "Object.monitorEnter",
  "Monitor.Exit": "Object.monitorExit"
};
var MEMSET_TYPES = {
  8: "i8",
  16: "i16",
  32: "i32",
  64: "i64",
  F32: "f32",
  F64: "f64"
};
var memsetType = (opcode) => MEMSET_TYPES[/LIB_CALL_MEMSET_(\w+)$/.exec(opcode)?.[1] ?? ""];
var syncKindOfCall = (opcode, callee) => (opcode.startsWith("Call") ? void 0 : KINDS2.find(([pattern]) => pattern.test(callee))?.[1]) ?? "both";
var labelOfCallee = (name) => name.replace(/^Object\./, "");
var hasKnownBody = (callee) => callee.includes("::");
function argumentsOf(graph, instruction, types = []) {
  return instruction.inputs.map((_, index) => ({ index, found: definition(graph, instruction, index) })).filter(
    ({ index, found }) => !BOOKKEEPING.test(found.opcode) && !(index === 0 && instruction.opcode.includes("Resolved"))
  ).map(
    ({ index }, position) => input(graph, instruction, index, types[position] ? widthOf(types[position]) : void 0)
  );
}
function callStatements(instruction, callee, args, line) {
  const { opcode, type } = instruction;
  const kind = syncKindOfCall(opcode, callee);
  const call = { ...originOf(instruction, line), op: "call", callee, label: labelOfCallee(callee), kind, args };
  if (type === "void" || type === "") return [call];
  const result = targetOf(instruction);
  if (hasKnownBody(callee) || bitsOf(type) === result.width)
    return [{ ...call, target: result, ...type === "ref" && { pointer: true } }];
  const returned = variable(`${result.name}.result`, type === "b" ? 1 : bitsOf(type));
  return [
    { ...call, target: returned },
    { op: "assign", target: result, value: resize(returned, result.width, isSigned(type)) }
  ];
}
function readCall(graph, instruction, target, out) {
  const callee = MONITORS[instruction.opcode] ?? target?.callee;
  if (callee === void 0) throw new NotUnderstood();
  const overrides = target?.overrides ?? [];
  if (instruction.opcode.endsWith(".Inlined")) {
    const method = `${methodOf(instruction)}(`;
    if (hasKnownBody(callee) || overrides.some((each) => each.callee.startsWith(method))) return;
    throw new NotUnderstood("an inlined call to a recursive or external function");
  }
  const args = argumentsOf(graph, instruction, target?.parameters);
  const call = (name) => out.add(...callStatements(instruction, name, args, target?.site.line));
  const dispatch = (index) => {
    const [override, [receiver]] = [overrides[index], args];
    if (override && receiver)
      out.when(
        madeAs(override.type, receiver),
        () => call(override.callee),
        () => dispatch(index + 1)
      );
    else call(callee);
  };
  dispatch(0);
}

// src/toolchains/ark/read/ir/folding.ts
var MAX_WORK = 5e6;
var hasOpaque = (expr) => expr.op === "opaque" || "args" in expr && expr.args.some(hasOpaque);
var Folder = class {
  constructor(evaluate2) {
    this.evaluate = evaluate2;
  }
  evaluate;
  constantIn(expr, known) {
    if (expr.op === "const") return expr.value;
    if (expr.op === "var") return known.get(expr.name);
    if (expr.op === "symbol") return void 0;
    const [first, then, otherwise] = expr.args;
    if (expr.op === "ite" && first && then && otherwise) {
      const condition = this.constantIn(first, known);
      return condition === void 0 ? void 0 : this.constantIn(condition ? then : otherwise, known);
    }
    const values = expr.args.flatMap((arg) => this.constantIn(arg, known) ?? []);
    if (values.length < expr.args.length) return void 0;
    if (expr.op === "opaque") return this.evaluate(expr.name, expr.width, values);
    return evaluateOp(expr.op, expr.width, values, expr.args[0]?.width ?? 0);
  }
  fold(expr, known) {
    if (!("args" in expr)) return expr;
    const value = expr.op === "opaque" ? this.constantIn(expr, known) : void 0;
    return value === void 0 ? { ...expr, args: expr.args.map((arg) => this.fold(arg, known)) } : constant(value, expr.width);
  }
  keyOf({ space, object, address }, known) {
    const parts = [object ? this.constantIn(object, known) : 0n, this.constantIn(address, known)];
    return parts.includes(void 0) ? void 0 : `[${space}]${parts.join()}`;
  }
  step(statement, known) {
    const forget = (prefix) => {
      for (const key of known.keys())
        if (typeof prefix === "string" ? key.startsWith(prefix) : prefix.test(key)) known.delete(key);
    };
    if (statement.op === "assign") {
      remember(known, statement.target.name, this.constantIn(statement.value, known));
    } else if ((statement.op === "load" || statement.op === "store") && !syncKind(statement)) {
      const key = this.keyOf(statement.location, known);
      if (statement.op === "load") remember(known, statement.target.name, known.get(key ?? ""));
      else if (key === void 0) forget(`[${statement.location.space}]`);
      else remember(known, key, this.constantIn(statement.value, known));
    } else if (statement.op !== "check") {
      forget(/^\[(?!local )/);
      if ("target" in statement && statement.target) known.delete(statement.target.name);
    }
  }
  /** What is known on entry to each block that can run. */
  entries({ blocks }) {
    const counters = blocks.flatMap(
      ({ statements }) => statements.flatMap(
        (each) => each.op === "assign" && "args" in each.value && each.value.args[0] === each.target ? [each.target.name] : []
      )
    );
    const entries = /* @__PURE__ */ new Map([[0, new Map(counters.map((name) => [name, 0n]))]]);
    const pending = /* @__PURE__ */ new Set([0]);
    let work = 0;
    for (const index of pending) {
      pending.delete(index);
      const known = new Map(entries.get(index));
      work += known.size;
      const block = blocks[index];
      if (block === void 0 || work > MAX_WORK) return /* @__PURE__ */ new Map();
      for (const statement of block.statements) this.step(statement, known);
      const taken = block.end.op === "branch" ? this.constantIn(block.end.condition, known) : void 0;
      for (const [way, { to, moves = [] }] of edgesOf(block.end).entries()) {
        if (taken === BigInt(way)) continue;
        const arriving = new Map(known);
        for (const { target, value } of moves) remember(arriving, target.name, this.constantIn(value, known));
        const old = entries.get(to);
        const joined = old ? new Map([...old].filter(([name, value]) => arriving.get(name) === value)) : arriving;
        if (joined.size !== old?.size) pending.add(to);
        entries.set(to, joined);
      }
    }
    return entries;
  }
};
function remember(known, name, value) {
  if (value === void 0) known.delete(name);
  else known.set(name, value);
}
function usesOpaque({ statements, end }) {
  let found = false;
  const read2 = (expr) => {
    found ||= hasOpaque(expr);
    return expr;
  };
  for (const statement of statements) rewriteStatement(statement, { read: read2, write: (target) => target });
  rewriteTerminator(end, { read: read2, write: (target) => target });
  return found;
}
function foldFloats(program, evaluate2) {
  if (!program.blocks.some(usesOpaque)) return program;
  const folder = new Folder(evaluate2);
  const entries = folder.entries(program);
  const blocks = program.blocks.map(({ label, statements, end }, index) => {
    const known = new Map(entries.get(index));
    const rewrite = { read: (expr) => folder.fold(expr, known), write: (target) => target };
    const folded = statements.map((statement) => {
      const result = rewriteStatement(statement, rewrite);
      folder.step(result, known);
      return result;
    });
    return { label, statements: folded, end: rewriteTerminator(end, rewrite) };
  });
  return { ...program, blocks };
}

// src/toolchains/ark/read/ir/parameters.ts
function parametersOf(declared, source) {
  const mayBeAnything = declared.parameters.includes("panda.Object");
  const family = (type) => {
    if (type.endsWith("[]")) return isPrimitive(type.slice(0, -2)) ? type : "panda.Object[]";
    return ancestry(source, type).findLast((name) => name !== "panda.Object") ?? type;
  };
  return declared.parameters.map((type, index) => {
    const parameter = { ...parameterOf(index, type), label: `a${index}` };
    if (isPrimitive(type)) return parameter;
    const nullable = index > 0 || !isMethod(declared);
    return { ...parameter, pointer: { type: mayBeAnything ? "panda.Object" : family(type), nullable } };
  });
}
function withNarrowParameters(program, declared, bitsIn = bitsOf) {
  const [entry, ...rest] = program.blocks;
  const statements = [...entry?.statements ?? []];
  const parameters = program.parameters.map((target, index) => {
    const type = declared.parameters[index] ?? "";
    if (bitsIn(type) === widthOf(type)) return target;
    const given = variable(`${target.name}.given`, type === "u1" ? 1 : bitsIn(type));
    const value = resize(given, widthOf(type), isSigned(type));
    statements.unshift({ op: "assign", target: parameterOf(index, type), value });
    return { ...given, label: target.label };
  });
  return entry ? { ...program, parameters, blocks: [{ ...entry, statements }, ...rest] } : program;
}

// src/toolchains/ark/read/ir/relocate.ts
function identities(graph) {
  const foreignId = (each) => /Resolved|^Unresolved/.test(each.opcode) ? Number(each.words[0]) : 0;
  const foreign = [...new Set([...graph.instructions.values()].map(foreignId))].sort((a, b) => a - b);
  return (instruction) => {
    const { opcode, type, words } = instruction;
    const kind = kindOf(instruction);
    if (foreignId(instruction)) return `${kind} ${foreign.indexOf(foreignId(instruction))} of ${foreign.length}`;
    if (kind === "new") return `${opcode} ${definition(graph, instruction, 0).words}`;
    if (kind === "instanceof") return `${opcode} ${definition(graph, instruction, 1).words}`;
    if (kind?.endsWith("element")) return `${kind} ${type === "ref" || isFloat(type) ? type : bitsOf(type)}`;
    if (kind === "exit") return opcode === "Throw" ? opcode : kind;
    if (kind === "call") return methodOf(instruction) ?? opcode;
    return `${kind} ${fieldsOf(instruction)[0] ?? words}`;
  };
}
var inOrder = ({ instructions }) => [...instructions.values()].filter((each) => each.offset !== void 0 && kindOf(each) !== void 0).sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0) || a.id - b.id);
function relocate(graph, own) {
  const [identityInSource, identityOf] = [identities(own.graph), identities(graph)];
  const sites = /* @__PURE__ */ new Map();
  for (const instruction of inOrder(own.graph)) {
    const here = own.byOffset.get(instruction.offset ?? -1)?.filter(({ kind }) => kind === kindOf(instruction)) ?? [];
    const identity = identityInSource(instruction);
    sites.set(identity, [...sites.get(identity) ?? [], ...here]);
  }
  const located = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  let line = 0;
  for (const instruction of inOrder(graph)) {
    const site = takeSite(sites.get(identityOf(instruction)) ?? [], taken, line);
    if (site === void 0) continue;
    line = site.line;
    located.set(instruction.id, [site]);
  }
  return located;
}

// src/toolchains/ark/read/objects/allocation.ts
var PREFIX = "new ";
function allocation(origin, target, type, length) {
  const args = length ? [length] : [];
  return { ...origin, op: "call", kind: "order", role: "allocates", callee: PREFIX + type, target, args };
}
function nestedArrays(origin, target, type, lengths) {
  const callee = `the allocation of ${type}`;
  return { ...allocation(origin, target, type), callee, label: callee, args: lengths, pointer: true };
}
var allocatedType = (statement) => statement.op === "call" && statement.callee.startsWith(PREFIX) ? statement.callee.slice(PREFIX.length) : void 0;

// src/toolchains/ark/read/ir/arithmetic.ts
var CONDITIONS2 = {
  EQ: "eq",
  NE: "ne",
  LT: "slt",
  LE: "sle",
  GT: "sgt",
  GE: "sge",
  B: "ult",
  BE: "ule",
  A: "ugt",
  AE: "uge"
};
var zero = (like) => constant(0, like.width);
var negate = (a) => binary("sub", zero(a), a);
var shift = (op) => (a, count) => binary(
  op,
  a,
  count.op === "const" ? constant(count.value % BigInt(a.width), a.width) : binary("and", count, constant(a.width - 1, a.width))
);
function conditionOf(graph, instruction, first) {
  const [code = ""] = instruction.words;
  const type = instruction.words.find((word2) => /^[a-z]/.test(word2)) ?? "";
  const width = widthOf(type);
  const a = input(graph, instruction, first, width);
  const b = instruction.opcode.includes("Imm") ? immediate(instruction, width) : input(graph, instruction, first + 1, width);
  if (isFloat(type) && isFloatCondition(code)) return compareFloats(code, a, b);
  const isTest = code.startsWith("TST_");
  const comparison = CONDITIONS2[isTest ? code.slice(4) : code];
  if (comparison === void 0) throw new NotUnderstood();
  return isTest ? compare(comparison, binary("and", a, b), zero(a)) : compare(comparison, a, b);
}
var BINARY = {
  Add: (a, b) => binary("add", a, b),
  Sub: (a, b) => binary("sub", a, b),
  Mul: (a, b) => binary("mul", a, b),
  MNeg: (a, b) => negate(binary("mul", a, b)),
  Div: (a, b, signed) => binary(signed ? "sdiv" : "udiv", a, b),
  Mod: (a, b, signed) => binary(signed ? "srem" : "urem", a, b),
  Min: (a, b, signed) => ite(compare(signed ? "slt" : "ult", a, b), a, b),
  Max: (a, b, signed) => ite(compare(signed ? "slt" : "ult", a, b), b, a),
  And: (a, b) => binary("and", a, b),
  Or: (a, b) => binary("or", a, b),
  Xor: (a, b) => binary("xor", a, b),
  AndNot: (a, b) => binary("and", a, not(b)),
  OrNot: (a, b) => binary("or", a, not(b)),
  XorNot: (a, b) => binary("xor", a, not(b)),
  Shl: shift("shl"),
  Shr: shift("lshr"),
  AShr: shift("ashr")
};
var SHIFTS = {
  LSL: shift("shl"),
  LSR: shift("lshr"),
  ASR: shift("ashr"),
  ROR: (a, count) => binary("or", shift("lshr")(a, count), shift("shl")(a, negate(count)))
};
var TRANSFORMS = {
  INC: (a) => binary("add", a, constant(1, a.width)),
  INV: not,
  NEG: negate
};
function shifted({ instruction, width, at }, index) {
  const apply = SHIFTS[/\b(?:LSL|LSR|ASR|ROR)\b/.exec(instruction.operands)?.[0] ?? ""];
  if (apply === void 0) throw new NotUnderstood();
  return apply(at(index), immediate(instruction, width));
}
function select({ graph, instruction, at }) {
  const transform = instruction.opcode.endsWith("Transform") ? TRANSFORMS[instruction.words[2] ?? ""] : (a) => a;
  if (transform === void 0) throw new NotUnderstood();
  return ite(conditionOf(graph, instruction, 2), at(0), transform(at(1)));
}
function threeWay({ graph, instruction, width }) {
  const [type = ""] = instruction.words;
  const [a, b] = [input(graph, instruction, 0, widthOf(type)), input(graph, instruction, 1, widthOf(type))];
  const { opcode } = instruction;
  const [less, differs] = isFloat(type) ? [compareFloats(opcode === "Fcmpl" ? "LT" : "B", a, b), compareFloats("NE", a, b)] : [compare(opcode === "Cmp" ? "slt" : "ult", a, b), compare("ne", a, b)];
  return ite(less, constant(-1, width), resize(differs, width));
}
function cast({ graph, instruction, width }) {
  const [from = "", to] = [instruction.words[0], instruction.type];
  const value = input(graph, instruction, 0, widthOf(from));
  if (from === to && isFloat(to)) return value;
  if (isFloat(from) || isFloat(to)) return opaque(`Cast.${from}.${to}`, width, [value]);
  if (to === "b") return resize(compare("ne", value, zero(value)), width);
  return narrow(resize(resize(value, bitsOf(from)), bitsOf(to), isSigned(from)), to);
}
function extractBits({ instruction, width, at }) {
  const [, low, bits, extension] = /, (\d+), (\d+) \[(\w+)/.exec(instruction.operands) ?? [];
  if (!(Number(bits) > 0 && Number(low) + Number(bits) <= width)) throw new NotUnderstood();
  return resize(extract(at(0), Number(low), Number(bits)), width, extension === "SignExt");
}
var GENERIC = {
  Compare: ({ graph, instruction, width }) => resize(conditionOf(graph, instruction, 0), width),
  Cmp: threeWay,
  Ucmp: threeWay,
  Fcmpl: threeWay,
  Fcmpg: threeWay,
  Cast: cast,
  Bitcast: ({ at }) => at(0),
  Select: select,
  SelectImm: select,
  SelectTransform: select,
  SelectImmTransform: select
};
var INTEGER = {
  Neg: ({ at }) => negate(at(0)),
  NegSR: (operands) => negate(shifted(operands, 0)),
  Not: ({ at }) => not(at(0)),
  Abs: ({ at }) => ite(compare("slt", at(0), zero(at(0))), negate(at(0)), at(0)),
  MAdd: ({ at }) => binary("add", binary("mul", at(0), at(1)), at(2)),
  MSub: ({ at }) => binary("sub", at(2), binary("mul", at(0), at(1))),
  ExtractBitfield: extractBits
};
function floating({ graph, instruction, width, at }) {
  const { opcode, type, inputs } = instruction;
  const apply = (name, ...args) => opaque(`${name}.${type}`, width, args);
  if (opcode === "MNeg") return apply("Neg", apply("Mul", at(0), at(1)));
  const negated = opcode === "Mul" ? [0, 1].find((index) => definition(graph, instruction, index).opcode === "Neg") : void 0;
  if (negated !== void 0) {
    const factor = input(graph, definition(graph, instruction, negated), 0, width);
    return apply("Neg", apply("Mul", factor, at(1 - negated)));
  }
  if (!/^(?:Add|Sub|Mul|Div|Mod|Min|Max|Neg|Abs|Sqrt|MAdd|MSub|Intrinsic\.Math(?!Calc)\w+)$/.test(opcode))
    return void 0;
  const used = inputs.flatMap(
    (_, index) => definition(graph, instruction, index).opcode === "SaveState" ? [] : [at(index)]
  );
  return apply(opcode, ...used);
}
function pureValue(graph, instruction) {
  const { opcode, type } = instruction;
  const width = widthOf(type);
  const at = (index) => input(graph, instruction, index, width);
  const operands = { graph, instruction, width, at };
  const generic = GENERIC[opcode];
  if (generic) return generic(operands);
  if (isFloat(type)) return floating(operands);
  const plain = INTEGER[opcode]?.(operands) ?? BINARY[opcode]?.(at(0), at(1), isSigned(type));
  if (plain) return plain;
  if (opcode.endsWith("SR")) return BINARY[opcode.slice(0, -2)]?.(at(0), shifted(operands, 1), isSigned(type));
  return opcode.endsWith("I") ? BINARY[opcode.slice(0, -1)]?.(at(0), immediate(instruction, width), isSigned(type)) : void 0;
}

// src/toolchains/ark/read/ir/builder.ts
var BlockBuilder = class {
  constructor(reserved) {
    this.reserved = reserved;
  }
  reserved;
  blocks = [];
  statements = [];
  index = 0;
  label = "";
  extra = 0;
  begin(index, label) {
    this.index = index;
    this.label = label;
  }
  add(...statements) {
    this.statements.push(...statements);
  }
  end(end) {
    const label = this.index >= this.reserved ? `${this.label}.${this.index}` : this.label;
    this.blocks[this.index] = { label, statements: this.statements, end };
    this.statements = [];
  }
  edge() {
    return { to: this.reserved + this.extra++ };
  }
  fill(from, body, edge) {
    this.index = from.to;
    body();
    this.end({ op: "jump", edge });
  }
  when(condition, then, orElse = () => {
  }) {
    const [taken, otherwise, after] = [this.edge(), this.edge(), this.edge()];
    this.end({ op: "branch", condition, taken, otherwise });
    this.fill(taken, then, after);
    this.fill(otherwise, orElse, after);
    this.index = after.to;
  }
  /** Runs `body` with `counter` going from `from` up to, and without, `to`. */
  count(counter, from, to, body) {
    const [head, taken, otherwise] = [this.edge(), this.edge(), this.edge()];
    this.end({ op: "jump", edge: { ...head, moves: [{ target: counter, value: from }] } });
    this.index = head.to;
    this.end({ op: "branch", condition: compare("slt", counter, to), taken, otherwise });
    const value = binary("add", counter, constant(1, counter.width));
    this.fill(taken, body, { ...head, moves: [{ target: counter, value }] });
    this.index = otherwise.to;
  }
};

// src/toolchains/ark/read/ir/initialisers.ts
var INITIALISES = /^(?:InitClass|(?:Unresolved)?LoadAndInitClass)$/;
function readInitialisation(graph, { id, opcode, words, offset }, { source, located }, out) {
  const owners = source.functions.filter(({ attributes }) => attributes.has("cctor")).map(({ name }) => ownerOf(name));
  if (owners.length === 0) return;
  const [site] = [...graph.instructions.values()].filter((each) => opcode === "InitClass" ? each.offset === offset : each.inputs.includes(id)).flatMap((each) => located.get(each.id)?.[0] ?? []);
  const named2 = site && (source.records.has(site.name) ? site.name : ownerOf(site.name));
  const record = words[0]?.replaceAll("'", "") || named2;
  if (record === void 0) throw new NotUnderstood("the initialisation of an unnamed class");
  for (const owner of ancestry(source, record).toReversed()) {
    if (!owners.includes(owner)) continue;
    const location = { ...cell(`${owner} is initialised`, "i8"), sharing: "private" };
    const done = variable(`v${id}.${owner}`, 8);
    const callee = `the static constructor of ${owner}`;
    out.add({ op: "load", order: "plain", location, target: done });
    out.when(
      compare("eq", done, constant(0, 8)),
      () => out.add(
        { op: "store", order: "plain", location, value: constant(1, 8) },
        { op: "call", kind: "both", callee, label: callee, args: [], line: site?.line }
      )
    );
  }
}

// src/toolchains/ark/read/ir/translate.ts
var SILENT = /^(?:Constant|Parameter|NullPtr|Phi|Try|ReturnInlined|CheckCast|RefTypeCheck|Load(?:Runtime)?Class|LoadImmediate\(class:|Resolve(?:Static|Virtual|ObjectField|ObjectFieldStatic))$/;
var ENDS_BLOCK = /^(?:If|IfImm|Return|ReturnI|ReturnVoid|Throw|Deoptimize)$/;
var nonZero = (at) => compare("ne", at(0), zero(at(0)));
var unlessCompared = (_, graph, instruction) => not(conditionOf(graph, instruction, 0));
var CHECKS = {
  NullCheck: nonZero,
  ZeroCheck: nonZero,
  NegativeCheck: (at) => compare("sge", at(0), zero(at(0))),
  NotPositiveCheck: (at) => compare("sgt", at(0), zero(at(0))),
  BoundsCheck: (at) => compare("ult", at(1), at(0)),
  BoundsCheckI: (at, _, instruction) => compare("ult", immediate(instruction, at(0).width), at(0)),
  DeoptimizeIf: (at) => compare("eq", at(0), zero(at(0))),
  DeoptimizeCompare: unlessCompared,
  DeoptimizeCompareImm: unlessCompared
};
function readMemset(graph, instruction, line, out) {
  const type = memsetType(instruction.opcode);
  if (type === void 0) throw new NotUnderstood();
  const index = variable(`v${instruction.id}.index`, 32);
  const location = element(type, input(graph, instruction, 0, 64), index);
  const value = input(graph, instruction, 1, location.width);
  out.count(
    index,
    input(graph, instruction, 2, 32),
    input(graph, instruction, 3, 32),
    () => out.add({ ...originOf(instruction, line), op: "store", location, value, order: "plain", label: location.space })
  );
}
function readNew(graph, instruction, site) {
  const named2 = site.instruction.mnemonic.startsWith("initobj") ? ownerOf(site.name) : site.name;
  const loaded = site.instruction.mnemonic === "lda.const" ? definition(graph, instruction, 0).words[0] : void 0;
  const type = loaded?.replaceAll("'", "") ?? named2;
  const origin = originOf(instruction, site.line);
  const target = targetOf(instruction);
  if (instruction.opcode === "NewObject") return allocation(origin, target, type);
  if (instruction.opcode === "MultiArray") {
    const lengths = instruction.inputs.slice(1, -1).map((_, index) => input(graph, instruction, index + 1, 32));
    return nestedArrays(origin, target, type, lengths);
  }
  if (instruction.opcode !== "NewArray" || !type.endsWith("[]")) throw new NotUnderstood();
  return allocation(origin, target, type, input(graph, instruction, 1, 32));
}
function declaredType(found, { source, parameters }) {
  if (found.opcode === "LoadString") return { type: "panda.String", isExact: true };
  if (found.opcode === "LoadType") return { type: "panda.Class", isExact: true };
  const type = found.opcode === "Parameter" ? parameters[Number(found.operands.split(" ")[1])] : source.fields.get(fieldsOf(found)[0] ?? "")?.type;
  return type === void 0 ? void 0 : { type, isExact: false };
}
function valueOfSite(graph, instruction, site, context) {
  if (site.kind !== "instanceof") return context.literal(`${site.kind} ${site.name}`);
  const object = input(graph, instruction, 0, 64);
  const declared = declaredType(definition(graph, instruction, 0), context);
  const answer = declared && isSubtype(context.source, declared.type, site.name);
  const isCertain = answer === true || answer === false && declared?.isExact;
  const known = isCertain ? constant(Number(answer), 32) : resize(typeTest(site.name, object), 32);
  return ite(compare("eq", object, zero(object)), constant(0, 32), known);
}
function readStatements(graph, instruction, context) {
  const { opcode, type, words } = instruction;
  const sites = context.located.get(instruction.id) ?? [];
  const [site] = sites;
  const assign = (value2) => [
    { ...originOf(instruction), op: "assign", target: targetOf(instruction), value: resize(value2, widthOf(type)) }
  ];
  const kind = kindOf(instruction);
  if (kind?.includes("-")) return readAccess(graph, instruction, sites, context.source);
  if (site)
    return kind === "new" ? [readNew(graph, instruction, site)] : assign(valueOfSite(graph, instruction, site, context));
  const check = CHECKS[opcode];
  if (check) {
    const condition = check((index) => input(graph, instruction, index, widthOf(type || "b")), graph, instruction);
    const leaves = opcode.startsWith("Deoptimize") || words.some((word2) => /^DF?$/.test(word2));
    return [{ ...originOf(instruction), op: "check", condition, otherwise: leaves ? "deoptimize" : "throw" }];
  }
  if (opcode === "IsMustDeoptimize") return assign(constant(0, 32));
  if (opcode === "LenArray") return readLength(graph, instruction);
  if (opcode === "LoadPairPart")
    return assign(partOf(definition(graph, instruction, 0), Number(immediatesOf(instruction)[0])));
  if (/^Intrinsic\.\w+IsInf$/.test(opcode)) return assign(isInfinite(input(graph, instruction, 0)));
  const value = pureValue(graph, instruction);
  if (value === void 0) throw new NotUnderstood();
  return assign(value);
}
function readInstruction(graph, instruction, context, out) {
  const { opcode, type } = instruction;
  const isAddress = type === "ptr" && (opcode === "AddI" || opcode === "SubI");
  if (isAddress || SILENT.test(opcode) || ENDS_BLOCK.test(opcode)) return;
  const site = context.located.get(instruction.id)?.[0];
  if (site?.inHandler) throw new NotUnderstood("a compiled catch handler");
  if (INITIALISES.test(opcode)) readInitialisation(graph, instruction, context, out);
  else if (opcode.includes("LIB_CALL_MEMSET")) readMemset(graph, instruction, site?.line, out);
  else if (kindOf(instruction) === "call") readCall(graph, instruction, site && context.targetOf(site), out);
  else out.add(...readStatements(graph, instruction, context));
}
function onward(block) {
  const last = block.instructions.findLast(({ opcode }) => ENDS_BLOCK.test(opcode));
  if (last === void 0) return block.successors.slice(0, /try_(?:begin|end)/.test(block.properties) ? 1 : void 0);
  return last.opcode.startsWith("If") ? block.successors : [];
}
function readEnd(graph, block, context, edgeTo) {
  const last = block.instructions.findLast(({ opcode }) => ENDS_BLOCK.test(opcode));
  const [first, second] = onward(block);
  if (last === void 0) {
    if (second !== void 0) throw new NotUnderstood("a branch");
    return first === void 0 ? { op: "unreachable" } : { op: "jump", edge: edgeTo(first) };
  }
  const origin = originOf(last, context.located.get(last.id)?.[0]?.line);
  const width = widthOf(last.type);
  switch (last.opcode) {
    case "Return":
      return { ...origin, op: "return", value: input(graph, last, 0, width) };
    case "ReturnI":
      return { ...origin, op: "return", value: immediate(last, width) };
    case "ReturnVoid":
      return { ...origin, op: "return" };
    case "Throw":
      return { ...origin, op: "throw" };
    case "Deoptimize":
      return { ...origin, op: "deoptimize" };
    default:
      return {
        ...origin,
        op: "branch",
        condition: conditionOf(graph, last, 0),
        taken: edgeTo(first),
        otherwise: edgeTo(second)
      };
  }
}
function phiMoves(graph, from, to) {
  return to.instructions.filter(({ opcode }) => opcode === "Phi").map((phi) => {
    const position = (phi.operands.match(/\(bb\d+\)/g) ?? []).indexOf(`(bb${from.id})`);
    return { target: targetOf(phi), value: input(graph, phi, position, widthOf(phi.type)) };
  });
}
function attempt(out, instruction, line, read2) {
  try {
    read2();
    return true;
  } catch (error) {
    if (!(error instanceof NotUnderstood)) throw error;
    const reason = `${error.message || `the instruction ${instruction?.opcode ?? "Phi"}`} is not understood`;
    out.add({ ...instruction && originOf(instruction, line), op: "unknown", reason });
    return false;
  }
}
function translate(graph, context, hook) {
  const order = new Map([...graph.blocks.values()].slice(0, 1).map((block) => [block, 0]));
  for (const block of order.keys()) {
    for (const next of onward(block).map((id) => graph.blocks.get(id)))
      if (next && !order.has(next)) order.set(next, order.size);
  }
  const out = new BlockBuilder(order.size);
  for (const [block, index] of order) {
    out.begin(index, `BB ${block.id}`);
    for (const instruction of block.instructions) {
      if (BOOKKEEPING.test(instruction.opcode)) continue;
      const read2 = () => readInstruction(graph, instruction, context, out);
      const line = context.located.get(instruction.id)?.[0]?.line;
      attempt(out, instruction, line, hook ? () => hook(instruction, context, out, read2) : read2);
    }
    const edgeTo = (id) => {
      const next = graph.blocks.get(id ?? -1);
      if (next === void 0) throw new NotUnderstood();
      return { to: order.get(next) ?? 0, moves: phiMoves(graph, block, next) };
    };
    const ended = attempt(
      out,
      block.instructions.at(-1),
      void 0,
      () => out.end(readEnd(graph, block, context, edgeTo))
    );
    if (!ended) out.end({ op: "unreachable" });
  }
  return out.blocks;
}

// src/toolchains/ark/read/memoize.ts
function memoize(compute) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key);
  };
}

// src/toolchains/ark/read/objects/escape.ts
var isMonitor = ({ callee }) => callee === "Object.monitorEnter" || callee === "Object.monitorExit";
var localsOf = (provenance) => [...provenance].filter((each) => each !== "foreign");
var FOREIGN = /* @__PURE__ */ new Set(["foreign"]);
function analyseEscapes(program, dead = /* @__PURE__ */ new Set()) {
  const deadSpaces = new Set([...dead].map(({ location }) => location.space));
  const statements = program.blocks.flatMap((block) => block.statements);
  const copies = [
    ...statements.filter((statement) => statement.op === "assign"),
    ...program.blocks.flatMap(({ end }) => edgesOf(end).flatMap(({ moves }) => moves ?? []))
  ].filter(({ target }) => target.width === 64);
  const allocations = statements.filter((each) => allocatedType(each) !== void 0);
  const variables = new Map(program.parameters.map(({ name }) => [name, new Set(FOREIGN)]));
  const spaces = /* @__PURE__ */ new Map();
  const escaping = new Set(FOREIGN);
  let changed = true;
  const setIn = (sets, key) => sets.get(key) ?? sets.set(key, /* @__PURE__ */ new Set()).get(key) ?? /* @__PURE__ */ new Set();
  const flow = (from, into) => {
    const size = into.size;
    for (const each of from) into.add(each);
    changed ||= into.size > size;
  };
  const provenance = (expr) => {
    if (expr.op === "var") return setIn(variables, expr.name);
    if (expr.op === "ite") return new Set(expr.args.slice(1).flatMap((arm) => [...provenance(arm)]));
    return expr.op === "const" && expr.value === 0n ? /* @__PURE__ */ new Set() : FOREIGN;
  };
  while (changed) {
    changed = false;
    for (const { target, value } of copies) flow(provenance(value), setIn(variables, target.name));
    for (const { end } of program.blocks) if (end.op === "return" && end.value) flow(provenance(end.value), escaping);
    for (const statement of statements) {
      if (statement.op === "call") {
        const allocates2 = allocatedType(statement) !== void 0;
        if (statement.target) flow(allocates2 ? [statement] : FOREIGN, setIn(variables, statement.target.name));
        if (!isMonitor(statement)) for (const argument of statement.args) flow(provenance(argument), escaping);
      } else if ((statement.op === "load" || statement.op === "store") && statement.location.pointer) {
        const { object, space } = statement.location;
        const holders = [...object ? provenance(object) : FOREIGN];
        const isLocal = holders.some((holder) => holder !== "foreign");
        const isShared = holders.some((holder) => escaping.has(holder));
        if (statement.op === "load") {
          flow(
            [...isLocal || deadSpaces.has(space) ? setIn(spaces, space) : [], ...isShared ? FOREIGN : []],
            setIn(variables, statement.target.name)
          );
        } else {
          if (isLocal || dead.has(statement)) flow(provenance(statement.value), setIn(spaces, space));
          if (isShared && !dead.has(statement)) flow(provenance(statement.value), escaping);
        }
      }
    }
  }
  const assigned = /* @__PURE__ */ new Set();
  const merged = new Set([...spaces.values()].flatMap((contents) => [...contents]));
  for (const { target, value } of copies) {
    if (assigned.has(target.name) || value.op !== "var") flow(setIn(variables, target.name), merged);
    assigned.add(target.name);
  }
  return {
    allocations,
    provenance,
    contents: (space) => setIn(spaces, space),
    escaping,
    isSingle: (each) => !merged.has(each)
  };
}

// src/toolchains/ark/read/objects/losses.ts
var NO_LOSSES = { stores: /* @__PURE__ */ new Set(), allocations: /* @__PURE__ */ new Set() };
var referenceStores = (program) => eventsOf(program).filter((event) => event.op === "store" && event.location.pointer === true);
function findLosses(reference, optimised) {
  const { provenance } = analyseEscapes(reference);
  const kept = referenceStores(optimised);
  const gone = referenceStores(reference).filter(({ line, value, location: { object } }) => {
    const intoShared = object === void 0 || localsOf(provenance(object)).length === 0;
    return intoShared && localsOf(provenance(value)).length > 0 && !kept.some((store) => store.line === line);
  });
  const paired = new Set(kept.filter(({ text }) => text?.includes("Pair")).map(({ location }) => location.space));
  const unsure = referenceStores(reference).filter(
    ({ location: { space } }) => paired.has(space) && gone.some(({ location }) => location.space === space)
  );
  const stores = new Set(gone.filter((store) => !unsure.includes(store)));
  const shared = new Set(localsOf(analyseEscapes(optimised).escaping).map(({ line }) => line));
  const merged = localsOf(analyseEscapes(reference, stores).escaping).filter(({ line }) => !shared.has(line));
  const doubted = [...merged, ...unsure.flatMap(({ value }) => localsOf(provenance(value)))];
  return { stores, allocations: new Set(doubted.map(({ line }) => line)) };
}

// src/toolchains/ark/read/objects/objects.ts
var FIRST_PUBLIC = 2n ** 56n;
var FIRST_PRIVATE = 2n ** 60n;
var MAX_NESTING = 3;
var MAX_PUBLICATIONS = 500;
var word = (value) => constant(value, 64);
var isPrivate = (object) => compare("uge", object, word(FIRST_PRIVATE));
var isFrom = (object, first) => compare("eq", binary("lshr", object, word(32n)), word(first >> 32n));
var publicBase = ({ line = 0 }) => FIRST_PUBLIC + (BigInt(line) << 32n);
var isArray = (allocation2) => allocation2.args.length > 0;
var Lowering = class {
  constructor(program, escapes, source, losses) {
    this.program = program;
    this.escapes = escapes;
    this.source = source;
    this.losses = losses;
    this.out = new BlockBuilder(program.blocks.length);
  }
  program;
  escapes;
  source;
  losses;
  out;
  temporaries = 0;
  publications = 0;
  temporary = (width) => variable(`t${this.temporaries++}`, width);
  assign = (target, value) => this.out.add({ op: "assign", target, value });
  privateBase = (allocation2) => FIRST_PRIVATE + (BigInt(this.escapes.allocations.indexOf(allocation2)) << 32n);
  /** The record that a reference is known to be, if plain variables can stand for its fields. */
  scalar(object) {
    const [only] = object ? localsOf(this.escapes.provenance(object)) : [];
    return only && this.escapes.isSingle(only) && !isArray(only) ? only : void 0;
  }
  slot({ object, space, width }) {
    const owner = this.scalar(object);
    return owner && variable(`${owner.target?.name}:${space}`, width);
  }
  readPrivate(location) {
    const slot = this.slot(location);
    if (slot) return slot;
    const target = this.temporary(location.width);
    this.out.add({
      op: "load",
      target,
      order: "plain",
      location: { ...location, space: `local ${location.space}`, sharing: "private" }
    });
    return target;
  }
  writePrivate(location, value) {
    const slot = this.slot(location);
    if (slot) this.assign(slot, value);
    else
      this.out.add({
        op: "store",
        value,
        order: "plain",
        location: { ...location, space: `local ${location.space}`, sharing: "private" }
      });
  }
  next(first, counterName) {
    const [counter, value] = [variable(counterName, 32), this.temporary(64)];
    this.assign(value, binary("add", word(first), resize(counter, 64)));
    this.assign(counter, binary("add", counter, constant(1, 32)));
    return value;
  }
  mayBePublished = (provenance) => localsOf(provenance).filter((each) => this.escapes.escaping.has(each));
  /** The object's public value once it has one, else the reference as it is. */
  current(object, provenance = this.escapes.provenance(object)) {
    if (this.mayBePublished(provenance).length === 0) return object;
    const published = this.readPrivate(cell("public value", "i64", object));
    return ite(compare("eq", published, word(0n)), object, published);
  }
  fieldsOf(allocation2, object) {
    const records = ancestry(this.source, allocatedType(allocation2) ?? "");
    const fields = [...this.source.fields].filter(([, { record, isStatic }]) => !isStatic && records.includes(record));
    return fields.map(([name, { type }]) => cell(name, type, object));
  }
  allocate(allocation2, target) {
    const [length] = allocation2.args;
    if (this.scalar(target)) {
      this.assign(target, word(this.privateBase(allocation2)));
      for (const field of [cell("public value", "i64", target), ...this.fieldsOf(allocation2, target)])
        this.writePrivate(field, constant(0, field.width));
      return;
    }
    this.assign(target, this.next(this.privateBase(allocation2), `${target.name}:count`));
    if (length) this.writePrivate(cell(LENGTH_SPACE, "i32", target), length);
  }
  /** A finding about a published field should name the store that filled it, where only one can have. */
  originOfContent(allocation2, space) {
    const stores = eventsOf(this.program).filter(
      (event) => event.op === "store" && event.location.space === space && event.location.object && this.escapes.provenance(event.location.object).has(allocation2)
    );
    const { line, dumpLine, text } = new Set(stores.map((store) => store.line)).size === 1 && stores[0] || allocation2;
    return { line, dumpLine, text };
  }
  copyOut(allocation2, object, depth) {
    const published = this.next(publicBase(allocation2), `published at ${allocation2.line}`);
    this.writePrivate(cell("public value", "i64", object), published);
    const copy2 = (from) => {
      const content = this.readPrivate(from);
      const value = from.pointer ? this.publish(content, this.escapes.contents(from.space), depth + 1) : content;
      const origin = this.originOfContent(allocation2, from.space);
      this.out.add({
        ...origin,
        op: "store",
        order: "plain",
        label: from.space,
        initial: !this.source.fields.get(from.space)?.isFinal,
        location: { ...from, object: published },
        value
      });
    };
    if (isArray(allocation2)) {
      const length = this.readPrivate(cell(LENGTH_SPACE, "i32", object));
      const index = this.temporary(32);
      this.writePrivate(cell(LENGTH_SPACE, "i32", published), length);
      this.out.count(
        index,
        constant(0, 32),
        length,
        () => copy2(element(allocatedType(allocation2)?.slice(0, -2) ?? "", object, index))
      );
    } else this.fieldsOf(allocation2, object).forEach(copy2);
  }
  /** Hands a value to other threads, and returns it as they see it. */
  publish(object, provenance = this.escapes.provenance(object), depth = 0) {
    for (const allocation2 of this.mayBePublished(provenance)) {
      const { line } = allocation2;
      this.out.when(isFrom(this.current(object, provenance), this.privateBase(allocation2)), () => {
        if (this.losses.allocations.has(line)) {
          this.out.add({
            op: "unknown",
            line,
            reason: "the source shares this new object, and the compiled code has merged it with another"
          });
        } else if (depth > MAX_NESTING || this.publications++ > MAX_PUBLICATIONS) {
          this.out.add({ op: "unknown", line, reason: "too many new objects are shared at once" });
        } else this.copyOut(allocation2, object, depth);
      });
    }
    return this.current(object, provenance);
  }
  /** Does one thing to a private object and another to a shared one. */
  either(object, ifPrivate, ifShared) {
    const provenance = object ? [...this.escapes.provenance(object)] : [];
    if (object === void 0 || provenance.every((each) => each === "foreign")) ifShared(object);
    else if (!provenance.some((each) => this.escapes.escaping.has(each))) ifPrivate();
    else {
      const current = this.current(object);
      this.out.when(isPrivate(current), ifPrivate, () => ifShared(current));
    }
  }
  access(access) {
    const { location } = access;
    this.either(
      location.object,
      () => access.op === "load" ? this.assign(access.target, this.readPrivate(location)) : this.writePrivate(location, access.value),
      (object) => {
        const moved = { ...access, location: { ...location, ...object && { object } } };
        if (access.op === "load" || moved.op === "load" || !location.pointer) return this.out.add(moved);
        const value = this.losses.stores.has(access) ? this.current(access.value) : this.publish(access.value);
        this.out.add({ ...moved, value });
      }
    );
  }
  length(load, array) {
    const own = () => this.assign(load.target, this.readPrivate(cell(LENGTH_SPACE, "i32", array)));
    const mayBePublic = this.escapes.allocations.some((each) => isArray(each) && this.escapes.escaping.has(each));
    const provenance = this.escapes.provenance(array);
    if (!provenance.has("foreign")) own();
    else if (provenance.size === 1 && !mayBePublic) this.out.add(load);
    else this.out.when(compare("uge", array, word(FIRST_PUBLIC)), own, () => this.out.add(load));
  }
  /** A private and a public value may be one object, and the class of either is known. */
  expression(expr) {
    if (!("args" in expr)) return expr;
    const [tested, [object]] = [testedType(expr), expr.args];
    if (tested !== void 0 && object) {
      const known = (rest, allocation2) => {
        const made = allocatedType(allocation2) ?? "";
        const answer = tested.isExact ? made === tested.type : isSubtype(this.source, made, tested.type);
        const matches = binary(
          "or",
          isFrom(object, this.privateBase(allocation2)),
          isFrom(object, publicBase(allocation2))
        );
        return ite(
          matches,
          answer === void 0 ? { ...expr, args: [word(publicBase(allocation2))] } : constant(Number(answer), 1),
          rest
        );
      };
      const provenance = this.escapes.provenance(object);
      const candidates = this.escapes.allocations.filter(
        (each) => provenance.has(each) || provenance.has("foreign") && this.escapes.escaping.has(each)
      );
      return candidates.reduce(known, provenance.has("foreign") && !tested.isExact ? expr : constant(0, 1));
    }
    const comparesObjects = expr.op === "eq" && expr.args.every((arg) => arg.op === "var");
    return { ...expr, args: expr.args.map((arg) => comparesObjects ? this.current(arg) : this.expression(arg)) };
  }
  statement(statement) {
    if (statement.op === "assign") this.out.add({ ...statement, value: this.expression(statement.value) });
    else if (statement.op === "check") this.out.add({ ...statement, condition: this.expression(statement.condition) });
    else if (statement.op === "load" && statement.location.space === LENGTH_SPACE && statement.location.object)
      this.length(statement, statement.location.object);
    else if (statement.op === "load" || statement.op === "store") this.access(statement);
    else if (statement.op !== "call") this.out.add(statement);
    else if (statement.target && allocatedType(statement) !== void 0) this.allocate(statement, statement.target);
    else if (isMonitor(statement))
      this.either(
        statement.args[0],
        () => {
        },
        (object) => this.out.add({ ...statement, args: object ? [object] : [] })
      );
    else this.out.add({ ...statement, args: statement.args.map((argument) => this.publish(argument)) });
  }
  end(end) {
    if (end.op === "branch") return { ...end, condition: this.expression(end.condition) };
    return end.op === "return" && end.value ? { ...end, value: this.publish(end.value) } : end;
  }
  run() {
    for (const [index, { label, statements, end }] of this.program.blocks.entries()) {
      this.out.begin(index, label);
      for (const statement of statements) this.statement(statement);
      this.out.end(this.end(end));
    }
    return { ...this.program, blocks: this.out.blocks };
  }
};
var allocates = ({ blocks }) => blocks.some(({ statements }) => statements.some((each) => allocatedType(each) !== void 0));
var dispatches = ({ blocks }) => blocks.some(({ end }) => end.op === "branch" && testedType(end.condition));
function lowerObjects(program, source, optimised) {
  if (!allocates(program) && !dispatches(program)) return program;
  const losses = optimised ? findLosses(program, optimised) : NO_LOSSES;
  return new Lowering(program, analyseEscapes(program, losses.stores), source, losses).run();
}

// src/toolchains/ark/read/source/signatures.ts
function methodName({ name, attributes }) {
  const special = ["ctor", "cctor"].find((key) => attributes.has(key));
  return `${ownerOf(name) || "_GLOBAL"}::${special ? `.${special}` : memberOf(name)}`;
}
var keyOfSignature = (signature) => signature.slice(signature.indexOf(" ") + 1);
var keyOf = (declared) => `${methodName(declared)}(${declared.parameters.join(", ")})`;
var byKey = (bySignature2) => new Map([...bySignature2].map(([signature, value]) => [keyOfSignature(signature), value]));

// src/toolchains/ark/read/source/call-graph.ts
var MAX_OVERRIDES = 32;
var CallGraph = class {
  constructor(source, hasReference) {
    this.source = source;
    this.hasReference = hasReference;
    this.functions = source.functions.filter(hasBody);
  }
  source;
  hasReference;
  /** Those that have a body. */
  functions;
  sites = memoize(sitesOf);
  named = memoize((name) => this.source.functions.filter((each) => each.name === name));
  /** Overloads differ only in their parameters. */
  nameOf = (declared) => this.named(declared.name).length > 1 ? `${declared.name}(${declared.parameters.join(", ")})` : declared.name;
  /** A call to an overloaded function spells out the parameter types. */
  declarationAt({ name, instruction }) {
    const types = instruction.operands.find((operand) => operand.startsWith("("))?.replace(/\s/g, "");
    return this.named(name).find(({ parameters }) => types === void 0 || types === `(${parameters.join(",")})`);
  }
  /** The functions with a body that a call may lead to. */
  candidatesAt(site) {
    const declared = this.declarationAt(site);
    if (!site.instruction.mnemonic.startsWith("call.virt")) return declared && hasBody(declared) ? [declared] : [];
    const overrides = ({ name, parameters }) => memberOf(name) === memberOf(site.name) && parameters.slice(1).join() === declared?.parameters.slice(1).join() && ancestry(this.source, ownerOf(name)).slice(1).includes(ownerOf(site.name));
    return this.functions.filter((each) => each === declared || overrides(each));
  }
  /** Everything that a function may call, at any depth. */
  callees = memoize((declared) => {
    const direct = (caller) => this.sites(caller).live.flatMap(
      (site) => site.kind === "call" && !site.inHandler ? this.candidatesAt(site) : []
    );
    const found = new Set(direct(declared));
    for (const callee of found) for (const next of direct(callee)) found.add(next);
    return found;
  });
  /** ARK also has the bodies of its own library, whose records are in the package `panda`. */
  mayHaveBody = (callee) => callee.startsWith("panda.") || this.functions.some(
    ({ name }) => memberOf(name) === memberOf(callee) && ancestry(this.source, ownerOf(name)).includes(ownerOf(callee))
  );
  canStandIn = (declared) => !this.callees(declared).has(declared) && this.hasReference(declared);
  targetOf = memoize((site) => {
    const declared = this.declarationAt(site);
    const candidates = this.candidatesAt(site);
    const unknown2 = { site, callee: site.name, parameters: declared?.parameters, overrides: [] };
    if (candidates.every((each) => each === declared)) {
      return declared && hasBody(declared) && this.canStandIn(declared) ? { ...unknown2, callee: keyOf(declared) } : unknown2;
    }
    const overrides = [...this.source.records.keys()].flatMap((type) => {
      const [nearest] = ancestry(this.source, type).flatMap(
        (record) => candidates.filter(({ name }) => ownerOf(name) === record)
      );
      return nearest && this.canStandIn(nearest) ? [{ type, callee: keyOf(nearest) }] : [];
    });
    return overrides.length <= MAX_OVERRIDES ? { ...unknown2, overrides } : unknown2;
  });
};

// src/toolchains/ark/read/reader.ts
var FIRST_LITERAL = 2n ** 39n;
var TestReader = class {
  constructor(source, references) {
    this.source = source;
    this.calls = new CallGraph(source, this.isReadable);
    this.floats = new KnownFloats(source);
    for (const dump of references) this.references.set(keyOfSignature(signatureOf(dump.text) ?? ""), dump);
    this.literals = this.calls.functions.flatMap(
      (each) => this.calls.sites(each).all.map(({ kind, name }) => `${kind} ${name}`)
    );
  }
  source;
  calls;
  floats;
  /** The functions whose reference has taught `floats` its values. */
  folded = /* @__PURE__ */ new Set();
  references = /* @__PURE__ */ new Map();
  contexts = /* @__PURE__ */ new WeakMap();
  literals;
  referenceDump = (declared) => this.references.get(keyOf(declared));
  /** Throws if the first dump is damaged or is of other code. */
  place = memoize((declared) => {
    const dump = this.referenceDump(declared);
    if (dump === void 0) throw new UserError(`there is no IrBuilder dump of ${declared.name}`);
    const graph = parseDump(dump.text, dump.file);
    const { byOffset, stray, missing } = pairSites(graph, this.calls.sites(declared).live);
    const mismatch = `the dump is not of this test's ${declared.name}`;
    if (missing)
      throw new UserError(
        `${mismatch}: it lacks the ${missing.instruction.mnemonic} of line ${missing.line}`,
        dump.file
      );
    if (stray)
      throw new UserError(`${mismatch}: the source has nothing for this ${stray.opcode}`, dump.file, stray.dumpLine);
    return { signature: graph.signature, graph, byOffset };
  });
  isReadable = memoize((declared) => {
    try {
      return this.place(declared) !== void 0;
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  });
  /** What a dump does not say about its instructions. One of `rewritten` bytecode has other offsets than the source. */
  contextOf(declared, graph, rewritten = false) {
    const known = this.contexts.get(graph);
    if (known) return known;
    const own = this.place(declared);
    const inlinable = () => graph === own.graph ? [] : [...this.calls.callees(declared)].filter(this.isReadable).map(this.place);
    const context = {
      source: this.source,
      parameters: declared.parameters,
      located: rewritten ? relocate(graph, own) : locate(graph, own, inlinable()),
      targetOf: this.calls.targetOf,
      literal: (name) => constant(FIRST_LITERAL + BigInt(this.literals.indexOf(name)), 64)
    };
    this.contexts.set(graph, context);
    return context;
  }
  /** One dump alone, with its calls still calls. */
  readAlone(declared, graph, how = {}) {
    const blocks = translate(graph, this.contextOf(declared, graph, how.rewritten), how.hook);
    return { name: declared.name, parameters: parametersOf(declared, this.source), blocks };
  }
  readFirst = (declared) => this.readAlone(declared, this.place(declared).graph);
  /** A callee's instructions stand in another dump than the caller's. */
  bodyOf = memoize((callee) => {
    const declared = hasKnownBody(callee) ? this.calls.functions.find((each) => keyOf(each) === callee) : void 0;
    if (declared === void 0) return void 0;
    const program = this.readFirst(declared);
    const blocks = program.blocks.map(({ label, statements, end }) => ({
      label,
      statements: statements.map((statement) => ({ ...statement, dumpLine: void 0 })),
      end: { ...end, dumpLine: void 0 }
    }));
    return { ...program, blocks };
  });
  /** Callees' reference bodies stand for their calls, so that inlining by ARK is no difference. */
  withCallees = (declared, alone) => withNarrowParameters(inlineCalls(alone, this.bodyOf), declared);
  /** Makes a dump that was read alone fit to verify. */
  link(declared, alone) {
    if (!this.folded.has(declared)) this.reference(declared);
    return foldFloats(lowerObjects(this.withCallees(declared, alone), this.source), this.floats.inOptimisedCode);
  }
  /** The events of the source that compiled code never runs, in a block that nothing leads to, for markers to find. */
  dormantBlock(declared, program) {
    const shared = eventsOf(program).filter((event) => !("location" in event && event.location.sharing));
    const lines = new Set(shared.map(({ line }) => line));
    const statements = this.calls.sites(declared).all.filter((site) => !lines.has(site.line)).filter(
      (site) => site.kind.includes("-") || site.kind === "call" && !hasKnownBody(this.calls.targetOf(site).callee)
    ).map(({ line, name, kind }) => {
      const origin = { line, label: labelOfCallee(name) };
      if (kind === "call") return { ...origin, op: "call", kind: "both", callee: name, args: [] };
      return { ...origin, op: "store", order: "plain", location: cell("dormant", "i32"), value: constant(0, 32) };
    });
    return statements.length > 0 ? [{ label: "not compiled", statements, end: { op: "unreachable" } }] : [];
  }
  /** The first dump, fit to verify. With the last one, read alone, it marks what the two cannot be compared on. */
  reference(declared, last) {
    const optimised = last && this.withCallees(declared, last);
    const whole2 = this.withCallees(declared, this.readFirst(declared));
    const lowered = lowerObjects(optimised ? this.doubtingLostCalls(whole2, optimised) : whole2, this.source, optimised);
    const program = foldFloats(lowered, this.floats.inSource);
    this.folded.add(declared);
    return { ...program, blocks: [...program.blocks, ...this.dormantBlock(declared, program)] };
  }
  /** A recursive or overridden function stays a call here, but ARK may inline it and leave no trace. */
  doubtingLostCalls(program, optimised) {
    const kept = new Set(eventsOf(optimised).flatMap((event) => event.op === "call" ? [event.line] : []));
    const doubt = (statement) => {
      if (statement.op !== "call" || kept.has(statement.line)) return statement;
      if (allocatedType(statement) !== void 0 || !this.calls.mayHaveBody(statement.callee)) return statement;
      const reason = `ARK may have inlined ${statement.callee}, which is recursive, overridden or of its own library`;
      return { op: "unknown", line: statement.line, reason };
    };
    return {
      ...program,
      blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.map(doubt) }))
    };
  }
};

// src/toolchains/ark/read/code/construction.ts
var isFinalStore = (statement, { fields }) => statement.op === "store" && statement.location.object !== void 0 && fields.get(statement.location.space)?.isFinal;
var isAllocation = (statement) => statement.op === "call" && statement.role === "allocates";
var mapStatements = (program, change) => ({
  ...program,
  blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.flatMap(change) }))
});
function annotated(statement, source) {
  if (statement.op === "call" && !/^\S+ Call/.test(statement.text ?? "")) return { ...statement, args: [] };
  return statement.op === "store" && isFinalStore(statement, source) ? { ...statement, final: true } : statement;
}
var constructs = ({ blocks }, source) => blocks.some(({ statements }) => statements.some((each) => isAllocation(each) || isFinalStore(each, source)));
var hasMergedBarriers = ({ arch, graph, pieces }) => arch === "arm64" && pieces.some(
  ({ id, lines }) => /^New(?:Object|Array)$/.test(graph.instructions.get(id ?? -1)?.opcode ?? "") && !lines.some(({ text }) => ordersStores(arch, text))
);
var mainLine = (lines) => lines.findLast(isCall) ?? lines.findLast(({ text }) => /^(?:st|mov|ret)/.test(text));
function variantOf(graph, store, field) {
  if (store?.opcode === "StoreObjectPair") return fieldsOf(store)[0] === field ? "first paired" : "second paired";
  const isChecked = store?.inputs.some((id) => graph.instructions.get(id)?.opcode === "RefTypeCheck");
  return isChecked ? "type-checked" : void 0;
}
function asCompiled({ reader, declared, arch, graph, pieces }) {
  const codeOf2 = /* @__PURE__ */ new Map();
  for (const { id, lines } of pieces) {
    const own = lines.filter((line) => !isCollectors(line));
    codeOf2.set(graph.instructions.get(id ?? -1)?.dumpLine ?? 0, own);
  }
  const hook = ({ dumpLine }, _context, out, readAsUsual) => {
    const lines = codeOf2.get(dumpLine) ?? [];
    const main = mainLine(lines)?.address ?? 0;
    const fences = (wanted) => lines.filter(({ text, address }) => wanted(address) && ordersStores(arch, text)).map(() => ({ op: "fence", order: "release" }));
    out.add(...fences((address) => address < main));
    try {
      readAsUsual();
    } finally {
      out.add(...fences((address) => address >= main));
    }
  };
  const located = (step) => {
    const main = mainLine(codeOf2.get(step.dumpLine) ?? []);
    return { ...step, dumpLine: main?.dumpLine, text: main?.text };
  };
  const instructions = new Map(
    [...graph.instructions.values()].map((each) => [each.dumpLine, each])
  );
  const program = mapStatements(reader.readAlone(declared, graph, { hook }), (given) => {
    const statement = located(annotated(given, reader.source));
    if (statement.op !== "store" || !statement.location.pointer) return statement;
    const encoded = checkEncoding(arch, { op: "store", order: "release", width: 32 }, [statement.text ?? ""]);
    const variant = variantOf(graph, instructions.get(given.dumpLine), statement.location.space) ?? statement.variant;
    return { ...statement, variant, order: "ok" in encoded ? "release" : "plain" };
  });
  return {
    ...program,
    blocks: program.blocks.map((block) => ({ ...block, end: located(block.end) })),
    machine: { implicitFences: arch === "x86_64" }
  };
}
function asPromised(reader, declared) {
  const completion = { op: "call", kind: "order", callee: "", role: "completes" };
  const promised = (each) => {
    const program = mapStatements(reader.readFirst(each), (given) => {
      const statement = annotated(given, reader.source);
      if (statement.op !== "call") return statement;
      if (isAllocation(statement) && statement.target) return [statement, { ...completion, args: [statement.target] }];
      return hasKnownBody(statement.callee) ? [{ ...statement, callee: "" }, statement] : statement;
    });
    const done = each.attributes.has("ctor") ? [{ ...completion, args: program.parameters.slice(0, 1) }] : [];
    const blocks = program.blocks.map(
      (block) => block.end.op === "return" ? { ...block, statements: [...block.statements, ...done] } : block
    );
    return { ...program, blocks };
  };
  const bodyOf = memoize((callee) => {
    const found = reader.calls.functions.find((each) => keyOf(each) === callee);
    return found && promised(found);
  });
  return inlineCalls(promised(declared), bodyOf);
}

// src/toolchains/ark/read/code/encoding.ts
var CALL = /^ *[\da-f]+: (?:blr?|call)\b/;
var ALIGNMENT_TRAP = /: (?:b\.eq #\+0x8 |brk )/;
var ENTRYPOINTS = {
  "Monitor.Entry": "MonitorEnter",
  "Monitor.Exit": "MonitorExit"
};
var indentOf = (line) => line.search(/\S/);
var isCode = (line) => /^ *[\da-f]+: /.test(line);
var codeOf = ({ lines }) => lines.filter(isCode).map((line) => line.trim().replace(/ \(addr 0x[\da-f]+\)/, ""));
var kindOf2 = (event) => event.op === "call" ? "call" : `${syncKind(event) ? "volatile" : "plain"} ${event.op}`;
var describe = (event) => `the ${kindOf2(event)} ${event.op === "call" ? "to" : "of"} ${event.label}`;
function violation(rule, { event, section }, reason, other) {
  const sections = [section, ...other ? [other.section] : []].sort((a, b) => a.line - b.line);
  return {
    rule,
    level: "error",
    line: event.line,
    message: `${describe(event)} ${reason}`,
    shape: `${kindOf2(event)} in machine code`,
    dumpLines: sections.flatMap(({ line, lines }) => [
      line,
      ...lines.flatMap((text, index) => isCode(text) ? [line + index + 1] : [])
    ]),
    witness: {
      instructions: sections.flatMap(
        (each) => each.lines.some(isCode) ? codeOf(each) : [`(no code for ${each.opcode})`]
      )
    }
  };
}
function checkCall(step) {
  const { instruction, section } = step;
  if (!section.lines.some((line) => CALL.test(line))) return violation("sync-removed", step, "has no call instruction");
  const expected = ENTRYPOINTS[instruction.opcode];
  const entrypoint = section.lines.find((line) => line.includes("# CallEntrypoint: "))?.split(": ")[1];
  if (expected === void 0 || entrypoint === void 0 || entrypoint.includes(expected)) return void 0;
  return entrypoint.startsWith("Monitor") ? violation("sync-removed", step, `calls ${entrypoint} instead`) : `${describe(step.event)} goes to the unknown entry ${entrypoint}`;
}
function checkStep(arch, step, next) {
  const { instruction, event, section } = step;
  if (event.op !== "load" && event.op !== "store" || /^(?:Intrinsic|Unresolved)/.test(instruction.opcode))
    return checkCall(step);
  const encoded = { op: event.op, order: event.order, width: bitsInHeap(instruction.type) };
  const own = section.lines.filter((line) => indentOf(line) <= 4);
  const verdict = checkEncoding(
    arch,
    encoded,
    own.some(isCode) ? section.lines.filter((line) => !ALIGNMENT_TRAP.test(line)) : [],
    event.order === "plain" ? [] : next?.lines ?? []
  );
  if ("unknown" in verdict) return `in the machine code for ${describe(event)}, ${verdict.unknown}`;
  if ("ok" in verdict) return void 0;
  if (event.order !== "plain") return violation(verdict.rule, step, verdict.reason);
  if (verdict.rule !== "sync-removed") return void 0;
  return violation(event.op === "store" ? "late-write" : "wrong-value", step, verdict.reason);
}
function checkSwap(first, second) {
  const [a, b] = [syncKind(first.event), syncKind(second.event)];
  const early = () => `comes before ${describe(first.event)} in the machine code, but after it in the IR`;
  if (a && b) return violation("sync-reordered", second, early(), first);
  if ((a === "acquire" || a === "both") && second.event.op === "load")
    return violation("stale-read", second, early(), first);
  if (b !== "release" && b !== "both" || first.event.op !== "store") return void 0;
  return violation(
    "late-write",
    first,
    `comes after ${describe(second.event)} in the machine code, but before it in the IR`,
    second
  );
}
function checkOrder(steps) {
  let latest;
  let doubt;
  for (const [index, step] of steps.entries()) {
    if (latest === void 0 || step.section.line > latest.section.line) {
      latest = step;
      continue;
    }
    const overtaken = steps.slice(0, index).filter(({ section }) => section.line > step.section.line);
    const found = overtaken.map((earlier) => checkSwap(earlier, step)).find(Boolean);
    if (found) return found;
    doubt ??= `the machine code has ${describe(step.event)} in another place than the IR that was verified`;
  }
  return doubt;
}
function checkMachineCode(arch, graph, program, sections) {
  const events = new Map(
    eventsOf(program).filter((event) => event.label !== LENGTH_SPACE && allocatedType(event) === void 0).reverse().map((event) => [event.dumpLine, event])
  );
  const positions = new Map(sections.map(({ id }, index) => [id, index]));
  const results = [];
  for (const block of graph.blocks.values()) {
    const steps = [];
    for (const instruction of block.instructions) {
      const event = events.get(instruction.dumpLine);
      if (event === void 0) continue;
      const position = positions.get(instruction.id) ?? sections.length;
      const section = sections[position] ?? { id: instruction.id, opcode: instruction.opcode, line: 1, lines: [] };
      const step = { instruction, event, section };
      results.push(checkStep(arch, step, sections[position + 1]));
      if (position < sections.length) steps.push(step);
    }
    results.push(checkOrder(steps));
  }
  const violations = results.filter((result) => typeof result === "object");
  const distinct = new Map(violations.toReversed().map((each) => [`${each.rule} ${each.line}`, each]));
  return {
    violations: violations.filter((each) => distinct.get(`${each.rule} ${each.line}`) === each),
    inconclusive: results.find((result) => typeof result === "string")
  };
}

// src/toolchains/ark/read/code/offsets.ts
var PROBE_FIELDS = ["i8 a", "i64 b", "Probe c", "i16 d", "i32 e"];
var SUFFIXES = { i64: ".64", Probe: ".obj" };
var copy = (field) => {
  const [type = "", name] = field.split(" ");
  return ["ld", "st"].map((verb) => `${verb}obj${SUFFIXES[type] ?? ""} a0, Probe.${name}`);
};
var PROBE = [
  ...[".record Probe {", ...PROBE_FIELDS, "i32 s <static>", "}"],
  ...[".function void probe(Probe a0) {", ...PROBE_FIELDS.flatMap(copy)],
  ...["ldstatic Probe.s", "ststatic Probe.s", "return.void", "}", ""]
].join("\n");
function sightingsIn(pieces, source) {
  const layout = new Layout(source, 0);
  return pieces.flatMap(({ heading, lines }) => {
    const instruction = parseInstruction(heading.replace(/^\[inst\] */, ""), 0);
    const [field, other] = instruction ? fieldsOf(instruction) : [];
    const offset = field === void 0 || other !== void 0 ? void 0 : layout.offsetOf(field);
    if (!instruction || offset === void 0) return [];
    const own = lines.filter((line) => !isCollectors(line)).map(({ text }) => text);
    const excess = Number(/(?<=[# ])(?:0x[\da-f]+|\d+)\b/i.exec(own.join("\n"))?.[0]) - offset;
    return [{ isStatic: instruction.opcode.endsWith("Static"), isLoad: instruction.opcode.startsWith("Load"), excess }];
  });
}
function layoutOfBuild(disassembly) {
  const sightings = sightingsIn(piecesOf(disassembly), parseSource(PROBE, "probe"));
  const agreeing = [true, false].map((isLoad) => sightings.filter((each) => each.isLoad === isLoad)).find((side) => side.every(({ isStatic, excess }) => isStatic || excess === 0));
  if (agreeing === void 0) return "unknown";
  const staticsStart = agreeing.find(({ isStatic }) => isStatic)?.excess;
  return staticsStart ? { staticsStart } : void 0;
}
var staticsStartIn = (pieces, source) => sightingsIn(pieces, source).find(({ isStatic }) => isStatic)?.excess;

// src/toolchains/ark/read/code/treatments.ts
var SILENT2 = /^(?:SafePoint|InitClass|CheckCast|RefTypeCheck)$/;
var LOOKED_UP = /^(?:(?:Unresolved)?Load(?:AndInit|Runtime)?(?:Class|Type)|LoadString|LoadImmediate.*|Resolve\w+)$/;
var TESTED = /^(?:IsInstance|IsMustDeoptimize|GetInstanceClass)$/;
var NO_ARITHMETIC = /^(?:Parameter|Phi|Return|If|Load|Deoptimize)/;
var FIRST_MADE_UP = 0x40000000n;
var MADE_UP_BYTES = 0x10000n;
var ENTRIES = {
  NewObject: { types: ["ref"], hidden: 0 },
  NewArray: { types: ["ref", "i32"], hidden: 0 },
  // The lengths are on the stack, behind a pointer.
  MultiArray: { types: ["ref"], hidden: 0 },
  "Monitor.Entry": { types: ["ref"], hidden: 0 },
  "Monitor.Exit": { types: ["ref"], hidden: 0 },
  UnresolvedStoreStatic: { types: ["ref"], hidden: 2 }
};
var passedAs = (type) => ({
  width: type === "b" || type === "u1" ? 1 : bitsInHeap(type),
  float: isFloat(type),
  signed: isSigned(type)
});
var argumentsOf2 = (types, first = 0) => types.map((type, index) => ({ ...passedAs(type), index: first + index }));
function callOf(instruction, context) {
  const { opcode, id } = instruction;
  const entry = ENTRIES[opcode];
  if (entry) {
    const callee = labelOfCallee(MONITORS[opcode] ?? opcode);
    return { kind: "call", callee, args: argumentsOf2(entry.types), hidden: entry.hidden };
  }
  const filled = memsetType(opcode);
  if (filled) return { kind: "call", callee: "memset", args: argumentsOf2(["ref", filled, "i32", "i32"]), hidden: 0 };
  const site = kindOf(instruction) === "call" ? context.located.get(id)?.[0] : void 0;
  const types = site && context.targetOf(site).parameters;
  if (!site || !types) return void 0;
  const args = argumentsOf2(types, opcode.includes("Resolved") ? 1 : 0);
  return { kind: "call", callee: labelOfCallee(site.name), args, hidden: opcode.startsWith("Call") ? 1 : 0 };
}
function functionOf(graph, instruction) {
  const { opcode, type, words, inputs, operands } = instruction;
  if (opcode === "Constant") {
    const literal = isFloat(type) ? floatLiteral(operands.split(" ")[0] ?? "", widthOf(type)) : void 0;
    return literal?.op === "opaque" ? { kind: "function", name: literal.name, args: [] } : void 0;
  }
  const onFloats = !NO_ARITHMETIC.test(opcode) && [type, ...words].some(isFloat);
  if (!onFloats && !TESTED.test(opcode) && !opcode.startsWith("Intrinsic")) return void 0;
  const args = inputs.flatMap((_, index) => {
    const found = definition(graph, instruction, index);
    if (BOOKKEEPING.test(found.opcode)) return [];
    const width = found.opcode === "Constant" && !isFloat(found.type) ? 32 : Math.max(32, bitsInHeap(found.type));
    return [{ index, width }];
  });
  return { kind: "function", name: [opcode, type, ...words].join(" "), args };
}
function treatmentsIn(graph, context) {
  const names = [];
  const madeUp = ({ opcode, words }) => {
    const name = words.join(" ").replace(/^'|'$|\).*/g, "") || opcode;
    if (!names.includes(name)) names.push(name);
    return FIRST_MADE_UP + MADE_UP_BYTES * BigInt(names.indexOf(name));
  };
  return (instruction) => {
    const { opcode } = instruction;
    if (SILENT2.test(opcode)) return { kind: "silent" };
    if (opcode === "Throw" || opcode === "Deoptimize") return { kind: "exit" };
    if (LOOKED_UP.test(opcode)) return { kind: "constant", value: madeUp(instruction) };
    if (opcode.endsWith(".Inlined")) return { kind: "exact" };
    const kind = kindOf(instruction);
    const call = callOf(instruction, context);
    if (call) return call;
    if (kind?.includes("-") || opcode === "LenArray") return { kind: "access" };
    return (kind === "call" ? void 0 : functionOf(graph, instruction)) ?? { kind: "exact" };
  };
}

// src/toolchains/ark/read/code/heap-view.ts
var ADDRESS_WIDTH = 32;
var heapCell = (space, address, width) => ({
  space,
  object: resize(address, 64),
  address: constant(0, 64),
  width,
  ...space === LENGTH_SPACE && { sharing: "constant" }
});
var plus2 = (base, offset) => binary("add", base, constant(offset, ADDRESS_WIDTH));
var FAR = 4096;
function cellsOf(graph, instruction, context, layout) {
  const { opcode, type, id } = instruction;
  const at = (index) => input(graph, instruction, index, ADDRESS_WIDTH);
  if (opcode === "LenArray") return [{ space: LENGTH_SPACE, address: plus2(at(0), LENGTH_OFFSET) }];
  if (kindOf(instruction)?.endsWith("element")) {
    const { array, indices } = elementsOf(graph, instruction);
    const start = plus2(resize(array, ADDRESS_WIDTH), ARRAY_HEADER_BYTES);
    const size = constant(bytesInHeap(type), ADDRESS_WIDTH);
    return indices.map((index) => ({
      space: spaceOfElements(type),
      address: binary("add", start, binary("mul", index, size))
    }));
  }
  return fieldNamesOf(instruction, context.located.get(id)?.[0]).map((space) => {
    if (opcode.endsWith("ResolvedObjectFieldStatic")) return { space, address: at(0) };
    if (opcode.endsWith("ResolvedObjectField"))
      return { space, address: binary("add", at(0), at(opcode.startsWith("Load") ? 1 : 2)) };
    const offset = layout.offsetOf(space);
    if (offset === void 0) throw new NotUnderstood(`the offset of ${space}`);
    return { space, address: plus2(at(0), offset), variant: offset >= FAR ? "far" : void 0 };
  });
}
function accessesOf(graph, instruction, context, layout) {
  const { type, id } = instruction;
  const kind = kindOf(instruction);
  const cells = cellsOf(graph, instruction, context, layout);
  const width = bitsInHeap(type);
  return cells.flatMap(({ space, address, variant }, part) => {
    const order = context.source.fields.get(space)?.isVolatile ? "seq_cst" : "plain";
    const origin = originOf(instruction, context.located.get(id)?.[part]?.line);
    const event = { ...origin, variant, label: space, location: heapCell(space, address, width), order };
    if (kind?.startsWith("store")) {
      const first = kind.endsWith("element") ? elementsOf(graph, instruction).firstValue : 1;
      return [{ ...event, op: "store", value: input(graph, instruction, first + part, width) }];
    }
    const target = cells.length > 1 ? partOf(instruction, part) : targetOf(instruction);
    const loaded = variable(`${target.name}.cell`, width);
    return [
      { ...event, op: "load", target: loaded },
      { op: "assign", target, value: resize(loaded, target.width, isSigned(type)) }
    ];
  });
}
var hasResult = ({ type }) => type !== "" && type !== "void";
function summarised(graph, instruction, treatment, line) {
  const { type, opcode } = instruction;
  const target = targetOf(instruction);
  const assign = (value) => ({
    op: "assign",
    target,
    value: resize(value, target.width, isSigned(type))
  });
  if (treatment.kind === "constant") return [assign(constant(treatment.value, ADDRESS_WIDTH))];
  if (!("args" in treatment)) return [];
  const args = treatment.args.map(({ index, width }) => input(graph, instruction, index, width));
  if (treatment.kind === "function") return [assign(opaque(treatment.name, Math.max(32, bitsInHeap(type)), args))];
  const { callee } = treatment;
  const kind = syncKindOfCall(opcode, `Object.${callee}`);
  const call = { ...originOf(instruction, line), op: "call", callee, label: callee, kind, args };
  if (!hasResult(instruction) || kindOf(instruction) === "store-static") return [call];
  const result = variable(`${target.name}.result`, passedAs(type).width);
  return [{ ...call, target: result }, assign(result)];
}
function heapHook(graph, layout, treatmentOf) {
  return (instruction, context, out, readAsUsual) => {
    const treatment = treatmentOf(instruction);
    const line = context.located.get(instruction.id)?.[0]?.line;
    if (treatment.kind === "exact" || instruction.opcode === "Constant") readAsUsual();
    else if (treatment.kind === "access") out.add(...accessesOf(graph, instruction, context, layout));
    else out.add(...summarised(graph, instruction, treatment, line));
  };
}
function withExactExits(program, returnWidth) {
  const blocks = program.blocks.map(({ label, statements, end }) => {
    const value = end.op === "return" && end.value && returnWidth && resize(end.value, returnWidth);
    return {
      label,
      statements: statements.map((each) => each.op === "check" ? { ...each, otherwise: "throw" } : each),
      end: end.op === "deoptimize" ? { ...end, op: "throw" } : { ...end, ...value && { value } }
    };
  });
  return { ...program, blocks };
}

// src/toolchains/ark/read/code/summaries.ts
var LEAVES = /^(?:Deoptimize|Throw\w*|\w+Exception)$/;
var ENTRY_CALLEES = [
  [/^MonitorEnter/, "monitorEnter"],
  [/^MonitorExit/, "monitorExit"]
];
var SETS_FRAME = /^str x29, \[x28, |^mov %rbp, \w+\(%r15\)$/;
var ALIGNMENT_TRAP2 = [/^tst /, /^b\.eq #\+0x8 /, /^brk /];
var entryOf = ({ scopes }) => scopes.find((scope) => scope.startsWith("CallEntrypoint: "))?.split(" ")[1];
var unknown = (reason) => ({ kind: "unknown", reason });
function held(arch, name, width) {
  if (arch === "x86_64") return name && /^(?:r|xmm)/.test(name) ? { register: name, width } : void 0;
  const [, bank, number] = /^([rd])(\d+)$/.exec(name ?? "") ?? [];
  if (bank === void 0) return void 0;
  return { register: bank === "d" ? `v${number}` : number === "31" ? "xzr" : `x${number}`, width };
}
var inputRegister = ({ operands }, index) => [...operands.matchAll(/\bv\d+p?(?:\((\w+)\))?/g)][index]?.[1];
function withoutAlignmentTraps(lines) {
  const startsTrap = (at) => ALIGNMENT_TRAP2.every((pattern, step) => pattern.test(lines[at + step]?.text ?? ""));
  return lines.filter((_, at) => !ALIGNMENT_TRAP2.some((_2, back) => startsTrap(at - back)));
}
var Summariser = class {
  constructor(arch, graph, treatmentOf) {
    this.arch = arch;
    this.graph = graph;
    this.treatmentOf = treatmentOf;
  }
  arch;
  graph;
  treatmentOf;
  code = [];
  /** The null checks that have no code, and whose reference nothing has used yet. */
  implicit = /* @__PURE__ */ new Set();
  add({ address, text, dumpLine }, more = {}) {
    this.code.push({ address, text, origin: { dumpLine, text }, ...more });
  }
  /** What is left out leaves its first address behind, for jumps. */
  addSome(lines, kept) {
    const wanted = new Set(kept);
    for (const [at, line] of lines.entries()) {
      if (wanted.has(line)) this.add(line);
      else if (at === 0 || wanted.has(lines[at - 1])) this.add(line, { summary: { kind: "nothing" } });
    }
  }
  valueOf(instruction, treatment, { result }) {
    const into = held(this.arch, result, Math.max(32, bitsInHeap(instruction.type)));
    if (!into || treatment.kind !== "constant" && treatment.kind !== "function") return { kind: "nothing" };
    if (treatment.kind === "constant") return { ...treatment, into };
    const args = treatment.args.flatMap(
      ({ index, width }) => held(this.arch, inputRegister(instruction, index), width) ?? []
    );
    return args.length < treatment.args.length ? unknown("has an operand in no register") : { ...treatment, into, args };
  }
  call(instruction, { callee, args, hidden }, line) {
    const entry = entryOf(line);
    const gives = hasResult(instruction) && instruction.opcode !== "UnresolvedStoreStatic";
    const { width, float, signed = false } = passedAs(instruction.type);
    const named2 = ENTRY_CALLEES.find(([pattern]) => pattern.test(entry ?? ""))?.[1];
    if (!named2 && callee.startsWith("monitor")) return unknown(`goes to the unknown entry ${entry}`);
    return {
      kind: "call",
      callee: named2 ?? callee,
      prototype: { parameters: args, returnWidth: gives ? width : void 0, returnsFloat: float },
      signed,
      hidden,
      keepsRegisters: entry !== void 0
    };
  }
  checkImplicitly(instruction, first) {
    if (!this.implicit.delete(instruction.inputs[0] ?? -1)) return;
    const reference = held(this.arch, inputRegister(instruction, 0), 32);
    this.add(first, { summary: reference ? { kind: "null-check", reference } : unknown("checks no register") });
  }
  instruction(instruction, piece) {
    const { lines } = piece;
    const [first] = lines;
    if (first === void 0) {
      if (instruction.opcode === "NullCheck") this.implicit.add(instruction.id);
      return;
    }
    this.checkImplicitly(instruction, first);
    const treatment = this.treatmentOf(instruction);
    if (treatment.kind === "exact" || treatment.kind === "access")
      this.addSome(lines, withoutAlignmentTraps(lines.filter((line) => !isCollectors(line))));
    else if (treatment.kind === "exit") this.leave(lines);
    else if (treatment.kind !== "call") this.add(first, { summary: this.valueOf(instruction, treatment, piece) });
    else if (lines.filter(isCall).length !== 1) this.add(first, { summary: unknown("is not one call") });
    else
      for (const line of lines.filter(({ text }) => !SETS_FRAME.test(text)))
        this.add(line, {
          inRuntime: true,
          summary: isCall(line) ? this.call(instruction, treatment, line) : void 0
        });
  }
  /** Jumps lead to the slow path of a check, and to no other that is read. */
  leave(lines) {
    const [first] = lines;
    const leaves = lines.some((line) => isCall(line) && LEAVES.test(entryOf(line) ?? ""));
    if (first) this.add(first, { summary: leaves ? { kind: "throw" } : unknown("is a slow path that is not known") });
  }
  piece(piece) {
    const instruction = this.graph.instructions.get(piece.id ?? -1);
    if (instruction) this.instruction(instruction, piece);
    else if (piece.heading.startsWith("SlowPath")) this.leave(piece.lines);
    else for (const line of piece.lines) this.add(line);
  }
};
function summarise(arch, graph, pieces, treatmentOf) {
  const summariser = new Summariser(arch, graph, treatmentOf);
  for (const piece of pieces) summariser.piece(piece);
  return summariser.code;
}

// src/toolchains/ark/read/code/whole.ts
var THREAD_REGISTERS = { arm64: "x28", x86_64: "r15" };
function named(code, view, { graph, pieces }) {
  const events = /* @__PURE__ */ new Map();
  for (const event of eventsOf(view)) events.set(event.dumpLine, [...events.get(event.dumpLine) ?? [], event]);
  const meant = /* @__PURE__ */ new Map();
  for (const { id, lines } of pieces) {
    const instruction = graph.instructions.get(id ?? -1);
    const own = [...(instruction && events.get(instruction.dumpLine)) ?? []];
    for (const { dumpLine } of lines) meant.set(dumpLine, own);
  }
  const name = (statement) => {
    if (statement.op !== "load" && statement.op !== "store" && statement.op !== "update" && statement.op !== "call")
      return statement;
    const own = meant.get(statement.dumpLine) ?? [];
    const event = own.length > 1 ? own.shift() : own[0];
    if (statement.op === "call" && event?.op === "call") return { ...statement, line: event.line, kind: event.kind };
    if (statement.op === "call" || !event || !("location" in event))
      return { op: "unknown", reason: `\`${statement.text}\` stands for nothing in the IR` };
    const { address, width } = statement.location;
    const location = heapCell(event.location.space, address, width);
    const declared = event.order !== "plain" && statement.op !== "update" && { declaredVolatile: true };
    return { ...statement, ...declared, location, line: event.line, label: event.label };
  };
  return { ...code, blocks: code.blocks.map((block) => ({ ...block, statements: block.statements.map(name) })) };
}
function readWhole(method, layout) {
  const { reader, declared, arch, graph, pieces } = method;
  const returned = graph.signature.slice(0, graph.signature.indexOf(" "));
  const result = returned === "void" ? void 0 : passedAs(returned);
  const treatmentOf = treatmentsIn(graph, reader.contextOf(declared, graph));
  const alone = reader.readAlone(declared, graph, { hook: heapHook(graph, layout, treatmentOf) });
  const reference = withExactExits(withNarrowParameters(alone, declared, bitsInHeap), result?.width);
  const code = readManaged(arch, {
    name: reference.name,
    parameters: reference.parameters.map((parameter, index) => ({
      ...parameter,
      ...passedAs(declared.parameters[index] ?? "")
    })),
    returnWidth: result?.width,
    returnsFloat: result?.float,
    code: summarise(arch, graph, pieces, treatmentOf),
    borrowsFrame: method.isOsr,
    threadRegister: THREAD_REGISTERS[arch],
    addressWidth: ADDRESS_WIDTH
  });
  return { reference, subject: named(code, reference, method) };
}

// src/toolchains/ark/read/code/check.ts
var GUESSED_STATICS = "Statics begin in their class where the first access of the machine code has them.";
var OSR_ENTRY = "The function is entered at its start; its entries for on-stack replacement are not checked.";
function whole(method, layout) {
  if (layout === "unknown") return { unread: "this build of ARK lays objects out in a way that is not known" };
  const { source } = method.reader;
  const guessed = layout ? void 0 : staticsStartIn(method.pieces, source);
  if (Number.isNaN(guessed)) return { unread: "the offset of a static is not known" };
  const programs = readWhole(method, new Layout(source, layout?.staticsStart ?? guessed ?? 0));
  const entered = method.pieces.some(({ heading }) => heading.startsWith("Osr stub"));
  return {
    ...programs,
    assumptions: [...guessed === void 0 ? [] : [GUESSED_STATICS], ...entered ? [OSR_ENTRY] : []]
  };
}
function readMachineCode(given, alone, text, layout) {
  const { reader, declared, arch, graph } = given;
  const sections = parseMethod(text, DISASSEMBLY_FILE);
  const foreign = sections.find(({ id, opcode }) => graph.instructions.get(id)?.opcode !== opcode);
  if (foreign) {
    const inconclusive = `the disassembly is not of the last dump: they differ at instruction ${foreign.id}`;
    return { pass: "Codegen", text, violations: [], inconclusive, whole: { unread: inconclusive } };
  }
  const method = { ...given, isOsr: /^ +mode: .*Osr/m.test(text) };
  return {
    pass: "Codegen",
    text,
    ...checkMachineCode(arch, graph, alone, sections),
    whole: whole(method, layout),
    construction: constructs(alone, reader.source) ? { compiled: asCompiled(method), promised: () => asPromised(reader, declared) } : void 0
  };
}

// src/toolchains/ark/read/units.ts
var steady = (text) => text.replace(/^(Method: .*) 0x[\da-f]+$/m, "$1");
function lazyStage({ pass, index, text }, read2) {
  let program;
  return {
    pass,
    index,
    text: steady(text),
    get program() {
      program ??= read2();
      return program;
    }
  };
}
function readBetween(reader, declared, dump) {
  try {
    return reader.link(declared, reader.readAlone(declared, parseDump(dump.text, dump.file)));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const statements = [{ op: "unknown", reason: error.message }];
    return { ...reader.reference(declared), blocks: [{ label: "unread", statements, end: { op: "unreachable" } }] };
  }
}
function readStages(reader, dumpsOf) {
  return new Map(
    reader.calls.functions.map((declared) => [
      reader.calls.nameOf(declared),
      dumpsOf(declared).map(
        (dump, position) => lazyStage(dump, () => position === 0 ? reader.reference(declared) : readBetween(reader, declared, dump))
      )
    ])
  );
}
function readUnit(reader, declared, { arch, layout }, output) {
  const { last, machineCode, changedBy } = output;
  const graph = parseDump(last.text, last.file);
  const alone = reader.readAlone(declared, graph, { rewritten: machineCode === void 0 });
  const reference = reader.reference(declared, alone);
  const method = { reader, declared, arch, graph, pieces: piecesOf(machineCode ?? "") };
  return {
    name: reader.calls.nameOf(declared),
    reference: { pass: "IrBuilder", text: steady(reader.referenceDump(declared)?.text ?? ""), program: reference },
    subjects: [{ pass: last.pass, index: last.index, text: steady(last.text), program: reader.link(declared, alone) }],
    encoding: machineCode === void 0 ? void 0 : readMachineCode(method, alone, machineCode, layout),
    changedBy: changedBy && hasMergedBarriers(method) ? [...changedBy, "OptimizeMemoryBarriers"] : changedBy
  };
}
function rejection(error) {
  if (!(error instanceof UserError)) throw error;
  return {
    status: "rejected",
    message: error.reason,
    ...error.file !== void 0 && { file: error.file },
    line: error.line
  };
}
function readCompilation(reader, target, outputOf) {
  const units = [];
  const skipped = [];
  for (const declared of reader.calls.functions) {
    const output = outputOf(declared);
    if (output === void 0) continue;
    if ("skipped" in output)
      skipped.push({ name: reader.calls.nameOf(declared), line: declared.line, reason: output.skipped });
    else units.push(readUnit(reader, declared, target, output));
  }
  if (units.length + skipped.length === 0) throw new UserError("the test has no function with a body");
  return { status: "compiled", arch: target.arch, units, skipped };
}

// src/toolchains/ark/run/dump-folder.ts
import { readdirSync } from "node:fs";
import { join } from "node:path";
var DUMP_NAME = /^(\d+)_pass_(\d+)_(inlined_)?.*_([A-Z][^_]*(?:_[a-z][^_]*)*)\.ir$/;
function listDumps(folder) {
  let names;
  try {
    names = readdirSync(folder);
  } catch (error) {
    throw new UserError(`cannot read the dumps: ${describeError(error)}`, folder);
  }
  return names.flatMap((name) => {
    const [, run, index, inlined, pass] = DUMP_NAME.exec(name) ?? [];
    if (pass === void 0) return [];
    return [{ path: join(folder, name), run: Number(run), index: Number(index), inlined: Boolean(inlined), pass }];
  }).sort((a, b) => a.run - b.run || a.index - b.index);
}
var isFirstPass = ({ pass }) => pass === "IrBuilder";
var isLastPass = ({ pass }) => pass === "Codegen" || pass === "CodegenNative";
var readDump = ({ path, pass, index }) => ({
  file: path,
  text: readText(path, ARK_LIMITS.dumpSize),
  pass,
  index
});
var NamelessDump = class extends UserError {
};
function bySignature(dumps) {
  const groups = /* @__PURE__ */ new Map();
  for (const dump of dumps) {
    const signature = signatureOf(dump.text);
    if (signature === void 0)
      throw new NamelessDump('the dump is cut off: it does not start with "Method:"', dump.file, 1);
    groups.set(signature, [...groups.get(signature) ?? [], dump]);
  }
  return groups;
}

// src/toolchains/ark/run/recorded.ts
function findDisassembly(folder) {
  const file = [folder, join2(folder, "..")].map((each) => join2(each, DISASSEMBLY_FILE)).find(existsSync);
  if (file !== void 0) return file;
  throw new UserError(`there is no ${DISASSEMBLY_FILE}; record it with --compiler-disasm-dump:single-file`, folder);
}
async function createRecordedArk(folder) {
  const files = listDumps(folder);
  if (files.length === 0) throw new UserError("there is no dump of ARK (*.ir) in this folder", folder);
  const disassemblyFile = findDisassembly(folder);
  const disassembly = readText(disassemblyFile);
  const arch = archOf(disassembly);
  if (arch === void 0) throw new UserError("the disassembly is cut off: it holds no instruction", disassemblyFile);
  const machineCode = byKey(splitMethods(disassembly));
  const own = files.filter(({ inlined }) => !inlined);
  const readerFor = ({ path, text }) => {
    const firsts = [...files.filter(({ inlined }) => inlined), ...own].filter(isFirstPass).map(readDump);
    return new TestReader(parseSource(text, path), firsts);
  };
  const compile = (test) => {
    const reader = readerFor(test);
    const ends = byKey(bySignature(own.filter((file) => isFirstPass(file) || isLastPass(file)).map(readDump)));
    if (reader.calls.functions.length > 0 && !reader.calls.functions.some((declared) => ends.has(keyOf(declared)))) {
      throw new UserError(`no IrBuilder or Codegen dump here is of a function of ${test.path}`, folder);
    }
    return readCompilation(reader, { arch }, (declared) => {
      const dumps = ends.get(keyOf(declared));
      const [last, code] = [dumps?.findLast(isLastPass), machineCode.get(keyOf(declared))];
      if (last && code) return { last, machineCode: code };
      if (last) throw new UserError(`the disassembly is cut off: it has no code for ${declared.name}`, disassemblyFile);
      if (code) throw new UserError(`the last dump of ${declared.name} (Codegen) is missing`, folder);
      if (dumps) return { skipped: "its dumps end before Codegen: ARK refused it, or the recording is cut off" };
      return reader.referenceDump(declared) ? void 0 : { skipped: "the folder has no dump of it" };
    });
  };
  return {
    name: "ark",
    language: "panda",
    arch,
    version: "ark (recorded dumps)",
    batchSize: 1,
    passSources,
    compile: async (tests) => tests.map((test) => {
      try {
        return compile(test);
      } catch (error) {
        return rejection(error);
      }
    }),
    async stages(test) {
      const dumps = byKey(bySignature(own.map(readDump)));
      return readStages(readerFor(test), (declared) => dumps.get(keyOf(declared)) ?? []);
    }
  };
}

// src/toolchains/ark/run/runs.ts
import { existsSync as existsSync3 } from "node:fs";
import { join as join4 } from "node:path";

// src/toolchains/ark/run/changes.ts
var EVENTS_FILE = "events.csv";
var STATISTICS_FILE = "passes.csv";
var CHANGE_FLAGS = [
  "--compiler-enable-events",
  `--compiler-events-path=${EVENTS_FILE}`,
  "--compiler-enable-ir-stats",
  `--compiler-dump-stats-csv=${STATISTICS_FILE}`,
  "--log-level=debug",
  "--log-components=compiler",
  "--compiler-log=lse-opt"
];
var PASS_OF_EVENT = /* @__PURE__ */ new Map([
  ["branch-elimination", "BranchElimination"],
  ["checks-elimination", "ChecksElimination"],
  ["code-sink", "CodeSink"],
  ["cse", "Cse"],
  ["gvn", "GVN"],
  ["if-conversion", "IfConversion"],
  ["inlining", "Inline"],
  ["licm", "LICM"],
  ["loop-peeling", "LoopPeeling"],
  ["loop-unroll", "LoopUnroll"],
  ["lse", "LSE"],
  ["memory-coalescing", "MemoryCoalescing"],
  ["redundant-loop-elimination", "RedundantLoopElimination"],
  ["scheduler", "Scheduler"]
]);
var COUNTED_PASSES = /* @__PURE__ */ new Set([
  "LICM_conditions",
  "LoopUnswitch",
  "LoopIdioms",
  "IfMerging",
  "EscapeAnalysis"
]);
var GVN_OF_NOPS = /,gvn,inst_id:\d+,inst_pc:4294967295,equal_inst_id:\d+,equal_inst_pc:4294967295/;
var HOISTED_LOAD = /\[LSE_OPT\] {2}v\d+\n(?!.*\tFailed)/;
function readChanges(events, statistics, log) {
  const changes = /* @__PURE__ */ new Map();
  const note = (method, pass) => changes.set(method, (changes.get(method) ?? /* @__PURE__ */ new Set()).add(pass));
  for (const line of events.split("\n")) {
    const [method = "", event = ""] = line.split(",", 2);
    const pass = PASS_OF_EVENT.get(event);
    if (pass !== void 0 && !GVN_OF_NOPS.test(line)) note(method, pass);
  }
  for (const line of statistics.split("\n")) {
    const [pass = "", , , , blocksBefore, blocksAfter, before, after] = line.slice(line.lastIndexOf('"') + 2).split(",");
    if (!COUNTED_PASSES.has(pass) || blocksBefore === blocksAfter && before === after) continue;
    note(line.slice(line.indexOf(" ") + 1, line.indexOf("(")), pass);
  }
  for (const part of log.split("] Compile method (").slice(1)) {
    if (HOISTED_LOAD.test(part)) note(part.slice(part.indexOf("): ") + 3, part.indexOf("\n")), "LSE");
  }
  return changes;
}

// src/toolchains/ark/run/tools.ts
import { existsSync as existsSync2 } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join as join3, resolve } from "node:path";
var ToolFailure = class extends Error {
  constructor(tool, result, seconds) {
    super(describeFailure(tool, result, seconds));
    this.tool = tool;
    this.result = result;
    this.seconds = seconds;
  }
  tool;
  result;
  seconds;
};
var withoutDebugLog = (output) => output.replace(/^(?:\[TID \w+\] )?[DI]\/\w+: .*\n?/gm, "");
var MAX_CAUSE_LENGTH = 300;
function causeIn(output) {
  const lines = output.split("\n").map(
    (line) => line.slice(0, 1e3).replace(/^\[TID \w+\] /, "").trim()
  );
  const at = lines.findIndex(
    (line) => /^(?:ASSERTION FAILED|CHECK FAILED|UNREACHABLE|[FEW]\/|Error|ERROR|SUMMARY)/.test(line)
  );
  const cause = lines[at] ?? lines.find((line) => line !== "");
  const place2 = /^IN (?:\S*\/)?([^\s/]+): (\S+)/.exec(lines[at + 1] ?? "");
  return cause?.replace(/^[FEW]\/\w+: (?:PAOC: )?/, "").concat(place2 ? ` in ${place2[2]} (${place2[1]})` : "").slice(0, MAX_CAUSE_LENGTH);
}
function describeFailure(tool, { timedOut, signal, code, stderr }, seconds) {
  if (timedOut) return `${tool} hung: it did not finish in ${seconds} s`;
  const cause = causeIn(withoutDebugLog(stderr));
  return `${tool} ${signal ? `died of ${signal}` : `exited with code ${code}`}${cause ? `: ${cause}` : ""}`;
}
function findTool(buildFolder, name) {
  if (!existsSync2(buildFolder)) throw new UserError("the ARK build folder does not exist", buildFolder);
  const found = [resolve(buildFolder, "bin", name), resolve(buildFolder, name)].find(existsSync2);
  if (found === void 0) throw new UserError(`this is not a build of ARK: it has no bin/${name}`, buildFolder);
  return found;
}
var basicFlags = (arch, mode) => [
  "--paoc-panda-files=test.abc",
  "--paoc-output=test.an",
  `--compiler-cross-arch=${arch}`,
  ...mode === "jit" || mode === "osr" ? [`--paoc-mode=${mode}`] : []
];
var plainCommands = (arch, flags, mode) => [
  ["ark_asm", ...mode === "bytecode" ? ["--optimize"] : [], "test.pa", "test.abc"],
  ["ark_aot", ...basicFlags(arch, mode), ...flags, "--compiler-dump:folder=dump", "--compiler-disasm-dump:single-file"]
];
var TESTS_PER_TIME_LIMIT = 25;
var Workspace = class {
  constructor(tools, folder, tests = 1) {
    this.tools = tools;
    this.folder = folder;
    this.timeoutMs = tools.settings.timeoutMs * (1 + Math.floor(tests / TESTS_PER_TIME_LIMIT));
  }
  tools;
  folder;
  /** What the tools wrote to standard error. */
  log = "";
  /** The bytecode optimiser has run. */
  isOptimised = false;
  timeoutMs;
  async run(tool, args) {
    const { assembler, compiler, settings } = this.tools;
    const options = { cwd: this.folder, timeoutMs: this.timeoutMs, signal: settings.signal };
    const result = await runProcess(tool === "ark_asm" ? assembler : compiler, args, options);
    if (result.code !== 0 || result.timedOut) throw new ToolFailure(tool, result, this.timeoutMs / 1e3);
    return result.stderr;
  }
  async assemble(text) {
    await writeFile(join3(this.folder, "test.pa"), text).catch((error) => {
      throw new UserError(`cannot write a test: ${describeError(error)}`, this.folder);
    });
    this.log += await this.run("ark_asm", ["test.pa", "test.abc"]);
  }
  /** Replaces the bytecode by the optimiser's. */
  optimise(flags = []) {
    this.isOptimised = true;
    return this.run("ark_asm", ["--optimize", ...flags, "test.pa", "test.abc"]);
  }
  /** Returns standard error. The user's flags win over the defaults, and `flags` over both. */
  compile(flags) {
    return this.run("ark_aot", [
      ...basicFlags(this.tools.arch, this.tools.settings.mode),
      // A debug build checks its graph after every pass, which takes twice as long as the passes do.
      "--compiler-check-final=true",
      ...this.tools.settings.flags,
      ...flags
    ]);
  }
  /** A file that ARK may not have written. */
  read(name) {
    const file = join3(this.folder, name);
    return existsSync2(file) ? readText(file) : "";
  }
};

// src/toolchains/ark/run/runs.ts
var FIRST_DUMP_ONLY = [
  "--compiler-non-optimizing=true",
  "--compiler-max-gen-code-size=0",
  "--compiler-allow-backend-failures=true",
  "--compiler-ignore-failures=true"
];
var MAX_PATTERN_LENGTH = 3e4;
var MAX_EXPLAINED_REFUSALS = 20;
var nameIn = (signature) => signature.slice(signature.indexOf(" ") + 1, signature.indexOf("("));
function onlyMethods(signatures) {
  const pattern = signatures.map((signature) => nameIn(signature).replace(/[^\w:]/g, ".")).join("|");
  return pattern.length <= MAX_PATTERN_LENGTH ? [`--compiler-regex=${pattern}`] : [];
}
function dumpsIn(workspace, name, wanted) {
  const folder = join4(workspace.folder, name);
  const files = existsSync3(folder) ? listDumps(folder).filter((file) => !file.inlined && wanted(file)) : [];
  return files.map((file) => ({ ...readDump(file), file: `ARK's ${file.pass} dump` }));
}
async function firstDumps(workspace, folder = "first") {
  workspace.log += await workspace.compile([...FIRST_DUMP_ONLY, `--compiler-dump:folder=${folder}`]);
  return dumpsIn(workspace, folder, isFirstPass);
}
async function plainRun(workspace) {
  await workspace.compile([
    "--compiler-non-optimizing=true",
    "--compiler-dump:folder=plain",
    `--compiler-disasm-dump:single-file,file-name=${DISASSEMBLY_FILE}`
  ]);
  return { dumped: dumpsIn(workspace, "plain", isFirstPass).length > 0, disassembly: workspace.read(DISASSEMBLY_FILE) };
}
async function allDumps(workspace) {
  await workspace.compile(["--compiler-ignore-failures=true", "--compiler-dump:folder=all"]);
  return dumpsIn(workspace, "all", () => true);
}
async function explainRefusal(workspace, signature) {
  const flags = [...onlyMethods([signature]), "--compiler-ignore-failures=false", "--log-level=warning"];
  const log = await workspace.compile(flags).catch((error) => {
    if (error instanceof ToolFailure) return error.result.stderr;
    throw error;
  });
  return causeIn(
    log.split("\n").filter((line) => /[FEW]\/compiler: (?!PAOC: Class)/.test(line)).join("\n")
  );
}
async function lastOutputs(workspace, firsts) {
  const log = await workspace.compile([
    "--compiler-ignore-failures=true",
    "--compiler-dump:folder=last,final",
    `--compiler-disasm-dump:single-file,file-name=${DISASSEMBLY_FILE}`,
    ...CHANGE_FLAGS
  ]);
  workspace.log += withoutDebugLog(log);
  const machineCode = splitMethods(workspace.read(DISASSEMBLY_FILE));
  const changes = readChanges(workspace.read(EVENTS_FILE), workspace.read(STATISTICS_FILE), log);
  const lasts = bySignature(dumpsIn(workspace, "last", isLastPass));
  const frameless = [...machineCode.keys()].filter((signature) => !lasts.has(signature));
  if (frameless.length > 0) {
    await workspace.compile([
      ...onlyMethods(frameless),
      "--compiler-ignore-failures=true",
      "--compiler-dump:folder=frameless"
    ]);
    for (const [signature, dumps] of bySignature(dumpsIn(workspace, "frameless", isLastPass)))
      lasts.set(signature, dumps);
  }
  const outputs = /* @__PURE__ */ new Map();
  let explained = 0;
  for (const signature of bySignature(firsts).keys()) {
    const [last, code] = [lasts.get(signature)?.at(-1), machineCode.get(signature)];
    if (last && code) {
      outputs.set(signature, {
        last,
        machineCode: code,
        changedBy: [...changes.get(nameIn(signature)) ?? []].sort()
      });
    } else if (last || code) {
      outputs.set(signature, { skipped: `ARK wrote no ${last ? "disassembly" : "last dump"} of it` });
    } else {
      const cause = explained++ < MAX_EXPLAINED_REFUSALS ? await explainRefusal(workspace, signature) : void 0;
      outputs.set(signature, { skipped: `ARK refused to compile it${cause ? `: ${cause}` : ""}` });
    }
  }
  return outputs;
}
function unfinishedMethod(workspace, firsts) {
  const statistics = workspace.read(STATISTICS_FILE);
  return firsts.map(({ text }) => signatureOf(text)).find((signature) => !statistics.includes(`"${signature}"`));
}
async function traceCrash(workspace) {
  const flags = ["--compiler-check-final=false", "--log-level=debug", "--log-components=compiler", "--compiler-log=pm"];
  try {
    await workspace.compile(flags);
    return void 0;
  } catch (error) {
    if (!(error instanceof ToolFailure)) throw error;
    const started = error.result.stderr.match(/(?<=Run pass: )[A-Z]\w*$/gm) ?? [];
    const pass = started.findLast(
      (pass2) => !/^(?:RPO|DominatorTree|LinearOrder|Liveness\w*|(?!Escape)\w*Analysis)$/.test(pass2)
    );
    return { pass, log: withoutDebugLog(error.result.stderr) };
  }
}

// src/toolchains/ark/run/bytecode.ts
var BYTECODE_OPTIMIZER = "BytecodeOptimizer";
async function optimisedBytecode(workspace) {
  await workspace.optimise();
  const dumps = bySignature(await firstDumps(workspace, "optimised"));
  const named2 = (dump) => ({ last: { ...dump, pass: BYTECODE_OPTIMIZER, index: void 0 } });
  return new Map([...dumps].flatMap(([signature, [dump]]) => dump ? [[signature, named2(dump)]] : []));
}
async function explainOptimiser(failure, workspace) {
  const { stderr, timedOut } = failure.result;
  if (!stderr.includes("reported internal errors"))
    return { status: "crashed", message: failure.message, hung: timedOut, pass: BYTECODE_OPTIMIZER, log: stderr };
  const log = await workspace.optimise(["--verbose"]).catch((error) => {
    if (error instanceof ToolFailure) return error.result.stderr + error.result.stdout;
    throw error;
  });
  const cause = causeIn((log.match(/^.*[EW]\/bytecode_optimizer: .*/gm) ?? []).join("\n"));
  return { status: "rejected", message: `ARK's bytecode optimiser gives up on it${cause ? `: ${cause}` : ""}` };
}

// src/toolchains/ark/run/merge.ts
var TAG = /__t(\d{1,6})_/;
var TAGS = new RegExp(TAG, "g");
var NAME = /"(?:[^"\\]|\\.)*"?|[\w$.-]+/g;
var LEADING = /^[\s{]*(?:[\w$.-]+\s*:(?!\s*\())?\s*[\w$.]*/;
var withoutTags = (text) => text.replace(TAGS, "");
function taggedIn(text) {
  const position = TAG.exec(text)?.[1];
  return position === void 0 ? void 0 : Number(position);
}
var isExternal = ({ attributes }) => attributes.has("external");
var declarationsOf = (source) => [...source.records.values(), ...source.functions];
var linesOf = (source, { line, lastLine }) => source.code.slice(line - 1, lastLine);
function canMerge(source) {
  const defines = (name) => source.records.has(name) && !source.records.get(name)?.attributes.has("external");
  const declared = declarationsOf(source);
  const covered = declared.flatMap((each) => linesOf(source, each)).filter((line) => line.trim() !== "");
  return covered.length === source.code.filter((line) => line.trim() !== "").length && !source.code.some((line) => TAG.test(line)) && [...source.records.values()].every(
    (record) => isExternal(record) || !/^(?:panda\.|std\.|_GLOBAL$|(?:Object|Math|IO|System|Convert|Double|Float|DebugUtils)$)/.test(record.name)
  ) && source.functions.every((each) => {
    const owner = ownerOf(each.name);
    if (isExternal(each)) return source.records.has(owner) && !defines(owner);
    return hasBody(each) && (owner === "" || defines(owner));
  });
}
function externalsOf(source) {
  const externals = /* @__PURE__ */ new Map();
  for (const declared of declarationsOf(source).filter(isExternal)) {
    const text = linesOf(source, declared).join(" ").replace(/\s+/g, " ").trim();
    externals.set(declared.name, (externals.get(declared.name) ?? "") + text);
  }
  return externals;
}
function tagged(source, position, shared) {
  const own = new Set(
    declarationsOf(source).filter((each) => !isExternal(each) && (!("parameters" in each) || ownerOf(each.name) === "")).map(({ name }) => name)
  );
  const tag = (name) => {
    if (own.has(name)) return `${name}__t${position}_`;
    const owner = ownerOf(name);
    return source.records.has(owner) && own.has(owner) ? `${owner}__t${position}_${name.slice(owner.length)}` : name;
  };
  const tagTypes = (text) => text.replace(NAME, (name) => source.records.has(name) ? tag(name) : name);
  const tagLine = (line, isField) => {
    const [code = "", attributes] = line.includes('"') ? [line] : line.split(/<(.*)/);
    const start = isField ? "" : LEADING.exec(code)?.[0] ?? "";
    const rest = code.slice(start.length);
    const names = /(?:^|[\s:])j[\w.]+$/.test(start) ? rest : isField ? rest.replace(/[\w$.-]+/, tagTypes) : start.includes(".catch") ? tagTypes(rest) : rest.replace(NAME, tag);
    return start + names + (attributes === void 0 ? "" : `<${attributes.replace(/=[^,>]*/g, tagTypes)}`);
  };
  const fresh = declarationsOf(source).filter((each) => !isExternal(each) || !shared.has(each.name));
  for (const { name } of fresh.filter(isExternal)) shared.add(name);
  return fresh.sort((a, b) => a.line - b.line).flatMap((each) => linesOf(source, each).map((line, index) => tagLine(line, index > 0 && !("parameters" in each))));
}
function mergeGroup(members) {
  const shared = /* @__PURE__ */ new Set();
  const parts = members.map(({ source }, position) => tagged(source, position, shared));
  return {
    members,
    text: `${parts.flat().join("\n")}
`,
    owners: parts.flatMap((lines, position) => lines.map(() => position))
  };
}
function borrows(source, shared) {
  const declared = new Set(declarationsOf(source).map(({ name }) => name));
  const names = source.code.join(" ").match(NAME) ?? [];
  return names.some(
    (name) => !declared.has(name) && (shared.has(name) || shared.has(ownerOf(name)) && !declared.has(ownerOf(name)))
  );
}
function merge(tests) {
  const groups = [];
  for (const test of tests.filter(({ source }) => canMerge(source))) {
    const own = [...externalsOf(test.source)];
    if (own.some(
      ([, text]) => text.match(NAME)?.some((name) => test.source.records.get(name)?.attributes.has("external") === false)
    ))
      continue;
    const agreeing = groups.find(
      ({ externals }) => own.every(([name, text]) => (externals.get(name) ?? text) === text)
    );
    const group = agreeing ?? { members: [], externals: /* @__PURE__ */ new Map() };
    if (!agreeing) groups.push(group);
    group.members.push(test);
    for (const [name, text] of own) group.externals.set(name, text);
  }
  const merged = groups.map(({ members, externals }) => members.filter(({ source }) => !borrows(source, externals))).filter((members) => members.length > 1).map(mergeGroup);
  const taken = new Set(merged.flatMap(({ members }) => members));
  return { merged, alone: tests.filter((test) => !taken.has(test)) };
}

// src/toolchains/ark/run/batch.ts
var SANITIZER_REPORT = /Sanitizer|runtime error:/;
var assemblyOf = ({ text }) => `${withoutForeignComments(text, "panda").replace(/\r\n?/g, "\n")}
`;
function read(tools, { source }, firsts, outputs) {
  const found = byKey(outputs);
  try {
    return readCompilation(
      new TestReader(source, firsts),
      tools,
      (declared) => found.get(keyOf(declared)) ?? {
        skipped: "ARK did not try to compile it: its record does not load, or a flag leaves it out"
      }
    );
  } catch (error) {
    return rejection(error);
  }
}
var outputsFrom = ({ settings }, workspace, firsts) => settings.mode === "bytecode" ? optimisedBytecode(workspace) : lastOutputs(workspace, firsts);
function assemblyError({ tool, result }) {
  if (tool !== "ark_asm" || result.signal !== null || result.timedOut || SANITIZER_REPORT.test(result.stderr))
    return void 0;
  const output = result.stderr + result.stdout;
  const at = Math.max(0, output.indexOf("ERROR"));
  const [cause = "", place2 = ""] = output.slice(at).trim().split("\n", 2);
  const line = Number(/^\s*Line (\d+)/.exec(place2)?.[1]) || void 0;
  return {
    message: `it does not assemble: ${cause.replace(/^ERROR: /, "") || `ark_asm exited with code ${result.code}`}`,
    line
  };
}
async function explain(failure, workspace, source) {
  if (workspace.isOptimised) return explainOptimiser(failure, workspace);
  const log = workspace.log + withoutDebugLog(failure.result.stderr);
  const invalid = assemblyError(failure);
  if (invalid) return { status: "rejected", ...invalid, log };
  if (/^IN .*inst_builder.*: GetDefinition/m.test(log)) {
    return {
      status: "rejected",
      message: "it is not valid bytecode: it reads a register or the accumulator before writing it",
      log
    };
  }
  const open = source.functions.find(runsPastItsEnd);
  if (open)
    return {
      status: "rejected",
      message: `it is not valid bytecode: the function ${open.name} can run past its end`,
      line: open.lastLine,
      log
    };
  const hung = failure.result.timedOut;
  const trace = hung || failure.tool === "ark_asm" ? void 0 : await traceCrash(workspace);
  if (trace?.pass === "IrBuilder" && trace.log.includes("GraphChecker")) {
    const message = `it is not valid bytecode: ARK's own check refuses it before any optimisation (${causeIn(trace.log)})`;
    return { status: "rejected", message, log };
  }
  return { status: "crashed", message: failure.message, hung, pass: trace?.pass, log };
}
function compileAlone(tools, job) {
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder);
    try {
      await workspace.assemble(assemblyOf(job.test));
      const firsts = await firstDumps(workspace);
      const compilation = read(tools, job, firsts, await outputsFrom(tools, workspace, firsts));
      return workspace.log === "" ? compilation : { ...compilation, log: workspace.log };
    } catch (error) {
      if (error instanceof ToolFailure) return explain(error, workspace, job.source);
      if (error instanceof NamelessDump) return rejection(error);
      throw error;
    }
  });
}
var untagged = (dump) => ({ ...dump, text: withoutTags(dump.text) });
function outputsOf(position, outputs) {
  const own = [...outputs].filter(([signature]) => taggedIn(signature) === position);
  return new Map(
    own.map(([signature, output]) => [
      withoutTags(signature),
      "skipped" in output ? { skipped: withoutTags(output.skipped) } : {
        ...output,
        last: untagged(output.last),
        machineCode: output.machineCode && withoutTags(output.machineCode)
      }
    ])
  );
}
function tryBatch(tools, batch, results) {
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder, batch.members.length);
    let firsts = [];
    try {
      await workspace.assemble(batch.text);
      firsts = await firstDumps(workspace);
      const outputs = await outputsFrom(tools, workspace, firsts);
      if (SANITIZER_REPORT.test(workspace.log)) return { suspect: void 0 };
      const positions = firsts.map(({ text }) => taggedIn(signatureOf(text) ?? ""));
      for (const [position, job] of batch.members.entries()) {
        const own = firsts.filter((_, index) => positions[index] === position).map(untagged);
        results.set(job.test, read(tools, job, own, outputsOf(position, outputs)));
      }
      return void 0;
    } catch (error) {
      if (error instanceof NamelessDump) return { suspect: void 0 };
      if (!(error instanceof ToolFailure)) throw error;
      if (workspace.isOptimised) return { suspect: void 0 };
      const line = assemblyError(error)?.line;
      const position = line === void 0 ? taggedIn(unfinishedMethod(workspace, firsts) ?? "") : batch.owners[line - 1];
      return { suspect: batch.members[position ?? -1] };
    }
  });
}
async function compileJobs(tools, jobs, results) {
  const { merged, alone } = merge(jobs);
  for (const job of alone) results.set(job.test, await compileAlone(tools, job));
  for (const batch of merged) {
    const failed = await tryBatch(tools, batch, results);
    if (failed === void 0) continue;
    const rest = batch.members.filter((job) => job !== failed.suspect);
    const half = rest.length >> 1;
    for (const part of [failed.suspect ? [failed.suspect] : [], rest.slice(0, half), rest.slice(half)])
      await compileJobs(tools, part, results);
  }
}
async function compileTests(tools, tests) {
  const results = /* @__PURE__ */ new Map();
  const jobs = tests.flatMap((test) => {
    try {
      return [{ test, source: parseSource(test.text, test.path) }];
    } catch (error) {
      results.set(test, rejection(error));
      return [];
    }
  });
  await compileJobs(tools, jobs, results);
  return tests.flatMap((test) => results.get(test) ?? []);
}

// src/toolchains/ark/run/toolchain.ts
var BATCH_SIZE = 125;
var PREFERRED_ARCHS = ["arm64", "x86_64"];
var SWITCHES = {
  OptimizeMemoryBarriers: "--compiler-optimize-memory-barriers=false",
  EscapeAnalysis: "--compiler-scalar-replacement=false",
  Scheduler: "--compiler-scheduling=false",
  MemoryCoalescing: "--compiler-memory-coalescing=false",
  Inline: "--compiler-inlining=false"
};
var CPU_FEATURES = [[], ["--compiler-cpu-features=none"], ["--compiler-cpu-features=crc32,jscvt,atomics"]];
function probe(tools) {
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder);
    try {
      await workspace.assemble(PROBE);
      const { dumped, disassembly } = await plainRun(workspace);
      const filtered = tools.settings.flags.some((flag) => /^--(?:compiler-regex|paoc-methods-from-file)/.test(flag));
      return dumped || filtered ? { ...tools, layout: layoutOfBuild(disassembly) } : "ark_aot writes no IR dumps";
    } catch (error) {
      if (error instanceof ToolFailure) return error.message;
      throw error;
    }
  });
}
async function findTools(buildFolder, settings) {
  if (settings.mode === "osr" && settings.arch === "x86_64")
    throw new UserError("ARK has on-stack replacement only for arm64, so --mode osr cannot go with --arch x86_64");
  const [assembler, compiler] = [findTool(buildFolder, "ark_asm"), findTool(buildFolder, "ark_aot")];
  const archs = PREFERRED_ARCHS.filter((arch) => arch === "arm64" || settings.mode !== "osr");
  let problem = "";
  for (const arch of settings.arch ? [settings.arch] : archs) {
    const probed = await probe({ assembler, compiler, arch, settings });
    if (typeof probed !== "string") return probed;
    problem = probed;
    if (!/arch|backend/i.test(problem)) break;
  }
  throw new UserError(`this build of ARK cannot compile the simplest function: ${problem}`, buildFolder);
}
async function unitsOf(tools, test) {
  const [compilation] = await compileTests(tools, [test]);
  return compilation?.status === "compiled" ? compilation.units : [];
}
async function stagesOf(tools, test) {
  if (tools.settings.mode === "bytecode")
    return new Map(
      (await unitsOf(tools, test)).map(({ name, reference, subjects }) => [name, [reference, ...subjects]])
    );
  return withTemporaryFolder(async (folder) => {
    const workspace = new Workspace(tools, folder);
    try {
      await workspace.assemble(assemblyOf(test));
      const all = await allDumps(workspace);
      const dumps = byKey(bySignature(all));
      const reader = new TestReader(parseSource(test.text, test.path), all.filter(isFirstPass));
      return readStages(reader, (declared) => dumps.get(keyOf(declared)) ?? []);
    } catch (error) {
      if (error instanceof ToolFailure) return /* @__PURE__ */ new Map();
      throw error;
    }
  });
}
async function createArkToolchain(buildFolder, settings) {
  const tools = await findTools(buildFolder, settings);
  const { stdout, stderr } = await runProcess(tools.assembler, ["--version"], settings);
  return {
    name: "ark",
    language: "panda",
    arch: tools.arch,
    version: `ark ${/Ark version (\S+)/.exec(stdout + stderr)?.[1] ?? "(unknown version)"}`,
    batchSize: BATCH_SIZE,
    passSources,
    variants: tools.arch === "arm64" ? { features: CPU_FEATURES } : {},
    plainCommands: (flags, mode) => plainCommands(tools.arch, [...settings.flags, ...flags], mode),
    compile: (tests) => compileTests(tools, tests),
    stages: (test) => stagesOf(tools, test),
    switches: Object.keys(SWITCHES),
    without(test, passes) {
      const flags = [...settings.flags, ...passes.flatMap((pass) => SWITCHES[pass] ?? [])];
      return unitsOf({ ...tools, settings: { ...settings, flags } }, test);
    }
  };
}
export {
  ARK_LIMITS,
  createArkToolchain,
  createRecordedArk
};
