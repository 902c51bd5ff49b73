import type { z } from 'zod';
import { type Client, WORKFLOW_BOT } from './client.js';

/** A kind of hidden first line, in which a comment or an issue keeps what the next run needs to know of it. */
export interface MarkerKind<T> {
  readonly name: string;
  readonly schema: z.ZodType<T>;
}

interface Posting {
  readonly body?: string | null | undefined;
  readonly user?: { readonly login: string } | null | undefined;
}

export interface Marked<P, T> {
  readonly posting: P;
  readonly data: T;
  /** What follows the marker. */
  readonly text: string;
}

const MARKER = /^<!-- fenceline:([a-z]+) ([\w+/=]+) -->\s*/;

/** Base64 keeps any text from ending the HTML comment. */
export const withMarker = <T>(kind: MarkerKind<T>, data: T, text: string): string =>
  `<!-- fenceline:${kind.name} ${Buffer.from(JSON.stringify(data)).toString('base64')} -->\n\n${text}`;

export function readMarker<T>(kind: MarkerKind<T>, body: string): { data: T; text: string } | undefined {
  const [marker = '', name, encoded = ''] = MARKER.exec(body) ?? [];
  if (name !== kind.name) return undefined;
  try {
    const data = kind.schema.parse(JSON.parse(Buffer.from(encoded, 'base64').toString()));
    return { data, text: body.slice(marker.length) };
  } catch {
    return undefined;
  }
}

/** Anyone can paste a marker, so the author counts too. */
export async function ownPostings<P extends Posting, T>(
  client: Client,
  kind: MarkerKind<T>,
  postings: readonly P[],
): Promise<Marked<P, T>[]> {
  const own: Marked<P, T>[] = [];
  for (const posting of postings) {
    const marked = readMarker(kind, posting.body ?? '');
    const author = posting.user?.login;
    if (marked && (author === WORKFLOW_BOT || author === (await client.login()))) own.push({ posting, ...marked });
  }
  return own;
}
