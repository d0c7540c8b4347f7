import type { HeapEvent } from '../events';
import type { HeapType } from '../types';
import type { Ref } from '../values';
import { type Address, MAX_BUFFERED_WORDS, MIN_OBJECT_WORDS } from './layout';
import type { Memory } from './memory';

/** What a collector does and can do. Ask this, never its name. */
export interface Capabilities {
  /** Objects may change their address. */
  readonly moves: boolean;
  /** `pin` and ambiguous roots work. */
  readonly pins: boolean;
  /** Unreachable cycles are reclaimed. */
  readonly cycles: boolean;
  /** Several threads can share the heap. */
  readonly threads: boolean;
  /** `hint` has an effect, so it is worth some work to give hints. Absent means no. */
  readonly hints?: boolean;
  /**
   * With one mutator, the work of a pause has a bound that the program cannot raise, unless the pause has a `reason`.
   * Absent means no.
   */
  readonly shortPauses?: boolean;
  /**
   * As its last resort it moves all objects that are not pinned or fixed, large ones too. So fragmentation alone is
   * never the cause of an `OutOfMemoryError`. Absent means no.
   */
  readonly compacts?: boolean;
}

/** An algorithm with its options. It holds no state: each heap gets its own `Plan`. */
export interface Collector {
  readonly name: string;
  readonly capabilities: Capabilities;
  /** Words, up to 6, that the collector keeps at the end of every object, in pairs after a long header. They start as 0. */
  readonly extraWords?: number;
  /** It has helper threads, so a heap that makes its own memory makes it shared, where it can. */
  readonly hasHelpers?: boolean;
  create(host: Host): Plan;
}

export type CollectionKind = 'partial' | 'full';
/** `'exhaustive'` is the last try before the heap grows or gives up: spare no cost to make contiguous room. */
export type CollectionRequest = CollectionKind | 'exhaustive';
/** `'old'` is advice that the object will live long. `'fixed'` is a demand that it never moves. */
export type Placement = 'normal' | 'old' | 'fixed';

/** Zeroed memory from `cursor` to `limit`, which the heap allocates from inline by advancing `cursor`. */
export class AllocationBuffer {
  cursor: Address = 0;
  limit: Address = 0;
}

/** A buffer for every inline size, by half the size in words: from `bufferFor`, or else one that stays empty. */
export function bufferTable(
  bufferFor: (sizeWords: number) => AllocationBuffer | undefined,
): AllocationBuffer[] {
  const empty = new AllocationBuffer();
  return Array.from({ length: MAX_BUFFERED_WORDS / 2 + 1 }, (_, half) =>
    half * 2 < MIN_OBJECT_WORDS ? empty : (bufferFor(half * 2) ?? empty),
  );
}

/** Bumps the buffer that such a table has for a size. Returns 0 if there is none, or it is too short. */
export function takeFrom(buffers: readonly AllocationBuffer[], sizeWords: number): Address {
  if (sizeWords > MAX_BUFFERED_WORDS) return 0;
  const buffer = buffers[sizeWords >> 1];
  const address = buffer.cursor;
  if (address + sizeWords > buffer.limit) return 0;
  buffer.cursor = address + sizeWords;
  return address;
}

/** A barrier on reference stores. */
export interface WriteBarrier {
  /** Stores go to `write` if the object's header has one of these bits. `HEADER_TAG` traps them all. */
  readonly trap: number;
  /** Does the store. The old value is still in the slot. */
  write(obj: Ref, slot: Address, value: Ref): void;
  /** Takes the place of `write` for the slots that `copyArray` or `fillArray` changes. `store` does all the stores. */
  writeRange?(obj: Ref, start: Address, end: Address, store: () => void): void;
  /** Runs before an atomic store, or an attempt at one. It may announce the store to the collector, or throw to refuse it. */
  willWrite?(obj: Ref, slot: Address): void;
  /** Accounts for a store that has been made atomically. A collector with `capabilities.threads` needs it or `willWrite`. */
  wrote?(obj: Ref, slot: Address, old: Ref, value: Ref): void;
}

/** What a collector needs to see of the program. A heap pays only for those that are present. None may free or move an object that the program can see. */
export interface Barriers {
  readonly write?: WriteBarrier;
  /** Does every load of a reference. */
  read?(obj: Ref, slot: Address): Ref;
  /** Sees each value that is read from a weak reference or an ephemeron, and returns what the program gets. */
  readWeak?(value: Ref): Ref;
  /** Runs before the non-reference words from `start` to `end` are written. */
  writeScalars?(obj: Ref, start: Address, end: Address): void;
  /** Runs when a root handle or a shadow stack slot changes. A new slot was `NULL`, and a dropped one becomes `NULL`. */
  writeRoot?(old: Ref, value: Ref): void;
}

