/** What the readers accept. Past a limit they refuse at once and name it. */
export const ARK_LIMITS = {
  /** Characters in one test. */
  sourceSize: 8 * 1024 * 1024,
  /** Characters in one dump of one function. */
  dumpSize: 64 * 1024 * 1024,
  /** Characters in one line of a test, a dump or a disassembly. */
  lineLength: 1024 * 1024,
  /** Blocks in one function. */
  blocks: 20_000,
  /** Instructions in one function. */
  instructions: 200_000,
} as const;
