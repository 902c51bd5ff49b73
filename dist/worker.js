import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  createToolchain,
  decideMachineCode,
  describeFailure,
  failure,
  fingerprint,
  fingerprintsFor,
  hash,
  languageOfChoice,
  leastOf,
  meaningKeys,
  modesTaking,
  placeKey,
  publicationOf,
  readEntry,
  readSanitizerLog,
  resultFor,
  showsViolation,
  stopSolver,
  testDigest,
  verify,
  writeEntry
} from "./chunk-CG4FFCQP.js";
import {
  UserError,
  assuming,
  blockAt,
  collectBy,
  constraintsOn,
  eventsOf,
  findLoops,
  isEvent,
  isUnderstood,
  parseSpec,
  reversePostorder,
  successors,
  syncKind,
  unmappedMarkers
} from "./chunk-M4IPZSVR.js";
import "./chunk-3T5XJMYZ.js";

// src/audit/worker.ts
import { parentPort, workerData } from "node:worker_threads";

// src/audit/locate.ts
function programOf(stage) {
  try {
    return stage.program;
  } catch {
    return void 0;
  }
}
function describeEvent(event) {
  if (event.op === "call") return `call ${event.label ?? event.callee}`;
  return [event.order === "plain" ? "" : event.order, event.op, event.label].filter(Boolean).join(" ");
}
function listing(stage, reference, violation) {
  const onLine = (event) => event.line !== void 0 && event.line === violation.line;
  const program = programOf(stage);
  const events = program ? eventsOf(program) : [];
  const sought = new Set(eventsOf(reference).filter(onLine).map(describeEvent));
  const shown = events.some(onLine) ? events.filter(onLine) : events.filter((e) => sought.has(describeEvent(e)));
  return { pass: stage.pass, text: stage.text, highlight: [...new Set(shown.flatMap((e) => e.dumpLine ?? []))] };
}
function flowOf({ blocks }) {
  return blocks.map((block) => ({
    label: block.label,
    events: block.statements.filter(isEvent).map(describeEvent),
    successors: successors(block).flatMap((to) => blocks[to]?.label ?? [])
  }));
}
function locate(unit, seen, stages, { spec, model }) {
  const { violation, subject, cleared } = seen;
  const reference = unit.reference.program;
  const last = {
    ...listing(subject, reference, violation),
    ...violation.dumpLines && { highlight: violation.dumpLines }
  };
  const code = unit.subjects.at(-1);
  const assembly = code && code !== subject ? listing(code, reference, violation) : void 0;
  const flow = flowOf(subject.program);
  const start = stages.findLastIndex(({ pass, index }) => pass === cleared?.pass && index === cleared.index);
  let before = stages[Math.max(start, 0)] ?? unit.reference;
  let unread;
  for (const stage of stages.slice(Math.max(start, 0) + 1)) {
    if (stage.text === before.text) {
      before = stage;
      continue;
    }
    const program = programOf(stage);
    if (program && showsViolation(reference, program, spec, model, violation)) {
      return {
        pass: stage.pass,
        passIndex: stage.index,
        before: listing(before, reference, violation),
        after: stage.text === subject.text ? { ...last, pass: stage.pass } : listing(stage, reference, violation),
        assembly,
        flow,
        doubt: unread && `the dump after ${unread.pass} could not be read, so it may have gone wrong there`
      };
    }
    if (program && (isUnderstood(program) || !isUnderstood(reference))) [before, unread] = [stage, void 0];
    else unread ??= stage;
  }
  return { before: listing(unit.reference, reference, violation), after: last, assembly, flow };
}
function locateEncoding(unit, violation) {
  const [subject, { encoding }] = [unit.subjects.at(-1), unit];
  if (!encoding || !subject) return {};
  return {
    pass: encoding.pass,
    before: listing(subject, unit.reference.program, violation),
    after: { pass: encoding.pass, text: encoding.text, highlight: violation.dumpLines ?? [] },
    flow: flowOf(subject.program)
  };
}

