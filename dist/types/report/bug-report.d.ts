import type { Occurrence } from './groups.js';
import type { RunSettings } from './report.js';
export declare function bugReport({ test, finding }: Occurrence, settings: RunSettings): string;
