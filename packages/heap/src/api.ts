import type { Capabilities, CollectionKind, Collector } from './collector/contract';
import type { HeapEvent } from './events';
import type { GrowthPolicy } from './growth';
import type { ArrayType, ElementKind, Field, FieldKinds, HeapType, StructType, TypeOptions } from './types';
import type { Ref } from './values';

/** The options of `createHeap`. */
export interface HeapOptions {
  /** The algorithm, such as `semispace()`. One value may serve any number of heaps. */
  collector: Collector;
  /** Bytes to start with, from 64 KiB to 4 GiB. They cover spaces, copy reserve and side tables. */
  size: number;
  /** Bytes that the heap may grow to. Default: `size`. */
  maxSize?: number;
  /** Decides the size after each full collection. Default: `growByLiveData()`. */
  growth?: GrowthPolicy;
  /**
   * Collects before room runs out: when little of a large heap is alive, when old garbage may hold finalizers up, and
   * when objects own much outside the heap. With `false`, only the collector's own triggers count. Default: true.
   */
  collectEarly?: boolean;
  /**
   * From 0.01 to 1: allocation throws `OutOfMemoryError` when a heap at `maxSize` spends more than this share of the
   * time in pauses, over five full collections. Default: 1, which is no limit.
   */
  maxCollectorShare?: number;
  /** The caller's own memory. The heap takes `maxSize` bytes of it, and writes nowhere else. */
  memory?: ArrayBufferLike | WebAssembly.Memory;
  /** Where in `memory` the heap starts: a multiple of 8. Default: 0. */
  byteOffset?: number;
  /** Checks every reference and field on every call. For debugging. */
  checked?: boolean;
  /** Collects at every nth allocation, and poisons freed memory. For debugging. */
  stress?: number;
  /** Gets each event once the pause that caused it is over. It may read the heap, but not allocate or collect. */
  onEvent?: (event: HeapEvent) => void;
}

/** A slot outside the heap that keeps its object alive, and follows it when it moves. */
export interface Root {
  get(): Ref;
  set(value: Ref): void;
  release(): void;
}

/**
 * Returns the slots of a program's own stack or registers that are now in use, such as
 * `stack.subarray(0, top)`. The collector reads and updates them in place.
 */
export type RootProvider = () => Int32Array | number[];

/** The options of `addRootProvider`. */
export interface RootProviderOptions {
  /**
   * The slots may hold anything. A word that is the index of any word of an object pins that object, and
   * no slot is ever changed. Needs `capabilities.pins`.
   */
  ambiguous?: boolean;
  /**
   * The program calls `changed` after its stores, so a short pause need not read the other slots. The provider is
   * then also called by `addRootProvider` and `changed`, and must return exact roots whenever it is.
   */
  reportsChanges?: boolean;
}

/** What `addRootProvider` returns. */
export interface AddedProvider {
  /**
   * With `reportsChanges`: says that one slot, or those from `start` up to but not including `end`, have been stored
   * in, or have come into use or gone out of it. Call it after the change, and before the next call that may collect.
   */
  changed(start: number, end?: number): void;
  release(): void;
}

/** The typed arrays for elements of the kinds `i32`, `f64` and `u8`. */
export type Scalars = Int32Array | Float64Array | Uint8Array;

/** What `stats()` returns. */
export interface HeapStats {
  /** Bytes in objects that have not been reclaimed. After `collect()`, these are the live ones. */
  usedBytes: number;
  /** The current size. */
  heapBytes: number;
  /** The size that it may grow to. */
  maxHeapBytes: number;
  /** Bytes outside the heap in work lists, logs, the shadow stack, copies of roots and the tables of weak references. */
  externalBytes: number;
  /** The sum of what `setOwnedBytes` has reported for objects that have not been found unreachable. */
  ownedBytes: number;
  /** Completed collections of both kinds. */
  collections: number;
  fullCollections: number;
  /** In a shared heap, these and the counters are this thread's own. */
  maxPauseMs: number;
  totalPauseMs: number;
  /** The most `work` of a pause that had no `reason`. */
  maxPauseWork: number;
  /** The collector's own running totals, such as `copiedBytes`. Its README lists them. */
  counters: Record<string, number>;
  /** Present only while the collector has fewer helper threads than it asked for. It says why, and what to do. */
  missingHelpers?: string;
}

