// What a test asks for: its `MODEL:` markers and constraints, read from comments and applied to programs,
// and the memory model to check it under.
export * from './apply.js';
export * from './constraint.js';
export * from './limits.js';
export * from './model.js';
export * from './parse.js';
export * from './spec.js';
