/** A short stable name for one cause. Give it nothing that changes with a seed, a path, a line or an address. */
export declare const fingerprint: (parts: readonly string[]) => string;
interface Fingerprints {
    readonly fingerprint: string;
    readonly formerFingerprint?: string | undefined;
}
/** Stored files may name a finding on a field of another file like one on any field, and a whole back end as the pass. */
export declare function fingerprintsFor(rule: string, pass: string, shape: string, formerPass?: string): Fingerprints;
/** All that a baseline or a suppression may know a finding by. */
export declare const namesOf: ({ fingerprint: own, formerFingerprint }: Fingerprints) => string[];
export {};
