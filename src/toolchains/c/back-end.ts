// No dump of the back end is read, so its passes are switched off from the last one backwards.

/** The passes of the back end that can be switched off, in the order in which they run. */
export interface Switches {
  readonly passes: readonly string[];
  /** The flags under which only so many of them run. */
  readonly keeping: (count: number) => readonly string[];
}

/** The pass with which a fault first shows, given that it shows with all. Undefined if it needs none of them. */
export async function bisect(
  { passes, keeping }: Switches,
  showsUnder: (flags: readonly string[]) => Promise<boolean>,
): Promise<string | undefined> {
  // Many faults are of instruction selection, which cannot be switched off.
  if (await showsUnder(keeping(0))) return undefined;
  let [clean, wrong] = [0, passes.length];
  while (wrong - clean > 1) {
    const middle = (clean + wrong) >> 1;
    if (await showsUnder(keeping(middle))) wrong = middle;
    else clean = middle;
  }
  return passes[wrong - 1];
}
