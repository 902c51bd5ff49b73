import { readFileSync, statSync } from 'node:fs';
import { describeError, UserError } from './errors.js';

const MEBIBYTE = 1024 * 1024;

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte of mostly ASCII text. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 4 && even < odd / 8) return 'utf-16le';
  return even > head.length / 4 && odd < even / 8 ? 'utf-16be' : 'utf-8';
}

/** Decodes UTF-8 or UTF-16, drops a byte-order mark and turns every line ending into `\n`. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r+\n|\r/g, '\n');
}

/** Reads a user's text file, or throws a `UserError` that names it. */
export function readText(file: string, maxBytes = 256 * MEBIBYTE): string {
  try {
    if (statSync(file).size <= maxBytes) return decodeText(readFileSync(file));
  } catch (error) {
    throw new UserError(`cannot read it: ${describeError(error)}`, file);
  }
  throw new UserError(`it is larger than the limit of ${maxBytes / MEBIBYTE} MiB`, file);
}
