import type { Count, Property, Trace } from './constraint.js';
import { SPEC_LIMITS } from './limits.js';
import { PATTERN_WORDS, ROLES } from './recognise.js';
import { closest, quote, type Refuse } from './spelling.js';
import { Tokens } from './tokens.js';

/** Turns the names that a constraint uses into those that the test declares. */
export interface Names {
  event(written: string): string;
  parameter(written: string): Count;
}

const EMPTY: Trace = { op: 'sequence', parts: [] };

class ConstraintParser {
  constructor(
    private readonly tokens: Tokens,
    private readonly names: Names,
  ) {}

  all(): Property[] {
    const properties = this.properties();
    if (this.tokens.peek() === undefined) return properties;
    const isTrace = properties[0]?.kind === 'trace';
    return this.tokens.unexpected('the end', isTrace ? "join events with '.' (then) or '|' (or)" : undefined);
  }

  private properties(): Property[] {
    const { tokens } = this;
    if (tokens.accept('trace')) return [{ kind: 'trace', trace: this.choice(0) }];
    if (tokens.accept('never')) return [this.between(this.event())];
    const [first, second] = [tokens.peek() ?? '', tokens.peek(1) ?? ''];
    if (!/^(?:[<>]|precedes|responds|never|within)$/i.test(second)) this.unknownForm(first, second);
    const event = this.event();
    if (tokens.accept('precedes')) return [this.precedes(event, this.event())];
    if (tokens.accept('never')) return [this.between(event)];
    if (tokens.accept('responds')) {
      tokens.accept('to');
      const trigger = this.event();
      return [{ kind: 'responds', trigger, response: event, ...(tokens.accept('within') && { within: this.span() }) }];
    }
    if (!tokens.accept('within')) return this.chain(event, tokens.expect('>', '<'));
    const within = this.span();
    tokens.expect('of', 'after');
    return [{ kind: 'responds', trigger: this.event(), response: event, within }];
  }

  private unknownForm(first: string, second: string): never {
    const [opening, pattern] = [closest(first, [...ROLES, 'trace', 'never']), closest(second, PATTERN_WORDS)];
    if (opening) this.tokens.refuse(`unknown marker ${quote(first)}; did you mean '${opening}'?`);
    if (pattern && pattern !== second.toLowerCase()) {
      this.tokens.refuse(`unknown pattern ${quote(second)}; did you mean '${pattern}'?`);
    }
    return this.tokens.refuse(
      `unknown marker ${quote(first)}; write 'sync', 'unsync', 'B > A', 'trace ...', 'A precedes B', ` +
        "'B responds to A', 'never C between A and B' or 'B within N events of A'",
    );
  }

  private chain(left: string, sign: '>' | '<'): Property[] {
    const right = this.event();
    const link = sign === '>' ? this.precedes(right, left) : this.precedes(left, right);
    return [link, ...(this.tokens.accept(sign) ? this.chain(right, sign) : [])];
  }

  private precedes(first: string, second: string): Property {
    if (first === second) this.tokens.refuse(`${quote(first)} cannot come after itself; name two different events`);
    return { kind: 'precedes', first, second };
  }

  private between(event: string): Property {
    this.tokens.expect('between');
    const open = this.event();
    this.tokens.expect('and');
    const close = this.event();
    if (event === close) this.tokens.refuse(`${quote(event)} ends the interval, so it is never inside; name another`);
    return { kind: 'never-between', event, open, close };
  }

  private span(): number {
    const within = this.tokens.number(1, SPEC_LIMITS.within);
    this.tokens.accept('events', 'event');
    return within;
  }

  private event(): string {
    return this.names.event(this.tokens.name("an event's name"));
  }

  private deeper(depth: number): number {
    if (depth >= SPEC_LIMITS.nesting) this.tokens.refuse(`it nests deeper than the limit of ${SPEC_LIMITS.nesting}`);
    return depth + 1;
  }

  private choice(depth: number): Trace {
    const parts: [Trace, ...Trace[]] = [this.sequence(depth)];
    while (this.tokens.accept('|', '\\/')) parts.push(this.sequence(depth));
    return parts.length === 1 ? parts[0] : { op: 'choice', parts };
  }

  private sequence(depth: number): Trace {
    const parts: [Trace, ...Trace[]] = [this.repeated(this.atom(depth), depth)];
    while (this.tokens.accept('.')) parts.push(this.repeated(this.atom(depth), depth));
    return parts.length === 1 ? parts[0] : { op: 'sequence', parts };
  }

  private repeated(body: Trace, depth: number): Trace {
    const sign = this.tokens.accept('*', '?', '^');
    if (sign === undefined) return body;
    const next = this.deeper(depth);
    if (sign === '?') return this.repeated({ op: 'choice', parts: [body, EMPTY] }, next);
    if (sign === '*' || this.tokens.accept('*')) return this.repeated({ op: 'star', body }, next);
    return this.repeated({ op: 'repeat', body, count: this.factor(next) }, next);
  }

  private atom(depth: number): Trace {
    const { tokens } = this;
    if (tokens.accept('_')) return { op: 'except', names: [] };
    if (tokens.accept('empty')) return EMPTY;
    if (tokens.accept('!', '~')) {
      if (!tokens.accept('(')) return { op: 'except', names: [this.event()] };
      const names = [this.event()];
      while (tokens.expect('|', ')') === '|') names.push(this.event());
      return { op: 'except', names };
    }
    if (!tokens.accept('(')) return { op: 'event', name: this.event() };
    const inner = this.choice(this.deeper(depth));
    if (!tokens.accept(')')) tokens.unexpected("'.', '|' or ')'");
    return inner;
  }

  private sum(depth: number, left = this.product(depth)): Count {
    const op = this.tokens.accept('+', '-');
    return op ? this.sum(this.deeper(depth), { op, left, right: this.product(depth) }) : left;
  }

  private product(depth: number, left = this.factor(depth)): Count {
    const op = this.tokens.accept('*', '/', '%');
    return op ? this.product(this.deeper(depth), { op, left, right: this.factor(depth) }) : left;
  }

  private factor(depth: number): Count {
    const { tokens } = this;
    if (tokens.accept('-'))
      return { op: '-', left: { op: 'number', value: 0 }, right: this.factor(this.deeper(depth)) };
    if (/^\d/.test(tokens.peek() ?? '')) return { op: 'number', value: tokens.number(0, SPEC_LIMITS.number) };
    const op = tokens.peek(1) === '(' ? tokens.accept('min', 'max') : undefined;
    if (!tokens.accept('(')) return this.names.parameter(tokens.name('a number or a parameter'));
    const left = this.sum(this.deeper(depth));
    if (op) tokens.expect(',');
    const count = op ? { op, left, right: this.sum(this.deeper(depth)) } : left;
    tokens.expect(')');
    return count;
  }
}

/** A chain such as `C > B > A` gives several properties. */
export const parseConstraint = (text: string, names: Names, refuse: Refuse): Property[] =>
  new ConstraintParser(new Tokens(text, refuse), names).all();
