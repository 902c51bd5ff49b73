import type { Architecture, Flow } from '../architecture.js';
import { MAX_MACHINE_BLOCKS, Unreadable } from '../limits.js';
import { type CodePlace, type Instruction, type Listing, NAME, type Routine } from '../source/index.js';

/** How a stretch of code ends. Numbers are the indices of other stretches. */
export type Exit =
  | { readonly kind: 'goto'; readonly to: number }
  /** Into a function of the file and back. `site` numbers the call. */
  | { readonly kind: 'call' | 'resume'; readonly to: number; readonly site: number }
  | { readonly kind: 'branch'; readonly taken: number; readonly otherwise: number }
  /** An indirect jump, with every label that a table of the routine holds. */
  | { readonly kind: 'dispatch'; readonly targets: ReadonlyMap<string, number>; readonly leave: number }
  | { readonly kind: 'return' | 'trap' | 'throw' | 'unreachable' };

/** Instructions that run in a row, in one copy of a routine. */
export interface Stretch {
  readonly label: string;
  readonly instructions: readonly { readonly instruction: Instruction; readonly flow: Flow }[];
  /** A function that the stretch ends by jumping to. */
  readonly tailCall?: { readonly callee: string; readonly instruction: Instruction };
  readonly exit: Exit;
}

/** One copy of a routine: the functions that it was called through, and where its return goes. */
interface Activation {
  readonly id: number;
  readonly within: readonly string[];
  readonly caller?: { readonly activation: Activation; readonly place: CodePlace; readonly site: number } | undefined;
}

export interface FlowSettings {
  readonly architecture: Architecture;
  readonly listing: Listing;
  readonly inlines: (callee: string) => boolean;
  readonly returns: (callee: string) => boolean;
}

const NAMES = new RegExp(NAME, 'gu');

/** The label that an entry of a jump table leads to, however the entry is scaled. */
export function tableTarget({ labels, routines }: Listing, entry: string): string | undefined {
  const name = entry.match(NAMES)?.[0];
  return name !== undefined && labels.has(name) && !routines.has(name) ? name : undefined;
}

/** The labels of a file that control can reach, with those that tables hold. Most labels are for the debugger. */
export function findTargets(architecture: Architecture, listing: Listing) {
  const tabled = new Set<string>();
  for (const [first] of listing.data.members.values()) {
    for (const { text } of first?.section.references.values() ?? []) tabled.add(tableTarget(listing, text) ?? '');
  }
  const jumped = [...listing.routines.values()].flatMap(({ instructions }) =>
    instructions.map(architecture.flow).flatMap((flow) => ('target' in flow && flow.target ? [flow.target] : [])),
  );
  const labelsAt = new Map<Routine, Map<number, string[]>>();
  for (const name of new Set([...jumped, ...tabled])) {
    const place = listing.labels.get(name);
    if (!place || listing.routines.has(name)) continue;
    const byIndex = labelsAt.get(place.routine) ?? new Map<number, string[]>();
    labelsAt.set(place.routine, byIndex.set(place.index, [...(byIndex.get(place.index) ?? []), name]));
  }
  return { tabled, labelsAt };
}

export type Targets = ReturnType<typeof findTargets>;

const family = (routine: Routine) => routine.name.replace(/\.cold$/, '');

/**
 * The stretches of a function, with a copy of each function of the file that it calls. Copying at the level of
 * registers follows clones with changed parameters, and callers that rely on which registers a callee leaves alone.
 */
class Explorer {
  readonly stretches: (() => Stretch)[] = [];
  readonly routines = new Set<Routine>();
  private readonly known = new Map<string, number>();
  private activations = 0;

  constructor(
    private readonly settings: FlowSettings,
    private readonly targets: Targets,
  ) {}

  private add(make: () => Stretch): number {
    if (this.stretches.length >= MAX_MACHINE_BLOCKS)
      throw new Unreadable(`the machine code has more than the limit of ${MAX_MACHINE_BLOCKS} blocks`);
    return this.stretches.push(make) - 1;
  }

  private at(activation: Activation, place: CodePlace): number {
    const key = `${activation.id} ${place.index} ${place.routine.name}`;
    const index = this.known.get(key) ?? this.add(() => this.scan(activation, place));
    this.known.set(key, index);
    return index;
  }

  enter(routine: Routine, within: readonly string[], caller?: Activation['caller']): number {
    return this.at({ id: this.activations++, within: [...within, routine.name], caller }, { routine, index: 0 });
  }

