// What GCC says of its own passes.
import type { Job, Switches } from '../c/index.js';

/** A pass that runs many times has a number after its name. */
export const stemOf = (pass: string): string => pass.replace(/^(?:tree|ipa|rtl)-/, '').replace(/\d+$/, '');

/** The passes that the flags leave on, in order, as options name them: `tree-lim2`. */
export async function listPasses(job: Job): Promise<string[]> {
  const { stderr } = await job.assemble(['-fdump-passes']);
  return [...stderr.matchAll(/^ *((?:tree|ipa|rtl)-[\w -]*?) +: +ON\b/gm)].map(([, name = '']) => name);
}

/** The dumps that show what the watched passes change: their own, and the one before each. */
export function dumpsAround(watched: readonly string[], passes: readonly string[]): string[] {
  const gimple = passes.filter((pass) => pass.startsWith('tree-') || pass === 'ipa-inline');
  const isWatched = (pass = '') => watched.includes(stemOf(pass));
  return gimple.filter((pass, index) => isWatched(pass) || isWatched(gimple[index + 1]));
}

/** The RTL passes that GCC can do without. */
const OPTIONAL =
  /^rtl-(?:jump|jump_after_combine|subreg|cse|cse_local|fwprop|cprop|hoist|store_motion|ce|loop2_invariant|loop2_unroll|loop2_doloop|web|stv|dse|auto_inc_dec|ud_dce|combine|sched|sched_fusion|postreload|gcse|ree|cmpelim|peephole|rnreg|cprop_hardreg|rtl_dce|bbro)\d*$/;

export function switchesAmong(passes: readonly string[]): Switches {
  // The list is made before register allocation, and so has the first passes after it as off.
  const optional = passes
    .flatMap((pass) => (pass === 'rtl-reload' ? ['rtl-postreload', 'rtl-gcse2'] : [pass]))
    .filter((pass) => OPTIONAL.test(pass));
  return {
    passes: optional.map((pass) => `rtl-${stemOf(pass)}`),
    keeping: (count) => optional.slice(count).map((pass) => `-fdisable-${pass}`),
  };
}
