import { isName } from './marker-parser.js';
import { closest, quote, type Refuse } from './spelling.js';

/** Reads one constraint from left to right. Keywords match in any letter case. */
export class Tokens {
  private readonly all: readonly string[];
  private at = 0;

  constructor(
    text: string,
    readonly refuse: Refuse,
  ) {
    this.all = text.match(/[\p{L}\p{N}_]+|\\\/|\S/gu) ?? [];
  }

  peek(ahead = 0): string | undefined {
    return this.all[this.at + ahead];
  }

  /** Takes the next token if it is one of these. */
  accept<const T extends string>(...wanted: readonly T[]): T | undefined {
    const found = wanted.find((token) => token === this.peek()?.toLowerCase());
    if (found !== undefined) this.at++;
    return found;
  }

  expect<const T extends string>(...wanted: readonly T[]): T {
    const found = this.accept(...wanted);
    if (found !== undefined) return found;
    const words = wanted.filter((token) => token.length > 2);
    const meant = closest(this.peek() ?? '', words);
    return this.unexpected(wanted.map(quote).join(' or '), meant && `did you mean '${meant}'?`);
  }

  name(what: string): string {
    const token = this.peek();
    if (token === undefined || !isName(token)) return this.unexpected(what);
    this.at++;
    return token;
  }

  number(least: number, most: number): number {
    const token = this.peek() ?? '';
    if (!/^\d+$/.test(token)) this.unexpected('a number');
    if (Number(token) < least) this.refuse(`the number must be at least ${least}`);
    if (Number(token) > most) this.refuse(`${quote(token)} is above the limit of ${most}`);
    this.at++;
    return Number(token);
  }

  unexpected(wanted: string, hint?: string): never {
    const [before, token] = [this.peek(-1), this.peek()];
    const place = before === undefined ? '' : ` after ${quote(before)}`;
    const found = token === undefined ? 'the constraint ends' : `found ${quote(token)}`;
    return this.refuse(`expected ${wanted}${place}, but ${found}${hint ? `; ${hint}` : ''}`);
  }
}
