import type { HeapStats } from './api';
import {
  type AllocationBuffer,
  bufferTable,
  type CollectionKind,
  type CollectionRequest,
  type Collector,
  type Host,
  type Placement,
  type Plan,
} from './collector/contract';
import { MAX_BUFFERED_WORDS, WORD_BYTES } from './collector/layout';
import type { Cell, Memory } from './collector/memory';
import { LOCAL_STORAGE, type Team } from './collector/team';
import { HeapStateError, ThreadError } from './errors';
import type { EventQueue, HeapEvent, PauseReason } from './events';
import type { GrowthPolicy } from './growth';
import { Pauses } from './pauses';
import { ReferenceTables } from './references/reference-tables';
import { SoftReferences } from './references/soft-references';
import { heapIsFull, tooLarge } from './room/out-of-memory';
import { RoomMaker } from './room/room-maker';
import { Trimming } from './room/trimming';
import { RootSet } from './roots/root-set';
import type { SharedTypes } from './shared-types';
import { type TypeInfo, TypeTable } from './type-table';
import { NULL, type Ref } from './values';

/** The options of a heap that its engine acts on. */
export interface EngineOptions {
  stress: number;
  checked: boolean;
  growth: GrowthPolicy;
  collectEarly: boolean;
  maxCollectorShare: number;
  /** Whether the heap has made its buffer, and so may replace it. */
  ownsMemory: boolean;
  onEvent: ((event: HeapEvent) => void) | undefined;
}

/** Drives a heap's collector on one thread: runs its pauses and collections, and reports them. */
export class Engine implements Host {
  readonly role: Host['role'];
  readonly shared: boolean;
  readonly typeTable: TypeTable;
  readonly types: readonly TypeInfo[];
  readonly roots: RootSet;
  readonly references: ReferenceTables;
  readonly plan: Plan;
  /** The plan's buffers for inline allocation, by half the size in words. */
  readonly buffers: readonly AllocationBuffer[];
  readonly observed: boolean;
  readonly collections: Cell;
  readonly fullCollections: Cell;
  /** Whether this thread has the heap to itself, for a pause or an inspection. */
  stopped = false;
  /** These two are set by the heap. */
  sharedTypes: SharedTypes | null = null;
  onFailure: (error: Error) => void = (): void => {};
  readonly pauses: Pauses;
  readonly room: RoomMaker;
  readonly trimming = new Trimming(this);
  private readonly events: EventQueue | null;
  /** The kind of the program's callback that is running, if any. */
  private callback: string | null = null;
  private stressedAllocations = 0;
  /** No larger object could ever fit. */
  private readonly mostWords: number;

  constructor(
    readonly collector: Collector,
    readonly memory: Memory,
    readonly options: EngineOptions,
    readonly team: Team | null,
  ) {
    this.role = team === null || team.isCreator ? 'creator' : 'attached';
    this.shared = memory.contended = team !== null;
    this.typeTable = new TypeTable(collector.extraWords ?? 0);
    this.types = this.typeTable.all;
    this.roots = new RootSet(
      memory,
      (address) => this.findObject(address),
      (run) => this.callOut('a root provider', run),
      team?.roots,
    );
    this.references = new ReferenceTables(
      memory,
      team ?? LOCAL_STORAGE,
      (obj) => this.plan.watch?.(obj),
      (bytes) => this.room.noteOwned(bytes),
    );
    this.pauses = new Pauses(memory, options.onEvent);
    this.events = this.pauses.events;
    this.observed = this.events !== null;
    this.plan = collector.create(this);
    this.plan.helpers?.start?.();
    // After the plan's tables, which a helper thread lays out without an engine.
    this.collections = memory.cell();
    this.fullCollections = memory.cell();
    this.references.softs = new SoftReferences(memory);
    this.room = new RoomMaker(this);
    memory.seal();
    // Under stress every allocation has to reach the engine, which counts them.
    this.buffers = bufferTable((sizeWords) =>
      options.stress > 0 ? undefined : this.plan.bufferFor?.(sizeWords),
    );
    this.mostWords = Math.floor(memory.maxBytes / WORD_BYTES) - memory.reservedWords;
  }

