export * from './apply.js';
export * from './constraint.js';
export * from './limits.js';
export * from './model.js';
export * from './parse.js';
export * from './spec.js';
