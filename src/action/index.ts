// The GitHub Action: reads the runner's inputs, runs the same pipeline as the command line,
// and hands the result to the log, the job summary, the outputs and `github/`.
export { runAction } from './run.js';
