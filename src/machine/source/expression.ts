/** `symbol + offset - minus`, as an assembler's operand or data directive gives it. */
export interface Sum {
  readonly offset: bigint;
  readonly symbol?: string | undefined;
  /** What follows the symbol's `@`, in lower case. */
  readonly modifier?: string | undefined;
  readonly minus?: string | undefined;
}

export const NAME = String.raw`(?:"[^"]+"|[\p{L}_.$][\p{L}\p{N}\p{M}_.$]*)`;

const TERM = new RegExp(String.raw`([+-]?)(?:(0x[0-9a-f]{1,32}|\d{1,40})|(${NAME})(?:@(\w+))?)`, 'iuy');

/** Clang's second name for a symbol, which the dynamic linker cannot replace. */
const LOCAL_ALIAS = /^\.L(.+)\$local$/;

export const unquote = (name: string): string => (name.startsWith('"') ? name.slice(1, -1) : name);

const parseDigits = (digits: string) => BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits);

export function parseSum(text: string): Sum | undefined {
  const compact = text
    .replace(/\s/g, '')
    .replace(/\(([^()+-]*)\)/g, '$1')
    .replaceAll('+-', '-');
  let sum: Sum = { offset: 0n };
  for (let at = 0; at < compact.length; at = TERM.lastIndex) {
    TERM.lastIndex = at;
    const [found, sign, digits, name = '', modifier] = TERM.exec(compact) ?? [];
    if (found === undefined || (at > 0 && sign === '')) return undefined;
    if (digits !== undefined) sum = { ...sum, offset: sum.offset + (sign === '-' ? -1n : 1n) * parseDigits(digits) };
    else if (sign === '-' && sum.minus === undefined) sum = { ...sum, minus: unquote(name) };
    else if (sign === '-' || sum.symbol !== undefined) return undefined;
    else sum = { ...sum, symbol: unquote(name).replace(LOCAL_ALIAS, '$1'), modifier: modifier?.toLowerCase() };
  }
  return compact === '' ? undefined : sum;
}

export function parseNumber(text: string | undefined): bigint | undefined {
  const sum = parseSum(text ?? '');
  return sum?.symbol === undefined && sum?.minus === undefined ? sum?.offset : undefined;
}

const ESCAPES: Readonly<Record<string, number>> = { b: 8, t: 9, n: 10, f: 12, r: 13 };

/** The bytes of each quoted string in the text. */
export function parseStrings(text: string): number[][] {
  const strings: number[][] = [];
  let open: number[] | undefined;
  for (const [token, escaped] of text.matchAll(/\\([0-7]{1,3}|.)|./gsu)) {
    if (token === '"') {
      open = open ? undefined : [];
      if (open) strings.push(open);
    } else if (escaped === undefined) open?.push(...new TextEncoder().encode(token));
    else open?.push(/^[0-7]/.test(escaped) ? Number.parseInt(escaped, 8) : (ESCAPES[escaped] ?? escaped.charCodeAt(0)));
  }
  return strings;
}

/** The name in `call f@PLT`. A target with an offset is left as it is, and so names nothing. */
export function targetName(operand = ''): string {
  const sum = parseSum(operand);
  return (sum?.offset === 0n && sum.minus === undefined ? sum.symbol : undefined) ?? operand;
}
