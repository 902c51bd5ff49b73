import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText, UserError } from '../../../support/index.js';
import type { Compilation, TestSource, Toolchain } from '../../toolchain.js';
import { passSources } from '../pass-sources.js';
import { archOf, DISASSEMBLY_FILE, splitMethods } from '../read/code/disassembly.js';
import { TestReader } from '../read/reader.js';
import { byKey, keyOf } from '../read/source/signatures.js';
import { parseSource, type SourceFunction } from '../read/source/source.js';
import { type Output, readCompilation, readStages, rejection } from '../read/units.js';
import { bySignature, isFirstPass, isLastPass, listDumps, readDump } from './dump-folder.js';

/** ARK writes the disassembly to its working folder, which is often the one above the dumps. */
function findDisassembly(folder: string): string {
  const file = [folder, join(folder, '..')].map((each) => join(each, DISASSEMBLY_FILE)).find(existsSync);
  if (file !== undefined) return file;
  throw new UserError(`there is no ${DISASSEMBLY_FILE}; record it with --compiler-disasm-dump:single-file`, folder);
}

/** Reads the dumps of an earlier run of ARK, and needs no compiler. */
export async function createRecordedArk(folder: string): Promise<Toolchain> {
  const files = listDumps(folder);
  if (files.length === 0) throw new UserError('there is no dump of ARK (*.ir) in this folder', folder);
  const disassemblyFile = findDisassembly(folder);
  const disassembly = readText(disassemblyFile);
  const arch = archOf(disassembly);
  if (arch === undefined) throw new UserError('the disassembly is cut off: it holds no instruction', disassemblyFile);
  const machineCode = byKey(splitMethods(disassembly));
  const own = files.filter(({ inlined }) => !inlined);

  const readerFor = ({ path, text }: TestSource) => {
    const firsts = [...files.filter(({ inlined }) => inlined), ...own].filter(isFirstPass).map(readDump);
    return new TestReader(parseSource(text, path), firsts);
  };

  const compile = (test: TestSource): Compilation => {
    const reader = readerFor(test);
    const ends = byKey(bySignature(own.filter((file) => isFirstPass(file) || isLastPass(file)).map(readDump)));
    if (reader.calls.functions.length > 0 && !reader.calls.functions.some((declared) => ends.has(keyOf(declared)))) {
      throw new UserError(`no IrBuilder or Codegen dump here is of a function of ${test.path}`, folder);
    }
    return readCompilation(reader, { arch }, (declared: SourceFunction): Output | undefined => {
      const dumps = ends.get(keyOf(declared));
      const [last, code] = [dumps?.findLast(isLastPass), machineCode.get(keyOf(declared))];
      if (last && code) return { last, machineCode: code };
      if (last) throw new UserError(`the disassembly is cut off: it has no code for ${declared.name}`, disassemblyFile);
      if (code) throw new UserError(`the last dump of ${declared.name} (Codegen) is missing`, folder);
      if (dumps) return { skipped: 'its dumps end before Codegen: ARK refused it, or the recording is cut off' };
      // A callee that was recorded only as a part of its callers is checked there.
      return reader.referenceDump(declared) ? undefined : { skipped: 'the folder has no dump of it' };
    });
  };

  return {
    name: 'ark',
    language: 'panda',
    arch,
    version: 'ark (recorded dumps)',
    batchSize: 1,
    passSources,
    compile: async (tests) =>
      tests.map((test) => {
        try {
          return compile(test);
        } catch (error) {
          return rejection(error);
        }
      }),
    async stages(test) {
      const dumps = byKey(bySignature(own.map(readDump)));
      return readStages(readerFor(test), (declared) => dumps.get(keyOf(declared)) ?? []);
    },
  };
}
