import type { Arch, Block, Program } from '../program/index.js';
import type { Architecture } from './architecture.js';
import { ARM64 } from './arm64/index.js';
import { Unreadable } from './limits.js';
import { parameterName } from './run/index.js';
import type { Signature } from './signature.js';
import { X86_64 } from './x86_64/index.js';

export const ARCHITECTURES: Readonly<Record<Arch, Architecture>> = { arm64: ARM64, x86_64: X86_64 };

export function programOf({ name, parameters }: Signature, { encodings }: Architecture, blocks: Block[]): Program {
  const renamed = parameters.map((parameter) => ({ ...parameter, name: parameterName(parameter.name) }));
  return { name, parameters: renamed, blocks, machine: { implicitFences: encodings.implicitFences } };
}

/** A program that only says why the function could not be read. Any other error is thrown again. */
export function unreadProgram(error: unknown, signature: Signature, architecture: Architecture): Program {
  if (!(error instanceof Unreadable)) throw error;
  const block: Block = {
    label: signature.name,
    statements: [{ op: 'unknown', reason: error.message }],
    end: { op: 'unreachable' },
  };
  return programOf(signature, architecture, [block]);
}
