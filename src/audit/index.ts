// Runs the pipeline: batches, workers, the cache, baselines, shards, reduction and the fuzz loop.
// The command line, the action and the API all enter through `run`.
export { MAX_TEST_BYTES } from './check.js';
export { doctor } from './doctor.js';
export { makeFolder, writeOutput } from './files.js';
export { generate, writeGenerated } from './generated.js';
export * from './option-table.js';
export * from './options.js';
export { reproducerFolder, saveReproducers, writeReproducers } from './reproduce.js';
export { run } from './run.js';
export { didYouMean } from './suggest.js';