// src/audit/behaviour.ts
function kindOf(event) {
  if (event.op === "call") return `${event.kind} call`;
  return event.op === "fence" ? `${event.order} fence` : `${event.order} ${event.op}${event.location.width}`;
}
function sightings(program) {
  const byKind = /* @__PURE__ */ new Map();
  const loops = [...findLoops(program).values()];
  for (const index of reversePostorder(program)) {
    const events = blockAt(program, index).statements.filter(isEvent);
    const inLoop = loops.some((body) => body.has(index));
    let after = "";
    for (const event of events) {
      byKind.set(kindOf(event), [...byKind.get(kindOf(event)) ?? [], { inLoop, after }]);
      if (syncKind(event)) after = kindOf(event);
    }
  }
  return byKind;
}
function eventChanges(before, after) {
  const [old, now] = [sightings(before), sightings(after)];
  const looping = (all) => all.filter((one) => one.inLoop).length;
  return [.../* @__PURE__ */ new Set([...old.keys(), ...now.keys()])].flatMap((kind) => {
    const [was, is] = [old.get(kind) ?? [], now.get(kind) ?? []];
    if (is.length !== was.length) {
      const place = looping(is) === looping(was) ? "" : " in a loop";
      return [`${kind} ${is.length < was.length ? "removed" : "copied"}${place}`];
    }
    if (looping(is) !== looping(was)) return [`${kind} ${looping(is) < looping(was) ? "left" : "entered"} a loop`];
    const followed = new Set(was.map((one) => one.after));
    return is.filter((one) => !followed.has(one.after)).map((one) => `${kind} now follows ${one.after || "no sync"}`);
  });
}
function possibleBehaviour(units) {
  return units.flatMap(
    ({ reference, subjects: [subject], changedBy = [""] }) => (subject ? eventChanges(reference.program, subject.program) : []).flatMap(
      (change) => changedBy.map((pass) => `${pass}: ${change}`)
    )
  );
}
function behaviourOf(stages) {
  const changed = stages.filter((stage, index) => stage.text !== stages[index - 1]?.text);
  const programs = changed.map(programOf);
  return changed.flatMap(({ pass }, index) => {
    const [before, after] = [programs[index - 1], programs[index]];
    return before && after && !after.machine ? eventChanges(before, after).map((change) => `${pass}: ${change}`) : [];
  });
}

// src/audit/crash.ts
import { statfsSync } from "node:fs";
import { tmpdir } from "node:os";
var MAX_CAUSE_LENGTH = 2e3;
var NEARLY_FULL_BYTES = 8 * 1024 * 1024;
function causeOf(message, test) {
  return message.slice(0, MAX_CAUSE_LENGTH).replaceAll(test.path, "").split(/\s+/).map((word) => word.slice(word.lastIndexOf("/") + 1)).join(" ").replace(/0x[0-9a-f]+|\d+/gi, "#");
}
function refuseFullDisk(compilation) {
  if (compilation.status === "compiled") return;
  const { bavail, bsize } = statfsSync(tmpdir());
  const said = /No space left on device|Disk quota exceeded/.test(`${compilation.message} ${compilation.log}`);
  if (said || bavail * bsize < NEARLY_FULL_BYTES) {
    throw new UserError("the disk that holds the temporary files is full: free some space, or set TMPDIR");
  }
}
function compilerFindings(test, compilation, sourceRoot) {
  const reports = compilation.log ? readSanitizerLog(compilation.log, { file: test.path, sourceRoot }) : [];
  if (compilation.status !== "crashed" || reports.length > 0 && !compilation.hung) return reports;
  const { message, hung, pass } = compilation;
  const crash = {
    rule: "compiler-crash",
    level: "error",
    file: test.path,
    pass,
    message,
    fingerprint: fingerprint(["compiler-crash", pass ?? "", hung ? "hang" : causeOf(message, test)]),
    witness: {}
  };
  return [...reports, crash];
}

