import { FLAT_SPACE, type Program, type Statement } from '../../program/index.js';
import { covers, partsOf, withoutArrays } from './layout.js';
import { modulo, NUMBER, originsIn } from './origins.js';
import { accessesOf } from './touches.js';
import { type CType, isCharacter, lvalueOf, pointedTo, typeKey } from './types.js';

/** The pointers that a function loads or is returned, in kinds. Two reads of one cell give the same kind. */
export interface Kind {
  readonly name: string;
  /** The type of the pointer, if some declaration gives it. */
  readonly declared: CType | undefined;
  /** No other pointer leads to its object. */
  readonly isExclusive: boolean;
}

export interface Declarations {
  /** The type of a global, or of what a parameter points to. */
  readonly typeOf: (base: string) => CType | undefined;
  readonly allocates: (callee: string) => boolean;
}

const isRead = (step: Statement) =>
  (step.op === 'load' || step.op === 'update') && step.location.width === 64 && step.location.space === FLAT_SPACE;

const isMarked = (step: Statement) => (step.op === 'call' ? step.pointer : 'location' in step && step.location.pointer);

/** Atomics and copies read a pointer as a number. It shows itself by being the base of an access. */
function pointerSites(program: Program): Statement[] {
  const steps = program.blocks.flatMap(({ statements }) => statements);
  const candidates = steps.filter((step) => isRead(step) || (step.op === 'call' && step.pointer));
  if (candidates.every(isMarked)) return candidates;
  const names = new Map(candidates.map((step, index) => [step, `site ${index}`]));
  const originsOf = originsIn(program, (step) => names.get(step));
  const bases = accessesOf(program).flatMap(({ location }) => [...originsOf(location.address)]);
  const followed = new Set(bases.filter(([, { step }]) => step !== 1).map(([base]) => base));
  return candidates.filter((step) => isMarked(step) || followed.has(names.get(step) ?? NUMBER));
}

function pointerAt(owner: CType | undefined, offset: number): CType[] {
  const type = owner && withoutArrays(owner);
  if (!type?.bits) return [];
  const parts = partsOf(type)?.filter((part) => covers(part, modulo(offset, type.bits / 8))) ?? [];
  return parts.flatMap((part) => (part.type.kind === 'pointer' ? [part.type] : []));
}

function saysType(pointer: CType): boolean {
  const type = pointedTo(pointer);
  return type !== undefined && type.kind !== 'void' && !isCharacter(type);
}

export function heldPointers(program: Program, declarations: Declarations): Map<Statement, Kind> {
  const sites = new Map(pointerSites(program).map((step, index) => [step, `site ${index}`]));
  const kinds = new Map<Statement, Kind>();
  if (sites.size === 0) return kinds;
  const originsOf = originsIn(program, (step) => sites.get(step));
  const pointees = new Map<string, CType | undefined>();
  for (const [step, site] of sites) {
    if (step.op === 'call') {
      const isExclusive = declarations.allocates(step.callee);
      kinds.set(step, { name: `result of ${step.callee}`, declared: undefined, isExclusive });
    }
    if (!('location' in step)) continue;
    const lvalue = lvalueOf(step.location);
    const cells = [
      ...[...originsOf(step.location.address)].flatMap(([base, { phase }]) =>
        pointerAt(pointees.get(base) ?? declarations.typeOf(base), phase),
      ),
      ...pointerAt(lvalue?.type, lvalue?.offset ?? 0),
    ];
    const declared = cells.find(saysType);
    const isExclusive = cells.some((cell) => cell.kind === 'pointer' && cell.restrict);
    const type = declared ? typeKey({ ...declared, atomic: false }) : 'void *';
    pointees.set(site, pointedTo(declared));
    kinds.set(step, { name: `loaded ${isExclusive ? 'restrict ' : ''}${type}`, declared, isExclusive });
  }
  return kinds;
}

/** Says that a read or a call gives a pointer of this kind. */
export function withPointee(step: Statement, pointee: string | undefined): Statement {
  if (pointee === undefined) return step;
  if (step.op === 'call') return { ...step, pointer: true, pointee };
  return 'location' in step ? { ...step, location: { ...step.location, pointer: true, pointee } } : step;
}
