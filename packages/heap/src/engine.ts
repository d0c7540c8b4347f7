import type { HeapStats } from './api';
import { show } from './arguments';
import type {
  CollectionKind,
  CollectionRequest,
  Collector,
  Host,
  Placement,
  Plan,
} from './collector/contract';
import { typeIdOf, WORD_BYTES } from './collector/layout';
import type { Memory } from './collector/memory';
import { HeapStateError, InvalidArgumentError, OutOfMemoryError } from './errors';
import { EventQueue, type HeapEvent } from './events';
import type { GrowthPolicy } from './growth';
import { ReferenceTables } from './references/reference-tables';
import { RootSet } from './roots/root-set';
import { type TypeInfo, TypeTable } from './type-table';
import { NULL, type Ref } from './values';

/** The options of a heap that its engine acts on. */
export interface EngineOptions {
  stress: number;
  growth: GrowthPolicy;
  onEvent: ((event: HeapEvent) => void) | undefined;
}

/** Drives a heap's collector: decides when to collect and grow, and accounts for pauses. */
export class Engine implements Host {
  readonly typeTable: TypeTable;
  readonly types: readonly TypeInfo[];
  readonly roots: RootSet;
  readonly references: ReferenceTables;
  readonly plan: Plan;
  private readonly events: EventQueue | null;
  private readonly totals = { collections: 0, fullCollections: 0, maxPauseMs: 0, totalPauseMs: 0 };
  private paused = false;
  /** The kind of the program's callback that is running, if any. */
  private callback: string | null = null;
  /** What the latest full collection left, until the growth policy has seen it. */
  private liveBytes: number | null = null;
  private stressedAllocations = 0;

  constructor(
    readonly collector: Collector,
    readonly memory: Memory,
    readonly options: EngineOptions,
  ) {
    this.typeTable = new TypeTable(collector.extraWords ?? 0);
    this.types = this.typeTable.all;
    this.roots = new RootSet((address) => this.plan.findObject(address));
    this.references = new ReferenceTables(memory);
    this.events = options.onEvent ? new EventQueue(options.onEvent) : null;
    this.plan = collector.create(this);
    memory.seal();
  }

  /** The slow path of allocation. `secondWord` is an array's length or a wide struct's shape, or else 0. */
  allocate(header: number, secondWord: number, sizeWords: number, placement: Placement): Ref {
    this.enter();
    if (sizeWords * WORD_BYTES > this.memory.maxBytes) throw this.outOfMemory(header, sizeWords);
    if (this.options.stress > 0) this.stress();
    const obj =
      this.plan.allocate(header, sizeWords, placement) || this.reclaimFor(header, sizeWords, placement);
    if (obj !== NULL && secondWord !== 0) this.memory.words[obj + 1] = secondWord;
    this.leave();
    if (obj === NULL) throw this.outOfMemory(header, sizeWords);
    return obj;
  }

  collect(kind: CollectionKind): void {
    this.enter();
    this.pause(() => this.runCollection(kind));
    this.leave();
  }

  safepoint(): void {
    this.enter();
    this.plan.safepoint?.();
    this.leave();
  }

  step(budgetMs: number): boolean {
    this.enter();
    const workRemains = this.plan.step?.(budgetMs) ?? false;
    this.leave();
    return workRemains;
  }

  pause<T>(work: () => T): T {
    if (this.paused) return work();
    this.openRoots();
    const startMs = performance.now();
    this.paused = true;
    try {
      return work();
    } finally {
      this.paused = false;
      const durationMs = performance.now() - startMs;
      this.totals.totalPauseMs += durationMs;
      this.totals.maxPauseMs = Math.max(this.totals.maxPauseMs, durationMs);
      this.events?.add({ type: 'pause', startMs, durationMs });
    }
  }

  phase(name: string, work: () => void): void {
    const startMs = this.events === null ? 0 : performance.now();
    work();
    this.events?.add({ type: 'phase', name, startMs, durationMs: performance.now() - startMs });
  }

