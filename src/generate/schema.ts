import { z } from 'zod';
import {
  type Body,
  CALLEES,
  DESTINATIONS,
  HOLES,
  isNewObject,
  LINKAGES,
  LOOP_FORMS,
  NEW_KINDS,
  NEW_LOCALS,
  NEW_OBJECTS,
  ORDERS,
  SPELLINGS,
  type Statement,
  UPDATES,
} from './statements.js';
import { isRole, MAX_TEXT_LENGTH, parseCondition, parsePlace, parseValue, TextError } from './syntax.js';

export const MAX_DATA_DEPTH = 40;
export const MAX_DATA_NODES = 50_000;
/** The largest step that Panda's `inci` can hold. */
const MAX_STEP = 7;

/** A template writes `{op: read, place: x}` as `read: x`. This is the field that each verb's own value fills. */
export const MAIN_FIELDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    read: 'place',
    write: 'place',
    update: 'place',
    fence: 'order',
    call: 'callee',
    new: 'what',
    use: 'value',
    set: 'local',
    loop: 'trips',
    repeat: 'body',
    if: 'condition',
    leave: 'what',
    locked: 'body',
    inline: 'body',
    try: 'body',
    do: 'holes',
  } satisfies Record<Statement['op'], string>),
);

export const isRecord = (data: unknown): data is Readonly<Record<string, unknown>> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

/** Why data is too large to hand to the recursive schemas, if it is. */
export function excessOf(data: unknown): string | undefined {
  let level = [data];
  for (let depth = 0, nodes = 0; level.length > 0; depth++) {
    if (depth > MAX_DATA_DEPTH) return `it is nested deeper than the limit of ${MAX_DATA_DEPTH}`;
    const next = [];
    for (const item of level) {
      for (const child of typeof item === 'object' && item !== null ? Object.values(item) : []) {
        if (++nodes > MAX_DATA_NODES) return `it has more than the limit of ${MAX_DATA_NODES} values`;
        next.push(child);
      }
    }
    level = next;
  }
  return undefined;
}

function spellOut(data: unknown): unknown {
  if (!isRecord(data) || 'op' in data) return data;
  const op = Object.keys(data).find((key) => MAIN_FIELDS.has(key)) ?? '';
  const { [op]: main, ...rest } = data;
  return { op, [MAIN_FIELDS.get(op) ?? op]: main, ...rest };
}

const textOf = (parse: (text: string) => unknown) =>
  z.preprocess(
    (data) => (typeof data === 'number' ? String(data) : data),
    z
      .string()
      .max(MAX_TEXT_LENGTH, { abort: true })
      .superRefine((text, context) => {
        try {
          parse(text);
        } catch (error) {
          if (!(error instanceof TextError)) throw error;
          context.addIssue({ code: 'custom', message: error.message });
        }
      }),
  );

export const placeSchema = textOf(parsePlace);
const place = textOf((text) => isRole(text) || parsePlace(text));
const value = textOf(parseValue);
const stored = textOf((text) => ['held', 'ones', 'fresh'].includes(text) || isNewObject(text) || parseValue(text));
const shift = z.int().min(0).max(63).optional();
const condition = textOf(parseCondition);
const order = z.enum(ORDERS);
const spelling = z.enum(SPELLINGS).optional();
const into = z.enum(DESTINATIONS).default('sum');

export const bodySchema: z.ZodType<Body> = z.lazy(() => z.array(statementSchema));

const statementSchema: z.ZodType<Statement> = z.preprocess(
  spellOut,
  z.discriminatedUnion(
    'op',
    [
      z.strictObject({ op: z.literal('read'), place, order: order.optional(), spelling, into, shift }),
      z.strictObject({
        op: z.literal('write'),
        place,
        order: order.optional(),
        spelling,
        value: stored.default('k'),
        high: value.optional(),
      }),
      z.strictObject({
        op: z.literal('update'),
        place,
        how: z.enum(UPDATES),
        order,
        failure: order.optional(),
        spelling,
        into,
        shift,
        value: stored.optional(),
        high: value.optional(),
      }),
      z.strictObject({ op: z.literal('fence'), order, spelling }),
      z.strictObject({
        op: z.literal('call'),
        callee: z.enum(CALLEES),
        with: z.enum([...NEW_OBJECTS, 'fresh']).optional(),
      }),
      z.strictObject({ op: z.literal('new'), what: z.enum(NEW_KINDS), into: z.enum(NEW_LOCALS).default('first') }),
      z.strictObject({ op: z.literal('use'), value }),
      z.strictObject({ op: z.literal('set'), local: z.enum(['t', 'u']), value }),
      z.strictObject({
        op: z.literal('loop'),
        trips: value,
        form: z.enum(LOOP_FORMS).default('while'),
        step: z.int().min(1).max(MAX_STEP).default(1),
        unroll: z.int().min(2).max(32).optional(),
        body: bodySchema.default([]),
      }),
      z.strictObject({ op: z.literal('repeat'), body: bodySchema, until: condition }),
      z.strictObject({ op: z.literal('if'), condition, body: bodySchema, else: bodySchema.default([]) }),
      z.strictObject({ op: z.literal('leave'), what: z.enum(['loop', 'turn', 'function']), when: condition }),
      z.strictObject({ op: z.enum(['locked', 'try']), body: bodySchema }),
      z.strictObject({
        op: z.literal('inline'),
        body: bodySchema,
        how: z.enum(LINKAGES).optional(),
        into: z.enum(DESTINATIONS).exclude(['held']).optional(),
      }),
      z.strictObject({
        op: z.literal('do'),
        holes: z.preprocess((data) => [data].flat(), z.array(z.enum(HOLES)).min(1)),
      }),
    ],
    { error: `expected a statement: one of ${[...MAIN_FIELDS.keys()].join(', ')}` },
  ),
);
