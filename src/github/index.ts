// Publishes a report on GitHub: a check run, review comments, a summary comment and issues.
// Nothing here can change a verdict: what GitHub refuses comes back as a list of problems.
export { type Annotation, annotationsOf } from './annotations.js';
export type { Connection } from './client.js';
export { type Origin, type Trigger, triggerOf } from './event.js';
export { isBroken } from './history.js';
export { type Checkout, type Placed, placeFindings } from './place.js';
export { CHANNELS, type Channel, likelyCauses, type Publication, type Published, publish } from './publish.js';
export { type Step, stepOf } from './step.js';
