import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { type Judgement, judge } from './judge/index.js';
import { printPair } from './language/print.js';

/** Changes with the code that judges, so that a verdict of an older oracle is not used. */
function oracleVersion(): string {
  const hash = createHash('sha256');
  for (const folder of ['language', 'models', 'judge']) {
    const url = new URL(`${folder}/`, import.meta.url);
    for (const name of readdirSync(url).sort()) hash.update(readFileSync(new URL(name, url)));
  }
  return hash.digest('hex').slice(0, 8);
}

/** `judge`, asked once for each pair. With a file, it appends a line for each verdict, so a run may be cut short. */
export function cachedJudge(file?: string): typeof judge {
  const version = oracleVersion();
  const lines = file && existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  const known = new Map<string, Judgement>(lines.map((line) => JSON.parse(line)));
  return (pair, model, family = 'small') => {
    const key = `${version} ${model} ${family} ${printPair(pair, true)}`;
    let judgement = known.get(key);
    if (!judgement) {
      judgement = judge(pair, model, family);
      known.set(key, judgement);
      if (file) appendFileSync(file, `${JSON.stringify([key, judgement])}\n`);
    }
    return judgement;
  };
}
