/** Characters in one assembly file. */
export const MAX_ASSEMBLY_LENGTH = 256 * 1024 * 1024;
/** Characters in one instruction. */
export const MAX_INSTRUCTION_LENGTH = 4096;
/** Blocks of one function, with the functions that it calls. */
export const MAX_MACHINE_BLOCKS = 4000;
/** Instructions that are stepped through to read one function. Those in loops count several times. */
export const MAX_INSTRUCTION_STEPS = 400_000;
/** Bytes of one data object whose content is kept. */
export const MAX_DATA_BYTES = 1024 * 1024;
/** Entries of a table that is read at a variable index. */
export const MAX_TABLE_ENTRIES = 1024;

/** The code cannot be read. The message completes "`instruction` ...", or stands alone for a whole function. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';

  constructor(reason = 'is not understood') {
    super(reason);
  }
}
