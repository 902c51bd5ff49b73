import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULTS, type Options, reproducerFolder, writeOutput, writeReproducers } from '../audit/index.js';
import type { Placed } from '../github/index.js';
import { type Report, render } from '../report/index.js';
import { describeError } from '../support/index.js';

export interface Written {
  /** Absolute paths, by the name of their output. */
  readonly paths: Readonly<Record<string, string>>;
  readonly failures: readonly string[];
}

const inOut = (options: Options, name: string) => join(options.out ?? DEFAULTS.out, name);

/** Code scanning shows only results in the repository, so a generated test's goes on the suspected change. */
function sarifOf(report: Report, findings: readonly Placed[]): string {
  const places = new Map(
    findings.map(({ group, places }) => {
      const place = places.find(({ basis }) => basis === 'source') ?? places[0];
      return [group.fingerprint, place && { file: place.path, line: place.line }];
    }),
  );
  return render(report, 'sarif', { placeOf: (group) => places.get(group.fingerprint) });
}

export const writeSarif = (report: Report, options: Options, findings: readonly Placed[]): void =>
  writeOutput(inOut(options, 'report.sarif'), sarifOf(report, findings));

/** The folder exists even when it is empty, so that a step that copies it need not look first. */
async function fillFolder(report: Report, folder: string): Promise<void> {
  await writeReproducers(report, folder);
  mkdirSync(folder, { recursive: true });
}

/** Writes every file that it can. */
export async function writeFiles(report: Report, options: Options, findings: readonly Placed[]): Promise<Written> {
  const writers: readonly (readonly [output: string, path: string, write: (path: string) => unknown])[] = [
    ['report', options.report ?? inOut(options, 'report.json'), (path) => writeOutput(path, render(report, 'json'))],
    ['sarif', inOut(options, 'report.sarif'), () => writeSarif(report, options, findings)],
    ['junit', inOut(options, 'junit.xml'), (path) => writeOutput(path, render(report, 'junit'))],
    ['html', inOut(options, 'report.html'), (path) => writeOutput(path, render(report, 'html'))],
    ['reproducers', reproducerFolder(options), (path) => fillFolder(report, path)],
  ];
  const paths: Record<string, string> = { out: resolve(inOut(options, '')) };
  const failures = new Set<string>();
  for (const [output, path, write] of writers) {
    try {
      await write(path);
      paths[output] = resolve(path);
    } catch (error) {
      failures.add(describeError(error));
    }
  }
  return { paths, failures: [...failures] };
}
