import { MODES, type Mode } from '../program/index.js';

/** What ARK cannot compile in a mode, as it is spelt in Panda assembly. */
const REFUSED: Readonly<Partial<Record<Mode, RegExp>>> = {
  osr: /^\.catch/m,
  // Its optimiser has no encoding for a monitor, and fails an assertion on a call to any other intrinsic.
  bytecode: /^ *call\S* Object\./m,
};

/** Those of the modes in which ARK can compile a generated test. */
export const modesTaking = (text: string, modes: readonly Mode[] = MODES): Mode[] =>
  modes.filter((mode) => !REFUSED[mode]?.test(text));
