import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createRecordedArk } from '../../src/toolchains/ark/index.js';

const folder = fileURLToPath(new URL('../fixtures/ark/', import.meta.url));

/** The first and last program of each recorded case from unmodified ARK. */
export async function unmodifiedCases() {
  const expected = JSON.parse(readFileSync(`${folder}expected.json`, 'utf8'));
  const names = Object.keys(expected).filter((name) => expected[name].fault === null);
  return Promise.all(
    names.map(async (name) => {
      const path = `${folder}${name}/test.pa`;
      const toolchain = await createRecordedArk(`${folder}${name}/dump`);
      const [{ units }] = await toolchain.compile([{ path, text: readFileSync(path, 'utf8') }]);
      return { name, reference: units[0].reference.program, subject: units[0].subjects[0].program };
    }),
  );
}
