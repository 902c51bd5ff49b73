import type { Language, Model, ModelName } from './spec.js';
export declare function resolveModel(name: ModelName | undefined, language: Language): Model;