/** The helper threads of a plan. */
export interface Helpers {
  /** Called once the plan is made, and perhaps again. The side tables that it has by then are what a helper must have too. */
  start?(): void;
  /** Starts them if they have not started, and resolves once each is up or known to have failed. */
  ready(): Promise<void>;
  stop(): void;
  /** Between collections: ends them, runs work that gives the heap another buffer, and starts them on that one. */
  restartAround?(work: () => void): void;
  /** Keeps them from taking pages. It nests. */
  lock?(): void;
  unlock?(): void;
  /** The body of a helper thread, which has made the same plan over the same memory. It calls `announce` once it is up. */
  serve(announce: () => void): void;
  /** Why fewer are running than were asked for, in a sentence for the user, or `undefined` if all are. */
  whyMissing?(): string | undefined;
  /** Hands over the phases that helpers have finished since the last call. */
  reportPhases?(add: (event: HeapEvent) => void): void;
}

/** What the heap has to know of the pages to shrink, and to give memory back. `BlockPool` of `@tricolor/allocators` is one. */
export interface PageAccount {
  readonly freePages: number;
  /** The free pages, less those that are held back for copies. */
  readonly availablePages: number;
  /** The page just past the highest one in use. */
  findTopPage(): number;
  /** Says that the free pages are about to become untouched zeros. Returns how many have been in use since it was last said. */
  forgetFreePages(): number;
  /** Visits the pages in use, a run at a time. */
  forEachRun(visit: (run: Address, end: Address) => void): void;
}

/**
 * One heap's collector at work. The heap calls it; it calls back through `Host`.
 *
 * With `capabilities.threads`, each thread has a plan of its own over the same memory. So all state that outlasts
 * a call is in side tables and cells, or is given up in `flush`. The heap holds `Host.lock` during `allocate`,
 * `hint`, `pin`, `flush` and `usedWords`, and these must not pause. Barriers run without it. Options
 * that all threads must agree on go to `Memory.declare`.
 */
export interface Plan {
  readonly barriers?: Barriers;
  /**
   * The buffer for normal objects of a size up to `MAX_BUFFERED_WORDS`. It is asked once for each size.
   * Without one, every such object comes through `allocate`.
   */
  bufferFor?(sizeWords: number): AllocationBuffer | undefined;
  /**
   * Returns a zeroed object with `header` written, plus any bits of the collector's own, or `NULL` to ask
   * for a collection. It may do collection work first. The heap then writes the second word of a long header.
   */
  allocate(header: number, sizeWords: number, placement: Placement): Ref;
  /** Runs a whole collection, inside a pause, and says which kind it was. Only `'partial'` may yield `'partial'`. */
  collect(request: CollectionRequest): CollectionKind;
  /** The words in objects that have not been reclaimed. */
  usedWords(): number;
  /** Visits each of those objects. Dead ones among them may hold dangling references. */
  forEachObject(visit: (obj: Ref) => void): void;
  /** The object that covers a word, given any 32-bit integer, or `NULL`. */
  findObject(address: number): Ref;
  /** Throws a `CorruptHeapError` if one of the collector's own invariants is broken. */
  verify(): void;

