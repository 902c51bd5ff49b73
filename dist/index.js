import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  generate,
  run,
  saveReproducers
} from "./chunk-VBMTDX7F.js";
import {
  exitCode,
  render
} from "./chunk-CG4FFCQP.js";
import {
  UserError
} from "./chunk-M4IPZSVR.js";
import "./chunk-3T5XJMYZ.js";

// src/index.ts
function generate2(options = {}) {
  return generate(options).map(({ name, text, target }) => ({ name, text, target }));
}
async function runAndSave(options) {
  const report = await run(options, options);
  await saveReproducers(report, options);
  return report;
}
function check(paths, options = {}) {
  return runAndSave({ ...options, command: "check", paths });
}
function audit(options = {}) {
  return runAndSave({ ...options, command: "audit" });
}
export {
  UserError,
  audit,
  check,
  exitCode,
  generate2 as generate,
  render
};
