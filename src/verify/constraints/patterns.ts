import { namesIn, type Property, type Trace } from '../../spec/index.js';

const event = (name: string): Trace => ({ op: 'event', name });
const except = (...names: string[]): Trace => ({ op: 'except', names });
const sequence = (...parts: Trace[]): Trace => ({ op: 'sequence', parts });
const choice = (...parts: Trace[]): Trace => ({ op: 'choice', parts });
const star = (body: Trace): Trace => ({ op: 'star', body });
const optional = (...parts: Trace[]): Trace => choice(sequence(...parts), sequence());
const atMost = (times: number, body: Trace): Trace =>
  times > 0 ? optional(body, atMost(times - 1, body)) : sequence();

/** Any run without these events. */
export const without = (...names: string[]): Trace => star(except(...names));

/** The runs that a property allows. */
export function traceOf(property: Property): Trace {
  switch (property.kind) {
    case 'trace':
      return property.trace;
    case 'precedes':
      return sequence(without(property.first, property.second), optional(event(property.first), without()));
    case 'responds': {
      const { trigger, response, within } = property;
      const wait = within === undefined ? without(response) : atMost(within - 1, except(response));
      return star(choice(except(trigger), sequence(event(trigger), wait, event(response))));
    }
    case 'never-between': {
      const { open, close } = property;
      const clean = sequence(event(open), without(close, property.event));
      const unclosed = sequence(event(open), without(close));
      // An event that both closes and opens is left for the next interval to take.
      if (open === close) return sequence(without(open), optional(star(clean), unclosed));
      return sequence(star(choice(except(open), sequence(clean, event(close)))), optional(unclosed));
    }
  }
}

/** Groups of events such that the property says nothing if no event of a group ever runs. */
export function triggersOf(property: Property): string[][] {
  switch (property.kind) {
    case 'trace':
      return [namesIn(property)].filter((names) => names.length > 0);
    case 'precedes':
      return [[property.second]];
    case 'responds':
      return [[property.trigger]];
    case 'never-between':
      return namesIn(property).map((name) => [name]);
  }
}

/** The trace in which any of these events may also have happened unseen. */
export function withOptional(trace: Trace, names: readonly string[]): Trace {
  if (trace.op === 'event') return names.includes(trace.name) ? optional(trace) : trace;
  if (trace.op === 'except') return names.every((name) => trace.names.includes(name)) ? trace : optional(trace);
  if ('parts' in trace) return { ...trace, parts: trace.parts.map((part) => withOptional(part, names)) };
  return { ...trace, body: withOptional(trace.body, names) };
}
