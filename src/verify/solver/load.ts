// Imported on first use. A bundler gives only `default` for a dynamic import of the CommonJS package itself.
export { init } from 'z3-solver';
