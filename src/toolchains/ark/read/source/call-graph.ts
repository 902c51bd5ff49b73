import type { Target } from '../ir/calls.js';
import { memoize } from '../memoize.js';
import { keyOf } from './signatures.js';
import { type Site, sitesOf } from './sites.js';
import { ancestry, hasBody, memberOf, ownerOf, type Source, type SourceFunction } from './source.js';

/** Past this many classes, a virtual call is an unknown call whatever its receiver. */
const MAX_OVERRIDES = 32;

/** The functions of one test, and where their calls lead. */
export class CallGraph {
  /** Those that have a body. */
  readonly functions: readonly SourceFunction[];
  readonly sites = memoize(sitesOf);

  constructor(
    private readonly source: Source,
    private readonly hasReference: (declared: SourceFunction) => boolean,
  ) {
    this.functions = source.functions.filter(hasBody);
  }

  private readonly named = memoize((name: string) => this.source.functions.filter((each) => each.name === name));

  /** Overloads differ only in their parameters. */
  nameOf = (declared: SourceFunction): string =>
    this.named(declared.name).length > 1 ? `${declared.name}(${declared.parameters.join(', ')})` : declared.name;

  /** A call to an overloaded function spells out the parameter types. */
  private declarationAt({ name, instruction }: Site): SourceFunction | undefined {
    const types = instruction.operands.find((operand) => operand.startsWith('('))?.replace(/\s/g, '');
    return this.named(name).find(({ parameters }) => types === undefined || types === `(${parameters.join(',')})`);
  }

  /** The functions with a body that a call may lead to. */
  private candidatesAt(site: Site): SourceFunction[] {
    const declared = this.declarationAt(site);
    if (!site.instruction.mnemonic.startsWith('call.virt')) return declared && hasBody(declared) ? [declared] : [];
    const overrides = ({ name, parameters }: SourceFunction) =>
      memberOf(name) === memberOf(site.name) &&
      parameters.slice(1).join() === declared?.parameters.slice(1).join() &&
      ancestry(this.source, ownerOf(name)).slice(1).includes(ownerOf(site.name));
    return this.functions.filter((each) => each === declared || overrides(each));
  }

  /** Everything that a function may call, at any depth. */
  readonly callees = memoize((declared: SourceFunction): ReadonlySet<SourceFunction> => {
    const direct = (caller: SourceFunction) =>
      this.sites(caller).live.flatMap((site) =>
        site.kind === 'call' && !site.inHandler ? this.candidatesAt(site) : [],
      );
    const found = new Set(direct(declared));
    for (const callee of found) for (const next of direct(callee)) found.add(next);
    return found;
  });

  /** ARK also has the bodies of its own library, whose records are in the package `panda`. */
  mayHaveBody = (callee: string): boolean =>
    callee.startsWith('panda.') ||
    this.functions.some(
      ({ name }) =>
        memberOf(name) === memberOf(callee) && ancestry(this.source, ownerOf(name)).includes(ownerOf(callee)),
    );

  private canStandIn = (declared: SourceFunction) =>
    !this.callees(declared).has(declared) && this.hasReference(declared);

  readonly targetOf = memoize((site: Site): Target => {
    const declared = this.declarationAt(site);
    const candidates = this.candidatesAt(site);
    const unknown = { site, callee: site.name, parameters: declared?.parameters, overrides: [] };
    if (candidates.every((each) => each === declared)) {
      return declared && hasBody(declared) && this.canStandIn(declared)
        ? { ...unknown, callee: keyOf(declared) }
        : unknown;
    }
    const overrides = [...this.source.records.keys()].flatMap((type) => {
      const [nearest] = ancestry(this.source, type).flatMap((record) =>
        candidates.filter(({ name }) => ownerOf(name) === record),
      );
      return nearest && this.canStandIn(nearest) ? [{ type, callee: keyOf(nearest) }] : [];
    });
    return overrides.length <= MAX_OVERRIDES ? { ...unknown, overrides } : unknown;
  });
}
