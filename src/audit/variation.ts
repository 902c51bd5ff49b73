import { UserError } from '../support/index.js';
import type { Toolchain, Variants } from '../toolchains/index.js';

export const VARIED = ['level', 'features'] as const satisfies readonly (keyof Variants)[];
export type Varied = (typeof VARIED)[number];

/** Gives the flags that are added for one round. `draw` gives a number for each kind. */
export function variation(toolchain: Toolchain, kinds: readonly Varied[] = []) {
  const choices = kinds.map((kind) => {
    const options = toolchain.variants?.[kind];
    if (!options) throw new UserError(`--vary ${kind} does not apply to ${toolchain.version} for ${toolchain.arch}`);
    return { kind, options };
  });
  return (draw: (kind: Varied) => number): string[] | undefined => {
    const flags = choices.flatMap(({ kind, options }) => options[draw(kind) % options.length] ?? []);
    return flags.length > 0 ? flags : undefined;
  };
}
