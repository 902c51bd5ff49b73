import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readSanitizerLog } from '../../src/sanitizers/index.js';

const FIXTURES = fileURLToPath(new URL('../fixtures/sanitizers/', import.meta.url));

/** The logs were made with this tree at /home/ci/demo. */
export const PROJECT = `${FIXTURES}project`;
export const NAMES = readdirSync(`${FIXTURES}logs`).map((file) => file.replace(/\.log$/, ''));

export const log = (name: string) => readFileSync(`${FIXTURES}logs/${name}.log`, 'utf8');
export const read = (text: string, sourceRoot = PROJECT) => readSanitizerLog(text, { file: 'ci.log', sourceRoot });
export const places = (text: string, sourceRoot = PROJECT) =>
  read(text, sourceRoot).map(({ file, line }) => `${file}:${line}`);
export const prints = (text: string) => read(text).map(({ fingerprint }) => fingerprint);
