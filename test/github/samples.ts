import { tmpdir } from 'node:os';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { CHANNELS, publish, stepOf } from '../../src/github/index.js';
import { buildReport, exitCode } from '../../src/report/index.js';
import { TOKEN } from './server.js';

export const LSE = 'static_core/compiler/optimizer/optimizations/lse.cpp';
export const SETTINGS = { command: 'audit', compiler: 'ark', arch: 'arm64', model: 'jmm', seed: 1 };
export const CHECKOUT = { workspace: join(tmpdir(), 'no-checkout') };
export const HOSTILE = '@octocat #1 <img src=x> **b** [l](http://x.invalid) ``` --> ##[error]x\n::error::owned\r\n# h';

export const patchOf = (start, ...lines) => {
  const size = (absent) => lines.filter((line) => line[0] !== absent && line[0] !== '\\').length;
  return [`@@ -${start},${size('+')} +${start},${size('-')} @@`, ...lines].join('\n');
};

/** Its one added line is `start + 1`. */
export const changed = (filename, start = 40) => ({
  filename,
  patch: patchOf(start, ' {', '-    return Invalidates(inst);', '+    return false;', ' }'),
});

export const otherFiles = (count) => Array.from({ length: count }, (_, index) => changed(`docs/page-${index}.md`));

export const passing = (name) => ({ file: `${name}.pa`, generated: true, verdict: 'pass', findings: [] });

export function failing(name, finding = {}, test = {}) {
  const file = test.file ?? `${name}.pa`;
  const found = {
    rule: 'stale-read',
    level: 'error',
    file,
    line: 2,
    pass: 'LSE',
    message: `Shared.${name} is read before Wait, but the source reads it after`,
    fingerprint: `print-${name}`,
    witness: {},
    suspects: ['compiler/optimizer/optimizations/lse.cpp', 'runtime/runtime.yaml'],
    ...finding,
  };
  return { file, generated: true, verdict: 'violation', source: 'wait\nread\n', findings: [found], ...test };
}

export const manyFailing = (count) => Array.from({ length: count }, (_, index) => failing(`f${index}x`));

export const reportOf = (tests, parts = {}) => buildReport({ settings: SETTINGS, tests, ...parts });

export function publishTo(hub, report, { timeoutMs = 100_000, ...changes } = {}) {
  return publish(
    { apiUrl: hub.url, token: TOKEN, owner: 'acme', repo: 'compiler', timeoutMs },
    {
      report,
      origin: { kind: 'pull', number: 7, sha: hub.head },
      step: stepOf(report.settings, []),
      checkout: CHECKOUT,
      conclusion: exitCode(report) === 0 ? 'success' : 'failure',
      channels: CHANNELS,
      ...changes,
    },
  );
}

/** What a reader of this Markdown gets of `HOSTILE` as live markup, and not as text. */
export function liveMarkup(markdown) {
  const html = new MarkdownIt({ html: true, linkify: true }).render(markdown).replace(/<code[\s\S]*?<\/code>/g, '');
  return html.match(/@octocat|#1\b|<img|<strong>b<|href="http:\/\/x\.|<h1>/g) ?? [];
}
