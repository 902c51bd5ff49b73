// The wide contexts of Java alone: they race with the function, and look at which writes hide which.
import { type Context, join } from './context.js';
import type { Footprint } from './footprint.js';
import { entries, exits } from './ports.js';
import { visits } from './small-contexts.js';
import type { Trial } from './trial.js';

function* hiddenWrites(footprint: Footprint, trial: Trial, alone: Context): Generator<Context> {
  const ins = entries(footprint);
  for (const name of footprint.plain) {
    const write = `${name}=${footprint.values(name)[0]}`;
    for (const entry of ins) {
      // A write of the function between an acquire and a release hides one thread's write from another's read.
      const sender = join(entry.open, write, entry.close);
      for (const exit of exits(footprint, trial, { ...alone, before: entry.before, threads: [sender] })) {
        const threads = [sender, join(exit.open, `p=${name}`, exit.close)];
        yield { ...alone, before: join(entry.before, exit.before), after: exit.after, threads };
      }
    }
    // The thread hides its own first write, so it can see that value again only in a copy that the function made.
    for (const { before, after, open, close } of [...ins, ...exits(footprint, trial, alone)]) {
      yield { ...alone, before, after, threads: [join(`${name}=93`, open, write, `p=${name}`, close)] };
    }
  }
}

/** A third thread gives a racy read a value that takes a branch, or one that shows at the end only if it was copied. */
function* racyValues(footprint: Footprint, trial: Trial, alone: Context): Generator<Context> {
  const bodies = visits(footprint);
  for (const name of footprint.plain) {
    const tested = footprint.values(name).slice(1);
    for (const racer of [`${name}=95; ${name}=96`, ...tested.map((value) => `${name}=${value}`)]) {
      for (const body of bodies) yield { ...alone, threads: [body, racer] };
      for (const { before, after, open, close } of exits(footprint, trial, { ...alone, threads: [racer] })) {
        for (const read of footprint.plain) {
          yield { ...alone, before, after, threads: [join(open, `p=${read}`, close), racer] };
        }
      }
    }
  }
}

export function* racyContexts(footprint: Footprint, trial: Trial, alone: Context): Generator<Context> {
  yield* hiddenWrites(footprint, trial, alone);
  yield* racyValues(footprint, trial, alone);
}
