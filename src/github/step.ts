import { clip, fingerprint, oneLine, type RunSettings } from '../report/index.js';

/** One use of the action among the several that a pull request may have. */
export interface Step {
  /** The name of its check. */
  readonly name: string;
  /** Its comments carry this, and it touches no others. */
  readonly scope: string;
}

const MAX_NAME = 100;

/**
 * `position` is whatever else tells two steps apart: the workflow, the job, the matrix. The seed, the count and all
 * paths are left out, as they may change from one push to the next.
 */
export function stepOf(settings: RunSettings, position: readonly string[], name?: string): Step {
  const { command, compiler, compilerVersion, arch, modes, model, flags = [], targets = [] } = settings;
  // A development build calls itself 0.0.0, which tells nothing.
  const major = /(?<![\w.])([1-9]\d{0,2})\.\d/.exec(compilerVersion ?? '')?.[1];
  const tool = [compiler, major].filter(Boolean).join(' ');
  const traits = [tool, arch, modes?.join('+'), model, flags.join(' ')].filter((trait): trait is string =>
    Boolean(trait),
  );
  const title = name ?? `Fenceline ${command}${traits.length > 0 ? ` (${traits.join(', ')})` : ''}`;
  return { name: clip(oneLine(title), MAX_NAME), scope: fingerprint([title, ...traits, targets.join(), ...position]) };
}