/**
 * A garbage-collected heap.
 *
 * Objects move or die only inside the calls marked "May collect", which protect their own arguments. A bare
 * `Ref` is good until the next of them. To keep one longer, put it in a root, on the shadow stack or in a
 * reachable object, and read it again afterwards.
 */
export interface Heap {
  /** What this heap's collector does and can do. */
  readonly capabilities: Capabilities;
  /** Resolves when the collector's helper threads are up, or have failed to start. The heap works without them too, and `stats()` then says why. */
  readonly ready: Promise<void>;

  /** Declares a record type. Its `fields` go to the accessors. */
  defineStruct<const F extends FieldKinds>(name: string, fields: F, options?: TypeOptions): StructType<F>;
  /** Declares an array type. */
  defineArray<const K extends ElementKind>(name: string, kind: K, options?: TypeOptions): ArrayType<K>;
  typeOf(obj: Ref): HeapType;
  /** Whether a value is an object of one of this heap's types. Unlike `typeOf`, it takes `NULL` and immediates, and is one comparison. */
  is(value: Ref, type: HeapType): boolean;

  /** A zeroed struct. May collect. */
  alloc(type: StructType): Ref;
  /** A zeroed array. May collect. */
  allocArray(type: ArrayType, length: number): Ref;
  /** A zeroed struct that never moves, under any collector. It dies like any other. May collect. */
  allocFixed(type: StructType): Ref;
  /** A zeroed array that never moves, under any collector. It dies like any other. May collect. */
  allocFixedArray(type: ArrayType, length: number): Ref;
  length(array: Ref): number;

  getRef(obj: Ref, field: Field<'ref'>): Ref;
  setRef(obj: Ref, field: Field<'ref'>, value: Ref): void;
  getI32(obj: Ref, field: Field<'i32'>): number;
  setI32(obj: Ref, field: Field<'i32'>, value: number): void;
  getF64(obj: Ref, field: Field<'f64'>): number;
  setF64(obj: Ref, field: Field<'f64'>, value: number): void;

  /** As `getRef` and the others, but atomic: all threads see these calls, and the stores before them, in one order. */
  loadRef(obj: Ref, field: Field<'ref'>): Ref;
  storeRef(obj: Ref, field: Field<'ref'>, value: Ref): void;
  /** Atomically stores `value` if the field holds `expected`, and tells if it did. */
  compareAndSwapRef(obj: Ref, field: Field<'ref'>, expected: Ref, value: Ref): boolean;
  loadI32(obj: Ref, field: Field<'i32'>): number;
  storeI32(obj: Ref, field: Field<'i32'>, value: number): void;
  compareAndSwapI32(obj: Ref, field: Field<'i32'>, expected: number, value: number): boolean;

  getRefAt(array: Ref, index: number): Ref;
  setRefAt(array: Ref, index: number, value: Ref): void;
  getI32At(array: Ref, index: number): number;
  setI32At(array: Ref, index: number, value: number): void;
  getF64At(array: Ref, index: number): number;
  setF64At(array: Ref, index: number, value: number): void;
  getU8At(array: Ref, index: number): number;
  setU8At(array: Ref, index: number, value: number): void;
  /** Copies `count` elements between arrays of one kind. The ranges may overlap. */
  copyArray(source: Ref, sourceIndex: number, target: Ref, targetIndex: number, count: number): void;
  /** Sets the elements from `start` up to, but not including, `end`. Default: all of them. */
  fillArray(array: Ref, value: number, start?: number, end?: number): void;
  /** Fills a typed array of the same kind with the elements from `index` on, and returns it. */
  readArray<T extends Scalars>(array: Ref, index: number, target: T): T;
  /** Copies all of a typed array of the same kind into the elements from `index` on. */
  writeArray(array: Ref, index: number, source: Scalars): void;
  /**
   * A view, with no copy, of an array's elements or a struct's non-reference fields. The object must be
   * fixed or pinned, and the view is good while it stays so and stays alive.
   */
  bytesOf(obj: Ref): Uint8Array;

