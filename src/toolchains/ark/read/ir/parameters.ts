import { type Parameter, type Program, resize, variable } from '../../../../program/index.js';
import { ancestry, isMethod, type Source, type SourceFunction } from '../source/source.js';
import { bitsOf, isPrimitive, isSigned, parameterOf, widthOf } from './values.js';

export function parametersOf(declared: SourceFunction, source: Source): Parameter[] {
  const mayBeAnything = declared.parameters.includes('panda.Object');
  const family = (type: string) => {
    if (type.endsWith('[]')) return isPrimitive(type.slice(0, -2)) ? type : 'panda.Object[]';
    return ancestry(source, type).findLast((name) => name !== 'panda.Object') ?? type;
  };
  return declared.parameters.map((type, index) => {
    const parameter = { ...parameterOf(index, type), label: `a${index}` };
    if (isPrimitive(type)) return parameter;
    const nullable = index > 0 || !isMethod(declared);
    return { ...parameter, pointer: { type: mayBeAnything ? 'panda.Object' : family(type), nullable } };
  });
}

/** Callers keep to the range of a narrow type, and ARK relies on it. */
export function withNarrowParameters(program: Program, declared: SourceFunction, bitsIn = bitsOf): Program {
  const [entry, ...rest] = program.blocks;
  const statements = [...(entry?.statements ?? [])];
  const parameters = program.parameters.map((target, index) => {
    const type = declared.parameters[index] ?? '';
    if (bitsIn(type) === widthOf(type)) return target;
    const given = variable(`${target.name}.given`, type === 'u1' ? 1 : bitsIn(type));
    const value = resize(given, widthOf(type), isSigned(type));
    statements.unshift({ op: 'assign', target: parameterOf(index, type), value });
    return { ...given, label: target.label };
  });
  return entry ? { ...program, parameters, blocks: [{ ...entry, statements }, ...rest] } : program;
}
