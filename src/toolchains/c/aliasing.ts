import type { Expr, Overlap, Parameter, Program } from '../../program/index.js';
import { parameterBase, parameterOf } from './addresses.js';
import type { CParameter, DataObject } from './dump.js';
import { heldPointers, type Kind, withPointee } from './held-pointers.js';
import { NUMBER, type Origins, originsIn } from './origins.js';
import { overlapsOf, type Region } from './overlaps.js';
import { isUntyped, pointeeOf } from './pointees.js';
import { type Touch, touchesIn } from './touches.js';
import { CHARACTER, pointedTo, typeKey } from './types.js';

export interface AliasingFacts {
  readonly parameters: readonly CParameter[];
  readonly objectOf: (symbol: string) => DataObject | undefined;
  /** Whether a pointer from elsewhere may lead to the global. */
  readonly isReachable: (symbol: string) => boolean;
  readonly allocates: (callee: string) => boolean;
  /** False under `-fno-strict-aliasing`. */
  readonly isStrict: boolean;
  /** A function that was inlined has a `restrict` parameter, and which pointers it binds is not worked out. */
  readonly callsRestricted: boolean;
}

/** The room that an array of unknown length is given. */
const OPEN_ARRAY_BYTES = 1 << 20;

/** A pointer that the function stores may come back as any that it loads, and be used as that one is. */
function withReloads(program: Program, originsOf: (value: Expr) => Origins, kinds: readonly Kind[]) {
  const touches = touchesIn(program, originsOf);
  const indirect = [NUMBER, ...kinds.map(({ name }) => name)].flatMap((base) => touches.get(base) ?? []);
  const stored = program.blocks
    .flatMap(({ statements }) => statements)
    .flatMap((step) => (step.op === 'store' || step.op === 'update' ? [...originsOf(step.value)] : []));
  const usesOf = (base: string): Touch[] => {
    const phases = new Set(stored.filter(([each]) => each === base).map(([, { phase }]) => phase));
    const reloaded = [...phases].flatMap((by) => indirect.map((touch) => ({ ...touch, phase: touch.phase + by })));
    return [...(touches.get(base) ?? []), ...reloaded];
  };
  return { touches, usesOf };
}

function globalRegion(name: string, touches: readonly Touch[], facts: AliasingFacts): Region[] {
  const object = facts.objectOf(name);
  if (!object || !facts.isReachable(name)) return [];
  const isVolatile = touches.every(({ access }) => access.order === 'volatile');
  const type = object.type ?? { ...(pointeeOf(undefined, touches) ?? CHARACTER), volatile: isVolatile };
  return [{ name, type, size: object.size ?? OPEN_ARRAY_BYTES, touches }];
}

function pointerRegion({ name, declared, isExclusive }: Kind, touches: readonly Touch[], isStrict: boolean): Region[] {
  if (isExclusive || touches.length === 0) return [];
  if (!isStrict || isUntyped(declared, touches)) return [{ name, type: undefined, touches }];
  const type = pointeeOf(pointedTo(declared), touches);
  return type ? [{ name, type, touches }] : [];
}

function allOverlaps(pointers: readonly Region[], globals: readonly Region[], isParameter: (name: string) => boolean) {
  const found: Overlap[] = [];
  for (const inner of pointers)
    for (const outer of [...globals, ...pointers]) {
      // Each of two pointers into one array is within the other, which is said once.
      const isSaid = found.some((other) => other.inner === outer.name && other.outer === inner.name);
      if (!isSaid && !(inner === outer && isParameter(inner.name))) found.push(...overlapsOf(inner, outer));
    }
  return found;
}

/** Names what each pointer of the reference points to, and lists which of those and of the globals may overlap. */
export function withOverlaps(program: Program, facts: AliasingFacts): Program {
  const declaredOf = (base: string) => facts.parameters[parameterOf(base) ?? -1]?.type;
  const typeOf = (base: string) => facts.objectOf(base)?.type ?? pointedTo(declaredOf(base));
  const held = heldPointers(program, { typeOf, allocates: facts.allocates });
  if (held.size === 0 && !program.parameters.some(({ pointer }) => pointer)) return program;
  const heldKinds = [...new Map([...held.values()].map((kind) => [kind.name, kind])).values()];
  const originsOf = originsIn(program, (step) => held.get(step)?.name);
  const { touches, usesOf } = withReloads(program, originsOf, heldKinds);
  const parameterKinds = program.parameters.flatMap(({ pointer }, index): Kind[] => {
    const declared = facts.parameters[index]?.type;
    const isExclusive = declared?.kind === 'pointer' && declared.restrict === true;
    return pointer ? [{ name: parameterBase(index), declared, isExclusive }] : [];
  });
  const pointers = (facts.callsRestricted ? [] : [...parameterKinds, ...heldKinds]).flatMap((kind) =>
    pointerRegion(kind, touches.has(kind.name) ? usesOf(kind.name) : [], facts.isStrict),
  );
  const globals = pointers.length === 0 ? [] : [...touches].flatMap(([base, own]) => globalRegion(base, own, facts));
  const parameters = program.parameters.map((parameter, index): Parameter => {
    const [{ pointer }, pointee] = [parameter, parameterBase(index)];
    if (!pointer || !touches.has(pointee)) return parameter;
    const region = pointers.find(({ name }) => name === pointee);
    const type = facts.callsRestricted ? pointee : region?.type ? typeKey(region.type) : pointer.type;
    return { ...parameter, pointer: { ...pointer, type, pointee } };
  });
  const followed = new Map([...held].filter(([, { name }]) => touches.has(name)));
  const blocks = program.blocks.map((block) => ({
    ...block,
    statements: block.statements.map((step) => withPointee(step, followed.get(step)?.name)),
  }));
  const overlaps = allOverlaps(pointers, globals, (name) => parameterOf(name) !== undefined);
  return { ...program, parameters, blocks, ...(overlaps.length > 0 && { overlaps }) };
}