  get timeoutMs(): number | undefined {
    return this.team?.timeoutMs;
  }

  /** The slow path of allocation. `secondWord` is an array's length or a wide struct's shape, or else 0. */
  allocate(header: number, secondWord: number, sizeWords: number, placement: Placement): Ref {
    this.enter();
    if (sizeWords > this.mostWords) throw tooLarge(this, header, sizeWords);
    this.team?.poll();
    if (this.options.stress > 0) this.stress();
    this.plan.pace?.(sizeWords);
    const refusal = this.room.beforeAllocation(sizeWords);
    const obj =
      refusal === undefined
        ? this.tryAllocate(header, secondWord, sizeWords, placement) ||
          this.reclaimFor(header, secondWord, sizeWords, placement)
        : NULL;
    if (this.team === null) this.leave();
    const here = this.team === null ? obj : this.leaveProtecting(obj);
    if (here === NULL) throw heapIsFull(this, header, sizeWords, refusal);
    if (placement === 'fixed') this.trimming.noteFixed(here);
    return here;
  }

  collect(kind: CollectionKind): void {
    this.mayCollect(() => this.pause(() => this.runCollection(kind, 'collect'), kind === 'full'));
  }

  safepoint(): void {
    this.enter();
    this.team?.poll();
    this.plan.safepoint?.();
    this.leave();
  }

  step(budgetMs: number): boolean {
    return this.mayCollect(() => {
      this.team?.poll();
      return this.pauses.offered(() => this.room.step(budgetMs));
    });
  }

  mayCollect<T>(work: () => T): T {
    this.enter();
    const result = work();
    this.leave();
    return result;
  }

  /** The collection is a full one, since the lost thread's buffers were counted as used. */
  recover(): void {
    this.stop(() => {
      this.plan.recover?.();
      this.runCollection('full', 'recovery');
    }, true);
  }

  /** With `isWhole` the pause is to collect the whole heap, so it reads even the roots that are said to be unchanged. */
  pause<T>(work: () => T, isWhole = false): T {
    if (this.stopped) return work();
    // A provider that throws has not paused anything.
    if (this.team === null) this.openRoots(isWhole || this.options.checked);
    if (this.options.checked) this.roots.providers.verify();
    if (isWhole) this.roots.providers.distrust();
    return this.pauses.stall(() => this.stop(work, this.team !== null));
  }

  stall<T>(work: () => T): T {
    return this.pauses.stall(work);
  }

  /** Runs work that needs the heap to stand still, and is no part of collection. In a shared heap it is a safepoint. */
  inspect<T>(work: () => T): T {
    return this.stopped ? work() : this.stop(work, true);
  }

  phase(name: string, work: () => void): void {
    this.pauses.phase(name, work);
  }

  lock(): void {
    this.team?.lock();
  }

  unlock(): void {
    this.team?.unlock();
  }

  locked<T>(work: () => T): T {
    if (this.team === null) return work();
    this.team.lock();
    try {
      return work();
    } finally {
      this.team.unlock();
    }
  }

  fail(reason: string): never {
    const error = new ThreadError(`The heap is given up: ${reason}`);
    this.close(reason);
    this.onFailure(error);
    throw error;
  }

  /** Ends this thread's use of the heap. */
  close(reason?: string): void {
    this.team?.leave(reason);
    this.plan.helpers?.stop();
    this.roots.handles.dispose();
  }

  findObject(address: number): Ref {
    return this.locked(() => this.plan.findObject(address));
  }

  collected(kind: CollectionKind, usedBeforeBytes?: number, reason?: PauseReason): void {
    this.collections.value++;
    if (kind === 'full') this.fullCollections.value++;
    const usedBytes = this.usedBytes();
    const heapBytes = this.memory.sizeBytes;
    this.events?.add({
      type: 'collection',
      kind,
      timeMs: performance.now(),
      usedBytes,
      usedBeforeBytes,
      ...(reason && { reason }),
      heapBytes,
    });
    this.room.noteCollection(kind, usedBytes, reason === 'collect' || reason === 'stress');
  }

  /** Asks the root providers for their slots. It comes before any change, so a provider that throws does no harm. */
  openRoots(all = true): void {
    this.roots.providers.open(all);
  }

