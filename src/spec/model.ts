import type { Language, Model, ModelName } from './spec.js';

const DEFAULT_BASE = { panda: 'jmm', c: 'c11' } as const;

export function resolveModel(name: ModelName | undefined, language: Language): Model {
  return {
    base: name === undefined || name === 'strict' ? DEFAULT_BASE[language] : name,
    strict: name === 'strict',
    toleratesUnusedLoads: language === 'panda',
    toleratesWriteBacks: language === 'panda',
  };
}
