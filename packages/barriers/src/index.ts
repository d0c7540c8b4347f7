export { cardTable } from './card-table';
export { fieldLogging } from './field-logging';
export { objectLogging } from './object-logging';
export type { Barrier, BarrierSite, RememberedSet, SlotVisitor } from './remembered-set';
export { storeBuffer } from './store-buffer';
