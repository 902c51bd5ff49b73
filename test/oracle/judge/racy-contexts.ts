// The wide contexts of Java alone: they race with the function, and look at which writes hide which.
import { type Context, join } from './context.js';
import type { Footprint } from './footprint.js';
import { entries, exits } from './ports.js';
import type { Trial } from './trial.js';

export function* racyContexts(footprint: Footprint, trial: Trial, alone: Context): Generator<Context> {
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
