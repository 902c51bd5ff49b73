import { createHash } from 'node:crypto';

/** A short stable name for one cause. Give it nothing that changes with a seed, a path, a line or an address. */
export const fingerprint = (parts: readonly string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
