import type { Mode } from '../program/index.js';
import type { Language } from '../spec/spec.js';
import { UserError } from '../support/index.js';
import { ALONE, compose, withChecksFirst } from './compose.js';
import { type Combination, createCoverageCounter, featuresOf, type ModelCoverage } from './coverage.js';
import { type Library, loadLibrary, unknownName } from './library.js';
import { modesTaking } from './modes.js';
import { type GeneratedTest, PLAN_VERSION, tryPlan } from './plan.js';
import { createRandom } from './random.js';
import { contentsOf, createSelector } from './selection.js';
import { type Body, flatten } from './statements.js';
import type { Target } from './templates.js';

/** The size of an audit when no count is given. */
export const DEFAULT_COUNT: Readonly<Record<Language, number>> = { panda: 500, c: 1000 };

/** A test of at most this many statements gets a second triple: one compilation then tries two syncs. */
const ROOM_FOR_SECOND_TRIPLE = 10;
const CHECKS_FIRST_PERCENT = 80;
/** After so many, a test that the modes refuse is given all the same, and its result says why. */
const ATTEMPTS_FOR_MODES = 200;

export interface GenerateOptions {
  readonly language: Language;
  /** All of them if absent or empty. */
  readonly targets?: readonly string[] | undefined;
  readonly count: number;
  readonly seed: number;
  /** Tests that none of these can compile are left out. */
  readonly modes?: readonly Mode[] | undefined;
  /** Read in addition to the built-in templates. */
  readonly templateFolders?: readonly string[] | undefined;
}

export interface TargetInfo {
  readonly name: string;
  readonly description: string;
  readonly passes: readonly string[];
}

export function listTargets(language: Language, templateFolders?: readonly string[]): TargetInfo[] {
  const { targets } = loadLibrary(language, templateFolders);
  return targets.map(({ name, description, passes }) => ({ name, description, passes: passes[language] ?? [] }));
}

/** Each target once, and then again those whose share is larger. */
function roundThrough({ targets }: Library): Target[] {
  const turns = Math.max(...targets.map(({ share }) => share));
  return Array.from({ length: turns }, (_, turn) => targets.filter(({ share }) => share > turn)).flat();
}

/** The names of the targets, each as often as its share says. */
export const targetsByShare = ({ language, templateFolders, targets }: GenerateOptions): string[] =>
  roundThrough(restrict(loadLibrary(language, templateFolders), targets)).map(({ name }) => name);

function restrict(library: Library, wanted: readonly string[] = []): Library {
  const known = library.targets.map(({ name }) => name);
  const stray = wanted.find((name) => !known.includes(name));
  if (stray !== undefined) throw new UserError(`${unknownName('target', stray, known)} Known: ${known.join(', ')}`);
  if (wanted.length === 0) return library;
  return {
    ...library,
    targets: library.targets.filter(({ name }) => wanted.includes(name)),
    situations: library.situations.filter(({ target }) => wanted.includes(target)),
  };
}

/** Test i depends on the language, targets, templates and seed, and on nothing after it. */
export function generateTests(options: GenerateOptions): { tests: GeneratedTest[]; coverage: ModelCoverage } {
  const { language, count } = options;
  const library = restrict(loadLibrary(language, options.templateFolders), options.targets);
  const random = createRandom(options.seed);
  const selector = createSelector(library, random);
  const coverage = createCoverageCounter(library);

  function nextTest(target: Target, stem: string, attemptsLeft = ATTEMPTS_FOR_MODES): GeneratedTest {
    const situation = selector.situation(target);
    const main = { situation, ...selector.actions(target, situation.template) };
    const body = compose(situation.content.body, contentsOf(main));
    const candidates: [Body, Combination[]][] = [[body, [main]]];
    if (flatten(body).length <= ROOM_FOR_SECOND_TRIPLE) {
      const second = selector.actions(target);
      const extra = compose(ALONE, contentsOf(second));
      candidates.unshift([random.chance(50) ? [...extra, ...body] : [...body, ...extra], [main, second]]);
    }
    const checksFirst = language === 'panda' && random.chance(CHECKS_FIRST_PERCENT);
    let problem = '';
    for (const [statements, combinations] of candidates) {
      const features = [...new Set(combinations.flatMap(featuresOf))];
      const header = { language, target: target.name, passes: target.passes[language] ?? [], features };
      const whole = checksFirst ? withChecksFirst(statements) : statements;
      const test = tryPlan({ version: PLAN_VERSION, ...header, body: whole }, stem);
      if (typeof test !== 'string') {
        if (modesTaking(test.text, options.modes).length === 0) {
          if (combinations.length > 1) continue;
          if (attemptsLeft > 0) return nextTest(target, stem, attemptsLeft - 1);
        }
        combinations.forEach(coverage.add);
        return test;
      }
      problem = test;
    }
    const { name, source } = situation.template;
    const actions = [main.sync, main.access, main.triple].map(({ template }) => template.name).join(', ');
    const reason = `${name} gives no test with ${actions}: ${problem}. List one of them under "except"`;
    throw new UserError(reason, source.file, source.line);
  }

  const tests: GeneratedTest[] = [];
  const round = roundThrough(library);
  while (tests.length < count) {
    for (const target of round.slice(0, count - tests.length)) {
      tests.push(nextTest(target, `${target.name}-${String(tests.length + 1).padStart(4, '0')}`));
    }
  }
  return { tests, coverage: coverage.result() };
}
