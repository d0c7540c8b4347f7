export { BlockPool, type PageSource } from './block-pool';
export { BumpAllocator, type BumpOptions } from './bump-allocator';
export type { CellAllocator } from './cell-allocator';
export { type Fit, FreeListAllocator } from './free-list';
export { LargeObjectSpace } from './large-object-space';
export { RunList } from './run-list';
export { SegregatedFits } from './segregated-fits';
export { type SpaceCollector, type SpaceDeclaration, spaceCollector } from './space-collector';
