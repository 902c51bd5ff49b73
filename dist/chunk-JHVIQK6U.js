import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  FLAT_SPACE,
  arbitrary,
  binary,
  compare,
  concat,
  constant,
  evaluateOp,
  eventsOf,
  extract,
  ite,
  opaque,
  ordersAcquire,
  ordersRelease,
  rewriteStatement,
  rewriteTerminator,
  symbol,
  variable
} from "./chunk-M4IPZSVR.js";

// src/machine/limits.ts
var MAX_ASSEMBLY_LENGTH = 256 * 1024 * 1024;
var MAX_INSTRUCTION_LENGTH = 4096;
var MAX_MACHINE_BLOCKS = 4e3;
var MAX_INSTRUCTION_STEPS = 4e5;
var MAX_DATA_BYTES = 1024 * 1024;
var MAX_TABLE_ENTRIES = 1024;
var Unreadable = class extends Error {
  name = "Unreadable";
  constructor(reason = "is not understood") {
    super(reason);
  }
};

// src/machine/source/expression.ts
var NAME = String.raw`(?:"[^"]+"|[\p{L}_.$][\p{L}\p{N}\p{M}_.$]*)`;
var TERM = new RegExp(String.raw`([+-]?)(?:(0x[0-9a-f]{1,32}|\d{1,40})|(${NAME})(?:@(\w+))?)`, "iuy");
var LOCAL_ALIAS = /^\.L(.+)\$local$/;
var unquote = (name) => name.startsWith('"') ? name.slice(1, -1) : name;
var parseDigits = (digits) => BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits);
function parseSum(text) {
  const compact = text.replace(/\s/g, "").replace(/\(([^()+-]*)\)/g, "$1").replaceAll("+-", "-");
  let sum2 = { offset: 0n };
  for (let at2 = 0; at2 < compact.length; at2 = TERM.lastIndex) {
    TERM.lastIndex = at2;
    const [found, sign, digits, name = "", modifier] = TERM.exec(compact) ?? [];
    if (found === void 0 || at2 > 0 && sign === "") return void 0;
    if (digits !== void 0) sum2 = { ...sum2, offset: sum2.offset + (sign === "-" ? -1n : 1n) * parseDigits(digits) };
    else if (sign === "-" && sum2.minus === void 0) sum2 = { ...sum2, minus: unquote(name) };
    else if (sign === "-" || sum2.symbol !== void 0) return void 0;
    else sum2 = { ...sum2, symbol: unquote(name).replace(LOCAL_ALIAS, "$1"), modifier: modifier?.toLowerCase() };
  }
  return compact === "" ? void 0 : sum2;
}
function parseNumber(text) {
  const sum2 = parseSum(text ?? "");
  return sum2?.symbol === void 0 && sum2?.minus === void 0 ? sum2?.offset : void 0;
}
var ESCAPES = { b: 8, t: 9, n: 10, f: 12, r: 13 };
function parseStrings(text) {
  const strings = [];
  let open;
  for (const [token, escaped] of text.matchAll(/\\([0-7]{1,3}|.)|./gsu)) {
    if (token === '"') {
      open = open ? void 0 : [];
      if (open) strings.push(open);
    } else if (escaped === void 0) open?.push(...new TextEncoder().encode(token));
    else open?.push(/^[0-7]/.test(escaped) ? Number.parseInt(escaped, 8) : ESCAPES[escaped] ?? escaped.charCodeAt(0));
  }
  return strings;
}
function targetName(operand = "") {
  const sum2 = parseSum(operand);
  return (sum2?.offset === 0n && sum2.minus === void 0 ? sum2.symbol : void 0) ?? operand;
}

// src/machine/operands.ts
function splitOperands(text) {
  const operands = [];
  let [depth, start] = [0, 0];
  for (let at2 = 0; at2 < text.length; at2++) {
    const character = text.charAt(at2);
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (character === "," && depth === 0) {
      operands.push(text.slice(start, at2).trim());
      start = at2 + 1;
    }
  }
  const last2 = text.slice(start).trim();
  return last2 === "" ? operands : [...operands, last2];
}
var INSTRUCTION = /^(?:(lock|rep[a-z]{0,2}|notrack|bnd)[\s;]+)?(\S*)(.*)$/s;
function splitInstruction(text) {
  const [, prefix, mnemonic = "", rest = ""] = INSTRUCTION.exec(text.trim()) ?? [];
  return { prefix, mnemonic, operands: splitOperands(rest) };
}

// src/machine/source/data.ts
var ITEM_SIZES = new Map([
  [".byte", 1],
  ...[".short", ".value", ".hword", ".2byte"].map((name) => [name, 2]),
  ...[".long", ".int", ".4byte"].map((name) => [name, 4]),
  ...[".quad", ".xword", ".8byte"].map((name) => [name, 8])
]);
var ANCHOR = /^\.(LANCHOR|L_MergedGlobals)/;
var emitsBytes = (directive) => ITEM_SIZES.has(directive) || /^\.(word|inst)$/.test(directive);
var parseSize = (text) => Math.max(0, Math.min(Number(parseNumber(text) ?? 0), 2 ** 48));
var DataBuilder = class {
  constructor(arch) {
    this.arch = arch;
  }
  arch;
  sections = /* @__PURE__ */ new Map();
  places = /* @__PURE__ */ new Map();
  sizes = /* @__PURE__ */ new Map();
  definitions = /* @__PURE__ */ new Map();
  globals = /* @__PURE__ */ new Set();
  section(name) {
    const readOnly = /^\.(rodata|data\.rel\.ro)/.test(name);
    const section = this.sections.get(name) ?? { name, readOnly, size: 0, bytes: /* @__PURE__ */ new Map(), references: /* @__PURE__ */ new Map() };
    this.sections.set(name, section);
    return section;
  }
  label(sectionName, name, offset = 0) {
    const section = this.section(sectionName);
    this.places.set(name, { section, offset: section.size + offset });
  }
  /** A directive that is about a symbol, in whichever section it stands. */
  declare(sectionName, directive, text) {
    const [quoted = "", value = ""] = splitOperands(text);
    const name = unquote(quoted);
    if (directive === ".globl" || directive === ".global" || directive === ".weak") this.globals.add(name);
    else if (directive === ".local") this.sizes.set(name, 0);
    else if (directive === ".size" && parseNumber(value) !== void 0) this.sizes.set(name, parseSize(value));
    else if (directive === ".comm" || directive === ".lcomm") {
      if (directive === ".comm" && !this.sizes.has(name)) this.globals.add(name);
      this.label(`.comm ${name}`, name);
      this.sizes.set(name, parseSize(value));
    } else if (directive === ".set" || directive === ".equ") {
      const sum2 = parseSum(value);
      if (sum2?.symbol === ".") this.label(sectionName, name, Number(sum2.offset));
      else if (sum2) this.definitions.set(name, sum2);
    }
  }
  /** A directive that may add bytes to a data section. */
  fill(sectionName, directive, text) {
    const section = this.section(sectionName);
    const put = (byte) => {
      if (byte !== 0 && section.bytes.size < 8 * MAX_DATA_BYTES) section.bytes.set(section.size, byte & 255);
      section.size++;
    };
    const size = directive === ".word" ? this.arch === "arm64" ? 4 : 2 : ITEM_SIZES.get(directive);
    if (size !== void 0) {
      for (const item of splitOperands(text)) {
        const number2 = parseNumber(item);
        if (number2 === void 0) section.references.set(section.size, { size, text: item });
        for (let byte = 0; byte < size; byte++) put(Number(BigInt.asUintN(8, (number2 ?? 0n) >> BigInt(8 * byte))));
      }
    } else if (directive === ".ascii" || directive === ".asciz" || directive === ".string") {
      for (const string of parseStrings(text))
        for (const byte of directive === ".ascii" ? string : [...string, 0]) put(byte);
    } else if (directive === ".zero" || directive === ".space" || directive === ".skip") {
      const [count, byte] = splitOperands(text).map(parseSize);
      const filled = byte ? Math.min(count ?? 0, MAX_DATA_BYTES) : 0;
      for (let index = 0; index < filled; index++) put(byte ?? 0);
      section.size += (count ?? 0) - filled;
    } else if (directive === ".align" || directive === ".p2align" || directive === ".balign") {
      const amount = parseSize(splitOperands(text)[0]);
      const inBytes = directive === ".balign" || directive === ".align" && this.arch === "x86_64";
      const alignment = inBytes ? Math.max(amount, 1) : 2 ** Math.min(amount, 32);
      section.size = Math.ceil(section.size / alignment) * alignment;
    }
  }
  finish() {
    const aliases = /* @__PURE__ */ new Map();
    for (const [name, { symbol: symbol2 = "", offset }] of this.definitions) {
      const target = this.places.get(symbol2);
      if (!target || !symbol2.startsWith(".L")) aliases.set(name, symbol2);
      else this.places.set(name, { section: target.section, offset: target.offset + Number(offset) });
    }
    const sorted = [...this.places].sort(([, a], [, b]) => b.offset - a.offset);
    const members = /* @__PURE__ */ new Map();
    for (const [name, { section, offset }] of sorted.filter(([label]) => !ANCHOR.test(label))) {
      const later = members.get(section.name) ?? [];
      const next = later.findLast((other) => other.offset > offset && !this.definitions.has(other.name));
      later.push({ name, section, offset, size: this.sizes.get(name) ?? (next?.offset ?? section.size) - offset });
      members.set(section.name, later);
    }
    for (const list of members.values()) list.reverse();
    const objects = new Map([...members.values()].flat().map((object) => [object.name, object]));
    return {
      objects,
      anchors: new Map(sorted.filter(([name]) => ANCHOR.test(name))),
      members,
      globals: this.globals,
      aliases
    };
  }
};