  root(value: Ref): Root;
  /** Puts a value on the shadow stack, and returns its slot. */
  push(value: Ref): number;
  local(slot: number): Ref;
  setLocal(slot: number, value: Ref): void;
  /** Drops the top `count` slots. Default: 1. */
  pop(count?: number): void;
  /** Makes the program's own slots roots, until `release()`. */
  addRootProvider(provider: RootProvider, options?: RootProviderOptions): AddedProvider;
  /** Keeps an object alive and at its address, until as many calls of `unpin`. Needs `capabilities.pins`. */
  pin(obj: Ref): void;
  unpin(obj: Ref): void;

  /** Reclaims all that is unreachable; with `'partial'`, runs the collector's cheapest collection. May collect. */
  collect(kind?: CollectionKind): void;
  /** Lets the collector do work that waits for this thread. Call it in long loops that do not allocate. May collect. */
  safepoint(): void;
  /** Gives the collector about `budgetMs` for work that it can do in slices, and tells if some remains. May collect. */
  step(budgetMs: number): boolean;
  /**
   * Collects, moves the live objects together where the collector can, and gives the free pages back to the system.
   * Returns their bytes. That is 0 in the caller's own memory, in a shared heap, and while a view from `bytesOf` is
   * good. May collect.
   */
  trim(): number;
  /**
   * Says how many bytes outside the heap an object owns, up to 2^40, in place of any earlier figure. They bring
   * collections forward, and count until the object is found unreachable.
   */
  setOwnedBytes(obj: Ref, bytes: number): void;
  /** Says that an object is probably dead. A wrong hint does no harm, nor does `NULL`. Most collectors ignore hints. */
  hint(obj: Ref): void;

  /** A heap object that refers to `obj` without keeping it alive. May collect. */
  weakRef(obj: Ref): Ref;
  /**
   * A weak reference that keeps `obj` alive while memory is not short. Those that `deref` has read least recently
   * are cleared first, and all before an object is refused that an empty heap could hold. May collect.
   */
  softRef(obj: Ref): Ref;
  /** The target of a weak or a soft reference, or `NULL` once it has died. */
  deref(weak: Ref): Ref;
  /** A heap object that keeps `value` alive only while `key` is reachable some other way. May collect. */
  ephemeron(key: Ref, value: Ref): Ref;
  /** The key of an ephemeron, or `NULL` once it has died. */
  ephemeronKey(ephemeron: Ref): Ref;
  /** The value of an ephemeron, or `NULL` once its key has died. */
  ephemeronValue(ephemeron: Ref): Ref;
  /** Has `runFinalizers` call `callback` once, after `obj` has become unreachable. */
  addFinalizer(obj: Ref, callback: (obj: Ref) => void): void;
  /**
   * Runs the finalizers that are due, and returns how many. If one throws, the error reaches the caller and
   * the rest stay due. May collect, if a finalizer does.
   */
  runFinalizers(): number;
  /** An integer from 0 to 2^30 - 1 that stays the same when the object moves. */
  identityHash(obj: Ref): number;

  stats(): HeapStats;
  /** Checks every invariant of the heap and its collector, and throws a `CorruptHeapError` on a broken one. */
  verify(): void;
  /** Gives up the memory and stops helper threads. Finalizers do not run. Every later call but this one throws. */
  dispose(): void;
}
