import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  __commonJS,
  __toESM
} from "./chunk-3T5XJMYZ.js";

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start2 = j * 32;
      var vlen = Math.min(32, m - start2) + start2;
      for (var k = start2; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start2; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance2;
    var closest2 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest2;
  }
});

// src/support/collect.ts
function collectBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === void 0) groups.set(key, [item]);
    else group.push(item);
  }
  return [...groups.values()];
}

// src/support/errors.ts
var UserError = class extends Error {
  constructor(reason, file, line) {
    const place = file === void 0 ? "" : `${file}${line === void 0 ? "" : `:${line}`}: `;
    super(place + reason);
    this.reason = reason;
    this.file = file;
    this.line = line;
  }
  reason;
  file;
  line;
  name = "UserError";
};
var SYSTEM_CAUSES = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file is in the way"
};
function describeError(error) {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_CAUSES[error.code ?? ""] ?? error.message;
}

// src/support/process.ts
import { spawn } from "node:child_process";
import { closeSync, createReadStream, openSync } from "node:fs";
import { text } from "node:stream/consumers";
var MAX_OUTPUT_BYTES = 256 * 1024 * 1024;
var SECRET_NAME = /^(INPUT|ACTIONS|STATE)_|TOKEN|SECRET|PASSWORD|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/i;
function childEnvironment(env = process.env) {
  const secrets = Object.entries(env).flatMap(
    ([name, value]) => /TOKEN|SECRET|PASSWORD/i.test(name) && value !== void 0 && value.length >= 8 ? [value] : []
  );
  return Object.fromEntries(
    Object.entries(env).filter(([name, value]) => !SECRET_NAME.test(name) && !secrets.some((s) => value?.includes(s)))
  );
}
function collect(stream) {
  const chunks = [];
  let size = 0;
  stream?.on("data", (chunk) => {
    size += chunk.length;
    if (size <= MAX_OUTPUT_BYTES) chunks.push(chunk);
  });
  return () => Buffer.concat(chunks).toString("utf8");
}
function start(command, args, options, errors) {
  return new Promise((resolve, reject) => {
    options.signal?.throwIfAborted();
    const child = spawn(command, args, {
      cwd: options.cwd,
      env: { ...childEnvironment(), LC_ALL: "C", ...options.env },
      stdio: ["ignore", "pipe", errors],
      detached: true
    });
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    let timedOut = false;
    const kill = () => {
      try {
        if (child.pid !== void 0) process.kill(-child.pid, "SIGKILL");
      } catch {
        child.kill("SIGKILL");
      }
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    const timer = setTimeout(() => {
      timedOut = true;
      kill();
    }, options.timeoutMs);
    options.signal?.addEventListener("abort", kill);
    const release = () => {
      clearTimeout(timer);
      options.signal?.removeEventListener("abort", kill);
    };
    child.on("error", (error) => {
      release();
      reject(new UserError(`cannot run ${command}: ${describeError(error)}`));
    });
    child.on("close", (code, signal) => {
      release();
      if (options.signal?.aborted) reject(options.signal.reason);
      else resolve({ code, signal, timedOut, stdout: stdout(), stderr: stderr() });
    });
  });
}
async function runProcess(command, args, options) {
  const { errorFile } = options;
  if (errorFile === void 0) return start(command, args, options, "pipe");
  const errors = openSync(errorFile, "w");
  const result = await start(command, args, options, errors).finally(() => closeSync(errors));
  return {
    ...result,
    stderr: await text(createReadStream(errorFile, { end: MAX_OUTPUT_BYTES, highWaterMark: 1 << 22 }))
  };
}

// src/support/package.ts
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
function packagePath(...parts) {
  const parent = dirname(dirname(fileURLToPath(import.meta.url)));
  return join(existsSync(join(parent, "package.json")) ? parent : dirname(parent), ...parts);
}

// src/support/programs.ts
import { accessSync, closeSync as closeSync2, constants, openSync as openSync2, readSync } from "node:fs";
import { delimiter, join as join2 } from "node:path";
function canRun(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
function findProgram(name, env = process.env) {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return (name.includes("/") ? [name] : folders.map((folder) => join2(folder, name))).find(canRun);
}
function isScript(name) {
  const start2 = Buffer.alloc(2);
  try {
    const file = openSync2(findProgram(name) ?? name, "r");
    readSync(file, start2);
    closeSync2(file);
  } catch {
    return false;
  }
  return start2.toString() === "#!";
}

// src/support/temporary.ts
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join as join3 } from "node:path";
async function withTemporaryFolder(work) {
  const folder = await mkdtemp(join3(tmpdir(), "fenceline-")).catch((error) => {
    throw new UserError(`cannot make a temporary folder: ${describeError(error)}`, tmpdir());
  });
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

// src/support/text.ts
import { readFileSync, statSync } from "node:fs";
var MEBIBYTE = 1024 * 1024;
function encodingOf(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
  if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const zeros = (parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 4 && even < odd / 8) return "utf-16le";
  return even > head.length / 4 && odd < even / 8 ? "utf-16be" : "utf-8";
}
function decodeText(bytes) {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r+\n|\r/g, "\n");
}
function readText(file, maxBytes = 256 * MEBIBYTE) {
  try {
    if (statSync(file).size <= maxBytes) return decodeText(readFileSync(file));
  } catch (error) {
    throw new UserError(`cannot read it: ${describeError(error)}`, file);
  }
  throw new UserError(`it is larger than the limit of ${maxBytes / MEBIBYTE} MiB`, file);
}

// src/spec/comments.ts
var LINE_BREAK = /\r\n?|\n/g;
var HASH_COMMENT = /#+[ \t]{0,80}(?:mod|(?!if|el|def|err|war|pra|inc)[a-z]{1,8}[ \t]{0,80}:)/iy;
var blank = (text2) => text2.replace(/[^\r\n]+/g, (run) => " ".repeat(run.length));
function endOfLine(text2, from, spliced) {
  LINE_BREAK.lastIndex = from;
  for (let found = LINE_BREAK.exec(text2); found; found = LINE_BREAK.exec(text2)) {
    if (!spliced || text2[found.index - 1] !== "\\") return found.index;
  }
  return text2.length;
}
function endOfLiteral(text2, start2) {
  for (let at = start2 + 1; at < text2.length; at++) {
    const character = text2[at];
    if (character === text2[start2]) return at + 1;
    if (character === "\n" || character === "\r") return at;
    if (character === "\\") at += text2.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return text2.length;
}
var separatesDigits = (text2, at) => text2[at] === "'" && /(?:^|[^\w'])\d[\w']*$/.test(text2.slice(Math.max(0, at - 40), at));
function scan(text2, language) {
  const isC = language === "c";
  const interesting = isC ? /\r\n?|\n|["'#]|\/[/*]/g : /\r\n?|\n|["#]|\/\//g;
  const comments = [];
  const code = [];
  let [done, line, inDirective] = [0, 1, false];
  const copy = (end, hidden) => {
    const piece = text2.slice(done, end);
    code.push(hidden ? blank(piece) : piece);
    done = end;
  };
  const comment = (opening, bodyEnd, end) => {
    const foreign = opening === (isC ? "#" : "//");
    const lines = text2.slice(done + opening.length, bodyEnd).split(LINE_BREAK);
    for (const [index, body] of lines.entries()) {
      comments.push({ line: line + index, text: body, start: done, end, foreign });
    }
    line += lines.length - 1;
    copy(end, true);
  };
  for (let found = interesting.exec(text2); found; found = interesting.exec(text2)) {
    const [token, at] = [found[0], found.index];
    copy(at, inDirective);
    HASH_COMMENT.lastIndex = at;
    if (token === "/*") {
      const close = text2.indexOf("*/", at + 2);
      comment(token, close < 0 ? text2.length : close, close < 0 ? text2.length : close + 2);
    } else if (token === "//" || token === "#" && (!isC || !inDirective && HASH_COMMENT.test(text2))) {
      const end = endOfLine(text2, at, isC && token === "//");
      comment(token, end, end);
    } else if (token === "#") {
      inDirective = true;
      copy(at + 1, true);
    } else if (token === '"' || token === "'") {
      const end = separatesDigits(text2, at) ? at + 1 : endOfLiteral(text2, at);
      line += text2.slice(at, end).split(LINE_BREAK).length - 1;
      copy(at + 1, inDirective);
      copy(end, true);
    } else {
      line++;
      inDirective &&= text2[at - 1] === "\\";
      copy(at + token.length, false);
    }
    interesting.lastIndex = done;
  }
  copy(text2.length, inDirective);
  return { code: code.join(""), comments };
}
var splitLines = (text2) => text2.split(LINE_BREAK);

// src/spec/constraint.ts
function namesInTrace(trace) {
  if (trace.op === "event") return [trace.name];
  if (trace.op === "except") return [...trace.names];
  return "parts" in trace ? trace.parts.flatMap(namesInTrace) : namesInTrace(trace.body);
}
function namesIn(property) {
  switch (property.kind) {
    case "trace":
      return [...new Set(namesInTrace(property.trace))];
    case "precedes":
      return [property.first, property.second];
    case "responds":
      return [property.trigger, property.response];
    case "never-between":
      return [property.open, property.event, property.close];
  }
}

// src/spec/limits.ts
var SPEC_LIMITS = {
  /** Characters in a test. */
  text: 16 * 1024 * 1024,
  /** Markers and constraints in a test. */
  comments: 1e5,
  /** Constraints in a test. */
  constraints: 1e3,
  /** Characters in one marker or constraint. */
  length: 2e3,
  /** Depth of a `trace` expression. */
  nesting: 50,
  /** A number in a repetition count. */
  number: 1e9,
  /** The N of `within N events`. */
  within: 100
};

// src/spec/spelling.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var letters = (word) => [...word].sort().join("");
function resembles(word, known) {
  if (Math.abs(word.length - known.length) > 2) return false;
  const [a, b] = [word.toLowerCase(), known.toLowerCase()];
  const edits = (0, import_fastest_levenshtein.distance)(a, b);
  return edits <= 1 || edits === 2 && (b.length > 5 || letters(a) === letters(b));
}
function closest(word, known) {
  const edits = (other) => (0, import_fastest_levenshtein.distance)(word.toLowerCase(), other.toLowerCase());
  return known.filter((other) => resembles(word, other)).sort((a, b) => edits(a) - edits(b))[0];
}
function lookUp(word, known) {
  if (known.includes(word)) return word;
  const alike = known.filter((other) => other.toLowerCase() === word.toLowerCase());
  return alike.length === 1 ? alike[0] : void 0;
}
var quote = (text2) => `'${text2.length > 60 ? `${text2.slice(0, 57)}...` : text2}'`;

// src/spec/marker-parser.ts
var KINDS = ["acquire", "release", "both", "order"];
var KIND_LIST = "acquire, release, both or order";
var OTHER_WORDS = /* @__PURE__ */ new Map([
  ["acq", "acquire"],
  ["consume", "acquire"],
  ["rel", "release"],
  ["acq_rel", "both"],
  ["seq_cst", "both"],
  ["relaxed", "order"]
]);
var RESERVED = /* @__PURE__ */ new Set(["sync", "unsync", "trace", "empty", "never", "_"]);
var isName = (word) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(word);
var kindOf = (word) => KINDS.find((kind) => kind === word?.toLowerCase());
var intendedKind = (word) => OTHER_WORDS.get(word.toLowerCase()) ?? (/[\d_]/.test(word) ? void 0 : closest(word, KINDS));
function parseMarker(role, words, refuse) {
  const stated = words.flatMap((word) => kindOf(word) ?? []);
  const kind = kindOf(words[0]);
  const [name, extra] = words.slice(kind ? 1 : 0);
  if (role === "unsync" && stated.length > 0) {
    refuse(`'unsync' contradicts the kind '${stated[0]}'; write 'sync ${stated[0]}', or drop the kind`);
  }
  if (stated.length > 1) refuse(`a marker has one kind, not ${stated.length}; for acquire and release write 'both'`);
  if (!kind && stated.length > 0) refuse(`the kind comes before the name; write ${quote(`sync ${stated[0]} ${name}`)}`);
  if (name === void 0) return { role, ...kind && { kind } };
  if (!isName(name)) refuse(`${quote(name)} is no name; use letters, digits and '_', and start with a letter`);
  if (RESERVED.has(name.toLowerCase())) refuse(`'${name}' is a word of the marker language; choose another name`);
  if (extra !== void 0) {
    const meant = role === "sync" && !kind ? intendedKind(name) : void 0;
    if (meant) refuse(`unknown kind ${quote(name)}; did you mean '${meant}'?`);
    const form = role === "sync" ? `'sync [KIND] [NAME]', where KIND is ${KIND_LIST}` : `'unsync [NAME]'`;
    refuse(`unexpected ${quote(extra)} after ${quote(name)}; write ${form}, and put '#' before a remark`);
  }
  return { role, ...kind && { kind }, name };
}

// src/spec/recognise.ts
var ROLES = ["sync", "unsync"];
var PATTERN_WORDS = ["precedes", "responds", "never", "between", "within"];
var ORDINARY_WORDS = /* @__PURE__ */ new Set(["mode", "modes", "modem", "models", "motel", "yodel"]);
var HEAD = /^([a-z]+)\s*([^\p{L}\p{N}\s(!~_]*)/iu;
function hasMarkerShape(body) {
  const words = body.slice(0, 200).match(/[\p{L}\p{N}_]+/gu) ?? [];
  const first = words[0] ?? "";
  if (closest(first, ROLES)) return words.length <= 3 || /^(?:acquire|release|both|order)$/i.test(words[1] ?? "");
  if (resembles(first, "trace")) return words.length <= 2 || /[|*^(]|\.\s*\S/.test(body);
  const links = body.split(/[<>]=?/);
  if (links.length > 1 && links.every((link) => isName(link.trim()))) return true;
  const [second, isShort] = [words[1] ?? "", words.length <= 7];
  if (words.some((word) => resembles(word, "never"))) return isShort && words.some((w) => resembles(w, "between"));
  if (resembles(second, "within")) return isShort && /^\d+$/.test(words[2] ?? "");
  return closest(second, ["precedes", "responds"]) !== void 0 && (words.length <= 4 || /\bwithin\b/i.test(body));
}
function recognise(comment) {
  const text2 = comment.replace(/^[\s#/*!]+/, "");
  const [matched, head, punctuation] = HEAD.exec(text2) ?? [];
  if (!matched || !head || !resembles(head, "model")) return { is: "prose" };
  if (/^(?:[._(]|->|::\S)/.test(text2.slice(head.length)) && !text2.startsWith("MODEL:")) return { is: "prose" };
  const hasColon = punctuation?.startsWith(":") === true;
  const rest = text2.slice(hasColon ? text2.indexOf(":") + 1 : matched.length);
  const body = (rest.split(/#|\/\//, 1)[0] ?? "").trim();
  const [isModel, shaped] = [head.toLowerCase() === "model", hasMarkerShape(body)];
  if (isModel && hasColon && (shaped || head === "MODEL")) return { is: "directive", body };
  const isOrdinary = ORDINARY_WORDS.has(head.toLowerCase()) && head !== head.toUpperCase();
  if (!shaped || isOrdinary) return { is: "prose" };
  const fault = isModel ? `a colon is missing after '${head}'` : `'${head}' looks like a mistyped 'MODEL'`;
  return { is: "mistyped", reason: `${fault}; write ${quote(`MODEL: ${body}`)}` };
}

// src/spec/tokens.ts
var Tokens = class {
  constructor(text2, refuse) {
    this.refuse = refuse;
    this.all = text2.match(/[\p{L}\p{N}_]+|\\\/|\S/gu) ?? [];
  }
  refuse;
  all;
  at = 0;
  peek(ahead = 0) {
    return this.all[this.at + ahead];
  }
  /** Takes the next token if it is one of these. */
  accept(...wanted) {
    const found = wanted.find((token) => token === this.peek()?.toLowerCase());
    if (found !== void 0) this.at++;
    return found;
  }
  expect(...wanted) {
    const found = this.accept(...wanted);
    if (found !== void 0) return found;
    const words = wanted.filter((token) => token.length > 2);
    const meant = closest(this.peek() ?? "", words);
    return this.unexpected(wanted.map(quote).join(" or "), meant && `did you mean '${meant}'?`);
  }
  name(what) {
    const token = this.peek();
    if (token === void 0 || !isName(token)) return this.unexpected(what);
    this.at++;
    return token;
  }
  number(least, most) {
    const token = this.peek() ?? "";
    if (!/^\d+$/.test(token)) this.unexpected("a number");
    if (Number(token) < least) this.refuse(`the number must be at least ${least}`);
    if (Number(token) > most) this.refuse(`${quote(token)} is above the limit of ${most}`);
    this.at++;
    return Number(token);
  }
  unexpected(wanted, hint) {
    const [before, token] = [this.peek(-1), this.peek()];
    const place = before === void 0 ? "" : ` after ${quote(before)}`;
    const found = token === void 0 ? "the constraint ends" : `found ${quote(token)}`;
    return this.refuse(`expected ${wanted}${place}, but ${found}${hint ? `; ${hint}` : ""}`);
  }
};

// src/spec/constraint-parser.ts
var EMPTY = { op: "sequence", parts: [] };
var ConstraintParser = class {
  constructor(tokens, names) {
    this.tokens = tokens;
    this.names = names;
  }
  tokens;
  names;
  all() {
    const properties = this.properties();
    if (this.tokens.peek() === void 0) return properties;
    const isTrace = properties[0]?.kind === "trace";
    return this.tokens.unexpected("the end", isTrace ? "join events with '.' (then) or '|' (or)" : void 0);
  }
  properties() {
    const { tokens } = this;
    if (tokens.accept("trace")) return [{ kind: "trace", trace: this.choice(0) }];
    if (tokens.accept("never")) return [this.between(this.event())];
    const [first, second] = [tokens.peek() ?? "", tokens.peek(1) ?? ""];
    if (!/^(?:[<>]|precedes|responds|never|within)$/i.test(second)) this.unknownForm(first, second);
    const event = this.event();
    if (tokens.accept("precedes")) return [this.precedes(event, this.event())];
    if (tokens.accept("never")) return [this.between(event)];
    if (tokens.accept("responds")) {
      tokens.accept("to");
      const trigger = this.event();
      return [{ kind: "responds", trigger, response: event, ...tokens.accept("within") && { within: this.span() } }];
    }
    if (!tokens.accept("within")) return this.chain(event, tokens.expect(">", "<"));
    const within = this.span();
    tokens.expect("of", "after");
    return [{ kind: "responds", trigger: this.event(), response: event, within }];
  }
  unknownForm(first, second) {
    const [opening, pattern] = [closest(first, [...ROLES, "trace", "never"]), closest(second, PATTERN_WORDS)];
    if (opening) this.tokens.refuse(`unknown marker ${quote(first)}; did you mean '${opening}'?`);
    if (pattern && pattern !== second.toLowerCase()) {
      this.tokens.refuse(`unknown pattern ${quote(second)}; did you mean '${pattern}'?`);
    }
    return this.tokens.refuse(
      `unknown marker ${quote(first)}; write 'sync', 'unsync', 'B > A', 'trace ...', 'A precedes B', 'B responds to A', 'never C between A and B' or 'B within N events of A'`
    );
  }
  chain(left, sign) {
    const right = this.event();
    const link = sign === ">" ? this.precedes(right, left) : this.precedes(left, right);
    return [link, ...this.tokens.accept(sign) ? this.chain(right, sign) : []];
  }
  precedes(first, second) {
    if (first === second) this.tokens.refuse(`${quote(first)} cannot come after itself; name two different events`);
    return { kind: "precedes", first, second };
  }
  between(event) {
    this.tokens.expect("between");
    const open = this.event();
    this.tokens.expect("and");
    const close = this.event();
    if (event === close) this.tokens.refuse(`${quote(event)} ends the interval, so it is never inside; name another`);
    return { kind: "never-between", event, open, close };
  }
  span() {
    const within = this.tokens.number(1, SPEC_LIMITS.within);
    this.tokens.accept("events", "event");
    return within;
  }
  event() {
    return this.names.event(this.tokens.name("an event's name"));
  }
  deeper(depth) {
    if (depth >= SPEC_LIMITS.nesting) this.tokens.refuse(`it nests deeper than the limit of ${SPEC_LIMITS.nesting}`);
    return depth + 1;
  }
  choice(depth) {
    const parts = [this.sequence(depth)];
    while (this.tokens.accept("|", "\\/")) parts.push(this.sequence(depth));
    return parts.length === 1 ? parts[0] : { op: "choice", parts };
  }
  sequence(depth) {
    const parts = [this.repeated(this.atom(depth), depth)];
    while (this.tokens.accept(".")) parts.push(this.repeated(this.atom(depth), depth));
    return parts.length === 1 ? parts[0] : { op: "sequence", parts };
  }
  repeated(body, depth) {
    const sign = this.tokens.accept("*", "?", "^");
    if (sign === void 0) return body;
    const next = this.deeper(depth);
    if (sign === "?") return this.repeated({ op: "choice", parts: [body, EMPTY] }, next);
    if (sign === "*" || this.tokens.accept("*")) return this.repeated({ op: "star", body }, next);
    return this.repeated({ op: "repeat", body, count: this.factor(next) }, next);
  }
  atom(depth) {
    const { tokens } = this;
    if (tokens.accept("_")) return { op: "except", names: [] };
    if (tokens.accept("empty")) return EMPTY;
    if (tokens.accept("!", "~")) {
      if (!tokens.accept("(")) return { op: "except", names: [this.event()] };
      const names = [this.event()];
      while (tokens.expect("|", ")") === "|") names.push(this.event());
      return { op: "except", names };
    }
    if (!tokens.accept("(")) return { op: "event", name: this.event() };
    const inner = this.choice(this.deeper(depth));
    if (!tokens.accept(")")) tokens.unexpected("'.', '|' or ')'");
    return inner;
  }
  sum(depth, left = this.product(depth)) {
    const op = this.tokens.accept("+", "-");
    return op ? this.sum(this.deeper(depth), { op, left, right: this.product(depth) }) : left;
  }
  product(depth, left = this.factor(depth)) {
    const op = this.tokens.accept("*", "/", "%");
    return op ? this.product(this.deeper(depth), { op, left, right: this.factor(depth) }) : left;
  }
  factor(depth) {
    const { tokens } = this;
    if (tokens.accept("-"))
      return { op: "-", left: { op: "number", value: 0 }, right: this.factor(this.deeper(depth)) };
    if (/^\d/.test(tokens.peek() ?? "")) return { op: "number", value: tokens.number(0, SPEC_LIMITS.number) };
    const op = tokens.peek(1) === "(" ? tokens.accept("min", "max") : void 0;
    if (!tokens.accept("(")) return this.names.parameter(tokens.name("a number or a parameter"));
    const left = this.sum(this.deeper(depth));
    if (op) tokens.expect(",");
    const count = op ? { op, left, right: this.sum(this.deeper(depth)) } : left;
    tokens.expect(")");
    return count;
  }
};
var parseConstraint = (text2, names, refuse) => new ConstraintParser(new Tokens(text2, refuse), names).all();

// src/spec/layout.ts
var UNSIGNED_TYPE = /^(?:unsigned|size_t|uint\w*|u\d+|_Bool|bool)$/;
var CONTROL = /* @__PURE__ */ new Set(["if", "while", "for", "switch"]);
var NOT_A_NAME = /^(?:__attribute__|__attribute|__declspec|_Atomic|_Alignas|(?:__)?typeof(?:__)?)$/;
var isWord = (text2) => text2 !== void 0 && /^[\p{L}_$]/u.test(text2);
function tokenise(lines, word) {
  return lines.flatMap((code, index) => (code.match(word) ?? []).map((text2) => ({ text: text2, line: index + 1 })));
}
function readHeader(header, lastLine) {
  const words = header.map((token) => token.text);
  const declarations = [];
  let name;
  let depth = 0;
  for (const [index, word] of words.entries()) {
    const before = words[index - 1];
    if (word === "(" && depth++ === 0 && isWord(before) && !NOT_A_NAME.test(before)) {
      name = before;
      declarations.push([]);
    } else if (word === ")" && --depth === 0 && name !== void 0) break;
    else if (word === "," && depth === 1 && name !== void 0) declarations.push([]);
    else if (depth === 1 && isWord(word)) declarations.at(-1)?.push(word);
  }
  if (name === void 0) return void 0;
  const parameters = declarations.filter((parts) => parts.length > 1).map((parts) => [parts.at(-1) ?? "", parts.slice(0, -1).some((part) => UNSIGNED_TYPE.test(part))]);
  return { name, firstLine: header[0]?.line ?? lastLine, lastLine, parameters: new Map(parameters) };
}
function pandaLayout(lines) {
  const spans = [];
  const functions = [];
  let header = [];
  const add = (line, closes) => spans.push({ firstLine: line, lastLine: line, closes });
  for (const [index, text2] of lines.entries()) {
    const [line, code] = [index + 1, text2.trim().replace(/^[\w$.-]+[ \t]*:/, "")];
    if (code.startsWith(".function")) {
      header = tokenise([code], /[\p{L}\p{N}_$.]+|\S/gu).map((token) => ({ ...token, line }));
    }
    if (/[^\s{}]/.test(code)) add(line, false);
    if (!code.endsWith("}")) continue;
    add(line, true);
    const found = readHeader(header, line);
    if (found) functions.push(found);
    header = [];
  }
  return { spans, functions };
}
function cLayout(lines) {
  const tokens = tokenise(lines, /[\p{L}\p{N}_$]+|\S/gu);
  const spans = [];
  const functions = [];
  let [statement, header] = [[], []];
  let [brackets, blocks, assigns] = [0, 0, false];
  const finish = (isStatement) => {
    const [first, last] = [statement[0], statement.at(-1)];
    if (isStatement && first && last) spans.push({ firstLine: first.line, lastLine: last.line, closes: false });
    [statement, assigns] = [[], false];
  };
  for (const [index, token] of tokens.entries()) {
    const { text: text2, line } = token;
    const first = statement[0]?.text ?? "";
    if (text2 === "{" && brackets === 0 && !assigns) {
      if (blocks++ === 0) header = statement;
      finish(true);
    } else if (text2 === "}" && brackets === 0) {
      finish(true);
      const next = tokens[index + 1];
      const goesOn = next?.line === line && (next.text === "while" || next.text === "else");
      if (!goesOn) spans.push({ firstLine: line, lastLine: line, closes: true });
      const found = blocks === 1 ? readHeader(header, line) : void 0;
      if (found) functions.push(found);
      blocks = Math.max(0, blocks - 1);
    } else if (statement.length > 0 || !["else", "do", ";"].includes(text2)) {
      statement.push(token);
      if ("([{".includes(text2)) brackets++;
      else if (")]}".includes(text2)) brackets = Math.max(0, brackets - 1);
      if (brackets > 0) continue;
      assigns ||= text2 === "=" || text2 === "return";
      if (text2 === ";" || text2 === ")" && CONTROL.has(first)) finish(true);
      else if (text2 === ":" && (statement.length === 2 || first === "case")) finish(false);
    }
  }
  finish(true);
  return { spans, functions };
}
var readLayout = (code, language) => (language === "c" ? cLayout : pandaLayout)(splitLines(code));
function firstReaching(items, line) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if ((items[middle]?.lastLine ?? line) < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

// src/spec/parse.ts
var AS_WRITTEN = { event: (name) => name, parameter: (name) => ({ op: "parameter", name, unsigned: false }) };
var refuseAt = (file, line) => (reason) => {
  throw new UserError(reason, file, line);
};
var roleOf = (body) => ROLES.find((role) => role === body.split(/[^\p{L}\p{N}_]/u, 1)[0]?.toLowerCase());
function readDirectives(comments, code, file) {
  const lines = splitLines(code);
  const directives = [];
  for (const { text: text2, line } of comments) {
    const trailing = lines[line - 1]?.trim() !== "";
    for (const part of trailing ? text2.split(/#|\/\//) : [text2]) {
      const found = recognise(part);
      const refuse = refuseAt(file, line);
      if (found.is === "mistyped") refuse(found.reason);
      if (found.is !== "directive") continue;
      if (found.body === "") refuse("nothing follows 'MODEL:'; write 'MODEL: sync', 'MODEL: unsync' or a constraint");
      if (found.body.length > SPEC_LIMITS.length)
        refuse(`it is longer than the limit of ${SPEC_LIMITS.length} characters`);
      if (directives.length >= SPEC_LIMITS.comments) refuse(`more markers than the limit of ${SPEC_LIMITS.comments}`);
      directives.push({ at: line, body: found.body.replace(/\s+/g, " "), trailing, refuse });
    }
  }
  return directives;
}
function markedLines({ at, trailing, refuse }, { spans }) {
  let index = firstReaching(spans, at);
  while (trailing && spans[index]?.closes && spans[index + 1]?.firstLine === at) index++;
  const span = spans[index];
  if (!span || span.closes) {
    const place = span ? `the '}' on line ${span.firstLine}` : "the end of the file";
    return refuse(
      `no statement follows this marker before ${place}; put it above the statement or at the end of its line`
    );
  }
  while (spans[index + 1]?.firstLine === Math.max(at, span.firstLine)) index++;
  const lastLine = spans[index]?.lastLine ?? span.lastLine;
  return { line: span.firstLine, ...lastLine > span.firstLine && { lastLine } };
}
function refuseSecond(earlier, marker, refuse) {
  const kindsDiffer = earlier.kind && marker.kind && earlier.kind !== marker.kind;
  const relation = earlier.role !== marker.role || kindsDiffer ? "contradicts" : "duplicates";
  return refuse(
    `this marker ${relation} the one on line ${earlier.at}: both mark line ${marker.line}; keep one, or give each event a statement of its own`
  );
}
function functionAt({ functions }, line) {
  const found = functions[firstReaching(functions, line)];
  return found && found.firstLine <= line ? found : void 0;
}
function readMarkers(directives, layout) {
  const markers = [];
  const declared = /* @__PURE__ */ new Map();
  for (const directive of directives) {
    const { at, body, refuse } = directive;
    const role = roleOf(body);
    if (!role) continue;
    const words = parseMarker(role, body.slice(role.length).match(/\S+/g) ?? [], refuse);
    const marker = { at, ...markedLines(directive, layout), ...words };
    const earlier = markers.at(-1);
    if (earlier && (earlier.lastLine ?? earlier.line) >= marker.line) refuseSecond(earlier, marker, refuse);
    markers.push(marker);
    if (marker.name === void 0) continue;
    const owner = functionAt(layout, marker.line);
    const named = declared.get(owner) ?? /* @__PURE__ */ new Map();
    const taken = named.get(marker.name);
    if (taken) refuse(`the name ${quote(marker.name)} is already given on line ${taken.at}; choose another`);
    declared.set(owner, named.set(marker.name, marker));
  }
  return { markers, declared };
}
function namesOf(owner, events, refuse) {
  const find = (written, known, what, advice) => {
    const found = lookUp(written, known);
    if (found !== void 0) return found;
    const meant = written.length > 2 ? closest(written, known) : void 0;
    const listed = known.length > 0 ? `it has ${known.slice(0, 10).join(", ")}` : advice;
    return refuse(`unknown ${what} ${quote(written)} in ${owner.name}; ${meant ? `did you mean '${meant}'?` : listed}`);
  };
  return {
    event: (written) => find(written, events, "event", `name one with ${quote(`MODEL: sync ${written}`)}`),
    parameter(written) {
      const name = find(written, [...owner.parameters.keys()], "parameter", "it has none, so use a number");
      return { op: "parameter", name, unsigned: owner.parameters.get(name) === true };
    }
  };
}
function readConstraint({ at, body, refuse }, layout, declared) {
  const written = parseConstraint(body, AS_WRITTEN, refuse).flatMap(namesIn);
  const events = (owner2) => [...declared.get(owner2)?.keys() ?? []];
  const next = firstReaching(layout.functions, at);
  const nearest = () => [...layout.functions.slice(next), ...layout.functions.slice(0, next).reverse()];
  const owner = functionAt(layout, at) ?? nearest().find((found) => declared.has(found) && written.every((name) => lookUp(name, events(found)))) ?? nearest().find((found) => declared.has(found)) ?? nearest()[0];
  if (!owner) return refuse("there is no function for this constraint; put it inside the one that it is about");
  if (!declared.has(owner) && written.length === 0) {
    refuse(`${owner.name} has no named event for this constraint; name one with 'MODEL: sync A'`);
  }
  for (const name of written.filter((one) => !lookUp(one, events(owner)))) {
    const other = layout.functions.find((found) => declared.get(found)?.has(name));
    if (other)
      refuse(`${quote(name)} is named in ${other.name}, but a constraint on ${owner.name} sees only its own events`);
  }
  const scope = { name: owner.name, firstLine: owner.firstLine, lastLine: owner.lastLine };
  const properties = parseConstraint(body, namesOf(owner, events(owner), refuse), refuse);
  return properties.map((property) => ({ at, text: body, scope, property }));
}
function parseSpec(text2, language, file) {
  if (text2.length > SPEC_LIMITS.text) {
    throw new UserError(`it is longer than the limit of ${SPEC_LIMITS.text} characters`, file);
  }
  const { code, comments } = scan(text2, language);
  const directives = readDirectives(comments, code, file);
  if (directives.length === 0) return { markers: [], constraints: [] };
  const layout = readLayout(code, language);
  const { markers, declared } = readMarkers(directives, layout);
  const written = directives.filter(({ body }) => !roleOf(body));
  written[SPEC_LIMITS.constraints]?.refuse(`more constraints than the limit of ${SPEC_LIMITS.constraints}`);
  for (const { body, refuse } of written) parseConstraint(body, AS_WRITTEN, refuse);
  const constraints = written.flatMap((directive) => readConstraint(directive, layout, declared));
  const used = new Set(constraints.flatMap(({ property }) => namesIn(property)));
  for (const { role, kind, name, at } of markers) {
    const meant = role === "sync" && !kind && name !== void 0 && !used.has(name) && intendedKind(name);
    if (meant)
      refuseAt(file, at)(`unknown kind '${name}'; did you mean '${meant}'? If it is a name, state a kind before it`);
  }
  if (constraints.length === 0) return { markers, constraints };
  return { markers, constraints, functions: layout.functions.map(({ name }) => name) };
}
function withoutForeignComments(text2, language) {
  const pieces = [];
  let done = 0;
  for (const { start: start2, end } of scan(text2, language).comments.filter(({ foreign }) => foreign)) {
    pieces.push(text2.slice(done, start2), blank(text2.slice(start2, end)));
    done = end;
  }
  return pieces.join("") + text2.slice(done);
}

// src/program/evaluate.ts
var signed = (value, width) => BigInt.asIntN(width, value);
var EVALUATORS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  udiv: (a, b) => b === 0n ? -1n : a / b,
  urem: (a, b) => b === 0n ? a : a % b,
  sdiv: (a, b, w) => b === 0n ? signed(a, w) < 0n ? 1n : -1n : signed(a, w) / signed(b, w),
  srem: (a, b, w) => b === 0n ? a : signed(a, w) % signed(b, w),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b, w) => b >= w ? 0n : a << b,
  lshr: (a, b, w) => b >= w ? 0n : a >> b,
  ashr: (a, b, w) => signed(a, w) >> (b >= w ? BigInt(w) : b),
  eq: (a, b) => a === b ? 1n : 0n,
  ult: (a, b) => a < b ? 1n : 0n,
  slt: (a, b, w) => signed(a, w) < signed(b, w) ? 1n : 0n,
  zext: (a) => a,
  trunc: (a) => a,
  sext: (a, _b, w) => signed(a, w),
  ite: (a, b, _w, c) => a === 0n ? c : b
};
function evaluateOp(op, width, args, argWidth) {
  return BigInt.asUintN(width, EVALUATORS[op](args[0] ?? 0n, args[1] ?? 0n, argWidth, args[2] ?? 0n));
}

// src/program/events.ts
var EVENT_OPS = /* @__PURE__ */ new Set(["load", "store", "update", "fence", "call"]);
var isEvent = (step) => EVENT_OPS.has(step.op);
var eventsOf = (program) => program.blocks.flatMap((block) => block.statements.filter(isEvent));
function targetsOf(statement) {
  if (statement.op === "update" && statement.spurious) return [statement.target, statement.spurious];
  return "target" in statement && statement.target ? [statement.target] : [];
}
var isUnderstood = ({ blocks }) => blocks.every(({ statements }) => statements.every(({ op }) => op !== "unknown"));
var ordersAcquire = (order) => order === "acquire" || order === "acq_rel" || order === "seq_cst";
var ordersRelease = (order) => order === "release" || order === "acq_rel" || order === "seq_cst";
function kindOfOrder(op, order) {
  if (order === "plain") return void 0;
  const acquires = op !== "store" && ordersAcquire(order);
  const releases = op !== "load" && ordersRelease(order);
  if (acquires) return releases ? "both" : "acquire";
  return releases ? "release" : "order";
}
function syncKind(event) {
  if (event.marked !== void 0) return event.marked === "unsync" ? void 0 : event.marked;
  if (event.op === "call") return event.kind;
  if (event.op !== "fence" && event.location.sharing) return event.order === "volatile" ? "order" : void 0;
  return kindOfOrder(event.op, event.order);
}

// src/program/evidence.ts
function assuming(assurance, more) {
  const assumptions = [.../* @__PURE__ */ new Set([...assurance.assumptions ?? [], ...more])];
  return assumptions.length > 0 ? { ...assurance, assumptions } : assurance;
}

// src/program/expr.ts
var variable = (name, width) => ({ op: "var", width, name });
var constant = (value, width) => ({
  op: "const",
  width,
  value: BigInt.asUintN(width, BigInt(value))
});
var symbol = (name) => ({ op: "symbol", width: 64, name });
var opaque = (name, width, args) => ({
  op: "opaque",
  width,
  name,
  args
});
var arbitrary = (name, width, args = []) => ({
  op: "opaque",
  width,
  name,
  args,
  arbitrary: true
});
function requireSameWidth(op, a, b) {
  if (a.width !== b.width) throw new RangeError(`${op} of ${a.width} and ${b.width} bits`);
}
function binary(op, a, b) {
  requireSameWidth(op, a, b);
  return { op, width: a.width, args: [a, b] };
}
var not = (a) => binary("xor", a, constant(-1, a.width));
function compare(how, a, b) {
  requireSameWidth(how, a, b);
  if (how === "eq" || how === "ult" || how === "slt") return { op: how, width: 1, args: [a, b] };
  if (how === "ne") return not(compare("eq", a, b));
  const less = how.startsWith("u") ? "ult" : "slt";
  if (how.endsWith("gt")) return compare(less, b, a);
  return not(how.endsWith("ge") ? compare(less, a, b) : compare(less, b, a));
}
function ite(condition, then, otherwise) {
  if (condition.width !== 1) throw new RangeError(`a condition of ${condition.width} bits`);
  requireSameWidth("ite", then, otherwise);
  return { op: "ite", width: then.width, args: [condition, then, otherwise] };
}
function resize(a, width, signed2 = false) {
  if (a.width === width) return a;
  if (a.op === "const") return constant(signed2 ? BigInt.asIntN(a.width, a.value) : a.value, width);
  return { op: width < a.width ? "trunc" : signed2 ? "sext" : "zext", width, args: [a] };
}
var extract = (a, low, width) => resize(low === 0 ? a : binary("lshr", a, constant(low, a.width)), width);
function concat(high, low) {
  const width = high.width + low.width;
  return binary("or", binary("shl", resize(high, width), constant(low.width, width)), resize(low, width));
}
function forEachVariable(expr, visit) {
  if (expr.op === "var") visit(expr);
  else if ("args" in expr) for (const arg of expr.args) forEachVariable(arg, visit);
}
function mapVariables(expr, replace) {
  if (expr.op === "var") return replace(expr);
  return "args" in expr ? { ...expr, args: expr.args.map((arg) => mapVariables(arg, replace)) } : expr;
}

// src/program/graph.ts
function edgesOf(end) {
  if (end.op === "jump") return [end.edge];
  return end.op === "branch" ? [end.taken, end.otherwise] : [];
}
var successors = (block) => edgesOf(block.end).map((edge) => edge.to);
function blockAt(program, index) {
  const block = program.blocks[index];
  if (block === void 0) throw new RangeError(`${program.name} has no block ${index}`);
  return block;
}
function reversePostorder(program) {
  const order = [];
  const seen = /* @__PURE__ */ new Set([0]);
  const stack = [{ block: 0, rest: successors(blockAt(program, 0)) }];
  for (let top = stack.at(-1); top !== void 0; top = stack.at(-1)) {
    const next = top.rest.pop();
    if (next === void 0) {
      order.push(top.block);
      stack.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ block: next, rest: successors(blockAt(program, next)) });
    }
  }
  return order.reverse();
}
function findLoops(program) {
  const order = reversePostorder(program);
  const rank = new Map(order.map((block, index) => [block, index]));
  const predecessors = new Map(order.map((block) => [block, []]));
  for (const block of order)
    for (const next of successors(blockAt(program, block))) predecessors.get(next)?.push(block);
  const loops = /* @__PURE__ */ new Map();
  for (const [position, head] of order.entries()) {
    const laterPredecessors = (block) => (predecessors.get(block) ?? []).filter((from) => (rank.get(from) ?? -1) >= position);
    const pending = laterPredecessors(head);
    if (pending.length === 0) continue;
    const body = /* @__PURE__ */ new Set([head]);
    for (let block = pending.pop(); block !== void 0; block = pending.pop()) {
      if (!body.has(block)) pending.push(...laterPredecessors(block));
      body.add(block);
    }
    loops.set(head, body);
  }
  return loops;
}

// src/program/format.ts
function showExpr(expr, naming) {
  if (expr.op === "var") return `${naming.variable(expr.name)}:${expr.width}`;
  if (expr.op === "const") return `${BigInt.asIntN(Math.max(expr.width, 2), expr.value)}:${expr.width}`;
  if (expr.op === "symbol") return `@${expr.name}`;
  const head = expr.op === "opaque" ? `${expr.arbitrary ? "!" : "?"}${expr.name}` : expr.op;
  return `${head}.${expr.width}(${expr.args.map((arg) => showExpr(arg, naming)).join(", ")})`;
}
var showPointee = (pointee) => pointee === void 0 ? "" : `{${pointee}}`;
function showOverlap({ inner, outer, first, step, count, period, size, idle }) {
  const starts = `${first} + ${step} * (0..${count - 1}) + ${period} * n`;
  return `{${inner}} may be {${outer}} + ${starts}${size === void 0 ? "" : ` within ${size}`}${idle ? " idle" : ""}`;
}
function showLocation({ space, object, address, width, sharing, pointer, pointee }, naming) {
  const within = object ? `${showExpr(object, naming)} + ` : "";
  return `${sharing ? `${sharing} ` : ""}${space}[${within}${showExpr(address, naming)}]:${width}${pointer ? "*" : ""}${showPointee(pointee)}`;
}
var FLAGS = ["piece", "declaredVolatile", "streaming", "final", "initial", "unorderedRead", "barrier", "signal"];
var showFlags = (event) => Object.entries(event).flatMap(([key, value]) => value === true && FLAGS.includes(key) ? [` ${key}`] : []).sort().join("");
function showEvent(event, naming) {
  const show = (expr) => showExpr(expr, naming);
  switch (event.op) {
    case "fence":
      return `fence ${event.order}`;
    case "call": {
      const result = event.target ? `${show(event.target)}${event.pointer ? "*" : ""}${showPointee(event.pointee)} = ` : "";
      return `${result}call ${event.kind} ${event.callee}(${event.args.map(show).join(", ")})`;
    }
    case "load":
      return `${show(event.target)} = load ${event.order} ${showLocation(event.location, naming)}`;
    case "store":
      return `store ${event.order} ${showLocation(event.location, naming)}, ${show(event.value)}`;
    case "update": {
      const head = `${show(event.target)} = update ${event.order} ${showLocation(event.location, naming)}`;
      const when = event.when ? ` when ${show(event.when)} else ${event.failureOrder ?? event.order}` : "";
      return `${head}, ${show(event.value)}${when}${event.spurious ? ` spurious ${show(event.spurious)}` : ""}`;
    }
  }
}
function showEdge({ to, moves = [] }, naming) {
  const shown = moves.map((move) => `${showExpr(move.target, naming)} = ${showExpr(move.value, naming)}`);
  return `${naming.block(to)}${shown.length > 0 ? ` {${shown.join(", ")}}` : ""}`;
}
function showStep(step, naming) {
  const show = (expr) => showExpr(expr, naming);
  switch (step.op) {
    case "assign":
      return `${show(step.target)} = ${show(step.value)}`;
    case "assume":
      return `assume ${show(step.condition)}`;
    case "check":
      return `check ${show(step.condition)} else ${step.otherwise}`;
    case "require":
      return `require ${show(step.condition)} else ${step.reason}`;
    case "unknown":
      return `unknown ${step.reason}`;
    case "jump":
      return `jump ${showEdge(step.edge, naming)}`;
    case "branch":
      return `branch ${show(step.condition)} ? ${showEdge(step.taken, naming)} : ${showEdge(step.otherwise, naming)}`;
    case "return":
      return step.value ? `return ${show(step.value)}` : "return";
    case "throw":
    case "deoptimize":
    case "trap":
    case "unreachable":
      return step.op;
    default:
      return `${showEvent(step, naming)}${showFlags(step)}${step.marked ? ` marked ${step.marked}` : ""}${step.name ? ` as ${step.name}` : ""}`;
  }
}
function showProgram(program, order, naming) {
  const parameters = program.parameters.map(
    (parameter) => showExpr(parameter, naming) + (parameter.pointer ? ` ${parameter.pointer.type}${parameter.pointer.nullable ? "?" : "*"}` : "") + showPointee(parameter.pointer?.pointee)
  );
  const machine = program.machine ? ` machine${program.machine.implicitFences ? " implicit-fences" : ""}` : "";
  const lines = [`(${parameters.join(", ")})${machine}`, ...(program.overlaps ?? []).map(showOverlap)];
  for (const index of order) {
    const block = blockAt(program, index);
    lines.push(`${naming.block(index)}:`);
    for (const step of [...block.statements, block.end]) {
      lines.push(
        `  ${showStep(step, naming)}${naming.lines && step.line !== void 0 ? `  ; line ${step.line}` : ""}`
      );
    }
  }
  return lines.join("\n");
}
function normalise(program) {
  const order = reversePostorder(program);
  const blocks = new Map(order.map((block, index) => [block, `b${index}`]));
  const names = /* @__PURE__ */ new Map();
  const variable2 = (name) => {
    const known = names.get(name) ?? `v${names.size}`;
    names.set(name, known);
    return known;
  };
  return showProgram(program, order, { variable: variable2, block: (index) => blocks.get(index) ?? "", lines: false });
}

// src/program/rewrite.ts
function rewriteLocation(location, { read }) {
  const address = read(location.address);
  return location.object ? { ...location, object: read(location.object), address } : { ...location, address };
}
function rewriteStatement(statement, rewrite) {
  const { read, write } = rewrite;
  switch (statement.op) {
    case "assign":
      return { ...statement, value: read(statement.value), target: write(statement.target) };
    case "assume":
    case "check":
    case "require":
      return { ...statement, condition: read(statement.condition) };
    case "load":
      return { ...statement, location: rewriteLocation(statement.location, rewrite), target: write(statement.target) };
    case "store":
      return { ...statement, location: rewriteLocation(statement.location, rewrite), value: read(statement.value) };
    case "update":
      return {
        ...statement,
        location: rewriteLocation(statement.location, rewrite),
        target: write(statement.target),
        value: read(statement.value),
        ...statement.when && { when: read(statement.when) },
        ...statement.spurious && { spurious: write(statement.spurious) }
      };
    case "call":
      return {
        ...statement,
        args: statement.args.map(read),
        ...statement.target && { target: write(statement.target) }
      };
    case "fence":
    case "unknown":
      return statement;
  }
}
function rewriteEdge(edge, { read, write, block }) {
  const moves = (edge.moves ?? []).map((move) => ({ value: read(move.value), target: write(move.target) }));
  return { to: block ? block(edge.to) : edge.to, moves };
}
function rewriteTerminator(end, rewrite) {
  if (end.op === "jump") return { ...end, edge: rewriteEdge(end.edge, rewrite) };
  if (end.op === "return") return end.value ? { ...end, value: rewrite.read(end.value) } : end;
  if (end.op !== "branch") return end;
  const condition = rewrite.read(end.condition);
  return { ...end, condition, taken: rewriteEdge(end.taken, rewrite), otherwise: rewriteEdge(end.otherwise, rewrite) };
}

// src/program/inline.ts
var MAX_INLINED_BLOCKS = 4e3;
function instantiate(callee, call, first) {
  const write = (found) => ({ op: "var", width: found.width, name: `${first}/${found.name}` });
  const rewrite = { read: (expr) => mapVariables(expr, write), write, block: (index) => first + index };
  const body = callee.blocks.map((block) => {
    const statements = block.statements.map((statement) => rewriteStatement(statement, rewrite));
    const end = rewriteTerminator(block.end, rewrite);
    const label = `${callee.name}.${first}:${block.label}`;
    if (end.op !== "return") return { label, statements, end };
    const moves2 = call.target && end.value ? [{ target: call.target, value: resize(end.value, call.target.width) }] : [];
    return { label, statements, end: { op: "jump", edge: { to: first + callee.blocks.length, moves: moves2 } } };
  });
  const moves = callee.parameters.map((parameter, index) => ({
    target: write(parameter),
    value: resize(call.args[index] ?? constant(0, parameter.width), parameter.width)
  }));
  return { enter: { op: "jump", edge: { to: first, moves } }, body };
}
function inlineCalls(program, bodyOf) {
  const pending = program.blocks.map((block) => ({ block, within: [program.name] }));
  const blocks = [];
  for (const { block, within } of pending) {
    const statements = [];
    let end = block.end;
    for (const [index, statement] of block.statements.entries()) {
      const callee = statement.op === "call" && !within.includes(statement.callee) && bodyOf(statement.callee);
      if (!callee) {
        statements.push(statement);
      } else if (pending.length + callee.blocks.length > MAX_INLINED_BLOCKS) {
        const reason = `following the call to ${statement.callee} takes more than ${MAX_INLINED_BLOCKS} blocks`;
        statements.push({ op: "unknown", reason, line: statement.line });
      } else {
        const { enter, body } = instantiate(callee, statement, pending.length);
        pending.push(...body.map((inner) => ({ block: inner, within: [...within, statement.callee] })));
        pending.push({
          block: { ...block, label: `${block.label}'`, statements: block.statements.slice(index + 1) },
          within
        });
        end = enter;
        break;
      }
    }
    blocks.push({ label: block.label, statements, end });
  }
  return { ...program, blocks };
}

// src/program/program.ts
var MODES = ["aot", "jit", "osr", "bytecode"];
var FLAT_SPACE = "memory";

// src/program/rules.ts
var RULES = {
  "sync-removed": "A synchronisation of the source is missing.",
  "sync-added": "A synchronisation runs that the source does not run.",
  "sync-reordered": "Synchronisations run in another order than in the source.",
  "sync-weakened": "A synchronisation has less order than the source asks for.",
  "sync-split": "An atomic or volatile access is done in pieces or at another width.",
  "stale-read": "A value is read before an acquire, but the source reads it after.",
  "late-read": "A value is read after a release, but the source reads it before.",
  "repeated-read": "A value that the source reads once is read again.",
  "late-write": "A write that the source does before a release is not done by then.",
  "early-publication": "Another thread can reach a new object before it is initialised.",
  "invented-write": "A shared location is written where the source does not write it.",
  "wrong-value": "A result differs from that of the source.",
  constraint: "A written constraint is broken.",
  "crossed-sync": "An access crosses a synchronisation in a direction that the language allows.",
  "sync-changed": "Synchronisations are swapped, merged, added or strengthened in a way that the language allows.",
  "unused-sync-removed": "A volatile load whose value is unused is dropped.",
  "compiler-crash": "The compiler died or hung on a valid test.",
  sanitizer: "A sanitizer reported an error."
};

// src/spec/apply.ts
var DEFAULT_KIND = { load: "acquire", store: "release", update: "both", fence: "both", call: "both" };
var inferredKind = (event) => syncKind({ ...event, marked: void 0 });
var isShared = (event) => !("location" in event) || event.location.sharing === void 0;
var agrees = (event, { role }) => inferredKind(event) !== void 0 === (role === "sync");
function markerFinder(spec) {
  const byLine = /* @__PURE__ */ new Map();
  for (const marker of spec.markers) {
    for (let line = marker.line; line <= (marker.lastLine ?? marker.line); line++) byLine.set(line, marker);
  }
  return (event) => isShared(event) ? byLine.get(event.line) : void 0;
}
function applyMarkers(program, spec, reference = program) {
  if (spec.markers.length === 0) return program;
  const markerOf = markerFinder(spec);
  const selective = /* @__PURE__ */ new Set();
  for (const event of eventsOf(reference)) {
    const marker = markerOf(event);
    if (marker && agrees(event, marker)) selective.add(marker);
  }
  const mark = (statement) => {
    if (!isEvent(statement)) return statement;
    const marker = markerOf(statement);
    if (!marker || selective.has(marker) && !agrees(statement, marker)) return statement;
    const marked = marker.role === "unsync" ? "unsync" : marker.kind ?? inferredKind(statement) ?? DEFAULT_KIND[statement.op];
    return { ...statement, marked, ...marker.name !== void 0 && { name: marker.name } };
  };
  return { ...program, blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.map(mark) })) };
}
function unmappedMarkers(spec, references) {
  const markerOf = markerFinder(spec);
  const mapped = new Set(references.flatMap((program) => eventsOf(program).map(markerOf)));
  return spec.markers.filter((marker) => !mapped.has(marker));
}
var plainName = (name) => name.replace(/^_GLOBAL::/, "").replaceAll("::", ".");
function constraintsOn(reference, spec) {
  if (spec.constraints.length === 0) return [];
  const name = plainName(reference.name);
  if (spec.functions?.includes(name) && spec.functions.indexOf(name) === spec.functions.lastIndexOf(name)) {
    return spec.constraints.filter(({ scope }) => scope.name === name);
  }
  const lines = eventsOf(reference).flatMap((event) => event.line ?? []);
  return spec.constraints.filter(
    ({ scope }) => lines.some((line) => line >= scope.firstLine && line <= scope.lastLine)
  );
}

// src/spec/model.ts
var DEFAULT_BASE = { panda: "jmm", c: "c11" };
function resolveModel(name, language) {
  return {
    base: name === void 0 || name === "strict" ? DEFAULT_BASE[language] : name,
    strict: name === "strict",
    toleratesUnusedLoads: language === "panda",
    toleratesWriteBacks: language === "panda"
  };
}

export {
  evaluateOp,
  isEvent,
  eventsOf,
  targetsOf,
  isUnderstood,
  ordersAcquire,
  ordersRelease,
  kindOfOrder,
  syncKind,
  assuming,
  variable,
  constant,
  symbol,
  opaque,
  arbitrary,
  binary,
  not,
  compare,
  ite,
  resize,
  extract,
  concat,
  forEachVariable,
  mapVariables,
  edgesOf,
  successors,
  blockAt,
  reversePostorder,
  findLoops,
  normalise,
  rewriteStatement,
  rewriteTerminator,
  inlineCalls,
  MODES,
  FLAT_SPACE,
  RULES,
  collectBy,
  UserError,
  describeError,
  packagePath,
  runProcess,
  findProgram,
  isScript,
  withTemporaryFolder,
  readText,
  applyMarkers,
  unmappedMarkers,
  constraintsOn,
  namesIn,
  resolveModel,
  require_mod,
  parseSpec,
  withoutForeignComments
};
