export type { ThreadCount } from './helpers/helper-pool';
export {
  type AttachOptions,
  attachHeap,
  createSharedHeap,
  type HeapToken,
  type SharedHeap,
  type SharedHeapOptions,
} from './shared/shared-heap';