  /** Lets `Memory.zeroTaken` release `Host.lock` inside `allocate`, which must then hold no other lock. */
  readonly zeroesUnlocked?: boolean;
  /** The words that the latest full collection kept only because they came during it. Growth does not count them as live. */
  readonly floatingWords?: number;
  /**
   * Runs when an exhaustive collection and growth have left no room for an object of several pages.
   * Tells if a further exhaustive one may make some, which then follows.
   * `retries` counts those that this object has had.
   */
  planRetry?(sizeWords: number, retries: number): boolean;
  /**
   * The last resort of a collector with `capabilities.compacts`, and a part of `Heap.trim`: moves the objects together.
   * It runs in the pause of an exhaustive collection, and no object has been allocated since.
   */
  compactHeap?(): void;
  /** Runs before each `allocate`, to do the collection work that the program owes with an object of this size. */
  pace?(sizeWords?: number): void;
  /**
   * Runs when `allocate` has failed, and again after each of its `tries` that did not help. It tells if it had a short
   * pause to try. When it has none left the heap grows, and only then calls `collect`.
   */
  tryShortPause?(tries: number): boolean;
  /**
   * The heap wants the old objects traced before they run out of room. Between cycles, the plan collects its young
   * objects, and then starts a cycle if that is still wanted. During one, it does about `words` of its work. A plan
   * without this is collected in one pause.
   */
  collectEarly?(isStillWanted: () => boolean, words: number): void;
  /** Gives up this thread's allocation buffers, so that the next object comes through `allocate`. */
  flushBuffers?(): void;
  /** Where an object is now, for a plan under which slots may still hold its old address. */
  resolve?(obj: Ref): Ref;
  /** Gives up this thread's allocation buffers and logs, ahead of a stop. What it sends goes to the stopping thread. */
  flush?(send: (item: number) => void): void;
  /** Takes what other threads have sent, in their order. */
  receive?(items: Int32Array): void;
  /** Called in a stop, after a thread has gone without a `flush`, perhaps in the middle of a store. A full collection follows. */
  recover?(): void;
  /** Does work that waits for a safepoint. */
  safepoint?(): void;
  /** Works for about `budgetMs`, and tells if work remains. */
  step?(budgetMs: number): boolean;
  hint?(obj: Ref): void;
  /** Told when an object is pinned. Most plans need only `Roots.pinned`. */
  pin?(obj: Ref): void;
  /** Told when an object gets `WATCHED`, for collectors that may have begun to judge it by then. */
  watch?(obj: Ref): void;
  /** Running totals for `stats()`. */
  counters?(): Record<string, number>;
  /** The size of the work lists and logs outside the heap. */
  externalBytes?(): number;
  readonly helpers?: Helpers;
  /** Without it, the heap never shrinks, and `trim` returns nothing. */
  readonly pageAccount?: PageAccount;
}

/** The program's roots. Read them only inside `Host.pause`. */
export interface Roots {
  /** Whether there may be roots that `writeRoot` does not see: pins and root providers. Read it at any time. */
  readonly hasUnseen: boolean;
  /**
   * The objects that must stay alive and in place: pins, and what ambiguous roots point into. An object may
   * come twice. This uses `Plan.findObject`, so call it before the heap is disturbed.
   */
  pinned(): Ref[];
  /**
   * Replaces each reference in an exact root by what `update` returns, in an order that is the same through
   * one pause. `'provided'` visits only the slots of root providers, which `writeRoot` does not see.
   */
  update(update: (ref: Ref) => Ref, which?: 'all' | 'provided'): void;
  /** Has the heap track the roots, and adds a barrier on them. Call it while the plan is made. */
  track(barrier: RootBarrier): TrackedRoots;
}

/** Hears of the changes to tracked roots, in a pause or between two. It may not free or move an object. */
export interface RootBarrier {
  /** A slot no longer holds a reference that `update` or `added` had been given. */
  removed?(old: Ref): void;
  /** A slot has a new reference, which `update` will not get, since too many other slots have changed already. */
  added?(value: Ref, slot: number): void;
}

/**
 * The roots, for a collector that must not read them all in one pause (handbook 11.5). Handles, pins, all but the top
 * of the shadow stack, and providers that report their changes are tracked, except in a heap that threads share. A
 * tracked slot goes by a negative number, and any other by 0.
 */
export interface TrackedRoots {
  /** In a pause, before `update`: as `Roots.pinned`, but of the tracked pins only the new ones. */
  pinned(): Ref[];
  isPinned(obj: Ref): boolean;
  /** In a pause: as `Roots.update`, but of the tracked slots only those that have changed since the last call. */
  update(update: (ref: Ref, slot: number) => Ref): void;
  /** The number of pieces that the tracked slots are in. */
  readonly pieces: number;
  /** At any time: visits the references that `update` and `added` have seen in a piece, and returns the work. */
  scan(piece: number, visit: (ref: Ref, slot: number) => void): number;
  /** In a pause, before any object moves: gets a slot ready for `updateSlot`. If it cannot, it returns the object, which must then stay. */
  openSlot(slot: number): Ref;
  /** In a pause, after `update`: replaces the reference in one tracked slot, if it still has one. */
  updateSlot(slot: number, update: (ref: Ref, slot: number) => Ref): void;
  /** After a collection that has used `Roots.update`: takes all slots as seen, and tells the barriers nothing. */
  forgetChanges(): void;
}

