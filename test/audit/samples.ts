import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { buildReport } from '../../src/report/index.js';

export const SETTINGS = {
  command: 'audit',
  compiler: 'ark',
  arch: 'arm64',
  model: 'jmm',
  flags: [],
  seed: 1,
  count: 4,
};

export const finding = (fingerprint, more = {}) => ({
  rule: 'stale-read',
  level: 'error',
  file: 'a.pa',
  pass: 'LSE',
  message: 'read too early',
  fingerprint,
  witness: {},
  ...more,
});

export function result(file, findings = [], more = {}) {
  const verdict = findings.length > 0 ? 'violation' : 'pass';
  return { file, verdict, findings, functions: [{ name: 'test', verdict }], ...more };
}

export const report = (tests, settings = {}, more = {}) =>
  buildReport({ settings: { ...SETTINGS, ...settings }, tests, ...more });

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'audit-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
