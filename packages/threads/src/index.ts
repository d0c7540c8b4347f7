export type { ThreadCount } from './helpers/crew-of';
export {
  type AttachOptions,
  attachHeap,
  createSharedHeap,
  type HeapToken,
  type SharedHeap,
  type SharedHeapOptions,
} from './shared/shared-heap';