/** What a collection knows once it has followed the roots. Every argument is an address from before it began. */
export interface Liveness {
  /** Objects that `isOld` accepted at an earlier collection can neither die nor move in this one. */
  readonly youngOnly: boolean;
  /** Where the object is now, or `NULL` if nothing has reached it so far. */
  locate(obj: Ref): Ref;
  /** Keeps an object alive, and returns where it is now. */
  keep(obj: Ref): Ref;
  /** Keeps alive all that the kept objects reach. With nothing to do, it takes constant time. */
  drain(): void;
  /** Until it is called with `null`, reports every object that `keep` or `drain` brings to life, once or more. */
  observe(observer: ((obj: Ref) => void) | null): void;
  /** Whether collections with `youngOnly` leave this object alone. Unlike the others, it takes the new address. */
  isOld(obj: Ref): boolean;
}

/** The objects that the next minor collection may free or move. */
export interface YoungObjects {
  has(obj: Ref): boolean;
  /** Has that collection keep one of them, and leave it where it is. */
  retain(obj: Ref): void;
}

/** `References.process` in steps, between which the program may run (handbook 17.5). No object may move or be freed meanwhile. */
export interface Settlement {
  /** Whether `step` has anything to do. Before the seal, the trace may give it more. */
  readonly hasWork: boolean;
  readonly isSealed: boolean;
  readonly isDone: boolean;
  /** Whether it has called `Liveness.observe`, so that no other thread may trace. */
  readonly isObserving: boolean;
  /** Deals with a few entries, when no object is grey, and returns the work. */
  step(): number;
  /** In a pause, with no work and no grey object left: from now on, what has not been reached is dead to the program. */
  seal(): void;
  /** Gives it up, ahead of a collection of the whole heap. */
  abandon(): void;
}

/** Weak references, ephemerons, finalizers and identity hashes, for every collector. */
export interface References {
  /** How many exist. `process` takes time in proportion. */
  readonly size: number;
  /** Clears, resurrects and updates them. Call it after following the roots and before reusing any memory. */
  process(liveness: Liveness): void;
  /** Has new entries sorted by age at once, as `settle` needs. Call it while the plan is made. The last call holds. */
  sortByAge(young: YoungObjects): void;
  /** The young entries that this thread has added since the last `process`. */
  readonly youngSize: number;
  /** Starts to process the old entries in steps, in a heap with one mutator. Young ones must refer only to live objects. */
  settle(liveness: Liveness): Settlement;
  /**
   * For a collector that moves objects after `process`. `when` says if it is called before or after the move.
   * It reads no header, and visits in an order that stays the same while `update` changes nothing.
   */
  relocate(update: (obj: Ref) => Ref, when?: 'before' | 'after'): void;
  /** For a collector that lets the program see a copy before `process`. Call it when an object with `WATCHED` is copied. */
  copied(from: Ref, to: Ref): void;
  /** Visits every object that they know of, once or more. Each has `WATCHED` in its header. */
  forEachWatched(visit: (obj: Ref) => void): void;
}

/** The heap, as its collector sees it. */
export interface Host {
  /** `'attached'` is a further mutator of a shared heap. A helper has memory, and no roots, references or types. */
  readonly role: 'creator' | 'attached' | 'helper';
  /** Whether other mutators may run at the same time. */
  readonly shared: boolean;
  /** How long a thread of a shared heap waits for another. */
  readonly timeoutMs?: number;
  /** Whether the heap has an `onEvent` listener. */
  readonly observed: boolean;
  readonly memory: Memory;
  readonly roots: Roots;
  readonly references: References;
  /** By `typeIdOf(header)`. */
  readonly types: readonly HeapType[];
  /** Runs work while all mutators are stopped, and accounts for it. Pauses may nest, and then count as one. */
  pause<T>(work: () => T): T;
  /** Accounts for work that stalls this mutator alone, and reads no roots. */
  stall<T>(work: () => T): T;
  /** Keeps other mutators out of the plan. It nests, and costs nothing in a heap with one. */
  lock(): void;
  unlock(): void;
  /** Gives up a heap that can no longer be trusted: this call and all later ones throw a `ThreadError`. */
  fail(reason: string): never;
  /** Runs a named part of a pause, for the event stream. */
  phase(name: string, work: () => void): void;
  /** Reports a collection that the plan finished by itself, outside `Plan.collect`. One that took a single pause says what it found in use. */
  collected(kind: CollectionKind, usedBeforeBytes?: number): void;
}
