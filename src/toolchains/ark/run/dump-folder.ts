import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeError, readText, UserError } from '../../../support/index.js';
import { ARK_LIMITS } from '../limits.js';
import { signatureOf } from '../read/ir/dump.js';
import type { PassDump } from '../read/units.js';

export interface DumpFile {
  readonly path: string;
  /** The number of the compilation, which the dumps of one method share. */
  readonly run: number;
  readonly index: number;
  /** Of a callee's graph, which ARK built in order to inline it. */
  readonly inlined: boolean;
  readonly pass: string;
}

/** The class and the method come before the pass. A pass starts with a capital, and no later part of it does. */
const DUMP_NAME = /^(\d+)_pass_(\d+)_(inlined_)?.*_([A-Z][^_]*(?:_[a-z][^_]*)*)\.ir$/;

/** The `.ir` files of a folder, in the order in which ARK wrote them. */
export function listDumps(folder: string): DumpFile[] {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch (error) {
    throw new UserError(`cannot read the dumps: ${describeError(error)}`, folder);
  }
  return names
    .flatMap((name) => {
      const [, run, index, inlined, pass] = DUMP_NAME.exec(name) ?? [];
      if (pass === undefined) return [];
      return [{ path: join(folder, name), run: Number(run), index: Number(index), inlined: Boolean(inlined), pass }];
    })
    .sort((a, b) => a.run - b.run || a.index - b.index);
}

export const isFirstPass = ({ pass }: { pass: string }) => pass === 'IrBuilder';
/** A method that needs no frame gets its code from `CodegenNative`. */
export const isLastPass = ({ pass }: { pass: string }) => pass === 'Codegen' || pass === 'CodegenNative';

export const readDump = ({ path, pass, index }: DumpFile): PassDump => ({
  file: path,
  text: readText(path, ARK_LIMITS.dumpSize),
  pass,
  index,
});

/** A dump that does not say what it is of. */
export class NamelessDump extends UserError {}

/** Dumps by the signature of their method, in their order. Throws for one that does not say what it is of. */
export function bySignature(dumps: readonly PassDump[]): Map<string, PassDump[]> {
  const groups = new Map<string, PassDump[]>();
  for (const dump of dumps) {
    const signature = signatureOf(dump.text);
    if (signature === undefined)
      throw new NamelessDump('the dump is cut off: it does not start with "Method:"', dump.file, 1);
    groups.set(signature, [...(groups.get(signature) ?? []), dump]);
  }
  return groups;
}
