export type {
  AddedProvider,
  Heap,
  HeapOptions,
  HeapStats,
  Root,
  RootProvider,
  RootProviderOptions,
  Scalars,
} from './api';
export type { Capabilities, CollectionKind, Collector } from './collector/contract';
export { createHeap } from './create-heap';
export {
  CorruptHeapError,
  HeapStateError,
  InvalidArgumentError,
  InvalidReferenceError,
  OutOfBoundsError,
  OutOfMemoryError,
  ReleasedRootError,
  StaleReferenceError,
  ThreadError,
  TricolorError,
  TypeMismatchError,
  UnsupportedError,
} from './errors';
export type { HeapEvent, PauseReason } from './events';
export { type GrowthPolicy, growByCollectorShare, growByLiveData } from './growth';
export type {
  ArrayType,
  ElementKind,
  Field,
  FieldKind,
  FieldKinds,
  FieldLayout,
  HeapType,
  StructType,
  TypeOptions,
} from './types';
export { isRef, NULL, type Ref, tagInt, untagInt } from './values';
