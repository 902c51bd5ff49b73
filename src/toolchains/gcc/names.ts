import { constant, symbol, variable } from '../../program/index.js';
import {
  type CParameter,
  type CSignature,
  type CType,
  ifUnderstood,
  indeterminate,
  isSigned,
  localSymbol,
  pointerParameter,
  required,
  Unsupported,
} from '../c/index.js';
import { declaresNonnull } from './attributes.js';
import type { Line } from './listing.js';
import { isAggregate, type Place, type Value, widthsOf } from './places.js';
import type { Term } from './terms.js';
import { plainName, readDeclaration, readType, shapeOf, type TypeContext, tokenise, unite } from './type-names.js';

const variablesOf = (name: string, type: CType) =>
  widthsOf(type).map((width, index, all) => variable(all.length > 1 ? `${name}:${index}` : name, width));

/** The first two lines of a function. */
export function readHead([first, second]: readonly Line[], attributes: string, context: TypeContext) {
  const returnType = readType(tokenise(first?.code.replace(/ __GIMPLE .*/, '') ?? ''), context);
  const code = second?.code ?? '';
  const tokens = tokenise(code.slice(code.indexOf('(') + 1));
  const parameters = tokens.list(')', () => (tokens.accept('...') ? [] : [readDeclaration(tokens, context)])).flat();
  const described = parameters.map(({ token, type }, position) => ({
    token,
    type: type.kind === 'pointer' && code.includes(`restrict ${token}`) ? { ...type, restrict: true } : type,
    nonnull: type.kind === 'pointer' && declaresNonnull(attributes, position),
  }));
  return { returnType, parameters: described };
}

export type Head = ReturnType<typeof readHead>;

export function signatureOf({ returnType, parameters }: Head): CSignature {
  const isScalar = (type: CType) => !isAggregate(type) && type.kind !== 'vector' && type.bits <= 64;
  const lanes = parameters.flatMap(({ token, type, nonnull }): CParameter[] => {
    const label = plainName(token);
    const pointer = type.kind === 'pointer' && { pointer: pointerParameter(label, type, nonnull), nonnull };
    return variablesOf(token, type).map((lane) => ({
      ...lane,
      label,
      type,
      float: type.kind === 'float',
      signed: isSigned(type),
      ...pointer,
    }));
  });
  const simple = [returnType, ...parameters.map(({ type }) => type)].every(isScalar);
  return {
    parameters: lanes,
    returnWidth: simple && returnType.kind !== 'void' ? widthsOf(returnType)[0] : undefined,
    returnsFloat: returnType.kind === 'float',
    unsupported: simple ? undefined : 'it passes an aggregate or more than 64 bits by value',
  };
}

/** The declarations between the head and the first block. */
export function declarationLines(lines: readonly Line[]): string[] {
  const end = lines.findIndex(({ code }, index) => index > 2 && !code.trim());
  const declarations = lines.slice(3, end).map(({ code }) => code.trim());
  return declarations.some((code) => code.startsWith('__BB(')) ? [] : declarations;
}

/** What the names in one function stand for. */
export class Names {
  private readonly declared = new Map<string, CType>();
  /** The variables of each name. An SSA name tells only the name of its variable, and scopes may reuse one. */
  private readonly namesakes = new Map<string, CType[]>();
  private readonly unreadable = new Set<string>();
  private readonly inferred = new Map<string, CType>();

  constructor(
    private readonly owner: string,
    private readonly head: Head,
    lines: readonly Line[],
    context: TypeContext,
    private readonly global: (name: string) => Place,
    private readonly isReference: boolean,
  ) {
    for (const { token, type } of head.parameters) this.declare(token, type);
    this.declared.set('<retval>', head.returnType);
    for (const code of declarationLines(lines).filter((each) => !/^(static|extern|typedef) /.test(each))) {
      const found = ifUnderstood(() => readDeclaration(tokenise(code), context));
      if (found) this.declare(found.token, found.type);
      else for (const token of code.match(/[\w$.]+(?=[;[])/g) ?? []) this.unreadable.add(token).add(plainName(token));
    }
  }

  /** Whether the type of this SSA name has to be learnt from its definition. */
  isAmbiguous(token: string): boolean {
    return (
      !this.declared.has(token) &&
      !this.inferred.has(token) &&
      this.candidates(token).length > 1 &&
      !unite(this.candidates(token))
    );
  }

  infer(token: string, type: CType): void {
    const fitting = unite(this.candidates(token).filter((candidate) => shapeOf(candidate) === shapeOf(type)));
    if (fitting) this.inferred.set(token, fitting);
  }

  /** Whether the token is an SSA name rather than a declaration. */
  isValue(token: string): boolean {
    return !/D_\d+$|^<retval>$/.test(token) || (!this.declared.has(token) && this.candidates(token).length > 0);
  }

  placeOf(token: string): Place {
    const type = this.declared.get(token);
    return type ? { address: symbol(localSymbol(this.owner, token)), type } : this.global(plainName(token));
  }

  resolve(token: string, isDefault: boolean): Term {
    const stem = token.replace(/_\d+$/, '');
    if (this.unreadable.has(token) || (this.isValue(token) && this.unreadable.has(stem)))
      throw new Unsupported(`the type of ${plainName(token)}`);
    if (!this.isValue(token)) return this.placeOf(token);
    const parameter = isDefault ? this.head.parameters.find((each) => plainName(each.token) === stem) : undefined;
    if (parameter) return valueNamed(parameter.token, parameter.type);
    const type = required(
      this.declared.get(token) ?? this.inferred.get(token) ?? unite(this.candidates(token)),
      `the name ${token}`,
    );
    if (!isDefault) return valueNamed(token, type);
    return {
      type,
      lanes: widthsOf(type).map((width) => (this.isReference ? indeterminate(width) : constant(0, width))),
    };
  }

  private candidates(token: string): readonly CType[] {
    return this.namesakes.get(token.replace(/_\d+$/, '')) ?? [];
  }

  private declare(token: string, type: CType): void {
    this.declared.set(token, type);
    const name = plainName(token);
    if (name !== token && name !== '' && !isAggregate(type))
      this.namesakes.set(name, [...(this.namesakes.get(name) ?? []), type]);
  }
}

export const valueNamed = (name: string, type: CType): Value => ({ type, lanes: variablesOf(name, type) });
