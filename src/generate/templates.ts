// What a template file may hold, and how a template's choices are filled in.
import { z } from 'zod';
import type { SyncKind } from '../program/index.js';
import type { Language } from '../spec/spec.js';
import { bodySchema, excessOf, isRecord, placeSchema } from './schema.js';
import type { Body } from './statements.js';
import type { Role } from './syntax.js';

export const LANGUAGES = ['panda', 'c'] as const satisfies readonly Language[];
const KINDS = ['acquire', 'release', 'both', 'order'] as const satisfies readonly SyncKind[];
const MAX_CHOICES = 16;
const MAX_OPTIONS = 64;

export const nameSchema = z.string().regex(/^[a-z][a-z0-9-]{0,59}$/, 'expected a name such as "loop-peeling"');
const weight = z.number().min(0.01).max(100);

const common = {
  name: nameSchema,
  languages: z
    .array(z.enum(LANGUAGES))
    .min(1)
    .default([...LANGUAGES]),
  weight: weight.default(1),
  choose: z
    .record(z.string().regex(/^[a-z]+$/), z.array(z.unknown()).min(1).max(MAX_OPTIONS))
    .refine((choices) => Object.keys(choices).length <= MAX_CHOICES, `more than the limit of ${MAX_CHOICES} choices`)
    .default({}),
};
/** Checked once the choices are filled in. */
const later = z.unknown().optional();

export const fileSchema = z.strictObject({
  targets: z
    .array(
      z.strictObject({
        name: nameSchema,
        description: z.string(),
        passes: z.partialRecord(z.enum(LANGUAGES), z.array(z.string().min(1)).min(1)),
        share: z.int().min(1).max(100).default(1),
        weights: z.record(z.string(), weight).default({}),
      }),
    )
    .default([]),
  situations: z
    .array(z.strictObject({ ...common, target: nameSchema, except: z.array(nameSchema).default([]), body: later }))
    .default([]),
  syncs: z.array(z.strictObject({ ...common, kind: z.enum(KINDS), body: later })).default([]),
  accesses: z.array(z.strictObject({ ...common, x: later, y: later, twin: later })).default([]),
  triples: z
    .array(
      z.strictObject({
        ...common,
        kinds: z
          .array(z.enum(KINDS))
          .min(1)
          .default([...KINDS]),
        pre: later,
        target: later,
        post: later,
      }),
    )
    .default([]),
});

export type TemplateFile = z.infer<typeof fileSchema>;
export type Section = Exclude<keyof TemplateFile, 'targets'>;

export interface Contents {
  readonly situations: { readonly body: Body };
  readonly syncs: { readonly body: Body };
  readonly accesses: Readonly<Record<Role, string>>;
  readonly triples: Readonly<Record<'pre' | 'target' | 'post', Body>>;
}

const part = bodySchema.default([]);

export const CONTENT_SCHEMAS: { readonly [S in Section]: z.ZodType<Contents[S]> } = {
  situations: z.object({ body: bodySchema }),
  syncs: z.object({ body: bodySchema }),
  accesses: z.object({ x: placeSchema, y: placeSchema, twin: placeSchema }),
  triples: z.object({ pre: part, target: part, post: part }),
};

export interface Source {
  readonly file: string;
  readonly line: number | undefined;
}

export type Template<S extends Section = Section> = TemplateFile[S][number] & {
  readonly section: S;
  readonly source: Source;
  /** The content with the option at `picks[i]` for the i-th choice. */
  fill(picks: readonly number[]): Contents[S];
};

export type Target = TemplateFile['targets'][number] & { readonly source: Source };

/** The picked options, in each of which the choices before it are filled in. */
export function chosenOptions(choose: Readonly<Record<string, readonly unknown[]>>, picks: readonly number[]) {
  const chosen = new Map<string, unknown>();
  for (const [at, [name, options]] of Object.entries(choose).entries()) {
    const option = options[picks[at] ?? 0];
    // Options within options could otherwise grow without bound.
    chosen.set(name, excessOf([...chosen.values()]) === undefined ? substitute(option, chosen) : option);
  }
  return chosen;
}

/** Replaces `$name`. A whole value may be anything, and a list is spliced into a list. Unknown names stay. */
export function substitute(data: unknown, chosen: ReadonlyMap<string, unknown>): unknown {
  if (Array.isArray(data)) return data.flatMap((item) => substitute(item, chosen));
  if (isRecord(data)) {
    return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, substitute(value, chosen)]));
  }
  if (typeof data !== 'string') return data;
  if (data.startsWith('$') && chosen.has(data.slice(1))) return chosen.get(data.slice(1));
  return data.replace(/\$([a-z]+)/g, (whole, name: string) => {
    const option = chosen.get(name);
    return typeof option === 'string' || typeof option === 'number' ? String(option) : whole;
  });
}
