// The `fenceline` command: it turns arguments into options, runs them and prints the report.
// `main.ts` is the entry of the bundle.
export { runCli } from './program.js';
