import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { ACTION_COMMANDS } from '../../src/action/inputs.js';
import { OPTIONS } from '../../src/audit/index.js';
import { packagePath } from '../../src/support/index.js';
import { METADATA } from './runner.js';

const read = (...path) => readFileSync(packagePath(...path), 'utf8');

function tableUnder(heading) {
  const [section] = read('docs/action.md').split(`\n## ${heading}\n`)[1].split('\n## ');
  const rows = section.split('\n').filter((line) => line.startsWith('| `'));
  return rows.map((row) => row.split('|').slice(1, -1)).map((cells) => cells.map((cell) => cell.trim()));
}

describe('action.yml', () => {
  it('starts the bundle on Node 24', () => {
    expect(METADATA.runs).toEqual({ using: 'node24', main: 'dist/action.js' });
  });

  it('has an input without a default for each flag of its commands, and no others but its own', () => {
    const flags = Object.values(OPTIONS).filter(({ commands }) => ACTION_COMMANDS.some((c) => commands.includes(c)));
    const own = ['command', 'paths', 'flags', 'fail-on', 'token', 'publish', 'publish-timeout', 'name', 'key'];
    expect(Object.keys(METADATA.inputs).sort()).toEqual([...flags.map(({ name }) => name), ...own].sort());
    expect(flags.filter(({ name }) => 'default' in METADATA.inputs[name])).toEqual([]);
  });

  it('states the defaults that the command line has', () => {
    const stated = (text) => text.split(' Default: ')[1];
    // Only the action writes a report file unasked.
    const shared = Object.values(OPTIONS).filter(({ name }) => name in METADATA.inputs && name !== 'report');
    expect(shared.map(({ name }) => [name, stated(METADATA.inputs[name].description)])).toEqual(
      shared.map(({ name, help }) => [name, stated(help)]),
    );
  });

  it('has the inputs, meanings and defaults that the manual lists', () => {
    const rows = Object.entries(METADATA.inputs).map(([name, input]) => {
      const [meaning, stated = ''] = input.description.split(' Default: ');
      return [`\`${name}\``, meaning, input.default ? `\`${input.default}\`` : stated.slice(0, -1)];
    });
    expect(tableUnder('Inputs')).toEqual(rows);
  });

  it('has the outputs that the manual lists', () => {
    const rows = Object.entries(METADATA.outputs).map(([name, { description }]) => [`\`${name}\``, description]);
    expect(tableUnder('Outputs')).toEqual(rows);
  });
});

describe.each(readdirSync(packagePath('examples/workflows')))('the example %s', (name) => {
  const text = read('examples/workflows', name);
  const workflow = parse(text);
  const jobs = Object.values(workflow.jobs).map((job) => ({
    permissions: job.permissions,
    inputs: job.steps.find((step) => step.uses?.startsWith('OWNER/fenceline@')).with,
  }));

  it('uses only inputs that its command takes, and outputs that exist', () => {
    for (const { inputs } of jobs) {
      expect(Object.keys(METADATA.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
      const given = Object.values(OPTIONS).filter((option) => option.name in inputs);
      for (const { commands } of given) expect(commands).toContain(inputs.command ?? 'audit');
    }
    const used = [...text.matchAll(/steps\.fenceline\.outputs\.([\w-]+)/g)].map(([, output]) => output);
    expect(Object.keys(METADATA.outputs)).toEqual(expect.arrayContaining(used));
  });

  it('may write only what it publishes', () => {
    expect(workflow.permissions).toEqual({});
    for (const { permissions, inputs } of jobs) {
      const writes = inputs.publish === 'issues' ? { issues: 'write' } : { checks: 'write', 'pull-requests': 'write' };
      expect(permissions).toEqual({ contents: 'read', ...(inputs.shard ? {} : writes) });
    }
  });
});
