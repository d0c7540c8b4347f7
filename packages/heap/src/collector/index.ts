export {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
} from '../arguments';
export { AddressMap } from './address-map';
export { MAX_SMALL_WORDS } from './basic-plan';
export { Bitmap } from './bitmap';
export {
  AllocationBuffer,
  type Barriers,
  type Capabilities,
  type CollectionKind,
  type CollectionRequest,
  type Collector,
  type Helpers,
  type Host,
  type Liveness,
  type Placement,
  type Plan,
  type References,
  type Roots,
  type WriteBarrier,
} from './contract';
export { IntList } from './int-list';
export {
  type Address,
  endSlot,
  FILLER,
  FIXED,
  firstSlot,
  forward,
  HEADER_TAG,
  isForwarded,
  isObjectHeader,
  MARKED,
  MIN_OBJECT_WORDS,
  OLD,
  parseObjects,
  SPARE_MASK,
  SPARE_SHIFT,
  sizeOf,
  typeIdOf,
  WATCHED,
  WORD_BYTES,
  writeFiller,
} from './layout';
export { Cell, Memory, PAGE_BYTES, PAGE_SHIFT, PAGE_WORDS, type Region } from './memory';
export type { Crew, PageMap, SharedPolicy, Space } from './space';
export { SpacePlan, type SpacePlanParts } from './space-plan';
export { type EdgeObserver, type TraceOptions, type TracePolicy, Tracer } from './tracer';
