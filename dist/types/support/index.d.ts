export * from './collect.js';
export * from './errors.js';
export * from './package.js';
export * from './process.js';
export * from './programs.js';
export * from './temporary.js';
export * from './text.js';
