import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  DEFAULT_COUNT,
  FORMATS,
  PLAN_VERSION,
  _enum,
  array,
  bugReport,
  buildReport,
  chooseToolchain,
  core_exports,
  countInstructions,
  counted,
  createToolchain,
  describeFailure,
  distinctFiles,
  expandPaths,
  failure,
  fingerprintsOf,
  generateTests,
  hash,
  int,
  isConclusive,
  languageOfChoice,
  languageOfFile,
  listTargets,
  makeFolder,
  makePrivateFolder,
  mapFindings,
  mutate,
  namedToolchain,
  namesOf,
  object,
  oneLine,
  openCache,
  parsePlan,
  parseReport,
  readSanitizerLog,
  record,
  reduceTest,
  render,
  require_dist,
  require_shell_quote,
  resultFor,
  shellCommand,
  solverVersion,
  standingOf,
  startWorker,
  stopSolver,
  strictObject,
  string,
  targetsByShare,
  testOf,
  unknown,
  writeOutput
} from "./chunk-CG4FFCQP.js";
import {
  MODES,
  RULES,
  UserError,
  collectBy,
  describeError,
  packagePath,
  readText,
  require_mod,
  resolveModel,
  withTemporaryFolder
} from "./chunk-M4IPZSVR.js";
import {
  __commonJS,
  __toESM
} from "./chunk-3T5XJMYZ.js";

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state2 = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state2.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state2 = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state2.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path2, { windows } = {}) => {
      const segs = path2.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob2 = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob2 = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob2 = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob2) glob2 = utils.removeBackslashes(glob2);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state2 = {
        prefix,
        input,
        start,
        base,
        glob: glob2,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state2.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token);
        }
        state2.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state2.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state2.maxDepth += tokens[tokens.length - 1].depth;
        }
        state2.slashes = slashes;
        state2.parts = parts;
      }
      return state2;
    };
    module.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal = normalizeSimpleBranch(branch);
        if (literal && literal.length === 1) {
          safeChars.push(literal);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse2 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state2 = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state2);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state2.index === len - 1;
      const peek = state2.peek = (n = 1) => input[state2.index + n];
      const advance = state2.advance = () => input[++state2.index] || "";
      const remaining = () => input.slice(state2.index + 1);
      const consume = (value2 = "", num = 0) => {
        state2.consumed += value2;
        state2.index += num;
      };
      const append = (token) => {
        state2.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state2.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state2.negated = true;
        state2.start++;
        return true;
      };
      const increment = (type) => {
        state2[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state2[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state2.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state2.output = state2.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state2.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state2.parens;
        token.output = state2.output;
        token.startIndex = state2.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state2.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state2.index + 1);
        const body = input.slice(token.startIndex + 2, state2.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal;
          open.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state2.output = token.output + open.output;
          state2.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse2(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state2.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state2.output = input;
          return state2;
        }
        state2.output = utils.wrapOutput(output, state2, options);
        return state2;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state2.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state2.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state2.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix = POSIX_REGEX_SOURCE[rest2];
                if (posix) {
                  prev.value = pre + posix;
                  state2.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state2.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state2.quotes = state2.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state2.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state2.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state2.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state2.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state2.output = state2.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state2.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state2.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state2.output.length,
            tokensIndex: state2.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state2.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state2.output.slice(0, brace.outputIndex);
            const toks = state2.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state2.output = out;
            for (const t of toks) {
              state2.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state2.index === state2.start + 1) {
            state2.start = state2.index + 1;
            state2.consumed = "";
            state2.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state2.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state2.braces + state2.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state2.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state2.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state2.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state2.backtrack = true;
          state2.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state2.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state2.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state2.parens > 0 && rest === ")".repeat(state2.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state2.output = prev.output;
            state2.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state2.output = state2.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state2.globstar = true;
            state2.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state2.output = state2.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state2.output += prior.output + prev.output;
            state2.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state2.output = prev.output;
            state2.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state2.output = state2.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state2.output += prev.output;
          state2.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state2.index === state2.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state2.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state2.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state2.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state2.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state2.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state2.output = utils.escapeLast(state2.output, "[");
        decrement("brackets");
      }
      while (state2.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state2.output = utils.escapeLast(state2.output, "(");
        decrement("parens");
      }
      while (state2.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state2.output = utils.escapeLast(state2.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state2.backtrack === true) {
        state2.output = "";
        for (const token of state2.tokens) {
          state2.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state2.output += token.suffix;
          }
        }
      }
      return state2;
    };
    parse2.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state2 = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state2);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse2;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan = require_scan();
    var parse2 = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch2 = (glob2, options, returnState = false) => {
      if (Array.isArray(glob2)) {
        const fns = glob2.map((input) => picomatch2(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state3 = isMatch(str);
            if (state3) return state3;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob2) && glob2.tokens && glob2.input;
      if (glob2 === "" || typeof glob2 !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix = opts.windows;
      const regex = isState ? picomatch2.compileRe(glob2, options) : picomatch2.makeRe(glob2, options, false, true);
      const state2 = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch2.test(input, regex, options, { glob: glob2, posix });
        const result = { glob: glob2, state: state2, regex, posix, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state2;
      }
      return matcher;
    };
    picomatch2.test = (input, regex, options, { glob: glob2, posix } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format2 = opts.format || (posix ? utils.toPosixSlashes : null);
      let match = input === glob2;
      let output = match && format2 ? format2(input) : input;
      if (match === false) {
        output = format2 ? format2(input) : input;
        match = output === glob2;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch2.matchBase(input, regex, options, posix);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch2.matchBase = (input, glob2, options, posix = options && options.windows) => {
      const regex = glob2 instanceof RegExp ? glob2 : picomatch2.makeRe(glob2, options);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse2(pattern, { ...options, fastpaths: false });
    };
    picomatch2.scan = (input, options) => scan(input, options);
    picomatch2.compileRe = (state2, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state2.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state2.output})${append}`;
      if (state2 && state2.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch2.toRegex(source, options);
      if (returnState === true) {
        regex.state = state2;
      }
      return regex;
    };
    picomatch2.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse2.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse2(input, options);
      }
      return picomatch2.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch2.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch2.constants = constants;
    module.exports = picomatch2;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch2(glob2, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob2, options, returnState);
    }
    Object.assign(picomatch2, pico);
    module.exports = picomatch2;
  }
});

// src/audit/reproduce.ts
import { basename, extname, join } from "node:path";

// src/audit/examples.ts
function compareExamples(a, b) {
  const size = ({ test }) => test.source?.length ?? 0;
  return size(a) - size(b) || Number(a.test.file > b.test.file) - Number(a.test.file < b.test.file);
}
function examplesOf(tests, wanted = () => true) {
  const all = tests.flatMap((test) => test.findings.map((finding) => ({ test, finding })));
  const smallest = /* @__PURE__ */ new Map();
  for (const example of all.filter(wanted).sort(compareExamples)) {
    if (!smallest.has(example.finding.fingerprint)) smallest.set(example.finding.fingerprint, example);
  }
  return [...smallest.values()];
}
function withoutDetail({ before, after, assembly, flow, reduced, confirmation, ...brief }) {
  return brief;
}
function createCollection() {
  const results = /* @__PURE__ */ new Map();
  const smallest = /* @__PURE__ */ new Map();
  const strip = ({ test: { file }, finding: { fingerprint } }) => {
    const test = results.get(file);
    const findings = test?.findings.map((found) => found.fingerprint === fingerprint ? withoutDetail(found) : found);
    if (test && findings) results.set(file, { ...test, findings });
  };
  return {
    add(result) {
      results.set(result.file, result);
      for (const example of result.generated ? examplesOf([result]) : []) {
        const rival = smallest.get(example.finding.fingerprint);
        const wins = !rival || compareExamples(example, rival) < 0;
        if (wins) smallest.set(example.finding.fingerprint, example);
        if (rival) strip(wins ? rival : example);
      }
    },
    get: (file) => results.get(file),
    all: () => [...results.values()]
  };
}

// src/audit/options.ts
var DEFAULTS = {
  seed: 1,
  corpus: ".fenceline/corpus",
  cacheDir: ".fenceline/cache",
  out: "fenceline-out",
  time: 6e5,
  reduceTime: 6e4,
  timeout: 3e4
};

// src/audit/reproduce.ts
var reproducerFolder = ({ out = DEFAULTS.out }) => join(out, "reproducers");
function placeIn(folder, { file, generated }) {
  const parts = file.split(/[\\/]/).filter((part) => !/^\.*$/.test(part));
  return generated ? join(folder, parts.at(-1) ?? "test") : join(folder, "checked-in", ...parts);
}
function pathToCheck(test, options) {
  const path2 = test.generated ? placeIn(reproducerFolder(options), test) : test.file;
  return path2.startsWith("-") ? `./${path2}` : path2;
}
function toolchainWords({ compiler: { setup, toolchain }, options }, mode, added = []) {
  const { choice: choice2, settings } = setup;
  const { model, timeout, sourceRoot, arch = choice2.kind === "ark" ? toolchain.arch : void 0 } = options;
  const values = {
    "--ark-build": choice2.kind === "ark" ? choice2.build : void 0,
    "--dumps": choice2.kind === "recorded" ? choice2.dumps : void 0,
    "--cc": choice2.kind === "c" ? shellCommand(choice2.command) : void 0,
    "--arch": arch,
    "--mode": mode,
    "--model": model,
    "--timeout": timeout && `${timeout}ms`,
    "--source-root": sourceRoot
  };
  const words = Object.entries(values).flatMap(([flag, value]) => value ? [flag, value] : []);
  const flags = [...settings.flags, ...added];
  return flags.length > 0 ? [...words, "--", ...flags] : words;
}
function annotate(tests, job) {
  const added = new Map(Object.entries(job.config.passSources ?? {}));
  const suspectsOf = (pass) => [
    .../* @__PURE__ */ new Set([...added.get(pass) ?? [], ...job.compiler.toolchain.passSources(pass)])
  ];
  return mapFindings(tests, (finding, test) => ({
    ...finding,
    suspects: finding.pass === void 0 ? void 0 : suspectsOf(finding.pass),
    reproduce: ["fenceline", "check", pathToCheck(test, job.options), ...toolchainWords(job, finding.mode, test.flags)],
    commands: job.compiler.toolchain.plainCommands?.(test.flags ?? [], finding.mode)
  }));
}
function redirect(tests, options) {
  return mapFindings(tests, (finding, test) => ({
    ...finding,
    reproduce: finding.reproduce?.map((word, index) => index === 2 ? pathToCheck(test, options) : word)
  }));
}
function bugReports({ tests, settings }, folder) {
  const isError = ({ test, finding }) => finding.level === "error" && test.source !== void 0 && /^\w+$/.test(finding.fingerprint);
  const reduced = examplesOf(tests, (example) => isError(example) && example.finding.reduced !== void 0);
  const best = new Map(
    [...examplesOf(tests, isError), ...reduced].map((example) => [example.finding.fingerprint, example])
  );
  return [...best].map(([name, example]) => ({
    file: join(folder, "reports", `${name}.md`),
    text: bugReport(example, settings)
  }));
}
async function writeReproducers(report, folder) {
  const files = report.tests.flatMap((test) => {
    if (test.source === void 0) return [];
    const file = placeIn(folder, test);
    const extension = extname(file);
    const reduced = test.findings.flatMap((finding) => finding.reduced?.source ?? []);
    const nameOf = (index) => `${basename(file, extension)}.reduced${index > 0 ? index + 1 : ""}${extension}`;
    return [
      { file, text: test.source },
      ...reduced.map((text2, index) => ({ file: join(file, "..", nameOf(index)), text: text2 }))
    ];
  });
  if (report.settings.compiler !== void 0) files.push(...bugReports(report, folder));
  for (const { file, text: text2 } of files) writeOutput(file, text2);
  return files.map(({ file }) => file);
}
async function saveReproducers(report, options) {
  const wanted = options.out !== void 0 || report.settings.command !== "check";
  return wanted ? writeReproducers(report, reproducerFolder(options)) : [];
}

// src/audit/generated.ts
import { join as join4 } from "node:path";

// src/audit/config.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
var import_yaml = __toESM(require_dist(), 1);
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";

// src/audit/suggest.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
function didYouMean(word, known) {
  if (known.length === 0 || word.length > 100) return "";
  const best = (0, import_fastest_levenshtein.closest)(word, known);
  const near = (0, import_fastest_levenshtein.distance)(word.toLowerCase(), best.toLowerCase()) <= Math.max(2, best.length / 3);
  return near || word.length > 2 && best.startsWith(word) ? `; did you mean "${best}"?` : "";
}

// src/audit/config.ts
var MAX_CONFIG_BYTES = 1024 * 1024;
var MAX_CONFIG_NESTING = 32;
var MAX_GLOB_LENGTH = 500;
var DEFAULT_FILES = ["fenceline.yml", "fenceline.yaml", "fenceline.json"];
var text = string().regex(/\S/, "it must not be empty");
var glob = text.max(MAX_GLOB_LENGTH);
var matchers = {
  fingerprint: text.optional().describe("The fingerprint that a report gives the finding."),
  rule: _enum(Object.keys(RULES)).optional(),
  pass: text.optional().describe("The first wrong pass."),
  file: glob.optional().describe("A glob for the finding's file."),
  function: text.optional().describe("The function that the finding is in.")
};
var suppression = strictObject({ ...matchers, reason: text.describe("Why the finding is accepted. Reports show it.") }).refine((entry) => Object.keys(matchers).some((key) => key in entry), {
  error: `a suppression needs at least one of ${Object.keys(matchers).join(", ")}`
}).meta({ minProperties: 2 });
var schema = strictObject({
  $schema: string().optional(),
  suppressions: array(suppression).optional().describe("Findings that fail nothing. A finding must match every key of an entry."),
  passSources: record(string(), array(glob)).optional().describe("For a pass, globs for the compiler's source files behind it. They come before the built-in ones."),
  templates: array(text).optional().describe("More folders of situations, relative to this file.")
}).meta({ title: "Fenceline configuration" });
function explain(issue, document) {
  const node = document.getIn(issue.path, true);
  const where = issue.path.length === 0 ? "the config" : core_exports.toDotPath(issue.path);
  if (issue.code === "unrecognized_keys") {
    const [key = ""] = issue.keys;
    const known = Object.keys(issue.path.length === 0 ? schema.shape : suppression.shape);
    const pair = (0, import_yaml.isMap)(node) ? node.items.find((item) => String(item.key) === key) : void 0;
    const hint = didYouMean(key, known) || `; the keys are ${known.join(", ")}`;
    return { reason: `unknown key "${key}" in ${where}${hint}`, node: pair?.key };
  }
  if (node === void 0) return { reason: `${where} is missing`, node: document.getIn(issue.path.slice(0, -1), true) };
  if (issue.code === "invalid_value") {
    const hint = didYouMean(String(node), issue.values.map(String)) || `; the rules are ${issue.values.join(", ")}`;
    return { reason: `unknown rule "${node}" in ${where}${hint}`, node };
  }
  return { reason: `${where}: ${issue.message}`, node };
}
function withoutEmptyKeys(content) {
  if (typeof content !== "object" || content === null || Array.isArray(content)) return content;
  return Object.fromEntries(Object.entries(content).filter(([key, value]) => value || !(key in schema.shape)));
}
function refuseDeepNesting(source, file) {
  let depth = 0;
  for (const token of new import_yaml.Lexer().lex(source)) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (depth > MAX_CONFIG_NESTING)
      throw new UserError(`it nests deeper than the limit of ${MAX_CONFIG_NESTING}`, file);
  }
}
function parseConfig(source, file) {
  refuseDeepNesting(source, file);
  const lineCounter = new import_yaml.LineCounter();
  const lineAt = (offset) => offset === void 0 ? void 0 : lineCounter.linePos(offset).line;
  const document = (0, import_yaml.parseDocument)(source, { lineCounter, schema: "failsafe", prettyErrors: false, logLevel: "error" });
  const [malformed] = document.errors;
  if (malformed) throw new UserError(`not valid YAML or JSON: ${malformed.message}`, file, lineAt(malformed.pos[0]));
  let content;
  try {
    content = document.toJS();
  } catch (error) {
    throw new UserError(`not valid YAML or JSON: ${describeError(error)}`, file);
  }
  const parsed = schema.safeParse(withoutEmptyKeys(content || {}));
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const { reason, node } = issue ? explain(issue, document) : { reason: parsed.error.message, node: void 0 };
  throw new UserError(reason, file, lineAt((0, import_yaml.isNode)(node) ? node.range?.[0] : void 0));
}
function loadConfig(named) {
  const [file, other] = named === void 0 ? DEFAULT_FILES.filter((name) => existsSync(name)) : [named];
  if (file === void 0) return {};
  if (other) throw new UserError(`both ${file} and ${other} are here: remove one, or choose with --config`);
  const config = parseConfig(readText(file, MAX_CONFIG_BYTES), file);
  return { ...config, templates: config.templates?.map((folder) => resolve(dirname(file), folder)) };
}
function suppress(tests, { suppressions = [] }) {
  const entries = suppressions.map(({ reason, file, fingerprint, ...exact }) => {
    const inFile = file === void 0 ? () => true : (0, import_picomatch.default)(file, { dot: true });
    const matches = (finding) => inFile(finding.file.replace(/^\.\//, "")) && (fingerprint === void 0 || namesOf(finding).includes(fingerprint)) && Object.entries(exact).every(([key, value]) => finding[key] === value);
    return { reason, matches };
  });
  return mapFindings(tests, (finding) => {
    const entry = entries.find(({ matches }) => matches(finding));
    return entry ? { ...finding, status: "suppressed", suppressionReason: entry.reason } : finding;
  });
}

// src/audit/gate.ts
import { normalize as normalize2 } from "node:path";

// src/audit/baseline.ts
import { normalize } from "node:path";
var NO_BASELINE = { tests: [], notices: [] };
var unusableBaseline = (why) => ({
  tests: [],
  notices: [`The baseline is not used, so every finding counts as new: ${why}`]
});
var MUST_AGREE = {
  input: ({ command }) => command === "sanitizers" ? "logs" : "tests",
  compiler: ({ compiler }) => compiler,
  arch: ({ arch }) => arch,
  modes: ({ modes, compiler }) => modes?.join() ?? (compiler === "ark" ? "aot" : void 0),
  model: ({ model }) => model,
  flags: ({ flags }) => flags?.join(" ")
};
function baselineFrom(base, settings) {
  const differences2 = Object.entries(MUST_AGREE).flatMap(([name, read]) => {
    const [theirs, ours] = [read(base.settings) || "none", read(settings) || "none"];
    return theirs === ours ? [] : [`${name} ${theirs}, not ${ours}`];
  });
  if (differences2.length > 0) return unusableBaseline(`it was made under other settings (${differences2.join("; ")})`);
  const notices = base.incomplete ? [`The baseline is incomplete, so it may lack findings: ${base.incomplete}`] : [];
  return { tests: base.tests, settings: base.settings, notices };
}
function loadBaseline(file, settings) {
  if (file === void 0) return NO_BASELINE;
  try {
    return baselineFrom(parseReport(readText(file), file), settings);
  } catch (error) {
    if (error instanceof UserError) return unusableBaseline(error.message);
    throw error;
  }
}
var unjudged = ({ status, suppressionReason, ...finding }) => finding;
function reusableResults({ tests }) {
  const whole = mapFindings(tests.filter(isConclusive), unjudged);
  return new Map(whole.flatMap((test) => test.digest === void 0 ? [] : [[test.digest, test]]));
}
function compareWith(tests, baseline) {
  if (!baseline.settings) return tests;
  const known = fingerprintsOf(baseline.tests);
  const passed = new Set(baseline.tests.filter((t) => t.verdict === "pass").map(({ file }) => normalize(file)));
  return mapFindings(tests, (finding, { generated, file }) => {
    if (finding.status === "suppressed") return finding;
    const regressed = !generated && finding.level === "error" && finding.rule !== "sanitizer" && passed.has(normalize(file));
    const isKnown = namesOf(finding).some((name) => known.has(name));
    return { ...finding, status: isKnown && !regressed ? "known" : "new" };
  });
}
function absentFrom(tests, baseline, wanted) {
  const present = fingerprintsOf(tests);
  return examplesOf(baseline.tests, (example) => !present.has(example.finding.fingerprint) && wanted(example));
}
function clears(again, { finding }) {
  if (!again || !isConclusive(again) || again.verdict === "violation" && again.functions === void 0) return false;
  return !again.findings.some(
    (other) => namesOf(other).includes(finding.fingerprint) || other.rule === finding.rule && !other.pass
  );
}
function asFixed(findings) {
  const distinct = new Map(findings.map((finding) => [finding.fingerprint, withoutDetail(unjudged(finding))]));
  return [...distinct.values()].sort((a, b) => a.fingerprint < b.fingerprint ? -1 : 1);
}

// src/audit/batches.ts
var WORTH_A_THREAD = 8;
function splitIntoBatches(items, largest, jobs) {
  const smallest = Math.max(WORTH_A_THREAD, Math.min(largest / 4, items.length / jobs));
  const batches = [];
  for (let start = 0; start < items.length; ) {
    const share = (items.length - start) / (2 * jobs - 1);
    const size = Math.min(largest, Math.ceil(Math.max(smallest, share)));
    batches.push(items.slice(start, start + size));
    start += size;
  }
  return batches;
}
async function runBatch({ pool }, tests, depth, onResult) {
  const attempt = async (some) => {
    const left = new Map(some.entries());
    const sent = some.map(({ path: path2, text: text2, generated, flags }) => ({ path: path2, text: text2, generated, flags }));
    const breakdown = await pool.run({ tests: sent, depth }, (index, examined) => {
      const test = left.get(index);
      if (test && left.delete(index)) onResult(test, examined);
    });
    if (!breakdown) return;
    if (some.length > 1) await Promise.all([...left.values()].map((test) => attempt([test])));
    else for (const test of left.values()) onResult(test, { result: resultFor(test, { ...breakdown, findings: [] }) });
  };
  await attempt(tests);
}
async function runTests(session, tests, depth, onResult) {
  const alike = collectBy(tests, ({ generated }) => generated?.target ?? "").flat();
  const batches = splitIntoBatches(
    session.toolchain.language === "c" ? alike : tests,
    session.toolchain.batchSize,
    session.pool.jobs
  );
  await Promise.all(batches.map((batch) => runBatch(session, batch, depth, onResult)));
}
async function resultsOf(session, tests, depth) {
  const results = /* @__PURE__ */ new Map();
  await runTests(session, tests, { afresh: true, ...depth }, (test, { result }) => results.set(test, result));
  return tests.map((test) => results.get(test));
}

// node_modules/yocto-queue/index.js
var Node = class {
  value;
  next;
  constructor(value) {
    this.value = value;
  }
};
var Queue = class {
  #head;
  #tail;
  #size;
  constructor() {
    this.clear();
  }
  enqueue(value) {
    const node = new Node(value);
    if (this.#head) {
      this.#tail.next = node;
      this.#tail = node;
    } else {
      this.#head = node;
      this.#tail = node;
    }
    this.#size++;
  }
  dequeue() {
    const current = this.#head;
    if (!current) {
      return;
    }
    this.#head = this.#head.next;
    this.#size--;
    if (!this.#head) {
      this.#tail = void 0;
    }
    return current.value;
  }
  peek() {
    if (!this.#head) {
      return;
    }
    return this.#head.value;
  }
  clear() {
    this.#head = void 0;
    this.#tail = void 0;
    this.#size = 0;
  }
  get size() {
    return this.#size;
  }
  *[Symbol.iterator]() {
    let current = this.#head;
    while (current) {
      yield current.value;
      current = current.next;
    }
  }
  *drain() {
    while (this.#head) {
      yield this.dequeue();
    }
  }
};

// node_modules/p-limit/index.js
function pLimit(concurrency) {
  let rejectOnClear = false;
  if (typeof concurrency === "object") {
    ({ concurrency, rejectOnClear = false } = concurrency);
  }
  validateConcurrency(concurrency);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
  const queue = new Queue();
  let activeCount = 0;
  const resumeNext = () => {
    if (activeCount < concurrency && queue.size > 0) {
      activeCount++;
      queue.dequeue().run();
    }
  };
  const next = () => {
    activeCount--;
    resumeNext();
  };
  const run2 = async (function_, resolve3, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve3(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve3, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run2.bind(void 0, function_, resolve3, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve3, reject) => {
    enqueue(function_, resolve3, reject, arguments_);
  });
  Object.defineProperties(generator, {
    activeCount: {
      get: () => activeCount
    },
    pendingCount: {
      get: () => queue.size
    },
    clearQueue: {
      value() {
        if (!rejectOnClear) {
          queue.clear();
          return;
        }
        const abortError = AbortSignal.abort().reason;
        while (queue.size > 0) {
          queue.dequeue().reject(abortError);
        }
      }
    },
    concurrency: {
      get: () => concurrency,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency && queue.size > 0) {
            resumeNext();
          }
        });
      }
    },
    map: {
      async value(iterable, function_) {
        const promises = [];
        try {
          Array.from(iterable, (value, index) => {
            const promise = generator(function_, value, index);
            promises.push(promise);
            return promise;
          });
        } catch (error) {
          for (const promise of promises) {
            promise.catch(() => {
            });
          }
          throw error;
        }
        return Promise.all(promises);
      }
    }
  });
  return generator;
}
function validateConcurrency(concurrency) {
  if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}

// src/audit/reduce.ts
import { format, parse } from "node:path";
function asReduced(source, language, finding) {
  const { rule, line, message, witness, after, assembly } = finding;
  return {
    source,
    instructions: countInstructions(source, language),
    line: rule === "sanitizer" ? void 0 : line,
    evidence: { message, witness, after, assembly }
  };
}
function sameAs(wanted, result, passKnown) {
  const own = wanted.rule === "compiler-crash" || wanted.rule === "sanitizer";
  return result?.findings.find(({ rule, pass, fingerprint }) => {
    if (own) return fingerprint === wanted.fingerprint;
    return result.reason === void 0 && rule === wanted.rule && (pass === wanted.pass || !passKnown && !pass);
  });
}
async function reduceExample(session, example, deadline) {
  const test = testOf(example.test);
  const { language } = session.toolchain;
  const { dir, name, ext } = parse(test.path);
  let best = { source: test.text, finding: example.finding };
  const failing = async (texts, passKnown) => {
    const tests = texts.map((text2, index) => ({
      text: text2,
      path: format({ dir, name: `${name}-${index}`, ext }),
      flags: test.flags
    }));
    const results = await resultsOf(session, tests, { skipPasses: !passKnown });
    return texts.filter((source2, index) => {
      const finding2 = sameAs(example.finding, results[index], passKnown);
      if (finding2 && passKnown && source2.length < best.source.length) best = { source: source2, finding: finding2 };
      return finding2;
    });
  };
  const over = () => Date.now() >= deadline || session.hooks.signal?.aborted;
  const survivors = async (candidates) => {
    if (over()) return [];
    const likely = (await failing(candidates, false)).sort((a, b) => a.length - b.length);
    if ((await failing(likely.slice(0, 1), true)).length > 0) return likely;
    return over() ? [] : failing(likely.slice(1), true);
  };
  if (over()) return void 0;
  const last = await reduceTest(test.text, language, async (candidates) => {
    const kept = new Set(await survivors(candidates));
    return candidates.map((candidate) => kept.has(candidate));
  });
  if (last.length < best.source.length) await failing([last], true);
  const { source, finding } = best;
  if (source === test.text && over()) return void 0;
  return asReduced(source, language, finding);
}

// src/audit/known-bugs.ts
var listed;
function knownBugs() {
  listed ??= JSON.parse(readText(packagePath("examples", "bugs.json")));
  return listed;
}
async function reducedKnownBugs(session, examples) {
  const { language } = session.toolchain;
  const pairs = examples.flatMap(
    ({ finding, test: { generated, flags } }) => knownBugs().filter(
      ({ fingerprint, file }) => generated && fingerprint === finding.fingerprint && languageOfFile(file) === language
    ).map(({ file, line }) => ({ finding, file, line, flags, key: JSON.stringify([file, flags]) }))
  );
  const distinct = [...new Map(pairs.map((pair) => [pair.key, pair])).values()];
  const tests = distinct.map(({ file, flags }) => ({
    path: file,
    text: readText(packagePath("examples", file)),
    generated: {},
    flags
  }));
  const results = await resultsOf(session, tests, { skipPasses: true });
  return new Map(
    pairs.flatMap(({ finding, key, line }) => {
      const { source, findings = [] } = results[distinct.findIndex((other) => other.key === key)] ?? {};
      const shown = findings.find((found) => found.rule === finding.rule && found.line === line);
      return shown && source ? [[finding, asReduced(source, language, shown)]] : [];
    })
  );
}
async function reducerFor(session, examples) {
  const known = await reducedKnownBugs(session, examples);
  return async (example, deadline) => known.get(example.finding) ?? reduceExample(session, example, deadline);
}

// src/audit/enrich.ts
function withAdded(tests, added) {
  return mapFindings(tests, (finding) => ({ ...finding, ...added.get(finding) }));
}
var isNewError = ({ finding }) => standingOf(finding) === "new";
async function withReduced(session, tests, examples, budgetMs) {
  const deadline = Date.now() + budgetMs;
  const added = /* @__PURE__ */ new Map();
  const violations = tests.filter((test) => test.verdict === "violation").length;
  const progress = () => session.hooks.onProgress?.({ phase: "reduce", done: added.size, total: examples.length, violations });
  let cut = 0;
  if (examples.length > 0) progress();
  const reduce = await reducerFor(session, examples);
  await pLimit(session.pool.jobs).map(examples, async (example) => {
    added.set(example.finding, { reduced: await reduce(example, deadline) });
    if (Date.now() >= deadline) cut++;
    progress();
  });
  const notice = `The time for reducing ran out, so ${counted(cut, "example")} may shrink further. See --reduce-time.`;
  return { tests: withAdded(tests, added), notices: cut > 0 ? [notice] : [] };
}
async function withConfirmations(session, tests) {
  const isError = ({ finding }) => finding.level === "error" && finding.function !== void 0;
  const examples = [
    ...examplesOf(
      tests.filter((test) => test.generated),
      isError
    ),
    ...tests.flatMap((test) => test.generated ? [] : test.findings.map((finding) => ({ test, finding }))).filter(isError)
  ];
  const wanted = session.toolchain.confirm ? [...new Set(examples.map(({ test }) => test))] : [];
  const again = await resultsOf(session, wanted.map(testOf), { skipPasses: true, confirm: true });
  const added = examples.map(({ test, finding }) => {
    const result = again[wanted.indexOf(test)];
    const same = result?.findings.find(
      (found) => found.rule === finding.rule && found.line === finding.line && found.function === finding.function
    );
    const detail = session.toolchain.confirm ? result?.reason ?? "the second compilation did not show the finding" : "only findings in C can be confirmed";
    return [finding, { confirmation: same?.confirmation ?? { status: "not-run", detail } }];
  });
  return withAdded(tests, new Map(added));
}

// src/audit/session.ts
import { availableParallelism } from "node:os";

// src/audit/pool.ts
var WORKER_HEAP_MB = 1024;
var CHECK_LIMIT_MS = 3e5;
var STOP_GRACE_MS = 1500;
function stopWorker(worker) {
  return new Promise((resolve3) => {
    const timer = setTimeout(() => worker.terminate(), STOP_GRACE_MS);
    worker.on("message", (reply) => reply.kind === "stopped" && worker.terminate());
    worker.once("exit", () => resolve3(clearTimeout(timer)));
    worker.postMessage({ kind: "stop" });
  });
}
function deathOf(error) {
  return error.code === "ERR_WORKER_OUT_OF_MEMORY" ? { verdict: "inconclusive", reason: `checking it needs more than the limit of ${WORKER_HEAP_MB} MB` } : { verdict: "error", reason: describeFailure(error) };
}
function converse(worker, batch, limitMs, onResult) {
  return new Promise((resolve3, reject) => {
    let watchdog;
    const finish = (breakdown) => {
      clearTimeout(watchdog);
      worker.off("message", onReply).off("error", onError).off("exit", onExit);
      resolve3(breakdown);
    };
    const onReply = (reply) => {
      if (reply.kind === "done" || reply.kind === "stopped") return finish();
      if (reply.kind === "failed") return finish({ verdict: "error", reason: reply.reason });
      if (reply.kind === "compiled") {
        const reason = `checking it takes more than the limit of ${limitMs / 1e3} s`;
        clearTimeout(watchdog);
        watchdog = setTimeout(() => finish({ verdict: "inconclusive", reason }), limitMs);
        return;
      }
      watchdog?.refresh();
      try {
        onResult(reply.index, reply);
      } catch (error) {
        reject(error);
      }
    };
    const onError = (error) => finish(deathOf(error));
    const onExit = () => finish(deathOf(new Error("a worker thread ended early")));
    worker.on("message", onReply).on("error", onError).on("exit", onExit);
    worker.postMessage({ kind: "batch", ...batch });
  });
}
function createPool(setup, jobs, scratch) {
  const limit = pLimit(jobs);
  const alive = /* @__PURE__ */ new Set();
  const idle = /* @__PURE__ */ new Set();
  let closing;
  const spawn = () => {
    const worker = startWorker({
      workerData: setup,
      env: { ...process.env, TMPDIR: scratch },
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
      stdout: true
    });
    worker.stdout.on("data", (chunk) => process.stderr.write(chunk));
    const forget = () => alive.delete(worker) && idle.delete(worker);
    alive.add(worker.on("error", forget).on("exit", forget));
    return worker;
  };
  return {
    jobs,
    run: (batch, onResult) => limit(async () => {
      if (closing) return void 0;
      const [worker = spawn()] = idle;
      idle.delete(worker);
      const breakdown = await converse(worker, batch, CHECK_LIMIT_MS + 2 * setup.settings.timeoutMs, onResult);
      if (closing) return void 0;
      if (alive.has(worker) && breakdown?.verdict === "inconclusive") await stopWorker(worker);
      if (alive.has(worker)) idle.add(worker);
      return breakdown;
    }),
    async close() {
      closing ??= Promise.all([...alive].map(stopWorker));
      await closing;
    }
  };
}

// src/audit/session.ts
function flagsOf(choice2, flags) {
  const words = choice2.kind === "c" ? choice2.command : [];
  const first = words.findIndex((word) => word.startsWith("-"));
  return [...first < 0 ? [] : words.slice(first), ...flags];
}
var modesOf = ({ mode }) => mode?.some((each) => each !== "aot") ? mode : void 0;
async function openCompiler(choice2, options, hooks) {
  const { arch, flags = [], timeout = DEFAULTS.timeout, sourceRoot } = options;
  if (choice2.kind === "recorded" && flags.length > 0)
    throw new UserError("--dumps runs no compiler, so it takes no flags");
  const modes = modesOf(options);
  if (modes && choice2.kind !== "ark")
    throw new UserError(`--mode says how to run ARK, so it cannot go with ${choice2.kind === "c" ? "C" : "--dumps"}`);
  const mode = modes?.includes("osr") ? "osr" : modes?.[0];
  const settings = { arch, flags, timeoutMs: timeout };
  const toolchain = await createToolchain(choice2, { ...settings, mode, signal: hooks.signal });
  if (arch && arch !== toolchain.arch) {
    throw new UserError(`--arch is ${arch}, but the code of ${toolchain.version} is for ${toolchain.arch}`);
  }
  const model = resolveModel(options.model, toolchain.language);
  return {
    toolchain,
    setup: { choice: choice2, settings, modes, model, sourceRoot },
    settings: {
      compiler: toolchain.name,
      compilerVersion: toolchain.version,
      arch: toolchain.arch,
      model: model.strict ? "strict" : model.base,
      flags: flagsOf(choice2, flags),
      ...modes && { modes }
    }
  };
}
function cacheFor({ command, noCache, cacheDir }, hooks) {
  if (noCache || command !== "audit" && command !== "check") return void 0;
  try {
    return openCache(cacheDir ?? DEFAULTS.cacheDir);
  } catch (error) {
    if (cacheDir !== void 0 || !(error instanceof UserError)) throw error;
    hooks.log?.(`Running without the verdict cache: ${error.message}`);
    return void 0;
  }
}
function withSession(compiler, given, work) {
  const { options, hooks, reusable } = given;
  return withTemporaryFolder(async (scratch) => {
    const setup = { ...compiler.setup, cache: cacheFor(options, hooks), reusable };
    const pool = createPool(setup, options.jobs ?? availableParallelism(), scratch);
    hooks.signal?.addEventListener("abort", pool.close);
    if (hooks.signal?.aborted) await pool.close();
    try {
      return await work({ ...compiler, pool, hooks });
    } finally {
      hooks.signal?.removeEventListener("abort", pool.close);
      await pool.close();
    }
  });
}

// src/audit/job.ts
var INTERRUPTED = "the run was interrupted";
async function startJob(call, command, language) {
  const { choice: choice2, why } = chooseToolchain(call.options, language);
  const compiler = await openCompiler(choice2, call.options, call.hooks);
  const { version, arch } = compiler.toolchain;
  const notices = why ? [`No toolchain was named, so this is ${why}: ${version} for ${arch}.`] : [];
  return { ...call, compiler, notices, settings: { command, ...compiler.settings, shard: call.options.shard } };
}
function reportOf(parts) {
  const notices = [...new Set(parts.notices)];
  return buildReport({
    ...parts,
    fixed: parts.fixed?.length ? parts.fixed : void 0,
    notices: notices.length > 0 ? notices : void 0
  });
}

// src/audit/gate.ts
async function checkAll(session, tests, phase) {
  const collection = createCollection();
  let [done, violations] = [0, 0];
  const progress = () => session.hooks.onProgress?.({ phase, done, total: tests.length, violations });
  progress();
  await runTests(session, tests, {}, (_test, { result }) => {
    collection.add(result);
    done++;
    if (result.verdict === "violation") violations++;
    progress();
  });
  return tests.flatMap((test) => collection.get(test.path) ?? []);
}
async function baselineFor({ options, hooks, settings }, tests) {
  const choice2 = namedToolchain({ arkBuild: options.baseArkBuild, cc: options.baseCc });
  if (!choice2) return loadBaseline(options.baseline, settings);
  try {
    const base = await openCompiler(choice2, options, hooks);
    const agreed = baselineFrom({ settings: { ...settings, ...base.settings }, tests: [] }, settings);
    if (!agreed.settings) return agreed;
    const results = await withSession(base, { options, hooks }, (session) => checkAll(session, tests, "base"));
    const notices = results.every(isConclusive) ? [] : ["The base got no answer on some tests, so it may lack findings."];
    return { ...agreed, tests: results, notices };
  } catch (error) {
    if (error instanceof UserError) return unusableBaseline(`the base compiler is broken: ${error.message}`);
    throw error;
  }
}
async function fixedSince(job, session, baseline, run2) {
  const byFile = new Map(run2.results.map((result) => [normalize2(result.file), result]));
  const byText = new Map(run2.tests.map(({ path: path2, text: text2 }) => [text2, byFile.get(normalize2(path2))]));
  const { targets } = job.settings;
  const regenerates = ({ test }) => targets !== void 0 && test.generated === true;
  const seenAgain = absentFrom(run2.results, baseline, (example) => {
    const { generated, file, source } = example.test;
    const again2 = (generated ? void 0 : byFile.get(normalize2(file))) ?? (source ? byText.get(source) : void 0);
    return !regenerates(example) && clears(again2, example);
  });
  const open = absentFrom(
    run2.results,
    baseline,
    (example) => regenerates(example) && targets?.includes(example.test.target ?? "") === true
  );
  const again = await resultsOf(
    session,
    open.map(({ test }) => testOf(test)),
    {}
  );
  const cleared = open.filter((example, index) => clears(again[index], example));
  return asFixed([...seenAgain, ...cleared].map(({ finding }) => finding));
}
async function gate(job, session, baseline, run2) {
  const { options, hooks } = job;
  const judged = suppress(compareWith(annotate(run2.results, job), baseline), job.config);
  const tests = options.confirm ? await withConfirmations(session, judged) : judged;
  const fixed = await fixedSince(job, session, baseline, run2);
  return {
    settings: job.settings,
    tests,
    fixed: hooks.signal?.aborted ? [] : fixed,
    notices: [...job.notices, ...baseline.notices],
    incomplete: hooks.signal?.aborted ? INTERRUPTED : void 0
  };
}
async function checkAndGate(job, tests) {
  const { options, hooks } = job;
  const baseline = await baselineFor(job, tests);
  return withSession(job.compiler, { options, hooks, reusable: reusableResults(baseline) }, async (session) => {
    const parts = await gate(job, session, baseline, { tests, results: await checkAll(session, tests, "check") });
    if (options.command !== "audit" || options.noReduce || parts.incomplete) return parts;
    const examples = examplesOf(parts.tests, isNewError);
    const reduced = await withReduced(session, parts.tests, examples, options.reduceTime ?? DEFAULTS.reduceTime);
    return { ...parts, tests: reduced.tests, notices: [...parts.notices ?? [], ...reduced.notices] };
  });
}

// src/audit/shards.ts
import { isDeepStrictEqual } from "node:util";

// src/audit/join-corpora.ts
import { existsSync as existsSync2 } from "node:fs";
import { join as join3, resolve as resolve2 } from "node:path";

// src/audit/corpus.ts
import { readdirSync } from "node:fs";
import { join as join2 } from "node:path";
var CORPUS_VERSION = `v1.${PLAN_VERSION}`;
var MAX_ENTRY_BYTES = 16 * 1024 * 1024;
var keptTest = object({ plan: unknown(), behaviour: array(string()) });
var state = object({ round: int().nonnegative() });
var roundIn = (text2) => state.parse(JSON.parse(text2)).round;
function openCorpus(root, settings) {
  const { compiler, arch, model, flags, modes = [] } = settings;
  const folder = join2(root, CORPUS_VERSION, `${compiler}-${arch}-${hash([model, flags, ...modes]).slice(0, 8)}`);
  let damaged = 0;
  const readAll = (shelf, read) => {
    makeFolder(join2(folder, shelf));
    const names = readdirSync(join2(folder, shelf)).filter((name) => name.endsWith(".json"));
    return names.sort().flatMap((name) => {
      const file = join2(folder, shelf, name);
      try {
        return [read(readText(file, MAX_ENTRY_BYTES), file)];
      } catch {
        damaged++;
        return [];
      }
    });
  };
  const kept = readAll("tests", (text2, file) => {
    const { plan, behaviour } = keptTest.parse(JSON.parse(text2));
    return { plan: parsePlan(plan, file), behaviour };
  });
  const findings = readAll("findings", (text2, file) => parseReport(text2, file).tests).flat();
  let round = Math.max(0, ...readAll(".", roundIn));
  const plans = kept.map(({ plan }) => plan);
  const reached = new Set(kept.flatMap(({ plan, behaviour }) => [...plan.features, ...behaviour]));
  return {
    plans,
    findings,
    notices: damaged > 0 ? [`Ignored ${counted(damaged, "damaged file")} in ${folder}.`] : [],
    nextRound() {
      writeOutput(join2(folder, "state.json"), JSON.stringify({ round: ++round }));
      return round;
    },
    offer({ plan, text: text2 }, behaviour) {
      const before = reached.size;
      for (const feature of [...plan.features, ...behaviour]) reached.add(feature);
      if (reached.size === before) return;
      writeOutput(join2(folder, "tests", `${hash(text2)}.json`), JSON.stringify({ plan, behaviour }));
      plans.push(plan);
    },
    saveFinding({ test, finding }) {
      const report = buildReport({ settings, tests: [{ ...test, findings: [finding] }] });
      writeOutput(join2(folder, "findings", `${finding.fingerprint}.json`), render(report, "json"));
    }
  };
}

// src/audit/join-corpora.ts
var ENTRY = /(?:^|[\\/])(v\d+\.\d+)[\\/]([\w-]+)[\\/](state|tests[\\/]\w+|findings[\\/]\w+)\.json$/;
var isInCorpus = (file) => ENTRY.test(resolve2(file));
function rankOf(entry, text2, file) {
  if (entry === "state") return -roundIn(text2);
  if (entry.startsWith("tests")) return Number(!JSON.parse(text2));
  return parseReport(text2, file).tests[0]?.findings[0]?.reduced?.source.length ?? Number.MAX_SAFE_INTEGER;
}
function joinCorpora(files, root) {
  const read = (entry, file) => {
    try {
      const text2 = readText(file, MAX_ENTRY_BYTES);
      return { text: text2, rank: rankOf(entry, text2, file) };
    } catch {
      return void 0;
    }
  };
  let unusable = 0;
  for (const file of files) {
    const [, version, folder = "", entry = ""] = ENTRY.exec(resolve2(file)) ?? [];
    const given = version === CORPUS_VERSION ? read(entry, file) : void 0;
    const target = join3(root, CORPUS_VERSION, folder, `${entry}.json`);
    const kept = existsSync2(target) ? read(entry, target) : void 0;
    if (!given) unusable++;
    else if (!kept || given.rank < kept.rank) writeOutput(target, given.text);
  }
  return unusable;
}

// src/audit/shards.ts
var WHOLE = { index: 1, total: 1 };
var MAX_LISTED = 10;
function shardOf(items, { index, total } = WHOLE) {
  return items.slice(Math.ceil((index - 1) * items.length / total), Math.ceil(index * items.length / total));
}
function coverageOf(model, tests) {
  const names = [...new Set(tests.flatMap((test) => test.target ?? []))].sort();
  const targets = names.map((target) => {
    const own = tests.filter((test) => test.target === target);
    return { target, tests: own.length, provoked: own.filter((test) => test.provoked).length };
  });
  return { model, targets };
}
var placeOf = ({ report }) => report.settings.shard ?? WHOLE;
function runOf(part) {
  const { settings, tool, coverage } = part.report;
  return { ...settings, shard: placeOf(part).total, version: tool.version, situations: coverage?.model };
}
function differences(a, b) {
  const [ours, theirs] = [runOf(a), runOf(b)];
  return Object.keys({ ...ours, ...theirs }).filter((key) => !isDeepStrictEqual(ours[key], theirs[key]));
}
function sortOut(files) {
  const problems = [];
  const read = files.flatMap((file) => {
    try {
      return [{ file, report: parseReport(readText(file), file) }];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push(error.message);
      return [];
    }
  });
  const fellows = new Map(read.map((part) => [part, read.filter((p) => differences(part, p).length === 0).length]));
  const [first] = read.toSorted((a, b) => (fellows.get(b) ?? 0) - (fellows.get(a) ?? 0));
  if (!first) throw new UserError(problems.join("\n"));
  const { total } = placeOf(first);
  const byIndex = /* @__PURE__ */ new Map();
  for (const part of read) {
    const { index } = placeOf(part);
    const [different, twin] = [differences(first, part), byIndex.get(index)];
    if (different.length > 0) {
      problems.push(`${part.file} is left out: it does not match ${first.file} in ${different.join(", ")}`);
    } else if (twin) {
      problems.push(`${part.file} is left out: it repeats shard ${index}/${total} of ${twin.file}`);
    } else {
      byIndex.set(index, part);
      if (part.report.incomplete) problems.push(`shard ${index}/${total}: ${part.report.incomplete}`);
    }
  }
  for (let index = 1, listed2 = 0; index <= total && listed2 <= MAX_LISTED; index++) {
    if (byIndex.has(index)) continue;
    problems.push(listed2++ < MAX_LISTED ? `shard ${index}/${total} is missing` : "more shards are missing");
  }
  return { first, parts: [...byIndex.values()].sort((a, b) => placeOf(a).index - placeOf(b).index), problems };
}
function joinTests(reports) {
  const collection = createCollection();
  const isReduced = ({ findings }) => findings.some(({ reduced }) => reduced);
  for (const test of reports.flatMap(({ tests }) => tests))
    if (!collection.get(test.file) || isReduced(test)) collection.add(test);
  return collection.all();
}
function shareKnown(tests, reports) {
  const known = new Set(
    reports.flatMap(({ tests: tests2, fixed = [] }) => [
      ...fixed,
      ...tests2.flatMap((test) => test.findings.filter((finding) => finding.status === "known"))
    ]).map((finding) => finding.fingerprint)
  );
  return mapFindings(
    tests,
    (finding, { generated }) => generated && finding.status === "new" && known.has(finding.fingerprint) ? { ...finding, status: "known" } : finding
  );
}
function merge({ options, config }) {
  const files = expandPaths(options.paths ?? [], (file) => file.endsWith(".json"), "JSON reports");
  const unusable = joinCorpora(files.filter(isInCorpus), options.corpus ?? DEFAULTS.corpus);
  const ignored = unusable > 0 ? [`Ignored ${counted(unusable, "damaged file")} in the corpora.`] : [];
  if (files.every(isInCorpus))
    throw new UserError("the corpora were merged, but there is no JSON report among the paths");
  const { first, parts, problems } = sortOut(files.filter((file) => !isInCorpus(file)));
  const reports = parts.map(({ report }) => report);
  const settings = { ...first.report.settings, shard: void 0 };
  const joined = redirect(shareKnown(joinTests(reports), reports), options);
  const baseline = loadBaseline(options.baseline, settings);
  const sameTests = ["seed", "count", "targets"].every(
    (key) => isDeepStrictEqual(settings[key], baseline.settings?.[key])
  );
  const byFile = new Map(joined.map((test) => [test.file, test]));
  const cleared = absentFrom(
    joined,
    baseline,
    (example) => (sameTests || !example.test.generated) && clears(byFile.get(example.test.file), example)
  );
  const present = fingerprintsOf(joined);
  const gone = [...reports.flatMap(({ fixed = [] }) => fixed), ...cleared.map(({ finding }) => finding)];
  const { coverage } = first.report;
  return reportOf({
    settings,
    tests: suppress(compareWith(joined, baseline), config),
    // A missing shard may hold what the others no longer see.
    fixed: problems.length > 0 ? [] : asFixed(gone.filter((finding) => !present.has(finding.fingerprint))),
    notices: [...reports.flatMap(({ notices = [] }) => notices), ...baseline.notices, ...ignored],
    incomplete: problems.length > 0 ? problems.join("; ") : void 0,
    coverage: coverage && coverageOf(coverage.model, joined)
  });
}

// src/audit/generated.ts
function asTest({ name, text: text2, target, passes }) {
  return { path: name, text: text2, generated: { target, passes } };
}
function requestFor(language, options, { templates }) {
  return {
    language,
    templateFolders: templates,
    targets: options.targets?.toSorted() ?? listTargets(language, templates).map(({ name }) => name).sort(),
    count: options.count ?? DEFAULT_COUNT[language],
    seed: options.seed ?? DEFAULTS.seed,
    modes: options.mode
  };
}
function generate(options = {}) {
  const language = (options.compiler ?? "ark") === "ark" ? "panda" : "c";
  return generateTests(requestFor(language, options, loadConfig(options.config))).tests;
}
function writeGenerated(options) {
  const { out: folder = DEFAULTS.out } = options;
  const tests = generate(options);
  for (const { name, text: text2 } of tests) writeOutput(join4(folder, name), text2);
  return { folder, tests };
}
async function idleTargets(toolchain, tests) {
  const notices = [];
  for (const [target, passes] of new Map(tests.map(({ target: target2, passes: passes2 }) => [target2, passes2]))) {
    const off = await toolchain.passesOff?.(passes) ?? [];
    if (off.length > 0)
      notices.push(`These flags leave ${off.join(" and ")} off, so the tests of ${target} cannot provoke it. Try -O3.`);
  }
  return notices;
}
async function auditGenerated(call) {
  const job = await startJob(call, "audit");
  const request = requestFor(job.compiler.toolchain.language, call.options, call.config);
  const { targets, count, seed } = request;
  const { tests, coverage } = generateTests(request);
  const settings = { ...job.settings, targets, count, seed };
  const idle = await idleTargets(job.compiler.toolchain, tests);
  const parts = await checkAndGate({ ...job, settings }, shardOf(tests, call.options.shard).map(asTest));
  const notices = [...parts.notices ?? [], ...idle];
  return reportOf({ ...parts, notices, coverage: coverageOf(coverage, parts.tests) });
}

// src/audit/check.ts
import { existsSync as existsSync3 } from "node:fs";
var MAX_TEST_BYTES = 4 * 1024 * 1024;
var LANGUAGES = { panda: "Panda assembly (.pa)", c: "C (.c)" };
function languageFor(options, files) {
  const named = namedToolchain(options);
  if (named) return languageOfChoice(named);
  const [language, other] = new Set(files.flatMap((file2) => languageOfFile(file2) ?? []));
  if (other) throw new UserError("there are both .pa and .c tests: choose one kind with --ark-build or --cc");
  if (language) return language;
  const [file = ""] = files;
  throw new UserError(existsSync3(file) ? "a test is a .pa or a .c file" : "no such file or folder", file);
}
function readTest(path2, language) {
  const text2 = readText(path2, MAX_TEST_BYTES);
  const own = languageOfFile(path2) ?? language;
  if (own !== language)
    throw new UserError(`it is ${LANGUAGES[own]}, but the toolchain compiles ${LANGUAGES[language]}`, path2);
  if (text2.trim() === "") throw new UserError("it is empty", path2);
  if (text2.includes("\0")) throw new UserError("it is not a text file", path2);
  return { path: path2, text: text2 };
}
async function checkFiles(call) {
  const { paths = [], shard: shard2, dumps } = call.options;
  const found = distinctFiles(expandPaths(paths, (file) => languageOfFile(file) !== void 0, ".pa or .c tests"));
  const language = languageFor(call.options, found);
  const files = found.filter((file) => paths.includes(file) || languageOfFile(file) === language);
  if (files.length === 0)
    throw new UserError(`the toolchain compiles ${LANGUAGES[language]}, but there is no such test`);
  if (dumps !== void 0 && files.length > 1) {
    throw new UserError(`--dumps holds the dumps of one test, but ${files.length} tests were given`);
  }
  const job = await startJob(call, "check", language);
  const own = shardOf(files, shard2);
  const unread = [];
  const tests = own.flatMap((path2) => {
    try {
      return [readTest(path2, language)];
    } catch (error) {
      unread.push(failure({ path: path2, text: "" }, error));
      return [];
    }
  });
  const parts = await checkAndGate(job, tests);
  const byFile = new Map([...parts.tests, ...unread].map((result) => [result.file, result]));
  const others = found.length - files.length;
  const left = others > 0 ? [`Left out ${counted(others, "file")} that ${job.settings.compiler} does not compile.`] : [];
  return reportOf({
    ...parts,
    // The count lets `merge` see that the shards were dealt from the same number of files.
    settings: { ...parts.settings, count: files.length },
    tests: own.flatMap((file) => byFile.get(file) ?? []),
    notices: [...parts.notices ?? [], ...left]
  });
}
async function reduceFile(call) {
  const { options, hooks } = call;
  const [path2, extra] = options.paths ?? [];
  if (path2 === void 0 || extra !== void 0) throw new UserError("reduce takes exactly one test");
  const language = languageFor(options, [path2]);
  const tests = [readTest(path2, language)];
  const job = await startJob(call, "reduce", language);
  return withSession(job.compiler, call, async (session) => {
    const parts = await gate(job, session, NO_BASELINE, { tests, results: await checkAll(session, tests, "check") });
    const examples = examplesOf(
      parts.tests,
      ({ test, finding }) => finding.level === "error" || test.verdict !== "violation"
    );
    if (examples.length === 0 && parts.tests[0]?.verdict === "pass") {
      throw new UserError("it passes, so there is nothing to reduce", path2);
    }
    const reduced = await withReduced(session, parts.tests, examples, options.reduceTime ?? DEFAULTS.time);
    return reportOf({
      ...parts,
      tests: reduced.tests,
      notices: [...job.notices, ...reduced.notices],
      incomplete: hooks.signal?.aborted ? INTERRUPTED : void 0
    });
  });
}

// src/audit/variation.ts
var VARIED = ["level", "features"];
function variation(toolchain, kinds = []) {
  const choices = kinds.map((kind) => {
    const options = toolchain.variants?.[kind];
    if (!options) throw new UserError(`--vary ${kind} does not apply to ${toolchain.version} for ${toolchain.arch}`);
    return { kind, options };
  });
  return (draw) => {
    const flags = choices.flatMap(({ kind, options }) => options[draw(kind) % options.length] ?? []);
    return flags.length > 0 ? flags : void 0;
  };
}

// src/audit/fuzz.ts
var ROUND_SIZE = 24;
var FRESH_PER_ROUND = 12;
var TARGETS_PER_ROUND = 6;
var MAX_LISTED_PER_VERDICT = 5e3;
var OVERRUN_MS = 3e4;
function roundOf(request, corpus) {
  const { templateFolders, modes, seed, shard: shard2 } = request;
  const round = corpus.nextRound();
  const draw = (...salt) => Number.parseInt(hash([seed, shard2?.index ?? 1, round, salt]).slice(0, 8), 16);
  const flags = request.flagsFor((kind) => draw("vary", kind));
  const kept = new Map(collectBy(corpus.plans, ({ target }) => target).map((plans) => [plans[0].target, plans]));
  const lots = request.lots.filter((target) => kept.has(target));
  const count = lots.length === 0 ? ROUND_SIZE : FRESH_PER_ROUND;
  const drawn = request.lots.map((target, lot) => ({ target, place: draw(lot) })).sort((a, b) => a.place - b.place);
  const targets = [...new Set(drawn.map(({ target }) => target))].slice(0, TARGETS_PER_ROUND);
  const fresh = generateTests({ ...request, targets, count, seed: draw() }).tests;
  const mutants = Array.from({ length: ROUND_SIZE - count }, (_, slot) => {
    const parents = kept.get(lots[draw("target", slot) % lots.length] ?? "") ?? [];
    const parent = parents[draw("parent", slot) % parents.length];
    return parent ? [mutate(parent, { seed: draw("mutant", slot), templateFolders, modes })] : [];
  });
  return [...fresh, ...mutants.flat()].map((made) => ({
    ...asTest(made),
    path: made.name.replace(/[^-]+(?=\.\w+$)/, hash(flags ? [made.text, flags] : made.text).slice(0, 10)),
    flags,
    made
  }));
}
function createLedger(corpus) {
  const results = /* @__PURE__ */ new Map();
  const examples = /* @__PURE__ */ new Map();
  const counts = { pass: 0, violation: 0, inconclusive: 0, error: 0 };
  const keep = (example) => {
    examples.set(example.finding.fingerprint, example);
    corpus.saveFinding(example);
  };
  return {
    counts,
    keep,
    /** Gives the examples of the findings that are new to this run. */
    add(result) {
      if (results.has(result.file)) return [];
      const first = examplesOf([result], ({ finding }) => !examples.has(finding.fingerprint));
      first.forEach(keep);
      if (counts[result.verdict]++ < MAX_LISTED_PER_VERDICT || first.length > 0) {
        results.set(result.file, { ...result, findings: result.findings.map(withoutDetail) });
      }
      return first;
    },
    results: () => mapFindings([...results.values()], (finding, { file }) => {
      const example = examples.get(finding.fingerprint);
      const same = example?.test.file === file && example.finding.line === finding.line;
      return same && example.finding.function === finding.function ? example.finding : finding;
    })
  };
}
async function hunt(job, session, corpus, request) {
  const { options, hooks } = job;
  const { time = DEFAULTS.time, reduceTime = DEFAULTS.reduceTime } = options;
  const started = Date.now();
  const ledger = createLedger(corpus);
  const unreduced = [];
  const progress = () => {
    const [done, total] = [Math.ceil(Math.min(Date.now() - started, time) / 1e3), Math.ceil(time / 1e3)];
    hooks.onProgress?.({ phase: "fuzz", done, total, violations: ledger.counts.violation });
  };
  const record2 = (result) => {
    for (const example of ledger.add(result)) {
      const { level, rule, pass, fingerprint, reduced } = example.finding;
      hooks.log?.(oneLine(`Found ${level} ${rule}${pass ? ` after ${pass}` : ""} (${fingerprint}) in ${result.file}`));
      if (level === "error" && !reduced && !options.noReduce) unreduced.push(example);
    }
    progress();
  };
  const stored = corpus.findings.flatMap((test) => test.findings);
  const earlier = new Map(corpus.findings.map((result) => [result.file, testOf(result)]));
  await runTests(session, [...earlier.values()], {}, (_test, { result }) => {
    const findings = result.findings.map((finding) => {
      const old = stored.find((one) => one.fingerprint === finding.fingerprint);
      return { ...finding, reduced: old?.reduced };
    });
    record2({ ...result, findings });
  });
  const reducePending = async () => {
    for (let example = unreduced.shift(); example; example = unreduced.shift()) {
      const deadline = Math.min(Date.now() + reduceTime, started + time + OVERRUN_MS);
      const reduce = await reducerFor(session, [example]);
      const reduced = await reduce(example, deadline);
      if (reduced) ledger.keep({ ...example, finding: { ...example.finding, reduced } });
    }
  };
  let ended = false;
  const lane = async () => {
    do {
      await runBatch(session, roundOf(request, corpus), { trace: true }, ({ made }, { result, behaviour = [] }) => {
        record2(result);
        if (result.assurance?.level === "proved") corpus.offer(made, behaviour);
      });
      await reducePending();
    } while (!ended && Date.now() < started + time && !hooks.signal?.aborted);
  };
  await Promise.all(Array.from({ length: session.pool.jobs }, lane)).finally(() => {
    ended = true;
  });
  return ledger;
}
async function fuzz(call) {
  const opened = await startJob(call, "fuzz");
  const { toolchain } = opened.compiler;
  const { shard: shard2, vary } = call.options;
  const asked = requestFor(toolchain.language, call.options, call.config);
  const request = {
    ...asked,
    shard: shard2,
    lots: targetsByShare(asked),
    flagsFor: variation(toolchain, vary)
  };
  const job = { ...opened, settings: { ...opened.settings, vary, targets: request.targets, seed: request.seed } };
  const corpus = openCorpus(call.options.corpus ?? DEFAULTS.corpus, job.settings);
  const inherited = corpus.plans.length;
  return withSession(job.compiler, call, async (session) => {
    const ledger = await hunt(job, session, corpus, request);
    const results = ledger.results();
    const examples = new Set(examplesOf(results).map(({ test }) => test));
    const baseline = await baselineFor(job, [...examples].map(testOf));
    const parts = await gate(job, session, baseline, { tests: [], results });
    const total = Object.values(ledger.counts).reduce((sum, count) => sum + count);
    const listed2 = results.length < total ? `, of which the report lists ${results.length}` : "";
    const summary = `Fuzzed ${counted(total, "test")}${listed2}. The corpus went from ${inherited} to ${counted(corpus.plans.length, "test")}.`;
    return reportOf({ ...parts, notices: [...parts.notices ?? [], ...corpus.notices, summary] });
  });
}

// src/audit/logs.ts
function readLog(file, sourceRoot) {
  try {
    const findings = readSanitizerLog(readText(file), { file, sourceRoot });
    return { file, verdict: findings.some(({ level }) => level === "error") ? "violation" : "pass", findings };
  } catch (error) {
    return failure({ path: file, text: "" }, error);
  }
}
async function summariseLogs({ options, hooks, config }) {
  const files = distinctFiles(expandPaths(options.paths ?? [], () => true, "logs"));
  const tests = [];
  for (const file of files) {
    if (hooks.signal?.aborted) break;
    tests.push(readLog(file, options.sourceRoot ?? "."));
    await new Promise(setImmediate);
  }
  const settings = { command: "sanitizers" };
  const baseline = loadBaseline(options.baseline, settings);
  const read = new Set(tests.filter(isConclusive).map(({ file }) => file));
  const asMany = read.size === files.length && read.size >= baseline.tests.length;
  const fixed = absentFrom(tests, baseline, ({ test }) => asMany || read.has(test.file));
  return reportOf({
    settings,
    tests: suppress(compareWith(tests, baseline), config),
    fixed: asFixed(fixed.map(({ finding }) => finding)),
    notices: baseline.notices,
    incomplete: tests.length < files.length ? INTERRUPTED : void 0
  });
}

// src/audit/run.ts
var RUNNERS = {
  audit: auditGenerated,
  check: checkFiles,
  fuzz,
  reduce: reduceFile,
  sanitizers: summariseLogs,
  merge
};
async function run(options, hooks = {}) {
  const { command, baseline, baseArkBuild, baseCc } = options;
  if ([baseline, baseArkBuild, baseCc].filter((base) => base !== void 0).length > 1) {
    throw new UserError("give only one of --baseline, --base-ark-build and --base-cc");
  }
  try {
    return await RUNNERS[command]({ options, hooks, config: loadConfig(options.config) });
  } catch (error) {
    if (!hooks.signal?.aborted || command === "merge") throw error;
    return reportOf({ settings: { command, shard: options.shard }, tests: [], incomplete: INTERRUPTED });
  }
}

// src/audit/doctor.ts
var TRIAL_TESTS = 4;
async function trial(compiler, options, hooks, config) {
  const request = requestFor(compiler.toolchain.language, { count: TRIAL_TESTS }, config);
  const tests = generateTests(request).tests.map(asTest);
  const results = await withSession(
    compiler,
    { options: { ...options, jobs: 1 }, hooks },
    (session) => resultsOf(session, tests, {})
  );
  hooks.signal?.throwIfAborted();
  const answered = results.filter((result) => result && isConclusive(result) && result.functions);
  if (answered.length === 0) {
    const [first] = results;
    throw new UserError(first?.reason ?? first?.findings[0]?.message ?? "it got no result", first?.file);
  }
  const failing = answered.filter((result) => result?.verdict === "violation").length;
  return `compiled and verified ${answered.length} of ${counted(tests.length, "test")}, ${failing} with a violation`;
}
async function doctor(options, hooks = {}) {
  const diagnoses = [];
  const probe = async (name, attempt, describe = String) => {
    try {
      const value = await attempt();
      diagnoses.push({ name, ok: true, detail: describe(value) });
      return value;
    } catch (error) {
      diagnoses.push({ name, ok: false, detail: describeError(error) });
      return void 0;
    }
  };
  await probe("node", () => process.version);
  const config = await probe(
    "config",
    () => loadConfig(options.config),
    ({ suppressions = [], templates = [] }) => `${counted(suppressions.length, "suppression")}, ${counted(templates.length, "extra template folder")}`
  );
  const { cacheDir = DEFAULTS.cacheDir } = options;
  await probe(
    "cache",
    () => makePrivateFolder(cacheDir),
    () => cacheDir
  );
  await probe("solver", () => solverVersion().finally(stopSolver));
  const compiler = await probe(
    "toolchain",
    async () => {
      const { choice: choice2, why } = chooseToolchain(options);
      return { why, ...await openCompiler(choice2, options, hooks) };
    },
    ({ why, toolchain }) => `${toolchain.version} for ${toolchain.arch}${why ? `, ${why}` : ""}`
  );
  if (compiler) await probe("trial", () => trial(compiler, options, hooks, config ?? {}));
  return diagnoses;
}

// src/audit/option-table.ts
var import_shell_quote = __toESM(require_shell_quote(), 1);
var MAX_COUNT = 1e6;
var MAX_JOBS = 1024;
var MAX_DURATION_MS = 24 * 24 * 36e5;
var UNITS = { ms: 1, s: 1e3, m: 6e4, h: 36e5 };
function expected(what, text2, hint = "") {
  throw new UserError(`expected ${what}, but got "${text2}"${hint}`);
}
var path = (placeholder) => ({
  placeholder,
  parse: (text2) => text2 === "" ? expected("a path", text2) : text2
});
var integer = (min, max) => ({
  placeholder: "N",
  parse: (text2) => /^\d+$/.test(text2.trim()) && Number(text2) >= min && Number(text2) <= max ? Number(text2) : expected(`a whole number from ${min} to ${max}`, text2)
});
var choice = (values, aliases = {}) => ({
  placeholder: values.join("|"),
  parse: (text2) => {
    const word = text2.trim().toLowerCase();
    const meant = Object.hasOwn(aliases, word) ? aliases[word] : values.find((value) => value === word);
    return meant ?? expected(`one of ${values.join(", ")}`, text2, didYouMean(word, values));
  }
});
var toggle = { parse: (text2) => choice(["true", "false"]).parse(text2) === "true" };
var list = {
  placeholder: "A,B",
  parse: (text2) => {
    const names = [...new Set(text2.split(/[\s,]+/).filter(Boolean))];
    return names.length > 0 ? names : expected("names with commas between them", text2);
  }
};
var someOf = (values) => ({
  placeholder: `${values.join("|")},...`,
  parse: (text2) => {
    const named = list.parse(text2).map(choice(values).parse);
    return values.filter((value) => named.includes(value));
  }
});
var duration = {
  placeholder: "TIME",
  parse: (text2) => {
    const compact = text2.replaceAll(" ", "").toLowerCase();
    const parts = compact.length > 40 ? [] : [...compact.matchAll(/(\d+(?:\.\d+)?)(ms|s|m|h|$)/gy)];
    const total = parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * (UNITS[unit || "s"] ?? 0), 0);
    const whole = parts.map(([part]) => part).join("") === compact;
    return whole && total >= 1 && total <= MAX_DURATION_MS ? Math.round(total) : expected("a time such as 90s, 10m or 1h30m", text2);
  }
};
var shard = {
  placeholder: "I/N",
  parse: (text2) => {
    const [index = 0, total = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text2.trim())?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= total ? { index, total } : expected("I/N with I from 1 to N, such as 2/4", text2);
  }
};
function splitWords(text2) {
  return (0, import_shell_quote.parse)(text2, (name) => `$${name}`).map((word) => {
    if (typeof word === "string") return word;
    return "pattern" in word ? word.pattern : expected("plain words, without shell operators or comments", text2);
  });
}
var commandLine = {
  placeholder: "COMMAND",
  parse: (text2) => text2.trim() === "" ? expected("a command", text2) : splitWords(text2)
};
var COMPILING = ["audit", "check", "fuzz", "reduce"];
var TOOLCHAIN = [...COMPILING, "doctor"];
var REPORTING = [...COMPILING, "sanitizers", "merge"];
var GENERATING = ["audit", "generate", "fuzz"];
var GATING = ["audit", "check", "fuzz"];
var option = (name, kind, commands, help) => ({
  name,
  kind,
  commands,
  help
});
var OPTIONS = {
  arkBuild: option(
    "ark-build",
    path("DIR"),
    TOOLCHAIN,
    "The ARK build to audit, with bin/ark_asm and bin/ark_aot. Default: ARK_BUILD."
  ),
  cc: option(
    "cc",
    commandLine,
    TOOLCHAIN,
    "The clang or GCC command to audit. Default: CC, else the first of cc, gcc and clang."
  ),
  dumps: option(
    "dumps",
    path("DIR"),
    ["check"],
    "Read recorded ARK dumps from this folder, and run no compiler."
  ),
  compiler: option(
    "compiler",
    choice(["ark", "clang", "gcc"]),
    ["generate"],
    "The compiler that the tests are for. Default: ark."
  ),
  arch: option(
    "arch",
    choice(["arm64", "x86_64"], { aarch64: "arm64", "x86-64": "x86_64", amd64: "x86_64" }),
    TOOLCHAIN,
    "The architecture to compile for. Default: arm64 for ARK, the compiler's own for C."
  ),
  mode: option(
    "mode",
    someOf(MODES),
    [...TOOLCHAIN, "generate"],
    "How ARK compiles, with commas between several. Default: aot."
  ),
  model: option(
    "model",
    choice(["jmm", "c11", "strict"]),
    COMPILING,
    "The memory model. Default: jmm for ARK, c11 for C."
  ),
  targets: option(
    "targets",
    list,
    GENERATING,
    "The optimisations to generate tests for. Default: all."
  ),
  count: option(
    "count",
    integer(1, MAX_COUNT),
    ["audit", "generate"],
    `How many tests to generate. Default: ${DEFAULT_COUNT.panda} for ARK, ${DEFAULT_COUNT.c} for C.`
  ),
  seed: option(
    "seed",
    integer(0, 2 ** 53 - 1),
    GENERATING,
    `The same seed gives the same tests. Default: ${DEFAULTS.seed}.`
  ),
  shard: option(
    "shard",
    shard,
    GATING,
    "Run only part I of N, or fuzz as the I-th of N machines. The merge command joins the results."
  ),
  time: option(
    "time",
    duration,
    ["fuzz"],
    "How long to fuzz. Default: 10m."
  ),
  vary: option(
    "vary",
    someOf(VARIED),
    ["fuzz"],
    "Change the optimisation level, the processor features or both from round to round."
  ),
  corpus: option(
    "corpus",
    path("DIR"),
    ["fuzz", "merge"],
    `The folder that keeps tests and findings between runs, or that corpora are merged into. Default: ${DEFAULTS.corpus}.`
  ),
  baseline: option(
    "baseline",
    path("REPORT"),
    [...GATING, "sanitizers", "merge"],
    "The JSON report of the base. Findings that it has are known, and fail nothing."
  ),
  baseArkBuild: option(
    "base-ark-build",
    path("DIR"),
    GATING,
    "An ARK build of the base, to compare with in place of a stored report."
  ),
  baseCc: option(
    "base-cc",
    commandLine,
    GATING,
    "A C compiler of the base, to compare with in place of a stored report."
  ),
  sourceRoot: option(
    "source-root",
    path("DIR"),
    [...GATING, "reduce", "sanitizers"],
    "The source tree that sanitizer frames are made relative to. Default for logs: the current folder."
  ),
  config: option(
    "config",
    path("FILE"),
    [...REPORTING, "generate", "doctor"],
    "The config file. Default: fenceline.yml, fenceline.yaml or fenceline.json, if there is one."
  ),
  format: option(
    "format",
    choice(FORMATS),
    REPORTING,
    "How to print the report. Default: text."
  ),
  report: option(
    "report",
    path("FILE"),
    REPORTING,
    "Also write the JSON report to this file."
  ),
  out: option(
    "out",
    path("DIR"),
    [...REPORTING, "generate"],
    `The folder for generated tests and reproducers. Default: ${DEFAULTS.out}.`
  ),
  confirm: option(
    "confirm",
    toggle,
    COMPILING,
    "Try to confirm C findings with two threads under ThreadSanitizer."
  ),
  noReduce: option(
    "no-reduce",
    toggle,
    ["audit", "fuzz"],
    "Do not reduce an example of each finding."
  ),
  reduceTime: option(
    "reduce-time",
    duration,
    ["audit", "fuzz", "reduce"],
    "The time for all reductions of an audit, or for each while fuzzing. Default: 1m, and 10m for the reduce command."
  ),
  timeout: option(
    "timeout",
    duration,
    TOOLCHAIN,
    "The time after which a compiler counts as hung on one test. Default: 30s."
  ),
  jobs: option(
    "jobs",
    integer(1, MAX_JOBS),
    REPORTING,
    "How many batches to compile and verify at once. Default: the number of cores."
  ),
  noCache: option(
    "no-cache",
    toggle,
    REPORTING,
    "Neither read nor write the verdict cache."
  ),
  cacheDir: option(
    "cache-dir",
    path("DIR"),
    ["audit", "check", "doctor"],
    `The folder of the verdict cache. Default: ${DEFAULTS.cacheDir}.`
  )
};
var COMMANDS = {
  audit: { help: "Generate tests, compile them and verify the result." },
  generate: { help: "Write generated tests to a folder." },
  check: { help: "Compile and verify your own .pa or .c files, or folders of them.", paths: "PATH..." },
  fuzz: { help: "Mutate and check tests until the time is up." },
  reduce: { help: "Shrink a failing test while the same rule and pass hold.", paths: "TEST" },
  sanitizers: { help: "Summarise the sanitizer reports in log files.", paths: "LOG..." },
  merge: { help: "Join the JSON reports and fuzz corpora of all shards.", paths: "REPORT..." },
  doctor: { help: "Test the toolchain, the solver and the folders that a run needs." }
};
function parseOptions(given, textOf) {
  const entries = Object.entries(OPTIONS).flatMap(([key, { name, kind, commands }]) => {
    const text2 = textOf(name);
    if (text2 === void 0) return [];
    let value;
    try {
      value = kind.parse(text2);
    } catch (error) {
      throw new UserError(`--${name}: ${error instanceof Error ? error.message : error}`);
    }
    if (value !== false && !commands.includes(given.command)) {
      throw new UserError(`--${name} does not apply to ${given.command}, only to ${commands.join(", ")}`);
    }
    return [[key, value]];
  });
  return { ...Object.fromEntries(entries), ...given };
}

export {
  require_picomatch2 as require_picomatch,
  didYouMean,
  DEFAULTS,
  reproducerFolder,
  writeReproducers,
  saveReproducers,
  generate,
  writeGenerated,
  doctor,
  splitWords,
  OPTIONS,
  COMMANDS,
  parseOptions,
  run
};
