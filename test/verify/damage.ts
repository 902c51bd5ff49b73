// Damages real optimised programs, and holds the provers against concrete runs of the result.
import { binary, constant, isEvent, variable } from '../../src/program/index.js';
import { explore, Unknowns } from '../../src/verify/cpa/index.js';
import { makePair } from '../../src/verify/model/index.js';
import { findInputs, PRECISIONS, Trials } from '../../src/verify/prove/index.js';
import { subterms } from '../../src/verify/terms/index.js';

const sites = (blocks, wanted) =>
  blocks.flatMap((block) =>
    block.statements.flatMap((statement, at) => (wanted(statement) ? [{ block, at, statement }] : [])),
  );

function shiftFirstComparison(expr, by) {
  if (['slt', 'ult', 'eq'].includes(expr.op) && expr.args[1].width > 8) {
    return { ...expr, args: [expr.args[0], binary('add', expr.args[1], constant(by, expr.args[1].width))] };
  }
  const [first, ...rest] = expr.args ?? [];
  const shifted = first && shiftFirstComparison(first, by);
  return shifted && { ...expr, args: [shifted, ...rest] };
}

/** Each changes the blocks in place, and says whether it found something to change. */
export const DAMAGES = {
  drop(blocks, pick) {
    const site = pick(sites(blocks, isEvent));
    return site?.block.statements.splice(site.at, 1);
  },
  repeat(blocks, pick) {
    const site = pick(sites(blocks, isEvent));
    return site?.block.statements.splice(site.at, 0, site.statement);
  },
  move(blocks, pick) {
    const site = pick(sites(blocks, isEvent));
    if (!site) return false;
    site.block.statements.splice(site.at, 1);
    const { statements } = pick([site.block, site.block, pick(blocks)]);
    return statements.splice(pick([...statements.keys(), statements.length]), 0, site.statement);
  },
  forward(blocks, pick) {
    const read = pick(sites(blocks, ({ op }) => op === 'load'));
    const { space, width } = read?.statement.location ?? {};
    const source = pick(
      sites(
        blocks,
        (other) => other !== read?.statement && other.location?.space === space && other.location?.width === width,
      ),
    );
    if (!read || !source) return false;
    const kept = variable('forwarded', width);
    read.block.statements[read.at] = { op: 'assign', target: read.statement.target, value: kept };
    return source.block.statements.splice(source.at + 1, 0, {
      op: 'assign',
      target: kept,
      value: source.statement.value ?? source.statement.target,
    });
  },
  shiftBound(blocks, pick) {
    const by = pick([1, -1, 2, 6]);
    const branches = blocks
      .filter(({ end }) => end.op === 'branch' && shiftFirstComparison(end.condition, by))
      .map((block) => () => {
        block.end = { ...block.end, condition: shiftFirstComparison(block.end.condition, by) };
      });
    const assigns = sites(blocks, ({ op, value }) => op === 'assign' && shiftFirstComparison(value, by)).map(
      ({ block, at, statement }) =>
        () => {
          block.statements[at] = { ...statement, value: shiftFirstComparison(statement.value, by) };
        },
    );
    const change = pick([...branches, ...assigns]);
    change?.();
    return change;
  },
};

/** `choices` are random numbers. Undefined if the program has nothing to damage in that way. */
export function damage(program, how, choices) {
  const blocks = program.blocks.map((block) => ({ ...block, statements: [...block.statements] }));
  let next = 0;
  return DAMAGES[how](blocks, (items) => items[choices[next++ % choices.length] % items.length])
    ? { ...program, blocks }
    : undefined;
}

/** `harmless` if no run differs, `caught` if no prover would pass it either, and else `missed`. */
export async function judgeDamage(reference, subject, model) {
  const trials = new Trials(makePair(reference, subject, model));
  trials.sample(48);
  if (!trials.violation) return 'harmless';
  const answers = new Map();
  const clears = async (precision, hasty) => {
    const unknowns = new Unknowns(reference);
    const { reach, suspicions } = explore(trials.pair, unknowns, { ...precision, hasty });
    const alternatives = suspicions.slice(0, hasty ? 1 : undefined).map(({ conditions }) => conditions);
    if (reach !== 'complete' && (!hasty || alternatives.length === 0)) return false;
    const key = JSON.stringify([
      alternatives.map(({ length }) => length),
      ...[...subterms(alternatives.flat())].map(({ op, name, value, factors, args }) => [
        op,
        name,
        `${value} ${factors}`,
        args.map(({ id }) => id),
      ]),
    ]);
    if (!answers.has(key))
      answers.set(key, alternatives.length === 0 ? 'unsat' : (await findInputs(unknowns, alternatives, false)).status);
    return answers.get(key) === 'unsat';
  };
  for (const precision of PRECISIONS) {
    // One suspicion that Z3 cannot clear rules out a pass, so the whole analysis is needed only if the first is cleared.
    if (!(await clears(precision, true))) continue;
    if (await clears(precision, false)) return 'missed';
  }
  return 'caught';
}
