export type { TypeCount } from '../census';
export { type PathStep, pathFromRoot } from './path';
export { comparableSnapshot, heapSnapshot } from './snapshot';
export { countByType, forEachObject } from './walk';
