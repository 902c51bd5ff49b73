// The bytecode optimiser prints no IR, so its output is read as `ark_aot` first sees it.

import type { Compilation } from '../../toolchain.js';
import type { Output, PassDump } from '../read/units.js';
import { bySignature } from './dump-folder.js';
import { firstDumps } from './runs.js';
import { causeIn, ToolFailure, type Workspace } from './tools.js';

export const BYTECODE_OPTIMIZER = 'BytecodeOptimizer';

export async function optimisedBytecode(workspace: Workspace): Promise<Map<string, Output>> {
  await workspace.optimise();
  const dumps = bySignature(await firstDumps(workspace, 'optimised'));
  const named = (dump: PassDump): Output => ({ last: { ...dump, pass: BYTECODE_OPTIMIZER, index: undefined } });
  return new Map([...dumps].flatMap(([signature, [dump]]) => (dump ? [[signature, named(dump)]] : [])));
}

/** A failure once the optimiser has run on a test that is valid without it. */
export async function explainOptimiser(failure: ToolFailure, workspace: Workspace): Promise<Compilation> {
  const { stderr, timedOut } = failure.result;
  if (!stderr.includes('reported internal errors'))
    return { status: 'crashed', message: failure.message, hung: timedOut, pass: BYTECODE_OPTIMIZER, log: stderr };
  const log = await workspace.optimise(['--verbose']).catch((error: unknown) => {
    if (error instanceof ToolFailure) return error.result.stderr + error.result.stdout;
    throw error;
  });
  const cause = causeIn((log.match(/^.*[EW]\/bytecode_optimizer: .*/gm) ?? []).join('\n'));
  return { status: 'rejected', message: `ARK's bytecode optimiser gives up on it${cause ? `: ${cause}` : ''}` };
}