  collected(kind: CollectionKind): void {
    this.totals.collections++;
    if (kind === 'full') {
      this.totals.fullCollections++;
      this.liveBytes = this.usedBytes();
    }
    const heapBytes = this.memory.sizeBytes;
    this.events?.add({
      type: 'collection',
      kind,
      timeMs: performance.now(),
      usedBytes: this.usedBytes(),
      heapBytes,
    });
  }

  /** Asks the root providers for their slots. It comes before any change, so a provider that throws does no harm. */
  openRoots(): void {
    if (this.roots.providers.count > 0) this.callOut('a root provider', () => this.roots.providers.open());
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

  stats(): HeapStats {
    return {
      usedBytes: this.usedBytes(),
      heapBytes: this.memory.sizeBytes,
      externalBytes:
        (this.plan.externalBytes?.() ?? 0) + this.references.byteLength + this.roots.stack.byteLength,
      ...this.totals,
      counters: this.plan.counters?.() ?? {},
    };
  }

  private leave(): void {
    if (this.liveBytes !== null) this.applyGrowthPolicy();
    if (this.events !== null && !this.events.isEmpty) this.deliver(this.events);
  }

  private deliver(events: EventQueue): void {
    this.callOut('an event listener', () => events.deliver());
  }

  private usedBytes(): number {
    return this.plan.usedWords() * WORD_BYTES;
  }

  private runCollection(request: CollectionRequest): CollectionKind {
    const kind = this.plan.collect(request);
    this.collected(kind);
    return kind;
  }

  /** Alternates the two kinds: a partial collection exposes a missing barrier, a full one a missing root. */
  private stress(): void {
    const turn = ++this.stressedAllocations / this.options.stress;
    if (Number.isInteger(turn)) this.pause(() => this.runCollection(turn % 2 === 0 ? 'partial' : 'full'));
  }

  /** Tries ever costlier ways to make room, all in one pause. */
  private reclaimFor(header: number, sizeWords: number, placement: Placement): Ref {
    const { memory, plan } = this;
    return this.pause(() => {
      let kind: CollectionKind | undefined;
      for (const request of ['partial', 'full', 'exhaustive'] as const) {
        if (request === 'full' && kind === 'full') continue;
        kind = this.runCollection(request);
        this.applyGrowthPolicy();
        const obj = plan.allocate(header, sizeWords, placement);
        if (obj !== NULL) return obj;
      }
      while (memory.sizeBytes < memory.maxBytes) {
        this.grow(memory.sizeBytes * 1.25 + sizeWords * WORD_BYTES);
        const obj = plan.allocate(header, sizeWords, placement);
        if (obj !== NULL) return obj;
      }
      return NULL;
    });
  }

  private applyGrowthPolicy(): void {
    const { liveBytes } = this;
    const { sizeBytes: heapBytes, maxBytes } = this.memory;
    this.liveBytes = null;
    if (liveBytes === null || heapBytes === maxBytes) return;
    const wanted = this.callOut('the growth policy', () =>
      this.options.growth({ liveBytes, heapBytes, maxBytes }),
    );
    if (typeof wanted !== 'number' || Number.isNaN(wanted)) {
      throw new InvalidArgumentError(`The growth policy must return a size in bytes, not ${show(wanted)}.`);
    }
    // The policy may have grown a WebAssembly.Memory that holds a provider's slots.
    if (this.paused) this.openRoots();
    if (wanted > heapBytes) this.grow(wanted);
  }

  private grow(wantedBytes: number): void {
    const { memory } = this;
    const fromBytes = memory.sizeBytes;
    memory.sizeBytes = Math.min(wantedBytes, memory.maxBytes);
    this.events?.add({ type: 'growth', timeMs: performance.now(), fromBytes, toBytes: memory.sizeBytes });
  }

  private outOfMemory(header: number, sizeWords: number): OutOfMemoryError {
    return new OutOfMemoryError(
      `Out of memory: no room for a ${this.types[typeIdOf(header)].name} of ${sizeWords * WORD_BYTES} bytes. ` +
        `The heap may have ${this.memory.maxBytes} bytes under ${this.collector.name}, and ${this.usedBytes()} ` +
        'are in use. Drop some data, or raise size or maxSize.',
    );
  }
}
