import type { Checker } from '../program/index.js';
import { type Report } from './report.js';
export type ReportParts = Omit<Report, 'schemaVersion' | 'tool' | 'summary'>;
export declare const CHECKERS: readonly Checker[];
export declare const toolVersion: () => string;
/** Adds the versions and the summary. Those of a report that is passed in again are replaced. */
export declare function buildReport(parts: ReportParts): Report;