  private bodyOf({ within }: Activation, callee: string): Routine | undefined {
    const { listing, inlines } = this.settings;
    const routine = listing.routines.get(listing.data.aliases.get(callee) ?? callee);
    return routine && !within.includes(routine.name) && inlines(callee) ? routine : undefined;
  }

  private leave({ caller }: Activation): Exit {
    return caller
      ? { kind: 'resume', to: this.at(caller.activation, caller.place), site: caller.site }
      : { kind: 'return' };
  }

  private jump(activation: Activation, target: string, instruction: Instruction): number {
    const { listing, returns } = this.settings;
    const place = listing.labels.get(target);
    if (place && (!listing.routines.has(target) || target.endsWith('.cold'))) return this.at(activation, place);
    const body = this.bodyOf(activation, target);
    if (body) return this.enter(body, activation.within, activation.caller);
    const exit = (): Exit => (returns(target) ? this.leave(activation) : { kind: 'unreachable' });
    return this.add(() => ({
      label: target,
      instructions: [],
      tailCall: { callee: target, instruction },
      exit: exit(),
    }));
  }

  private dispatch(activation: Activation, routine: Routine): Exit {
    const targets = new Map<string, number>();
    for (const name of this.targets.tabled) {
      const place = this.settings.listing.labels.get(name);
      if (place && family(place.routine) === family(routine)) targets.set(name, this.at(activation, place));
    }
    const leave = this.add(() => ({ label: 'return', instructions: [], exit: this.leave(activation) }));
    return { kind: 'dispatch', targets, leave };
  }

  private exitOf(activation: Activation, flow: Flow, instruction: Instruction, next: CodePlace): Exit | undefined {
    if (!('target' in flow)) {
      if (flow.kind === 'next') return undefined;
      return flow.kind === 'return' ? this.leave(activation) : { kind: flow.kind };
    }
    if (flow.target === undefined) return flow.kind === 'call' ? undefined : this.dispatch(activation, next.routine);
    if (flow.kind !== 'call') {
      const itself = { ...next, index: next.index - 1 };
      const to = flow.target === '.' ? this.at(activation, itself) : this.jump(activation, flow.target, instruction);
      return flow.kind === 'jump'
        ? { kind: 'goto', to }
        : { kind: 'branch', taken: to, otherwise: this.at(activation, next) };
    }
    const body = this.bodyOf(activation, flow.target);
    const site = this.activations;
    if (body) return { kind: 'call', to: this.enter(body, activation.within, { activation, place: next, site }), site };
    return this.settings.returns(flow.target) ? undefined : { kind: 'unreachable' };
  }

  private scan(activation: Activation, { routine, index: first }: CodePlace): Stretch {
    this.routines.add(routine);
    const labels = this.targets.labelsAt.get(routine);
    const name = labels?.get(first)?.[0] ?? (first === 0 ? routine.name : `${routine.name}+${first}`);
    const label = activation.id === 0 ? name : `${name}#${activation.id}`;
    const instructions: Stretch['instructions'][number][] = [];
    for (let index = first; ; index++) {
      const instruction = routine.instructions[index];
      if (!instruction) return { label, instructions, exit: { kind: 'unreachable' } };
      if (index > first && labels?.has(index))
        return { label, instructions, exit: { kind: 'goto', to: this.at(activation, { routine, index }) } };
      const flow = this.settings.architecture.flow(instruction);
      const exit = this.exitOf(activation, flow, instruction, { routine, index: index + 1 });
      if (exit?.kind !== 'call') instructions.push({ instruction, flow });
      if (exit) return { label, instructions, exit };
    }
  }
}

export function successorsOf(exit: Exit): number[] {
  if ('to' in exit) return [exit.to];
  if (exit.kind === 'branch') return [exit.taken, exit.otherwise];
  return exit.kind === 'dispatch' ? [...exit.targets.values(), exit.leave] : [];
}

/** Stretch 0 is empty, and leads to the function's first instruction. */
export function exploreFunction(routine: Routine, settings: FlowSettings, targets: Targets) {
  const explorer = new Explorer(settings, targets);
  explorer.stretches.push(() => ({
    label: 'entry',
    instructions: [],
    exit: { kind: 'goto', to: explorer.enter(routine, []) },
  }));
  const stretches: Stretch[] = [];
  for (const make of explorer.stretches) stretches.push(make());
  return { stretches, routines: [...explorer.routines] };
}
