export { BackgroundMarking } from './helpers/background-marking';
export { GreyPackets } from './helpers/grey-packets';
export { crewOf, type HelperOptions, HelperPool, type ThreadCount } from './helpers/helper-pool';
export { Schedule } from './helpers/schedule';
export { serveHelper } from './helpers/serve';
export { SharedTrace } from './helpers/shared-trace';
export type { HelperScript } from './helpers/spawn';
export {
  type AttachOptions,
  attachHeap,
  createSharedHeap,
  type HeapToken,
  type SharedHeap,
  type SharedHeapOptions,
} from './shared/shared-heap';
