import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  FORMATS,
  _enum,
  array,
  buildReport,
  chooseToolchain,
  core_exports,
  counted,
  createToolchain,
  describeFailure,
  distinctFiles,
  expandPaths,
  external_exports,
  failure,
  fingerprintsOf,
  hash,
  int,
  isConclusive,
  languageOfChoice,
  languageOfFile,
  makeFolder,
  makePrivateFolder,
  mapFindings,
  namedToolchain,
  object,
  oneLine,
  openCache,
  parseReport,
  readSanitizerLog,
  record,
  render,
  require_shell_quote,
  resultFor,
  shellCommand,
  solverVersion,
  standingOf,
  startWorker,
  stopSolver,
  strictObject,
  string,
  testOf,
  unknown,
  writeOutput
} from "./chunk-RBJL2LLC.js";
import {
  RULES,
  UserError,
  describeError,
  packagePath,
  readText,
  require_mod,
  resolveModel,
  withTemporaryFolder
} from "./chunk-2LEMKH2N.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./chunk-3T5XJMYZ.js";

// node_modules/yaml/dist/nodes/identity.js
var require_identity = __commonJS({
  "node_modules/yaml/dist/nodes/identity.js"(exports) {
    "use strict";
    var ALIAS = /* @__PURE__ */ Symbol.for("yaml.alias");
    var DOC = /* @__PURE__ */ Symbol.for("yaml.document");
    var MAP = /* @__PURE__ */ Symbol.for("yaml.map");
    var PAIR = /* @__PURE__ */ Symbol.for("yaml.pair");
    var SCALAR = /* @__PURE__ */ Symbol.for("yaml.scalar");
    var SEQ = /* @__PURE__ */ Symbol.for("yaml.seq");
    var NODE_TYPE = /* @__PURE__ */ Symbol.for("yaml.node.type");
    var isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
    var isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
    var isMap3 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
    var isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
    var isScalar2 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
    var isSeq2 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
    function isCollection(node) {
      if (node && typeof node === "object")
        switch (node[NODE_TYPE]) {
          case MAP:
          case SEQ:
            return true;
        }
      return false;
    }
    function isNode3(node) {
      if (node && typeof node === "object")
        switch (node[NODE_TYPE]) {
          case ALIAS:
          case MAP:
          case SCALAR:
          case SEQ:
            return true;
        }
      return false;
    }
    var hasAnchor = (node) => (isScalar2(node) || isCollection(node)) && !!node.anchor;
    exports.ALIAS = ALIAS;
    exports.DOC = DOC;
    exports.MAP = MAP;
    exports.NODE_TYPE = NODE_TYPE;
    exports.PAIR = PAIR;
    exports.SCALAR = SCALAR;
    exports.SEQ = SEQ;
    exports.hasAnchor = hasAnchor;
    exports.isAlias = isAlias;
    exports.isCollection = isCollection;
    exports.isDocument = isDocument;
    exports.isMap = isMap3;
    exports.isNode = isNode3;
    exports.isPair = isPair;
    exports.isScalar = isScalar2;
    exports.isSeq = isSeq2;
  }
});

// node_modules/yaml/dist/visit.js
var require_visit = __commonJS({
  "node_modules/yaml/dist/visit.js"(exports) {
    "use strict";
    var identity = require_identity();
    var BREAK = /* @__PURE__ */ Symbol("break visit");
    var SKIP = /* @__PURE__ */ Symbol("skip children");
    var REMOVE = /* @__PURE__ */ Symbol("remove node");
    function visit(node, visitor) {
      const visitor_ = initVisitor(visitor);
      if (identity.isDocument(node)) {
        const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
          node.contents = null;
      } else
        visit_(null, node, visitor_, Object.freeze([]));
    }
    visit.BREAK = BREAK;
    visit.SKIP = SKIP;
    visit.REMOVE = REMOVE;
    function visit_(key, node, visitor, path2) {
      const ctrl = callVisitor(key, node, visitor, path2);
      if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path2, ctrl);
        return visit_(key, ctrl, visitor, path2);
      }
      if (typeof ctrl !== "symbol") {
        if (identity.isCollection(node)) {
          path2 = Object.freeze(path2.concat(node));
          for (let i = 0; i < node.items.length; ++i) {
            const ci = visit_(i, node.items[i], visitor, path2);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              node.items.splice(i, 1);
              i -= 1;
            }
          }
        } else if (identity.isPair(node)) {
          path2 = Object.freeze(path2.concat(node));
          const ck = visit_("key", node.key, visitor, path2);
          if (ck === BREAK)
            return BREAK;
          else if (ck === REMOVE)
            node.key = null;
          const cv = visit_("value", node.value, visitor, path2);
          if (cv === BREAK)
            return BREAK;
          else if (cv === REMOVE)
            node.value = null;
        }
      }
      return ctrl;
    }
    async function visitAsync(node, visitor) {
      const visitor_ = initVisitor(visitor);
      if (identity.isDocument(node)) {
        const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
          node.contents = null;
      } else
        await visitAsync_(null, node, visitor_, Object.freeze([]));
    }
    visitAsync.BREAK = BREAK;
    visitAsync.SKIP = SKIP;
    visitAsync.REMOVE = REMOVE;
    async function visitAsync_(key, node, visitor, path2) {
      const ctrl = await callVisitor(key, node, visitor, path2);
      if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path2, ctrl);
        return visitAsync_(key, ctrl, visitor, path2);
      }
      if (typeof ctrl !== "symbol") {
        if (identity.isCollection(node)) {
          path2 = Object.freeze(path2.concat(node));
          for (let i = 0; i < node.items.length; ++i) {
            const ci = await visitAsync_(i, node.items[i], visitor, path2);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              node.items.splice(i, 1);
              i -= 1;
            }
          }
        } else if (identity.isPair(node)) {
          path2 = Object.freeze(path2.concat(node));
          const ck = await visitAsync_("key", node.key, visitor, path2);
          if (ck === BREAK)
            return BREAK;
          else if (ck === REMOVE)
            node.key = null;
          const cv = await visitAsync_("value", node.value, visitor, path2);
          if (cv === BREAK)
            return BREAK;
          else if (cv === REMOVE)
            node.value = null;
        }
      }
      return ctrl;
    }
    function initVisitor(visitor) {
      if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) {
        return Object.assign({
          Alias: visitor.Node,
          Map: visitor.Node,
          Scalar: visitor.Node,
          Seq: visitor.Node
        }, visitor.Value && {
          Map: visitor.Value,
          Scalar: visitor.Value,
          Seq: visitor.Value
        }, visitor.Collection && {
          Map: visitor.Collection,
          Seq: visitor.Collection
        }, visitor);
      }
      return visitor;
    }
    function callVisitor(key, node, visitor, path2) {
      if (typeof visitor === "function")
        return visitor(key, node, path2);
      if (identity.isMap(node))
        return visitor.Map?.(key, node, path2);
      if (identity.isSeq(node))
        return visitor.Seq?.(key, node, path2);
      if (identity.isPair(node))
        return visitor.Pair?.(key, node, path2);
      if (identity.isScalar(node))
        return visitor.Scalar?.(key, node, path2);
      if (identity.isAlias(node))
        return visitor.Alias?.(key, node, path2);
      return void 0;
    }
    function replaceNode(key, path2, node) {
      const parent = path2[path2.length - 1];
      if (identity.isCollection(parent)) {
        parent.items[key] = node;
      } else if (identity.isPair(parent)) {
        if (key === "key")
          parent.key = node;
        else
          parent.value = node;
      } else if (identity.isDocument(parent)) {
        parent.contents = node;
      } else {
        const pt = identity.isAlias(parent) ? "alias" : "scalar";
        throw new Error(`Cannot replace node with ${pt} parent`);
      }
    }
    exports.visit = visit;
    exports.visitAsync = visitAsync;
  }
});

// node_modules/yaml/dist/doc/directives.js
var require_directives = __commonJS({
  "node_modules/yaml/dist/doc/directives.js"(exports) {
    "use strict";
    var identity = require_identity();
    var visit = require_visit();
    var escapeChars = {
      "!": "%21",
      ",": "%2C",
      "[": "%5B",
      "]": "%5D",
      "{": "%7B",
      "}": "%7D"
    };
    var escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
    var Directives = class _Directives {
      constructor(yaml, tags) {
        this.docStart = null;
        this.docEnd = false;
        this.yaml = Object.assign({}, _Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, _Directives.defaultTags, tags);
      }
      clone() {
        const copy = new _Directives(this.yaml, this.tags);
        copy.docStart = this.docStart;
        return copy;
      }
      /**
       * During parsing, get a Directives instance for the current document and
       * update the stream state according to the current version's spec.
       */
      atDocument() {
        const res = new _Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
          case "1.1":
            this.atNextDocument = true;
            break;
          case "1.2":
            this.atNextDocument = false;
            this.yaml = {
              explicit: _Directives.defaultYaml.explicit,
              version: "1.2"
            };
            this.tags = Object.assign({}, _Directives.defaultTags);
            break;
        }
        return res;
      }
      /**
       * @param onError - May be called even if the action was successful
       * @returns `true` on success
       */
      add(line, onError) {
        if (this.atNextDocument) {
          this.yaml = { explicit: _Directives.defaultYaml.explicit, version: "1.1" };
          this.tags = Object.assign({}, _Directives.defaultTags);
          this.atNextDocument = false;
        }
        const parts = line.trim().split(/[ \t]+/);
        const name = parts.shift();
        switch (name) {
          case "%TAG": {
            if (parts.length !== 2) {
              onError(0, "%TAG directive should contain exactly two parts");
              if (parts.length < 2)
                return false;
            }
            const [handle, prefix] = parts;
            this.tags[handle] = prefix;
            return true;
          }
          case "%YAML": {
            this.yaml.explicit = true;
            if (parts.length !== 1) {
              onError(0, "%YAML directive should contain exactly one part");
              return false;
            }
            const [version] = parts;
            if (version === "1.1" || version === "1.2") {
              this.yaml.version = version;
              return true;
            } else {
              const isValid = /^\d+\.\d+$/.test(version);
              onError(6, `Unsupported YAML version ${version}`, isValid);
              return false;
            }
          }
          default:
            onError(0, `Unknown directive ${name}`, true);
            return false;
        }
      }
      /**
       * Resolves a tag, matching handles to those defined in %TAG directives.
       *
       * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
       *   `'!local'` tag, or `null` if unresolvable.
       */
      tagName(source, onError) {
        if (source === "!")
          return "!";
        if (source[0] !== "!") {
          onError(`Not a valid tag: ${source}`);
          return null;
        }
        if (source[1] === "<") {
          const verbatim = source.slice(2, -1);
          if (verbatim === "!" || verbatim === "!!") {
            onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
            return null;
          }
          if (source[source.length - 1] !== ">")
            onError("Verbatim tags must end with a >");
          return verbatim;
        }
        const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
          onError(`The ${source} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
          try {
            return prefix + decodeURIComponent(suffix);
          } catch (error) {
            onError(String(error));
            return null;
          }
        }
        if (handle === "!")
          return source;
        onError(`Could not resolve tag: ${source}`);
        return null;
      }
      /**
       * Given a fully resolved tag, returns its printable string form,
       * taking into account current tag prefixes and defaults.
       */
      tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
          if (tag.startsWith(prefix))
            return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === "!" ? tag : `!<${tag}>`;
      }
      toString(doc) {
        const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
          const tags = {};
          visit.visit(doc.contents, (_key, node) => {
            if (identity.isNode(node) && node.tag)
              tags[node.tag] = true;
          });
          tagNames = Object.keys(tags);
        } else
          tagNames = [];
        for (const [handle, prefix] of tagEntries) {
          if (handle === "!!" && prefix === "tag:yaml.org,2002:")
            continue;
          if (!doc || tagNames.some((tn) => tn.startsWith(prefix)))
            lines.push(`%TAG ${handle} ${prefix}`);
        }
        return lines.join("\n");
      }
    };
    Directives.defaultYaml = { explicit: false, version: "1.2" };
    Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
    exports.Directives = Directives;
  }
});

// node_modules/yaml/dist/doc/anchors.js
var require_anchors = __commonJS({
  "node_modules/yaml/dist/doc/anchors.js"(exports) {
    "use strict";
    var identity = require_identity();
    var visit = require_visit();
    function anchorIsValid(anchor) {
      if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
        const sa = JSON.stringify(anchor);
        const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
        throw new Error(msg);
      }
      return true;
    }
    function anchorNames(root) {
      const anchors = /* @__PURE__ */ new Set();
      visit.visit(root, {
        Value(_key, node) {
          if (node.anchor)
            anchors.add(node.anchor);
        }
      });
      return anchors;
    }
    function findNewAnchor(prefix, exclude) {
      for (let i = 1; true; ++i) {
        const name = `${prefix}${i}`;
        if (!exclude.has(name))
          return name;
      }
    }
    function createNodeAnchors(doc, prefix) {
      const aliasObjects = [];
      const sourceObjects = /* @__PURE__ */ new Map();
      let prevAnchors = null;
      return {
        onAnchor: (source) => {
          aliasObjects.push(source);
          prevAnchors ?? (prevAnchors = anchorNames(doc));
          const anchor = findNewAnchor(prefix, prevAnchors);
          prevAnchors.add(anchor);
          return anchor;
        },
        /**
         * With circular references, the source node is only resolved after all
         * of its child nodes are. This is why anchors are set only after all of
         * the nodes have been created.
         */
        setAnchors: () => {
          for (const source of aliasObjects) {
            const ref = sourceObjects.get(source);
            if (typeof ref === "object" && ref.anchor && (identity.isScalar(ref.node) || identity.isCollection(ref.node))) {
              ref.node.anchor = ref.anchor;
            } else {
              const error = new Error("Failed to resolve repeated object (this should not happen)");
              error.source = source;
              throw error;
            }
          }
        },
        sourceObjects
      };
    }
    exports.anchorIsValid = anchorIsValid;
    exports.anchorNames = anchorNames;
    exports.createNodeAnchors = createNodeAnchors;
    exports.findNewAnchor = findNewAnchor;
  }
});

// node_modules/yaml/dist/doc/applyReviver.js
var require_applyReviver = __commonJS({
  "node_modules/yaml/dist/doc/applyReviver.js"(exports) {
    "use strict";
    function applyReviver(reviver, obj, key, val) {
      if (val && typeof val === "object") {
        if (Array.isArray(val)) {
          for (let i = 0, len = val.length; i < len; ++i) {
            const v0 = val[i];
            const v1 = applyReviver(reviver, val, String(i), v0);
            if (v1 === void 0)
              delete val[i];
            else if (v1 !== v0)
              val[i] = v1;
          }
        } else if (val instanceof Map) {
          for (const k of Array.from(val.keys())) {
            const v0 = val.get(k);
            const v1 = applyReviver(reviver, val, k, v0);
            if (v1 === void 0)
              val.delete(k);
            else if (v1 !== v0)
              val.set(k, v1);
          }
        } else if (val instanceof Set) {
          for (const v0 of Array.from(val)) {
            const v1 = applyReviver(reviver, val, v0, v0);
            if (v1 === void 0)
              val.delete(v0);
            else if (v1 !== v0) {
              val.delete(v0);
              val.add(v1);
            }
          }
        } else {
          for (const [k, v0] of Object.entries(val)) {
            const v1 = applyReviver(reviver, val, k, v0);
            if (v1 === void 0)
              delete val[k];
            else if (v1 !== v0)
              val[k] = v1;
          }
        }
      }
      return reviver.call(obj, key, val);
    }
    exports.applyReviver = applyReviver;
  }
});

// node_modules/yaml/dist/nodes/toJS.js
var require_toJS = __commonJS({
  "node_modules/yaml/dist/nodes/toJS.js"(exports) {
    "use strict";
    var identity = require_identity();
    function toJS(value2, arg, ctx) {
      if (Array.isArray(value2))
        return value2.map((v, i) => toJS(v, String(i), ctx));
      if (value2 && typeof value2.toJSON === "function") {
        if (!ctx || !identity.hasAnchor(value2))
          return value2.toJSON(arg, ctx);
        const data = { aliasCount: 0, count: 1, res: void 0 };
        ctx.anchors.set(value2, data);
        ctx.onCreate = (res2) => {
          data.res = res2;
          delete ctx.onCreate;
        };
        const res = value2.toJSON(arg, ctx);
        if (ctx.onCreate)
          ctx.onCreate(res);
        return res;
      }
      if (typeof value2 === "bigint" && !ctx?.keep)
        return Number(value2);
      return value2;
    }
    exports.toJS = toJS;
  }
});

// node_modules/yaml/dist/nodes/Node.js
var require_Node = __commonJS({
  "node_modules/yaml/dist/nodes/Node.js"(exports) {
    "use strict";
    var applyReviver = require_applyReviver();
    var identity = require_identity();
    var toJS = require_toJS();
    var NodeBase = class {
      constructor(type) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: type });
      }
      /** Create a copy of this node.  */
      clone() {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /** A plain JavaScript representation of this node. */
      toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!identity.isDocument(doc))
          throw new TypeError("A document argument is required");
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc,
          keep: true,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS.toJS(this, "", ctx);
        if (typeof onAnchor === "function")
          for (const { count, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count);
        return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
      }
    };
    exports.NodeBase = NodeBase;
  }
});

// node_modules/yaml/dist/nodes/Alias.js
var require_Alias = __commonJS({
  "node_modules/yaml/dist/nodes/Alias.js"(exports) {
    "use strict";
    var anchors = require_anchors();
    var visit = require_visit();
    var identity = require_identity();
    var Node2 = require_Node();
    var toJS = require_toJS();
    var Alias = class extends Node2.NodeBase {
      constructor(source) {
        super(identity.ALIAS);
        this.source = source;
        Object.defineProperty(this, "tag", {
          set() {
            throw new Error("Alias nodes cannot have tags");
          }
        });
      }
      /**
       * Resolve the value of this alias within `doc`, finding the last
       * instance of the `source` anchor before this node.
       */
      resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
          throw new ReferenceError("Alias resolution is disabled");
        let nodes;
        if (ctx?.aliasResolveCache) {
          nodes = ctx.aliasResolveCache;
        } else {
          nodes = [];
          visit.visit(doc, {
            Node: (_key, node) => {
              if (identity.isAlias(node) || identity.hasAnchor(node))
                nodes.push(node);
            }
          });
          if (ctx)
            ctx.aliasResolveCache = nodes;
        }
        let found = void 0;
        for (const node of nodes) {
          if (node === this)
            break;
          if (node.anchor === this.source)
            found = node;
        }
        if (found && ctx) {
          const { anchors: anchors2, doc: doc2, maxAliasCount } = ctx;
          let data = anchors2.get(found);
          if (!data) {
            toJS.toJS(found, null, ctx);
            data = anchors2.get(found);
          }
          if (data?.res === void 0) {
            const msg = "This should not happen: Alias anchor was not resolved?";
            throw new ReferenceError(msg);
          }
          if (maxAliasCount >= 0) {
            data.count += 1;
            if (data.aliasCount === 0)
              data.aliasCount = getAliasCount(doc2, found, anchors2);
            if (data.count * data.aliasCount > maxAliasCount) {
              const msg = "Excessive alias count indicates a resource exhaustion attack";
              throw new ReferenceError(msg);
            }
          }
        }
        return found;
      }
      toJSON(_arg, ctx) {
        if (!ctx)
          return { source: this.source };
        const source = this.resolve(ctx.doc, ctx);
        if (!source) {
          const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
          throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source).res;
      }
      toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
          anchors.anchorIsValid(this.source);
          if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new Error(msg);
          }
          if (ctx.implicitKey)
            return `${src} `;
        }
        return src;
      }
    };
    function getAliasCount(doc, node, anchors2) {
      if (identity.isAlias(node)) {
        const source = node.resolve(doc);
        const anchor = anchors2 && source && anchors2.get(source);
        return anchor ? anchor.count * anchor.aliasCount : 0;
      } else if (identity.isCollection(node)) {
        let count = 0;
        for (const item of node.items) {
          const c = getAliasCount(doc, item, anchors2);
          if (c > count)
            count = c;
        }
        return count;
      } else if (identity.isPair(node)) {
        const kc = getAliasCount(doc, node.key, anchors2);
        const vc = getAliasCount(doc, node.value, anchors2);
        return Math.max(kc, vc);
      }
      return 1;
    }
    exports.Alias = Alias;
  }
});

// node_modules/yaml/dist/nodes/Scalar.js
var require_Scalar = __commonJS({
  "node_modules/yaml/dist/nodes/Scalar.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Node2 = require_Node();
    var toJS = require_toJS();
    var isScalarValue = (value2) => !value2 || typeof value2 !== "function" && typeof value2 !== "object";
    var Scalar = class extends Node2.NodeBase {
      constructor(value2) {
        super(identity.SCALAR);
        this.value = value2;
      }
      toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
      }
      toString() {
        return String(this.value);
      }
    };
    Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
    Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
    Scalar.PLAIN = "PLAIN";
    Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
    Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
    exports.Scalar = Scalar;
    exports.isScalarValue = isScalarValue;
  }
});

// node_modules/yaml/dist/doc/createNode.js
var require_createNode = __commonJS({
  "node_modules/yaml/dist/doc/createNode.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var identity = require_identity();
    var Scalar = require_Scalar();
    var defaultTagPrefix = "tag:yaml.org,2002:";
    function findTagObject(value2, tagName, tags) {
      if (tagName) {
        const match = tags.filter((t) => t.tag === tagName);
        const tagObj = match.find((t) => !t.format) ?? match[0];
        if (!tagObj)
          throw new Error(`Tag ${tagName} not found`);
        return tagObj;
      }
      return tags.find((t) => t.identify?.(value2) && !t.format);
    }
    function createNode(value2, tagName, ctx) {
      if (identity.isDocument(value2))
        value2 = value2.contents;
      if (identity.isNode(value2))
        return value2;
      if (identity.isPair(value2)) {
        const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
        map.items.push(value2);
        return map;
      }
      if (value2 instanceof String || value2 instanceof Number || value2 instanceof Boolean || typeof BigInt !== "undefined" && value2 instanceof BigInt) {
        value2 = value2.valueOf();
      }
      const { aliasDuplicateObjects, onAnchor, onTagObj, schema: schema2, sourceObjects } = ctx;
      let ref = void 0;
      if (aliasDuplicateObjects && value2 && typeof value2 === "object") {
        ref = sourceObjects.get(value2);
        if (ref) {
          ref.anchor ?? (ref.anchor = onAnchor(value2));
          return new Alias.Alias(ref.anchor);
        } else {
          ref = { anchor: null, node: null };
          sourceObjects.set(value2, ref);
        }
      }
      if (tagName?.startsWith("!!"))
        tagName = defaultTagPrefix + tagName.slice(2);
      let tagObj = findTagObject(value2, tagName, schema2.tags);
      if (!tagObj) {
        if (value2 && typeof value2.toJSON === "function") {
          value2 = value2.toJSON();
        }
        if (!value2 || typeof value2 !== "object") {
          const node2 = new Scalar.Scalar(value2);
          if (ref)
            ref.node = node2;
          return node2;
        }
        tagObj = value2 instanceof Map ? schema2[identity.MAP] : Symbol.iterator in Object(value2) ? schema2[identity.SEQ] : schema2[identity.MAP];
      }
      if (onTagObj) {
        onTagObj(tagObj);
        delete ctx.onTagObj;
      }
      const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value2, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value2, ctx) : new Scalar.Scalar(value2);
      if (tagName)
        node.tag = tagName;
      else if (!tagObj.default)
        node.tag = tagObj.tag;
      if (ref)
        ref.node = node;
      return node;
    }
    exports.createNode = createNode;
  }
});

// node_modules/yaml/dist/nodes/Collection.js
var require_Collection = __commonJS({
  "node_modules/yaml/dist/nodes/Collection.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var identity = require_identity();
    var Node2 = require_Node();
    function collectionFromPath(schema2, path2, value2) {
      let v = value2;
      for (let i = path2.length - 1; i >= 0; --i) {
        const k = path2[i];
        if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
          const a = [];
          a[k] = v;
          v = a;
        } else {
          v = /* @__PURE__ */ new Map([[k, v]]);
        }
      }
      return createNode.createNode(v, void 0, {
        aliasDuplicateObjects: false,
        keepUndefined: false,
        onAnchor: () => {
          throw new Error("This should not happen, please report a bug.");
        },
        schema: schema2,
        sourceObjects: /* @__PURE__ */ new Map()
      });
    }
    var isEmptyPath = (path2) => path2 == null || typeof path2 === "object" && !!path2[Symbol.iterator]().next().done;
    var Collection = class extends Node2.NodeBase {
      constructor(type, schema2) {
        super(type);
        Object.defineProperty(this, "schema", {
          value: schema2,
          configurable: true,
          enumerable: false,
          writable: true
        });
      }
      /**
       * Create a copy of this collection.
       *
       * @param schema - If defined, overwrites the original's schema
       */
      clone(schema2) {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema2)
          copy.schema = schema2;
        copy.items = copy.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema2) : it);
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /**
       * Adds a value to the collection. For `!!map` and `!!omap` the value must
       * be a Pair instance or a `{ key, value }` object, which may not have a key
       * that already exists in the map.
       */
      addIn(path2, value2) {
        if (isEmptyPath(path2))
          this.add(value2);
        else {
          const [key, ...rest] = path2;
          const node = this.get(key, true);
          if (identity.isCollection(node))
            node.addIn(rest, value2);
          else if (node === void 0 && this.schema)
            this.set(key, collectionFromPath(this.schema, rest, value2));
          else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
      }
      /**
       * Removes a value from the collection.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path2) {
        const [key, ...rest] = path2;
        if (rest.length === 0)
          return this.delete(key);
        const node = this.get(key, true);
        if (identity.isCollection(node))
          return node.deleteIn(rest);
        else
          throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path2, keepScalar) {
        const [key, ...rest] = path2;
        const node = this.get(key, true);
        if (rest.length === 0)
          return !keepScalar && identity.isScalar(node) ? node.value : node;
        else
          return identity.isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
      }
      hasAllNullValues(allowScalar) {
        return this.items.every((node) => {
          if (!identity.isPair(node))
            return false;
          const n = node.value;
          return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
        });
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       */
      hasIn(path2) {
        const [key, ...rest] = path2;
        if (rest.length === 0)
          return this.has(key);
        const node = this.get(key, true);
        return identity.isCollection(node) ? node.hasIn(rest) : false;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path2, value2) {
        const [key, ...rest] = path2;
        if (rest.length === 0) {
          this.set(key, value2);
        } else {
          const node = this.get(key, true);
          if (identity.isCollection(node))
            node.setIn(rest, value2);
          else if (node === void 0 && this.schema)
            this.set(key, collectionFromPath(this.schema, rest, value2));
          else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
      }
    };
    exports.Collection = Collection;
    exports.collectionFromPath = collectionFromPath;
    exports.isEmptyPath = isEmptyPath;
  }
});

// node_modules/yaml/dist/stringify/stringifyComment.js
var require_stringifyComment = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyComment.js"(exports) {
    "use strict";
    var stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
    function indentComment(comment, indent) {
      if (/^\n+$/.test(comment))
        return comment.substring(1);
      return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
    }
    var lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
    exports.indentComment = indentComment;
    exports.lineComment = lineComment;
    exports.stringifyComment = stringifyComment;
  }
});

// node_modules/yaml/dist/stringify/foldFlowLines.js
var require_foldFlowLines = __commonJS({
  "node_modules/yaml/dist/stringify/foldFlowLines.js"(exports) {
    "use strict";
    var FOLD_FLOW = "flow";
    var FOLD_BLOCK = "block";
    var FOLD_QUOTED = "quoted";
    function foldFlowLines(text2, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
      if (!lineWidth || lineWidth < 0)
        return text2;
      if (lineWidth < minContentWidth)
        minContentWidth = 0;
      const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
      if (text2.length <= endStep)
        return text2;
      const folds = [];
      const escapedFolds = {};
      let end = lineWidth - indent.length;
      if (typeof indentAtStart === "number") {
        if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
          folds.push(0);
        else
          end = lineWidth - indentAtStart;
      }
      let split = void 0;
      let prev = void 0;
      let overflow = false;
      let i = -1;
      let escStart = -1;
      let escEnd = -1;
      if (mode === FOLD_BLOCK) {
        i = consumeMoreIndentedLines(text2, i, indent.length);
        if (i !== -1)
          end = i + endStep;
      }
      for (let ch; ch = text2[i += 1]; ) {
        if (mode === FOLD_QUOTED && ch === "\\") {
          escStart = i;
          switch (text2[i + 1]) {
            case "x":
              i += 3;
              break;
            case "u":
              i += 5;
              break;
            case "U":
              i += 9;
              break;
            default:
              i += 1;
          }
          escEnd = i;
        }
        if (ch === "\n") {
          if (mode === FOLD_BLOCK)
            i = consumeMoreIndentedLines(text2, i, indent.length);
          end = i + indent.length + endStep;
          split = void 0;
        } else {
          if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
            const next = text2[i + 1];
            if (next && next !== " " && next !== "\n" && next !== "	")
              split = i;
          }
          if (i >= end) {
            if (split) {
              folds.push(split);
              end = split + endStep;
              split = void 0;
            } else if (mode === FOLD_QUOTED) {
              while (prev === " " || prev === "	") {
                prev = ch;
                ch = text2[i += 1];
                overflow = true;
              }
              const j = i > escEnd + 1 ? i - 2 : escStart - 1;
              if (escapedFolds[j])
                return text2;
              folds.push(j);
              escapedFolds[j] = true;
              end = j + endStep;
              split = void 0;
            } else {
              overflow = true;
            }
          }
        }
        prev = ch;
      }
      if (overflow && onOverflow)
        onOverflow();
      if (folds.length === 0)
        return text2;
      if (onFold)
        onFold();
      let res = text2.slice(0, folds[0]);
      for (let i2 = 0; i2 < folds.length; ++i2) {
        const fold = folds[i2];
        const end2 = folds[i2 + 1] || text2.length;
        if (fold === 0)
          res = `
${indent}${text2.slice(0, end2)}`;
        else {
          if (mode === FOLD_QUOTED && escapedFolds[fold])
            res += `${text2[fold]}\\`;
          res += `
${indent}${text2.slice(fold + 1, end2)}`;
        }
      }
      return res;
    }
    function consumeMoreIndentedLines(text2, i, indent) {
      let end = i;
      let start = i + 1;
      let ch = text2[start];
      while (ch === " " || ch === "	") {
        if (i < start + indent) {
          ch = text2[++i];
        } else {
          do {
            ch = text2[++i];
          } while (ch && ch !== "\n");
          end = i;
          start = i + 1;
          ch = text2[start];
        }
      }
      return end;
    }
    exports.FOLD_BLOCK = FOLD_BLOCK;
    exports.FOLD_FLOW = FOLD_FLOW;
    exports.FOLD_QUOTED = FOLD_QUOTED;
    exports.foldFlowLines = foldFlowLines;
  }
});

// node_modules/yaml/dist/stringify/stringifyString.js
var require_stringifyString = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyString.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var foldFlowLines = require_foldFlowLines();
    var getFoldOptions = (ctx, isBlock) => ({
      indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
      lineWidth: ctx.options.lineWidth,
      minContentWidth: ctx.options.minContentWidth
    });
    var containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
    function lineLengthOverLimit(str, lineWidth, indentLength) {
      if (!lineWidth || lineWidth < 0)
        return false;
      const limit = lineWidth - indentLength;
      const strLen = str.length;
      if (strLen <= limit)
        return false;
      for (let i = 0, start = 0; i < strLen; ++i) {
        if (str[i] === "\n") {
          if (i - start > limit)
            return true;
          start = i + 1;
          if (strLen - start <= limit)
            return false;
        }
      }
      return true;
    }
    function doubleQuotedString(value2, ctx) {
      const json = JSON.stringify(value2);
      if (ctx.options.doubleQuotedAsJSON)
        return json;
      const { implicitKey } = ctx;
      const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
      const indent = ctx.indent || (containsDocumentMarker(value2) ? "  " : "");
      let str = "";
      let start = 0;
      for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
        if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
          str += json.slice(start, i) + "\\ ";
          i += 1;
          start = i;
          ch = "\\";
        }
        if (ch === "\\")
          switch (json[i + 1]) {
            case "u":
              {
                str += json.slice(start, i);
                const code = json.substr(i + 2, 4);
                switch (code) {
                  case "0000":
                    str += "\\0";
                    break;
                  case "0007":
                    str += "\\a";
                    break;
                  case "000b":
                    str += "\\v";
                    break;
                  case "001b":
                    str += "\\e";
                    break;
                  case "0085":
                    str += "\\N";
                    break;
                  case "00a0":
                    str += "\\_";
                    break;
                  case "2028":
                    str += "\\L";
                    break;
                  case "2029":
                    str += "\\P";
                    break;
                  default:
                    if (code.substr(0, 2) === "00")
                      str += "\\x" + code.substr(2);
                    else
                      str += json.substr(i, 6);
                }
                i += 5;
                start = i + 1;
              }
              break;
            case "n":
              if (implicitKey || json[i + 2] === '"' || json.length < minMultiLineLength) {
                i += 1;
              } else {
                str += json.slice(start, i) + "\n\n";
                while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== '"') {
                  str += "\n";
                  i += 2;
                }
                str += indent;
                if (json[i + 2] === " ")
                  str += "\\";
                i += 1;
                start = i + 1;
              }
              break;
            default:
              i += 1;
          }
      }
      str = start ? str + json.slice(start) : json;
      return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
    }
    function singleQuotedString(value2, ctx) {
      if (ctx.options.singleQuote === false || ctx.implicitKey && value2.includes("\n") || /[ \t]\n|\n[ \t]/.test(value2))
        return doubleQuotedString(value2, ctx);
      const indent = ctx.indent || (containsDocumentMarker(value2) ? "  " : "");
      const res = "'" + value2.replace(/'/g, "''").replace(/\n+/g, `$&
${indent}`) + "'";
      return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
    }
    function quotedString(value2, ctx) {
      const { singleQuote } = ctx.options;
      let qs;
      if (singleQuote === false)
        qs = doubleQuotedString;
      else {
        const hasDouble = value2.includes('"');
        const hasSingle = value2.includes("'");
        if (hasDouble && !hasSingle)
          qs = singleQuotedString;
        else if (hasSingle && !hasDouble)
          qs = doubleQuotedString;
        else
          qs = singleQuote ? singleQuotedString : doubleQuotedString;
      }
      return qs(value2, ctx);
    }
    var blockEndNewlines;
    try {
      blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
    } catch {
      blockEndNewlines = /\n+(?!\n|$)/g;
    }
    function blockString({ comment, type, value: value2 }, ctx, onComment, onChompKeep) {
      const { blockQuote, commentString, lineWidth } = ctx.options;
      if (!blockQuote || /\n[\t ]+$/.test(value2)) {
        return quotedString(value2, ctx);
      }
      const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value2) ? "  " : "");
      const literal = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? false : type === Scalar.Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value2, lineWidth, indent.length);
      if (!value2)
        return literal ? "|\n" : ">\n";
      let chomp;
      let endStart;
      for (endStart = value2.length; endStart > 0; --endStart) {
        const ch = value2[endStart - 1];
        if (ch !== "\n" && ch !== "	" && ch !== " ")
          break;
      }
      let end = value2.substring(endStart);
      const endNlPos = end.indexOf("\n");
      if (endNlPos === -1) {
        chomp = "-";
      } else if (value2 === end || endNlPos !== end.length - 1) {
        chomp = "+";
        if (onChompKeep)
          onChompKeep();
      } else {
        chomp = "";
      }
      if (end) {
        value2 = value2.slice(0, -end.length);
        if (end[end.length - 1] === "\n")
          end = end.slice(0, -1);
        end = end.replace(blockEndNewlines, `$&${indent}`);
      }
      let startWithSpace = false;
      let startEnd;
      let startNlPos = -1;
      for (startEnd = 0; startEnd < value2.length; ++startEnd) {
        const ch = value2[startEnd];
        if (ch === " ")
          startWithSpace = true;
        else if (ch === "\n")
          startNlPos = startEnd;
        else
          break;
      }
      let start = value2.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
      if (start) {
        value2 = value2.substring(start.length);
        start = start.replace(/\n+/g, `$&${indent}`);
      }
      const indentSize = indent ? "2" : "1";
      let header = (startWithSpace ? indentSize : "") + chomp;
      if (comment) {
        header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
        if (onComment)
          onComment();
      }
      if (!literal) {
        const foldedValue = value2.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
        let literalFallback = false;
        const foldOptions = getFoldOptions(ctx, true);
        if (blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED) {
          foldOptions.onOverflow = () => {
            literalFallback = true;
          };
        }
        const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
        if (!literalFallback)
          return `>${header}
${indent}${body}`;
      }
      value2 = value2.replace(/\n+/g, `$&${indent}`);
      return `|${header}
${indent}${start}${value2}${end}`;
    }
    function plainString(item, ctx, onComment, onChompKeep) {
      const { type, value: value2 } = item;
      const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
      if (implicitKey && value2.includes("\n") || inFlow && /[[\]{},]/.test(value2)) {
        return quotedString(value2, ctx);
      }
      if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value2)) {
        return implicitKey || inFlow || !value2.includes("\n") ? quotedString(value2, ctx) : blockString(item, ctx, onComment, onChompKeep);
      }
      if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value2.includes("\n")) {
        return blockString(item, ctx, onComment, onChompKeep);
      }
      if (containsDocumentMarker(value2)) {
        if (indent === "") {
          ctx.forceBlockIndent = true;
          return blockString(item, ctx, onComment, onChompKeep);
        } else if (implicitKey && indent === indentStep) {
          return quotedString(value2, ctx);
        }
      }
      const str = value2.replace(/\n+/g, `$&
${indent}`);
      if (actualString) {
        const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
        const { compat, tags } = ctx.doc.schema;
        if (tags.some(test) || compat?.some(test))
          return quotedString(value2, ctx);
      }
      return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
    }
    function stringifyString(item, ctx, onComment, onChompKeep) {
      const { implicitKey, inFlow } = ctx;
      const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
      let { type } = item;
      if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
        if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
          type = Scalar.Scalar.QUOTE_DOUBLE;
      }
      const _stringify = (_type) => {
        switch (_type) {
          case Scalar.Scalar.BLOCK_FOLDED:
          case Scalar.Scalar.BLOCK_LITERAL:
            return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
          case Scalar.Scalar.QUOTE_DOUBLE:
            return doubleQuotedString(ss.value, ctx);
          case Scalar.Scalar.QUOTE_SINGLE:
            return singleQuotedString(ss.value, ctx);
          case Scalar.Scalar.PLAIN:
            return plainString(ss, ctx, onComment, onChompKeep);
          default:
            return null;
        }
      };
      let res = _stringify(type);
      if (res === null) {
        const { defaultKeyType, defaultStringType } = ctx.options;
        const t = implicitKey && defaultKeyType || defaultStringType;
        res = _stringify(t);
        if (res === null)
          throw new Error(`Unsupported default string type ${t}`);
      }
      return res;
    }
    exports.stringifyString = stringifyString;
  }
});

// node_modules/yaml/dist/stringify/stringify.js
var require_stringify = __commonJS({
  "node_modules/yaml/dist/stringify/stringify.js"(exports) {
    "use strict";
    var anchors = require_anchors();
    var identity = require_identity();
    var stringifyComment = require_stringifyComment();
    var stringifyString = require_stringifyString();
    function createStringifyContext(doc, options) {
      const opt = Object.assign({
        blockQuote: true,
        commentString: stringifyComment.stringifyComment,
        defaultKeyType: null,
        defaultStringType: "PLAIN",
        directives: null,
        doubleQuotedAsJSON: false,
        doubleQuotedMinMultiLineLength: 40,
        falseStr: "false",
        flowCollectionPadding: true,
        indentSeq: true,
        lineWidth: 80,
        minContentWidth: 20,
        nullStr: "null",
        simpleKeys: false,
        singleQuote: null,
        trailingComma: false,
        trueStr: "true",
        verifyAliasOrder: true
      }, doc.schema.toStringOptions, options);
      let inFlow;
      switch (opt.collectionStyle) {
        case "block":
          inFlow = false;
          break;
        case "flow":
          inFlow = true;
          break;
        default:
          inFlow = null;
      }
      return {
        anchors: /* @__PURE__ */ new Set(),
        doc,
        flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
        indent: "",
        indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
        inFlow,
        options: opt
      };
    }
    function getTagObject(tags, item) {
      if (item.tag) {
        const match = tags.filter((t) => t.tag === item.tag);
        if (match.length > 0)
          return match.find((t) => t.format === item.format) ?? match[0];
      }
      let tagObj = void 0;
      let obj;
      if (identity.isScalar(item)) {
        obj = item.value;
        let match = tags.filter((t) => t.identify?.(obj));
        if (match.length > 1) {
          const testMatch = match.filter((t) => t.test);
          if (testMatch.length > 0)
            match = testMatch;
        }
        tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
      } else {
        obj = item;
        tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
      }
      if (!tagObj) {
        const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
        throw new Error(`Tag not resolved for ${name} value`);
      }
      return tagObj;
    }
    function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
      if (!doc.directives)
        return "";
      const props = [];
      const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
      if (anchor && anchors.anchorIsValid(anchor)) {
        anchors$1.add(anchor);
        props.push(`&${anchor}`);
      }
      const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
      if (tag)
        props.push(doc.directives.tagString(tag));
      return props.join(" ");
    }
    function stringify(item, ctx, onComment, onChompKeep) {
      if (identity.isPair(item))
        return item.toString(ctx, onComment, onChompKeep);
      if (identity.isAlias(item)) {
        if (ctx.doc.directives)
          return item.toString(ctx);
        if (ctx.resolvedAliases?.has(item)) {
          throw new TypeError(`Cannot stringify circular structure without alias nodes`);
        } else {
          if (ctx.resolvedAliases)
            ctx.resolvedAliases.add(item);
          else
            ctx.resolvedAliases = /* @__PURE__ */ new Set([item]);
          item = item.resolve(ctx.doc);
        }
      }
      let tagObj = void 0;
      const node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
      tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
      const props = stringifyProps(node, tagObj, ctx);
      if (props.length > 0)
        ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
      const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
      if (!props)
        return str;
      return identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}
${ctx.indent}${str}`;
    }
    exports.createStringifyContext = createStringifyContext;
    exports.stringify = stringify;
  }
});

// node_modules/yaml/dist/stringify/stringifyPair.js
var require_stringifyPair = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyPair.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var stringify = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyPair({ key, value: value2 }, ctx, onComment, onChompKeep) {
      const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
      let keyComment = identity.isNode(key) && key.comment || null;
      if (simpleKeys) {
        if (keyComment) {
          throw new Error("With simple keys, key nodes cannot have comments");
        }
        if (identity.isCollection(key) || !identity.isNode(key) && typeof key === "object") {
          const msg = "With simple keys, collection cannot be used as a key value";
          throw new Error(msg);
        }
      }
      let explicitKey = !simpleKeys && (!key || keyComment && value2 == null && !ctx.inFlow || identity.isCollection(key) || (identity.isScalar(key) ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL : typeof key === "object"));
      ctx = Object.assign({}, ctx, {
        allNullValues: false,
        implicitKey: !explicitKey && (simpleKeys || !allNullValues),
        indent: indent + indentStep
      });
      let keyCommentDone = false;
      let chompKeep = false;
      let str = stringify.stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
      if (!explicitKey && !ctx.inFlow && str.length > 1024) {
        if (simpleKeys)
          throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
        explicitKey = true;
      }
      if (ctx.inFlow) {
        if (allNullValues || value2 == null) {
          if (keyCommentDone && onComment)
            onComment();
          return str === "" ? "?" : explicitKey ? `? ${str}` : str;
        }
      } else if (allNullValues && !simpleKeys || value2 == null && explicitKey) {
        str = `? ${str}`;
        if (keyComment && !keyCommentDone) {
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        } else if (chompKeep && onChompKeep)
          onChompKeep();
        return str;
      }
      if (keyCommentDone)
        keyComment = null;
      if (explicitKey) {
        if (keyComment)
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        str = `? ${str}
${indent}:`;
      } else {
        str = `${str}:`;
        if (keyComment)
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
      }
      let vsb, vcb, valueComment;
      if (identity.isNode(value2)) {
        vsb = !!value2.spaceBefore;
        vcb = value2.commentBefore;
        valueComment = value2.comment;
      } else {
        vsb = false;
        vcb = null;
        valueComment = null;
        if (value2 && typeof value2 === "object")
          value2 = doc.createNode(value2);
      }
      ctx.implicitKey = false;
      if (!explicitKey && !keyComment && identity.isScalar(value2))
        ctx.indentAtStart = str.length + 1;
      chompKeep = false;
      if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value2) && !value2.flow && !value2.tag && !value2.anchor) {
        ctx.indent = ctx.indent.substring(2);
      }
      let valueCommentDone = false;
      const valueStr = stringify.stringify(value2, ctx, () => valueCommentDone = true, () => chompKeep = true);
      let ws = " ";
      if (keyComment || vsb || vcb) {
        ws = vsb ? "\n" : "";
        if (vcb) {
          const cs = commentString(vcb);
          ws += `
${stringifyComment.indentComment(cs, ctx.indent)}`;
        }
        if (valueStr === "" && !ctx.inFlow) {
          if (ws === "\n" && valueComment)
            ws = "\n\n";
        } else {
          ws += `
${ctx.indent}`;
        }
      } else if (!explicitKey && identity.isCollection(value2)) {
        const vs0 = valueStr[0];
        const nl0 = valueStr.indexOf("\n");
        const hasNewline = nl0 !== -1;
        const flow = ctx.inFlow ?? value2.flow ?? value2.items.length === 0;
        if (hasNewline || !flow) {
          let hasPropsLine = false;
          if (hasNewline && (vs0 === "&" || vs0 === "!")) {
            let sp0 = valueStr.indexOf(" ");
            if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") {
              sp0 = valueStr.indexOf(" ", sp0 + 1);
            }
            if (sp0 === -1 || nl0 < sp0)
              hasPropsLine = true;
          }
          if (!hasPropsLine)
            ws = `
${ctx.indent}`;
        }
      } else if (valueStr === "" || valueStr[0] === "\n") {
        ws = "";
      }
      str += ws + valueStr;
      if (ctx.inFlow) {
        if (valueCommentDone && onComment)
          onComment();
      } else if (valueComment && !valueCommentDone) {
        str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
      } else if (chompKeep && onChompKeep) {
        onChompKeep();
      }
      return str;
    }
    exports.stringifyPair = stringifyPair;
  }
});

// node_modules/yaml/dist/log.js
var require_log = __commonJS({
  "node_modules/yaml/dist/log.js"(exports) {
    "use strict";
    var node_process = __require("process");
    function debug(logLevel, ...messages) {
      if (logLevel === "debug")
        console.log(...messages);
    }
    function warn(logLevel, warning) {
      if (logLevel === "debug" || logLevel === "warn") {
        if (typeof node_process.emitWarning === "function")
          node_process.emitWarning(warning);
        else
          console.warn(warning);
      }
    }
    exports.debug = debug;
    exports.warn = warn;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/merge.js
var require_merge = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/merge.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var MERGE_KEY = "<<";
    var merge2 = {
      identify: (value2) => value2 === MERGE_KEY || typeof value2 === "symbol" && value2.description === MERGE_KEY,
      default: "key",
      tag: "tag:yaml.org,2002:merge",
      test: /^<<$/,
      resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
      }),
      stringify: () => MERGE_KEY
    };
    var isMergeKey = (ctx, key) => (merge2.identify(key) || identity.isScalar(key) && (!key.type || key.type === Scalar.Scalar.PLAIN) && merge2.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge2.tag && tag.default);
    function addMergeToJSMap(ctx, map, value2) {
      const source = resolveAliasValue(ctx, value2);
      if (identity.isSeq(source))
        for (const it of source.items)
          mergeValue(ctx, map, it);
      else if (Array.isArray(source))
        for (const it of source)
          mergeValue(ctx, map, it);
      else
        mergeValue(ctx, map, source);
    }
    function mergeValue(ctx, map, value2) {
      const source = resolveAliasValue(ctx, value2);
      if (!identity.isMap(source))
        throw new Error("Merge sources must be maps or map aliases");
      const srcMap = source.toJSON(null, ctx, Map);
      for (const [key, value3] of srcMap) {
        if (map instanceof Map) {
          if (!map.has(key))
            map.set(key, value3);
        } else if (map instanceof Set) {
          map.add(key);
        } else if (!Object.prototype.hasOwnProperty.call(map, key)) {
          Object.defineProperty(map, key, {
            value: value3,
            writable: true,
            enumerable: true,
            configurable: true
          });
        }
      }
      return map;
    }
    function resolveAliasValue(ctx, value2) {
      return ctx && identity.isAlias(value2) ? value2.resolve(ctx.doc, ctx) : value2;
    }
    exports.addMergeToJSMap = addMergeToJSMap;
    exports.isMergeKey = isMergeKey;
    exports.merge = merge2;
  }
});

// node_modules/yaml/dist/nodes/addPairToJSMap.js
var require_addPairToJSMap = __commonJS({
  "node_modules/yaml/dist/nodes/addPairToJSMap.js"(exports) {
    "use strict";
    var log = require_log();
    var merge2 = require_merge();
    var stringify = require_stringify();
    var identity = require_identity();
    var toJS = require_toJS();
    function addPairToJSMap(ctx, map, { key, value: value2 }) {
      if (identity.isNode(key) && key.addToJSMap)
        key.addToJSMap(ctx, map, value2);
      else if (merge2.isMergeKey(ctx, key))
        merge2.addMergeToJSMap(ctx, map, value2);
      else {
        const jsKey = toJS.toJS(key, "", ctx);
        if (map instanceof Map) {
          map.set(jsKey, toJS.toJS(value2, jsKey, ctx));
        } else if (map instanceof Set) {
          map.add(jsKey);
        } else {
          const stringKey = stringifyKey(key, jsKey, ctx);
          const jsValue = toJS.toJS(value2, stringKey, ctx);
          if (stringKey in map)
            Object.defineProperty(map, stringKey, {
              value: jsValue,
              writable: true,
              enumerable: true,
              configurable: true
            });
          else
            map[stringKey] = jsValue;
        }
      }
      return map;
    }
    function stringifyKey(key, jsKey, ctx) {
      if (jsKey === null)
        return "";
      if (typeof jsKey !== "object")
        return String(jsKey);
      if (identity.isNode(key) && ctx?.doc) {
        const strCtx = stringify.createStringifyContext(ctx.doc, {});
        strCtx.anchors = /* @__PURE__ */ new Set();
        for (const node of ctx.anchors.keys())
          strCtx.anchors.add(node.anchor);
        strCtx.inFlow = true;
        strCtx.inStringifyKey = true;
        const strKey = key.toString(strCtx);
        if (!ctx.mapKeyWarned) {
          let jsonStr = JSON.stringify(strKey);
          if (jsonStr.length > 40)
            jsonStr = jsonStr.substring(0, 36) + '..."';
          log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
          ctx.mapKeyWarned = true;
        }
        return strKey;
      }
      return JSON.stringify(jsKey);
    }
    exports.addPairToJSMap = addPairToJSMap;
  }
});

// node_modules/yaml/dist/nodes/Pair.js
var require_Pair = __commonJS({
  "node_modules/yaml/dist/nodes/Pair.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var stringifyPair = require_stringifyPair();
    var addPairToJSMap = require_addPairToJSMap();
    var identity = require_identity();
    function createPair(key, value2, ctx) {
      const k = createNode.createNode(key, void 0, ctx);
      const v = createNode.createNode(value2, void 0, ctx);
      return new Pair(k, v);
    }
    var Pair = class _Pair {
      constructor(key, value2 = null) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
        this.key = key;
        this.value = value2;
      }
      clone(schema2) {
        let { key, value: value2 } = this;
        if (identity.isNode(key))
          key = key.clone(schema2);
        if (identity.isNode(value2))
          value2 = value2.clone(schema2);
        return new _Pair(key, value2);
      }
      toJSON(_, ctx) {
        const pair = ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        return addPairToJSMap.addPairToJSMap(ctx, pair, this);
      }
      toString(ctx, onComment, onChompKeep) {
        return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
      }
    };
    exports.Pair = Pair;
    exports.createPair = createPair;
  }
});

// node_modules/yaml/dist/stringify/stringifyCollection.js
var require_stringifyCollection = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyCollection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var stringify = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyCollection(collection, ctx, options) {
      const flow = ctx.inFlow ?? collection.flow;
      const stringify2 = flow ? stringifyFlowCollection : stringifyBlockCollection;
      return stringify2(collection, ctx, options);
    }
    function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
      const { indent, options: { commentString } } = ctx;
      const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
      let chompKeep = false;
      const lines = [];
      for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment2 = null;
        if (identity.isNode(item)) {
          if (!chompKeep && item.spaceBefore)
            lines.push("");
          addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
          if (item.comment)
            comment2 = item.comment;
        } else if (identity.isPair(item)) {
          const ik = identity.isNode(item.key) ? item.key : null;
          if (ik) {
            if (!chompKeep && ik.spaceBefore)
              lines.push("");
            addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
          }
        }
        chompKeep = false;
        let str2 = stringify.stringify(item, itemCtx, () => comment2 = null, () => chompKeep = true);
        if (comment2)
          str2 += stringifyComment.lineComment(str2, itemIndent, commentString(comment2));
        if (chompKeep && comment2)
          chompKeep = false;
        lines.push(blockItemPrefix + str2);
      }
      let str;
      if (lines.length === 0) {
        str = flowChars.start + flowChars.end;
      } else {
        str = lines[0];
        for (let i = 1; i < lines.length; ++i) {
          const line = lines[i];
          str += line ? `
${indent}${line}` : "\n";
        }
      }
      if (comment) {
        str += "\n" + stringifyComment.indentComment(commentString(comment), indent);
        if (onComment)
          onComment();
      } else if (chompKeep && onChompKeep)
        onChompKeep();
      return str;
    }
    function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
      const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
      itemIndent += indentStep;
      const itemCtx = Object.assign({}, ctx, {
        indent: itemIndent,
        inFlow: true,
        type: null
      });
      let reqNewline = false;
      let linesAtValue = 0;
      const lines = [];
      for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
          if (item.spaceBefore)
            lines.push("");
          addCommentBefore(ctx, lines, item.commentBefore, false);
          if (item.comment)
            comment = item.comment;
        } else if (identity.isPair(item)) {
          const ik = identity.isNode(item.key) ? item.key : null;
          if (ik) {
            if (ik.spaceBefore)
              lines.push("");
            addCommentBefore(ctx, lines, ik.commentBefore, false);
            if (ik.comment)
              reqNewline = true;
          }
          const iv = identity.isNode(item.value) ? item.value : null;
          if (iv) {
            if (iv.comment)
              comment = iv.comment;
            if (iv.commentBefore)
              reqNewline = true;
          } else if (item.value == null && ik?.comment) {
            comment = ik.comment;
          }
        }
        if (comment)
          reqNewline = true;
        let str = stringify.stringify(item, itemCtx, () => comment = null);
        reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
        if (i < items.length - 1) {
          str += ",";
        } else if (ctx.options.trailingComma) {
          if (ctx.options.lineWidth > 0) {
            reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
          }
          if (reqNewline) {
            str += ",";
          }
        }
        if (comment)
          str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        lines.push(str);
        linesAtValue = lines.length;
      }
      const { start, end } = flowChars;
      if (lines.length === 0) {
        return start + end;
      } else {
        if (!reqNewline) {
          const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
          reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
        }
        if (reqNewline) {
          let str = start;
          for (const line of lines)
            str += line ? `
${indentStep}${indent}${line}` : "\n";
          return `${str}
${indent}${end}`;
        } else {
          return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
        }
      }
    }
    function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
      if (comment && chompKeep)
        comment = comment.replace(/^\n+/, "");
      if (comment) {
        const ic = stringifyComment.indentComment(commentString(comment), indent);
        lines.push(ic.trimStart());
      }
    }
    exports.stringifyCollection = stringifyCollection;
  }
});

// node_modules/yaml/dist/nodes/YAMLMap.js
var require_YAMLMap = __commonJS({
  "node_modules/yaml/dist/nodes/YAMLMap.js"(exports) {
    "use strict";
    var stringifyCollection = require_stringifyCollection();
    var addPairToJSMap = require_addPairToJSMap();
    var Collection = require_Collection();
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    function findPair(items, key) {
      const k = identity.isScalar(key) ? key.value : key;
      for (const it of items) {
        if (identity.isPair(it)) {
          if (it.key === key || it.key === k)
            return it;
          if (identity.isScalar(it.key) && it.key.value === k)
            return it;
        }
      }
      return void 0;
    }
    var YAMLMap = class extends Collection.Collection {
      static get tagName() {
        return "tag:yaml.org,2002:map";
      }
      constructor(schema2) {
        super(identity.MAP, schema2);
        this.items = [];
      }
      /**
       * A generic collection parsing method that can be extended
       * to other node classes that inherit from YAMLMap
       */
      static from(schema2, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map = new this(schema2);
        const add = (key, value2) => {
          if (typeof replacer === "function")
            value2 = replacer.call(obj, key, value2);
          else if (Array.isArray(replacer) && !replacer.includes(key))
            return;
          if (value2 !== void 0 || keepUndefined)
            map.items.push(Pair.createPair(key, value2, ctx));
        };
        if (obj instanceof Map) {
          for (const [key, value2] of obj)
            add(key, value2);
        } else if (obj && typeof obj === "object") {
          for (const key of Object.keys(obj))
            add(key, obj[key]);
        }
        if (typeof schema2.sortMapEntries === "function") {
          map.items.sort(schema2.sortMapEntries);
        }
        return map;
      }
      /**
       * Adds a value to the collection.
       *
       * @param overwrite - If not set `true`, using a key that is already in the
       *   collection will throw. Otherwise, overwrites the previous value.
       */
      add(pair, overwrite) {
        let _pair;
        if (identity.isPair(pair))
          _pair = pair;
        else if (!pair || typeof pair !== "object" || !("key" in pair)) {
          _pair = new Pair.Pair(pair, pair?.value);
        } else
          _pair = new Pair.Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
          if (!overwrite)
            throw new Error(`Key ${_pair.key} already set`);
          if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value))
            prev.value.value = _pair.value;
          else
            prev.value = _pair.value;
        } else if (sortEntries) {
          const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
          if (i === -1)
            this.items.push(_pair);
          else
            this.items.splice(i, 0, _pair);
        } else {
          this.items.push(_pair);
        }
      }
      delete(key) {
        const it = findPair(this.items, key);
        if (!it)
          return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
      }
      get(key, keepScalar) {
        const it = findPair(this.items, key);
        const node = it?.value;
        return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? void 0;
      }
      has(key) {
        return !!findPair(this.items, key);
      }
      set(key, value2) {
        this.add(new Pair.Pair(key, value2), true);
      }
      /**
       * @param ctx - Conversion context, originally set in Document#toJS()
       * @param {Class} Type - If set, forces the returned collection type
       * @returns Instance of Type, Map, or Object
       */
      toJSON(_, ctx, Type) {
        const map = Type ? new Type() : ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        if (ctx?.onCreate)
          ctx.onCreate(map);
        for (const item of this.items)
          addPairToJSMap.addPairToJSMap(ctx, map, item);
        return map;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        for (const item of this.items) {
          if (!identity.isPair(item))
            throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
          ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection.stringifyCollection(this, ctx, {
          blockItemPrefix: "",
          flowChars: { start: "{", end: "}" },
          itemIndent: ctx.indent || "",
          onChompKeep,
          onComment
        });
      }
    };
    exports.YAMLMap = YAMLMap;
    exports.findPair = findPair;
  }
});

// node_modules/yaml/dist/schema/common/map.js
var require_map = __commonJS({
  "node_modules/yaml/dist/schema/common/map.js"(exports) {
    "use strict";
    var identity = require_identity();
    var YAMLMap = require_YAMLMap();
    var map = {
      collection: "map",
      default: true,
      nodeClass: YAMLMap.YAMLMap,
      tag: "tag:yaml.org,2002:map",
      resolve(map2, onError) {
        if (!identity.isMap(map2))
          onError("Expected a mapping for this tag");
        return map2;
      },
      createNode: (schema2, obj, ctx) => YAMLMap.YAMLMap.from(schema2, obj, ctx)
    };
    exports.map = map;
  }
});

// node_modules/yaml/dist/nodes/YAMLSeq.js
var require_YAMLSeq = __commonJS({
  "node_modules/yaml/dist/nodes/YAMLSeq.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var stringifyCollection = require_stringifyCollection();
    var Collection = require_Collection();
    var identity = require_identity();
    var Scalar = require_Scalar();
    var toJS = require_toJS();
    var YAMLSeq = class extends Collection.Collection {
      static get tagName() {
        return "tag:yaml.org,2002:seq";
      }
      constructor(schema2) {
        super(identity.SEQ, schema2);
        this.items = [];
      }
      add(value2) {
        this.items.push(value2);
      }
      /**
       * Removes a value from the collection.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       *
       * @returns `true` if the item was found and removed.
       */
      delete(key) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
      }
      get(key, keepScalar) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          return void 0;
        const it = this.items[idx];
        return !keepScalar && identity.isScalar(it) ? it.value : it;
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       */
      has(key) {
        const idx = asItemIndex(key);
        return typeof idx === "number" && idx < this.items.length;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       *
       * If `key` does not contain a representation of an integer, this will throw.
       * It may be wrapped in a `Scalar`.
       */
      set(key, value2) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          throw new Error(`Expected a valid index, not ${key}.`);
        const prev = this.items[idx];
        if (identity.isScalar(prev) && Scalar.isScalarValue(value2))
          prev.value = value2;
        else
          this.items[idx] = value2;
      }
      toJSON(_, ctx) {
        const seq = [];
        if (ctx?.onCreate)
          ctx.onCreate(seq);
        let i = 0;
        for (const item of this.items)
          seq.push(toJS.toJS(item, String(i++), ctx));
        return seq;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        return stringifyCollection.stringifyCollection(this, ctx, {
          blockItemPrefix: "- ",
          flowChars: { start: "[", end: "]" },
          itemIndent: (ctx.indent || "") + "  ",
          onChompKeep,
          onComment
        });
      }
      static from(schema2, obj, ctx) {
        const { replacer } = ctx;
        const seq = new this(schema2);
        if (obj && Symbol.iterator in Object(obj)) {
          let i = 0;
          for (let it of obj) {
            if (typeof replacer === "function") {
              const key = obj instanceof Set ? it : String(i++);
              it = replacer.call(obj, key, it);
            }
            seq.items.push(createNode.createNode(it, void 0, ctx));
          }
        }
        return seq;
      }
    };
    function asItemIndex(key) {
      let idx = identity.isScalar(key) ? key.value : key;
      if (idx && typeof idx === "string")
        idx = Number(idx);
      return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
    }
    exports.YAMLSeq = YAMLSeq;
  }
});

// node_modules/yaml/dist/schema/common/seq.js
var require_seq = __commonJS({
  "node_modules/yaml/dist/schema/common/seq.js"(exports) {
    "use strict";
    var identity = require_identity();
    var YAMLSeq = require_YAMLSeq();
    var seq = {
      collection: "seq",
      default: true,
      nodeClass: YAMLSeq.YAMLSeq,
      tag: "tag:yaml.org,2002:seq",
      resolve(seq2, onError) {
        if (!identity.isSeq(seq2))
          onError("Expected a sequence for this tag");
        return seq2;
      },
      createNode: (schema2, obj, ctx) => YAMLSeq.YAMLSeq.from(schema2, obj, ctx)
    };
    exports.seq = seq;
  }
});

// node_modules/yaml/dist/schema/common/string.js
var require_string = __commonJS({
  "node_modules/yaml/dist/schema/common/string.js"(exports) {
    "use strict";
    var stringifyString = require_stringifyString();
    var string2 = {
      identify: (value2) => typeof value2 === "string",
      default: true,
      tag: "tag:yaml.org,2002:str",
      resolve: (str) => str,
      stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
      }
    };
    exports.string = string2;
  }
});

// node_modules/yaml/dist/schema/common/null.js
var require_null = __commonJS({
  "node_modules/yaml/dist/schema/common/null.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var nullTag = {
      identify: (value2) => value2 == null,
      createNode: () => new Scalar.Scalar(null),
      default: true,
      tag: "tag:yaml.org,2002:null",
      test: /^(?:~|[Nn]ull|NULL)?$/,
      resolve: () => new Scalar.Scalar(null),
      stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
    };
    exports.nullTag = nullTag;
  }
});

// node_modules/yaml/dist/schema/core/bool.js
var require_bool = __commonJS({
  "node_modules/yaml/dist/schema/core/bool.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var boolTag = {
      identify: (value2) => typeof value2 === "boolean",
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
      resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
      stringify({ source, value: value2 }, ctx) {
        if (source && boolTag.test.test(source)) {
          const sv = source[0] === "t" || source[0] === "T";
          if (value2 === sv)
            return source;
        }
        return value2 ? ctx.options.trueStr : ctx.options.falseStr;
      }
    };
    exports.boolTag = boolTag;
  }
});

// node_modules/yaml/dist/stringify/stringifyNumber.js
var require_stringifyNumber = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyNumber.js"(exports) {
    "use strict";
    function stringifyNumber({ format: format2, minFractionDigits, tag, value: value2 }) {
      if (typeof value2 === "bigint")
        return String(value2);
      const num = typeof value2 === "number" ? value2 : Number(value2);
      if (!isFinite(num))
        return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
      let n = Object.is(value2, -0) ? "-0" : JSON.stringify(value2);
      if (!format2 && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
        let i = n.indexOf(".");
        if (i < 0) {
          i = n.length;
          n += ".";
        }
        let d = minFractionDigits - (n.length - i - 1);
        while (d-- > 0)
          n += "0";
      }
      return n;
    }
    exports.stringifyNumber = stringifyNumber;
  }
});

// node_modules/yaml/dist/schema/core/float.js
var require_float = __commonJS({
  "node_modules/yaml/dist/schema/core/float.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var stringifyNumber = require_stringifyNumber();
    var floatNaN = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber.stringifyNumber
    };
    var floatExp = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
      }
    };
    var float = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
      resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str));
        const dot = str.indexOf(".");
        if (dot !== -1 && str[str.length - 1] === "0")
          node.minFractionDigits = str.length - dot - 1;
        return node;
      },
      stringify: stringifyNumber.stringifyNumber
    };
    exports.float = float;
    exports.floatExp = floatExp;
    exports.floatNaN = floatNaN;
  }
});

// node_modules/yaml/dist/schema/core/int.js
var require_int = __commonJS({
  "node_modules/yaml/dist/schema/core/int.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    var intIdentify = (value2) => typeof value2 === "bigint" || Number.isInteger(value2);
    var intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
    function intStringify(node, radix, prefix) {
      const { value: value2 } = node;
      if (intIdentify(value2) && value2 >= 0)
        return prefix + value2.toString(radix);
      return stringifyNumber.stringifyNumber(node);
    }
    var intOct = {
      identify: (value2) => intIdentify(value2) && value2 >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^0o[0-7]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
      stringify: (node) => intStringify(node, 8, "0o")
    };
    var int2 = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
      stringify: stringifyNumber.stringifyNumber
    };
    var intHex = {
      identify: (value2) => intIdentify(value2) && value2 >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^0x[0-9a-fA-F]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
      stringify: (node) => intStringify(node, 16, "0x")
    };
    exports.int = int2;
    exports.intHex = intHex;
    exports.intOct = intOct;
  }
});

// node_modules/yaml/dist/schema/core/schema.js
var require_schema = __commonJS({
  "node_modules/yaml/dist/schema/core/schema.js"(exports) {
    "use strict";
    var map = require_map();
    var _null = require_null();
    var seq = require_seq();
    var string2 = require_string();
    var bool = require_bool();
    var float = require_float();
    var int2 = require_int();
    var schema2 = [
      map.map,
      seq.seq,
      string2.string,
      _null.nullTag,
      bool.boolTag,
      int2.intOct,
      int2.int,
      int2.intHex,
      float.floatNaN,
      float.floatExp,
      float.float
    ];
    exports.schema = schema2;
  }
});

// node_modules/yaml/dist/schema/json/schema.js
var require_schema2 = __commonJS({
  "node_modules/yaml/dist/schema/json/schema.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var map = require_map();
    var seq = require_seq();
    function intIdentify(value2) {
      return typeof value2 === "bigint" || Number.isInteger(value2);
    }
    var stringifyJSON = ({ value: value2 }) => JSON.stringify(value2);
    var jsonScalars = [
      {
        identify: (value2) => typeof value2 === "string",
        default: true,
        tag: "tag:yaml.org,2002:str",
        resolve: (str) => str,
        stringify: stringifyJSON
      },
      {
        identify: (value2) => value2 == null,
        createNode: () => new Scalar.Scalar(null),
        default: true,
        tag: "tag:yaml.org,2002:null",
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
      },
      {
        identify: (value2) => typeof value2 === "boolean",
        default: true,
        tag: "tag:yaml.org,2002:bool",
        test: /^true$|^false$/,
        resolve: (str) => str === "true",
        stringify: stringifyJSON
      },
      {
        identify: intIdentify,
        default: true,
        tag: "tag:yaml.org,2002:int",
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value: value2 }) => intIdentify(value2) ? value2.toString() : JSON.stringify(value2)
      },
      {
        identify: (value2) => typeof value2 === "number",
        default: true,
        tag: "tag:yaml.org,2002:float",
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: (str) => parseFloat(str),
        stringify: stringifyJSON
      }
    ];
    var jsonError = {
      default: true,
      tag: "",
      test: /^/,
      resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
      }
    };
    var schema2 = [map.map, seq.seq].concat(jsonScalars, jsonError);
    exports.schema = schema2;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/binary.js
var require_binary = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/binary.js"(exports) {
    "use strict";
    var node_buffer = __require("buffer");
    var Scalar = require_Scalar();
    var stringifyString = require_stringifyString();
    var binary = {
      identify: (value2) => value2 instanceof Uint8Array,
      // Buffer inherits from Uint8Array
      default: false,
      tag: "tag:yaml.org,2002:binary",
      /**
       * Returns a Buffer in node and an Uint8Array in browsers
       *
       * To use the resulting buffer as an image, you'll want to do something like:
       *
       *   const blob = new Blob([buffer], { type: 'image/jpeg' })
       *   document.querySelector('#photo').src = URL.createObjectURL(blob)
       */
      resolve(src, onError) {
        if (typeof node_buffer.Buffer === "function") {
          return node_buffer.Buffer.from(src, "base64");
        } else if (typeof atob === "function") {
          const str = atob(src.replace(/[\n\r]/g, ""));
          const buffer = new Uint8Array(str.length);
          for (let i = 0; i < str.length; ++i)
            buffer[i] = str.charCodeAt(i);
          return buffer;
        } else {
          onError("This environment does not support reading binary tags; either Buffer or atob is required");
          return src;
        }
      },
      stringify({ comment, type, value: value2 }, ctx, onComment, onChompKeep) {
        if (!value2)
          return "";
        const buf = value2;
        let str;
        if (typeof node_buffer.Buffer === "function") {
          str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
        } else if (typeof btoa === "function") {
          let s = "";
          for (let i = 0; i < buf.length; ++i)
            s += String.fromCharCode(buf[i]);
          str = btoa(s);
        } else {
          throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
        }
        type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
        if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
          const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
          const n = Math.ceil(str.length / lineWidth);
          const lines = new Array(n);
          for (let i = 0, o = 0; i < n; ++i, o += lineWidth) {
            lines[i] = str.substr(o, lineWidth);
          }
          str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? "\n" : " ");
        }
        return stringifyString.stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
      }
    };
    exports.binary = binary;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/pairs.js
var require_pairs = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/pairs.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    var YAMLSeq = require_YAMLSeq();
    function resolvePairs(seq, onError) {
      if (identity.isSeq(seq)) {
        for (let i = 0; i < seq.items.length; ++i) {
          let item = seq.items[i];
          if (identity.isPair(item))
            continue;
          else if (identity.isMap(item)) {
            if (item.items.length > 1)
              onError("Each pair must have its own sequence indicator");
            const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
            if (item.commentBefore)
              pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}
${pair.key.commentBefore}` : item.commentBefore;
            if (item.comment) {
              const cn = pair.value ?? pair.key;
              cn.comment = cn.comment ? `${item.comment}
${cn.comment}` : item.comment;
            }
            item = pair;
          }
          seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
        }
      } else
        onError("Expected a sequence for this tag");
      return seq;
    }
    function createPairs(schema2, iterable, ctx) {
      const { replacer } = ctx;
      const pairs2 = new YAMLSeq.YAMLSeq(schema2);
      pairs2.tag = "tag:yaml.org,2002:pairs";
      let i = 0;
      if (iterable && Symbol.iterator in Object(iterable))
        for (let it of iterable) {
          if (typeof replacer === "function")
            it = replacer.call(iterable, String(i++), it);
          let key, value2;
          if (Array.isArray(it)) {
            if (it.length === 2) {
              key = it[0];
              value2 = it[1];
            } else
              throw new TypeError(`Expected [key, value] tuple: ${it}`);
          } else if (it && it instanceof Object) {
            const keys = Object.keys(it);
            if (keys.length === 1) {
              key = keys[0];
              value2 = it[key];
            } else {
              throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
            }
          } else {
            key = it;
          }
          pairs2.items.push(Pair.createPair(key, value2, ctx));
        }
      return pairs2;
    }
    var pairs = {
      collection: "seq",
      default: false,
      tag: "tag:yaml.org,2002:pairs",
      resolve: resolvePairs,
      createNode: createPairs
    };
    exports.createPairs = createPairs;
    exports.pairs = pairs;
    exports.resolvePairs = resolvePairs;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/omap.js
var require_omap = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/omap.js"(exports) {
    "use strict";
    var identity = require_identity();
    var toJS = require_toJS();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var pairs = require_pairs();
    var YAMLOMap = class _YAMLOMap extends YAMLSeq.YAMLSeq {
      constructor() {
        super();
        this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
        this.tag = _YAMLOMap.tag;
      }
      /**
       * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
       * but TypeScript won't allow widening the signature of a child method.
       */
      toJSON(_, ctx) {
        if (!ctx)
          return super.toJSON(_);
        const map = /* @__PURE__ */ new Map();
        if (ctx?.onCreate)
          ctx.onCreate(map);
        for (const pair of this.items) {
          let key, value2;
          if (identity.isPair(pair)) {
            key = toJS.toJS(pair.key, "", ctx);
            value2 = toJS.toJS(pair.value, key, ctx);
          } else {
            key = toJS.toJS(pair, "", ctx);
          }
          if (map.has(key))
            throw new Error("Ordered maps must not include duplicate keys");
          map.set(key, value2);
        }
        return map;
      }
      static from(schema2, iterable, ctx) {
        const pairs$1 = pairs.createPairs(schema2, iterable, ctx);
        const omap2 = new this();
        omap2.items = pairs$1.items;
        return omap2;
      }
    };
    YAMLOMap.tag = "tag:yaml.org,2002:omap";
    var omap = {
      collection: "seq",
      identify: (value2) => value2 instanceof Map,
      nodeClass: YAMLOMap,
      default: false,
      tag: "tag:yaml.org,2002:omap",
      resolve(seq, onError) {
        const pairs$1 = pairs.resolvePairs(seq, onError);
        const seenKeys = [];
        for (const { key } of pairs$1.items) {
          if (identity.isScalar(key)) {
            if (seenKeys.includes(key.value)) {
              onError(`Ordered maps must not include duplicate keys: ${key.value}`);
            } else {
              seenKeys.push(key.value);
            }
          }
        }
        return Object.assign(new YAMLOMap(), pairs$1);
      },
      createNode: (schema2, iterable, ctx) => YAMLOMap.from(schema2, iterable, ctx)
    };
    exports.YAMLOMap = YAMLOMap;
    exports.omap = omap;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/bool.js
var require_bool2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/bool.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    function boolStringify({ value: value2, source }, ctx) {
      const boolObj = value2 ? trueTag : falseTag;
      if (source && boolObj.test.test(source))
        return source;
      return value2 ? ctx.options.trueStr : ctx.options.falseStr;
    }
    var trueTag = {
      identify: (value2) => value2 === true,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
      resolve: () => new Scalar.Scalar(true),
      stringify: boolStringify
    };
    var falseTag = {
      identify: (value2) => value2 === false,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
      resolve: () => new Scalar.Scalar(false),
      stringify: boolStringify
    };
    exports.falseTag = falseTag;
    exports.trueTag = trueTag;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/float.js
var require_float2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/float.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var stringifyNumber = require_stringifyNumber();
    var floatNaN = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber.stringifyNumber
    };
    var floatExp = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str.replace(/_/g, "")),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
      }
    };
    var float = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
      resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, "")));
        const dot = str.indexOf(".");
        if (dot !== -1) {
          const f = str.substring(dot + 1).replace(/_/g, "");
          if (f[f.length - 1] === "0")
            node.minFractionDigits = f.length;
        }
        return node;
      },
      stringify: stringifyNumber.stringifyNumber
    };
    exports.float = float;
    exports.floatExp = floatExp;
    exports.floatNaN = floatNaN;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/int.js
var require_int2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/int.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    var intIdentify = (value2) => typeof value2 === "bigint" || Number.isInteger(value2);
    function intResolve(str, offset, radix, { intAsBigInt }) {
      const sign = str[0];
      if (sign === "-" || sign === "+")
        offset += 1;
      str = str.substring(offset).replace(/_/g, "");
      if (intAsBigInt) {
        switch (radix) {
          case 2:
            str = `0b${str}`;
            break;
          case 8:
            str = `0o${str}`;
            break;
          case 16:
            str = `0x${str}`;
            break;
        }
        const n2 = BigInt(str);
        return sign === "-" ? BigInt(-1) * n2 : n2;
      }
      const n = parseInt(str, radix);
      return sign === "-" ? -1 * n : n;
    }
    function intStringify(node, radix, prefix) {
      const { value: value2 } = node;
      if (intIdentify(value2)) {
        const str = value2.toString(radix);
        return value2 < 0 ? "-" + prefix + str.substr(1) : prefix + str;
      }
      return stringifyNumber.stringifyNumber(node);
    }
    var intBin = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "BIN",
      test: /^[-+]?0b[0-1_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
      stringify: (node) => intStringify(node, 2, "0b")
    };
    var intOct = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^[-+]?0[0-7_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
      stringify: (node) => intStringify(node, 8, "0")
    };
    var int2 = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9][0-9_]*$/,
      resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
      stringify: stringifyNumber.stringifyNumber
    };
    var intHex = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^[-+]?0x[0-9a-fA-F_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
      stringify: (node) => intStringify(node, 16, "0x")
    };
    exports.int = int2;
    exports.intBin = intBin;
    exports.intHex = intHex;
    exports.intOct = intOct;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/set.js
var require_set = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/set.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var YAMLSet = class _YAMLSet extends YAMLMap.YAMLMap {
      constructor(schema2) {
        super(schema2);
        this.tag = _YAMLSet.tag;
      }
      add(key) {
        let pair;
        if (identity.isPair(key))
          pair = key;
        else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null)
          pair = new Pair.Pair(key.key, null);
        else
          pair = new Pair.Pair(key, null);
        const prev = YAMLMap.findPair(this.items, pair.key);
        if (!prev)
          this.items.push(pair);
      }
      /**
       * If `keepPair` is `true`, returns the Pair matching `key`.
       * Otherwise, returns the value of that Pair's key.
       */
      get(key, keepPair) {
        const pair = YAMLMap.findPair(this.items, key);
        return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
      }
      set(key, value2) {
        if (typeof value2 !== "boolean")
          throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value2}`);
        const prev = YAMLMap.findPair(this.items, key);
        if (prev && !value2) {
          this.items.splice(this.items.indexOf(prev), 1);
        } else if (!prev && value2) {
          this.items.push(new Pair.Pair(key));
        }
      }
      toJSON(_, ctx) {
        return super.toJSON(_, ctx, Set);
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        if (this.hasAllNullValues(true))
          return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
          throw new Error("Set items must all have null values");
      }
      static from(schema2, iterable, ctx) {
        const { replacer } = ctx;
        const set2 = new this(schema2);
        if (iterable && Symbol.iterator in Object(iterable))
          for (let value2 of iterable) {
            if (typeof replacer === "function")
              value2 = replacer.call(iterable, value2, value2);
            set2.items.push(Pair.createPair(value2, null, ctx));
          }
        return set2;
      }
    };
    YAMLSet.tag = "tag:yaml.org,2002:set";
    var set = {
      collection: "map",
      identify: (value2) => value2 instanceof Set,
      nodeClass: YAMLSet,
      default: false,
      tag: "tag:yaml.org,2002:set",
      createNode: (schema2, iterable, ctx) => YAMLSet.from(schema2, iterable, ctx),
      resolve(map, onError) {
        if (identity.isMap(map)) {
          if (map.hasAllNullValues(true))
            return Object.assign(new YAMLSet(), map);
          else
            onError("Set items must all have null values");
        } else
          onError("Expected a mapping for this tag");
        return map;
      }
    };
    exports.YAMLSet = YAMLSet;
    exports.set = set;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/timestamp.js
var require_timestamp = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/timestamp.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    function parseSexagesimal(str, asBigInt) {
      const sign = str[0];
      const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
      const num = (n) => asBigInt ? BigInt(n) : Number(n);
      const res = parts.replace(/_/g, "").split(":").reduce((res2, p) => res2 * num(60) + num(p), num(0));
      return sign === "-" ? num(-1) * res : res;
    }
    function stringifySexagesimal(node) {
      let { value: value2 } = node;
      let num = (n) => n;
      if (typeof value2 === "bigint")
        num = (n) => BigInt(n);
      else if (isNaN(value2) || !isFinite(value2))
        return stringifyNumber.stringifyNumber(node);
      let sign = "";
      if (value2 < 0) {
        sign = "-";
        value2 *= num(-1);
      }
      const _60 = num(60);
      const parts = [value2 % _60];
      if (value2 < 60) {
        parts.unshift(0);
      } else {
        value2 = (value2 - parts[0]) / _60;
        parts.unshift(value2 % _60);
        if (value2 >= 60) {
          value2 = (value2 - parts[0]) / _60;
          parts.unshift(value2);
        }
      }
      return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
    }
    var intTime = {
      identify: (value2) => typeof value2 === "bigint" || Number.isInteger(value2),
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
      resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
      stringify: stringifySexagesimal
    };
    var floatTime = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
      resolve: (str) => parseSexagesimal(str, false),
      stringify: stringifySexagesimal
    };
    var timestamp = {
      identify: (value2) => value2 instanceof Date,
      default: true,
      tag: "tag:yaml.org,2002:timestamp",
      // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
      // may be omitted altogether, resulting in a date format. In such a case, the time part is
      // assumed to be 00:00:00Z (start of day, UTC).
      test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
      resolve(str) {
        const match = str.match(timestamp.test);
        if (!match)
          throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
        const [, year, month, day, hour, minute, second] = match.map(Number);
        const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
        let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match[8];
        if (tz && tz !== "Z") {
          let d = parseSexagesimal(tz, false);
          if (Math.abs(d) < 30)
            d *= 60;
          date -= 6e4 * d;
        }
        return new Date(date);
      },
      stringify: ({ value: value2 }) => value2?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
    };
    exports.floatTime = floatTime;
    exports.intTime = intTime;
    exports.timestamp = timestamp;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/schema.js
var require_schema3 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/schema.js"(exports) {
    "use strict";
    var map = require_map();
    var _null = require_null();
    var seq = require_seq();
    var string2 = require_string();
    var binary = require_binary();
    var bool = require_bool2();
    var float = require_float2();
    var int2 = require_int2();
    var merge2 = require_merge();
    var omap = require_omap();
    var pairs = require_pairs();
    var set = require_set();
    var timestamp = require_timestamp();
    var schema2 = [
      map.map,
      seq.seq,
      string2.string,
      _null.nullTag,
      bool.trueTag,
      bool.falseTag,
      int2.intBin,
      int2.intOct,
      int2.int,
      int2.intHex,
      float.floatNaN,
      float.floatExp,
      float.float,
      binary.binary,
      merge2.merge,
      omap.omap,
      pairs.pairs,
      set.set,
      timestamp.intTime,
      timestamp.floatTime,
      timestamp.timestamp
    ];
    exports.schema = schema2;
  }
});

// node_modules/yaml/dist/schema/tags.js
var require_tags = __commonJS({
  "node_modules/yaml/dist/schema/tags.js"(exports) {
    "use strict";
    var map = require_map();
    var _null = require_null();
    var seq = require_seq();
    var string2 = require_string();
    var bool = require_bool();
    var float = require_float();
    var int2 = require_int();
    var schema2 = require_schema();
    var schema$1 = require_schema2();
    var binary = require_binary();
    var merge2 = require_merge();
    var omap = require_omap();
    var pairs = require_pairs();
    var schema$2 = require_schema3();
    var set = require_set();
    var timestamp = require_timestamp();
    var schemas = /* @__PURE__ */ new Map([
      ["core", schema2.schema],
      ["failsafe", [map.map, seq.seq, string2.string]],
      ["json", schema$1.schema],
      ["yaml11", schema$2.schema],
      ["yaml-1.1", schema$2.schema]
    ]);
    var tagsByName = {
      binary: binary.binary,
      bool: bool.boolTag,
      float: float.float,
      floatExp: float.floatExp,
      floatNaN: float.floatNaN,
      floatTime: timestamp.floatTime,
      int: int2.int,
      intHex: int2.intHex,
      intOct: int2.intOct,
      intTime: timestamp.intTime,
      map: map.map,
      merge: merge2.merge,
      null: _null.nullTag,
      omap: omap.omap,
      pairs: pairs.pairs,
      seq: seq.seq,
      set: set.set,
      timestamp: timestamp.timestamp
    };
    var coreKnownTags = {
      "tag:yaml.org,2002:binary": binary.binary,
      "tag:yaml.org,2002:merge": merge2.merge,
      "tag:yaml.org,2002:omap": omap.omap,
      "tag:yaml.org,2002:pairs": pairs.pairs,
      "tag:yaml.org,2002:set": set.set,
      "tag:yaml.org,2002:timestamp": timestamp.timestamp
    };
    function getTags(customTags, schemaName, addMergeTag) {
      const schemaTags = schemas.get(schemaName);
      if (schemaTags && !customTags) {
        return addMergeTag && !schemaTags.includes(merge2.merge) ? schemaTags.concat(merge2.merge) : schemaTags.slice();
      }
      let tags = schemaTags;
      if (!tags) {
        if (Array.isArray(customTags))
          tags = [];
        else {
          const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
          throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
        }
      }
      if (Array.isArray(customTags)) {
        for (const tag of customTags)
          tags = tags.concat(tag);
      } else if (typeof customTags === "function") {
        tags = customTags(tags.slice());
      }
      if (addMergeTag)
        tags = tags.concat(merge2.merge);
      return tags.reduce((tags2, tag) => {
        const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
        if (!tagObj) {
          const tagName = JSON.stringify(tag);
          const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
          throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
        }
        if (!tags2.includes(tagObj))
          tags2.push(tagObj);
        return tags2;
      }, []);
    }
    exports.coreKnownTags = coreKnownTags;
    exports.getTags = getTags;
  }
});

// node_modules/yaml/dist/schema/Schema.js
var require_Schema = __commonJS({
  "node_modules/yaml/dist/schema/Schema.js"(exports) {
    "use strict";
    var identity = require_identity();
    var map = require_map();
    var seq = require_seq();
    var string2 = require_string();
    var tags = require_tags();
    var sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
    var Schema = class _Schema {
      constructor({ compat, customTags, merge: merge2, resolveKnownTags, schema: schema2, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null;
        this.name = typeof schema2 === "string" && schema2 || "core";
        this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
        this.tags = tags.getTags(customTags, this.name, merge2);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, identity.MAP, { value: map.map });
        Object.defineProperty(this, identity.SCALAR, { value: string2.string });
        Object.defineProperty(this, identity.SEQ, { value: seq.seq });
        this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
      }
      clone() {
        const copy = Object.create(_Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy.tags = this.tags.slice();
        return copy;
      }
    };
    exports.Schema = Schema;
  }
});

// node_modules/yaml/dist/stringify/stringifyDocument.js
var require_stringifyDocument = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyDocument.js"(exports) {
    "use strict";
    var identity = require_identity();
    var stringify = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyDocument(doc, options) {
      const lines = [];
      let hasDirectives = options.directives === true;
      if (options.directives !== false && doc.directives) {
        const dir = doc.directives.toString(doc);
        if (dir) {
          lines.push(dir);
          hasDirectives = true;
        } else if (doc.directives.docStart)
          hasDirectives = true;
      }
      if (hasDirectives)
        lines.push("---");
      const ctx = stringify.createStringifyContext(doc, options);
      const { commentString } = ctx.options;
      if (doc.commentBefore) {
        if (lines.length !== 1)
          lines.unshift("");
        const cs = commentString(doc.commentBefore);
        lines.unshift(stringifyComment.indentComment(cs, ""));
      }
      let chompKeep = false;
      let contentComment = null;
      if (doc.contents) {
        if (identity.isNode(doc.contents)) {
          if (doc.contents.spaceBefore && hasDirectives)
            lines.push("");
          if (doc.contents.commentBefore) {
            const cs = commentString(doc.contents.commentBefore);
            lines.push(stringifyComment.indentComment(cs, ""));
          }
          ctx.forceBlockIndent = !!doc.comment;
          contentComment = doc.contents.comment;
        }
        const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
        let body = stringify.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
        if (contentComment)
          body += stringifyComment.lineComment(body, "", commentString(contentComment));
        if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") {
          lines[lines.length - 1] = `--- ${body}`;
        } else
          lines.push(body);
      } else {
        lines.push(stringify.stringify(doc.contents, ctx));
      }
      if (doc.directives?.docEnd) {
        if (doc.comment) {
          const cs = commentString(doc.comment);
          if (cs.includes("\n")) {
            lines.push("...");
            lines.push(stringifyComment.indentComment(cs, ""));
          } else {
            lines.push(`... ${cs}`);
          }
        } else {
          lines.push("...");
        }
      } else {
        let dc = doc.comment;
        if (dc && chompKeep)
          dc = dc.replace(/^\n+/, "");
        if (dc) {
          if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "")
            lines.push("");
          lines.push(stringifyComment.indentComment(commentString(dc), ""));
        }
      }
      return lines.join("\n") + "\n";
    }
    exports.stringifyDocument = stringifyDocument;
  }
});

// node_modules/yaml/dist/doc/Document.js
var require_Document = __commonJS({
  "node_modules/yaml/dist/doc/Document.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var Collection = require_Collection();
    var identity = require_identity();
    var Pair = require_Pair();
    var toJS = require_toJS();
    var Schema = require_Schema();
    var stringifyDocument = require_stringifyDocument();
    var anchors = require_anchors();
    var applyReviver = require_applyReviver();
    var createNode = require_createNode();
    var directives = require_directives();
    var Document = class _Document {
      constructor(value2, replacer, options) {
        this.commentBefore = null;
        this.comment = null;
        this.errors = [];
        this.warnings = [];
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
        let _replacer = null;
        if (typeof replacer === "function" || Array.isArray(replacer)) {
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const opt = Object.assign({
          intAsBigInt: false,
          keepSourceTokens: false,
          logLevel: "warn",
          prettyErrors: true,
          strict: true,
          stringKeys: false,
          uniqueKeys: true,
          version: "1.2"
        }, options);
        this.options = opt;
        let { version } = opt;
        if (options?._directives) {
          this.directives = options._directives.atDocument();
          if (this.directives.yaml.explicit)
            version = this.directives.yaml.version;
        } else
          this.directives = new directives.Directives({ version });
        this.setSchema(version, options);
        this.contents = value2 === void 0 ? null : this.createNode(value2, _replacer, options);
      }
      /**
       * Create a deep copy of this Document and its contents.
       *
       * Custom Node values that inherit from `Object` still refer to their original instances.
       */
      clone() {
        const copy = Object.create(_Document.prototype, {
          [identity.NODE_TYPE]: { value: identity.DOC }
        });
        copy.commentBefore = this.commentBefore;
        copy.comment = this.comment;
        copy.errors = this.errors.slice();
        copy.warnings = this.warnings.slice();
        copy.options = Object.assign({}, this.options);
        if (this.directives)
          copy.directives = this.directives.clone();
        copy.schema = this.schema.clone();
        copy.contents = identity.isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
        if (this.range)
          copy.range = this.range.slice();
        return copy;
      }
      /** Adds a value to the document. */
      add(value2) {
        if (assertCollection(this.contents))
          this.contents.add(value2);
      }
      /** Adds a value to the document. */
      addIn(path2, value2) {
        if (assertCollection(this.contents))
          this.contents.addIn(path2, value2);
      }
      /**
       * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
       *
       * If `node` already has an anchor, `name` is ignored.
       * Otherwise, the `node.anchor` value will be set to `name`,
       * or if an anchor with that name is already present in the document,
       * `name` will be used as a prefix for a new unique anchor.
       * If `name` is undefined, the generated anchor will use 'a' as a prefix.
       */
      createAlias(node, name) {
        if (!node.anchor) {
          const prev = anchors.anchorNames(this);
          node.anchor = // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
        }
        return new Alias.Alias(node.anchor);
      }
      createNode(value2, replacer, options) {
        let _replacer = void 0;
        if (typeof replacer === "function") {
          value2 = replacer.call({ "": value2 }, "", value2);
          _replacer = replacer;
        } else if (Array.isArray(replacer)) {
          const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
          const asStr = replacer.filter(keyToStr).map(String);
          if (asStr.length > 0)
            replacer = replacer.concat(asStr);
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(
          this,
          // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          anchorPrefix || "a"
        );
        const ctx = {
          aliasDuplicateObjects: aliasDuplicateObjects ?? true,
          keepUndefined: keepUndefined ?? false,
          onAnchor,
          onTagObj,
          replacer: _replacer,
          schema: this.schema,
          sourceObjects
        };
        const node = createNode.createNode(value2, tag, ctx);
        if (flow && identity.isCollection(node))
          node.flow = true;
        setAnchors();
        return node;
      }
      /**
       * Convert a key and a value into a `Pair` using the current schema,
       * recursively wrapping all values as `Scalar` or `Collection` nodes.
       */
      createPair(key, value2, options = {}) {
        const k = this.createNode(key, null, options);
        const v = this.createNode(value2, null, options);
        return new Pair.Pair(k, v);
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      delete(key) {
        return assertCollection(this.contents) ? this.contents.delete(key) : false;
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path2) {
        if (Collection.isEmptyPath(path2)) {
          if (this.contents == null)
            return false;
          this.contents = null;
          return true;
        }
        return assertCollection(this.contents) ? this.contents.deleteIn(path2) : false;
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      get(key, keepScalar) {
        return identity.isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
      }
      /**
       * Returns item at `path`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path2, keepScalar) {
        if (Collection.isEmptyPath(path2))
          return !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents;
        return identity.isCollection(this.contents) ? this.contents.getIn(path2, keepScalar) : void 0;
      }
      /**
       * Checks if the document includes a value with the key `key`.
       */
      has(key) {
        return identity.isCollection(this.contents) ? this.contents.has(key) : false;
      }
      /**
       * Checks if the document includes a value at `path`.
       */
      hasIn(path2) {
        if (Collection.isEmptyPath(path2))
          return this.contents !== void 0;
        return identity.isCollection(this.contents) ? this.contents.hasIn(path2) : false;
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      set(key, value2) {
        if (this.contents == null) {
          this.contents = Collection.collectionFromPath(this.schema, [key], value2);
        } else if (assertCollection(this.contents)) {
          this.contents.set(key, value2);
        }
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path2, value2) {
        if (Collection.isEmptyPath(path2)) {
          this.contents = value2;
        } else if (this.contents == null) {
          this.contents = Collection.collectionFromPath(this.schema, Array.from(path2), value2);
        } else if (assertCollection(this.contents)) {
          this.contents.setIn(path2, value2);
        }
      }
      /**
       * Change the YAML version and schema used by the document.
       * A `null` version disables support for directives, explicit tags, anchors, and aliases.
       * It also requires the `schema` option to be given as a `Schema` instance value.
       *
       * Overrides all previously set schema options.
       */
      setSchema(version, options = {}) {
        if (typeof version === "number")
          version = String(version);
        let opt;
        switch (version) {
          case "1.1":
            if (this.directives)
              this.directives.yaml.version = "1.1";
            else
              this.directives = new directives.Directives({ version: "1.1" });
            opt = { resolveKnownTags: false, schema: "yaml-1.1" };
            break;
          case "1.2":
          case "next":
            if (this.directives)
              this.directives.yaml.version = version;
            else
              this.directives = new directives.Directives({ version });
            opt = { resolveKnownTags: true, schema: "core" };
            break;
          case null:
            if (this.directives)
              delete this.directives;
            opt = null;
            break;
          default: {
            const sv = JSON.stringify(version);
            throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
          }
        }
        if (options.schema instanceof Object)
          this.schema = options.schema;
        else if (opt)
          this.schema = new Schema.Schema(Object.assign(opt, options));
        else
          throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
      }
      // json & jsonArg are only used from toJSON()
      toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc: this,
          keep: !json,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
        if (typeof onAnchor === "function")
          for (const { count, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count);
        return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
      }
      /**
       * A JSON representation of the document `contents`.
       *
       * @param jsonArg Used by `JSON.stringify` to indicate the array index or
       *   property name.
       */
      toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
      }
      /** A YAML representation of the document. */
      toString(options = {}) {
        if (this.errors.length > 0)
          throw new Error("Document with errors cannot be stringified");
        if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
          const s = JSON.stringify(options.indent);
          throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument.stringifyDocument(this, options);
      }
    };
    function assertCollection(contents) {
      if (identity.isCollection(contents))
        return true;
      throw new Error("Expected a YAML collection as document contents");
    }
    exports.Document = Document;
  }
});

// node_modules/yaml/dist/errors.js
var require_errors = __commonJS({
  "node_modules/yaml/dist/errors.js"(exports) {
    "use strict";
    var YAMLError = class extends Error {
      constructor(name, pos, code, message) {
        super();
        this.name = name;
        this.code = code;
        this.message = message;
        this.pos = pos;
      }
    };
    var YAMLParseError = class extends YAMLError {
      constructor(pos, code, message) {
        super("YAMLParseError", pos, code, message);
      }
    };
    var YAMLWarning = class extends YAMLError {
      constructor(pos, code, message) {
        super("YAMLWarning", pos, code, message);
      }
    };
    var prettifyError = (src, lc) => (error) => {
      if (error.pos[0] === -1)
        return;
      error.linePos = error.pos.map((pos) => lc.linePos(pos));
      const { line, col } = error.linePos[0];
      error.message += ` at line ${line}, column ${col}`;
      let ci = col - 1;
      let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
      if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = "\u2026" + lineStr.substring(trimStart);
        ci -= trimStart - 1;
      }
      if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + "\u2026";
      if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
          prev = prev.substring(0, 79) + "\u2026\n";
        lineStr = prev + lineStr;
      }
      if (/[^ ]/.test(lineStr)) {
        let count = 1;
        const end = error.linePos[1];
        if (end?.line === line && end.col > col) {
          count = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = " ".repeat(ci) + "^".repeat(count);
        error.message += `:

${lineStr}
${pointer}
`;
      }
    };
    exports.YAMLError = YAMLError;
    exports.YAMLParseError = YAMLParseError;
    exports.YAMLWarning = YAMLWarning;
    exports.prettifyError = prettifyError;
  }
});

// node_modules/yaml/dist/compose/resolve-props.js
var require_resolve_props = __commonJS({
  "node_modules/yaml/dist/compose/resolve-props.js"(exports) {
    "use strict";
    function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
      let spaceBefore = false;
      let atNewline = startOnNewline;
      let hasSpace = startOnNewline;
      let comment = "";
      let commentSep = "";
      let hasNewline = false;
      let reqSpace = false;
      let tab = null;
      let anchor = null;
      let tag = null;
      let newlineAfterProp = null;
      let comma = null;
      let found = null;
      let start = null;
      for (const token of tokens) {
        if (reqSpace) {
          if (token.type !== "space" && token.type !== "newline" && token.type !== "comma")
            onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
          reqSpace = false;
        }
        if (tab) {
          if (atNewline && token.type !== "comment" && token.type !== "newline") {
            onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
          }
          tab = null;
        }
        switch (token.type) {
          case "space":
            if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) {
              tab = token;
            }
            hasSpace = true;
            break;
          case "comment": {
            if (!hasSpace)
              onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
            const cb = token.source.substring(1) || " ";
            if (!comment)
              comment = cb;
            else
              comment += commentSep + cb;
            commentSep = "";
            atNewline = false;
            break;
          }
          case "newline":
            if (atNewline) {
              if (comment)
                comment += token.source;
              else if (!found || indicator !== "seq-item-ind")
                spaceBefore = true;
            } else
              commentSep += token.source;
            atNewline = true;
            hasNewline = true;
            if (anchor || tag)
              newlineAfterProp = token;
            hasSpace = true;
            break;
          case "anchor":
            if (anchor)
              onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
            if (token.source.endsWith(":"))
              onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
            anchor = token;
            start ?? (start = token.offset);
            atNewline = false;
            hasSpace = false;
            reqSpace = true;
            break;
          case "tag": {
            if (tag)
              onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
            tag = token;
            start ?? (start = token.offset);
            atNewline = false;
            hasSpace = false;
            reqSpace = true;
            break;
          }
          case indicator:
            if (anchor || tag)
              onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
            if (found)
              onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
            found = token;
            atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
            hasSpace = false;
            break;
          case "comma":
            if (flow) {
              if (comma)
                onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
              comma = token;
              atNewline = false;
              hasSpace = false;
              break;
            }
          // else fallthrough
          default:
            onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
            atNewline = false;
            hasSpace = false;
        }
      }
      const last = tokens[tokens.length - 1];
      const end = last ? last.offset + last.source.length : offset;
      if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) {
        onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
      }
      if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq"))
        onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
      return {
        comma,
        found,
        spaceBefore,
        comment,
        hasNewline,
        anchor,
        tag,
        newlineAfterProp,
        end,
        start: start ?? end
      };
    }
    exports.resolveProps = resolveProps;
  }
});

// node_modules/yaml/dist/compose/util-contains-newline.js
var require_util_contains_newline = __commonJS({
  "node_modules/yaml/dist/compose/util-contains-newline.js"(exports) {
    "use strict";
    function containsNewline(key) {
      if (!key)
        return null;
      switch (key.type) {
        case "alias":
        case "scalar":
        case "double-quoted-scalar":
        case "single-quoted-scalar":
          if (key.source.includes("\n"))
            return true;
          if (key.end) {
            for (const st of key.end)
              if (st.type === "newline")
                return true;
          }
          return false;
        case "flow-collection":
          for (const it of key.items) {
            for (const st of it.start)
              if (st.type === "newline")
                return true;
            if (it.sep) {
              for (const st of it.sep)
                if (st.type === "newline")
                  return true;
            }
            if (containsNewline(it.key) || containsNewline(it.value))
              return true;
          }
          return false;
        default:
          return true;
      }
    }
    exports.containsNewline = containsNewline;
  }
});

// node_modules/yaml/dist/compose/util-flow-indent-check.js
var require_util_flow_indent_check = __commonJS({
  "node_modules/yaml/dist/compose/util-flow-indent-check.js"(exports) {
    "use strict";
    var utilContainsNewline = require_util_contains_newline();
    function flowIndentCheck(indent, fc, onError) {
      if (fc?.type === "flow-collection") {
        const end = fc.end[0];
        if (end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc)) {
          const msg = "Flow end indicator should be more indented than parent";
          onError(end, "BAD_INDENT", msg, true);
        }
      }
    }
    exports.flowIndentCheck = flowIndentCheck;
  }
});

// node_modules/yaml/dist/compose/util-map-includes.js
var require_util_map_includes = __commonJS({
  "node_modules/yaml/dist/compose/util-map-includes.js"(exports) {
    "use strict";
    var identity = require_identity();
    function mapIncludes(ctx, items, search) {
      const { uniqueKeys } = ctx.options;
      if (uniqueKeys === false)
        return false;
      const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || identity.isScalar(a) && identity.isScalar(b) && a.value === b.value;
      return items.some((pair) => isEqual(pair.key, search));
    }
    exports.mapIncludes = mapIncludes;
  }
});

// node_modules/yaml/dist/compose/resolve-block-map.js
var require_resolve_block_map = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-map.js"(exports) {
    "use strict";
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var resolveProps = require_resolve_props();
    var utilContainsNewline = require_util_contains_newline();
    var utilFlowIndentCheck = require_util_flow_indent_check();
    var utilMapIncludes = require_util_map_includes();
    var startColMsg = "All mapping items must start at the same column";
    function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
      const NodeClass = tag?.nodeClass ?? YAMLMap.YAMLMap;
      const map = new NodeClass(ctx.schema);
      if (ctx.atRoot)
        ctx.atRoot = false;
      let offset = bm.offset;
      let commentEnd = null;
      for (const collItem of bm.items) {
        const { start, key, sep, value: value2 } = collItem;
        const keyProps = resolveProps.resolveProps(start, {
          indicator: "explicit-key-ind",
          next: key ?? sep?.[0],
          offset,
          onError,
          parentIndent: bm.indent,
          startOnNewline: true
        });
        const implicitKey = !keyProps.found;
        if (implicitKey) {
          if (key) {
            if (key.type === "block-seq")
              onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
            else if ("indent" in key && key.indent !== bm.indent)
              onError(offset, "BAD_INDENT", startColMsg);
          }
          if (!keyProps.anchor && !keyProps.tag && !sep) {
            commentEnd = keyProps.end;
            if (keyProps.comment) {
              if (map.comment)
                map.comment += "\n" + keyProps.comment;
              else
                map.comment = keyProps.comment;
            }
            continue;
          }
          if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) {
            onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
          }
        } else if (keyProps.found?.indent !== bm.indent) {
          onError(offset, "BAD_INDENT", startColMsg);
        }
        ctx.atKey = true;
        const keyStart = keyProps.end;
        const keyNode = key ? composeNode(ctx, key, keyProps, onError) : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
        if (ctx.schema.compat)
          utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
        ctx.atKey = false;
        if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
          onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
        const valueProps = resolveProps.resolveProps(sep ?? [], {
          indicator: "map-value-ind",
          next: value2,
          offset: keyNode.range[2],
          onError,
          parentIndent: bm.indent,
          startOnNewline: !key || key.type === "block-scalar"
        });
        offset = valueProps.end;
        if (valueProps.found) {
          if (implicitKey) {
            if (value2?.type === "block-map" && !valueProps.hasNewline)
              onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
            if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024)
              onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
          }
          const valueNode = value2 ? composeNode(ctx, value2, valueProps, onError) : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
          if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bm.indent, value2, onError);
          offset = valueNode.range[2];
          const pair = new Pair.Pair(keyNode, valueNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          map.items.push(pair);
        } else {
          if (implicitKey)
            onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
          if (valueProps.comment) {
            if (keyNode.comment)
              keyNode.comment += "\n" + valueProps.comment;
            else
              keyNode.comment = valueProps.comment;
          }
          const pair = new Pair.Pair(keyNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          map.items.push(pair);
        }
      }
      if (commentEnd && commentEnd < offset)
        onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
      map.range = [bm.offset, offset, commentEnd ?? offset];
      return map;
    }
    exports.resolveBlockMap = resolveBlockMap;
  }
});

// node_modules/yaml/dist/compose/resolve-block-seq.js
var require_resolve_block_seq = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-seq.js"(exports) {
    "use strict";
    var YAMLSeq = require_YAMLSeq();
    var resolveProps = require_resolve_props();
    var utilFlowIndentCheck = require_util_flow_indent_check();
    function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
      const NodeClass = tag?.nodeClass ?? YAMLSeq.YAMLSeq;
      const seq = new NodeClass(ctx.schema);
      if (ctx.atRoot)
        ctx.atRoot = false;
      if (ctx.atKey)
        ctx.atKey = false;
      let offset = bs.offset;
      let commentEnd = null;
      for (const { start, value: value2 } of bs.items) {
        const props = resolveProps.resolveProps(start, {
          indicator: "seq-item-ind",
          next: value2,
          offset,
          onError,
          parentIndent: bs.indent,
          startOnNewline: true
        });
        if (!props.found) {
          if (props.anchor || props.tag || value2) {
            if (value2?.type === "block-seq")
              onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
            else
              onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
          } else {
            commentEnd = props.end;
            if (props.comment)
              seq.comment = props.comment;
            continue;
          }
        }
        const node = value2 ? composeNode(ctx, value2, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
        if (ctx.schema.compat)
          utilFlowIndentCheck.flowIndentCheck(bs.indent, value2, onError);
        offset = node.range[2];
        seq.items.push(node);
      }
      seq.range = [bs.offset, offset, commentEnd ?? offset];
      return seq;
    }
    exports.resolveBlockSeq = resolveBlockSeq;
  }
});

// node_modules/yaml/dist/compose/resolve-end.js
var require_resolve_end = __commonJS({
  "node_modules/yaml/dist/compose/resolve-end.js"(exports) {
    "use strict";
    function resolveEnd(end, offset, reqSpace, onError) {
      let comment = "";
      if (end) {
        let hasSpace = false;
        let sep = "";
        for (const token of end) {
          const { source, type } = token;
          switch (type) {
            case "space":
              hasSpace = true;
              break;
            case "comment": {
              if (reqSpace && !hasSpace)
                onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
              const cb = source.substring(1) || " ";
              if (!comment)
                comment = cb;
              else
                comment += sep + cb;
              sep = "";
              break;
            }
            case "newline":
              if (comment)
                sep += source;
              hasSpace = true;
              break;
            default:
              onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
          }
          offset += source.length;
        }
      }
      return { comment, offset };
    }
    exports.resolveEnd = resolveEnd;
  }
});

// node_modules/yaml/dist/compose/resolve-flow-collection.js
var require_resolve_flow_collection = __commonJS({
  "node_modules/yaml/dist/compose/resolve-flow-collection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var resolveEnd = require_resolve_end();
    var resolveProps = require_resolve_props();
    var utilContainsNewline = require_util_contains_newline();
    var utilMapIncludes = require_util_map_includes();
    var blockMsg = "Block collections are not allowed within flow collections";
    var isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
    function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
      const isMap3 = fc.start.source === "{";
      const fcName = isMap3 ? "flow map" : "flow sequence";
      const NodeClass = tag?.nodeClass ?? (isMap3 ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq);
      const coll = new NodeClass(ctx.schema);
      coll.flow = true;
      const atRoot = ctx.atRoot;
      if (atRoot)
        ctx.atRoot = false;
      if (ctx.atKey)
        ctx.atKey = false;
      let offset = fc.offset + fc.start.source.length;
      for (let i = 0; i < fc.items.length; ++i) {
        const collItem = fc.items[i];
        const { start, key, sep, value: value2 } = collItem;
        const props = resolveProps.resolveProps(start, {
          flow: fcName,
          indicator: "explicit-key-ind",
          next: key ?? sep?.[0],
          offset,
          onError,
          parentIndent: fc.indent,
          startOnNewline: false
        });
        if (!props.found) {
          if (!props.anchor && !props.tag && !sep && !value2) {
            if (i === 0 && props.comma)
              onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
            else if (i < fc.items.length - 1)
              onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
            if (props.comment) {
              if (coll.comment)
                coll.comment += "\n" + props.comment;
              else
                coll.comment = props.comment;
            }
            offset = props.end;
            continue;
          }
          if (!isMap3 && ctx.options.strict && utilContainsNewline.containsNewline(key))
            onError(
              key,
              // checked by containsNewline()
              "MULTILINE_IMPLICIT_KEY",
              "Implicit keys of flow sequence pairs need to be on a single line"
            );
        }
        if (i === 0) {
          if (props.comma)
            onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
        } else {
          if (!props.comma)
            onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
          if (props.comment) {
            let prevItemComment = "";
            loop: for (const st of start) {
              switch (st.type) {
                case "comma":
                case "space":
                  break;
                case "comment":
                  prevItemComment = st.source.substring(1);
                  break loop;
                default:
                  break loop;
              }
            }
            if (prevItemComment) {
              let prev = coll.items[coll.items.length - 1];
              if (identity.isPair(prev))
                prev = prev.value ?? prev.key;
              if (prev.comment)
                prev.comment += "\n" + prevItemComment;
              else
                prev.comment = prevItemComment;
              props.comment = props.comment.substring(prevItemComment.length + 1);
            }
          }
        }
        if (!isMap3 && !sep && !props.found) {
          const valueNode = value2 ? composeNode(ctx, value2, props, onError) : composeEmptyNode(ctx, props.end, sep, null, props, onError);
          coll.items.push(valueNode);
          offset = valueNode.range[2];
          if (isBlock(value2))
            onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
        } else {
          ctx.atKey = true;
          const keyStart = props.end;
          const keyNode = key ? composeNode(ctx, key, props, onError) : composeEmptyNode(ctx, keyStart, start, null, props, onError);
          if (isBlock(key))
            onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
          ctx.atKey = false;
          const valueProps = resolveProps.resolveProps(sep ?? [], {
            flow: fcName,
            indicator: "map-value-ind",
            next: value2,
            offset: keyNode.range[2],
            onError,
            parentIndent: fc.indent,
            startOnNewline: false
          });
          if (valueProps.found) {
            if (!isMap3 && !props.found && ctx.options.strict) {
              if (sep)
                for (const st of sep) {
                  if (st === valueProps.found)
                    break;
                  if (st.type === "newline") {
                    onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
                    break;
                  }
                }
              if (props.start < valueProps.found.offset - 1024)
                onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
            }
          } else if (value2) {
            if ("source" in value2 && value2.source?.[0] === ":")
              onError(value2, "MISSING_CHAR", `Missing space after : in ${fcName}`);
            else
              onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
          }
          const valueNode = value2 ? composeNode(ctx, value2, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError) : null;
          if (valueNode) {
            if (isBlock(value2))
              onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
          } else if (valueProps.comment) {
            if (keyNode.comment)
              keyNode.comment += "\n" + valueProps.comment;
            else
              keyNode.comment = valueProps.comment;
          }
          const pair = new Pair.Pair(keyNode, valueNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          if (isMap3) {
            const map = coll;
            if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
              onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
            map.items.push(pair);
          } else {
            const map = new YAMLMap.YAMLMap(ctx.schema);
            map.flow = true;
            map.items.push(pair);
            const endRange = (valueNode ?? keyNode).range;
            map.range = [keyNode.range[0], endRange[1], endRange[2]];
            coll.items.push(map);
          }
          offset = valueNode ? valueNode.range[2] : valueProps.end;
        }
      }
      const expectedEnd = isMap3 ? "}" : "]";
      const [ce, ...ee] = fc.end;
      let cePos = offset;
      if (ce?.source === expectedEnd)
        cePos = ce.offset + ce.source.length;
      else {
        const name = fcName[0].toUpperCase() + fcName.substring(1);
        const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
        onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
        if (ce && ce.source.length !== 1)
          ee.unshift(ce);
      }
      if (ee.length > 0) {
        const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
        if (end.comment) {
          if (coll.comment)
            coll.comment += "\n" + end.comment;
          else
            coll.comment = end.comment;
        }
        coll.range = [fc.offset, cePos, end.offset];
      } else {
        coll.range = [fc.offset, cePos, cePos];
      }
      return coll;
    }
    exports.resolveFlowCollection = resolveFlowCollection;
  }
});

// node_modules/yaml/dist/compose/compose-collection.js
var require_compose_collection = __commonJS({
  "node_modules/yaml/dist/compose/compose-collection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var resolveBlockMap = require_resolve_block_map();
    var resolveBlockSeq = require_resolve_block_seq();
    var resolveFlowCollection = require_resolve_flow_collection();
    function resolveCollection(CN, ctx, token, onError, tagName, tag) {
      const coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
      const Coll = coll.constructor;
      if (tagName === "!" || tagName === Coll.tagName) {
        coll.tag = Coll.tagName;
        return coll;
      }
      if (tagName)
        coll.tag = tagName;
      return coll;
    }
    function composeCollection(CN, ctx, token, props, onError) {
      const tagToken = props.tag;
      const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
      if (token.type === "block-seq") {
        const { anchor, newlineAfterProp: nl } = props;
        const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
        if (lastProp && (!nl || nl.offset < lastProp.offset)) {
          const message = "Missing newline after block sequence props";
          onError(lastProp, "MISSING_CHAR", message);
        }
      }
      const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
      if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") {
        return resolveCollection(CN, ctx, token, onError, tagName);
      }
      let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
      if (!tag) {
        const kt = ctx.schema.knownTags[tagName];
        if (kt?.collection === expType) {
          ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
          tag = kt;
        } else {
          if (kt) {
            onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
          } else {
            onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
          }
          return resolveCollection(CN, ctx, token, onError, tagName);
        }
      }
      const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
      const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
      const node = identity.isNode(res) ? res : new Scalar.Scalar(res);
      node.range = coll.range;
      node.tag = tagName;
      if (tag?.format)
        node.format = tag.format;
      return node;
    }
    exports.composeCollection = composeCollection;
  }
});

// node_modules/yaml/dist/compose/resolve-block-scalar.js
var require_resolve_block_scalar = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-scalar.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    function resolveBlockScalar(ctx, scalar, onError) {
      const start = scalar.offset;
      const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
      if (!header)
        return { value: "", type: null, comment: "", range: [start, start, start] };
      const type = header.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
      const lines = scalar.source ? splitLines(scalar.source) : [];
      let chompStart = lines.length;
      for (let i = lines.length - 1; i >= 0; --i) {
        const content = lines[i][1];
        if (content === "" || content === "\r")
          chompStart = i;
        else
          break;
      }
      if (chompStart === 0) {
        const value3 = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
        let end2 = start + header.length;
        if (scalar.source)
          end2 += scalar.source.length;
        return { value: value3, type, comment: header.comment, range: [start, end2, end2] };
      }
      let trimIndent = scalar.indent + header.indent;
      let offset = scalar.offset + header.length;
      let contentStart = 0;
      for (let i = 0; i < chompStart; ++i) {
        const [indent, content] = lines[i];
        if (content === "" || content === "\r") {
          if (header.indent === 0 && indent.length > trimIndent)
            trimIndent = indent.length;
        } else {
          if (indent.length < trimIndent) {
            const message = "Block scalars with more-indented leading empty lines must use an explicit indentation indicator";
            onError(offset + indent.length, "MISSING_CHAR", message);
          }
          if (header.indent === 0)
            trimIndent = indent.length;
          contentStart = i;
          if (trimIndent === 0 && !ctx.atRoot) {
            const message = "Block scalar values in collections must be indented";
            onError(offset, "BAD_INDENT", message);
          }
          break;
        }
        offset += indent.length + content.length + 1;
      }
      for (let i = lines.length - 1; i >= chompStart; --i) {
        if (lines[i][0].length > trimIndent)
          chompStart = i + 1;
      }
      let value2 = "";
      let sep = "";
      let prevMoreIndented = false;
      for (let i = 0; i < contentStart; ++i)
        value2 += lines[i][0].slice(trimIndent) + "\n";
      for (let i = contentStart; i < chompStart; ++i) {
        let [indent, content] = lines[i];
        offset += indent.length + content.length + 1;
        const crlf = content[content.length - 1] === "\r";
        if (crlf)
          content = content.slice(0, -1);
        if (content && indent.length < trimIndent) {
          const src = header.indent ? "explicit indentation indicator" : "first line";
          const message = `Block scalar lines must not be less indented than their ${src}`;
          onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
          indent = "";
        }
        if (type === Scalar.Scalar.BLOCK_LITERAL) {
          value2 += sep + indent.slice(trimIndent) + content;
          sep = "\n";
        } else if (indent.length > trimIndent || content[0] === "	") {
          if (sep === " ")
            sep = "\n";
          else if (!prevMoreIndented && sep === "\n")
            sep = "\n\n";
          value2 += sep + indent.slice(trimIndent) + content;
          sep = "\n";
          prevMoreIndented = true;
        } else if (content === "") {
          if (sep === "\n")
            value2 += "\n";
          else
            sep = "\n";
        } else {
          value2 += sep + content;
          sep = " ";
          prevMoreIndented = false;
        }
      }
      switch (header.chomp) {
        case "-":
          break;
        case "+":
          for (let i = chompStart; i < lines.length; ++i)
            value2 += "\n" + lines[i][0].slice(trimIndent);
          if (value2[value2.length - 1] !== "\n")
            value2 += "\n";
          break;
        default:
          value2 += "\n";
      }
      const end = start + header.length + scalar.source.length;
      return { value: value2, type, comment: header.comment, range: [start, end, end] };
    }
    function parseBlockScalarHeader({ offset, props }, strict, onError) {
      if (props[0].type !== "block-scalar-header") {
        onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
        return null;
      }
      const { source } = props[0];
      const mode = source[0];
      let indent = 0;
      let chomp = "";
      let error = -1;
      for (let i = 1; i < source.length; ++i) {
        const ch = source[i];
        if (!chomp && (ch === "-" || ch === "+"))
          chomp = ch;
        else {
          const n = Number(ch);
          if (!indent && n)
            indent = n;
          else if (error === -1)
            error = offset + i;
        }
      }
      if (error !== -1)
        onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
      let hasSpace = false;
      let comment = "";
      let length = source.length;
      for (let i = 1; i < props.length; ++i) {
        const token = props[i];
        switch (token.type) {
          case "space":
            hasSpace = true;
          // fallthrough
          case "newline":
            length += token.source.length;
            break;
          case "comment":
            if (strict && !hasSpace) {
              const message = "Comments must be separated from other tokens by white space characters";
              onError(token, "MISSING_CHAR", message);
            }
            length += token.source.length;
            comment = token.source.substring(1);
            break;
          case "error":
            onError(token, "UNEXPECTED_TOKEN", token.message);
            length += token.source.length;
            break;
          /* istanbul ignore next should not happen */
          default: {
            const message = `Unexpected token in block scalar header: ${token.type}`;
            onError(token, "UNEXPECTED_TOKEN", message);
            const ts = token.source;
            if (ts && typeof ts === "string")
              length += ts.length;
          }
        }
      }
      return { mode, indent, chomp, comment, length };
    }
    function splitLines(source) {
      const split = source.split(/\n( *)/);
      const first = split[0];
      const m = first.match(/^( *)/);
      const line0 = m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first];
      const lines = [line0];
      for (let i = 1; i < split.length; i += 2)
        lines.push([split[i], split[i + 1]]);
      return lines;
    }
    exports.resolveBlockScalar = resolveBlockScalar;
  }
});

// node_modules/yaml/dist/compose/resolve-flow-scalar.js
var require_resolve_flow_scalar = __commonJS({
  "node_modules/yaml/dist/compose/resolve-flow-scalar.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var resolveEnd = require_resolve_end();
    function resolveFlowScalar(scalar, strict, onError) {
      const { offset, type, source, end } = scalar;
      let _type;
      let value2;
      const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
      switch (type) {
        case "scalar":
          _type = Scalar.Scalar.PLAIN;
          value2 = plainValue(source, _onError);
          break;
        case "single-quoted-scalar":
          _type = Scalar.Scalar.QUOTE_SINGLE;
          value2 = singleQuotedValue(source, _onError);
          break;
        case "double-quoted-scalar":
          _type = Scalar.Scalar.QUOTE_DOUBLE;
          value2 = doubleQuotedValue(source, _onError);
          break;
        /* istanbul ignore next should not happen */
        default:
          onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
          return {
            value: "",
            type: null,
            comment: "",
            range: [offset, offset + source.length, offset + source.length]
          };
      }
      const valueEnd = offset + source.length;
      const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
      return {
        value: value2,
        type: _type,
        comment: re.comment,
        range: [offset, valueEnd, re.offset]
      };
    }
    function plainValue(source, onError) {
      let badChar = "";
      switch (source[0]) {
        /* istanbul ignore next should not happen */
        case "	":
          badChar = "a tab character";
          break;
        case ",":
          badChar = "flow indicator character ,";
          break;
        case "%":
          badChar = "directive indicator character %";
          break;
        case "|":
        case ">": {
          badChar = `block scalar indicator ${source[0]}`;
          break;
        }
        case "@":
        case "`": {
          badChar = `reserved character ${source[0]}`;
          break;
        }
      }
      if (badChar)
        onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
      return unfoldLines(source);
    }
    function singleQuotedValue(source, onError) {
      if (source[source.length - 1] !== "'" || source.length === 1)
        onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
      return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
    }
    function unfoldLines(source) {
      const line = /(.*?)\r?\n/sy;
      let match = line.exec(source);
      if (!match)
        return source;
      let trimEnd, trimBoth;
      try {
        trimEnd = new RegExp("(?<![ 	])[ 	]+$");
        trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
      } catch {
        trimEnd = /[ \t]+$/;
        trimBoth = /^[ \t]+|[ \t]+$/g;
      }
      let res = match[1].replace(trimEnd, "");
      let sep = " ";
      let pos = line.lastIndex;
      while (match = line.exec(source)) {
        const lm = match[1].replace(trimBoth, "");
        if (lm === "") {
          if (sep === "\n")
            res += sep;
          else
            sep = "\n";
        } else {
          res += sep + lm;
          sep = " ";
        }
        pos = line.lastIndex;
      }
      const last = /[ \t]*(.*)/sy;
      last.lastIndex = pos;
      match = last.exec(source);
      return res + sep + (match?.[1] ?? "");
    }
    function doubleQuotedValue(source, onError) {
      let res = "";
      for (let i = 1; i < source.length - 1; ++i) {
        const ch = source[i];
        if (ch === "\r" && source[i + 1] === "\n")
          continue;
        if (ch === "\n") {
          const { fold, offset } = foldNewline(source, i);
          res += fold;
          i = offset;
        } else if (ch === "\\") {
          let next = source[++i];
          const cc = escapeCodes[next];
          if (cc)
            res += cc;
          else if (next === "\n") {
            next = source[i + 1];
            while (next === " " || next === "	")
              next = source[++i + 1];
          } else if (next === "\r" && source[i + 1] === "\n") {
            next = source[++i + 1];
            while (next === " " || next === "	")
              next = source[++i + 1];
          } else if (next === "x" || next === "u" || next === "U") {
            const length = next === "x" ? 2 : next === "u" ? 4 : 8;
            res += parseCharCode(source, i + 1, length, onError);
            i += length;
          } else {
            const raw = source.substr(i - 1, 2);
            onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
            res += raw;
          }
        } else if (ch === " " || ch === "	") {
          const wsStart = i;
          let next = source[i + 1];
          while (next === " " || next === "	")
            next = source[++i + 1];
          if (next !== "\n" && !(next === "\r" && source[i + 2] === "\n"))
            res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
        } else {
          res += ch;
        }
      }
      if (source[source.length - 1] !== '"' || source.length === 1)
        onError(source.length, "MISSING_CHAR", 'Missing closing "quote');
      return res;
    }
    function foldNewline(source, offset) {
      let fold = "";
      let ch = source[offset + 1];
      while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
        if (ch === "\r" && source[offset + 2] !== "\n")
          break;
        if (ch === "\n")
          fold += "\n";
        offset += 1;
        ch = source[offset + 1];
      }
      if (!fold)
        fold = " ";
      return { fold, offset };
    }
    var escapeCodes = {
      "0": "\0",
      // null character
      a: "\x07",
      // bell character
      b: "\b",
      // backspace
      e: "\x1B",
      // escape character
      f: "\f",
      // form feed
      n: "\n",
      // line feed
      r: "\r",
      // carriage return
      t: "	",
      // horizontal tab
      v: "\v",
      // vertical tab
      N: "\x85",
      // Unicode next line
      _: "\xA0",
      // Unicode non-breaking space
      L: "\u2028",
      // Unicode line separator
      P: "\u2029",
      // Unicode paragraph separator
      " ": " ",
      '"': '"',
      "/": "/",
      "\\": "\\",
      "	": "	"
    };
    function parseCharCode(source, offset, length, onError) {
      const cc = source.substr(offset, length);
      const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
      const code = ok ? parseInt(cc, 16) : NaN;
      try {
        return String.fromCodePoint(code);
      } catch {
        const raw = source.substr(offset - 2, length + 2);
        onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
        return raw;
      }
    }
    exports.resolveFlowScalar = resolveFlowScalar;
  }
});

// node_modules/yaml/dist/compose/compose-scalar.js
var require_compose_scalar = __commonJS({
  "node_modules/yaml/dist/compose/compose-scalar.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var resolveBlockScalar = require_resolve_block_scalar();
    var resolveFlowScalar = require_resolve_flow_scalar();
    function composeScalar(ctx, token, tagToken, onError) {
      const { value: value2, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
      const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
      let tag;
      if (ctx.options.stringKeys && ctx.atKey) {
        tag = ctx.schema[identity.SCALAR];
      } else if (tagName)
        tag = findScalarTagByName(ctx.schema, value2, tagName, tagToken, onError);
      else if (token.type === "scalar")
        tag = findScalarTagByTest(ctx, value2, token, onError);
      else
        tag = ctx.schema[identity.SCALAR];
      let scalar;
      try {
        const res = tag.resolve(value2, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
        scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
      } catch (error) {
        const msg = error instanceof Error ? error.message : String(error);
        onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
        scalar = new Scalar.Scalar(value2);
      }
      scalar.range = range;
      scalar.source = value2;
      if (type)
        scalar.type = type;
      if (tagName)
        scalar.tag = tagName;
      if (tag.format)
        scalar.format = tag.format;
      if (comment)
        scalar.comment = comment;
      return scalar;
    }
    function findScalarTagByName(schema2, value2, tagName, tagToken, onError) {
      if (tagName === "!")
        return schema2[identity.SCALAR];
      const matchWithTest = [];
      for (const tag of schema2.tags) {
        if (!tag.collection && tag.tag === tagName) {
          if (tag.default && tag.test)
            matchWithTest.push(tag);
          else
            return tag;
        }
      }
      for (const tag of matchWithTest)
        if (tag.test?.test(value2))
          return tag;
      const kt = schema2.knownTags[tagName];
      if (kt && !kt.collection) {
        schema2.tags.push(Object.assign({}, kt, { default: false, test: void 0 }));
        return kt;
      }
      onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
      return schema2[identity.SCALAR];
    }
    function findScalarTagByTest({ atKey, directives, schema: schema2 }, value2, token, onError) {
      const tag = schema2.tags.find((tag2) => (tag2.default === true || atKey && tag2.default === "key") && tag2.test?.test(value2)) || schema2[identity.SCALAR];
      if (schema2.compat) {
        const compat = schema2.compat.find((tag2) => tag2.default && tag2.test?.test(value2)) ?? schema2[identity.SCALAR];
        if (tag.tag !== compat.tag) {
          const ts = directives.tagString(tag.tag);
          const cs = directives.tagString(compat.tag);
          const msg = `Value may be parsed as either ${ts} or ${cs}`;
          onError(token, "TAG_RESOLVE_FAILED", msg, true);
        }
      }
      return tag;
    }
    exports.composeScalar = composeScalar;
  }
});

// node_modules/yaml/dist/compose/util-empty-scalar-position.js
var require_util_empty_scalar_position = __commonJS({
  "node_modules/yaml/dist/compose/util-empty-scalar-position.js"(exports) {
    "use strict";
    function emptyScalarPosition(offset, before, pos) {
      if (before) {
        pos ?? (pos = before.length);
        for (let i = pos - 1; i >= 0; --i) {
          let st = before[i];
          switch (st.type) {
            case "space":
            case "comment":
            case "newline":
              offset -= st.source.length;
              continue;
          }
          st = before[++i];
          while (st?.type === "space") {
            offset += st.source.length;
            st = before[++i];
          }
          break;
        }
      }
      return offset;
    }
    exports.emptyScalarPosition = emptyScalarPosition;
  }
});

// node_modules/yaml/dist/compose/compose-node.js
var require_compose_node = __commonJS({
  "node_modules/yaml/dist/compose/compose-node.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var identity = require_identity();
    var composeCollection = require_compose_collection();
    var composeScalar = require_compose_scalar();
    var resolveEnd = require_resolve_end();
    var utilEmptyScalarPosition = require_util_empty_scalar_position();
    var CN = { composeNode, composeEmptyNode };
    function composeNode(ctx, token, props, onError) {
      const atKey = ctx.atKey;
      const { spaceBefore, comment, anchor, tag } = props;
      let node;
      let isSrcToken = true;
      switch (token.type) {
        case "alias":
          node = composeAlias(ctx, token, onError);
          if (anchor || tag)
            onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
          break;
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
        case "block-scalar":
          node = composeScalar.composeScalar(ctx, token, tag, onError);
          if (anchor)
            node.anchor = anchor.source.substring(1);
          break;
        case "block-map":
        case "block-seq":
        case "flow-collection":
          try {
            node = composeCollection.composeCollection(CN, ctx, token, props, onError);
            if (anchor)
              node.anchor = anchor.source.substring(1);
          } catch (error) {
            const message = error instanceof Error ? error.message : String(error);
            onError(token, "RESOURCE_EXHAUSTION", message);
          }
          break;
        default: {
          const message = token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`;
          onError(token, "UNEXPECTED_TOKEN", message);
          isSrcToken = false;
        }
      }
      node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
      if (anchor && node.anchor === "")
        onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
      if (atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) {
        const msg = "With stringKeys, all keys must be strings";
        onError(tag ?? token, "NON_STRING_KEY", msg);
      }
      if (spaceBefore)
        node.spaceBefore = true;
      if (comment) {
        if (token.type === "scalar" && token.source === "")
          node.comment = comment;
        else
          node.commentBefore = comment;
      }
      if (ctx.options.keepSourceTokens && isSrcToken)
        node.srcToken = token;
      return node;
    }
    function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
      const token = {
        type: "scalar",
        offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
        indent: -1,
        source: ""
      };
      const node = composeScalar.composeScalar(ctx, token, tag, onError);
      if (anchor) {
        node.anchor = anchor.source.substring(1);
        if (node.anchor === "")
          onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
      }
      if (spaceBefore)
        node.spaceBefore = true;
      if (comment) {
        node.comment = comment;
        node.range[2] = end;
      }
      return node;
    }
    function composeAlias({ options }, { offset, source, end }, onError) {
      const alias = new Alias.Alias(source.substring(1));
      if (alias.source === "")
        onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
      if (alias.source.endsWith(":"))
        onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
      const valueEnd = offset + source.length;
      const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
      alias.range = [offset, valueEnd, re.offset];
      if (re.comment)
        alias.comment = re.comment;
      return alias;
    }
    exports.composeEmptyNode = composeEmptyNode;
    exports.composeNode = composeNode;
  }
});

// node_modules/yaml/dist/compose/compose-doc.js
var require_compose_doc = __commonJS({
  "node_modules/yaml/dist/compose/compose-doc.js"(exports) {
    "use strict";
    var Document = require_Document();
    var composeNode = require_compose_node();
    var resolveEnd = require_resolve_end();
    var resolveProps = require_resolve_props();
    function composeDoc(options, directives, { offset, start, value: value2, end }, onError) {
      const opts = Object.assign({ _directives: directives }, options);
      const doc = new Document.Document(void 0, opts);
      const ctx = {
        atKey: false,
        atRoot: true,
        directives: doc.directives,
        options: doc.options,
        schema: doc.schema
      };
      const props = resolveProps.resolveProps(start, {
        indicator: "doc-start",
        next: value2 ?? end?.[0],
        offset,
        onError,
        parentIndent: 0,
        startOnNewline: true
      });
      if (props.found) {
        doc.directives.docStart = true;
        if (value2 && (value2.type === "block-map" || value2.type === "block-seq") && !props.hasNewline)
          onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
      }
      doc.contents = value2 ? composeNode.composeNode(ctx, value2, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
      const contentEnd = doc.contents.range[2];
      const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
      if (re.comment)
        doc.comment = re.comment;
      doc.range = [offset, contentEnd, re.offset];
      return doc;
    }
    exports.composeDoc = composeDoc;
  }
});

// node_modules/yaml/dist/compose/composer.js
var require_composer = __commonJS({
  "node_modules/yaml/dist/compose/composer.js"(exports) {
    "use strict";
    var node_process = __require("process");
    var directives = require_directives();
    var Document = require_Document();
    var errors = require_errors();
    var identity = require_identity();
    var composeDoc = require_compose_doc();
    var resolveEnd = require_resolve_end();
    function getErrorPos(src) {
      if (typeof src === "number")
        return [src, src + 1];
      if (Array.isArray(src))
        return src.length === 2 ? src : [src[0], src[1]];
      const { offset, source } = src;
      return [offset, offset + (typeof source === "string" ? source.length : 1)];
    }
    function parsePrelude(prelude) {
      let comment = "";
      let atComment = false;
      let afterEmptyLine = false;
      for (let i = 0; i < prelude.length; ++i) {
        const source = prelude[i];
        switch (source[0]) {
          case "#":
            comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
            atComment = true;
            afterEmptyLine = false;
            break;
          case "%":
            if (prelude[i + 1]?.[0] !== "#")
              i += 1;
            atComment = false;
            break;
          default:
            if (!atComment)
              afterEmptyLine = true;
            atComment = false;
        }
      }
      return { comment, afterEmptyLine };
    }
    var Composer = class {
      constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source, code, message, warning) => {
          const pos = getErrorPos(source);
          if (warning)
            this.warnings.push(new errors.YAMLWarning(pos, code, message));
          else
            this.errors.push(new errors.YAMLParseError(pos, code, message));
        };
        this.directives = new directives.Directives({ version: options.version || "1.2" });
        this.options = options;
      }
      decorate(doc, afterDoc) {
        const { comment, afterEmptyLine } = parsePrelude(this.prelude);
        if (comment) {
          const dc = doc.contents;
          if (afterDoc) {
            doc.comment = doc.comment ? `${doc.comment}
${comment}` : comment;
          } else if (afterEmptyLine || doc.directives.docStart || !dc) {
            doc.commentBefore = comment;
          } else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
            let it = dc.items[0];
            if (identity.isPair(it))
              it = it.key;
            const cb = it.commentBefore;
            it.commentBefore = cb ? `${comment}
${cb}` : comment;
          } else {
            const cb = dc.commentBefore;
            dc.commentBefore = cb ? `${comment}
${cb}` : comment;
          }
        }
        if (afterDoc) {
          for (let i = 0; i < this.errors.length; ++i)
            doc.errors.push(this.errors[i]);
          for (let i = 0; i < this.warnings.length; ++i)
            doc.warnings.push(this.warnings[i]);
        } else {
          doc.errors = this.errors;
          doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
      }
      /**
       * Current stream status information.
       *
       * Mostly useful at the end of input for an empty stream.
       */
      streamInfo() {
        return {
          comment: parsePrelude(this.prelude).comment,
          directives: this.directives,
          errors: this.errors,
          warnings: this.warnings
        };
      }
      /**
       * Compose tokens into documents.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token of tokens)
          yield* this.next(token);
        yield* this.end(forceDoc, endOffset);
      }
      /** Advance the composer by one CST token. */
      *next(token) {
        if (node_process.env.LOG_STREAM)
          console.dir(token, { depth: null });
        switch (token.type) {
          case "directive":
            this.directives.add(token.source, (offset, message, warning) => {
              const pos = getErrorPos(token);
              pos[0] += offset;
              this.onError(pos, "BAD_DIRECTIVE", message, warning);
            });
            this.prelude.push(token.source);
            this.atDirectives = true;
            break;
          case "document": {
            const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
            if (this.atDirectives && !doc.directives.docStart)
              this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
            this.decorate(doc, false);
            if (this.doc)
              yield this.doc;
            this.doc = doc;
            this.atDirectives = false;
            break;
          }
          case "byte-order-mark":
          case "space":
            break;
          case "comment":
          case "newline":
            this.prelude.push(token.source);
            break;
          case "error": {
            const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
            const error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
            if (this.atDirectives || !this.doc)
              this.errors.push(error);
            else
              this.doc.errors.push(error);
            break;
          }
          case "doc-end": {
            if (!this.doc) {
              const msg = "Unexpected doc-end without preceding document";
              this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg));
              break;
            }
            this.doc.directives.docEnd = true;
            const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
            this.decorate(this.doc, true);
            if (end.comment) {
              const dc = this.doc.comment;
              this.doc.comment = dc ? `${dc}
${end.comment}` : end.comment;
            }
            this.doc.range[2] = end.offset;
            break;
          }
          default:
            this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
        }
      }
      /**
       * Call at end of input to yield any remaining document.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
          this.decorate(this.doc, true);
          yield this.doc;
          this.doc = null;
        } else if (forceDoc) {
          const opts = Object.assign({ _directives: this.directives }, this.options);
          const doc = new Document.Document(void 0, opts);
          if (this.atDirectives)
            this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
          doc.range = [0, endOffset, endOffset];
          this.decorate(doc, false);
          yield doc;
        }
      }
    };
    exports.Composer = Composer;
  }
});

// node_modules/yaml/dist/parse/cst-scalar.js
var require_cst_scalar = __commonJS({
  "node_modules/yaml/dist/parse/cst-scalar.js"(exports) {
    "use strict";
    var resolveBlockScalar = require_resolve_block_scalar();
    var resolveFlowScalar = require_resolve_flow_scalar();
    var errors = require_errors();
    var stringifyString = require_stringifyString();
    function resolveAsScalar(token, strict = true, onError) {
      if (token) {
        const _onError = (pos, code, message) => {
          const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
          if (onError)
            onError(offset, code, message);
          else
            throw new errors.YAMLParseError([offset, offset + 1], code, message);
        };
        switch (token.type) {
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
          case "block-scalar":
            return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
        }
      }
      return null;
    }
    function createScalarToken(value2, context) {
      const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
      const source = stringifyString.stringifyString({ type, value: value2 }, {
        implicitKey,
        indent: indent > 0 ? " ".repeat(indent) : "",
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
      });
      const end = context.end ?? [
        { type: "newline", offset: -1, indent, source: "\n" }
      ];
      switch (source[0]) {
        case "|":
        case ">": {
          const he = source.indexOf("\n");
          const head = source.substring(0, he);
          const body = source.substring(he + 1) + "\n";
          const props = [
            { type: "block-scalar-header", offset, indent, source: head }
          ];
          if (!addEndtoBlockProps(props, end))
            props.push({ type: "newline", offset: -1, indent, source: "\n" });
          return { type: "block-scalar", offset, indent, props, source: body };
        }
        case '"':
          return { type: "double-quoted-scalar", offset, indent, source, end };
        case "'":
          return { type: "single-quoted-scalar", offset, indent, source, end };
        default:
          return { type: "scalar", offset, indent, source, end };
      }
    }
    function setScalarValue(token, value2, context = {}) {
      let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
      let indent = "indent" in token ? token.indent : null;
      if (afterKey && typeof indent === "number")
        indent += 2;
      if (!type)
        switch (token.type) {
          case "single-quoted-scalar":
            type = "QUOTE_SINGLE";
            break;
          case "double-quoted-scalar":
            type = "QUOTE_DOUBLE";
            break;
          case "block-scalar": {
            const header = token.props[0];
            if (header.type !== "block-scalar-header")
              throw new Error("Invalid block scalar header");
            type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
            break;
          }
          default:
            type = "PLAIN";
        }
      const source = stringifyString.stringifyString({ type, value: value2 }, {
        implicitKey: implicitKey || indent === null,
        indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
      });
      switch (source[0]) {
        case "|":
        case ">":
          setBlockScalarValue(token, source);
          break;
        case '"':
          setFlowScalarValue(token, source, "double-quoted-scalar");
          break;
        case "'":
          setFlowScalarValue(token, source, "single-quoted-scalar");
          break;
        default:
          setFlowScalarValue(token, source, "scalar");
      }
    }
    function setBlockScalarValue(token, source) {
      const he = source.indexOf("\n");
      const head = source.substring(0, he);
      const body = source.substring(he + 1) + "\n";
      if (token.type === "block-scalar") {
        const header = token.props[0];
        if (header.type !== "block-scalar-header")
          throw new Error("Invalid block scalar header");
        header.source = head;
        token.source = body;
      } else {
        const { offset } = token;
        const indent = "indent" in token ? token.indent : -1;
        const props = [
          { type: "block-scalar-header", offset, indent, source: head }
        ];
        if (!addEndtoBlockProps(props, "end" in token ? token.end : void 0))
          props.push({ type: "newline", offset: -1, indent, source: "\n" });
        for (const key of Object.keys(token))
          if (key !== "type" && key !== "offset")
            delete token[key];
        Object.assign(token, { type: "block-scalar", indent, props, source: body });
      }
    }
    function addEndtoBlockProps(props, end) {
      if (end)
        for (const st of end)
          switch (st.type) {
            case "space":
            case "comment":
              props.push(st);
              break;
            case "newline":
              props.push(st);
              return true;
          }
      return false;
    }
    function setFlowScalarValue(token, source, type) {
      switch (token.type) {
        case "scalar":
        case "double-quoted-scalar":
        case "single-quoted-scalar":
          token.type = type;
          token.source = source;
          break;
        case "block-scalar": {
          const end = token.props.slice(1);
          let oa = source.length;
          if (token.props[0].type === "block-scalar-header")
            oa -= token.props[0].source.length;
          for (const tok of end)
            tok.offset += oa;
          delete token.props;
          Object.assign(token, { type, source, end });
          break;
        }
        case "block-map":
        case "block-seq": {
          const offset = token.offset + source.length;
          const nl = { type: "newline", offset, indent: token.indent, source: "\n" };
          delete token.items;
          Object.assign(token, { type, source, end: [nl] });
          break;
        }
        default: {
          const indent = "indent" in token ? token.indent : -1;
          const end = "end" in token && Array.isArray(token.end) ? token.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
          for (const key of Object.keys(token))
            if (key !== "type" && key !== "offset")
              delete token[key];
          Object.assign(token, { type, indent, source, end });
        }
      }
    }
    exports.createScalarToken = createScalarToken;
    exports.resolveAsScalar = resolveAsScalar;
    exports.setScalarValue = setScalarValue;
  }
});

// node_modules/yaml/dist/parse/cst-stringify.js
var require_cst_stringify = __commonJS({
  "node_modules/yaml/dist/parse/cst-stringify.js"(exports) {
    "use strict";
    var stringify = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
    function stringifyToken(token) {
      switch (token.type) {
        case "block-scalar": {
          let res = "";
          for (const tok of token.props)
            res += stringifyToken(tok);
          return res + token.source;
        }
        case "block-map":
        case "block-seq": {
          let res = "";
          for (const item of token.items)
            res += stringifyItem(item);
          return res;
        }
        case "flow-collection": {
          let res = token.start.source;
          for (const item of token.items)
            res += stringifyItem(item);
          for (const st of token.end)
            res += st.source;
          return res;
        }
        case "document": {
          let res = stringifyItem(token);
          if (token.end)
            for (const st of token.end)
              res += st.source;
          return res;
        }
        default: {
          let res = token.source;
          if ("end" in token && token.end)
            for (const st of token.end)
              res += st.source;
          return res;
        }
      }
    }
    function stringifyItem({ start, key, sep, value: value2 }) {
      let res = "";
      for (const st of start)
        res += st.source;
      if (key)
        res += stringifyToken(key);
      if (sep)
        for (const st of sep)
          res += st.source;
      if (value2)
        res += stringifyToken(value2);
      return res;
    }
    exports.stringify = stringify;
  }
});

// node_modules/yaml/dist/parse/cst-visit.js
var require_cst_visit = __commonJS({
  "node_modules/yaml/dist/parse/cst-visit.js"(exports) {
    "use strict";
    var BREAK = /* @__PURE__ */ Symbol("break visit");
    var SKIP = /* @__PURE__ */ Symbol("skip children");
    var REMOVE = /* @__PURE__ */ Symbol("remove item");
    function visit(cst, visitor) {
      if ("type" in cst && cst.type === "document")
        cst = { start: cst.start, value: cst.value };
      _visit(Object.freeze([]), cst, visitor);
    }
    visit.BREAK = BREAK;
    visit.SKIP = SKIP;
    visit.REMOVE = REMOVE;
    visit.itemAtPath = (cst, path2) => {
      let item = cst;
      for (const [field, index] of path2) {
        const tok = item?.[field];
        if (tok && "items" in tok) {
          item = tok.items[index];
        } else
          return void 0;
      }
      return item;
    };
    visit.parentCollection = (cst, path2) => {
      const parent = visit.itemAtPath(cst, path2.slice(0, -1));
      const field = path2[path2.length - 1][0];
      const coll = parent?.[field];
      if (coll && "items" in coll)
        return coll;
      throw new Error("Parent collection not found");
    };
    function _visit(path2, item, visitor) {
      let ctrl = visitor(item, path2);
      if (typeof ctrl === "symbol")
        return ctrl;
      for (const field of ["key", "value"]) {
        const token = item[field];
        if (token && "items" in token) {
          for (let i = 0; i < token.items.length; ++i) {
            const ci = _visit(Object.freeze(path2.concat([[field, i]])), token.items[i], visitor);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              token.items.splice(i, 1);
              i -= 1;
            }
          }
          if (typeof ctrl === "function" && field === "key")
            ctrl = ctrl(item, path2);
        }
      }
      return typeof ctrl === "function" ? ctrl(item, path2) : ctrl;
    }
    exports.visit = visit;
  }
});

// node_modules/yaml/dist/parse/cst.js
var require_cst = __commonJS({
  "node_modules/yaml/dist/parse/cst.js"(exports) {
    "use strict";
    var cstScalar = require_cst_scalar();
    var cstStringify = require_cst_stringify();
    var cstVisit = require_cst_visit();
    var BOM = "\uFEFF";
    var DOCUMENT = "";
    var FLOW_END = "";
    var SCALAR = "";
    var isCollection = (token) => !!token && "items" in token;
    var isScalar2 = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
    function prettyToken(token) {
      switch (token) {
        case BOM:
          return "<BOM>";
        case DOCUMENT:
          return "<DOC>";
        case FLOW_END:
          return "<FLOW_END>";
        case SCALAR:
          return "<SCALAR>";
        default:
          return JSON.stringify(token);
      }
    }
    function tokenType(source) {
      switch (source) {
        case BOM:
          return "byte-order-mark";
        case DOCUMENT:
          return "doc-mode";
        case FLOW_END:
          return "flow-error-end";
        case SCALAR:
          return "scalar";
        case "---":
          return "doc-start";
        case "...":
          return "doc-end";
        case "":
        case "\n":
        case "\r\n":
          return "newline";
        case "-":
          return "seq-item-ind";
        case "?":
          return "explicit-key-ind";
        case ":":
          return "map-value-ind";
        case "{":
          return "flow-map-start";
        case "}":
          return "flow-map-end";
        case "[":
          return "flow-seq-start";
        case "]":
          return "flow-seq-end";
        case ",":
          return "comma";
      }
      switch (source[0]) {
        case " ":
        case "	":
          return "space";
        case "#":
          return "comment";
        case "%":
          return "directive-line";
        case "*":
          return "alias";
        case "&":
          return "anchor";
        case "!":
          return "tag";
        case "'":
          return "single-quoted-scalar";
        case '"':
          return "double-quoted-scalar";
        case "|":
        case ">":
          return "block-scalar-header";
      }
      return null;
    }
    exports.createScalarToken = cstScalar.createScalarToken;
    exports.resolveAsScalar = cstScalar.resolveAsScalar;
    exports.setScalarValue = cstScalar.setScalarValue;
    exports.stringify = cstStringify.stringify;
    exports.visit = cstVisit.visit;
    exports.BOM = BOM;
    exports.DOCUMENT = DOCUMENT;
    exports.FLOW_END = FLOW_END;
    exports.SCALAR = SCALAR;
    exports.isCollection = isCollection;
    exports.isScalar = isScalar2;
    exports.prettyToken = prettyToken;
    exports.tokenType = tokenType;
  }
});

// node_modules/yaml/dist/parse/lexer.js
var require_lexer = __commonJS({
  "node_modules/yaml/dist/parse/lexer.js"(exports) {
    "use strict";
    var cst = require_cst();
    function isEmpty(ch) {
      switch (ch) {
        case void 0:
        case " ":
        case "\n":
        case "\r":
        case "	":
          return true;
        default:
          return false;
      }
    }
    var hexDigits = new Set("0123456789ABCDEFabcdef");
    var tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
    var flowIndicatorChars = new Set(",[]{}");
    var invalidAnchorChars = new Set(" ,[]{}\n\r	");
    var isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
    var Lexer2 = class {
      constructor() {
        this.atEnd = false;
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        this.buffer = "";
        this.flowKey = false;
        this.flowLevel = 0;
        this.indentNext = 0;
        this.indentValue = 0;
        this.lineEndPos = null;
        this.next = null;
        this.pos = 0;
      }
      /**
       * Generate YAML tokens from the `source` string. If `incomplete`,
       * a part of the last line may be left as a buffer for the next call.
       *
       * @returns A generator of lexical tokens
       */
      *lex(source, incomplete = false) {
        if (source) {
          if (typeof source !== "string")
            throw TypeError("source is not a string");
          this.buffer = this.buffer ? this.buffer + source : source;
          this.lineEndPos = null;
        }
        this.atEnd = !incomplete;
        let next = this.next ?? "stream";
        while (next && (incomplete || this.hasChars(1)))
          next = yield* this.parseNext(next);
      }
      atLineEnd() {
        let i = this.pos;
        let ch = this.buffer[i];
        while (ch === " " || ch === "	")
          ch = this.buffer[++i];
        if (!ch || ch === "#" || ch === "\n")
          return true;
        if (ch === "\r")
          return this.buffer[i + 1] === "\n";
        return false;
      }
      charAt(n) {
        return this.buffer[this.pos + n];
      }
      continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
          let indent = 0;
          while (ch === " ")
            ch = this.buffer[++indent + offset];
          if (ch === "\r") {
            const next = this.buffer[indent + offset + 1];
            if (next === "\n" || !next && !this.atEnd)
              return offset + indent + 1;
          }
          return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
        }
        if (ch === "-" || ch === ".") {
          const dt = this.buffer.substr(offset, 3);
          if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3]))
            return -1;
        }
        return offset;
      }
      getLine() {
        let end = this.lineEndPos;
        if (typeof end !== "number" || end !== -1 && end < this.pos) {
          end = this.buffer.indexOf("\n", this.pos);
          this.lineEndPos = end;
        }
        if (end === -1)
          return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === "\r")
          end -= 1;
        return this.buffer.substring(this.pos, end);
      }
      hasChars(n) {
        return this.pos + n <= this.buffer.length;
      }
      setNext(state2) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state2;
        return null;
      }
      peek(n) {
        return this.buffer.substr(this.pos, n);
      }
      *parseNext(next) {
        switch (next) {
          case "stream":
            return yield* this.parseStream();
          case "line-start":
            return yield* this.parseLineStart();
          case "block-start":
            return yield* this.parseBlockStart();
          case "doc":
            return yield* this.parseDocument();
          case "flow":
            return yield* this.parseFlowCollection();
          case "quoted-scalar":
            return yield* this.parseQuotedScalar();
          case "block-scalar":
            return yield* this.parseBlockScalar();
          case "plain-scalar":
            return yield* this.parsePlainScalar();
        }
      }
      *parseStream() {
        let line = this.getLine();
        if (line === null)
          return this.setNext("stream");
        if (line[0] === cst.BOM) {
          yield* this.pushCount(1);
          line = line.substring(1);
        }
        if (line[0] === "%") {
          let dirEnd = line.length;
          let cs = line.indexOf("#");
          while (cs !== -1) {
            const ch = line[cs - 1];
            if (ch === " " || ch === "	") {
              dirEnd = cs - 1;
              break;
            } else {
              cs = line.indexOf("#", cs + 1);
            }
          }
          while (true) {
            const ch = line[dirEnd - 1];
            if (ch === " " || ch === "	")
              dirEnd -= 1;
            else
              break;
          }
          const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
          yield* this.pushCount(line.length - n);
          this.pushNewline();
          return "stream";
        }
        if (this.atLineEnd()) {
          const sp = yield* this.pushSpaces(true);
          yield* this.pushCount(line.length - sp);
          yield* this.pushNewline();
          return "stream";
        }
        yield cst.DOCUMENT;
        return yield* this.parseLineStart();
      }
      *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
          return this.setNext("line-start");
        if (ch === "-" || ch === ".") {
          if (!this.atEnd && !this.hasChars(4))
            return this.setNext("line-start");
          const s = this.peek(3);
          if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
            yield* this.pushCount(3);
            this.indentValue = 0;
            this.indentNext = 0;
            return s === "---" ? "doc" : "stream";
          }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
          this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
      }
      *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
          return this.setNext("block-start");
        if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
          const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
          this.indentNext = this.indentValue + 1;
          this.indentValue += n;
          return "block-start";
        }
        return "doc";
      }
      *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
          return this.setNext("doc");
        let n = yield* this.pushIndicators();
        switch (line[n]) {
          case "#":
            yield* this.pushCount(line.length - n);
          // fallthrough
          case void 0:
            yield* this.pushNewline();
            return yield* this.parseLineStart();
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel = 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            return "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "doc";
          case '"':
          case "'":
            return yield* this.parseQuotedScalar();
          case "|":
          case ">":
            n += yield* this.parseBlockScalarHeader();
            n += yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - n);
            yield* this.pushNewline();
            return yield* this.parseBlockScalar();
          default:
            return yield* this.parsePlainScalar();
        }
      }
      *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
          nl = yield* this.pushNewline();
          if (nl > 0) {
            sp = yield* this.pushSpaces(false);
            this.indentValue = indent = sp;
          } else {
            sp = 0;
          }
          sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
          return this.setNext("flow");
        if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
          const atFlowEndMarker = indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}");
          if (!atFlowEndMarker) {
            this.flowLevel = 0;
            yield cst.FLOW_END;
            return yield* this.parseLineStart();
          }
        }
        let n = 0;
        while (line[n] === ",") {
          n += yield* this.pushCount(1);
          n += yield* this.pushSpaces(true);
          this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
          case void 0:
            return "flow";
          case "#":
            yield* this.pushCount(line.length - n);
            return "flow";
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel += 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            this.flowKey = true;
            this.flowLevel -= 1;
            return this.flowLevel ? "flow" : "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "flow";
          case '"':
          case "'":
            this.flowKey = true;
            return yield* this.parseQuotedScalar();
          case ":": {
            const next = this.charAt(1);
            if (this.flowKey || isEmpty(next) || next === ",") {
              this.flowKey = false;
              yield* this.pushCount(1);
              yield* this.pushSpaces(true);
              return "flow";
            }
          }
          // fallthrough
          default:
            this.flowKey = false;
            return yield* this.parsePlainScalar();
        }
      }
      *parseQuotedScalar() {
        const quote = this.charAt(0);
        let end = this.buffer.indexOf(quote, this.pos + 1);
        if (quote === "'") {
          while (end !== -1 && this.buffer[end + 1] === "'")
            end = this.buffer.indexOf("'", end + 2);
        } else {
          while (end !== -1) {
            let n = 0;
            while (this.buffer[end - 1 - n] === "\\")
              n += 1;
            if (n % 2 === 0)
              break;
            end = this.buffer.indexOf('"', end + 1);
          }
        }
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf("\n", this.pos);
        if (nl !== -1) {
          while (nl !== -1) {
            const cs = this.continueScalar(nl + 1);
            if (cs === -1)
              break;
            nl = qb.indexOf("\n", cs);
          }
          if (nl !== -1) {
            end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
          }
        }
        if (end === -1) {
          if (!this.atEnd)
            return this.setNext("quoted-scalar");
          end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? "flow" : "doc";
      }
      *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i = this.pos;
        while (true) {
          const ch = this.buffer[++i];
          if (ch === "+")
            this.blockScalarKeep = true;
          else if (ch > "0" && ch <= "9")
            this.blockScalarIndent = Number(ch) - 1;
          else if (ch !== "-")
            break;
        }
        return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
      }
      *parseBlockScalar() {
        let nl = this.pos - 1;
        let indent = 0;
        let ch;
        loop: for (let i2 = this.pos; ch = this.buffer[i2]; ++i2) {
          switch (ch) {
            case " ":
              indent += 1;
              break;
            case "\n":
              nl = i2;
              indent = 0;
              break;
            case "\r": {
              const next = this.buffer[i2 + 1];
              if (!next && !this.atEnd)
                return this.setNext("block-scalar");
              if (next === "\n")
                break;
            }
            // fallthrough
            default:
              break loop;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("block-scalar");
        if (indent >= this.indentNext) {
          if (this.blockScalarIndent === -1)
            this.indentNext = indent;
          else {
            this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
          }
          do {
            const cs = this.continueScalar(nl + 1);
            if (cs === -1)
              break;
            nl = this.buffer.indexOf("\n", cs);
          } while (nl !== -1);
          if (nl === -1) {
            if (!this.atEnd)
              return this.setNext("block-scalar");
            nl = this.buffer.length;
          }
        }
        let i = nl + 1;
        ch = this.buffer[i];
        while (ch === " ")
          ch = this.buffer[++i];
        if (ch === "	") {
          while (ch === "	" || ch === " " || ch === "\r" || ch === "\n")
            ch = this.buffer[++i];
          nl = i - 1;
        } else if (!this.blockScalarKeep) {
          do {
            let i2 = nl - 1;
            let ch2 = this.buffer[i2];
            if (ch2 === "\r")
              ch2 = this.buffer[--i2];
            const lastChar = i2;
            while (ch2 === " ")
              ch2 = this.buffer[--i2];
            if (ch2 === "\n" && i2 >= this.pos && i2 + 1 + indent > lastChar)
              nl = i2;
            else
              break;
          } while (true);
        }
        yield cst.SCALAR;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
      }
      *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i = this.pos - 1;
        let ch;
        while (ch = this.buffer[++i]) {
          if (ch === ":") {
            const next = this.buffer[i + 1];
            if (isEmpty(next) || inFlow && flowIndicatorChars.has(next))
              break;
            end = i;
          } else if (isEmpty(ch)) {
            let next = this.buffer[i + 1];
            if (ch === "\r") {
              if (next === "\n") {
                i += 1;
                ch = "\n";
                next = this.buffer[i + 1];
              } else
                end = i;
            }
            if (next === "#" || inFlow && flowIndicatorChars.has(next))
              break;
            if (ch === "\n") {
              const cs = this.continueScalar(i + 1);
              if (cs === -1)
                break;
              i = Math.max(i, cs - 2);
            }
          } else {
            if (inFlow && flowIndicatorChars.has(ch))
              break;
            end = i;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("plain-scalar");
        yield cst.SCALAR;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? "flow" : "doc";
      }
      *pushCount(n) {
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos += n;
          return n;
        }
        return 0;
      }
      *pushToIndex(i, allowEmpty) {
        const s = this.buffer.slice(this.pos, i);
        if (s) {
          yield s;
          this.pos += s.length;
          return s.length;
        } else if (allowEmpty)
          yield "";
        return 0;
      }
      *pushIndicators() {
        let n = 0;
        loop: while (true) {
          switch (this.charAt(0)) {
            case "!":
              n += yield* this.pushTag();
              n += yield* this.pushSpaces(true);
              continue loop;
            case "&":
              n += yield* this.pushUntil(isNotAnchorChar);
              n += yield* this.pushSpaces(true);
              continue loop;
            case "-":
            // this is an error
            case "?":
            // this is an error outside flow collections
            case ":": {
              const inFlow = this.flowLevel > 0;
              const ch1 = this.charAt(1);
              if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
                if (!inFlow)
                  this.indentNext = this.indentValue + 1;
                else if (this.flowKey)
                  this.flowKey = false;
                n += yield* this.pushCount(1);
                n += yield* this.pushSpaces(true);
                continue loop;
              }
            }
          }
          break loop;
        }
        return n;
      }
      *pushTag() {
        if (this.charAt(1) === "<") {
          let i = this.pos + 2;
          let ch = this.buffer[i];
          while (!isEmpty(ch) && ch !== ">")
            ch = this.buffer[++i];
          return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
        } else {
          let i = this.pos + 1;
          let ch = this.buffer[i];
          while (ch) {
            if (tagChars.has(ch))
              ch = this.buffer[++i];
            else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) {
              ch = this.buffer[i += 3];
            } else
              break;
          }
          return yield* this.pushToIndex(i, false);
        }
      }
      *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === "\n")
          return yield* this.pushCount(1);
        else if (ch === "\r" && this.charAt(1) === "\n")
          return yield* this.pushCount(2);
        else
          return 0;
      }
      *pushSpaces(allowTabs) {
        let i = this.pos - 1;
        let ch;
        do {
          ch = this.buffer[++i];
        } while (ch === " " || allowTabs && ch === "	");
        const n = i - this.pos;
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos = i;
        }
        return n;
      }
      *pushUntil(test) {
        let i = this.pos;
        let ch = this.buffer[i];
        while (!test(ch))
          ch = this.buffer[++i];
        return yield* this.pushToIndex(i, false);
      }
    };
    exports.Lexer = Lexer2;
  }
});

// node_modules/yaml/dist/parse/line-counter.js
var require_line_counter = __commonJS({
  "node_modules/yaml/dist/parse/line-counter.js"(exports) {
    "use strict";
    var LineCounter3 = class {
      constructor() {
        this.lineStarts = [];
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        this.linePos = (offset) => {
          let low = 0;
          let high = this.lineStarts.length;
          while (low < high) {
            const mid = low + high >> 1;
            if (this.lineStarts[mid] < offset)
              low = mid + 1;
            else
              high = mid;
          }
          if (this.lineStarts[low] === offset)
            return { line: low + 1, col: 1 };
          if (low === 0)
            return { line: 0, col: offset };
          const start = this.lineStarts[low - 1];
          return { line: low, col: offset - start + 1 };
        };
      }
    };
    exports.LineCounter = LineCounter3;
  }
});

// node_modules/yaml/dist/parse/parser.js
var require_parser = __commonJS({
  "node_modules/yaml/dist/parse/parser.js"(exports) {
    "use strict";
    var node_process = __require("process");
    var cst = require_cst();
    var lexer = require_lexer();
    function includesToken(list2, type) {
      for (let i = 0; i < list2.length; ++i)
        if (list2[i].type === type)
          return true;
      return false;
    }
    function findNonEmptyIndex(list2) {
      for (let i = 0; i < list2.length; ++i) {
        switch (list2[i].type) {
          case "space":
          case "comment":
          case "newline":
            break;
          default:
            return i;
        }
      }
      return -1;
    }
    function isFlowToken(token) {
      switch (token?.type) {
        case "alias":
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
        case "flow-collection":
          return true;
        default:
          return false;
      }
    }
    function getPrevProps(parent) {
      switch (parent.type) {
        case "document":
          return parent.start;
        case "block-map": {
          const it = parent.items[parent.items.length - 1];
          return it.sep ?? it.start;
        }
        case "block-seq":
          return parent.items[parent.items.length - 1].start;
        /* istanbul ignore next should not happen */
        default:
          return [];
      }
    }
    function getFirstKeyStartProps(prev) {
      if (prev.length === 0)
        return [];
      let i = prev.length;
      loop: while (--i >= 0) {
        switch (prev[i].type) {
          case "doc-start":
          case "explicit-key-ind":
          case "map-value-ind":
          case "seq-item-ind":
          case "newline":
            break loop;
        }
      }
      while (prev[++i]?.type === "space") {
      }
      return prev.splice(i, prev.length);
    }
    function arrayPushArray(target, source) {
      if (source.length < 1e5)
        Array.prototype.push.apply(target, source);
      else
        for (let i = 0; i < source.length; ++i)
          target.push(source[i]);
    }
    function fixFlowSeqItems(fc) {
      if (fc.start.type === "flow-seq-start") {
        for (const it of fc.items) {
          if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
            if (it.key)
              it.value = it.key;
            delete it.key;
            if (isFlowToken(it.value)) {
              if (it.value.end)
                arrayPushArray(it.value.end, it.sep);
              else
                it.value.end = it.sep;
            } else
              arrayPushArray(it.start, it.sep);
            delete it.sep;
          }
        }
      }
    }
    var Parser = class {
      /**
       * @param onNewLine - If defined, called separately with the start position of
       *   each new line (in `parse()`, including the start of input).
       */
      constructor(onNewLine) {
        this.atNewLine = true;
        this.atScalar = false;
        this.indent = 0;
        this.offset = 0;
        this.onKeyLine = false;
        this.stack = [];
        this.source = "";
        this.type = "";
        this.lexer = new lexer.Lexer();
        this.onNewLine = onNewLine;
      }
      /**
       * Parse `source` as a YAML stream.
       * If `incomplete`, a part of the last line may be left as a buffer for the next call.
       *
       * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
       *
       * @returns A generator of tokens representing each directive, document, and other structure.
       */
      *parse(source, incomplete = false) {
        if (this.onNewLine && this.offset === 0)
          this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source, incomplete))
          yield* this.next(lexeme);
        if (!incomplete)
          yield* this.end();
      }
      /**
       * Advance the parser by the `source` of one lexical token.
       */
      *next(source) {
        this.source = source;
        if (node_process.env.LOG_TOKENS)
          console.log("|", cst.prettyToken(source));
        if (this.atScalar) {
          this.atScalar = false;
          yield* this.step();
          this.offset += source.length;
          return;
        }
        const type = cst.tokenType(source);
        if (!type) {
          const message = `Not a YAML token: ${source}`;
          yield* this.pop({ type: "error", offset: this.offset, message, source });
          this.offset += source.length;
        } else if (type === "scalar") {
          this.atNewLine = false;
          this.atScalar = true;
          this.type = "scalar";
        } else {
          this.type = type;
          yield* this.step();
          switch (type) {
            case "newline":
              this.atNewLine = true;
              this.indent = 0;
              if (this.onNewLine)
                this.onNewLine(this.offset + source.length);
              break;
            case "space":
              if (this.atNewLine && source[0] === " ")
                this.indent += source.length;
              break;
            case "explicit-key-ind":
            case "map-value-ind":
            case "seq-item-ind":
              if (this.atNewLine)
                this.indent += source.length;
              break;
            case "doc-mode":
            case "flow-error-end":
              return;
            default:
              this.atNewLine = false;
          }
          this.offset += source.length;
        }
      }
      /** Call at end of input to push out any remaining constructions */
      *end() {
        while (this.stack.length > 0)
          yield* this.pop();
      }
      get sourceToken() {
        const st = {
          type: this.type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
        return st;
      }
      *step() {
        const top = this.peek(1);
        if (this.type === "doc-end" && top?.type !== "doc-end") {
          while (this.stack.length > 0)
            yield* this.pop();
          this.stack.push({
            type: "doc-end",
            offset: this.offset,
            source: this.source
          });
          return;
        }
        if (!top)
          return yield* this.stream();
        switch (top.type) {
          case "document":
            return yield* this.document(top);
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return yield* this.scalar(top);
          case "block-scalar":
            return yield* this.blockScalar(top);
          case "block-map":
            return yield* this.blockMap(top);
          case "block-seq":
            return yield* this.blockSequence(top);
          case "flow-collection":
            return yield* this.flowCollection(top);
          case "doc-end":
            return yield* this.documentEnd(top);
        }
        yield* this.pop();
      }
      peek(n) {
        return this.stack[this.stack.length - n];
      }
      *pop(error) {
        const token = error ?? this.stack.pop();
        if (!token) {
          const message = "Tried to pop an empty stack";
          yield { type: "error", offset: this.offset, source: "", message };
        } else if (this.stack.length === 0) {
          yield token;
        } else {
          const top = this.peek(1);
          if (token.type === "block-scalar") {
            token.indent = "indent" in top ? top.indent : 0;
          } else if (token.type === "flow-collection" && top.type === "document") {
            token.indent = 0;
          }
          if (token.type === "flow-collection")
            fixFlowSeqItems(token);
          switch (top.type) {
            case "document":
              top.value = token;
              break;
            case "block-scalar":
              top.props.push(token);
              break;
            case "block-map": {
              const it = top.items[top.items.length - 1];
              if (it.value) {
                top.items.push({ start: [], key: token, sep: [] });
                this.onKeyLine = true;
                return;
              } else if (it.sep) {
                it.value = token;
              } else {
                Object.assign(it, { key: token, sep: [] });
                this.onKeyLine = !it.explicitKey;
                return;
              }
              break;
            }
            case "block-seq": {
              const it = top.items[top.items.length - 1];
              if (it.value)
                top.items.push({ start: [], value: token });
              else
                it.value = token;
              break;
            }
            case "flow-collection": {
              const it = top.items[top.items.length - 1];
              if (!it || it.value)
                top.items.push({ start: [], key: token, sep: [] });
              else if (it.sep)
                it.value = token;
              else
                Object.assign(it, { key: token, sep: [] });
              return;
            }
            /* istanbul ignore next should not happen */
            default:
              yield* this.pop();
              yield* this.pop(token);
          }
          if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
            const last = token.items[token.items.length - 1];
            if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
              if (top.type === "document")
                top.end = last.start;
              else
                top.items.push({ start: last.start });
              token.items.splice(-1, 1);
            }
          }
        }
      }
      *stream() {
        switch (this.type) {
          case "directive-line":
            yield { type: "directive", offset: this.offset, source: this.source };
            return;
          case "byte-order-mark":
          case "space":
          case "comment":
          case "newline":
            yield this.sourceToken;
            return;
          case "doc-mode":
          case "doc-start": {
            const doc = {
              type: "document",
              offset: this.offset,
              start: []
            };
            if (this.type === "doc-start")
              doc.start.push(this.sourceToken);
            this.stack.push(doc);
            return;
          }
        }
        yield {
          type: "error",
          offset: this.offset,
          message: `Unexpected ${this.type} token in YAML stream`,
          source: this.source
        };
      }
      *document(doc) {
        if (doc.value)
          return yield* this.lineEnd(doc);
        switch (this.type) {
          case "doc-start": {
            if (findNonEmptyIndex(doc.start) !== -1) {
              yield* this.pop();
              yield* this.step();
            } else
              doc.start.push(this.sourceToken);
            return;
          }
          case "anchor":
          case "tag":
          case "space":
          case "comment":
          case "newline":
            doc.start.push(this.sourceToken);
            return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
          this.stack.push(bv);
        else {
          yield {
            type: "error",
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML document`,
            source: this.source
          };
        }
      }
      *scalar(scalar) {
        if (this.type === "map-value-ind") {
          const prev = getPrevProps(this.peek(2));
          const start = getFirstKeyStartProps(prev);
          let sep;
          if (scalar.end) {
            sep = scalar.end;
            sep.push(this.sourceToken);
            delete scalar.end;
          } else
            sep = [this.sourceToken];
          const map = {
            type: "block-map",
            offset: scalar.offset,
            indent: scalar.indent,
            items: [{ start, key: scalar, sep }]
          };
          this.onKeyLine = true;
          this.stack[this.stack.length - 1] = map;
        } else
          yield* this.lineEnd(scalar);
      }
      *blockScalar(scalar) {
        switch (this.type) {
          case "space":
          case "comment":
          case "newline":
            scalar.props.push(this.sourceToken);
            return;
          case "scalar":
            scalar.source = this.source;
            this.atNewLine = true;
            this.indent = 0;
            if (this.onNewLine) {
              let nl = this.source.indexOf("\n") + 1;
              while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf("\n", nl) + 1;
              }
            }
            yield* this.pop();
            break;
          /* istanbul ignore next should not happen */
          default:
            yield* this.pop();
            yield* this.step();
        }
      }
      *blockMap(map) {
        const it = map.items[map.items.length - 1];
        switch (this.type) {
          case "newline":
            this.onKeyLine = false;
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                map.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              it.start.push(this.sourceToken);
            }
            return;
          case "space":
          case "comment":
            if (it.value) {
              map.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              if (this.atIndentedComment(it.start, map.indent)) {
                const prev = map.items[map.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  map.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
        }
        if (this.indent >= map.indent) {
          const atMapIndent = !this.onKeyLine && this.indent === map.indent;
          const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
          let start = [];
          if (atNextItem && it.sep && !it.value) {
            const nl = [];
            for (let i = 0; i < it.sep.length; ++i) {
              const st = it.sep[i];
              switch (st.type) {
                case "newline":
                  nl.push(i);
                  break;
                case "space":
                  break;
                case "comment":
                  if (st.indent > map.indent)
                    nl.length = 0;
                  break;
                default:
                  nl.length = 0;
              }
            }
            if (nl.length >= 2)
              start = it.sep.splice(nl[1]);
          }
          switch (this.type) {
            case "anchor":
            case "tag":
              if (atNextItem || it.value) {
                start.push(this.sourceToken);
                map.items.push({ start });
                this.onKeyLine = true;
              } else if (it.sep) {
                it.sep.push(this.sourceToken);
              } else {
                it.start.push(this.sourceToken);
              }
              return;
            case "explicit-key-ind":
              if (!it.sep && !it.explicitKey) {
                it.start.push(this.sourceToken);
                it.explicitKey = true;
              } else if (atNextItem || it.value) {
                start.push(this.sourceToken);
                map.items.push({ start, explicitKey: true });
              } else {
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start: [this.sourceToken], explicitKey: true }]
                });
              }
              this.onKeyLine = true;
              return;
            case "map-value-ind":
              if (it.explicitKey) {
                if (!it.sep) {
                  if (includesToken(it.start, "newline")) {
                    Object.assign(it, { key: null, sep: [this.sourceToken] });
                  } else {
                    const start2 = getFirstKeyStartProps(it.start);
                    this.stack.push({
                      type: "block-map",
                      offset: this.offset,
                      indent: this.indent,
                      items: [{ start: start2, key: null, sep: [this.sourceToken] }]
                    });
                  }
                } else if (it.value) {
                  map.items.push({ start: [], key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, key: null, sep: [this.sourceToken] }]
                  });
                } else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
                  const start2 = getFirstKeyStartProps(it.start);
                  const key = it.key;
                  const sep = it.sep;
                  sep.push(this.sourceToken);
                  delete it.key;
                  delete it.sep;
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: start2, key, sep }]
                  });
                } else if (start.length > 0) {
                  it.sep = it.sep.concat(start, this.sourceToken);
                } else {
                  it.sep.push(this.sourceToken);
                }
              } else {
                if (!it.sep) {
                  Object.assign(it, { key: null, sep: [this.sourceToken] });
                } else if (it.value || atNextItem) {
                  map.items.push({ start, key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [], key: null, sep: [this.sourceToken] }]
                  });
                } else {
                  it.sep.push(this.sourceToken);
                }
              }
              this.onKeyLine = true;
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs = this.flowScalar(this.type);
              if (atNextItem || it.value) {
                map.items.push({ start, key: fs, sep: [] });
                this.onKeyLine = true;
              } else if (it.sep) {
                this.stack.push(fs);
              } else {
                Object.assign(it, { key: fs, sep: [] });
                this.onKeyLine = true;
              }
              return;
            }
            default: {
              const bv = this.startBlockValue(map);
              if (bv) {
                if (bv.type === "block-seq") {
                  if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
                    yield* this.pop({
                      type: "error",
                      offset: this.offset,
                      message: "Unexpected block-seq-ind on same line with key",
                      source: this.source
                    });
                    return;
                  }
                } else if (atMapIndent) {
                  map.items.push({ start });
                }
                this.stack.push(bv);
                return;
              }
            }
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *blockSequence(seq) {
        const it = seq.items[seq.items.length - 1];
        switch (this.type) {
          case "newline":
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                seq.items.push({ start: [this.sourceToken] });
            } else
              it.start.push(this.sourceToken);
            return;
          case "space":
          case "comment":
            if (it.value)
              seq.items.push({ start: [this.sourceToken] });
            else {
              if (this.atIndentedComment(it.start, seq.indent)) {
                const prev = seq.items[seq.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  seq.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
          case "anchor":
          case "tag":
            if (it.value || this.indent <= seq.indent)
              break;
            it.start.push(this.sourceToken);
            return;
          case "seq-item-ind":
            if (this.indent !== seq.indent)
              break;
            if (it.value || includesToken(it.start, "seq-item-ind"))
              seq.items.push({ start: [this.sourceToken] });
            else
              it.start.push(this.sourceToken);
            return;
        }
        if (this.indent > seq.indent) {
          const bv = this.startBlockValue(seq);
          if (bv) {
            this.stack.push(bv);
            return;
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === "flow-error-end") {
          let top;
          do {
            yield* this.pop();
            top = this.peek(1);
          } while (top?.type === "flow-collection");
        } else if (fc.end.length === 0) {
          switch (this.type) {
            case "comma":
            case "explicit-key-ind":
              if (!it || it.sep)
                fc.items.push({ start: [this.sourceToken] });
              else
                it.start.push(this.sourceToken);
              return;
            case "map-value-ind":
              if (!it || it.value)
                fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                Object.assign(it, { key: null, sep: [this.sourceToken] });
              return;
            case "space":
            case "comment":
            case "newline":
            case "anchor":
            case "tag":
              if (!it || it.value)
                fc.items.push({ start: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                it.start.push(this.sourceToken);
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs = this.flowScalar(this.type);
              if (!it || it.value)
                fc.items.push({ start: [], key: fs, sep: [] });
              else if (it.sep)
                this.stack.push(fs);
              else
                Object.assign(it, { key: fs, sep: [] });
              return;
            }
            case "flow-map-end":
            case "flow-seq-end":
              fc.end.push(this.sourceToken);
              return;
          }
          const bv = this.startBlockValue(fc);
          if (bv)
            this.stack.push(bv);
          else {
            yield* this.pop();
            yield* this.step();
          }
        } else {
          const parent = this.peek(2);
          if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
            yield* this.pop();
            yield* this.step();
          } else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            fixFlowSeqItems(fc);
            const sep = fc.end.splice(1, fc.end.length);
            sep.push(this.sourceToken);
            const map = {
              type: "block-map",
              offset: fc.offset,
              indent: fc.indent,
              items: [{ start, key: fc, sep }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map;
          } else {
            yield* this.lineEnd(fc);
          }
        }
      }
      flowScalar(type) {
        if (this.onNewLine) {
          let nl = this.source.indexOf("\n") + 1;
          while (nl !== 0) {
            this.onNewLine(this.offset + nl);
            nl = this.source.indexOf("\n", nl) + 1;
          }
        }
        return {
          type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
      }
      startBlockValue(parent) {
        switch (this.type) {
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return this.flowScalar(this.type);
          case "block-scalar-header":
            return {
              type: "block-scalar",
              offset: this.offset,
              indent: this.indent,
              props: [this.sourceToken],
              source: ""
            };
          case "flow-map-start":
          case "flow-seq-start":
            return {
              type: "flow-collection",
              offset: this.offset,
              indent: this.indent,
              start: this.sourceToken,
              items: [],
              end: []
            };
          case "seq-item-ind":
            return {
              type: "block-seq",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: [this.sourceToken] }]
            };
          case "explicit-key-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            start.push(this.sourceToken);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start, explicitKey: true }]
            };
          }
          case "map-value-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start = getFirstKeyStartProps(prev);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start, key: null, sep: [this.sourceToken] }]
            };
          }
        }
        return null;
      }
      atIndentedComment(start, indent) {
        if (this.type !== "comment")
          return false;
        if (this.indent <= indent)
          return false;
        return start.every((st) => st.type === "newline" || st.type === "space");
      }
      *documentEnd(docEnd) {
        if (this.type !== "doc-mode") {
          if (docEnd.end)
            docEnd.end.push(this.sourceToken);
          else
            docEnd.end = [this.sourceToken];
          if (this.type === "newline")
            yield* this.pop();
        }
      }
      *lineEnd(token) {
        switch (this.type) {
          case "comma":
          case "doc-start":
          case "doc-end":
          case "flow-seq-end":
          case "flow-map-end":
          case "map-value-ind":
            yield* this.pop();
            yield* this.step();
            break;
          case "newline":
            this.onKeyLine = false;
          // fallthrough
          case "space":
          case "comment":
          default:
            if (token.end)
              token.end.push(this.sourceToken);
            else
              token.end = [this.sourceToken];
            if (this.type === "newline")
              yield* this.pop();
        }
      }
    };
    exports.Parser = Parser;
  }
});

// node_modules/yaml/dist/public-api.js
var require_public_api = __commonJS({
  "node_modules/yaml/dist/public-api.js"(exports) {
    "use strict";
    var composer = require_composer();
    var Document = require_Document();
    var errors = require_errors();
    var log = require_log();
    var identity = require_identity();
    var lineCounter = require_line_counter();
    var parser = require_parser();
    function parseOptions2(options) {
      const prettyErrors = options.prettyErrors !== false;
      const lineCounter$1 = options.lineCounter || prettyErrors && new lineCounter.LineCounter() || null;
      return { lineCounter: lineCounter$1, prettyErrors };
    }
    function parseAllDocuments(source, options = {}) {
      const { lineCounter: lineCounter2, prettyErrors } = parseOptions2(options);
      const parser$1 = new parser.Parser(lineCounter2?.addNewLine);
      const composer$1 = new composer.Composer(options);
      const docs = Array.from(composer$1.compose(parser$1.parse(source)));
      if (prettyErrors && lineCounter2)
        for (const doc of docs) {
          doc.errors.forEach(errors.prettifyError(source, lineCounter2));
          doc.warnings.forEach(errors.prettifyError(source, lineCounter2));
        }
      if (docs.length > 0)
        return docs;
      return Object.assign([], { empty: true }, composer$1.streamInfo());
    }
    function parseDocument3(source, options = {}) {
      const { lineCounter: lineCounter2, prettyErrors } = parseOptions2(options);
      const parser$1 = new parser.Parser(lineCounter2?.addNewLine);
      const composer$1 = new composer.Composer(options);
      let doc = null;
      for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) {
        if (!doc)
          doc = _doc;
        else if (doc.options.logLevel !== "silent") {
          doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
          break;
        }
      }
      if (prettyErrors && lineCounter2) {
        doc.errors.forEach(errors.prettifyError(source, lineCounter2));
        doc.warnings.forEach(errors.prettifyError(source, lineCounter2));
      }
      return doc;
    }
    function parse2(src, reviver, options) {
      let _reviver = void 0;
      if (typeof reviver === "function") {
        _reviver = reviver;
      } else if (options === void 0 && reviver && typeof reviver === "object") {
        options = reviver;
      }
      const doc = parseDocument3(src, options);
      if (!doc)
        return null;
      doc.warnings.forEach((warning) => log.warn(doc.options.logLevel, warning));
      if (doc.errors.length > 0) {
        if (doc.options.logLevel !== "silent")
          throw doc.errors[0];
        else
          doc.errors = [];
      }
      return doc.toJS(Object.assign({ reviver: _reviver }, options));
    }
    function stringify(value2, replacer, options) {
      let _replacer = null;
      if (typeof replacer === "function" || Array.isArray(replacer)) {
        _replacer = replacer;
      } else if (options === void 0 && replacer) {
        options = replacer;
      }
      if (typeof options === "string")
        options = options.length;
      if (typeof options === "number") {
        const indent = Math.round(options);
        options = indent < 1 ? void 0 : indent > 8 ? { indent: 8 } : { indent };
      }
      if (value2 === void 0) {
        const { keepUndefined } = options ?? replacer ?? {};
        if (!keepUndefined)
          return void 0;
      }
      if (identity.isDocument(value2) && !_replacer)
        return value2.toString(options);
      return new Document.Document(value2, _replacer, options).toString(options);
    }
    exports.parse = parse2;
    exports.parseAllDocuments = parseAllDocuments;
    exports.parseDocument = parseDocument3;
    exports.stringify = stringify;
  }
});

// node_modules/yaml/dist/index.js
var require_dist = __commonJS({
  "node_modules/yaml/dist/index.js"(exports) {
    "use strict";
    var composer = require_composer();
    var Document = require_Document();
    var Schema = require_Schema();
    var errors = require_errors();
    var Alias = require_Alias();
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var cst = require_cst();
    var lexer = require_lexer();
    var lineCounter = require_line_counter();
    var parser = require_parser();
    var publicApi = require_public_api();
    var visit = require_visit();
    exports.Composer = composer.Composer;
    exports.Document = Document.Document;
    exports.Schema = Schema.Schema;
    exports.YAMLError = errors.YAMLError;
    exports.YAMLParseError = errors.YAMLParseError;
    exports.YAMLWarning = errors.YAMLWarning;
    exports.Alias = Alias.Alias;
    exports.isAlias = identity.isAlias;
    exports.isCollection = identity.isCollection;
    exports.isDocument = identity.isDocument;
    exports.isMap = identity.isMap;
    exports.isNode = identity.isNode;
    exports.isPair = identity.isPair;
    exports.isScalar = identity.isScalar;
    exports.isSeq = identity.isSeq;
    exports.Pair = Pair.Pair;
    exports.Scalar = Scalar.Scalar;
    exports.YAMLMap = YAMLMap.YAMLMap;
    exports.YAMLSeq = YAMLSeq.YAMLSeq;
    exports.CST = cst;
    exports.Lexer = lexer.Lexer;
    exports.LineCounter = lineCounter.LineCounter;
    exports.Parser = parser.Parser;
    exports.parse = publicApi.parse;
    exports.parseAllDocuments = publicApi.parseAllDocuments;
    exports.parseDocument = publicApi.parseDocument;
    exports.stringify = publicApi.stringify;
    exports.visit = visit.visit;
    exports.visitAsync = visit.visitAsync;
  }
});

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
          const value3 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value3;
            }
            depth(tokens[idx]);
            state2.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value3);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value2 = input.slice(n);
        parts.push(value2);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value2;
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
      const value2 = `[${args.join("-")}]`;
      try {
        new RegExp(value2);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value2;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value2 = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value2 += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value2 += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value2 += ch;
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
              parts.push(value2);
              value2 = "";
              continue;
            }
          }
        }
        value2 += ch;
      }
      parts.push(value2);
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
      let value2 = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value2)) {
          value2 = value2.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value2)) {
        return;
      }
      return value2.replace(/\\(.)/g, "$1");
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
      let value2 = pattern.trim();
      let match = parseRepeatedExtglob(value2);
      while (match) {
        depth++;
        value2 = match.body.trim();
        match = parseRepeatedExtglob(value2);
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
      let value2;
      const eos = () => state2.index === len - 1;
      const peek = state2.peek = (n = 1) => input[state2.index + n];
      const advance = state2.advance = () => input[++state2.index] || "";
      const remaining = () => input.slice(state2.index + 1);
      const consume = (value3 = "", num = 0) => {
        state2.consumed += value3;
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
      const extglobOpen = (type, value3) => {
        const token = { ...EXTGLOB_CHARS[value3], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state2.parens;
        token.output = state2.output;
        token.startIndex = state2.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value3, output: state2.output ? "" : ONE_CHAR });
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
          push({ type: "paren", extglob: true, value: value2, output: "" });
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
        push({ type: "paren", extglob: true, value: value2, output });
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
        value2 = advance();
        if (value2 === "\0") {
          continue;
        }
        if (value2 === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value2 += "\\";
            push({ type: "text", value: value2 });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state2.index += slashes;
            if (slashes % 2 !== 0) {
              value2 += "\\";
            }
          }
          if (opts.unescape === true) {
            value2 = advance();
          } else {
            value2 += advance();
          }
          if (state2.brackets === 0) {
            push({ type: "text", value: value2 });
            continue;
          }
        }
        if (state2.brackets > 0 && (value2 !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value2 === ":") {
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
          if (value2 === "[" && peek() !== ":" || value2 === "-" && peek() === "]") {
            value2 = `\\${value2}`;
          }
          if (value2 === "]" && (prev.value === "[" || prev.value === "[^")) {
            value2 = `\\${value2}`;
          }
          if (opts.posix === true && value2 === "!" && prev.value === "[") {
            value2 = "^";
          }
          prev.value += value2;
          append({ value: value2 });
          continue;
        }
        if (state2.quotes === 1 && value2 !== '"') {
          value2 = utils.escapeRegex(value2);
          prev.value += value2;
          append({ value: value2 });
          continue;
        }
        if (value2 === '"') {
          state2.quotes = state2.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value: value2 });
          }
          continue;
        }
        if (value2 === "(") {
          increment("parens");
          push({ type: "paren", value: value2 });
          continue;
        }
        if (value2 === ")") {
          if (state2.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state2.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value: value2, output: state2.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value2 === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value2 = `\\${value2}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value: value2 });
          continue;
        }
        if (value2 === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value: value2, output: `\\${value2}` });
            continue;
          }
          if (state2.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value: value2, output: `\\${value2}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value2 = `/${value2}`;
          }
          prev.value += value2;
          append({ value: value2 });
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
        if (value2 === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value: value2,
            output: "(",
            outputIndex: state2.output.length,
            tokensIndex: state2.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value2 === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value: value2, output: value2 });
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
            value2 = output = "\\}";
            state2.output = out;
            for (const t of toks) {
              state2.output += t.output || t.value;
            }
          }
          push({ type: "brace", value: value2, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value2 === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value: value2 });
          continue;
        }
        if (value2 === ",") {
          let output = value2;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value: value2, output });
          continue;
        }
        if (value2 === "/") {
          if (prev.type === "dot" && state2.index === state2.start + 1) {
            state2.start = state2.index + 1;
            state2.consumed = "";
            state2.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value: value2, output: SLASH_LITERAL });
          continue;
        }
        if (value2 === ".") {
          if (state2.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value2;
            prev.value += value2;
            brace.dots = true;
            continue;
          }
          if (state2.braces + state2.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value: value2, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value: value2, output: DOT_LITERAL });
          continue;
        }
        if (value2 === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value2);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value2;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value2}`;
            }
            push({ type: "text", value: value2, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value: value2, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value: value2, output: QMARK });
          continue;
        }
        if (value2 === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value2);
              continue;
            }
          }
          if (opts.nonegate !== true && state2.index === 0) {
            negate();
            continue;
          }
        }
        if (value2 === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value2);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value: value2, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state2.parens > 0) {
            push({ type: "plus", value: value2 });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value2 === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value: value2, output: "" });
            continue;
          }
          push({ type: "text", value: value2 });
          continue;
        }
        if (value2 !== "*") {
          if (value2 === "$" || value2 === "^") {
            value2 = `\\${value2}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value2 += match[0];
            state2.index += match[0].length;
          }
          push({ type: "text", value: value2 });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value2;
          prev.output = star;
          state2.backtrack = true;
          state2.globstar = true;
          consume(value2);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value2);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value2);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value: value2, output: "" });
            continue;
          }
          const isBrace = state2.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value: value2, output: "" });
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
            prev.value += value2;
            prev.output = globstar(opts);
            state2.output = prev.output;
            state2.globstar = true;
            consume(value2);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state2.output = state2.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value2;
            state2.globstar = true;
            state2.output += prior.output + prev.output;
            consume(value2);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state2.output = state2.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value2;
            state2.output += prior.output + prev.output;
            state2.globstar = true;
            consume(value2 + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value2;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state2.output = prev.output;
            state2.globstar = true;
            consume(value2 + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state2.output = state2.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value2;
          state2.output += prev.output;
          state2.globstar = true;
          consume(value2);
          continue;
        }
        const token = { type: "star", value: value2, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value2;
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
  const parts = file.split(/[\\/]/).filter((part2) => !/^\.*$/.test(part2));
  return generated ? join(folder, parts.at(-1) ?? "test") : join(folder, "checked-in", ...parts);
}
function pathToCheck(test, options) {
  const path2 = test.generated ? placeIn(reproducerFolder(options), test) : test.file;
  return path2.startsWith("-") ? `./${path2}` : path2;
}
function toolchainWords({ compiler: { setup, toolchain }, options }) {
  const { choice: choice2, settings } = setup;
  const { model, timeout, sourceRoot, arch = choice2.kind === "ark" ? toolchain.arch : void 0 } = options;
  const values = {
    "--ark-build": choice2.kind === "ark" ? choice2.build : void 0,
    "--dumps": choice2.kind === "recorded" ? choice2.dumps : void 0,
    "--cc": choice2.kind === "c" ? shellCommand(choice2.command) : void 0,
    "--arch": arch,
    "--model": model,
    "--timeout": timeout && `${timeout}ms`,
    "--source-root": sourceRoot
  };
  const words = Object.entries(values).flatMap(([flag, value2]) => value2 ? [flag, value2] : []);
  return settings.flags.length > 0 ? [...words, "--", ...settings.flags] : words;
}
function annotate(tests, job) {
  const words = toolchainWords(job);
  const added = new Map(Object.entries(job.config.passSources ?? {}));
  const suspectsOf = (pass) => [
    .../* @__PURE__ */ new Set([...added.get(pass) ?? [], ...job.compiler.toolchain.passSources(pass)])
  ];
  return mapFindings(tests, (finding, test) => ({
    ...finding,
    suspects: finding.pass === void 0 ? void 0 : suspectsOf(finding.pass),
    reproduce: ["fenceline", "check", pathToCheck(test, job.options), ...words]
  }));
}
function redirect(tests, options) {
  return mapFindings(tests, (finding, test) => ({
    ...finding,
    reproduce: finding.reproduce?.map((word, index) => index === 2 ? pathToCheck(test, options) : word)
  }));
}
async function writeReproducers(report, folder) {
  const files = report.tests.flatMap((test) => {
    if (test.source === void 0) return [];
    const file = placeIn(folder, test);
    const extension = extname(file);
    const reduced = test.findings.flatMap((finding) => finding.reduced?.source ?? []);
    const nameOf2 = (index) => `${basename(file, extension)}.reduced${index > 0 ? index + 1 : ""}${extension}`;
    return [
      { file, text: test.source },
      ...reduced.map((text2, index) => ({ file: join(file, "..", nameOf2(index)), text: text2 }))
    ];
  });
  for (const { file, text: text2 } of files) writeOutput(file, text2);
  return files.map(({ file }) => file);
}
async function saveReproducers(report, options) {
  const wanted = options.out !== void 0 || report.settings.command !== "check";
  return wanted ? writeReproducers(report, reproducerFolder(options)) : [];
}

// src/audit/generated.ts
import { join as join3 } from "node:path";

// src/generate/statements.ts
var ORDERS = ["volatile", "relaxed", "acquire", "release", "acq_rel", "seq_cst"];
var SPELLINGS = ["atomic", "stdatomic", "sync"];
var DESTINATIONS = ["sum", "nothing", "t", "u", "held"];
var UPDATES = ["exchange", "compare-exchange", "add", "sub", "and", "or", "xor"];
var CALLEES = ["wait", "timed-wait", "timed-wait-nanos", "notify", "notify-all", "unknown"];
var LOOP_FORMS = ["while", "do-while", "down"];
var HOLES = ["pre", "target", "post", "sync", "before", "after"];
function flatten(body, into2 = []) {
  for (const statement of body) {
    into2.push(statement);
    if ("body" in statement) flatten(statement.body, into2);
    if (statement.op === "if") flatten(statement.else, into2);
  }
  return into2;
}
var accessesOf = (body) => flatten(body).filter((statement) => "place" in statement);
function mapBodies(body, change) {
  return change(
    body.map((statement) => {
      if (!("body" in statement)) return statement;
      const inner = { ...statement, body: mapBodies(statement.body, change) };
      return inner.op === "if" ? { ...inner, else: mapBodies(inner.else, change) } : inner;
    })
  );
}
var rewrite = (body, change) => mapBodies(body, (list2) => list2.flatMap(change));
var holesOf = (body) => flatten(body).flatMap((statement) => statement.op === "do" ? statement.holes : []);

// src/generate/syntax.ts
var MAX_TEXT_LENGTH = 200;
var MAX_LITERAL = 2 ** 31 - 1;
var MAX_SHIFT = 31;
var NAMES = ["n", "p", "q", "i", "j", "t", "u", "sum", "k"];
var OPERATORS = ["+", "-", "*", "&", "|", "^", "<<", ">>"];
var COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];
var TYPES = ["i8", "i16", "i32", "i64", "ref"];
var HOLDERS = ["a", "b", "static", "fresh", "bits"];
var ARRAYS = ["cells", "spare"];
var ROLES = ["x", "y", "twin"];
var TextError = class extends Error {
};
function oneOf(options, word, what) {
  const found = options.find((option2) => option2 === word);
  if (found !== void 0) return found;
  throw new TextError(`expected ${what} (${options.join(" ")}), found ${word === void 0 ? "nothing" : `"${word}"`}`);
}
var tokensOf = (text2) => text2.match(/\w+|<<|>>|[=!<>]=|\S/g) ?? [];
function parseTerm(word) {
  if (word === void 0 || !/^\d+$/.test(word)) return oneOf(NAMES, word, "a number or a name");
  if (Number(word) > MAX_LITERAL) throw new TextError(`${word} is larger than ${MAX_LITERAL}`);
  return Number(word);
}
function chainOf(tokens) {
  const first = parseTerm(tokens[0]);
  const rest = [];
  for (let at = 1; at < tokens.length; at += 2) {
    const operator = oneOf(OPERATORS, tokens[at], "an operator");
    const term = parseTerm(tokens[at + 1]);
    if ((operator === "<<" || operator === ">>") && (typeof term !== "number" || term > MAX_SHIFT)) {
      throw new TextError(`a shift needs a number from 0 to ${MAX_SHIFT}`);
    }
    rest.push({ operator, term });
  }
  return { first, rest };
}
var parseValue = (text2) => chainOf(tokensOf(text2));
function parseCondition(text2) {
  if (text2.includes("&&") && text2.includes("||")) throw new TextError("a condition cannot mix && and ||");
  const tests = text2.split(/&&|\|\|/).map((part2) => {
    const tokens = tokensOf(part2);
    const comparison = oneOf(COMPARISONS, tokens.at(-2), "a comparison before the last term");
    return { left: chainOf(tokens.slice(0, -2)), comparison, right: parseTerm(tokens.at(-1)) };
  });
  return { needs: text2.includes("||") ? "any" : "all", tests };
}
var isRole = (text2) => ROLES.some((role) => role === text2);
function parsePlace(text2) {
  const [typeName2, owner, mark, ...tail] = tokensOf(text2);
  const type = oneOf(TYPES, typeName2, "a place that starts with a type");
  if (mark === "[" && tail.at(-1) === "]") {
    return { type, holder: "array", array: oneOf(ARRAYS, owner, "an array"), index: chainOf(tail.slice(0, -1)) };
  }
  const [member = ""] = tail;
  if (mark !== "." || tail.length !== 1 || !/^[a-z]+$/.test(member)) {
    throw new TextError(`expected a place such as "i32 a.x" or "i64 cells[i]", found "${text2}"`);
  }
  return { type, holder: oneOf(HOLDERS, owner, "a holder"), member };
}
var termsOf = (value2) => [value2.first, ...value2.rest.map(({ term }) => term)];
function nameOf(place2) {
  const suffix = place2.type === "ref" ? "Ref" : place2.type.slice(1);
  return (place2.holder === "array" ? place2.array : place2.member) + suffix;
}

// src/generate/compose.ts
var ALONE = [{ op: "do", holes: ["pre", "target", "post"] }];
var SYNC_HOLE = { op: "do", holes: ["sync"] };
function placeSyncs(list2, sync) {
  const wanted = holesOf(sync);
  const waiting = [...list2];
  const done = [];
  const isAccess = (statement) => statement !== void 0 && "place" in statement;
  for (let next = waiting.shift(); next !== void 0; next = waiting.shift()) {
    if (next.op !== "do") {
      done.push(next);
      continue;
    }
    const neighbours = {
      before: wanted.includes("before") && isAccess(done.at(-1)) ? done.splice(-1) : [],
      after: wanted.includes("after") && isAccess(waiting[0]) ? waiting.splice(0, 1) : []
    };
    done.push(...fillHoles(sync, (holes) => holes.flatMap((hole) => neighbours[hole] ?? [])));
  }
  return done;
}
var fillHoles = (body, fill) => rewrite(body, (statement) => statement.op === "do" ? fill(statement.holes) : statement);
function compose(situation, { sync, access, triple }) {
  const partFor = (hole) => hole === "pre" || hole === "target" || hole === "post" ? triple[hole] : [SYNC_HOLE];
  const filled = fillHoles(
    situation,
    (holes) => mapBodies(holes.flatMap(partFor), (list2) => placeSyncs(list2, sync.body))
  );
  return rewrite(
    filled,
    (statement) => "place" in statement && isRole(statement.place) ? { ...statement, place: access[statement.place] } : statement
  );
}
function withChecksFirst(body) {
  const touches = accessesOf(body).flatMap((access) => {
    const place2 = parsePlace(access.place);
    if (place2.holder === "array") return `${place2.type} ${place2.array}[3]`;
    return place2.holder === "fresh" ? [] : `i32 ${place2.holder}.id`;
  });
  return [...[...new Set(touches)].map((place2) => ({ op: "read", place: place2, into: "nothing" })), ...body];
}

// src/generate/selection.ts
var contentsOf = ({ sync, access, triple }) => ({
  sync: sync.content,
  access: access.content,
  triple: triple.content
});
var allows = (situation, action) => situation?.except.includes(action.name) !== true;
var suits = (triple, sync) => triple.kinds.includes(sync.kind);
function createSelector(library, random) {
  const tallies = /* @__PURE__ */ new Map();
  const tally = (context) => {
    const found = tallies.get(context) ?? /* @__PURE__ */ new Map();
    tallies.set(context, found);
    return found;
  };
  function leastUsed(candidates, contexts, weightOf) {
    const counts = contexts.map(tally);
    const costs = candidates.map(
      (item) => counts.reduce((sum, count, at) => sum + (count.get(item) ?? 0) / 8 ** at, 0) / weightOf(item)
    );
    const least = Math.min(...costs);
    const choice2 = random.pick(candidates.filter((_, at) => costs[at] === least));
    for (const count of counts) count.set(choice2, (count.get(choice2) ?? 0) + 1);
    return choice2;
  }
  function pickOptions(template, context) {
    const picks = Object.entries(template.choose).map(([choice2, options]) => {
      const own = `${template.section} ${template.name} $${choice2}`;
      return leastUsed([...options.keys()], [`${own} ${context}`, own], () => 1);
    });
    return { template, picks, content: template.fill(picks) };
  }
  const triplesFor = (situation) => library.triples.filter((one) => allows(situation, one));
  function syncsFor(situation) {
    const triples = triplesFor(situation);
    return library.syncs.filter((sync) => allows(situation, sync) && triples.some((triple) => suits(triple, sync)));
  }
  return {
    situation({ name }) {
      const own = library.situations.filter(({ target }) => target === name);
      const unfinished = own.filter((one) => syncsFor(one).some((sync) => !tally(`in ${one.name}`).has(sync)));
      const situation = leastUsed(unfinished.length > 0 ? unfinished : own, [`target ${name}`], ({ weight: weight2 }) => weight2);
      return pickOptions(situation, "");
    },
    actions(target, situation) {
      const weights = new Map(Object.entries(target?.weights ?? {}));
      const choose = (candidates, contexts) => {
        const allowed = candidates.filter((action) => allows(situation, action));
        if (allowed.length > 0) return leastUsed(allowed, contexts, ({ name, weight: weight2 }) => weights.get(name) ?? weight2);
        throw new UserError('"except" leaves no action to use', situation?.source.file, situation?.source.line);
      };
      const here = situation ? `in ${situation.name}` : `beside ${target?.name}`;
      const sync = choose(syncsFor(situation), [here]);
      const triples = triplesFor(situation).filter((candidate) => suits(candidate, sync));
      const triple = choose(triples, [`with ${sync.name}`, here]);
      const both = `with ${sync.name} ${triple.name}`;
      const access = choose(library.accesses, [here, both, `with ${sync.name}`]);
      return {
        sync: pickOptions(sync, triple.name),
        access: pickOptions(access, sync.name),
        triple: pickOptions(triple, sync.name)
      };
    }
  };
}

// src/generate/coverage.ts
var pairsOf = (left, right, fits) => left.reduce((sum, a) => sum + right.filter((b) => fits(a, b)).length, 0);
var optionsOf = (template) => Object.values(template.choose).reduce((sum, { length }) => sum + length, 0);
function createCoverageCounter({ situations, syncs, accesses, triples }) {
  const totals = {
    situations: situations.length,
    syncs: syncs.length,
    accesses: accesses.length,
    triples: triples.length,
    options: [...situations, ...syncs, ...accesses, ...triples].reduce((sum, one) => sum + optionsOf(one), 0),
    "situation \xD7 sync": pairsOf(situations, syncs, allows),
    "situation \xD7 access": pairsOf(situations, accesses, allows),
    "sync \xD7 access": syncs.length * accesses.length,
    "sync \xD7 triple": pairsOf(triples, syncs, suits)
  };
  const seen = new Map(Object.keys(totals).map((name) => [name, /* @__PURE__ */ new Set()]));
  const note = (dimension, ...parts) => seen.get(dimension)?.add(parts.map(({ template }) => template.name).join());
  return {
    add({ situation, sync, access, triple }) {
      for (const picked of [sync, access, triple, ...situation ? [situation] : []]) {
        const { section, name } = picked.template;
        note(section, picked);
        for (const [at, pick] of picked.picks.entries()) seen.get("options")?.add(`${section} ${name} ${at} ${pick}`);
      }
      note("sync \xD7 access", sync, access);
      note("sync \xD7 triple", sync, triple);
      if (situation === void 0) return;
      note("situation \xD7 sync", situation, sync);
      note("situation \xD7 access", situation, access);
    },
    result: () => Object.entries(totals).map(([name, total]) => ({ name, covered: seen.get(name)?.size ?? 0, total }))
  };
}
function featuresOf({ situation, sync, access, triple }) {
  const actions = Object.entries({ sync, access, triple }).map(([what, { template }]) => `${what}:${template.name}`);
  if (situation === void 0) return actions;
  const { name } = situation.template;
  return [`situation:${name}`, ...actions, `pair:${name}+${sync.template.name}`];
}

// src/generate/library.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
import { readdirSync, statSync } from "node:fs";
import { join as join2, resolve } from "node:path";

// src/generate/schema.ts
var MAX_DATA_DEPTH = 40;
var MAX_DATA_NODES = 5e4;
var MAX_STEP = 7;
var MAIN_FIELDS = new Map(
  Object.entries({
    read: "place",
    write: "place",
    update: "place",
    fence: "order",
    call: "callee",
    use: "value",
    set: "local",
    loop: "trips",
    repeat: "body",
    if: "condition",
    leave: "what",
    locked: "body",
    inline: "body",
    try: "body",
    do: "holes"
  })
);
var isRecord = (data) => typeof data === "object" && data !== null && !Array.isArray(data);
function excessOf(data) {
  let level = [data];
  for (let depth = 0, nodes = 0; level.length > 0; depth++) {
    if (depth > MAX_DATA_DEPTH) return `it is nested deeper than the limit of ${MAX_DATA_DEPTH}`;
    const next = [];
    for (const item of level) {
      for (const child2 of typeof item === "object" && item !== null ? Object.values(item) : []) {
        if (++nodes > MAX_DATA_NODES) return `it has more than the limit of ${MAX_DATA_NODES} values`;
        next.push(child2);
      }
    }
    level = next;
  }
  return void 0;
}
function spellOut(data) {
  if (!isRecord(data) || "op" in data) return data;
  const op = Object.keys(data).find((key) => MAIN_FIELDS.has(key)) ?? "";
  const { [op]: main, ...rest } = data;
  return { op, [MAIN_FIELDS.get(op) ?? op]: main, ...rest };
}
var textOf = (parse2) => external_exports.preprocess(
  (data) => typeof data === "number" ? String(data) : data,
  external_exports.string().max(MAX_TEXT_LENGTH, { abort: true }).superRefine((text2, context) => {
    try {
      parse2(text2);
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      context.addIssue({ code: "custom", message: error.message });
    }
  })
);
var placeSchema = textOf(parsePlace);
var place = textOf((text2) => isRole(text2) || parsePlace(text2));
var value = textOf(parseValue);
var condition = textOf(parseCondition);
var order = external_exports.enum(ORDERS);
var spelling = external_exports.enum(SPELLINGS).optional();
var into = external_exports.enum(DESTINATIONS).default("sum");
var bodySchema = external_exports.lazy(() => external_exports.array(statementSchema));
var statementSchema = external_exports.preprocess(
  spellOut,
  external_exports.discriminatedUnion(
    "op",
    [
      external_exports.strictObject({ op: external_exports.literal("read"), place, order: order.optional(), spelling, into }),
      external_exports.strictObject({
        op: external_exports.literal("write"),
        place,
        order: order.optional(),
        spelling,
        value: textOf((text2) => text2 === "held" || text2 === "fresh" || parseValue(text2)).default("k")
      }),
      external_exports.strictObject({
        op: external_exports.literal("update"),
        place,
        how: external_exports.enum(UPDATES),
        order,
        failure: order.optional(),
        spelling,
        into
      }),
      external_exports.strictObject({ op: external_exports.literal("fence"), order, spelling }),
      external_exports.strictObject({ op: external_exports.literal("call"), callee: external_exports.enum(CALLEES) }),
      external_exports.strictObject({ op: external_exports.literal("use"), value }),
      external_exports.strictObject({ op: external_exports.literal("set"), local: external_exports.enum(["t", "u"]), value }),
      external_exports.strictObject({
        op: external_exports.literal("loop"),
        trips: value,
        form: external_exports.enum(LOOP_FORMS).default("while"),
        step: external_exports.int().min(1).max(MAX_STEP).default(1),
        body: bodySchema.default([])
      }),
      external_exports.strictObject({ op: external_exports.literal("repeat"), body: bodySchema, until: condition }),
      external_exports.strictObject({ op: external_exports.literal("if"), condition, body: bodySchema, else: bodySchema.default([]) }),
      external_exports.strictObject({ op: external_exports.literal("leave"), what: external_exports.enum(["loop", "turn", "function"]), when: condition }),
      external_exports.strictObject({ op: external_exports.enum(["locked", "inline", "try"]), body: bodySchema }),
      external_exports.strictObject({
        op: external_exports.literal("do"),
        holes: external_exports.preprocess((data) => [data].flat(), external_exports.array(external_exports.enum(HOLES)).min(1))
      })
    ],
    { error: `expected a statement: one of ${[...MAIN_FIELDS.keys()].join(", ")}` }
  )
);

// src/generate/templates.ts
var LANGUAGES = ["panda", "c"];
var KINDS = ["acquire", "release", "both", "order"];
var MAX_CHOICES = 16;
var MAX_OPTIONS = 64;
var nameSchema = external_exports.string().regex(/^[a-z][a-z0-9-]{0,59}$/, 'expected a name such as "loop-peeling"');
var weight = external_exports.number().min(0.01).max(100);
var common = {
  name: nameSchema,
  languages: external_exports.array(external_exports.enum(LANGUAGES)).min(1).default([...LANGUAGES]),
  weight: weight.default(1),
  choose: external_exports.record(external_exports.string().regex(/^[a-z]+$/), external_exports.array(external_exports.unknown()).min(1).max(MAX_OPTIONS)).refine((choices) => Object.keys(choices).length <= MAX_CHOICES, `more than the limit of ${MAX_CHOICES} choices`).default({})
};
var later = external_exports.unknown().optional();
var fileSchema = external_exports.strictObject({
  targets: external_exports.array(
    external_exports.strictObject({
      name: nameSchema,
      description: external_exports.string(),
      passes: external_exports.partialRecord(external_exports.enum(LANGUAGES), external_exports.array(external_exports.string().min(1)).min(1)),
      weights: external_exports.record(external_exports.string(), weight).default({})
    })
  ).default([]),
  situations: external_exports.array(external_exports.strictObject({ ...common, target: nameSchema, except: external_exports.array(nameSchema).default([]), body: later })).default([]),
  syncs: external_exports.array(external_exports.strictObject({ ...common, kind: external_exports.enum(KINDS), body: later })).default([]),
  accesses: external_exports.array(external_exports.strictObject({ ...common, x: later, y: later, twin: later })).default([]),
  triples: external_exports.array(
    external_exports.strictObject({
      ...common,
      kinds: external_exports.array(external_exports.enum(KINDS)).min(1).default([...KINDS]),
      pre: later,
      target: later,
      post: later
    })
  ).default([])
});
var part = bodySchema.default([]);
var CONTENT_SCHEMAS = {
  situations: external_exports.object({ body: bodySchema }),
  syncs: external_exports.object({ body: bodySchema }),
  accesses: external_exports.object({ x: placeSchema, y: placeSchema, twin: placeSchema }),
  triples: external_exports.object({ pre: part, target: part, post: part })
};
function substitute(data, chosen) {
  if (Array.isArray(data)) return data.flatMap((item) => substitute(item, chosen));
  if (isRecord(data)) {
    return Object.fromEntries(Object.entries(data).map(([key, value2]) => [key, substitute(value2, chosen)]));
  }
  if (typeof data !== "string") return data;
  if (data.startsWith("$") && chosen.has(data.slice(1))) return chosen.get(data.slice(1));
  return data.replace(/\$([a-z]+)/g, (whole, name) => {
    const option2 = chosen.get(name);
    return typeof option2 === "string" || typeof option2 === "number" ? String(option2) : whole;
  });
}

// src/generate/validity.ts
var ATOMIC = ["relaxed", "acquire", "release", "acq_rel", "seq_cst"];
var C_ORDERS = {
  read: ["volatile", "relaxed", "acquire", "seq_cst"],
  write: ["volatile", "relaxed", "release", "seq_cst"],
  update: ATOMIC,
  fence: ATOMIC.slice(1),
  failure: ["relaxed", "acquire", "seq_cst"]
};
function accessProblem(access, language) {
  const publishes = access.op === "write" && access.value === "fresh";
  if (publishes && language === "c") return "in C the fresh object is a local, and cannot be published";
  if (isRole(access.place)) return void 0;
  const { holder, type } = parsePlace(access.place);
  if (publishes && type !== "ref") return 'only a "ref" place can hold the fresh object';
  if (holder === "bits" && language === "panda") return "Panda has no bit-fields";
  if (holder === "bits" && type === "ref") return "a bit-field cannot hold a reference";
  if (access.order === void 0) return void 0;
  if (holder === "fresh") return "no other thread sees the fresh object, so an access to it cannot have an order";
  if (holder === "array" && language === "panda") return "Panda has no volatile array elements";
  const arithmetic = access.op === "update" && !access.how.endsWith("exchange");
  return arithmetic && type === "ref" ? "a reference can only be exchanged" : void 0;
}
function pandaProblem(statement) {
  if (statement.op === "update" || statement.op === "fence") return `Panda has no ${statement.op}`;
  const order2 = "order" in statement ? statement.order : void 0;
  return order2 === void 0 || order2 === "volatile" ? void 0 : `Panda has no ${order2} order`;
}
function cProblem(statement, scope) {
  if (statement.op === "call" && statement.callee !== "unknown") return `C has no ${statement.callee}`;
  if (statement.op === "locked" && scope.locked) return "a C mutex cannot be locked twice";
  if (!("order" in statement) || statement.order === void 0) return void 0;
  if (!C_ORDERS[statement.op].includes(statement.order)) return `a C ${statement.op} cannot be ${statement.order}`;
  const failure2 = statement.op === "update" ? statement.failure : void 0;
  return failure2 && !C_ORDERS.failure.includes(failure2) ? `a failed compare-exchange cannot be ${failure2}` : void 0;
}
function flowProblem(statement, scope) {
  if (statement.op === "loop") {
    const changing = termsOf(parseValue(statement.trips)).find((term) => ["t", "u", "sum"].includes(String(term)));
    return changing === void 0 ? void 0 : `a trip count cannot depend on ${changing}, which the loop may change`;
  }
  if (statement.op !== "leave") return void 0;
  if (statement.what !== "function" && !scope.inLoop) return `"leave: ${statement.what}" is outside any loop`;
  const crosses = statement.what === "function" ? scope.sealed : scope.loopSealed;
  return crosses ? '"leave" cannot jump out of "locked" or "inline"' : void 0;
}
function scopeWithin(statement, scope) {
  if (statement.op === "loop" || statement.op === "repeat") return { ...scope, inLoop: true, loopSealed: false };
  if (statement.op !== "locked" && statement.op !== "inline") return scope;
  return { ...scope, loopSealed: true, sealed: true, locked: scope.locked || statement.op === "locked" };
}
function firstProblem(body, language, scope) {
  for (const statement of body) {
    const problem = (language === "panda" ? pandaProblem(statement) : cProblem(statement, scope)) ?? ("place" in statement ? accessProblem(statement, language) : flowProblem(statement, scope)) ?? ("body" in statement ? firstProblem(statement.body, language, scopeWithin(statement, scope)) : void 0) ?? (statement.op === "if" ? firstProblem(statement.else, language, scope) : void 0);
    if (problem !== void 0) return problem;
  }
  return void 0;
}
var problemWith = (body, language) => firstProblem(body, language, { inLoop: false, loopSealed: false, sealed: false, locked: false });

// src/generate/yamlFile.ts
var import_yaml = __toESM(require_dist(), 1);
var MAX_TEMPLATE_BYTES = 1024 * 1024;
function child(node, step) {
  if ((0, import_yaml.isSeq)(node)) {
    const item = typeof step === "number" ? node.items[step] : void 0;
    return item === void 0 ? void 0 : [item, item];
  }
  if (!(0, import_yaml.isMap)(node)) return void 0;
  const names = node.items.map(({ key }) => (0, import_yaml.isScalar)(key) ? String(key.value) : "");
  const verb = names.findIndex((name) => MAIN_FIELDS.get(name) === step);
  const pair = node.items[names.includes(String(step)) ? names.indexOf(String(step)) : verb];
  return pair && [pair.key, pair.value];
}
function readYaml(file) {
  const lineCounter = new import_yaml.LineCounter();
  const document = (0, import_yaml.parseDocument)(readText(file, MAX_TEMPLATE_BYTES), {
    lineCounter,
    prettyErrors: false,
    logLevel: "silent"
  });
  const [error] = document.errors;
  if (error)
    throw new UserError(`it is not valid YAML: ${error.message}`, file, lineCounter.linePos(error.pos[0]).line);
  let data;
  try {
    data = document.toJS() ?? {};
  } catch (cause) {
    throw new UserError(`it is not valid YAML: ${describeError(cause)}`, file);
  }
  const excess = excessOf(data);
  if (excess !== void 0) throw new UserError(excess, file);
  const lineOf = (path2) => {
    let found = [document.contents, document.contents];
    for (const step of path2) {
      const next = child(found[1], step);
      if (next === void 0) break;
      found = next;
    }
    const [at] = found;
    return (0, import_yaml.isNode)(at) && at.range ? lineCounter.linePos(at.range[0]).line : void 0;
  };
  const parse2 = (schema2, part2, path2) => {
    const result = schema2.safeParse(part2);
    if (result.success) return result.data;
    const stray = result.error.issues.find((issue2) => issue2.code === "unrecognized_keys");
    const issue = stray ?? result.error.issues[0];
    const at = [...path2, ...issue?.path ?? []];
    const field = at.findLast((step) => typeof step === "string" && step !== "op");
    const reason = `${field === void 0 || stray ? "" : `${String(field)}: `}${issue?.message}`;
    throw new UserError(reason, file, lineOf([...at, ...stray?.keys.slice(0, 1) ?? []]));
  };
  return { file, data, lineOf, parse: parse2 };
}

// src/generate/library.ts
var ALLOWED_HOLES = {
  situations: ["pre", "target", "post", "sync"],
  triples: ["sync"],
  syncs: ["before", "after"],
  accesses: []
};
var fail = (reason, { file, line }) => {
  throw new UserError(reason, file, line);
};
function yamlFilesIn(folder) {
  let names;
  try {
    names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  } catch (error) {
    throw new UserError(`cannot read the template folder: ${describeError(error)}`, folder);
  }
  const files = names.filter((name) => /\.ya?ml$/i.test(name)).sort();
  if (files.length === 0) throw new UserError("the template folder holds no .yaml file", folder);
  return files.map((name) => join2(folder, name));
}
function templatesOf(yaml, parsed, section) {
  const entries = parsed[section];
  return entries.map((entry, index) => {
    const source = { file: yaml.file, line: yaml.lineOf([section, index]) };
    const filled = /* @__PURE__ */ new Map();
    const fill = (picks) => {
      const known = filled.get(picks.join());
      if (known !== void 0) return known;
      const { choose, ...rest } = entry;
      const chosen = new Map(Object.entries(choose).map(([name, options], at) => [name, options[picks[at] ?? 0]]));
      const data = substitute(rest, chosen);
      const excess = excessOf(data);
      if (excess !== void 0) fail(excess, source);
      const content = yaml.parse(CONTENT_SCHEMAS[section], data, [section, index]);
      filled.set(picks.join(), content);
      return content;
    };
    return { ...entry, section, source, fill };
  });
}
function statementsOf(content) {
  if ("body" in content) return content.body;
  if ("pre" in content) return [...content.pre, ...content.target, ...content.post];
  return Object.values(content).map((place2) => ({ op: "read", place: place2, into: "sum" }));
}
function checkContent(template) {
  const sizes = Object.values(template.choose).map((options) => options.length);
  const allowed = ALLOWED_HOLES[template.section];
  for (let round = 0; round < Math.max(1, ...sizes); round++) {
    const body = statementsOf(template.fill(sizes.map((size) => round % size)));
    const holes = holesOf(body);
    const stray = holes.find((hole) => !allowed.includes(hole));
    if (stray) fail(`"do: ${stray}" cannot be used here, only ${allowed.join(", ")}`, template.source);
    if (holes.length === 0 && allowed.includes("sync")) {
      fail(`${template.name} has no "do", so its tests would hold no sync`, template.source);
    }
    for (const language of template.languages) {
      const problem = problemWith(body, language);
      if (problem !== void 0) fail(`${problem} (${template.name} is written for ${language})`, template.source);
    }
  }
}
function unknownName(what, name, known) {
  return `unknown ${what} "${name}"; did you mean "${(0, import_fastest_levenshtein.closest)(name, known)}"?`;
}
function checkUnique(entries) {
  const seen = /* @__PURE__ */ new Map();
  for (const { name, source } of entries) {
    const first = seen.get(name);
    if (first) fail(`the name "${name}" is already used at ${first.file}:${first.line}`, source);
    seen.set(name, source);
  }
}
function checkNames({ targets, situations, syncs, accesses, triples }) {
  const actions = [...syncs, ...accesses, ...triples];
  for (const entries of [targets, situations, actions]) checkUnique(entries);
  const check = (what, names, among, source) => {
    const known = among.map(({ name }) => name);
    for (const name of names) if (!known.includes(name)) fail(unknownName(what, name, known), source);
  };
  for (const { weights, source } of targets) check("action", Object.keys(weights), actions, source);
  for (const { target, except, source } of situations) {
    check("target", [target], targets, source);
    check("action", except, actions, source);
  }
}
function readLibrary(folders) {
  const files = folders.flatMap(yamlFilesIn).map((file) => {
    const yaml = readYaml(file);
    return { yaml, parsed: yaml.parse(fileSchema, yaml.data, []) };
  });
  const all = (section) => files.flatMap(({ yaml, parsed }) => templatesOf(yaml, parsed, section));
  const library = {
    targets: files.flatMap(
      ({ yaml, parsed }) => parsed.targets.map((target, at) => ({
        ...target,
        source: { file: yaml.file, line: yaml.lineOf(["targets", at]) }
      }))
    ),
    situations: all("situations"),
    syncs: all("syncs"),
    accesses: all("accesses"),
    triples: all("triples")
  };
  checkNames(library);
  [...library.situations, ...library.syncs, ...library.accesses, ...library.triples].forEach(checkContent);
  return library;
}
var loaded = /* @__PURE__ */ new Map();
function loadLibrary(language, folders = []) {
  const unique = new Map([packagePath("templates"), ...folders].map((folder) => [resolve(folder), folder]));
  const stamp = (file) => [resolve(file), statSync(file, { throwIfNoEntry: false })?.mtimeMs];
  const key = JSON.stringify(folders.flatMap(yamlFilesIn).map(stamp));
  const library = loaded.get(key) ?? readLibrary([...unique.values()]);
  loaded.set(key, library);
  const fits = (template) => template.languages.includes(language);
  const situations = library.situations.filter(fits);
  return {
    targets: library.targets.filter(({ name }) => situations.some(({ target }) => target === name)),
    situations,
    syncs: library.syncs.filter(fits),
    accesses: library.accesses.filter(fits),
    triples: library.triples.filter(fits)
  };
}

// src/generate/emit/cAtomics.ts
var orderName = (order2, spelling2) => spelling2 === "stdatomic" ? `memory_order_${order2}` : `__ATOMIC_${order2.toUpperCase()}`;
function call(operation, spelling2, args, orders) {
  const generic = !operation.startsWith("fetch");
  const name = spelling2 === "stdatomic" ? `atomic_${operation}_explicit` : `__atomic_${operation}${generic ? "_n" : ""}`;
  return `${name}(${[...args, ...orders.map((order2) => orderName(order2, spelling2))].join(", ")})`;
}
var atomicLoad = (address, order2, spelling2) => call("load", spelling2, [address], [order2]);
var atomicStore = (address, value2, order2, spelling2) => call("store", spelling2, [address, value2], [order2]);
function fence({ order: order2, spelling: spelling2 = "atomic" }) {
  if (spelling2 === "sync" && order2 === "seq_cst") return "__sync_synchronize()";
  return `${spelling2 === "stdatomic" ? "" : "__"}atomic_thread_fence(${orderName(order2, spelling2)})`;
}
function legacyUpdate({ how, order: order2 }, address, value2) {
  if (how === "exchange") return order2 === "acquire" ? `__sync_lock_test_and_set(${address}, ${value2})` : void 0;
  if (order2 !== "seq_cst") return void 0;
  if (how === "compare-exchange") return `__sync_val_compare_and_swap(${address}, 0, ${value2})`;
  return `__sync_fetch_and_${how}(${address}, ${value2})`;
}
function atomicUpdate(update, address, value2, spelling2) {
  const { how, order: order2, failure: failure2 = "relaxed" } = update;
  const legacy = spelling2 === "sync" ? legacyUpdate(update, address, value2) : void 0;
  if (legacy !== void 0) return { code: legacy, viaSeen: false };
  if (how !== "compare-exchange") {
    return {
      code: call(how === "exchange" ? how : `fetch_${how}`, spelling2, [address, value2], [order2]),
      viaSeen: false
    };
  }
  const code = spelling2 === "stdatomic" ? call("compare_exchange_strong", spelling2, [address, "&seen", value2], [order2, failure2]) : call("compare_exchange", spelling2, [address, "&seen", value2, "0"], [order2, failure2]);
  return { code, viaSeen: true };
}

// src/generate/emit/cFile.ts
var ARRAY_LENGTH = 8;
var POINTEES = 128;
var C_TYPES = {
  i8: "unsigned char",
  i16: "unsigned short",
  i32: "unsigned",
  i64: "unsigned long long",
  ref: "char *"
};
var BIT_WIDTHS = { i8: 3, i16: 7, i32: 11, i64: 19, ref: 0 };
var MUTEX = [
  "typedef union { char bytes[64]; long align; } pthread_mutex_t;",
  "int pthread_mutex_lock(pthread_mutex_t *);",
  "int pthread_mutex_unlock(pthread_mutex_t *);",
  "pthread_mutex_t mutex;"
];
var declare = (type, name) => type.endsWith("*") ? type + name : `${type} ${name}`;
function memberOf(place2, access) {
  return nameOf(place2) + (place2.holder === "bits" && access.order !== void 0 ? "Whole" : "");
}
var SCOPES = {
  a: "shared",
  b: "shared",
  fresh: "shared",
  bits: "bits",
  static: "global",
  array: "global"
};
function keyOf(access) {
  const place2 = parsePlace(access.place);
  return `${SCOPES[place2.holder]} ${memberOf(place2, access)}`;
}
function declareC(body) {
  const accesses = accessesOf(body);
  const statements = flatten(body);
  const ordinary = new Set(
    accesses.filter(({ spelling: spelling2, order: order2 = "volatile" }) => spelling2 !== "stdatomic" || order2 === "volatile").map(keyOf)
  );
  const isAtomicObject = (access) => !ordinary.has(keyOf(access));
  const declared = /* @__PURE__ */ new Map();
  for (const access of accesses) {
    const place2 = parsePlace(access.place);
    const type = isAtomicObject(access) ? `_Atomic(${C_TYPES[place2.type]})` : C_TYPES[place2.type];
    const isBitField = place2.holder === "bits" && access.order === void 0;
    const tail = isBitField ? ` : ${BIT_WIDTHS[place2.type]}` : place2.holder === "array" ? `[${ARRAY_LENGTH}]` : "";
    const rank = isBitField ? 0 : 1;
    declared.set(
      `${SCOPES[place2.holder]} ${rank} ${keyOf(access)}`,
      `${declare(type, memberOf(place2, access))}${tail};`
    );
  }
  const inScope = (scope) => [...declared.keys()].filter((key) => key.startsWith(scope)).sort().flatMap((key) => declared.get(key) ?? []);
  const struct = (scope, variable) => {
    const members = inScope(scope).map((member) => `  ${member}`);
    return members.length > 0 ? [`struct ${scope} {`, ...members, `} ${variable};`] : [];
  };
  const storesPointer = accesses.some(({ op, place: place2 }) => op !== "read" && parsePlace(place2).type === "ref");
  const declarations = [
    ...struct("shared", "objects[2]"),
    ...struct("bits", "packed"),
    ...inScope("global"),
    ...storesPointer ? [`char pointees[${POINTEES}];`] : [],
    ...statements.some(({ op }) => op === "locked") ? MUTEX : [],
    ...statements.some(({ op }) => op === "call") ? ["void elsewhere(void);"] : []
  ];
  return { declarations, isAtomicObject };
}
function stdatomicPreamble(code) {
  const names = new Set(code.join("\n").match(/\b(atomic|memory_order)_\w+/g));
  const definitions = [...names].sort().map((name) => {
    const order2 = name.startsWith("memory_order_") && name.slice("memory_order_".length).toUpperCase();
    return `#define ${name} ${order2 ? `__ATOMIC_${order2}` : `__c11_${name.replace("_explicit", "")}`}`;
  });
  return names.size > 0 ? ["#ifdef __clang__", ...definitions, "#else", "#include <stdatomic.h>", "#endif"] : [];
}

// src/generate/emit/constants.ts
var FIRST = 11;
var STRIDE = 3;
var RANGE = 116;
function distinctConstants() {
  let used = 0;
  return () => FIRST + STRIDE * used++ % RANGE;
}
var wideConstant = (k) => `0x${(BigInt(k) + 1n << 32n | BigInt(k)).toString(16)}`;

// src/generate/emit/cFrame.ts
var SYNC = "// MODEL: sync";
var UNSYNC = "// MODEL: unsync";
var grouped = (code) => code.includes(" ") ? `(${code})` : code;
var CFrame = class {
  constructor(file, nextConstant, wideSum) {
    this.file = file;
    this.nextConstant = nextConstant;
    this.wideSum = wideSum;
  }
  file;
  nextConstant;
  wideSum;
  /** The counters of the loops around the current statement, innermost last. */
  counters = [];
  /** The declarations of the locals in use. */
  locals = /* @__PURE__ */ new Set();
  /** Outside their loops, `i` and `j` are the parameters `p` and `q`. */
  term(term) {
    if (typeof term === "number") return `${term}u`;
    if (term === "k") return `${this.nextConstant()}u`;
    if (term === "i") return this.counters.at(-1) ?? "p";
    if (term === "j") return this.counters.at(-2) ?? "q";
    if (term === "t" || term === "u") this.locals.add(`unsigned ${term} = 0;`);
    return term === "sum" && this.wideSum ? "(unsigned)sum" : term;
  }
  value({ first, rest }) {
    return rest.reduce(
      (left, { operator, term }) => `${grouped(left)} ${operator} ${this.term(term)}`,
      this.term(first)
    );
  }
  masked(value2, mask) {
    const code = this.value(value2);
    return /^\d+u$/.test(code) ? String(Number.parseInt(code, 10) & mask) : `${grouped(code)} & ${mask}`;
  }
  condition(text2) {
    const { needs, tests } = parseCondition(text2);
    return tests.map(({ left, comparison, right }) => `${grouped(this.value(left))} ${comparison} ${this.term(right)}`).join(needs === "all" ? " && " : " || ");
  }
  access(access) {
    const place2 = parsePlace(access.place);
    const object2 = this.object(place2, access);
    if (access.op === "update") return this.update(access, place2.type, object2);
    const { order: order2 } = access;
    const unseen = place2.holder === "fresh" || access.op === "read" && access.into === "nothing";
    const marker = order2 !== void 0 ? [SYNC] : unseen ? [] : [UNSYNC];
    const direct = order2 === "volatile" ? `*(${declare(C_TYPES[place2.type], "volatile")} *)&${object2}` : object2;
    const atomic = order2 !== void 0 && order2 !== "volatile";
    if (access.op === "read") {
      const loaded2 = atomic ? atomicLoad(`&${object2}`, order2, this.spelling(access)) : direct;
      return [...marker, this.deliver(loaded2, place2.type, access.into)];
    }
    const value2 = this.stored(place2, access.value);
    return [
      ...marker,
      `${atomic ? atomicStore(`&${object2}`, value2, order2, this.spelling(access)) : `${direct} = ${value2}`};`
    ];
  }
  spelling(access) {
    if (this.file.isAtomicObject(access)) return "stdatomic";
    return access.spelling === "sync" ? "sync" : "atomic";
  }
  object(place2, access) {
    const member = memberOf(place2, access);
    if (place2.holder === "array") return `${member}[${this.masked(place2.index, ARRAY_LENGTH - 1)}]`;
    if (place2.holder === "fresh") this.locals.add("struct shared fresh;");
    if (place2.holder === "fresh") this.locals.add(`fresh.${member} = 0;`);
    const owners = { a: "objects[0].", b: "objects[q & 1].", fresh: "fresh.", bits: "packed.", static: "" };
    return owners[place2.holder] + member;
  }
  held(type) {
    const name = `held${type === "ref" ? "Ref" : type.slice(1)}`;
    this.locals.add(`${declare(C_TYPES[type], name)} = 0;`);
    return name;
  }
  stored({ type, holder }, value2) {
    if (value2 === "held") return this.held(type);
    if (type === "ref") return `&pointees[${this.masked(parseValue(value2), POINTEES - 1)}]`;
    if (holder === "bits" && value2 === "k") return String(this.nextConstant() % 8);
    if (type === "i64" && value2 === "k") return `${wideConstant(this.nextConstant())}ull`;
    return this.value(parseValue(value2));
  }
  deliver(code, type, into2) {
    if (into2 === "nothing") return `(void)${code};`;
    if (into2 === "held") return `${this.held(type)} = ${code};`;
    const number = type === "ref" ? `(unsigned long)${code}` : code;
    return into2 === "sum" ? `sum += ${number};` : `${this.term(into2)} = ${number};`;
  }
  update(update, type, object2) {
    const value2 = this.stored({ type, holder: "static" }, "k");
    const { code, viaSeen } = atomicUpdate(update, `&${object2}`, value2, this.spelling(update));
    if (!viaSeen) return [SYNC, this.deliver(code, type, update.into)];
    const use = update.into === "nothing" ? [] : [this.deliver("seen", type, update.into)];
    return block("", [`${declare(C_TYPES[type], "seen")} = 0;`, SYNC, `(void)${code};`, ...use]);
  }
};
function block(head, lines, tail = "") {
  return [`${head} {`.trimStart(), ...lines.map((line) => `  ${line}`), `} ${tail}`.trimEnd()];
}

// src/generate/emit/meaning.ts
var STEPPED_MASK = 127;
var sumsAny = (body, types) => accessesOf(body).some(
  (access) => access.op !== "write" && access.into === "sum" && types.includes(parsePlace(access.place).type)
);
function limitOf({ trips, step }) {
  const { first, rest } = parseValue(trips);
  const safe = step === 1 || typeof first === "number" && rest.length === 0;
  return { first, rest: safe ? rest : [...rest, { operator: "&", term: STEPPED_MASK }] };
}

// src/generate/emit/c.ts
var LEAVES = { loop: "break;", turn: "continue;", function: "return sum;" };
function loopLines(context, loop) {
  const { frame } = context;
  const { form, step, body } = loop;
  const counter = `i${frame.counters.length + 1}`;
  const limit = frame.value(limitOf(loop));
  const below = `< ${grouped(limit)}`;
  frame.counters.push(counter);
  const inner = bodyLines(context, body);
  frame.counters.pop();
  if (form === "while")
    return block(`for (unsigned ${counter} = 0; ${counter} ${below}; ${counter} += ${step})`, inner);
  if (form === "down") {
    const running = step > 1 ? `(int)${counter} > 0` : `${counter} > 0`;
    return block(`for (unsigned ${counter} = ${limit}; ${running}; ${counter} -= ${step})`, inner);
  }
  return block("", [`unsigned ${counter} = 0;`, ...block("do", inner, `while ((${counter} += ${step}) ${below});`)]);
}
function statementLines(context, statement) {
  const { frame } = context;
  switch (statement.op) {
    case "read":
    case "write":
    case "update":
      return frame.access(statement);
    case "fence":
      return [SYNC, `${fence(statement)};`];
    case "call":
      return [SYNC, "elsewhere();"];
    case "use":
      return [`sum += ${frame.value(parseValue(statement.value))};`];
    case "set":
      return [`${frame.term(statement.local)} = ${frame.value(parseValue(statement.value))};`];
    case "loop":
      return loopLines(context, statement);
    case "repeat":
      return block("do", bodyLines(context, statement.body), `while (!(${frame.condition(statement.until)}));`);
    case "if": {
      const taken = block(`if (${frame.condition(statement.condition)})`, bodyLines(context, statement.body));
      if (statement.else.length === 0) return taken;
      return [...taken.slice(0, -1), ...block("} else", bodyLines(context, statement.else))];
    }
    case "leave":
      return [`if (${frame.condition(statement.when)}) ${LEAVES[statement.what]}`];
    case "locked": {
      const inner = bodyLines(context, statement.body);
      return [SYNC, "pthread_mutex_lock(&mutex);", ...inner, SYNC, "pthread_mutex_unlock(&mutex);"];
    }
    case "inline":
      return [`sum += ${context.define(statement.body)}(n, p, q);`];
    case "try":
      return bodyLines(context, statement.body);
    case "do":
      throw new RangeError("a hole was left unfilled");
  }
}
var bodyLines = (context, body) => body.flatMap((one) => statementLines(context, one));
function emitC(body) {
  const file = declareC(body);
  const nextConstant = distinctConstants();
  const functions = [];
  let helpers = 0;
  function emitFunction(prefix, name, statements) {
    const wide = sumsAny(statements, ["i64", "ref"]);
    const frame = new CFrame(file, nextConstant, wide);
    const define = (inner) => emitFunction("static ", `helper${++helpers}`, inner);
    const code = bodyLines({ frame, define }, statements);
    const type = wide ? "unsigned long long" : "unsigned";
    const head = `${prefix}${type} ${name}(unsigned n, unsigned p, unsigned q)`;
    functions.push("", ...block(head, [`${type} sum = 0;`, ...frame.locals, ...code, "return sum;"]));
    return name;
  }
  emitFunction("", "test", body);
  return [...stdatomicPreamble(functions), ...file.declarations, ...functions];
}

// src/generate/emit/pandaFile.ts
var CALLS = {
  wait: { name: "Object.Wait", times: 0 },
  "timed-wait": { name: "Object.TimedWait", times: 1 },
  "timed-wait-nanos": { name: "Object.TimedWaitNanos", times: 2 },
  notify: { name: "Object.Notify", times: 0 },
  "notify-all": { name: "Object.NotifyAll", times: 0 },
  unknown: { name: "Elsewhere.run", times: 0 }
};
var MONITOR = { enter: "Object.monitorEnter", exit: "Object.monitorExit" };
var IDENTITY = { type: "i32", holder: "a", member: "id" };
var typeName = (type) => type === "ref" ? "Shared" : type;
var recordOf = (place2) => place2.holder === "static" ? "Statics" : "Shared";
var fieldOf = (place2) => `${recordOf(place2)}.${nameOf(place2)}`;
function externals(body) {
  const called = flatten(body).flatMap((statement) => {
    if (statement.op === "locked") return Object.values(MONITOR).map((name) => ({ name, times: 0 }));
    return statement.op === "call" ? [CALLS[statement.callee]] : [];
  });
  const records = called.flatMap(({ name }) => ["panda.Object", name.slice(0, name.indexOf("."))]);
  const functions = called.map(({ name, times }) => {
    const parameters = ["panda.Object a0", "u64 a1", "u64 a2"].slice(0, times + 1);
    return `.function void ${name}(${parameters.join(", ")}) <external>`;
  });
  return [.../* @__PURE__ */ new Set([...records.map((name) => `.record ${name} <external>`), ...functions])];
}
function record2(name, members, volatileFields) {
  const own = members.filter((member) => recordOf(member) === name);
  const fields = own.toSorted((left, right) => fieldOf(left) < fieldOf(right) ? -1 : 1).map((member) => {
    const flags = [member.holder === "static" && "static", volatileFields.has(fieldOf(member)) && "volatile"];
    const shown = flags.filter(Boolean).join(", ");
    return `    ${typeName(member.type)} ${nameOf(member)}${shown && ` <${shown}>`}`;
  });
  return name === "Shared" || own.length > 0 ? [`.record ${name} {`, ...new Set(fields), "}"] : [];
}
function declarePanda(body) {
  const parameters = new Map(Object.entries({ a: "Shared", n: "i32", p: "i32", q: "i32" }));
  const members = [IDENTITY];
  const volatileFields = /* @__PURE__ */ new Set();
  for (const access of accessesOf(body)) {
    const place2 = parsePlace(access.place);
    if (place2.holder === "b" || access.op === "write" && place2.type === "ref") parameters.set("b", "Shared");
    if (place2.holder === "array") parameters.set(nameOf(place2), `${typeName(place2.type)}[]`);
    else members.push(place2);
    if (place2.holder !== "array" && access.order !== void 0) volatileFields.add(fieldOf(place2));
  }
  const records = ["Shared", "Statics"].flatMap((name) => record2(name, members, volatileFields));
  return { declarations: [...externals(body), "", ...records], parameters, volatileFields };
}

// src/generate/emit/pandaAccess.ts
var SUFFIXES = { i8: "", i16: "", i32: "", i64: ".64", ref: ".obj" };
var ARRAY_SUFFIXES = { ...SUFFIXES, i8: ".8", i16: ".16" };
var INDEX_MASK = 3;
function loadIndex(frame, index) {
  const depth = frame.counters.length;
  const small = termsOf(index).every(
    (term) => typeof term === "number" || term === "i" && depth > 0 || term === "j" && depth > 1
  );
  frame.load(index);
  if (!small) frame.emit(`andi ${INDEX_MASK}`);
}
function indexRegister(frame, index) {
  const counter = frame.counters.at(-1);
  if (index.rest.length === 0 && index.first === "i" && counter !== void 0) return counter;
  const scratch = frame.register("scratch");
  if (index.rest.length === 0 && typeof index.first === "number") frame.emit(`movi ${scratch}, ${index.first}`);
  else {
    loadIndex(frame, index);
    frame.emit(`sta ${scratch}`);
  }
  return scratch;
}
function transfer(frame, verb, place2, index = "") {
  if (place2.holder === "array") {
    return `${verb}arr${ARRAY_SUFFIXES[place2.type]} ${frame.register(nameOf(place2))}${index && `, ${index}`}`;
  }
  if (place2.holder === "static") return `${verb}static${SUFFIXES[place2.type]} ${fieldOf(place2)}`;
  return `${verb}obj${SUFFIXES[place2.type]} ${frame.register(place2.holder)}, ${fieldOf(place2)}`;
}
function markerFor(frame, place2) {
  if (place2.holder === "fresh") return [];
  const isVolatile = place2.holder !== "array" && frame.file.volatileFields.has(fieldOf(place2));
  return [isVolatile ? "# MODEL: sync" : "# MODEL: unsync"];
}
function addToSum(frame, suffix = "") {
  const sum = frame.register(`sum${suffix}`);
  frame.emit(`add2v${suffix} ${sum}, ${sum}`);
}
function emitRead(frame, { place: text2, into: into2 }) {
  const place2 = parsePlace(text2);
  const suffix = SUFFIXES[place2.type];
  if (place2.holder === "array") loadIndex(frame, place2.index);
  frame.emit(
    ...into2 === "nothing" && text2.endsWith(".id") ? [] : markerFor(frame, place2),
    transfer(frame, "ld", place2)
  );
  if (into2 === "nothing") return;
  if (into2 === "held") {
    frame.emit(`sta${suffix} ${frame.register(`held${suffix}`)}`);
    return;
  }
  if (place2.type === "ref") {
    const scratch = frame.register("scratch");
    frame.emit(`sta.obj ${scratch}`, `ldobj ${scratch}, ${fieldOf(IDENTITY)}`);
  }
  if (into2 === "sum") addToSum(frame, place2.type === "i64" ? suffix : "");
  else frame.emit(...place2.type === "i64" ? ["i64toi32"] : [], `sta ${frame.register(into2)}`);
}
function loadStored(frame, type, value2) {
  if (value2 === "held") frame.emit(`lda${SUFFIXES[type]} ${frame.register(`held${SUFFIXES[type]}`)}`);
  else if (value2 === "fresh") frame.emit(`lda.obj ${frame.register("fresh")}`);
  else if (type === "ref") frame.emit(`lda.obj ${frame.register(frame.nextConstant() % 2 === 0 ? "a" : "b")}`);
  else if (type === "i64" && value2 === "k") frame.emit(`ldai.64 ${wideConstant(frame.nextConstant())}`);
  else {
    frame.load(parseValue(value2));
    if (type === "i64") frame.emit("i32toi64");
  }
}
function emitWrite(frame, { place: text2, value: value2 }) {
  const place2 = parsePlace(text2);
  const index = place2.holder === "array" ? indexRegister(frame, place2.index) : void 0;
  loadStored(frame, place2.type, value2);
  frame.emit(...markerFor(frame, place2), transfer(frame, "st", place2, index));
}

// src/generate/emit/pandaFrame.ts
var MAX_REGISTERS = 16;
var MAX_SHORT_IMMEDIATE = 127;
var MNEMONICS = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "&": "and",
  "|": "or",
  "^": "xor",
  "<<": "shl",
  ">>": "shr"
};
var JUMPS = {
  "==": ["jeq", "jne"],
  "!=": ["jne", "jeq"],
  "<": ["jlt", "jge"],
  "<=": ["jle", "jgt"],
  ">": ["jgt", "jle"],
  ">=": ["jge", "jlt"]
};
var INITIALISERS = {
  sum: (register) => `movi ${register}, 0`,
  t: (register) => `movi ${register}, 0`,
  u: (register) => `movi ${register}, 0`,
  held: (register) => `movi ${register}, 0`,
  "sum.64": (register) => `movi.64 ${register}, 0`,
  "held.64": (register) => `movi.64 ${register}, 0`,
  "held.obj": (register) => `mov.obj ${register}, a0`,
  fresh: (register) => `newobj ${register}, Shared`
};
var Frame = class {
  constructor(file, nextConstant) {
    this.file = file;
    this.nextConstant = nextConstant;
  }
  file;
  nextConstant;
  /** The counters of the loops around the current statement, innermost last. */
  counters = [];
  locals = /* @__PURE__ */ new Map();
  code = [];
  labels = 0;
  get registerCount() {
    return this.locals.size + this.file.parameters.size;
  }
  uses(local) {
    return this.locals.has(local);
  }
  register(name) {
    if (this.file.parameters.has(name)) return `a${[...this.file.parameters.keys()].indexOf(name)}`;
    const register = this.locals.get(name) ?? `v${this.locals.size}`;
    this.locals.set(name, register);
    return register;
  }
  emit(...instructions) {
    for (const instruction of instructions) this.code.push(`    ${instruction}`);
  }
  newLabel(stem) {
    return `${stem}_${++this.labels}`;
  }
  place(label) {
    this.code.push(`${label}:`);
  }
  lines() {
    const prologue = [...this.locals].flatMap(([name, register]) => INITIALISERS[name]?.(register) ?? []);
    return [...prologue.map((instruction) => `    ${instruction}`), ...this.code];
  }
  /** A constant or a register. Outside their loops, `i` and `j` are the parameters `p` and `q`. */
  operand(term) {
    if (typeof term === "number") return term;
    if (term === "k") return this.nextConstant();
    if (term === "i") return this.counters.at(-1) ?? this.register("p");
    if (term === "j") return this.counters.at(-2) ?? this.register("q");
    return this.register(term);
  }
  inRegister(operand) {
    if (typeof operand === "string") return operand;
    this.emit(`movi ${this.register("operand")}, ${operand}`);
    return this.register("operand");
  }
  /** Leaves the value in the accumulator. */
  load({ first, rest }) {
    const start = this.operand(first);
    this.emit(`${typeof start === "number" ? "ldai" : "lda"} ${start}`);
    for (const { operator, term } of rest) {
      const operand = this.operand(term);
      const short = typeof operand === "number" && operand <= MAX_SHORT_IMMEDIATE;
      this.emit(`${MNEMONICS[operator]}${short ? `i ${operand}` : `2 ${this.inRegister(operand)}`}`);
    }
  }
  /** Jumps if the condition is `wanted`, and else falls through. */
  jumpIf(condition2, wanted, label) {
    const { needs, tests } = parseCondition(condition2);
    const oneDecides = needs === "any" === wanted;
    const past = oneDecides || tests.length === 1 ? void 0 : this.newLabel("past");
    for (const [at, { left, comparison, right }] of tests.entries()) {
      const skips = past !== void 0 && at < tests.length - 1;
      const jump = JUMPS[comparison][wanted === skips ? 1 : 0];
      const to = skips ? past : label;
      this.load(left);
      this.emit(right === 0 ? `${jump}z ${to}` : `${jump} ${this.inRegister(this.operand(right))}, ${to}`);
    }
    if (past !== void 0) this.place(past);
  }
};

// src/generate/emit/panda.ts
var isWide = (body) => sumsAny(body, ["i64"]);
function emitSync(frame, callee, times = 0) {
  const timeouts = Array.from({ length: times }, () => frame.register("scratch"));
  if (times > 0) frame.emit(`movi.64 ${frame.register("scratch")}, 1`);
  frame.emit("# MODEL: sync", `${times > 1 ? "call" : "call.short"} ${[callee, "a0", ...timeouts].join(", ")}`);
}
function emitTurns(context, body, top, bottom) {
  const { frame } = context;
  const [loop, turn] = [{}, {}];
  const head = frame.newLabel("loop");
  frame.place(head);
  top(() => loop.label ??= frame.newLabel("done"));
  emitBody({ ...context, exits: { ...context.exits, loop, turn } }, body);
  if (turn.label !== void 0) frame.place(turn.label);
  bottom(head);
  if (loop.label !== void 0) frame.place(loop.label);
}
function emitLoop(context, loop) {
  const { frame } = context;
  const { form, step, body } = loop;
  const counter = frame.register(`counter ${frame.counters.length}`);
  const limit = limitOf(loop);
  if (form === "down") frame.load(limit);
  frame.emit(form === "down" ? `sta ${counter}` : `movi ${counter}, 0`);
  const top = (done) => {
    if (form === "while") frame.load(limit);
    if (form === "while") frame.emit(`jle ${counter}, ${done()}`);
    if (form === "down") frame.emit(`lda ${counter}`, `jlez ${done()}`);
    frame.counters.push(counter);
  };
  emitTurns(context, body, top, (head) => {
    frame.counters.pop();
    frame.emit(`inci ${counter}, ${form === "down" ? -step : step}`);
    if (form === "do-while") frame.load(limit);
    frame.emit(form === "do-while" ? `jgt ${counter}, ${head}` : `jmp ${head}`);
  });
}
function emitIf(context, statement) {
  const { frame } = context;
  const end = frame.newLabel("endif");
  const otherwise = statement.else.length > 0 ? frame.newLabel("else") : end;
  frame.jumpIf(statement.condition, false, otherwise);
  emitBody(context, statement.body);
  if (otherwise !== end) {
    frame.emit(`jmp ${end}`);
    frame.place(otherwise);
    emitBody(context, statement.else);
  }
  frame.place(end);
}
function emitTry(context, body) {
  const { frame } = context;
  const [begin, end, handler] = [frame.newLabel("try"), frame.newLabel("tried"), frame.newLabel("catch")];
  const after = frame.newLabel("caught");
  frame.place(begin);
  emitBody(context, body);
  frame.emit(`jmp ${after}`);
  frame.place(end);
  frame.place(handler);
  frame.emit(`inci ${frame.register("sum")}, 1`);
  frame.place(after);
  context.catches.push(`.catchall ${begin}, ${end}, ${handler}`);
}
function emitStatement(context, statement) {
  const { frame } = context;
  switch (statement.op) {
    case "read":
      emitRead(frame, statement);
      break;
    case "write":
      emitWrite(frame, statement);
      break;
    case "call":
      emitSync(frame, CALLS[statement.callee].name, CALLS[statement.callee].times);
      break;
    case "use":
      frame.load(parseValue(statement.value));
      addToSum(frame);
      break;
    case "set":
      frame.load(parseValue(statement.value));
      frame.emit(`sta ${frame.register(statement.local)}`);
      break;
    case "loop":
      emitLoop(context, statement);
      break;
    case "repeat":
      emitTurns(
        context,
        statement.body,
        () => {
        },
        (head) => frame.jumpIf(statement.until, false, head)
      );
      break;
    case "if":
      emitIf(context, statement);
      break;
    case "leave": {
      const exit = context.exits[statement.what] ?? {};
      exit.label ??= frame.newLabel(`leave_${statement.what}`);
      frame.jumpIf(statement.when, true, exit.label);
      break;
    }
    case "locked":
      emitSync(frame, MONITOR.enter);
      emitBody(context, statement.body);
      emitSync(frame, MONITOR.exit);
      break;
    case "inline":
      frame.emit(`call.range ${context.define(statement.body)}, a0`);
      addToSum(frame, isWide(statement.body) ? ".64" : "");
      break;
    case "try":
      emitTry(context, statement.body);
      break;
    case "update":
    case "fence":
    case "do":
      throw new RangeError(`Panda has no ${statement.op}`);
  }
}
function emitBody(context, body) {
  for (const statement of body) emitStatement(context, statement);
}
function emitReturn(frame, wide) {
  if (!wide) frame.emit(`lda ${frame.register("sum")}`, "return");
  else if (!frame.uses("sum")) frame.emit(`lda.64 ${frame.register("sum.64")}`, "return.64");
  else frame.emit(`lda ${frame.register("sum")}`, "i32toi64", `add2.64 ${frame.register("sum.64")}`, "return.64");
}
function emitPanda(body) {
  const file = declarePanda(body);
  const nextConstant = distinctConstants();
  const parameters = [...file.parameters.values()].map((type, at) => `${type} a${at}`).join(", ");
  const lines = [...file.declarations];
  let [helpers, registers] = [0, 0];
  function emitFunction(name, statements) {
    const frame = new Frame(file, nextConstant);
    const exit = {};
    const catches = [];
    const define = (inner) => emitFunction(`helper${++helpers}`, inner);
    emitBody({ frame, exits: { function: exit }, catches, define }, statements);
    if (exit.label !== void 0) frame.place(exit.label);
    const wide = isWide(statements);
    emitReturn(frame, wide);
    lines.push("", `.function ${wide ? "i64" : "i32"} ${name}(${parameters}) {`, ...frame.lines(), ...catches, "}");
    registers = Math.max(registers, frame.registerCount);
    return name;
  }
  emitFunction("test", body);
  return registers > MAX_REGISTERS ? `it needs more than ${MAX_REGISTERS} registers` : lines;
}

// src/generate/plan.ts
var PLAN_VERSION = 1;
var MAX_PLAN_STATEMENTS = 2e3;
var EMITTERS = {
  panda: { extension: "pa", comment: "#", emit: emitPanda },
  c: { extension: "c", comment: "//", emit: emitC }
};
var planSchema = external_exports.strictObject({
  version: external_exports.literal(PLAN_VERSION),
  language: external_exports.enum(LANGUAGES),
  target: nameSchema,
  passes: external_exports.array(external_exports.string()),
  features: external_exports.array(external_exports.string().regex(/^[\w:+-]+$/)),
  body: bodySchema
});
function tryPlan(plan, stem) {
  const { language, target, passes, features, body } = plan;
  if (flatten(body).length > MAX_PLAN_STATEMENTS) return `it has more than ${MAX_PLAN_STATEMENTS} statements`;
  if (holesOf(body).length > 0 || accessesOf(body).some(({ place: place2 }) => isRole(place2))) return "it has unfilled parts";
  const { extension, comment, emit } = EMITTERS[language];
  const problem = problemWith(body, language);
  const lines = problem ?? emit(body);
  if (typeof lines === "string") return lines;
  const madeOf = features.filter((feature) => /^(situation|sync):/.test(feature)).map((f) => f.replace(":", " "));
  const text2 = `${[`${comment} ${[`Target ${target}`, ...madeOf].join(", ")}`, ...lines].join("\n")}
`;
  return { name: `${stem}.${extension}`, text: text2, target, passes, features, plan };
}
function testFromPlan(plan, stem) {
  const test = tryPlan(plan, stem);
  if (typeof test === "string") throw new UserError(`the plan of ${stem} gives no test: ${test}`);
  return test;
}
function parseJson(text2, file) {
  try {
    return JSON.parse(text2);
  } catch (error) {
    throw new UserError(`it is not valid JSON: ${describeError(error)}`, file);
  }
}
function parsePlan(stored, file) {
  const data = typeof stored === "string" ? parseJson(stored, file) : stored;
  const refuse = (reason) => new UserError(`it is not a usable plan: ${reason}`, file);
  const excess = excessOf(data);
  if (excess !== void 0) throw refuse(excess);
  const result = planSchema.safeParse(data);
  if (!result.success) {
    const [issue] = result.error.issues;
    if (issue?.path[0] === "version") throw refuse(`only version ${PLAN_VERSION} is understood`);
    throw refuse([issue?.path.join("."), issue?.message].filter(Boolean).join(": "));
  }
  const test = tryPlan(result.data, "plan");
  if (typeof test === "string") throw refuse(test);
  return result.data;
}

// src/generate/random.ts
import { createHash } from "node:crypto";

// node_modules/pure-rand/lib/esm/distribution/uniformInt.js
function uniformIntInternal(rng, rangeSize) {
  const MaxAllowed = rangeSize > 2 ? ~~(4294967296 / rangeSize) * rangeSize : 4294967296;
  let deltaV = rng.next() + 2147483648;
  while (deltaV >= MaxAllowed) deltaV = rng.next() + 2147483648;
  return deltaV % rangeSize;
}
function fromNumberToArrayInt64(out, n) {
  if (n < 0) {
    const posN = -n;
    out.sign = -1;
    out.data[0] = ~~(posN / 4294967296);
    out.data[1] = posN >>> 0;
  } else {
    out.sign = 1;
    out.data[0] = ~~(n / 4294967296);
    out.data[1] = n >>> 0;
  }
  return out;
}
function substractArrayInt64(out, arrayIntA, arrayIntB) {
  const lowA = arrayIntA.data[1];
  const highA = arrayIntA.data[0];
  const signA = arrayIntA.sign;
  const lowB = arrayIntB.data[1];
  const highB = arrayIntB.data[0];
  const signB = arrayIntB.sign;
  out.sign = 1;
  if (signA === 1 && signB === -1) {
    const low2 = lowA + lowB;
    const high = highA + highB + (low2 > 4294967295 ? 1 : 0);
    out.data[0] = high >>> 0;
    out.data[1] = low2 >>> 0;
    return out;
  }
  let lowFirst = lowA;
  let highFirst = highA;
  let lowSecond = lowB;
  let highSecond = highB;
  if (signA === -1) {
    lowFirst = lowB;
    highFirst = highB;
    lowSecond = lowA;
    highSecond = highA;
  }
  let reminderLow = 0;
  let low = lowFirst - lowSecond;
  if (low < 0) {
    reminderLow = 1;
    low = low >>> 0;
  }
  out.data[0] = highFirst - highSecond - reminderLow;
  out.data[1] = low;
  return out;
}
function uniformArrayIntInternal(rng, out, rangeSize) {
  const maxIndex0 = rangeSize[0] + 1;
  out[0] = uniformIntInternal(rng, maxIndex0);
  out[1] = uniformIntInternal(rng, 4294967296);
  while (out[0] >= rangeSize[0] && (out[0] !== rangeSize[0] || out[1] >= rangeSize[1])) {
    out[0] = uniformIntInternal(rng, maxIndex0);
    out[1] = uniformIntInternal(rng, 4294967296);
  }
  return out;
}
var safeNumberMaxSafeInteger = Number.MAX_SAFE_INTEGER;
var sharedA = {
  sign: 1,
  data: [0, 0]
};
var sharedB = {
  sign: 1,
  data: [0, 0]
};
var sharedC = {
  sign: 1,
  data: [0, 0]
};
var sharedData = [0, 0];
function uniformLargeIntInternal(rng, from, to, rangeSize) {
  const rangeSizeArrayIntValue = rangeSize <= safeNumberMaxSafeInteger ? fromNumberToArrayInt64(sharedC, rangeSize) : substractArrayInt64(sharedC, fromNumberToArrayInt64(sharedA, to), fromNumberToArrayInt64(sharedB, from));
  if (rangeSizeArrayIntValue.data[1] === 4294967295) {
    rangeSizeArrayIntValue.data[0] += 1;
    rangeSizeArrayIntValue.data[1] = 0;
  } else rangeSizeArrayIntValue.data[1] += 1;
  uniformArrayIntInternal(rng, sharedData, rangeSizeArrayIntValue.data);
  return sharedData[0] * 4294967296 + sharedData[1] + from;
}
function uniformInt(rng, from, to) {
  const rangeSize = to - from;
  if (rangeSize <= 4294967295) return uniformIntInternal(rng, rangeSize + 1) + from;
  return uniformLargeIntInternal(rng, from, to, rangeSize);
}

// node_modules/pure-rand/lib/esm/generator/xoroshiro128plus.js
var jumps = [
  3639956645,
  3750757012,
  1261568508,
  386426335
];
var XoroShiro128Plus = class XoroShiro128Plus2 {
  constructor(s01, s00, s11, s10) {
    this.s01 = s01;
    this.s00 = s00;
    this.s11 = s11;
    this.s10 = s10;
  }
  clone() {
    return new XoroShiro128Plus2(this.s01, this.s00, this.s11, this.s10);
  }
  next() {
    const out = this.s00 + this.s10 | 0;
    const a0 = this.s10 ^ this.s00;
    const a1 = this.s11 ^ this.s01;
    const s00 = this.s00;
    const s01 = this.s01;
    this.s00 = s00 << 24 ^ s01 >>> 8 ^ a0 ^ a0 << 16;
    this.s01 = s01 << 24 ^ s00 >>> 8 ^ a1 ^ (a1 << 16 | a0 >>> 16);
    this.s10 = a1 << 5 ^ a0 >>> 27;
    this.s11 = a0 << 5 ^ a1 >>> 27;
    return out;
  }
  jump() {
    let ns01 = 0;
    let ns00 = 0;
    let ns11 = 0;
    let ns10 = 0;
    let s01 = this.s01;
    let s00 = this.s00;
    let s11 = this.s11;
    let s10 = this.s10;
    for (let i = 0; i !== 4; ++i) {
      const ji = jumps[i];
      for (let mask = 1; mask; mask <<= 1) {
        if (ji & mask) {
          ns01 ^= s01;
          ns00 ^= s00;
          ns11 ^= s11;
          ns10 ^= s10;
        }
        const a0 = s10 ^ s00;
        const a1 = s11 ^ s01;
        const s00_ = s00;
        const s01_ = s01;
        s00 = s00_ << 24 ^ s01_ >>> 8 ^ a0 ^ a0 << 16;
        s01 = s01_ << 24 ^ s00_ >>> 8 ^ a1 ^ (a1 << 16 | a0 >>> 16);
        s10 = a1 << 5 ^ a0 >>> 27;
        s11 = a0 << 5 ^ a1 >>> 27;
      }
    }
    this.s01 = ns01;
    this.s00 = ns00;
    this.s11 = ns11;
    this.s10 = ns10;
  }
  getState() {
    return [
      this.s01,
      this.s00,
      this.s11,
      this.s10
    ];
  }
};
function xoroshiro128plusFromState(state2) {
  if (!(state2.length === 4)) throw new Error("The state must have been produced by a xoroshiro128plus RandomGenerator");
  return new XoroShiro128Plus(state2[0], state2[1], state2[2], state2[3]);
}

// src/generate/random.ts
function createRandom(seed) {
  const digest = createHash("sha256").update(String(seed)).digest();
  const source = xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => digest.readInt32LE(offset)));
  const below = (bound) => uniformInt(source, 0, bound - 1);
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick(items) {
      const item = items[below(Math.max(items.length, 1))];
      if (item === void 0) throw new RangeError("nothing to pick from");
      return item;
    }
  };
}

// src/generate/generate.ts
var DEFAULT_COUNT = { panda: 500, c: 120 };
var ROOM_FOR_SECOND_TRIPLE = 10;
var CHECKS_FIRST_PERCENT = 80;
function listTargets(language, templateFolders) {
  const { targets } = loadLibrary(language, templateFolders);
  return targets.map(({ name, description, passes }) => ({ name, description, passes: passes[language] ?? [] }));
}
function restrict(library, wanted = []) {
  const known = library.targets.map(({ name }) => name);
  const stray = wanted.find((name) => !known.includes(name));
  if (stray !== void 0) throw new UserError(`${unknownName("target", stray, known)} Known: ${known.join(", ")}`);
  if (wanted.length === 0) return library;
  return {
    ...library,
    targets: library.targets.filter(({ name }) => wanted.includes(name)),
    situations: library.situations.filter(({ target }) => wanted.includes(target))
  };
}
function generateTests(options) {
  const { language, count } = options;
  const library = restrict(loadLibrary(language, options.templateFolders), options.targets);
  const random = createRandom(options.seed);
  const selector = createSelector(library, random);
  const coverage = createCoverageCounter(library);
  function nextTest(target, stem) {
    const situation = selector.situation(target);
    const main = { situation, ...selector.actions(target, situation.template) };
    const body = compose(situation.content.body, contentsOf(main));
    const candidates = [[body, [main]]];
    if (flatten(body).length <= ROOM_FOR_SECOND_TRIPLE) {
      const second = selector.actions(target);
      const extra = compose(ALONE, contentsOf(second));
      candidates.unshift([random.chance(50) ? [...extra, ...body] : [...body, ...extra], [main, second]]);
    }
    const checksFirst = language === "panda" && random.chance(CHECKS_FIRST_PERCENT);
    let problem = "";
    for (const [statements, combinations] of candidates) {
      const features = [...new Set(combinations.flatMap(featuresOf))];
      const header = { language, target: target.name, passes: target.passes[language] ?? [], features };
      const whole = checksFirst ? withChecksFirst(statements) : statements;
      const test = tryPlan({ version: PLAN_VERSION, ...header, body: whole }, stem);
      if (typeof test !== "string") {
        combinations.forEach(coverage.add);
        return test;
      }
      problem = test;
    }
    const { name, source } = situation.template;
    const actions = [main.sync, main.access, main.triple].map(({ template }) => template.name).join(", ");
    const reason = `${name} gives no test with ${actions}: ${problem}. List one of them under "except"`;
    throw new UserError(reason, source.file, source.line);
  }
  const tests = [];
  while (tests.length < count) {
    for (const target of library.targets.slice(0, count - tests.length)) {
      tests.push(nextTest(target, `${target.name}-${String(tests.length + 1).padStart(4, "0")}`));
    }
  }
  return { tests, coverage: coverage.result() };
}

// src/generate/mutate.ts
import { createHash as createHash2 } from "node:crypto";
var MAX_MUTANT_STATEMENTS = 24;
var MAX_MUTANT_LOOPS = 3;
var MAX_FEATURES = 24;
var ATTEMPTS = 200;
var TRIPS = ["n", "n", "n & 7", "1", "2", "3", "6", "7", "12", "13", "24"];
var CONDITIONS = ["p != 0", "p > q", "i & 1 == 0", "i == q", "p > 0 && q > 0", "p == 1 || q == 2", "n > 3"];
function atSomePosition(body, random, change) {
  let positions = 0;
  mapBodies(body, (list2) => {
    positions += list2.length + 1;
    return list2;
  });
  let left = random.below(positions);
  return mapBodies(body, (list2) => {
    const at = left;
    left -= list2.length + 1;
    return at >= 0 && at <= list2.length ? change(list2.slice(0, at), list2.slice(at)) : list2;
  });
}
function someStatement(body, random, change) {
  const candidates = flatten(body).filter((statement) => change(statement) !== void 0).length;
  let left = random.below(Math.max(candidates, 1));
  return rewrite(body, (statement) => {
    const changed = change(statement);
    return changed !== void 0 && left-- === 0 ? changed : statement;
  });
}
var insert = (body, random, added) => atSomePosition(body, random, (head, tail) => [...head, ...added, ...tail]);
function wrapper(body, random) {
  return random.pick([
    { op: "loop", trips: random.pick(TRIPS), form: random.pick(LOOP_FORMS), step: 1, body },
    { op: "if", condition: random.pick(CONDITIONS), body, else: [] },
    { op: random.pick(["locked", "inline", "try"]), body }
  ]);
}
var MUTATIONS = [
  (body, { random, borrow }) => insert(body, random, borrow(false)),
  (body, { random, borrow }) => insert(body, random, borrow(true)),
  (body, { random }) => insert(body, random, body.length > 0 ? [random.pick(flatten(body))] : []),
  (body, { random }) => {
    const what = random.pick(["loop", "turn", "function"]);
    return insert(body, random, [{ op: "leave", what, when: random.pick(CONDITIONS) }]);
  },
  (body, { random }) => someStatement(body, random, () => []),
  (body, { random }) => someStatement(body, random, (old) => "body" in old ? old.body : void 0),
  (body, { random }) => atSomePosition(body, random, (head, tail) => [...head, ...tail.slice(0, 2).reverse(), ...tail.slice(2)]),
  (body, { random }) => atSomePosition(body, random, (head, tail) => {
    const length = 1 + random.below(3);
    return [...head, wrapper(tail.slice(0, length), random), ...tail.slice(length)];
  }),
  (body, { random }) => someStatement(
    body,
    random,
    (old) => old.op === "loop" ? { ...old, trips: random.pick(TRIPS), form: random.pick(LOOP_FORMS), step: random.pick([1, 1, 2, 3]) } : void 0
  ),
  (body, { random }) => someStatement(
    body,
    random,
    (old) => old.op === "if" ? { ...old, condition: random.pick(CONDITIONS) } : void 0
  ),
  (body, { random }) => someStatement(
    body,
    random,
    (old) => "order" in old && old.order ? { ...old, order: random.pick(ORDERS) } : void 0
  ),
  (body, { random }) => {
    const places = accessesOf(body).map(({ place: place2 }) => place2);
    return someStatement(body, random, (old) => "place" in old ? { ...old, place: random.pick(places) } : void 0);
  },
  (body, { random }) => {
    const [from, to] = [random.pick(TYPES), random.pick(TYPES)];
    return rewrite(body, (old) => "place" in old ? { ...old, place: old.place.replace(from, to) } : old);
  }
];
function hasSync(statement) {
  return statement.op === "call" || statement.op === "locked" || "order" in statement && statement.order !== void 0;
}
function isWorthTrying(mutant, parent) {
  const [now, before] = [flatten(mutant), flatten(parent)];
  const loops = (statements) => statements.filter(({ op }) => op === "loop" || op === "repeat").length;
  return now.some(hasSync) && now.length <= Math.max(MAX_MUTANT_STATEMENTS, before.length) && loops(now) <= Math.max(MAX_MUTANT_LOOPS, loops(before));
}
function mutate(plan, { seed, templateFolders }) {
  const library = loadLibrary(plan.language, templateFolders);
  const random = createRandom(seed);
  const selector = createSelector(library, random);
  const stemOf = (body) => `${plan.target}-${createHash2("sha256").update(JSON.stringify(body)).digest("hex").slice(0, 10)}`;
  const parent = testFromPlan(plan, stemOf(plan.body));
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const added = [];
    const borrow = (withSituation) => {
      const situation = withSituation ? selector.situation(random.pick(library.targets)) : void 0;
      const actions = selector.actions(void 0, situation?.template);
      added.push(...featuresOf(situation ? { ...actions, situation } : actions));
      return compose(situation?.content.body ?? ALONE, contentsOf(actions));
    };
    let { body } = plan;
    do
      body = random.pick(MUTATIONS)(body, { random, borrow });
    while (random.chance(40));
    if (!isWorthTrying(body, plan.body) || stemOf(body) === stemOf(plan.body)) continue;
    const features = [.../* @__PURE__ */ new Set([...plan.features, ...added])].slice(-MAX_FEATURES);
    const test = tryPlan({ ...plan, features, body }, stemOf(body));
    if (typeof test !== "string" && test.text !== parent.text) return test;
  }
  return parent;
}

// src/generate/reduce/reduce.ts
import { createHash as createHash3 } from "node:crypto";

// src/generate/reduce/cText.ts
var MAX_C_NESTING = 200;
var TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|#(?:\\\r?\n|.)*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\p{L}\p{N}_$]+|\S/gu;
var HEADED = /* @__PURE__ */ new Set(["if", "for", "while", "switch"]);
var AGGREGATES = /* @__PURE__ */ new Set(["struct", "union"]);
function tokenise(text2) {
  const all = [...text2.matchAll(TOKEN)].map(({ 0: word, index }) => ({
    text: word,
    start: index,
    end: index + word.length
  }));
  const isComment = (token) => token.text.startsWith("//") || token.text.startsWith("/*");
  return { tokens: all.filter((token) => !isComment(token)), comments: all.filter(isComment) };
}
function parseC(tokens) {
  let at = 0;
  const peek = (ahead = 0) => tokens[at + ahead]?.text;
  const node = (kind, first, children = []) => {
    at = Math.min(at, tokens.length);
    return { kind, first, last: at - 1, children };
  };
  function skipBrackets() {
    let open = 0;
    do {
      const text2 = tokens[at++]?.text ?? "";
      open += Number(/^[([{]$/.test(text2)) - Number(/^[)\]}]$/.test(text2));
    } while (open > 0 && at < tokens.length);
  }
  function braces(depth) {
    const children = [];
    for (at++; at < tokens.length && peek() !== "}"; ) children.push(statement(depth + 1));
    at++;
    return children;
  }
  function simple(depth) {
    const first = at;
    let members = [];
    let assigned = false;
    while (at < tokens.length && peek() !== ";" && (peek() !== "}" || at === first)) {
      assigned ||= peek() === "=";
      const opens = peek() === "{" && !assigned;
      if (opens && (AGGREGATES.has(peek(-1) ?? "") || AGGREGATES.has(peek(-2) ?? ""))) members = braces(depth);
      else if (opens && peek(-1) === ")") return node("function", first, braces(depth));
      else skipBrackets();
    }
    if (peek() === ";") at++;
    return node("simple", first, members);
  }
  function statement(depth) {
    if (depth > MAX_C_NESTING) throw new UserError(`statements are nested deeper than the limit of ${MAX_C_NESTING}`);
    const first = at;
    const word = peek() ?? "";
    const inner = () => at < tokens.length && peek() !== "}" ? [statement(depth + 1)] : [];
    if (word === "{") return node("block", first, braces(depth));
    if (word.startsWith("#") || depth > 0 && peek(1) === ":" && !/^\d/.test(peek(2) ?? "") || word === "case") {
      while (!word.startsWith("#") && at < tokens.length && peek() !== ":") at++;
      at++;
      return node("directive", first);
    }
    if (word !== "do" && !HEADED.has(word)) return simple(depth);
    at++;
    if (word !== "do") skipBrackets();
    const children = inner();
    if (word === "do" && peek() === "while") simple(depth);
    if (word === "if" && peek() === "else") {
      at++;
      children.push(...inner());
    }
    return node("control", first, children);
  }
  const nodes = [];
  while (at < tokens.length) nodes.push(statement(0));
  return nodes;
}

// src/generate/reduce/edits.ts
function applyEdit(text2, edit) {
  const pieces = [];
  let done = 0;
  for (const splice of edit.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (splice.start >= done) pieces.push(text2.slice(done, splice.start), splice.text ?? "");
    done = Math.max(done, splice.end);
  }
  return pieces.join("") + text2.slice(done);
}
var isModelComment = (comment) => /\bmodel\s*:/i.test(comment);
var isMarker = (comment) => /\bmodel\s*:\s*(un)?sync\b/i.test(comment);
function countOccurrences(words) {
  const counts = /* @__PURE__ */ new Map();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

// src/generate/reduce/c.ts
var WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
var NOT_A_TYPE = /* @__PURE__ */ new Set(["return", "goto", "else", "sizeof"]);
var TAKES_BRACKETS = /^(_Atomic|_Alignas|__attribute__|(__)?typeof(__)?)$/;
var wordsOf = (tokens) => tokens.flatMap(({ text: text2 }) => text2.match(WORD) ?? []);
var isWord = (token) => /^[\p{L}_$]/u.test(token?.text ?? "");
function descendants(nodes, into2 = []) {
  for (const node of nodes) {
    into2.push(node);
    descendants(node.children, into2);
  }
  return into2;
}
function declaredName(own) {
  const [first, second] = own;
  if (first === void 0) return void 0;
  if (first.text.startsWith("#")) return /^#\s*define\s+(\w+)/.exec(first.text)?.[1];
  const typed = isWord(second) || second?.text === "*" || TAKES_BRACKETS.test(first.text);
  if (!isWord(first) || NOT_A_TYPE.has(first.text) || !typed) return void 0;
  let [open, name] = [0, ""];
  for (const token of own) {
    const ends = /^[=[:,;]$/.test(token.text) || token.text === "(" && !TAKES_BRACKETS.test(name);
    if (open === 0 && ends) break;
    open += Number(/^[({]$/.test(token.text)) - Number(/^[)}]$/.test(token.text));
    if (open === 0 && isWord(token)) name = token.text;
  }
  return name;
}
function createSpans(text2, tokens, comments) {
  const endingAt = new Map(comments.map((comment) => [comment.end, comment]));
  const startingAt = new Map(comments.map((comment) => [comment.start, comment]));
  const skip = (from, step, space) => {
    let at = from;
    while (space.test(text2[step > 0 ? at : at - 1] ?? "")) at += step;
    return at;
  };
  const opensLine = (at) => (text2[skip(at, -1, /[ \t]/) - 1] ?? "\n") === "\n";
  const lines = (start, end) => {
    const after = skip(end, 1, /[ \t\r]/);
    const alone = opensLine(start) && (text2[after] ?? "\n") === "\n";
    return alone ? { start: skip(start, -1, /[ \t]/), end: Math.min(after + 1, text2.length) } : { start, end };
  };
  const between = (first, last) => {
    let [start, end] = [tokens[first]?.start ?? 0, tokens[last]?.end ?? 0];
    for (; ; ) {
      const above = endingAt.get(skip(start, -1, /\s/));
      if (!above || !isMarker(above.text) || !opensLine(above.start)) break;
      start = above.start;
    }
    end = startingAt.get(skip(end, 1, /[ \t]/))?.end ?? end;
    return lines(start, end);
  };
  return { lines, between, of: ({ first, last }) => between(first, last) };
}
function conditionalGroups(nodes, tokens) {
  const open = [];
  return nodes.flatMap((node) => {
    const text2 = tokens[node.first]?.text ?? "";
    if (/^#\s*if/.test(text2)) open.push(node);
    const start = /^#\s*endif/.test(text2) ? open.pop() : void 0;
    return start ? [[start, node]] : [];
  });
}
function tiers(text2) {
  const { tokens, comments } = tokenise(text2);
  const top = parseC(tokens);
  const all = descendants(top);
  const spans = createSpans(text2, tokens, comments);
  const mentions = countOccurrences(wordsOf(tokens));
  const own = (node) => tokens.slice(node.first, node.last + 1);
  const isNeeded = (node) => {
    if (/^#\s*(if|el|endif)/.test(tokens[node.first]?.text ?? "")) return true;
    const name = node.kind === "control" ? void 0 : declaredName(own(node));
    return name !== void 0 && (mentions.get(name) ?? 0) > wordsOf(own(node)).filter((word) => word === name).length;
  };
  const remove = (nodes) => nodes.filter((node) => !isNeeded(node)).map((node) => [spans.of(node)]);
  const unwrap = (node, part2) => {
    const inner = part2.kind === "block" ? part2.children : [part2];
    const [whole, first, last] = [spans.of(node), inner[0], inner.at(-1)];
    if (!first || !last) return [whole];
    const header = tokens[node.first]?.text === "for" ? own(node).slice(2) : [];
    const clause = text2.slice(header[0]?.start ?? 0, header.find((token) => token.text === ";")?.end ?? 0);
    const kept = spans.between(first.first, last.last);
    const indent = text2.slice(kept.start, kept.end).match(/^[ \t]*/)?.[0] ?? "";
    return [
      { start: whole.start, end: kept.start, text: clause.length > 1 ? `${indent}${clause}
` : "" },
      { start: kept.end, end: whole.end, text: text2[kept.end - 1] === "\n" ? "" : "\n" }
    ];
  };
  const zeroed = (node) => {
    const words = own(node);
    const value2 = words.slice(words.findIndex((token) => token.text === "=") + 1, -1);
    const [from, to] = [value2[0], value2.at(-1)];
    const initialised = node.kind === "simple" && value2.length < words.length - 1 && declaredName(words) !== void 0;
    return initialised && from && to && value2.length > 1 ? [[{ start: from.start, end: to.end, text: "0" }]] : [];
  };
  const functions = top.filter(({ kind }) => kind === "function");
  const listed = descendants(functions).flatMap(({ kind, children }) => {
    const returns = kind === "function" && tokens[children.at(-1)?.first ?? -1]?.text === "return";
    return kind === "control" ? [] : children.slice(0, returns ? -1 : void 0);
  });
  const parts = (node) => node.kind === "control" ? node.children : node.kind === "block" ? [node] : [];
  const declarations = descendants(top.filter(({ kind }) => kind !== "function"));
  const loose = comments.filter((comment) => !isMarker(comment.text));
  const [constraints, prose] = [true, false].map(
    (wanted) => loose.filter((comment) => isModelComment(comment.text) === wanted).map(({ start, end }) => spans.lines(start, end))
  );
  return [
    functions.length > 1 ? remove(functions) : [],
    [...remove(listed), ...(constraints ?? []).map((span) => [span])],
    listed.flatMap((node) => parts(node).map((part2) => unwrap(node, part2))),
    listed.flatMap(zeroed),
    [
      ...remove(declarations),
      ...conditionalGroups(all, tokens).map(([from, to]) => [spans.between(from.first, to.last)]),
      prose ?? []
    ]
  ];
}
var C = {
  tiers,
  countInstructions(text2) {
    const functions = parseC(tokenise(text2).tokens).filter(({ kind }) => kind === "function");
    return descendants(functions).filter(({ kind }) => kind === "simple" || kind === "control").length;
  }
};

// src/generate/reduce/pandaFlow.ts
var ACCUMULATOR = "acc";
var ARITHMETIC = "(add|sub|mul|and|or|xor|shl|shr|ashr|divu?|modu?)";
var EFFECTS = [
  [/^(f?mov|new(obj|arr)|ldobj\.v|lda\.const)/, { setsFirst: true }],
  [new RegExp(`^${ARITHMETIC}i?v$`), { setsFirst: true }],
  [new RegExp(`^f?${ARITHMETIC}2v`), { reads: true, setsFirst: true }],
  [/^sta(\.|$)/, { reads: true, setsFirst: true }],
  [/^(jmp|inci|nop|throw|return\.void|stobj\.v)/, {}],
  [/^(f?ldarr|call\.(virt\.)?acc|[iuf]\d+to|[uf]?cmp|isinstance)/, { reads: true, sets: true }],
  [/^(f?lda|ldobj|ldstatic|lenarr|call|initobj)/, { sets: true }],
  [new RegExp(`^${ARITHMETIC}$`), { sets: true }]
];
var mnemonicOf = (line) => line.words[0] ?? "";
var isJump = (line) => mnemonicOf(line).startsWith("j");
var isReturn = (line) => /^(return|throw)/.test(mnemonicOf(line));
function usersOf(lines) {
  const users = /* @__PURE__ */ new Map();
  const [firsts, latest] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const setSinceLabel = /* @__PURE__ */ new Set();
  for (const line of lines) {
    if (line.kind === "label") setSinceLabel.clear();
    if (line.kind !== "instruction") continue;
    users.set(line, []);
    const effect = EFFECTS.find(([pattern]) => pattern.test(mnemonicOf(line)))?.[1] ?? { reads: true };
    const operands = line.words.slice(1);
    const read = [...operands.slice(effect.setsFirst ? 1 : 0), ...effect.reads ? [ACCUMULATOR] : []];
    for (const name of read) {
      for (const setter of [latest.get(name), setSinceLabel.has(name) ? void 0 : firsts.get(name)]) {
        if (setter) users.get(setter)?.push(line);
      }
    }
    const [first = ""] = operands;
    if (effect.setsFirst && !read.includes(first)) {
      firsts.set(first, firsts.get(first) ?? line);
      latest.set(first, line);
      setSinceLabel.add(first);
    }
    if (effect.sets) latest.set(ACCUMULATOR, line);
  }
  return users;
}
var labelPositions = (lines) => new Map(lines.flatMap((line, at) => line.kind === "label" ? [[line.words[0], at]] : []));
function loopsOf(lines) {
  const labels = labelPositions(lines);
  return lines.flatMap((back, end) => {
    const start = labels.get(back.words[1]) ?? end;
    if (back.kind !== "instruction" || mnemonicOf(back) !== "jmp" || start >= end) return [];
    const leaves = (line) => {
      const to = labels.get(line.words.at(-1)) ?? start;
      return line.kind === "instruction" && (isReturn(line) || isJump(line) && (to < start || to > end));
    };
    return [{ back, exits: lines.slice(start, end).filter(leaves) }];
  });
}
function loopSteps(lines) {
  const labels = labelPositions(lines);
  const steps = /* @__PURE__ */ new Set();
  let last;
  for (const [at, line] of lines.entries()) {
    if (line.kind !== "instruction") continue;
    if (mnemonicOf(line) === "inci") last = { line, at };
    if (last && isJump(line) && (labels.get(line.words.at(-1)) ?? at) < last.at) steps.add(last.line);
  }
  return steps;
}

// src/generate/reduce/pandaText.ts
function commentStart(line) {
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    if (quoted && line[at] === "\\") at++;
    else if (line[at] === '"') quoted = !quoted;
    else if (!quoted && (line[at] === "#" || line.startsWith("//", at))) return at;
  }
  return line.length;
}
function kindOf(code, within) {
  if (code.startsWith(".")) return "directive";
  if (within === void 0 || /^[{}]/.test(code)) return "other";
  return within.isFunction ? "instruction" : "field";
}
function definitionAt(head) {
  const [directive, ...words] = head.words;
  if (directive !== ".function" && directive !== ".record") return void 0;
  const isFunction = directive === ".function";
  return { head, isFunction, name: words[isFunction ? 1 : 0] ?? "", lines: [] };
}
function readPanda(text2) {
  const lines = [];
  const definitions = [];
  let open;
  let markerStart;
  const add = (kind, span, code, codeStart, comment) => {
    const line = { kind, span, code, codeStart, comment, words: code.match(/[\w.$-]+/g) ?? [] };
    lines.push(line);
    open?.lines.push(line);
    return line;
  };
  let end = 0;
  for (const raw of text2.split(/(?<=\n)/)) {
    const start = end;
    end += raw.length;
    const cut = commentStart(raw);
    const comment = raw.slice(cut);
    const indent = raw.length - raw.trimStart().length;
    const label = open?.isFunction && /^[\w.$-]+:/.exec(raw.slice(indent, cut))?.[0] || "";
    const rest = raw.slice(indent + label.length, Math.max(cut, indent));
    const code = rest.trim();
    const codeStart = start + indent + label.length + rest.indexOf(code);
    if (label !== "") add("label", { start, end: code === "" ? end : start + indent + label.length }, label, start, "");
    if (code === "") {
      if (isMarker(comment)) markerStart ??= start;
      else if (comment !== "" && label === "") add("comment", { start, end }, "", start, comment);
      continue;
    }
    const from = markerStart ?? start;
    const between = lines.slice(lines.findLastIndex(({ span }) => span.start < from) + 1);
    const labels = between.map((other) => other.kind === "label" ? `${other.code}
` : "").join("");
    const line = add(kindOf(code, open), { start: from, end, text: labels }, code, codeStart, comment);
    markerStart = void 0;
    const definition = open === void 0 ? definitionAt(line) : void 0;
    if (definition) definitions.push(definition);
    if (code.endsWith("}")) open = void 0;
    else if (code.endsWith("{")) open ??= definitions.at(-1);
  }
  return { lines, definitions };
}

// src/generate/reduce/panda.ts
var MAX_CASCADE = 200;
var SIMPLER = [
  [/^lda(\.64)?\s+[av]\d+$/, "ldai$1 1"],
  [/^(?:add|xor)2(\.64)?\s+([av]\d+)$/, "lda$1 $2"],
  [/^(?:add|xor)2v(\.64)?\s+(v\d+)\s*,\s*\2$/, "sta$1 $2"]
];
var spansOf = (lines) => [...lines].map(({ span }) => span);
var wholeOf = ({ head, lines }) => [
  { start: head.span.start, end: (lines.at(-1) ?? head).span.end }
];
function monitorPairs(instructions) {
  const entered = [];
  return instructions.flatMap((line) => {
    if (/monitorenter/i.test(line.code)) entered.push(line);
    const entry = /monitorexit/i.test(line.code) ? entered.pop() : void 0;
    return entry ? [[entry, line]] : [];
  });
}
function removals({ lines }) {
  const instructions = lines.filter(({ kind }) => kind === "instruction");
  const users = usersOf(lines);
  const loops = loopsOf(lines);
  const pairs = monitorPairs(instructions);
  const partners = new Map(pairs.flatMap((pair) => pair.map((line) => [line, pair])));
  const remove = (seed) => {
    const gone = /* @__PURE__ */ new Set([seed]);
    for (const line of gone) {
      if (gone.size > MAX_CASCADE || isReturn(line) && line === instructions.at(-1)) return [];
      for (const other of [...users.get(line) ?? [], ...partners.get(line) ?? []]) gone.add(other);
      for (const { back, exits } of isJump(line) || isReturn(line) ? loops : []) {
        if (exits.includes(line) && exits.every((exit) => gone.has(exit))) gone.add(back);
      }
    }
    return [spansOf(gone)];
  };
  const used = new Set([...users.values()].flat());
  const starts = (line) => !used.has(line) || (users.get(line)?.length ?? 0) > 0;
  const steps = loopSteps(lines);
  const removable = instructions.filter((line) => !steps.has(line));
  return {
    coarse: removable.filter(starts).flatMap(remove),
    fine: [
      ...aloneAndAlike(removable, (line) => starts(line) ? [] : remove(line)),
      ...aloneAndAlike(instructions, (line) => simplify(line, users.get(line)))
    ]
  };
}
function simplify(line, users = []) {
  const { code, codeStart } = line;
  const [pattern, simpler] = SIMPLER.find(([candidate]) => candidate.test(code)) ?? [];
  if (pattern === void 0 || simpler === void 0 || users.some(isJump)) return [];
  return [[{ start: codeStart, end: codeStart + code.length, text: code.replace(pattern, simpler) }]];
}
function aloneAndAlike(lines, editsOf) {
  const alike = /* @__PURE__ */ new Map();
  for (const line of lines) alike.set(line.code, [...alike.get(line.code) ?? [], ...editsOf(line)]);
  return [...alike.values()].flatMap((edits) => edits.length > 1 ? [edits.flat(), ...edits] : edits);
}
function unusedParameters({ head, lines }) {
  const mentioned = new Set(lines.flatMap(({ words }) => words));
  const constrained = lines.some(({ kind, comment }) => kind === "comment" && isModelComment(comment));
  const [open, close] = [head.code.indexOf("("), head.code.indexOf(")")];
  const parameters = head.code.slice(open + 1, close).split(",");
  const last = parameters.findLastIndex((_, at) => mentioned.has(`a${at}`));
  if (constrained || open < 0 || close < open || last < 0 || last === parameters.length - 1) return [];
  const start = head.codeStart + open + 1 + parameters.slice(0, last + 1).join(",").length;
  return [[{ start, end: head.codeStart + close }]];
}
function tiers2(text2) {
  const { lines, definitions } = readPanda(text2);
  const words = lines.flatMap((line) => line.words);
  const mentions = countOccurrences(words);
  const owners = new Set(words.map((word) => word.slice(0, Math.max(word.lastIndexOf("."), 0))));
  const isUnused = (name, declarations2 = 1) => (mentions.get(name ?? "") ?? 0) <= declarations2;
  const functions = definitions.filter(({ isFunction, lines: body }) => isFunction && body.length > 0);
  const uncalled = functions.filter(({ name }) => isUnused(name));
  const perFunction = functions.map(removals);
  const declarations = definitions.filter((one) => !functions.includes(one));
  const leftovers = [
    ...declarations.filter(({ name }) => isUnused(name) && !owners.has(name)).flatMap(wholeOf),
    ...spansOf(lines.filter(({ kind, words: [name] }) => kind === "label" && isUnused(name))),
    ...spansOf(lines.filter(({ kind, comment }) => kind === "comment" && !isModelComment(comment)))
  ];
  const fields = declarations.flatMap(
    ({ name, lines: body }) => body.filter((line) => line.kind === "field" && isUnused(`${name}.${line.words[1]}`, 0))
  );
  const standsAlone = ({ kind, code, comment }) => code.startsWith(".catch") || kind === "comment" && isModelComment(comment);
  return [
    functions.length > 1 ? uncalled.map(wholeOf) : [],
    [...perFunction.flatMap(({ coarse }) => coarse), ...lines.filter(standsAlone).map(({ span }) => [span])],
    perFunction.flatMap(({ fine }) => fine),
    [leftovers, ...fields.map(({ span }) => [span]), ...uncalled.flatMap(unusedParameters)]
  ];
}
var PANDA = {
  tiers: tiers2,
  countInstructions: (text2) => readPanda(text2).lines.filter(({ kind }) => kind === "instruction").length
};

// src/generate/reduce/reduce.ts
var MAX_REDUCIBLE_LENGTH = 256 * 1024;
var MAX_CANDIDATES = 5e3;
var BATCH_SIZE = 30;
var UNIONS = 6;
var REDUCIBLES = { panda: PANDA, c: C };
var countInstructions = (text2, language) => REDUCIBLES[language].countInstructions(text2);
function chunks(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
async function reduceTest(text2, language, stillFails) {
  if (text2.length > MAX_REDUCIBLE_LENGTH) {
    throw new UserError(`the test is longer than ${MAX_REDUCIBLE_LENGTH} characters, the limit for reducing`);
  }
  const answers = /* @__PURE__ */ new Map();
  const keyOf2 = (candidate) => createHash3("sha1").update(candidate).digest("base64");
  async function successes(current2, edits) {
    const found = [];
    for (const batch of chunks(edits, BATCH_SIZE)) {
      if (answers.size >= MAX_CANDIDATES) break;
      const candidates = batch.map((edit) => applyEdit(current2, edit));
      const keys = candidates.map(keyOf2);
      const fresh = [...new Set(candidates.filter((one, at) => one !== current2 && !answers.has(keys[at] ?? "")))];
      const verdicts = fresh.length > 0 ? await stillFails([...fresh]) : [];
      for (const [at, candidate] of fresh.entries()) answers.set(keyOf2(candidate), verdicts[at] === true);
      found.push(...batch.filter((_, at) => candidates[at] !== current2 && answers.get(keys[at] ?? "")));
    }
    return found;
  }
  async function shrink(current2, edits) {
    for (let size = Math.ceil(edits.length / (2 * BATCH_SIZE)); size >= 1; size = Math.floor(size / 2)) {
      const runs = chunks(edits, size).map((run2) => run2.flat());
      const good = (await successes(current2, runs)).map((edit) => ({ edit, length: applyEdit(current2, edit).length })).sort((a, b) => a.length - b.length).map(({ edit }) => edit);
      if (good.length === 0) continue;
      const lengths = Array.from({ length: UNIONS }, (_, at) => Math.ceil(good.length * (UNIONS - at) / UNIONS));
      const unions = lengths.map((length) => good.slice(0, length).flat());
      const [best = good[0] ?? []] = await successes(current2, unions);
      return applyEdit(current2, best);
    }
    return void 0;
  }
  async function step(current2) {
    for (const edits of REDUCIBLES[language].tiers(current2)) {
      const smaller = await shrink(current2, edits);
      if (smaller !== void 0) return smaller;
    }
    return void 0;
  }
  let current = text2;
  for (let next = await step(current); next !== void 0; next = await step(current)) current = next;
  return current;
}

// src/audit/config.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
var import_yaml2 = __toESM(require_dist(), 1);
import { existsSync } from "node:fs";
import { dirname, resolve as resolve2 } from "node:path";

// src/audit/suggest.ts
var import_fastest_levenshtein2 = __toESM(require_mod(), 1);
function didYouMean(word, known) {
  if (known.length === 0 || word.length > 100) return "";
  const best = (0, import_fastest_levenshtein2.closest)(word, known);
  const near = (0, import_fastest_levenshtein2.distance)(word.toLowerCase(), best.toLowerCase()) <= Math.max(2, best.length / 3);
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
    const pair = (0, import_yaml2.isMap)(node) ? node.items.find((item) => String(item.key) === key) : void 0;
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
  return Object.fromEntries(Object.entries(content).filter(([key, value2]) => value2 || !(key in schema.shape)));
}
function refuseDeepNesting(source, file) {
  let depth = 0;
  for (const token of new import_yaml2.Lexer().lex(source)) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (depth > MAX_CONFIG_NESTING)
      throw new UserError(`it nests deeper than the limit of ${MAX_CONFIG_NESTING}`, file);
  }
}
function parseConfig(source, file) {
  refuseDeepNesting(source, file);
  const lineCounter = new import_yaml2.LineCounter();
  const lineAt = (offset) => offset === void 0 ? void 0 : lineCounter.linePos(offset).line;
  const document = (0, import_yaml2.parseDocument)(source, { lineCounter, schema: "failsafe", prettyErrors: false, logLevel: "error" });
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
  throw new UserError(reason, file, lineAt((0, import_yaml2.isNode)(node) ? node.range?.[0] : void 0));
}
function loadConfig(named) {
  const [file, other] = named === void 0 ? DEFAULT_FILES.filter((name) => existsSync(name)) : [named];
  if (file === void 0) return {};
  if (other) throw new UserError(`both ${file} and ${other} are here: remove one, or choose with --config`);
  const config = parseConfig(readText(file, MAX_CONFIG_BYTES), file);
  return { ...config, templates: config.templates?.map((folder) => resolve2(dirname(file), folder)) };
}
function suppress(tests, { suppressions = [] }) {
  const entries = suppressions.map(({ reason, file, ...exact }) => {
    const inFile = file === void 0 ? () => true : (0, import_picomatch.default)(file, { dot: true });
    const matches = (finding) => inFile(finding.file.replace(/^\.\//, "")) && Object.entries(exact).every(([key, value2]) => finding[key] === value2);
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
function withoutDetail({ before, after, flow, reduced, confirmation, ...brief }) {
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

// src/audit/baseline.ts
var NO_BASELINE = { tests: [], notices: [] };
var unusableBaseline = (why) => ({
  tests: [],
  notices: [`The baseline is not used, so every finding counts as new: ${why}`]
});
var MUST_AGREE = {
  input: ({ command }) => command === "sanitizers" ? "logs" : "tests",
  compiler: ({ compiler }) => compiler,
  arch: ({ arch }) => arch,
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
    return { ...finding, status: known.has(finding.fingerprint) && !regressed ? "known" : "new" };
  });
}
function absentFrom(tests, baseline, wanted) {
  const present = fingerprintsOf(tests);
  return examplesOf(baseline.tests, (example) => !present.has(example.finding.fingerprint) && wanted(example));
}
function clears(again, { finding }) {
  if (!again || !isConclusive(again) || again.verdict === "violation" && again.functions === void 0) return false;
  return !again.findings.some(
    ({ fingerprint, rule, pass }) => fingerprint === finding.fingerprint || rule === finding.rule && !pass
  );
}
function asFixed(findings) {
  const distinct = new Map(findings.map((finding) => [finding.fingerprint, withoutDetail(unjudged(finding))]));
  return [...distinct.values()].sort((a, b) => a.fingerprint < b.fingerprint ? -1 : 1);
}

// src/audit/batches.ts
var WORTH_A_THREAD = 8;
function splitEvenly(items, largest, jobs) {
  const most = Math.ceil(items.length / Math.min(largest, WORTH_A_THREAD));
  const count = Math.min(most, Math.ceil(items.length / largest / jobs) * jobs);
  const edge = (index) => Math.floor(index * items.length / count);
  return Array.from({ length: count }, (_, index) => items.slice(edge(index), edge(index + 1)));
}
async function runBatch({ pool }, tests, depth, onResult) {
  const attempt = async (some) => {
    const left = new Map(some.entries());
    const sent = some.map(({ path: path2, text: text2, generated }) => ({ path: path2, text: text2, generated }));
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
  const batches = splitEvenly(tests, session.toolchain.batchSize, session.pool.jobs);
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
  constructor(value2) {
    this.value = value2;
  }
};
var Queue = class {
  #head;
  #tail;
  #size;
  constructor() {
    this.clear();
  }
  enqueue(value2) {
    const node = new Node(value2);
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
          Array.from(iterable, (value2, index) => {
            const promise = generator(function_, value2, index);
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
    const tests = texts.map((text2, index) => ({ text: text2, path: format({ dir, name: `${name}-${index}`, ext }) }));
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
  const line = finding.rule === "sanitizer" ? void 0 : finding.line;
  return { source, instructions: countInstructions(source, language), line };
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
  await pLimit(session.pool.jobs).map(examples, async (example) => {
    added.set(example.finding, { reduced: await reduceExample(session, example, deadline) });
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
async function openCompiler(choice2, options, hooks) {
  const { arch, flags = [], timeout = DEFAULTS.timeout, sourceRoot } = options;
  if (choice2.kind === "recorded" && flags.length > 0)
    throw new UserError("--dumps runs no compiler, so it takes no flags");
  const settings = { arch, flags, timeoutMs: timeout };
  const toolchain = await createToolchain(choice2, { ...settings, signal: hooks.signal });
  if (arch && arch !== toolchain.arch) {
    throw new UserError(`--arch is ${arch}, but the code of ${toolchain.version} is for ${toolchain.arch}`);
  }
  const model = resolveModel(options.model, toolchain.language);
  return {
    toolchain,
    setup: { choice: choice2, settings, model, sourceRoot },
    settings: {
      compiler: toolchain.name,
      compilerVersion: toolchain.version,
      arch: toolchain.arch,
      model: model.strict ? "strict" : model.base,
      flags: flagsOf(choice2, flags)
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
async function startJob(call2, command, language) {
  const { choice: choice2, why } = chooseToolchain(call2.options, language);
  const compiler = await openCompiler(choice2, call2.options, call2.hooks);
  const { version, arch } = compiler.toolchain;
  const notices = why ? [`No toolchain was named, so this is ${why}: ${version} for ${arch}.`] : [];
  return { ...call2, compiler, notices, settings: { command, ...compiler.settings, shard: call2.options.shard } };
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
function runOf(part2) {
  const { settings, tool, coverage } = part2.report;
  return { ...settings, shard: placeOf(part2).total, version: tool.version, situations: coverage?.model };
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
  const fellows = new Map(read.map((part2) => [part2, read.filter((p) => differences(part2, p).length === 0).length]));
  const [first] = read.toSorted((a, b) => (fellows.get(b) ?? 0) - (fellows.get(a) ?? 0));
  if (!first) throw new UserError(problems.join("\n"));
  const { total } = placeOf(first);
  const byIndex = /* @__PURE__ */ new Map();
  for (const part2 of read) {
    const { index } = placeOf(part2);
    const [different, twin] = [differences(first, part2), byIndex.get(index)];
    if (different.length > 0) {
      problems.push(`${part2.file} is left out: it does not match ${first.file} in ${different.join(", ")}`);
    } else if (twin) {
      problems.push(`${part2.file} is left out: it repeats shard ${index}/${total} of ${twin.file}`);
    } else {
      byIndex.set(index, part2);
      if (part2.report.incomplete) problems.push(`shard ${index}/${total}: ${part2.report.incomplete}`);
    }
  }
  for (let index = 1, listed = 0; index <= total && listed <= MAX_LISTED; index++) {
    if (byIndex.has(index)) continue;
    problems.push(listed++ < MAX_LISTED ? `shard ${index}/${total} is missing` : "more shards are missing");
  }
  return { first, parts: [...byIndex.values()].sort((a, b) => placeOf(a).index - placeOf(b).index), problems };
}
function joinTests(reports) {
  const collection = createCollection();
  for (const { tests } of reports) tests.forEach(collection.add);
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
  const { first, parts, problems } = sortOut(files);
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
    notices: [...reports.flatMap(({ notices = [] }) => notices), ...baseline.notices],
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
    seed: options.seed ?? DEFAULTS.seed
  };
}
function generate(options = {}) {
  const language = (options.compiler ?? "ark") === "ark" ? "panda" : "c";
  return generateTests(requestFor(language, options, loadConfig(options.config))).tests;
}
function writeGenerated(options) {
  const { out: folder = DEFAULTS.out } = options;
  const tests = generate(options);
  for (const { name, text: text2 } of tests) writeOutput(join3(folder, name), text2);
  return { folder, tests };
}
async function auditGenerated(call2) {
  const job = await startJob(call2, "audit");
  const request = requestFor(job.compiler.toolchain.language, call2.options, call2.config);
  const { targets, count, seed } = request;
  const { tests, coverage } = generateTests(request);
  const settings = { ...job.settings, targets, count, seed };
  const parts = await checkAndGate({ ...job, settings }, shardOf(tests, call2.options.shard).map(asTest));
  return reportOf({ ...parts, coverage: coverageOf(coverage, parts.tests) });
}

// src/audit/check.ts
import { existsSync as existsSync2 } from "node:fs";
var MAX_TEST_BYTES = 4 * 1024 * 1024;
var LANGUAGES2 = { panda: "Panda assembly (.pa)", c: "C (.c)" };
function languageFor(options, files) {
  const named = namedToolchain(options);
  if (named) return languageOfChoice(named);
  const [language, other] = new Set(files.flatMap((file2) => languageOfFile(file2) ?? []));
  if (other) throw new UserError("there are both .pa and .c tests: choose one kind with --ark-build or --cc");
  if (language) return language;
  const [file = ""] = files;
  throw new UserError(existsSync2(file) ? "a test is a .pa or a .c file" : "no such file or folder", file);
}
function readTest(path2, language) {
  const text2 = readText(path2, MAX_TEST_BYTES);
  const own = languageOfFile(path2) ?? language;
  if (own !== language)
    throw new UserError(`it is ${LANGUAGES2[own]}, but the toolchain compiles ${LANGUAGES2[language]}`, path2);
  if (text2.trim() === "") throw new UserError("it is empty", path2);
  if (text2.includes("\0")) throw new UserError("it is not a text file", path2);
  return { path: path2, text: text2 };
}
async function checkFiles(call2) {
  const { paths = [], shard: shard2, dumps } = call2.options;
  const found = distinctFiles(expandPaths(paths, (file) => languageOfFile(file) !== void 0, ".pa or .c tests"));
  const language = languageFor(call2.options, found);
  const files = found.filter((file) => paths.includes(file) || languageOfFile(file) === language);
  if (files.length === 0)
    throw new UserError(`the toolchain compiles ${LANGUAGES2[language]}, but there is no such test`);
  if (dumps !== void 0 && files.length > 1) {
    throw new UserError(`--dumps holds the dumps of one test, but ${files.length} tests were given`);
  }
  const job = await startJob(call2, "check", language);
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
async function reduceFile(call2) {
  const { options, hooks } = call2;
  const [path2, extra] = options.paths ?? [];
  if (path2 === void 0 || extra !== void 0) throw new UserError("reduce takes exactly one test");
  const language = languageFor(options, [path2]);
  const tests = [readTest(path2, language)];
  const job = await startJob(call2, "reduce", language);
  return withSession(job.compiler, call2, async (session) => {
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

// src/audit/corpus.ts
import { readdirSync as readdirSync2 } from "node:fs";
import { join as join4 } from "node:path";
var CORPUS_VERSION = `v1.${PLAN_VERSION}`;
var MAX_ENTRY_BYTES = 16 * 1024 * 1024;
var keptTest = object({ plan: unknown(), behaviour: array(string()) });
var state = object({ round: int().nonnegative() });
function openCorpus(root, settings) {
  const { compiler, arch, model, flags } = settings;
  const folder = join4(root, CORPUS_VERSION, `${compiler}-${arch}-${hash([model, flags]).slice(0, 8)}`);
  let damaged = 0;
  const readAll = (shelf, read) => {
    makeFolder(join4(folder, shelf));
    const names = readdirSync2(join4(folder, shelf)).filter((name) => name.endsWith(".json"));
    return names.sort().flatMap((name) => {
      const file = join4(folder, shelf, name);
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
  let round = Math.max(0, ...readAll(".", (text2) => state.parse(JSON.parse(text2)).round));
  const plans = kept.map(({ plan }) => plan);
  const reached = new Set(kept.flatMap(({ plan, behaviour }) => [...plan.features, ...behaviour]));
  return {
    plans,
    findings,
    notices: damaged > 0 ? [`Ignored ${counted(damaged, "damaged file")} in ${folder}.`] : [],
    nextRound() {
      writeOutput(join4(folder, "state.json"), JSON.stringify({ round: ++round }));
      return round;
    },
    offer({ plan, text: text2 }, behaviour) {
      const before = reached.size;
      for (const feature of [...plan.features, ...behaviour]) reached.add(feature);
      if (reached.size === before) return;
      writeOutput(join4(folder, "tests", `${hash(text2)}.json`), JSON.stringify({ plan, behaviour }));
      plans.push(plan);
    },
    saveFinding({ test, finding }) {
      const report = buildReport({ settings, tests: [{ ...test, findings: [finding] }] });
      writeOutput(join4(folder, "findings", `${finding.fingerprint}.json`), render(report, "json"));
    }
  };
}

// src/audit/fuzz.ts
var ROUND_SIZE = 24;
var FRESH_PER_ROUND = 8;
var MAX_LISTED_PER_VERDICT = 5e3;
var OVERRUN_MS = 3e4;
function roundOf(request, corpus) {
  const round = corpus.nextRound();
  const draw = (...salt) => Number.parseInt(hash([request.seed, round, salt]).slice(0, 8), 16);
  const parents = corpus.plans.filter((plan) => request.targets.includes(plan.target));
  const count = parents.length === 0 ? ROUND_SIZE : FRESH_PER_ROUND;
  const targets = request.targets.toSorted((a, b) => draw(a) - draw(b)).slice(0, count);
  const fresh = generateTests({ ...request, targets, count, seed: draw() }).tests;
  const mutants = Array.from({ length: ROUND_SIZE - count }, (_, slot) => {
    const parent = parents[draw("parent", slot) % parents.length];
    return parent ? [mutate(parent, { seed: draw("mutant", slot), templateFolders: request.templateFolders })] : [];
  });
  return [...fresh, ...mutants.flat()].map((test) => ({
    ...test,
    name: test.name.replace(/[^-]+(?=\.\w+$)/, hash(test.text).slice(0, 10))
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
  const record3 = (result) => {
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
    record3({ ...result, findings });
  });
  const reducePending = async () => {
    for (let example = unreduced.shift(); example; example = unreduced.shift()) {
      const deadline = Math.min(Date.now() + reduceTime, started + time + OVERRUN_MS);
      const reduced = await reduceExample(session, example, deadline);
      if (reduced) ledger.keep({ ...example, finding: { ...example.finding, reduced } });
    }
  };
  let ended = false;
  const lane = async () => {
    do {
      const tests = roundOf(request, corpus).map((made) => ({ ...asTest(made), made }));
      await runBatch(session, tests, { trace: true }, ({ made }, { result, behaviour = [] }) => {
        record3(result);
        if (result.verdict === "pass") corpus.offer(made, behaviour);
      });
      await reducePending();
    } while (!ended && Date.now() < started + time && !hooks.signal?.aborted);
  };
  await Promise.all(Array.from({ length: session.pool.jobs }, lane)).finally(() => {
    ended = true;
  });
  return ledger;
}
async function fuzz(call2) {
  const opened = await startJob(call2, "fuzz");
  const request = requestFor(opened.compiler.toolchain.language, call2.options, call2.config);
  const job = { ...opened, settings: { ...opened.settings, targets: request.targets, seed: request.seed } };
  generateTests({ ...request, count: 0 });
  const corpus = openCorpus(call2.options.corpus ?? DEFAULTS.corpus, job.settings);
  const inherited = corpus.plans.length;
  return withSession(job.compiler, call2, async (session) => {
    const ledger = await hunt(job, session, corpus, request);
    const results = ledger.results();
    const examples = new Set(examplesOf(results).map(({ test }) => test));
    const baseline = await baselineFor(job, [...examples].map(testOf));
    const parts = await gate(job, session, baseline, { tests: [], results });
    const total = Object.values(ledger.counts).reduce((sum, count) => sum + count);
    const listed = results.length < total ? `, of which the report lists ${results.length}` : "";
    const summary = `Fuzzed ${counted(total, "test")}${listed}. The corpus went from ${inherited} to ${counted(corpus.plans.length, "test")}.`;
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
      const value2 = await attempt();
      diagnoses.push({ name, ok: true, detail: describe(value2) });
      return value2;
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
    const meant = Object.hasOwn(aliases, word) ? aliases[word] : values.find((value2) => value2 === word);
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
var duration = {
  placeholder: "TIME",
  parse: (text2) => {
    const compact = text2.replaceAll(" ", "").toLowerCase();
    const parts = compact.length > 40 ? [] : [...compact.matchAll(/(\d+(?:\.\d+)?)(ms|s|m|h|$)/gy)];
    const total = parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * (UNITS[unit || "s"] ?? 0), 0);
    const whole = parts.map(([part2]) => part2).join("") === compact;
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
    ["audit", "check"],
    "Run only part I of N. The merge command joins the reports."
  ),
  time: option(
    "time",
    duration,
    ["fuzz"],
    "How long to fuzz. Default: 10m."
  ),
  corpus: option(
    "corpus",
    path("DIR"),
    ["fuzz"],
    `The folder that keeps tests and findings between runs. Default: ${DEFAULTS.corpus}.`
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
  merge: { help: "Join the JSON reports of all shards.", paths: "REPORT..." },
  doctor: { help: "Test the toolchain, the solver and the folders that a run needs." }
};
function parseOptions(given, textOf2) {
  const entries = Object.entries(OPTIONS).flatMap(([key, { name, kind, commands }]) => {
    const text2 = textOf2(name);
    if (text2 === void 0) return [];
    let value2;
    try {
      value2 = kind.parse(text2);
    } catch (error) {
      throw new UserError(`--${name}: ${error instanceof Error ? error.message : error}`);
    }
    if (value2 !== false && !commands.includes(given.command)) {
      throw new UserError(`--${name} does not apply to ${given.command}, only to ${commands.join(", ")}`);
    }
    return [[key, value2]];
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
