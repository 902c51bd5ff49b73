import {
  type Expr,
  edgesOf,
  mapVariables,
  type Program,
  type Rewrite,
  rewriteStatement,
  rewriteTerminator,
  targetsOf,
} from '../../program/index.js';
import type { Live } from './liveness.js';

interface Definition {
  /** The statement, or for a move the block that its edge enters. */
  readonly site: unknown;
  readonly value: Expr | undefined;
}

function allDefinitions(program: Program, reachable: readonly number[]): Map<string, Definition[]> {
  const found = new Map<string, Definition[]>(
    program.parameters.map(({ name }) => [name, [{ site: program, value: undefined }]]),
  );
  const add = (name: string, definition: Definition) =>
    found.get(name)?.push(definition) ?? found.set(name, [definition]);
  for (const block of reachable.flatMap((index) => program.blocks[index] ?? [])) {
    for (const statement of block.statements) {
      for (const { name } of targetsOf(statement))
        add(name, { site: {}, value: statement.op === 'assign' ? statement.value : undefined });
    }
    for (const { to, moves = [] } of edgesOf(block.end))
      for (const { target, value } of moves) add(target.name, { site: to, value });
  }
  return found;
}

const same = (a: Expr, b: Expr) =>
  (a.op === 'var' && b.op === 'var' && a.name === b.name) ||
  (a.op === 'const' && b.op === 'const' && a.value === b.value);

/**
 * Replaces each variable that is only ever a copy of one constant or variable, as most phis of a first dump are.
 * The original must be assigned at one site, and neither may be read before it is assigned. Then no run can assign
 * the original again between the copy and its use.
 */
export function propagateCopies(program: Program, reachable: readonly number[], liveAtEntry: Live): Program {
  const definitions = allDefinitions(program, reachable);
  const parameters = new Set(program.parameters.map(({ name }) => name));
  const isStrict = (name: string) => parameters.has(name) || !liveAtEntry.has(name);
  const isStable = (name: string) =>
    isStrict(name) && new Set(definitions.get(name)?.map(({ site }) => site)).size === 1;
  const copies = new Map<string, Expr>();
  const resolve = (start: Expr): Expr => {
    let expr = start;
    for (let next: Expr | undefined = expr; next; next = expr.op === 'var' ? copies.get(expr.name) : undefined)
      expr = next;
    return expr;
  };
  for (let changed = true; changed; ) {
    changed = false;
    for (const [name, all] of definitions) {
      if (copies.has(name) || !isStrict(name)) continue;
      const values = all
        .map(({ value }) => value && resolve(value))
        .filter((value) => value?.op !== 'var' || value.name !== name);
      const [first] = values;
      if (
        !first ||
        !values.every((value) => value && same(value, first)) ||
        (first.op === 'var' && !isStable(first.name))
      )
        continue;
      copies.set(name, first);
      changed = true;
    }
  }
  const rewrite: Rewrite = { read: (expr) => mapVariables(expr, resolve), write: (target) => target };
  const blocks = program.blocks.map((block) => ({
    ...block,
    statements: block.statements.map((statement) => rewriteStatement(statement, rewrite)),
    end: rewriteTerminator(block.end, rewrite),
  }));
  return { ...program, blocks };
}
