/** A constant, and then a factor for each variable. Missing ones are zero. */
export type Row = readonly bigint[];

/** An end is undefined where there is no bound. */
export interface Extent {
  readonly low: bigint | undefined;
  readonly high: bigint | undefined;
  /** All values are `low` or `high` plus a multiple of this. */
  readonly step: bigint;
}

/** Past this many rows some are dropped, which only loosens the bounds. */
const MAX_ROWS = 48;

const abs = (a: bigint) => (a < 0n ? -a : a);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? abs(a) : gcd(b, a % b));
const divisorOf = (row: Row) => row.reduce((all, factor, at) => (at === 0 || all === 1n ? all : gcd(all, factor)), 0n);

export const floorOf = (a: bigint, by: bigint): bigint => (a >= 0n ? a / by : -((by - 1n - a) / by));

/** `a * p + b * q`. */
export function mixed(a: Row, p: bigint, b: Row = [], q = 0n): Row {
  const row: bigint[] = [];
  for (let at = 0; at < a.length || at < b.length; at++) {
    const [left = 0n, right = 0n] = [a[at], b[at]];
    row.push(right === 0n ? (left === 0n ? left : left * p) : left * p + right * q);
  }
  while (row.length > 1 && row.at(-1) === 0n) row.pop();
  return row;
}

/** The row without a variable that is one or minus one times over in `zero`. */
function without(row: Row, variable: number, zero: Row): Row {
  const factor = row[variable];
  return factor ? mixed(row, 1n, zero, -factor * (zero[variable] ?? 1n)) : row;
}

function areParallel(a: Row, b: Row): boolean {
  if (a.length !== b.length) return false;
  for (let at = a.length - 1; at > 0; at--) if (a[at] !== b[at]) return false;
  return true;
}

/** Adds rows, rounded to whole numbers, and keeps the tightest of parallel ones. Undefined if one cannot hold. */
function tightened(added: readonly Row[], old: readonly Row[] = []): Row[] | undefined {
  const rows = [...old];
  for (const given of added) {
    const divisor = divisorOf(given);
    if (divisor === 0n && (given[0] ?? 0n) < 0n) return undefined;
    if (divisor === 0n) continue;
    const row = divisor === 1n ? given : given.map((factor) => floorOf(factor, divisor));
    const rival = rows.findIndex((other) => areParallel(row, other));
    if (rival < 0 && rows.length < MAX_ROWS) rows.push(row);
    else if (rival >= 0 && (row[0] ?? 0n) < (rows[rival]?.[0] ?? 0n)) rows[rival] = row;
  }
  return rows;
}

/** The variable whose elimination makes the fewest rows. */
function cheapest(rows: readonly Row[], kept: number): number | undefined {
  let [best, least]: [number | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
  for (let variable = 1; variable < kept; variable++) {
    let [up, down] = [0, 0];
    for (const row of rows) {
      const factor = row[variable];
      if (factor) factor > 0n ? up++ : down++;
    }
    if (up + down > 0 && up * down - up - down < least) [best, least] = [variable, up * down - up - down];
  }
  return best;
}

const unitIn = (row: Row) => row.findIndex((factor, at) => at > 0 && abs(factor) === 1n);

/** Linear constraints on whole numbers. Its bounds, from Fourier-Motzkin elimination, are safe but need not be tight. */
export class Polyhedron {
  /** Each is at least zero. */
  private rows: readonly Row[] = [];
  /** Variables that an equation has removed, in that order. */
  private solved: readonly (readonly [variable: number, zero: Row])[] = [];
  private size = 1;

  constructor(private readonly meter: { work: number }) {}

  copy(): Polyhedron {
    return Object.assign(new Polyhedron(this.meter), this);
  }

  variable(): Row {
    return [...Array<bigint>(this.size++).fill(0n), 1n];
  }

  private reduced(row: Row): Row {
    return this.solved.reduce((rest, [variable, zero]) => without(rest, variable, zero), row);
  }

  atLeastZero(row: Row): void {
    this.rows = tightened([this.reduced(row)], this.rows) ?? [[-1n]];
  }

  within(row: Row, low: bigint, high: bigint): void {
    this.atLeastZero(mixed(row, 1n, [low], -1n));
    this.atLeastZero(mixed(row, -1n, [high], 1n));
  }

  isZero(given: Row): void {
    const row = this.reduced(given);
    const divisor = divisorOf(row);
    const zero = divisor !== 0n && (row[0] ?? 0n) % divisor === 0n ? row.map((factor) => factor / divisor) : row;
    const variable = unitIn(zero);
    if (variable < 0) {
      this.within(zero, 0n, 0n);
      return;
    }
    this.solved = [...this.solved, [variable, zero]];
    this.rows = tightened(this.rows.map((other) => without(other, variable, zero))) ?? [[-1n]];
  }

  /** The values that a row can have. Undefined if the constraints contradict each other. */
  extentOf(given: Row): Extent | undefined {
    const row = this.reduced(given);
    const [[offset = 0n], step] = [row, divisorOf(row)];
    if (step === 0n) return { low: offset, high: offset, step: 1n };
    const kept = this.size;
    const zero = Array.from({ length: kept + 1 }, (_, at) => (at === kept ? -1n : at ? (row[at] ?? 0n) / step : 0n));
    const unit = unitIn(zero);
    let rows: readonly Row[] | undefined = tightened(
      unit < kept ? this.rows.map((other) => without(other, unit, zero)) : [...this.rows, zero, mixed(zero, -1n)],
    );
    for (let variable = rows && cheapest(rows, kept); rows && variable; variable = rows && cheapest(rows, kept)) {
      const at = variable;
      const downs: Row[] = rows.filter((other) => (other[at] ?? 0n) < 0n);
      const next: Row[] = [];
      for (const up of rows.filter((other) => (other[at] ?? 0n) > 0n))
        for (const down of downs) next.push(mixed(up, -(down[at] ?? 0n), down, up[at]));
      this.meter.work += rows.length + next.length;
      rows = tightened(
        next,
        rows.filter((other) => !other[at]),
      );
    }
    if (!rows) return undefined;
    const [below, above] = [1n, -1n].map((sign) => rows.find((other) => other[kept] === sign)?.[0]);
    if (below !== undefined && above !== undefined && -below > above) return undefined;
    const scaled = (end: bigint | undefined) => (end === undefined ? end : offset + end * step);
    return { low: scaled(below === undefined ? below : -below), high: scaled(above), step };
  }
}
