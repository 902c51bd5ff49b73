import { getInput, setSecret } from '@actions/core';

/** Replacing a shorter text would garble a report, and no real token is that short. */
const MIN_LENGTH = 8;

/** The job's tokens, also in the form that a checkout leaves in `.git/config`, where a compiler could read it. */
function secrets(): string[] {
  const tokens = new Set([getInput('token'), process.env.GITHUB_TOKEN ?? '', process.env.GH_TOKEN ?? '']);
  const real = [...tokens].filter((token) => token.length >= MIN_LENGTH);
  return real.flatMap((token) => [token, Buffer.from(`x-access-token:${token}`).toString('base64')]);
}

export function maskSecrets(): void {
  for (const secret of secrets()) setSecret(secret);
}

/** A copy of plain JSON without the tokens. The runner masks the log, but no file and no comment. */
export function redact<T>(value: T): T {
  const json = JSON.stringify(value);
  const found = secrets().filter((secret) => json.includes(secret));
  const clean = (text: string) => found.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
  return found.length === 0 ? value : JSON.parse(json, (_, part) => (typeof part === 'string' ? clean(part) : part));
}
