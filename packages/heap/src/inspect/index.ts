export { type PathStep, pathFromRoot } from './path';
export { heapSnapshot } from './snapshot';
export { countByType, forEachObject, type TypeCount } from './walk';
