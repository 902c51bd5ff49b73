// Reads the reports of ASan, LSan, TSan, MSan and UBSan out of a log,
// and turns them into one finding per cause, placed in the user's source.
export { MAX_REPORTS } from './assemble.js';
export { MAX_LINE_LENGTH } from './lines.js';
export { MAX_LOG_LENGTH, readSanitizerLog, type SanitizerLogOptions } from './read.js';