// src/audit/decide.ts
var NO_SPEC = { markers: [], constraints: [] };
var WORST_FIRST = ["violation", "error", "inconclusive", "pass"];
var COSTLIEST_FIRST = [
  "z3",
  "cpa",
  "concrete",
  "equal-graphs",
  "machine",
  void 0
];
var reach = ({ level, bound = 0 }) => level === "proved" ? Number.MAX_SAFE_INTEGER : bound;
function combine(parts) {
  const ranked = parts.toSorted(
    (a, b) => WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict) || COSTLIEST_FIRST.indexOf(a.checker) - COSTLIEST_FIRST.indexOf(b.checker)
  );
  const [worst] = ranked;
  if (!worst) return { verdict: "error", reason: "the compiler gave no function to check" };
  const [weakest] = ranked.flatMap((part) => part.assurance ?? []).sort((a, b) => reach(a) - reach(b));
  const assumptions = ranked.flatMap((part) => part.assurance?.assumptions ?? []);
  const doubt = ranked.find((part) => part.reason !== void 0);
  const assurance = worst.verdict === "pass" && weakest ? assuming(weakest, assumptions) : void 0;
  return { verdict: worst.verdict, checker: worst.checker, assurance, reason: doubt?.reason, line: doubt?.line };
}
async function outcomeOf(reference, subject, key, { spec, model, cache }) {
  const placed = () => hash([key, placeKey([reference, subject], spec)]);
  const entry = cache && (readEntry(cache, key) ?? readEntry(cache, placed()));
  if (entry) return { outcome: entry.outcome, cached: entry.run !== cache.run };
  const outcome = await verify(reference, subject, spec, model);
  if (cache && (outcome.verdict === "pass" || outcome.verdict === "violation")) {
    writeEntry(cache, outcome.findings.length > 0 || spec.constraints.length > 0 ? placed() : key, outcome);
  }
  return { outcome, cached: false };
}
async function decideUnit(unit, keys, question) {
  const parts = [];
  const seen = [];
  let cached = true;
  let cleared;
  for (const [index, subject] of unit.subjects.entries()) {
    const answer = await outcomeOf(unit.reference.program, subject.program, keys[index] ?? "", question);
    const { outcome } = answer;
    cached &&= answer.cached;
    parts.push(outcome);
    const unseen = outcome.findings.filter(
      ({ rule, line }) => !seen.some(({ violation }) => violation.rule === rule && violation.line === line)
    );
    seen.push(...unseen.map((violation) => ({ violation, subject, cleared })));
    if (outcome.verdict === "violation" || outcome.verdict === "error") break;
    if (outcome.verdict === "pass") cleared = subject;
  }
  const compare = async (reference, subject) => {
    const answer = await outcomeOf(reference, subject, keys[unit.subjects.length] ?? "", {
      ...question,
      spec: NO_SPEC
    });
    cached &&= answer.cached;
    return answer.outcome;
  };
  const machine = unit.encoding && await decideMachineCode(unit.encoding, cleared && compare);
  const { assurance, ...decision } = combine([...parts, ...machine?.decisions ?? []]);
  return {
    ...decision,
    assurance: assurance && assuming(assurance, machine?.assumptions ?? []),
    seen,
    cached,
    machine
  };
}

