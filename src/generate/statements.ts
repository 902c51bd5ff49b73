// The language-neutral statement tree that templates and plans are made of.

export const ORDERS = ['volatile', 'relaxed', 'acquire', 'release', 'acq_rel', 'seq_cst'] as const;
export const SPELLINGS = ['atomic', 'stdatomic', 'sync'] as const;
export const DESTINATIONS = ['sum', 'nothing', 't', 'u', 'held'] as const;
export const UPDATES = ['exchange', 'compare-exchange', 'add', 'sub', 'and', 'or', 'xor'] as const;
export const CALLEES = [
  'wait',
  'timed-wait',
  'timed-wait-nanos',
  'notify',
  'notify-all',
  'unknown',
  'unknown-method',
  'keeper',
  'keeper-method',
  'first-use-of-static',
  'first-use-of-method',
  'first-use-of-foreign',
] as const;
export const NEW_KINDS = [
  'object',
  'holder',
  'final',
  'final-holder',
  'final-either',
  'final-beside-plain',
  'array',
  'matrix',
  'returned',
] as const;
export const NEW_LOCALS = ['first', 'second'] as const;
/** The last two are `first` on some condition, and else `a`. */
export const NEW_OBJECTS = [...NEW_LOCALS, 'either', 'larger'] as const;
/** How a function with the statements is called, where that is not so that it can be inlined. */
export const LINKAGES = ['outlined', 'virtual', 'cold', 'exported', 'by-pointer'] as const;
export const LOOP_FORMS = ['while', 'do-while', 'down'] as const;
/** A situation has holes for the parts of a triple, a triple for the sync, and a sync for its neighbours. */
export const HOLES = ['pre', 'target', 'post', 'sync', 'before', 'after'] as const;

export type Order = (typeof ORDERS)[number];
export type Spelling = (typeof SPELLINGS)[number];
export type Destination = (typeof DESTINATIONS)[number];
export type Linkage = (typeof LINKAGES)[number];
export type Hole = (typeof HOLES)[number];
export type Body = readonly Statement[];

interface Ordered {
  /** Absent on a plain access. */
  readonly order?: Order | undefined;
  readonly spelling?: Spelling | undefined;
}

interface Reading {
  readonly into: Destination;
  /** Only the bits from here up are used. */
  readonly shift?: number | undefined;
}

interface Writing {
  readonly value?: string | undefined;
  /** The upper half, where `value` is the lower. */
  readonly high?: string | undefined;
}

export type Statement =
  | (Ordered & Reading & { readonly op: 'read'; readonly place: string })
  | (Ordered & Writing & { readonly op: 'write'; readonly place: string; readonly value: string })
  | (Ordered &
      Reading &
      Writing & {
        readonly op: 'update';
        readonly place: string;
        readonly how: (typeof UPDATES)[number];
        readonly order: Order;
        readonly failure?: Order | undefined;
      })
  | (Ordered & { readonly op: 'fence'; readonly order: Order })
  | {
      readonly op: 'call';
      readonly callee: (typeof CALLEES)[number];
      /** The default is `a`. */
      readonly with?: (typeof NEW_OBJECTS)[number] | 'fresh' | undefined;
    }
  | { readonly op: 'new'; readonly what: (typeof NEW_KINDS)[number]; readonly into: (typeof NEW_LOCALS)[number] }
  | { readonly op: 'use'; readonly value: string }
  | { readonly op: 'set'; readonly local: 't' | 'u'; readonly value: string }
  | {
      readonly op: 'loop';
      readonly trips: string;
      readonly form: (typeof LOOP_FORMS)[number];
      readonly step: number;
      /** Asks a C compiler to unroll it so many times. */
      readonly unroll?: number | undefined;
      readonly body: Body;
    }
  | { readonly op: 'repeat'; readonly body: Body; readonly until: string }
  | { readonly op: 'if'; readonly condition: string; readonly body: Body; readonly else: Body }
  | { readonly op: 'leave'; readonly what: 'loop' | 'turn' | 'function'; readonly when: string }
  | { readonly op: 'locked' | 'try'; readonly body: Body }
  | {
      readonly op: 'inline';
      readonly body: Body;
      readonly how?: Linkage | undefined;
      readonly into?: Exclude<Destination, 'held'> | undefined;
    }
  | { readonly op: 'do'; readonly holes: readonly Hole[] };

export type StatementOf<Op extends Statement['op']> = Statement & { readonly op: Op };
export type Access = Extract<Statement, { readonly place: string }>;

export const isNewObject = (value: string): boolean => NEW_OBJECTS.some((name) => name === value);

/** Every statement of the tree, parents first. */
export function flatten(body: Body, into: Statement[] = []): Statement[] {
  for (const statement of body) {
    into.push(statement);
    if ('body' in statement) flatten(statement.body, into);
    if (statement.op === 'if') flatten(statement.else, into);
  }
  return into;
}

export const accessesOf = (body: Body): Access[] => flatten(body).filter((statement) => 'place' in statement);

/** The values and conditions of one statement, and the index in its place. */
export function textsOf(statement: Statement): string[] {
  const { place, value, high, trips, until, condition, when }: Readonly<Record<string, unknown>> = { ...statement };
  const index = typeof place === 'string' ? /\[(.*)\]/.exec(place)?.[1] : undefined;
  return [index, value, high, trips, until, condition, when].filter((text) => typeof text === 'string');
}

/** Rewrites every list of statements, inner lists first. */
export function mapBodies(body: Body, change: (list: Body) => Body): Body {
  return change(
    body.map((statement) => {
      if (!('body' in statement)) return statement;
      const inner = { ...statement, body: mapBodies(statement.body, change) };
      return inner.op === 'if' ? { ...inner, else: mapBodies(inner.else, change) } : inner;
    }),
  );
}

/** Replaces each statement by what `change` gives for it. What it gives is not visited again. */
export const rewrite = (body: Body, change: (statement: Statement) => Statement | Body): Body =>
  mapBodies(body, (list) => list.flatMap(change));

export const holesOf = (body: Body): Hole[] =>
  flatten(body).flatMap((statement) => (statement.op === 'do' ? statement.holes : []));
