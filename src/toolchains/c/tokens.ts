import { MAX_LINE_LENGTH, MAX_NESTING, required, Unsupported } from './limits.js';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** A cursor over the tokens of one line. */
export class Tokens {
  private readonly items: readonly string[];
  private position = 0;
  private depth = 0;

  /** `pattern` is a global expression that matches one token. */
  constructor(line: string, pattern: RegExp) {
    if (line.length > MAX_LINE_LENGTH) throw new Unsupported(`a line of more than ${MAX_LINE_LENGTH} characters`);
    this.items = line.match(pattern) ?? [];
  }

  /** The empty string past the end. */
  peek(ahead = 0): string {
    return this.items[this.position + ahead] ?? '';
  }

  next(): string {
    return required(this.items[this.position++], 'the line ends early');
  }

  accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }

  expect(...tokens: string[]): void {
    for (const token of tokens) if (!this.accept(token)) throw new Unsupported(`unexpected '${this.peek()}'`);
  }

  /** The run of `words` that comes next. */
  acceptAll(words: ReadonlySet<string>): string[] {
    const found: string[] = [];
    while (words.has(this.peek())) found.push(this.next());
    return found;
  }

  count(): number {
    const token = this.next();
    if (!/^\d{1,15}$/.test(token)) throw new Unsupported(`unexpected '${token}'`);
    return Number(token);
  }

  /** Items separated by commas, up to and including `close`. */
  list<T>(close: string, item: () => T): T[] {
    const found: T[] = [];
    if (this.accept(close)) return found;
    do found.push(this.nested(item));
    while (this.accept(','));
    this.expect(close);
    return found;
  }

  /** Skips one token, or a whole bracket if one opens here. */
  skip(): void {
    const open = this.next();
    const close = Object.hasOwn(CLOSERS, open) ? CLOSERS[open] : undefined;
    for (let level = close ? 1 : 0; level > 0; ) {
      const token = this.next();
      level += Number(token === open) - Number(token === close);
    }
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) throw new Unsupported(`nesting deeper than ${MAX_NESTING}`);
    const result = read();
    this.depth--;
    return result;
  }
}

/** Looks up a word of a dump in a table, where `constructor` is no entry. */
export const lookUp = <T>(table: Readonly<Record<string, T>>, word: string): T | undefined =>
  Object.hasOwn(table, word) ? table[word] : undefined;