// src/audit/examine.ts
function caseOf(given) {
  const { test, toolchain } = given;
  let stages;
  const variants = /* @__PURE__ */ new Map();
  const without = (passes) => {
    const units = variants.get(passes.join()) ?? toolchain.without?.(test, passes) ?? Promise.resolve([]);
    variants.set(passes.join(), units);
    return units;
  };
  return { ...given, stages: () => stages ??= toolchain.stages(test), without };
}
async function findingFor({ test, depth, toolchain }, unit, violation, place) {
  const { rule, level, line, message, shape, notes, witness } = violation;
  const { doubt, stage, ...where } = place;
  const finding = {
    rule,
    level,
    file: test.path,
    line,
    function: unit.name,
    message: doubt ? `${message} (${doubt})` : message,
    ...fingerprintsFor(rule, place.pass ?? "", shape, stage),
    witness,
    notes,
    ...where
  };
  const confirmation = depth.confirm && level === "error" && await toolchain.confirm?.(test, unit.name, violation);
  return confirmation ? { ...finding, confirmation } : finding;
}
async function withinBackEnd({ test, toolchain }, unit, { violation }, place, question) {
  const { backEnd } = toolchain;
  if (!backEnd || place.pass !== backEnd.name || violation.level !== "error") return place;
  const pass = await backEnd.blame(test, (units) => {
    const code = units.find(({ name }) => name === unit.name)?.subjects.at(-1)?.program;
    return code !== void 0 && showsViolation(unit.reference.program, code, question.spec, question.model, violation);
  });
  return pass === void 0 ? place : { ...place, pass, stage: backEnd.name };
}
async function placeOf(given, unit, seen, question) {
  if (given.depth.skipPasses) return locate(unit, seen, [], question);
  try {
    const { backEnd } = given.toolchain;
    const stages = await (backEnd && seen.cleared ? backEnd.stages(given.test) : given.stages());
    const place = locate(unit, seen, stages.get(unit.name) ?? [], question);
    return place.pass ? await withinBackEnd(given, unit, seen, place, question) : { ...place, doubt: "the first wrong pass is not known: no dump of a second run shows it" };
  } catch (error) {
    const doubt = `the first wrong pass is not known: ${describeFailure(error)}`;
    return { ...locate(unit, seen, [], question), doubt };
  }
}
async function placeInCode({ depth, toolchain, without }, unit, violation) {
  const place = locateEncoding(unit, violation);
  const { switches = [] } = toolchain;
  if (violation.rule !== "early-publication" || switches.length === 0) return place;
  if (depth.skipPasses) return { ...place, pass: void 0 };
  for (const [index, pass] of switches.entries()) {
    const units = await without(switches.slice(0, index + 1));
    const findings = units.flatMap(({ encoding }) => (encoding && publicationOf(encoding)?.findings) ?? []);
    if (units.length > 0 && !findings.some(({ shape }) => shape === violation.shape)) return { ...place, pass };
  }
  return place;
}
function fromBaseline({ test, setup: setup2, depth }, digest) {
  const base = depth.afresh ? void 0 : setup2.reusable?.get(digest);
  if (!base || base.findings.length > 0 && base.source !== test.text) return void 0;
  const { verdict, checker, assurance, functions, machineCode } = base;
  const findings = base.findings.map((finding) => ({ ...finding, file: test.path }));
  return { verdict, findings, checker, assurance, functions, machineCode, digest, reused: "baseline" };
}
function gapsIn({ units, skipped = [] }, spec) {
  if (skipped.length > 0) {
    return skipped.map(({ name, line, reason }) => ({
      name,
      verdict: "error",
      reason: `the compiler skipped ${name}, so it was not checked: ${reason}`,
      line
    }));
  }
  const references = units.map((unit) => unit.reference.program);
  const applied = new Set(references.flatMap((reference) => constraintsOn(reference, spec)));
  const markers = unmappedMarkers(spec, references).map(({ at, line, role }) => ({
    reason: `this ${role} marker maps to no instruction: the compiler's first dump has no access or call for line ${line}`,
    line: at
  }));
  const constraints = spec.constraints.filter((constraint) => !applied.has(constraint)).map(({ at, text, scope }) => ({
    reason: `the constraint "${text}" is not checked, because ${scope.name} has no compiled code of its own`,
    line: at
  }));
  return [...markers, ...constraints].map((gap) => ({ ...gap, verdict: "error" }));
}
async function judge(given, compiled) {
  const { spec, setup: setup2, depth } = given;
  const question = { spec, model: setup2.model, cache: depth.afresh ? void 0 : setup2.cache };
  const gaps = gapsIn(compiled, spec);
  const keys = compiled.units.map((unit) => meaningKeys(unit, spec, setup2.model));
  const digest = gaps.length === 0 ? testDigest(compiled.units, keys) : void 0;
  const reused = digest && fromBaseline(given, digest);
  if (reused) return reused;
  const parts = [...gaps];
  const findings = [];
  const checks = [];
  let cached = compiled.units.length > 0;
  for (const [index, unit] of compiled.units.entries()) {
    const decision2 = await decideUnit(unit, keys[index] ?? [], question).catch(
      (error) => ({
        verdict: "error",
        reason: describeFailure(error),
        seen: [],
        cached: false
      })
    );
    parts.push({ ...decision2, name: unit.name });
    cached &&= decision2.cached;
    for (const seen of decision2.seen) {
      findings.push(await findingFor(given, unit, seen.violation, await placeOf(given, unit, seen, question)));
    }
    for (const violation of decision2.machine?.violations ?? []) {
      findings.push(await findingFor(given, unit, violation, await placeInCode(given, unit, violation)));
    }
    checks.push(decision2.machine?.check);
  }
  const { line, ...decision } = combine(parts);
  const functions = parts.flatMap(
    ({ name, verdict, reason }) => name === void 0 ? [] : [{ name, verdict, ...reason !== void 0 && { reason } }]
  );
  return {
    ...decision,
    findings,
    reasonLine: line,
    functions,
    machineCode: leastOf(checks),
    digest,
    reused: cached ? "cache" : void 0
  };
}
function isProvoked({ generated }, { units }) {
  const passes = generated?.passes;
  if (!passes || units.every((unit) => !unit.changedBy)) return void 0;
  return units.some((unit) => unit.changedBy?.some((pass) => passes.includes(pass)));
}
async function examine(given, compilation) {
  const { test } = given;
  refuseFullDisk(compilation);
  const own = compilerFindings(test, compilation, given.setup.sourceRoot);
  if (compilation.status !== "compiled") {
    if (own.length > 0) return resultFor(test, { verdict: "violation", findings: own });
    const { file, line } = compilation.status === "rejected" ? compilation : { file: void 0, line: void 0 };
    return failure(test, new UserError(compilation.message, file, line));
  }
  const judged = { ...await judge(given, compilation), provoked: isProvoked(test, compilation) };
  if (own.length === 0) return resultFor(test, judged);
  const findings = [...judged.findings, ...own];
  return resultFor(test, { ...judged, verdict: "violation", findings, assurance: void 0, digest: void 0 });
}

