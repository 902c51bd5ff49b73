// Runs the pipeline: batches, workers, the cache, baselines, shards, reduction and the fuzz loop.
// The command line, the action and the API all enter through `run`.
export * from './option-table.js';
export * from './options.js';
