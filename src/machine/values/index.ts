// The terms that registers hold while assembly is read, simplified as they are built.
// They become a program's expressions at the end.
export * from './derived.js';
export * from './flags.js';
export * from './simplify.js';
export * from './substitute.js';
export * from './value.js';
