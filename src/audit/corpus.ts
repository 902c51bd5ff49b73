import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { type GeneratedTest, PLAN_VERSION, type Plan, parsePlan } from '../generate/index.js';
import { buildReport, counted, parseReport, type RunSettings, render, type TestResult } from '../report/index.js';
import { readText } from '../support/index.js';
import { hash } from './digest.js';
import type { Example } from './examples.js';
import { makeFolder, writeOutput } from './files.js';

export const CORPUS_VERSION = `v1.${PLAN_VERSION}`;
export const MAX_ENTRY_BYTES = 16 * 1024 * 1024;

const keptTest = z.object({ plan: z.unknown(), behaviour: z.array(z.string()) });
const state = z.object({ round: z.int().nonnegative() });

export const roundIn = (text: string): number => state.parse(JSON.parse(text)).round;

/** The fuzzer's memory. Every change is on disk, in a file of its own, before the call returns. */
export interface Corpus {
  readonly plans: readonly Plan[];
  /** One example of each finding of earlier runs. */
  readonly findings: readonly TestResult[];
  readonly notices: readonly string[];
  /** A number that no earlier round has had. */
  nextRound(): number;
  /** Keeps the test if it has a situation or a behaviour that no kept test has. */
  offer(test: GeneratedTest, behaviour: readonly string[]): void;
  saveFinding(example: Example): void;
}

/** Behaviour and findings belong to one way of compiling, so each gets a folder. The compiler's version may change. */
export function openCorpus(root: string, settings: RunSettings): Corpus {
  const { compiler, arch, model, flags, modes = [] } = settings;
  const folder = join(root, CORPUS_VERSION, `${compiler}-${arch}-${hash([model, flags, ...modes]).slice(0, 8)}`);
  let damaged = 0;
  const readAll = <T>(shelf: string, read: (text: string, file: string) => T): T[] => {
    makeFolder(join(folder, shelf));
    const names = readdirSync(join(folder, shelf)).filter((name) => name.endsWith('.json'));
    return names.sort().flatMap((name) => {
      const file = join(folder, shelf, name);
      try {
        return [read(readText(file, MAX_ENTRY_BYTES), file)];
      } catch {
        damaged++;
        return [];
      }
    });
  };

  const kept = readAll('tests', (text, file) => {
    const { plan, behaviour } = keptTest.parse(JSON.parse(text));
    return { plan: parsePlan(plan, file), behaviour };
  });
  const findings = readAll('findings', (text, file) => parseReport(text, file).tests).flat();
  let round = Math.max(0, ...readAll('.', roundIn));
  const plans = kept.map(({ plan }) => plan);
  const reached = new Set(kept.flatMap(({ plan, behaviour }) => [...plan.features, ...behaviour]));

  return {
    plans,
    findings,
    notices: damaged > 0 ? [`Ignored ${counted(damaged, 'damaged file')} in ${folder}.`] : [],
    nextRound() {
      writeOutput(join(folder, 'state.json'), JSON.stringify({ round: ++round }));
      return round;
    },
    offer({ plan, text }, behaviour) {
      const before = reached.size;
      for (const feature of [...plan.features, ...behaviour]) reached.add(feature);
      if (reached.size === before) return;
      writeOutput(join(folder, 'tests', `${hash(text)}.json`), JSON.stringify({ plan, behaviour }));
      plans.push(plan);
    },
    saveFinding({ test, finding }) {
      const report = buildReport({ settings, tests: [{ ...test, findings: [finding] }] });
      writeOutput(join(folder, 'findings', `${finding.fingerprint}.json`), render(report, 'json'));
    },
  };
}
