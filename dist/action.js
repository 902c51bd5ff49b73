import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  COMMANDS,
  DEFAULTS,
  OPTIONS,
  didYouMean,
  parseOptions,
  reproducerFolder,
  require_picomatch,
  run,
  splitWords,
  writeReproducers
} from "./chunk-VBMTDX7F.js";
import {
  COMMENT_BUDGET,
  JOB_SUMMARY_BUDGET,
  clip,
  counted,
  exitCode,
  external_exports,
  findingMarkdown,
  findingText,
  fingerprint,
  groupFindings,
  groupProblems,
  headline,
  markdownBlock,
  markdownCode,
  markdownText,
  oneLine,
  placeOf,
  printable,
  render,
  summaryMarkdown,
  writeOutput
} from "./chunk-CG4FFCQP.js";
import {
  UserError,
  describeError
} from "./chunk-M4IPZSVR.js";
import {
  Octokit,
  RequestError,
  legacyRestEndpointMethods,
  paginateRest,
  require_tunnel,
  require_undici
} from "./chunk-YKAM235N.js";
import {
  __commonJS,
  __toESM
} from "./chunk-3T5XJMYZ.js";

// node_modules/parse-diff/index.js
var require_parse_diff = __commonJS({
  "node_modules/parse-diff/index.js"(exports, module) {
    module.exports = (n) => {
      if (!n) return [];
      if (typeof n != "string" || n.match(/^\s+$/)) return [];
      const s = n.split(`
`);
      if (s.length === 0) return [];
      const a = [];
      let o = null, d = null, u = 0, m = 0, l = null;
      const g = (e) => {
        d?.changes.push({ type: "normal", normal: true, ln1: u++, ln2: m++, content: e }), l.oldLines--, l.newLines--;
      }, p = (e) => {
        const [t, r] = parseFiles(e) ?? [];
        o = { chunks: [], deletions: 0, additions: 0, from: t, to: r }, a.push(o);
      }, i = () => {
        (!o || o.chunks.length) && p();
      }, $ = (e, t) => {
        i(), o.new = true, o.newMode = t[1], o.from = "/dev/null";
      }, N = (e, t) => {
        i(), o.deleted = true, o.oldMode = t[1], o.to = "/dev/null";
      }, x = (e, t) => {
        i(), o.oldMode = t[1];
      }, F = (e, t) => {
        i(), o.newMode = t[1];
      }, S = (e, t) => {
        i(), o.index = e.split(" ").slice(1), t[1] && (o.oldMode = o.newMode = t[1].trim());
      }, k = (e) => {
        i(), o.from = parseOldOrNewFile(e);
      }, y = (e) => {
        i(), o.to = parseOldOrNewFile(e);
      }, f = (e) => +(e || 1), M = (e, t) => {
        o || p(e);
        const [r, c, w, L] = t.slice(1);
        u = +r, m = +w, d = { content: e, changes: [], oldStart: +r, oldLines: f(c), newStart: +w, newLines: f(L) }, l = { oldLines: f(c), newLines: f(L) }, o.chunks.push(d);
      }, R = (e) => {
        d && (d.changes.push({ type: "del", del: true, ln: u++, content: e }), o.deletions++, l.oldLines--);
      }, b = (e) => {
        d && (d.changes.push({ type: "add", add: true, ln: m++, content: e }), o.additions++, l.newLines--);
      }, h = (e) => {
        if (!d) return;
        const [t] = d.changes.slice(-1);
        d.changes.push({ type: t.type, [t.type]: true, ln1: t.ln1, ln2: t.ln2, ln: t.ln, content: e });
      }, _ = [[/^diff\s/, p], [/^new file mode (\d+)$/, $], [/^deleted file mode (\d+)$/, N], [/^old mode (\d+)$/, x], [/^new mode (\d+)$/, F], [/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/, S], [/^---\s/, k], [/^\+\+\+\s/, y], [/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/, M], [/^\\ No newline at end of file$/, h]], v = [[/^\\ No newline at end of file$/, h], [/^-/, R], [/^\+/, b], [/^\s*/, g]], C = (e) => {
        for (const [t, r] of v) {
          const c = e.match(t);
          if (c) {
            r(e, c);
            break;
          }
        }
        l.oldLines === 0 && l.newLines === 0 && (l = null);
      }, H = (e) => {
        for (const [t, r] of _) {
          const c = e.match(t);
          if (c) {
            r(e, c);
            break;
          }
        }
      }, O = (e) => {
        l ? C(e) : H(e);
      };
      for (const e of s) O(e);
      return a;
    };
    var fileNameDiffRegex = /(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g;
    var gitFileHeaderRegex = /^(a|b|i|w|c|o|1|2)\//;
    var parseFiles = (n) => n?.match(fileNameDiffRegex)?.map((a) => a.replace(gitFileHeaderRegex, "").replace(/("|')$/, ""));
    var qoutedFileNameRegex = /^\\?['"]|\\?['"]$/g;
    var parseOldOrNewFile = (n) => {
      let s = leftTrimChars(n, "-+").trim();
      return s = removeTimeStamp(s), s.replace(qoutedFileNameRegex, "").replace(gitFileHeaderRegex, "");
    };
    var leftTrimChars = (n, s) => {
      if (n = makeString(n), !s && String.prototype.trimLeft) return n.trimLeft();
      const a = formTrimmingString(s);
      return n.replace(new RegExp(`^${a}+`), "");
    };
    var timeStampRegex = /\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/;
    var removeTimeStamp = (n) => {
      const s = timeStampRegex.exec(n);
      return s && (n = n.substring(0, s.index).trim()), n;
    };
    var formTrimmingString = (n) => n == null ? "\\s" : n instanceof RegExp ? n.source : `[${makeString(n).replace(/([.*+?^=!:${}()|[\]/\\])/g, "\\$1")}]`;
    var makeString = (n) => `${n ?? ""}`;
  }
});

// node_modules/bottleneck/light.js
var require_light = __commonJS({
  "node_modules/bottleneck/light.js"(exports, module) {
    (function(global2, factory) {
      typeof exports === "object" && typeof module !== "undefined" ? module.exports = factory() : typeof define === "function" && define.amd ? define(factory) : global2.Bottleneck = factory();
    })(exports, (function() {
      "use strict";
      var commonjsGlobal = typeof globalThis !== "undefined" ? globalThis : typeof window !== "undefined" ? window : typeof global !== "undefined" ? global : typeof self !== "undefined" ? self : {};
      function getCjsExportFromNamespace(n) {
        return n && n["default"] || n;
      }
      var load = function(received, defaults, onto = {}) {
        var k, ref, v;
        for (k in defaults) {
          v = defaults[k];
          onto[k] = (ref = received[k]) != null ? ref : v;
        }
        return onto;
      };
      var overwrite = function(received, defaults, onto = {}) {
        var k, v;
        for (k in received) {
          v = received[k];
          if (defaults[k] !== void 0) {
            onto[k] = v;
          }
        }
        return onto;
      };
      var parser = {
        load,
        overwrite
      };
      var DLList;
      DLList = class DLList {
        constructor(incr, decr) {
          this.incr = incr;
          this.decr = decr;
          this._first = null;
          this._last = null;
          this.length = 0;
        }
        push(value) {
          var node;
          this.length++;
          if (typeof this.incr === "function") {
            this.incr();
          }
          node = {
            value,
            prev: this._last,
            next: null
          };
          if (this._last != null) {
            this._last.next = node;
            this._last = node;
          } else {
            this._first = this._last = node;
          }
          return void 0;
        }
        shift() {
          var value;
          if (this._first == null) {
            return;
          } else {
            this.length--;
            if (typeof this.decr === "function") {
              this.decr();
            }
          }
          value = this._first.value;
          if ((this._first = this._first.next) != null) {
            this._first.prev = null;
          } else {
            this._last = null;
          }
          return value;
        }
        first() {
          if (this._first != null) {
            return this._first.value;
          }
        }
        getArray() {
          var node, ref, results;
          node = this._first;
          results = [];
          while (node != null) {
            results.push((ref = node, node = node.next, ref.value));
          }
          return results;
        }
        forEachShift(cb) {
          var node;
          node = this.shift();
          while (node != null) {
            cb(node), node = this.shift();
          }
          return void 0;
        }
        debug() {
          var node, ref, ref1, ref2, results;
          node = this._first;
          results = [];
          while (node != null) {
            results.push((ref = node, node = node.next, {
              value: ref.value,
              prev: (ref1 = ref.prev) != null ? ref1.value : void 0,
              next: (ref2 = ref.next) != null ? ref2.value : void 0
            }));
          }
          return results;
        }
      };
      var DLList_1 = DLList;
      var Events;
      Events = class Events {
        constructor(instance) {
          this.instance = instance;
          this._events = {};
          if (this.instance.on != null || this.instance.once != null || this.instance.removeAllListeners != null) {
            throw new Error("An Emitter already exists for this object");
          }
          this.instance.on = (name, cb) => {
            return this._addListener(name, "many", cb);
          };
          this.instance.once = (name, cb) => {
            return this._addListener(name, "once", cb);
          };
          this.instance.removeAllListeners = (name = null) => {
            if (name != null) {
              return delete this._events[name];
            } else {
              return this._events = {};
            }
          };
        }
        _addListener(name, status, cb) {
          var base;
          if ((base = this._events)[name] == null) {
            base[name] = [];
          }
          this._events[name].push({ cb, status });
          return this.instance;
        }
        listenerCount(name) {
          if (this._events[name] != null) {
            return this._events[name].length;
          } else {
            return 0;
          }
        }
        async trigger(name, ...args) {
          var e, promises3;
          try {
            if (name !== "debug") {
              this.trigger("debug", `Event triggered: ${name}`, args);
            }
            if (this._events[name] == null) {
              return;
            }
            this._events[name] = this._events[name].filter(function(listener) {
              return listener.status !== "none";
            });
            promises3 = this._events[name].map(async (listener) => {
              var e2, returned;
              if (listener.status === "none") {
                return;
              }
              if (listener.status === "once") {
                listener.status = "none";
              }
              try {
                returned = typeof listener.cb === "function" ? listener.cb(...args) : void 0;
                if (typeof (returned != null ? returned.then : void 0) === "function") {
                  return await returned;
                } else {
                  return returned;
                }
              } catch (error2) {
                e2 = error2;
                {
                  this.trigger("error", e2);
                }
                return null;
              }
            });
            return (await Promise.all(promises3)).find(function(x) {
              return x != null;
            });
          } catch (error2) {
            e = error2;
            {
              this.trigger("error", e);
            }
            return null;
          }
        }
      };
      var Events_1 = Events;
      var DLList$1, Events$1, Queues;
      DLList$1 = DLList_1;
      Events$1 = Events_1;
      Queues = class Queues {
        constructor(num_priorities) {
          var i;
          this.Events = new Events$1(this);
          this._length = 0;
          this._lists = (function() {
            var j, ref, results;
            results = [];
            for (i = j = 1, ref = num_priorities; 1 <= ref ? j <= ref : j >= ref; i = 1 <= ref ? ++j : --j) {
              results.push(new DLList$1((() => {
                return this.incr();
              }), (() => {
                return this.decr();
              })));
            }
            return results;
          }).call(this);
        }
        incr() {
          if (this._length++ === 0) {
            return this.Events.trigger("leftzero");
          }
        }
        decr() {
          if (--this._length === 0) {
            return this.Events.trigger("zero");
          }
        }
        push(job) {
          return this._lists[job.options.priority].push(job);
        }
        queued(priority) {
          if (priority != null) {
            return this._lists[priority].length;
          } else {
            return this._length;
          }
        }
        shiftAll(fn) {
          return this._lists.forEach(function(list) {
            return list.forEachShift(fn);
          });
        }
        getFirst(arr = this._lists) {
          var j, len, list;
          for (j = 0, len = arr.length; j < len; j++) {
            list = arr[j];
            if (list.length > 0) {
              return list;
            }
          }
          return [];
        }
        shiftLastFrom(priority) {
          return this.getFirst(this._lists.slice(priority).reverse()).shift();
        }
      };
      var Queues_1 = Queues;
      var BottleneckError;
      BottleneckError = class BottleneckError extends Error {
      };
      var BottleneckError_1 = BottleneckError;
      var BottleneckError$1, DEFAULT_PRIORITY, Job, NUM_PRIORITIES, parser$1;
      NUM_PRIORITIES = 10;
      DEFAULT_PRIORITY = 5;
      parser$1 = parser;
      BottleneckError$1 = BottleneckError_1;
      Job = class Job {
        constructor(task, args, options, jobDefaults, rejectOnDrop, Events2, _states, Promise2) {
          this.task = task;
          this.args = args;
          this.rejectOnDrop = rejectOnDrop;
          this.Events = Events2;
          this._states = _states;
          this.Promise = Promise2;
          this.options = parser$1.load(options, jobDefaults);
          this.options.priority = this._sanitizePriority(this.options.priority);
          if (this.options.id === jobDefaults.id) {
            this.options.id = `${this.options.id}-${this._randomIndex()}`;
          }
          this.promise = new this.Promise((_resolve, _reject) => {
            this._resolve = _resolve;
            this._reject = _reject;
          });
          this.retryCount = 0;
        }
        _sanitizePriority(priority) {
          var sProperty;
          sProperty = ~~priority !== priority ? DEFAULT_PRIORITY : priority;
          if (sProperty < 0) {
            return 0;
          } else if (sProperty > NUM_PRIORITIES - 1) {
            return NUM_PRIORITIES - 1;
          } else {
            return sProperty;
          }
        }
        _randomIndex() {
          return Math.random().toString(36).slice(2);
        }
        doDrop({ error: error2, message = "This job has been dropped by Bottleneck" } = {}) {
          if (this._states.remove(this.options.id)) {
            if (this.rejectOnDrop) {
              this._reject(error2 != null ? error2 : new BottleneckError$1(message));
            }
            this.Events.trigger("dropped", { args: this.args, options: this.options, task: this.task, promise: this.promise });
            return true;
          } else {
            return false;
          }
        }
        _assertStatus(expected) {
          var status;
          status = this._states.jobStatus(this.options.id);
          if (!(status === expected || expected === "DONE" && status === null)) {
            throw new BottleneckError$1(`Invalid job status ${status}, expected ${expected}. Please open an issue at https://github.com/SGrondin/bottleneck/issues`);
          }
        }
        doReceive() {
          this._states.start(this.options.id);
          return this.Events.trigger("received", { args: this.args, options: this.options });
        }
        doQueue(reachedHWM, blocked) {
          this._assertStatus("RECEIVED");
          this._states.next(this.options.id);
          return this.Events.trigger("queued", { args: this.args, options: this.options, reachedHWM, blocked });
        }
        doRun() {
          if (this.retryCount === 0) {
            this._assertStatus("QUEUED");
            this._states.next(this.options.id);
          } else {
            this._assertStatus("EXECUTING");
          }
          return this.Events.trigger("scheduled", { args: this.args, options: this.options });
        }
        async doExecute(chained, clearGlobalState, run2, free) {
          var error2, eventInfo, passed;
          if (this.retryCount === 0) {
            this._assertStatus("RUNNING");
            this._states.next(this.options.id);
          } else {
            this._assertStatus("EXECUTING");
          }
          eventInfo = { args: this.args, options: this.options, retryCount: this.retryCount };
          this.Events.trigger("executing", eventInfo);
          try {
            passed = await (chained != null ? chained.schedule(this.options, this.task, ...this.args) : this.task(...this.args));
            if (clearGlobalState()) {
              this.doDone(eventInfo);
              await free(this.options, eventInfo);
              this._assertStatus("DONE");
              return this._resolve(passed);
            }
          } catch (error1) {
            error2 = error1;
            return this._onFailure(error2, eventInfo, clearGlobalState, run2, free);
          }
        }
        doExpire(clearGlobalState, run2, free) {
          var error2, eventInfo;
          if (this._states.jobStatus(this.options.id === "RUNNING")) {
            this._states.next(this.options.id);
          }
          this._assertStatus("EXECUTING");
          eventInfo = { args: this.args, options: this.options, retryCount: this.retryCount };
          error2 = new BottleneckError$1(`This job timed out after ${this.options.expiration} ms.`);
          return this._onFailure(error2, eventInfo, clearGlobalState, run2, free);
        }
        async _onFailure(error2, eventInfo, clearGlobalState, run2, free) {
          var retry2, retryAfter;
          if (clearGlobalState()) {
            retry2 = await this.Events.trigger("failed", error2, eventInfo);
            if (retry2 != null) {
              retryAfter = ~~retry2;
              this.Events.trigger("retry", `Retrying ${this.options.id} after ${retryAfter} ms`, eventInfo);
              this.retryCount++;
              return run2(retryAfter);
            } else {
              this.doDone(eventInfo);
              await free(this.options, eventInfo);
              this._assertStatus("DONE");
              return this._reject(error2);
            }
          }
        }
        doDone(eventInfo) {
          this._assertStatus("EXECUTING");
          this._states.next(this.options.id);
          return this.Events.trigger("done", eventInfo);
        }
      };
      var Job_1 = Job;
      var BottleneckError$2, LocalDatastore, parser$2;
      parser$2 = parser;
      BottleneckError$2 = BottleneckError_1;
      LocalDatastore = class LocalDatastore {
        constructor(instance, storeOptions, storeInstanceOptions) {
          this.instance = instance;
          this.storeOptions = storeOptions;
          this.clientId = this.instance._randomIndex();
          parser$2.load(storeInstanceOptions, storeInstanceOptions, this);
          this._nextRequest = this._lastReservoirRefresh = this._lastReservoirIncrease = Date.now();
          this._running = 0;
          this._done = 0;
          this._unblockTime = 0;
          this.ready = this.Promise.resolve();
          this.clients = {};
          this._startHeartbeat();
        }
        _startHeartbeat() {
          var base;
          if (this.heartbeat == null && (this.storeOptions.reservoirRefreshInterval != null && this.storeOptions.reservoirRefreshAmount != null || this.storeOptions.reservoirIncreaseInterval != null && this.storeOptions.reservoirIncreaseAmount != null)) {
            return typeof (base = this.heartbeat = setInterval(() => {
              var amount, incr, maximum, now, reservoir;
              now = Date.now();
              if (this.storeOptions.reservoirRefreshInterval != null && now >= this._lastReservoirRefresh + this.storeOptions.reservoirRefreshInterval) {
                this._lastReservoirRefresh = now;
                this.storeOptions.reservoir = this.storeOptions.reservoirRefreshAmount;
                this.instance._drainAll(this.computeCapacity());
              }
              if (this.storeOptions.reservoirIncreaseInterval != null && now >= this._lastReservoirIncrease + this.storeOptions.reservoirIncreaseInterval) {
                ({
                  reservoirIncreaseAmount: amount,
                  reservoirIncreaseMaximum: maximum,
                  reservoir
                } = this.storeOptions);
                this._lastReservoirIncrease = now;
                incr = maximum != null ? Math.min(amount, maximum - reservoir) : amount;
                if (incr > 0) {
                  this.storeOptions.reservoir += incr;
                  return this.instance._drainAll(this.computeCapacity());
                }
              }
            }, this.heartbeatInterval)).unref === "function" ? base.unref() : void 0;
          } else {
            return clearInterval(this.heartbeat);
          }
        }
        async __publish__(message) {
          await this.yieldLoop();
          return this.instance.Events.trigger("message", message.toString());
        }
        async __disconnect__(flush) {
          await this.yieldLoop();
          clearInterval(this.heartbeat);
          return this.Promise.resolve();
        }
        yieldLoop(t = 0) {
          return new this.Promise(function(resolve3, reject) {
            return setTimeout(resolve3, t);
          });
        }
        computePenalty() {
          var ref;
          return (ref = this.storeOptions.penalty) != null ? ref : 15 * this.storeOptions.minTime || 5e3;
        }
        async __updateSettings__(options) {
          await this.yieldLoop();
          parser$2.overwrite(options, options, this.storeOptions);
          this._startHeartbeat();
          this.instance._drainAll(this.computeCapacity());
          return true;
        }
        async __running__() {
          await this.yieldLoop();
          return this._running;
        }
        async __queued__() {
          await this.yieldLoop();
          return this.instance.queued();
        }
        async __done__() {
          await this.yieldLoop();
          return this._done;
        }
        async __groupCheck__(time) {
          await this.yieldLoop();
          return this._nextRequest + this.timeout < time;
        }
        computeCapacity() {
          var maxConcurrent, reservoir;
          ({ maxConcurrent, reservoir } = this.storeOptions);
          if (maxConcurrent != null && reservoir != null) {
            return Math.min(maxConcurrent - this._running, reservoir);
          } else if (maxConcurrent != null) {
            return maxConcurrent - this._running;
          } else if (reservoir != null) {
            return reservoir;
          } else {
            return null;
          }
        }
        conditionsCheck(weight) {
          var capacity;
          capacity = this.computeCapacity();
          return capacity == null || weight <= capacity;
        }
        async __incrementReservoir__(incr) {
          var reservoir;
          await this.yieldLoop();
          reservoir = this.storeOptions.reservoir += incr;
          this.instance._drainAll(this.computeCapacity());
          return reservoir;
        }
        async __currentReservoir__() {
          await this.yieldLoop();
          return this.storeOptions.reservoir;
        }
        isBlocked(now) {
          return this._unblockTime >= now;
        }
        check(weight, now) {
          return this.conditionsCheck(weight) && this._nextRequest - now <= 0;
        }
        async __check__(weight) {
          var now;
          await this.yieldLoop();
          now = Date.now();
          return this.check(weight, now);
        }
        async __register__(index, weight, expiration) {
          var now, wait;
          await this.yieldLoop();
          now = Date.now();
          if (this.conditionsCheck(weight)) {
            this._running += weight;
            if (this.storeOptions.reservoir != null) {
              this.storeOptions.reservoir -= weight;
            }
            wait = Math.max(this._nextRequest - now, 0);
            this._nextRequest = now + wait + this.storeOptions.minTime;
            return {
              success: true,
              wait,
              reservoir: this.storeOptions.reservoir
            };
          } else {
            return {
              success: false
            };
          }
        }
        strategyIsBlock() {
          return this.storeOptions.strategy === 3;
        }
        async __submit__(queueLength, weight) {
          var blocked, now, reachedHWM;
          await this.yieldLoop();
          if (this.storeOptions.maxConcurrent != null && weight > this.storeOptions.maxConcurrent) {
            throw new BottleneckError$2(`Impossible to add a job having a weight of ${weight} to a limiter having a maxConcurrent setting of ${this.storeOptions.maxConcurrent}`);
          }
          now = Date.now();
          reachedHWM = this.storeOptions.highWater != null && queueLength === this.storeOptions.highWater && !this.check(weight, now);
          blocked = this.strategyIsBlock() && (reachedHWM || this.isBlocked(now));
          if (blocked) {
            this._unblockTime = now + this.computePenalty();
            this._nextRequest = this._unblockTime + this.storeOptions.minTime;
            this.instance._dropAllQueued();
          }
          return {
            reachedHWM,
            blocked,
            strategy: this.storeOptions.strategy
          };
        }
        async __free__(index, weight) {
          await this.yieldLoop();
          this._running -= weight;
          this._done += weight;
          this.instance._drainAll(this.computeCapacity());
          return {
            running: this._running
          };
        }
      };
      var LocalDatastore_1 = LocalDatastore;
      var BottleneckError$3, States;
      BottleneckError$3 = BottleneckError_1;
      States = class States {
        constructor(status1) {
          this.status = status1;
          this._jobs = {};
          this.counts = this.status.map(function() {
            return 0;
          });
        }
        next(id) {
          var current, next;
          current = this._jobs[id];
          next = current + 1;
          if (current != null && next < this.status.length) {
            this.counts[current]--;
            this.counts[next]++;
            return this._jobs[id]++;
          } else if (current != null) {
            this.counts[current]--;
            return delete this._jobs[id];
          }
        }
        start(id) {
          var initial;
          initial = 0;
          this._jobs[id] = initial;
          return this.counts[initial]++;
        }
        remove(id) {
          var current;
          current = this._jobs[id];
          if (current != null) {
            this.counts[current]--;
            delete this._jobs[id];
          }
          return current != null;
        }
        jobStatus(id) {
          var ref;
          return (ref = this.status[this._jobs[id]]) != null ? ref : null;
        }
        statusJobs(status) {
          var k, pos, ref, results, v;
          if (status != null) {
            pos = this.status.indexOf(status);
            if (pos < 0) {
              throw new BottleneckError$3(`status must be one of ${this.status.join(", ")}`);
            }
            ref = this._jobs;
            results = [];
            for (k in ref) {
              v = ref[k];
              if (v === pos) {
                results.push(k);
              }
            }
            return results;
          } else {
            return Object.keys(this._jobs);
          }
        }
        statusCounts() {
          return this.counts.reduce(((acc, v, i) => {
            acc[this.status[i]] = v;
            return acc;
          }), {});
        }
      };
      var States_1 = States;
      var DLList$2, Sync;
      DLList$2 = DLList_1;
      Sync = class Sync {
        constructor(name, Promise2) {
          this.schedule = this.schedule.bind(this);
          this.name = name;
          this.Promise = Promise2;
          this._running = 0;
          this._queue = new DLList$2();
        }
        isEmpty() {
          return this._queue.length === 0;
        }
        async _tryToRun() {
          var args, cb, error2, reject, resolve3, returned, task;
          if (this._running < 1 && this._queue.length > 0) {
            this._running++;
            ({ task, args, resolve: resolve3, reject } = this._queue.shift());
            cb = await (async function() {
              try {
                returned = await task(...args);
                return function() {
                  return resolve3(returned);
                };
              } catch (error1) {
                error2 = error1;
                return function() {
                  return reject(error2);
                };
              }
            })();
            this._running--;
            this._tryToRun();
            return cb();
          }
        }
        schedule(task, ...args) {
          var promise, reject, resolve3;
          resolve3 = reject = null;
          promise = new this.Promise(function(_resolve, _reject) {
            resolve3 = _resolve;
            return reject = _reject;
          });
          this._queue.push({ task, args, resolve: resolve3, reject });
          this._tryToRun();
          return promise;
        }
      };
      var Sync_1 = Sync;
      var version = "2.19.5";
      var version$1 = {
        version
      };
      var version$2 = /* @__PURE__ */ Object.freeze({
        version,
        default: version$1
      });
      var require$$2 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$3 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$4 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var Events$2, Group, IORedisConnection$1, RedisConnection$1, Scripts$1, parser$3;
      parser$3 = parser;
      Events$2 = Events_1;
      RedisConnection$1 = require$$2;
      IORedisConnection$1 = require$$3;
      Scripts$1 = require$$4;
      Group = (function() {
        class Group2 {
          constructor(limiterOptions = {}) {
            this.deleteKey = this.deleteKey.bind(this);
            this.limiterOptions = limiterOptions;
            parser$3.load(this.limiterOptions, this.defaults, this);
            this.Events = new Events$2(this);
            this.instances = {};
            this.Bottleneck = Bottleneck_1;
            this._startAutoCleanup();
            this.sharedConnection = this.connection != null;
            if (this.connection == null) {
              if (this.limiterOptions.datastore === "redis") {
                this.connection = new RedisConnection$1(Object.assign({}, this.limiterOptions, { Events: this.Events }));
              } else if (this.limiterOptions.datastore === "ioredis") {
                this.connection = new IORedisConnection$1(Object.assign({}, this.limiterOptions, { Events: this.Events }));
              }
            }
          }
          key(key = "") {
            var ref;
            return (ref = this.instances[key]) != null ? ref : (() => {
              var limiter;
              limiter = this.instances[key] = new this.Bottleneck(Object.assign(this.limiterOptions, {
                id: `${this.id}-${key}`,
                timeout: this.timeout,
                connection: this.connection
              }));
              this.Events.trigger("created", limiter, key);
              return limiter;
            })();
          }
          async deleteKey(key = "") {
            var deleted, instance;
            instance = this.instances[key];
            if (this.connection) {
              deleted = await this.connection.__runCommand__(["del", ...Scripts$1.allKeys(`${this.id}-${key}`)]);
            }
            if (instance != null) {
              delete this.instances[key];
              await instance.disconnect();
            }
            return instance != null || deleted > 0;
          }
          limiters() {
            var k, ref, results, v;
            ref = this.instances;
            results = [];
            for (k in ref) {
              v = ref[k];
              results.push({
                key: k,
                limiter: v
              });
            }
            return results;
          }
          keys() {
            return Object.keys(this.instances);
          }
          async clusterKeys() {
            var cursor, end, found, i, k, keys, len, next, start;
            if (this.connection == null) {
              return this.Promise.resolve(this.keys());
            }
            keys = [];
            cursor = null;
            start = `b_${this.id}-`.length;
            end = "_settings".length;
            while (cursor !== 0) {
              [next, found] = await this.connection.__runCommand__(["scan", cursor != null ? cursor : 0, "match", `b_${this.id}-*_settings`, "count", 1e4]);
              cursor = ~~next;
              for (i = 0, len = found.length; i < len; i++) {
                k = found[i];
                keys.push(k.slice(start, -end));
              }
            }
            return keys;
          }
          _startAutoCleanup() {
            var base;
            clearInterval(this.interval);
            return typeof (base = this.interval = setInterval(async () => {
              var e, k, ref, results, time, v;
              time = Date.now();
              ref = this.instances;
              results = [];
              for (k in ref) {
                v = ref[k];
                try {
                  if (await v._store.__groupCheck__(time)) {
                    results.push(this.deleteKey(k));
                  } else {
                    results.push(void 0);
                  }
                } catch (error2) {
                  e = error2;
                  results.push(v.Events.trigger("error", e));
                }
              }
              return results;
            }, this.timeout / 2)).unref === "function" ? base.unref() : void 0;
          }
          updateSettings(options = {}) {
            parser$3.overwrite(options, this.defaults, this);
            parser$3.overwrite(options, options, this.limiterOptions);
            if (options.timeout != null) {
              return this._startAutoCleanup();
            }
          }
          disconnect(flush = true) {
            var ref;
            if (!this.sharedConnection) {
              return (ref = this.connection) != null ? ref.disconnect(flush) : void 0;
            }
          }
        }
        Group2.prototype.defaults = {
          timeout: 1e3 * 60 * 5,
          connection: null,
          Promise,
          id: "group-key"
        };
        return Group2;
      }).call(commonjsGlobal);
      var Group_1 = Group;
      var Batcher, Events$3, parser$4;
      parser$4 = parser;
      Events$3 = Events_1;
      Batcher = (function() {
        class Batcher2 {
          constructor(options = {}) {
            this.options = options;
            parser$4.load(this.options, this.defaults, this);
            this.Events = new Events$3(this);
            this._arr = [];
            this._resetPromise();
            this._lastFlush = Date.now();
          }
          _resetPromise() {
            return this._promise = new this.Promise((res, rej) => {
              return this._resolve = res;
            });
          }
          _flush() {
            clearTimeout(this._timeout);
            this._lastFlush = Date.now();
            this._resolve();
            this.Events.trigger("batch", this._arr);
            this._arr = [];
            return this._resetPromise();
          }
          add(data) {
            var ret;
            this._arr.push(data);
            ret = this._promise;
            if (this._arr.length === this.maxSize) {
              this._flush();
            } else if (this.maxTime != null && this._arr.length === 1) {
              this._timeout = setTimeout(() => {
                return this._flush();
              }, this.maxTime);
            }
            return ret;
          }
        }
        Batcher2.prototype.defaults = {
          maxTime: null,
          maxSize: null,
          Promise
        };
        return Batcher2;
      }).call(commonjsGlobal);
      var Batcher_1 = Batcher;
      var require$$4$1 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$8 = getCjsExportFromNamespace(version$2);
      var Bottleneck2, DEFAULT_PRIORITY$1, Events$4, Job$1, LocalDatastore$1, NUM_PRIORITIES$1, Queues$1, RedisDatastore$1, States$1, Sync$1, parser$5, splice = [].splice;
      NUM_PRIORITIES$1 = 10;
      DEFAULT_PRIORITY$1 = 5;
      parser$5 = parser;
      Queues$1 = Queues_1;
      Job$1 = Job_1;
      LocalDatastore$1 = LocalDatastore_1;
      RedisDatastore$1 = require$$4$1;
      Events$4 = Events_1;
      States$1 = States_1;
      Sync$1 = Sync_1;
      Bottleneck2 = (function() {
        class Bottleneck3 {
          constructor(options = {}, ...invalid) {
            var storeInstanceOptions, storeOptions;
            this._addToQueue = this._addToQueue.bind(this);
            this._validateOptions(options, invalid);
            parser$5.load(options, this.instanceDefaults, this);
            this._queues = new Queues$1(NUM_PRIORITIES$1);
            this._scheduled = {};
            this._states = new States$1(["RECEIVED", "QUEUED", "RUNNING", "EXECUTING"].concat(this.trackDoneStatus ? ["DONE"] : []));
            this._limiter = null;
            this.Events = new Events$4(this);
            this._submitLock = new Sync$1("submit", this.Promise);
            this._registerLock = new Sync$1("register", this.Promise);
            storeOptions = parser$5.load(options, this.storeDefaults, {});
            this._store = (function() {
              if (this.datastore === "redis" || this.datastore === "ioredis" || this.connection != null) {
                storeInstanceOptions = parser$5.load(options, this.redisStoreDefaults, {});
                return new RedisDatastore$1(this, storeOptions, storeInstanceOptions);
              } else if (this.datastore === "local") {
                storeInstanceOptions = parser$5.load(options, this.localStoreDefaults, {});
                return new LocalDatastore$1(this, storeOptions, storeInstanceOptions);
              } else {
                throw new Bottleneck3.prototype.BottleneckError(`Invalid datastore type: ${this.datastore}`);
              }
            }).call(this);
            this._queues.on("leftzero", () => {
              var ref;
              return (ref = this._store.heartbeat) != null ? typeof ref.ref === "function" ? ref.ref() : void 0 : void 0;
            });
            this._queues.on("zero", () => {
              var ref;
              return (ref = this._store.heartbeat) != null ? typeof ref.unref === "function" ? ref.unref() : void 0 : void 0;
            });
          }
          _validateOptions(options, invalid) {
            if (!(options != null && typeof options === "object" && invalid.length === 0)) {
              throw new Bottleneck3.prototype.BottleneckError("Bottleneck v2 takes a single object argument. Refer to https://github.com/SGrondin/bottleneck#upgrading-to-v2 if you're upgrading from Bottleneck v1.");
            }
          }
          ready() {
            return this._store.ready;
          }
          clients() {
            return this._store.clients;
          }
          channel() {
            return `b_${this.id}`;
          }
          channel_client() {
            return `b_${this.id}_${this._store.clientId}`;
          }
          publish(message) {
            return this._store.__publish__(message);
          }
          disconnect(flush = true) {
            return this._store.__disconnect__(flush);
          }
          chain(_limiter) {
            this._limiter = _limiter;
            return this;
          }
          queued(priority) {
            return this._queues.queued(priority);
          }
          clusterQueued() {
            return this._store.__queued__();
          }
          empty() {
            return this.queued() === 0 && this._submitLock.isEmpty();
          }
          running() {
            return this._store.__running__();
          }
          done() {
            return this._store.__done__();
          }
          jobStatus(id) {
            return this._states.jobStatus(id);
          }
          jobs(status) {
            return this._states.statusJobs(status);
          }
          counts() {
            return this._states.statusCounts();
          }
          _randomIndex() {
            return Math.random().toString(36).slice(2);
          }
          check(weight = 1) {
            return this._store.__check__(weight);
          }
          _clearGlobalState(index) {
            if (this._scheduled[index] != null) {
              clearTimeout(this._scheduled[index].expiration);
              delete this._scheduled[index];
              return true;
            } else {
              return false;
            }
          }
          async _free(index, job, options, eventInfo) {
            var e, running;
            try {
              ({ running } = await this._store.__free__(index, options.weight));
              this.Events.trigger("debug", `Freed ${options.id}`, eventInfo);
              if (running === 0 && this.empty()) {
                return this.Events.trigger("idle");
              }
            } catch (error1) {
              e = error1;
              return this.Events.trigger("error", e);
            }
          }
          _run(index, job, wait) {
            var clearGlobalState, free, run2;
            job.doRun();
            clearGlobalState = this._clearGlobalState.bind(this, index);
            run2 = this._run.bind(this, index, job);
            free = this._free.bind(this, index, job);
            return this._scheduled[index] = {
              timeout: setTimeout(() => {
                return job.doExecute(this._limiter, clearGlobalState, run2, free);
              }, wait),
              expiration: job.options.expiration != null ? setTimeout(function() {
                return job.doExpire(clearGlobalState, run2, free);
              }, wait + job.options.expiration) : void 0,
              job
            };
          }
          _drainOne(capacity) {
            return this._registerLock.schedule(() => {
              var args, index, next, options, queue;
              if (this.queued() === 0) {
                return this.Promise.resolve(null);
              }
              queue = this._queues.getFirst();
              ({ options, args } = next = queue.first());
              if (capacity != null && options.weight > capacity) {
                return this.Promise.resolve(null);
              }
              this.Events.trigger("debug", `Draining ${options.id}`, { args, options });
              index = this._randomIndex();
              return this._store.__register__(index, options.weight, options.expiration).then(({ success, wait, reservoir }) => {
                var empty;
                this.Events.trigger("debug", `Drained ${options.id}`, { success, args, options });
                if (success) {
                  queue.shift();
                  empty = this.empty();
                  if (empty) {
                    this.Events.trigger("empty");
                  }
                  if (reservoir === 0) {
                    this.Events.trigger("depleted", empty);
                  }
                  this._run(index, next, wait);
                  return this.Promise.resolve(options.weight);
                } else {
                  return this.Promise.resolve(null);
                }
              });
            });
          }
          _drainAll(capacity, total = 0) {
            return this._drainOne(capacity).then((drained) => {
              var newCapacity;
              if (drained != null) {
                newCapacity = capacity != null ? capacity - drained : capacity;
                return this._drainAll(newCapacity, total + drained);
              } else {
                return this.Promise.resolve(total);
              }
            }).catch((e) => {
              return this.Events.trigger("error", e);
            });
          }
          _dropAllQueued(message) {
            return this._queues.shiftAll(function(job) {
              return job.doDrop({ message });
            });
          }
          stop(options = {}) {
            var done, waitForExecuting;
            options = parser$5.load(options, this.stopDefaults);
            waitForExecuting = (at) => {
              var finished;
              finished = () => {
                var counts;
                counts = this._states.counts;
                return counts[0] + counts[1] + counts[2] + counts[3] === at;
              };
              return new this.Promise((resolve3, reject) => {
                if (finished()) {
                  return resolve3();
                } else {
                  return this.on("done", () => {
                    if (finished()) {
                      this.removeAllListeners("done");
                      return resolve3();
                    }
                  });
                }
              });
            };
            done = options.dropWaitingJobs ? (this._run = function(index, next) {
              return next.doDrop({
                message: options.dropErrorMessage
              });
            }, this._drainOne = () => {
              return this.Promise.resolve(null);
            }, this._registerLock.schedule(() => {
              return this._submitLock.schedule(() => {
                var k, ref, v;
                ref = this._scheduled;
                for (k in ref) {
                  v = ref[k];
                  if (this.jobStatus(v.job.options.id) === "RUNNING") {
                    clearTimeout(v.timeout);
                    clearTimeout(v.expiration);
                    v.job.doDrop({
                      message: options.dropErrorMessage
                    });
                  }
                }
                this._dropAllQueued(options.dropErrorMessage);
                return waitForExecuting(0);
              });
            })) : this.schedule({
              priority: NUM_PRIORITIES$1 - 1,
              weight: 0
            }, () => {
              return waitForExecuting(1);
            });
            this._receive = function(job) {
              return job._reject(new Bottleneck3.prototype.BottleneckError(options.enqueueErrorMessage));
            };
            this.stop = () => {
              return this.Promise.reject(new Bottleneck3.prototype.BottleneckError("stop() has already been called"));
            };
            return done;
          }
          async _addToQueue(job) {
            var args, blocked, error2, options, reachedHWM, shifted, strategy;
            ({ args, options } = job);
            try {
              ({ reachedHWM, blocked, strategy } = await this._store.__submit__(this.queued(), options.weight));
            } catch (error1) {
              error2 = error1;
              this.Events.trigger("debug", `Could not queue ${options.id}`, { args, options, error: error2 });
              job.doDrop({ error: error2 });
              return false;
            }
            if (blocked) {
              job.doDrop();
              return true;
            } else if (reachedHWM) {
              shifted = strategy === Bottleneck3.prototype.strategy.LEAK ? this._queues.shiftLastFrom(options.priority) : strategy === Bottleneck3.prototype.strategy.OVERFLOW_PRIORITY ? this._queues.shiftLastFrom(options.priority + 1) : strategy === Bottleneck3.prototype.strategy.OVERFLOW ? job : void 0;
              if (shifted != null) {
                shifted.doDrop();
              }
              if (shifted == null || strategy === Bottleneck3.prototype.strategy.OVERFLOW) {
                if (shifted == null) {
                  job.doDrop();
                }
                return reachedHWM;
              }
            }
            job.doQueue(reachedHWM, blocked);
            this._queues.push(job);
            await this._drainAll();
            return reachedHWM;
          }
          _receive(job) {
            if (this._states.jobStatus(job.options.id) != null) {
              job._reject(new Bottleneck3.prototype.BottleneckError(`A job with the same id already exists (id=${job.options.id})`));
              return false;
            } else {
              job.doReceive();
              return this._submitLock.schedule(this._addToQueue, job);
            }
          }
          submit(...args) {
            var cb, fn, job, options, ref, ref1, task;
            if (typeof args[0] === "function") {
              ref = args, [fn, ...args] = ref, [cb] = splice.call(args, -1);
              options = parser$5.load({}, this.jobDefaults);
            } else {
              ref1 = args, [options, fn, ...args] = ref1, [cb] = splice.call(args, -1);
              options = parser$5.load(options, this.jobDefaults);
            }
            task = (...args2) => {
              return new this.Promise(function(resolve3, reject) {
                return fn(...args2, function(...args3) {
                  return (args3[0] != null ? reject : resolve3)(args3);
                });
              });
            };
            job = new Job$1(task, args, options, this.jobDefaults, this.rejectOnDrop, this.Events, this._states, this.Promise);
            job.promise.then(function(args2) {
              return typeof cb === "function" ? cb(...args2) : void 0;
            }).catch(function(args2) {
              if (Array.isArray(args2)) {
                return typeof cb === "function" ? cb(...args2) : void 0;
              } else {
                return typeof cb === "function" ? cb(args2) : void 0;
              }
            });
            return this._receive(job);
          }
          schedule(...args) {
            var job, options, task;
            if (typeof args[0] === "function") {
              [task, ...args] = args;
              options = {};
            } else {
              [options, task, ...args] = args;
            }
            job = new Job$1(task, args, options, this.jobDefaults, this.rejectOnDrop, this.Events, this._states, this.Promise);
            this._receive(job);
            return job.promise;
          }
          wrap(fn) {
            var schedule, wrapped;
            schedule = this.schedule.bind(this);
            wrapped = function(...args) {
              return schedule(fn.bind(this), ...args);
            };
            wrapped.withOptions = function(options, ...args) {
              return schedule(options, fn, ...args);
            };
            return wrapped;
          }
          async updateSettings(options = {}) {
            await this._store.__updateSettings__(parser$5.overwrite(options, this.storeDefaults));
            parser$5.overwrite(options, this.instanceDefaults, this);
            return this;
          }
          currentReservoir() {
            return this._store.__currentReservoir__();
          }
          incrementReservoir(incr = 0) {
            return this._store.__incrementReservoir__(incr);
          }
        }
        Bottleneck3.default = Bottleneck3;
        Bottleneck3.Events = Events$4;
        Bottleneck3.version = Bottleneck3.prototype.version = require$$8.version;
        Bottleneck3.strategy = Bottleneck3.prototype.strategy = {
          LEAK: 1,
          OVERFLOW: 2,
          OVERFLOW_PRIORITY: 4,
          BLOCK: 3
        };
        Bottleneck3.BottleneckError = Bottleneck3.prototype.BottleneckError = BottleneckError_1;
        Bottleneck3.Group = Bottleneck3.prototype.Group = Group_1;
        Bottleneck3.RedisConnection = Bottleneck3.prototype.RedisConnection = require$$2;
        Bottleneck3.IORedisConnection = Bottleneck3.prototype.IORedisConnection = require$$3;
        Bottleneck3.Batcher = Bottleneck3.prototype.Batcher = Batcher_1;
        Bottleneck3.prototype.jobDefaults = {
          priority: DEFAULT_PRIORITY$1,
          weight: 1,
          expiration: null,
          id: "<no-id>"
        };
        Bottleneck3.prototype.storeDefaults = {
          maxConcurrent: null,
          minTime: 0,
          highWater: null,
          strategy: Bottleneck3.prototype.strategy.LEAK,
          penalty: null,
          reservoir: null,
          reservoirRefreshInterval: null,
          reservoirRefreshAmount: null,
          reservoirIncreaseInterval: null,
          reservoirIncreaseAmount: null,
          reservoirIncreaseMaximum: null
        };
        Bottleneck3.prototype.localStoreDefaults = {
          Promise,
          timeout: null,
          heartbeatInterval: 250
        };
        Bottleneck3.prototype.redisStoreDefaults = {
          Promise,
          timeout: null,
          heartbeatInterval: 5e3,
          clientTimeout: 1e4,
          Redis: null,
          clientOptions: {},
          clusterNodes: null,
          clearDatastore: false,
          connection: null
        };
        Bottleneck3.prototype.instanceDefaults = {
          datastore: "local",
          connection: null,
          id: "<no-id>",
          rejectOnDrop: true,
          trackDoneStatus: false,
          Promise
        };
        Bottleneck3.prototype.stopDefaults = {
          enqueueErrorMessage: "This limiter has been stopped and cannot accept new jobs.",
          dropWaitingJobs: true,
          dropErrorMessage: "This limiter has been stopped."
        };
        return Bottleneck3;
      }).call(commonjsGlobal);
      var Bottleneck_1 = Bottleneck2;
      var lib = Bottleneck_1;
      return lib;
    }));
  }
});

// node_modules/@actions/core/lib/command.js
import * as os from "os";

// node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
  if (input === null || input === void 0) {
    return "";
  } else if (typeof input === "string" || input instanceof String) {
    return input;
  }
  return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
  if (!Object.keys(annotationProperties).length) {
    return {};
  }
  return {
    title: annotationProperties.title,
    file: annotationProperties.file,
    line: annotationProperties.startLine,
    endLine: annotationProperties.endLine,
    col: annotationProperties.startColumn,
    endColumn: annotationProperties.endColumn
  };
}

// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
  const cmd = new Command(command, properties, message);
  process.stdout.write(cmd.toString() + os.EOL);
}
var CMD_STRING = "::";
var Command = class {
  constructor(command, properties, message) {
    if (!command) {
      command = "missing.command";
    }
    this.command = command;
    this.properties = properties;
    this.message = message;
  }
  toString() {
    let cmdStr = CMD_STRING + this.command;
    if (this.properties && Object.keys(this.properties).length > 0) {
      cmdStr += " ";
      let first = true;
      for (const key in this.properties) {
        if (this.properties.hasOwnProperty(key)) {
          const val = this.properties[key];
          if (val) {
            if (first) {
              first = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key}=${escapeProperty(val)}`;
          }
        }
      }
    }
    cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
    return cmdStr;
  }
};
function escapeData(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}

// node_modules/@actions/core/lib/file-command.js
import * as crypto from "crypto";
import * as fs from "fs";
import * as os2 from "os";
function issueFileCommand(command, message) {
  const filePath = process.env[`GITHUB_${command}`];
  if (!filePath) {
    throw new Error(`Unable to find environment variable for file command ${command}`);
  }
  if (!fs.existsSync(filePath)) {
    throw new Error(`Missing file at path: ${filePath}`);
  }
  fs.appendFileSync(filePath, `${toCommandValue(message)}${os2.EOL}`, {
    encoding: "utf8"
  });
}
function prepareKeyValueMessage(key, value) {
  const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
  const convertedValue = toCommandValue(value);
  if (key.includes(delimiter)) {
    throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
  }
  if (convertedValue.includes(delimiter)) {
    throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
  }
  return `${key}<<${delimiter}${os2.EOL}${convertedValue}${os2.EOL}${delimiter}`;
}

// node_modules/@actions/core/lib/core.js
import * as os4 from "os";

// node_modules/@actions/http-client/lib/index.js
var tunnel = __toESM(require_tunnel(), 1);
var import_undici = __toESM(require_undici(), 1);
var HttpCodes;
(function(HttpCodes2) {
  HttpCodes2[HttpCodes2["OK"] = 200] = "OK";
  HttpCodes2[HttpCodes2["MultipleChoices"] = 300] = "MultipleChoices";
  HttpCodes2[HttpCodes2["MovedPermanently"] = 301] = "MovedPermanently";
  HttpCodes2[HttpCodes2["ResourceMoved"] = 302] = "ResourceMoved";
  HttpCodes2[HttpCodes2["SeeOther"] = 303] = "SeeOther";
  HttpCodes2[HttpCodes2["NotModified"] = 304] = "NotModified";
  HttpCodes2[HttpCodes2["UseProxy"] = 305] = "UseProxy";
  HttpCodes2[HttpCodes2["SwitchProxy"] = 306] = "SwitchProxy";
  HttpCodes2[HttpCodes2["TemporaryRedirect"] = 307] = "TemporaryRedirect";
  HttpCodes2[HttpCodes2["PermanentRedirect"] = 308] = "PermanentRedirect";
  HttpCodes2[HttpCodes2["BadRequest"] = 400] = "BadRequest";
  HttpCodes2[HttpCodes2["Unauthorized"] = 401] = "Unauthorized";
  HttpCodes2[HttpCodes2["PaymentRequired"] = 402] = "PaymentRequired";
  HttpCodes2[HttpCodes2["Forbidden"] = 403] = "Forbidden";
  HttpCodes2[HttpCodes2["NotFound"] = 404] = "NotFound";
  HttpCodes2[HttpCodes2["MethodNotAllowed"] = 405] = "MethodNotAllowed";
  HttpCodes2[HttpCodes2["NotAcceptable"] = 406] = "NotAcceptable";
  HttpCodes2[HttpCodes2["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
  HttpCodes2[HttpCodes2["RequestTimeout"] = 408] = "RequestTimeout";
  HttpCodes2[HttpCodes2["Conflict"] = 409] = "Conflict";
  HttpCodes2[HttpCodes2["Gone"] = 410] = "Gone";
  HttpCodes2[HttpCodes2["TooManyRequests"] = 429] = "TooManyRequests";
  HttpCodes2[HttpCodes2["InternalServerError"] = 500] = "InternalServerError";
  HttpCodes2[HttpCodes2["NotImplemented"] = 501] = "NotImplemented";
  HttpCodes2[HttpCodes2["BadGateway"] = 502] = "BadGateway";
  HttpCodes2[HttpCodes2["ServiceUnavailable"] = 503] = "ServiceUnavailable";
  HttpCodes2[HttpCodes2["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function(Headers2) {
  Headers2["Accept"] = "accept";
  Headers2["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function(MediaTypes2) {
  MediaTypes2["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
var HttpRedirectCodes = [
  HttpCodes.MovedPermanently,
  HttpCodes.ResourceMoved,
  HttpCodes.SeeOther,
  HttpCodes.TemporaryRedirect,
  HttpCodes.PermanentRedirect
];
var HttpResponseRetryCodes = [
  HttpCodes.BadGateway,
  HttpCodes.ServiceUnavailable,
  HttpCodes.GatewayTimeout
];

// node_modules/@actions/core/lib/summary.js
import { EOL as EOL3 } from "os";
import { constants, promises } from "fs";
var __awaiter = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve3) {
      resolve3(value);
    });
  }
  return new (P || (P = Promise))(function(resolve3, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve3(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var { access, appendFile, writeFile } = promises;
var SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
  constructor() {
    this._buffer = "";
  }
  /**
   * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
   * Also checks r/w permissions.
   *
   * @returns step summary file path
   */
  filePath() {
    return __awaiter(this, void 0, void 0, function* () {
      if (this._filePath) {
        return this._filePath;
      }
      const pathFromEnv = process.env[SUMMARY_ENV_VAR];
      if (!pathFromEnv) {
        throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
      }
      try {
        yield access(pathFromEnv, constants.R_OK | constants.W_OK);
      } catch (_a) {
        throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
      }
      this._filePath = pathFromEnv;
      return this._filePath;
    });
  }
  /**
   * Wraps content in an HTML tag, adding any HTML attributes
   *
   * @param {string} tag HTML tag to wrap
   * @param {string | null} content content within the tag
   * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
   *
   * @returns {string} content wrapped in HTML element
   */
  wrap(tag, content, attrs = {}) {
    const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
    if (!content) {
      return `<${tag}${htmlAttrs}>`;
    }
    return `<${tag}${htmlAttrs}>${content}</${tag}>`;
  }
  /**
   * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
   *
   * @param {SummaryWriteOptions} [options] (optional) options for write operation
   *
   * @returns {Promise<Summary>} summary instance
   */
  write(options) {
    return __awaiter(this, void 0, void 0, function* () {
      const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
      const filePath = yield this.filePath();
      const writeFunc = overwrite ? writeFile : appendFile;
      yield writeFunc(filePath, this._buffer, { encoding: "utf8" });
      return this.emptyBuffer();
    });
  }
  /**
   * Clears the summary buffer and wipes the summary file
   *
   * @returns {Summary} summary instance
   */
  clear() {
    return __awaiter(this, void 0, void 0, function* () {
      return this.emptyBuffer().write({ overwrite: true });
    });
  }
  /**
   * Returns the current summary buffer as a string
   *
   * @returns {string} string of summary buffer
   */
  stringify() {
    return this._buffer;
  }
  /**
   * If the summary buffer is empty
   *
   * @returns {boolen} true if the buffer is empty
   */
  isEmptyBuffer() {
    return this._buffer.length === 0;
  }
  /**
   * Resets the summary buffer without writing to summary file
   *
   * @returns {Summary} summary instance
   */
  emptyBuffer() {
    this._buffer = "";
    return this;
  }
  /**
   * Adds raw text to the summary buffer
   *
   * @param {string} text content to add
   * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
   *
   * @returns {Summary} summary instance
   */
  addRaw(text, addEOL = false) {
    this._buffer += text;
    return addEOL ? this.addEOL() : this;
  }
  /**
   * Adds the operating system-specific end-of-line marker to the buffer
   *
   * @returns {Summary} summary instance
   */
  addEOL() {
    return this.addRaw(EOL3);
  }
  /**
   * Adds an HTML codeblock to the summary buffer
   *
   * @param {string} code content to render within fenced code block
   * @param {string} lang (optional) language to syntax highlight code
   *
   * @returns {Summary} summary instance
   */
  addCodeBlock(code2, lang) {
    const attrs = Object.assign({}, lang && { lang });
    const element = this.wrap("pre", this.wrap("code", code2), attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML list to the summary buffer
   *
   * @param {string[]} items list of items to render
   * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
   *
   * @returns {Summary} summary instance
   */
  addList(items, ordered = false) {
    const tag = ordered ? "ol" : "ul";
    const listItems = items.map((item) => this.wrap("li", item)).join("");
    const element = this.wrap(tag, listItems);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML table to the summary buffer
   *
   * @param {SummaryTableCell[]} rows table rows
   *
   * @returns {Summary} summary instance
   */
  addTable(rows) {
    const tableBody = rows.map((row) => {
      const cells = row.map((cell) => {
        if (typeof cell === "string") {
          return this.wrap("td", cell);
        }
        const { header, data, colspan, rowspan } = cell;
        const tag = header ? "th" : "td";
        const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
        return this.wrap(tag, data, attrs);
      }).join("");
      return this.wrap("tr", cells);
    }).join("");
    const element = this.wrap("table", tableBody);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds a collapsable HTML details element to the summary buffer
   *
   * @param {string} label text for the closed state
   * @param {string} content collapsable content
   *
   * @returns {Summary} summary instance
   */
  addDetails(label, content) {
    const element = this.wrap("details", this.wrap("summary", label) + content);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML image tag to the summary buffer
   *
   * @param {string} src path to the image you to embed
   * @param {string} alt text description of the image
   * @param {SummaryImageOptions} options (optional) addition image attributes
   *
   * @returns {Summary} summary instance
   */
  addImage(src, alt, options) {
    const { width, height } = options || {};
    const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
    const element = this.wrap("img", null, Object.assign({ src, alt }, attrs));
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML section heading element
   *
   * @param {string} text heading text
   * @param {number | string} [level=1] (optional) the heading level, default: 1
   *
   * @returns {Summary} summary instance
   */
  addHeading(text, level) {
    const tag = `h${level}`;
    const allowedTag = ["h1", "h2", "h3", "h4", "h5", "h6"].includes(tag) ? tag : "h1";
    const element = this.wrap(allowedTag, text);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML thematic break (<hr>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addSeparator() {
    const element = this.wrap("hr", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML line break (<br>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addBreak() {
    const element = this.wrap("br", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML blockquote to the summary buffer
   *
   * @param {string} text quote text
   * @param {string} cite (optional) citation url
   *
   * @returns {Summary} summary instance
   */
  addQuote(text, cite) {
    const attrs = Object.assign({}, cite && { cite });
    const element = this.wrap("blockquote", text, attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML anchor tag to the summary buffer
   *
   * @param {string} text link text/content
   * @param {string} href hyperlink
   *
   * @returns {Summary} summary instance
   */
  addLink(text, href) {
    const element = this.wrap("a", text, { href });
    return this.addRaw(element).addEOL();
  }
};
var _summary = new Summary();

// node_modules/@actions/core/lib/platform.js
import os3 from "os";

// node_modules/@actions/io/lib/io-util.js
import * as fs2 from "fs";
var { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs2.promises;
var IS_WINDOWS = process.platform === "win32";
var READONLY = fs2.constants.O_RDONLY;

// node_modules/@actions/exec/lib/toolrunner.js
var IS_WINDOWS2 = process.platform === "win32";

// node_modules/@actions/core/lib/platform.js
var platform = os3.platform();
var arch = os3.arch();

// node_modules/@actions/core/lib/core.js
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function setSecret(secret) {
  issueCommand("add-mask", {}, secret);
}
function getInput(name, options) {
  const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
  if (options && options.required && !val) {
    throw new Error(`Input required and not supplied: ${name}`);
  }
  if (options && options.trimWhitespace === false) {
    return val;
  }
  return val.trim();
}
function setOutput(name, value) {
  const filePath = process.env["GITHUB_OUTPUT"] || "";
  if (filePath) {
    return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
  }
  process.stdout.write(os4.EOL);
  issueCommand("set-output", { name }, toCommandValue(value));
}
function debug(message) {
  issueCommand("debug", {}, message);
}
function error(message, properties = {}) {
  issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
  issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
  issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
  process.stdout.write(message + os4.EOL);
}

// src/github/annotations.ts
var MAX_MESSAGE = 4096;
var MAX_TITLE = 255;
var LIKELY_CAUSE = "This change is the likely cause, not a proven one: it is in the source of the pass where the fault first shows.";
function annotation({ group }, place) {
  const { level, rule, pass } = group.finding;
  const lead = place?.basis === "suspect" ? `${LIKELY_CAUSE}

` : "";
  return {
    level,
    title: clip(oneLine(`Fenceline: ${rule}${pass === void 0 ? "" : ` after ${pass}`}`), MAX_TITLE),
    message: clip(lead + findingText(group), MAX_MESSAGE),
    place
  };
}
var annotationsOf = (findings) => [
  ...findings.map((placed) => annotation(placed, placed.places[0])),
  ...findings.flatMap((placed) => placed.places.slice(1).map((place) => annotation(placed, place)))
];

// src/github/event.ts
var commit = external_exports.string().regex(/^(?!0+$)\w+$/);
var pull = external_exports.object({ pull_request: external_exports.object({ number: external_exports.number().optional(), head: external_exports.object({ sha: commit }) }) });
var numbered = external_exports.object({ number: external_exports.number() });
var mergeGroup = external_exports.object({ merge_group: external_exports.object({ head_sha: commit, base_sha: commit.optional() }) });
var push = external_exports.object({ before: commit });
var range = (sha, base) => base === void 0 ? { kind: "commit", sha } : { kind: "range", sha, base };
function triggerOf(eventName, payload, sha) {
  const request = pull.safeParse(payload).data?.pull_request;
  const number = request?.number ?? numbered.safeParse(payload).data?.number;
  if (request !== void 0 && number !== void 0) return { kind: "pull", number, sha: request.head.sha };
  const group = mergeGroup.safeParse(payload).data?.merge_group;
  if (group !== void 0) return range(group.head_sha, group.base_sha);
  if (eventName === "schedule") return { kind: "schedule", sha };
  return range(sha, eventName === "push" ? push.safeParse(payload).data?.before : void 0);
}

// src/github/history.ts
var sighting = external_exports.object({
  /** Stands for its fingerprint. */
  finding: external_exports.string(),
  /** Stands for the test that showed it. */
  test: external_exports.string(),
  fixed: external_exports.boolean()
});
var findingKey = (of) => fingerprint([of.fingerprint]);
var testKey = (test, { settings }) => fingerprint([test.file, test.generated ? String(settings.seed) : ""]);
var sightingOf = (group, report) => ({
  finding: findingKey(group),
  test: testKey(group.test, report),
  fixed: false
});
function isBroken(report) {
  const failed = groupProblems(report).some(([{ verdict }]) => verdict === "error");
  return failed || report.incomplete !== void 0 || exitCode(report) === 2;
}
function fixedBy(report) {
  if (isBroken(report)) return () => false;
  const present = new Set(report.tests.flatMap((test) => test.findings.map(findingKey)));
  const open2 = new Set(groupProblems(report).flatMap((problems) => problems.map(({ file }) => file)));
  const decided = report.tests.filter(
    (test) => !open2.has(test.file) && test.findings.every(({ rule }) => rule !== "compiler-crash")
  );
  const conclusive = decided.length === report.tests.length && report.settings.command !== "fuzz";
  const rechecked = new Set(decided.map((test) => testKey(test, report)));
  return ({ finding, test }) => !present.has(finding) && (conclusive || rechecked.has(test));
}

// src/github/place.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { existsSync as existsSync2 } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
function repositoryPath(file, workspace) {
  const inside = relative(workspace, file);
  const parts = inside.split(sep);
  if (inside === "" || parts[0] === ".." || isAbsolute(inside)) return void 0;
  const depth = parts.findIndex((_, index) => existsSync2(join(workspace, ...parts.slice(0, index), ".git")));
  return parts.slice(Math.max(0, depth)).join("/");
}
function ownPlace({ test, finding }, checkout, files) {
  const isFrame = finding.file !== test.file;
  if (test.generated && !isFrame) return [];
  const file = resolve(checkout.workspace, isFrame && checkout.sourceRoot || ".", finding.file);
  const path = repositoryPath(file, checkout.workspace);
  if (path === void 0) return [];
  const lines = files.get(path)?.hunks.flatMap((hunk) => hunk.lines.filter(({ change }) => change !== "del")) ?? [];
  const hit = lines.find(({ line: line2, change }) => finding.line === void 0 ? change === "add" : line2 === finding.line);
  const line = Math.max(1, hit?.line ?? finding.line ?? 1);
  return [{ basis: "source", path, line, diff: hit && { line, side: "RIGHT" } }];
}
var NO_CODE = /^\s*(?:$|\/\/|\/\*|\*(?:\s|\/|$)|#(?:\s|include|$)|[{}]\W*$)/;
var MEMORY_WORDS = /volatile|atomic|acquire|release|barrier|fence|monitor|heap|hoist|alias|order|dce/i;
var wordsOf = (text) => new Set(text.toLowerCase().match(/[a-z]{4,}/g));
function likeliestLine(hunks, finding) {
  const names = wordsOf((finding.message.match(/(?<!^)\b[A-Z]\w+/g) ?? []).join(" "));
  const named = (text) => names.size > 0 && [...wordsOf(text)].some((word) => names.has(word));
  let best;
  for (const { header, lines } of hunks) {
    const context = named(header) || lines.some(({ text }) => named(text)) ? 4 : 0;
    for (const line of lines.filter(({ change }) => change !== "normal")) {
      const code2 = NO_CODE.test(line.text) ? 0 : 8;
      const score = code2 + context + (line.change === "add" ? 2 : 0) + (MEMORY_WORDS.test(line.text) ? 1 : 0);
      if (best === void 0 || score > best.score) best = { line, score };
    }
  }
  return best?.line;
}
function matching(glob, files) {
  if (glob === "") return [];
  const matches = (0, import_picomatch.default)([glob, `**/${glob}`], { dot: true, nonegate: true, flags: "s" });
  return files.filter(({ path }) => matches(path));
}
function suspectPlace(finding, suspects) {
  const file = suspects.find(({ hunks }) => hunks.length > 0) ?? suspects[0];
  if (file === void 0) return [];
  const hit = likeliestLine(file.hunks, finding);
  const diff = hit && { line: hit.line, side: hit.change === "del" ? "LEFT" : "RIGHT" };
  return [{ basis: "suspect", path: file.path, line: hit?.newLine ?? 1, diff }];
}
function placeFindings(report, checkout, files = []) {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const byGlob = /* @__PURE__ */ new Map();
  const changed = (glob) => {
    const found = byGlob.get(glob) ?? matching(glob, files);
    byGlob.set(glob, found);
    return found;
  };
  const fresh = groupFindings(report).filter(({ standing }) => standing === "new" || standing === "warning");
  return fresh.map((group) => {
    const own = group.occurrences.flatMap((occurrence) => ownPlace(occurrence, checkout, byPath));
    const inDiff = own.find((place) => place.diff !== void 0);
    const suspect = suspectPlace(group.finding, (group.finding.suspects ?? []).flatMap(changed));
    return { group, places: inDiff === void 0 ? [...suspect, ...own.slice(0, 1)] : [inDiff, ...suspect] };
  });
}

// src/github/changes.ts
var import_parse_diff = __toESM(require_parse_diff(), 1);
var MAX_PULL_FILES = 3e3;
var MAX_COMPARED_FILES = 300;
function hunksOf(patch) {
  const chunks = (0, import_parse_diff.default)(patch).flatMap((file) => file.chunks);
  return chunks.map(({ content, changes, newStart }) => {
    let newLine = Math.max(1, newStart);
    const real = changes.filter((change) => !change.content.startsWith("\\"));
    const lines = real.map((change) => {
      const line = change.type === "normal" ? change.ln2 : change.ln;
      if (change.type !== "del") newLine = line;
      return { change: change.type, line, newLine, text: change.content.slice(1) };
    });
    return { header: content, lines };
  });
}
function changesFrom(files, limit) {
  return {
    files: files.map(({ filename, patch }) => ({ path: filename, hunks: hunksOf(patch) })),
    cutOff: files.length >= limit
  };
}
async function fetchChanges({ api, repository }, trigger) {
  if (trigger.kind === "pull") {
    const query2 = { ...repository, pull_number: trigger.number, per_page: 100 };
    return changesFrom(await api.paginate(api.rest.pulls.listFiles, query2), MAX_PULL_FILES);
  }
  if (trigger.kind !== "range") return { files: [], cutOff: false };
  const query = { ...repository, basehead: `${trigger.base}...${trigger.sha}`, per_page: 1 };
  const { data } = await api.rest.repos.compareCommitsWithBasehead(query);
  return changesFrom(data.files ?? [], MAX_COMPARED_FILES);
}

// src/github/client.ts
import { setTimeout as sleep } from "node:timers/promises";

// node_modules/@octokit/plugin-retry/dist-bundle/index.js
var import_light = __toESM(require_light(), 1);
var VERSION = "0.0.0-development";
function isRequestError(error2) {
  return error2.request !== void 0;
}
async function errorRequest(state, octokit, error2, options) {
  if (!isRequestError(error2) || !error2?.request.request) {
    throw error2;
  }
  if (error2.status >= 400 && !state.doNotRetry.includes(error2.status)) {
    const retries = options.request.retries != null ? options.request.retries : state.retries;
    const retryAfter = Math.pow((options.request.retryCount || 0) + 1, 2);
    throw octokit.retry.retryRequest(error2, retries, retryAfter);
  }
  throw error2;
}
async function wrapRequest(state, octokit, request, options) {
  const limiter = new import_light.default();
  limiter.on("failed", function(error2, info2) {
    const maxRetries = ~~error2.request.request?.retries;
    const after = ~~error2.request.request?.retryAfter;
    options.request.retryCount = info2.retryCount + 1;
    if (maxRetries > info2.retryCount) {
      return after * state.retryAfterBaseValue;
    }
  });
  return limiter.schedule(
    requestWithGraphqlErrorHandling.bind(null, state, octokit, request),
    options
  );
}
async function requestWithGraphqlErrorHandling(state, octokit, request, options) {
  const response = await request(options);
  if (response.data && response.data.errors && response.data.errors.length > 0 && /Something went wrong while executing your query/.test(
    response.data.errors[0].message
  )) {
    const error2 = new RequestError(response.data.errors[0].message, 500, {
      request: options,
      response
    });
    return errorRequest(state, octokit, error2, options);
  }
  return response;
}
function retry(octokit, octokitOptions) {
  const state = Object.assign(
    {
      enabled: true,
      retryAfterBaseValue: 1e3,
      doNotRetry: [400, 401, 403, 404, 410, 422, 451],
      retries: 3
    },
    octokitOptions.retry
  );
  const retryPlugin = {
    retry: {
      retryRequest: (error2, retries, retryAfter) => {
        error2.request.request = Object.assign({}, error2.request.request, {
          retries,
          retryAfter
        });
        return error2;
      }
    }
  };
  if (state.enabled) {
    octokit.hook.error("request", errorRequest.bind(null, state, retryPlugin));
    octokit.hook.wrap("request", wrapRequest.bind(null, state, retryPlugin));
  }
  return retryPlugin;
}
retry.VERSION = VERSION;

// node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var import_light2 = __toESM(require_light(), 1);
var VERSION2 = "0.0.0-development";
var noop = () => Promise.resolve();
function wrapRequest2(state, request, options) {
  return state.retryLimiter.schedule(doRequest, state, request, options);
}
async function doRequest(state, request, options) {
  const { pathname } = new URL(options.url, "http://github.test");
  const isAuth = isAuthRequest(options.method, pathname);
  const isWrite = !isAuth && options.method !== "GET" && options.method !== "HEAD";
  const isSearch = options.method === "GET" && pathname.startsWith("/search/");
  const isGraphQL = pathname.startsWith("/graphql");
  const retryCount = ~~request.retryCount;
  const jobOptions = retryCount > 0 ? { priority: 0, weight: 0 } : {};
  if (state.clustering) {
    jobOptions.expiration = 1e3 * 60;
  }
  if (isWrite || isGraphQL) {
    await state.write.key(state.id).schedule(jobOptions, noop);
  }
  if (isWrite && state.triggersNotification(pathname)) {
    await state.notifications.key(state.id).schedule(jobOptions, noop);
  }
  if (isSearch) {
    await state.search.key(state.id).schedule(jobOptions, noop);
  }
  const req = (isAuth ? state.auth : state.global).key(state.id).schedule(jobOptions, request, options);
  if (isGraphQL) {
    const res = await req;
    if (res.data.errors != null && res.data.errors.some((error2) => error2.type === "RATE_LIMITED")) {
      const error2 = Object.assign(new Error("GraphQL Rate Limit Exceeded"), {
        response: res,
        data: res.data
      });
      throw error2;
    }
  }
  return req;
}
function isAuthRequest(method, pathname) {
  return method === "PATCH" && // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-a-scoped-access-token
  /^\/applications\/[^/]+\/token\/scoped$/.test(pathname) || method === "POST" && // https://docs.github.com/en/rest/apps/oauth-applications?apiVersion=2022-11-28#reset-a-token
  (/^\/applications\/[^/]+\/token$/.test(pathname) || // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-an-installation-access-token-for-an-app
  /^\/app\/installations\/[^/]+\/access_tokens$/.test(pathname) || // https://docs.github.com/en/apps/oauth-apps/building-oauth-apps/authorizing-oauth-apps
  pathname === "/login/oauth/access_token");
}
var triggers_notification_paths_default = [
  "/orgs/{org}/invitations",
  "/orgs/{org}/invitations/{invitation_id}",
  "/orgs/{org}/teams/{team_slug}/discussions",
  "/orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
  "/repos/{owner}/{repo}/collaborators/{username}",
  "/repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "/repos/{owner}/{repo}/issues",
  "/repos/{owner}/{repo}/issues/{issue_number}/comments",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issue",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority",
  "/repos/{owner}/{repo}/pulls",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies",
  "/repos/{owner}/{repo}/pulls/{pull_number}/merge",
  "/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers",
  "/repos/{owner}/{repo}/pulls/{pull_number}/reviews",
  "/repos/{owner}/{repo}/releases",
  "/teams/{team_id}/discussions",
  "/teams/{team_id}/discussions/{discussion_number}/comments"
];
function routeMatcher(paths) {
  const regexes = paths.map(
    (path) => path.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/")
  );
  const regex2 = `^(?:${regexes.map((r) => `(?:${r})`).join("|")})[^/]*$`;
  return new RegExp(regex2, "i");
}
var regex = routeMatcher(triggers_notification_paths_default);
var triggersNotification = regex.test.bind(regex);
var groups = {};
var createGroups = function(Bottleneck2, common) {
  groups.global = new Bottleneck2.Group({
    id: "octokit-global",
    maxConcurrent: 10,
    ...common
  });
  groups.auth = new Bottleneck2.Group({
    id: "octokit-auth",
    maxConcurrent: 1,
    ...common
  });
  groups.search = new Bottleneck2.Group({
    id: "octokit-search",
    maxConcurrent: 1,
    minTime: 2e3,
    ...common
  });
  groups.write = new Bottleneck2.Group({
    id: "octokit-write",
    maxConcurrent: 1,
    minTime: 1e3,
    ...common
  });
  groups.notifications = new Bottleneck2.Group({
    id: "octokit-notifications",
    maxConcurrent: 1,
    minTime: 3e3,
    ...common
  });
};
function throttling(octokit, octokitOptions) {
  const {
    enabled = true,
    Bottleneck: Bottleneck2 = import_light2.default,
    id = "no-id",
    timeout = 1e3 * 60 * 2,
    // Redis TTL: 2 minutes
    connection
  } = octokitOptions.throttle || {};
  if (!enabled) {
    return {};
  }
  const common = { timeout };
  if (typeof connection !== "undefined") {
    common.connection = connection;
  }
  const state = Object.assign(
    {
      clustering: connection != null,
      triggersNotification,
      fallbackSecondaryRateRetryAfter: 60,
      retryAfterBaseValue: 1e3,
      id
    },
    octokitOptions.throttle
  );
  if (typeof state.onSecondaryRateLimit !== "function" || typeof state.onRateLimit !== "function") {
    throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);
  }
  let initialized = false;
  const initializeBottleneck = () => {
    if (initialized) {
      return;
    }
    initialized = true;
    if (groups.global == null) {
      createGroups(Bottleneck2, common);
    }
    state.global = state.global ?? groups.global;
    state.auth = state.auth ?? groups.auth;
    state.search = state.search ?? groups.search;
    state.write = state.write ?? groups.write;
    state.notifications = state.notifications ?? groups.notifications;
    state.retryLimiter = state.retryLimiter ?? new Bottleneck2();
    const events = {};
    const emitter = new Bottleneck2.Events(events);
    events.on("secondary-limit", state.onSecondaryRateLimit);
    events.on("rate-limit", state.onRateLimit);
    events.on(
      "error",
      (e) => octokit.log.warn("Error in throttling-plugin limit handler", e)
    );
    state.retryLimiter.on("failed", async function(error2, info2) {
      const [state2, request, options] = info2.args;
      const { pathname } = new URL(options.url, "http://github.test");
      const shouldRetryGraphQL = pathname.startsWith("/graphql") && error2.status !== 401;
      if (!(shouldRetryGraphQL || error2.status === 403 || error2.status === 429)) {
        return;
      }
      const retryCount = ~~request.retryCount;
      request.retryCount = retryCount;
      options.request.retryCount = retryCount;
      const { wantRetry, retryAfter = 0 } = await (async function() {
        if (/\bsecondary rate\b/i.test(error2.message)) {
          const retryAfter2 = Number(error2.response.headers["retry-after"]) || state2.fallbackSecondaryRateRetryAfter;
          const wantRetry2 = await emitter.trigger(
            "secondary-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        if (error2.response.headers != null && error2.response.headers["x-ratelimit-remaining"] === "0" || (error2.response.data?.errors ?? []).some(
          (error22) => error22.type === "RATE_LIMITED"
        )) {
          const rateLimitReset = new Date(
            ~~error2.response.headers["x-ratelimit-reset"] * 1e3
          ).getTime();
          const retryAfter2 = Math.max(
            // Add one second so we retry _after_ the reset time
            // https://docs.github.com/en/rest/overview/resources-in-the-rest-api?apiVersion=2022-11-28#exceeding-the-rate-limit
            Math.ceil((rateLimitReset - Date.now()) / 1e3) + 1,
            0
          );
          const wantRetry2 = await emitter.trigger(
            "rate-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        return {};
      })();
      if (wantRetry) {
        request.retryCount++;
        return retryAfter * state2.retryAfterBaseValue;
      }
    });
  };
  octokit.hook.wrap("request", (request, options) => {
    initializeBottleneck();
    return wrapRequest2(state, request, options);
  });
  return {};
}
throttling.VERSION = VERSION2;
throttling.triggersNotification = triggersNotification;

// node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION3 = "6.0.0";

// node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error2) => {
      const requestId = error2.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path} - ${error2.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error2;
    });
  });
}
requestLog.VERSION = VERSION3;

// node_modules/@octokit/rest/dist-src/version.js
var VERSION4 = "22.0.1";

// node_modules/@octokit/rest/dist-src/index.js
var Octokit2 = Octokit.plugin(requestLog, legacyRestEndpointMethods, paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION4}`
  }
);

// src/github/client.ts
var WORKFLOW_BOT = "github-actions[bot]";
var REQUEST_TIMEOUT_MS = 15e3;
var RETRIES = 2;
var MAX_RATE_LIMIT_WAITS = 3;
var MAX_UNANSWERED = 3;
var FINAL_STATUSES = [400, 401, 403, 404, 405, 410, 413, 422, 429, 451];
var statusOf = (error2) => error2 instanceof Error && "status" in error2 && typeof error2.status === "number" ? error2.status : void 0;
var isRefusal = (error2) => (statusOf(error2) ?? 500) < 500;
function unlessRefused(error2) {
  if (!isRefusal(error2)) throw error2;
}
function nameRateLimits(octokit) {
  octokit.hook.error("request", (error2) => {
    const status = statusOf(error2);
    const headers = "response" in error2 && error2.response?.headers || {};
    const told = headers["retry-after"] !== void 0;
    if (status === 429 ? told || headers["x-ratelimit-remaining"] !== "0" : status === 403 && told) {
      error2.message = `${error2.message} (secondary rate limit)`;
      if (headers["retry-after"] === "0") headers["retry-after"] = "1";
    }
    throw error2;
  });
}
function boundedFetch(send, stop) {
  let unanswered = 0;
  return async (url, init) => {
    if (stop.signal.aborted) throw new DOMException("Publishing has stopped", "AbortError");
    const request = new AbortController();
    const cancel = () => request.abort();
    const timer = setTimeout(() => request.abort(new Error("no answer in time")), REQUEST_TIMEOUT_MS);
    stop.signal.addEventListener("abort", cancel);
    try {
      const response = await send(url, { ...init, signal: request.signal });
      const body = await response.arrayBuffer();
      unanswered = 0;
      const { status, statusText, headers } = response;
      return new Response(body.byteLength > 0 ? body : null, { status, statusText, headers: [...headers] });
    } catch (error2) {
      if (++unanswered >= MAX_UNANSWERED) stop.abort(new Error("GitHub does not answer"));
      throw error2;
    } finally {
      clearTimeout(timer);
      stop.signal.removeEventListener("abort", cancel);
    }
  };
}
async function loginOf(api) {
  const user = await api.rest.users.getAuthenticated().catch(unlessRefused);
  if (user !== void 0) return user.data.login;
  const answer = await api.graphql("{ viewer { login } }").catch((error2) => {
    if (statusOf(error2) !== void 0) unlessRefused(error2);
  });
  return answer?.viewer.login ?? WORKFLOW_BOT;
}
async function withClient(connection, cancelled, work) {
  const { apiUrl, token, owner, repo, timeoutMs } = connection;
  const stop = new AbortController();
  const deadline = Date.now() + timeoutMs;
  const timer = setTimeout(() => stop.abort(new Error("the time for publishing is up")), timeoutMs);
  const cancel = () => stop.abort(new Error("the job was cancelled"));
  if (cancelled?.aborted) cancel();
  cancelled?.addEventListener("abort", cancel);
  const mayWait = (seconds, _request, _octokit, waits) => {
    if (waits < MAX_RATE_LIMIT_WAITS && Date.now() + seconds * 1e3 < deadline) return true;
    stop.abort(new Error("GitHub's rate limit lasts longer than publishing may wait"));
    return false;
  };
  const quiet = () => {
  };
  const api = new (Octokit2.plugin(nameRateLimits, throttling, retry))({
    auth: token,
    baseUrl: apiUrl.replace(/\/$/, ""),
    userAgent: "fenceline",
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    request: { fetch: boundedFetch(connection.fetch ?? fetch, stop) },
    retry: { retries: RETRIES, doNotRetry: FINAL_STATUSES },
    throttle: { id: apiUrl, onRateLimit: mayWait, onSecondaryRateLimit: mayWait }
  });
  const stopped = new Promise((_, reject) => {
    stop.signal.addEventListener("abort", () => reject(stop.signal.reason));
  });
  stopped.catch(quiet);
  api.hook.wrap("request", (request, options) => {
    stop.signal.throwIfAborted();
    options.request = { ...options.request };
    return Promise.race([stopped, request(options)]);
  });
  let login;
  try {
    return await work({ api, repository: { owner, repo }, signal: stop.signal, login: () => login ??= loginOf(api) });
  } finally {
    clearTimeout(timer);
    cancelled?.removeEventListener("abort", cancel);
    stop.abort(new Error("publishing has ended"));
  }
}
async function addOnce(client, send, landed) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await send({ request: { retries: 0 } });
    } catch (error2) {
      if (isRefusal(error2) || client.signal.aborted) throw error2;
      await sleep(attempt * 1e3);
      const found = await landed();
      if (found !== void 0) return found;
      if (attempt > RETRIES) throw error2;
    }
  }
}

// src/github/check.ts
var ANNOTATIONS_PER_REQUEST = 50;
var NOWHERE = { path: ".github", line: 1 };
var forApi = ({ level, title, message, place = NOWHERE }) => ({
  path: place.path,
  start_line: place.line,
  end_line: place.line,
  annotation_level: level === "error" ? "failure" : level,
  title,
  message
});
async function publishCheck(client, check) {
  const { api, repository } = client;
  const { name, sha, conclusion, title, summary: summary2, annotations } = check;
  const result = fingerprint([conclusion, title, JSON.stringify(annotations)]);
  const output = { title, summary: summary2 };
  const find = async () => {
    const query = { ...repository, ref: sha, check_name: name, filter: "latest", per_page: 100 };
    const runs = (await api.rest.checks.listForRef(query).catch(unlessRefused))?.data.check_runs ?? [];
    const [latest] = runs.toSorted((a, b) => b.id - a.id);
    return latest?.external_id === result ? { id: latest.id, sent: latest.output.annotations_count } : void 0;
  };
  const create = async (noRetry) => {
    const fields = { name, head_sha: sha, external_id: result, status: "completed", conclusion, output };
    return { id: (await api.rest.checks.create({ ...repository, ...fields, ...noRetry })).data.id, sent: 0 };
  };
  const { id, sent } = await find() ?? await addOnce(client, create, find);
  const run2 = { ...repository, check_run_id: id };
  for (let start = sent; start < annotations.length; start += ANNOTATIONS_PER_REQUEST) {
    const batch = annotations.slice(start, start + ANNOTATIONS_PER_REQUEST).map(forApi);
    await addOnce(
      client,
      (noRetry) => api.rest.checks.update({ ...run2, output: { ...output, annotations: batch }, ...noRetry }),
      async () => (await api.rest.checks.get(run2)).data.output.annotations_count > start || void 0
    );
  }
}

// src/github/marker.ts
var MARKER = /^<!-- fenceline:([a-z]+) ([\w+/=]+) -->\s*/;
var withMarker = (kind, data, text) => `<!-- fenceline:${kind.name} ${Buffer.from(JSON.stringify(data)).toString("base64")} -->

${text}`;
function readMarker(kind, body) {
  const [marker = "", name, encoded = ""] = MARKER.exec(body) ?? [];
  if (name !== kind.name) return void 0;
  try {
    const data = kind.schema.parse(JSON.parse(Buffer.from(encoded, "base64").toString()));
    return { data, text: body.slice(marker.length) };
  } catch {
    return void 0;
  }
}
async function ownPostings(client, kind, postings) {
  const own = [];
  for (const posting of postings) {
    const marked = readMarker(kind, posting.body ?? "");
    const author = posting.user?.login;
    if (marked && (author === WORKFLOW_BOT || author === await client.login())) own.push({ posting, ...marked });
  }
  return own;
}

// src/github/posting.ts
var TEXT_BUDGET = COMMENT_BUDGET - 4e3;
var commitName = ({ sha }) => markdownCode(sha.slice(0, 7));
var runLink = ({ runUrl }) => runUrl === void 0 ? "the workflow run" : `[the workflow run](${encodeURI(runUrl)})`;

// src/github/issues.ts
var MAX_NEW_ISSUES = 10;
var MAX_TITLE2 = 200;
var LABEL = "fenceline";
var ISSUE = { name: "issue", schema: external_exports.object({ finding: external_exports.string() }) };
function titleOf({ finding, fingerprint: fingerprint2 }) {
  const plain = (text) => text.replace(/[^\w.-]+/g, " ").trim();
  const pass = finding.pass === void 0 ? "" : ` after ${plain(finding.pass)}`;
  return clip(`Fenceline: ${finding.rule}${pass} (${plain(fingerprint2)})`, MAX_TITLE2);
}
function bodyOf(group, { origin, step }) {
  const lead = `Last seen by ${markdownText(step.name)} on ${commitName(origin)}, in ${runLink(origin)}.`;
  return withMarker(ISSUE, { finding: findingKey(group) }, findingMarkdown(group, { budget: TEXT_BUDGET, lead }));
}
async function listOwn(client) {
  const { api, repository } = client;
  const query = { ...repository, creator: await client.login(), state: "all", per_page: 100 };
  return ownPostings(client, ISSUE, await api.paginate(api.rest.issues.listForRepo, query));
}
async function publishIssues(client, run2) {
  const { api, repository } = client;
  const groups2 = groupFindings(run2.report).filter(
    ({ standing, finding }) => finding.level === "error" && standing !== "suppressed"
  );
  if (groups2.length === 0) return [];
  const own = new Map((await listOwn(client)).map(({ data, posting }) => [data.finding, posting]));
  const unfiled = groups2.filter((group) => !own.has(findingKey(group)));
  for (const group of unfiled.slice(0, MAX_NEW_ISSUES)) {
    const issue2 = { ...repository, title: titleOf(group), body: bodyOf(group, run2), labels: [LABEL] };
    await addOnce(
      client,
      (noRetry) => api.rest.issues.create({ ...issue2, ...noRetry }),
      async () => (await listOwn(client)).find(({ data }) => data.finding === findingKey(group))
    );
  }
  for (const group of groups2) {
    const issue2 = own.get(findingKey(group));
    if (issue2 === void 0) continue;
    const body = bodyOf(group, run2);
    const due = issue2.state === "open" ? issue2.body !== body : (issue2.state_reason ?? "completed") === "completed";
    if (due) await api.rest.issues.update({ ...repository, issue_number: issue2.number, body, state: "open" });
  }
  const waiting = unfiled.length - MAX_NEW_ISSUES;
  return waiting > 0 ? [`A run opens ${MAX_NEW_ISSUES} issues at most, which leaves ${counted(waiting, "finding")}.`] : [];
}

// src/github/review.ts
var MAX_OPEN_COMMENTS = 20;
var schema = sighting.extend({ scope: external_exports.string(), basis: external_exports.enum(["source", "suspect"]) });
var INLINE = { name: "inline", schema };
function openBody(group, basis, { report, step }) {
  const lead = basis === "suspect" ? LIKELY_CAUSE : void 0;
  const text = `${findingMarkdown(group, { budget: TEXT_BUDGET, lead })}

<sub>${markdownText(step.name)}</sub>`;
  return withMarker(INLINE, { ...sightingOf(group, report), scope: step.scope, basis }, text);
}
async function listOwn2(client, { origin, step }) {
  const { api, repository } = client;
  const query = { ...repository, pull_number: origin.number, per_page: 100 };
  const own = await ownPostings(client, INLINE, await api.paginate(api.rest.pulls.listReviewComments, query));
  return own.filter(({ data }) => data.scope === step.scope);
}
function postReview(client, run2, drafts) {
  const review = {
    ...client.repository,
    pull_number: run2.origin.number,
    commit_id: run2.origin.sha,
    event: "COMMENT",
    body: `${markdownText(run2.step.name)} has ${counted(drafts.length, "finding")} on changed lines.`,
    comments: drafts.map(({ comment }) => comment)
  };
  return addOnce(
    client,
    (noRetry) => client.api.rest.pulls.createReview({ ...review, ...noRetry }),
    async () => (await listOwn2(client, run2)).find(({ data }) => data.finding === drafts[0]?.finding)
  );
}
async function postAround(client, run2, drafts) {
  try {
    await postReview(client, run2, drafts);
    return 0;
  } catch (error2) {
    if (statusOf(error2) !== 422) throw error2;
  }
  const spotOf = ({ comment }) => JSON.stringify([comment.path, comment.side, comment.line]);
  const spots = [...new Set(drafts.map(spotOf))];
  if (spots.length === 1) return drafts.length;
  const half = new Set(spots.slice(0, spots.length / 2));
  const post = (inHalf) => postAround(
    client,
    run2,
    drafts.filter((draft) => half.has(spotOf(draft)) === inHalf)
  );
  return await post(true) + await post(false);
}
async function publishReview(client, run2, findings) {
  const { report, origin } = run2;
  const groups2 = new Map(groupFindings(report).map((group) => [findingKey(group), group]));
  const isFixed = fixedBy(report);
  const own = await listOwn2(client, run2);
  const commented = new Set(own.map(({ data }) => data.finding));
  const open2 = [...commented].filter((finding) => groups2.has(finding)).length;
  const drafts = findings.filter(({ group, places: [place] }) => group.standing === "new" || place?.basis === "source").flatMap(
    ({ group, places: [place] }) => place?.diff && !commented.has(findingKey(group)) ? [{ ...place, diff: place.diff, group }] : []
  ).slice(0, Math.max(0, MAX_OPEN_COMMENTS - open2)).map(({ group, basis, path, diff }) => ({
    finding: findingKey(group),
    comment: { path, ...diff, body: openBody(group, basis, run2) }
  }));
  const refused = drafts.length === 0 ? 0 : await postAround(client, run2, drafts);
  for (const { posting, data, text } of own) {
    const group = groups2.get(data.finding);
    let body = group && openBody(group, data.basis, run2);
    if (!data.fixed && isFixed(data)) {
      const news = `**Fixed.** The run on ${commitName(origin)} no longer finds this.`;
      const old = `<details><summary>What it was</summary>

${text}

</details>`;
      body = withMarker(INLINE, { ...data, fixed: true }, `${news}

${old}`);
    }
    if (body === void 0 || body === posting.body) continue;
    await client.api.rest.pulls.updateReviewComment({ ...client.repository, comment_id: posting.id, body });
  }
  return refused === 0 ? [] : [`GitHub refused ${counted(refused, "review comment")} with 422.`];
}

// src/github/summary-comment.ts
var MAX_REMEMBERED = 30;
var MAX_LABEL = 100;
var entry = sighting.extend({ label: external_exports.string().max(MAX_LABEL) });
var schema2 = external_exports.object({ scope: external_exports.string(), seen: external_exports.array(entry).max(MAX_REMEMBERED) });
var SUMMARY = { name: "summary", schema: schema2 };
function currentEntries(report) {
  const fresh = groupFindings(report).filter(({ standing }) => standing === "new" || standing === "warning");
  return fresh.map((group) => {
    const { rule, pass } = group.finding;
    const label = `${rule}${pass === void 0 ? "" : ` after ${pass}`} at ${placeOf(group.finding)}`;
    return { ...sightingOf(group, report), label: clip(label, MAX_LABEL) };
  });
}
function absentEntries(earlier, report) {
  const present = new Set(groupFindings(report).map(findingKey));
  const isFixed = fixedBy(report);
  const absent = earlier.filter(({ finding }) => !present.has(finding));
  return absent.map((old) => ({ ...old, fixed: old.fixed || isFixed(old) }));
}
function bodyOf2(run2, earlier, causes) {
  const { report, origin, step } = run2;
  const absent = absentEntries(earlier, report);
  const line = ({ fixed, label }) => `- ${fixed ? "**Fixed:**" : "Not checked again:"} ${markdownCode(label)}`;
  const tail = [
    causes,
    absent.length > 0 ? `### Found by earlier runs

${absent.map(line).join("\n")}` : "",
    `<sub>${markdownText(step.name)} on ${commitName(origin)}. The whole summary is in ${runLink(origin)}.</sub>`
  ];
  const data = { scope: step.scope, seen: [...absent, ...currentEntries(report)].slice(0, MAX_REMEMBERED) };
  const around = (summary2) => withMarker(SUMMARY, data, [summary2, ...tail.filter(Boolean)].join("\n\n"));
  return around(summaryMarkdown(report, { budget: COMMENT_BUDGET - Buffer.byteLength(around("")) }));
}
async function publishSummaryComment(client, run2, causes) {
  const { api, repository } = client;
  const thread = { ...repository, issue_number: run2.origin.number };
  const find = async () => {
    const comments = await api.paginate(api.rest.issues.listComments, { ...thread, per_page: 100 });
    return (await ownPostings(client, SUMMARY, comments)).find(({ data }) => data.scope === run2.step.scope);
  };
  const existing = await find();
  const body = bodyOf2(run2, existing?.data.seen ?? [], causes);
  if (existing === void 0) {
    if (exitCode(run2.report) !== 1 && !run2.report.fixed?.length) return;
    await addOnce(client, (noRetry) => api.rest.issues.createComment({ ...thread, body, ...noRetry }), find);
  } else if (existing.posting.body !== body) {
    await api.rest.issues.updateComment({ ...repository, comment_id: existing.posting.id, body });
  }
}

// src/github/publish.ts
var CHANNELS = ["check", "review", "comment", "issues"];
var TASKS = {
  files: { failure: "The changed files could not be read", permission: "contents: read and pull-requests: read" },
  check: { failure: "The check run was not published in full", permission: "checks: write" },
  comment: { failure: "The summary comment was not published", permission: "pull-requests: write" },
  review: { failure: "The review comments were not published in full", permission: "pull-requests: write" },
  issues: { failure: "The issues were not published in full", permission: "issues: write" }
};
var MAX_CAUSES = 10;
var MAX_TEXT = 200;
function explain(task, error2) {
  const { failure, permission } = TASKS[task];
  const status = statusOf(error2);
  const answered = error2 instanceof Error && "response" in error2 && error2.response !== void 0;
  const cause = `${answered ? `${status} ` : ""}${clip(oneLine(describeError(error2)), MAX_TEXT)}`.trim();
  const hint = status === 403 ? ` The token needs ${permission}; for forks and Dependabot it is read-only.` : "";
  return `${failure}: ${cause}.${hint}`;
}
function likelyCauses(findings) {
  const counts = /* @__PURE__ */ new Map();
  for (const { path, line, basis, diff } of findings.flatMap(({ places }) => places)) {
    const place = placeOf({ file: clip(path, MAX_TEXT), line: diff && line });
    if (basis === "suspect") counts.set(place, (counts.get(place) ?? 0) + 1);
  }
  if (counts.size === 0) return "";
  const lines = [...counts].map(([place, count]) => `- ${markdownCode(place)}: ${counted(count, "finding")}`);
  const rest = lines.length > MAX_CAUSES ? [`- and ${lines.length - MAX_CAUSES} more`] : [];
  return [
    "### Likely causes\n",
    "These changes are in the source of a first wrong pass. That makes them likely causes, not proven ones.\n",
    ...lines.slice(0, MAX_CAUSES),
    ...rest
  ].join("\n");
}
async function isSuperseded({ api, repository }, { origin }) {
  const pull2 = await api.rest.pulls.get({ ...repository, pull_number: origin.number }).catch(() => void 0);
  return (pull2?.data.head?.sha ?? origin.sha) !== origin.sha;
}
async function publishWith(client, publication) {
  const { report, origin, step, checkout, conclusion, channels } = publication;
  const problems = [];
  const attempt = async (task, work) => {
    if (task !== "files" && !channels.includes(task)) return false;
    try {
      await work();
      return true;
    } catch (error2) {
      problems.push(explain(task, error2));
      return false;
    }
  };
  const onPull = origin.kind === "pull" ? { report, origin, step } : void 0;
  const superseded = onPull !== void 0 && await isSuperseded(client, onPull);
  if (superseded) problems.push("The pull request has a newer commit, so its comments are left to the run on that.");
  let findings = placeFindings(report, checkout);
  if (findings.length > 0 && !superseded) {
    await attempt("files", async () => {
      const { files, cutOff } = await fetchChanges(client, origin);
      if (cutOff) problems.push(`GitHub lists only ${files.length} changed files. A cause in another is not shown.`);
      findings = placeFindings(report, checkout, files);
    });
  }
  const causes = likelyCauses(findings);
  const annotated = await attempt("check", () => {
    const tail = `

${causes}

The whole summary is in ${runLink(origin)}.`;
    const summary2 = summaryMarkdown(report, { budget: TEXT_BUDGET - Buffer.byteLength(tail) }) + tail;
    const annotations = annotationsOf(findings);
    const check = { name: step.name, sha: origin.sha, conclusion, title: headline(report), summary: summary2, annotations };
    return publishCheck(client, check);
  });
  if (onPull !== void 0 && !superseded) {
    await attempt("comment", () => publishSummaryComment(client, onPull, causes));
    await attempt("review", async () => problems.push(...await publishReview(client, onPull, findings)));
  }
  if (origin.kind === "schedule") {
    await attempt("issues", async () => problems.push(...await publishIssues(client, publication)));
  }
  return { findings, annotated, problems };
}
var publish = (connection, publication) => withClient(connection, publication.signal, (client) => publishWith(client, publication));

// src/github/step.ts
var MAX_NAME = 100;
function stepOf(settings, position, name) {
  const { command, compiler, compilerVersion, arch: arch2, modes, model, flags = [], targets = [] } = settings;
  const major = /(?<![\w.])([1-9]\d{0,2})\.\d/.exec(compilerVersion ?? "")?.[1];
  const tool = [compiler, major].filter(Boolean).join(" ");
  const traits = [tool, arch2, modes?.join("+"), model, flags.join(" ")].filter(
    (trait) => Boolean(trait)
  );
  const title = name ?? `Fenceline ${command}${traits.length > 0 ? ` (${traits.join(", ")})` : ""}`;
  return { name: clip(oneLine(title), MAX_NAME), scope: fingerprint([title, ...traits, targets.join(), ...position]) };
}

// src/action/files.ts
import { mkdirSync } from "node:fs";
import { join as join2, resolve as resolve2 } from "node:path";
var inOut = (options, name) => join2(options.out ?? DEFAULTS.out, name);
function sarifOf(report, findings) {
  const places = new Map(
    findings.map(({ group, places: places2 }) => {
      const place = places2.find(({ basis }) => basis === "source") ?? places2[0];
      return [group.fingerprint, place && { file: place.path, line: place.line }];
    })
  );
  return render(report, "sarif", { placeOf: (group) => places.get(group.fingerprint) });
}
var writeSarif = (report, options, findings) => writeOutput(inOut(options, "report.sarif"), sarifOf(report, findings));
async function fillFolder(report, folder) {
  await writeReproducers(report, folder);
  mkdirSync(folder, { recursive: true });
}
async function writeFiles(report, options, findings) {
  const writers = [
    ["report", options.report ?? inOut(options, "report.json"), (path) => writeOutput(path, render(report, "json"))],
    ["sarif", inOut(options, "report.sarif"), () => writeSarif(report, options, findings)],
    ["junit", inOut(options, "junit.xml"), (path) => writeOutput(path, render(report, "junit"))],
    ["html", inOut(options, "report.html"), (path) => writeOutput(path, render(report, "html"))],
    ["reproducers", reproducerFolder(options), (path) => fillFolder(report, path)]
  ];
  const paths = { out: resolve2(inOut(options, "")) };
  const failures = /* @__PURE__ */ new Set();
  for (const [output, path, write] of writers) {
    try {
      await write(path);
      paths[output] = resolve2(path);
    } catch (error2) {
      failures.add(describeError(error2));
    }
  }
  return { paths, failures: [...failures] };
}

// src/action/gate.ts
var FAIL_ON = ["inconclusive", "violation", "error"];
var VERDICTS = ["pass", "violation", "error", "inconclusive"];
function gate(report, failOn) {
  const code2 = exitCode(report);
  if (code2 === 1 && failOn === "error") return isBroken(report) ? 2 : 0;
  const decided = report.tests.some(({ verdict }) => verdict !== "inconclusive");
  return code2 === 3 && failOn !== "inconclusive" && decided ? 0 : code2;
}

// src/action/secrets.ts
var MIN_LENGTH = 8;
function secrets() {
  const tokens = /* @__PURE__ */ new Set([getInput("token"), process.env.GITHUB_TOKEN ?? "", process.env.GH_TOKEN ?? ""]);
  const real = [...tokens].filter((token) => token.length >= MIN_LENGTH);
  return real.flatMap((token) => [token, Buffer.from(`x-access-token:${token}`).toString("base64")]);
}
function maskSecrets() {
  for (const secret of secrets()) setSecret(secret);
}
function redact(value) {
  const json = JSON.stringify(value);
  const found = secrets().filter((secret) => json.includes(secret));
  const clean = (text) => found.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
  return found.length === 0 ? value : JSON.parse(json, (_, part) => typeof part === "string" ? clean(part) : part);
}

// src/action/log.ts
var MAX_PER_LEVEL = 10;
var MAX_MESSAGE2 = 4096;
var PROGRESS_INTERVAL_MS = 3e4;
var COMMANDS2 = { error, warning, notice };
var inert = (text) => printable(text).replace(/^([^\S\n]*)::/gm, "$1\\::").replaceAll("##[", "##\\[");
var say = (text) => info(inert(redact(text)));
function annotate(annotations) {
  for (const level of ["error", "warning", "notice"]) {
    const all = annotations.filter((annotation2) => annotation2.level === level);
    const shown = all.length > MAX_PER_LEVEL ? all.slice(0, MAX_PER_LEVEL - 1) : all;
    for (const { title, message, place } of redact(shown)) {
      COMMANDS2[level](clip(inert(message), MAX_MESSAGE2), {
        title: inert(title),
        file: place?.path,
        startLine: place?.line
      });
    }
    const rest = all.length - shown.length;
    if (rest > 0) COMMANDS2[level](`${counted(rest, `more ${level}`)}: see the job summary.`, { title: "Fenceline" });
  }
}
function progressLogger() {
  let last = Date.now();
  return ({ phase, done, total, violations }) => {
    if (Date.now() - last < PROGRESS_INTERVAL_MS) return;
    last = Date.now();
    say(`${phase}: ${done} of ${total}${phase === "fuzz" ? " seconds" : ""}, ${counted(violations, "violation")}`);
  };
}

// src/action/runner.ts
import { appendFileSync as appendFileSync2 } from "node:fs";
var SUMMARY_BUDGET = JOB_SUMMARY_BUDGET - 64 * 1024;
function tryTo(what, write) {
  try {
    write();
  } catch (error2) {
    say(`Cannot write ${what}: ${describeError(error2)}`);
  }
}
function addToSummary(markdown) {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file && markdown !== "") tryTo("the job summary", () => appendFileSync2(file, `${redact(markdown)}

`));
}
function setOutputs(code2, report, paths = {}) {
  const counts = report && {
    tests: report.summary.tests,
    inconclusive: report.summary.verdicts.inconclusive,
    "new-findings": report.summary.findings.new,
    "known-findings": report.summary.findings.known,
    "fixed-findings": report.summary.findings.fixed
  };
  const outputs = Object.entries({ verdict: VERDICTS[code2], "exit-code": code2, ...counts, ...paths });
  tryTo("the outputs", () => {
    for (const [name, value] of outputs) setOutput(name, value);
  });
}
async function readWorkflow(timeoutMs) {
  const token = getInput("token");
  const { GITHUB_API_URL: apiUrl, GITHUB_SERVER_URL: serverUrl, GITHUB_RUN_ID: runId } = process.env;
  if (!apiUrl) throw new UserError("GITHUB_API_URL is not set");
  const { context, defaults } = await import("./utils-WMCJRNK5.js");
  const { owner, repo } = context.repo;
  const runUrl = serverUrl && runId && `${serverUrl}/${owner}/${repo}/actions/runs/${runId}`;
  return {
    connection: { apiUrl, token, owner, repo, timeoutMs, fetch: defaults.request?.fetch },
    origin: { ...triggerOf(context.eventName, context.payload, context.sha ?? ""), runUrl: runUrl || void 0 },
    position: [context.workflow, context.job, context.action]
  };
}

// src/action/deliver.ts
var remark = (level, message) => ({
  level,
  title: "Fenceline",
  message
});
var checkoutOf = ({ options }) => ({ workspace: process.cwd(), sourceRoot: options.sourceRoot });
function reasonToKeepQuiet({ options, channels }, signal) {
  if (signal.aborted) return "the job was cancelled";
  if (options.shard !== void 0) return "this is a shard, and the merge command publishes for all";
  if (channels.length === 0) return "the publish input is false";
  return getInput("token") === "" ? "there is no token" : void 0;
}
async function publishReport(report, inputs, code2, signal) {
  const { connection, origin, position } = await readWorkflow(inputs.publishTimeoutMs);
  return publish(connection, {
    report,
    origin,
    step: stepOf(report.settings, [...position, inputs.key], inputs.name),
    checkout: checkoutOf(inputs),
    conclusion: code2 !== 0 ? "failure" : exitCode(report) === 0 ? "success" : "neutral",
    channels: inputs.channels,
    signal
  });
}
function remarksOf(report) {
  const problems = groupProblems(report).map(([first, ...rest]) => {
    const others = rest.length > 0 ? ` and ${rest.length} more` : "";
    return remark(first.verdict === "error" ? "error" : "warning", `${placeOf(first)}${others}: ${first.reason}`);
  });
  const notices = (report.notices ?? []).map((notice2) => remark("notice", notice2));
  return [...problems, ...notices];
}
async function deliver(report, inputs, signal) {
  const { options } = inputs;
  const local = placeFindings(report, checkoutOf(inputs));
  const { paths, failures } = await writeFiles(report, options, local);
  const withFailures = (code3) => failures.length > 0 && code3 !== 1 ? 2 : code3;
  const code2 = withFailures(gate(report, inputs.failOn));
  setOutputs(withFailures(exitCode(report)), report, paths);
  addToSummary(summaryMarkdown(report, { budget: SUMMARY_BUDGET }));
  say(render(report, options.format ?? "text").trimEnd());
  let published = { findings: local, annotated: false, problems: [] };
  const quiet = reasonToKeepQuiet(inputs, signal);
  if (quiet !== void 0) say(`Nothing is sent to GitHub: ${quiet}.`);
  else {
    try {
      published = await publishReport(report, inputs, code2, signal);
      if (paths.sarif !== void 0) writeSarif(report, options, published.findings);
    } catch (error2) {
      published = { ...published, problems: [...published.problems, `Publishing failed: ${describeError(error2)}.`] };
    }
  }
  const { findings, annotated, problems } = published;
  addToSummary(likelyCauses(findings));
  for (const note of [...failures, ...problems]) addToSummary(`> **Note:** ${markdownText(note)}`);
  const shown = annotated ? findings.map(({ group }) => ({ group, places: [] })) : options.shard ? [] : findings;
  const annotations = [
    ...[...failures, report.incomplete ?? []].flat().map((failure) => remark("error", failure)),
    ...problems.length > 0 ? [remark("warning", [...problems, "The verdict and the files stand."].join("\n"))] : [],
    ...annotationsOf(shown),
    ...remarksOf(report)
  ];
  const unexplained = code2 !== 0 && !annotations.some(({ level }) => level === "error");
  annotate(unexplained ? [remark("error", headline(report)), ...annotations] : annotations);
  return code2;
}

// src/action/paths.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);
import { existsSync as existsSync3, readdirSync } from "node:fs";
import { join as join3 } from "node:path";
function entriesUnder(base, folder, depth) {
  return readdirSync(join3(base, folder), { withFileTypes: true }).flatMap((entry2) => {
    const path = join3(folder, entry2.name);
    const descend = depth > 1 && entry2.isDirectory() && entry2.name !== ".git";
    return descend ? [path, ...entriesUnder(base, path, depth - 1)] : [path];
  });
}
function matchesOf(pattern) {
  if (existsSync3(pattern)) return [pattern];
  const { base, glob, isGlob } = import_picomatch2.default.scan(pattern, { nonegate: true });
  if (!isGlob || !existsSync3(base || ".")) return [];
  const depth = glob.includes("**") ? Number.POSITIVE_INFINITY : glob.split("/").length;
  const matches = (0, import_picomatch2.default)(glob, { nonegate: true });
  const found = entriesUnder(base || ".", ".", depth).filter((path) => matches(path));
  return found.sort().map((path) => join3(base, path));
}
function readPaths(text) {
  const lines = text.split("\n").map((line) => line.trim());
  return lines.filter(Boolean).flatMap((line) => {
    const whole = matchesOf(line);
    if (whole.length > 0) return whole;
    const words = line.split(/\s+/).map(matchesOf);
    if (words.every((found) => found.length > 0)) return words.flat();
    if (import_picomatch2.default.scan(line).isGlob) throw new UserError(`nothing matches "${line}"`);
    return [line];
  });
}

// src/action/inputs.ts
var ACTION_COMMANDS = ["audit", "check", "fuzz", "reduce", "sanitizers", "merge"];
var textOf = (name) => getInput(name) || void 0;
function read(name, fallback, parse) {
  try {
    return parse(textOf(name) ?? fallback);
  } catch (error2) {
    throw new UserError(`input ${name}: ${describeError(error2)}`);
  }
}
function oneOf(values, text) {
  const value = values.find((candidate) => candidate === text.toLowerCase());
  if (value !== void 0) return value;
  throw new UserError(`expected one of ${values.join(", ")}, but got "${text}"${didYouMean(text, values)}`);
}
function channelsOf(text) {
  const words = text.split(/[\s,]+/).filter(Boolean);
  const chosen = words.map((word) => oneOf([...CHANNELS, "true", "false"], word));
  return CHANNELS.filter((channel) => chosen.includes(channel) || chosen.includes("true"));
}
function readInputs() {
  const command = read("command", "audit", (text) => oneOf(ACTION_COMMANDS, text));
  const paths = read("paths", "", (text) => {
    const wanted = COMMANDS[command].paths !== void 0;
    if (wanted !== (text !== "")) throw new UserError(`${command} ${wanted ? "needs at least one" : "takes no"} path`);
    return readPaths(text);
  });
  const flags = read("flags", "", (text) => {
    if (text !== "" && !OPTIONS.cc.commands.includes(command)) throw new UserError(`${command} runs no compiler`);
    return splitWords(text);
  });
  return {
    options: parseOptions({ command, paths, flags }, textOf),
    failOn: read("fail-on", "inconclusive", (text) => oneOf(FAIL_ON, text)),
    channels: read("publish", "true", channelsOf),
    publishTimeoutMs: read("publish-timeout", "5m", OPTIONS.time.kind.parse),
    name: textOf("name"),
    key: getInput("key")
  };
}

// src/action/run.ts
var MAX_ERROR = 1e4;
function fail(error2, cancelled) {
  const expected = error2 instanceof UserError || cancelled;
  const message = redact(`${expected ? "" : "Internal error: "}${describeError(error2)}`);
  if (!expected && error2 instanceof Error) debug(redact(error2.stack ?? ""));
  annotate([remark("error", message)]);
  addToSummary(`## Fenceline could not run

${markdownBlock(clip(message, MAX_ERROR))}`);
  setOutputs(2);
  return 2;
}
async function runAction() {
  maskSecrets();
  const cancel = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => cancel.abort(new Error("the job was cancelled")));
  try {
    const inputs = readInputs();
    const report = await run(inputs.options, { signal: cancel.signal, onProgress: progressLogger(), log: say });
    return await deliver(redact(report), inputs, cancel.signal);
  } catch (error2) {
    return fail(error2, cancel.signal.aborted);
  }
}

// src/action/main.ts
var code = await runAction();
process.stdout.write("", () => process.exit(code));