  /** Runs the program's own code, which may grow the memory but must not start a collection. */
  callOut<T>(callback: string, run: () => T): T {
    const outer = this.callback;
    this.callback = callback;
    try {
      return run();
    } finally {
      this.callback = outer;
      this.memory.refresh();
    }
  }

  /** Starts a call that may collect. */
  enter(): void {
    if (this.callback !== null) {
      throw new HeapStateError(`The heap cannot allocate, collect or be disposed inside ${this.callback}.`);
    }
  }

  runCollection(request: CollectionRequest, reason: PauseReason): CollectionKind {
    const usedBeforeBytes = this.observed ? this.usedBytes() : undefined;
    const kind = this.plan.collect(request);
    if (kind === 'full') this.pauses.reason = reason;
    this.collected(kind, usedBeforeBytes, kind === 'full' ? reason : undefined);
    return kind;
  }

  usedBytes(): number {
    return this.plan.usedWords() * WORD_BYTES;
  }

  stats(): HeapStats {
    const { plan, references, roots, pauses } = this;
    const missingHelpers = plan.helpers?.whyMissing?.();
    return this.locked(() => ({
      usedBytes: this.usedBytes(),
      heapBytes: this.memory.sizeBytes,
      maxHeapBytes: this.memory.maxBytes,
      externalBytes: (plan.externalBytes?.() ?? 0) + references.byteLength + roots.byteLength,
      ownedBytes: this.room.ledger.get('ownedBytes'),
      collections: this.collections.value,
      fullCollections: this.fullCollections.value,
      maxPauseMs: pauses.maxPauseMs,
      totalPauseMs: pauses.totalPauseMs,
      maxPauseWork: pauses.maxPauseWork,
      counters: plan.counters?.() ?? {},
      ...(missingHelpers !== undefined && { missingHelpers }),
    }));
  }

  private stop<T>(work: () => T, openRoots: boolean): T {
    const run = (): T => {
      if (openRoots) this.openRoots();
      this.sharedTypes?.find();
      this.stopped = true;
      try {
        return work();
      } finally {
        this.stopped = false;
      }
    };
    return this.team === null ? run() : this.team.stopped(run);
  }

  private tryAllocate(header: number, secondWord: number, sizeWords: number, placement: Placement): Ref {
    this.lock();
    if (this.plan.zeroesUnlocked) this.memory.heldLock = this.team;
    try {
      const buffer = this.buffers[Math.min(sizeWords, MAX_BUFFERED_WORDS) >> 1];
      const unusedWords = buffer.limit - buffer.cursor;
      const obj = this.plan.allocate(header, sizeWords, placement);
      if (obj === NULL) return NULL;
      if (secondWord !== 0) this.memory.words[obj + 1] = secondWord;
      this.room.ledger.noteAllocation(sizeWords, buffer.limit - buffer.cursor - unusedWords);
      return obj;
    } finally {
      this.memory.heldLock = null;
      this.unlock();
    }
  }

  /** A listener that inspects a shared heap is at a safepoint, where the new object may move. */
  private leaveProtecting(obj: Ref): Ref {
    const { stack } = this.roots;
    const slot = stack.push(obj);
    try {
      this.leave();
      return stack.slots[slot] as Ref;
    } finally {
      stack.pop(1);
    }
  }

  private leave(): void {
    this.room.applyGrowthPolicy();
    if (this.events !== null && !this.events.isEmpty) this.deliver(this.events);
  }

  private deliver(events: EventQueue): void {
    this.plan.helpers?.reportPhases?.((event) => events.add(event));
    this.callOut('an event listener', () => events.deliver());
  }

  /** Alternates the two kinds: a partial collection exposes a missing barrier, a full one a missing root. */
  private stress(): void {
    const turn = ++this.stressedAllocations / this.options.stress;
    if (Number.isInteger(turn))
      this.pause(() => this.runCollection(turn % 2 === 0 ? 'partial' : 'full', 'stress'));
  }

  private reclaimFor(header: number, secondWord: number, sizeWords: number, placement: Placement): Ref {
    return this.room.makeRoom(sizeWords, () => this.tryAllocate(header, secondWord, sizeWords, placement));
  }
}