// src/audit/modes.ts
function modesFor(test, modes) {
  const taking = test.generated ? modesTaking(test.text, modes) : [];
  return taking.length > 0 ? taking : modes;
}
function joinModes(test, results) {
  const all = results.map(([, result]) => result);
  const findings = results.flatMap(([mode, result]) => result.findings.map((finding) => ({ ...finding, mode }))).filter(
    (finding, index, found) => index === found.findIndex(
      (other2) => other2.fingerprint === finding.fingerprint && other2.line === finding.line && other2.function === finding.function
    )
  );
  const named = (mode, reason) => reason && results.length > 1 ? `in mode ${mode}, ${reason}` : reason;
  const { line, ...decision } = combine(
    results.map(([mode, result]) => ({ ...result, reason: named(mode, result.reason), line: result.reasonLine }))
  );
  const [only, other] = all;
  return resultFor(test, {
    ...decision,
    findings,
    reasonLine: line,
    functions: all.every(({ functions }) => functions) ? results.flatMap(([mode, { functions = [] }]) => functions.map((each) => ({ ...each, mode }))) : void 0,
    machineCode: leastOf(all.map(({ machineCode }) => machineCode)),
    digest: other ? void 0 : only?.digest,
    reused: all.every(({ reused }) => reused) ? only?.reused : void 0,
    provoked: all.map(({ provoked }) => provoked).find((provoked) => provoked !== void 0)
  });
}

// src/audit/worker.ts
var setup = workerData;
var stop = new AbortController();
var traced = /* @__PURE__ */ new Set();
var toolchains = /* @__PURE__ */ new Map();
var working = Promise.resolve();
function send(reply) {
  if (!stop.signal.aborted || reply.kind === "stopped") parentPort?.postMessage(reply);
}
async function trace(given, compilation) {
  if (compilation.status !== "compiled") return [];
  const known = traced.size;
  for (const possible of possibleBehaviour(compilation.units)) traced.add(possible);
  if (traced.size === known) return [];
  return [...new Set([...(await given.stages()).values()].flatMap(behaviourOf))];
}
function toolchainFor(mode, added = []) {
  const flags = [...setup.settings.flags, ...added];
  const key = JSON.stringify([mode, flags]);
  const made = toolchains.get(key) ?? createToolchain(setup.choice, { ...setup.settings, flags, mode, signal: stop.signal });
  toolchains.set(key, made);
  return made;
}
async function runMode(mode, entries, depth) {
  const toolchain = await toolchainFor(mode, entries[0]?.test.flags);
  const watching = ({ test }) => depth.trace ? test : { ...test, watched: test.generated?.passes ?? [] };
  const compilations = await toolchain.compile(entries.map(watching));
  send({ kind: "compiled" });
  for (const { test, spec, index, modes, results, behaviour } of entries) {
    const compilation = compilations.shift();
    if (!compilation) throw new Error("the toolchain gave too few results");
    const given = caseOf({ test, spec, setup, depth, toolchain });
    const own = await examine(given, compilation).catch((error) => failure(test, error));
    if (depth.trace) behaviour.push(...await trace(given, compilation).catch(() => []));
    if (results.push([mode, own]) < modes.length) send({ kind: "compiled" });
    else send({ kind: "result", index, result: setup.modes ? joinModes(test, results) : own, behaviour });
    await new Promise(setImmediate);
    stop.signal.throwIfAborted();
  }
}
async function runBatch({ tests, depth }) {
  const { modes = ["aot"], choice } = setup;
  const entries = [];
  for (const [index, test] of tests.entries()) {
    try {
      const spec = parseSpec(test.text, languageOfChoice(choice), test.path);
      entries.push({ test, index, spec, modes: modesFor(test, modes), results: [], behaviour: [] });
    } catch (error) {
      send({ kind: "result", index, result: failure(test, error) });
    }
  }
  for (const mode of modes) {
    const taken = entries.filter((entry) => entry.modes.includes(mode));
    for (const alike of collectBy(taken, ({ test }) => JSON.stringify(test.flags ?? [])))
      await runMode(mode, alike, depth);
  }
}
parentPort?.on("message", async (request) => {
  if (request.kind === "batch") {
    working = runBatch(request).then(
      () => send({ kind: "done" }),
      (error) => send({ kind: "failed", reason: describeFailure(error) })
    );
    return;
  }
  stop.abort();
  await working;
  await stopSolver();
  send({ kind: "stopped" });
});
