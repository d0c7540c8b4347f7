export { FrozenObjectError } from './errors';
export type { LoopBody } from './loops/body';
export { createParallelLoops, type ParallelLoopOptions, type ParallelLoops } from './loops/parallel-loops';
export { freeze, isPure } from './purity';
export { type ReplicatingOptions, replicating } from './replicating';
