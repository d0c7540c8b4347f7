// For `@tricolor/threads`, and for 0.1.0 of the other packages. They accept later heaps, so no name may be taken away.

export { show } from './arguments';
export { BasicPlan, type BasicPlanParts } from './collector/basic-plan';
export { bufferTable, takeFrom } from './collector/contract';
export { MAX_BUFFERED_WORDS, shortRefsOf, shortSizeOf, sizeFrom } from './collector/layout';
export { MarkStack } from './collector/mark-stack';
export { POISON } from './collector/memory';
export { append, type Slab } from './collector/slab';
export type { BasicSpace } from './collector/space';
export type { ForeignRoots, Member, SharedTexts, Team } from './collector/team';
export { createMember } from './create-heap';
export { planOf } from './mutator/internals';
export { MAX_BROWSER_BUFFER_BYTES } from './region';
