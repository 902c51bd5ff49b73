import { error, info, notice, warning } from '@actions/core';
import type { Progress } from '../audit/index.js';
import type { Annotation } from '../github/index.js';
import { clip, counted, printable } from '../report/index.js';
import { redact } from './secrets.js';

/** The runner drops the annotations of a level after these, and cuts each message. */
const MAX_PER_LEVEL = 10;
const MAX_MESSAGE = 4096;
const PROGRESS_INTERVAL_MS = 30_000;
const COMMANDS = { error, warning, notice } as const;

/** The runner obeys a line that starts with `::`, and its older `##[` anywhere in a line. */
export const inert = (text: string): string =>
  printable(text)
    .replace(/^([^\S\n]*)::/gm, '$1\\::')
    .replaceAll('##[', '##\\[');

export const say = (text: string): void => info(inert(redact(text)));

/** Call it once in a step, with the weightiest first. It says how many the runner had no room for. */
export function annotate(annotations: readonly Annotation[]): void {
  for (const level of ['error', 'warning', 'notice'] as const) {
    const all = annotations.filter((annotation) => annotation.level === level);
    const shown = all.length > MAX_PER_LEVEL ? all.slice(0, MAX_PER_LEVEL - 1) : all;
    for (const { title, message, place } of redact(shown)) {
      COMMANDS[level](clip(inert(message), MAX_MESSAGE), {
        title: inert(title),
        file: place?.path,
        startLine: place?.line,
      });
    }
    const rest = all.length - shown.length;
    if (rest > 0) COMMANDS[level](`${counted(rest, `more ${level}`)}: see the job summary.`, { title: 'Fenceline' });
  }
}

export function progressLogger(): (progress: Progress) => void {
  let last = Date.now();
  return ({ phase, done, total, violations }) => {
    if (Date.now() - last < PROGRESS_INTERVAL_MS) return;
    last = Date.now();
    say(`${phase}: ${done} of ${total}${phase === 'fuzz' ? ' seconds' : ''}, ${counted(violations, 'violation')}`);
  };
}
