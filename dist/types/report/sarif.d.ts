import { type FindingGroup } from './groups.js';
import type { Report } from './report.js';
/** GitHub refuses more results than this, or a file over 10 MB when gzipped. */
export declare const MAX_SARIF_RESULTS = 25000;
export declare const MAX_SARIF_BYTES = 10000000;
export interface Place {
    readonly file: string;
    readonly line?: number | undefined;
}
export interface SarifOptions {
    /** Where to put a finding instead of on its test, which may be in no repository. */
    readonly placeOf?: ((group: FindingGroup) => Place | undefined) | undefined;
}
/** One result per cause. Fixed findings are not listed, because GitHub would show them as open alerts. */
export declare function renderSarif(report: Report, options: SarifOptions): string;
