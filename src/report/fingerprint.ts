import { createHash } from 'node:crypto';

/** A short stable name for one cause. Give it nothing that changes with a seed, a path, a line or an address. */
export const fingerprint = (parts: readonly string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);

interface Fingerprints {
  readonly fingerprint: string;
  readonly formerFingerprint?: string | undefined;
}

/** Stored files may name a finding on a field of another file like one on any field, and a whole back end as the pass. */
export function fingerprintsFor(rule: string, pass: string, shape: string, formerPass = pass): Fingerprints {
  const former = rule === 'early-publication' ? shape : shape.replace(/unresolved(?:-static)? /g, '');
  return {
    fingerprint: fingerprint([rule, pass, shape]),
    ...((former !== shape || formerPass !== pass) && { formerFingerprint: fingerprint([rule, formerPass, former]) }),
  };
}

/** All that a baseline or a suppression may know a finding by. */
export const namesOf = ({ fingerprint: own, formerFingerprint }: Fingerprints): string[] =>
  formerFingerprint === undefined ? [own] : [own, formerFingerprint];
