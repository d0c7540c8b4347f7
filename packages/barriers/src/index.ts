export { cardTable } from './card-table';
export { fieldLogging } from './field-logging';
export { objectLogging } from './object-logging';
export { forEachOldToYoung, verifyRemembered } from './old-to-young';
export {
  type Barrier,
  type BarrierSite,
  checkBarrier,
  type RememberedSet,
  type SlotVisitor,
} from './remembered-set';
export { storeBuffer } from './store-buffer';
