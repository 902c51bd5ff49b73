import { MODES, type Mode } from '../program/index.js';

/** What ARK cannot compile in a mode, as it is spelt in Panda assembly. */
const REFUSED: Readonly<Partial<Record<Mode, RegExp>>> = {
  osr: /^\.catch/m,
  // Its optimiser has no encoding for a monitor, and fails an assertion on a call to any other intrinsic.
  bytecode: /^ *call\S* Object\./m,
};

/** Whether at least one of the modes, if any is named, can compile the test. */
export const isTaken = (text: string, modes: readonly Mode[] | undefined): boolean =>
  modes?.some((mode) => !REFUSED[mode]?.test(text)) ?? true;

/** The modes in which ARK can compile a generated test. */
export const modesTaking = (text: string): Mode[] => MODES.filter((mode) => !REFUSED[mode]?.test(text));