// src/machine/source/listing.ts
var addressLabel = (address) => `.L${address}`;
var LABEL = new RegExp(String.raw`^(${NAME}|\d+):`, "u");
var ASSIGNMENT = new RegExp(String.raw`^(${NAME})\s*=(.*)$`, "u");
var INLINE_MARK = /^(?:#|\/\/)\s*(NO_)?APP$/;
var DECLARATIONS = /^\.(globa?l|weak|local|size|l?comm|set|equ)$/;
var SECTION_CHANGE = /^\.(text|data|bss|section|pushsection|popsection|previous)\b/;
var DEBUG_ITEM = /^\t\.([248]?byte|long|quad|short|value|[hx]?word|string|asci[iz]|[su]leb128)\s|^\.L\w+:/;
var TLS_CALL = /@tlsgd\b|\b__tls_get_addr\b/i;
var PADDING = /^((data16|rex64) )+|^\.(value 0x6666|byte 0x66)$/;
var UNLOADED = /^\.(debug|note|comment|eh_frame|llvm)/;
function withoutComment(line, marker) {
  let quoted = false;
  for (let at2 = 0; at2 < line.length; at2++) {
    if (line[at2] === "\\") at2++;
    else if (line[at2] === '"') quoted = !quoted;
    else if (!quoted && line.startsWith(marker, at2)) return line.slice(0, at2).trimEnd();
  }
  return line;
}
var fileName = (path) => path.slice(path.lastIndexOf("/") + 1);
var ListingParser = class {
  constructor(arch, sourceFile) {
    this.arch = arch;
    this.sourceFile = sourceFile;
    this.data = new DataBuilder(arch);
  }
  arch;
  sourceFile;
  routines = /* @__PURE__ */ new Map();
  labels = /* @__PURE__ */ new Map();
  data;
  functions = /* @__PURE__ */ new Set();
  /** The routine that each code section is in the middle of. */
  open = /* @__PURE__ */ new Map();
  otherFiles = /* @__PURE__ */ new Set();
  earlierSections = [];
  section = ".text";
  line;
  inline = false;
  /** A prefix that stood on a line of its own. */
  prefix = "";
  read(raw) {
    if (UNLOADED.test(this.section) && DEBUG_ITEM.test(raw)) return;
    let text = raw.trim();
    const mark = INLINE_MARK.exec(text);
    if (mark) this.inline = mark[1] === void 0;
    if (text.startsWith("#")) return;
    text = withoutComment(text, this.arch === "arm64" ? "//" : "#");
    const [labelled, name] = LABEL.exec(text) ?? [];
    if (labelled && name) {
      this.label(unquote(name));
      text = text.slice(labelled.length).trimStart();
    }
    const [, assigned, value] = ASSIGNMENT.exec(text) ?? [];
    if (assigned) this.data.declare(this.section, ".set", `${assigned},${value}`);
    else if (text.startsWith(".")) this.directive(text);
    else if (/^(lock|rep|data16|rex64);?$/.test(text)) this.prefix = `${text} `;
    else if (text !== "") this.instruction(text);
  }
  label(name) {
    if (name.endsWith("$local")) return;
    if (this.functions.has(name)) {
      const routine2 = { name, instructions: [] };
      this.routines.set(name, routine2);
      this.open.set(this.section, routine2);
      this.line = void 0;
    }
    const routine = this.open.get(this.section);
    if (routine) this.labels.set(name, { routine, index: routine.instructions.length });
    else if (!this.section.startsWith(".text")) this.data.label(this.section, name);
  }
  instruction(whole2) {
    const instructions = this.open.get(this.section)?.instructions;
    const text = (this.prefix + whole2.slice(0, MAX_INSTRUCTION_LENGTH)).replace(/\s+/g, " ");
    const padded2 = PADDING.test(text) && TLS_CALL.test(text.startsWith(".") ? instructions?.at(-1)?.text ?? "" : text);
    const bare = padded2 ? text.replace(PADDING, "") : text;
    const words = splitInstruction(whole2.length > MAX_INSTRUCTION_LENGTH ? ".overlong" : bare);
    this.prefix = "";
    if (bare !== "") instructions?.push({ ...words, text, line: this.line, inline: this.inline });
  }
  directive(text) {
    const [directive = ""] = text.split(/\s/, 1);
    const rest = text.slice(directive.length).trim();
    if (directive.startsWith(".cfi")) return;
    if (directive === ".loc") {
      const [file = "", line] = rest.split(/\s+/, 2);
      this.line = this.otherFiles.has(file) ? void 0 : Number(line) || void 0;
    } else if (directive === ".file") {
      const path = new TextDecoder().decode(Uint8Array.from(parseStrings(rest).at(-1) ?? []));
      if (this.sourceFile !== void 0 && fileName(path) !== fileName(this.sourceFile))
        this.otherFiles.add(rest.split(/\s/, 1)[0] ?? "");
    } else if (SECTION_CHANGE.test(directive)) this.changeSection(directive, rest);
    else if (directive === ".type") {
      const [name = "", type] = splitOperands(rest);
      if (type?.endsWith("function")) this.functions.add(unquote(name));
    } else if (DECLARATIONS.test(directive)) this.data.declare(this.section, directive, rest);
    else if (!this.open.has(this.section)) this.data.fill(this.section, directive, rest);
    else if (emitsBytes(directive)) this.instruction(text);
  }
  changeSection(directive, rest) {
    if (directive === ".popsection" || directive === ".previous") {
      this.section = this.earlierSections.pop() ?? this.section;
      return;
    }
    this.earlierSections.push(this.section);
    this.section = directive.endsWith("section") ? unquote(splitOperands(rest)[0] ?? "") : directive;
  }
};
function parseListing(arch, text, sourceFile) {
  if (text.length > MAX_ASSEMBLY_LENGTH)
    throw new Unreadable(`the assembly is longer than the limit of ${MAX_ASSEMBLY_LENGTH} characters`);
  const parser = new ListingParser(arch, sourceFile);
  for (const line of text.split("\n")) parser.read(line);
  return { routines: parser.routines, labels: parser.labels, data: parser.data.finish() };
}

// src/machine/values/value.ts
var NOWHERE = { region: void 0, local: false };
var NO_ARGS = [];
function leaf(op, width, number2, name, { region, local }) {
  return { op, width, args: NO_ARGS, number: number2, name, depth: 0, region, local };
}
var literal = (value, width) => leaf("const", width, BigInt.asUintN(width, BigInt(value)), "", NOWHERE);
var atom = (name, width, provenance = NOWHERE) => leaf("atom", width, 0n, name, provenance);
var startOf = (kind, name) => leaf("start", 64, 0n, name, { region: { kind, name }, local: kind === "frame" });
var FRAME = startOf("frame", "");
var sameRegion = (a, b) => a?.kind === b?.kind && a?.name === b?.name;
var eitherProvenance = (a, b) => ({
  region: sameRegion(a.region, b.region) ? a.region : void 0,
  local: a.local || b.local
});
var cancelsRegion = (op, [a, b]) => (op === "sub" || op === "eq" || op === "ult" || op === "slt") && a?.region !== void 0 && sameRegion(a.region, b?.region);
function provenanceOf(op, width, args) {
  const [a, b, c] = args;
  if (width === 1 || !args.some((arg) => arg.local || arg.region) || cancelsRegion(op, args)) return NOWHERE;
  if (op === "ite" && b && c) return eitherProvenance(b, c);
  const local = args.some((arg) => arg.local);
  if (op === "add" && !(a?.region && b?.region)) return { region: a?.region ?? b?.region, local };
  if (op === "and" && b?.op === "const" && a?.region) return b.number >> 63n ? a : NOWHERE;
  return { region: (op === "sub" || op === "or") && !b?.region ? a?.region : void 0, local };
}
function term(op, width, args, number2 = 0n, name = "") {
  const { region, local } = provenanceOf(op, width, args);
  let depth = 0;
  for (const arg of args) depth = Math.max(depth, arg.depth + 1);
  return { op, width, args, number: number2, name, depth, region, local };
}
var unmodelled = (name, width, args) => term("opaque", width, args, 0n, name);
var garbage = (name, width) => leaf("arbitrary", width, 0n, name, NOWHERE);
function same(a, b, levels = 5) {
  if (a === b) return true;
  if (a.op !== b.op || a.width !== b.width || a.number !== b.number || a.name !== b.name) return false;
  if (a.args.length !== b.args.length) return false;
  return a.args.every((arg, index) => {
    const other = b.args[index];
    return other !== void 0 && (arg === other || levels > 0 && same(arg, other, levels - 1));
  });
}
var isLiteral = (value, number2) => value.op === "const" && value.number === BigInt.asUintN(value.width, BigInt(number2));
function splitOffset(value) {
  const [rest, last2] = value.args;
  if (value.op !== "add" || !rest || last2?.op !== "const") return { rest: value, offset: 0n };
  return { rest, offset: BigInt.asIntN(value.width, last2.number) };
}
function termsIn(...values) {
  const found = new Set(values);
  for (const value of found) for (const arg of value.args) found.add(arg);
  return found;
}
var atomsIn = (...values) => [...termsIn(...values)].flatMap((value) => value.op === "atom" ? [value.name] : []);

// src/machine/values/simplify.ts
var WIDTHS = [8, 16, 32, 64, 128];
var COMMUTATIVE = /* @__PURE__ */ new Set(["add", "mul", "and", "or", "xor"]);
var NARROWABLE = /* @__PURE__ */ new Set([...COMMUTATIVE, "sub"]);
var isNarrowable = (op) => NARROWABLE.has(op);
var roundWidth = (bits2) => WIDTHS.find((width) => width >= bits2) ?? bits2;
function significantBits(value) {
  if (value.op === "const") return value.number.toString(2).length;
  return (value.op === "zext" ? value.args[0]?.width : void 0) ?? value.width;
}
function requireOneWidth(a, b) {
  if (a.width !== b.width) throw new Unreadable("has operands of different widths");
}
var narrowed = /* @__PURE__ */ new WeakMap();
function narrow(value, width) {
  const [a, b, c] = value.args;
  if (!a || !b || value.region) return void 0;
  const known = narrowed.get(value)?.get(width);
  if (known) return known;
  let result;
  if (isNarrowable(value.op)) result = operate(value.op, bits(a, 0, width), bits(b, 0, width));
  else if (value.op === "ite" && c) result = select(a, bits(b, 0, width), bits(c, 0, width));
  else if (value.op === "shl" && b.op === "const")
    result = b.number < width ? operate("shl", bits(a, 0, width), literal(b.number, width)) : literal(0, width);
  if (result) narrowed.set(value, (narrowed.get(value) ?? /* @__PURE__ */ new Map()).set(width, result));
  return result;
}
function bits(value, low, width) {
  const top = low + width;
  if (!(low >= 0 && width > 0 && top <= value.width)) throw new Unreadable("names bits that its operand lacks");
  if (width === value.width) return value;
  if (value.op === "const") return literal(value.number >> BigInt(low), width);
  const [a, b] = value.args;
  if (a && value.op === "extract") return bits(a, low + Number(value.number), width);
  if (a && b && value.op === "concat") {
    if (top <= b.width) return bits(b, low, width);
    if (low >= b.width) return bits(a, low - b.width, width);
    return join(bits(a, 0, top - b.width), bits(b, low, b.width - low));
  }
  if (a && (value.op === "zext" || value.op === "sext")) {
    const signed = value.op === "sext";
    if (low >= a.width && !signed) return literal(0, width);
    const from = Math.min(low, a.width - 1);
    return extend(bits(a, from, Math.min(top, a.width) - from), width, signed);
  }
  if (a && b?.op === "const" && b.number < value.width) {
    const shift3 = Number(b.number);
    if ((value.op === "lshr" || value.op === "ashr") && top + shift3 <= value.width) return bits(a, low + shift3, width);
    if (value.op === "shl" && low >= shift3) return bits(a, low - shift3, width);
  }
  const smaller = roundWidth(top) < value.width ? narrow(value, roundWidth(top)) : void 0;
  return smaller ? bits(smaller, low, width) : term("extract", width, [value], BigInt(low));
}
function extend(value, width, signed = false) {
  if (width <= value.width) return bits(value, 0, width);
  if (value.op === "const") return literal(signed ? BigInt.asIntN(value.width, value.number) : value.number, width);
  const [inner] = value.args;
  if (inner && (value.op === "zext" || value.op === "sext" && signed)) return term(value.op, width, [inner]);
  return term(signed ? "sext" : "zext", width, [value]);
}
function join(high, low) {
  const width = high.width + low.width;
  if (high.op === "const" && low.op === "const") return literal(high.number << BigInt(low.width) | low.number, width);
  if (isLiteral(high, 0)) return extend(low, width);
  const [whole2] = high.args;
  const from = Number(high.number) - low.width;
  if (high.op === "extract" && whole2 && from >= 0 && same(low, bits(whole2, from, low.width)))
    return bits(whole2, from, width);
  return term("concat", width, [high, low]);
}
function withConstant(op, a, b) {
  const { width } = a;
  if (op === "sub") return operate("add", a, literal(-b.number, width));
  if (b.number === 0n && (op === "and" || op === "mul")) return b;
  if (b.number === 0n && !op.endsWith("div") && !op.endsWith("rem")) return a;
  if (isLiteral(b, -1) && (op === "and" || op === "or")) return op === "and" ? a : b;
  if (b.number === 1n && op === "mul") return a;
  const [inner, last2] = a.args;
  if (a.op === op && COMMUTATIVE.has(op) && inner && last2?.op === "const")
    return operate(op, inner, operate(op, last2, b));
  const { rest, offset } = splitOffset(a);
  const aligns = op === "and" ? b.number >> 63n === 1n : op === "or" && b.number < 4096n;
  if (rest === FRAME && aligns) return operate("add", FRAME, operate(op, literal(offset, width), b));
  const kept = roundWidth(op === "and" ? significantBits(b) : op === "shl" ? width - Number(b.number) : width);
  if (kept >= width || a.region) return void 0;
  if (op === "and") return extend(operate(op, bits(a, 0, kept), bits(b, 0, kept)), width);
  return term(op, width, [extend(bits(a, 0, kept), width), b]);
}
function sum(op, a, b) {
  const [left, right] = [splitOffset(a), splitOffset(b)];
  if (left.offset === 0n && right.offset === 0n) return void 0;
  const anchored = a.region?.kind === "anchor" || b.region?.kind === "anchor";
  if (anchored && b.region && (op === "add" ? a.region : !cancelsRegion(op, [a, b]))) return void 0;
  const offset = op === "add" ? left.offset + right.offset : left.offset - right.offset;
  return operate("add", operate(op, left.rest, right.rest), literal(offset, a.width));
}
function upperBound(value, levels = 6) {
  const most = (1n << BigInt(value.width)) - 1n;
  const [a, b] = levels > 0 ? value.args.map((arg) => upperBound(arg, levels - 1)) : [];
  if (value.op === "const") return value.number;
  if (a === void 0 || b === void 0) return a !== void 0 && value.op === "zext" ? a : most;
  const bounds = {
    and: b,
    add: a + b,
    mul: a * b,
    shl: b < 128n ? a << b : most
  };
  const bound = bounds[value.op] ?? most;
  return bound > most ? most : bound;
}
function isClearMultiple(a, b) {
  const [shifted, count] = b.args;
  if (b.op !== "shl" || !shifted || count?.op !== "const" || count.number >= a.width || !same(shifted, a)) return false;
  return upperBound(a) >> count.number === 0n;
}
function operate(op, a, b) {
  requireOneWidth(a, b);
  const { width } = a;
  if (a.op === "const" && b.op === "const") return literal(evaluateOp(op, width, [a.number, b.number], width), width);
  if (a.op === "const" && COMMUTATIVE.has(op)) return operate(op, b, a);
  if (b.op === "const") return withConstant(op, a, b) ?? term(op, width, [a, b]);
  if ((op === "sub" || op === "xor") && same(a, b)) return literal(0, width);
  if ((op === "and" || op === "or") && same(a, b)) return a;
  if (op === "or" && (isClearMultiple(a, b) || isClearMultiple(b, a))) return operate("add", a, b);
  return (op === "add" || op === "sub" ? sum(op, a, b) : void 0) ?? term(op, width, [a, b]);
}
var invert = (value) => operate("xor", value, literal(-1, value.width));
function equal(a, b) {
  if (a.op === "const") return equal(b, a);
  const [left, right] = [splitOffset(a), splitOffset(b)];
  if (same(left.rest, right.rest)) return literal(Number(left.offset === right.offset), 1);
  const [x, y] = a.args;
  if (x && a.op === "zext" && significantBits(b) <= x.width) return relate("eq", x, bits(b, 0, x.width));
  if (a.width === 1 && b.op === "const") return b.number === 1n ? a : invert(a);
  if (x && y && (a.op === "sub" || a.op === "xor") && isLiteral(b, 0)) return relate("eq", x, y);
  return term("eq", 1, [a, b]);
}
function relate(op, a, b) {
  requireOneWidth(a, b);
  if (a.op === "const" && b.op === "const") return literal(evaluateOp(op, 1, [a.number, b.number], a.width), 1);
  if (op === "eq") return equal(a, b);
  return same(a, b) || op === "ult" && isLiteral(b, 0) ? literal(0, 1) : term(op, 1, [a, b]);
}
function select(condition, then, otherwise) {
  requireOneWidth(then, otherwise);
  if (condition.op === "const") return condition.number === 1n ? then : otherwise;
  if (same(then, otherwise)) return then;
  if (isLiteral(otherwise, 0) && (isLiteral(then, 1) || isLiteral(then, -1)))
    return extend(condition, then.width, then.number !== 1n);
  if (then.width === 1 && otherwise.op === "const")
    return otherwise.number === 0n ? operate("and", condition, then) : operate("or", invert(condition), then);
  if (then.width === 1 && then.op === "const") return select(invert(condition), otherwise, then);
  return term("ite", then.width, [condition, then, otherwise]);
}

// src/machine/values/derived.ts
var withNumber = (op, value, number2) => operate(op, value, literal(number2, value.width));
var plus = (value, number2) => withNumber("add", value, number2);
var negate = (value) => operate("sub", literal(0, value.width), value);
var isZero = (value) => relate("eq", value, literal(0, value.width));
var isNegative = (value) => relate("slt", value, literal(0, value.width));
var andNot = (a, b) => operate("and", a, invert(b));
var absolute = (value) => select(isNegative(value), negate(value), value);
function insert(value, low, part) {
  const top = low + part.width;
  const lower = low === 0 ? part : join(part, bits(value, 0, low));
  return top === value.width ? lower : join(bits(value, top, value.width - top), lower);
}
var lanesOf = (value, width) => Array.from({ length: Math.floor(value.width / width) }, (_, index) => bits(value, index * width, width));
function fromLanes(lanes) {
  const [first] = lanes;
  if (first === void 0) throw new Unreadable();
  const half = lanes.length >> 1;
  return half === 0 ? first : join(fromLanes(lanes.slice(half)), fromLanes(lanes.slice(0, half)));
}
var repeat = (lane, width) => fromLanes(Array.from({ length: width / lane.width }, () => lane));
var zipLanes = (a, b, width, combine) => fromLanes(lanesOf(a, width).map((lane, index) => combine(lane, bits(b, index * width, width))));
var interleave = (a, b, width) => zipLanes(a, b, width, (x, y) => join(y, x));
var reverseLanes = (value, width) => fromLanes(lanesOf(value, width).reverse());
function rotateRight(value, count) {
  const masked = (amount) => withNumber("and", amount, value.width - 1);
  return operate("or", operate("lshr", value, masked(count)), operate("shl", value, masked(negate(count))));
}
var widenedProduct = (a, b, signed) => operate("mul", extend(a, 2 * a.width, signed), extend(b, 2 * b.width, signed));
var highProduct = (a, b, signed) => bits(widenedProduct(a, b, signed), a.width, a.width);
function countOnes(value) {
  let counts = value;
  for (let span = 1; span < value.width; span *= 2) {
    const mask = repeat(literal((1n << BigInt(span)) - 1n, 2 * span), value.width);
    counts = operate("add", operate("and", counts, mask), operate("and", withNumber("lshr", counts, span), mask));
  }
  return counts;
}
var countTrailingZeros = (value) => countOnes(andNot(plus(value, -1), value));
function countLeadingZeros(value) {
  let smeared = value;
  for (let span = 1; span < value.width; span *= 2) smeared = operate("or", smeared, withNumber("lshr", smeared, span));
  return countOnes(invert(smeared));
}
var combining = (op) => (a, b) => operate(op, a, b);
var EXTREMES = {
  smin: (a, b) => select(relate("slt", a, b), a, b),
  smax: (a, b) => select(relate("slt", b, a), a, b),
  umin: (a, b) => select(relate("ult", a, b), a, b),
  umax: (a, b) => select(relate("ult", b, a), a, b)
};
var maskOf = (condition, width) => extend(condition, width, true);

// src/machine/values/flags.ts
var CONDITIONS = ["eq", "ult", "ule", "slt", "sle", "negative", "overflow", "parity"];
var conditionCodes = (spellings) => new Map(
  spellings.flatMap(
    ([condition, ...sides]) => sides.flatMap((codes, side) => codes.split(" ").map((code) => [code, [condition, side === 1]]))
  )
);
var eachFlag = (flag) => Object.fromEntries(CONDITIONS.map((condition) => [condition, () => flag(condition)]));
function flagsFromBits(flags) {
  const slt = () => operate("xor", flags.negative(), flags.overflow());
  return {
    ...flags,
    slt,
    ule: () => operate("or", flags.ult(), flags.eq()),
    sle: () => operate("or", slt(), flags.eq())
  };
}
function evenParity(result) {
  let parity = literal(1, 1);
  for (let bit = 0; bit < 8; bit++) parity = operate("xor", parity, bits(result, bit, 1));
  return parity;
}
function resultFlags(result, ult, overflow) {
  const [eq, negative] = [() => isZero(result), () => isNegative(result)];
  return flagsFromBits({ eq, negative, ult, overflow, parity: () => evenParity(result) });
}
function subtractionFlags(a, b) {
  const result = operate("sub", a, b);
  const slt = () => relate("slt", a, b);
  return {
    eq: () => relate("eq", a, b),
    ult: () => relate("ult", a, b),
    ule: () => invert(relate("ult", b, a)),
    slt,
    sle: () => invert(relate("slt", b, a)),
    negative: () => isNegative(result),
    overflow: () => operate("xor", slt(), isNegative(result)),
    parity: () => evenParity(result)
  };
}
var withCarry = (flags, ult) => ({
  ...flags,
  ult,
  ule: () => operate("or", ult(), flags.eq())
});
function additionFlags(a, b, carryIsBelow) {
  const result = operate("add", a, b);
  const carry = () => relate("ult", result, a);
  if (b.op === "const" && !isLiteral(b, 0) && !isLiteral(b, 1n << BigInt(b.width - 1))) {
    const flags = subtractionFlags(a, negate(b));
    return carryIsBelow ? withCarry(flags, () => invert(flags.ult())) : flags;
  }
  const overflow = () => operate("xor", relate("slt", result, a), isNegative(b));
  return resultFlags(result, carryIsBelow ? carry : () => invert(carry()), overflow);
}
function logicFlags(result, carryIsBelow) {
  const flags = subtractionFlags(result, literal(0, result.width));
  return withCarry(flags, () => literal(carryIsBelow ? 0 : 1, 1));
}
function withCarryIn(op, a, b, carry) {
  const compute = (width, signed) => operate(op, operate(op, extend(a, width, signed), extend(b, width, signed)), extend(carry, width));
  const result = compute(a.width, false);
  const exceeds = (signed) => invert(relate("eq", compute(2 * a.width, signed), extend(result, 2 * a.width, signed)));
  return { result, carried: () => exceeds(false), overflow: () => exceeds(true) };
}
var unmodelledFlags = (name, args) => eachFlag((condition) => unmodelled(`${name}.${condition}`, 1, args));

// src/machine/values/substitute.ts
function rebuild({ op, width, number: number2, name }, args) {
  const [a, b, c] = args;
  if (a && op === "extract") return bits(a, Number(number2), width);
  if (a && (op === "zext" || op === "sext" || op === "trunc")) return extend(a, width, op === "sext");
  if (a && b) {
    switch (op) {
      case "concat":
        return join(a, b);
      case "ite":
        return select(a, b, c ?? b);
      case "eq":
      case "ult":
      case "slt":
        return relate(op, a, b);
      case "add":
      case "sub":
      case "mul":
      case "udiv":
      case "sdiv":
      case "urem":
      case "srem":
      case "and":
      case "or":
      case "xor":
      case "shl":
      case "lshr":
      case "ashr":
        return operate(op, a, b);
    }
  }
  return term(op, width, args, number2, name);
}
function rewriter(replace) {
  const done = /* @__PURE__ */ new Map();
  const rewrite = (value) => {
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
function substitute(value, atoms, done = /* @__PURE__ */ new Map()) {
  if (value.op === "atom") return atoms.get(value.name) ?? value;
  const known = done.get(value);
  if (known || atoms.size === 0) return known ?? value;
  const args = value.args.map((arg) => substitute(arg, atoms, done));
  const result = args.some((arg, index) => arg !== value.args[index]) ? rebuild(value, args) : value;
  done.set(value, result);
  return result;
}

// src/machine/arm64/mnemonics.ts
var WIDTHS2 = { b: 8, h: 16, w: 32 };
var STEMS = {
  ldr: "single",
  ldur: "single",
  ldp: "single",
  ldnp: "single",
  ldxr: "single",
  ldar: "acquire",
  ldaxr: "acquire",
  ldapr: "acquire-pc",
  ldapur: "acquire-pc",
  str: "single",
  stur: "single",
  stp: "single",
  stnp: "single",
  stxr: "single",
  stlr: "release",
  stlur: "release",
  stlxr: "release"
};
var TRANSFER = new RegExp(`^(${Object.keys(STEMS).join("|")})(s?)([bhw]?)$`);
var UPDATE = /^(?:(ld|st)(add|clr|eor|set|smax|smin|umax|umin)|(swp|cas))(a?)(l?)([bh]?)$/;
function updateForm(acquires, releases) {
  if (acquires) return releases ? "acquire-release" : "acquire";
  return releases ? "release" : "single";
}
var withoutAcquire = (form) => updateForm(false, form.endsWith("release"));
function decodeMemoryMnemonic(mnemonic) {
  const [, stem = "", signed, size = ""] = TRANSFER.exec(mnemonic) ?? [];
  const form = STEMS[stem];
  if (form !== void 0) {
    const kind = stem.startsWith("ld") ? "load" : "store";
    const [pair2, exclusive] = [stem.endsWith("p"), stem.endsWith("xr")];
    return { kind, form, width: WIDTHS2[size], signed: signed === "s", pair: pair2, exclusive };
  }
  const [found, prefix, fetchOp, other, acquires, releases, suffix = ""] = UPDATE.exec(mnemonic) ?? [];
  if (found === void 0) return void 0;
  return {
    kind: "update",
    form: updateForm(acquires === "a", releases === "l"),
    width: WIDTHS2[suffix],
    operation: fetchOp ?? other ?? "",
    discards: prefix === "st"
  };
}
var BARRIER_OPTIONS = /* @__PURE__ */ new Map([
  ["sy", "full"],
  ["ish", "full"],
  ["osh", "full"],
  ["ld", "loads"],
  ["ishld", "loads"],
  ["oshld", "loads"],
  ["st", "stores"],
  ["ishst", "stores"],
  ["oshst", "stores"]
]);
var REGISTER_WIDTHS = { b: 8, h: 16, w: 32, s: 32, x: 64, d: 64, q: 128 };

// src/machine/arm64/operands.ts
function* listRegisters() {
  for (const [letter, width] of Object.entries(REGISTER_WIDTHS)) {
    const general = letter === "w" || letter === "x";
    for (let n = 0; n < (general ? 31 : 32); n++)
      yield [`${letter}${n}`, { whole: `${general ? "x" : "v"}${n}`, width, size: general ? 64 : 128 }];
    if (general) yield [`${letter}zr`, { whole: void 0, width, size: 64 }];
  }
  for (const [name, whole2] of Object.entries({ sp: "sp", fp: "x29", lr: "x30" }))
    yield [name, { whole: whole2, width: 64, size: 64 }];
}
var REGISTERS = new Map(listRegisters());
function register(text) {
  const found = REGISTERS.get(text ?? "");
  if (!found) throw new Unreadable();
  return found;
}
function read(cpu, text) {
  const { whole: whole2, width, size } = register(text);
  return whole2 === void 0 ? literal(0, width) : bits(cpu.get(whole2, size), 0, width);
}
function write(cpu, text, value) {
  const { whole: whole2, width, size } = register(text);
  if (whole2 !== void 0) cpu.set(whole2, extend(extend(value, Math.min(width, value.width)), size));
}
var RELOCATIONS = /* @__PURE__ */ new Map([
  ["lo12", "address"],
  ["tprel_hi12", "page"],
  ["tprel_lo12", "address"],
  ["tprel_lo12_nc", "address"],
  ["got_lo12", "entry"],
  ["gotpage_lo15", "entry"],
  ["gottprel_lo12", "entry"],
  ["tlsdesc_lo12", "descriptor"]
]);
var RELOCATED = /^#?:(\w+):(.*)$/;
var TLS_RESOLVER = "the TLS resolver";
function gotEntry(cpu, text) {
  const part = RELOCATIONS.get(RELOCATED.exec(text ?? "")?.[1] ?? "");
  if (part === "descriptor") return startOf("symbol", TLS_RESOLVER);
  return part === "entry" ? immediate(cpu, text) : void 0;
}
function immediate(cpu, text = "") {
  const [, relocation, rest = text.replace(/^#/, "")] = RELOCATED.exec(text) ?? [];
  const [sum2, part] = [parseSum(rest), relocation === void 0 ? "address" : RELOCATIONS.get(relocation)];
  if (!sum2 || !part) throw new Unreadable();
  return part === "page" ? literal(0, 64) : cpu.resolve(sum2);
}
function number({ cpu, operands }, index) {
  const value = immediate(cpu, operands[index]);
  if (value.op !== "const") throw new Unreadable();
  return Number(BigInt.asIntN(64, value.number));
}
var MODIFIER = /^(?:(lsl|lsr|asr|ror|msl)|([us])xt([bhwx]))(?: #?(\d{1,2}))?$/;
var SHIFTS = { lsl: "shl", lsr: "lshr", asr: "ashr" };
function flexible(cpu, width, text, modifier) {
  let value = REGISTERS.has(text ?? "") ? read(cpu, text) : immediate(cpu, text);
  if (modifier === void 0) return extend(value, width);
  const [found, shift3 = "lsl", sign, letter = "", amount = "0"] = MODIFIER.exec(modifier) ?? [];
  if (found === void 0) throw new Unreadable();
  if (sign !== void 0) value = extend(value, Math.min(value.width, REGISTER_WIDTHS[letter] ?? 64));
  value = extend(value, width, sign === "s");
  const count = Number(amount);
  if (shift3 === "ror") return rotateRight(value, literal(count, width));
  if (shift3 === "msl") return withNumber("or", withNumber("shl", value, count), 2 ** count - 1);
  return withNumber(SHIFTS[shift3], value, count);
}
var CONDITION_CODES = conditionCodes([
  ["eq", "eq", "ne"],
  ["ult", "lo cc", "hs cs"],
  ["ule", "ls", "hi"],
  ["slt", "lt", "ge"],
  ["sle", "le", "gt"],
  ["negative", "mi", "pl"],
  ["overflow", "vs", "vc"]
]);
function holds(cpu, text) {
  const code = CONDITION_CODES.get(text ?? "");
  if (!code) throw new Unreadable();
  return cpu.holds(code);
}

// src/machine/arm64/arithmetic.ts
var widthOf = ({ operands }) => register(operands[0]).width;
var source = ({ cpu, operands }, index) => read(cpu, operands[index]);
var last = (decoded, index) => flexible(decoded.cpu, widthOf(decoded), decoded.operands[index], decoded.operands[index + 1]);
var produce = (compute) => (decoded) => write(decoded.cpu, decoded.operands[0], compute(decoded));
var unary = (compute) => produce((decoded) => compute(last(decoded, 1)));
var binary2 = (combine, flagsOf) => produce((decoded) => {
  const [a, b] = [source(decoded, 1), last(decoded, 2)];
  if (flagsOf) decoded.cpu.setFlags(flagsOf(a, b));
  return combine(a, b);
});
var comparing = (flagsOf) => (decoded) => decoded.cpu.setFlags(flagsOf(source(decoded, 0), last(decoded, 1)));
var addFlags = (a, b) => additionFlags(a, b, false);
var andFlags = (a, b) => logicFlags(operate("and", a, b), false);
var comparingIf = (flagsOf) => (decoded) => {
  const { cpu, operands } = decoded;
  const condition = holds(cpu, operands[3]);
  const nzcv = number(decoded, 2);
  const bit = (position) => () => literal(nzcv >> position, 1);
  const given = flagsFromBits({
    negative: bit(3),
    eq: bit(2),
    ult: () => invert(bit(1)()),
    overflow: bit(0),
    parity: bit(4)
  });
  const compared = flagsOf(source(decoded, 0), flexible(cpu, widthOf(decoded), operands[1], void 0));
  cpu.setFlags(eachFlag((name) => select(condition, compared[name](), given[name]())));
};
var carrying = (op, setsFlags) => produce((decoded) => {
  const { cpu, operands } = decoded;
  const a = operands.length > 2 ? source(decoded, 1) : literal(0, widthOf(decoded));
  const { result, carried, overflow } = withCarryIn(
    op,
    a,
    source(decoded, operands.length - 1),
    cpu.holds(["ult", op === "add"])
  );
  if (setsFlags) cpu.setFlags(resultFlags(result, op === "add" ? () => invert(carried()) : carried, overflow));
  return result;
});
var shift = (op) => binary2((a, count) => operate(op, a, withNumber("and", count, a.width - 1)));
var divide = (op) => binary2((a, b) => select(isZero(b), literal(0, a.width), operate(op, a, b)));
var multiplyAdd = (op, multiply3) => produce((decoded) => {
  const product = multiply3(source(decoded, 1), source(decoded, 2));
  return operate(op, decoded.operands.length > 3 ? source(decoded, 3) : literal(0, product.width), product);
});
var choose = (change) => produce((decoded) => select(holds(decoded.cpu, decoded.operands[3]), source(decoded, 1), change(source(decoded, 2))));
var changeIf = (change) => produce((decoded) => select(holds(decoded.cpu, decoded.operands[2]), change(source(decoded, 1)), source(decoded, 1)));
var setIf = (signed) => produce((decoded) => extend(holds(decoded.cpu, decoded.operands[1]), widthOf(decoded), signed));
var fieldAt = (decoded) => bits(source(decoded, 1), number(decoded, 2), number(decoded, 3));
var lowField = (decoded) => bits(source(decoded, 1), 0, number(decoded, 3));
var unsignedField = (value, width) => andNot(value, withNumber("shl", literal(-1, value.width), width));
function insertField(value, low, field) {
  if (value.region?.kind !== "frame" || low + field.width >= value.width) return insert(value, low, field);
  const cleared = withNumber("and", value, ~((1n << BigInt(field.width)) - 1n << BigInt(low)));
  return operate("add", cleared, withNumber("shl", extend(field, value.width), low));
}
var reverseWithin = (width) => unary((value) => fromLanes(lanesOf(value, width).map((lane) => reverseLanes(lane, 8))));
function* generated() {
  for (const [letter, signed] of Object.entries({ s: true, u: false })) {
    const long = (a, b) => widenedProduct(a, b, signed);
    for (const name of ["mull", "maddl"]) yield [letter + name, multiplyAdd("add", long)];
    for (const name of ["mnegl", "msubl"]) yield [letter + name, multiplyAdd("sub", long)];
    yield [`${letter}mulh`, binary2((a, b) => highProduct(a, b, signed))];
    for (const [size, width] of Object.entries({ b: 8, h: 16, w: 32 }))
      yield [
        `${letter}xt${size}`,
        produce((decoded) => extend(bits(source(decoded, 1), 0, width), widthOf(decoded), signed))
      ];
  }
}
var increment = (value) => plus(value, 1);
var ARITHMETIC = {
  ...Object.fromEntries(generated()),
  mov: unary((value) => value),
  movz: unary((value) => value),
  movn: unary(invert),
  mvn: unary(invert),
  neg: unary(negate),
  negs: produce((decoded) => {
    const value = last(decoded, 1);
    decoded.cpu.setFlags(subtractionFlags(literal(0, value.width), value));
    return negate(value);
  }),
  movk: produce((decoded) => {
    const position = Number(decoded.operands[2]?.replace(/^lsl #?/, "") ?? 0);
    return insert(source(decoded, 0), position, literal(number(decoded, 1), 16));
  }),
  adr: produce(({ cpu, operands }) => immediate(cpu, operands[1])),
  adrp: produce(() => literal(0, 64)),
  mrs: produce(({ operands }) => {
    if (operands[1]?.toLowerCase() !== "tpidr_el0") throw new Unreadable();
    return literal(0, 64);
  }),
  add: binary2(combining("add")),
  adds: binary2(combining("add"), addFlags),
  sub: binary2(combining("sub")),
  subs: binary2(combining("sub"), subtractionFlags),
  and: binary2(combining("and")),
  ands: binary2(combining("and"), andFlags),
  bic: binary2(andNot),
  bics: binary2(andNot, (a, b) => andFlags(a, invert(b))),
  orr: binary2(combining("or")),
  orn: binary2((a, b) => operate("or", a, invert(b))),
  eor: binary2(combining("xor")),
  eon: binary2((a, b) => operate("xor", a, invert(b))),
  cmp: comparing(subtractionFlags),
  cmn: comparing(addFlags),
  tst: comparing(andFlags),
  ccmp: comparingIf(subtractionFlags),
  ccmn: comparingIf(addFlags),
  adc: carrying("add", false),
  adcs: carrying("add", true),
  sbc: carrying("sub", false),
  sbcs: carrying("sub", true),
  ngc: carrying("sub", false),
  ngcs: carrying("sub", true),
  lsl: shift("shl"),
  lsr: shift("lshr"),
  asr: shift("ashr"),
  ror: binary2(rotateRight),
  sdiv: divide("sdiv"),
  udiv: divide("udiv"),
  mul: multiplyAdd("add", combining("mul")),
  madd: multiplyAdd("add", combining("mul")),
  mneg: multiplyAdd("sub", combining("mul")),
  msub: multiplyAdd("sub", combining("mul")),
  csel: choose((value) => value),
  fcsel: choose((value) => value),
  csinc: choose(increment),
  csinv: choose(invert),
  csneg: choose(negate),
  cinc: changeIf(increment),
  cinv: changeIf(invert),
  cneg: changeIf(negate),
  cset: setIf(false),
  csetm: setIf(true),
  ubfx: produce((d) => unsignedField(withNumber("lshr", source(d, 1), number(d, 2)), number(d, 3))),
  ubfiz: produce((d) => withNumber("shl", unsignedField(source(d, 1), number(d, 3)), number(d, 2))),
  sbfx: produce((d) => extend(fieldAt(d), widthOf(d), true)),
  sbfiz: produce((d) => withNumber("shl", extend(lowField(d), widthOf(d), true), number(d, 2))),
  bfi: produce((d) => insertField(source(d, 0), number(d, 2), lowField(d))),
  bfxil: produce((d) => insertField(source(d, 0), 0, fieldAt(d))),
  bfc: produce((d) => insert(source(d, 0), number(d, 1), bits(literal(0, 64), 0, number(d, 2)))),
  extr: produce(
    (d) => operate(
      "or",
      withNumber("shl", source(d, 1), widthOf(d) - number(d, 3)),
      withNumber("lshr", source(d, 2), number(d, 3))
    )
  ),
  clz: unary(countLeadingZeros),
  rbit: unary((value) => reverseLanes(value, 1)),
  rev: unary((value) => reverseLanes(value, 8)),
  rev16: reverseWithin(16),
  rev32: reverseWithin(32)
};

// src/machine/arm64/disassembly.ts
var LEAVES = /^(b|bl|br|blr|ret|b\.\w+|[ct]bn?z)$/;
var respell = (text, address) => text.replace(/ *\/\/.*/, "").replace(/#([+-])(0x[\da-f]+)(?: \(addr 0x[\da-f]+\))?$/, (whole2, sign, distance2) => {
  if (!LEAVES.test(text.split(" ", 1)[0] ?? "")) return whole2.replace(/ .*/, "");
  return addressLabel(address + (sign === "-" ? -1 : 1) * Number(distance2));
});
function arm64Effect(text) {
  const { mnemonic, operands } = splitInstruction(text.split("//")[0] ?? "");
  if (LEAVES.test(mnemonic)) return { kind: "leaves" };
  const barrier2 = mnemonic === "dmb" || mnemonic === "dsb" ? BARRIER_OPTIONS.get(operands[0] ?? "") : void 0;
  if (barrier2) return { kind: "barrier", barrier: barrier2 };
  const at2 = operands.findIndex((operand) => operand.startsWith("["));
  if (at2 < 0) return { kind: "none" };
  const base = /^\[(\w+)/.exec(operands[at2] ?? "")?.[1];
  const decoded = decodeMemoryMnemonic(mnemonic);
  const register2 = operands[at2 - 1] ?? "";
  const width = decoded?.width ?? REGISTER_WIDTHS[register2.charAt(0)];
  if (!decoded || !width || decoded.kind !== "update" && decoded.exclusive) return { kind: "unknown", base };
  if (decoded.kind !== "update")
    return { kind: "access", op: decoded.kind, form: width > 64 ? "torn" : decoded.form, width, base };
  const result = decoded.operation === "cas" ? operands[0] : register2;
  const form = decoded.discards || result?.endsWith("zr") ? withoutAcquire(decoded.form) : decoded.form;
  return { kind: "access", op: "update", form, width, base };
}

// src/machine/arm64/encodings.ts
var LOADS = [
  { order: "seq_cst", form: "acquire", spelling: "ldar" },
  { order: "seq_cst", form: "acquire-pc", before: "full", spelling: "dmb ish; ldapr" },
  // Without the leading barrier the load could pass an earlier stlr.
  { order: "seq_cst", form: "single", before: "full", after: "loads", spelling: "dmb ish; ldr; dmb ishld" },
  { order: "acquire", form: "acquire-pc", spelling: "ldapr" },
  { order: "acquire", form: "single", after: "loads", spelling: "ldr; dmb ishld" },
  { order: "relaxed", form: "single", spelling: "ldr" }
];
var STORES = [
  { order: "seq_cst", form: "release", spelling: "stlr" },
  { order: "seq_cst", form: "single", before: "full", after: "full", spelling: "dmb ish; str; dmb ish" },
  { order: "release", form: "single", before: "full", spelling: "dmb ish; str" },
  { order: "relaxed", form: "single", spelling: "str" }
];
var UPDATES = [
  { order: "seq_cst", form: "acquire-release", spelling: "ldaddal" },
  { order: "seq_cst", form: "release", after: "full", spelling: "ldaddl; dmb ish" },
  { order: "seq_cst", form: "acquire", before: "full", after: "full", spelling: "dmb ish; ldadda; dmb ish" },
  { order: "seq_cst", form: "single", before: "full", after: "full", spelling: "dmb ish; ldadd; dmb ish" },
  { order: "acq_rel", form: "release", after: "loads", spelling: "ldaddl; dmb ishld" },
  { order: "acq_rel", form: "acquire", before: "full", spelling: "dmb ish; ldadda" },
  { order: "acq_rel", form: "single", before: "full", after: "loads", spelling: "dmb ish; ldadd; dmb ishld" },
  { order: "acquire", form: "acquire", spelling: "ldadda" },
  { order: "acquire", form: "single", after: "loads", spelling: "ldadd; dmb ishld" },
  { order: "release", form: "release", spelling: "ldaddl" },
  { order: "release", form: "single", before: "full", spelling: "dmb ish; ldadd" },
  { order: "relaxed", form: "single", spelling: "ldadd" }
];
var ARM64_ENCODINGS = {
  accesses: [
    ...LOADS.map((row) => ({ op: "load", ...row })),
    ...STORES.map((row) => ({ op: "store", ...row })),
    ...UPDATES.map((row) => ({ op: "update", ...row }))
  ],
  fences: { full: "seq_cst", loads: "acquire" },
  implicitFences: false
};

// src/machine/arm64/vector-operands.ts
var VECTOR = /^(v\d{1,2})\.(16|[1248])?([bhsd])(?:\[(\d{1,2})\])?$/;
var isVector = (text) => VECTOR.test(text);
function vector(text = "") {
  const [found, whole2, count = 1, letter = "", index] = VECTOR.exec(text) ?? [];
  if (found === void 0) return { ...register(text), lane: register(text).width };
  const lane = REGISTER_WIDTHS[letter] ?? 8;
  if (index !== void 0) return { whole: whole2, size: 128, lane, width: lane, low: lane * Number(index) };
  if (lane * Number(count) > 128) throw new Unreadable();
  return { whole: whole2, size: 128, lane, width: lane * Number(count) };
}
function readVector(cpu, text) {
  const { whole: whole2, size, width, low = 0 } = vector(text);
  return whole2 === void 0 ? literal(0, width) : bits(cpu.get(whole2, size), low, width);
}
function writeVector(cpu, text, value) {
  const { whole: whole2, size, width, low } = vector(text);
  const sized3 = extend(value, width);
  if (whole2 !== void 0)
    cpu.set(whole2, low === void 0 ? extend(sized3, size) : insert(cpu.get(whole2, size), low, sized3));
}
function registerList(text = "") {
  const [, inner, index = ""] = /^\{([^}]*)\}(\[\d+\])?$/.exec(text.replaceAll(" ", "")) ?? [];
  if (inner === void 0) throw new Unreadable();
  const [, first, shape, last2] = /^v(\d{1,2})(\.\w+)-v(\d{1,2})\./.exec(inner) ?? [];
  const range2 = () => Array.from({ length: (Number(last2) - Number(first) + 33) % 32 }, (_, n) => `v${(Number(first) + n) % 32}${shape}`);
  return (first === void 0 ? inner.split(",") : range2()).map((name) => name + index);
}

// src/machine/arm64/floats.ts
var NAMES = /* @__PURE__ */ new Map([
  ["scvtf", "sitofp"],
  ["ucvtf", "uitofp"],
  ["fcvtzs", "fptosi"],
  ["fcvtzu", "fptoui"]
]);
var isRegister = (text) => isVector(text) || REGISTERS.has(text);
function floatLiteral(text, width) {
  const number2 = Number(text.replace(/^#/, ""));
  if (Number.isNaN(number2) || width < 32) throw new Unreadable();
  const view = new DataView(new ArrayBuffer(8));
  if (width === 64) view.setFloat64(0, number2);
  else view.setFloat32(4, number2);
  return literal(view.getBigUint64(0), width);
}
var sourcesOf = ({ cpu, operands }, from) => operands.slice(from).filter(isRegister).map((text) => readVector(cpu, text));
var compare2 = (decoded) => decoded.cpu.setFlags(unmodelledFlags("fcmp", sourcesOf(decoded, 0)));
var compareIf = comparingIf((a, b) => unmodelledFlags("fcmp", [a, b]));
var FLOATS = {
  fmov: ({ cpu, operands: [to, from = ""] }) => {
    const { lane, width } = vector(to);
    writeVector(cpu, to, isRegister(from) ? readVector(cpu, from) : repeat(floatLiteral(from, lane), width));
  },
  fcmp: compare2,
  fcmpe: compare2,
  fccmp: compareIf,
  fccmpe: compareIf
};
function unmodelledVector(decoded) {
  const { cpu, mnemonic, operands } = decoded;
  const onVectors = operands.some((text) => isVector(text) || REGISTERS.get(text)?.size === 128);
  if (!onVectors || operands.some((text) => /^[[{]/.test(text))) throw new Unreadable();
  const { width, lane } = vector(operands[0]);
  const isScalarFloat = width === lane && (mnemonic.startsWith("f") || NAMES.has(mnemonic));
  const args = sourcesOf(decoded, isScalarFloat ? 1 : 0);
  const base = mnemonic === "fcvt" ? width === 64 ? "fpext" : "fptrunc" : NAMES.get(mnemonic) ?? mnemonic;
  const name = [isScalarFloat ? base : `${mnemonic}.${lane}`, ...operands.filter((text) => !isRegister(text))].join(
    " "
  );
  writeVector(cpu, operands[0], unmodelled(name, width, args));
}

// src/machine/arm64/memory.ts
var FETCH_OPS = new Map([
  ["add", combining("add")],
  ["clr", andNot],
  ["eor", combining("xor")],
  ["set", combining("or")],
  ["swp", (_old, value) => value],
  ...Object.entries(EXTREMES)
]);
function addressOf({ cpu, operands }, index) {
  const text = operands[index] ?? "";
  if (!text.startsWith("[")) return immediate(cpu, text);
  const [base, offset = "0", modifier] = splitOperands(text.replace(/^\[|\]!?$/g, ""));
  const address = operate("add", read(cpu, base), flexible(cpu, 64, offset, modifier));
  const step = operands[index + 1];
  if (step !== void 0) write(cpu, base, operate("add", address, flexible(cpu, 64, step, void 0)));
  else if (text.endsWith("!")) write(cpu, base, address);
  return address;
}
function transfer(decoded, { kind, form, width, signed, pair: pair2, exclusive }) {
  const { cpu, operands } = decoded;
  const first = exclusive && kind === "store" ? 1 : 0;
  const count = pair2 ? 2 : 1;
  const names = operands.slice(first, first + count);
  const size = width ?? register(names[0]).width;
  const offset = splitOperands(operands[1]?.slice(1, -1) ?? "")[1];
  const entry = kind === "load" && gotEntry(cpu, offset);
  if (entry) {
    write(cpu, names[0], entry);
    return;
  }
  const values = kind === "store" ? names.map((name) => bits(read(cpu, name), 0, size)) : [];
  const address = addressOf(decoded, first + count);
  for (const [index, name] of names.entries()) {
    const [at2, value] = [plus(address, index * size / 8), values[index]];
    if (!value)
      write(
        cpu,
        name,
        extend(
          exclusive ? cpu.loadExclusive(at2, size, form) : cpu.load(at2, size, form, pair2),
          register(name).width,
          signed
        )
      );
    else if (exclusive) write(cpu, operands[0], cpu.storeExclusive(at2, value, form));
    else cpu.store(at2, value, form, pair2);
  }
}
function atomic(cpu, { operation, address, width, form, sources, result }) {
  const source2 = (index) => bits(read(cpu, sources[index]), 0, width);
  const unorderedRead = register(result).whole === void 0;
  const [first, combine] = [source2(0), FETCH_OPS.get(operation)];
  const change = combine ? { next: (old) => combine(old, first) } : { next: () => source2(1), expected: first };
  write(
    cpu,
    result,
    cpu.update({ address, width, form: unorderedRead ? withoutAcquire(form) : form, unorderedRead, ...change })
  );
}
function accessMemory(decoded, mnemonic) {
  if (mnemonic.kind !== "update") {
    transfer(decoded, mnemonic);
    return;
  }
  const { cpu, operands } = decoded;
  const { operation, form, discards, width = register(operands[0]).width } = mnemonic;
  const result = discards ? "xzr" : operands[operation === "cas" ? 0 : 1];
  atomic(cpu, { operation, address: addressOf(decoded, discards ? 1 : 2), width, form, sources: operands, result });
}
var OUTLINE = /^__aarch64_(?:ld(add|clr|eor|set)|(swp|cas))([1248])_(relax|acq|rel|acq_rel|sync)$/;
function callOutlineAtomic(cpu, callee) {
  if (!callee.startsWith("__aarch64_")) return void 0;
  const [found, fetchOp, other = "", bytes, order = ""] = OUTLINE.exec(callee) ?? [];
  if (found === void 0) throw new Unreadable();
  const operation = fetchOp ?? other;
  const full = order === "sync" && operation !== "swp";
  const form = updateForm(order.startsWith("acq") || order === "sync", /(^|_)rel$/.test(order) || full);
  const address = read(cpu, operation === "cas" ? "x2" : "x1");
  atomic(cpu, { operation, address, width: 8 * Number(bytes), form, sources: ["x0", "x1"], result: "x0" });
  if (full) cpu.barrier("full");
  return read(cpu, "x0");
}
var STRUCTURE = /^(ld|st)([1-4])(r?)$/;
function accessStructures(decoded) {
  const { cpu, mnemonic, operands } = decoded;
  const [, direction, members, replicates] = STRUCTURE.exec(mnemonic) ?? [];
  const names = registerList(operands[0]);
  const { lane, width } = vector(names[0]);
  const piece = members === "1" && !replicates ? width : lane;
  const pieces = replicates ? 1 : width / piece;
  const stored = names.map((name) => lanesOf(readVector(cpu, name), piece));
  const address = addressOf(decoded, 1);
  const form = names.length * pieces === 1 ? "single" : "torn";
  for (const [member, name] of names.entries()) {
    const at2 = (index) => plus(address, (index * names.length + member) * piece / 8);
    if (direction === "st") {
      for (const [index, value] of stored[member]?.entries() ?? []) cpu.store(at2(index), value, form);
    } else {
      const value = fromLanes(Array.from({ length: pieces }, (_, index) => cpu.load(at2(index), piece, form)));
      writeVector(cpu, name, replicates ? repeat(value, width) : value);
    }
  }
}

// src/machine/arm64/vectors.ts
var produce2 = (compute) => (decoded) => writeVector(decoded.cpu, decoded.operands[0], compute(decoded, vector(decoded.operands[0])));
var whole = ({ cpu, operands }, index) => readVector(cpu, operands[index]);
var isRegister2 = (text = "") => isVector(text) || REGISTERS.has(text);
function shaped(decoded, index, to) {
  const { cpu, mnemonic, operands } = decoded;
  if (!isRegister2(operands[index]))
    return repeat(flexible(cpu, to.lane, operands[index], operands[index + 1]), to.width);
  const [from, value] = [vector(operands[index]), whole(decoded, index)];
  const resize = (lane) => extend(lane, to.lane, mnemonic.startsWith("s"));
  if (from.width === from.lane) return repeat(resize(value), to.width);
  if (from.lane === to.lane) return value;
  const lanes = lanesOf(value, from.lane);
  return fromLanes((mnemonic.endsWith("2") ? lanes.slice(lanes.length / 2) : lanes).map(resize));
}
var unary2 = (change) => produce2((decoded, to) => fromLanes(lanesOf(shaped(decoded, 1, to), to.lane).map(change)));
var binary3 = (combine, accumulate) => produce2((decoded, to) => {
  const result = zipLanes(shaped(decoded, 1, to), shaped(decoded, 2, to), to.lane, combine);
  return accumulate ? zipLanes(whole(decoded, 0), result, to.lane, accumulate) : result;
});
var bitwise = (combine) => produce2((decoded, to) => {
  const [a, b] = isRegister2(decoded.operands[1]) ? [1, 2] : [0, 1];
  return zipLanes(whole(decoded, a), shaped(decoded, b, to), 32, combine);
});
var bitSelect = (mask, set, clear) => produce2((decoded) => {
  const chosen = zipLanes(whole(decoded, set), whole(decoded, mask), 32, combining("and"));
  return zipLanes(chosen, zipLanes(whole(decoded, clear), whole(decoded, mask), 32, andNot), 32, combining("or"));
});
var comparison = (test2) => binary3((a, b) => maskOf(test2(a, b), a.width));
var narrowing = (compute, upper = false) => produce2((decoded, to) => {
  const from = vector(decoded.operands[1]);
  const half = fromLanes(
    lanesOf(compute(decoded, from), from.lane).map((lane) => bits(lane, upper ? to.lane : 0, to.lane))
  );
  return decoded.mnemonic.endsWith("2") ? join(half, bits(whole(decoded, 0), 0, 64)) : half;
});
var lanesIn = (decoded, ...indices) => indices.flatMap((index) => lanesOf(whole(decoded, index), vector(decoded.operands[index]).lane));
var widened = (decoded, to, ...indices) => lanesIn(decoded, ...indices).map((lane) => extend(lane, to.lane, decoded.mnemonic.startsWith("s")));
var across = (combine) => produce2((decoded, to) => widened(decoded, to, 1).reduce(combine));
var pairwise = (combine, accumulates = false) => produce2((decoded, to) => {
  const lanes = widened(decoded, to, ...decoded.operands.length > 2 ? [1, 2] : [1]);
  const result = fromLanes(
    lanes.flatMap((lane, index) => index % 2 ? [] : [combine(lane, lanes[index + 1] ?? lane)])
  );
  return accumulates ? zipLanes(whole(decoded, 0), result, to.lane, combining("add")) : result;
});
var shiftBy = (right) => (a, b) => {
  const count = extend(bits(b, 0, 8), a.width, true);
  return select(isNegative(count), operate(right, a, negate(count)), operate("shl", a, count));
};
var shiftInsert = (op) => produce2((decoded, to) => {
  const moved = (lane) => withNumber(op, lane, number(decoded, 2));
  const kept = (old) => andNot(old, moved(literal(-1, to.lane)));
  return zipLanes(
    whole(decoded, 0),
    whole(decoded, 1),
    to.lane,
    (old, lane) => operate("or", kept(old), moved(lane))
  );
});
var lookUp = produce2((decoded) => {
  const table = registerList(decoded.operands[1]).flatMap((name) => lanesOf(readVector(decoded.cpu, name), 8));
  const indices = lanesIn(decoded, 2);
  if (indices.some(({ op }) => op !== "const")) throw new Unreadable();
  return fromLanes(indices.map((index) => table[Number(index.number)] ?? literal(0, 8)));
});
var [add, subtract, multiply] = [combining("add"), combining("sub"), combining("mul")];
function* generated2() {
  for (const [sign, right] of [
    ["s", "ashr"],
    ["u", "lshr"]
  ]) {
    const long = {
      addl: binary3(add),
      addw: binary3(add),
      subl: binary3(subtract),
      subw: binary3(subtract),
      mull: binary3(multiply),
      mlal: binary3(multiply, add),
      mlsl: binary3(multiply, subtract),
      shll: binary3(combining("shl")),
      xtl: unary2((lane) => lane)
    };
    for (const [name, semantics] of Object.entries(long))
      for (const half of ["", "2"]) yield [sign + name + half, semantics];
    yield [`${sign}shr`, binary3(combining(right))];
    yield [`${sign}sra`, binary3(combining(right), add)];
    yield [`${sign}shl`, binary3(shiftBy(right))];
    yield [`${sign}addlv`, across(add)];
    yield [`${sign}addlp`, pairwise(add)];
    yield [`${sign}adalp`, pairwise(add, true)];
    yield [`${sign}mov`, produce2((decoded, to) => extend(whole(decoded, 1), to.width, sign === "s"))];
  }
  for (const [name, combine] of Object.entries(EXTREMES)) {
    yield [name, binary3(combine)];
    yield [`${name}v`, across(combine)];
    yield [`${name}p`, pairwise(combine)];
  }
  for (const half of ["", "2"]) {
    const wide = (combine) => (d, from) => zipLanes(whole(d, 1), shaped(d, 2, from), from.lane, combine);
    yield [`xtn${half}`, narrowing((decoded) => whole(decoded, 1))];
    yield [`shrn${half}`, narrowing(wide(combining("lshr")))];
    yield [`addhn${half}`, narrowing(wide(add), true)];
    yield [`shll${half}`, binary3(combining("shl"))];
  }
  for (const part of [0, 1]) {
    const half = (decoded, index, to) => bits(whole(decoded, index), part * to.width / 2, to.width / 2);
    const alternate = (decoded, ...indices) => fromLanes(lanesIn(decoded, ...indices).filter((_, n) => n % 2 === part));
    yield [`zip${part + 1}`, produce2((decoded, to) => interleave(half(decoded, 1, to), half(decoded, 2, to), to.lane))];
    yield [`uzp${part + 1}`, produce2((decoded) => alternate(decoded, 1, 2))];
    yield [
      `trn${part + 1}`,
      produce2((decoded, to) => interleave(alternate(decoded, 1), alternate(decoded, 2), to.lane))
    ];
  }
  for (const width of [16, 32, 64])
    yield [
      `rev${width}`,
      produce2(
        (decoded, to) => fromLanes(lanesOf(whole(decoded, 1), width).map((group) => reverseLanes(group, to.lane)))
      )
    ];
}
var copy = produce2((decoded) => whole(decoded, 1));
var broadcast = produce2((decoded, to) => shaped(decoded, 1, to));
var complement = produce2((decoded, to) => fromLanes(lanesOf(shaped(decoded, 1, to), 32).map(invert)));
var VECTORS = {
  ...Object.fromEntries(generated2()),
  mov: copy,
  ins: copy,
  dup: broadcast,
  movi: broadcast,
  mvni: complement,
  mvn: complement,
  not: complement,
  neg: unary2(negate),
  abs: unary2(absolute),
  cnt: unary2(countOnes),
  add: binary3(add),
  sub: binary3(subtract),
  mul: binary3(multiply),
  mla: binary3(multiply, add),
  mls: binary3(multiply, subtract),
  shl: binary3(combining("shl")),
  sli: shiftInsert("shl"),
  sri: shiftInsert("lshr"),
  and: bitwise(combining("and")),
  orr: bitwise(combining("or")),
  eor: bitwise(combining("xor")),
  bic: bitwise(andNot),
  orn: bitwise((a, b) => operate("or", a, invert(b))),
  bsl: bitSelect(0, 1, 2),
  bit: bitSelect(2, 1, 0),
  bif: bitSelect(2, 0, 1),
  cmeq: comparison((a, b) => relate("eq", a, b)),
  cmgt: comparison((a, b) => relate("slt", b, a)),
  cmlt: comparison((a, b) => relate("slt", a, b)),
  cmge: comparison((a, b) => invert(relate("slt", a, b))),
  cmle: comparison((a, b) => invert(relate("slt", b, a))),
  cmhi: comparison((a, b) => relate("ult", b, a)),
  cmhs: comparison((a, b) => invert(relate("ult", a, b))),
  cmtst: comparison((a, b) => invert(isZero(operate("and", a, b)))),
  addv: across(add),
  addp: pairwise(add),
  tbl: lookUp,
  ext: produce2(
    (decoded, to) => fromLanes(lanesIn(decoded, 1, 2).slice(number(decoded, 3), number(decoded, 3) + to.width / 8))
  )
};

// src/machine/arm64/index.ts
var SCALAR = new Map(Object.entries({ ...VECTORS, ...FLOATS, ...ARITHMETIC }));
var VECTOR2 = new Map(Object.entries({ ...VECTORS, ...FLOATS }));
var NO_EFFECT = /^(nop|yield|prfu?m|hint|bti|(pac|aut)i[ab]sp)$/;
var NOT_SHARED = /^nsh(ld|st)?$/;
var TESTS = /^[ct]bn?z$/;
var FLOWS = new Map([
  ["br", { kind: "jump", target: void 0 }],
  ["blr", { kind: "call", target: void 0 }],
  ...["ret", "retaa", "retab"].map((name) => [name, { kind: "return" }]),
  ...["brk", "udf", "hlt"].map((name) => [name, { kind: "trap" }])
]);
var conditionOf = (mnemonic) => mnemonic.startsWith("b") ? CONDITION_CODES.get(mnemonic.replace(/^b\.?/, "")) : void 0;
function flow({ mnemonic, operands }) {
  const kind = conditionOf(mnemonic) || TESTS.test(mnemonic) ? "branch" : mnemonic === "b" ? "jump" : mnemonic === "bl" && "call";
  return kind ? { kind, target: targetName(operands.at(-1)) } : FLOWS.get(mnemonic) ?? { kind: "next" };
}
function test(decoded) {
  const { cpu, mnemonic, operands } = decoded;
  const value = read(cpu, operands[0]);
  const bit = mnemonic.startsWith("t") ? number(decoded, 1) : void 0;
  const masked = bit === void 0 ? value : operate("and", value, withNumber("shl", literal(1, value.width), bit));
  const zero = bit === value.width - 1 ? invert(isNegative(value)) : isZero(masked);
  return mnemonic.endsWith("nz") ? invert(zero) : zero;
}
function barrier(cpu, option) {
  const kind = BARRIER_OPTIONS.get(option);
  if (kind) cpu.barrier(kind);
  else if (!NOT_SHARED.test(option)) throw new Unreadable();
}
function callHelper(cpu, callee) {
  if (callee === TLS_RESOLVER) return { result: read(cpu, "x0"), changes: [{ names: ["x30"], size: 64 }] };
  const result = callOutlineAtomic(cpu, callee);
  return result && { result };
}
function execute(cpu, { mnemonic, operands }) {
  const decoded = { cpu, mnemonic, operands };
  const code = conditionOf(mnemonic);
  if (code) return cpu.holds(code);
  if (TESTS.test(mnemonic)) return test(decoded);
  if (mnemonic === "br" || mnemonic === "blr") return read(cpu, operands[0]);
  if (mnemonic === "ret" && operands.length > 0) cpu.set("x30", read(cpu, operands[0]));
  if (mnemonic === "b" || mnemonic === "bl" || FLOWS.has(mnemonic) || NO_EFFECT.test(mnemonic)) return void 0;
  const memory = decodeMemoryMnemonic(mnemonic);
  if (memory) accessMemory(decoded, memory);
  else if (mnemonic === "dmb" || mnemonic === "dsb") barrier(cpu, operands[0] ?? "");
  else if (mnemonic === "isb") cpu.flushPipeline();
  else if (mnemonic === "clrex") cpu.clearExclusive();
  else if (STRUCTURE.test(mnemonic)) accessStructures(decoded);
  else ((operands.some(isVector) ? VECTOR2 : SCALAR).get(mnemonic) ?? unmodelledVector)(decoded);
  return void 0;
}
var range = (letter, from, to) => Array.from({ length: to - from + 1 }, (_, n) => `${letter}${from + n}`);
var ARM64 = {
  encodings: ARM64_ENCODINGS,
  convention: {
    stackPointer: "sp",
    returnAddressSize: 0,
    linkRegister: "x30",
    integerArguments: range("x", 0, 7),
    floatArguments: range("v", 0, 7),
    integerResult: "x0",
    floatResult: "v0",
    extendsTo: 8,
    callerSaved: [
      { names: [...range("x", 0, 18), "x30"], size: 64 },
      { names: [...range("v", 0, 7), ...range("v", 16, 31)], size: 128 }
    ],
    calleeSaved: [
      { names: range("x", 19, 29), size: 64 },
      { names: range("v", 8, 15), size: 128 }
    ]
  },
  respell,
  flow,
  execute,
  callHelper
};

// src/machine/run/registers.ts
var valueIn = (registers, name, width) => registers.get(name) ?? garbage(`the unset ${name}`, width);
var CALLERS = "the caller's ";
var callers = (name) => garbage(CALLERS + name, 64);
function isCallers({ op, name, args: [whole2] }) {
  return op === "extract" && whole2 ? isCallers(whole2) : op === "arbitrary" && name.startsWith(CALLERS);
}

// src/machine/run/frame.ts
var SLOT = /^stack\[(-?\d+):/;
function slotOf(address) {
  const { rest, offset } = splitOffset(address);
  return rest === FRAME ? Number(BigInt.asIntN(40, offset)) : void 0;
}
var Frame = class {
  /**
   * With `visible`, what is done to slots is done to private memory as well, as volatile locals need. With `inWords`,
   * each eight bytes hold one value, so a narrower access does not cut them apart.
   */
  constructor(visible, inWords = false) {
    this.visible = visible;
    this.inWords = inWords;
  }
  visible;
  inWords;
  stale = false;
  /** Some access has a variable offset, so the frame is private memory and not slots. */
  indexed = false;
  /** Slots that stay out of that memory, because an address in memory would not be known for a local's. */
  pointers = /* @__PURE__ */ new Set();
  cuts = /* @__PURE__ */ new Set();
  /** Offsets that lie inside a slot that was used. */
  inside = /* @__PURE__ */ new Set();
  /** Whether the access to a slot that holds this value is a step too. */
  shows(value) {
    return this.visible && !isCallers(value);
  }
  /** Whether this access goes to slots. If not, it goes to private memory. */
  holds(registers, address, width, stored) {
    const offset = slotOf(address);
    if (offset === void 0) {
      this.index(width);
      if (stored?.local) throw new Unreadable("puts the address of a local into an array");
      return false;
    }
    if (stored?.local && !this.pointers.has(offset)) {
      this.pointers.add(offset);
      this.stale ||= this.indexed;
    }
    if (!this.indexed || this.pointers.has(offset)) return true;
    if (isCallers(stored ?? this.read(registers, address, width))) return true;
    if (stored) for (const { name } of this.slots(address, width)) registers.delete(name);
    return false;
  }
  /** Notes an access at a variable offset. */
  index(width) {
    this.stale ||= !this.indexed;
    this.indexed = true;
    if (width === 64 && this.pointers.size > 0) throw new Unreadable("may read the address of a local from an array");
  }
  startsWord = (address, width) => this.inWords && width < 64 && (slotOf(address) ?? 1) % 8 === 0;
  slots(address, width) {
    const first = slotOf(address) ?? 0;
    const end = first + width / 8;
    for (const cut of [first, end]) {
      this.stale ||= this.inside.delete(cut);
      this.cuts.add(cut);
    }
    const slots = [];
    for (let [start, at2] = [first, first + 1]; at2 <= end; at2++) {
      if (this.cuts.has(at2)) {
        slots.push({ name: `stack[${start}:${at2}]`, low: 8 * (start - first), width: 8 * (at2 - start) });
        start = at2;
      } else this.inside.add(at2);
    }
    return slots;
  }
  read(registers, address, width) {
    if (this.startsWord(address, width)) return bits(this.read(registers, address, 64), 0, width);
    return fromLanes(this.slots(address, width).map((slot) => valueIn(registers, slot.name, slot.width)));
  }
  write(registers, address, value) {
    if (this.startsWord(address, value.width)) {
      this.write(registers, address, insert(this.read(registers, address, 64), 0, value));
      return;
    }
    for (const slot of this.slots(address, value.width)) registers.set(slot.name, bits(value, slot.low, slot.width));
  }
  /** Forgets the slots below an address, which are a callee's to use. */
  release(registers, top) {
    const limit = slotOf(top) ?? Number.NEGATIVE_INFINITY;
    for (const name of registers.keys()) if (Number(SLOT.exec(name)?.[1]) < limit) registers.delete(name);
  }
};

// src/machine/run/linkage.ts
var returnAddress = (site) => callers(site === void 0 ? "return address" : `return address ${site}`);
var stackTop = (cpu, { stackPointer }) => cpu.get(stackPointer, 64);
var halfSaved = ({ calleeSaved }) => calleeSaved.flatMap(({ names, size }) => size > 64 ? names : []);
function requireEqual(cpu, found, wanted, what) {
  const condition = relate("eq", found, wanted);
  if (!isLiteral(condition, 1)) cpu.take({ kind: "require", condition, reason: `${what} is not restored` });
}
function requireReturnAddress(cpu, convention, site) {
  const { linkRegister } = convention;
  const top = stackTop(cpu, convention);
  if (linkRegister === void 0 && slotOf(top) === void 0) return;
  const found = linkRegister === void 0 ? cpu.load(top, 64, "single") : cpu.get(linkRegister, 64);
  requireEqual(cpu, found, returnAddress(site), "the return address");
}
function callInside(cpu, convention, site) {
  const top = plus(stackTop(cpu, convention), -convention.returnAddressSize);
  cpu.set(convention.stackPointer, top);
  if (convention.linkRegister !== void 0) cpu.set(convention.linkRegister, returnAddress(site));
  else if (slotOf(top) !== void 0) cpu.store(top, returnAddress(site), "single");
}
function resume(cpu, convention, site) {
  requireReturnAddress(cpu, convention, site);
  cpu.set(convention.stackPointer, plus(stackTop(cpu, convention), convention.returnAddressSize));
  cpu.releaseStack(stackTop(cpu, convention));
}
function enterFunction(cpu, convention) {
  for (const { names, size } of convention.calleeSaved)
    for (const name of names) cpu.set(name, insert(cpu.get(name, size), 0, callers(name)));
  cpu.set(convention.stackPointer, FRAME);
  callInside(cpu, convention);
}
function checkReturn(cpu, convention) {
  const { stackPointer, returnAddressSize, calleeSaved } = convention;
  const top = plus(FRAME, -returnAddressSize);
  requireEqual(cpu, stackTop(cpu, convention), top, stackPointer);
  cpu.set(stackPointer, top);
  requireReturnAddress(cpu, convention);
  for (const { names, size } of calleeSaved)
    for (const name of names) requireEqual(cpu, bits(cpu.get(name, size), 0, 64), callers(name), name);
}
function afterCall(cpu, convention, tail) {
  const { linkRegister, callerSaved } = convention;
  const link = tail && linkRegister !== void 0 ? cpu.get(linkRegister, 64) : void 0;
  cpu.clobber(callerSaved);
  if (link && linkRegister !== void 0) cpu.set(linkRegister, link);
  for (const name of halfSaved(convention)) cpu.set(name, insert(cpu.get(name, 128), 64, cpu.garbage(name, 64)));
  cpu.releaseStack(stackTop(cpu, convention));
}

// src/machine/run/calls.ts
var ARITHMETIC_HELPER = /^__[a-z]+[sdtxh][ifc]\d?$/;
function place(convention, parameters) {
  const [integers, floats2] = [[...convention.integerArguments], [...convention.floatArguments]];
  let offset = -8;
  return parameters.map((parameter) => {
    if (parameter.width > 64) throw new Unreadable("passes a value that is wider than a register");
    const register2 = (parameter.float ? floats2 : integers).shift();
    if (register2 === void 0) offset += 8;
    return { parameter, register: register2, offset, width: parameter.float && register2 ? 128 : 64 };
  });
}
function padded(value, width, { signed, float }, extendsTo) {
  const defined = extend(value, Math.max(value.width, float ? 0 : extendsTo), signed && value.width > 1);
  return defined.width === width ? defined : join(garbage(`the bits above ${value.name}`, width - defined.width), defined);
}
function passParameters(cpu, convention, { parameters }) {
  for (const { parameter, register: register2, offset, width } of place(convention, parameters)) {
    const value = atom(parameterName(parameter.name), parameter.width);
    if (register2) cpu.set(register2, padded(value, width, parameter, convention.extendsTo));
    else
      cpu.store(
        plus(FRAME, offset),
        extend(value, Math.max(value.width, convention.extendsTo), parameter.signed),
        "single"
      );
  }
}
var parameterName = (name) => `in.${name}`;
function resultOf(cpu, convention, prototype) {
  const { returnWidth, returnsFloat } = prototype;
  if (returnWidth === void 0) return void 0;
  const register2 = returnsFloat ? cpu.get(convention.floatResult, 128) : cpu.get(convention.integerResult, 64);
  if (register2.local) throw new Unreadable("returns the address of a local");
  if (returnWidth > 64) throw new Unreadable("returns a value that is wider than a register");
  return bits(register2, 0, returnWidth);
}
var copy2 = (cpu, to, from, size) => {
  cpu.copy(to, from, 8, size);
  return to;
};
var fill = (cpu, to, byte, size) => {
  cpu.fill(to, bits(byte, 0, 8), size);
  return to;
};
var BUILTINS = /* @__PURE__ */ new Map([
  ["memcpy", copy2],
  ["memmove", copy2],
  ["memset", fill],
  // Its argument is read as the address that it stands for.
  ["__tls_get_addr", (_cpu, address) => address],
  ["__popcountdi2", (_cpu, value) => countOnes(value)]
]);
function callOutside(cpu, architecture, callee, known, tail) {
  const { convention } = architecture;
  const argument = (index) => cpu.get(convention.integerArguments[index] ?? "", 64);
  const helper = architecture.callHelper?.(cpu, callee);
  const result = helper?.result ?? BUILTINS.get(callee)?.(cpu, argument(0), argument(1), argument(2));
  if (result) {
    if (helper?.changes) cpu.clobber(helper.changes);
    else afterCall(cpu, convention, tail);
    cpu.set(convention.integerResult, result);
    return;
  }
  if (/^[\d.]|[+-]/.test(callee)) throw new Unreadable("goes to a label that is not there");
  if (!known && ARITHMETIC_HELPER.test(callee)) throw new Unreadable("calls arithmetic that is not modelled");
  const everyRegister = convention.integerArguments.map(() => ({ width: 64 }));
  callByPrototype(cpu, convention, callee, known ?? { parameters: everyRegister }, { tail, extendsTo: 8 });
}
function callByPrototype(cpu, convention, callee, { parameters, returnWidth, returnsFloat: float }, { tail = false, extendsTo, signed, keepsRegisters }) {
  const stack = plus(cpu.get(convention.stackPointer, 64), tail ? convention.returnAddressSize : 0);
  const args = place(convention, parameters).map(({ parameter, register: register2, offset, width }) => {
    const stacked = () => cpu.load(plus(stack, offset), Math.max(parameter.width, 8), "single");
    return bits(register2 ? cpu.get(register2, width) : stacked(), 0, parameter.width);
  });
  if (args.some((arg) => arg.local)) throw new Unreadable("may be given the address of a local");
  const target = cpu.fresh(returnWidth ?? 64);
  cpu.take({ kind: "call", callee, args, target });
  if (!keepsRegisters) afterCall(cpu, convention, tail);
  else if (returnWidth === void 0) return;
  const result = padded(target, float ? 128 : 64, { float, signed }, extendsTo);
  cpu.set(float ? convention.floatResult : convention.integerResult, result);
}

// src/machine/run/control-flow.ts
var NAMES2 = new RegExp(NAME, "gu");
function tableTarget({ labels, routines }, entry) {
  const name = entry.match(NAMES2)?.[0];
  return name !== void 0 && labels.has(name) && !routines.has(name) ? name : void 0;
}
function findTargets(architecture, listing) {
  const tabled = /* @__PURE__ */ new Set();
  for (const [first] of listing.data.members.values()) {
    for (const { text } of first?.section.references.values() ?? []) tabled.add(tableTarget(listing, text) ?? "");
  }
  const jumped = [...listing.routines.values()].flatMap(
    ({ instructions }) => instructions.map(architecture.flow).flatMap((flow3) => "target" in flow3 && flow3.target ? [flow3.target] : [])
  );
  const labelsAt = /* @__PURE__ */ new Map();
  for (const name of /* @__PURE__ */ new Set([...jumped, ...tabled])) {
    const place2 = listing.labels.get(name);
    if (!place2 || listing.routines.has(name)) continue;
    const byIndex = labelsAt.get(place2.routine) ?? /* @__PURE__ */ new Map();
    labelsAt.set(place2.routine, byIndex.set(place2.index, [...byIndex.get(place2.index) ?? [], name]));
  }
  return { tabled, labelsAt };
}
var family = (routine) => routine.name.replace(/\.cold$/, "");
var Explorer = class {
  constructor(settings, targets) {
    this.settings = settings;
    this.targets = targets;
  }
  settings;
  targets;
  stretches = [];
  routines = /* @__PURE__ */ new Set();
  known = /* @__PURE__ */ new Map();
  activations = 0;
  add(make) {
    if (this.stretches.length >= MAX_MACHINE_BLOCKS)
      throw new Unreadable(`the machine code has more than the limit of ${MAX_MACHINE_BLOCKS} blocks`);
    return this.stretches.push(make) - 1;
  }
  at(activation, place2) {
    const key = `${activation.id} ${place2.index} ${place2.routine.name}`;
    const index = this.known.get(key) ?? this.add(() => this.scan(activation, place2));
    this.known.set(key, index);
    return index;
  }
  enter(routine, within, caller) {
    return this.at({ id: this.activations++, within: [...within, routine.name], caller }, { routine, index: 0 });
  }
  bodyOf({ within }, callee) {
    const { listing, inlines } = this.settings;
    const routine = listing.routines.get(listing.data.aliases.get(callee) ?? callee);
    return routine && !within.includes(routine.name) && inlines(callee) ? routine : void 0;
  }
  leave({ caller }) {
    return caller ? { kind: "resume", to: this.at(caller.activation, caller.place), site: caller.site } : { kind: "return" };
  }
  jump(activation, target, instruction) {
    const { listing, returns } = this.settings;
    const place2 = listing.labels.get(target);
    if (place2 && (!listing.routines.has(target) || target.endsWith(".cold"))) return this.at(activation, place2);
    const body = this.bodyOf(activation, target);
    if (body) return this.enter(body, activation.within, activation.caller);
    const exit = () => returns(target) ? this.leave(activation) : { kind: "unreachable" };
    return this.add(() => ({
      label: target,
      instructions: [],
      tailCall: { callee: target, instruction },
      exit: exit()
    }));
  }
  dispatch(activation, routine) {
    const targets = /* @__PURE__ */ new Map();
    for (const name of this.targets.tabled) {
      const place2 = this.settings.listing.labels.get(name);
      if (place2 && family(place2.routine) === family(routine)) targets.set(name, this.at(activation, place2));
    }
    const leave = this.add(() => ({ label: "return", instructions: [], exit: this.leave(activation) }));
    return { kind: "dispatch", targets, leave };
  }
  exitOf(activation, flow3, instruction, next) {
    if (!("target" in flow3)) {
      if (flow3.kind === "next") return void 0;
      return flow3.kind === "return" ? this.leave(activation) : { kind: flow3.kind };
    }
    if (flow3.target === void 0) return flow3.kind === "call" ? void 0 : this.dispatch(activation, next.routine);
    if (flow3.kind !== "call") {
      const itself = { ...next, index: next.index - 1 };
      const to = flow3.target === "." ? this.at(activation, itself) : this.jump(activation, flow3.target, instruction);
      return flow3.kind === "jump" ? { kind: "goto", to } : { kind: "branch", taken: to, otherwise: this.at(activation, next) };
    }
    const body = this.bodyOf(activation, flow3.target);
    const site = this.activations;
    if (body) return { kind: "call", to: this.enter(body, activation.within, { activation, place: next, site }), site };
    return this.settings.returns(flow3.target) ? void 0 : { kind: "unreachable" };
  }
  scan(activation, { routine, index: first }) {
    this.routines.add(routine);
    const labels = this.targets.labelsAt.get(routine);
    const name = labels?.get(first)?.[0] ?? (first === 0 ? routine.name : `${routine.name}+${first}`);
    const label = activation.id === 0 ? name : `${name}#${activation.id}`;
    const instructions = [];
    for (let index = first; ; index++) {
      const instruction = routine.instructions[index];
      if (!instruction) return { label, instructions, exit: { kind: "unreachable" } };
      if (index > first && labels?.has(index))
        return { label, instructions, exit: { kind: "goto", to: this.at(activation, { routine, index }) } };
      const flow3 = this.settings.architecture.flow(instruction);
      const exit = this.exitOf(activation, flow3, instruction, { routine, index: index + 1 });
      if (exit?.kind !== "call") instructions.push({ instruction, flow: flow3 });
      if (exit) return { label, instructions, exit };
    }
  }
};
function successorsOf(exit) {
  if ("to" in exit) return [exit.to];
  if (exit.kind === "branch") return [exit.taken, exit.otherwise];
  return exit.kind === "dispatch" ? [...exit.targets.values(), exit.leave] : [];
}
function exploreFunction(routine, settings, targets) {
  const explorer = new Explorer(settings, targets);
  explorer.stretches.push(() => ({
    label: "entry",
    instructions: [],
    exit: { kind: "goto", to: explorer.enter(routine, []) }
  }));
  const stretches = [];
  for (const make of explorer.stretches) stretches.push(make());
  return { stretches, routines: [...explorer.routines] };
}

// src/machine/run/graph.ts
var describe = (instruction) => instruction ? `\`${instruction.text.slice(0, 200)}\`` : "the function";
function linksInto(graph) {
  const into = new Map([...graph.keys()].map((index) => [index, []]));
  for (const [from, { ending }] of graph) for (const link of ending.links) into.get(link.to)?.push({ ...link, from });
  return into;
}
function straighten(graph) {
  const into = linksInto(graph);
  const joined = new Map(graph);
  for (const [index, first] of joined) {
    let { ending, label } = first;
    const steps = [...first.steps];
    for (; ; ) {
      const [link, ...others] = ending.links;
      const next = link && others.length === 0 && link.moves.size === 0 && joined.get(link.to);
      if (!next || into.get(link.to)?.length !== 1 || link.to === index) break;
      joined.delete(link.to);
      for (const step of next.steps) steps.push(step);
      if (index === 0 && ending === first.ending) label = next.label;
      ending = next.ending;
    }
    joined.set(index, { label, steps, ending });
  }
  return joined;
}
function usesOf(step) {
  switch (step.kind) {
    case "access":
      return [step.address, step.value, step.when].filter((value) => value !== void 0);
    case "bulk":
      return [step.to.address, "element" in step.source ? step.source.element : step.source.address, step.count];
    case "call":
      return [...step.args];
    case "assign":
      return [step.value];
    case "require":
      return [step.condition];
    default:
      return [];
  }
}

// src/machine/run/demand.ts
function findDemand(graph) {
  const definitions = /* @__PURE__ */ new Map();
  const define = (name, value) => definitions.set(name, [...definitions.get(name) ?? [], value]);
  const needed = /* @__PURE__ */ new Set();
  for (const { steps, ending } of graph.values()) {
    for (const step of steps) {
      if (step.kind === "assign") define(step.target.name, step.value);
      else for (const value of usesOf(step)) needed.add(value);
    }
    if (ending.result) needed.add(ending.result);
    for (const { condition, moves } of ending.links) {
      needed.add(condition);
      for (const [name, value] of moves) define(name, value);
    }
  }
  const demand = /* @__PURE__ */ new Map();
  for (const value of needed) {
    const part = value.op === "extract" && value.args[0]?.op === "atom" ? value.args[0] : void 0;
    const whole2 = part ?? value;
    if (whole2.op !== "atom") {
      for (const arg of value.args) needed.add(arg);
      continue;
    }
    const sources = definitions.get(whole2.name);
    const width = sources ? Math.min(whole2.width, roundWidth(Number(value.number) + value.width)) : whole2.width;
    if (width <= (demand.get(whole2.name) ?? 0)) continue;
    demand.set(whole2.name, width);
    for (const source2 of sources ?? []) needed.add(bits(source2, 0, width));
  }
  return demand;
}

// src/machine/run/objects.ts
var COMPILERS_OWN = /^(\.L|CSWTCH\.)/;
var JUMP_TABLE = "jump table ";
function rebase(value, start) {
  if (value.op === "start") return start;
  const [a, b] = value.args;
  if (!a || !b || value.op !== "add" && value.op !== "sub") return void 0;
  const moved = rebase(a.region ? a : b, start);
  return moved && (a.region ? operate(value.op, moved, b) : operate(value.op, a, moved));
}
function offsetOf(address) {
  const { kind = "symbol", name = "" } = address.region ?? {};
  return rebase(address, literal(0, 64)) ?? operate("sub", address, startOf(kind, name));
}
function choose2(offset, choices) {
  const half = choices.length >> 1;
  const middle = choices[half];
  if (!middle) throw new Unreadable("points at no object");
  if (half === 0) return middle.value;
  const below = relate("slt", offset, literal(middle.from, 64));
  return select(below, choose2(offset, choices.slice(0, half)), choose2(offset, choices.slice(half)));
}
var Objects = class {
  /** `mentioned` holds the symbols that the source of the function names, if that is known. */
  constructor(listing, mentioned) {
    this.listing = listing;
    this.mentioned = mentioned;
  }
  listing;
  mentioned;
  /** The phis that only pick among constants. */
  choices = /* @__PURE__ */ new Set();
  /** The object that each phi of anchored addresses starts out in, if there is just one. */
  homes = /* @__PURE__ */ new Map();
  resolve({ symbol: symbol2, offset, minus }) {
    const { anchors, aliases } = this.listing.data;
    const addressOf2 = (name) => {
      const anchor = anchors.get(name);
      if (anchor) return plus(startOf("anchor", anchor.section.name), anchor.offset);
      return startOf("symbol", aliases.get(name) ?? name);
    };
    const value = symbol2 === void 0 ? literal(offset, 64) : plus(addressOf2(symbol2), offset);
    return minus === void 0 ? value : operate("sub", value, addressOf2(minus));
  }
  membersOf(section) {
    return this.listing.data.members.get(section) ?? [];
  }
  /** The object that an anchor with a constant offset points into. */
  memberAt(address) {
    const { rest, offset } = splitOffset(address);
    if (rest.op !== "start" || rest.region?.kind !== "anchor") return void 0;
    const members = this.membersOf(rest.name);
    return members.findLast((member) => member.offset <= offset) ?? members[0];
  }
  /** How many bytes lie between an anchor with a constant offset and the next start or end of an object. */
  roomAt(address) {
    const member = this.memberAt(address);
    const at2 = Number(splitOffset(address).offset);
    const edges = member && this.membersOf(member.section.name).flatMap(({ offset, size }) => [offset, offset + size]);
    const next = edges?.find((edge) => edge > at2);
    return next === void 0 ? void 0 : next - at2;
  }
  /** The section's objects that lie at some value of this offset. */
  membersReached(section, distance2) {
    const { rest, offset: least } = splitOffset(distance2);
    const span = upperBound(rest);
    const all = this.membersOf(section);
    const reached = all.filter(({ offset, size }) => offset + size > least && offset <= least + span);
    return span >> 62n === 0n && reached.length > 0 ? reached : all;
  }
  /** Whether an offset is one of a few constants, which may lie in different objects, and not an index. */
  isChoice(offset) {
    if (offset.op === "const" || offset.width === 1) return true;
    if (offset.op === "atom") return this.choices.has(offset.name);
    return offset.op !== "start" && offset.depth < 8 && offset.args.every((arg) => this.isChoice(arg));
  }
  /** The one object that these anchored addresses were made from, whatever was added to them since. */
  homeOf(...addresses) {
    const homes = addresses.map((address) => {
      const { rest, offset } = splitOffset(address);
      if (address.region?.kind !== "anchor" || rest.depth > 8) return void 0;
      if (rest.op === "start") return this.memberAt(address);
      if (rest.op === "atom") return this.homes.get(rest.name);
      return this.homeOf(...rest.args.filter(({ region }) => region).map((arg) => plus(arg, offset)));
    });
    return homes.every((home) => home === homes[0]) ? homes[0] : void 0;
  }
  /**
   * The same address, counted from the object that it points into and not from an anchor. One that is not accessed
   * may be a mere number by now, far outside the section, so it stays with the object that it was made from.
   */
  withoutAnchor(address, accessBytes) {
    if (address.region?.kind !== "anchor") return address;
    const { rest, offset } = splitOffset(address);
    const [condition, then, otherwise] = rest.args;
    if (rest.op === "ite" && condition && then && otherwise && rest.depth < 8) {
      const arm = (value) => this.withoutAnchor(plus(value, offset), accessBytes);
      return select(condition, arm(then), arm(otherwise));
    }
    const distance2 = offsetOf(address);
    const within = (member) => operate("add", startOf("symbol", member.name), plus(distance2, -member.offset));
    const exact = accessBytes === void 0 && !this.isChoice(distance2) ? this.homeOf(address) : this.memberAt(address);
    if (exact) return within(exact);
    const all = this.membersReached(address.region.name, distance2);
    const arrays = this.isChoice(distance2) ? [] : all.filter(({ size }) => size > (accessBytes ?? 1));
    const indexed = rebase(address, address) && arrays.find((member) => member.offset === Number(offset));
    if (indexed) return within(indexed);
    const isUsed = ({ name }) => COMPILERS_OWN.test(name) || (this.mentioned?.has(name) ?? true);
    const candidates = [arrays.filter(isUsed), all.filter(isUsed), all].find((list) => list.length > 0) ?? [];
    return choose2(
      distance2,
      candidates.map((member) => ({ from: member.offset, value: within(member) }))
    );
  }
  contentAt({ section, offset }, at2, width) {
    const pieces = [];
    for (let byte = 0; byte < width / 8; ) {
      const reference = section.references.get(offset + at2 + byte);
      const sum2 = reference && parseSum(reference.text);
      if (reference && (!sum2 || byte + reference.size > width / 8)) throw new Unreadable("reads a part of an address");
      const plain = () => literal(section.bytes.get(offset + at2 + byte) ?? 0, 8);
      pieces.push(reference && sum2 ? bits(this.resolve(sum2), 0, 8 * reference.size) : plain());
      byte += reference?.size ?? 1;
    }
    return fromLanes(pieces);
  }
  /** What a load gives from one of the compiler's own tables. Undefined for any other address. */
  constantAt(address, width) {
    const name = address.region?.kind === "symbol" ? address.region.name : "";
    if (name === "__stack_chk_guard") return literal(0, width);
    const table = this.listing.data.objects.get(name);
    if (!table?.section.readOnly || !COMPILERS_OWN.test(name)) return void 0;
    const offset = offsetOf(address);
    const first = table.section.references.get(table.offset);
    if (first && tableTarget(this.listing, first.text)) return unmodelled(JUMP_TABLE + name, width, [offset]);
    if (offset.op === "const") return this.contentAt(table, Number(BigInt.asIntN(64, offset.number)), width);
    const stride = table.section.references.has(table.offset) || isAligned(offset, width / 8) ? width / 8 : 1;
    if (table.size / stride > MAX_TABLE_ENTRIES) return void 0;
    const choices = [];
    for (let from = 0; from + width / 8 <= table.size; from += stride) {
      const [value, last2] = [this.contentAt(table, from, width), choices.at(-1)];
      if (!last2 || !same(last2.value, value)) choices.push({ from, value });
    }
    return choose2(offset, choices);
  }
  /** The labels that an indirect jump goes to, each with its condition, if its target was read from a jump table. */
  casesOf(target) {
    const [lookup, ...others] = [...termsIn(target)].filter(({ name }) => name.startsWith(JUMP_TABLE));
    const table = this.listing.data.objects.get(lookup?.name.slice(JUMP_TABLE.length) ?? "");
    const offset = lookup?.args[0];
    if (!table || !offset || others.length > 0 || table.size / (lookup.width / 8) > MAX_TABLE_ENTRIES) return void 0;
    const cases = [];
    for (let at2 = 0; at2 < table.size; at2 += lookup.width / 8) {
      const label = tableTarget(this.listing, table.section.references.get(table.offset + at2)?.text ?? "");
      if (label !== void 0) cases.push({ label, condition: relate("eq", offset, literal(at2, 64)) });
    }
    return cases;
  }
};
function isAligned(offset, size) {
  const { rest, offset: constant2 } = splitOffset(offset);
  const shift3 = rest.op === "shl" && rest.args[1]?.op === "const" ? rest.args[1].number : 0n;
  return constant2 % BigInt(size) === 0n && 2 ** Number(shift3) >= size;
}

// src/machine/run/paths.ts
var MAX_VISITS = 32;
var follow = ({ moves }, before) => new Map([...before, ...[...moves].map(([name, value]) => [name, substitute(value, before)])]);
function sameCondition(a, b) {
  const [[x, y], [p, q]] = [a.args, b.args];
  return same(a, b) || a.op === "eq" && b.op === "eq" && !!x && !!y && !!p && !!q && same(x, q) && same(y, p);
}
function consequences(condition, holds2) {
  const { op, args } = condition;
  const [a, b] = args;
  if (a && b && op === "xor" && isLiteral(b, 1)) return consequences(a, !holds2);
  return op === (holds2 ? "and" : "or") ? args.flatMap((arg) => consequences(arg, holds2)) : [[condition, holds2]];
}
function assuming(condition, holds2) {
  const known = consequences(condition, holds2);
  return rewriter((part) => {
    const fact = part.width === 1 ? known.find(([other]) => sameCondition(part, other)) : void 0;
    return fact && literal(Number(fact[1]), 1);
  });
}
function returnsTo(graph, head, start, simplify) {
  const paths = [];
  const pending = [{ index: head, bindings: start }];
  let certain = true;
  for (const { index, bindings } of pending) {
    const links = graph.get(index)?.ending.links ?? [];
    if (pending.length > MAX_VISITS) return { paths, certain: false };
    if (links.length === 0) certain = false;
    for (const link of links) {
      const condition = simplify(substitute(link.condition, bindings));
      if (isLiteral(condition, 0) && link !== links.at(-1)) continue;
      const next = follow(link, bindings);
      if (link.to === head) paths.push(next);
      else if (graph.get(link.to)?.steps.length === 0) pending.push({ index: link.to, bindings: next });
      else certain = false;
      if (isLiteral(condition, 1)) break;
    }
  }
  return { paths, certain };
}
function reachable(graph, avoided) {
  const found = /* @__PURE__ */ new Set([0]);
  for (const index of found)
    if (index !== avoided) for (const { to } of graph.get(index)?.ending.links ?? []) found.add(to);
  return found;
}

// src/machine/run/exclusives.ts
var MAX_DISTANCE = 6;
var isExclusive = (step) => step?.kind === "access" && step.exclusive === true;
var NEVER = { when: literal(0, 1), value: void 0, stores: [], interrupted: false };
function reachesStore(graph, start, at2) {
  const seen = /* @__PURE__ */ new Set();
  const pending = [{ index: start, from: at2 }];
  for (const { index, from } of pending) {
    const node = graph.get(index);
    const next = node?.steps.slice(from).find(isExclusive);
    if (next?.op === "store") return true;
    for (const { to } of next ? [] : node?.ending.links ?? []) {
      if (!seen.has(to)) pending.push({ index: to, from: 0 });
      seen.add(to);
    }
  }
  return false;
}
function complete(graph, index, at2, phis, left) {
  const node = graph.get(index);
  const step = node?.steps[at2];
  if (isExclusive(step) && step.op === "store" && step.value && step.spurious) {
    if (isLiteral(substitute(step.spurious, phis), 1)) return NEVER;
    const stores = [{ ...step, address: substitute(step.address, phis) }];
    return { when: literal(1, 1), value: substitute(step.value, phis), stores, interrupted: false };
  }
  if (!node || step || left === 0 || node.ending.links.length > 2)
    return { ...NEVER, interrupted: reachesStore(graph, index, at2) };
  let rest;
  for (const link of node.ending.links.toReversed()) {
    const here = complete(graph, link.to, 0, follow(link, phis), left - 1);
    const test2 = substitute(link.condition, phis);
    rest = rest ? {
      when: select(test2, here.when, rest.when),
      value: here.value && rest.value ? select(test2, here.value, rest.value) : here.value ?? rest.value,
      stores: [...here.stores, ...rest.stores],
      interrupted: here.interrupted || rest.interrupted
    } : here;
  }
  return rest ?? NEVER;
}
function pairForm(load, stores) {
  if (stores.some(({ form }) => form !== "release")) return load;
  return load === "acquire" ? "acquire-release" : "release";
}
function pair(load, { when, value, stores, interrupted }) {
  const { instruction } = load;
  const refuse = (why) => ({ kind: "unknown", reason: `${describe(instruction)} ${why}`, instruction });
  if (interrupted) return refuse("is too far from its exclusive store");
  if (!value) return { ...load, exclusive: false, spurious: void 0 };
  if (stores.some((store) => !same(store.address, load.address) || store.width !== load.width))
    return refuse("is paired with a store to another place");
  const form = pairForm(load.form, stores);
  return { ...load, op: "update", form, value, when: isLiteral(when, 1) ? void 0 : when, exclusive: false };
}
function joinExclusives(graph) {
  const joined = [...graph].map(([index, node]) => {
    const steps = node.steps.flatMap((step, at2) => {
      if (!isExclusive(step)) return [step];
      return step.op === "load" ? [pair(step, complete(graph, index, at2 + 1, /* @__PURE__ */ new Map(), MAX_DISTANCE))] : [];
    });
    return [index, { ...node, steps }];
  });
  return new Map(joined);
}

// src/machine/run/phis.ts
var shapeOf = (value) => ({
  width: value.width,
  used: Math.min(value.width, Math.max(32, roundWidth(significantBits(value)))),
  region: value.region,
  local: value.local
});
var eitherShape = (a, b) => ({
  ...a,
  used: Math.max(a.used, b.used),
  ...eitherProvenance(a, b)
});
var sameShape = (a, b) => a.used === b.used && a.local === b.local && sameRegion(a.region, b.region);
var phiName = (stretch, register2) => `${register2}@${stretch}`;
var Phis = class {
  constructor(objects) {
    this.objects = objects;
  }
  objects;
  inLoops = /* @__PURE__ */ new Map();
  arrive(stretch, incoming) {
    const looping = this.inLoops.get(stretch);
    const registers = new Map(incoming[0]);
    const phis = /* @__PURE__ */ new Map();
    if (incoming.length === 1 && !looping) return { registers, phis };
    const widths = new Map(
      [...incoming, looping ?? []].flatMap((all) => [...all].map(([name, { width }]) => [name, width]))
    );
    for (const [name, width] of widths) {
      const values = incoming.map((from) => valueIn(from, name, width));
      const first = values[0] ?? valueIn(registers, name, width);
      const known = looping?.get(name);
      if (!known && values.every((value) => same(value, first))) continue;
      let shape = values.map(shapeOf).reduce(eitherShape, known ?? shapeOf(first));
      const members = new Set(values.map((value) => this.objects.homeOf(value)));
      if (!known && members.size > 1 && !members.has(void 0)) shape = { ...shape, region: void 0 };
      if (!known && values.every(({ op }) => op === "const")) this.objects.choices.add(phiName(stretch, name));
      else this.objects.choices.delete(phiName(stretch, name));
      if (shape.region) this.objects.homes.set(phiName(stretch, name), this.objects.homeOf(...values));
      phis.set(name, shape);
      registers.set(name, extend(atom(phiName(stretch, name), shape.used, shape), width));
    }
    return { registers, phis };
  }
  /** Whether the loop's head allows for these registers. If not, it will when it is arrived at again. */
  allows(stretch, head, registers) {
    const looping = this.inLoops.get(stretch) ?? /* @__PURE__ */ new Map();
    let allowed = true;
    for (const [name, { width }] of new Map([...head.registers, ...registers])) {
      const [before, after] = [valueIn(head.registers, name, width), valueIn(registers, name, width)];
      const phi = head.phis.get(name);
      if (!phi && same(before, after)) continue;
      const shape = eitherShape(phi ?? shapeOf(before), shapeOf(after));
      if (phi && sameShape(phi, shape)) continue;
      this.inLoops.set(stretch, looping.set(name, shape));
      allowed = false;
    }
    return allowed;
  }
  movesInto(stretch, { phis }, registers) {
    return [...phis].map(([name, { width, used, region }]) => {
      const value = bits(valueIn(registers, name, width), 0, used);
      return [phiName(stretch, name), region ? value : this.objects.withoutAnchor(value)];
    });
  }
};

// src/machine/run/processor.ts
var MAX_DEPTH = 48;
var MAX_UNROLLED_BYTES = 512;
var HIDDEN = {
  /** An exclusive store would fail now. */
  fails: "monitor",
  /** Shared memory has been read. */
  loaded: "loaded",
  /** A branch or an address may have depended on that. */
  dependent: "dependent"
};
var upperHalf = (register2) => `upper half of ${register2}`;
var [NO, YES] = [literal(0, 1), literal(1, 1)];
var SymbolicProcessor = class {
  constructor(registers, stretch, objects, frame, halved) {
    this.registers = registers;
    this.stretch = stretch;
    this.objects = objects;
    this.frame = frame;
    this.halved = halved;
    if (stretch !== 0) return;
    registers.set(HIDDEN.fails, YES).set(HIDDEN.loaded, NO).set(HIDDEN.dependent, NO);
  }
  registers;
  stretch;
  objects;
  frame;
  halved;
  steps = [];
  instruction;
  pendingFlags;
  atoms = 0;
  calls = 0;
  /** The registers at the end, for the stretches that follow. */
  finish() {
    const flags = this.pendingFlags;
    if (flags) for (const condition of CONDITIONS) this.set(condition, flags[condition]());
    return this.registers;
  }
  take(action) {
    const harmless = ["assign", "require", "unknown"].includes(action.kind) || "private" in action && action.private;
    if (this.instruction?.inline && !harmless) throw new Unreadable("is inline assembly");
    this.steps.push({ ...action, instruction: this.instruction });
  }
  fresh(width, like) {
    return atom(`t${this.stretch}.${this.atoms++}`, width, like);
  }
  shallow(value) {
    if (value.depth <= MAX_DEPTH) return value;
    const target = this.fresh(value.width, value);
    this.take({ kind: "assign", target, value });
    return target;
  }
  get(register2, width) {
    if (!this.halved.has(register2)) return valueIn(this.registers, register2, width);
    return join(valueIn(this.registers, upperHalf(register2), 64), valueIn(this.registers, register2, 64));
  }
  set(register2, value) {
    const whole2 = this.shallow(value);
    if (!this.halved.has(register2)) this.registers.set(register2, whole2);
    else this.registers.set(register2, bits(whole2, 0, 64)).set(upperHalf(register2), bits(whole2, 64, 64));
  }
  /** A value that nobody can know, and that differs from every other. */
  garbage(what, width) {
    return garbage(`${what} after call ${this.stretch}.${this.calls}`, width);
  }
  /** Leaves anything in these registers and in the flags, as a call may. */
  clobber(banks) {
    this.calls++;
    this.pendingFlags = void 0;
    for (const { names, size } of banks) for (const name of names) this.set(name, this.garbage(name, size));
    for (const name of CONDITIONS) this.set(name, this.garbage(`the flag ${name}`, 1));
  }
  releaseStack(top) {
    this.frame.release(this.registers, top);
  }
  flags() {
    const pending = this.pendingFlags;
    const now = new Map(CONDITIONS.map((name) => [name, this.shallow(pending?.[name]() ?? this.get(name, 1))]));
    return eachFlag((condition) => now.get(condition) ?? literal(0, 1));
  }
  setFlags(flags) {
    this.pendingFlags = flags;
  }
  holds([condition, negated]) {
    const value = this.pendingFlags?.[condition]() ?? this.get(condition, 1);
    return negated ? invert(value) : value;
  }
  resolve(sum2) {
    return this.objects.resolve(sum2);
  }
  pointer(address, width) {
    if (address.region?.kind === "frame") return { address, private: true };
    if (address.local) throw new Unreadable("uses an address that may or may not be that of a local");
    return { address: this.objects.withoutAnchor(address, width / 8), private: false };
  }
  inSlots(address, width, stored) {
    if (address.region?.kind === "frame") return this.frame.holds(this.registers, address, width, stored);
    if (stored?.local) throw new Unreadable("lets the address of a local escape");
    return false;
  }
  /** The width of the first piece of an access that is wider than a register or runs into the next object. */
  firstPiece(address, width) {
    const room = 8 * (this.objects.roomAt(address) ?? 8);
    return 2 ** Math.floor(Math.log2(Math.min(width, 64, room)));
  }
  access(details) {
    const pointer = this.pointer(details.address, details.width);
    this.take({ kind: "access", ...details, ...pointer });
    this.mayDependOnLoads();
    if (details.target && !pointer.private) this.set(HIDDEN.loaded, YES);
  }
  /** GCC may read past the end of a small object and drop the extra bytes. Those pieces are `incidental`. */
  load(address, width, form, piece = form === "torn", incidental = false) {
    const low = this.firstPiece(address, width);
    if (low < width) {
      const first = this.load(address, low, "torn", true, incidental);
      return join(this.load(plus(address, low / 8), width - low, "torn", true, incidental || width <= 64), first);
    }
    const slot = this.inSlots(address, width) ? this.frame.read(this.registers, address, width) : void 0;
    if (slot && !this.frame.shows(slot)) return slot;
    const known = this.objects.constantAt(this.pointer(address, width).address, width);
    if (known) return known;
    const target = this.fresh(width);
    this.access({ op: "load", form, address, width, target, piece, incidental });
    return slot && (slot.local || slot.op === "arbitrary") ? slot : target;
  }
  store(address, value, form, piece = form === "torn") {
    const { width } = value;
    const low = this.firstPiece(address, width);
    if (low < width) {
      const partForm = form === "streaming" ? form : "torn";
      this.store(address, bits(value, 0, low), partForm, true);
      this.store(plus(address, low / 8), bits(value, low, width - low), partForm, true);
      return;
    }
    const inSlots = this.inSlots(address, width, value);
    if (inSlots) this.frame.write(this.registers, address, this.shallow(value));
    if (!inSlots || this.frame.shows(value)) this.access({ op: "store", form, address, width, value, piece });
  }
  update({ address, width, form, next, expected, unorderedRead }) {
    const isLocal = address.region?.kind === "frame";
    const old = isLocal ? this.load(address, width, form) : this.fresh(width);
    const [value, when] = [next(old), expected && relate("eq", old, expected)];
    if (isLocal) {
      if (!same(value, old)) this.store(address, when ? select(when, value, old) : value, form);
      if (form === "locked") this.barrier("full");
    } else if (!this.inSlots(address, width, value))
      this.access({ op: "update", form, address, width, target: old, value, when, unorderedRead });
    return old;
  }
  loadExclusive(address, width, form) {
    if (address.region?.kind === "frame") return this.load(address, width, form);
    const [target, spurious] = [this.fresh(width), this.fresh(1)];
    this.access({ op: "load", form, address, width, target, spurious, exclusive: true });
    this.set(HIDDEN.fails, spurious);
    return target;
  }
  storeExclusive(address, value, form) {
    if (address.region?.kind === "frame" || value.local) {
      this.store(address, value, form);
      return NO;
    }
    const spurious = this.get(HIDDEN.fails, 1);
    this.access({ op: "store", form, address, width: value.width, value, spurious, exclusive: true });
    this.clearExclusive();
    return spurious;
  }
  clearExclusive() {
    this.set(HIDDEN.fails, YES);
  }
  barrier(barrier2) {
    this.take({ kind: "barrier", barrier: barrier2 });
  }
  /** Notes a branch or an address. Terms cannot tell what it depends on, as `x ^ x` is a dependency too. */
  mayDependOnLoads() {
    this.set(HIDDEN.dependent, this.get(HIDDEN.loaded, 1));
  }
  /** A compiler does not rest an order on the text of an `asm` statement, where `isb` is a pause in a spin loop. */
  flushPipeline() {
    if (!this.instruction?.inline && !isLiteral(this.get(HIDDEN.dependent, 1), 0))
      throw new Unreadable("may order a load through a dependency, which is not modelled");
  }
  bulkPointer(address, width) {
    if (address.region?.kind === "frame") this.frame.index(width);
    return this.pointer(address, width);
  }
  fill(to, element, count) {
    const { width } = element;
    const pieces = smallPieces(width, count);
    for (const piece of pieces ?? []) this.store(plus(to, piece.offset), repeat(element, piece.width), "torn");
    if (!pieces) this.take({ kind: "bulk", to: this.bulkPointer(to, width), source: { element }, width, count });
  }
  copy(to, from, width, count) {
    const pieces = smallPieces(width, count);
    const values = pieces?.map(({ offset, width: width2 }) => ({
      offset,
      value: this.load(plus(from, offset), width2, "torn")
    }));
    for (const { offset, value } of values ?? []) this.store(plus(to, offset), value, "torn");
    if (!pieces)
      this.take({ kind: "bulk", to: this.bulkPointer(to, width), source: this.bulkPointer(from, width), width, count });
  }
};
function smallPieces(elementWidth, count) {
  const size = Number(count.number) * (elementWidth / 8);
  if (count.op !== "const" || size > MAX_UNROLLED_BYTES) return void 0;
  const pieces = [];
  for (let offset = 0, width = 64; offset < size; offset += width / 8) {
    while (offset + width / 8 > size) width /= 2;
    pieces.push({ offset, width });
  }
  return pieces;
}

// src/machine/run/execute.ts
var ALWAYS = literal(1, 1);
function orderStretches(stretches) {
  const next = (index) => successorsOf(stretches[index]?.exit ?? { kind: "return" }).sort((a, b) => a - b);
  const [order, seen] = [[], /* @__PURE__ */ new Set([0])];
  const stack = [{ index: 0, rest: next(0) }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const index = top.rest.pop();
    if (index === void 0) order.push(stack.pop()?.index ?? 0);
    else if (!seen.has(index)) stack.push({ index, rest: next(index) });
    seen.add(index ?? 0);
  }
  return order.reverse();
}
function postponeSkipped(order, rank, visited) {
  const earlier = order.slice(0, rank + 1);
  const kept = earlier.filter((index) => visited.has(index));
  order.splice(0, rank + 1, ...kept, ...earlier.filter((index) => !visited.has(index)));
  return kept.length - 1;
}
var Executor = class {
  constructor(task) {
    this.task = task;
    this.frame = new Frame(task.showsStack, task.frameInWords);
    this.halved = new Set(halfSaved(task.architecture.convention));
    this.order = orderStretches(task.stretches);
    for (const [from, { exit }] of task.stretches.entries()) {
      for (const to of successorsOf(exit))
        this.predecessors.set(to, (this.predecessors.get(to) ?? /* @__PURE__ */ new Set()).add(from));
    }
  }
  task;
  frame;
  halved;
  order;
  predecessors = /* @__PURE__ */ new Map();
  work = 0;
  run() {
    for (; ; ) {
      this.frame.stale = false;
      const graph = this.settle();
      if (!this.frame.stale) return straighten(graph);
    }
  }
  settle() {
    const phis = new Phis(this.task.objects);
    const visits = /* @__PURE__ */ new Map();
    const order = [...this.order];
    for (let rank = 0; rank < order.length; rank++) {
      const index = order[rank] ?? 0;
      const incoming = [...this.predecessors.get(index) ?? []].flatMap((from) => {
        const visit2 = visits.get(from);
        return visit2?.ending.links.some(({ to }) => to === index) ? [visit2.registers] : [];
      });
      if (index !== 0 && incoming.length === 0) continue;
      const arrival = phis.arrive(index, index === 0 ? [/* @__PURE__ */ new Map()] : incoming);
      const cpu = new SymbolicProcessor(new Map(arrival.registers), index, this.task.objects, this.frame, this.halved);
      const visit = { ...this.visit(cpu, index), arrival, registers: cpu.finish() };
      visits.set(index, visit);
      const changed = visit.ending.links.filter(({ to }) => {
        const head2 = visits.get(to);
        return head2 && !phis.allows(to, head2.arrival, visit.registers);
      });
      if (changed.length === 0) {
        if (visit.ending.links.some(({ to }) => !visits.has(to) && order.lastIndexOf(to, rank) >= 0))
          rank = postponeSkipped(order, rank, visits);
        continue;
      }
      const head = Math.min(...changed.map(({ to }) => order.indexOf(to)));
      for (const later of order.slice(head, rank + 1)) visits.delete(later);
      rank = head - 1;
    }
    for (const { ending, registers } of visits.values()) {
      for (const { to, moves } of ending.links) {
        const target = visits.get(to);
        for (const [name, value] of target ? phis.movesInto(to, target.arrival, registers) : []) moves.set(name, value);
      }
    }
    return visits;
  }
  visit(cpu, index) {
    const { architecture, signature, stretches } = this.task;
    const { label = "", instructions = [], tailCall, exit } = stretches[index] ?? { exit: { kind: "return" } };
    this.work += instructions.length + 8;
    if (this.work > MAX_INSTRUCTION_STEPS)
      throw new Unreadable(`reading the machine code takes more than the limit of ${MAX_INSTRUCTION_STEPS} steps`);
    try {
      if (index === 0) {
        enterFunction(cpu, architecture.convention);
        passParameters(cpu, architecture.convention, signature);
      }
      let outcome;
      for (const { instruction, flow: flow3 } of instructions) {
        cpu.instruction = instruction;
        outcome = architecture.execute(cpu, instruction);
        if (flow3.kind === "call") this.call(cpu, flow3.target ?? this.calleeAt(outcome), false);
      }
      cpu.instruction = tailCall?.instruction ?? cpu.instruction;
      if (tailCall) this.call(cpu, tailCall.callee, true);
      return { label, steps: cpu.steps, ending: this.end(cpu, exit, outcome) };
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      cpu.take({ kind: "unknown", reason: `${describe(cpu.instruction)} ${error.message}` });
      return { label, steps: cpu.steps, ending: { links: [], stop: "unreachable", instruction: cpu.instruction } };
    }
  }
  calleeAt(address) {
    if (address?.op === "start" && address.region?.kind === "symbol" && !this.task.defines(address.name))
      return address.name;
    throw new Unreadable("goes through a pointer to code");
  }
  call(cpu, callee, tail) {
    callOutside(cpu, this.task.architecture, callee, this.task.prototypeOf(callee), tail);
  }
  end(cpu, exit, outcome) {
    const { architecture, signature } = this.task;
    const { convention } = architecture;
    const result = exit.kind === "return" ? resultOf(cpu, convention, signature) : void 0;
    if (exit.kind === "return") checkReturn(cpu, convention);
    else if (exit.kind === "call") callInside(cpu, convention, exit.site);
    else if (exit.kind === "resume") resume(cpu, convention, exit.site);
    else if (exit.kind === "branch" || exit.kind === "dispatch") cpu.mayDependOnLoads();
    const possible = this.choices(cpu, exit, outcome).filter(([, condition]) => !isLiteral(condition, 0));
    const certain = possible.findIndex(([, condition]) => isLiteral(condition, 1));
    const links = possible.slice(0, certain < 0 ? void 0 : certain + 1).map(([to, condition]) => ({ to, condition, moves: /* @__PURE__ */ new Map() }));
    const stop = exit.kind === "return" || exit.kind === "trap" || exit.kind === "throw" ? exit.kind : "unreachable";
    return { links, stop, result, instruction: cpu.instruction };
  }
  choices(cpu, exit, outcome) {
    if ("to" in exit) return [[exit.to, ALWAYS]];
    if (exit.kind === "branch" && outcome)
      return [
        [exit.taken, outcome],
        [exit.otherwise, ALWAYS]
      ];
    if (exit.kind !== "dispatch") return [];
    const cases = outcome && this.task.objects.casesOf(outcome);
    if (!cases) this.call(cpu, this.calleeAt(outcome), true);
    return (cases ?? [{ label: void 0, condition: ALWAYS }]).map(({ label, condition }) => {
      const to = label === void 0 ? exit.leave : exit.targets.get(label);
      if (to === void 0) throw new Unreadable("jumps into another function");
      return [to, condition];
    });
  }
};

// src/machine/run/specialise.ts
function changeStep(step, change) {
  switch (step.kind) {
    case "access": {
      const [value, when, spurious] = [step.value, step.when, step.spurious].map((part) => part && change(part));
      return {
        ...step,
        address: change(step.address),
        value,
        when: when && isLiteral(when, 1) ? void 0 : when,
        spurious: spurious && isLiteral(spurious, 0) ? void 0 : spurious
      };
    }
    case "bulk": {
      const { to, source: source2, count } = step;
      return {
        ...step,
        to: { ...to, address: change(to.address) },
        source: "element" in source2 ? { element: change(source2.element) } : { ...source2, address: change(source2.address) },
        count: change(count)
      };
    }
    case "call":
      return { ...step, args: step.args.map(change) };
    case "assign":
      return { ...step, value: change(step.value) };
    case "require":
      return { ...step, condition: change(step.condition) };
    case "barrier":
    case "unknown":
      return step;
  }
}
function changeEnding(ending, change, known) {
  const links = [];
  for (const link of ending.links) {
    const condition = change(link.condition);
    if (isLiteral(condition, 0) && link !== ending.links.at(-1)) continue;
    const moves = [...link.moves].flatMap(([name, value]) => known.has(name) ? [] : [[name, change(value)]]);
    links.push({ to: link.to, condition, moves: new Map(moves) });
    if (isLiteral(condition, 1)) break;
  }
  return { ...ending, links, result: ending.result && change(ending.result) };
}
function specialise(graph, known) {
  if (known.size === 0) return straighten(graph);
  const change = rewriter(({ op, name }) => {
    const value = op === "atom" ? known.get(name) : void 0;
    return value && change(value);
  });
  const changed = new Map(
    [...graph].map(([index, { label, steps, ending }]) => [
      index,
      { label, steps: steps.map((step) => changeStep(step, change)), ending: changeEnding(ending, change, known) }
    ])
  );
  const live = reachable(changed);
  const pruned = new Map([...changed].filter(([index]) => live.has(index)));
  const onlyLinks = [...linksInto(pruned).values()].flatMap((links) => links.length === 1 ? links : []);
  return specialise(pruned, new Map(onlyLinks.flatMap(({ moves }) => [...moves])));
}

// src/machine/run/retry-loops.ts
var Attempts = class {
  constructor(graph) {
    this.graph = graph;
    this.into = linksInto(graph);
    this.all = [...graph].flatMap(([head, { steps }]) => {
      const [update, other] = steps;
      return update?.kind === "access" && update.op === "update" && !other ? [{ head, update }] : [];
    });
  }
  graph;
  all;
  into;
  demanded;
  /** The bits of a phi's value that matter to anything. */
  used(phi, value) {
    this.demanded ??= findDemand(this.graph);
    const width = this.demanded.get(phi);
    return width === void 0 ? void 0 : bits(value, 0, width);
  }
  /** The phis that a way back to `head` has changed and that may be read from there on, with their used bits. */
  changes(head, path) {
    const changes = /* @__PURE__ */ new Map();
    for (const [node, [link]] of this.into) {
      const changed = [...link?.moves.keys() ?? []].flatMap((phi) => {
        const value = path.get(phi);
        const [before, after] = value ? [this.used(phi, atom(phi, value.width)), this.used(phi, value)] : [];
        return before && after && !same(before, after) ? [[phi, after]] : [];
      });
      if (changed.length > 0 && (node === head || !reachable(this.graph, node).has(head)))
        for (const [phi, value] of changed) changes.set(phi, value);
    }
    return changes;
  }
};
function dropSpuriousFailures(graph) {
  const attempts = new Attempts(graph);
  const known = /* @__PURE__ */ new Map();
  for (const { head, update } of attempts.all) {
    const { spurious, when = literal(1, 1) } = update;
    if (!spurious) continue;
    const { paths, certain } = returnsTo(graph, head, /* @__PURE__ */ new Map([[spurious.name, literal(1, 1)]]), assuming(when, true));
    if (certain && paths.every((path) => attempts.changes(head, path).size === 0))
      known.set(spurious.name, literal(0, 1));
  }
  return specialise(graph, known);
}
function lastAttempt(attempts, head, update) {
  const { graph, into } = attempts;
  const { target: old, when, spurious, address } = update;
  const expected = when?.op === "eq" && old ? when.args.find((side) => !same(side, old)) : void 0;
  if (!old || !when || !expected || spurious || atomsIn(expected).includes(old.name)) return void 0;
  const links = into.get(head) ?? [];
  const [retry] = returnsTo(graph, head, /* @__PURE__ */ new Map(), assuming(when, false)).paths;
  const next = retry && attempts.changes(head, retry);
  if (!retry || !next || [...next.keys()].some((phi) => !links[0]?.moves.has(phi))) return void 0;
  if (atomsIn(address, ...next.values()).some((name) => next.has(name))) return void 0;
  const state = new Map([...next].map(([phi, value]) => [phi, extend(value, retry.get(phi)?.width ?? value.width)]));
  const stateFor = (read4, others = /* @__PURE__ */ new Map()) => new Map([...state].map(([phi, value]) => [phi, substitute(value, new Map([...others, [old.name, read4]]))]));
  const agree = (found, wanted) => [...wanted].every(([phi, value]) => {
    const [a, b] = [found.get(phi), value].map((side) => side && attempts.used(phi, side));
    return a && b && same(a, b);
  });
  const guess = atom("the guess", old.width);
  const succeeds = relate("eq", old, guess);
  if (!sameCondition(substitute(when, stateFor(guess)), succeeds)) return void 0;
  const { paths, certain } = returnsTo(graph, head, stateFor(guess), assuming(succeeds, false));
  const repeats = (path) => agree(path, state) && [...attempts.changes(head, path).keys()].every((phi) => state.has(phi));
  if (!certain || !paths.every(repeats)) return void 0;
  if (!links.every(({ moves }) => agree(moves, stateFor(substitute(expected, moves), moves)))) return void 0;
  return { state, guesses: links.map(({ moves }) => substitute(expected, moves)) };
}
function fuseFetchLoops(graph, source2) {
  const attempts = new Attempts(graph);
  const known = /* @__PURE__ */ new Map();
  const guessedFor = /* @__PURE__ */ new Map();
  for (const { head, update } of attempts.all) {
    const last2 = update.when && !source2.compares(update) ? lastAttempt(attempts, head, update) : void 0;
    for (const [phi, value] of last2?.state ?? []) known.set(phi, value);
    for (const { op, name } of last2?.guesses ?? []) if (op === "atom") guessedFor.set(name, update);
  }
  const marked = [...graph].map(([index, node]) => {
    const steps = node.steps.map((step) => {
      const update = step.kind === "access" && step.op === "load" && guessedFor.get(step.target?.name ?? "");
      return update && same(step.address, update.address) && !source2.loads(step) ? { ...step, incidental: true } : step;
    });
    return [index, { ...node, steps }];
  });
  return specialise(new Map(marked), known);
}

// src/machine/run/source-uses.ts
function placeOf(address) {
  if (address.op === "symbol") return { name: address.name, offset: 0n };
  const [base, step] = address.op === "add" ? address.args : [];
  const place2 = base && placeOf(base);
  if (!place2 || place2.offset === void 0 || step?.op !== "const") return place2 && { name: place2.name };
  return { name: place2.name, offset: place2.offset + BigInt.asIntN(64, step.value) };
}
function mayBe(location, { address, width }) {
  const place2 = placeOf(location.address);
  if (location.width !== width) return false;
  if (!place2 || address.region?.kind !== "symbol") return true;
  const { rest, offset } = splitOffset(address);
  return place2.name === address.region.name && (rest.op !== "start" || (place2.offset ?? offset) === offset);
}
function usesIn(reference) {
  const events = reference ? eventsOf(reference) : [];
  const among = (locations) => (access) => !reference || locations.some((location) => mayBe(location, access));
  return {
    compares: among(events.flatMap((event) => event.op === "update" && event.when ? [event.location] : [])),
    loads: among(events.flatMap((event) => event.op === "load" ? [event.location] : []))
  };
}

// src/machine/run/run-function.ts
function runFunction(task) {
  const attempts = joinExclusives(new Executor(task).run());
  return fuseFetchLoops(dropSpuriousFailures(attempts), usesIn(task.signature.reference));
}

// src/machine/x86_64/conditions.ts
var CONDITION_CODES2 = conditionCodes([
  ["eq", "e z", "ne nz"],
  ["ult", "b c nae", "ae nb nc"],
  ["ule", "be na", "a nbe"],
  ["slt", "l nge", "ge nl"],
  ["sle", "le ng", "g nle"],
  ["negative", "s", "ns"],
  ["overflow", "o", "no"],
  ["parity", "p pe", "np po"]
]);

// src/machine/x86_64/registers.ts
function* listRegisters2() {
  const family2 = (...names) => names.map((name, index) => [name, { whole: names[0] ?? "", low: 0, width: 64 >> index }]);
  for (const letter of "abcd") {
    yield* family2(`r${letter}x`, `e${letter}x`, `${letter}x`, `${letter}l`);
    yield [`${letter}h`, { whole: `r${letter}x`, low: 8, width: 8 }];
  }
  for (const name of ["si", "di", "bp", "sp"]) yield* family2(`r${name}`, `e${name}`, name, `${name}l`);
  for (let n = 8; n < 16; n++) yield* family2(`r${n}`, `r${n}d`, `r${n}w`, `r${n}b`);
  for (let n = 0; n < 32; n++) {
    for (const [index, letter] of [..."xyz"].entries())
      yield [`${letter}mm${n}`, { whole: `xmm${n}`, low: 0, width: 128 << index }];
  }
}
var REGISTERS2 = new Map(
  [...listRegisters2()].map(([name, register2]) => [`%${name}`, register2])
);
var SUFFIX_WIDTHS = { b: 8, w: 16, l: 32, q: 64 };

// src/machine/x86_64/operands.ts
var THROUGH_GOT = /^(gotpcrel|gottpoff)/;
var DIRECT = /^(tpoff|dtpoff|tlsgd|tlsld|plt)$/;
var SCALES = { "": 0, 1: 0, 2: 1, 4: 2, 8: 3 };
function sumOf(text) {
  const sum2 = text === "" ? { offset: 0n } : parseSum(text);
  const modifier = sum2?.modifier;
  if (!sum2 || modifier !== void 0 && !THROUGH_GOT.test(modifier) && !DIRECT.test(modifier)) throw new Unreadable();
  return sum2;
}
function named(name) {
  const register2 = REGISTERS2.get(name);
  if (!register2) throw new Unreadable();
  return { kind: "register", ...register2 };
}
function parseMemory(cpu, text) {
  const inThread = text.startsWith("%fs:");
  const rest = inThread ? text.slice(4) : text;
  const open = rest.search(/\([%,]/);
  const sum2 = sumOf(open < 0 ? rest : rest.slice(0, open));
  if (inThread && open < 0 && sum2.symbol === void 0) return { kind: "pure", value: literal(0, 64) };
  let address = sum2.modifier === "tlsld" ? literal(0, 64) : cpu.resolve(sum2);
  if (THROUGH_GOT.test(sum2.modifier ?? "")) return { kind: "pure", value: address };
  const [base = "", index = "", scale = ""] = open < 0 ? [] : rest.slice(open + 1, -1).replaceAll(" ", "").split(",");
  const shift3 = SCALES[scale];
  if (typeof shift3 !== "number") throw new Unreadable();
  const width = [base, index].some((name) => REGISTERS2.get(name)?.width === 32) ? 32 : 64;
  const register2 = (name) => read2(cpu, named(name), width);
  address = extend(address, width);
  if (index !== "") address = operate("add", withNumber("shl", register2(index), shift3), address);
  if (base !== "" && base !== "%rip") address = operate("add", register2(base), address);
  return { kind: "memory", address: extend(address, 64) };
}
function parseOperand(cpu, text) {
  if (text.startsWith("$")) return { kind: "immediate", value: cpu.resolve(sumOf(text.slice(1))) };
  return text.startsWith("%") && !text.includes(":") ? named(text) : parseMemory(cpu, text);
}
function at({ operands }, index) {
  const operand = operands.at(index);
  if (!operand) throw new Unreadable();
  return operand;
}
var isVector2 = (operand) => operand.kind === "register" && operand.width > 64;
function read2(cpu, operand, width) {
  if (operand.kind === "memory") return cpu.load(operand.address, width, "single");
  if (operand.kind !== "register") return extend(operand.value, width);
  if (width > operand.width) throw new Unreadable();
  return bits(cpu.get(operand.whole, isVector2(operand) ? 128 : 64), operand.low, width);
}
function write2(cpu, operand, value) {
  if (operand.kind === "memory") cpu.store(operand.address, value, "single");
  else if (operand.kind !== "register") throw new Unreadable();
  else if (isVector2(operand)) cpu.set(operand.whole, extend(value, 128));
  else if (value.width >= 32) cpu.set(operand.whole, extend(value, 64));
  else cpu.set(operand.whole, insert(cpu.get(operand.whole, 64), operand.low, value));
}
function stream(decoded, width) {
  const to = at(decoded, 1);
  if (to.kind !== "memory") throw new Unreadable();
  decoded.cpu.store(to.address, read2(decoded.cpu, at(decoded, 0), width), "streaming");
}
function modify({ cpu, instruction, width }, destination, next) {
  if (instruction.prefix === "lock" && destination.kind === "memory")
    return cpu.update({ address: destination.address, width, form: "locked", next });
  const old = read2(cpu, destination, width);
  write2(cpu, destination, next(old));
  return old;
}
function immediate2(decoded) {
  const operand = at(decoded, 0);
  if (operand.kind !== "immediate" || operand.value.op !== "const") throw new Unreadable();
  return Number(operand.value.number & 255n);
}

// src/machine/x86_64/moves.ts
var [RAX, RDX] = [named("%rax"), named("%rdx")];
var move = (decoded) => {
  const { cpu, width } = decoded;
  const [from, to] = [at(decoded, 0), at(decoded, 1)];
  const isAddress = from.kind === "immediate" && from.value.region && to.kind === "register" && width === 32;
  write2(cpu, to, read2(cpu, from, isAddress ? 64 : width));
};
var extending = (from, to, signed) => (decoded) => write2(decoded.cpu, at(decoded, 1), extend(read2(decoded.cpu, at(decoded, 0), from), to, signed));
function pop({ cpu }, to) {
  const top = cpu.get("rsp", 64);
  cpu.set("rsp", plus(top, 8));
  write2(cpu, to, cpu.load(top, 64, "single"));
}
var exchange = (decoded) => {
  const { cpu, width } = decoded;
  const [register2, other] = at(decoded, 0).kind === "memory" ? [at(decoded, 1), at(decoded, 0)] : [at(decoded, 0), at(decoded, 1)];
  const value = read2(cpu, register2, width);
  const locked = { ...decoded, instruction: { ...decoded.instruction, prefix: "lock" } };
  write2(
    cpu,
    register2,
    modify(locked, other, () => value)
  );
};
var compareExchange = (decoded) => {
  const { cpu, width, instruction } = decoded;
  const [value, expected, place2] = [read2(cpu, at(decoded, 0), width), read2(cpu, RAX, width), at(decoded, 1)];
  if (place2.kind !== "memory") throw new Unreadable();
  const old = instruction.prefix === "lock" ? cpu.update({ address: place2.address, width, form: "locked", expected, next: () => value }) : modify(decoded, place2, (seen) => select(subtractionFlags(expected, seen).eq(), value, seen));
  const flags = subtractionFlags(expected, old);
  cpu.setFlags(flags);
  const upper = select(flags.eq(), bits(cpu.get("rax", 64), 32, 32), literal(0, 32));
  write2(cpu, RAX, width === 32 ? join(upper, old) : old);
};
var stringOperation = (copies) => ({ cpu, width, instruction }) => {
  const repeats = instruction.prefix !== void 0;
  const count = repeats ? cpu.get("rcx", 64) : literal(1, 64);
  if (copies) cpu.copy(cpu.get("rdi", 64), cpu.get("rsi", 64), width, count);
  else cpu.fill(cpu.get("rdi", 64), read2(cpu, RAX, width), count);
  for (const register2 of copies ? ["rdi", "rsi"] : ["rdi"])
    cpu.set(register2, operate("add", cpu.get(register2, 64), withNumber("mul", count, width / 8)));
  if (repeats) cpu.set("rcx", literal(0, 64));
};
var signOf = (value) => withNumber("ashr", value, value.width - 1);
function* generated3() {
  for (const [small, from] of Object.entries(SUFFIX_WIDTHS)) {
    for (const [large, to] of Object.entries(SUFFIX_WIDTHS).filter(([, width]) => width > from)) {
      yield [`movs${small}${large}`, extending(from, to, true)];
      yield [`movz${small}${large}`, extending(from, to, false)];
    }
  }
  for (const [name, from] of Object.entries({ cbtw: 8, cwtl: 16, cltq: 32 }))
    yield [name, ({ cpu }) => write2(cpu, RAX, extend(read2(cpu, RAX, from), 2 * from, true))];
  for (const [name, from] of Object.entries({ cwtd: 16, cltd: 32, cqto: 64 }))
    yield [name, ({ cpu }) => write2(cpu, RDX, signOf(read2(cpu, RAX, from)))];
  for (const [name, code] of CONDITION_CODES2) {
    yield [`set${name}`, (decoded) => write2(decoded.cpu, at(decoded, 0), extend(decoded.cpu.holds(code), 8))];
    yield [
      `cmov${name}`,
      (decoded) => {
        const value = read2(decoded.cpu, at(decoded, 0), decoded.width);
        modify(decoded, at(decoded, 1), (old) => select(decoded.cpu.holds(code), value, old));
      }
    ];
  }
}
var MOVES = {
  ...Object.fromEntries(generated3()),
  mov: move,
  movabs: move,
  movnti: (decoded) => stream(decoded, decoded.width),
  xchg: exchange,
  cmpxchg: compareExchange,
  stos: stringOperation(false),
  movs: stringOperation(true),
  lea: (decoded) => {
    const from = at(decoded, 0);
    if (from.kind !== "memory") throw new Unreadable();
    write2(decoded.cpu, at(decoded, 1), bits(from.address, 0, decoded.width));
  },
  push: (decoded) => {
    const { cpu } = decoded;
    const value = read2(cpu, at(decoded, 0), 64);
    cpu.set("rsp", plus(cpu.get("rsp", 64), -8));
    cpu.store(cpu.get("rsp", 64), value, "single");
  },
  pop: (decoded) => pop(decoded, at(decoded, 0)),
  leave: (decoded) => {
    decoded.cpu.set("rsp", decoded.cpu.get("rbp", 64));
    pop(decoded, named("%rbp"));
  },
  mfence: ({ cpu }) => cpu.barrier("full"),
  sfence: ({ cpu }) => cpu.barrier("stores")
};

// src/machine/x86_64/arithmetic.ts
var NO2 = () => literal(0, 1);
var logic = (result) => ({ result, flags: logicFlags(result, true) });
var add2 = (a, b) => ({ result: operate("add", a, b), flags: additionFlags(a, b, true) });
var subtract2 = (a, b) => ({ result: operate("sub", a, b), flags: subtractionFlags(a, b) });
var and = (a, b) => logic(operate("and", a, b));
var carrying2 = (op) => (a, b, { cpu }) => {
  const { result, carried, overflow } = withCarryIn(op, a, b, cpu.holds(["ult", false]));
  return { result, flags: resultFlags(result, carried, overflow) };
};
var stepping = (step) => (a, _b, { cpu }) => {
  const carry = cpu.holds(["ult", false]);
  return { result: plus(a, step), flags: withCarry(additionFlags(a, literal(step, a.width), true), () => carry) };
};
var inPlace = (operation, source2 = (decoded) => read2(decoded.cpu, at(decoded, 0), decoded.width)) => (decoded) => {
  const b = decoded.operands.length > 1 ? source2(decoded) : void 0;
  let flags;
  modify(decoded, at(decoded, -1), (old) => {
    const computed = operation(old, b ?? old, decoded);
    flags = computed.flags;
    return computed.result;
  });
  if (flags) decoded.cpu.setFlags(flags);
};
var separate = (operation, writes) => (decoded) => {
  const { cpu, width } = decoded;
  const b = read2(cpu, at(decoded, 0), width);
  const { result, flags } = operation(
    decoded.operands.length > 2 || !writes ? read2(cpu, at(decoded, 1), width) : b,
    b,
    decoded
  );
  if (writes) write2(cpu, at(decoded, -1), result);
  if (flags) cpu.setFlags(flags);
};
var maskCount = (count) => withNumber("and", count, count.width === 64 ? 63 : 31);
function shiftFlags({ cpu }, count, shifted) {
  const before = cpu.flags();
  const after = shifted(before);
  return eachFlag((condition) => select(isZero(count), before[condition](), after[condition]()));
}
function shifting(operation) {
  return (decoded) => {
    const { cpu, width, operands } = decoded;
    const count = maskCount(operands.length > 1 ? extend(read2(cpu, at(decoded, 0), 8), width) : literal(1, width));
    inPlace(
      (a) => operation(a, count, decoded),
      () => count
    )(decoded);
  };
}
var shift2 = (op) => shifting((a, count, decoded) => {
  const result = operate(op, a, count);
  const top = (value) => bits(value, a.width - 1, 1);
  const carry = () => bits(operate(op, a, plus(count, -1)), op === "shl" ? a.width - 1 : 0, 1);
  const overflow = { shl: () => operate("xor", top(result), carry()), lshr: () => top(a), ashr: NO2 }[op];
  const flags = resultFlags(result, carry, overflow);
  return {
    result,
    flags: count.op === "const" && !isLiteral(count, 0) ? flags : shiftFlags(decoded, count, () => flags)
  };
});
var rotate = (left) => shifting((a, count, decoded) => {
  const result = rotateRight(a, left ? negate(count) : count);
  const carry = () => bits(result, left ? 0 : a.width - 1, 1);
  return { result, flags: shiftFlags(decoded, count, (before) => withCarry(before, carry)) };
});
var doubleShift = (left) => (decoded) => {
  const operands = decoded.operands.length === 2 ? [named("%cl"), ...decoded.operands] : decoded.operands;
  const [inner, outer] = left ? ["shl", "lshr"] : ["lshr", "shl"];
  shifting((a, count, { cpu, width }) => {
    const incoming = operate(outer, read2(cpu, at(decoded, -2), width), operate("sub", literal(width, width), count));
    const result = operate("or", operate(inner, a, count), incoming);
    const carry = () => bits(operate(inner, a, plus(count, -1)), left ? width - 1 : 0, 1);
    return { result, flags: shiftFlags(decoded, count, () => resultFlags(result, carry, NO2)) };
  })({ ...decoded, operands });
};
var bitTest = (change) => (decoded) => {
  const { cpu, width } = decoded;
  const index = read2(cpu, at(decoded, 0), width);
  let place2 = at(decoded, 1);
  if (place2.kind === "memory" && at(decoded, 0).kind === "register") {
    const words = withNumber("ashr", extend(index, 64, true), Math.log2(width));
    place2 = { kind: "memory", address: operate("add", place2.address, withNumber("mul", words, width / 8)) };
  }
  const position = withNumber("and", index, width - 1);
  const before = cpu.flags();
  const old = change ? modify(decoded, place2, (value) => change(value, operate("shl", literal(1, width), position))) : read2(cpu, place2, width);
  cpu.setFlags(withCarry(before, () => bits(operate("lshr", old, position), 0, 1)));
};
function productFlags(a, b, signed) {
  const low = operate("mul", a, b);
  const exceeds = () => invert(relate("eq", widenedProduct(a, b, signed), extend(low, 2 * a.width, signed)));
  return resultFlags(low, exceeds, exceeds);
}
var multiply2 = (a, b) => ({ result: operate("mul", a, b), flags: productFlags(a, b, true) });
var highHalf = (width) => width === 8 ? named("%ah") : RDX;
var multiplyWide = (signed) => (decoded) => {
  const { cpu, width } = decoded;
  const [a, b] = [read2(cpu, RAX, width), read2(cpu, at(decoded, 0), width)];
  write2(cpu, RAX, operate("mul", a, b));
  write2(cpu, highHalf(width), highProduct(a, b, signed));
  cpu.setFlags(productFlags(a, b, signed));
};
var divide2 = (signed) => (decoded) => {
  const { cpu, width } = decoded;
  const [low, high, divisor] = [RAX, highHalf(width), at(decoded, 0)].map((operand) => read2(cpu, operand, width));
  if (!low || !high || !divisor) throw new Unreadable();
  const extended = same(high, signed ? withNumber("ashr", low, width - 1) : literal(0, width));
  const dividend = extended ? low : join(high, low);
  const by = (op) => bits(operate(op, dividend, extend(divisor, dividend.width, signed)), 0, width);
  write2(cpu, RAX, by(signed ? "sdiv" : "udiv"));
  write2(cpu, highHalf(width), by(signed ? "srem" : "urem"));
};
var scan = (position) => inPlace((old, value) => ({ result: select(isZero(value), old, position(value)), flags: logicFlags(value, true) }));
var counting = (count) => separate((value) => {
  const result = count(value);
  return { result, flags: resultFlags(result, () => isZero(value), NO2) };
}, true);
var lowestBit = (compute, carriesOnZero) => separate((value) => {
  const result = compute(value);
  return { result, flags: resultFlags(result, () => carriesOnZero ? isZero(value) : invert(isZero(value)), NO2) };
}, true);
var withoutFlags = (compute) => separate((a, b) => ({ result: compute(a, b) }), true);
var lowBits = (value, count) => andNot(value, operate("shl", literal(-1, value.width), withNumber("and", count, 255)));
var ARITHMETIC2 = {
  add: inPlace(add2),
  sub: inPlace(subtract2),
  adc: inPlace(carrying2("add")),
  sbb: inPlace(carrying2("sub")),
  and: inPlace(and),
  or: inPlace((a, b) => logic(operate("or", a, b))),
  xor: inPlace((a, b) => logic(operate("xor", a, b))),
  inc: inPlace(stepping(1)),
  dec: inPlace(stepping(-1)),
  not: inPlace((a) => ({ result: invert(a) })),
  neg: inPlace((a, _b, decoded) => subtract2(literal(0, a.width), a, decoded)),
  bswap: inPlace((a) => ({ result: reverseLanes(a, 8) })),
  cmp: separate(subtract2, false),
  test: separate(and, false),
  xadd: (decoded) => {
    const b = read2(decoded.cpu, at(decoded, 0), decoded.width);
    const old = modify(decoded, at(decoded, 1), (a) => operate("add", a, b));
    write2(decoded.cpu, at(decoded, 0), old);
    decoded.cpu.setFlags(additionFlags(old, b, true));
  },
  shl: shift2("shl"),
  sal: shift2("shl"),
  shr: shift2("lshr"),
  sar: shift2("ashr"),
  rol: rotate(true),
  ror: rotate(false),
  shld: doubleShift(true),
  shrd: doubleShift(false),
  bt: bitTest(),
  bts: bitTest((old, bit) => operate("or", old, bit)),
  btr: bitTest(andNot),
  btc: bitTest((old, bit) => operate("xor", old, bit)),
  mul: multiplyWide(false),
  imul: (decoded) => ([multiplyWide(true), inPlace(multiply2)][decoded.operands.length - 1] ?? separate(multiply2, true))(decoded),
  mulx: (decoded) => {
    const { cpu, width } = decoded;
    const [a, b] = [read2(cpu, RDX, width), read2(cpu, at(decoded, 0), width)];
    write2(cpu, at(decoded, 1), operate("mul", a, b));
    write2(cpu, at(decoded, 2), highProduct(a, b, false));
  },
  div: divide2(false),
  idiv: divide2(true),
  bsf: scan(countTrailingZeros),
  bsr: scan((value) => operate("sub", literal(value.width - 1, value.width), countLeadingZeros(value))),
  tzcnt: counting(countTrailingZeros),
  lzcnt: counting(countLeadingZeros),
  popcnt: separate((value) => logic(countOnes(value)), true),
  andn: separate((a, b) => logic(andNot(b, a)), true),
  blsr: lowestBit((value) => operate("and", value, plus(value, -1)), true),
  blsmsk: lowestBit((value) => operate("xor", value, plus(value, -1)), true),
  blsi: lowestBit((value) => operate("and", value, negate(value)), false),
  bzhi: separate((a, count) => logic(lowBits(a, count)), true),
  bextr: separate(
    (a, field) => logic(lowBits(operate("lshr", a, withNumber("and", field, 255)), withNumber("lshr", field, 8))),
    true
  ),
  shlx: withoutFlags((a, count) => operate("shl", a, maskCount(count))),
  shrx: withoutFlags((a, count) => operate("lshr", a, maskCount(count))),
  sarx: withoutFlags((a, count) => operate("ashr", a, maskCount(count))),
  rorx: withoutFlags(rotateRight)
};

// src/machine/x86_64/disassembly.ts
var LEAVES2 = /^(j[a-z]+|callq?|retq?)$/;
var NO_ACCESS = /^(lea|nop|prefetch)/;
var SIZED_MOVES = [
  [/^mov[sz](xb|b[wlq])$/, 8],
  [/^mov[sz](xw|w[lq])$/, 16],
  [/^(movsxdl?|movslq|v?movssl?|v?movdl?)$/, 32],
  [/^(v?movsdq?|v?movqq?)$/, 64],
  [/^v?mov([au]p[sd]|dq[au])[xy]?$/, 128]
];
var INTEL_NAMES = new Map(
  Object.entries({ cbw: "cbtw", cwde: "cwtl", cdqe: "cltq", cwd: "cwtd", cdq: "cltd", cqo: "cqto" })
);
var suffixOf = (operand = "") => Object.keys(SUFFIX_WIDTHS).find((suffix) => SUFFIX_WIDTHS[suffix] === REGISTERS2.get(operand)?.width);
function respell2(text, address) {
  const { mnemonic, operands } = splitInstruction(text);
  const [first = "", second] = operands;
  if (LEAVES2.test(mnemonic) && first !== "") {
    const [, sign, distance2] = /^([+-])(0x[\da-f]+)$/i.exec(first) ?? [];
    if (distance2 === void 0) return `${mnemonic} *${first}`;
    return `${mnemonic} ${addressLabel(address + (sign === "-" ? -1 : 1) * Number(distance2))}`;
  }
  const [, extension, size] = /^mov([sz])xd?([bwl]?)$/.exec(mnemonic) ?? [];
  if (extension) return `mov${extension}${size || suffixOf(first)}${suffixOf(second)} ${operands.join(", ")}`;
  return INTEL_NAMES.get(text) ?? text;
}
function x86Effect(text) {
  const { prefix, mnemonic, operands } = splitInstruction(text.split("#")[0] ?? "");
  if (LEAVES2.test(mnemonic)) return { kind: "leaves" };
  if (mnemonic === "mfence") return { kind: "barrier", barrier: "full" };
  const at2 = operands.findIndex((operand) => !operand.startsWith("$") && !REGISTERS2.has(operand));
  if (prefix?.startsWith("rep")) return { kind: "unknown" };
  if (at2 < 0 || NO_ACCESS.test(mnemonic)) return { kind: "none" };
  const base = REGISTERS2.get(/\((%\w+)/.exec(operands[at2] ?? "")?.[1] ?? "")?.whole;
  const locked = prefix === "lock" || mnemonic.startsWith("xchg");
  if (locked && base === "rsp") return { kind: "barrier", barrier: "full" };
  const sized3 = SIZED_MOVES.find(([pattern]) => pattern.test(mnemonic))?.[1];
  const width = sized3 ?? REGISTERS2.get(operands[1 - at2] ?? "")?.width ?? SUFFIX_WIDTHS[mnemonic.slice(-1)];
  if (width === void 0) return { kind: "unknown", base };
  if (locked) return { kind: "access", op: "update", form: "locked", width, base };
  if (sized3 === void 0 && !/^mov[bwlq]?$/.test(mnemonic)) return { kind: "unknown", base };
  return { kind: "access", op: at2 === 0 ? "load" : "store", form: width > 64 ? "torn" : "single", width, base };
}

// src/machine/x86_64/encodings.ts
var X86_64_ENCODINGS = {
  accesses: [
    { op: "load", order: "seq_cst", form: "single", spelling: "mov" },
    { op: "store", order: "seq_cst", form: "single", after: "full", spelling: "mov; mfence or a locked instruction" },
    { op: "store", order: "release", form: "single", spelling: "mov" },
    { op: "update", order: "seq_cst", form: "locked", spelling: "xchg or a locked instruction" }
  ],
  // `sfence` holds back non-temporal stores, and all else is in order anyway.
  fences: { full: "seq_cst", stores: "release" },
  implicitFences: true
};

// src/machine/x86_64/lanes.ts
var LANE_WIDTHS = { b: 8, w: 16, d: 32, q: 64 };
var each = (width, combine) => (a, b) => zipLanes(a, b, width, combine);
var unpack = (half, width) => (a, b) => interleave(bits(a, half, 64), bits(b, half, 64), width);
var pack = (width, signed) => (a, b) => {
  const [least, most] = signed ? [-(2 ** (width - 1)), 2 ** (width - 1) - 1] : [0, 2 ** width - 1];
  const clamp = (lane) => {
    if (lane.op === "zext" && lane.args[0]?.width === width && !signed) return lane;
    return EXTREMES.smin(EXTREMES.smax(lane, literal(least, lane.width)), literal(most, lane.width));
  };
  return fromLanes([...lanesOf(a, 2 * width), ...lanesOf(b, 2 * width)].map((lane) => bits(clamp(lane), 0, width)));
};
function shuffle(sources, control) {
  const fieldBits = Math.log2(sources.length);
  return fromLanes(
    sources.map((source2, index) => {
      const width = source2.width / sources.length;
      return bits(source2, width * (control >> fieldBits * index & sources.length - 1), width);
    })
  );
}
var shuffleFour = (source2, control) => shuffle([source2, source2, source2, source2], control);
var blend = (width) => (a, b, control) => fromLanes(lanesOf(a, width).map((lane, index) => control >> index & 1 ? bits(b, index * width, width) : lane));
function shiftLanes(op, width) {
  return (a, b) => {
    const count = bits(EXTREMES.umin(bits(b, 0, 64), literal(width, 64)), 0, width);
    return fromLanes(lanesOf(a, width).map((lane) => operate(op, lane, count)));
  };
}
var slideBytes = (bytes, from) => fromLanes(Array.from({ length: 16 }, (_, index) => bytes[from + index] ?? literal(0, 8)));
var sumOf2 = (values) => values.reduce(combining("add"));
var distance = (x, y) => operate("sub", EXTREMES.umax(x, y), EXTREMES.umin(x, y));
function pickByte(table, index) {
  if (index.op === "const") return index.number > 127n ? literal(0, 8) : bits(table, 8 * Number(index.number & 15n), 8);
  const position = operate("shl", extend(bits(index, 0, 4), 128), literal(3, 128));
  return select(bits(index, 7, 1), literal(0, 8), bits(operate("lshr", table, position), 0, 8));
}
function* sized() {
  for (const [letter, width] of Object.entries(LANE_WIDTHS)) {
    yield [`padd${letter}`, each(width, combining("add"))];
    yield [`psub${letter}`, each(width, combining("sub"))];
    yield [`pcmpeq${letter}`, each(width, (x, y) => maskOf(relate("eq", x, y), width))];
    yield [`pcmpgt${letter}`, each(width, (x, y) => maskOf(relate("slt", y, x), width))];
    yield [`psubus${letter}`, each(width, (x, y) => operate("sub", EXTREMES.umax(x, y), y))];
    yield [`pmaxs${letter}`, each(width, EXTREMES.smax)];
    yield [`pmins${letter}`, each(width, EXTREMES.smin)];
    yield [`pmaxu${letter}`, each(width, EXTREMES.umax)];
    yield [`pminu${letter}`, each(width, EXTREMES.umin)];
    yield [`pmull${letter}`, each(width, combining("mul"))];
    yield [`psll${letter}`, shiftLanes("shl", width)];
    yield [`psrl${letter}`, shiftLanes("lshr", width)];
    yield [`psra${letter}`, shiftLanes("ashr", width)];
    yield [`psllv${letter}`, each(width, combining("shl"))];
    yield [`psrlv${letter}`, each(width, combining("lshr"))];
    yield [`psrav${letter}`, each(width, combining("ashr"))];
  }
  for (const [side, half] of Object.entries({ l: 0, h: 64 })) {
    for (const [letters, width] of Object.entries({ bw: 8, wd: 16, dq: 32, qdq: 64 }))
      yield [`punpck${side}${letters}`, unpack(half, width)];
    yield [`unpck${side}ps`, unpack(half, 32)];
    yield [`unpck${side}pd`, unpack(half, 64)];
  }
  const bitwise2 = {
    and: combining("and"),
    or: combining("or"),
    xor: combining("xor"),
    andn: ((x, y) => andNot(y, x))
  };
  for (const [name, combine] of Object.entries(bitwise2)) {
    for (const mnemonic of [`p${name}`, `${name}ps`, `${name}pd`]) yield [mnemonic, each(32, combine)];
  }
}
var LANE_OPERATIONS = {
  ...Object.fromEntries(sized()),
  pmuludq: each(64, (x, y) => widenedProduct(bits(x, 0, 32), bits(y, 0, 32), false)),
  pmuldq: each(64, (x, y) => widenedProduct(bits(x, 0, 32), bits(y, 0, 32), true)),
  pmulhw: each(16, (x, y) => highProduct(x, y, true)),
  pmulhuw: each(16, (x, y) => highProduct(x, y, false)),
  pmaddwd: each(32, (x, y) => sumOf2([0, 16].map((low) => widenedProduct(bits(x, low, 16), bits(y, low, 16), true)))),
  psadbw: each(64, (x, y) => sumOf2(lanesOf(zipLanes(x, y, 8, distance), 8).map((lane) => extend(lane, 64)))),
  packuswb: pack(8, false),
  packusdw: pack(16, false),
  packsswb: pack(8, true),
  packssdw: pack(16, true),
  pslldq: (a, b) => slideBytes(lanesOf(a, 8), -Number(b.number)),
  psrldq: (a, b) => slideBytes(lanesOf(a, 8), Number(b.number)),
  palignr: (a, b, control) => slideBytes([...lanesOf(b, 8), ...lanesOf(a, 8)], control),
  pshufb: (a, b) => fromLanes(lanesOf(b, 8).map((index) => pickByte(a, index))),
  pshufd: (_a, b, control) => shuffleFour(b, control),
  permilps: (_a, b, control) => shuffleFour(b, control),
  pshuflw: (_a, b, control) => insert(b, 0, shuffleFour(bits(b, 0, 64), control)),
  pshufhw: (_a, b, control) => insert(b, 64, shuffleFour(bits(b, 64, 64), control)),
  shufps: (a, b, control) => shuffle([a, a, b, b], control),
  shufpd: (a, b, control) => shuffle([a, b], control),
  movlhps: unpack(0, 64),
  movhlps: (a, b) => insert(a, 0, bits(b, 64, 64)),
  movshdup: (_a, b) => shuffleFour(b, 245),
  movsldup: (_a, b) => shuffleFour(b, 160),
  pblendw: blend(16),
  pblendd: blend(32),
  blendps: blend(32),
  blendpd: blend(64)
};

// src/machine/x86_64/vectors.ts
var FLOAT_WIDTHS = { ss: 32, sd: 64 };
var isAvx = ({ instruction }) => instruction.mnemonic.startsWith("v");
var sourceOf = (decoded) => at(decoded, decoded.operands.length > 2 && at(decoded, 0).kind === "immediate" ? 1 : 0);
var baseOf = (decoded) => {
  const operand = at(decoded, isAvx(decoded) ? -2 : -1);
  return read2(decoded.cpu, operand === sourceOf(decoded) && operand.kind === "memory" ? at(decoded, -1) : operand, 128);
};
var produce3 = (compute) => (decoded) => write2(decoded.cpu, at(decoded, -1), compute(decoded));
var transform = (width, change = (value) => value) => produce3((decoded) => change(read2(decoded.cpu, at(decoded, 0), width)));
var lanewise = (name, operation) => produce3((decoded) => {
  const isShift = /^ps[lr][la]/.test(name);
  const control = !isShift && at(decoded, 0).kind === "immediate" ? immediate2(decoded) : 0;
  if (name === "permilps" && at(decoded, 0).kind !== "immediate") throw new Unreadable();
  const a = isShift ? read2(decoded.cpu, at(decoded, isAvx(decoded) ? -2 : -1), 128) : baseOf(decoded);
  return operation(a, read2(decoded.cpu, isShift ? at(decoded, 0) : sourceOf(decoded), 128), control);
});
var movePart = (low, width, loadClears) => produce3((decoded) => {
  const { cpu } = decoded;
  const from = at(decoded, 0);
  if (at(decoded, -1).kind === "memory") return bits(read2(cpu, from, 128), low, width);
  const part = read2(cpu, from, width);
  return loadClears && from.kind === "memory" ? part : insert(baseOf(decoded), low, part);
});
var lanePosition = (decoded, width) => immediate2(decoded) * width % 128;
var extractLane = (width) => produce3((decoded) => {
  const lane = bits(read2(decoded.cpu, at(decoded, 1), 128), lanePosition(decoded, width), width);
  return at(decoded, -1).kind === "memory" ? lane : extend(lane, 64);
});
var signBits = (width) => transform(128, (value) => extend(fromLanes(lanesOf(value, width).map((lane) => bits(lane, width - 1, 1))), 32));
var blendByMask = (width) => produce3((decoded) => {
  const mask = read2(decoded.cpu, decoded.operands.length > 2 ? at(decoded, 0) : named("%xmm0"), 128);
  const [base, source2] = [baseOf(decoded), read2(decoded.cpu, at(decoded, isAvx(decoded) ? -3 : -2), 128)];
  const pick = (lane, low) => select(bits(mask, low + width - 1, 1), bits(source2, low, width), lane);
  return fromLanes(lanesOf(base, width).map((lane, index) => pick(lane, index * width)));
});
function* sized2() {
  for (const [name, operation] of Object.entries(LANE_OPERATIONS)) yield [name, lanewise(name, operation)];
  for (const name of ["movaps", "movups", "movapd", "movupd", "movdqa", "movdqu", "movntdqa"])
    yield [name, transform(128)];
  for (const name of ["movntdq", "movntps", "movntpd"]) yield [name, (decoded) => stream(decoded, 128)];
  for (const [letter, width] of Object.entries(LANE_WIDTHS)) {
    yield [`pextr${letter}`, extractLane(width)];
    yield [`pinsr${letter}`, produce3((d) => insert(baseOf(d), lanePosition(d, width), read2(d.cpu, at(d, 1), width)))];
    yield [`pbroadcast${letter}`, transform(width, (lane) => repeat(lane, 128))];
    for (const [wideLetter, wide] of Object.entries(LANE_WIDTHS).filter(([, other]) => other > width)) {
      for (const sign of "sz") {
        const widen = (value) => fromLanes(lanesOf(value, width).map((lane) => extend(lane, wide, sign === "s")));
        yield [`pmov${sign}x${letter}${wideLetter}`, transform(128 / wide * width, widen)];
      }
    }
  }
}
function* floats() {
  for (const [type, width] of Object.entries(FLOAT_WIDTHS)) {
    const scalar = (name, from, binary4) => produce3((decoded) => {
      const [base, source2] = [baseOf(decoded), read2(decoded.cpu, at(decoded, 0), from)];
      return insert(base, 0, unmodelled(name, width, binary4 ? [bits(base, 0, width), source2] : [source2]));
    });
    for (const name of ["add", "sub", "mul", "div", "min", "max"]) yield [name + type, scalar(`f${name}`, width, true)];
    yield [`sqrt${type}`, scalar("fsqrt", width, false)];
    yield [`mov${type}`, movePart(0, width, true)];
    yield [`movnt${type}`, (decoded) => stream(decoded, width)];
    yield width === 64 ? ["cvtss2sd", scalar("fpext", 32, false)] : ["cvtsd2ss", scalar("fptrunc", 64, false)];
    yield [`cvtsi2${type}`, (decoded) => scalar("sitofp", decoded.width, false)(decoded)];
    yield [
      `cvtt${type}2si`,
      (decoded) => transform(width, (value) => unmodelled("fptosi", decoded.width, [value]))(decoded)
    ];
    const compare3 = (decoded) => decoded.cpu.setFlags(
      unmodelledFlags(
        "fcmp",
        [1, 0].map((index) => read2(decoded.cpu, at(decoded, index), width))
      )
    );
    yield [`comi${type}`, compare3];
    yield [`ucomi${type}`, compare3];
  }
}
var VECTORS2 = {
  ...Object.fromEntries([...sized2(), ...floats()]),
  movq: transform(64),
  movd: (decoded) => transform(decoded.width === 64 ? 64 : 32)(decoded),
  movlps: movePart(0, 64, false),
  movlpd: movePart(0, 64, false),
  movhps: movePart(64, 64, false),
  movhpd: movePart(64, 64, false),
  movddup: transform(64, (lane) => repeat(lane, 128)),
  broadcastss: transform(32, (lane) => repeat(lane, 128)),
  extractps: extractLane(32),
  pblendvb: blendByMask(8),
  blendvps: blendByMask(32),
  blendvpd: blendByMask(64),
  pmovmskb: signBits(8),
  movmskps: signBits(32),
  movmskpd: signBits(64)
};
var IMPLICIT = /maskmov|pcmp[ei]str|gather|scatter|sha|enc|dec/;
function unmodelledVector2(decoded) {
  const { cpu, instruction, operands } = decoded;
  const name = instruction.mnemonic;
  if (!operands.some(isVector2) || operands.some(({ kind }) => kind === "memory") || IMPLICIT.test(name))
    throw new Unreadable();
  const widthOf2 = (operand) => operand.kind === "register" ? Math.min(operand.width, 128) : 8;
  const args = operands.map((operand) => read2(cpu, operand, widthOf2(operand)));
  if (/test|comi/.test(name)) cpu.setFlags(unmodelledFlags(name, args));
  else write2(cpu, at(decoded, -1), unmodelled(name, widthOf2(at(decoded, -1)), args));
}

// src/machine/x86_64/index.ts
var INTEGER = new Map(Object.entries({ ...MOVES, ...ARITHMETIC2 }));
var VECTOR3 = new Map(Object.entries(VECTORS2));
var NO_EFFECT2 = /^(nop[wlq]?|endbr64|pause|vzeroupper|lfence|prefetch\w*|cld)$/;
var TRAPS = /^(ud[012][wlq]?|int3|hlt)$/;
var REPEATABLE = /^(stos|movs[bwlq]?$|bsf|ret|nop)/;
var conditionOf2 = (mnemonic) => mnemonic.startsWith("j") ? CONDITION_CODES2.get(mnemonic.slice(1)) : void 0;
function flow2({ mnemonic, operands: [operand] }) {
  const kind = conditionOf2(mnemonic) ? "branch" : /^jmpq?$/.test(mnemonic) ? "jump" : /^callq?$/.test(mnemonic) && "call";
  const direct = operand?.replace(/^\*(.*)@GOTPCREL\(%rip\)$/, "$1");
  if (kind) return { kind, target: kind !== "branch" && direct?.startsWith("*") ? void 0 : targetName(direct) };
  if (/^retq?$/.test(mnemonic) && operand === void 0) return { kind: "return" };
  return { kind: TRAPS.test(mnemonic) ? "trap" : "next" };
}
function lookUp2(table, name) {
  const [exact, width] = [table.get(name), SUFFIX_WIDTHS[name.slice(-1)]];
  return exact || width === void 0 ? [exact, void 0] : [table.get(name.slice(0, -1)), width];
}
function execute2(cpu, instruction) {
  const { mnemonic, prefix } = instruction;
  if (NO_EFFECT2.test(mnemonic)) return void 0;
  if (flow2(instruction).kind !== "next") {
    const [code, operand = ""] = [conditionOf2(mnemonic), instruction.operands[0]];
    if (code) return cpu.holds(code);
    return operand.startsWith("*") ? read2(cpu, parseOperand(cpu, operand.slice(1)), 64) : void 0;
  }
  if (prefix?.startsWith("rep") && !REPEATABLE.test(mnemonic)) throw new Unreadable();
  const isString = /^(stos|movs)[bwlq]$/.test(mnemonic);
  const operands = isString ? [] : instruction.operands.map((text) => parseOperand(cpu, text));
  const registers = operands.filter((operand) => operand.kind === "register");
  const vector2 = operands.some(isVector2);
  const [found, suffix] = vector2 ? lookUp2(VECTOR3, mnemonic.replace(/^v/, "")) : lookUp2(INTEGER, mnemonic);
  const semantics = registers.some(({ width: width2 }) => width2 > 128) ? void 0 : found;
  const width = suffix ?? registers.findLast((operand) => !isVector2(operand))?.width ?? 32;
  (semantics ?? unmodelledVector2)({ cpu, instruction, operands, width });
  return void 0;
}
var vectors = (count) => Array.from({ length: count }, (_, index) => `xmm${index}`);
var ARGUMENTS = ["rdi", "rsi", "rdx", "rcx", "r8", "r9"];
var X86_64 = {
  encodings: X86_64_ENCODINGS,
  convention: {
    stackPointer: "rsp",
    returnAddressSize: 8,
    integerArguments: ARGUMENTS,
    floatArguments: vectors(8),
    integerResult: "rax",
    floatResult: "xmm0",
    extendsTo: 32,
    callerSaved: [
      { names: [...ARGUMENTS, "rax", "r10", "r11"], size: 64 },
      { names: vectors(32), size: 128 }
    ],
    calleeSaved: [{ names: ["rbx", "rbp", "r12", "r13", "r14", "r15"], size: 64 }]
  },
  respell: respell2,
  flow: flow2,
  execute: execute2
};

// src/machine/architectures.ts
var ARCHITECTURES = { arm64: ARM64, x86_64: X86_64 };
function programOf({ name, parameters }, { encodings }, blocks) {
  const renamed = parameters.map((parameter) => ({ ...parameter, name: parameterName(parameter.name) }));
  return { name, parameters: renamed, blocks, machine: { implicitFences: encodings.implicitFences } };
}
function unreadProgram(error, signature, architecture) {
  if (!(error instanceof Unreadable)) throw error;
  const block = {
    label: signature.name,
    statements: [{ op: "unknown", reason: error.message }],
    end: { op: "unreachable" }
  };
  return programOf(signature, architecture, [block]);
}

// src/machine/encodings.ts
var covers = (have, need) => need === void 0 || have === "full" || have === need;
function orderOf(table, site) {
  const accepted = table.accesses.find(
    ({ op, form, before, after }) => op === site.op && form === site.form && covers(site.before, before) && covers(site.after, after)
  );
  return accepted?.order ?? "plain";
}
function isAtLeast(have, need) {
  if (need === "plain" || have === "seq_cst") return true;
  if (have === "plain" || need === "seq_cst") return false;
  return (ordersAcquire(have) || !ordersAcquire(need)) && (ordersRelease(have) || !ordersRelease(need));
}

// src/machine/emit/barriers.ts
function needsHolding(step, half) {
  if (step.kind === "access") return !step.private && step.op !== (half === "loads" ? "store" : "load");
  if (step.kind !== "bulk") return step.kind === "call" || step.kind === "unknown";
  return half === "stores" ? !step.to.private : "private" in step.source && !step.source.private;
}
function fenceFinder(graph, { fences }) {
  const into = linksInto(graph);
  const stepsOf = (node) => graph.get(node)?.steps ?? [];
  function areHeld(half, node, at2) {
    const holds2 = (step) => step.kind === "barrier" && (step.barrier === half || step.barrier === "full");
    const seen = /* @__PURE__ */ new Set();
    const pending = [{ node, steps: stepsOf(node).slice(0, at2) }];
    for (const { node: node2, steps } of pending) {
      const last2 = steps.findLast((step) => holds2(step) || needsHolding(step, half));
      if (last2 ? !holds2(last2) : node2 === 0) return false;
      for (const { from } of last2 ? [] : into.get(node2) ?? []) {
        if (!seen.has(from)) pending.push({ node: from, steps: [...stepsOf(from)] });
        seen.add(from);
      }
    }
    return true;
  }
  return (barrier2, node, at2) => {
    if (barrier2 === "loads" && areHeld("stores", node, at2)) return "acq_rel";
    if (barrier2 === "stores" && areHeld("loads", node, at2)) return "release";
    return fences[barrier2];
  };
}

// src/machine/emit/bulk.ts
function bulkLoop({ to, source: source2, count, origin }, first) {
  const [done, element] = [variable(`done@${first}`, 64), variable(`element@${first}`, to.width)];
  const one = constant(1, 64);
  const copies = "space" in source2;
  const bytes = (elements) => binary("mul", elements, constant(to.width / 8, 64));
  const overlaps = copies && source2.space === to.space && compare("ult", binary("sub", to.address, source2.address), bytes(count));
  const index = overlaps ? ite(overlaps, binary("sub", binary("sub", count, one), done), done) : done;
  const at2 = (start) => ({ ...start, address: binary("add", start.address, bytes(index)) });
  const statements = [
    copies ? { op: "load", target: element, location: at2(source2), order: "plain", piece: true, ...origin } : { op: "assign", target: element, value: source2 },
    { op: "store", location: at2(to), value: element, order: "plain", piece: true, ...origin }
  ];
  const toHead = (value) => ({ op: "jump", edge: { to: first, moves: [{ target: done, value }] } });
  const test2 = {
    op: "branch",
    condition: compare("ult", done, count),
    taken: { to: first + 1 },
    otherwise: { to: first + 2 }
  };
  return {
    enter: toHead(constant(0, 64)),
    blocks: [
      { label: `bulk#${first}`, statements: [], end: test2 },
      { label: `bulk#${first}.body`, statements, end: toHead(binary("add", done, one)) }
    ]
  };
}

// src/machine/emit/expressions.ts
var FRAME_ADDRESS = 1n << 32n;
var MAX_INLINE_SIZE = 12;
var MAX_CHOICE_SIZE = 600;
var DEPENDS_ON_LAYOUT = binary("and", opaque("the layout of a section", 64, []), constant(0, 64));
function scalesAnchor({ op, args }) {
  if (!args.some(({ region }) => region?.kind === "anchor")) return false;
  return op === "mul" || op === "shl" || op === "sub" || op === "add";
}
var Lowering = class _Lowering {
  constructor(naming, statements, pending) {
    this.naming = naming;
    this.statements = statements;
    this.pending = pending;
  }
  naming;
  statements;
  pending;
  done = /* @__PURE__ */ new Map();
  sizes = /* @__PURE__ */ new Map();
  /** For the operands of an update, which may mention the value that it reads. */
  within(target) {
    return new _Lowering(this.naming, this.statements, target);
  }
  /** The value as the source would have it: an address is that of an object, not of an anchor. */
  visible(value) {
    return this.raw(this.naming.objects.withoutAnchor(value));
  }
  raw(value) {
    const known = this.done.get(value);
    if (known) return known;
    const keepsAnchor = value.region?.kind === "anchor" || cancelsRegion(value.op, value.args);
    const args = value.args.map((arg) => keepsAnchor ? this.raw(arg) : this.visible(arg));
    let expr = this.build(value, args);
    if (!keepsAnchor && scalesAnchor(value)) expr = binary("add", expr, DEPENDS_ON_LAYOUT);
    const size = args.reduce((sum2, arg) => sum2 + (this.sizes.get(arg) ?? 1), 1);
    const large = size > (value.op === "ite" ? MAX_CHOICE_SIZE : MAX_INLINE_SIZE);
    if (large && this.pending !== void 0 && atomsIn(value).includes(this.pending)) {
      if (size > MAX_CHOICE_SIZE) throw new Unreadable("the operand of an atomic update is too large an expression");
      this.sizes.set(expr, size);
    } else if (large) {
      const target = variable(this.naming.temporary(), value.width);
      this.statements.push({ op: "assign", target, value: expr });
      expr = target;
    } else this.sizes.set(expr, size);
    this.done.set(value, expr);
    return expr;
  }
  build({ op, width, name, number: number2, region }, args) {
    const [first = constant(0, width), second = first] = args;
    switch (op) {
      case "const":
        return constant(number2, width);
      case "atom":
        return variable(name, this.naming.demand.get(name) ?? width);
      case "start": {
        if (region?.kind !== "anchor") return region?.kind === "frame" ? constant(FRAME_ADDRESS, 64) : symbol(name);
        const [member = { name, offset: 0 }] = this.naming.objects.membersOf(name);
        return binary("sub", symbol(member.name), constant(member.offset, 64));
      }
      case "opaque":
        return opaque(name, width, args);
      case "arbitrary":
        return arbitrary(name, width);
      case "extract":
        return extract(first, Number(number2), width);
      case "concat":
        return concat(first, second);
      default:
        return { op, width, args };
    }
  }
};

// src/machine/emit/blocks.ts
var READ_FORMS = {
  "acquire-release": "acquire",
  release: "single",
  locked: "single"
};
var Emitter = class {
  constructor(graph, settings) {
    this.settings = settings;
    let temporaries = 0;
    this.indices = new Map([...graph.keys()].map((node, index) => [node, index]));
    this.spare = graph.size;
    this.naming = { objects: settings.objects, demand: findDemand(graph), temporary: () => `e${temporaries++}` };
    this.fenceAt = fenceFinder(graph, settings.encodings);
    this.lower = new Lowering(this.naming, this.statements);
  }
  settings;
  blocks = [];
  indices;
  naming;
  fenceAt;
  /** The index of the next block that stands for no node. */
  spare;
  statements = [];
  lower;
  indexOf(node) {
    const index = this.indices.get(node);
    if (index === void 0) throw new RangeError(`the graph has no node ${node}`);
    return index;
  }
  close(index, label, end) {
    this.blocks[index] = { label, statements: this.statements, end };
    this.statements = [];
    this.lower = new Lowering(this.naming, this.statements);
  }
  emit(node, { label, steps, ending }) {
    let index = this.indexOf(node);
    const partLabel = () => index < this.indices.size ? label : `${label}.${index}`;
    for (const [at2, step] of steps.entries()) {
      if (step.kind !== "bulk") {
        const statement = this.statement(step, node, at2);
        if (statement) this.statements.push({ ...statement, ...this.settings.originOf(step.instruction) });
        continue;
      }
      const { enter, blocks } = this.bulk(step);
      this.close(index, partLabel(), enter);
      for (const block of blocks) this.blocks[this.spare++] = block;
      index = this.spare++;
    }
    for (let first = 0; ; first++) {
      const more = ending.links.length - first > 2;
      this.close(index, partLabel(), {
        ...this.terminator(ending, first, more),
        ...this.settings.originOf(ending.instruction)
      });
      if (!more) return;
      index = this.spare++;
    }
  }
  bulk({ to, source: source2, width, count, instruction }) {
    const from = "element" in source2 ? this.lower.visible(source2.element) : this.location(source2, width);
    const origin = this.settings.originOf(instruction);
    return bulkLoop(
      { to: this.location(to, width), source: from, count: this.lower.visible(count), origin },
      this.spare
    );
  }
  /** The test of one link. With `more`, the other links are tested in a spare block. */
  terminator({ links, stop, result }, first, more) {
    const [link, other] = links.slice(first, first + 2);
    if (!link) return result ? { op: "return", value: this.lower.visible(result) } : { op: stop };
    if (!other) return { op: "jump", edge: this.edge(link) };
    const otherwise = more ? { to: this.spare } : this.edge(other);
    return { op: "branch", condition: this.lower.raw(link.condition), taken: this.edge(link), otherwise };
  }
  assignment(name, value) {
    const width = this.naming.demand.get(name);
    return width === void 0 ? void 0 : { target: variable(name, width), value: this.lower.raw(bits(value, 0, width)) };
  }
  edge({ to, moves }) {
    const changed = [...moves].filter(([name, value]) => value.op !== "atom" || value.name !== name);
    return {
      to: this.indexOf(to),
      moves: changed.flatMap(([name, value]) => this.assignment(name, value) ?? [])
    };
  }
  location({ address, private: isPrivate }, width) {
    const expr = this.lower.visible(address);
    return isPrivate ? { space: "stack", address: expr, width, sharing: "private" } : { space: FLAT_SPACE, address: expr, width };
  }
  statement(step, node, at2) {
    switch (step.kind) {
      case "assign": {
        const assignment = this.assignment(step.target.name, step.value);
        return assignment && { op: "assign", ...assignment };
      }
      case "barrier": {
        const order = this.fenceAt(step.barrier, node, at2);
        return order && { op: "fence", order };
      }
      case "call": {
        const { callee, target } = step;
        const args = step.args.map((arg) => this.lower.visible(arg));
        return { op: "call", callee, label: callee, kind: "both", args, target: variable(target.name, target.width) };
      }
      case "require":
        return { op: "require", condition: this.lower.visible(step.condition), reason: step.reason };
      case "unknown":
        return { op: "unknown", reason: step.reason };
      case "access":
        return this.access(step);
    }
  }
  access(step) {
    const { op, form, width, address, when, spurious, unorderedRead } = step;
    const { encodings } = this.settings;
    const target = variable(step.target?.name ?? "", width);
    if (step.incidental && !this.naming.demand.has(target.name)) return void 0;
    const order = step.private ? "plain" : orderOf(encodings, { op, form });
    const common = { location: this.location(step, width), order, label: address.region?.name || void 0 };
    const piece = step.piece && { piece: true };
    if (op === "load" || !step.value) return { op: "load", target, ...common, ...piece };
    if (op === "store") {
      const streaming = form === "streaming" && !step.private && { streaming: true };
      return { op, value: this.lower.visible(step.value), ...common, ...piece, ...streaming };
    }
    const lower = this.lower.within(target.name);
    const failureOrder = orderOf(encodings, { op: "load", form: READ_FORMS[form] ?? form });
    return {
      op,
      target,
      value: lower.visible(step.value),
      ...common,
      ...when && { when: lower.visible(when), failureOrder },
      ...spurious && { spurious: variable(spurious.name, 1), failureOrder },
      ...unorderedRead && { unorderedRead },
      ...form === "locked" && { barrier: true }
    };
  }
};
function emitBlocks(graph, settings) {
  const emitter = new Emitter(graph, settings);
  for (const [index, node] of graph) emitter.emit(index, node);
  return emitter.blocks;
}

// src/machine/reference.ts
var NEVER_RETURN = ["abort", "exit", "_exit", "_Exit", "__assert_fail", "__stack_chk_fail"];
function prototypesIn(reference) {
  const prototypes = /* @__PURE__ */ new Map();
  for (const event of eventsOf(reference)) {
    if (event.op !== "call") continue;
    const known = prototypes.get(event.callee);
    const parameters = Array.from(
      { length: Math.max(event.args.length, known?.parameters.length ?? 0) },
      (_, index) => ({
        width: Math.max(event.args[index]?.width ?? 0, known?.parameters[index]?.width ?? 0)
      })
    );
    prototypes.set(event.callee, { parameters, returnWidth: event.target?.width ?? known?.returnWidth });
  }
  return prototypes;
}
function symbolsIn(reference) {
  const symbols = /* @__PURE__ */ new Set();
  const read4 = (expr) => {
    if (expr.op === "symbol") symbols.add(expr.name);
    else if ("args" in expr) expr.args.forEach(read4);
    return expr;
  };
  for (const { statements, end } of reference.blocks) {
    for (const statement of statements) rewriteStatement(statement, { read: read4, write: (target) => target });
    rewriteTerminator(end, { read: read4, write: (target) => target });
  }
  return symbols;
}
function lastCallsIn(reference) {
  const returns = /* @__PURE__ */ new Map();
  for (const { statements, end } of reference.blocks) {
    for (const statement of statements) {
      const last2 = end.op === "unreachable" && statement === statements.at(-1);
      if (statement.op === "call") returns.set(statement.callee, returns.get(statement.callee) || !last2);
    }
  }
  return [...returns].flatMap(([callee, does]) => does ? [] : [callee]);
}
var factsOf = (reference) => ({
  prototypes: reference ? prototypesIn(reference) : /* @__PURE__ */ new Map(),
  neverReturn: /* @__PURE__ */ new Set([...NEVER_RETURN, ...reference ? lastCallsIn(reference) : []]),
  symbols: reference && symbolsIn(reference),
  hasVolatileLocals: (reference ? eventsOf(reference) : []).some(
    (event) => "location" in event && event.order === "volatile" && event.location.sharing === "private"
  )
});

// src/machine/read-assembly.ts
function print(routines, { labelsAt }) {
  const lines = [];
  const numbers = /* @__PURE__ */ new Map();
  for (const routine of routines) {
    lines.push(`${routine.name}:`);
    for (const [index, instruction] of routine.instructions.entries()) {
      for (const label of labelsAt.get(routine)?.get(index) ?? []) lines.push(`${label}:`);
      numbers.set(instruction, lines.push(`  ${instruction.text}`));
    }
  }
  const originOf = (instruction) => instruction ? { line: instruction.line, dumpLine: numbers.get(instruction), text: instruction.text } : {};
  return { text: `${lines.join("\n")}
`, originOf };
}
function requireNarrowAtomics({ reference }) {
  const wide = (reference ? eventsOf(reference) : []).some(
    (event) => "location" in event && event.location.width > 64 && event.order !== "plain" && event.order !== "volatile"
  );
  if (wide) throw new Unreadable("atomics of more than 64 bits are not read from machine code");
}
function readFunction(file, routine, signature) {
  const { architecture, listing, targets, options } = file;
  try {
    requireNarrowAtomics(signature);
    const facts = factsOf(signature.reference);
    const inlines = options.inlines ?? (() => true);
    const returns = (callee) => !facts.neverReturn.has(callee);
    const { stretches, routines } = exploreFunction(routine, { architecture, listing, inlines, returns }, targets);
    const objects = new Objects(listing, facts.symbols);
    const graph = runFunction({
      architecture,
      signature,
      stretches,
      objects,
      showsStack: facts.hasVolatileLocals,
      prototypeOf: (callee) => options.callees?.get(callee) ?? facts.prototypes.get(callee),
      defines: (callee) => listing.routines.has(callee) && inlines(callee)
    });
    const { text, originOf } = print(routines, targets);
    const blocks = emitBlocks(graph, { encodings: architecture.encodings, objects, originOf });
    return { program: programOf(signature, architecture, blocks), text };
  } catch (error) {
    return { program: unreadProgram(error, signature, architecture), text: print([routine], targets).text };
  }
}
function readAssembly(arch, text, signatures, options = {}) {
  const architecture = ARCHITECTURES[arch];
  let listing;
  try {
    listing = parseListing(arch, text, options.sourceFile);
  } catch (error) {
    const unread = (signature) => ({ program: unreadProgram(error, signature, architecture), text: "" });
    return new Map(signatures.map((signature) => [signature.name, unread(signature)]));
  }
  const file = { architecture, listing, targets: findTargets(architecture, listing), options };
  return new Map(
    signatures.flatMap((signature) => {
      const routine = listing.routines.get(listing.data.aliases.get(signature.name) ?? signature.name);
      return routine ? [[signature.name, readFunction(file, routine, signature)]] : [];
    })
  );
}

// src/machine/read-data.ts
function initialiserOf({ section, offset, size }, global) {
  if (size < 0 || size > MAX_DATA_BYTES) return void 0;
  const bytes = new Uint8Array(size);
  const pointers = [];
  for (let at2 = 0; at2 < size && section.bytes.size + section.references.size > 0; at2++) {
    bytes[at2] = section.bytes.get(offset + at2) ?? 0;
    const reference = section.references.get(offset + at2);
    if (!reference) continue;
    const sum2 = parseSum(reference.text);
    if (reference.size !== 8 || sum2?.symbol === void 0 || sum2.minus !== void 0) return void 0;
    pointers.push({ offset: at2, symbol: sum2.symbol, addend: sum2.offset });
  }
  return { bytes, readOnly: section.readOnly, global, pointers };
}
function readData(arch, text) {
  if (text.length > MAX_ASSEMBLY_LENGTH) return /* @__PURE__ */ new Map();
  const { objects, globals } = parseListing(arch, text).data;
  return new Map(
    [...objects].flatMap(([name, object]) => {
      const initialiser = initialiserOf(object, globals.has(name));
      return initialiser ? [[name, initialiser]] : [];
    })
  );
}

// src/machine/check-encoding.ts
var DIALECTS = {
  arm64: { table: ARM64_ENCODINGS, effectOf: arm64Effect, privateBases: ["sp", "x29", "x28"] },
  x86_64: { table: X86_64_ENCODINGS, effectOf: x86Effect, privateBases: ["rsp", "rbp", "r15"] }
};
function readLines(lines, { effectOf, privateBases }) {
  return lines.flatMap((line) => {
    const text = line.trim().replace(/^[0-9a-f]{4,16}: /, "");
    if (!/^[a-z]/.test(text)) return [];
    const effect = effectOf(text);
    const isPrivate = "base" in effect && privateBases.includes(effect.base ?? "");
    return [{ text, indent: line.search(/\S/), effect: isPrivate ? { kind: "none" } : effect }];
  });
}
function barrierIn(lines) {
  let found;
  for (const { effect } of lines) {
    if (effect.kind === "access" && effect.form === "locked") return "full";
    if (effect.kind === "barrier") found = effect.barrier === "full" || found === void 0 ? effect.barrier : found;
    else if (effect.kind !== "none") break;
  }
  return found;
}
function ordersStores(arch, text) {
  const effect = DIALECTS[arch].effectOf(text);
  return effect.kind === "barrier" && effect.barrier !== "loads";
}
var quote = (lines) => lines.map(({ text }) => `\`${text}\``).join(" and ");
function checkFence(table, order, lines) {
  if (table.implicitFences && order !== "seq_cst") return { ok: true };
  const barrier2 = barrierIn(lines);
  if (barrier2 === void 0) return { rule: "sync-removed", reason: "has no barrier instruction" };
  if (isAtLeast(table.fences[barrier2] ?? "plain", order)) return { ok: true };
  const barriers = lines.filter(({ effect }) => effect.kind === "barrier");
  return { rule: "sync-weakened", reason: `is encoded as ${quote(barriers)}, which is too weak for ${order}` };
}
function checkEncoding(arch, event, instructions, following = []) {
  const dialect = DIALECTS[arch];
  const { table } = dialect;
  const [lines, next] = [readLines(instructions, dialect), readLines(following, dialect)];
  if (event.op === "fence") return checkFence(table, event.order, [...lines, ...next]);
  const outermost = lines.reduce((least, { indent }) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  const own = lines.filter(({ indent }) => indent === outermost);
  const strange = own.filter(({ effect }) => effect.kind === "unknown");
  if (strange.length > 0) return { unknown: `${quote(strange)} is not understood` };
  const accesses = own.flatMap((line) => {
    const { effect } = line;
    const fits = effect.kind === "access" && (effect.op === event.op || effect.op === "update");
    return fits ? [{ ...effect, line }] : [];
  });
  if (accesses.length === 0) {
    const other = own.filter(({ effect }) => effect.kind === "access" || effect.kind === "leaves");
    if (other.length > 0) return { unknown: `no ${event.op} was found among ${quote(other)}` };
    return { rule: "sync-removed", reason: `has no instruction that does the ${event.op}` };
  }
  const whole2 = accesses.filter(({ width }) => width === event.width);
  if (whole2.length === 0) {
    const pieces = quote(accesses.map(({ line }) => line));
    return { rule: "sync-split", reason: `has ${event.width} bits, but is encoded as ${pieces}` };
  }
  const weak = whole2.filter(({ op, form, line }) => {
    const at2 = lines.indexOf(line);
    const [before, after] = [barrierIn(lines.slice(0, at2).reverse()), barrierIn([...lines.slice(at2 + 1), ...next])];
    return !isAtLeast(orderOf(table, { op, form, before, after }), event.order);
  });
  if (weak.length === 0) return { ok: true };
  if (weak.length < whole2.length)
    return { unknown: `either of ${quote(whole2.map(({ line }) => line))} could be the ${event.op}` };
  const accepted = table.accesses.filter(({ op, order }) => op === event.op && isAtLeast(order, event.order));
  const needs = `${event.order} needs ${(accepted.find(({ order }) => order === event.order) ?? accepted[0])?.spelling}`;
  return { rule: "sync-weakened", reason: `is encoded as ${quote(weak.map(({ line }) => line))}, but ${needs}` };
}

// src/machine/managed/architecture.ts
var THROWN = ".Lthrown";
var sizeOf = ({ register: register2 }) => /^(?:v|xmm)/.test(register2) ? 128 : 64;
var read3 = (cpu, held) => held.register === "xzr" ? literal(0, held.width) : bits(cpu.get(held.register, sizeOf(held)), 0, held.width);
var behind = (convention, hidden) => ({
  ...convention,
  integerArguments: convention.integerArguments.slice(hidden),
  extendsTo: 32
});
function run(cpu, convention, summary) {
  if (summary.kind === "null-check") return isZero(read3(cpu, summary.reference));
  if (summary.kind === "unknown") throw new Unreadable(summary.reason);
  if (summary.kind === "call") {
    const { callee, prototype, hidden, signed, keepsRegisters } = summary;
    callByPrototype(cpu, behind(convention, hidden), callee, prototype, { signed, keepsRegisters, extendsTo: 32 });
  } else if ("into" in summary) {
    const { into } = summary;
    const args = summary.kind === "function" ? summary.args.map((arg) => read3(cpu, arg)) : [];
    const value = summary.kind === "function" ? unmodelled(summary.name, into.width, args) : literal(summary.value, into.width);
    cpu.set(into.register, extend(value, sizeOf(into)));
  }
  return void 0;
}
function flowOf({ kind }) {
  if (kind === "null-check") return { kind: "branch", target: THROWN };
  return { kind: kind === "throw" ? "throw" : "next" };
}
function withSummaries(base, summaries) {
  return {
    ...base,
    convention: behind(base.convention, 1),
    flow(instruction) {
      const summary = summaries.get(instruction);
      return summary ? flowOf(summary) : base.flow(instruction);
    },
    execute(cpu, instruction) {
      const summary = summaries.get(instruction);
      return summary ? run(cpu, base.convention, summary) : base.execute(cpu, instruction);
    }
  };
}

// src/machine/managed/read.ts
var ROUTINE = "method";
function listingOf(arch, code) {
  const routine = { name: ROUTINE, instructions: [] };
  const labels = /* @__PURE__ */ new Map();
  const given = /* @__PURE__ */ new Map();
  const summaries = /* @__PURE__ */ new Map();
  const add3 = (label, each2) => {
    const { text, address, origin, summary } = each2;
    const words = splitInstruction(summary ? "" : ARCHITECTURES[arch].respell(text, address));
    const instruction = { ...words, text, line: origin.line, inline: false };
    if (!labels.has(label)) labels.set(label, { routine, index: routine.instructions.length });
    routine.instructions.push(instruction);
    given.set(instruction, each2);
    if (summary) summaries.set(instruction, summary);
  };
  for (const each2 of code) add3(addressLabel(each2.address), each2);
  const made = { address: -1, origin: {} };
  add3(".Lend", { ...made, text: "the method", summary: { kind: "unknown", reason: "runs past its end" } });
  add3(THROWN, { ...made, text: "throw", summary: { kind: "throw" } });
  const listing = { ...parseListing(arch, ""), routines: /* @__PURE__ */ new Map([[ROUTINE, routine]]), labels };
  return { routine, listing, given, summaries };
}
function heapOnly(graph, method, inRuntime) {
  const thread = callers(method.threadRegister);
  const change = (step) => {
    if (step.kind === "require" && method.borrowsFrame) return [];
    if (step.kind !== "access" || step.private) return [step];
    const { op, target, address, instruction } = step;
    const ofThread = same(splitOffset(address).rest, thread);
    if (!ofThread && !inRuntime(step))
      return [{ ...step, address: extend(bits(address, 0, method.addressWidth), address.width) }];
    if (op === "load" && target)
      return [{ kind: "assign", target, value: unmodelled(target.name, target.width, []), instruction }];
    return ofThread ? [] : [{ kind: "unknown", reason: `${describe(instruction)} writes to the heap`, instruction }];
  };
  return new Map([...graph].map(([index, node]) => [index, { ...node, steps: node.steps.flatMap(change) }]));
}
function readManaged(arch, method) {
  const { routine, listing, given, summaries } = listingOf(arch, method.code);
  const architecture = withSummaries(ARCHITECTURES[arch], summaries);
  const originOf = (instruction) => (instruction && given.get(instruction)?.origin) ?? {};
  try {
    const settings = { architecture, listing, inlines: () => false, returns: () => true };
    const { stretches } = exploreFunction(routine, settings, findTargets(architecture, listing));
    const objects = new Objects(listing, void 0);
    const whole2 = runFunction({
      architecture,
      signature: method,
      stretches,
      objects,
      showsStack: false,
      frameInWords: true,
      prototypeOf: () => void 0,
      defines: () => false
    });
    const graph = heapOnly(
      whole2,
      method,
      ({ instruction }) => Boolean(instruction && given.get(instruction)?.inRuntime)
    );
    return programOf(method, architecture, emitBlocks(graph, { encodings: architecture.encodings, objects, originOf }));
  } catch (error) {
    return unreadProgram(error, method, architecture);
  }
}

export {
  ordersStores,
  checkEncoding,
  readManaged,
  readAssembly,
  readData
};
