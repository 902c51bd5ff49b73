import { readAssembly } from '../../machine/index.js';
import type { Arch } from '../../program/index.js';
import type { Compilation, Stage, Unit } from '../toolchain.js';
import { unreadable } from './builder.js';
import { lowerCalls } from './calls.js';
import { type DataObject, type Dump, TEST_FILE } from './dump.js';
import { ifUnderstood, lazy, memoised } from './limits.js';
import { link, withCallees } from './link.js';
import { programsOf, type Source } from './programs.js';

/** The name for all that lies between the last IR and the assembly. */
export const BACK_END = 'backend';

export interface PassDump {
  readonly pass: string;
  readonly index?: number | undefined;
  readonly dump: () => Dump;
  /** Whether this dump is a stage of the function. The default is yes. */
  readonly concerns?: (name: string) => boolean;
}

/** What one run of a compiler gave. */
export interface Output {
  readonly reference: PassDump;
  readonly last: PassDump;
  /** The dumps after the reference, in order, if they were asked for. */
  readonly between: readonly PassDump[];
  readonly assembly: string;
  /** Looks up an object by its name in the assembly. */
  readonly assemblyObject: (symbol: string) => DataObject | undefined;
  readonly changedBy: (name: string) => readonly string[] | undefined;
  readonly log: string;
}

/** Turns a compiler's dumps and assembly into stages. Each is read on first use. */
export function unitsOf(output: Output, arch: Arch) {
  const [reference, last] = [output.reference.dump(), output.last.dump()];
  // The compiler may change the interface of a static function, so that is checked within its callers.
  const sources = [...reference.functions].filter(
    ([name, { internal, inlineOnly }]) => !inlineOnly && (!internal || last.isAddressTaken(name)),
  );
  const programs = programsOf(sources, reference, last);

  const referenceStage = memoised(
    (source: Source): Stage => ({
      pass: output.reference.pass,
      index: output.reference.index,
      text: withCallees(source[0], reference).text,
      program: programs.reference(source),
    }),
  );

  function irStage(source: Source, { pass, index, dump, concerns }: PassDump): Stage[] {
    const [name] = source;
    const own = concerns?.(name) === false ? undefined : dump().functions.get(name);
    if (!own) return [];
    const text = lazy(() => withCallees(name, dump()).text);
    const program = lazy(() => programs.subject(source, () => link(name, own, dump(), reference), dump().objectOf));
    return [
      {
        pass,
        index,
        get text() {
          return text();
        },
        get program() {
          return program();
        },
      },
    ];
  }

  const machineCode = lazy(() => {
    const signatures = sources.flatMap((source) => {
      const signature = ifUnderstood(source[1].signature);
      if (!signature || signature.unsupported) return [];
      return [{ ...signature, name: source[0], reference: referenceStage(source).program }];
    });
    const inlines = (callee: string) => !reference.functions.get(callee)?.weak;
    return readAssembly(arch, output.assembly, signatures, { sourceFile: TEST_FILE, inlines });
  });

  function machineStage(source: Source): Stage {
    const [name, { signature }] = source;
    const read = machineCode().get(name);
    if (read) {
      const program = programs.subject(source, () => lowerCalls(read.program, reference, false), output.assemblyObject);
      return { pass: BACK_END, text: read.text, program };
    }
    const cause = ifUnderstood(signature)?.unsupported ?? 'it is not in the assembly';
    const { parameters } = referenceStage(source).program;
    return {
      pass: BACK_END,
      text: '',
      program: unreadable(name, parameters, `its machine code is not read: ${cause}`),
    };
  }

  return {
    compilation(): Compilation {
      const units = sources.flatMap((source): Unit[] =>
        irStage(source, output.last).map(({ pass, index, text, program }) => ({
          name: source[0],
          reference: referenceStage(source),
          subjects: [{ pass, index, text, program }, machineStage(source)],
          changedBy: output.changedBy(source[0]),
        })),
      );
      const skipped = sources
        .filter(([name]) => !last.functions.has(name))
        .map(([name]) => ({ name, reason: 'it is not in the last dump' }));
      return { status: 'compiled', arch, units, skipped, log: output.log };
    },
    stages(): Map<string, Stage[]> {
      const stagesOf = (source: Source) => [
        referenceStage(source),
        ...output.between.flatMap((dump) => irStage(source, dump)),
        machineStage(source),
      ];
      return new Map(sources.map((source) => [source[0], stagesOf(source)]));
    },
  };
}
