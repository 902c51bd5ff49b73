import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_SARIF_RESULTS, render } from '../../src/report/index.js';
import {
  distinct,
  failing,
  finding,
  hostileText,
  passing,
  reportFullOf,
  reportOf,
  SEEDED,
  unanswered,
} from './samples.js';
import { sarifErrors } from './sarif-schema.js';

function runOf(report, options = {}) {
  const log = JSON.parse(render(report, 'sarif', options));
  expect(sarifErrors(log)).toEqual([]);
  return log.runs[0];
}

const placeOf = (result) => result.locations[0].physicalLocation;

describe('SARIF', () => {
  it('is checked by a schema that can say no', () => {
    expect(sarifErrors({ version: '2.1.0', runs: [{}] })).not.toEqual([]);
  });

  it('has one result per cause, with its rule, place, fingerprint and threads', () => {
    const { results, tool } = runOf(reportOf([failing(), failing({ file: 'other.pa' })]));
    expect(results).toMatchObject([
      { ruleId: 'stale-read', level: 'error', occurrenceCount: 2, partialFingerprints: { 'fenceline/v1': 'f1' } },
    ]);
    expect(tool.driver.rules[results[0].ruleIndex].id).toBe('stale-read');
    expect(placeOf(results[0]).region.startLine).toBe(20);
    const orders = results[0].codeFlows[0].threadFlows.map((flow) => flow.locations.map((step) => step.executionOrder));
    expect(orders).toEqual([[0, 1, 3], [2]]);
  });

  it('lets no message make a link or a placeholder', () => {
    expect(runOf(reportOf([failing({ message: '[a](1) {0}' })])).results[0].message.text).toContain('\\[a\\](1) {{0}}');
  });

  it('tells new, known and suppressed findings apart, and leaves fixed ones out', () => {
    const tests = ['new', 'known', 'suppressed'].map((status) =>
      failing({ status, fingerprint: status, suppressionReason: 'why' }),
    );
    expect(runOf(reportOf(tests, { fixed: [finding()] })).results).toMatchObject([
      { baselineState: 'new', suppressions: [] },
      { baselineState: 'unchanged', suppressions: [] },
      { suppressions: [{ kind: 'external', justification: 'why' }] },
    ]);
  });

  it.each([
    ['./my tests/é#1?.pa', 'my%20tests/%C3%A9%231%3F.pa'],
    ['a:b/100%.c', 'a%3Ab/100%25.c'],
    ['/home/ci/a b.c', 'file:///home/ci/a%20b.c'],
  ])('writes the path %s as a URI', (file, uri) => {
    expect(placeOf(runOf(reportOf([failing({ file })])).results[0]).artifactLocation.uri).toBe(uri);
  });

  it("can put a result in the compiler's source, as a likely cause", () => {
    const [result] = runOf(reportOf([failing()]), { placeOf: () => ({ file: 'lse.cpp', line: 7 }) }).results;
    expect(placeOf(result)).toMatchObject({ artifactLocation: { uri: 'lse.cpp' }, region: { startLine: 7 } });
    expect(result.message.text).toContain('likely cause');
  });

  it('reports a run with errors, or with nothing checked, as unsuccessful', () => {
    expect(runOf(reportOf([passing()])).invocations[0].executionSuccessful).toBe(true);
    expect(runOf(reportOf([])).invocations[0].executionSuccessful).toBe(false);
    expect(runOf(reportOf([unanswered('error', 'cut off')])).invocations[0]).toMatchObject({
      executionSuccessful: false,
      toolExecutionNotifications: [{ level: 'error', message: { text: 'error: cut off' } }],
    });
  });

  it("keeps to GitHub's number of results, dropping known ones first and saying so", () => {
    const known = distinct(MAX_SARIF_RESULTS, { status: 'known', witness: {}, notes: [], reproduce: undefined });
    const [run] = JSON.parse(render(reportOf([...known, failing()]), 'sarif')).runs;
    expect(run.results).toHaveLength(MAX_SARIF_RESULTS);
    expect(run.results[0].partialFingerprints['fenceline/v1']).toBe('f1');
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain('1 finding left out');
  });

  it('is valid whatever the text', () => {
    fc.assert(
      fc.property(hostileText, (text) => void runOf(reportFullOf(text))),
      SEEDED,
    );
  });
});
