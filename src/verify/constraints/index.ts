// Written constraints: whether a program's named events stay within a trace expression. Antimirov's partial
// derivatives are multiplied with the control-flow graph, and the provers decide what the graph alone leaves open.
export { checkConstraints, showsConstraintViolation } from './check.js';
