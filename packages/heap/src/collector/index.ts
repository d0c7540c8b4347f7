export {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  checkPart,
  show,
} from '../arguments';
export { planOf } from '../mutator/internals';
export { type UncheckedAccessors, uncheckedOf } from '../mutator/unchecked';
export { AddressMap } from './address-map';
export { BasicPlan, type BasicPlanParts, type Channel, MAX_SMALL_WORDS, type PlanPart } from './basic-plan';
export { Bitmap, countBits } from './bitmap';
export {
  AllocationBuffer,
  type Barriers,
  bufferTable,
  type Capabilities,
  type CollectionKind,
  type CollectionRequest,
  type Collector,
  type Helpers,
  type Host,
  type Liveness,
  type PageAccount,
  type Placement,
  type Plan,
  type References,
  type RootBarrier,
  type Roots,
  type Settlement,
  type TrackedRoots,
  takeFrom,
  type WriteBarrier,
  type YoungObjects,
} from './contract';
export type { FieldLocks, Rooted } from './field-locks';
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
  MAX_BUFFERED_WORDS,
  MIN_OBJECT_WORDS,
  OLD,
  parseObjects,
  SPARE_MASK,
  SPARE_SHIFT,
  sizeFrom,
  sizeOf,
  typeIdOf,
  WATCHED,
  WORD_BYTES,
  writeFiller,
} from './layout';
export { MarkStack } from './mark-stack';
export { MarkTable } from './mark-table';
export { Cell, Memory, PAGE_BYTES, PAGE_SHIFT, PAGE_WORDS, type Region } from './memory';
export { PagedList } from './paged-list';
export type { BasicSpace, Crew, PageMap, SharedPolicy, Space } from './space';
export { SpacePlan, type SpacePlanParts } from './space-plan';
export { Totals } from './totals';
export { type EdgeObserver, type TraceOptions, type TracePolicy, Tracer } from './tracer';
