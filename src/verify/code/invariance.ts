import { type Block, type Expr, edgesOf, forEachVariable, type Program, targetsOf } from '../../program/index.js';

interface Definition {
  readonly name: string;
  /** Absent when the value comes from memory or a call. */
  readonly value?: Expr;
}

export function definitionsOf(block: Block): Definition[] {
  const own = block.statements.flatMap((statement): Definition[] => {
    if (statement.op === 'assign') return [{ name: statement.target.name, value: statement.value }];
    return targetsOf(statement).map(({ name }) => ({ name }));
  });
  const moves = edgesOf(block.end).flatMap((edge) => edge.moves ?? []);
  return [...own, ...moves.map((move) => ({ name: move.target.name, value: move.value }))];
}

const VARIES = -1;

/**
 * The variables that take more than one value in a run, by optimistic value numbering: a phi that only carries its
 * input round a loop does not vary. This guides the prover's search, and no verdict rests on it.
 */
export function varyingVariables(
  program: Program,
  order: readonly number[],
  liveAtEntry: Iterable<string>,
  inLoop: (block: number) => boolean,
): Set<string> {
  const forms = new Map<string, number>();
  const intern = (form: string) => forms.get(form) ?? forms.set(form, forms.size).size - 1;
  const numbers = new Map([...liveAtEntry].map((name) => [name, intern('0')]));
  for (const { name } of program.parameters) numbers.set(name, intern(`parameter ${name}`));
  const numberOf = (expr: Expr): number | undefined => {
    if (expr.op === 'var') return numbers.get(expr.name);
    if (!('args' in expr)) return intern(expr.op === 'const' ? `${expr.value}` : `@${expr.name}`);
    const args = expr.args.map(numberOf);
    if (args.includes(VARIES)) return VARIES;
    return args.includes(undefined) ? undefined : intern(`${expr.op}${expr.width}(${args.join()})`);
  };
  const definitions = order.flatMap((index) => {
    const block = program.blocks[index];
    return (block ? definitionsOf(block) : []).map((definition) => ({ ...definition, repeats: inLoop(index) }));
  });
  for (let changed = true; changed; ) {
    changed = false;
    for (const [index, { name, value, repeats }] of definitions.entries()) {
      const [old, next] = [numbers.get(name), value ? numberOf(value) : repeats ? VARIES : intern(`event ${index}`)];
      if (next === undefined || next === old || old === VARIES) continue;
      numbers.set(name, old === undefined ? next : VARIES);
      changed = true;
    }
  }
  return new Set([...numbers].filter(([, number]) => number === VARIES).map(([name]) => name));
}

export function mentionsAny(expr: Expr | undefined, names: ReadonlySet<string>): boolean {
  let found = false;
  if (expr)
    forEachVariable(expr, ({ name }) => {
      found ||= names.has(name);
    });
  return found;
}
