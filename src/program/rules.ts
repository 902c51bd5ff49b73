/** Every rule, with what the compiled code did to break it. */
export const RULES = {
  'sync-removed': 'A synchronisation of the source is missing.',
  'sync-added': 'A synchronisation runs that the source does not run.',
  'sync-reordered': 'Synchronisations run in another order than in the source.',
  'sync-weakened': 'A synchronisation has less order than the source asks for.',
  'sync-split': 'An atomic or volatile access is done in pieces or at another width.',
  'stale-read': 'A value is read before an acquire, but the source reads it after.',
  'late-read': 'A value is read after a release, but the source reads it before.',
  'repeated-read': 'A value that the source reads once is read again.',
  'late-write': 'A write that the source does before a release is not done by then.',
  'early-publication': 'Another thread can reach a new object before it is initialised.',
  'invented-write': 'A shared location is written where the source does not write it.',
  'wrong-value': 'A result differs from that of the source.',
  constraint: 'A written constraint is broken.',
  'crossed-sync': 'An access crosses a synchronisation in a direction that the language allows.',
  'sync-changed': 'Synchronisations are swapped, merged, added or strengthened in a way that the language allows.',
  'unused-sync-removed': 'A volatile load whose value is unused is dropped.',
  'compiler-crash': 'The compiler died or hung on a valid test.',
  sanitizer: 'A sanitizer reported an error.',
} as const;

export type Rule = keyof typeof RULES;
