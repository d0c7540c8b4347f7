export { cardTable } from './card-table';
export { fieldLogging } from './field-logging';
export {
  dijkstra,
  type MarkingBarrier,
  steele,
  type Wavefront,
  yuasa,
} from './marking-barriers';
export { MutationLog } from './mutation-log';
export { objectLogging } from './object-logging';
export { forEachOldToYoung, verifyRemembered } from './old-to-young';
export { bakerBarrier, brooksBarrier, type Evacuation, type ReadBarrier } from './read-barriers';
export type { Barrier, BarrierSite, RememberedSet, SlotVisitor } from './remembered-set';
export { storeBuffer } from './store-buffer';
